"""PPTX: titles, bodies, tables, groups, SmartArt, the labels of charts, and notes."""

import zipfile
from collections.abc import Iterator
from typing import Any

from cuescribe.formats.decks.pages import Report, check_count, slide_of, without_media
from cuescribe.transcript.slides import Slide

_OFFICE = "{http://schemas.openxmlformats.org/"
_DRAWING = f"{_OFFICE}drawingml/2006/main}}"
_RELATION = f"{_OFFICE}officeDocument/2006/relationships}}"
_TITLES = ("title", "ctrTitle")
_FURNITURE = ("sldNum", "dt", "ftr", "hdr", "sldImg")  # on every slide, and never read out


def read(archive: zipfile.ZipFile, name: str, report: Report) -> list[Slide]:
    from pptx.package import Package

    # `pptx.Presentation` would refuse a slide show or a template, which hold the same parts.
    package: Any = Package.open(without_media(archive))
    pages = package.main_document_part.presentation.slides
    check_count(len(pages), name)
    slides = []
    for page in pages:
        title: list[str] = []
        body: list[str] = []
        for kind, text in _texts(page.element, page.part):
            (title if kind in _TITLES else body).append(text)
        notes = _texts(page.notes_slide.element, page.part) if page.has_notes_slide else ()
        slides.append(slide_of(title, body, (text for _, text in notes)))
        report(len(slides) / len(pages))
    return slides


def _texts(element: Any, part: Any, kind: str = "") -> Iterator[tuple[str, str]]:
    """Each paragraph, with the kind of placeholder that it is in.

    This walks the XML because python-pptx's shapes leave out SmartArt, the newer charts, and any
    text box with an equation in it.
    """
    for child in element.iterchildren("*"):
        tag = child.tag.rpartition("}")[2]
        if child.tag == f"{_DRAWING}p":
            yield kind, _line(child)
        elif tag == "sp":
            holder = child.find("{*}nvSpPr/{*}nvPr/{*}ph")
            own = "" if holder is None else holder.get("type", "")
            if own not in _FURNITURE:
                yield from _texts(child, part, own)
        elif tag in ("chart", "relIds"):
            link = child.get(f"{_RELATION}id") or child.get(f"{_RELATION}dm")
            if link in part.rels and not part.rels[link].is_external:
                yield from (("", label) for label in _labels(part.related_part(link).blob))
        elif tag != "Fallback":  # the same again, for older programs
            yield from _texts(child, part, kind)


def _line(paragraph: Any) -> str:
    """Without its fields, which are the slide's number and the date."""
    return "".join(
        "\n" if piece.tag == f"{_DRAWING}br" else piece.findtext(f"{_DRAWING}t", "")
        for piece in paragraph.iter(f"{_DRAWING}r", f"{_DRAWING}br")
    )


def _labels(xml: bytes) -> list[str]:
    """Of a chart or a diagram: its titles, boxes, series and categories, but not its figures."""
    from pptx.oxml import parse_xml

    root: Any = parse_xml(xml)
    labels = [_line(paragraph) for paragraph in root.iter(f"{_DRAWING}p")]
    for source in root.iter("{*}tx", "{*}cat", "{*}strDim"):
        if source.find("{*}numRef") is None:
            labels += [value.text or "" for value in source.iter("{*}v", "{*}pt")]
    return list(dict.fromkeys(labels))
