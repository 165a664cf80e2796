"""The transcript being edited, with an undo history that holds the user's changes and no others."""

import time
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from cuescribe.transcript.segment import Segment, difference

_HISTORY = 2000  # steps
_TYPING_PAUSE = 2.0  # seconds without a key that end a step


class Place(NamedTuple):
    segment: int  # its index
    offset: int


@dataclass
class _Step:
    """Segments are named by id, so a step stays valid when draft text arrives around it."""

    before: Sequence[Segment]
    after: Sequence[Segment]
    offset_before: int | None = None  # of the cursor, in the first segment
    offset_after: int | None = None  # in the last
    typed: str | None = None  # for plain typing or deleting, which runs together
    when: float = 0.0


Watcher = Callable[[int, Sequence[Segment], Sequence[Segment]], None]  # index, removed, added


class Document:
    """Never empty, and in order of time."""

    def __init__(self, segments: Iterable[Segment] = ()) -> None:
        self.segments = list(segments) or [Segment(0.0, 0.0)]
        self.watchers: list[Watcher] = []
        self._done: list[_Step] = []
        self._undone: list[_Step] = []

    def index_of(self, segment_id: int) -> int | None:
        return next(
            (i for i, segment in enumerate(self.segments) if segment.id == segment_id), None
        )

    def index_at(self, seconds: float) -> int:
        """The last segment that starts by then."""
        return max(0, bisect_right(self.segments, seconds, key=lambda segment: segment.start) - 1)

    def speakers(self) -> list[str]:
        return list(dict.fromkeys(segment.speaker for segment in self.segments if segment.speaker))

    def retype(self, index: int, count: int, texts: Sequence[str], near: int | None = None) -> None:
        """`count` segments from `index` on now read `texts`. `near` is where the change began."""
        if len(texts) == count > 1:  # reported together, but each is its own change
            for at, text in enumerate(texts, start=index):
                self.retype(at, 1, [text])
            return
        old, text = self.segments[index : index + count], texts[0]
        if count == 1:
            first, last, typed = difference(old[0].text, text, near)
            if first == last and not typed and len(texts) == 1:
                return
            new = old[0].spliced(first, last, typed)
        else:
            whole = old[0].joined(old[-1], spaced=False)
            first, last, typed = difference(whole.text, text, near)
            new = whole.spliced(first, last, typed)
        if not new.text:  # its time is free again
            new = replace(new, end=new.start)
        single_key = count == len(texts) == 1 and len(typed) + last - first == 1
        # An input method can insert paragraphs, which have no time of their own yet.
        start = self._within_neighbours(index + count - 1, new.end, new.start)
        added = [
            new,
            *(Segment(start, start, more, new.speaker, edited=True) for more in texts[1:]),
        ]
        step = _Step(old, added, last if single_key else first, first + len(typed))
        step.typed, step.when = typed if single_key else None, time.monotonic()
        self.put(index, count, added)
        self._remember(step)

    def split(self, place: Place, seconds: float, speaker: str | None = None) -> Place:
        """Start a new segment at `place`, no earlier than this one and no later than the next."""
        old = self.segments[place.segment]
        head, tail = old.split(
            place.offset, self._within_neighbours(place.segment, seconds, old.start)
        )
        if speaker is not None:
            tail = replace(tail, speaker=speaker)
        self.put(place.segment, 1, [head, tail])
        self._remember(_Step([old], [head, tail], place.offset, 0))
        return Place(place.segment + 1, 0)

    def join(self, index: int) -> Place:
        """Join the segment at `index` to the one before."""
        first, second = self.segments[index - 1 : index + 1]
        new = replace(first.joined(second), edited=True)
        offset = len(new.text) - len(second.text)
        self.put(index - 1, 2, [new])
        self._remember(_Step([first, second], [new], len(first.text), offset))
        return Place(index - 1, offset)

    def set_start(self, index: int, seconds: float) -> None:
        old, start = self.segments[index], self._allowed_start(index, seconds)
        self.change([replace(old, start=start, end=max(start, old.end), edited=True)])

    def move_blank(self, index: int, seconds: float) -> None:
        """A segment without text follows the user to wherever they choose to listen."""
        earliest = self.segments[index - 1].end if index else 0.0
        if seconds >= earliest and self._allowed_start(index, seconds) == seconds:
            self.put(index, 1, [replace(self.segments[index], start=seconds, end=seconds)])

    def set_speaker(self, index: int, name: str) -> None:
        self.change([replace(self.segments[index], speaker=name, edited=True)])

    def rename_speaker(self, old: str, new: str) -> None:
        self.change([replace(s, speaker=new) for s in self.segments if s.speaker == old])

    def change(self, changed: Sequence[Segment]) -> None:
        """Replace segments by their new versions, as one step."""
        if changed:
            self._remember(_Step(self._exchange(changed, changed), changed))

    def undo(self) -> Place | None:
        """Undo one step; gives where the cursor belongs, or None to leave it."""
        if not self._done:
            return None
        step = self._done.pop()
        step.after, step.typed = self._exchange(step.after, step.before), None
        self._undone.append(step)
        return self._place(step.before[0], step.offset_before)

    def redo(self) -> Place | None:
        if not self._undone:
            return None
        step = self._undone.pop()
        step.before = self._exchange(step.before, step.after)
        self._done.append(step)
        return self._place(step.after[-1], step.offset_after)

    def touched(self) -> set[int]:
        """The ids of the segments that background work must leave as they are."""
        steps = (*self._done, *self._undone)
        ids = {segment.id for step in steps for segment in (*step.before, *step.after)}
        return ids | {segment.id for segment in self.segments if segment.edited}

    def put(self, index: int, count: int, new: Sequence[Segment]) -> None:
        """Replace `count` segments, outside the undo history."""
        old = self.segments[index : index + count]
        self.segments[index : index + count] = new
        for watcher in self.watchers:
            watcher(index, old, new)

    def _allowed_start(self, index: int, seconds: float) -> float:
        return self._within_neighbours(
            index, seconds, self.segments[index - 1].start if index else 0.0
        )

    def _within_neighbours(self, index: int, seconds: float, earliest: float) -> float:
        following = self.segments[index + 1 : index + 2]
        return min([max(seconds, earliest), *(segment.start for segment in following)])

    def _place(self, segment: Segment, offset: int | None) -> Place | None:
        index = self.index_of(segment.id)
        return None if index is None or offset is None else Place(index, offset)

    def _exchange(self, old: Sequence[Segment], new: Sequence[Segment]) -> list[Segment]:
        """Put `new` for `old`, and give the versions of `old` that were in the document."""
        indexes = {segment.id: index for index, segment in enumerate(self.segments)}
        current = [self.segments[indexes[segment.id]] for segment in old]
        wanted = {segment.id: segment for segment in new}
        for segment in reversed(current):
            replacement = [wanted.pop(segment.id)] if segment.id in wanted else []
            self._settle(indexes[segment.id], 1, replacement)
        after = self.index_of(new[0].id) or 0
        for segment in wanted.values():  # those of a split, or of a deletion undone
            after = self._settle(after + 1, 0, [segment])
        return current

    def _settle(self, index: int, count: int, new: list[Segment]) -> int:
        """Like `put`, but past any draft that has arrived where the segment used to be."""
        rest = self.segments[:index] + self.segments[index + count :]
        target = index
        while new and target < len(rest) and rest[target].start < new[0].start:
            target += 1
        while new and target > 0 and rest[target - 1].start > new[0].start:
            target -= 1
        if target != index and count:
            self.put(index, count, [])
            count = 0
        self.put(target, count, new)
        return target

    def _remember(self, step: _Step) -> None:
        last = self._done[-1] if self._done and not self._undone else None
        self._undone.clear()
        if last and _runs_on(last, step):
            last.after, last.offset_after = step.after, step.offset_after
            last.typed, last.when = step.typed, step.when
        else:
            self._done = [*self._done[1 - _HISTORY :], step]


def _runs_on(last: _Step, step: _Step) -> bool:
    """Typing is undone a word at a time, and a run of deleting at once."""
    if last.typed is None or step.typed is None or bool(last.typed) != bool(step.typed):
        return False
    new_word = last.typed.isspace() and not step.typed.isspace()
    return (
        last.after[0].id == step.before[0].id
        and last.offset_after in (step.offset_before, step.offset_after)
        and step.when - last.when < _TYPING_PAUSE
        and not new_word
    )
