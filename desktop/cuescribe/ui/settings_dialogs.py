"""The dialogs that choose settings, and how to recognise."""

from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox, QDoubleSpinBox, QLineEdit, QWidget

from cuescribe.messages import tr
from cuescribe.recognition.engines import ENGINES, Choice
from cuescribe.recognition.language import language_code
from cuescribe.recognition.models import KNOWN_MODELS
from cuescribe.store.settings import RANGES, Settings
from cuescribe.transcript.times import Span, clock, parse_clock
from cuescribe.ui.dialogs import FormDialog, choice_box, plain_label
from cuescribe.ui.theme import THEMES

_LANGUAGES = {"": "Detect", "en": "English", "ja": "Japanese"}
_SECONDS = {
    "pre_roll": "&Replay starts before the cue by",
    "resume_rewind": "Resuming re&winds by",
    "skip": "&Back and forward move by",
}


class _ChoiceFields:
    def __init__(self, dialog: FormDialog, choice: Choice, installed: list[str]) -> None:
        models = {name: name for name in installed} | {
            name: f"{name}: {known.advice}"
            + ("" if name in installed else f" ({known.megabytes} MB to download)")
            for name, known in KNOWN_MODELS.items()
        }
        self.model = choice_box(models, choice.model)
        self._language = choice_box(_LANGUAGES, choice.language or "")
        self._language.setEditable(True)
        self._language.setToolTip("For another language, type its code, such as de or fr.")
        self._engine = choice_box({name: name for name in ENGINES}, choice.engine)
        self._clean = QCheckBox(tr("Remove &noise before recognising"))
        self._clean.setChecked(choice.clean)
        dialog.form.addRow("Speech &model", self.model)
        dialog.form.addRow("&Language", self._language)
        dialog.form.addRow("&Engine", self._engine)
        dialog.form.addRow("", self._clean)

    def choice(self) -> Choice:
        typed = self._language.currentText()
        language = None if typed == _LANGUAGES[""] else language_code(typed)
        model, engine = self.model.currentData(), self._engine.currentData()
        return Choice(model, language, engine, self._clean.isChecked())


def chosen_in(settings: Settings) -> Choice:
    language = settings.language or None
    return Choice(settings.model, language, settings.engine, settings.clean_for_recognition)


def edit_settings(
    parent: QWidget, settings: Settings, installed: list[str], changed: Callable[[], object]
) -> None:
    def apply() -> None:
        choice = fields.choice()
        settings.model, settings.engine = choice.model, choice.engine
        settings.clean_for_recognition = choice.clean
        settings.language, settings.theme = choice.language or "", theme.currentData()
        for name, spinner in spinners.items():
            setattr(settings, name, spinner.value())
        changed()

    dialog = FormDialog(parent, "Settings", apply)
    fields = _ChoiceFields(dialog, chosen_in(settings), installed)
    spinners = {name: QDoubleSpinBox(decimals=1, singleStep=0.5, suffix=" s") for name in _SECONDS}
    for name, spinner in spinners.items():
        spinner.setRange(*RANGES[name])
        spinner.setValue(getattr(settings, name))
        dialog.form.addRow(_SECONDS[name], spinner)
    theme = choice_box({name: name.capitalize() for name in THEMES}, settings.theme)
    dialog.form.addRow("&Colours", theme)
    dialog.begin(fields.model)


def ask_again(
    parent: QWidget,
    span: Span,
    choice: Choice,
    installed: list[str],
    chosen: Callable[[Span, Choice], object],
) -> None:
    def typed_span() -> Span | None:
        start, end = (parse_clock(line.text()) for line in lines)
        return None if start is None or end is None or start >= end else (start, end)

    def apply() -> None:
        # The fields show whole seconds; left as they are, they stand for the exact range.
        untouched = not any(line.isModified() for line in lines)
        chosen(span if untouched else typed_span() or span, fields.choice())

    dialog = FormDialog(parent, "Recognise again", apply)
    lines = [QLineEdit(clock(span[0])), QLineEdit(clock(span[1] + 0.999))]
    for title, line in zip(("&From", "&To"), lines, strict=True):
        line.textChanged.connect(lambda: dialog.ok.setEnabled(typed_span() is not None))
        dialog.form.addRow(title, line)
    fields = _ChoiceFields(dialog, choice, installed)
    dialog.form.addRow(plain_label("Segments that you have edited stay as they are."))
    dialog.begin(fields.model)
