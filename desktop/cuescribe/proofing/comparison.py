"""Lines up a segment's words with those that the recogniser heard, by their sounds."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from cuescribe.proofing.fillers import fillers
from cuescribe.text.sounds import sounds
from cuescribe.text.words import separator, word_spans
from cuescribe.transcript.lattice import Arc

_ANCHOR = 5  # sounds; fewer agree by chance
_LONG = 500  # words, from which on the commonest are not worth searching for


class Token(NamedTuple):
    """A word with its punctuation."""

    at: int
    to: int
    text: str
    sound: str
    arcs: tuple[Arc, ...] = ()  # of a word that was heard


def typed_tokens(text: str) -> list[Token]:
    """Without fillers, which either side may leave out."""
    letters, offsets = sounds(text)
    hesitations = {filler.at for filler in fillers(text, english=True)}
    tokens, position = [], 0
    for at, to in word_spans(text):
        first = position
        while position < len(offsets) and offsets[position] < to:
            position += 1
        if position > first and at not in hesitations:
            tokens.append(Token(at, to, text[at:to], letters[first:position]))
    return tokens


def heard_tokens(arcs: Sequence[Arc]) -> list[Token]:
    pieces, owners = [""], list[Arc]()
    for arc in arcs:
        pieces.append(separator(pieces[-1], arc.text) + arc.text)
        owners += [arc] * len(pieces[-1])
    return [
        token._replace(arcs=tuple(dict.fromkeys(owners[token.at : token.to])))
        for token in typed_tokens("".join(pieces))
    ]


def sound_of(tokens: Sequence[Token]) -> str:
    return "".join(token.sound for token in tokens)


def compared(typed: list[Token], heard: list[Token]) -> Iterator[tuple[bool, slice, slice]]:
    """Runs of words that agree, and what lies between them."""
    reach = heard[: 4 * len(typed) + _LONG]  # after the last segment, hours of speech may follow
    matcher = SequenceMatcher(
        None, [t.sound for t in typed], [t.sound for t in reach], autojunk=len(typed) > _LONG
    )
    ours = theirs = 0
    for first, other, count in matcher.get_matching_blocks():
        short = len(sound_of(typed[first : first + count])) < _ANCHOR and count < len(typed)
        in_step = first - ours == other - theirs <= 2
        if not count:
            other = len(heard)
        elif short and not in_step:
            continue
        if first > ours or other > theirs:
            yield False, slice(ours, first), slice(theirs, other)
        ours, theirs = first + count, other + count
        yield True, slice(first, ours), slice(other, theirs)
