"""The Windows installer, signed if WINDOWS_CERTIFICATE names a PFX file."""

import os
import shutil
from pathlib import Path

from cuescribe import __version__
from installers.places import DIST, ICONS, PACKAGING, call

_TIMESTAMPS = "http://timestamp.digicert.com"


def installer(frozen: Path) -> Path:
    path = DIST / f"Cuescribe-{__version__}-setup.exe"
    _sign(*(frozen / "cuescribe").glob("*.exe"))
    compile_script(frozen / "cuescribe", ICONS / "cuescribe.ico", path)
    _sign(path)
    return path


def compile_script(program: Path, icon: Path, output: Path) -> None:
    values = {"VERSION": __version__, "PROGRAM": program, "ICON": icon, "OUTPUT": output}
    call(
        _tool("makensis", "NSIS/makensis.exe"),
        *("-WX", "-V2", "-INPUTCHARSET", "UTF8"),
        *(f"-D{name}={value}" for name, value in values.items()),
        PACKAGING / "windows" / "cuescribe.nsi",
    )


def _sign(*files: Path) -> None:
    if certificate := os.environ.get("WINDOWS_CERTIFICATE"):
        call(
            _tool("signtool", "Windows Kits/10/bin/*/x64/signtool.exe"),
            *("sign", "/f", certificate, "/p", os.environ.get("WINDOWS_CERTIFICATE_PASSWORD", "")),
            *("/fd", "sha256", "/tr", _TIMESTAMPS, "/td", "sha256"),
            *files,
        )


def _tool(name: str, usual_place: str) -> str:
    """Neither puts itself on the PATH."""
    programs = Path(os.environ.get("PROGRAMFILES(X86)", ""))
    return shutil.which(name) or max(map(str, programs.glob(usual_place)), default=name)
