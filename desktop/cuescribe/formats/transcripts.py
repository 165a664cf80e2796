"""Reads and writes transcripts in whichever format a file has or asks for."""

import tempfile
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from cuescribe.errors import CuescribeError, reason
from cuescribe.files import size_in_words, write_atomically
from cuescribe.formats import json_format, plain, rttm, srt
from cuescribe.formats.options import Options, Warn
from cuescribe.text.encodings import decode_text
from cuescribe.transcript.segment import Segment, Transcript

MAX_BYTES = 200_000_000  # two days of speech take 50 MB as JSON


@dataclass(frozen=True)
class Format:
    name: str
    write: Callable[[Transcript], str]
    read: Callable[[str, Warn], Transcript]
    looks_like: Callable[[str], bool] = lambda text: False


FORMATS = {
    ".txt": Format("Text", plain.write, plain.read),
    ".srt": Format("SubRip subtitles", srt.write, srt.read, srt.looks_like),
    ".json": Format(
        "JSON with word times", json_format.write, json_format.read, json_format.looks_like
    ),
    ".rttm": Format("Speaker turns (RTTM)", rttm.write, rttm.read, rttm.looks_like),
}


def format_of(path: Path) -> Format:
    if (found := FORMATS.get(path.suffix.lower())) is None:
        raise CuescribeError(
            f"The name {path.name} gives no known format. End it in {', '.join(FORMATS)}."
        )
    return found


def check_output(path: Path, inputs: Iterable[Path]) -> None:
    """Refuse, before any long work, an output that cannot be written or would destroy an input."""
    try:
        if not path.absolute().parent.is_dir():
            raise CuescribeError(f"Cannot write {path}: its folder does not exist.")
        if path.is_dir():
            raise CuescribeError(f"Cannot write {path}: it is a folder.")
        if path.exists() and any(other.exists() and path.samefile(other) for other in inputs):
            raise CuescribeError(
                f"Writing {path} would replace the file being read. Choose another name."
            )
        tempfile.TemporaryFile(dir=path.resolve().parent).close()
    except OSError as error:
        raise CuescribeError(f"Cannot write {path}: {reason(error)}.") from error


def without_blanks(transcript: Transcript) -> Transcript:
    """A turn whose words are not known, as in RTTM, is not blank."""
    kept = (s for s in transcript.segments if s.text.strip() or (s.speaker and s.end > s.start))
    return replace(transcript, segments=tuple(kept))


def write_transcript(transcript: Transcript, path: Path, options: Options | None = None) -> None:
    text = format_of(path).write(
        without_blanks(replace(transcript, name=transcript.name or path.stem))
    )
    try:
        write_atomically(path, text.encode(errors="replace"))
    except OSError as error:
        raise CuescribeError(f"Cannot write {path}: {reason(error)}.") from error


def read_transcript(path: Path, warn: Warn, encoding: str | None = None) -> Transcript:
    """The content decides the format where it can; `warn` hears of each entry that is left out."""
    try:
        if (size := path.stat().st_size) > MAX_BYTES:
            limit = size_in_words(MAX_BYTES)
            raise CuescribeError(
                f"{path.name} is {size_in_words(size)}; a transcript may be {limit}."
            )
        text = decode_text(path.read_bytes(), path.name, encoding)
    except OSError as error:
        raise CuescribeError(f"Cannot read {path}: {reason(error)}.") from error
    if not text.strip():
        raise CuescribeError(f"{path.name} is empty.")
    if text.lstrip().startswith("WEBVTT"):  # so like SubRip that it would be misread as that
        raise CuescribeError(f"{path.name} is WebVTT, which Cuescribe cannot read. Save it as SRT.")
    recognised = [known for known in FORMATS.values() if known.looks_like(text)]
    found = recognised[-1] if recognised else format_of(path)
    problems: list[str] = []
    try:
        transcript = found.read(text, problems.append)
    except ValueError as error:
        raise CuescribeError(f"{path.name} is not a transcript: {error}.") from error
    if not transcript.segments and (problems or not recognised):
        cause = problems[0] if problems else f"it has nothing in the form of {found.name}"
        raise CuescribeError(f"{path.name} is not a transcript: {cause}.")
    for problem in problems:
        warn(f"{path.name}: {problem}.")
    return transcript


def read_lines(path: Path, warn: Warn, encoding: str | None = None) -> list[Segment]:
    """A script: a segment for each line or paragraph that is not blank, or for each subtitle."""
    return list(read_transcript(path, warn, encoding).segments)
