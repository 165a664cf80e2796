"""Windows, macOS and Linux without a sound server, through PortAudio."""

import queue
import sys
import threading
import time
from collections.abc import Callable
from typing import Any

import numpy as np
import sounddevice
import soxr

from cuescribe.arrays import Floats
from cuescribe.audio.devices import LATENCY, Device, DeviceError

_NAP = 0.004  # seconds between looks for room in the device
_PATIENCE = 3.0  # seconds; on macOS, a stream whose device has gone just stands still

_lock = threading.RLock()
_streams: set[object] = set()


class PortAudio:
    def devices(self, *, microphones: bool) -> list[Device]:
        with _lock:
            # PortAudio sees what was plugged in only when it starts, and that ends all streams.
            if not _streams:
                sounddevice._terminate()
                sounddevice._initialize()
            default = sounddevice.default.device[0 if microphones else 1]
            return [
                Device(name, name, default=facts["index"] == default)
                for name, facts in _described("input" if microphones else "output").items()
            ]

    def play(self, device: Device, rate: int, *, as_default: bool) -> "_Playing":
        return _Playing(device, rate)

    def capture(self, device: Device, rate: int) -> "_Capturing":
        return _Capturing(device, rate)


def _described(kind: str) -> dict[str, dict[str, Any]]:
    """By name. Windows lists each device once for every interface; the usual one will do."""
    found = [
        facts
        for facts in sounddevice.query_devices()
        if facts[f"max_{kind}_channels"] and facts["hostapi"] == sounddevice.default.hostapi
    ]
    # There, the first is the "Sound Mapper", which would carry on through the loudspeaker.
    return {facts["name"]: facts for facts in found[sys.platform == "win32" :]}


class _Stream:
    def __init__(self, device: Device, kind: str, rate: int, channels: int, **options: Any) -> None:
        with _lock:
            try:
                facts = _described(kind)[device.name]
                self._channels = min(channels, facts[f"max_{kind}_channels"])
                options |= {"device": facts["index"], "channels": self._channels}
                make = sounddevice.InputStream if kind == "input" else sounddevice.OutputStream
                self._resample: Callable[[Floats], Floats] = lambda block: block
                try:
                    self._stream = make(rate, latency=LATENCY, **options)
                except sounddevice.PortAudioError:
                    own = facts["default_samplerate"]
                    rates = (own, rate) if kind == "input" else (rate, own)
                    self._resample = soxr.ResampleStream(*rates, self._channels).resample_chunk
                    self._stream = make(own, latency=LATENCY, **options)
                self._stream.start()
            except (sounddevice.PortAudioError, KeyError) as error:
                raise DeviceError from error
            _streams.add(self)
        self.latency: float = self._stream.latency

    def close(self) -> None:
        with _lock:
            self._stream.close(ignore_errors=True)
            _streams.discard(self)


class _Playing(_Stream):
    def __init__(self, device: Device, rate: int) -> None:
        super().__init__(device, "output", rate, 2)

    def write(self, block: Floats) -> bool:
        if self._channels == 1:
            block = block.mean(axis=1, keepdims=True)
        block = self._resample(np.ascontiguousarray(block, np.float32))
        ran_dry, naps = False, 0
        try:
            # Only what fits: a write that waits for a device that has gone may never return.
            while len(block):
                if room := self._stream.write_available:
                    ran_dry |= bool(self._stream.write(block[:room]))
                    block, naps = block[room:], 0
                elif (naps := naps + 1) * _NAP > _PATIENCE:
                    raise DeviceError
                else:
                    time.sleep(_NAP)
        except sounddevice.PortAudioError as error:
            raise DeviceError from error
        return ran_dry


class _Capturing(_Stream):
    def __init__(self, device: Device, rate: int) -> None:
        # Queued as it comes, so that none is lost while the reader waits for the disk.
        self._blocks: queue.SimpleQueue[Floats] = queue.SimpleQueue()
        super().__init__(
            device, "input", rate, 1, callback=lambda block, *_: self._blocks.put(block.copy())
        )

    def read(self) -> Floats:
        try:
            blocks = [self._blocks.get(timeout=_PATIENCE)]
        except queue.Empty:
            raise DeviceError from None
        blocks += [self._blocks.get() for _ in range(self._blocks.qsize())]
        return self._resample(np.concatenate(blocks))[:, 0]
