import json
import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest

from cuescribe.errors import CuescribeError
from cuescribe.project import Project
from cuescribe.store.contents import Contents, Facts
from cuescribe.store.locations import ChangedAudioError, MissingAudioError
from cuescribe.store.project_file import ProjectFile
from cuescribe.store.saver import Saver
from cuescribe.store.settings import Settings
from cuescribe.transcript.lattice import Arc, Chunk
from cuescribe.transcript.segment import Segment, Word
from cuescribe.transcript.turns import Turn, Voices
from tests.support import ENGLISH, FIXTURES, JAPANESE, heard

VERSION_1 = Contents(
    Facts(
        "english.opus",
        "",
        67409,
        "f" * 32,
        "en",
        True,
        [(0.0, 6.0)],
        {"Speaker 1": "Chair"},
        3.5,
        (1, 2),
    ),
    (
        Segment(
            0.5, 1.5, "We should", "Chair", (Word(0, 2, 0.5, 0.7, 0.9), Word(3, 9, 0.7, 1.5)), True
        ),
        Segment(2.0, 2.0, "'); DROP TABLE segments;\n𠮷田さん"),
    ),
    (Chunk(0.0, 6.0, (Arc("We", 0.5, 0.7, 0.9, (("He", 0.05),)),), ((0.5, 5.8),), ((2.0, 5.8),)),),
    Voices(
        (Turn(0.5, 5.8, "Speaker 1"),),
        np.array([[0.5, 2.0], [2.0, 3.5]]),
        np.array([[1, 0, 0], [0, -1, 0]]),
    ),
)


def assert_same(one, other):
    assert all(map(np.array_equal, vars(one.voices).values(), vars(other.voices).values()))
    assert (one.facts, one.segments) == (other.facts, other.segments)
    assert [vars(chunk) for chunk in one.chunks] == [vars(chunk) for chunk in other.chunks]


@pytest.fixture
def file(tmp_path):
    file = ProjectFile(tmp_path / "会議 #1?.cuescribe")
    file.write(VERSION_1)
    return file


def test_format_1_opens_whole():
    assert_same(ProjectFile(FIXTURES / "format-1.cuescribe").read(), VERSION_1)


def test_changes_are_written_and_deleted_text_is_gone(file):
    first, second = VERSION_1.segments
    changed = replace(
        VERSION_1,
        segments=(Segment(0, 0, "new"), replace(first, speaker="B")),
        chunks=(heard("a b"),),
    )
    file.write(changed)
    assert_same(ProjectFile(file.path).read(), changed)
    assert second.text.encode() not in file.path.read_bytes()
    assert list(file.path.parent.iterdir()) == [file.path]


def newer(path):
    with closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA user_version = 99")


def foreign(path):
    with closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA application_id = 5")


@pytest.mark.parametrize(
    ("harm", "cause"),
    [
        (newer, "newer version"),
        (foreign, "not a Cuescribe project"),
        (lambda path: path.write_bytes(b""), "damaged .it is empty"),
        (lambda path: path.write_bytes(path.read_bytes()[:6000]), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:4096] + b"x" * 16384), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes().replace(b"[[0,2,", b"[[0;2,")), "damaged"),
    ],
)
def test_a_newer_or_damaged_file_is_refused_and_left_untouched(file, harm, cause):
    harm(file.path)
    before = file.path.read_bytes()
    with pytest.raises(CuescribeError, match=cause):
        Project.open(file.path)
    assert file.path.read_bytes() == before


def test_another_programs_change_is_not_overwritten(file):
    other = ProjectFile(file.path)
    other.write(replace(other.read(), segments=(Segment(0, 0, "theirs"),)))
    with pytest.raises(CuescribeError, match="changed by another program"):
        file.write(VERSION_1)
    assert other.read().segments[0].text == "theirs"


def test_saving_reports_a_lost_folder_and_recovers(tmp_path):
    path = tmp_path / "share" / "a.cuescribe"
    with closing(Saver(ProjectFile(path))) as saver:
        saver.save(VERSION_1)
        with pytest.raises(CuescribeError, match="folder does not exist"):
            saver.flush()
        path.parent.mkdir()
        saver.flush()
    assert_same(ProjectFile(path).read(), VERSION_1)


def started(audio, text):
    with closing(Project.open(audio)) as project:
        project.document.retype(0, 1, [text])
        project.save()
        project.saver.flush()
        with pytest.raises(CuescribeError, match="already open"):
            Project.open(audio)
    return project.path


def test_two_recordings_of_one_name_get_a_project_each(tmp_path):
    shutil.copy(ENGLISH, tmp_path / "talk.opus")
    shutil.copy(JAPANESE, tmp_path / "talk.ogg")
    assert started(tmp_path / "talk.opus", "one").name == "talk.cuescribe"
    assert started(tmp_path / "talk.ogg", "two").name == "talk.ogg.cuescribe"
    with closing(Project.open(tmp_path / "talk.ogg")) as project:
        assert project.document.segments[0].text == "two"


def test_a_moved_or_renamed_recording_is_found(tmp_path):
    (tmp_path / "old").mkdir()
    started(shutil.copy(ENGLISH, tmp_path / "old" / "a.opus"), "text")
    folder = (tmp_path / "old").rename(tmp_path / "new")
    (folder / "a.opus").rename(folder / "b.opus")
    with closing(Project.open(folder / "a.cuescribe")) as project:
        assert project.audio == folder / "b.opus"
    (folder / "b.opus").unlink()
    with pytest.raises(MissingAudioError, match=r"a\.opus is no longer"):
        Project.open(folder / "a.cuescribe")
    with pytest.raises(ChangedAudioError, match="another recording"):
        Project(folder / "a.cuescribe", JAPANESE, interactive=True)


def test_a_retagged_recording_with_a_very_long_name_can_keep_its_transcript(tmp_path):
    audio = shutil.copy(ENGLISH, tmp_path / f"{'会' * 82}.opus")
    path = started(audio, "text")
    audio.write_bytes(audio.read_bytes() + b"TAG" + bytes(125))
    for opened in (audio, path):
        with pytest.raises(ChangedAudioError):
            Project.open(opened)
    with closing(Project(path, audio, interactive=True, changed=True)) as project:
        assert project.document.segments[0].text == "text"
    with closing(Project.open(audio, afresh=True)) as project:
        assert project.is_new


def test_settings_survive_nonsense_and_keep_what_they_do_not_know(home):
    stored = {"speed": 9, "model": 3, "pre_roll": 2, "future": [1], "recent": ["a", 1]}
    (home / "settings.json").write_text(json.dumps(stored), "utf-16")
    settings = Settings.load()
    assert (settings.speed, settings.model, settings.pre_roll, settings.recent) == (
        2,
        "small",
        2,
        ["a"],
    )
    settings.save()
    assert json.loads((home / "settings.json").read_text())["future"] == [1]
    (home / "settings.json").write_text("{broken")
    assert Settings.load() == Settings()
