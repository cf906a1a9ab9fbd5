"""Plain JSON, for a program: all tables in one file, or one volumetric grid."""

from __future__ import annotations

import json

from dcc.compensation.controllers import plain
from dcc.compensation.controllers.base import (
    INCH,
    ActiveFile,
    ActiveTable,
    Controller,
    ControllerFiles,
    ControllerSetup,
    Plan,
)
from dcc.compensation.curves import Errors
from dcc.errors import InputError

_SIGN = "actual-minus-commanded"


def _numbers(columns: plain.Columns) -> dict[str, list[float]]:
    return {name: list(map(float, cells)) for name, cells in columns.items()}


def read(file: ActiveFile, setup: ControllerSetup) -> list[ActiveTable]:
    if not file.text.lstrip().startswith("{"):
        return []
    try:
        content = json.loads(file.text)
        unit = {"mm": 1e-3, "inch": INCH}[content["units"]["length"]] * {_SIGN: 1}[content["sign"]]
        parts = [*content["axes"].values(), {name: [value] for name, value in content["squareness"].items()}]
        return plain.active(file, sum((plain.errors_of(columns, unit) for columns in parts), Errors()))
    except InputError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise InputError(
            "this is not a file of tables from `dcc compensate`", hint="a grid cannot be added to"
        ) from None


def write(plan: Plan) -> ControllerFiles:
    setup = plan.setup
    content: dict[str, object] = {"source": plan.origin, "sign": _SIGN, "chain": plan.chain}
    content["units"] = {"length": setup.unit_name, "angle": "rad"}
    if setup.grid:
        content |= {"stylus": [float(setup.length(x)) for x in setup.stylus], "grid": _numbers(plain.grid(plan))}
    else:
        content["axes"] = {setup.name(axis): _numbers(columns) for axis, columns in plain.tables(plan).items()}
        content["squareness"] = {name: float(plain.angle(value)) for name, value in plan.model.squareness.items()}
    return plain.output(plan, {"grid.json" if setup.grid else "errors.json": json.dumps(content, indent=1) + "\n"})


CONTROLLER = Controller("any program (JSON)", write, read, plain.OPTIONS)
