"""Compressed audio and video, through FFmpeg."""

from collections.abc import Generator, Iterator
from contextlib import ExitStack
from pathlib import Path

import av
import numpy as np
from av.container import InputContainer

from cuescribe.arrays import Floats
from cuescribe.errors import CuescribeError, reason

_BLOCK_FRAMES = 1 << 16
_JITTER = 0.15  # seconds by which time stamps may stray before we believe that sound is missing
_LONGEST_GAP = 3600.0  # a larger jump is a new clock, not a gap


class _Unnamed:
    """A file without its name, so that FFmpeg judges it by content."""

    def __init__(self, path: Path, stack: ExitStack) -> None:
        file = stack.enter_context(path.open("rb"))
        self.read, self.tell, self._seek = file.read, file.tell, file.seek

    def seek(self, offset: int, whence: int) -> int:
        try:
            return self._seek(offset, whence)
        except OSError:  # damaged files point before their own start
            return -1


def open_media(
    path: Path, *, ignore_length: bool = False
) -> tuple[int, int, float, Generator[Floats, None, None], list[float]]:
    """The fields of a `Source` for the first sound track of `path`."""
    # No protocols: a playlist posing as a recording must not make FFmpeg open files or the network.
    options = {"protocol_whitelist": "none", "ignore_length": str(int(ignore_length))}
    with ExitStack() as stack:
        try:
            container = av.open(
                _Unnamed(path, stack), "r", options=options, metadata_errors="ignore"
            )
        except av.FFmpegError as error:
            raise CuescribeError(
                f"{path.name} is not a recording in a known format, or is damaged ({reason(error)})."
            ) from error
        stack.callback(container.close)
        if not container.streams.audio:
            kind = "a video without sound" if container.streams.video else "not a recording"
            raise CuescribeError(f"{path.name} is {kind}: it has no audio track.")
        stream = container.streams.best("audio") or container.streams.audio[0]
        damage: list[float] = []
        frames = _frames(container, stream.index)
        first = next((frame for frame in frames if frame is not None), None)
        if first is None:
            raise CuescribeError(f"{path.name} holds no sound that can be decoded.")
        # Times count from the start of the picture, where there is one, as subtitles do.
        origin = (container.start_time or 0) / av.time_base
        keep_open = stack.pop_all()

    def blocks() -> Generator[Floats, None, None]:
        with keep_open:
            track = _Track(first, origin)
            yield from track.add(first)
            for frame in frames:
                if frame is not None:
                    yield from track.add(frame)
                elif not damage or track.seconds - damage[-1] > 1:
                    damage.append(track.seconds)
            yield from track.flush()
            # Tags and padding at the very end are no loss.
            damage[:] = [time for time in damage if time < track.seconds - _JITTER]

    seconds = (container.duration or 0) / av.time_base
    return first.sample_rate, first.layout.nb_channels, seconds, blocks(), damage


def _frames(container: InputContainer, index: int) -> Iterator[av.AudioFrame | None]:
    """Every frame of a track, with None wherever something could not be read."""
    try:
        for packet in container.demux(container.streams[index]):
            try:
                yield from (frame for frame in packet.decode() if isinstance(frame, av.AudioFrame))
            except av.FFmpegError:
                yield None
    except av.FFmpegError:
        yield None


class _Track:
    """Lays frames on one timeline at one rate, with silence where the time stamps show a gap."""

    def __init__(self, first: av.AudioFrame, origin: float) -> None:
        self.seconds = 0.0
        self._origin = origin
        self._rate, self._layout = first.sample_rate, first.layout
        self._form: tuple[int, int, str] | None = None
        self._resampler: av.AudioResampler | None = None

    def add(self, frame: av.AudioFrame) -> Iterator[Floats]:
        gap = 0.0 if frame.pts is None else frame.time - self._origin - self.seconds
        form = frame.sample_rate, frame.layout.nb_channels, frame.format.name
        if form != self._form or gap > _JITTER:  # joined files may change form halfway
            yield from self.flush()
            self._form = form
        if _JITTER < gap < _LONGEST_GAP:
            for left in range(round(gap * self._rate), 0, -_BLOCK_FRAMES):
                yield np.zeros((min(left, _BLOCK_FRAMES), self._layout.nb_channels), np.float32)
            self.seconds += gap
        elif abs(gap) > _JITTER:
            self._origin += gap
        self.seconds += frame.samples / frame.sample_rate
        frame.pts = None
        if self._resampler is None:
            self._resampler = av.AudioResampler("flt", self._layout, self._rate, _BLOCK_FRAMES)
        yield from self._arrays(self._resampler.resample(frame))

    def flush(self) -> Iterator[Floats]:
        if self._resampler is not None:
            yield from self._arrays(self._resampler.resample(None))
            self._resampler = None

    def _arrays(self, frames: list[av.AudioFrame]) -> Iterator[Floats]:
        for frame in frames:
            yield np.asarray(frame.to_ndarray(), np.float32).reshape(frame.samples, -1)
