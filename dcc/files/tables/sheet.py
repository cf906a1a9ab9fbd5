"""A table that has been read, and its columns as quantities, numbers, texts or dates."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from dcc.doubts import warn
from dcc.errors import Fault, InputError, UnitError, nearest
from dcc.files.tables import marks
from dcc.files.tables.cells import (
    NOT_COMPUTED,
    Row,
    column_letter,
    decimal_marks,
    is_number,
    is_spreadsheet_error,
    read_date,
    read_number,
    refuse_uncomputed,
)
from dcc.files.tables.columns import SheetColumn as SheetColumn
from dcc.files.tables.columns import folded as folded
from dcc.files.tables.readings import CellNumber, Readings, can_share_a_column, decimals_in
from dcc.units import Unit, is_unit, parse_unit
from dcc.units.doubtful import other_meaning
from dcc.units.parse import MAX_NUMBER
from dcc.units.quantities import Array, Quantity, UnitLike, as_unit, meant_as, quantity

T = TypeVar("T")
_MOST_FAULTS = 20
_SUMMARY = re.compile(
    r"((sub|grand )?total|sum|summe|gesamt|mean|average|avg|mittelwert|moyenne|promedio|std\.? ?(dev)?"
    r"|standard deviation|standardabweichung)[.:]?",
    re.IGNORECASE,
)
_BAD_CELL = "enter the reading, or delete the whole row if it was not taken"


@dataclass(frozen=True)
class Sheet:
    """Columns are found by name, in any case. Only u and U are told apart, since they differ by k."""

    path: str
    columns: Sequence[SheetColumn]
    rows: Sequence[Row]
    declared_mark: str | None = None
    usual_mark: str | None = None
    date_order: str | None = None
    u_has_case: bool = True
    only_readings: bool = True
    marks_checked: bool = True  # numbers such as 9.9E37 and −9999

    def __len__(self) -> int:
        return len(self.rows)

    def in_any_case(self) -> Sheet:
        """For a table whose u is a coordinate."""
        return replace(self, u_has_case=False)

    def with_summaries(self) -> Sheet:
        """For a table of results, among which a mean or a total may stand."""
        return replace(self, only_readings=False)

    def select(self, rows: Sequence[int]) -> Sheet:
        """Only these rows, counted from 0. They keep what the others prove about the decimal mark."""
        part = replace(self, rows=[self.rows[row] for row in rows])
        vars(part)["_whole"] = self._whole
        return part

    def has(self, name: str) -> bool:
        return bool(self._matches(name))

    def require(self, *names: str) -> None:
        """Name every missing column, and every bad cell in those that have a unit, at once."""
        faults: list[Fault] = []
        for name in names:
            try:
                if self.column(name).has_unit:
                    self.quantity(name)
            except InputError as error:
                faults += error.faults
        if faults:
            raise InputError.of(faults)

    def column(self, name: str | SheetColumn) -> SheetColumn:
        found = [name] if isinstance(name, SheetColumn) else self._matches(name)
        if len(found) == 1:
            return found[0]
        if found:
            letters = " and ".join(column_letter(column.index) for column in found)
            raise InputError(f"columns {letters} are both named '{name}'", hint="rename one", path=self.path)
        close = nearest(str(name), [column.name for column in self.columns]) or "its header"
        raise InputError(
            f"there is no column '{name}' among {', '.join(repr(column.header) for column in self.columns[:20])}",
            hint=f'rename the column, or map it in the job: {{ file = "…", columns = {{ {name} = "{close}" }} }}',
            path=self.path,
        )

    def texts(self, name: str | SheetColumn) -> list[str]:
        """The cells as typed. An empty one is an error."""

        def filled(_: int, cell: str) -> str:
            refuse_uncomputed(cell)
            if not cell or is_spreadsheet_error(cell):
                raise InputError(f"'{cell}' is a spreadsheet error" if cell else "the cell is empty", hint="fill it in")
            return str(cell)

        return self._each(name, filled)

    def cells(self, name: str | SheetColumn) -> list[str]:
        """The cells as typed, empty ones too."""
        column = self.column(name)
        cells = self._cells(column.index)
        if NOT_COMPUTED in cells:
            warn(f"{self.path}: the column '{column.header}' holds formulas that were never computed")
        return cells

    def texts_with_units(self, name: str | SheetColumn) -> list[str]:
        """The cells of an index, such as "50 Hz" or "up", empty ones too."""
        column = self.column(name)
        with suppress(InputError):
            entries = self.entries(column)
            return [f"{entry.number:.12g} {entry.unit.symbol}".strip() if entry else "" for entry in entries]
        return [
            f"{cell} {column.unit}" if column.unit and is_number(cell) else str(cell) for cell in self.cells(column)
        ]

    def entries(self, name: str | SheetColumn, *, plain: bool = False) -> list[CellNumber | None]:
        """Each cell's number and unit, or None if it is empty. A `plain` column takes none from a column of units."""
        column = self.column(name)
        if plain and column.units_from is not None:
            column = replace(column, units_from=None, doubt="")
        if self.only_readings and not self._read:
            self._refuse_summaries()
        if column not in self._read:
            self._read[column] = self._parse(column)
        return self._read[column]

    def readings(self, name: str | SheetColumn, *, plain: bool = False) -> Readings:
        """The column in one unit. No cell may be empty."""
        cells = self._cells(self.column(name).index)
        empty = [] if all(cells) else [row for row, cell in enumerate(cells) if not cell][:_MOST_FAULTS]
        faults = [self.fault(row, name, "the cell is empty", hint=_BAD_CELL).faults[0] for row in empty]
        try:
            entries = [entry for entry in self.entries(name, plain=plain) if entry is not None]
        except InputError as error:
            if not faults:
                raise
            faults += error.faults
        if faults:
            raise InputError.of(sorted(faults, key=lambda fault: fault.line or 0)[:_MOST_FAULTS])
        first = entries[0].unit
        for row, entry in enumerate(entries):
            if entry.unit is not first and entry.unit != first and not can_share_a_column(entry.unit, first):
                message = f"this has {_in_words(entry.unit)}, and the first row has {_in_words(first)}"
                hint = 'use one unit, or keep such rows apart with tables = "…", which names a column'
                raise UnitError.of(self.fault(row, name, message, hint=hint).faults)
        return Readings.of(entries)

    def quantity(self, name: str | SheetColumn, like: UnitLike | None = None) -> Quantity:
        """The column in its own unit, which must be of the same kind as `like`."""
        column = self.column(name)
        if like is None:
            return self.readings(column).quantity
        wanted = as_unit(like)
        readings = self.readings(self._as_meant(column, wanted), plain=not wanted.factors)
        unit = meant_as(readings.unit, wanted)
        if not unit.same_kind(wanted):
            found = f"is in {unit}, not in a unit such as {wanted}" if unit.symbol else "has no unit"
            hint = f"write the header as '{column.name} [{wanted}]', or give the unit under 'columns' in the job"
            raise UnitError(f"the column '{column.header}' {found}", hint=hint, path=self.path)
        return quantity(readings.numbers, unit)

    def si(self, name: str | SheetColumn, like: UnitLike, *, difference: bool = False) -> Array:
        """The column in coherent SI units."""
        found = self.quantity(name, like)
        unit = as_unit(found.units)  # type: ignore[arg-type]
        return np.asarray(found.magnitude * unit.scale + (0 if difference else unit.offset))

    def numbers(self, name: str | SheetColumn) -> Array:
        return self.si(name, "")

    def integers(self, name: str | SheetColumn) -> NDArray[np.int64]:
        numbers = self.numbers(name)
        for row in np.flatnonzero((numbers % 1 != 0) | (np.abs(numbers) > 1e15)):
            raise self.fault(int(row), name, f"{numbers[row]:g} is not a whole number", hint="correct the cell")
        return numbers.astype(np.int64)

    def decimals(self, name: str | SheetColumn) -> list[int]:
        """The decimal places of each number as it was typed."""
        unit = self.readings(name).unit
        entries = filter(None, self.entries(name))
        return [entry.decimals + _decimal_shift(entry.unit, unit) for entry in entries]

    def decimal_mark(self, name: str | SheetColumn) -> str | None:
        """The one that the job declares, or that this column proves, or else the other columns."""
        proven = decimal_marks(self._whole._cells(self.column(name).index)) or self._whole._marks
        marks = proven or set(self.usual_mark or "")
        return self.declared_mark or (next(iter(marks)) if len(marks) == 1 else None)

    def dates(self, name: str | SheetColumn) -> list[date]:
        # One 25/03/2026 settles the order of a whole column.
        parts = [re.match(r"([0-9]{1,2})[-/]([0-9]{1,2})[-/]", cell) for cell in self.cells(name)]
        proven = {order for m in parts if m for order, n in (("dmy", 1), ("mdy", 2)) if int(m[n]) > 12}
        order = self.date_order or (proven.pop() if len(proven) == 1 else None)
        return self._each(name, lambda _, cell: read_date(cell, order))

    def fault(self, row: int, name: str | SheetColumn | None, message: str, *, hint: str | None = None) -> InputError:
        """An error that names the cell in that row of the readings, counted from 0."""
        line = self.rows[row][0]
        if name is not None:
            column = self.column(name)
            message = f"cell {column_letter(column.index)}{line} ({column.name}): {message}"
        return InputError(message, hint=hint, path=self.path, line=line)

    def _cells(self, index: int) -> list[str]:
        if index not in self._by_column:
            self._by_column[index] = [cells[index] if index < len(cells) else "" for _, cells in self.rows]
        return list(self._by_column[index])

    @cached_property
    def _by_column(self) -> dict[int, list[str]]:
        return {}

    def _matches(self, name: str) -> list[SheetColumn]:
        exact = [column for column in self.columns if name in (column.name, column.header)]
        if self.u_has_case and name in ("u", "U"):
            return exact
        return exact or [c for c in self.columns if folded(name) in (folded(c.name), folded(c.header))]

    def _each(self, name: str | SheetColumn, read: Callable[[int, str], T]) -> list[T]:
        values: list[T] = []
        faults: list[Fault] = []
        for row, cell in enumerate(self._cells(self.column(name).index)):
            try:
                values.append(read(row, cell))
            except InputError as error:
                fault = error.faults[0]
                # One sample shows an ambiguity: the same fix settles the rest.
                if not (faults and "could be" in fault.message):
                    faults += self.fault(row, name, fault.message, hint=fault.hint or _BAD_CELL).faults
                if len(faults) == _MOST_FAULTS:
                    break
        if faults:
            raise InputError.of(faults)
        return values

    @cached_property
    def _read(self) -> dict[SheetColumn, list[CellNumber | None]]:
        return {}

    @cached_property
    def _whole(self) -> Sheet:
        return self

    @cached_property
    def _marks(self) -> set[str]:
        return decimal_marks(cell for _, cells in self.rows for cell in cells)

    def _refuse_summaries(self) -> None:
        for line, cells in self.rows:
            if _SUMMARY.fullmatch(first := next(filter(None, cells), "")):
                message = f"cell {column_letter(cells.index(first))}{line}: this row is a '{first}', not a reading"
                raise InputError(
                    message, hint="delete the row, or leave it out with 'range'", path=self.path, line=line
                )

    def _as_meant(self, column: SheetColumn, wanted: Unit) -> SheetColumn:
        """With °C in its header, if that has C and a temperature is wanted."""
        if column.unit is None or not is_unit(column.unit):
            return column
        own = parse_unit(column.unit, quietly=True)
        meant = meant_as(own, wanted)
        return column if meant == own else replace(column, unit=meant.symbol)

    def _parse(self, column: SheetColumn) -> list[CellNumber | None]:
        try:
            in_header = None if column.unit is None else parse_unit(column.unit)
        except UnitError as error:
            fault = error.faults[0]
            raise UnitError(f"column '{column.header}': {fault.message}", hint=fault.hint, path=self.path) from None
        cells = self._cells(column.index)
        has_a_mark = any(mark in "".join(cells) for mark in ".,")
        mark, declared = self.decimal_mark(column) if has_a_mark else None, self.declared_mark is not None
        row_units = [None] * len(self) if column.units_from is None else self._cells(column.units_from)

        # Repeats leave most cells equal to another, and each is read once. A stored number is no typed text.
        @lru_cache(maxsize=None, typed=True)
        def read(cell: str, in_row: str | None) -> tuple[str, CellNumber | None]:
            if not cell:
                return "", None
            typed, suffix = read_number(cell, mark, declared=declared)
            number = self._in_range(cell, typed)
            unit = _unit_of_cell(cell, suffix, in_header, in_row)
            return typed, CellNumber.of(number, unit, -int(Decimal(typed).as_tuple().exponent))

        try:
            found = list(map(read, cells, row_units))
        except InputError:  # again, to name every cell that is at fault
            found = self._each(column, lambda row, cell: read(cell, row_units[row]))
        digits, entries = [typed for typed, _ in found], [entry for _, entry in found]
        if column.doubt:
            warn(f"{self.path}: the column '{column.header}' {column.doubt}")
        if self.marks_checked:
            self._warn_of_marks(column, entries, digits)
        return entries

    def _in_range(self, cell: str, digits: str) -> float:
        number = float(digits)
        if abs(number) > MAX_NUMBER or len(digits.lower().partition("e")[2]) > 4:
            raise InputError(f"'{cell}' is out of range")
        if self.marks_checked and abs(number) >= marks.OVERLOAD:
            raise InputError(f"'{cell}' is an instrument's mark for an overload or for no reading")
        return number

    def _warn_of_marks(self, column: SheetColumn, entries: list[CellNumber | None], digits: list[str]) -> None:
        numbers = np.array([entry.number if entry else 0.0 for entry in entries])
        for row in marks.suspects(numbers, digits):
            if not marks.is_borne_out(numbers[row], self._numbers_in_row(row)):
                message = f"{digits[row]} lies far from the other numbers, and looks like a mark for no reading"
                warn(f"{self.fault(row, column, message).faults[0]}; if it is one, delete the row")
                return

    def _numbers_in_row(self, row: int) -> Iterator[float]:
        for cell in self.rows[row][1]:
            with suppress(InputError):
                yield float(read_number(cell, "," if "," in cell else ".", declared=True)[0])


