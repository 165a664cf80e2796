"""`cuescribe transcribe`."""

from argparse import Namespace
from collections import deque
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from cuescribe.adaptation.lesson import Material
from cuescribe.adaptation.teacher import Teacher
from cuescribe.cli.material import read_material
from cuescribe.cli.output import emit
from cuescribe.cli.progress import ProgressLine, warn
from cuescribe.errors import CuescribeError
from cuescribe.formats.transcripts import (
    check_output,
    format_of,
)
from cuescribe.project import Project, names_for, transcript_of
from cuescribe.recognition.engines import Choice
from cuescribe.recording import OpenRecording
from cuescribe.speakers.finding import SpeakerChoice
from cuescribe.store.project_file import SUFFIX, Contents, Facts
from cuescribe.transcript.lattice import Chunk
from cuescribe.transcript.times import short_clock
from cuescribe.transcript.turns import MOST_SPEAKERS


def transcribe(options: Namespace) -> int:
    choice = Choice.checked(options.model, options.language, options.engine)
    if options.speakers is not None and not 1 <= options.speakers <= MOST_SPEAKERS:
        raise CuescribeError(f"--speakers takes a number from 1 to {MOST_SPEAKERS}.")
    speakers = SpeakerChoice(options.speaker_method, options.speaker_model, options.speakers)
    outputs = _outputs(options.audio, options.output)
    for output in filter(None, outputs):
        check_output(
            output, [*options.slides, *options.terms, *filter(None, [options.slide_times])]
        )
    projects = any(output and output.suffix.lower() == SUFFIX for output in outputs)
    material = read_material(options, pictures=projects)
    status = 0
    networks: list[object] = []  # held, so that the model is loaded once for all the recordings
    for audio, output in zip(options.audio, outputs, strict=True):
        try:
            if output and output.suffix.lower() == SUFFIX:
                recording = _to_project(audio, output, choice, speakers, material)
            else:
                if output is None and len(outputs) > 1:
                    print(f"== {audio.name} ==\n")
                recording = _to_text(audio, output, choice, speakers, material, options)
            networks[:] = [recording.recogniser.network]
            job = recording.speaker_job
            if error := recording.recogniser.error or (job.error if job else None):
                raise error
        except CuescribeError as error:  # one bad file does not stop the others
            warn(str(error))
            status = 1
    return status


def _outputs(recordings: list[Path], output: Path | None) -> list[Path | None]:
    if output is None:
        return [None] * len(recordings)
    if output.is_dir():
        output /= "*.txt"
    if output.suffix.lower() != SUFFIX:
        format_of(output)
    paths = [output.with_name(output.name.replace("*", audio.stem)) for audio in recordings]
    if len(set(paths)) < len(paths):
        raise CuescribeError(
            f"Several recordings would be written to one file. Give -o a folder or a name such as "
            f"'*{output.suffix}', and the recordings different names."
        )
    for path in paths:
        check_output(path, recordings)
    return [*paths]


def _to_text(
    audio: Path,
    output: Path | None,
    choice: Choice,
    speakers: SpeakerChoice,
    material: Material,
    options: Namespace,
) -> OpenRecording:
    with closing(OpenRecording(audio)) as recording:
        recording.recogniser.adviser = Teacher(material, recording.lattice)
        recording.recogniser.start(choice)
        job = recording.find_speakers(speakers) if speakers.method != "none" else None
        _follow(recording, lambda: None)
    voices = job.voices if job else None
    names = names_for(voices, job.names) if job and voices else {}
    facts = Facts(
        audio=audio.name, language=recording.recogniser.language, correcting=True, names=names
    )
    if recording.lattice.arcs() or not recording.recogniser.error:  # what was finished is kept
        emit(
            transcript_of(Contents(facts, (), recording.lattice.chunks, voices)),
            output,
            options,
            audio,
        )
    return recording


def _to_project(
    audio: Path, output: Path, choice: Choice, speakers: SpeakerChoice, material: Material
) -> OpenRecording:
    with closing(Project(output, audio, interactive=False)) as project:
        project.facts.correcting |= project.is_new  # so it opens with the draft showing
        project.add(material)
        project.save()
        project.saver.flush()
        relearnt: deque[tuple[Chunk, Chunk]] = deque()
        project.recording.recogniser.on_relearnt = lambda old, new: relearnt.append((old, new))

        def save() -> None:
            while relearnt:
                project.drafter.improve(*relearnt.popleft())
            project.save()

        project.recognise(choice)
        wanted = speakers.method != "none" and (
            project.voices is None or speakers != SpeakerChoice()
        )
        job = project.recording.find_speakers(speakers) if wanted else None
        try:
            _follow(project.recording, save)
            project.facts.slide_marks = project.teacher.slide_marks()
            if job and job.voices:
                project.take_voices(job.voices, job.names)
        finally:
            save()
            project.saver.flush()
    return project.recording


def _follow(recording: OpenRecording, on_news: Callable[[], None]) -> None:
    """Show progress until all work ends, then say what the user should check."""
    recogniser, lattice, name = (
        recording.recogniser,
        recording.lattice,
        recording.timeline.path.name,
    )
    line, seen, job = ProgressLine(f"{name}: "), lattice.chunks, recording.speaker_job
    try:
        while not (recogniser.wait(0.2) and (job is None or job.finished.wait(0.2))):
            if progress := recording.progress:
                line.show(progress.stage, progress.share, progress.seconds_left)
            if lattice.chunks is not seen:
                seen = lattice.chunks
                on_news()
    finally:
        line.clear()
    if note := recording.timeline.damage_note():
        warn(note)
    if missed := [short_clock(start) for start, _ in lattice.missed()]:
        more = f" and {len(missed) - 8} more" if len(missed) > 8 else ""
        warn(f"{name}: speech without words at {', '.join(missed[:8])}{more}.")
    elif not lattice.arcs() and not recogniser.error:
        warn(f"{name}: no speech was found.")
