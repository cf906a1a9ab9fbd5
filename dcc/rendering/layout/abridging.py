"""A quantity's columns without those that say again what another one says."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from dcc.certificate.reading.cells import ColumnGroup, DigitColumn
from dcc.certificate.reading.numbers import parse_number
from dcc.rendering.extent import Extent
from dcc.text import phrase

RANGE = "–"

_NEARLY_THE_SAME = 0.01
_LIMITS = {"toleranceLimit": phrase("Tolerance"), "acceptanceLimit": phrase("Acceptance limits")}


def abridged(group: ColumnGroup, extent: Extent) -> ColumnGroup:
    columns: Sequence[DigitColumn] = group.columns
    if not extent.with_twins:
        columns = [column for column in columns if not _is_a_twin(column, columns, group.rows)]
    if not extent.complete:
        columns = _with_guard_band_as_u(_with_limits_joined(columns, group.rows), group.rows)
        columns = [_as_a_range(column) if column.part == "probability" else column for column in columns]
    return replace(group, columns=list(columns))


def _is_a_twin(column: DigitColumn, columns: Sequence[DigitColumn], rows: int) -> bool:
    """Whether it is the second member of a hybrid. A U that only that member has is no twin."""
    if not column.member:
        return False
    first = next(other for other in columns if (other.role, other.part) == (column.role, column.part))
    return first is not column and all(first.cell(row) or not column.cell(row) for row in range(rows))


def _entries(column: DigitColumn, rows: int) -> list[tuple[object, str]]:
    return [(column.cell(row), column.unit(row)) for row in range(rows)]


def _only(columns: Sequence[DigitColumn], word: str) -> DigitColumn | None:
    found = [column for column in columns if word in column.role]
    return found[0] if len(found) == 1 and found[0].part == "value" else None


def _with_limits_joined(columns: Sequence[DigitColumn], rows: int) -> Sequence[DigitColumn]:
    """−0.2 and 0.2 as ±0.2."""
    for stem, title in _LIMITS.items():
        lower, upper = _only(columns, f"{stem}Lower"), _only(columns, f"{stem}Upper")
        if lower is None or upper is None:
            continue
        mirrored = [(f"-{cell}" if cell else "", unit) for cell, unit in _entries(upper, rows)]
        if _entries(lower, rows) == mirrored:
            both = replace(upper, cells=[f"±{cell}" if cell else "" for cell in upper.cells], title=title)
            columns = [both if column is upper else column for column in columns if column is not lower]
    return columns


def _with_guard_band_as_u(columns: Sequence[DigitColumn], rows: int) -> Sequence[DigitColumn]:
    """A guard band that is U in every row is said so, once."""
    band = _only(columns, "guardBand")
    expanded = next((column for column in columns if column.part == "expanded" and not column.role), None)
    if band is None or expanded is None or rows < 2 or _entries(band, rows) != _entries(expanded, rows):
        return columns
    if not all(band.cells):  # among single values, only some may have limits
        return columns
    return [replace(band, cells=["U"], units=()) if column is band else column for column in columns]


def _as_a_range(probabilities: DigitColumn) -> DigitColumn:
    """With a fixed k they differ a little from row to row, which is not worth a column."""
    written = {str(cell): parse_number(cell) if isinstance(cell, str) else None for cell in probabilities.cells}
    known = sorted((number, cell) for cell, number in written.items() if number is not None)
    if len(known) < max(len(written), 2) or not known[-1][0] - known[0][0] <= _NEARLY_THE_SAME:
        return probabilities
    return replace(probabilities, cells=[f"{known[0][1]}{RANGE}{known[-1][1]}"])
