"""The processor time to write and read three hours of synthetic transcript in every format."""

import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np

from cuescribe.formats.options import Options
from cuescribe.formats.transcripts import FORMATS, read_transcript, write_transcript
from cuescribe.transcript.draft import draft_segments
from cuescribe.transcript.segment import Transcript
from tests.support import ENGLISH, heard, phrases, speech, wav

WORDS = 27000  # at 0.4 s each
RATE = 44100


def seconds(job, *arguments):
    began = time.process_time()
    job(*arguments)
    return time.process_time() - began


def main():
    said = " ".join(phrase["text"] for phrase in phrases(ENGLISH)).split()
    segments = draft_segments(heard(" ".join((said * WORDS)[:WORDS])).arcs)
    turns = (replace(s, speaker=f"Speaker {index % 3 + 1}") for index, s in enumerate(segments))
    transcript, options = Transcript(tuple(turns), "en"), Options(warn=lambda _: None)
    with tempfile.TemporaryDirectory() as folder:
        print("format      write, s  read, s     MB")
        for suffix in FORMATS:
            path = Path(folder, f"talk{suffix}")
            writing = seconds(write_transcript, transcript, path, options)
            reading = seconds(read_transcript, path, print) if suffix != ".html" else 0
            print(f"{suffix:10} {writing:9.2f} {reading:8.2f} {path.stat().st_size / 1e6:6.2f}")
        ten_minutes = np.resize(speech(rate=RATE), 600 * RATE)
        audio, page = wav(Path(folder, "talk.wav"), ten_minutes, rate=RATE), Path(folder, "a.html")
        writing = seconds(write_transcript, Transcript(()), page, replace(options, audio=audio))
        print(
            f"An hour of audio in a page: {6 * writing:.0f} s, {6 * page.stat().st_size / 1e6:.0f} MB"
        )


if __name__ == "__main__":
    main()
