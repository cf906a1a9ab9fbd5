"""Read the sheet Job: a key in column A and its value in column B."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from dcc.doubts import warn
from dcc.errors import Fault, InputError, Key, dotted
from dcc.files.tables.cells import CellGrid, is_amount, is_spreadsheet_error, refuse_uncomputed
from dcc.files.tables.headers import is_notes
from dcc.files.tables.workbooks import opened
from dcc.job.toml_lines import MAX_NESTING
from dcc.settings.workbook import JobWorkbook, sheet_label

JOB_SHEET = "Job"
HEADER = ("Key", "Value", "Explanation")

_NAME = r""""[^"]+"|[^.\[\]"]+"""
_KEY = re.compile(rf"(?:{_NAME})(?:\.(?:{_NAME})|\[[1-9][0-9]{{0,3}}\])*")
_PART = re.compile(rf"\[([0-9]+)\]|({_NAME})")


@dataclass(frozen=True)
class JobRow:
    key: Key
    value: str  # empty if the cell is
    line: int


@dataclass(frozen=True)
class JobSheet:
    label: str  # the workbook and the sheet, as messages name them
    rows: list[JobRow]

    def given(self, *key: str) -> JobRow | None:
        return next((row for row in self.rows if row.key == key and row.value), None)

    def fault(self, row: JobRow, message: str, hint: str | None) -> Fault:
        return Fault(message, hint, f"{self.label}, cell B{row.line}", key=row.key)


def spelt(key: Key) -> str:
    """A key as column A has it."""
    return dotted(tuple(f'"{part}"' if re.search(r"[.\[\]]", str(part)) else part for part in key))


def job_keys(content: bytes) -> dict[str, str]:
    """What stands in the first two columns of the sheet Job, unchecked; nothing if there is no such sheet."""
    with opened(content) as book:
        name = _job_sheet_among(book.names)
        rows = book.grid(name).rows if name else []
    return {cells[0]: cells[1] if len(cells) > 1 else "" for _, cells in rows}


def read_workbook(content: bytes, name: str) -> tuple[JobSheet, JobWorkbook]:
    try:
        with opened(content) as book:
            grids = {sheet: book.grid(sheet) for sheet in book.names}
    except InputError as error:
        raise InputError.of(replace(fault, path=name) for fault in error.faults) from None
    title = _job_sheet_among(list(grids))
    if title is None:
        hint = "fill in the blank workbook of your procedure; `dcc new NAME DIR --workbook` writes one"
        raise InputError(f"this workbook has no sheet '{JOB_SHEET}', so it is not a job", hint=hint, path=name)
    sheet = _job_sheet(grids.pop(title), sheet_label(name, title))
    with_readings = [other for other, grid in grids.items() if not is_notes(grid.rows)]
    return sheet, JobWorkbook(name, content, list(grids), with_readings, {row.value for row in sheet.rows})


def _job_sheet_among(names: list[str]) -> str | None:
    return next((name for name in names if name.strip().casefold() == JOB_SHEET.casefold()), None)


def _job_sheet(grid: CellGrid, label: str) -> JobSheet:
    sheet, faults = JobSheet(label, []), list[Fault]()
    for line, cells in grid.rows:
        name, value = [*cells, ""][:2]
        if name.startswith("#") or name.casefold() == HEADER[0].casefold():
            continue
        if key := _key(name):
            sheet.rows.append(JobRow(key, value, line))
            _warn_of_what_is_easily_missed(sheet, cells, hidden=line in grid.hidden_lines)
        elif value:
            message = f"'{name}' is not a key" if name else f"the value '{value}' has no key"
            hint = "write it as in item.serial or measurements[1].name; a # before it makes the row a remark"
            faults.append(Fault(message, hint, f"{label}, cell A{line}"))
    if faults := faults + _faults_of_values(sheet):
        raise InputError.of(faults)
    if doubt := grid.doubts.get(1):
        warn(f"{label}: column B {doubt}")
    return sheet


def _key(name: str) -> Key | None:
    if not _KEY.fullmatch(name):
        return None
    parts = [int(index) - 1 if index else word.strip().strip('"') for index, word in _PART.findall(name)]
    return tuple(parts) if len(parts) <= MAX_NESTING else None


def _warn_of_what_is_easily_missed(sheet: JobSheet, cells: list[str], *, hidden: bool) -> None:
    row = sheet.rows[-1]
    if hidden and row.value:
        warn(str(sheet.fault(row, "this row is hidden, and was read all the same", None)))
    if beside := next(filter(is_amount, cells[2:]), None):
        warn(str(sheet.fault(row, f"'{beside}' stands to the right of this cell, and was not read", None)))


def _faults_of_values(sheet: JobSheet) -> list[Fault]:
    faults, filled = [], [row for row in sheet.rows if row.value]
    first = {row.key: row for row in reversed(filled)}
    for row in filled:
        wholes = (first.get(row.key[:length], row) for length in range(1, len(row.key) + 1))
        if other := next((whole for whole in wholes if whole is not row), None):
            faults.append(sheet.fault(row, f"cell B{other.line} gives this already", "empty one of the two"))
        elif is_spreadsheet_error(row.value):
            hint = "correct the formula; to type a value that begins with a minus, put an apostrophe before it"
            faults.append(sheet.fault(row, f"'{row.value}' is a spreadsheet error", hint))
        try:
            refuse_uncomputed(row.value)
        except InputError as error:
            faults.append(sheet.fault(row, error.faults[0].message, error.faults[0].hint))
    return faults
