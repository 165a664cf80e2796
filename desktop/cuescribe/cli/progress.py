"""Progress on standard error: one changing line in a terminal, a line now and then in a log."""

import sys

from cuescribe.transcript.times import time_left


class ProgressLine:
    def __init__(self, prefix: str = "") -> None:
        self._prefix = prefix
        self._live = sys.stderr.isatty()
        self._shown: object = None
        self._width = 0

    def show(self, stage: str, share: float, seconds_left: float | None = None) -> None:
        text = f"{self._prefix}{stage}"
        text += f" {share:.0%}" if share else ""
        text += f", {time_left(seconds_left)}" if seconds_left else ""
        state = text if self._live else (stage, int(share * 10))
        if state != self._shown:
            line = f"\r{text:{self._width}}" if self._live else f"{text}\n"
            print(line, end="", file=sys.stderr, flush=True)
            self._shown, self._width = state, len(text)

    def clear(self) -> None:
        if self._live and self._width:
            print(f"\r{'':{self._width}}\r", end="", file=sys.stderr, flush=True)


def warn(message: str) -> None:
    print(f"cuescribe: {message}", file=sys.stderr)
