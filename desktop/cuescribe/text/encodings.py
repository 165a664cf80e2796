"""Reads text however it was saved."""

import codecs
import re
import unicodedata

from cuescribe.errors import CuescribeError

_MARKS = (  # UTF-32's begins with UTF-16's, so it comes first
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_WIDE = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
_LEGACY = ("cp1252", "cp932", "euc_jp")
_SAMPLE = 20000
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_KANA = re.compile("[\u3001-\u30ff]")
# Western accents stand alone among plain letters; Japanese read as Western comes in long runs.
_WESTERN = re.compile(r"(?<![^\x00-\x7f])[^\x00-\x7f]{1,2}(?![^\x00-\x7f])")


def decode_text(data: bytes, name: str) -> str:
    """The text with plain line ends. `name` is the file's, for messages."""
    marked = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not marked and b"\0" not in data:
        _refuse_spoilt_utf8(data, name)
    for candidates in [marked] if marked else [_WIDE] if b"\0" in data else [["utf-8"], _LEGACY]:
        texts = [text for encoding in candidates if (text := _decoded(data, encoding)) is not None]
        if texts:
            text = max(texts, key=lambda text: _plausibility(text[:_SAMPLE], wide=b"\0" in data))
            text = re.sub(r"\r*\n|\r", "\n", text.replace("\ufeff", "")).rstrip("\x1a")
            return (
                unicodedata.normalize("NFC", text) if "\u3099" in text or "\u0301" in text else text
            )
    raise CuescribeError(f"{name} is not text in a known encoding. Save it as UTF-8 and try again.")


def _refuse_spoilt_utf8(data: bytes, name: str) -> None:
    """One stray byte must not turn every accent in a UTF-8 file into two wrong letters."""
    text = data.decode("utf-8", "replace")
    bad = text.count("\ufffd") - data.count("\ufffd".encode())
    good = len(text) - len(text.encode("ascii", "ignore")) - bad
    if bad and good > 3 * bad:
        line = text.count("\n", 0, text.index("\ufffd")) + 1
        raise CuescribeError(
            f"{name} is UTF-8, but line {line} has a byte that is not. Retype that line."
        )


def _decoded(data: bytes, encoding: str) -> str | None:
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        return None
    return None if _CONTROL.search(text) else text


def _plausibility(text: str, *, wide: bool) -> float:
    kana = len(_KANA.findall(text))
    if wide:
        return (kana + sum(character.isascii() for character in text)) / max(1, len(text))
    foreign = sum(not character.isascii() for character in text)
    if max(text, default="") < "\u2200":
        return sum(map(len, _WESTERN.findall(text))) / max(1, foreign) - 0.05
    odd = len(re.findall("[\uff61-\uff9f\ue000-\uf8ff]", text))  # what other encodings turn into
    return (min(foreign, 0.6 * foreign + 2 * kana) - odd) / max(1, foreign)
