"""Words, phrases and particles that were typed twice."""

import re
from collections.abc import Iterator, Sequence

from cuescribe.messages import tr
from cuescribe.proofing.findings import Finding, rewrites
from cuescribe.text.japanese import Morpheme, analyse

_WORD = r"[A-Za-zÀ-ɏ]+(?:['’][a-z]+)?"
_TWICE = re.compile(
    rf"(?<![\w'’.\-/])({_WORD}(?:\s+{_WORD}){{0,2}}?)\s+(\1)(?![\w/]|[-'’.]\w)", re.IGNORECASE
)
_RIGHTLY_TWICE = frozenset(
    # Grammar, emphasis, greetings and noises, and numbers read out.
    "had that very really many much far long so no yes yeah yep okay ok well now there right "
    "bye night hear ha haha ho blah bla la da na knock tut chop choo boo tsk beep bang tick "
    "yada hush win oh ah mm hmm uh um etc please never big tiny little way "
    "zero one two three four five six seven eight nine ten twenty fifty nought double dot plus".split()
)
_LINKS = frozenset("and or by after to upon on over for".split())  # more and more and more
_CLEFT = re.compile(r"\b(?:what|all|whatever|how|who|where)\b[^.,;?!]{1,40}$", re.IGNORECASE)
_PHRASAL = re.compile(
    r"\b(?:log|sign|check|tun|opt|plug|com|cam|mov|go|went|carr|turn|fill|join|hand|giv|gav|chip|clock)"
    r"\w{0,4}(?: it| them)? $",
    re.IGNORECASE,
)
_GIVES = re.compile(r"\b(?:g[ai]v|[gs]how|t[eo]l|hand|sen|bring|brought|offer|g[eo]t|ask|ow)\w* $")

_RUN_TWICE = re.compile(r"(?=([ぁ-ヿ㐀-鿿々]{1,12}?)\1)")
_LOANWORD = re.compile("[ァ-ヴ][ァ-ヴー]{4,}")  # shorter ones imitate sounds: ガチャンガチャン
_PARTICLES = "がをにはのでともへ"
_PARTICLE_TWICE = re.compile(rf"([{_PARTICLES}])\1+|をが|がを|をに|にを|はを|はが|をへ")
_JAPANESE_RIGHTLY_TWICE = frozenset(
    "毎日 毎回 毎年 毎月 毎朝 毎晩 毎週 毎度 そう はい いえ いや まだ もっと ずっと まあ どれ "
    "あと なに 何 誰 どこ いつ どう よし 時 日 人 色 その時 その場 その日 "
    "その都度 場面 場所 要所 節目 所 ところ 地域 部分 瞬間 代わる 見る 泣く 恐る 返す 重ね "
    "繰り返し 休み 散り 思い 次 あり ある 本当に 大変 何度も 何回も 早く どうも "
    "ごめん 違う ほんと また よく いい ない".split()
)


def doubled_words(text: str) -> Iterator[Finding]:
    for match in _TWICE.finditer(text):
        once, again = match[1], match[2]
        before = text[max(0, match.start() - 50) : match.start()]
        # "Walla Walla" is a name, and so is the second of "will Will".
        named = again[0].isupper() and not again.isupper() and not again.startswith(("I ", "I'"))
        if not named and (len(once) > 1 or once in "aI") and not _meant(once, before):
            yield _doubled(*match.span(), once)


def _meant(once: str, before: str) -> bool:
    words = once.lower().split()
    if len(words) > 1:
        return (_RIGHTLY_TWICE.issuperset(words) and words[0] == words[1]) or _chained(
            words, before
        )
    if words[0] in ("is", "was", "do", "does", "did"):  # what it is is a fault
        return bool(_CLEFT.search(before))
    if words[0] in ("in", "on"):  # log in in the morning
        return bool(_PHRASAL.search(before))
    if words[0] == "her":  # gave her her coat
        return bool(_GIVES.search(before))
    return words[0] in _RIGHTLY_TWICE


def _chained(words: list[str], before: str) -> bool:
    """As in "again and again and again": the word after the link also stands before it."""
    content = words[0] not in ("the", "a", "it", "is", "have", "want", "need", "going", "able")
    return len(words) == 2 and (
        (content and words[1] in _LINKS)
        or (words[0] in _LINKS and before.lower().endswith(f"{words[1]} "))
    )


def _doubled(at: int, to: int, once: str) -> Finding:
    message = tr("“{word}” is doubled.").format(word=once)
    return Finding(at, to, "doubled", message, rewrites(at, to, [once]))


def doubled_japanese(text: str, words: Sequence[Morpheme]) -> Iterator[Finding]:
    starting, ends = {word.start: word for word in words}, {word.end for word in words}
    done = 0
    for match in _RUN_TWICE.finditer(text):
        once, at = match[1], match.start()
        middle, to = at + len(once), at + 2 * len(once)
        if at >= done and _LOANWORD.fullmatch(once):  # which the dictionary may not cut apart
            done = to
            yield _doubled(at, to, once)
        if at < done or not (at in starting and middle in starting and to in ends):
            continue
        first = starting[at]
        kind, detail = first.part_of_speech[:2]
        whole_word = first.end == middle
        if not (
            once in _JAPANESE_RIGHTLY_TWICE
            or first.unknown
            or detail == "数詞"  # 一歩一歩
            or once[0] in "一二三四五六七八九十"
            or kind in ("感動詞", "補助記号", "記号", "接頭辞")
            or (
                whole_word and kind == "副詞" and (len(once) < 3 or "ァ" <= once[0] <= "ヴ")
            )  # a noise
            or (len(once) == 1 and kind not in ("代名詞", "助動詞"))
        ):
            done = to
            yield _doubled(at, to, once)


def doubled_particles(text: str, words: Sequence[Morpheme]) -> Iterator[Finding]:
    for match in _PARTICLE_TWICE.finditer(text):
        at, to = match.span()
        touched = [word for word in words if word.start < to and word.end > at]
        inside = [word for word in touched if at <= word.start and word.end <= to]
        covered = sum(len(word.surface) for word in inside)
        # In ものの and ににんじん, one of the two belongs to a longer word.
        if covered < 2 or not at or not (text[at - 1].isalnum() or text[at - 1] in "」』）)"):
            continue
        if len(inside) == 1 and not _follows_noun(words, at):  # はは and もも are also nouns
            continue
        if match[1] and not _is_particle(text[: at + 1] + text[to:], at):
            continue
        if not match[1] and any(word.part_of_speech[0] != "助詞" for word in inside):
            continue
        message = tr("Two particles stand together: {text}").format(text=match[0])
        yield Finding(at, to, "particle", message, rewrites(at, to, dict.fromkeys(match[0])))


def _follows_noun(words: Sequence[Morpheme], at: int) -> bool:
    return any(w.end == at and w.part_of_speech[0] in ("名詞", "代名詞", "接尾辞") for w in words)


def _is_particle(text: str, at: int) -> bool:
    start = max(0, at - 20)
    word = next(word for word in analyse(text[start : at + 20]) if start + word.end > at)
    return word.part_of_speech[0] in ("助詞", "助動詞")
