"""The exceptions that reach the user."""


class CuescribeError(Exception):
    """Something the user can put right. The message names the cause and is shown as it is."""


class CancelledError(Exception):
    """Long work stopped because it was asked to."""


def reason(error: BaseException) -> str:
    """The cause of a system error in plain words, without its number."""
    return getattr(error, "strerror", None) or str(error) or type(error).__name__
