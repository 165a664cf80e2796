"""Kills the editor at random moments while it types and recognises, and counts what is lost."""

import argparse
import json
import os
import random
import tempfile
import threading
from contextlib import suppress
from pathlib import Path

import numpy as np

from cuescribe.recognition.models import Model
from tests import devices
from tests.benchmarks.corpus import recordings, table
from tests.ui.typist import killed_after


def keep_disk_busy(path):
    with suppress(FileNotFoundError):  # until its folder goes
        while True:
            with path.open("wb") as file:
                file.writelines([bytes(10**6)] * 1500)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=200)
    parser.add_argument("--model", default="base")
    parser.add_argument("--busy-disk", action="store_true", help="write large files meanwhile")
    options = parser.parse_args()
    model, generator = Model(options.model).prepare(lambda *_: None).parent, random.Random(1)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name, devices.virtual_screen():
        folder = Path(name)
        os.environ["CUESCRIBE_HOME"] = name
        (folder / "settings.json").write_text(json.dumps({"model": str(model), "language": "en"}))
        (audio := folder / "talk.flac").symlink_to(recordings("talks")[0])
        if options.busy_disk:
            threading.Thread(target=keep_disk_busy, args=[folder / "large"], daemon=True).start()
        with devices.virtual_speaker(folder):
            kills = []
            for number in range(options.kills):
                if number % 20 == 0:  # a new project, so that there is speech left to recognise
                    audio.with_suffix(".cuescribe").unlink(missing_ok=True)
                # A project that does not open, or has lost what an earlier run saved, raises.
                kills.append(killed_after(generator.uniform(0.3, 4), audio))
    lost, recognising = np.array(kills).T
    header = "Kills", "While recognising", "Median lost (s)", "Most lost (s)", "Over 1 s"
    figures = f"{np.median(lost):.2f}", f"{lost.max():.2f}", (lost > 1).sum()
    table(header, [(len(kills), int(recognising.sum()), *figures)])


if __name__ == "__main__":
    main()
