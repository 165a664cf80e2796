"""Stands in for a recording that cannot be found, so that its transcript can still be edited."""

from pathlib import Path

from cuescribe.audio.decoding import Blocks, Source
from cuescribe.audio.timeline import Timeline
from cuescribe.home import audio_cache_folder

_RATE = 16000


class AbsentTimeline(Timeline):
    """Has the recording's length and identity as its project knows them, but no sound."""

    def __init__(self, path: Path, seconds: float, fingerprint: str, file_bytes: int) -> None:
        super().__init__(path, Source(_RATE, 1, seconds, _no_blocks()))
        self.fingerprint, self.file_bytes = fingerprint, file_bytes

    @property
    def duration(self) -> float:
        return self._expected_seconds

    def close(self) -> None:
        """Nothing was opened."""

    def _attach(self, source: Source) -> None:
        self.live, self.complete = False, True
        self.folder = audio_cache_folder() / "absent"  # never made


def _no_blocks() -> Blocks:
    yield from ()
