"""Abbreviations that expand as they are typed, and the list in which the user writes them."""

import re
from collections.abc import Mapping

from cuescribe.errors import CuescribeError
from cuescribe.messages import tr
from cuescribe.text.japanese import JAPANESE

MOST_ABBREVIATIONS = 50_000  # several times a medical transcriber's list
_LONGEST = 40  # characters of a short form
_SEPARATOR = re.compile("[=＝\t]")
_INSIDE_WORDS = "'’-_"


def read_abbreviations(text: str) -> dict[str, str]:
    """From lines such as "btw = by the way". Two columns pasted from a spreadsheet do as well."""
    lines = [(n, line) for n, line in enumerate(text.splitlines(), start=1) if line.strip()]
    if len(lines) > MOST_ABBREVIATIONS:
        raise CuescribeError(
            tr("The limit is {count} abbreviations.").format(count=MOST_ABBREVIATIONS)
        )
    found: dict[str, str] = {}
    for number, line in lines:
        short, full = ([part.strip() for part in _SEPARATOR.split(line, maxsplit=1)] + [""])[:2]
        if not short or not full:
            problem = tr("Line {line} needs a short form, an equals sign and the full text.")
        elif len(short.split()) > 1 or len(short) > _LONGEST:
            problem = tr("Line {line}: a short form is one word of up to {longest} characters.")
        elif found.setdefault(short, full) != full:
            problem = tr("Line {line}: “{short}” already stands for something else.")
        else:
            continue
        raise CuescribeError(problem.format(line=number, short=short, longest=_LONGEST))
    return found


def write_abbreviations(known: Mapping[str, object]) -> str:
    return "".join(f"{short} = {full}\n" for short, full in known.items() if isinstance(full, str))


def ends_word(typed: str) -> bool:
    return len(typed) == 1 and not typed.isalnum() and typed not in _INSIDE_WORDS


def expansion(short: str, known: Mapping[str, object]) -> str | None:
    """A short form listed in small letters passes on a capital that it is begun with."""
    if isinstance(full := known.get(short), str):
        return full
    if isinstance(full := known.get(short[:1].lower() + short[1:]), str):
        return full[:1].upper() + full[1:]
    return None


def abbreviation_before(text: str, end: int, known: Mapping[str, object]) -> tuple[int, str] | None:
    """Where the longest abbreviation that ends at `end` begins, and its full text."""
    for start in range(max(0, end - _LONGEST), end):
        if (full := expansion(text[start:end], known)) and _begins_word(text, start):
            return start, full
    return None


def _begins_word(text: str, at: int) -> bool:
    """After a space, a quote or a bracket; not inside "don't" or "example.org"."""
    before = text[max(0, at - 2) : at]
    if JAPANESE.match(before[-1:]):  # no spaces there: Latin letters begin a word
        return text[at].isascii()
    return not re.search(r"\w[-'’./@]?$", before)
