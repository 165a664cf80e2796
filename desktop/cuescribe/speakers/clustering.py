"""Groups voice vectors into speakers, and decides how many there are."""

from collections.abc import Callable

import numpy as np

from cuescribe.arrays import Floats, Ints
from cuescribe.speakers.vectors import spread, sums, unit

_MOST_WINDOWS = 1500  # that are compared pair by pair; the others join the nearest speaker
_MOST_ESTIMATED = 20
_RELIABLE = 0.7  # seconds
_APART = 3.5
_SWITCH = 4.0  # the log odds against a change of speaker where there is no pause


def cluster(
    vectors: Floats, times: Floats, count: int | None, report: Callable[[float], None]
) -> Ints:
    """The speaker of each window. `times` are their starts and ends."""
    seconds = times[:, 1] - times[:, 0]
    chosen = np.flatnonzero(seconds >= _RELIABLE)
    if len(chosen) < 2 * (count or 1):
        chosen = np.arange(len(vectors))
    chosen = chosen[spread(len(chosen), _MOST_WINDOWS)]
    sample = vectors[chosen]
    axes = _spectrum(sample)
    labels = np.zeros(len(sample), int)
    if count:
        labels = _partition(sample, axes, min(count, len(sample)))
    else:
        for tried in range(2, min(_MOST_ESTIMATED, len(sample) // 3) + 1):
            report(tried / _MOST_ESTIMATED)
            found = _partition(sample, axes, tried)
            if separation(sample, found) > _APART:
                labels = found
    return np.asarray((vectors @ unit(sums(sample, labels)).T).argmax(axis=1))


def _spectrum(vectors):
    alike = vectors @ vectors.T
    np.fill_diagonal(alike, -1)
    k = min(len(vectors) - 1, max(5, len(vectors) // 10))
    near = (alike >= np.sort(alike, axis=1)[:, -k, None]).astype(np.float32)
    near = near + near.T + 0.01 / len(near)
    scale = near.sum(axis=1) ** -0.5
    return np.linalg.eigh(near * scale * scale[:, None])[1][:, ::-1]


def _partition(vectors, axes, count):
    points = unit(axes[:, :count])
    seeds = [0]
    while len(seeds) < count:
        seeds.append(int((points @ points[seeds].T).max(axis=1).argmin()))
    labels = (points @ points[seeds].T).argmax(axis=1)
    for _ in range(10):
        labels = (points @ unit(sums(points, labels)).T).argmax(axis=1)
    return np.unique(labels, return_inverse=True)[1]


def separation(vectors, labels):
    totals = sums(vectors, labels)
    if np.bincount(labels).min() < 2 or len(totals) < 2:
        return 0.0
    s = vectors @ unit(totals).T
    s[np.arange(len(s)), labels] = (vectors * unit(totals[labels] - vectors)).sum(axis=1)
    worst = np.inf
    for a in range(len(totals)):
        for b in range(a):
            x, y = (s[labels == c, a] - s[labels == c, b] for c in (a, b))
            sd = np.sqrt((x.var() * len(x) + y.var() * len(y)) / (len(x) + len(y) - 2))
            worst = min(worst, (x.mean() - y.mean()) / (sd + 1e-6))
    return worst
