import pytest

from cuescribe.errors import CuescribeError
from cuescribe.proofing import dictionary
from cuescribe.proofing.fillers import without_fillers
from cuescribe.transcript.draft import draft_segments
from cuescribe.transcript.segment import Segment
from cuescribe.transcript.slides import Slide, Term
from tests.proofing.reading import findings
from tests.support import heard

CORRECT = """\
She had had enough, and I know that that is true.
What it is is a very very long wait. No no, it's more and more and more of the same.
We log in in the morning, and I gave her her coat.
The colour of the neighbour's aluminium programme was analysed.
The color of the neighbor's aluminum program was analyzed.
I'm gonna say they'd've come, but y'all ain't goin', 'cause it's kinda late. Mm-hmm. Uh-huh.
Okafor met Dr. Nakamura and Siobhán at the café in Walla Walla, with Tanaka's résumé.
The students' EBITDA, KPIs and iPhones rose 4.6% in Q1, in the 1990s and the '80s.
See www.exmaple.org/fooo, write to jbloggs@exmaple.org or open notes_v2.txt.
We reco- recognised th-the problem, a re-engineered, pretrained, spreadsheetish thing.
Of the 27" screen he said, "It's big (honestly)," and left [laughs] :)
Choose a) this or b) that. It is unclear why (it is unclear to me, anyway).
We set up the setup every day, for everyday use: a long-term plan for the long term.
Asia and Asian markets, Austria and Australia, Daniel and Daniela, Maria and Mario.
Take her to the ER, for 5 mm of it. As you know, I like it. To err is human.
‘It’s the boys’ turn,’ she said. Rock 'n' roll!
They will resign or re-sign, and may be late, maybe.
"""


@pytest.mark.parametrize("text", CORRECT.splitlines())
def test_correct_text_passes(text):
    assert findings(text, language="en") == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("We need the the budget.", ("doubled", "the the", "the")),
        ("The the budget is due.", ("doubled", "The the", "The")),
        ("It is part of\nof the plan.", ("doubled", "of\nof", "of")),
        ("It is part of the of the plan.", ("doubled", "of the of the", "of the")),
        ("I I think so.", ("doubled", "I I", "I")),
        ("We recieve it.", ("spelling", "recieve", "receive")),
        ("It occured twice.", ("spelling", "occured", "occurred")),
        ("Teh budget is due.", ("spelling", "Teh", "The")),
        ("It is due in Febuary.", ("spelling", "Febuary", "February")),
        ("It is due on friday.", ("spelling", "friday", "Friday")),
        ("I dont know.", ("spelling", "dont", "don't")),
        ("The comittee's vote.", ("spelling", "comittee", "committee")),
        ("It is neccesary.", ("spelling", "neccesary", "necessary")),
        ("We need thebudget now.", ("spelling", "thebudget", "the budget")),
        ("A well-knwon fact.", ("spelling", "knwon", "known")),
        ("It was (as I said late.", ("bracket", "(", "")),
        ("It was as I said) late.", ("bracket", ")", "")),
        ('He said "no and then "yes" to it.', ("bracket", '"', "")),
        ("He said “no and left.", ("bracket", "“", "")),
        ("He said 'never and left.", ("bracket", "'", "")),
        ("We met [inaudible] today.", ("unclear", "[inaudible]")),
        ("We met (Unclear 00:12:03) today.", ("unclear", "(Unclear 00:12:03)")),
        ("We met [Smith?] today.", ("unclear", "[Smith?]")),
        ("We met ??? today.", ("unclear", "???")),
        ("We, um, met.", ("filler", "um", " ")),
    ],
)
def test_a_fault_is_found_once_with_its_fix(text, expected):
    assert findings(text, language="en") == [expected]


