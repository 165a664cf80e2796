import pytest
from hypothesis import given
from hypothesis import strategies as st

from cuescribe.adaptation.completion import Completer
from cuescribe.transcript.slides import Term

LISTED = "Kubernetes|Kubrick|Budapest|neap tide|José Álvarez|GAAP|iPhone"
LISTED += "|線形代数|シュレーディンガー|NumPy"
TERMS = [*map(Term, LISTED.split("|")), Term("四月一日", "ワタヌキ"), Term("Nguyen", "winn")]
COMPLETER = Completer(TERMS, [*map(Term, ("Kuboid", "Hydrography", "TIDEWAY", "programs"))])


def completed(typed, heard=""):
    found = COMPLETER.complete(typed, heard.split())
    return found and typed[: found.start] + found.text


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("We run kube", "We run Kubernetes"),
        ("(kub", "(Kubrick"),
        ("a neap t", "a neap tide"),
        ("Nea", "Neap tide"),
        ("IPh", "iPhone"),
        ("jose a", "José Álvarez"),
        ("under GA", "under GAAP"),
        ("under gaap", "under GAAP"),
        ("the hyd", "the hydrography"),
        ("Tid", "Tideway"),
        ("今日は線形", "今日は線形代数"),
        ("今日はせんけい", "今日は線形代数"),
        ("これはｼｭﾚ", "これはシュレーディンガー"),
        ("こちらはわたぬ", "こちらは四月一日"),
        ("ここでｎｕｍ", "ここでNumPy"),
        *((typed, None) for typed in ("", "ku", "Jakub", "Kubernetes", "kub\n", "win", "ません")),
    ],
)
def test_terms_are_completed_by_their_letters_or_reading(typed, expected):
    assert completed(typed) == expected


def test_what_was_heard_chooses_and_vetoes():
    assert completed("on kub", "runs on Cuba Nettes") == "on Kubrick"
    assert completed("on kub", "runs on Kubernetis today") == "on Kubernetes"
    assert completed("the bud", "settle the budget before") is None
    assert completed("to bud", "fly to Buda pest") == "to Budapest"
    assert completed("その せんけ", "その 宣言 と 先見 の") is None


def test_a_word_that_was_heard_as_typed_is_left_alone():
    assert completed("a program", "a program so small") is None
    assert completed("we prog", "we program it") is None
    assert completed("the prog", "the programs run") == "the programs"
    assert completed("a neap", "a neap is small") is None
    assert completed("a neap", "a neap tide is small") == "a neap tide"
    assert completed("by gaap", "by gaap rules") == "by GAAP"


def test_the_rest_is_shown_only_where_the_letters_go_on():
    assert COMPLETER.complete("kube").rest == "rnetes"
    assert COMPLETER.complete("せんけい").rest == ""


@given(st.text("kubeGA せんけい線形\nß👍", max_size=12))
def test_a_completion_always_changes_something_before_the_cursor(typed):
    if found := COMPLETER.complete(typed):
        assert 0 <= found.start < len(typed)
        assert typed[found.start :] != found.text
        assert "\n" not in typed[found.start :]
