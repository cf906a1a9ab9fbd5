"""A table for programs: as pint arrays, as a pandas frame, and as the flat columns that both exports write."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any, TypeAlias

from dcc.certificate.reading.cells import NUMBERS, ColumnGroup, DigitColumn, say
from dcc.certificate.reading.data import Table
from dcc.certificate.reading.numbers import parse_number
from dcc.certificate.reading.sheets import Arrangement, arrange
from dcc.errors import InputError
from dcc.units import symbol

MAX_TABLE_CELLS = 20_000_000

Entry: TypeAlias = Decimal | str | None

# The same in every language, since programs look for them.
_SUFFIXES = {
    "value": "", "expanded": "U", "standard": "u", "probability": "p", "low": "interval min", "high": "interval max",
    "imaginary": "imaginary", "digit": "significant digit",
}  # fmt: skip


def _entry(column: DigitColumn, row: int, language: str) -> Entry:
    cell = column.cell(row)
    if not isinstance(cell, str):
        return cell.text(language) or None
    if column.part in NUMBERS and parse_number(cell) is not None and len(cell) < 400:
        try:
            return Decimal(cell)
        except ArithmeticError:  # an exponent of many digits
            return cell
    return cell or None


def _unit(written: str) -> str | None:
    return (symbol(written) or "1") if written else None


def _flat(group: ColumnGroup, rows: int, language: str) -> Iterator[tuple[str, list[Entry]]]:
    stated = set()
    for column in group.columns:
        twins = {other.member for other in group.columns if other.role == column.role}
        member = f"({_unit(column.unit(0)) or column.member + 1})" if column.member and len(twins) > 1 else ""
        stem = [" ".join(say(title, language).split()) for title in (group.title, column.title)]
        name = " ".join(filter(None, [": ".join(filter(None, stem)), member]))
        suffix = _SUFFIXES.get(column.part, column.part)
        yield f"{name} {suffix}".strip() or "name", [_entry(column, row, language) for row in range(rows)]
        owner = (column.role, column.member, column.part == "phase")
        if column.units and owner not in stated:  # the uncertainties that follow are in the same unit
            stated.add(owner)
            header = f"{name} phase unit" if column.part == "phase" else f"{name} unit"
            yield header.strip(), [_unit(column.unit(row)) for row in range(rows)]


def _distinct(named: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    repeats: dict[str, int] = {}
    for name, content in named:
        key = name
        while key in found:
            repeats[name] = repeats.get(name, 1) + 1
            key = f"{name} #{repeats[name]}"
        found[key] = content
    return found


def _check_lengths(group: ColumnGroup) -> None:
    for quantity in group.quantities:
        for series in quantity.series:
            series.check_lengths()


def flat_columns(sheet: Arrangement, language: str) -> dict[str, list[Entry]]:
    """Values, units and uncertainties each in their own column, with the digits as written."""
    for group in sheet.groups:
        _check_lengths(group)
    if sheet.cells > MAX_TABLE_CELLS:
        message = f"a table of {sheet.cells:,} cells is past the limit of {MAX_TABLE_CELLS:,}"
        raise InputError(message, hint="take its columns one by one, with `dcc.read`")
    rows = sheet.rows
    return _distinct(column for group in sheet.groups for column in _flat(group, rows, language))


def _sheet(table: Table) -> Arrangement:
    sheets = [part for part in arrange(table) if isinstance(part, Arrangement)]
    series = [sheet for sheet in sheets if sheet.kind == "series"] or sheets
    if len(series) != 1:
        message = f"'{table.place}' is not one table with columns of equal length"
        raise table.error(message, "read its `tables` or its `quantities` one by one")
    return series[0]


def _array(group: ColumnGroup, rows: int, language: str) -> Any:
    import numpy as np

    if not group.quantities or not all(quantity.series for quantity in group.quantities):
        entries = [_entry(group.columns[0], row, language) for row in range(rows)]
        return ["" if entry is None else str(entry) for entry in entries]
    _check_lengths(group)
    values = [quantity.values for quantity in group.quantities]
    if len(values) == 1 and np.size(values[0].magnitude) not in (1, rows):
        raise group.quantities[0].error(f"'{group.quantities[0].place}' has lists of unequal length")
    if len(values) == 1:
        return type(values[0])(np.array(np.broadcast_to(values[0].magnitude, rows)), values[0].units)
    if len({value.units for value in values}) > 1:
        return values  # as in a budget, whose rows are of different kinds
    return type(values[0])(np.hstack([value.magnitude for value in values]), values[0].units)


def arrays(table: Table, language: str) -> dict[str, Any]:
    sheet = _sheet(table)
    if sheet.kind == "values":
        named = ((say(q.name, language) or " ".join(q.ref_types), q) for q in table.columns)
        return _distinct((name, q.values if q.series else q.labels(language)) for name, q in named)
    groups = (group for group in sheet.groups if group.own("value"))
    return _distinct((say(group.title, language) or "name", _array(group, sheet.rows, language)) for group in groups)


def frame(table: Table, language: str) -> Any:
    try:
        import pandas
    except ModuleNotFoundError:
        raise InputError("pandas is not installed", hint="pip install pandas, or use `arrays`") from None

    columns = flat_columns(_sheet(table), language).items()
    return pandas.DataFrame({name: [float(e) if isinstance(e, Decimal) else e for e in each] for name, each in columns})
