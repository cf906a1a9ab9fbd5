"""Plain CSV, for any other controller: a file for each axis, or one volumetric grid."""

from __future__ import annotations

import re

from dcc.compensation.controllers import plain
from dcc.compensation.controllers.base import INCH, Controller, Output, Plan, Setup, lines, number
from dcc.compensation.curves import Errors
from dcc.errors import InputError

_HEADER = re.compile(r"(position \[(mm|inch)\],E|E[ABC]0[YZ] \[rad\])")


def _text(columns: plain.Columns, setup: Setup) -> str:
    header = (f"{name} [{'rad' if re.match('E[ABC]', name) else setup.unit_name}]" for name in columns)
    return lines(",".join(header), map(",".join, zip(*columns.values(), strict=True)))


def read(name: str, text: str, setup: Setup) -> Errors | None:
    if not (match := _HEADER.match(text)):
        return None
    header, *rows = (line.split(",") for line in text.splitlines() if line.strip())
    units = {"rad" if re.match("E[ABC]", cell) else match[2] for cell in header}
    try:
        if any(not cell.endswith(f"[{'rad' if re.match('E[ABC]', cell) else match[2]}]") for cell in header):
            raise InputError(
                f"the columns are not all in {' and '.join(units)}", hint="give the file as it was written"
            )
        cells = zip(header, *rows, strict=True)
        columns = {key.partition(" [")[0]: list(map(number, values)) for key, *values in cells}
        return plain.errors_of(columns, INCH if match[2] == "inch" else 1e-3)
    except InputError:
        raise
    except (ValueError, KeyError, IndexError):
        raise InputError("a row or a column is incomplete", hint="give the file as it was written") from None


def write(plan: Plan) -> Output:
    setup = plan.setup
    if setup.grid:
        return plain.output(plan, {"grid.csv": _text(plain.grid(plan), setup)})
    files = {f"{setup.name(axis).lower()}.csv": _text(columns, setup) for axis, columns in plain.tables(plan).items()}
    if angles := plan.model.squareness:
        files["squareness.csv"] = _text({name: [plain.angle(value)] for name, value in angles.items()}, setup)
    return plain.output(plan, files)


CONTROLLER = Controller("any controller (CSV)", write, read, plain.OPTIONS)
