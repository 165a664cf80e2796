"""Where a recording's project goes, and where a project's recording is."""

import hashlib
import os
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from filelock import BaseFileLock, FileLock, Timeout

from cuescribe.audio.cache import fingerprint
from cuescribe.errors import CuescribeError, reason
from cuescribe.home import audio_cache_folder, projects_folder
from cuescribe.store.project_file import SUFFIX, Facts, ProjectFile


class MissingAudioError(CuescribeError):
    """The project is fine, but its recording is not where it was."""


def project_for(audio: Path, identity: str) -> Path:
    """The project that belongs to a recording, or the place for a new one."""
    elsewhere = projects_folder() / f"{audio.stem}-{identity[:8]}{SUFFIX}"
    # talk.mp3 and talk.wav may be different recordings, and each needs a project of its own.
    names = audio.stem, audio.name, f"{audio.stem}-{identity[:8]}"
    candidates = [audio.with_name(name + SUFFIX) for name in names]
    for path in (*candidates, elsewhere):
        if path.exists() and ProjectFile(path).read().facts.fingerprint == identity:
            return path
    free = [path for path in candidates if not path.exists()]
    if free and os.access(audio.parent, os.W_OK):
        return free[0]
    with suppress(OSError):  # saving will say what is wrong
        elsewhere.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    return elsewhere


def audio_for(project: Path, facts: Facts) -> Path:
    recorded = project.parent / facts.audio
    neighbours: list[Path] = []
    with suppress(OSError):
        neighbours = sorted(project.parent.iterdir())  # in case it was renamed
    for path in (recorded, Path(facts.audio_absolute), *neighbours):
        with suppress(OSError):
            if path.stat().st_size == facts.audio_bytes and fingerprint(path) == facts.fingerprint:
                return path
    state = "has changed since" if recorded.is_file() else "is no longer where it was when"
    raise MissingAudioError(f"The recording {recorded.name} {state} {project.name} was saved.")


def pointing_at(audio: Path, project: Path, facts: Facts) -> Facts:
    """`facts` for a project at `project` whose recording is `audio`."""
    absolute = relative = audio.parent.resolve() / audio.name
    with suppress(ValueError):  # on another drive
        relative = Path(os.path.relpath(absolute, project.parent.resolve()))
    return replace(facts, audio=relative.as_posix(), audio_absolute=str(absolute))


def claim(project: Path) -> BaseFileLock:
    """Keep other Cuescribes on this computer out of a project. A crash lets go of it too."""
    name = hashlib.sha256(os.fsencode(os.path.normcase(project.resolve()))).hexdigest()[:24]
    lock = FileLock(audio_cache_folder() / f"{name}.lock", thread_local=False)
    try:
        audio_cache_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        lock.acquire(timeout=0)
    except Timeout:
        raise CuescribeError(f"{project.name} is already open in another Cuescribe.") from None
    except OSError as error:
        raise CuescribeError(f"Cannot write to {audio_cache_folder()}: {reason(error)}.") from error
    return lock
