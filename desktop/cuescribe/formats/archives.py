"""A guard for files that are ZIP archives inside: Word, PowerPoint and Excel."""

import zipfile
import zlib
from pathlib import Path

from cuescribe.errors import CuescribeError, reason
from cuescribe.files import size_in_words
from cuescribe.messages import tr

MAX_UNPACKED = 2_000_000_000  # a deck full of video
MAX_XML = 200_000_000  # which is parsed whole; 48 hours of transcript are 20 MB in Word
MAX_PARTS = 50_000
ZIP_MAGIC = b"PK\x03\x04"
OLE_MAGIC = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"  # Office before 2007, and any with a password
_ENCRYPTED_PART = "EncryptedPackage".encode("utf-16-le")
_BLOCK = 1 << 20


def check_archive(path: Path) -> list[str]:
    """Refuse an archive that is locked, damaged or huge when unpacked. Gives its parts' names."""
    try:
        _refuse_old_office(path)
        with zipfile.ZipFile(path) as archive:
            parts = archive.infolist()
            if any(part.flag_bits & 1 for part in parts):
                raise _locked(path)
            markup = [part for part in parts if part.filename.endswith((".xml", ".rels"))]
            if len(parts) > MAX_PARTS:
                raise CuescribeError(
                    tr("{name} has {count} parts inside; the limit is {limit}.").format(
                        name=path.name, count=len(parts), limit=MAX_PARTS
                    )
                )
            for counted, limit in ((parts, MAX_UNPACKED), (markup, MAX_XML)):
                if (size := sum(part.file_size for part in counted)) > limit:
                    raise CuescribeError(
                        tr("{name} unpacks to {size}; the limit is {limit}.").format(
                            name=path.name, size=size_in_words(size), limit=size_in_words(limit)
                        )
                    )
            for part in markup:  # reading checks each against its size and its checksum
                with archive.open(part) as stream:
                    while stream.read(_BLOCK):
                        pass
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError) as error:
        raise damaged(path, error) from error
    except OSError as error:
        raise CuescribeError(
            tr("Cannot read {name}: {cause}.").format(name=path, cause=reason(error))
        ) from error
    return [part.filename for part in parts]


def damaged(path: Path, error: Exception) -> CuescribeError:
    return CuescribeError(
        tr("{name} is damaged or incomplete ({cause}). Save or copy it again.").format(
            name=path.name, cause=reason(error)
        )
    )


def _refuse_old_office(path: Path) -> None:
    with path.open("rb") as file:
        if file.read(len(OLE_MAGIC)) != OLE_MAGIC:
            return
        while block := file.read(_BLOCK):
            if _ENCRYPTED_PART in block:
                raise _locked(path)
    raise CuescribeError(
        tr(
            "{name} is in the format of Office 2003 or earlier. Save it in the current format."
        ).format(name=path.name)
    )


def _locked(path: Path) -> CuescribeError:
    return CuescribeError(
        tr("{name} is protected by a password. Save a copy without one.").format(name=path.name)
    )
