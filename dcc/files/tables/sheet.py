"""A table that has been read, and its columns as quantities, numbers, texts or dates."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from dcc.errors import Fault, InputError, UnitError, nearest
from dcc.files.tables.cells import Row, column_letter, decimal_marks, read_date, read_number
from dcc.units import Unit, parse_unit
from dcc.units.parse import MAX_NUMBER
from dcc.units.quantities import Array, Quantity, UnitLike, as_unit, quantity

T = TypeVar("T")
_MOST_FAULTS = 20
_SUMMARY = re.compile(
    r"((sub|grand )?total|sum|summe|gesamt|mean|average|avg|mittelwert|moyenne|promedio|std\.? ?(dev)?"
    r"|standard deviation|standardabweichung)[.:]?",
    re.IGNORECASE,
)
_BAD_CELL = "enter the reading, or delete the whole row if it was not taken"


@dataclass(frozen=True)
class SheetColumn:
    index: int
    header: str
    name: str
    unit: str | None


def folded(name: str) -> str:
    return re.sub(r"[\s_-]+", " ", name).strip().casefold()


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

    def __len__(self) -> int:
        return len(self.rows)

    def in_any_case(self) -> Sheet:
        """For a table whose u is a coordinate."""
        return replace(self, u_has_case=False)

    def with_summaries(self) -> Sheet:
        """For a table of results, among which a mean or a total may stand."""
        return replace(self, only_readings=False)

    def has(self, name: str) -> bool:
        return bool(self._matches(name))

    def require(self, *names: str) -> None:
        """Name every missing column, and every bad cell in those that have a unit, at once."""
        faults: list[Fault] = []
        for name in names:
            try:
                if self.column(name).unit is not None:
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

        def filled(cell: str) -> str:
            if not cell or re.fullmatch(r"#[A-Z/0]+[!?]|#N/?[AV]", cell):
                raise InputError(f"'{cell}' is a spreadsheet error" if cell else "the cell is empty", hint="fill it in")
            return str(cell)

        return self._each(name, filled)

    def cells(self, name: str | SheetColumn) -> list[str]:
        """The cells as typed, empty ones too."""
        index = self.column(name).index
        return [cells[index] if index < len(cells) else "" for _, cells in self.rows]

    def quantity(self, name: str | SheetColumn, like: UnitLike | None = None) -> Quantity:
        """The column in its own unit, which must be of the same kind as `like`."""
        column = self.column(name)
        digits, unit = self._numbers(column)
        if like is not None and not unit.same_kind(wanted := as_unit(like)):
            found = f"is in {unit}, not in a unit such as {wanted}" if unit.symbol else "has no unit"
            hint = f"write the header as '{column.name} [{wanted}]', or give the unit under 'columns' in the job"
            raise UnitError(f"the column '{column.header}' {found}", hint=hint, path=self.path)
        return quantity(np.array(digits, dtype=float), unit)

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
        return [-int(Decimal(digits).as_tuple().exponent) for digits in self._numbers(self.column(name))[0]]

    def dates(self, name: str | SheetColumn) -> list[date]:
        # One 25/03/2026 settles the order of a whole column.
        parts = [re.match(r"([0-9]{1,2})[-/]([0-9]{1,2})[-/]", cell) for cell in self.cells(name)]
        proven = {order for m in parts if m for order, n in (("dmy", 1), ("mdy", 2)) if int(m[n]) > 12}
        order = self.date_order or (proven.pop() if len(proven) == 1 else None)
        return self._each(name, lambda cell: read_date(cell, order))

    def fault(self, row: int, name: str | SheetColumn | None, message: str, *, hint: str | None = None) -> InputError:
        """An error that names the cell in that row of the readings, counted from 0."""
        line = self.rows[row][0]
        if name is not None:
            column = self.column(name)
            message = f"cell {column_letter(column.index)}{line} ({column.name}): {message}"
        return InputError(message, hint=hint, path=self.path, line=line)

    def _matches(self, name: str) -> list[SheetColumn]:
        exact = [column for column in self.columns if name in (column.name, column.header)]
        if self.u_has_case and name in ("u", "U"):
            return exact
        return exact or [c for c in self.columns if folded(name) in (folded(c.name), folded(c.header))]

    def _each(self, name: str | SheetColumn, read: Callable[[str], T]) -> list[T]:
        values: list[T] = []
        faults: list[Fault] = []
        for row, cell in enumerate(self.cells(name)):
            try:
                values.append(read(cell))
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
    def _read(self) -> dict[Any, tuple[list[str], Unit]]:
        return {}

    @cached_property
    def _marks(self) -> set[str]:
        return decimal_marks(cell for _, cells in self.rows for cell in cells)

    def _numbers(self, column: SheetColumn) -> tuple[list[str], Unit]:
        if self.only_readings and not self._read:
            self._refuse_summaries()
        if column not in self._read:
            self._read[column] = self._parse(column)
        return self._read[column]

    def _refuse_summaries(self) -> None:
        for line, cells in self.rows:
            if _SUMMARY.fullmatch(first := next(filter(None, cells), "")):
                message = f"cell {column_letter(cells.index(first))}{line}: this row is a '{first}', not a reading"
                raise InputError(
                    message, hint="delete the row, or leave it out with 'range'", path=self.path, line=line
                )

    def _parse(self, column: SheetColumn) -> tuple[list[str], Unit]:
        try:
            units = [] if column.unit is None else [parse_unit(column.unit)]
        except UnitError as error:
            fault = error.faults[0]
            raise UnitError(f"column '{column.header}': {fault.message}", hint=fault.hint, path=self.path) from None
        marks = decimal_marks(self.cells(column)) or self._marks or set(self.usual_mark or "")
        mark = self.declared_mark or (next(iter(marks)) if len(marks) == 1 else None)

        def number(cell: str) -> str:
            digits, suffix = read_number(cell, mark, declared=self.declared_mark is not None)
            if abs(float(digits)) > MAX_NUMBER or len(digits.lower().partition("e")[2]) > 4:
                raise InputError(f"'{cell}' is out of range")
            if suffix or column.unit is None:
                try:
                    unit = parse_unit(suffix)
                except UnitError:
                    unit = None
                if unit is None or (suffix and not unit.factors):  # the minus of 20- is no unit
                    raise InputError(f"'{cell}' is not a number")
                units.extend([] if units else [unit])
                if unit != units[0]:
                    raise InputError(f"'{cell}' is not in the column's unit, {units[0]}", hint="use one unit")
            return digits

        return self._each(column, number), units[0]
