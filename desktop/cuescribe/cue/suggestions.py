"""Words from the lattice to offer the typist."""

from cuescribe.text.sounds import sounds
from cuescribe.text.words import UNSPACED, separator
from cuescribe.transcript.lattice import Lattice
from cuescribe.transcript.segment import Segment, Word

_WORDS = 6
_REACH = 6.0  # seconds after the cue


def next_words(lattice: Lattice, typed: str, cue: float, limit: float) -> list[str]:
    """What to append to `typed` for each of the next words, spaces included.

    If a word is half typed, the first is the rest of it.
    """
    arcs = lattice.arcs(cue - 0.3, min(cue + _REACH, limit))
    while arcs and arcs[0].middle < cue - 0.05:
        del arcs[0]
    words = [arc.text for arc in arcs[:_WORDS]]
    last = typed[-40:].rsplit(maxsplit=1)[-1] if typed[-40:].strip() else ""
    pieces: list[str] = []
    if words and last and arcs[0].start < cue + 0.05:
        begun = typed.endswith(last) and not UNSPACED.search(last)
        if sounds(words[0])[0] == sounds(last)[0]:  # the cue is a little early
            del words[0]
        elif begun and words[0].casefold().startswith(last.casefold()):
            pieces.append(words.pop(0)[len(last) :])
    for word in words:
        pieces.append(separator(pieces[-1] if pieces else typed, word) + word)
    return pieces


def alternatives(lattice: Lattice, segment: Segment, word: Word) -> list[str]:
    """What else the recogniser heard at a word's time, likeliest first."""
    middle = (word.start + word.end) / 2
    arcs = lattice.arcs(word.start - 1, word.end + 1)
    nearest = min(arcs, key=lambda arc: abs(arc.middle - middle), default=None)
    if nearest is None or not nearest.start - 0.2 <= middle <= nearest.end + 0.2:
        return []
    heard = dict.fromkeys([nearest.text, *(text for text, _ in nearest.alternatives)])
    return [text for text in heard if text != segment.text[word.at : word.to]]
