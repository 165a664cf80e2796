"""Finds terms that Whisper heard but could not spell, by their sound in the finished lattice."""

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from cuescribe.adaptation.likeness import likeness, sound_of
from cuescribe.adaptation.rarity import Rarity
from cuescribe.adaptation.terms import key_of
from cuescribe.adaptation.trie import spellings
from cuescribe.adaptation.units import bare
from cuescribe.text.japanese import JAPANESE, analyse
from cuescribe.text.words import join_words
from cuescribe.transcript.lattice import Arc
from cuescribe.transcript.slides import Term

_MOST_WORDS = 4  # that a term may have been heard as
_PAUSE = 0.3  # seconds; no term has a longer one inside
_UNUSUAL = 5e-6  # Whisper can spell any word that is commoner than this
_SURE = 0.8
_FEWEST_LETTERS = 4
_FEWEST_JAPANESE = 6  # letters of the reading; shorter ones have too many homophones
_ALIKE = float(os.environ.get("AL", 0.74))  # enough to take the place of doubtful words
_WORTH_OFFERING = 0.7
_OFFERED_CHANCE = 0.2


class _Sought(NamedTuple):
    text: str
    sound: str
    told: bool  # the user gave this sound for it


class _Find(NamedTuple):
    taken: bool  # rather than only offered
    likeness: float
    first: int
    last: int
    text: str


class SoundAlikes:
    def __init__(self, listed: Sequence[Term], on_slides: Sequence[Term], rarity: Rarity) -> None:
        self._rarity = rarity
        terms = [*listed, *(term for term in on_slides if self._unusual(term.text))]
        self._right = {
            form for term in (*listed, *on_slides) for form in spellings(key_of(term.text))
        }
        # Capitals on a slide may be a heading's, unless they stand inside a word or make an acronym.
        self._written = {_letters(term.text): term.text for term in reversed(terms)}
        sought = [_Sought(term.text, sound_of(term.text), False) for term in terms]
        sought += [_Sought(t.text, sound_of(r), True) for t in listed for r in t.readings]
        self._sought = [entry for entry in sought if entry.sound]
        self._sounds = [entry.sound for entry in self._sought]

    def revise(self, arcs: Sequence[Arc]) -> list[Arc]:
        revised: list[Arc | None] = list(arcs)
        used: set[int] = set()
        for find in sorted(
            self._finds(arcs), key=lambda f: (f[:2], f.first - f.last), reverse=True
        ):
            span = range(find.first, find.last)
            if used.isdisjoint(span) and (find.taken or len(span) == 1):
                used.update(span)
                revised[find.first : find.last] = [None] * len(span)
                revised[find.first] = _with_term(arcs[find.first : find.last], find)
        return [arc for arc in revised if arc]

    def _finds(self, arcs: Sequence[Arc]) -> Iterator[_Find]:
        runs = list(_runs(arcs))
        if not (runs and self._sought):
            return
        alike = likeness([sound_of(text) for _, _, text in runs], self._sounds)
        for (first, last, text), row in zip(runs, alike, strict=True):
            words, best = arcs[first:last], int(row.argmax())
            if written := self._written.get(_letters(text)):
                # Found already, and now safe from any lesser likeness.
                yield _Find(True, 2.0 + len(text), first, last, self._spelled(text, written, words))
            elif row[best] >= _WORTH_OFFERING and key_of(text) not in self._right:
                score = float(row[best])
                sought = (
                    next(
                        (s for s, r in zip(self._sought, row, strict=True) if s.told and r == 1),
                        None,
                    )
                    if score == 1
                    else None
                )
                sought = sought or self._sought[best]
                yield _Find(self._takes(words, sought, score), score, first, last, sought.text)

    def _spelled(self, heard: str, written: str, words: Sequence[Arc]) -> str:
        """How a term is to be written whose letters are already right."""
        particular = written[1:] != written[1:].lower() and self._unusual(written)
        if key_of(heard) == key_of(written):
            return written if particular else heard
        if not self._unusual(written):  # "may be" is not "maybe"
            return heard
        return written if particular or heard.islower() else written[0].upper() + written[1:]

    def _takes(self, words: Sequence[Arc], sought: _Sought, score: float) -> bool:
        if sought.told and score == 1:
            return True
        heard = join_words(bare(arc.text) for arc in words)
        if min(arc.confidence for arc in words) >= _SURE:
            return False
        if JAPANESE.search(heard):
            # A word of the dictionary may well have been meant, even if a term sounds the same.
            parts = analyse(heard)
            grammar = any(p.part_of_speech[0] in ("助詞", "助動詞") for p in (parts[0], parts[-1]))
            garbled = len(parts) > 1 or parts[0].unknown
            enough = 1.0 if grammar or not garbled else _ALIKE + 0.1
            return len(sought.sound) >= _FEWEST_JAPANESE and score >= enough
        garbled = all(self._unusual(bare(arc.text)) for arc in words)
        enough = _ALIKE if garbled else 1.0 if len(sought.sound) > 2 * _FEWEST_LETTERS else 2.0
        return (
            len(sought.sound) >= _FEWEST_LETTERS and score >= enough and self._unusual(sought.text)
        )

    def _unusual(self, text: str) -> bool:
        return bool(JAPANESE.search(text)) or self._rarity(key_of(text)) < _UNUSUAL


def _letters(text: str) -> str:
    return key_of(text).replace(" ", "").replace("-", "").replace("・", "")


def _runs(arcs: Sequence[Arc]) -> Iterable[tuple[int, int, str]]:
    """Every few words in a row, with no pause or punctuation between them."""
    for first in range(len(arcs)):
        for last in range(first + 1, min(len(arcs), first + _MOST_WORDS) + 1):
            yield first, last, bare(join_words(arc.text for arc in arcs[first:last]))
            word = arcs[last - 1]
            if not word.text[-1].isalnum() or (
                last < len(arcs) and arcs[last].start > word.end + _PAUSE
            ):
                break


def _with_term(words: Sequence[Arc], find: _Find) -> Arc:
    """What Whisper wrote stays on the list of alternatives."""
    whole = join_words(arc.text for arc in words)
    heard = bare(whole)
    term = (
        find.text[0].upper() + find.text[1:]
        if heard.istitle() and find.text.islower()
        else find.text
    )
    text, first = whole.replace(heard, term, 1), words[0]
    confidence = min(arc.confidence for arc in words)
    others = {other: chance for other, chance in first.alternatives if len(words) == 1}
    if not find.taken:
        return replace(first, alternatives=tuple(({text: _OFFERED_CHANCE} | others).items()))
    others.pop(text, None)
    if key_of(text) != key_of(whole):
        others = {whole: confidence} | others
    return Arc(text, first.start, words[-1].end, confidence, tuple(others.items()))
