"""Changes of text that a command makes, rather than the typist."""

from dataclasses import replace

from cuescribe.text.words import has_sound, word_spans
from cuescribe.transcript.segment import Segment, Word


def rewritten(segment: Segment, at: int, to: int, text: str) -> Segment:
    """Like `Segment.spliced`, but one word that takes the place of others takes their time too."""
    new = segment.spliced(at, to, text)
    if not new.text and not new.caption:  # its time is free again
        return replace(new, end=new.start)
    lost = [word for word in segment.words if word.at < to and word.to > at]
    if lost and has_sound(text):
        # What is left of a word, as when it only gets a capital, keeps that word's time.
        timed = lost[-1:] if has_sound(segment.text[to : lost[-1].to]) else lost
        first, last = min(at, lost[0].at), max(to, lost[-1].to) + len(text) - (to - at)
        free = not any(word.at < last and word.to > first for word in new.words)
        if free and len(word_spans(new.text[first:last])) == 1:
            word = Word(first, last, timed[0].start, timed[-1].end)
            return replace(new, words=tuple(sorted((*new.words, word), key=lambda word: word.at)))
    return new
