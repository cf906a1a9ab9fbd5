"""Find a table's header, below any title, and the readings below it."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.tables.cells import (
    MAX_COLUMNS,
    SAMPLE_ROWS,
    Area,
    Row,
    column_letter,
    is_amount,
    is_number,
    with_readings,
)
from dcc.files.tables.columns import SheetColumn, filled_cells, headed
from dcc.units import is_unit


def header_and_body(rows: list[Row], merged: Sequence[Area], path: str) -> tuple[list[SheetColumn], list[Row]]:
    if not rows:
        raise InputError("the table is empty", hint="check the file, the sheet and the range")
    start = _header_index(rows)
    (line, header), body = rows[start], rows[start + 1 :]
    columns = [headed(index, cell) for index, cell in enumerate(header) if cell]
    columns, body = _with_second_line(columns, body, [area for area in merged if area.top == line])
    if not body:
        raise InputError("there are no readings below the header", hint="check the file and the range", line=line)
    _fill_merged(body, merged)
    _refuse_strays(body, columns[-1].index + 1)
    return sorted([*columns, *_unnamed(columns, body, path)], key=lambda column: column.index), body


def is_notes(rows: list[Row]) -> bool:
    """Whether a sheet holds only text, or single numbers with a label each, as in "Room temperature | 21.3"."""
    top = [cells for _, cells in rows[:SAMPLE_ROWS]]
    numbered = [cells for cells in top if any(map(is_amount, cells))]
    labels = [next(filter(None, cells)) for cells in numbered]
    if any(map(is_amount, labels)) or len(set(labels)) < len(labels):
        return False
    if any(sum(map(is_amount, cells)) > 1 for cells in numbered):
        return False
    headers = [cells[1:] for cells in top if cells not in numbered]
    return not (numbered and any(map(_names_a_unit, headers)))


def _names_a_unit(cells: list[str]) -> bool:
    """In "0.1 V/m", m is not the unit of a column named "0.1 V"."""
    return any(is_unit(headed(0, cell).unit or "?") and not is_amount(cell) for cell in cells)


def _is_unit_row(cells: list[str]) -> bool:
    return all(not is_number(cell) and is_unit(_bare(cell)) for cell in cells)


def _bare(cell: str) -> str:
    return cell[1:-1] if cell.startswith("[") and cell.endswith("]") else cell


def _header_index(rows: list[Row]) -> int:
    """The row of names: as wide as the readings, with no number in it, and with units if any such row has them."""
    top = [cells for _, cells in rows[:SAMPLE_ROWS]]
    has_readings = with_readings(top)
    candidates = _rows_of_names(top, has_readings)
    above_another = [at for at in candidates if at + 1 < len(top)]
    with_units = [at for at in candidates if _names_a_unit(top[at])]
    above_units = [at for at in above_another if _is_unit_row(top[at + 1])]
    above_readings = [at for at in above_another if has_readings[at + 1]]
    if found := with_units or above_units or above_readings or candidates:
        return found[0]
    hint = "put a row of names above the readings, with units as in 'reference [mm]'"
    raise InputError("the table has no header", hint=hint, line=rows[0][0])


def _rows_of_names(top: list[list[str]], has_readings: list[bool]) -> list[int]:
    """The rows without readings that are as wide as most rows with readings, or else have more than one cell."""
    filled = [sum(map(bool, cells)) for cells in top]
    widths = Counter(filled[at] for at in reversed(range(len(top))) if has_readings[at])
    width = widths.most_common(1)[0][0] if widths else max(filled)
    names = [at for at in range(len(top)) if not has_readings[at]]
    wide = [at for at in names if filled[at] >= width]
    return wide or [at for at in names if filled[at] > 1] or [at for at in names if len(top[at]) == width]


def _with_second_line(
    columns: list[SheetColumn], body: list[Row], merged: list[Area]
) -> tuple[list[SheetColumn], list[Row]]:
    """The line below the names may hold their units, or tell apart the columns that share one merged name."""
    if not body:
        return columns, body
    line, cells = body[0]
    below = dict(enumerate(cells))
    are_units = all(column.unit is None for column in columns) and _is_unit_row(cells)
    spans = {area.left: range(area.left, min(area.right + 1, MAX_COLUMNS)) for area in merged if area.right > area.left}
    in_header = any(area.bottom >= line for area in merged) or (bool(spans) and not any(map(is_amount, cells)))
    labels = below if in_header and not are_units else {}
    columns = [part for column in columns for part in _parts(column, spans.get(column.index, ()), labels, body)]
    if are_units:
        columns = [replace(column, unit=_bare(below.get(column.index, "")) or None) for column in columns]
    return columns, body[1:] if are_units or in_header else body


def _parts(column: SheetColumn, span: Sequence[int], labels: dict[int, str], body: list[Row]) -> list[SheetColumn]:
    """ "Indication [°C]" above three columns of readings is "Indication 1" to "Indication 3"."""
    used = [index for index in span if filled_cells(body[:SAMPLE_ROWS], index)]
    if len(used) < 2:
        return [column]
    parts = []
    for count, index in enumerate(used, 1):
        label = headed(index, labels.get(index) or str(count))
        unit = label.unit or column.unit
        name = f"{column.name} {label.name}"
        parts.append(SheetColumn(index, f"{name} [{unit}]" if unit else name, name, unit))
    return parts


def _fill_merged(body: list[Row], merged: Sequence[Area]) -> None:
    """A cell that is merged down several rows holds for each of them."""
    lines = [line for line, _ in body] if merged else []
    for area in merged:
        rows = body[bisect_left(lines, area.top) : bisect_right(lines, area.bottom)]
        if not rows or rows[0][0] != area.top or area.left >= len(rows[0][1]):
            continue
        for _, cells in rows[1:]:
            cells += [""] * (area.left + 1 - len(cells))
            cells[area.left] = rows[0][1][area.left]


def _refuse_strays(body: list[Row], width: int) -> None:
    """A number that no header claims most often is the second half of one with a decimal comma."""
    for line, cells in body:
        for index in range(width, len(cells)):
            if is_number(cells[index]):
                raise InputError(
                    f"cell {column_letter(index)}{line}: '{cells[index]}' stands under no header",
                    hint="if a decimal comma split a number, separate the columns by semicolons; else name the column",
                    line=line,
                )


def _unnamed(columns: list[SheetColumn], body: list[Row], path: str) -> list[SheetColumn]:
    """Units beside numbers need no header. Numbers do, unless they only count the rows."""
    named, found = {column.index for column in columns}, []
    for index in sorted(set(range(columns[-1].index + 2)) - named):
        cells = filled_cells(body[:SAMPLE_ROWS], index)
        counters = ([str(count + first) for count in range(len(cells))] for first in (0, 1))
        if any(map(is_number, cells)) and cells not in counters:
            warn(f"{path}: column {column_letter(index)} has no header, so its numbers are not used; name it")
        elif cells and _is_unit_row(cells) and index - 1 in named and set(cells) != {"-"}:
            left = next(column for column in columns if column.index == index - 1)
            if left.unit is None:
                found.append(SheetColumn(index, f"{left.name} unit", f"{left.name} unit", None))
    return found
