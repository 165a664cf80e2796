"""Far into a recording."""

import tracemalloc
from contextlib import closing

import numpy as np
import soundfile

from cuescribe.audio.stretch import Stretcher
from cuescribe.audio.timeline import Timeline
from tests.devices import locate
from tests.support import RATE, decoded, encode, phrase, silence, speech


def test_minute_nine_of_a_variable_rate_mp3_is_on_time(tmp_path):
    """Speech and silence take very different room, so no time could be told from a position."""
    samples = np.concatenate([*[speech()] * 6, silence(420), phrase(1), silence(1)])
    expected = (len(samples) - len(phrase(1))) / RATE - 1
    path = encode(tmp_path / "a.mp3", samples, RATE, "mp3", "libmp3lame", quality=700)
    with decoded(path) as timeline:
        played = Stretcher(timeline, expected - 0.5, 1.0).take(3 * RATE)[:, 0]
    at, likeness = locate(phrase(1)[:RATE], played)
    assert likeness > 0.9
    assert abs(at - 0.5) < 0.005


def test_five_hours_play_before_they_are_decoded_and_stay_on_disk(tmp_path):
    rate, path = 4000, tmp_path / "a.wav"
    minute = (8000 * np.sin(np.arange(60 * rate))).astype(np.int16)
    with soundfile.SoundFile(path, "w", rate, 1) as file:
        for _ in range(300):
            file.write(minute)
    tracemalloc.start()
    try:
        with closing(Timeline(path)) as timeline:
            timeline.wait(1)
            assert timeline.read(0, rate).any()
            assert (timeline.duration, timeline.complete) == (5 * 3600, False)
            timeline.wait()
            assert timeline.read(timeline.frames - rate, rate).any()
        assert tracemalloc.get_traced_memory()[1] < path.stat().st_size / 3
    finally:
        tracemalloc.stop()
