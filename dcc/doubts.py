"""Doubts about an input: the work goes on, and the user is told.

Whoever has a doubt calls `warn`. Whoever returns a result gathers them, so that they are part of what it returns.
"""

from __future__ import annotations

import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_gathered: ContextVar[list[str] | None] = ContextVar("doubts", default=None)


def warn(message: str) -> None:
    """Tell the user. Where nobody gathers, it becomes one of Python's warnings, so that none is lost."""
    gathered = _gathered.get()
    if gathered is None:
        with PYTHON_WARNINGS:
            warnings.warn(message, stacklevel=2)
    elif message not in gathered:
        gathered.append(message)


@contextmanager
def gathering(*, pass_on: bool = False) -> Iterator[list[str]]:
    """The warnings of this block, each once. With `pass_on`, whoever gathers around it gets them too."""
    gathered: list[str] = []
    token = _gathered.set(gathered)
    try:
        yield gathered
    finally:
        _gathered.reset(token)
    if pass_on and _gathered.get() is not None:
        for message in gathered:
            warn(message)


# Python has one set of warning filters for all threads, so only one thread at a time may change or watch them.
PYTHON_WARNINGS = threading.RLock()


@contextmanager
def quiet_libraries() -> Iterator[None]:
    """Keep a library's own warnings, which say nothing to our users, from being shown."""
    with PYTHON_WARNINGS, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        yield
