"""Tests over the rows of several lists, of which one with a single entry stands for every row."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import compress, count
from typing import Any, TypeVar

T = TypeVar("T")


def each(function: Callable[..., T], *lists: list[Any]) -> list[T]:
    """`function` of every row. The lists have one entry, or the same number."""
    rows = max(map(len, lists))
    if rows > 1:
        return list(map(function, *[entries if len(entries) > 1 else entries * rows for entries in lists]))
    return list(map(function, *lists))


def rows_where(test: Callable[..., object], *lists: list[Any]) -> list[int]:
    """The rows for which `test` holds. A comparison with NaN is false, so a row without a number is never at fault."""
    return list(compress(count(), each(test, *lists)))


def entry(entries: Sequence[T], row: int) -> T:
    return entries[row if len(entries) > 1 else 0]


def aligned(*sizes: int) -> bool:
    """Whether lists of these lengths can be read row by row."""
    return 0 not in sizes and len({*sizes, 1}) <= 2


def in_row(rows: Sequence[int], size: int) -> str:
    """A finding names its first row, and counts the rest."""
    if size <= 1:
        return ""
    more = len(rows) - 1
    others = f" (and {more} more {'row' if more == 1 else 'rows'})" if more else ""
    return f" in row {rows[0] + 1}{others}"
