"""The English word list, and the user's additions to it."""

import json
import lzma
import unicodedata
from functools import cache, lru_cache
from pathlib import Path

from filelock import FileLock
from rapidfuzz import process
from rapidfuzz.distance import OSA

from cuescribe.errors import CuescribeError, reason
from cuescribe.files import size_in_words, write_atomically
from cuescribe.home import data_file, resource
from cuescribe.messages import tr
from cuescribe.text.encodings import decode_text

# SCOWL's sizes: the smallest dictionary that has a word says how common the word is.
COMMONEST, EVERYDAY, USUAL, RARE = 10, 40, 60, 70
MAX_PERSONAL_BYTES = 20_000_000  # a large medical word list has 2 MB
_SUGGESTIONS = 5


def unaccented(word: str) -> str:
    if word.isascii():
        return word
    letters = unicodedata.normalize("NFKD", word.replace("’", "'"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


class WordList:
    def __init__(self) -> None:
        content = json.loads(lzma.decompress(resource("spelling/english.json.xz").read_bytes()))
        lines = resource("spelling/more.txt").read_text("utf-8").splitlines()
        more = " ".join(line for line in lines if not line.startswith("#"))
        self.regional = frozenset(content["regional"].split())  # not so in every country
        self.sizes: dict[str, int] = {}  # by the word without accents, with its capitals
        self._by_length: dict[int, list[str]] = {}
        self._written: dict[str, str] = {}
        for size, words in sorted([*content["sizes"].items(), ("50", more)]):
            for word in words.split():
                self.sizes.setdefault(plain := unaccented(word), int(size))
                if int(size) <= USUAL and (lower := plain.lower()) not in self._written:
                    self._written[lower] = word
                    self._by_length.setdefault(len(lower), []).append(lower)

    def size(self, word: str) -> int | None:
        """A word may have more capitals than the list gives it, but not fewer."""
        forms = (word, word.lower(), word.title()) if word.isupper() else (word, word.lower())
        return min((self.sizes[form] for form in forms if form in self.sizes), default=None)

    def near(self, word: str, edits: int) -> list[str]:
        """The words within so many slips of `word`, the likeliest first."""
        word = word.lower()
        lengths = range(len(word) - edits, len(word) + edits + 1)
        found = [
            (distance, _slip(word, other) + self.sizes[unaccented(written)] / 20, written)
            for length in lengths
            for other, distance, _ in process.extract(
                word,
                self._by_length.get(length, []),
                scorer=OSA.distance,
                score_cutoff=edits,
                limit=None,
            )
            if (written := self._written[other])
        ]
        return [written for *_, written in sorted(found)[:_SUGGESTIONS]]


def _slip(typed: str, meant: str) -> float:
    """How unlikely it is that somebody who meant one word typed the other."""
    if set(typed) - {"'"} == set(meant) - {"'"}:  # swapped, doubled or undoubled letters
        return 0
    return 1 + 0.5 * (len(meant) <= len(typed)) + (typed[0] != meant[0])


@cache
def word_list() -> WordList:
    return WordList()


@lru_cache(maxsize=20000)
def near_words(word: str, edits: int = 1) -> tuple[str, ...]:
    return tuple(word_list().near(word, edits))


def personal_file() -> Path:
    return data_file("dictionary.txt")


def personal_words() -> tuple[str, ...]:
    """The personal dictionary: a word or a name on each line."""
    path = personal_file()
    try:
        if path.stat().st_size > MAX_PERSONAL_BYTES:
            message = tr("The personal dictionary {path} is larger than {limit}.")
            raise CuescribeError(message.format(path=path, limit=size_in_words(MAX_PERSONAL_BYTES)))
        data = path.read_bytes()
    except FileNotFoundError:
        return ()
    except OSError as error:
        message = tr("Cannot read {name}: {cause}.")
        raise CuescribeError(message.format(name=path, cause=reason(error))) from error
    return tuple(filter(None, map(str.strip, decode_text(data, str(path)).splitlines())))


def add_personal(*words: str) -> None:
    """Creates the file if need be. Another window may be adding to it too."""
    path = personal_file()
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(path.with_suffix(".lock"), timeout=10):
            lines = dict.fromkeys([*personal_words(), *words])
            write_atomically(path, "".join(f"{line}\n" for line in lines).encode())
    except OSError as error:
        message = tr("Cannot write {name}: {cause}.")
        raise CuescribeError(message.format(name=path, cause=reason(error))) from error
