"""Readings from a table, and the table with their corrected values beside them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

import numpy as np

from dcc.doubts import gathering, warn
from dcc.errors import InputError
from dcc.files.sheets import Cell, Header, csv_bytes, xlsx_bytes
from dcc.files.tables import Sheet, TableOptions, read_table
from dcc.files.tables.sheet import SheetColumn
from dcc.meaning.words import Term, term_of, words_of
from dcc.units import Unit, is_unit, parse_unit
from dcc.units.doubtful import other_meaning
from dcc.units.quantities import Array, Quantity, magnitude, meant_as, quantity, unit_of

_PLAIN_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]+)?")


def _unit(sheet: Sheet, column: SheetColumn) -> Unit | None:
    try:
        return unit_of(sheet.quantity(column))
    except InputError:
        return None


def named_column(sheet: Sheet, name: str) -> SheetColumn:
    if not sheet.has(name):
        listed = ", ".join(repr(column.header) for column in sheet.columns[:12])
        raise InputError(f"there is no column '{name}' among {listed}", hint="choose with --column", path=sheet.path)
    return sheet.column(name)


def _fits(unit: Unit | None, wanted: Unit) -> bool:
    """A logger's "C" is °C where a temperature is wanted."""
    return unit is not None and any(each and each.same_kind(wanted) for each in (unit, other_meaning(unit)))


def _by_name(columns: Sequence[SheetColumn]) -> list[SheetColumn]:
    """Those called a reading; or else a measured value, or just a value."""
    for wanted in ({Term.INDICATION}, {Term.MEASURED}, set()):
        if found := [c for c in columns if set(map(term_of, words_of(c.name) or [""])) - {Term.FILLER} == wanted]:
            return found
    return []


def reading_column(sheet: Sheet, name: str | None, units: Sequence[Unit]) -> SheetColumn:
    """The one that was named, or is called a reading, or is alone of its kind. `units` are those that could be."""
    if name is not None:
        return named_column(sheet, name)
    with gathering():  # doubts about a column count only if it is used
        trial = replace(sheet)  # since a sheet tells of each column once
        own = {column: _unit(trial, column) for column in sheet.columns}
    fitting = [column for column in sheet.columns if any(_fits(own[column], unit) for unit in units)]
    with_units = [column for column in sheet.columns if column.has_unit]
    candidates = _by_name(fitting) or _by_name(sheet.columns) or fitting or with_units or sheet.columns
    if len(candidates) != 1:
        listed = ", ".join(repr(column.header) for column in candidates[:12])
        raise InputError(f"cannot tell which of {listed} holds the readings", hint="give --column", path=sheet.path)
    return candidates[0]


def unit_meant(column: SheetColumn, units: Sequence[Unit]) -> str | None:
    """The other meaning of its header's unit, if only that is one of `units`."""
    own = parse_unit(column.unit, quietly=True) if column.unit and is_unit(column.unit) else None
    wanted = next((unit for unit in units if _fits(own, unit)), None)
    if own is None or wanted is None or any(map(own.same_kind, units)):
        return None
    return meant_as(own, wanted).symbol


def _as_typed(sheet: Sheet, column: SheetColumn) -> Sequence[Cell]:
    with gathering():  # the column is only copied
        if column.unit is not None and _unit(sheet, column) is not None:
            return _rounded(sheet.quantity(column).magnitude, np.maximum(sheet.decimals(column), 0))
    return [Decimal(cell) if _PLAIN_NUMBER.fullmatch(cell) else cell for cell in sheet.cells(column)]


def _rounded(numbers: Array, places: Array) -> list[Cell]:
    pairs = zip(numbers.tolist(), places.astype(int).tolist(), strict=True)
    return [Decimal(f"{round(x, place) + 0.0:.{max(place, 0)}f}") if x == x else None for x, place in pairs]


