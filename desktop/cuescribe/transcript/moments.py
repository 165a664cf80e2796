"""When a place in a segment's text is spoken."""

from bisect import bisect_right

from cuescribe.transcript.segment import Segment


def moment_of(segment: Segment, offset: int) -> float:
    """The start of the word there, or of the last word before it whose time is known."""
    index = bisect_right(segment.words, offset, key=lambda word: word.at)
    return segment.words[index - 1].start if index else segment.start
