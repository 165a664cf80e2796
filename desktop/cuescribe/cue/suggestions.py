"""Words from the lattice to offer the typist."""

from cuescribe.text.sounds import sounds
from cuescribe.text.words import UNSPACED, separator
from cuescribe.transcript.lattice import Lattice
from cuescribe.transcript.segment import Segment, Word

_WORDS = 6
_REACH = 6.0  # seconds after the cue
_BEHIND = 1.0  # seconds before it, to tell a word said twice from one that is typed already


def next_words(
    lattice: Lattice, typed: str, cue: float, limit: float, before: str = ""
) -> list[str]:
    """What to append to `typed` for each of the next words, spaces included.

    If a word is half typed, the first is the rest of it. `before` is the previous segment's text.
    """
    arcs, passed = lattice.arcs(cue - _BEHIND, min(cue + _REACH, limit)), ""
    while arcs and arcs[0].middle < cue - 0.05:
        passed = arcs.pop(0).text
    words = [arc.text for arc in arcs[:_WORDS]]
    *_, earlier, last = "", "", *(typed if typed.strip() else before)[-40:].split()
    written = sounds(last)[0]
    behind_cue = _ends_as(written, passed) and not _ends_as(sounds(earlier)[0], passed)
    pieces: list[str] = []
    if words and last and not behind_cue and arcs[0].start < cue + 0.05:
        begun = typed.endswith(last) and not UNSPACED.search(last)
        if _ends_as(written, words[0]):  # the cue is a little early
            del words[0]
        elif begun and words[0].casefold().startswith(last.casefold()):
            pieces.append(words.pop(0)[len(last) :])
    for word in words:
        pieces.append(separator(pieces[-1] if pieces else typed, word) + word)
    return pieces


def _ends_as(written: str, word: str) -> bool:
    """`written` has the sounds of what was typed last, which without spaces is a whole phrase."""
    heard = sounds(word)[0]
    return bool(heard) and (written.endswith(heard) if UNSPACED.search(word) else written == heard)


def alternatives(lattice: Lattice, segment: Segment, word: Word) -> list[str]:
    """What else the recogniser heard at a word's time, likeliest first."""
    arcs = lattice.arcs(word.start - 1, word.end + 1)
    nearest = min(arcs, key=lambda arc: abs(arc.middle - word.middle), default=None)
    if nearest is None or not nearest.start - 0.2 <= word.middle <= nearest.end + 0.2:
        return []
    heard = dict.fromkeys([nearest.text, *(text for text, _ in nearest.alternatives)])
    return [text for text in heard if text != segment.text[word.at : word.to]]
