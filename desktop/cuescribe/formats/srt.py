"""SubRip subtitles."""

import re
from collections.abc import Callable

from cuescribe.formats.subtitles import subtitles
from cuescribe.transcript.segment import Segment, Transcript
from cuescribe.transcript.times import clock

_TIME = r"(?:(\d{1,4}):)?(\d{1,2}):(\d{1,2})(?:[,.](\d{1,3})\d*)?"
_TIMING = re.compile(rf"{_TIME}\s*-+>\s*{_TIME}(?!\S)")
_BROKEN_TIMING = re.compile(r"\d.{0,20}-->|-->\s*\d|\d+:\d\d:\d\d[,.]\d+\W+\d+:\d\d")
_MARKUP = re.compile(r"</?(?:[biu]|s|font)\b[^<>]{0,200}>|\{\\[^{}]{0,200}\}", re.IGNORECASE)
# SubRip has no escapes. An invisible word joiner keeps players from taking text for markup.
_JOINER = "\u2060"
_LOOKS_LIKE_MARKUP = re.compile(r"<(?=[/a-zA-Z])|\{(?=\\)|-(?=>)")


def write(transcript: Transcript) -> str:
    entries = []
    for number, subtitle in enumerate(subtitles(transcript.segments), start=1):
        text = f"{subtitle.speaker}: {subtitle.text}" if subtitle.speaker else subtitle.text
        text = _LOOKS_LIKE_MARKUP.sub(rf"\g<0>{_JOINER}", text)
        lines = [line for line in text.splitlines() if line.strip()]  # a blank one would end it
        timing = f"{_stamp(subtitle.start)} --> {_stamp(subtitle.end)}"
        entries.append("\n".join([str(number), timing, *lines, ""]))
    return "\n".join(entries)


def _stamp(seconds: float) -> str:
    whole, milliseconds = divmod(round(seconds * 1000), 1000)
    return f"{clock(whole)},{milliseconds:03}"


def looks_like(text: str) -> bool:
    return any(_TIMING.match(line.strip()) for line in text[:2000].split("\n"))


def read(text: str, warn: Callable[[str], None]) -> Transcript:
    """Entries are found by their times, so numbers and blank lines may be missing."""
    lines = [line.strip() for line in text.split("\n")]
    timings = [i for i, line in enumerate(lines) if _TIMING.match(line) or _is_broken(lines, i)]
    numbered = bool(timings) and any(line.isdigit() for line in lines[: timings[0]])
    segments = []
    for at, stop in zip(timings, [*timings[1:], len(lines)], strict=False):
        body = [line for line in lines[at + 1 : stop] if line]
        if (
            stop < len(lines)
            and body
            and body[-1].isdigit()
            and (numbered or (lines[stop - 1] and len(body) > 1))
        ):
            del body[-1]  # the next entry's number
        if timing := _TIMING.match(lines[at]):
            start, end = _seconds(*timing.groups("0")[:4]), _seconds(*timing.groups("0")[4:])
            words = _MARKUP.sub("", "\n".join(body)).replace(_JOINER, "").strip()
            segments.append(Segment(start, max(start, end), words, edited=True))
        else:
            warn(
                f"line {at + 1} has no readable times (“{lines[at][:60]}”), so that subtitle is left out"
            )
    return Transcript(tuple(segments))


def _is_broken(lines: list[str], index: int) -> bool:
    """Whether a line is where times should be, and looks like an attempt at them."""
    before = lines[index - 1] if index else ""
    return (not before or before.isdigit()) and bool(_BROKEN_TIMING.match(lines[index]))


def _seconds(hours: str, minutes: str, seconds: str, fraction: str) -> float:
    return round(int(hours) * 3600 + int(minutes) * 60 + float(f"{seconds}.{fraction}"), 3)
