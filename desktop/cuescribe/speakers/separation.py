"""Whether two groups of windows are two people.

Every measure is in units of the groups' own scatter, so none depends on what made the vectors.
"""

import numpy as np

from cuescribe.arrays import Floats, Ints
from cuescribe.speakers.vectors import sums, unit

_DEVIATIONS = 3.5  # between two humps; the halves of one bell curve are 2.65 apart
_DISTANCE = 0.1  # squared, between centres, over the scatter around them
_DRIFT = 3.0  # how far one person's voice wanders for a sentence or two
_USUAL = 0.3  # the distance assumed between people where there are no others to go by
_FEWEST = 3  # windows


def likenesses(vectors: Floats, seconds: Floats, labels: Ints) -> Floats:
    """The cosine of each window to each group. A window does not count towards its own."""
    weighted = vectors * seconds[:, None]
    totals = sums(weighted, labels)
    alike = vectors @ unit(totals).T
    own = (vectors * unit(totals[labels] - weighted)).sum(axis=1)
    alike[np.arange(len(labels)), labels] = np.where(np.bincount(labels)[labels] > 1, own, 0)
    return np.asarray(alike)


def apartness(vectors: Floats, proof: Floats, seconds: Floats, labels: Ints) -> Floats:
    """For each pair of groups, the evidence that they differ: 1 is enough."""
    sizes = np.bincount(labels)
    distances = _distances(proof, seconds, labels)
    large = sizes >= _FEWEST
    usual = _USUAL
    if (
        large.sum() > 2
    ):  # neighbours only: men and women are far apart, which says nothing of the rest
        others = distances[large][:, large] + np.diag(np.full(large.sum(), np.inf))
        usual = max(usual, float(others.min(axis=1).mean()))
    needed = _DISTANCE + usual * np.minimum(0.8, _DRIFT * (1 / sizes + 1 / sizes[:, None]))
    evidence = np.minimum(distances / needed, _deviations(vectors, seconds, labels) / _DEVIATIONS)
    evidence[~np.outer(large, large)] = 0
    np.fill_diagonal(evidence, np.inf)
    return np.asarray(evidence)


def _distances(vectors: Floats, seconds: Floats, labels: Ints) -> Floats:
    """Leaves out the product of each window with itself, which makes small groups look distant."""
    totals = sums(vectors * seconds[:, None], labels)
    weights, squares = np.bincount(labels, seconds), np.bincount(labels, seconds**2)
    products = totals @ totals.T
    own = (products.diagonal() - squares) / np.maximum(weights**2 - squares, 1e-3)
    own[np.bincount(labels) < 2] = 0
    scatter = max(1e-3, 1 - np.average(own, weights=weights))
    return np.asarray((own + own[:, None] - 2 * products / np.outer(weights, weights)) / scatter)


def _deviations(vectors: Floats, seconds: Floats, labels: Ints) -> Floats:
    """How many standard deviations lie between two groups, along the line that joins them."""
    alike = likenesses(vectors, seconds, labels)
    leads = alike[np.arange(len(labels)), labels, None] - alike
    sizes = np.bincount(labels)[:, None]
    means = sums(leads, labels) / sizes
    squares = sums((leads - means[labels]) ** 2, labels)
    variances = (squares + squares.T) / np.maximum(1, sizes + sizes.T - 2)
    return np.asarray((means + means.T) / np.sqrt(variances + 1e-9))
