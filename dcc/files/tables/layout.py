"""Find the table in a file: its header, below any title, and the name and unit of each column."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from os import PathLike

from dcc.errors import InputError, UnitError, choose_from
from dcc.files.source import MEGABYTE, WESTERN, decode, read_bytes
from dcc.files.tables import delimited
from dcc.files.tables.cells import Row, column_letter, is_number
from dcc.files.tables.sheet import Sheet, SheetColumn, folded
from dcc.units import parse_unit

MAX_TABLE_BYTES = 100 * MEGABYTE
_TOP_ROWS = 200
_HEADERS = (
    re.compile(r"(.*?)[\s/]*\[(.*)\]", re.DOTALL),
    re.compile(r"([^(]*?(?:\(.*\))?)\s+/\s*(.+)", re.DOTALL),
    re.compile(r"(.*?)\s*\(((?:[^()]|\([^()]*\))*)\)", re.DOTALL),
    re.compile(r"(.*?)\s*/\s*(.+)", re.DOTALL),
)


@dataclass(frozen=True)
class TableOptions:
    """What a job may say about a table. `columns` maps our names to the file's header and unit, each optional."""

    sheet: str | None = None
    range: str | None = None
    decimal: str | None = None
    dates: str | None = None
    encoding: str | None = None
    columns: Mapping[str, tuple[str | None, str | None]] = field(default_factory=dict)


def read_table(path: str | PathLike[str], options: TableOptions | None = None) -> Sheet:
    return parse_table(read_bytes(path, MAX_TABLE_BYTES, "table"), path, options)


def parse_table(data: bytes, path: str | PathLike[str], options: TableOptions | None = None) -> Sheet:
    options = options or TableOptions()
    try:
        rows, delimiter = _rows(data, options)
        columns, rows = _header_and_body(_within(rows, options.range) if options.range else rows)
        # Where commas or blanks separate the columns, 1.234 does not come from a locale that groups with points.
        usual = "." if delimiter in (",", " ", "\0") else None
        return Sheet(str(path), _mapped(columns, options), rows, options.decimal, usual, options.dates)
    except InputError as error:
        raise InputError.of(replace(fault, path=str(path)) for fault in error.faults) from None


def _rows(data: bytes, options: TableOptions) -> tuple[list[Row], str | None]:
    if data.startswith(b"PK\x03\x04"):
        from dcc.files.tables import workbooks

        return workbooks.read_rows(data, options.sheet), None
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("this is an old or a password-protected Excel file", hint="save it as plain XLSX or as CSV")
    if options.sheet is not None:
        raise InputError("a text file has no sheets", hint="remove 'sheet' from the job")
    try:
        return delimited.read_rows(decode(data, None, legacy=options.encoding or WESTERN))
    except LookupError:
        raise InputError(f"unknown encoding '{options.encoding}'", hint="use a name such as cp1250") from None


def _within(rows: list[Row], area: str) -> list[Row]:
    match = re.fullmatch(r"([A-Z]{1,3})([0-9]{0,9}):([A-Z]{1,3})([0-9]{0,9})", area.upper().replace("$", "").strip())
    if not match:
        raise InputError(f"'{area}' is not a range of cells", hint="write it as B3:D20, with the header in it")
    left, right = (sum((ord(c) - 64) * 26**i for i, c in enumerate(reversed(match[n]))) for n in (1, 3))
    top, bottom = int(match[2] or 1), int(match[4] or 10**9)
    # Blanking the columns to the left keeps the cells' addresses.
    cut = [(line, [""] * (left - 1) + cells[left - 1 : right]) for line, cells in rows if top <= line <= bottom]
    return [(line, cells) for line, cells in cut if any(cells)]


def _column(index: int, header: str) -> SheetColumn:
    header = " ".join(header.split())
    for pattern in _HEADERS if len(header) < 300 else ():
        if (match := pattern.fullmatch(header)) and match[1] and header.lower() != "n/a":
            return SheetColumn(index, header, match[1].lstrip("# "), match[2].strip())
    if (match := re.fullmatch(r"(.+) in (\S+)", header)) and _is_unit(match[2]):
        return SheetColumn(index, header, match[1], match[2])
    return SheetColumn(index, header, header.lstrip("# ") or header, None)


