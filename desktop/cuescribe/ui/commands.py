"""The command registry: connects the table in menus.py to keys and handlers."""

from collections.abc import Callable, Iterator, Mapping

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from cuescribe.messages import tr
from cuescribe.ui.menus import MENUS, Command

Handlers = Mapping[str, Callable[[], object]]


class Commands:
    """A command is enabled while something has a handler for it."""

    def __init__(self, window: QMainWindow) -> None:
        self.actions: dict[str, QAction] = {}
        self.recent_menu = QMenu(window)
        self._handlers: dict[str, Callable[[], object]] = {}
        self._by_key: dict[int, str] = {}
        for title, groups in MENUS.items():
            menu = window.menuBar().addMenu(tr(title))
            for group in groups:
                menu.addSeparator()
                for command in group:
                    menu.addAction(self._action(command, window))

    def handle(self, handlers: Handlers) -> None:
        for name, handler in handlers.items():
            self._handlers[name] = handler
            if action := self.actions.get(name):  # some are only run by other commands
                action.setEnabled(True)

    def drop(self, handlers: Handlers) -> None:
        for name in handlers:
            del self._handlers[name]
            if action := self.actions.get(name):
                action.setEnabled(False)

    def run(self, name: str) -> None:
        if handler := self._handlers.get(name):
            handler()

    def for_key(self, event: QKeyEvent) -> str | None:
        key = Qt.Key.Key_Return if event.key() == Qt.Key.Key_Enter else event.key()
        return self._by_key.get(
            key | (event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier).value
        )

    def keys_of(self, name: str) -> str:
        native = QKeySequence.SequenceFormat.NativeText
        return " or ".join(keys.toString(native) for keys in self.actions[name].shortcuts())

    def listing(self) -> Iterator[tuple[str, str, str]]:
        """The menu, title and keys of every command that has keys."""
        for menu, groups in MENUS.items():
            for command in (
                command for group in groups for command in group if command.keys.strip()
            ):
                yield (
                    menu.replace("&", ""),
                    command.title.replace("&", "").rstrip("…"),
                    self.keys_of(command.name),
                )

    def _action(self, command: Command, window: QMainWindow) -> QAction:
        if command.name == "recent":
            self.recent_menu.setTitle(tr(command.title))
            return self.recent_menu.menuAction()
        action = self.actions[command.name] = QAction(tr(command.title), window)
        action.setCheckable(command.switch)
        sequences = [QKeySequence(keys) for keys in command.keys.split()]
        action.setShortcuts(sequences)
        action.setEnabled(False)
        action.triggered.connect(lambda: self.run(command.name))
        self._by_key |= {keys[0].toCombined(): command.name for keys in sequences}  # type: ignore[index]
        return action
