"""Where in the recording each piece of a script can be, so that no full table is needed."""

from bisect import bisect_left
from collections.abc import Sequence

import numpy as np

from cuescribe.text.sounds import UNKNOWN

_SEED = 12  # sounds that script and speech seldom share by chance
_SEED_EVERY = 4
_MOST_REPEATS = 8  # a seed that was heard more often says too little about the place
_DISTRUSTED = 8  # the nearest anchors on either side of a piece, which may be wrong
_MARGIN = 150  # sounds beyond the anchors: about ten seconds
# Where anchors are lacking, a band along the diagonal: this wide, or as wide as these cells allow.
_WIDTH, _CELLS = 2500, 20_000_000


def bands(pieces: Sequence[str], heard: str) -> list[tuple[int, int]]:
    """For each piece, the first and last place in `heard` that it may reach. Both only grow."""
    edges = np.cumsum([0, *map(len, pieces)])
    anchors = [(0, 0), *_anchors("".join(pieces), heard), (int(edges[-1]), len(heard))]
    written, spoken = np.array(anchors).T
    before = np.maximum(np.searchsorted(written, edges[:-1]) - 1 - _DISTRUSTED, 0)
    after = np.minimum(np.searchsorted(written, edges[1:]) + _DISTRUSTED, len(anchors) - 1)
    reach = np.maximum(_WIDTH, _CELLS // np.maximum(1, written[after] - written[before])) // 2
    diagonal = np.interp(edges, written, spoken).astype(int)
    firsts = np.maximum(spoken[before] - _MARGIN, diagonal[:-1] - reach).clip(0)
    lasts = np.minimum(spoken[after] + _MARGIN, diagonal[1:] + reach).clip(0, len(heard))
    firsts, lasts = np.maximum.accumulate(firsts), np.minimum.accumulate(lasts[::-1])[::-1]
    return list(zip(firsts.tolist(), lasts.tolist(), strict=True))


def _anchors(script: str, heard: str) -> list[tuple[int, int]]:
    """The longest chain of shared seeds that goes forward in both, as pairs of offsets."""
    offsets = range(0, len(script) - _SEED + 1, _SEED_EVERY)
    places: dict[str, list[int]] = {script[at : at + _SEED]: [] for at in offsets}
    for at in range(len(heard) - _SEED + 1):
        if (seed := heard[at : at + _SEED]) in places and UNKNOWN not in seed:
            places[seed].append(at)
    pairs: list[tuple[int, int]] = []
    earlier: list[int] = []  # for each pair, the one before it in its chain
    ends: list[int] = []  # for each length of chain, the pair that ends it soonest
    for at in offsets:
        found = places[script[at : at + _SEED]]
        for place in reversed(found) if len(found) <= _MOST_REPEATS else ():
            length = bisect_left(ends, place, key=lambda pair: pairs[pair][1])
            earlier.append(ends[length - 1] if length else -1)
            ends[length : length + 1] = [len(pairs)]
            pairs.append((at, place))
    chain, pair = [], ends[-1] if ends else -1
    while pair >= 0:
        chain.append(pairs[pair])
        pair = earlier[pair]
    return chain[::-1]
