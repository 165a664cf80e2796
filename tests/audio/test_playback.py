import os
import subprocess
import sys
from contextlib import closing

import numpy as np
import pytest

from cuescribe.audio.player import Player
from cuescribe.audio.stretch import Stretcher
from tests.devices import ONLY_PULSE, locate, recording_output, wait_until
from tests.support import ENGLISH, RATE, decoded, speech, wav


def test_seeking_is_sample_exact(tmp_path):
    samples = np.random.default_rng(0).integers(-1000, 1000, 5 * 44100) / 2048
    with decoded(wav(tmp_path / "a.wav", samples, rate=44100)) as timeline:
        for first in (0, 1, 44099, 123457):
            played = Stretcher(timeline, first / 44100, 1.0).take(5000)
            assert np.array_equal(played[:, 0], samples[first : first + 5000])


@pytest.mark.parametrize("speed", [0.5, 0.8, 1.5, 2.0])
def test_speed_keeps_the_pitch(tmp_path, speed):
    tone = 0.5 * np.sin(2 * np.pi * 440 * np.arange(4 * RATE) / RATE)
    with decoded(wav(tmp_path / "a.wav", tone)) as timeline:
        stretcher = Stretcher(timeline, 1.0, speed)
        played = stretcher.take(20 * RATE)[:, 0]
    assert len(played) / RATE == pytest.approx(3 / speed, rel=0.03)
    assert np.abs(np.fft.rfft(played)).argmax() * RATE / len(played) == pytest.approx(440, abs=3)
    assert stretcher.ended
    assert stretcher.seconds == pytest.approx(4, abs=0.1)


def test_the_device_plays_from_the_seek_and_stops_at_the_end(speaker):
    with (
        decoded(ENGLISH) as timeline,
        closing(Player(timeline)) as player,
        recording_output() as tape,
    ):
        levels = []
        for volume in (1.0, 0.5):
            player.volume, begun = volume, tape.now
            player.play(6.4)
            output = tape.between(begun, begun + 3)
            player.pause()
            at, likeness = locate(speech()[int(6.4 * RATE) : int(7.4 * RATE)], output)
            assert likeness > 0.8
            levels.append(output[int(at * RATE) :][:RATE].std())
        assert levels[1] == pytest.approx(levels[0] / 4, rel=0.2)
        assert 7.4 < player.position < 11
        player.play(timeline.duration - 0.3)
        wait_until(lambda: not player.playing)
        assert player.position == timeline.duration


@pytest.mark.skipif(sys.platform != "linux", reason="takes the devices away through ALSA")
def test_no_sound_device_is_said(tmp_path):
    (tmp_path / "alsa.conf").write_text(ONLY_PULSE)
    script = f"""
import time, pathlib
from cuescribe.audio.player import Player, Timeline
player = Player(Timeline(pathlib.Path({str(ENGLISH)!r})))
player.play()
while not player.error: time.sleep(0.01)
print(player.error, player.playing)
"""
    nothing = {
        "ALSA_CONFIG_PATH": str(tmp_path / "alsa.conf"),
        "PULSE_SERVER": f"unix:{tmp_path}/no",
    }
    output = subprocess.check_output(
        [sys.executable, "-c", script], env=os.environ | nothing, text=True
    )
    assert output == "There is no sound device to play on. False\n"