@pytest.mark.parametrize(
    ("usual", "odd"),
    [
        ("email", "e-mail"),
        ("colour", "color"),
        ("organized", "organised"),
        ("healthcare", "health care"),
        ("PowerPoint", "Powerpoint"),
        ("Okafor", "Okafore"),
        ("Philip", "Phillip"),
        ("Katherine", "Catherine"),
    ],
)
def test_the_rarer_spelling_of_a_term_is_the_fault(usual, odd):
    texts = [f"We have {word} now." for word in (usual, odd, usual)]
    assert findings(*texts) == [("variant", odd, usual)]
    assert findings(*texts[:2]) == [("variant", usual, odd), ("variant", odd, usual)]


def test_terms_slides_speakers_and_the_personal_dictionary_are_right():
    text = "We gave zolpidex and frobnitz to the quuxes of Mr Okafur, by email and email."
    assert len(findings(text)) == 3
    assert findings(
        text,
        terms=(Term("Zolpidex"), Term("e-mail")),
        slides=(Slide(text="About frobnitz"),),
        personal=("quuxes",),
        names=frozenset(["Okafor"]),
    ) == [
        ("variant", "Okafur", "Okafor"),
        ("variant", "email", "e-mail"),
        ("variant", "email", "e-mail"),
    ]
    assert findings("We gave zolpidix.", terms=(Term("Zolpidex"),)) == [
        ("spelling", "zolpidix", "Zolpidex")
    ]


def test_a_quotation_may_run_over_segments():
    assert findings('He said, "We will', "be there", 'by noon."') == []
    assert findings('"We will come.', '"And we will stay."') == []
    assert findings("It was (as I said", *["more"] * 20, "late).") == [
        ("bracket", "(", ""),
        ("bracket", ")", ""),
    ]


def test_the_users_own_mark_for_unclear_speech_is_found():
    assert findings("We met <..> today.", unclear_mark="<..>") == [("unclear", "<..>")]


def test_other_languages_are_not_held_to_english():
    french = (
        "Nous nous sommes levés très tôt ce matin (pour prendre le train vers la côte avec eux."
    )
    assert findings(french) == [("bracket", "(", "")]
    assert findings("Er sagte „um acht“ und »ja«.", language="de") == []


@pytest.mark.parametrize(
    ("spoken", "clean"),
    [
        ("Um, we need it.", "We need it."),
        ("We need, uh, the budget.", "We need the budget."),
        ("Well, um, we uh need it, er.", "Well, we need it."),
        ("Yes. Um... uh, so it is, you know, late.", "Yes. So it is late."),
        ("Yes. Um. No. Uh.", "Yes. No."),
        ('He said "um, no".', 'He said "no".'),
        ("Um, uh.", ""),
        ("Um, iPhones sell.", "iPhones sell."),
        ("えー、本日は、あのー、会議をえっと始めます。", "本日は、会議を始めます。"),
        ("あの、あの人です。まあまあです。", "あの人です。まあまあです。"),
    ],
)
def test_a_clean_read_mends_the_punctuation(spoken, clean):
    assert without_fillers(Segment(0, 1, spoken), english=True, kept=set())[0].text == clean


def test_a_clean_read_keeps_the_times_of_the_other_words():
    (segment,) = draft_segments(heard("Um, we need, uh, the budget.").arcs)
    clean, count = without_fillers(segment, english=True, kept=set())
    assert count == 2
    assert [(clean.text[w.at : w.to], round(w.start, 1)) for w in clean.words] == [
        ("We", 0.4),
        ("need", 0.8),
        ("the", 1.6),
        ("budget.", 2.0),
    ]


def test_the_personal_dictionary_is_a_plain_file(monkeypatch):
    assert dictionary.personal_words() == ()
    dictionary.add_personal("zolpidex")
    path = dictionary.personal_file()
    assert path.read_text() == "zolpidex\n"
    path.write_bytes("Siobhán \r\n\r\nzolpidex".encode("utf-16"))
    dictionary.add_personal("zolpidex", "frobnitz")
    assert dictionary.personal_words() == ("Siobhán", "zolpidex", "frobnitz")
    monkeypatch.setattr(dictionary, "MAX_PERSONAL_BYTES", 5)
    with pytest.raises(CuescribeError, match="is larger than"):
        dictionary.add_personal("more")
    assert "frobnitz" in path.read_text()
