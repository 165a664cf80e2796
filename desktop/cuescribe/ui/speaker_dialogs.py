"""The dialogs about finding and remembering speakers."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QLineEdit,
    QListWidget,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from cuescribe.speakers.finding import SpeakerChoice
from cuescribe.transcript.turns import MOST_SPEAKERS
from cuescribe.ui.dialogs import FormDialog, choice_box, plain_label

_METHODS = {
    "auto": "The voice model if installed, else built in",
    "built-in": "Built in",
    "neural": "The neural voice model",
    "pyannote": "pyannote.audio",
    "none": "Do not tell speakers apart",
}


def ask_how_to_find(
    parent: QWidget, choice: SpeakerChoice, chosen: Callable[[SpeakerChoice], object]
) -> None:
    def apply() -> None:
        pipeline = source.text().strip() if source.isEnabled() else ""
        chosen(SpeakerChoice(method.currentData(), pipeline, count.value() or None))

    def show_source() -> None:
        source.setEnabled(method.currentData() == "pyannote")

    dialog = FormDialog(parent, "Find speakers", apply)
    count = QSpinBox(maximum=MOST_SPEAKERS)
    count.setSpecialValueText("Estimate")
    method, source = choice_box(_METHODS, choice.method), QLineEdit(choice.source)
    source.setPlaceholderText("Its folder, or its name on Hugging Face")
    method.currentIndexChanged.connect(show_source)
    show_source()
    dialog.form.addRow("&Number of speakers", count)
    dialog.form.addRow("&Method", method)
    dialog.form.addRow("pyannote &pipeline", source)
    dialog.form.addRow(plain_label("Segments that you have edited keep their speakers."))
    dialog.begin(count)


def show_remembered(parent: QWidget, names: list[str], forget: Callable[[str], object]) -> None:
    def delete() -> None:
        if item := listing.takeItem(listing.currentRow()):
            forget(item.text())

    dialog = QDialog(parent)
    dialog.setWindowTitle("Remembered voices")
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    listing = QListWidget()
    listing.setAccessibleName("Remembered voices")
    listing.addItems(names)
    listing.setCurrentRow(0)
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
    buttons.addButton("&Delete", QDialogButtonBox.ButtonRole.ActionRole).clicked.connect(delete)
    buttons.button(QDialogButtonBox.StandardButton.Close).setDefault(True)
    buttons.rejected.connect(dialog.reject)
    column = QVBoxLayout(dialog)
    note = (
        "These voiceprints are kept on this computer only." if names else "No voice is remembered."
    )
    for widget in (plain_label(note), listing, buttons):
        column.addWidget(widget)
    dialog.open()
