"""Sounds of hesitation, and the clean read that leaves them out."""

import re
from collections.abc import Iterator

from cuescribe.messages import tr
from cuescribe.proofing.findings import Finding, Fix
from cuescribe.text.japanese import analyse
from cuescribe.text.words import ends_sentence, has_sound
from cuescribe.transcript.rewriting import rewritten
from cuescribe.transcript.segment import Segment

# "Mm" and "uh-huh" are answers, and "ER" is a place. The phrases count only between commas.
_ENGLISH = re.compile(
    r"(?<![\w'’\-/.@])(?:[Uu](?:h+m*|m+)|[Ee](?:r|rr+m+|rm+|hm+))(?![\w'’/@]|[-.]\w| (?:huh|oh)\b)"
    r"|(?<=, )(?:you know|I mean|like|[a]h+|hm+)(?=,)"
)
_JAPANESE = re.compile(
    r"(?:え[ーえぇ〜]+っ?と|えっと|ん[ー〜]+と|うーんと)[ーぉ〜]*|(?:あの|その)[ーぉ〜]+|あのう|そのう"
    r"|(?:え|あ|ま|ん)[ー〜]+|うー+ん"
    r"|(?<![^\s、。「])(?:あの|その|まあ|まぁ|なんか|えと)(?=[、，,…])"
)
_DRAWN_OUT = re.compile("(?:[ねへげせめけ]え|[まさなわやゃ]あ|[ぁ-ん][まん])[ー〜]+$")  # ねえー
_COMMAS = ",、，"
_STOPS = ".?!。？！"
_TRAILING = re.compile(r"(?:\.{3}|…+|[,、，]|\s?(?:--|—))?[ \u3000]*")
# A comma after one of these was there only for the filler's sake.
_RUNS_ON = frozenset(
    "a an the my your our their his her its of to in on at for with from by about and but or that "
    "because if i we you they he she is are was were be been have has had will would can could "
    "should i'm we're it's that's there's very just think need".split()
)


def fillers(text: str, *, english: bool) -> Iterator[Finding]:
    for at, to in _spans(text, english):
        message = tr("“{word}” is a filler.").format(word=text[at:to])
        yield Finding(at, to, "filler", message, (_removal(text, at, to),))


def _spans(text: str, english: bool) -> list[tuple[int, int]]:
    spans = [match.span() for match in _ENGLISH.finditer(text)] if english else []
    return sorted(spans + [m.span() for m in _JAPANESE.finditer(text) if _stands_alone(text, m)])


def _stands_alone(text: str, match: re.Match[str]) -> bool:
    """Not so in へえー, まあーまあ or そのうち."""
    start = max(0, match.start() - 12)
    words = analyse(text[start : match.end() + 12])
    at, to = match.start() - start, match.end() - start
    if not (any(word.start == at for word in words) and any(word.end == to for word in words)):
        return False
    return not _DRAWN_OUT.match(text, max(0, match.start() - 1), match.end())


def _removal(text: str, at: int, to: int) -> Fix:
    """Takes the filler's commas with it, and hands on its capital."""
    trailing = _TRAILING.match(text, to)
    end = trailing.end() if trailing else to
    before, after, new = text[:at].rstrip(" \u3000"), text[end:], ""
    last_word = before.rsplit(maxsplit=1)[-1] if before.strip() else ""
    opens = not has_sound(last_word) or ends_sentence(last_word) or before[-1] in "(「『“"
    if opens:
        end = len(text) - len(after.lstrip(_STOPS).lstrip(" \u3000"))
        word = re.match(r"[a-z][a-z'’]*\b", text[end:])
        if word and text[at].isupper():
            end, new = end + 1, word[0][0].upper()
        elif end == len(text):
            at = len(before)
    elif not after or after[0] in _STOPS + ')」』”"\n':
        at = len(before.rstrip(_COMMAS))
    elif before[-1] == "," and "," in text[to:end] and last_word[:-1].lower() in _RUNS_ON:
        at, new = len(before) - 1, " "
    return Fix(at, end, new, tr("Remove it"))


def without_fillers(segment: Segment, *, english: bool, kept: set[str]) -> tuple[Segment, int]:
    """Also gives how many went. Those with a key in `kept` stay."""
    count, done = 0, len(segment.text)
    found = list(fillers(segment.text, english=english))
    for finding in reversed([each for each in found if each.key(segment) not in kept]):
        if finding.to <= done:
            fix = _removal(segment.text, finding.at, finding.to)
            segment, count, done = fix.applied(segment), count + 1, fix.at
    if count and not has_sound(segment.text):
        segment = rewritten(segment, 0, len(segment.text), "")
    return segment, count
