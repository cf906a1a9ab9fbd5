"""The files of LabVIEW and of Campbell loggers, whose headers take several lines, as tables with one."""

from __future__ import annotations

import re

from dcc.errors import InputError
from dcc.files.tables.cells import CellGrid, Row

_LABVIEW = "LabVIEW Measurement"
_END_OF_HEADER = "***End_of_Header***"
_CAMPBELL = "TOA5"
_NO_UNITS = ("TS", "RN")  # what Campbell writes below its timestamp and record number


def declared_delimiter(text: str) -> str | None:
    if text.startswith(_LABVIEW):
        return "," if re.search(r"^Separator.Comma", text[:1000], re.MULTILINE) else "\t"
    return "," if text.startswith(f'"{_CAMPBELL}",') else None


def as_table(grid: CellGrid) -> CellGrid:
    first = grid.rows[0][1][0] if grid.rows else ""
    if first == _LABVIEW:
        return _labview(grid.rows)
    if first == _CAMPBELL and len(grid.rows) > 3:
        (line, names), (_, units) = grid.rows[1:3]
        header = _header(names, {index: unit for index, unit in enumerate(units) if unit not in _NO_UNITS})
        return CellGrid([(line, header), *grid.rows[4:]], decimal_mark=".")
    return grid


def _header(names: list[str], units: dict[int, str]) -> list[str]:
    return [f"{name} [{units[index]}]" if name and units.get(index) else name for index, name in enumerate(names)]


def _labview(rows: list[Row]) -> CellGrid:
    """Each segment may repeat the header, which must then say the same."""
    table: list[Row] = []
    keys: dict[str, list[str]] = {}
    in_header = True
    for line, cells in rows:
        if cells[0] == "X_Value":
            header, in_header = _labview_header(cells, keys), False
            if table and header != table[0][1]:
                hint = "save each segment as a file of its own"
                raise InputError("this segment has other channels or units than the first", hint=hint, line=line)
            table = table or [(line, header)]
        elif in_header or cells[0] in ("Channels", "Notes", "Test_Name", _END_OF_HEADER):
            keys[cells[0]], in_header = cells, True
        else:
            table.append((line, cells))
    mark = keys.get("Decimal_Separator", [])[1:2]
    return CellGrid(table, decimal_mark=mark[0] if mark in (["."], [","]) else None)


def _labview_header(names: list[str], keys: dict[str, list[str]]) -> list[str]:
    units = dict(enumerate(keys.get("Y_Unit_Label", [])))
    return _header(names, {index: unit for index, unit in units.items() if index < len(names) and index})
