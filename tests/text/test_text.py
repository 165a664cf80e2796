import pytest
from hypothesis import given
from hypothesis import strategies as st

from cuescribe.errors import CuescribeError
from cuescribe.text.encodings import decode_text
from cuescribe.text.sounds import sounds
from cuescribe.text.words import join_words, word_spans


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Hello, World!", "hello world"),
        ("ＡＢＣ　１２", "abc twelve"),
        ("café", "cafe"),
        ("in 2024", "in twenty twenty-four"),
        ("1,500 or 4.6%", "one thousand five hundred or four point six percent"),
        ("EM3985771", "E M three nine eight five seven seven one"),
        ("会議を始める", "かいぎをはじめる"),
        ("ｺｰﾋｰ", "コーヒー"),
        ("2024年", "にせんにじゅうよんねん"),
        ("so [inaudible] it", "so ●● it"),
        ("so [00:12:41] it", "so it"),
    ],
)
def test_two_ways_of_writing_sound_alike(one, other):
    assert sounds(one)[0] == sounds(other)[0] != ""


@given(st.text(st.sampled_from("ab 1.,'[]●今日はカ、「」\n𠮷😀²٣") | st.characters()))
def test_any_text_has_ordered_sounds_and_words(text):
    letters, offsets = sounds(text)
    assert len(letters) == len(offsets)
    assert offsets == sorted(offsets)
    assert "".join(text[a:b] for a, b in word_spans(text)) == "".join(text.split())


def test_japanese_words_keep_their_punctuation():
    text = "彼は「はい」と答えた。OK です"
    words = [text[a:b] for a, b in word_spans(text)]
    assert words == ["彼", "は", "「はい」", "と", "答え", "た。", "OK", "です"]
    assert join_words([*words, "good", "day"]) == "彼は「はい」と答えた。OKですgood day"


@pytest.mark.parametrize(
    ("text", "encodings"),
    [
        ("Déjà vu, “naïve” façade\nlà\n", ["cp1252"]),
        ("It’s £5\n", ["cp1252"]),
        ("今日の会議は終わりです。\nはい\n", ["cp932", "euc_jp"]),
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_text_reads_the_same_however_it_was_saved(text, encodings, line_end):
    unicode = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-be"]
    for encoding in unicode + encodings:
        assert decode_text(text.replace("\n", line_end).encode(encoding), "a") == text, encoding


def test_a_stray_byte_in_utf8_is_named():
    with pytest.raises(CuescribeError, match="line 2"):
        decode_text("déjà vu, été\n".encode() + b"caf\xe9", "a")


def test_binary_data_is_not_text():
    with pytest.raises(CuescribeError, match="not text"):
        decode_text(b"\x01\0\x02\0\x81", "a")
