"""Plain text: a paragraph for each segment, as `[00:12:05] Speaker: text`."""

import re
from collections import Counter
from collections.abc import Callable

from cuescribe.transcript.segment import Segment, Transcript
from cuescribe.transcript.times import clock

_STAMP = re.compile(r"\s*\[(?:(\d{1,3}):)?(\d{1,2}):(\d\d(?:[.,]\d+)?)\]\s*")
# A name is short and has no sentence punctuation; "Note that: ..." with many words is not one.
_SPEAKER = re.compile(
    r"((?:[^\s:：,!?。、\[\]]+[ \u3000]){0,3}[^\s:：,!?。、\[\]]+)(?::\s+|:$|：(?!\d))"
)


def write(transcript: Transcript) -> str:
    paragraphs = [
        f"[{clock(segment.start)}] {f'{segment.speaker}: ' if segment.speaker else ''}{segment.text}\n"
        for segment in transcript.segments
    ]
    return "\n".join(paragraphs)


def _is_name(label: str) -> bool:
    """ "The answer is: no" has no speaker."""
    return not label.split()[-1][0].islower() or " " not in label


def read(text: str, warn: Callable[[str], None]) -> Transcript:
    """A time stamp begins a segment. In text without any, every line does."""
    lines = [line.strip() for line in text.split("\n") if line.strip()]
    stamped = any(_STAMP.match(line) for line in lines)
    labels = Counter(m[1] for line in lines if (m := _SPEAKER.match(_STAMP.sub("", line, count=1))))
    entries: list[tuple[float, str, list[str]]] = []
    for line in lines:
        stamp = _STAMP.match(line)
        if entries and stamped and not stamp:
            entries[-1][2].append(line)
            continue
        start, rest = 0.0, line
        if stamp:
            hours, minutes, seconds = (float(part.replace(",", ".")) for part in stamp.groups("0"))
            start, rest = hours * 3600 + minutes * 60 + seconds, line[stamp.end() :]
        named = _SPEAKER.match(rest)
        if named and not (_is_name(named[1]) or labels[named[1]] > 1):
            named = None
        entries.append((start, named[1] if named else "", [rest[named.end() :] if named else rest]))
    ends = [*(start for start, _, _ in entries[1:]), 0.0]
    return Transcript(
        tuple(
            Segment(start, max(start, end), "\n".join(lines).strip(), speaker, edited=True)
            for (start, speaker, lines), end in zip(entries, ends, strict=False)
        )
    )
