"""Cells as text, and the numbers and dates in them. What could be read in two ways is refused."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from dcc.errors import InputError
from dcc.units import is_unit

MAX_CELLS = 10_000_000
MAX_COLUMNS = 1000
SAMPLE_ROWS = 200  # from which the layout of a table is judged
MAX_ROWS = 1_048_576  # as many as a spreadsheet has

# The number of a line or row in the file, and its cells from the first column on.
Row = tuple[int, list[str]]


class Stored(str):
    """A number that a workbook holds as a number, so that its point is a decimal point."""

    __slots__ = ()


NOT_COMPUTED = "(a formula that was never computed)"
RECALCULATE = "open the workbook in a spreadsheet, have it calculate everything, and save it"
HIDDEN_COLUMN = "is hidden in the workbook, and was read all the same"


class Area(NamedTuple):
    """Lines count from 1 and columns from 0. Both ends belong to it."""

    top: int
    bottom: int
    left: int
    right: int


@dataclass
class CellGrid:
    """The cells of one sheet or text file, and what a workbook knows about them."""

    rows: list[Row]
    merged: list[Area] = field(default_factory=list)
    hidden_lines: set[int] = field(default_factory=set)
    doubts: dict[int, str] = field(default_factory=dict)  # about a column, to be told if its numbers are used
    format_texts: dict[int, str] = field(default_factory=dict)  # what a column's format shows, if it is no known unit
    decimal_mark: str | None = None  # if the file declares it


_SIGNS = str.maketrans("−–‐‑", "----")
_NUMBER = re.compile(r"([+-]?)([0-9.,][0-9.,'’\s]*?)((?:[eE][+-]?[0-9]+)?)\s*((?:[^0-9.,'’\s].*)?)", re.DOTALL)
_PLAIN = re.compile(r"[0-9]+[.,]?[0-9]*|[.,][0-9]+")
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,'’\s])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)([.,])[0-9]+)?")
_SPACED_DECIMALS = re.compile(r"[0-9]+[.,][0-9]{3}(?:\s[0-9]{3})*\s[0-9]{1,4}")
_OTHER = {".": ",", ",": "."}


def _split(cell: str) -> re.Match[str] | None:
    cell = re.sub(r"(?<=[0-9]\s)1(?=/[^\W\d])", "", cell) if "1/" in cell else cell  # "600 1/min" is not 6001 /min
    return _NUMBER.fullmatch(cell if cell.isascii() else cell.translate(_SIGNS)) if len(cell) < 100 else None


def is_number(cell: str) -> bool:
    match = _split(cell)
    return bool(match and not match[4] and any(map(str.isdigit, match[2])))


def is_amount(cell: str) -> bool:
    """Whether a cell is a number, with or without a unit."""
    match = _split(cell)
    return bool(match and any(map(str.isdigit, match[2])) and is_unit(match[4]))


def with_readings(rows: Sequence[Sequence[str]]) -> list[bool]:
    """Which rows hold readings. Above bare numbers, "50 Hz" is a column's name; without any, it is a reading."""
    bare = [any(isinstance(cell, Stored) or is_number(cell) for cell in cells) for cells in rows]
    return bare if any(bare) else [any(map(is_amount, cells)) for cells in rows]


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that some cell proves: 0,125 and 12,5 do, while 1,250 proves nothing."""
    marks = set()
    for cell in {cell for cell in cells if not isinstance(cell, Stored)}:
        match = _split(cell) if "." in cell or "," in cell else None
        if not match or (_EITHER.fullmatch(match[2]) and not match[3]):
            continue
        if _PLAIN.fullmatch(match[2]):
            marks |= {mark for mark in ".," if mark in match[2].rstrip(".,")}
        elif grouped := _GROUPED.fullmatch(match[2]):
            marks |= {grouped[2] or _OTHER.get(grouped[1], "")} - {""}
    return marks


def read_number(cell: str, mark: str | None, *, declared: bool) -> tuple[str, str]:
    """The number as Python writes it, with the digits as typed, and any text after it, which may be a unit.

    `mark` is the decimal mark that the job has `declared`, or else that the table's other cells prove.
    """
    match = _split(cell)
    if not match:
        refuse_uncomputed(cell)
        raise InputError(f"'{cell}' is not a number" if cell else "the cell is empty")
    sign, digits, exponent, rest = match.groups()
    if isinstance(cell, Stored):
        pass
    elif _EITHER.fullmatch(digits) and not exponent and digits[-4] != mark:
        if not declared:
            raise InputError(
                f"'{cell}' could be {digits.replace(',', '.')} or {digits[:-4] + digits[-3:]}",
                hint='name the decimal mark in the job, as in { file = "readings.csv", decimal = "," }',
            )
        digits = digits[:-4] + digits[-3:]
    elif _PLAIN.fullmatch(digits) or _SPACED_DECIMALS.fullmatch(digits):
        if declared and _OTHER[mark or "."] in digits:
            raise InputError(f"'{cell}' does not have the decimal mark '{mark}'", hint="correct the cell or the job")
        digits = "".join(digits.split())
    elif grouped := _GROUPED.fullmatch(digits):
        digits = digits.replace(grouped[1], "")
    else:
        raise InputError(f"'{cell}' is not a number")
    return sign + digits.replace(",", ".") + exponent, rest.strip()


def is_spreadsheet_error(cell: str) -> bool:
    return bool(re.fullmatch(r"#[A-Z/0]+[!?]|#N/?[AV]|Err:[0-9]+", cell))


def refuse_uncomputed(cell: str) -> None:
    if cell == NOT_COMPUTED:
        raise InputError("this formula was never computed, so the workbook holds no result for it", hint=RECALCULATE)


def read_date(cell: str, order: str | None) -> date:
    """Read 2026-04-03 and 3.4.2026. For 03/04/2026, `order` must say "dmy" or "mdy"."""
    match = re.fullmatch(r"([0-9]{1,4})([-./])\s?([0-9]{1,2})\2\s?([0-9]{1,4})(?:[T ].*)?", cell)
    if not match or 4 not in (len(match[1]), len(match[4])):
        raise InputError(f"'{cell}' is not a date" if cell else "the cell is empty", hint="write it as 2026-04-03")
    first, second, third = int(match[1]), int(match[3]), int(match[4])
    if len(match[1]) == 4:
        year, month, day = first, second, third
    else:
        if order is None and match[2] != "." and first != second and max(first, second) <= 12:
            raise InputError(
                f"'{cell}' could be in month {second} or in month {first}",
                hint='write it as year-month-day, or for a table give dates = "dmy" or "mdy" beside its file',
            )
        month_first = order == "mdy" or (order is None and second > 12)
        year, month, day = (third, first, second) if month_first else (third, second, first)
    try:
        return date(year, month, day)
    except ValueError:
        raise InputError(f"'{cell}' is not a day of the calendar", hint="write it as 2026-04-03") from None


def column_letter(index: int) -> str:
    """A for 0, as a spreadsheet names its columns."""
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def column_index(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def read_area(text: str) -> Area:
    """B3:D20, or B:D for whole columns."""
    match = re.fullmatch(r"([A-Z]{1,3})([0-9]{0,9}):([A-Z]{1,3})([0-9]{0,9})", text.upper().replace("$", "").strip())
    if not match:
        raise InputError(f"'{text}' is not a range of cells", hint="write it as B3:D20, with the header in it")
    return Area(int(match[2] or 1), int(match[4] or 10**9), column_index(match[1]), column_index(match[3]))


def bounded(rows: Iterable[Row]) -> list[Row]:
    """The rows that are not empty, without their trailing empty cells."""
    kept, count = [], 0
    for line, cells in rows:
        while cells and not cells[-1]:
            cells.pop()
        count += len(cells)
        if count > MAX_CELLS or len(cells) > MAX_COLUMNS:
            raise too_large(line)
        if cells:
            kept.append((line, cells))
    return kept


def too_large(line: int) -> InputError:
    message = f"the table is past the limit of {MAX_CELLS:,} cells or {MAX_COLUMNS} columns"
    return InputError(message, hint="split it, or remove what is not needed", line=line)
