"""Adding and removing decks, and pinning slides to times."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from itertools import count, groupby

from cuescribe.transcript.slides import Slide, SlideMark

Moves = Mapping[int, int]  # from a slide's old index to its new one, for those that remain

_SAME_MOMENT = 0.5  # seconds
_SECOND_TRY = 60.0  # seconds within which pinning a slide again corrects its pin


def with_deck(slides: Sequence[Slide], deck: Sequence[Slide]) -> tuple[tuple[Slide, ...], Moves]:
    """A revised deck takes the place of its old version; any other comes last.

    The name alone does not tell, as every week's folder may have its "slides.pdf".
    """
    name, texts = deck[0].deck, {slide.all_text for slide in deck}
    for old_name in dict.fromkeys(slide.deck for slide in slides):
        own = [index for index, slide in enumerate(slides) if slide.deck == old_name]
        worded = [text for index in own if (text := slides[index].all_text)]
        kept = sum(text in texts for text in worded)
        if old_name.startswith(name) and 2 * kept > len(worded):
            first, last = own[0], own[-1] + 1
            moves = {index: index for index in range(first)}
            moves |= {first + a: first + b for a, b in _revised(slides[first:last], deck).items()}
            moves |= {index: index + len(deck) - len(own) for index in range(last, len(slides))}
            return (*slides[:first], *_named(deck, old_name), *slides[last:]), moves
    taken = {slide.deck for slide in slides}
    names = (name if number == 1 else f"{name} ({number})" for number in count(1))
    free = next(name for name in names if name not in taken)
    return (*slides, *_named(deck, free)), {index: index for index in range(len(slides))}


def without_deck(slides: Sequence[Slide], name: str) -> tuple[tuple[Slide, ...], Moves]:
    kept = [index for index, slide in enumerate(slides) if slide.deck != name]
    return tuple(slides[index] for index in kept), {old: new for new, old in enumerate(kept)}


def moved(marks: Iterable[SlideMark], moves: Moves) -> list[SlideMark]:
    return [SlideMark(time, moves[slide]) for time, slide in marks if slide in moves]


def with_pin(pins: Iterable[SlideMark], new: SlideMark) -> list[SlideMark]:
    """A slide keeps its other pins, since speakers go back, unless this one seems to correct one."""
    others = [pin for pin in pins if abs(pin.time - new.time) > _SAME_MOMENT]
    before = [pin for pin in others if pin.time < new.time][-1:]
    after = [pin for pin in others if pin.time > new.time][:1]
    corrected = [
        pin
        for pin in (*before, *after)
        if pin.slide == new.slide and abs(pin.time - new.time) < _SECOND_TRY
    ]
    return sorted([new, *(pin for pin in others if pin not in corrected)])


def changes(found: Iterable[SlideMark], pins: Iterable[SlideMark], slides: int) -> list[SlideMark]:
    """Where the slide changes. The pins count at once, before the found marks have caught up."""
    pinned = set(pins)
    marks = sorted(dict([*found, *pinned]).items())
    runs = groupby((SlideMark(*m) for m in marks if 0 <= m[1] < slides), lambda mark: mark.slide)
    return [min(run, key=lambda mark: (mark not in pinned, mark.time)) for _, run in runs]


def _named(deck: Iterable[Slide], name: str) -> list[Slide]:
    return [replace(slide, deck=name) for slide in deck]


def _revised(old: Sequence[Slide], new: Sequence[Slide]) -> dict[int, int]:
    """Slides are known by their text or, where that was rewritten, by their place."""
    before, after = ([slide.all_text for slide in deck] for deck in (old, new))
    moves: dict[int, int] = {}
    for _, a, a_end, b, b_end in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        moves |= zip(range(a, a_end), range(b, b_end), strict=False)
    return moves
