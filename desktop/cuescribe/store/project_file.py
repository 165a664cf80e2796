"""NAME.cuescribe: one SQLite file. docs/project-file.md describes the format."""

import json
import secrets
import sqlite3
import struct
from contextlib import closing
from dataclasses import asdict, astuple, dataclass, field, fields
from pathlib import Path
from typing import Any

import numpy as np

from cuescribe.errors import CuescribeError, reason
from cuescribe.files import replacing
from cuescribe.messages import tr
from cuescribe.transcript.lattice import Arc, Chunk
from cuescribe.transcript.segment import Segment, Word
from cuescribe.transcript.slides import Slide, SlideMark, Term
from cuescribe.transcript.times import Span
from cuescribe.transcript.turns import Turn, Voices

SUFFIX = ".cuescribe"
FORMAT_VERSION = 2
SQLITE_MAGIC = b"SQLite format 3\0"
_APPLICATION_ID = 0x43756553  # "CueS"
_SCHEMA = f"""
PRAGMA application_id = {_APPLICATION_ID};
CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE segments (
    id INTEGER PRIMARY KEY, start REAL NOT NULL, end REAL NOT NULL, text TEXT NOT NULL,
    speaker TEXT NOT NULL, words TEXT NOT NULL, edited INTEGER NOT NULL);
CREATE TABLE chunks (
    start REAL PRIMARY KEY, end REAL NOT NULL,
    arcs TEXT NOT NULL, speech TEXT NOT NULL, missed TEXT NOT NULL);
CREATE TABLE voices (turns TEXT NOT NULL, windows TEXT NOT NULL, vectors BLOB NOT NULL);
"""
# What turns each version into the next. A new project is version 1, taken through all of them.
_MIGRATIONS = {
    1: """
ALTER TABLE segments ADD caption INTEGER NOT NULL DEFAULT 0;
ALTER TABLE segments ADD alignment REAL;
ALTER TABLE chunks ADD model TEXT NOT NULL DEFAULT '';
ALTER TABLE chunks ADD taught TEXT NOT NULL DEFAULT '';
CREATE TABLE slides (
    title TEXT NOT NULL, text TEXT NOT NULL, notes TEXT NOT NULL,
    deck TEXT NOT NULL, number INTEGER NOT NULL, picture BLOB NOT NULL);
CREATE TABLE terms (text TEXT NOT NULL, reading TEXT NOT NULL);
"""
}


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
    slide_marks: list[SlideMark] = field(
        default_factory=list
    )  # found, and in keeping with the pins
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


