"""The command registry: one table behind the keys, the menus and the key list."""

import sys
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

Handlers = Mapping[str, Callable[[], object]]


@dataclass(frozen=True)
class Command:
    name: str
    title: str
    keys: str = ""  # separated by spaces; Qt reads Ctrl as Cmd on macOS


def _unless_mac(keys: str) -> str:
    return "" if sys.platform == "darwin" else keys  # there, these keys already mean something else


# Each menu is a list of groups.
MENUS: dict[str, list[list[Command]]] = {
    "&File": [
        [
            Command("open", "&Open…", "Ctrl+O"),
            Command("sample", "Open the sa&mple"),
            Command("recent", "Open &recent"),
        ],
        [
            Command("save", "&Save now", "Ctrl+S"),
            Command("save_as", "Save &as…", "Ctrl+Shift+S"),
            Command("export", "&Export…", "Ctrl+E"),
        ],
        [Command("close", "&Close", "Ctrl+W"), Command("quit", "&Quit", "Ctrl+Q")],
    ],
    "&Edit": [
        [Command("undo", "&Undo", "Ctrl+Z"), Command("redo", "&Redo", "Ctrl+Shift+Z Ctrl+Y")],
        [
            Command("cut", "Cu&t", "Ctrl+X"),
            Command("copy", "&Copy", "Ctrl+C"),
            Command("paste", "&Paste", "Ctrl+V"),
            Command("select_all", "Select &all", "Ctrl+A"),
        ],
        [
            Command("new_segment", "&New segment, or split here", "Ctrl+Return"),
            Command("line_break", "&Line break", "Shift+Return"),
            Command("join", "&Join with the segment above", "Ctrl+Shift+J"),
            Command("start_here", "&Start this segment at the playhead", "Ctrl+T"),
        ],
        [
            Command("take_word", "Take the suggested &word", "Tab"),
            Command("alternatives", "&Other words heard here", f"F7 {_unless_mac('Alt+Down')}"),
            Command("next_doubt", "Next &doubtful word", "F8"),
            Command("previous_doubt", "Pre&vious doubtful word", "Shift+F8"),
        ],
    ],
    "&Playback": [
        [
            Command("replay", "&Replay from the cursor", "Return"),
            Command("play", "&Play or pause", "Esc"),
        ],
        [
            Command("back", "&Back", f"F5 {_unless_mac('Alt+Left')}"),
            Command("forward", "&Forward", f"F6 {_unless_mac('Alt+Right')}"),
            Command("go_to", "&Go to a time…", "Ctrl+K"),
            Command("follow", "Move the &cursor to the playhead", "Ctrl+G"),
        ],
        [
            Command("slower", "&Slower", "F3"),
            Command("faster", "F&aster", "F4"),
            Command("quieter", "&Quieter", "Shift+F3"),
            Command("louder", "&Louder", "Shift+F4"),
        ],
        [
            Command("zoom_in", "Zoom the waveform &in", "Shift+F6"),
            Command("zoom_out", "Zoom the waveform &out", "Shift+F5"),
        ],
    ],
    "&Speakers": [
        [
            Command("speaker", "&Name this segment's speaker…", "F2"),
            Command("next_speaker", "Give this segment to the ne&xt speaker", "Ctrl+D"),
            Command("rename_speaker", "&Rename this speaker everywhere…", "Shift+F2"),
            Command("merge_speakers", "&Merge this speaker with another…", "Ctrl+Shift+M"),
        ],
        [
            Command("hear_speaker", "&Play a sample of this voice", "Ctrl+P"),
            Command("next_turn", "This speaker's next &turn", "Ctrl+N"),
            Command("previous_turn", "This speaker's pre&vious turn", "Ctrl+Shift+N"),
        ],
        [
            Command("find_speakers", "&Find speakers again…"),
            Command("import_turns", "&Import speakers from RTTM…"),
            Command("get_voice_model", "&Download the neural voice model"),
            Command("choose_voice_model", "&Use a voice model from a file…"),
        ],
        [
            Command("remember_voice", "Remem&ber this voice for later recordings"),
            Command("remembered_voices", "Remembered v&oices…"),
        ],
    ],
    "&Tools": [
        [Command("mode", "Switch between Type and Correct &mode", f"F9 {_unless_mac('Ctrl+M')}")],
        [
            Command("recognition", "Stop or resume &recognition"),
            Command("again", "Recognise &again…", "Ctrl+R"),
        ],
        [
            Command("larger", "&Larger text", "Ctrl++ Ctrl+="),
            Command("smaller", "Smaller &text", "Ctrl+-"),
            Command("install_model", "&Install a model from a folder…"),
            Command("settings", "&Settings…", "Ctrl+,"),
        ],
    ],
    "&Help": [[Command("keys", "&Keys", "F1"), Command("about", "&About Cuescribe")]],
}


class Commands:
    """A command is enabled while something has a handler for it."""

    def __init__(self, window: QMainWindow) -> None:
        self.actions: dict[str, QAction] = {}
        self.recent_menu = QMenu(window)
        self._handlers: dict[str, Callable[[], object]] = {}
        self._by_key: dict[int, str] = {}
        for title, groups in MENUS.items():
            menu = window.menuBar().addMenu(title)
            for group in groups:
                menu.addSeparator()
                for command in group:
                    menu.addAction(self._action(command, window))

    def handle(self, handlers: Handlers) -> None:
        for name, handler in handlers.items():
            self._handlers[name] = handler
            self.actions[name].setEnabled(True)

    def drop(self, handlers: Handlers) -> None:
        for name in handlers:
            del self._handlers[name]
            self.actions[name].setEnabled(False)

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
            self.recent_menu.setTitle(command.title)
            return self.recent_menu.menuAction()
        action = self.actions[command.name] = QAction(command.title, window)
        sequences = [QKeySequence(keys) for keys in command.keys.split()]
        action.setShortcuts(sequences)
        action.setEnabled(False)
        action.triggered.connect(lambda: self.run(command.name))
        self._by_key |= {keys[0].toCombined(): command.name for keys in sequences}  # type: ignore[index]
        return action
