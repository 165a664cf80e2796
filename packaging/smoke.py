"""Tries an installed Cuescribe as a new user would. Needs only Python itself.

    python packaging/smoke.py PROGRAM [WINDOW_PROGRAM]

It reaches each library that is loaded late, since those are what a frozen build can lack.
"""

import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from contextlib import closing, suppress
from pathlib import Path

FIXTURES = Path(__file__).resolve().parents[1] / "tests" / "fixtures"
_FORMATS = "txt docx html srt vtt ass xlsx csv json otr TextGrid eaf".split()
_PATIENCE = 180  # seconds


def require(condition: object, complaint: str) -> None:
    if not condition:
        sys.exit(f"The smoke test failed: {complaint}")


def try_commands(program: Sequence[str], folder: Path) -> None:
    """`program` is run in `folder`, and given only names within it."""

    def run(*arguments: str) -> str:
        done = subprocess.run([*program, *arguments], cwd=folder, capture_output=True)
        log = done.stderr.decode(errors="replace")
        require(not done.returncode and "Download" not in log, f"{' '.join(arguments)}\n{log}")
        return done.stdout.decode()

    shutil.copy(FIXTURES / "english.amr", folder / "会議 1.amr")
    shutil.copy(FIXTURES / "japanese.opus", folder)
    run("transcribe", "会議 1.amr", "-o", "会議 1.cuescribe")
    for suffix in _FORMATS:
        run("convert", "会議 1.cuescribe", "-o", f"out.{suffix}")
    for suffix in ("docx", "eaf", "TextGrid", "ass"):
        require("printer" in run("convert", f"out.{suffix}"), f"the {suffix} file lacks the text")
    run("transcribe", "japanese.opus", "--slides", "out.docx", "-o", "japanese.srt")
    require("会議" in run("convert", "japanese.srt"), "no Japanese was recognised")
    run("align", "japanese.opus", "japanese.srt")
    (folder / "faults.txt").write_text("We recieve it.\n\nこれは見れる。\n", "utf-8")
    require("receive" in run("check", "faults.txt", "--language", "en"), "spelling is not checked")


def try_window(program: Sequence[str], folder: Path) -> "subprocess.Popen[bytes]":
    """Gives the editor, still running, once it has recognised a recording and saved that."""
    shutil.copy(FIXTURES / "english.opus", folder / "面接.opus")
    editor, project = (
        subprocess.Popen([*program, "面接.opus"], cwd=folder),
        folder / "面接.cuescribe",
    )
    deadline = time.monotonic() + _PATIENCE
    while editor.poll() is None and time.monotonic() < deadline:
        time.sleep(0.5)
        if project.exists():
            with suppress(sqlite3.Error), closing(sqlite3.connect(project)) as database:
                if database.execute("SELECT 1 FROM chunks WHERE arcs LIKE '%printer%'").fetchall():
                    return editor
    editor.kill()
    sys.exit("The smoke test failed: the window did not recognise its recording.")


def main() -> None:
    require(sys.argv[1:], __doc__ or "")
    programs = [str(Path(name).absolute()) for name in sys.argv[1:]]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name, "田中　太郎")
        folder.mkdir()
        os.environ["CUESCRIBE_HOME"] = str(folder / "own")
        try_commands(programs[:1], folder)
        with try_window(programs[-1:], folder) as editor:
            editor.terminate()
    print("The smoke test passed.")


if __name__ == "__main__":
    main()
