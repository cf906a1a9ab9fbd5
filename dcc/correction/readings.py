"""Readings from a table, and the table with their corrected values beside them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

import numpy as np

from dcc.errors import InputError
from dcc.files.sheets import Cell, Header, csv_bytes, xlsx_bytes
from dcc.files.tables import Sheet
from dcc.files.tables.sheet import SheetColumn
from dcc.units import Unit
from dcc.units.quantities import Array, unit_of

_USUAL = ("reading", "readings", "indication", "value", "measured")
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


def reading_column(sheet: Sheet, name: str | None, units: Sequence[Unit]) -> SheetColumn:
    """The one that was named, or has a usual name, or is alone of its kind."""
    if name is not None:
        return named_column(sheet, name)
    if usual := [word for word in _USUAL if sheet.has(word)]:
        return sheet.column(usual[0])
    fitting = [c for c in sheet.columns if (own := _unit(sheet, c)) is not None and any(map(own.same_kind, units))]
    candidates = fitting or [column for column in sheet.columns if column.unit is not None] or sheet.columns
    if len(candidates) != 1:
        listed = ", ".join(repr(column.header) for column in candidates[:12])
        raise InputError(f"cannot tell which of {listed} holds the readings", hint="give --column", path=sheet.path)
    return candidates[0]


def _as_typed(sheet: Sheet, column: SheetColumn) -> Sequence[Cell]:
    if column.unit is not None and _unit(sheet, column) is not None:
        numbers = sheet.quantity(column).magnitude
        return _rounded(numbers, np.maximum(sheet.decimals(column), 0))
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
    of_u = 1 - np.floor(np.log10(np.where(known, expanded, 1) * 1.005))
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


def table_bytes(sheet: Sheet, added: Sequence[tuple[str, Sequence[Cell]]], suffix: str) -> bytes:
    columns = [
        (f"{c.name} [{c.unit}]" if c.unit and c.unit not in c.header else c.header, _as_typed(sheet, c))
        for c in sheet.columns
    ]
    columns += added
    rows: list[Sequence[Cell]] = [[Header(name) for name, _ in columns], *zip(*(c for _, c in columns), strict=True)]
    return xlsx_bytes({"Corrected": rows}) if suffix == ".xlsx" else csv_bytes(rows)