def _unit_of_cell(cell: str, suffix: str, in_header: Unit | None, in_row: str | None) -> Unit:
    """The unit after the number, or in the column of units, or in the header."""
    if suffix and not (is_unit(suffix) and parse_unit(suffix, quietly=True).factors):  # the minus of 20- is no unit
        raise InputError(f"'{cell}' is not a number")
    if in_row is not None and not suffix:
        if not in_row:
            raise InputError("this row has no unit in the column of units", hint="enter it, or 1 for a plain number")
        return _as_the_job_says(in_row, in_header)
    if in_header is None:
        return parse_unit(suffix)
    if suffix and not _is_short_for(parse_unit(suffix, quietly=True), in_header):
        raise InputError(f"'{cell}' is not in the column's unit, {in_header}", hint="use one unit")
    return in_header


def _as_the_job_says(in_row: str, in_job: Unit | None) -> Unit:
    """The column of units counts, but the job may settle that its C is °C."""
    if in_job is not None and _is_short_for(parse_unit(in_row, quietly=True), in_job):
        return in_job
    return parse_unit(in_row)


def _is_short_for(own: Unit, full: Unit) -> bool:
    """In a column of °C, cells may read 20 °C, 20 C or 20°."""
    return full in (own, other_meaning(own)) or (own.symbol == "°" and full.symbol in ("°C", "°F"))


def _in_words(unit: Unit) -> str:
    return f"the unit {unit}" if unit.factors else "no unit"


def _decimal_shift(typed: Unit, unit: Unit) -> int:
    """How many more decimals a number needs in `unit`, so that none of its digits is lost."""
    exact = decimals_in(unit, 0, typed)
    return math.ceil(math.log10(unit.scale / typed.scale)) if exact is None else exact
