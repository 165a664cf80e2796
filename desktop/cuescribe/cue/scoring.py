"""Dynamic programming between typed sounds and a track, one typed sound to a row.

A row holds, for each boundary between the track's sounds, the best score of ending there.
"""

import numpy as np

from cuescribe.arrays import Floats
from cuescribe.cue.track import Track, letter_bit
from cuescribe.text.sounds import UNKNOWN

MATCH = 2.0
_ALTERNATIVE = 1.25
_UNHEARD = 0.5  # a typed sound against speech that has no words
_MISMATCH = -1.4
_EXTRA = -0.6  # a typed sound that was not heard: Whisper drops fillers and repeats
# Typists leave out a filler, or a whole sentence: a long skip costs less for each sound.
_SKIP = 1.4
_SKIP_UNKNOWN = 0.5
_LONG_SKIP_OPENING, _LONG_SKIP = 7.0, 0.3
_MARK_SKIP = 0.1  # under a mark for unclear speech


class Scoring:
    def __init__(self, track: Track) -> None:
        self.track = track
        self._unknown = track.unknown
        self._places = np.arange(len(track) + 1, dtype=np.float32)
        costs = np.where(self._unknown, _SKIP_UNKNOWN, _SKIP)
        self._short = np.concatenate([[0], np.cumsum(costs)]).astype(np.float32)
        self._long = self._places * _LONG_SKIP
        self._gains: dict[str, Floats] = {UNKNOWN: np.zeros(len(track), np.float32)}

    def gains(self, letter: str) -> Floats:
        """The score of `letter` against each sound of the track."""
        if letter not in self._gains:
            gains = np.where(self._unknown, np.float32(_UNHEARD), np.float32(_MISMATCH))
            gains[self.track.others & letter_bit(letter) > 0] = _ALTERNATIVE
            gains[self.track.letters == ord(letter)] = MATCH
            self._gains[letter] = gains
        return self._gains[letter]

    def rows(self, opening: Floats, letters: str) -> list[Floats]:
        """`opening`, then a row for each letter."""
        rows = [opening]
        for index, letter in enumerate(letters):
            row = self.skipped(rows[-1], under_mark=letters[index - 1 : index] == UNKNOWN)
            rows.append(self.advanced(row, self.gains(letter), 0 if letter == UNKNOWN else _EXTRA))
        return rows

    def last_rows(self, opening: Floats, texts: list[str]) -> Floats:
        """The last row for each of several texts of one length, all at once."""
        rows = np.tile(opening, (len(texts), 1))
        for letters in zip(*texts, strict=True):
            gains = np.array([self.gains(letter) for letter in letters])
            rows = self.advanced(self.skipped(rows), gains, _EXTRA)
        return rows

    def skipped(self, row: Floats, *, under_mark: bool = False) -> Floats:
        """`row` after passing over any sounds of the track that nobody typed."""
        if under_mark:
            return _carried(row, self._places * _MARK_SKIP)
        short = _carried(row, self._short)
        np.maximum(short, _carried(row, self._long) - _LONG_SKIP_OPENING, out=short)
        return short

    @staticmethod
    def advanced(row: Floats, gains: Floats, extra: float) -> Floats:
        new = row + extra
        np.maximum(new[..., 1:], row[..., :-1] + gains, out=new[..., 1:])
        return new

    def trace(self, rows: list[Floats], letters: str, end: int) -> list[int]:
        """For each letter, the sound of the track that it was set against, or -1."""
        places = [-1] * len(letters)
        for index in reversed(range(len(letters))):
            row, letter = rows[index], letters[index]
            # What the row held after skipping, if this letter met the sound before `end`.
            wanted = rows[index + 1][end] - (self.gains(letter)[end - 1] if end else -np.inf)
            if end and abs(row[end - 1] - wanted) < 1e-3:  # the usual case: nothing was skipped
                end = places[index] = end - 1
                continue
            under_mark = letters[index - 1 : index] == UNKNOWN
            if end and abs(self.skipped(row, under_mark=under_mark)[end - 1] - wanted) < 1e-3:
                end = places[index] = end - 1
            distance = end - self._places[: end + 1]
            long_cost = distance * _LONG_SKIP + _LONG_SKIP_OPENING
            cost = np.minimum(self._short[end] - self._short[: end + 1], long_cost)
            end = int((row[: end + 1] - (distance * _MARK_SKIP if under_mark else cost)).argmax())
        return places


def _carried(row: Floats, costs: Floats) -> Floats:
    carried: Floats = np.maximum.accumulate(row + costs, axis=-1)
    carried -= costs
    return carried
