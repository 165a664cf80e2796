"""ODP slides and ODT handouts."""

import re
import zipfile
from collections.abc import Iterator
from typing import Any

from cuescribe.formats.decks.handouts import Paragraph, sections
from cuescribe.formats.decks.pages import Report, check_count, locked, slide_of
from cuescribe.transcript.slides import Slide

_ODF = "{urn:oasis:names:tc:opendocument:xmlns:"
_TEXT, _DRAW = f"{_ODF}text:1.0}}", f"{_ODF}drawing:1.0}}"
_SHOW, _OFFICE = f"{_ODF}presentation:1.0}}", f"{_ODF}office:1.0}}"
_PARAGRAPH, _HEADING = f"{_TEXT}p", f"{_TEXT}h"
_LINK = "{http://www.w3.org/1999/xlink}href"
_FURNITURE = ("page-number", "date-time", "footer", "header")
_ASIDES = ("annotation", "tracked-changes", "ruby-text", "note-citation", "page-number")
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}


def read(archive: zipfile.ZipFile, name: str, report: Report) -> list[Slide]:
    from defusedxml.ElementTree import fromstring

    manifest = "META-INF/manifest.xml"
    if manifest in archive.namelist() and b"encryption-data" in archive.read(manifest):
        raise locked(name)
    body = fromstring(archive.read("content.xml")).find(f"{_OFFICE}body")
    pages = list(body.iter(f"{_DRAW}page"))
    if not pages:
        return sections(Paragraph(text, kind == "title") for kind, text in _texts(body, archive))
    check_count(len(pages), name)
    slides = []
    for page in pages:
        parts: dict[str, list[str]] = {"title": [], "": [], "notes": []}
        for kind, text in _texts(page, archive):
            parts[kind].append(text)
        slides.append(slide_of(*parts.values()))
        report(len(slides) / len(pages))
    return slides


def _texts(element: Any, archive: zipfile.ZipFile, kind: str = "") -> Iterator[tuple[str, str]]:
    """Each paragraph, and whether it is of the "title", the "notes" or neither."""
    for child in element:
        role = child.get(f"{_SHOW}class")
        if role in _FURNITURE or _is_aside(child):
            continue
        own = "title" if role == "title" or child.tag == _HEADING else ""
        own = kind or ("notes" if child.tag == f"{_SHOW}notes" else own)
        if child.tag in (_PARAGRAPH, _HEADING):
            yield own, _line(child)
        elif child.tag == f"{_DRAW}object":
            yield from ((own, label) for label in _labels(child.get(_LINK, ""), archive))
        yield from _texts(child, archive, own)  # a paragraph can hold a text box or a footnote


def _is_aside(element: Any) -> bool:
    return element.tag.rpartition("}")[2] in _ASIDES


def _line(element: Any) -> str:
    """Line ends in the XML itself mean no more than a space."""
    pieces = [re.sub(r"\s+", " ", element.text or "")]
    for child in element:
        if child.tag.startswith(_TEXT) and child.tag != _PARAGRAPH and not _is_aside(child):
            pieces.append(_SPACES.get(child.tag) or _line(child))
        pieces.append(re.sub(r"\s+", " ", child.tail or ""))
    return "".join(pieces)


def _labels(link: str, archive: zipfile.ZipFile) -> list[str]:
    """Of a chart, which is a document of its own within the file."""
    from defusedxml.ElementTree import fromstring

    member = f"{link.removeprefix('./').rstrip('/')}/content.xml"
    if member not in archive.namelist():
        return []
    chart = fromstring(archive.read(member))
    for cell in chart.iterfind(f".//*[@{_OFFICE}value]"):  # figures are no labels
        cell.clear()
    return list(dict.fromkeys(map(_line, chart.iter(_PARAGRAPH))))
