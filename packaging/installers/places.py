"""Where a build's files go, and how it runs other programs."""

import shutil
import subprocess
from pathlib import Path

from cuescribe.errors import CuescribeError

PACKAGING = Path(__file__).resolve().parents[1]
ROOT = PACKAGING.parent
DIST = ROOT / "dist"
WORK = ROOT / "build" / "package"
SHIPPED = WORK / "shipped"  # becomes the program's `shipped_folder()`
ICONS = WORK / "icons"
FROZEN = WORK / "frozen"
SUMMARY = "Offline transcription editor"


def fresh(folder: Path) -> Path:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    return folder


def call(*command: str | Path) -> str:
    """Gives the output. The arguments are never shown, since some are passwords."""
    name = Path(command[0]).name
    try:
        done = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", errors="replace")
    except FileNotFoundError:
        raise CuescribeError(f"The build needs {name}, which is not installed.") from None
    if done.returncode:
        raise CuescribeError(f"{name} failed.\n{done.stdout[-3000:]}")
    return done.stdout
