"""Who speaks when."""

from typing import NamedTuple


class Turn(NamedTuple):
    start: float
    end: float
    speaker: str


def numbered(index: int) -> str:
    """What a speaker is called until the user names them."""
    return f"Speaker {index + 1}"
