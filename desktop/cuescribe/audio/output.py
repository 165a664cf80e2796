"""The sound device."""

import sys
from typing import Any

import numpy as np

from cuescribe.arrays import Floats
from cuescribe.errors import CuescribeError

# Sound queued in the device. It rides out the moments in which another thread holds the GIL.
_LATENCY = 0.1


class Output:
    """The system's default device, taking stereo at the given rate."""

    def __init__(self, rate: int) -> None:
        self.underruns = 0
        self._resampler: Any = None
        try:
            known = "sounddevice" in sys.modules
            import sounddevice
        except OSError as error:
            raise CuescribeError(
                "There is no sound: the PortAudio library is not installed."
            ) from error
        self._failure = sounddevice.PortAudioError
        try:
            if known and sounddevice.default.device[1] < 0:
                # PortAudio notices a device that was plugged in only when it starts.
                sounddevice._terminate()
                sounddevice._initialize()
            device = sounddevice.query_devices(kind="output")
            self._channels = min(2, device["max_output_channels"])
            try:
                sounddevice.check_output_settings(channels=self._channels, samplerate=rate)
            except sounddevice.PortAudioError:
                import soxr

                self._resampler = soxr.ResampleStream(
                    rate, device["default_samplerate"], self._channels
                )
                rate = device["default_samplerate"]
            self._stream = sounddevice.OutputStream(rate, channels=self._channels, latency=_LATENCY)
            self._stream.start()
        except sounddevice.PortAudioError as error:
            raise CuescribeError("There is no sound device to play on.") from error
        self.latency: float = self._stream.latency

    def write(self, block: Floats) -> None:
        """Waits until the device has room."""
        if self._channels == 1:
            block = block.mean(axis=1, keepdims=True)
        if self._resampler:
            block = self._resampler.resample_chunk(block)
        try:
            self.underruns += bool(self._stream.write(np.ascontiguousarray(block, np.float32)))
        except self._failure as error:
            raise CuescribeError("The sound device stopped working, or was unplugged.") from error

    def close(self) -> None:
        self._stream.close(ignore_errors=True)
