"""Plain CSV, for any other controller: a file for each axis, or one volumetric grid."""

from __future__ import annotations

import re

from dcc.compensation.controllers import plain
from dcc.compensation.controllers.base import (
    ActiveFile,
    ActiveTable,
    Controller,
    ControllerFiles,
    ControllerSetup,
    Plan,
    lines,
)
from dcc.errors import InputError
from dcc.files.tables.layout import TableOptions, parse_table

_ERROR = re.compile(r"(E[XYZUVWABC][XYZUVW]|E[ABC]0[YZ])\b( forward| reverse)?", re.IGNORECASE)


def _header(name: str, length: str) -> str:
    return f"{name} [{'rad' if re.match('E[ABC]', name) else length}]"


def _text(columns: plain.Columns, setup: ControllerSetup) -> str:
    header = ",".join(_header(name, setup.unit_name) for name in columns)
    return lines(header, map(",".join, zip(*columns.values(), strict=True)))


def read(file: ActiveFile, setup: ControllerSetup) -> list[ActiveTable]:
    """Through the table reader, since such a file may have been through a spreadsheet."""
    if file.path.suffix.lower() != ".csv" or not _ERROR.search(file.text):
        return []
    sheet = parse_table(file.text.encode(), file.path.name, TableOptions())
    columns = {}
    for column in sheet.columns:
        if match := _ERROR.fullmatch(column.name):
            key = match[1].upper() + (match[2] or "").lower()
            columns[key] = sheet.si(column, "rad" if key[1] in "ABC" else "mm").tolist()
    if any("0" not in key for key in columns):
        columns["position"] = sheet.si("position", "mm").tolist()
    try:
        return plain.active(file, plain.errors_of(columns, 1.0))
    except KeyError as missing:
        raise InputError(f"the column {missing} is missing", hint="give the file as it was written") from None


def write(plan: Plan) -> ControllerFiles:
    setup = plan.setup
    if setup.grid:
        return plain.output(plan, {"grid.csv": _text(plain.grid(plan), setup)})
    files = {f"{setup.name(axis).lower()}.csv": _text(columns, setup) for axis, columns in plain.tables(plan).items()}
    if angles := plan.model.squareness:
        files["squareness.csv"] = _text({name: [plain.angle(value)] for name, value in angles.items()}, setup)
    return plain.output(plan, files)


CONTROLLER = Controller("any controller (CSV)", write, read, plain.OPTIONS)
