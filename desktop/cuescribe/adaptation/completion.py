"""Completes a term from its first letters, or from the start of its reading."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz import fuzz

from cuescribe.text.japanese import JAPANESE, morphemes
from cuescribe.text.sounds import sounds
from cuescribe.text.words import join_words
from cuescribe.transcript.slides import Term

_LOOK_BACK = 60  # characters before the cursor in which a term may have begun
_FEWEST = 3  # letters or kana; two will do for kanji, katakana and capitals
_UNMISTAKABLE = 4  # kana, which count even where Sudachi sees no word begin
_CANDIDATES = 200  # weighed at a keystroke
_ALIKE = 75  # of 100: a term that sounds this much like what was heard was probably said
_PLAIN = re.compile("[^A-Z\u30a1-\u30fa\u3400-\u9fff]*")
_HIRAGANA = {code: code - 0x60 for code in range(0x30A1, 0x30F7)}


class Completion(NamedTuple):
    start: int  # of what it replaces, which reaches to the cursor
    text: str
    rest: str  # what it adds; empty if the term is written in other letters than those typed


class _Entry(NamedTuple):
    key: str
    on_slide: bool  # rather than listed by the user
    term: Term


class Completer:
    """Making one takes a while with many Japanese terms; using it is quick."""

    def __init__(self, listed: Iterable[Term] = (), on_slides: Iterable[Term] = ()) -> None:
        self._entries = sorted(
            _Entry(key, on_slide, term)
            for on_slide, terms in ((False, listed), (True, on_slides))
            for term in terms
            for key in _keys(term)
        )

    def complete(self, typed: str, heard: Sequence[str] = ()) -> Completion | None:
        """For the text before the cursor. `heard` are the recognised words around the cue.

        They choose among terms, and keep a term from being offered for an everyday word.
        """
        for start in _starts(typed) if self._entries else ():
            begun = typed[start:]
            if not (entries := list(self._beginning_with(_folded(begun)))):
                continue
            said = sounds(join_words(heard))[0]
            if any(_as_typed(entry, begun) == begun for entry in entries):  # it is whole already
                entries = [entry for entry in entries if _sounds_like(entry.term, said)]
            entries = [entry for entry in entries if _as_typed(entry, begun) != begun]
            if best := _likeliest(entries, begun, heard, said):
                text = _as_typed(best, begun)
                same_letters = _folded(text[: len(begun)]) == _folded(begun)
                return Completion(start, text, text[len(begun) :] if same_letters else "")
        return None

    def _beginning_with(self, key: str) -> Iterator[_Entry]:
        first = bisect_left(self._entries, key, key=lambda entry: entry.key)
        return (e for e in self._entries[first : first + _CANDIDATES] if e.key.startswith(key))


def _likeliest(entries: list[_Entry], begun: str, heard: Sequence[str], said: str) -> _Entry | None:
    if not entries:
        return None
    entries.sort(key=lambda entry: (entry.on_slide, len(entry.key)))
    likeness = [_sounds_like(entry.term, said) for entry in entries]
    if any(likeness):
        return entries[likeness.index(max(likeness))]
    own = sounds(begun)[0]
    if own and any(sounds(join_words(heard[at:]))[0].startswith(own) for at in range(len(heard))):
        return None  # these letters were heard, but as the start of something else
    return entries[0]


def _sounds_like(term: Term, said: str) -> float:
    """How much the term is like part of the sounds heard; 0 if too little to count."""
    forms = (_sounds_of(form) for form in term if form and said)
    # Padding keeps a short `said` from being looked for inside a long term.
    scores = (
        fuzz.partial_ratio(form, f"{' ' * len(form)}{said}{' ' * len(form)}") for form in forms
    )
    return max((score for score in scores if score >= _ALIKE), default=0.0)


@lru_cache(maxsize=10 * _CANDIDATES)
def _sounds_of(text: str) -> str:
    return sounds(text)[0]


def _as_typed(entry: _Entry, begun: str) -> str:
    """A capital that opens a sentence stays. One that only a slide's title has is not imposed."""
    text = entry.term.text
    ordinary = text.islower() or (entry.on_slide and text.istitle() and len(begun) == len(text))
    if ordinary and _folded(text[0]) == _folded(begun[0]):
        return begun[0] + text[1:]
    return text


def _folded(text: str) -> str:
    """Without case, width and accents, and with katakana as hiragana."""
    text = unicodedata.normalize("NFKD", text.replace("’", "'")).casefold()
    return unicodedata.normalize("NFC", re.sub("[\u0300-\u036f]", "", text)).translate(_HIRAGANA)


def _keys(term: Term) -> set[str]:
    """A "sounds like" spelling is for the recogniser: nobody types it."""
    reading = term.reading if JAPANESE.search(term.reading) else ""
    if not reading and JAPANESE.search(term.text):
        reading = "".join(own for *_, own in morphemes(term.text))
    return {_folded(term.text), _folded(reading).replace(" ", "")} - {""}


def _starts(typed: str) -> Iterator[int]:
    """Where a term may have begun, earliest first."""
    first = max(0, len(typed) - _LOOK_BACK, typed.rfind("\n") + 1)
    tail = typed[first:]
    words = {start for start, _, _ in morphemes(tail)} if JAPANESE.search(tail) else set()
    for at in range(first, len(typed) - 1):
        before, begun = typed[max(0, at - 1) : at], typed[at:]
        if JAPANESE.match(begun):
            begins = at - first in words or len(begun) >= _UNMISTAKABLE
        else:
            begins = not begun[0].isspace() and (
                not before.isalnum() or bool(JAPANESE.match(before))
            )
        if begins and (len(begun.strip()) >= _FEWEST or not _PLAIN.fullmatch(begun[1:])):
            yield at
