"""Lets an error leave a widget's event handlers without taking the process down.

Python 3.11 builds the exception object for an error such as `[][0]` only when something catches it.
PySide assumes that it exists, and crashes, when one override is reached through another.
"""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from PySide6.QtWidgets import QWidget

W = TypeVar("W", bound=QWidget)


def guard_events(widget: type[W]) -> type[W]:
    """For a class that overrides `event`, through which Qt reaches its other handlers."""
    for name, method in list(vars(widget).items()):
        if name == "event" or name.endswith("Event"):  # not translated
            setattr(widget, name, _guarded(method))
    return widget


def _guarded(method: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(method)
    def guarded(*arguments: Any) -> Any:
        try:
            return method(*arguments)
        except Exception:  # catching it is what builds the object
            raise

    return guarded
