"""The real editor, typing into itself, and a way to kill it. It prints each key as it goes down.

python -m tests.ui.typist RECORDING
"""

import itertools
import os
import subprocess
import sys
import time
from pathlib import Path

from cuescribe.store.project_file import ProjectFile
from tests.support import ROOT

WORDS = "we should settle the budget before friday because the printer needs the figures "
KEY_MS = 60  # twice as fast as a good typist


def killed_after(seconds, audio):
    """How many seconds of typing the kill cost, and whether recognition was still under way."""
    command = [sys.executable, "-m", "tests.ui.typist", audio]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as editor:
        had = int(editor.stdout.readline())
        time.sleep(seconds)
        editor.kill()
        killed = time.time()
        keys = [line.split() for line in editor.stdout]
    segments = ProjectFile(audio.with_suffix(".cuescribe")).read().segments
    kept = "".join(segment.text for segment in segments)[had:]
    assert kept == (WORDS * len(kept))[: len(kept)]
    assert sum(len(segment.text) for segment in segments) >= had
    lost = killed - float(keys[len(kept)][0]) if len(kept) < len(keys) else 0.0
    return lost, bool(keys) and keys[-1][1] == "True"


def main():
    from PySide6.QtCore import QTimer
    from PySide6.QtTest import QTest

    from cuescribe.ui import application
    from cuescribe.ui.window import Window

    letters, show = itertools.cycle(WORDS), Window.show_workspace

    def type_into(window, workspace):
        def key():
            recognising = workspace.project.recording.progress is not None
            os.write(1, f"{time.time()} {recognising}\n".encode())
            QTest.keyClicks(workspace.editor, next(letters))

        show(window, workspace)
        if workspace:
            workspace.editor.moveCursor(workspace.editor.textCursor().MoveOperation.End)
            print(sum(len(s.text) for s in workspace.project.document.segments), flush=True)
            timer = QTimer(workspace, interval=KEY_MS)
            timer.timeout.connect(key)
            timer.start()

    Window.show_workspace = type_into
    application.run_editor(Path(sys.argv[1]))


if __name__ == "__main__":
    main()
