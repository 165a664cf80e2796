"""Marks for unclear speech, and brackets and quotes that lack their other half."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from cuescribe.messages import tr
from cuescribe.proofing.findings import Finding, removal

_DOUBT = (
    r"\b(?:inaudible|unclear|unintelligible|indistinct\w*|indiscernible|incomprehensible"
    r"|indecipherable|illegible|garbled|phonetic)\b|聞き?取り?(?:不[能可]|れ[ずなま])|聴取不[能可]|不明|不明瞭|聞こえ"
)
_BESIDE = r"[^\[\]()［］（）【】〔〕<>{}]"
_UNCLEAR = re.compile(
    rf"[\[［【〔<{{]{_BESIDE}{{0,20}}?(?:{_DOUBT}){_BESIDE}{{0,40}}[\]］】〕>}}]"
    # Round brackets also hold spoken asides, such as "(it is unclear why)".
    rf"|[(（][\s\d:.]*(?:音声|発言|一部)?(?:{_DOUBT})(?:[\s\d:.,~\-]|[ぁ-ん瞭：]|words?|seconds?)*[)）]"
    rf"|[\[［【]{_BESIDE}{{0,40}}[?？][\]］】]|[\[［][?？]{_BESIDE}{{1,40}}[\]］]"
    r"|[(（]\s*(?:sp)?[?？]+\s*[)）]|[\[(](?:ph|sp)\.?[\])]|\(\(\s*\)\)"
    r"|[●■〓]{2,}|(?<=\S)[●〓]|[●〓](?=[ぁ-ん、。])|(?<![^\s])\?{2,}|[?？]{3,}(?=[ぁ-ん])|_{3,}|＊{3,}"
    r"|(?<![a-z])x{3,}(?![a-z])",
    re.IGNORECASE,
)

_CLOSERS = dict(zip("([{「『【〔〈《“‘«„", ")]}」』】〕〉》”’»“", strict=True))
_NARROW = dict(zip("（）［］｛｝｢｣＂", '()[]{}「」"', strict=True))
_SIGN = re.compile(
    "[" + re.escape("".join({*_CLOSERS, *_CLOSERS.values(), *_NARROW, *"\"'"})) + "]"
)
_FAMILY = {"“": '"', "”": '"', "„": '"', "‘": "'", "’": "'", "»": "«"}
_FAMILY = {closer: opener for opener, closer in _CLOSERS.items()} | _FAMILY
_ELISION = re.compile(
    r"(?:\d0s?|\d\d|[a-z]{1,2}|cause|cos|coz|cuz|till?|bout|round|kay|scuse|tis|twas|fraid|nother"
    r"|cept|fore|neath|specially|spose|course|ere|ello|ave|nuff|sup|yer)\b",
    re.IGNORECASE,
)
_NO_BRACKET = re.compile(r"(?:(?<![\da-zA-Z'’])(?:\d{1,2}|[a-hA-H]|[ivx]+)|(?:^|\s)[:;]-?)$")
_REACH = 12  # segments; a quotation may run over several subtitles


class Sign(NamedTuple):
    """A bracket or a quote. Those of one family pair up, whatever their width or curl."""

    at: int
    character: str
    family: str
    opens: bool | None  # None for a straight quote that could do either
    optional: bool = False  # it is right alone too: an apostrophe, inches, the bracket of "1)"


def unclear_marks(text: str, own_mark: str) -> Iterator[Finding]:
    spans = [mark.span() for mark in _UNCLEAR.finditer(text)]
    if own_mark.strip():
        own = (mark.span() for mark in re.finditer(re.escape(own_mark.strip()), text))
        spans += [(at, to) for at, to in own if not any(a < to and at < b for a, b in spans)]
    for at, to in spans:
        yield Finding(at, to, "unclear", tr("Speech is still marked as unclear here."))


def signs(text: str) -> list[Sign]:
    return [sign for match in _SIGN.finditer(text) if (sign := _sign(text, match.start()))]


def _sign(text: str, at: int) -> Sign | None:
    written = text[at]
    character = _NARROW.get(written, written)
    before, after = text[at - 1 : at] or " ", text[at + 1 : at + 2] or " "
    family = _FAMILY.get(character, character)
    leads = (before.isspace() or before in '([—–-"“') and not after.isspace()
    if family == "'":
        if not leads:
            return None if after.isalnum() else Sign(at, written, family, False, optional=True)
        elided = character == "’" or bool(_ELISION.match(text, at + 1))
        return Sign(at, written, family, True, optional=elided)
    if character in '"“«»':  # which way these face depends on the language
        trails = not before.isspace() and (after.isspace() or after in ".,;:!?)")
        opens = False if trails else True if leads and after.isalnum() else None
        return Sign(at, written, family, opens, optional=character == '"' and before.isdigit())
    listing = character == ")" and bool(_NO_BRACKET.search(text[max(0, at - 5) : at]))
    return Sign(at, written, family, character in _CLOSERS, optional=listing)


def unpaired(segments: Iterable[tuple[int, list[Sign]]]) -> Iterator[tuple[int, Finding]]:
    """Takes the signs of each segment that has any, and gives findings, both with its index."""
    waiting: dict[str, list[tuple[int, Sign]]] = {}
    alone: list[tuple[int, Sign]] = []
    for index, own in segments:
        for sign in own:
            stack = waiting.setdefault(sign.family, [])
            while stack and index - stack[0][0] > _REACH:
                alone.append(stack.pop(0))
            if sign.opens is None:
                sign = sign._replace(opens=not stack)
            if not sign.opens:
                if stack:
                    stack.pop()
                else:
                    alone.append((index, sign))
            elif sign.at == 0 and sign.family == '"' and stack and stack[-1][0] == index - 1:
                stack[-1] = index, sign  # each paragraph of a long quotation opens it again
            else:
                stack.append((index, sign))
    for index, sign in (*alone, *(entry for stack in waiting.values() for entry in stack)):
        if not sign.optional:
            message = tr("{sign} is never closed.") if sign.opens else tr("{sign} closes nothing.")
            at, to = sign.at, sign.at + 1
            yield (
                index,
                Finding(at, to, "bracket", message.format(sign=sign.character), removal(at, to)),
            )
