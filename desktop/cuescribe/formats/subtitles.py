"""Cuts segments into subtitles that can be read in the time they are shown."""

import math
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace

from cuescribe.text.words import ends_sentence, word_spans
from cuescribe.transcript.segment import Segment

_LINE = 42  # columns; a Japanese character takes two
_LONGEST = 7.0  # seconds
_READING_PACE = 15  # columns a second, for text whose end is not known


def subtitles(segments: Sequence[Segment]) -> Iterator[Segment]:
    """Only segments with word times are cut: the others are somebody's subtitles already."""
    for segment in segments:
        if segment.words:
            yield from (replace(part, text=_wrapped(part.text)) for part in _cut(segment))
        elif segment.end > segment.start:
            yield segment
        else:
            yield replace(
                segment, end=segment.start + max(1, _columns(segment.text) / _READING_PACE)
            )


def _columns(text: str) -> int:
    return sum(1 + (unicodedata.east_asian_width(character) in "WF") for character in text)


def _break_bonus(text: str, offset: int) -> float:
    """How good a place `offset` is to break the text."""
    before = text[max(0, offset - 8) : offset].rstrip()
    particle = "\u3041" <= text[offset] <= "\u3096"  # hiragana mostly clings to the word before
    return (
        1.0 * ends_sentence(before) + 0.5 * before.endswith((",", ";", ":", "、")) - 0.5 * particle
    )


def _cut(segment: Segment) -> Iterator[Segment]:
    words, text = segment.words, segment.text
    first = 0
    while first < len(words):
        begin = words[first].at if first else 0

        def load(stop: int, begin: int = begin, start: float = words[first].start) -> float:
            columns = _columns(text[begin : words[stop - 1].to])
            return max(columns / (2 * _LINE - 6), (words[stop - 1].end - start) / _LONGEST)

        stop = first + 1
        while stop < len(words) and load(stop + 1) <= 1:
            stop += 1
        if stop < len(words):
            # Aim for equal parts near the end, so that no single word is left over.
            rest = load(min(len(words), 2 * stop - first + 1))
            aim = rest / math.ceil(rest) if rest < 2 else 1.0
            stop = max(
                range(first + 1, stop + 1),
                key=lambda at: (
                    _break_bonus(text, words[at].at) * 0.6
                    + min(1.0, words[at].start - words[at - 1].end) * 0.6
                    - abs(load(at) - aim)
                ),
            )
        last = stop == len(words)
        start = words[first].start if first else segment.start
        end = segment.end if last else min(words[stop].start, words[stop - 1].end + 0.5)
        part = text[begin : len(text) if last else words[stop].at].strip()
        yield Segment(start, max(end, start + 0.001), part, "" if first else segment.speaker)
        first = stop


def _wrapped(text: str) -> str:
    breaks = [start for start, _ in word_spans(text)[1:]]
    if "\n" in text or _columns(text) <= _LINE or not breaks:
        return text
    at = min(
        breaks,
        key=lambda at: (
            max(_columns(text[:at].rstrip()), _columns(text[at:]), _LINE - 8) * 1.0
            + abs(2 * at - len(text)) * 0.05
            - _break_bonus(text, at) * 3
        ),
    )
    return f"{text[:at].rstrip()}\n{text[at:]}"
