"""Groups voice vectors into speakers: too many at first, then merged until all are distinct."""

from collections.abc import Callable

import numpy as np

from cuescribe.arrays import Bools, Floats, Ints
from cuescribe.speakers.separation import apartness, likenesses
from cuescribe.speakers.smoothing import smoothed
from cuescribe.speakers.vectors import spread, sums, unit

_MOST_WINDOWS = 1500  # that are compared pair by pair; the others join the likeliest speaker
_FULL = 1.5  # seconds from which a window has its full say
_START = 10  # groups, and more in a long recording


def cluster(
    vectors: Floats,
    proof: Floats,
    times: Floats,
    clear: Bools,
    count: int | None,
    report: Callable[[float], None],
) -> Ints:
    """The speaker of each window.

    Groups are formed on `vectors`, and must differ in `proof` too. Only `clear` windows form them.
    """
    chosen = np.flatnonzero(clear) if clear.sum() >= 2 * (count or 1) else np.arange(len(clear))
    chosen = chosen[spread(len(chosen), _MOST_WINDOWS)]
    if (fresh := _unrepeated(vectors[chosen])).sum() >= (count or 1):
        chosen = chosen[fresh]
    if count == 1 or len(chosen) < 2:
        return np.zeros(len(vectors), int)
    least = min(count or 1, len(chosen))
    sample, seconds = vectors[chosen], np.diff(times[chosen])[:, 0]
    groups = max(2, least, min(len(chosen) // 4, max(_START, 2 * least, len(chosen) // 40)))
    labels = _spectral(sample, groups)
    while True:
        report(1 - labels.max() / groups)
        labels = _refined(sample, times[chosen], labels, least)
        if labels.max() < least:
            break
        evidence = apartness(sample, proof[chosen], seconds, labels)
        if not count and evidence.min() >= 1:
            break
        labels = _merged(labels, evidence, unit(sums(sample, labels)))
    if not labels.any():
        return np.zeros(len(vectors), int)
    alike = vectors @ unit(sums(sample * seconds[:, None], labels)).T
    alike[chosen] = likenesses(sample, seconds, labels)
    say = np.minimum(np.diff(times) / _FULL, 1) * np.where(clear, 1, 0.5)[:, None]
    everyone = smoothed(alike * say * _sharpness(alike[chosen], labels), times)
    if len(np.unique(everyone)) < least:
        everyone[chosen] = labels
    return everyone


def _unrepeated(vectors: Floats) -> Bools:
    """Copies of a jingle or a recorded message agree so well that they would pass for a speaker."""
    distances = 1 - vectors @ vectors.T
    return np.asarray(~np.tril(distances < 0.05 * np.median(distances), -1).any(axis=1))


def _spectral(vectors: Floats, count: int) -> Ints:
    """`count` groups of windows that are each other's nearest neighbours."""
    alike = vectors @ vectors.T
    np.fill_diagonal(alike, -2)
    neighbours = min(len(vectors) - 1, max(5, min(20, len(vectors) // 10)))
    near = (alike >= np.sort(alike, axis=1)[:, -neighbours, None]).astype(np.float32)
    near = near + near.T + 0.01 / len(near)
    scale = near.sum(axis=1) ** -0.5
    points = unit(np.linalg.eigh(near * scale * scale[:, None])[1][:, -count:])
    seeds = [0]
    while len(seeds) < count:
        seeds.append(int((points @ points[seeds].T).max(axis=1).argmin()))
    centres = points[seeds]
    for _ in range(10):
        labels = (points @ centres.T).argmax(axis=1)
        labels[seeds] = range(count)  # so that no group is left empty
        centres = unit(sums(points, labels))
    return _renumbered(labels)


def _refined(vectors: Floats, times: Floats, labels: Ints, least: int) -> Ints:
    """Each window moved to the group it fits. Groups that are only kinds of word melt away."""
    seconds = np.diff(times)
    for _ in range(3):
        alike = likenesses(vectors, seconds[:, 0], labels)
        fits = alike * np.minimum(seconds / _FULL, 1) * _sharpness(alike, labels)
        moved = _renumbered(smoothed(fits, times))
        if moved.max() + 1 < least or (moved == labels).all():
            break
        labels = moved
    return labels


def _sharpness(alike: Floats, labels: Ints) -> float:
    """What turns cosines into log likelihoods, if they scatter normally about each group's mean."""
    means = sums(alike, labels) / np.bincount(labels)[:, None]
    own = max(1e-3, float(alike[np.arange(len(labels)), labels].mean()))
    return own / (float(np.mean((alike - means[labels]) ** 2)) + 1e-4)


def _merged(labels: Ints, evidence: Floats, centres: Floats) -> Ints:
    # Among pairs with no evidence at all, the most alike go first.
    order = np.maximum(evidence, 0) - 0.01 * (centres @ centres.T)
    first, second = np.unravel_index(order.argmin(), order.shape)
    return _renumbered(np.where(labels == first, second, labels))


def _renumbered(labels: Ints) -> Ints:
    return np.unique(labels, return_inverse=True)[1]
