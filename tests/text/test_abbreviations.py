import pytest
from hypothesis import given
from hypothesis import strategies as st

from cuescribe.errors import CuescribeError
from cuescribe.text.abbreviations import (
    MOST_ABBREVIATIONS,
    abbreviation_before,
    read_abbreviations,
    write_abbreviations,
)

KNOWN = {"t": "the", "w/o": "without", "o": "of", ";pt": "patient", "US": "ultrasound", "x": 5}


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("so t", (3, "the")),
        ("(T", (1, "The")),
        ("w/o", (0, "without")),
        ("a ;pt", (2, "patient")),
        ("検査はUS", (3, "ultrasound")),
        *((text, None) for text in ("don't", "it", "ét", "a.t", "us", "x", "")),
    ],
)
def test_only_whole_words_expand(text, found):
    assert abbreviation_before(text, len(text), KNOWN) == found


def test_lists_as_people_paste_them():
    text = "\r\n a\tone = 1 \r\n\r\nび　＝　二\r\na=one = 1"
    assert read_abbreviations(text) == {"a": "one = 1", "び": "二"}


@pytest.mark.parametrize("line", ["b", "= b", "b c = d", "a = other", f"{'b' * 41} = c"])
def test_a_bad_line_is_named(line):
    with pytest.raises(CuescribeError, match="Line 3"):
        read_abbreviations(f"a = one\n\n{line}")


def test_the_limit():
    with pytest.raises(CuescribeError, match="limit"):
        read_abbreviations("a=b\n" * (MOST_ABBREVIATIONS + 1))


@given(st.dictionaries(st.text("aB;/あ", min_size=1, max_size=9), st.text("a=＝語", min_size=1)))
def test_a_list_reads_back(known):
    assert read_abbreviations(write_abbreviations(known)) == known
