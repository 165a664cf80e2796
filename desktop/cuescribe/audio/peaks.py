"""The loudest sample of every stretch, at several resolutions, for drawing the waveform."""

import numpy as np

from cuescribe.arrays import Floats

_FACTOR = 16  # bins of one level in each bin of the next
_LEVELS = 4


class Peaks:
    """Grows on the decoding thread while the window reads it."""

    def __init__(self, rate: int) -> None:
        self._bin_frames = max(1, rate // 100)
        self._bin_seconds = self._bin_frames / rate
        self._levels = [
            np.zeros(_FACTOR ** (_LEVELS - level), np.float32) for level in range(_LEVELS)
        ]
        self._count = 0
        self._rest: Floats | None = None

    def add(self, block: Floats) -> None:
        if self._rest is not None:
            block = np.concatenate([self._rest, block])
        whole = len(block) - len(block) % self._bin_frames
        self._rest = block[whole:]
        if whole:
            self.add_bins(np.abs(block[:whole]).reshape(whole // self._bin_frames, -1).max(axis=1))

    def add_bins(self, bins: Floats) -> None:
        start, stop = self._count, self._count + len(bins)
        while stop > len(self._levels[0]):
            self._levels = [np.pad(level, (0, len(level))) for level in self._levels]
        self._levels[0][start:stop] = bins
        for fine, coarse in zip(self._levels, self._levels[1:], strict=False):
            start, stop = start // _FACTOR, -(-stop // _FACTOR)
            coarse[start:stop] = (
                fine[start * _FACTOR : stop * _FACTOR].reshape(-1, _FACTOR).max(axis=1)
            )
        self._count += len(bins)

    @property
    def bins(self) -> Floats:
        return self._levels[0][: self._count]

    @property
    def loudest(self) -> float:
        return float(self._levels[-1].max())

    def columns(self, start: float, end: float, count: int) -> Floats:
        """The peak in each of `count` equal columns between two times."""
        bins_per_column = (end - start) / count / self._bin_seconds
        level = int(np.clip(np.log(max(bins_per_column, 1)) // np.log(_FACTOR), 0, _LEVELS - 1))
        bins = self._levels[level]
        edges = np.floor(np.linspace(start, end, count + 1) / self._bin_seconds / _FACTOR**level)
        inside = (edges[:-1] >= 0) & (edges[:-1] < len(bins))
        index = np.clip(edges, 0, len(bins) - 1).astype(np.int64)
        return np.where(inside, np.maximum.reduceat(bins[: index[-1] + 1], index)[:-1], 0)
