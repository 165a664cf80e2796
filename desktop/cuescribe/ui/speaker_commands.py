"""The commands that say who speaks."""

from cuescribe.transcript.document import Document, Place
from cuescribe.ui.commands import Handlers
from cuescribe.ui.dialogs import ask_text
from cuescribe.ui.editor import Editor


class SpeakerCommands:
    def __init__(self, editor: Editor, document: Document) -> None:
        self._editor, self._document = editor, document
        self.handlers: Handlers = {"speaker": self._name, "rename_speaker": self._rename}
        editor.gutter.speaker_clicked.connect(self._name_at)

    def _name_at(self, index: int) -> None:
        self._editor.go(Place(index, 0))
        self._name()

    def _name(self) -> None:
        def name(text: str) -> None:
            self._document.set_speaker(self._editor.place.segment, text)

        current, known = self._editor.segment.speaker, self._document.speakers()
        ask_text(
            self._editor, "Speaker", "Who speaks in this segment?", current, name, choices=known
        )

    def _rename(self) -> None:
        old = self._editor.segment.speaker
        if not old:
            self._name()
            return

        def rename(text: str) -> None:
            self._document.rename_speaker(old, text)

        ask_text(
            self._editor,
            "Rename speaker",
            f"In every segment, call {old}:",
            old,
            rename,
            valid=bool,
        )
