"""Calling pyHanko and its relatives, which are asynchronous, and of which most come with the extra `signing`."""

from __future__ import annotations

from collections.abc import Coroutine
from importlib import import_module
from typing import Any, TypeVar

from dcc.doubts import quiet_libraries
from dcc.errors import InputError

T = TypeVar("T")

INSTALL = 'install it with: pip install "dcc-metrology[signing]"'


def installed(module: str) -> bool:
    try:
        with quiet_libraries():  # pyHanko imports DSA, of which cryptography warns
            import_module(module)
    except ImportError:
        return False
    return True


def require(module: str, purpose: str) -> None:
    if not installed(module):
        raise InputError(f"{purpose} needs the extra 'signing'", hint=INSTALL)


def awaited(work: Coroutine[Any, Any, T]) -> T:
    """In a thread of its own, since the caller may be running an event loop already."""
    import asyncio
    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(1) as thread:
        return thread.submit(asyncio.run, work).result()
