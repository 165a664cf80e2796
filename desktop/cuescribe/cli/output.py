"""Where a command's transcript goes."""

import sys
from pathlib import Path

from cuescribe.formats import plain
from cuescribe.formats.transcripts import without_blanks, write_transcript
from cuescribe.transcript.segment import Transcript


def emit(transcript: Transcript, output: Path | None) -> None:
    if output:
        write_transcript(transcript, output)
    else:
        sys.stdout.write(plain.write(without_blanks(transcript)))
        sys.stdout.flush()
