"""From a file to its table: the format, the range of cells, hidden rows, and the columns as the job names them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from os import PathLike
from typing import Literal

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.source import MEGABYTE, WESTERN, decode, read_bytes
from dcc.files.tables import delimited, loggers
from dcc.files.tables.cells import Area, CellGrid, Row, read_area
from dcc.files.tables.columns import SheetColumn, mapped, with_unit_columns
from dcc.files.tables.headers import header_and_body
from dcc.files.tables.sheet import Sheet

MAX_TABLE_BYTES = 100 * MEGABYTE


@dataclass(frozen=True)
class TableOptions:
    """What a job may say about a table. `columns` maps our names to the file's header and unit, each optional."""

    sheet: str | None = None
    range: str | None = None
    decimal: str | None = None
    dates: str | None = None
    encoding: str | None = None
    columns: Mapping[str, tuple[str | None, str | None]] = field(default_factory=dict)
    hidden: Literal["skip", "read"] | None = None


def read_table(path: str | PathLike[str], options: TableOptions | None = None) -> Sheet:
    return parse_table(read_bytes(path, MAX_TABLE_BYTES, "table"), path, options)


def parse_table(data: bytes, path: str | PathLike[str], options: TableOptions | None = None) -> Sheet:
    options = options or TableOptions()
    try:
        grid, delimiter = _grid(data, str(path), options)
        grid = loggers.as_table(grid)
        rows = _within(grid.rows, read_area(options.range)) if options.range else grid.rows
        columns, rows = header_and_body(rows, grid.merged, str(path))
        rows = _as_to_hidden(rows, grid.hidden_lines, options.hidden, str(path))
        columns = mapped(with_unit_columns(columns, rows), options.columns)
        columns = [_with_doubt(column, grid) for column in columns]
        # Where commas or blanks separate the columns, 1.234 does not come from a locale that groups with points.
        usual = "." if delimiter in (",", " ", "\0") else None
        return Sheet(str(path), columns, rows, options.decimal or grid.decimal_mark, usual, options.dates)
    except InputError as error:
        raise InputError.of(replace(fault, path=str(path)) for fault in error.faults) from None


def _grid(data: bytes, path: str, options: TableOptions) -> tuple[CellGrid, str | None]:
    """The cells, and the delimiter if they come from text."""
    if data.startswith(b"PK\x03\x04"):
        from dcc.files.tables import workbooks

        return workbooks.read_grid(data, options.sheet), None
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("this is an old or a password-protected Excel file", hint="save it as plain XLSX or as CSV")
    if options.sheet is not None:
        raise InputError("a text file has no sheets", hint="remove 'sheet' from the job")
    try:
        text = decode(data, path, legacy=options.encoding or WESTERN, can_be_named=True)
    except LookupError:
        raise InputError(f"unknown encoding '{options.encoding}'", hint="use a name such as cp1250") from None
    rows, delimiter = delimited.read_rows(text, loggers.declared_delimiter(text))
    return CellGrid(rows), delimiter


def _within(rows: list[Row], area: Area) -> list[Row]:
    # Blanking the columns to the left keeps the cells' addresses.
    inside = [(line, cells) for line, cells in rows if area.top <= line <= area.bottom]
    cut = [(line, [""] * area.left + cells[area.left : area.right + 1]) for line, cells in inside]
    return [(line, cells) for line, cells in cut if any(cells)]


def _as_to_hidden(rows: list[Row], hidden: set[int], choice: str | None, path: str) -> list[Row]:
    """A row may be hidden because it was rejected, or only to save room. The job can say which."""
    lines = [line for line, _ in rows if line in hidden]
    if choice == "skip":
        if len(lines) == len(rows):
            raise InputError("all readings are in hidden rows", hint='show them, or give hidden = "read"')
        return [(line, cells) for line, cells in rows if line not in hidden]
    if lines and choice is None:
        listed = ", ".join(map(str, lines[:8])) + (", …" if len(lines) > 8 else "")
        warn(
            f"{path}: hidden rows were read like the others ({listed}); "
            'delete them, or give hidden = "skip" or hidden = "read" beside the file in the job'
        )
    return rows


def _with_doubt(column: SheetColumn, grid: CellGrid) -> SheetColumn:
    doubts = [column.doubt, grid.doubts.get(column.index, "")]
    if not column.has_unit and (text := grid.format_texts.get(column.index)):
        doubts.append(f"shows '{text}' after its numbers, which is no known unit; put the unit in its header")
    return replace(column, doubt="; and it ".join(filter(None, doubts)))
