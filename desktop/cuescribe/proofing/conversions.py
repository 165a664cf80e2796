"""Japanese words that may have been converted to the wrong kanji of the same reading."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from cuescribe.messages import tr
from cuescribe.proofing.comparison import Token
from cuescribe.proofing.findings import Finding, rewrites
from cuescribe.text.folding import fold
from cuescribe.text.japanese import Morpheme, analyse
from cuescribe.transcript.slides import Term

KANJI = re.compile("[㐀-鿿々]")
_SURE = 0.7  # the recogniser guesses among homophones too, but is seldom so sure of a wrong one
_LONGEST_TERM = 4  # in words


class Homophone(NamedTuple):
    """A word of the text for which the lattice has other kanji."""

    at: int
    to: int
    written: str
    heard: str
    sure: bool

    def is_likely_wrong(self, counts: Counter[str]) -> bool:
        """`counts` is of the transcript's words. What the typist chose twice was meant."""
        return counts[self.written] < 2 and (self.sure or counts[self.heard] > 0)

    def finding(self) -> Finding:
        message = tr("The recogniser wrote “{text}”, which is read the same.")
        fixes = rewrites(self.at, self.to, [self.heard])
        return Finding(self.at, self.to, "conversion", message.format(text=self.heard), fixes)


def homophones(typed: Token, heard: Token) -> Iterator[Homophone]:
    """The two sound the same."""
    ours, theirs = (set(KANJI.findall(token.text)) for token in (typed, heard))
    if not ours - theirs or not theirs - ours:
        return
    word, other = (
        next(word for word in analyse(token.text) if KANJI.search(word.surface))
        for token in (typed, heard)
    )
    # Nobody can hear how a name is written, and 作る and 造る are one word.
    names = "固有名詞" in (word.part_of_speech[1], other.part_of_speech[1])
    if not (names or other.unknown or word.normalised == other.normalised):
        weighed = any(word.surface in text for arc in heard.arcs for text, _ in arc.alternatives)
        sure = not weighed and min(arc.confidence for arc in heard.arcs) >= _SURE
        at, to = typed.at + word.start, typed.at + word.end
        yield Homophone(at, to, word.surface, other.surface, sure)


@lru_cache(maxsize=5000)
def reading_of(text: str) -> str:
    return "".join(word.reading for word in analyse(text))


def term_readings(terms: Iterable[Term]) -> dict[str, list[str]]:
    """The terms that are written in kanji, by their reading."""
    readings: dict[str, list[str]] = {}
    for text, reading in terms:
        if len(KANJI.findall(text)) > 1:
            reading = reading or reading_of(text)
            readings.setdefault(fold(reading).replace(" ", ""), []).append(text)
    return readings


def unlike_terms(
    text: str, words: Sequence[Morpheme], readings: dict[str, list[str]]
) -> Iterator[Finding]:
    for index, first in enumerate(words if readings else ()):
        reading = ""
        for last in words[index : index + _LONGEST_TERM]:
            reading += fold(last.reading)
            at, to = first.start, last.end
            terms = readings.get(reading, [])
            whole = last.part_of_speech[0] not in ("助詞", "助動詞")
            if terms and whole and text[at:to] not in terms and len(KANJI.findall(text[at:to])) > 1:
                message = tr("The term “{text}” is read the same.").format(text=terms[0])
                yield Finding(at, to, "conversion", message, rewrites(at, to, terms))
