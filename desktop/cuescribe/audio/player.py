"""Playback. Every method returns at once; a thread of its own feeds the device."""

import threading
import time

import numpy as np

from cuescribe.audio.output import Output
from cuescribe.audio.stretch import Stretcher
from cuescribe.audio.timeline import Timeline
from cuescribe.errors import CuescribeError, reason

SLOWEST, FASTEST = 0.5, 2.0
_BLOCK_SECONDS = 0.02
_FADE_SECONDS = 0.003  # takes the click out of a jump
_IDLE_SECONDS = 60.0  # the device stays open this long after a pause, so that Return is instant
_QUIET_PEAK = 0.3  # a recording that never gets this loud is raised to it
_MOST_GAIN = 300.0


class Player:
    def __init__(self, timeline: Timeline) -> None:
        self.volume = 1.0
        self.playing = False
        self.error: CuescribeError | None = None  # why there is no sound
        self.output: Output | None = None
        self._timeline = timeline
        self._speed = 1.0
        self._from = 0.0  # where the latest jump went
        self._jumps = 0
        self._written: tuple[float, float] | None = None  # up to which time, and when
        self._closed = False
        self._changed = threading.Condition()
        self._thread = threading.Thread(target=self._run, name="playback", daemon=True)
        self._thread.start()

    @property
    def position(self) -> float:
        """The time in the recording that is being heard."""
        written, output = self._written, self.output
        if written is None or output is None:
            return self._from
        queued = max(0.0, output.latency - (time.monotonic() - written[1]))
        return max(self._from, written[0] - queued * self._speed)

    @property
    def speed(self) -> float:
        return self._speed

    @speed.setter
    def speed(self, speed: float) -> None:
        with self._changed:
            self._speed = min(FASTEST, max(SLOWEST, round(speed, 2)))
            # What is queued will still be heard, so carry on behind it.
            self.seek(self._written[0] if self._written else self._from)

    def seek(self, seconds: float) -> None:
        timeline = self._timeline
        with self._changed:
            self._from = max(0.0, min(seconds, timeline.duration) if timeline.complete else seconds)
            self._written = None
            self._jumps += 1

    def play(self, seconds: float | None = None) -> None:
        with self._changed:
            if seconds is not None:
                self.seek(seconds)
            self.playing, self.error = True, None
            self._changed.notify_all()

    def pause(self) -> None:
        with self._changed:
            self.playing = False
            self.seek(self.position)

    def close(self) -> None:
        with self._changed:
            self._closed = True
            self._changed.notify_all()
        self._thread.join(2)  # a device that hangs must not keep the program from ending

    def _run(self) -> None:
        # The first round opens the device before it is needed, which also shows if there is none.
        while not self._closed:
            try:
                self.output = Output(self._timeline.rate)
                self._feed(self.output)
            except Exception as error:
                known = isinstance(error, CuescribeError)
                self.pause()
                self.error = CuescribeError(
                    str(error) if known else f"Playback failed: {reason(error)}."
                )
            if self.output:
                self.output.close()
            with self._changed:
                self.output = None
                self._changed.wait_for(lambda: self.playing or self._closed)

    def _feed(self, output: Output) -> None:
        timeline = self._timeline
        count = round(_BLOCK_SECONDS * timeline.rate)
        fade = np.minimum(1, np.arange(count) / (_FADE_SECONDS * timeline.rate))[:, None]
        stretcher, jumps, active = None, -1, time.monotonic()
        while not self._closed and (self.playing or time.monotonic() - active < _IDLE_SECONDS):
            block = np.zeros((count, 2), np.float32)
            with self._changed:
                playing, jumped, start = self.playing, jumps != self._jumps, self._from
                jumps = self._jumps if playing else jumps
            if playing:
                if jumped or stretcher is None:
                    stretcher = Stretcher(timeline, start, self._speed)
                sound = stretcher.take(count)
                gain = min(_MOST_GAIN, max(1.0, _QUIET_PEAK / max(timeline.peaks.loudest, 1e-9)))
                block[: len(sound)] = sound * (
                    gain * self.volume**2
                )  # squared: even steps to the ear
                if jumped:
                    block *= fade
            output.write(block.clip(-1, 1))
            with self._changed:
                if playing and stretcher and jumps == self._jumps:
                    active = time.monotonic()
                    self._written = stretcher.seconds, active
                    if stretcher.ended:
                        self.playing = False
                        self.seek(timeline.duration)
