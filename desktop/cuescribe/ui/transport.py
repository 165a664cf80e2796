"""The row of playback controls. None takes the focus from the text: each has its keys."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QSlider, QWidget

from cuescribe.audio.player import Player
from cuescribe.transcript.times import clock
from cuescribe.ui.commands import Commands


class Transport(QWidget):
    speed_chosen = Signal(float)
    volume_chosen = Signal(float)

    def __init__(self, commands: Commands) -> None:
        super().__init__()
        self._commands = commands
        self._play = self._button("Play", "play", f"Play or pause ({commands.keys_of('play')})")
        self._play.clicked.connect(lambda: commands.run("play"))
        self._time, self._speed_label = QLabel(), QLabel()
        self._time.setMinimumWidth(
            self.fontMetrics().horizontalAdvance(f"{clock(0)} / {clock(0)}  ")
        )
        self._speed_label.setMinimumWidth(self.fontMetrics().horizontalAdvance("Speed 0.00×"))
        self._speed = self._slider("Speed", 5, "slower", "faster")
        self._volume = self._slider("Volume", 0, "quieter", "louder")
        self._speed.valueChanged.connect(lambda tenths: self.speed_chosen.emit(tenths / 10))
        self._volume.valueChanged.connect(lambda tenths: self.volume_chosen.emit(tenths / 10))
        keys = commands.keys_of("mode")
        self._modes = [
            self._button(
                "Type", "Type mode", f"A blank page, with the next words on offer ({keys})"
            ),
            self._button(
                "Correct", "Correct mode", f"The draft fills in as it is recognised ({keys})"
            ),
        ]
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for group in (
            (self._play, self._time),
            (self._speed_label, self._speed),
            (QLabel("Volume"), self._volume),
        ):
            for widget in group:
                row.addWidget(widget)
            row.addSpacing(18)
        row.addStretch()
        row.addWidget(QLabel("Mode"))
        self._correcting = False
        for correcting, button in enumerate(self._modes):
            button.setCheckable(True)
            button.clicked.connect(lambda _, wanted=bool(correcting): self._choose_mode(wanted))
            row.addWidget(button)

    def show_state(self, player: Player, duration: float, *, correcting: bool) -> None:
        self._play.setText("Pause" if player.playing else "Play")
        self._time.setText(f"{clock(player.position)} / {clock(duration)}")
        self._speed_label.setText(f"Speed {player.speed:.1f}×")
        for slider, value in ((self._speed, player.speed), (self._volume, player.volume)):
            slider.blockSignals(True)
            slider.setValue(round(value * 10))
            slider.blockSignals(False)
        self._correcting = correcting
        for button, current in zip(self._modes, (not correcting, correcting), strict=True):
            button.setChecked(current)
            if button.font().bold() != current:  # a pressed button alone is hard to see in the dark
                font = button.font()
                font.setBold(current)
                button.setFont(font)

    def _choose_mode(self, correcting: bool) -> None:
        if correcting != self._correcting:
            self._commands.run("mode")

    def _button(self, text: str, name: str, tip: str) -> QPushButton:
        button = QPushButton(text)
        button.setAccessibleName(name)
        button.setToolTip(tip)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        return button

    def _slider(self, name: str, lowest: int, less: str, more: str) -> QSlider:
        slider = QSlider(Qt.Orientation.Horizontal)
        slider.setRange(lowest, 20)
        slider.setPageStep(1)
        slider.setFixedWidth(110)
        slider.setAccessibleName(name)
        slider.setToolTip(
            f"{name} ({self._commands.keys_of(less)}, {self._commands.keys_of(more)})"
        )
        slider.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        return slider
