"""Plain CSV, for any other controller: a file for each axis, or one volumetric grid."""

from __future__ import annotations

import re

from dcc.compensation.controllers import plain
from dcc.compensation.controllers.base import INCH, Controller, Output, Plan, Setup, lines, number
from dcc.compensation.curves import Errors
from dcc.errors import InputError

_HEADER = re.compile(r"(position \[(mm|inch)\],E|E[ABC]0[YZ] \[rad\])")


def _header(name: str, length: str) -> str:
    return f"{name} [{'rad' if re.match('E[ABC]', name) else length}]"


def _text(columns: plain.Columns, setup: Setup) -> str:
    header = ",".join(_header(name, setup.unit_name) for name in columns)
    return lines(header, map(",".join, zip(*columns.values(), strict=True)))


def read(name: str, text: str, setup: Setup) -> Errors | None:
    if not (match := _HEADER.match(text)):
        return None
    header, *rows = (line.split(",") for line in text.splitlines() if line.strip())
    names, hint = [cell.partition(" [")[0] for cell in header], "give the file as it was written"
    if header != [_header(name, match[2]) for name in names]:
        raise InputError("the columns are not in the units that `dcc compensate` writes", hint=hint)
    if not rows or any(len(row) != len(names) for row in rows):
        raise InputError("a row is missing or incomplete", hint=hint)
    columns = {name: list(map(number, cells)) for name, *cells in zip(names, *rows, strict=True)}
    try:
        return plain.errors_of(columns, INCH if match[2] == "inch" else 1e-3)
    except KeyError as missing:
        raise InputError(f"the column {missing} is missing", hint=hint) from None


def write(plan: Plan) -> Output:
    setup = plan.setup
    if setup.grid:
        return plain.output(plan, {"grid.csv": _text(plain.grid(plan), setup)})
    files = {f"{setup.name(axis).lower()}.csv": _text(columns, setup) for axis, columns in plain.tables(plan).items()}
    if angles := plan.model.squareness:
        files["squareness.csv"] = _text({name: [plain.angle(value)] for name, value in angles.items()}, setup)
    return plain.output(plan, files)


CONTROLLER = Controller("any controller (CSV)", write, read, plain.OPTIONS)
