import numpy as np
import pytest

from cuescribe.speakers.clustering import cluster
from cuescribe.speakers.smoothing import smoothed
from cuescribe.speakers.vectors import unit


@pytest.mark.parametrize(("people", "windows"), [(1, 200), (2, 60), (6, 300), (15, 3000)])
@pytest.mark.parametrize("shared", [0, 3])
def test_the_count_does_not_depend_on_how_alike_a_model_makes_all_voices(people, windows, shared):
    random = np.random.default_rng(0)
    truth = np.arange(windows) // 5 % people
    voices = random.normal(size=(people, 64)) + shared * random.normal(size=64)
    vectors = unit(voices[truth] + random.normal(size=(windows, 64)))
    times = 2.0 * np.arange(windows)[:, None] + [0, 1.7]
    labels = cluster(vectors, vectors, times, np.ones(windows, bool), None, lambda _: None)
    assert len(set(labels)) == len(set(zip(labels, truth, strict=True))) == people


def test_a_doubtful_window_goes_with_the_speech_it_touches():
    fits = np.array([[9.0, 0], [1, 0], [0, 9]])
    assert smoothed(fits, np.array([[0, 1], [2, 3], [3, 4]])).tolist() == [0, 1, 1]
    assert smoothed(fits, np.array([[0, 1], [1, 2], [3, 4]])).tolist() == [0, 0, 1]


def test_repeated_audio_makes_no_new_speakers():
    vectors = np.tile(unit(np.random.default_rng(0).normal(1, 1, (20, 64))), (20, 1))
    times = 2.0 * np.arange(400)[:, None] + [0, 1.7]
    assert not cluster(vectors, vectors, times, np.ones(400, bool), None, lambda _: None).any()
