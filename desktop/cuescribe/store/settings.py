"""The user's settings, in one JSON file."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass, field, fields
from typing import Any

from cuescribe.files import write_atomically
from cuescribe.home import default_model, settings_file

RANGES = {
    "pre_roll": (0.0, 10.0),
    "resume_rewind": (0.0, 10.0),
    "skip": (0.5, 60.0),
    "speed": (0.5, 2.0),
    "volume": (0.0, 2.0),
    "font_size": (8, 40),
}
_RECENT_FILES = 10


@dataclass
class Settings:
    model: str = field(default_factory=default_model)
    engine: str = "onnx"
    language: str = ""  # detected, if empty
    speaker_method: str = "auto"
    speaker_source: str = ""  # pyannote's pipeline
    voice_model_offered: bool = False
    pre_roll: float = 1.0  # seconds before the cue at which Return starts
    resume_rewind: float = 1.5
    skip: float = 3.0
    speed: float = 1.0
    volume: float = 1.0
    font_size: int = 13
    theme: str = "system"
    export_format: str = ".txt"
    export: dict[str, Any] = field(default_factory=dict)  # the export dialog's other choices
    interface: str = ""  # its language; the system's, if empty
    methods: dict[str, bool] = field(default_factory=dict)  # of adaptation, where not the default
    web_search: bool = False
    underline: bool = True
    checks: dict[str, bool] = field(default_factory=dict)  # by kind, where not the default
    clean_up: bool = False  # for listening
    clean_for_recognition: bool = False
    skip_silence: bool = False
    output_device: str = ""  # the system's, if empty
    input_device: str = ""
    pause_while_typing: bool = False
    unclear_mark: str = ""  # the language's usual one, if empty
    abbreviations: dict[str, str] = field(default_factory=dict)
    key_preset: str = ""
    keys: dict[str, str] = field(default_factory=dict)  # by command, where not the preset's
    pedal: dict[str, Any] = field(default_factory=dict)
    window: str = ""  # Qt's saved geometry, in hexadecimal
    recent: list[str] = field(default_factory=list)
    unknown: dict[str, Any] = field(default_factory=dict)  # from a later version; written back

    @classmethod
    def load(cls) -> "Settings":
        """A value that is missing or makes no sense is left at its default."""
        settings = cls()
        with suppress(OSError, ValueError, TypeError):
            settings.unknown = dict(json.loads(settings_file().read_bytes()))
        for name in (entry.name for entry in fields(cls) if entry.name != "unknown"):
            value, default = settings.unknown.pop(name, None), getattr(settings, name)
            if name in RANGES and isinstance(value, int | float):
                low, high = RANGES[name]
                setattr(settings, name, type(default)(min(high, max(low, value))))
            elif isinstance(value, type(default)):
                setattr(settings, name, value)
        settings.recent = [path for path in settings.recent if isinstance(path, str)]
        return settings

    def remember(self, path: str) -> None:
        self.recent = list(dict.fromkeys([path, *self.recent]))[:_RECENT_FILES]

    def save(self) -> None:
        values = asdict(self)
        values = values.pop("unknown") | values
        settings_file().parent.mkdir(parents=True, exist_ok=True)
        write_atomically(settings_file(), json.dumps(values, indent=2).encode())
