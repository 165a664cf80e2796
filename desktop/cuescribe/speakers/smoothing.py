"""Chooses a speaker for each window, knowing that people seldom change over without a pause."""

import numpy as np

from cuescribe.arrays import Floats, Ints

_UNBROKEN = 4.0  # the log odds against a change of speaker in unbroken speech
_PAUSE = 0.3  # seconds of pause that bring those odds down to about a third


def smoothed(fits: Floats, times: Floats) -> Ints:
    """The likeliest path through `fits`, the log likelihood of each window for each speaker."""
    costs = _UNBROKEN * np.exp(-(times[1:, 0] - times[:-1, 1]) / _PAUSE)
    totals = np.array(fits, np.float64)
    for index, cost in enumerate(costs):
        totals[index + 1] += np.maximum(totals[index] - totals[index].max(), -cost)
    labels: Ints = totals.argmax(axis=1)
    for index in reversed(range(len(costs))):
        if totals[index, labels[index + 1]] >= totals[index, labels[index]] - costs[index]:
            labels[index] = labels[index + 1]
    return labels
