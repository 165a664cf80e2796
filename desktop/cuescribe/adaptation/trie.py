"""The spellings of any number of words and phrases, as a trie that Whisper's tokens walk.

It is a trie of bytes in lower case, so that every way of cutting a word into tokens leads through
it: in Japanese, the tokens of a term depend on what stands beside it.
"""

from bisect import bisect_left
from collections.abc import Iterable
from functools import cached_property

from cuescribe.recognition.vocabulary import Vocabulary
from cuescribe.text.words import UNSPACED

_LONGEST_TOKEN = 16  # bytes
_MOST_BRANCHES = 24  # with more spellings than this ahead, no one of them is worth pursuing yet


def spellings(key: str) -> set[str]:
    """The forms that count as the same term."""
    forms = {key, key.replace("-", " "), key.replace("・", ""), key.capitalize()}
    if key[-1].isascii() and key[-1].isalpha() and len(key) > 2 and not UNSPACED.search(key):
        # Or a term in the singular would win over the plural that was spoken, and the reverse.
        plural = key.endswith("s") and not key.endswith(("ss", "us", "is"))
        forms.add(key[:-1] if plural else key + ("es" if key.endswith(("s", "x", "ch")) else "s"))
    return forms


class Trie:
    def __init__(
        self, vocabulary: Vocabulary, pursued: Iterable[str], others: Iterable[str]
    ) -> None:
        """`pursued` words are put before the decoder. `others` count only if it thinks of them."""
        self.vocabulary = vocabulary
        wanted = {key.encode(errors="ignore"): key for key in pursued}
        forms = {
            form.encode(errors="ignore").lower(): key
            for key in wanted.values()
            for form in spellings(key)
        }
        self._pursued = sorted(forms | wanted)
        self.keys = {key.encode(errors="ignore"): key for key in others} | forms | wanted
        self._all = sorted(self.keys)
        self._offers: dict[bytes, list[int]] = {}

    def leads_on(self, prefix: bytes) -> bool:
        index = bisect_left(self._all, prefix)
        return index < len(self._all) and self._all[index].startswith(prefix)

    def ahead(self, prefix: bytes) -> list[bytes]:
        """The pursued spellings that begin so, once they are few."""
        first = bisect_left(self._pursued, prefix)
        found = self._pursued[first : bisect_left(self._pursued, prefix + b"\xff", first)]
        return found if len(found) <= _MOST_BRANCHES else []

    def offers(self, prefix: bytes) -> list[int]:
        """The tokens that go on from `prefix` towards a pursued spelling."""
        if prefix not in self._offers:
            rests = (spelling[len(prefix) :] for spelling in self.ahead(prefix))
            pieces = {
                rest[:n] for rest in rests for n in range(1, min(len(rest), _LONGEST_TOKEN) + 1)
            }
            self._offers[prefix] = sorted(
                t for piece in pieces for t in self._tokens.get(piece, ())
            )
        return self._offers[prefix]

    @cached_property
    def _tokens(self) -> dict[bytes, list[int]]:
        tokens: dict[bytes, list[int]] = {}
        for token, spelling in enumerate(self.vocabulary.spellings):
            tokens.setdefault(spelling.lower(), []).append(token)
        return tokens
