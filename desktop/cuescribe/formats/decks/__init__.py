"""Reads the text of slides and handouts. docs/ lists what is read from each format."""

import zipfile
from dataclasses import replace
from pathlib import Path

from cuescribe.errors import CancelledError, CuescribeError, reason
from cuescribe.files import size_in_words
from cuescribe.formats.archives import ZIP_MAGIC, check_archive
from cuescribe.formats.decks import handouts, legacy, opendocument, pdf, powerpoint
from cuescribe.formats.decks.pages import Report, check_count, damaged
from cuescribe.messages import tr
from cuescribe.text.words import has_sound
from cuescribe.transcript.slides import Slide

_TEXT_SUFFIXES = (".txt", ".text", ".md", ".markdown")
DECK_SUFFIXES = (
    *(".pptx", ".pptm", ".ppsx", ".potx", ".ppt", ".pps", ".pdf", ".odp"),
    *(".docx", ".doc", ".odt", ".rtf", *_TEXT_SUFFIXES),
)
MAX_BYTES = 2_000_000_000  # room for a deck with videos in it
MAX_CHARACTERS = 10_000_000  # a dozen long books
_HEAD = 1024  # bytes, within which a PDF must say that it is one


def read_deck(
    path: Path,
    report: Report = lambda share: None,
    *,
    pictures: bool = True,
    encoding: str | None = None,
) -> list[Slide]:
    """Every slide, blank ones too, so that the numbers are those of the file.

    `report` hears the share done, and may raise `CancelledError`. `encoding` is for plain text.
    """
    report(0.0)
    try:
        slides = _read(path, report, pictures, encoding)
    except (CuescribeError, CancelledError):
        raise
    except Exception as error:  # the parsers raise anything at all for a damaged file
        if isinstance(error, OSError) and error.errno:
            message = tr("Cannot read {name}: {cause}.")
            raise CuescribeError(message.format(name=path, cause=reason(error))) from error
        raise damaged(path.name, reason(error)) from error
    _check(slides, path.name)
    return [replace(slide, deck=path.name, number=n) for n, slide in enumerate(slides, start=1)]


def _read(path: Path, report: Report, pictures: bool, encoding: str | None) -> list[Slide]:
    """The content decides the format, since files get renamed."""
    if (size := path.stat().st_size) > MAX_BYTES:
        raise CuescribeError(
            tr("{name} is {size}; a deck may be {limit}.").format(
                name=path.name, size=size_in_words(size), limit=size_in_words(MAX_BYTES)
            )
        )
    with path.open("rb") as file:
        head = file.read(_HEAD)
    suffix = path.suffix.lower()
    if not head:
        raise CuescribeError(tr("{name} is empty.").format(name=path.name))
    if head.startswith(ZIP_MAGIC):
        return _read_archive(path, report)
    if head.startswith(legacy.MAGIC):
        with legacy.converted(path, report) as modern:
            return _read_archive(modern, lambda share: report(max(share, legacy.SHARE)))
    if head.startswith(b"%PDF-") or (suffix == ".pdf" and b"%PDF-" in head):
        return pdf.read(path, report, pictures=pictures)
    if suffix in _TEXT_SUFFIXES:
        return handouts.read_text(path, encoding)
    if suffix in DECK_SUFFIXES:
        raise damaged(path.name, tr("it does not begin as such a file does"))
    raise _unknown(path)


def _read_archive(path: Path, report: Report) -> list[Slide]:
    names = check_archive(path)
    with zipfile.ZipFile(path) as archive:
        if "META-INF/manifest.xml" in names or "content.xml" in names:
            return opendocument.read(archive, path.name, report)
        if any(name.startswith("ppt/") for name in names):
            return powerpoint.read(archive, path.name, report)
        if any(name.startswith("word/") for name in names):
            return handouts.read_word(archive, report)
    raise _unknown(path)


def _unknown(path: Path) -> CuescribeError:
    return CuescribeError(
        tr("{name} is not a deck or a handout. Save it as PPTX, PDF, ODP, DOCX or text.").format(
            name=path.name
        )
    )


def _check(slides: list[Slide], name: str) -> None:
    check_count(len(slides), name)
    if not slides:
        raise CuescribeError(tr("{name} has no slides and no text.").format(name=name))
    if not any(has_sound(slide.all_text) for slide in slides):
        raise CuescribeError(
            tr(
                "{name} has no text. If its pages are pictures or scans, add the deck that they "
                "were made from, or recognise their text with an OCR program first."
            ).format(name=name)
        )
    if sum(len(slide.all_text) for slide in slides) > MAX_CHARACTERS:
        raise CuescribeError(
            tr("{name} has more than {limit:,} characters. Split it into parts.").format(
                name=name, limit=MAX_CHARACTERS
            )
        )