def _is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except UnitError:
        return False
    return True


def _header_index(rows: list[Row]) -> int:
    """The row of names: as wide as the readings, with no number in it, and with units if any such row has them."""
    top = [cells for _, cells in rows[:_TOP_ROWS]]
    filled = [sum(map(bool, cells)) for cells in top]
    numeric = [any(map(is_number, cells)) for cells in top]
    widths = Counter(count for count, has_number in zip(filled[::-1], numeric[::-1], strict=True) if has_number)
    width = widths.most_common(1)[0][0] if widths else max(filled)
    names = [i for i in range(len(top)) if not numeric[i]]
    wide = [i for i in names if filled[i] >= width] or [i for i in names if filled[i] > 1]
    with_units = [i for i in wide if any(_is_unit(_column(0, cell).unit or "?") for cell in top[i])]
    above_numbers = [i for i in wide if any(numeric[i + 1 : i + 2])]
    above_units = [i for i in wide if i + 1 in above_numbers or _is_unit_row(top[i + 1 : i + 2])]
    if found := with_units or [i for i in above_units if _is_unit_row(top[i + 1 : i + 2])] or above_numbers or wide:
        return found[0]
    hint = "put a row of names above the readings, with units as in 'reference [mm]'"
    raise InputError("the table has no header", hint=hint, line=rows[0][0])


def _is_unit_row(rows: list[list[str]]) -> bool:
    return bool(rows) and all(not is_number(cell) and _is_unit(_bare(cell)) for cell in rows[0])


def _bare(cell: str) -> str:
    return cell[1:-1] if cell.startswith("[") and cell.endswith("]") else cell


def _header_and_body(rows: list[Row]) -> tuple[list[SheetColumn], list[Row]]:
    if not rows:
        raise InputError("the table is empty", hint="check the file, the sheet and the range")
    start = _header_index(rows)
    (line, header), body = rows[start], rows[start + 1 :]
    columns = [_column(i, cell) for i, cell in enumerate(header) if cell]
    if body and all(column.unit is None for column in columns) and _is_unit_row([body[0][1]]):
        units = dict(enumerate(body.pop(0)[1]))
        columns = [replace(column, unit=_bare(units.get(column.index, "")) or None) for column in columns]
    if not body:
        raise InputError("there are no readings below the header", hint="check the file and the range", line=line)
    for line, cells in body:
        # A number that no header claims most often is the second half of one with a decimal comma.
        stray = [i for i in range(len(header), len(cells)) if is_number(cells[i])]
        if stray:
            raise InputError(
                f"cell {column_letter(stray[0])}{line}: '{cells[stray[0]]}' stands under no header",
                hint="if a decimal comma split a number, separate the columns by semicolons; else name the column",
                line=line,
            )
    return columns, body


def _mapped(columns: list[SheetColumn], options: TableOptions) -> list[SheetColumn]:
    renamed: dict[int, SheetColumn] = {}
    for name, (header, unit) in options.columns.items():
        wanted = header or name
        found = [c for c in columns if wanted in (c.header, c.name)]
        found = found or [c for c in columns if folded(wanted) in (folded(c.header), folded(c.name))]
        if len(found) != 1:
            message = f"{len(found) or 'no'} columns are named '{wanted}', which the job maps to '{name}'"
            raise InputError(message, hint=choose_from(wanted, [c.header for c in columns]))
        column = found[0]
        if column.index in renamed:
            raise InputError(f"the job maps the column '{column.header}' twice", hint="give each name its own column")
        if unit is not None and column.unit and _is_unit(column.unit) and parse_unit(column.unit) != parse_unit(unit):
            message = f"the column '{column.header}' is in {column.unit}, but the job says {unit}"
            raise InputError(message, hint="correct the one that is wrong")
        renamed[column.index] = replace(column, name=name, unit=column.unit if unit is None else unit)
    taken = {folded(name) for name in options.columns}
    return [renamed.get(c.index, c) for c in columns if c.index in renamed or folded(c.name) not in taken - {"u"}]
