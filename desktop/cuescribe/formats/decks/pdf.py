"""PDF: each page's text, with its lines joined into paragraphs, and a picture of it."""

import io
import math
import re
import statistics
import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from cuescribe.errors import CuescribeError
from cuescribe.formats.decks.pages import (
    BULLET,
    Report,
    check_count,
    damaged,
    locked,
    slide_of,
    tidy,
)
from cuescribe.messages import tr
from cuescribe.text.words import UNSPACED, ends_sentence, has_sound, separator
from cuescribe.transcript.slides import Slide

_PICTURE_SIDE = 800  # pixels: sharp in the side panel at twice the usual scale
_PICTURE_QUALITY = 70
_PICTURE_BYTES = 40_000_000  # for a deck, as they are kept in the project; later pages get none
_MARGIN = 0.12  # of the page's height: where headers, footers and page numbers are
_FEWEST_REPEATS = 3  # of a line in the margin, before it counts as a header or footer
_SAME_SIZE = 0.05  # letters that differ by less than this share
_NUMBERED = re.compile(r"\s*(?:[(（]?(?:\d+|[a-z])[.)）．]|[①-⑳])")
_BROKEN_WORD = "\x02\ufffe"  # what PDFium puts for a hyphen at the end of a line
_pdfium = threading.Lock()  # it must never be entered twice at once, even for different files


class _Line(NamedTuple):
    text: str
    size: float  # of its letters
    left: float
    right: float
    height: float  # above the foot of the page, in points
    in_margin: bool


def read(path: Path, report: Report, *, pictures: bool) -> list[Slide]:
    pages: list[list[_Line]] = []
    images: list[bytes] = []
    room = _PICTURE_BYTES if pictures else 0
    with path.open("rb") as file:
        with _pdfium:
            document = _open(file, path.name)
            count = len(document)
        try:
            check_count(count, path.name)
            for index in range(count):
                with _pdfium, closing(document[index]) as page:
                    pages.append(list(_lines(page)))
                report((index + 1) / count / (4 if pictures else 1))
            if not any(pages):  # a scan is refused before the slow work of drawing it
                room = 0
            for index in range(count):
                images.append(_picture(document, index) if room > 0 else b"")
                room -= len(images[-1])
                report((1 + 3 * (index + 1) / count) / 4 if pictures else 1.0)
        finally:
            with _pdfium:
                document.close()
    slides = map(_slide, _without_furniture(pages))
    return [replace(slide, picture=image) for slide, image in zip(slides, images, strict=True)]


def _open(file: io.BufferedReader, name: str) -> Any:
    import pypdfium2

    try:
        return pypdfium2.PdfDocument(file)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY):
            raise locked(name) from error
        if error.err_code == pypdfium2.raw.FPDF_ERR_SUCCESS:
            raise CuescribeError(tr("{name} is empty.").format(name=name)) from error
        raise damaged(name, tr("its pages cannot be found")) from error


def _picture(document: Any, index: int) -> bytes:
    picture = io.BytesIO()
    with _pdfium, closing(document[index]) as page:
        scale = _PICTURE_SIDE / max(*page.get_size(), 1)
        with closing(page.render(scale=scale)) as bitmap:
            image = bitmap.to_pil().convert("RGB")
    image.save(picture, "JPEG", quality=_PICTURE_QUALITY, optimize=True)
    return picture.getvalue()


