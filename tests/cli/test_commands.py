import json
import os
import shutil
import signal
import subprocess
import sys
from importlib.util import find_spec

import pytest

from cuescribe.cli.main import main
from cuescribe.store.project_file import ProjectFile
from tests.devices import wait_until
from tests.support import ENGLISH, JAPANESE, cuescribe, silence, speech, wav


def test_text_goes_to_standard_output_with_no_display_and_any_locale(tiny):
    bare = {k: v for k, v in os.environ.items() if k != "DISPLAY"} | {"PYTHONIOENCODING": "ascii"}
    result = cuescribe("transcribe", JAPANESE, "--model", tiny, env=bare)
    assert result.returncode == 0
    assert result.stdout.startswith("[00:00:00] Speaker 1: 今日の")
    assert "Recognising" not in result.stdout


def test_several_recordings_of_which_one_is_bad(tiny, tmp_path, capsys):
    (tmp_path / "empty.wav").touch()
    recordings = [str(tmp_path / "empty.wav"), str(ENGLISH), str(JAPANESE)]
    assert main(["transcribe", *recordings, "--model", tiny, "-o", str(tmp_path / "*.JSON")]) == 1
    assert "empty.wav is empty" in capsys.readouterr().err
    results = [
        json.loads((tmp_path / f"{name}.JSON").read_bytes()) for name in ("english", "japanese")
    ]
    assert [result["language"] for result in results] == ["en", "ja"]
    assert results[0]["segments"][0]["words"][1]["text"] == "should"


def test_a_killed_run_keeps_its_chunks_and_the_same_command_finishes(tiny, tmp_path):
    audio, project = wav(tmp_path / "a.wav", *[speech()] * 12), tmp_path / "a.cuescribe"
    arguments = [
        "transcribe",
        str(audio),
        "--model",
        tiny,
        "--language",
        "English",
        "-o",
        str(project),
    ]
    with subprocess.Popen([sys.executable, "-m", "cuescribe", *arguments]) as process:
        kept = wait_until(lambda: project.exists() and ProjectFile(project).read().chunks)
        process.send_signal(signal.SIGKILL)
    assert ProjectFile(project).read().chunks[-1].end < 200
    assert main(arguments) == 0
    assert vars(kept[0]) in [vars(chunk) for chunk in ProjectFile(project).read().chunks]
    assert main(["convert", str(project), "-o", str(tmp_path / "a.txt")]) == 0
    assert (tmp_path / "a.txt").read_text().count("printer") == 12


def test_if_the_speaker_step_fails_the_text_stays(tiny, tmp_path, capsys):
    (tmp_path / "bad.onnx").write_text("no model")
    assert (
        main(
            [
                "transcribe",
                str(ENGLISH),
                "--model",
                tiny,
                "--speaker-model",
                str(tmp_path / "bad.onnx"),
            ]
        )
        == 1
    )
    output = capsys.readouterr()
    assert output.out.startswith("[00:00:00] We should")
    assert "Speakers could not be told apart" in output.err
    assert "bad.onnx" in output.err


def test_silence_is_said(tiny, tmp_path, capsys):
    assert main(["transcribe", str(wav(tmp_path / "a.wav", silence(3))), "--model", tiny]) == 0
    output = capsys.readouterr()
    assert (output.out, "no speech was found" in output.err) == ("", True)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["transcribe", "a.opus", "-o", "a.doc"], "no known format"),
        (["transcribe", "a.opus", "-o", "no/a.txt"], "folder does not exist"),
        (["transcribe", "a.opus", "b.opus", "-o", "a.txt"], "written to one file"),
        (["transcribe", "a.opus", "--model", "huge"], "no model called"),
        (["transcribe", "a.opus", "--engine", "steam"], "no engine called"),
        (["convert", "a.srt", "-o", "./a.srt"], "would replace the file being read"),
        (["convert", "a.opus", "-o", "a.txt"], "not text"),
        (["models", "remove", "base"], "not installed"),
        (["transcibe"], "neither a file nor a command"),
    ],
)
def test_mistakes_get_a_message_before_any_work(arguments, cause, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    shutil.copy(ENGLISH, "a.opus")
    (tmp_path / "a.srt").write_text("1\n00:00:01,000 --> 00:00:02,000\nHi\n")
    assert main(arguments) == 1
    assert cause in capsys.readouterr().err


@pytest.mark.skipif(bool(find_spec("whisper_timestamped")), reason="the extra is installed")
def test_the_second_engine_says_how_to_install_it(capsys):
    assert main(["transcribe", str(ENGLISH), "--engine", "whisper-timestamped"]) == 1
    assert 'pip install ".[whisper-timestamped]"' in capsys.readouterr().err


def test_models_are_installed_from_a_folder_listed_and_removed(tiny, capsys):
    def listed():
        assert main(["models", "list"]) == 0
        return next(
            line for line in capsys.readouterr().out.splitlines() if line.startswith("tiny")
        )

    assert "installed" not in listed()
    assert main(["models", "install", tiny]) == 0
    assert "installed" in listed()
    assert main(["models", "remove", "tiny"]) == 0
    assert "installed" not in listed()
