"""Removes steady noise (hiss, hum, fans) by turning down the frequencies in which it prevails.

Nothing is carried from one call to the next and nothing is delayed, so any stretch can be cleaned
by itself, at full strength from its first sample. That is what Return needs.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from cuescribe.arrays import Floats, Ints

STEP_SECONDS = 0.02  # between windows, each of which is two steps long
MARGIN = 3  # steps at either end of a stretch that depend on the sound beyond it
_SAMPLED = 32  # quiet windows whose mean stands for the noise
_QUIETEST = 0.02, 0.15  # these shares of a stretch of talk are pauses, but not drop-outs
_RUMBLE = 3  # frequencies, 25 Hz apart, that lie below any voice
_OVERESTIMATE = 2.5  # noise swings about its mean, and what got through would twitter
_LEAST_GAIN = 10 ** (-18 / 20)  # a little noise left in keeps soft consonants, and sounds natural

_spans = np.lib.stride_tricks.sliding_window_view


def quiet_windows(levels: Floats) -> Ints:
    """Which of the windows that have these `levels` hold only noise."""
    ranks = np.linspace(*_QUIETEST, _SAMPLED) * len(levels)
    return np.asarray(np.argsort(levels)[np.unique(ranks.astype(int))])


def noise_spectrum(windows: Floats) -> Floats:
    """The power at each frequency, from [..., windows, samples] of noise alone."""
    return np.asarray(np.mean(np.abs(_spectra(windows)) ** 2, -2))


def without_noise(samples: Floats, step: int, noise: Floats | None = None) -> Floats:
    """One channel, with `step` samples to a step. Without `noise`, its own pauses give that."""
    padded = np.pad(samples, (step, step + -len(samples) % step))
    windows = _spans(padded, 2 * step)[::step]
    if noise is None:
        noise = noise_spectrum(windows[quiet_windows(windows.std(axis=1))])
    spectra = _spectra(windows)
    ratio = np.pad(np.abs(spectra) ** 2 / np.maximum(noise, 1e-20), 1, "edge")
    # Speech is spread over neighbouring moments and frequencies, and chance peaks of noise are not.
    ratio = (ratio[:-2] + ratio[1:-1] + ratio[2:]) / 3
    ratio = (ratio[:, :-2] + 2 * ratio[:, 1:-1] + ratio[:, 2:]) / 4
    gain = np.maximum(1 - _OVERESTIMATE / np.maximum(ratio, _OVERESTIMATE), _LEAST_GAIN)
    gain[:, :_RUMBLE] = 0
    cleaned = np.fft.irfft(spectra * gain) * _taper(2 * step)
    return np.asarray(
        (cleaned[:-1, step:] + cleaned[1:, :step]).ravel()[: len(samples)], np.float32
    )


def _spectra(windows: Floats) -> NDArray[np.complexfloating[Any, Any]]:
    centred = windows - windows.mean(axis=-1, keepdims=True)  # an offset would leak into the bass
    return np.fft.rfft(centred * _taper(windows.shape[-1]))


def _taper(size: int) -> Floats:
    """Applied before and after; the squares of overlapping halves add up to one."""
    return np.sin(np.pi * (np.arange(size, dtype=np.float32) + 0.5) / size)
