"""Runs before anything else in the Linux builds: loads our copy of each library the system lacks."""

import ctypes
import ctypes.util
import os
import sys
from contextlib import suppress
from pathlib import Path


def load_fallbacks() -> None:
    known = b""
    with suppress(OSError):
        known = Path("/etc/ld.so.cache").read_bytes()
    folder = Path(vars(sys)["_MEIPASS"], "shipped", "lib")
    lacking = [path for path in folder.iterdir() if f"/{path.name}\0".encode() not in known]
    for _ in range(len(lacking)):  # one loads only after those that it needs
        lacking = [path for path in lacking if not loads(path)]


def loads(path: Path) -> bool:
    with suppress(OSError):
        return bool(ctypes.CDLL(str(path)))
    return False


def find_library(name: str) -> str | None:
    """Python's own runs ldconfig or a compiler, and would not see what was loaded above."""
    return {"portaudio": "libportaudio.so.2", "c": "libc.so.6"}.get(name)


load_fallbacks()
ctypes.util.find_library = find_library
# Programs that Cuescribe starts, such as LibreOffice, must not get its libraries.
if before := os.environ.pop("LD_LIBRARY_PATH_ORIG", ""):
    os.environ["LD_LIBRARY_PATH"] = before
else:
    os.environ.pop("LD_LIBRARY_PATH", None)