def result_columns(
    sheet: Sheet, column: SheetColumn, corrections: Array, expanded: Array, label: str = ""
) -> Iterator[tuple[str, Sequence[Cell]]]:
    """In the unit of the readings. U has two digits, and no digit of a reading is lost."""
    readings = sheet.quantity(column)
    unit, known = unit_of(readings), expanded > 0
    typed = np.array(sheet.decimals(column))
    of_u = _second_digit(np.where(known, expanded, 1))
    # Near a datum U falls to nothing, which must not ask for endless digits.
    usual = np.floor(np.median(of_u[known])) if known.any() else typed + 2
    of_u = np.where(known, np.minimum(of_u, np.maximum(typed, usual) + 3), usual)
    places = np.maximum(of_u, typed)
    step = f" [{unit.difference}]" if unit.symbol else ""
    yield (
        f"{label}corrected" + (f" [{unit}]" if unit.symbol else ""),
        _rounded(readings.magnitude + corrections, places),
    )
    yield f"{label}correction{step}", _rounded(corrections, places)
    yield f"{label}U{step}", _rounded(expanded, of_u)


def converted_columns(values: Quantity, expanded: Array) -> Iterator[tuple[str, Sequence[Cell]]]:
    """Of readings that became another quantity: to the second digit of U, or without one to eight digits."""
    unit, known = unit_of(values), expanded > 0
    eighth_digit = 7 - np.floor(np.log10(np.abs(values.magnitude).max() or 1))
    places = np.where(known, _second_digit(np.where(known, expanded, 1)), eighth_digit)
    yield "corrected" + (f" [{unit}]" if unit.symbol else ""), _rounded(values.magnitude, places)
    yield "U" + (f" [{unit.difference}]" if unit.symbol else ""), _rounded(expanded, places)


def _second_digit(sizes: Array) -> Array:
    """Its decimal place. 0.0996 rounds to 0.10."""
    return np.asarray(1 - np.floor(np.log10(sizes * 1.005)))


def table_bytes(sheet: Sheet, added: Sequence[tuple[str, Sequence[Cell]]], suffix: str) -> bytes:
    columns = [
        (f"{c.name} [{c.unit}]" if c.unit and c.unit not in c.header else c.header, _as_typed(sheet, c))
        for c in sheet.columns
    ]
    columns += added
    rows: list[Sequence[Cell]] = [[Header(name) for name, _ in columns], *zip(*(c for _, c in columns), strict=True)]
    return xlsx_bytes({"Corrected": rows}) if suffix == ".xlsx" else csv_bytes(rows)


@dataclass(frozen=True)
class ReadingsFile:
    """A file of readings, and where they are in it."""

    path: Path
    options: TableOptions
    column: str | None
    unit: str | None

    def of_instrument(self, units: Sequence[Unit]) -> tuple[Sheet, SheetColumn]:
        sheet = read_table(self.path, self.options)
        column = reading_column(sheet, self.column, units)
        sheet, (column,) = self._in_unit(sheet, [column], self.unit or unit_meant(column, units))
        return sheet, column

    def of_points(self) -> tuple[Sheet, list[SheetColumn], Quantity]:
        sheet = read_table(self.path, self.options)
        names = [name.strip() for name in (self.column or "x,y,z").split(",")]
        if len(names) != 3:
            raise InputError("points have three columns", hint="name them as in --column X,Y,Z")
        sheet, columns = self._in_unit(sheet, [named_column(sheet, name) for name in names], self.unit)
        if any(unit_of(sheet.quantity(column)) == Unit() for column in columns):
            hint = "write the headers as 'x [mm]', or give --unit"
            raise InputError("the points have no unit", hint=hint, path=self.path)
        own = unit_of(sheet.quantity(columns[0], "mm"))
        points = np.column_stack([magnitude(sheet.quantity(column, "mm"), own) for column in columns])
        return sheet, columns, quantity(points, own)

    def _in_unit(self, sheet: Sheet, columns: list[SheetColumn], unit: str | None) -> tuple[Sheet, list[SheetColumn]]:
        """A column of units says more than an option can, and counts."""
        bare = [column for column in columns if column.units_from is None]
        if unit is not None and len(bare) < len(columns):
            warn("the readings have a column of units, which counts rather than --unit")
        if unit is None or not bare:
            return sheet, columns
        sheet = read_table(self.path, replace(self.options, columns={c.name: (c.header, unit) for c in bare}))
        return sheet, [sheet.column(column.name) for column in columns]
