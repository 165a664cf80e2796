from hypothesis import given
from hypothesis import strategies as st

from cuescribe.transcript.slide_edits import changes, moved, with_deck, with_pin, without_deck
from cuescribe.transcript.slides import Slide, SlideMark


def deck(name, titles):
    return [Slide(title, deck=name, number=n) for n, title in enumerate(titles, start=1)]


def marks(*pairs):
    return [SlideMark(*pair) for pair in pairs]


def test_a_revised_deck_replaces_its_old_version_and_keeps_its_pins():
    slides, moves = with_deck(deck("a", "ABCD") + deck("b", "XY"), deck("a", "NABcD"))
    assert "".join(slide.title for slide in slides) == "NABcDXY"
    assert moves == {0: 1, 1: 2, 2: 3, 3: 4, 4: 5, 5: 6}


def test_another_deck_of_the_same_name_is_added():
    slides, _ = with_deck(deck("a", "AB"), deck("a", "AY"))
    assert [slide.deck for slide in slides] == ["a", "a", "a (2)", "a (2)"]
    slides, _ = with_deck(slides, deck("a", "AYZ"))
    assert [slide.deck for slide in slides] == ["a", "a", "a (2)", "a (2)", "a (2)"]


@given(st.lists(st.integers(0, 5)), st.sampled_from("abc"))
def test_pins_stay_with_their_slides_when_a_deck_goes(indexes, name):
    old = deck("a", "AB") + deck("b", "C") + deck("c", "DEF")
    pins = marks(*enumerate(indexes))
    new, moves = without_deck(old, name)
    kept = [(time, old[index]) for time, index in pins if old[index].deck != name]
    assert [(time, new[index]) for time, index in moved(pins, moves)] == kept


def test_pinning_again_corrects_a_pin_unless_the_speaker_went_back():
    pins = marks((10, 1), (30, 2))
    assert with_pin(pins, SlideMark(13, 1)) == [(13, 1), (30, 2)]
    assert with_pin(pins, SlideMark(30.2, 3)) == [(10, 1), (30.2, 3)]
    assert with_pin(pins, SlideMark(40, 1)) == [*pins, (40, 1)]
    assert with_pin(pins, SlideMark(900, 2)) == [*pins, (900, 2)]


def test_pins_count_before_the_found_marks_catch_up():
    found = marks((0, 0), (8, 1), (20, 2), (50, 9))
    assert changes(found, marks((10, 1), (20, 3)), 4) == [(0, 0), (10, 1), (20, 3)]
