"""Japanese words and their readings, from Sudachi."""

import re
import threading
from collections.abc import Iterator
from functools import cache
from typing import Any

JAPANESE = re.compile("[\u3005-\u3007\u3041-\u30ff\u3400-\u9fff\uf900-\ufaff\uff66-\uff9f]")
_LONGEST = 1000  # characters in one call; Sudachi refuses very long input
_local = threading.local()  # a tokenizer serves one thread


@cache
def _dictionary() -> Any:
    from sudachipy import Dictionary

    return Dictionary(dict="small")


def morphemes(text: str) -> Iterator[tuple[int, int, str]]:
    """The start, end and reading of each word. A word the dictionary lacks is its own reading."""
    if not hasattr(_local, "tokenizer"):
        _local.tokenizer = _dictionary().tokenizer(mode="A")
    for base in range(0, len(text), _LONGEST):
        piece = text[base : base + _LONGEST].encode(errors="replace").decode()
        for word in _local.tokenizer.tokenize(piece):
            start, end, surface = word.begin(), word.end(), word.surface()
            if end > start:
                reading = word.reading_form() if JAPANESE.search(surface) else ""
                yield base + start, base + end, reading or surface
