"""One term spelled two ways: e-mail and email, colour and color, サーバ and サーバー."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from cuescribe.proofing.conversions import KANJI, reading_of
from cuescribe.proofing.dictionary import EVERYDAY, RARE, unaccented, word_list
from cuescribe.proofing.spelling import starts_sentence, words_in
from cuescribe.text.folding import cased_like
from cuescribe.text.japanese import Morpheme
from cuescribe.text.words import shared_start

_REGIONAL = [
    (re.compile(pattern), american)
    for pattern, american in (
        (r"(?<=..)our", "or"),
        (r"(?<=..[iy])s(?=e|ing|ation|able)", "z"),
        (r"(?<=.[tb])re(?=s?$)", "er"),
        (r"(?<=..)ll(?=ed|ing|er|or|ment|ful|s?$)", "l"),
        (r"(?<=..)ogue", "og"),
        (r"(?<=def|off)ence", "ense"),
        (r"(?<=.)[ao]e(?=[^sd]|di)", "e"),
        (r"^grey", "gray"),
        (r"(?<=dg)ement", "ment"),
        (r"^mould", "mold"),
        (r"^scept", "skept"),
        (r"^aluminium", "aluminum"),
    )
]
# Both spellings are words of their own.
_DISTINCT = frozenset(
    "resign recover recreate recreation resent resort reform release relay reserve represent "
    "repress recount remark resolve refund coop meter meters analyses unionized everyday everyone "
    "anyone anymore sometime sometimes someday maybe cannot already altogether overall indeed "
    "nobody somebody anybody everybody however whatever whenever anyway himself itself "
    "resume resumes expose rose pate".split()
)
# With these, the verb is written apart and the noun together: set up, a setup.
_SMALL_WORDS = frozenset(
    "a an the i in on up out off over under down back by to for of at as be is it no so we he me "
    "us or and any some all how what who there here with through away around about can not her "
    "him his man one way are ever".split()
)
_KATAKANA = re.compile("[ァ-ヴ][ァ-ヴー]+(?:・[ァ-ヴー]+)*")
_KATAKANA_SOUNDS = {"ヴァ": "バ", "ヴィ": "ビ", "ヴェ": "ベ", "ヴォ": "ボ", "ヴ": "ブ", "・": ""}
_LARGE_KANA = str.maketrans("ァィゥェォ", "アイウエオ")
# Words that house styles rule on. Others, such as 事 and こと, are rightly written both ways.
_KANA_OR_KANJI = frozenset(
    "出来る 分かる 色々 様々 沢山 全て 是非 有り難う 宜しく 殆ど "
    "既に 例えば 但し 及び 全く 更に 予め".split()
)
_LONG_NAME = 5  # letters; shorter names that differ by one, as Jon and Joe, are two people


class Use(NamedTuple):
    """A place where a term is written. Its spellings share a key."""

    at: int
    to: int
    key: str
    spelling: str  # without what the place alone gives it: a sentence's capital, an inflection


def latin_uses(text: str, *, english: bool) -> Iterator[Use]:
    words = list(words_in(text))
    spans: list[tuple[int, int]] = []
    for word in words:
        end = word.end() - 2 * word[0].endswith(("'s", "’s"))
        if spans and text[spans[-1][1] : word.start()] == "-":
            spans[-1] = spans[-1][0], end
        else:
            spans.append((word.start(), end))
    pairs = [
        (first, last)
        for (first, end), (start, last) in pairwise(spans)
        if english and text[end:start] == " " and text[first:last].replace(" ", "").isalpha()
    ]
    for at, to in (*spans, *pairs):
        written = text[at:to]
        parts = re.split("[- ]", written.lower())
        key = unaccented("".join(parts))
        if "'" in key or key in _DISTINCT or (len(parts) > 1 and _SMALL_WORDS.intersection(parts)):
            continue
        capital = len(parts) == 1 and written.istitle() and len(key) >= _LONG_NAME
        if capital and not (starts_sentence(text, at) and word_list().size(key)):
            yield Use(at, to, f"name:{key}", written)
        if english and key in word_list().regional:
            for pattern, american in _REGIONAL:
                key = pattern.sub(american, key)
        if len(key) > 2:
            yield Use(at, to, key, written if _capitals_matter(written) else written.lower())


def _capitals_matter(written: str) -> bool:
    """They do in PowerPoint and NASA, but not in a common word of a heading or a shout."""
    ordinary = written[1:].islower() or written.isupper()
    return written.isalpha() and not (
        ordinary and (word_list().size(written.lower()) or RARE) < RARE
    )


def japanese_uses(text: str, words: Sequence[Morpheme]) -> Iterator[Use]:
    for run in _KATAKANA.finditer(text):
        key = run[0]
        for written, sound in _KATAKANA_SOUNDS.items():
            key = key.replace(written, sound)
        key = key.translate(_LARGE_KANA)
        # Inside a short word, a long vowel makes another word: ビル and ビール.
        bare = key.replace("ー", "")
        if len(key := bare if len(bare) > 4 else key.rstrip("ー")) > 2:
            yield Use(*run.span(), key, run[0])
    for word in words:
        kind, detail, use = word.part_of_speech[:3]
        key, form = f"{word.normalised}:{kind}", word.dictionary_form
        if word.unknown or word.surface.isascii() or len(form) < 2:
            continue
        if word.normalised in _KANA_OR_KANJI:
            yield Use(word.start, word.end, key, form)
        elif kind == "動詞" and KANJI.match(form):
            if _same_verb(form, word.normalised):
                yield Use(word.start, word.end, key, form)
        elif detail == "普通名詞" and not use.startswith(("副詞", "助数詞")):
            kanji = set(KANJI.findall(word.normalised))
            if _KATAKANA.fullmatch(form) and not kanji:
                yield Use(word.start, word.end, key, form)
            elif len(word.reading) > 2 and len(kanji) > 1 and kanji >= set(KANJI.findall(form)):
                yield Use(word.start, word.end, f"{key}:{word.reading}", form)


def _same_verb(form: str, normalised: str) -> bool:
    """行なう is 行う with more okurigana; 書ける is another form of 書く, not another spelling."""
    same_kanji = KANJI.findall(form) == KANJI.findall(normalised)
    return form == normalised or (same_kanji and reading_of(form) == reading_of(normalised))


def rivals(
    counts: Mapping[str, Counter[str]], preferred: Iterable[Use]
) -> dict[tuple[str, str], str]:
    """For each key and spelling that is out of step, the spelling to use.

    The project's terms decide, then the majority. In a tie, each spelling is the other's rival.
    """
    settled = {use.key: use.spelling for use in preferred}
    found = {}
    for key, spellings in counts.items():
        if len(spellings) < 2 and key not in settled:
            continue
        for spelling, count in spellings.items():
            others = [other for other, _ in spellings.most_common() if _differ(spelling, other)]
            if key in settled:
                if _differ(spelling, settled[key]):
                    found[key, spelling] = settled[key]
            elif others and spellings[others[0]] >= count:
                found[key, spelling] = others[0]
    return found | _rival_names(counts, settled)


def respelt(written: str, spelling: str, rival: str) -> str:
    """`rival` with the capital or the inflection that `written` adds to its own `spelling`."""
    if written.lower() == spelling.lower():
        return cased_like(written, rival) if spelling.islower() else rival
    stem = shared_start(written, spelling)
    return rival.removesuffix(spelling[stem:]) + written[stem:]


def _differ(one: str, other: str) -> bool:
    """A long-term plan is for the long term, and any word may begin a sentence."""
    one, other = (text[0].lower() + text[1:].replace("-", " ") for text in (one, other))
    return one != other


def _rival_names(
    counts: Mapping[str, Counter[str]], settled: Mapping[str, str]
) -> dict[tuple[str, str], str]:
    names: Counter[str] = Counter()
    for key in (key for key in counts if key.startswith("name:")):
        names.update(counts[key])
    given = {name for key, name in settled.items() if key.startswith("name:")}
    by_initial: dict[str, list[str]] = {}
    for name in {*names, *given}:
        by_initial.setdefault(_initial(name), []).append(name)
    found = {}
    for name in names.keys() - given:
        near = process.extract(
            name, by_initial[_initial(name)], scorer=OSA.distance, score_cutoff=1
        )
        for other, distance, _ in near:
            if (
                distance
                and (other in given or names[other] >= names[name])
                and _one_name(name, other)
            ):
                found[f"name:{unaccented(name.lower())}", name] = other
    return found


def _initial(name: str) -> str:
    return name[0].replace("K", "C")


def _one_name(name: str, other: str) -> bool:
    """Not Asia and Asian, Daniel and Daniela, or two words of the dictionary."""
    shorter, longer = sorted((name, other), key=len)
    if longer.startswith(shorter) and longer[-1] in "sna" and longer[-1] != shorter[-1]:
        return False
    size = word_list().size
    if size(name.lower()) or (size(name) or RARE) <= EVERYDAY:
        return False
    # Two names that are both known are one only if they sound the same: Philip and Phillip.
    return not size(name) or (bool(size(other)) and _sound(name) == _sound(other))


def _sound(name: str) -> str:
    return re.sub(r"(.)\1", r"\1", name.lower().replace("k", "c").replace("y", "i")).rstrip("eh")
