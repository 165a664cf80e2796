import json

import pytest

from cuescribe.cli.main import main
from cuescribe.store.project_file import ProjectFile
from tests.support import ENGLISH, JAPANESE, phrases

UNSPOKEN = "Volcanic eruptions destroyed eleven Icelandic villages."


@pytest.fixture
def align(tiny, tmp_path):
    def run(audio, lines, output, encoding="utf-8"):
        (script := tmp_path / "script.TXT").write_bytes("\r\n\r\n".join(lines).encode(encoding))
        return main([*map(str, ("align", audio, script, "--model", tiny, "-o", tmp_path / output))])

    return run


@pytest.mark.parametrize(("audio", "encoding"), [(ENGLISH, "utf-16"), (JAPANESE, "cp932")])
def test_each_line_gets_its_times(align, tmp_path, audio, encoding):
    known = phrases(audio)
    del known[1]  # speech without a caption
    lines = [phrase["text"] for phrase in known]
    lines.insert(2, UNSPOKEN)
    assert align(audio, lines, "out.json", encoding) == 0
    segments = json.loads((tmp_path / "out.json").read_bytes())["segments"]
    assert [segment["text"] for segment in segments] == lines
    assert segments.pop(2)["aligned"] is False
    for segment, phrase in zip(segments, known, strict=True):
        assert segment["aligned"] is True
        assert segment["start"] == pytest.approx(phrase["start"], abs=0.3)
        assert segment["end"] == pytest.approx(phrase["end"], abs=0.6)


def test_a_script_for_another_recording_is_refused(align, tmp_path, capsys):
    assert align(ENGLISH, [UNSPOKEN, "Penguins huddle through the polar winter."], "out.srt") == 1
    assert "may be for another recording" in capsys.readouterr().err
    assert not (tmp_path / "out.srt").exists()


def test_a_project_takes_a_script_but_never_over_other_text(align, tmp_path, capsys):
    lines = [phrase["text"] for phrase in phrases(ENGLISH)]
    assert align(ENGLISH, lines, "a.cuescribe") == 0
    assert align(ENGLISH, lines[:2], "a.cuescribe") == 1
    assert "other text, which would be lost" in capsys.readouterr().err
    assert [s.text for s in ProjectFile(tmp_path / "a.cuescribe").read().segments] == lines
