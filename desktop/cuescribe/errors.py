"""The exceptions that reach the user."""

from cuescribe.messages import tr

_HELD_OPEN = (5, 32, 33)  # what Windows says of a file that Word or Excel has open


class CuescribeError(Exception):
    """Something the user can put right. The message names the cause and is shown as it is."""


class CancelledError(Exception):
    """Long work stopped because it was asked to."""


def reason(error: BaseException) -> str:
    """The cause of a system error in plain words, without its number."""
    if getattr(error, "winerror", None) in _HELD_OPEN:
        return tr("another program has it open, or it is read-only")
    return getattr(error, "strerror", None) or str(error) or type(error).__name__
