"""What the readers of all decks share: tidy lines, limits and messages."""

import io
import re
import unicodedata
import zipfile
from collections.abc import Callable, Iterable

from cuescribe.errors import CuescribeError
from cuescribe.messages import tr
from cuescribe.transcript.slides import Slide

Report = Callable[[float], object]

MAX_SLIDES = 5000  # in one file; a term's lectures have about a thousand
_LONGEST_TITLE = 120  # characters; a longer first line is a paragraph
# Soft hyphens, zero-width marks, and the private letters in which symbol fonts keep their bullets.
_INVISIBLE = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f\xad\u200b\u2060\ud800-\udfff\ue000-\uf8ff\ufeff\ufffc-\uffff]"
)
# Ligatures, and the radicals that PDF writers put for the kanji that they look like.
_LOOK_ALIKES = re.compile("[\ufb00-\ufb06\u2e80-\u2fd5]")
_RADICALS = str.maketrans(
    "⺠⻄⻑⻘⻝⻣⻤⻨⻩⻫⻭⻯⻲", "民西長青食骨鬼麦黄斉歯竜亀"
)  # no NFKC form
BULLET = re.compile(r"\s*(?:[•◦▪▫■□●○◆◇►▶➢➤✓✔‣・･·※\ue000-\uf8ff]\s*|[-–—*+]\s+)+")


def tidy(line: str) -> str:
    line = line[bullet.end() :] if (bullet := BULLET.match(line)) else line
    line = _LOOK_ALIKES.sub(lambda found: unicodedata.normalize("NFKC", found[0]), line)
    line = " ".join(_INVISIBLE.sub("", line.translate(_RADICALS)).split())
    return unicodedata.normalize("NFC", line)


def tidy_lines(paragraphs: Iterable[str]) -> list[str]:
    """A bullet within a line begins the item of a second column."""
    parts = (part for text in paragraphs for part in text.replace(" • ", "\n").splitlines())
    return [line for part in parts if (line := tidy(part))]


def slide_of(title: Iterable[str], body: Iterable[str], notes: Iterable[str] = ()) -> Slide:
    """Where nothing is marked as the title, a short first line serves."""
    heading, lines = " ".join(tidy_lines(title)), tidy_lines(body)
    if not heading and lines and len(lines[0]) <= _LONGEST_TITLE:
        heading = lines.pop(0)
    return Slide(heading, "\n".join(lines), "\n".join(tidy_lines(notes)))


def without_media(archive: zipfile.ZipFile) -> io.BytesIO:
    """A copy with its pictures and videos emptied: python-pptx and python-docx load every part."""
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as slim:
        for name in dict.fromkeys(archive.namelist()):
            wanted = name.lower().endswith((".xml", ".rels"))
            slim.writestr(name, archive.read(name) if wanted else b"")
    return copy


def check_count(count: int, name: str) -> None:
    if count > MAX_SLIDES:
        raise CuescribeError(
            tr(
                "{name} has {count:,} pages; a deck may have {limit:,}. Split it into parts."
            ).format(name=name, count=count, limit=MAX_SLIDES)
        )


def damaged(name: str, cause: str) -> CuescribeError:
    message = tr("{name} is damaged or incomplete ({cause}). Save or copy it again.")
    return CuescribeError(message.format(name=name, cause=cause.rstrip(".")))


def locked(name: str) -> CuescribeError:
    message = tr("{name} is protected by a password. Save a copy without one.")
    return CuescribeError(message.format(name=name))
