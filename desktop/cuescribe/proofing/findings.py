"""What proofreading finds, and the ways to put it right."""

from collections.abc import Iterable
from typing import NamedTuple

from cuescribe.messages import later, tr
from cuescribe.transcript.moments import moment_of
from cuescribe.transcript.segment import Segment

# Where two findings cover the same text, the one whose kind comes first is kept.
KINDS = {
    "unclear": later("Marks for unclear speech"),
    "filler": later("Fillers"),
    "particle": later("Doubled particles"),
    "doubled": later("Doubled words"),
    "bracket": later("Unclosed brackets and quotes"),
    "width": later("Mixed full and half width"),
    "variant": later("One term spelled two ways"),
    "spelling": later("English spelling"),
    "ra_nuki": later("Verbs that lack ら"),
    "style": later("Mixed です・ます and である"),
    "conversion": later("Likely wrong conversions"),
    "mismatch": later("Text that differs from the speech"),
    "missing": later("Speech that has no text"),
}
AS_SPOKEN = ("filler", "doubled", "particle", "ra_nuki", "style")  # no faults in a verbatim record


class Fix(NamedTuple):
    """`text` takes the place of the segment's `text[at:to]`."""

    at: int
    to: int
    text: str
    title: str

    def applied(self, segment: Segment) -> Segment:
        return segment.spliced(self.at, self.to, self.text)


class Finding(NamedTuple):
    at: int
    to: int
    kind: str
    message: str
    fixes: tuple[Fix, ...] = ()  # the likeliest first
    time: float | None = None  # where to listen, if that is not where the text is spoken

    def moment(self, segment: Segment) -> float:
        return moment_of(segment, self.at) if self.time is None else self.time

    def key(self, segment: Segment) -> str:
        """Names it among those waved through. A way of spelling is waved through everywhere."""
        text = segment.text[self.at : self.to]
        if self.kind in ("spelling", "variant", "width"):
            return f"{self.kind}:{text}"
        return f"{self.kind}:{segment.id}:{text}"


def rewrites(at: int, to: int, texts: Iterable[str]) -> tuple[Fix, ...]:
    return tuple(Fix(at, to, text, text) for text in texts)


def removal(at: int, to: int) -> tuple[Fix, ...]:
    return (Fix(at, to, "", tr("Remove it")),)
