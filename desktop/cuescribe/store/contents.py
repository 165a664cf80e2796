"""What a project holds."""

from dataclasses import dataclass, field

from cuescribe.transcript.lattice import Chunk
from cuescribe.transcript.segment import Segment
from cuescribe.transcript.slides import Slide, SlideMark, Term
from cuescribe.transcript.times import Span
from cuescribe.transcript.turns import Voices


@dataclass
class Facts:
    audio: str = ""  # relative to the project, with forward slashes
    audio_absolute: str = ""  # for when the project alone was moved
    audio_bytes: int = 0
    fingerprint: str = ""
    language: str | None = None
    correcting: bool = False  # Correct mode rather than Type mode
    drafted: list[Span] = field(default_factory=list)
    names: dict[str, str] = field(default_factory=dict)  # of the voices found
    playhead: float = 0.0
    cursor: tuple[int, int] = (0, 0)  # segment index, offset
    bookmarks: list[tuple[float, str]] = field(default_factory=list)  # time and note, in order
    slide_marks: list[SlideMark] = field(default_factory=list)  # found, in keeping with the pins
    slide_pins: list[SlideMark] = field(default_factory=list)  # set by the user or a timing file
    ignored: list[str] = field(default_factory=list)  # findings that the user has waved through
    corrections: list[tuple[str, str]] = field(default_factory=list)  # as heard, and as meant


@dataclass(frozen=True)
class Contents:
    facts: Facts = field(default_factory=Facts)
    segments: tuple[Segment, ...] = ()
    chunks: tuple[Chunk, ...] = ()
    voices: Voices | None = None
    slides: tuple[Slide, ...] = ()
    terms: tuple[Term, ...] = ()