def _lines(page: Any) -> Iterator[_Line]:
    from pypdfium2 import raw

    _, foot, _, head = page.get_bbox()
    margin = _MARGIN * (head - foot)
    with closing(page.get_textpage()) as letters:
        # Letter by letter, because the text that PDFium gives in one piece is numbered differently.
        handle = letters.raw
        codes = (raw.FPDFText_GetUnicode(handle, at) for at in range(letters.count_chars()))
        text = "".join(chr(code) if code < 0x110000 else " " for code in codes)
        for line in re.finditer(r"\S[^\r\n]*", text):
            inked = [at for at in range(*line.span()) if text[at].isalnum()]
            if not inked:
                continue
            middle, matrix = inked[len(inked) // 2], raw.FS_MATRIX()
            raw.FPDFText_GetMatrix(handle, middle, matrix)
            size = raw.FPDFText_GetFontSize(handle, middle) * math.hypot(matrix.c, matrix.d)
            left, right = letters.get_charbox(inked[0])[0], letters.get_charbox(inked[-1])[2]
            height = letters.get_charbox(middle, loose=True)[1]
            whole = "".join(
                text[at] for at in range(*line.span()) if not _is_kerning(letters, text, at, size)
            )
            whole = whole.encode("utf-16", "surrogatepass").decode("utf-16", "ignore")
            whole = re.sub(f"[{_BROKEN_WORD}](?=[A-Z0-9])", "-", whole)
            in_margin = not foot + margin < height + size / 2 < head - margin
            yield _Line(whole, size, left, right, height, in_margin)


def _is_kerning(letters: Any, text: str, at: int, size: float) -> bool:
    """PDFium puts a space for any small gap, which in Japanese would cut a word."""
    from pypdfium2 import raw

    if text[at] != " " or at + 1 == len(text) or not UNSPACED.search(text, at - 1, at + 2):
        return False
    gap = letters.get_charbox(at + 1, loose=True)[0] - letters.get_charbox(at - 1, loose=True)[2]
    return bool(raw.FPDFText_IsGenerated(letters.raw, at) == 1 and gap < size / 2)


def _without_furniture(pages: list[list[_Line]]) -> Iterator[list[_Line]]:
    """Page numbers go. A header or footer stays on its first page, as it may name the speaker."""

    def pattern(line: _Line) -> str:
        return re.sub(r"\d+", "0", tidy(line.text))

    usual = statistics.median([line.size for lines in pages for line in lines] or [0])
    small = [[line for line in lines if line.in_margin and line.size <= usual] for lines in pages]
    repeats = Counter(text for lines in small for text in set(map(pattern, lines)))
    often = max(_FEWEST_REPEATS, len(pages) / 2)
    seen = {"0", "0/0", "0 / 0", "0 -"}
    for lines, candidates in zip(pages, small, strict=True):
        dropped = {line for line in candidates if pattern(line) in seen}
        seen |= {text for text in map(pattern, candidates) if repeats[text] >= often}
        yield [line for line in lines if line not in dropped]


def _slide(lines: list[_Line]) -> Slide:
    """The title is at the head of the page unless that is small print; then it is the largest."""
    edge = max((line.right for line in lines), default=0.0)
    paragraphs: list[_Line] = []
    for before, line in zip([None, *lines], lines, strict=False):
        if before and _runs_on(before, line, edge):
            text = paragraphs[-1].text.rstrip()
            text += separator(text, line.text) + line.text
            paragraphs[-1] = paragraphs[-1]._replace(text=text)
        else:
            paragraphs.append(line)
    named = [p for p in paragraphs if has_sound(re.sub(r"\d", "", p.text))]
    largest = max((p.size for p in named), default=0.0) * (1 - _SAME_SIZE)
    usual = statistics.median([p.size for p in named] or [0])
    titles = [p for p in named if p.size >= largest or (p.in_margin and p.size >= usual)]
    if title := max(titles, key=lambda p: p.height, default=None):
        paragraphs.remove(title)
        paragraphs.insert(0, title)
    return slide_of([], (paragraph.text for paragraph in paragraphs))


def _runs_on(before: _Line, line: _Line, edge: float) -> bool:
    """Whether a line was wrapped, which would cut a name or a Japanese word in two."""
    alike = abs(before.size - line.size) <= _SAME_SIZE * line.size
    below = 0 < before.height - line.height < 1.9 * line.size and line.left < before.right
    item = BULLET.match(line.text) or _NUMBERED.match(line.text)
    if not (alike and below) or item or ends_sentence(before.text.rstrip()):
        return False
    # Only the longest lines can have been wrapped, and a short list has its longest line too.
    width = before.right - before.left
    full = before.right > edge - 2 * line.size and width > 20 * line.size
    if UNSPACED.match(line.text) or not line.text[0].islower():
        return full
    return full or " " in before.text.strip()