class ProjectFile:
    """Reads a project, then writes only what changed. For one thread at a time."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._saved: Contents | None = None
        self._revision = ""  # changes with every write, so that anybody else's write shows

    def read(self) -> Contents:
        self._check_header()
        try:
            with closing(self._connect()) as database:
                database.execute("BEGIN")
                if (verdict := database.execute("PRAGMA quick_check(1)").fetchone()[0]) != "ok":
                    raise ValueError(verdict.splitlines()[-1])
                facts = {name: json.loads(v) for name, v in database.execute("SELECT * FROM facts")}
                segments = {
                    row[0]: _segment(*row) for row in database.execute("SELECT * FROM segments")
                }
                chunks = [
                    _chunk(*row) for row in database.execute("SELECT * FROM chunks ORDER BY start")
                ]
                voices = [_voices(*row) for row in database.execute("SELECT * FROM voices")]
                slides = tuple(Slide(*row) for row in _rows(database, "slides"))
                terms = tuple(Term(*row) for row in _rows(database, "terms"))
            ordered = tuple(segments[key] for key in facts["order"])
            self._saved = Contents(
                _facts(facts), ordered, tuple(chunks), next(iter(voices), None), slides, terms
            )
            self._revision = facts["revision"]
        except (sqlite3.DatabaseError, ValueError, TypeError, LookupError) as error:
            if getattr(error, "sqlite_errorname", "").startswith(
                ("SQLITE_BUSY", "SQLITE_CANTOPEN")
            ):
                raise CuescribeError(
                    tr("Cannot read {path}: {cause}.").format(path=self.path, cause=error)
                ) from error
            raise self._damaged(
                tr("{name} is missing").format(name=error)
                if isinstance(error, KeyError)
                else reason(error)
            ) from error
        return self._saved

    def write(self, contents: Contents) -> None:
        revision = secrets.token_hex(8)
        try:
            if self._saved is None or not self.path.exists():
                # Made under another name, so that there is never half a project.
                with replacing(self.path) as new, closing(sqlite3.connect(new)) as database:
                    database.executescript(f"BEGIN; {_SCHEMA}")
                    _migrate(database)
                    _write_changes(database, Contents(), contents, revision)
            else:
                with closing(self._connect()) as database:
                    database.execute("BEGIN IMMEDIATE")
                    query = "SELECT value FROM facts WHERE name = 'revision'"
                    if database.execute(query).fetchall() != [(json.dumps(self._revision),)]:
                        raise CuescribeError(
                            tr("{name} was changed by another program.").format(name=self.path.name)
                        )
                    _migrate(database)
                    _write_changes(database, self._saved, contents, revision)
        except (OSError, sqlite3.Error) as error:
            cause = reason(error) if self.path.parent.is_dir() else tr("its folder does not exist")
            raise CuescribeError(
                tr("Cannot save {path}: {cause}.").format(path=self.path, cause=cause)
            ) from error
        self._saved, self._revision = contents, revision

    def _connect(self) -> sqlite3.Connection:
        # A connection for each use: a sync tool may have put another file in this one's place.
        database = sqlite3.connect(self.path, isolation_level=None)
        database.execute("PRAGMA secure_delete = ON")  # deleted text must not linger in the file
        return database

    def _check_header(self) -> None:
        """Before SQLite sees the file, so that one we cannot use is left exactly as it is."""
        try:
            with self.path.open("rb") as file:
                header = file.read(100)
        except OSError as error:
            raise CuescribeError(
                tr("Cannot read {path}: {cause}.").format(path=self.path, cause=reason(error))
            ) from error
        if len(header) < 100 or not header.startswith(SQLITE_MAGIC):
            raise self._damaged(
                tr("it does not begin as a project does") if header else tr("it is empty")
            )
        version, _, application = struct.unpack(">3I", header[60:72])
        if application != _APPLICATION_ID:
            raise CuescribeError(
                tr("{name} is a database, but not a Cuescribe project.").format(name=self.path.name)
            )
        if version > FORMAT_VERSION:
            raise CuescribeError(
                tr(
                    "{name} was saved by a newer version of Cuescribe (format {version}; this one "
                    "reads up to {format_version}). Update Cuescribe to open it."
                ).format(name=self.path.name, version=version, format_version=FORMAT_VERSION)
            )

    def _damaged(self, cause: str) -> CuescribeError:
        return CuescribeError(
            tr("{name} is damaged ({cause}). It has been left as it is.").format(
                name=self.path.name, cause=cause
            )
        )


def _version(database: sqlite3.Connection) -> int:
    return int(database.execute("PRAGMA user_version").fetchone()[0]) or 1


def _migrate(database: sqlite3.Connection) -> None:
    """Within the transaction of a write, so that merely reading a project never changes it."""
    for version in range(_version(database), FORMAT_VERSION):
        for statement in _MIGRATIONS[version].split(";"):
            database.execute(statement)
        database.execute(f"PRAGMA user_version = {version + 1}")


def _rows(database: sqlite3.Connection, table: str) -> list[Any]:
    """Of a table that came with version 2."""
    query = f"SELECT * FROM {table} ORDER BY rowid"
    return database.execute(query).fetchall() if _version(database) >= 2 else []


def _facts(stored: dict[str, Any]) -> Facts:
    """A fact that an earlier version did not have keeps its default."""
    facts = Facts(**{f.name: stored[f.name] for f in fields(Facts) if f.name in stored})
    facts.drafted = [(start, end) for start, end in facts.drafted]
    facts.cursor = int(facts.cursor[0]), int(facts.cursor[1])
    facts.bookmarks = [(time, note) for time, note in facts.bookmarks]
    facts.corrections = [(heard, meant) for heard, meant in facts.corrections]
    facts.slide_marks = [SlideMark(*mark) for mark in facts.slide_marks]
    facts.slide_pins = [SlideMark(*mark) for mark in facts.slide_pins]
    return facts


def _json(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"))


def _write_changes(
    database: sqlite3.Connection, old: Contents, new: Contents, revision: str
) -> None:
    facts = asdict(new.facts) | {"revision": revision, "order": [s.id for s in new.segments]}
    rows = [(name, _json(value)) for name, value in facts.items()]
    database.executemany("INSERT OR REPLACE INTO facts VALUES (?, ?)", rows)

    before = {segment.id: segment for segment in old.segments}
    changed = [segment for segment in new.segments if before.pop(segment.id, None) is not segment]
    database.executemany("DELETE FROM segments WHERE id = ?", [(key,) for key in before])
    database.executemany(
        "INSERT OR REPLACE INTO segments VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        [
            (
                s.id,
                s.start,
                s.end,
                s.text,
                s.speaker,
                _json(s.words),
                s.edited,
                s.caption,
                s.alignment,
            )
            for s in changed
        ],
    )

    gone, added = set(old.chunks) - set(new.chunks), set(new.chunks) - set(old.chunks)
    database.executemany("DELETE FROM chunks WHERE start = ?", [(chunk.start,) for chunk in gone])
    database.executemany(
        "INSERT OR REPLACE INTO chunks VALUES (?, ?, ?, ?, ?, ?, ?)",
        (
            (
                c.start,
                c.end,
                _json([*map(astuple, c.arcs)]),
                _json(c.speech),
                _json(c.missed),
                c.model,
                c.taught,
            )
            for c in added
        ),
    )
    if new.voices is not old.voices:
        database.execute("DELETE FROM voices")
        if voices := new.voices:
            windows, vectors = (
                voices.windows.round(3).tolist(),
                voices.vectors.astype("<f2").tobytes(),
            )
            database.execute(
                "INSERT INTO voices VALUES (?, ?, ?)",
                (_json(voices.turns), _json(windows), vectors),
            )
    if new.slides is not old.slides:
        database.execute("DELETE FROM slides")
        database.executemany(
            "INSERT INTO slides VALUES (?, ?, ?, ?, ?, ?)", map(astuple, new.slides)
        )
    if new.terms is not old.terms:
        database.execute("DELETE FROM terms")
        database.executemany("INSERT INTO terms VALUES (?, ?)", new.terms)
    database.commit()


def _voices(turns: str, windows: str, vectors: bytes) -> Voices:
    spans = np.array(json.loads(windows), dtype=float).reshape(-1, 2)
    rows = (
        np.frombuffer(vectors, "<f2")
        .astype(np.float32)
        .reshape(len(spans), -1 if len(spans) else 1)
    )
    return Voices(tuple(Turn(*turn) for turn in json.loads(turns)), spans, rows)


def _segment(
    key: int,
    start: float,
    end: float,
    text: str,
    speaker: str,
    words: str,
    edited: int,
    caption: int = 0,
    alignment: float | None = None,
) -> Segment:
    timed = tuple(Word(*word) for word in json.loads(words))
    return Segment(
        float(start), float(end), text, speaker, timed, bool(edited), key, bool(caption), alignment
    )


def _chunk(
    start: float, end: float, arcs: str, speech: str, missed: str, model: str = "", taught: str = ""
) -> Chunk:
    return Chunk(
        start,
        end,
        tuple(
            Arc(text, first, last, confidence, tuple((other, chance) for other, chance in others))
            for text, first, last, confidence, others in json.loads(arcs)
        ),
        tuple((a, b) for a, b in json.loads(speech)),
        tuple((a, b) for a, b in json.loads(missed)),
        model,
        taught,
    )
