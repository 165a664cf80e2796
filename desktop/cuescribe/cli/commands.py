"""What each command does. Each takes its parsed arguments and gives the exit status."""

import sys
from argparse import Namespace
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from cuescribe.cli.progress import ProgressLine, warn
from cuescribe.errors import CuescribeError
from cuescribe.files import size_in_words
from cuescribe.formats import plain
from cuescribe.formats.transcripts import (
    check_output,
    format_of,
    read_transcript,
    without_blanks,
    write_transcript,
)
from cuescribe.home import models_folder
from cuescribe.project import Project, is_project, transcript_of
from cuescribe.recognition.engines import Choice
from cuescribe.recognition.models import KNOWN_MODELS, Model, install_folder, installed_models
from cuescribe.recording import OpenRecording
from cuescribe.store.project_file import SUFFIX, ProjectFile
from cuescribe.transcript.draft import draft_segments
from cuescribe.transcript.segment import Transcript
from cuescribe.transcript.times import short_clock


def transcribe(options: Namespace) -> int:
    choice = Choice.checked(options.model, options.language, options.engine)
    outputs = _outputs(options.audio, options.output)
    status = 0
    networks: list[object] = []  # held, so that the model is loaded once for all the recordings
    for audio, output in zip(options.audio, outputs, strict=True):
        line = ProgressLine(f"{audio.name}: ")
        try:
            if output and output.suffix.lower() == SUFFIX:
                recording = _transcribe_project(audio, output, choice, line)
            else:
                if output is None and len(outputs) > 1:
                    print(f"== {audio.name} ==\n")
                recording = _transcribe_text(audio, output, choice, line)
            networks[:] = [recording.recogniser.network]
            if recording.recogniser.error:
                raise recording.recogniser.error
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


def _transcribe_text(
    audio: Path, output: Path | None, choice: Choice, line: ProgressLine
) -> OpenRecording:
    with closing(OpenRecording(audio)) as recording:
        recording.recogniser.start(choice)
        _follow(recording, line, lambda: None)
    segments = tuple(draft_segments(recording.lattice.arcs()))
    if segments or not recording.recogniser.error:  # what was finished is kept
        _emit(Transcript(segments, recording.recogniser.language), output)
    return recording


def _transcribe_project(
    audio: Path, output: Path, choice: Choice, line: ProgressLine
) -> OpenRecording:
    with closing(Project(output, audio, interactive=False)) as project:
        project.facts.correcting |= project.is_new  # so it opens with the draft showing
        project.save()
        project.saver.flush()
        project.recognise(choice)
        try:
            _follow(project.recording, line, project.save)
        finally:
            project.save()
            project.saver.flush()
    return project.recording


def _follow(recording: OpenRecording, line: ProgressLine, on_news: Callable[[], None]) -> None:
    """Show progress until recognition ends, then say what the user should check."""
    recogniser, lattice, name = (
        recording.recogniser,
        recording.lattice,
        recording.timeline.path.name,
    )
    seen = lattice.chunks
    try:
        while not recogniser.wait(0.2):
            if progress := recogniser.progress:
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


def _emit(transcript: Transcript, output: Path | None) -> None:
    if output:
        write_transcript(transcript, output)
    else:
        sys.stdout.write(plain.write(without_blanks(transcript)))
        sys.stdout.flush()


def convert(options: Namespace) -> int:
    source: Path = options.input
    if options.output:
        format_of(options.output)
        check_output(options.output, [source])
    if is_project(source):
        _emit(transcript_of(ProjectFile(source).read()), options.output)
    else:
        _emit(read_transcript(source, warn), options.output)
    return 0


def models(options: Namespace) -> int:
    if options.action == "install":
        line = ProgressLine()
        try:
            if options.model not in KNOWN_MODELS and Path(options.model).is_dir():
                name = install_folder(Path(options.model), line.show)
            else:
                model = Model(options.model)
                model.prepare(line.show)
                name = model.name
        finally:
            line.clear()
        print(f"The model {name} is installed.")
    elif options.action == "remove":
        Model(options.model).remove()
        print(f"The model {options.model} is removed.")
    else:
        installed = installed_models()
        for name in dict.fromkeys([*KNOWN_MODELS, *installed]):
            known = KNOWN_MODELS.get(name)
            state = f"{known.megabytes} MB to download" if known else ""
            if name in installed:
                state = f"installed, {size_in_words(installed[name])}"
            print(f"{name:8} {state:22} {known.advice if known else ''}".rstrip())
        print(f"\nModels are kept in {models_folder()}")
    return 0
