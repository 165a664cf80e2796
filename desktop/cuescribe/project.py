"""A recording together with its transcript, saving itself as it changes."""

from dataclasses import replace
from pathlib import Path

from cuescribe.audio.cache import fingerprint
from cuescribe.audio.decoding import open_source
from cuescribe.cue.segments import timed
from cuescribe.errors import CuescribeError, reason
from cuescribe.recognition.engines import Choice
from cuescribe.recording import OpenRecording
from cuescribe.store.locations import MissingAudioError, audio_for, claim, pointing_at, project_for
from cuescribe.store.project_file import SQLITE_MAGIC, SUFFIX, Contents, Facts, ProjectFile
from cuescribe.store.saver import Saver
from cuescribe.transcript.document import Document
from cuescribe.transcript.draft import Drafter
from cuescribe.transcript.lattice import Lattice
from cuescribe.transcript.segment import Transcript


def is_project(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return path.suffix.lower() == SUFFIX or file.read(len(SQLITE_MAGIC)) == SQLITE_MAGIC
    except OSError:
        return path.suffix.lower() == SUFFIX


def transcript_of(contents: Contents, duration: float | None = None) -> Transcript:
    """What a project exports: its text with every word timed, and in Correct mode the draft too."""
    lattice, document = Lattice(contents.chunks), Document(contents.segments)
    segments = document.segments

    def time_words() -> None:
        last = duration or max([*(c.end for c in contents.chunks), segments[-1].start + 3600])
        limits = [*(segment.start for segment in segments[1:]), last]
        segments[:] = [timed(s, lattice, limit) for s, limit in zip(segments, limits, strict=True)]

    time_words()
    if contents.facts.correcting:
        drafter = Drafter(document, lattice, contents.facts.drafted)
        for span in drafter.pending():
            drafter.fill(span)
    return Transcript(tuple(segments), contents.facts.language)


class Project:
    """The document and the facts belong to one thread, which calls `save` after changing them."""

    def __init__(self, path: Path, audio: Path | None, *, interactive: bool) -> None:
        """Open the project at `path`, or begin one. `audio` is needed unless the project finds it."""
        self._claim = claim(path)
        try:
            file = ProjectFile(path)
            self.is_new = audio is not None and not path.exists()
            contents = Contents() if self.is_new else file.read()
            self.audio = audio or audio_for(path, contents.facts)
            self.recording = OpenRecording(self.audio, contents.chunks, interactive=interactive)
        except BaseException:
            self._claim.release()
            raise
        identity = self.recording.timeline.fingerprint
        if not self.is_new and contents.facts.fingerprint != identity:
            self.recording.close()
            self._claim.release()
            raise MissingAudioError(
                f"{path.name} belongs to another recording than {self.audio.name}."
            )
        facts = replace(contents.facts, fingerprint=identity, audio_bytes=self.audio.stat().st_size)
        self.facts: Facts = pointing_at(self.audio, path, facts)
        self.document = Document(contents.segments)
        self.drafter = Drafter(self.document, self.recording.lattice, self.facts.drafted)
        self.saver = Saver(file)

    @classmethod
    def open(cls, path: Path) -> "Project":
        """For the window: a project, or a recording with the project that belongs to it."""
        if is_project(path):
            return cls(path, None, interactive=True)
        open_source(path).blocks.close()  # says what is wrong with it, before anything is created
        try:
            identity = fingerprint(path)
        except OSError as error:
            raise CuescribeError(f"Cannot read {path}: {reason(error)}.") from error
        return cls(project_for(path, identity), path, interactive=True)

    @property
    def path(self) -> Path:
        return self.saver.file.path

    def recognise(self, choice: Choice) -> None:
        """Start or resume recognition, in the project's language unless `choice` gives one."""
        # A guess from a few seconds of speech is not worth keeping to.
        heard = sum(len(chunk.arcs) for chunk in self.recording.lattice.chunks) > 30
        language = choice.language or (self.facts.language if heard else None)
        self.recording.recogniser.start(replace(choice, language=language))

    def contents(self) -> Contents:
        """A snapshot that other threads may use."""
        self.facts.language = self.recording.recogniser.language or self.facts.language
        facts = replace(self.facts, drafted=list(self.drafter.drafted))
        return Contents(facts, tuple(self.document.segments), self.recording.lattice.chunks)

    def save(self) -> None:
        self.saver.save(self.contents())

    def move_to(self, path: Path, contents: Contents) -> None:
        """Write `contents` to `path`, and save there from now on. This waits for the disk."""
        same = path.resolve() == self.path.resolve()
        new_claim = self._claim if same else claim(path)
        try:
            file = ProjectFile(path)
            file.write(replace(contents, facts=pointing_at(self.audio, path, contents.facts)))
        except CuescribeError:
            if not same:
                new_claim.release()
            raise
        old_saver, old_claim = self.saver, self._claim
        self.facts, self.saver, self._claim = (
            pointing_at(self.audio, path, self.facts),
            Saver(file),
            new_claim,
        )
        old_saver.close()
        if not same:
            old_claim.release()

    def close(self) -> None:
        """Stop all work. Whatever `saver.flush` has not written is dropped."""
        self.recording.close()
        self.saver.close()
        self._claim.release()
