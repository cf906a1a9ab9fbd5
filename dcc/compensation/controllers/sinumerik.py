"""Siemens SINUMERIK: leadscrew tables ($AA_ENC_COMP) and cross tables ($AN_CEC). Both are written as +e."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from dcc.compensation.controllers.base import (
    Controller,
    ControllerFiles,
    ControllerSetup,
    Plan,
    check_rows,
    even,
    even_step,
    lines,
    number,
    table,
)
from dcc.compensation.curves import Curve, Errors, positioning
from dcc.errors import InputError

MAX_POINTS = 200  # of the 808D's leadscrew tables and the 828D's cross tables
# Each pair of axes keeps its table number, whichever of them a certificate states.
CROSS = ("EYX", "EZX", "EXY", "EZY", "EXZ", "EYZ")
_LINE = re.compile(r"\s*(?:N[0-9]+\s+)?\$(AA_ENC_COMP|AN_CEC)_?(\w*)\[([^\]]*)\]\s*=\s*\(?([^\s();]+)", re.IGNORECASE)


def _curve(keys: Mapping[str, str], setup: ControllerSetup) -> Curve:
    try:
        first, last, step = (number(keys[key]) for key in ("MIN", "MAX", "STEP"))
        count = round((last - first) / step) + 1 if step > 0 else 0
        values = [number(keys[str(point)]) for point in range(count)]
    except KeyError as missing:
        raise InputError(f"a table lacks its entry {missing}", hint="give the whole file that was loaded") from None
    if any(number(keys.get(key, "0")) for key in ("IS_MODULO", "DIRECTION", "MULT_BY_TABLE")):
        raise InputError(
            "a modulo, one-way or multiplied table cannot be added to", hint="measure with it switched off"
        )
    return table([(first + step * point, value) for point, value in enumerate(values)], setup.unit, setup.unit)


def read(name: str, text: str, setup: ControllerSetup) -> Errors | None:
    tables: dict[tuple[str, ...], dict[str, str]] = defaultdict(dict)
    for match in filter(None, map(_LINE.match, text.upper().splitlines())):
        index = [part.strip() for part in match[3].split(",")]
        if len(index) != (2 if match[1] == "AA_ENC_COMP" else 1) + (not match[2]):
            raise InputError(f"cannot read '{match[0].strip()}'", hint="give the file as it was loaded")
        key = match[2] or index.pop(1)
        tables[match[1], *index][key] = match[4]
    if not tables:
        return None
    total = Errors()
    for (kind, *index), keys in tables.items():
        if not number(keys.get("STEP", "1")):  # an export lists the unused tables too
            continue
        if kind == "AA_ENC_COMP":
            error = positioning(setup.axis_called(index[1], "1"))
            if index[0] != "0":
                raise InputError("this table is of the second measuring system", hint="give those of the first only")
        else:
            error = "E" + "".join(setup.axis_called(keys.get(f"{end}_AXIS", "?"), "1") for end in ("OUTPUT", "INPUT"))
        total += Errors({error: _curve(keys, setup)})
    return total


def _grid(error: str, curve: Curve, setup: ControllerSetup) -> tuple[list[str], dict[str, str]]:
    """The values, and the step and ends, which must fit each other to the last digit."""
    most = setup.max_points or MAX_POINTS
    first, step = (
        float(setup.length(x)) * setup.unit for x in (curve.position[0], setup.step or even_step(curve, most))
    )
    count = len(even(0, np.ptp(curve.position) - step * 1e-3, step))
    rows = curve.on(first + step * np.arange(count))
    check_rows(error, rows, most, "a SINUMERIK table", ", or give --max-points if the control has room")
    ends = {"STEP": step, "MIN": first, "MAX": rows.position[-1]}
    return list(map(setup.length, rows.mean)), {key: setup.length(value) for key, value in ends.items()} | {
        "IS_MODULO": "0"
    }


def _leadscrew(axis: str, curve: Curve, setup: ControllerSetup) -> list[str]:
    name, (values, keys) = setup.name(axis, "1"), _grid(positioning(axis), curve, setup)
    points = [f"$AA_ENC_COMP[0,{point},{name}]={value}" for point, value in enumerate(values)]
    return [
        f"; {positioning(axis)}",
        *points,
        *(f"$AA_ENC_COMP_{key}[0,{name}]={value}" for key, value in keys.items()),
    ]


def _cross(error: str, curve: Curve, setup: ControllerSetup) -> list[str]:
    index, (values, ends) = CROSS.index(error), _grid(error, curve, setup)
    keys = {"INPUT_AXIS": f"({setup.name(error[2], '1')})", "OUTPUT_AXIS": f"({setup.name(error[1], '1')})"}
    keys |= ends | {"DIRECTION": "0", "MULT_BY_TABLE": "0"}
    points = [f"$AN_CEC[{index},{point}]={value}" for point, value in enumerate(values)]
    return [f"; {error}", *points, *(f"$AN_CEC_{key}[{index}]={value}" for key, value in keys.items())]


def write(plan: Plan) -> ControllerFiles:
    setup, files, tables, total = plan.setup, {}, {}, Errors()
    straight = plan.lines.folded(setup.zero).curves
    leadscrews = [line for axis, curve in plan.lines.leadscrews.items() for line in _leadscrew(axis, curve, setup)]
    crosses = [line for error in CROSS if error in straight for line in _cross(error, straight[error], setup)]
    for name, body in (("AX_EEC", leadscrews), ("NC_CEC", crosses)):
        if body:
            files[f"{name}.INI"] = lines(f"%_N_{name}_INI", "CHANDATA(1)", f"; {plan.origin}", body, "M17")
            total += read(name, files[f"{name}.INI"], setup) or Errors()
            tables[" and ".join(files)] = total
    if not files:
        raise InputError("the certificate states no positioning or straightness error", hint="use --format csv")
    loading = [
        "Back up the control. MD38000 (leadscrew) and MD18342 (cross) must allow as many points as the tables have; "
        "changing either reformats the static user memory at the next start.",
        "Set MD32700 to 0, load AX_EEC.INI, set MD32700 to 1, and reference the axes. The tables are for the first "
        "measuring system.",
    ]
    unconfirmed, warnings = ["the names that the files must have on the control"], []
    if crosses:
        loading.append(
            "Set MD32710 to 0 and load NC_CEC.INI, which replaces tables 0 to 5 and holds straightness and squareness. "
            "Set MD32710 to 1 for each output axis, and SD41300 for each table. This is a licensed option."
        )
        unconfirmed.insert(0, "the sign of the cross tables in NC_CEC.INI: check one with a dial gauge before use")
    if unzeroed := [axis for axis in plan.lines.leadscrews if axis not in setup.reference]:
        at_zero = [axis for axis in unzeroed if abs(plan.lines.leadscrews[axis].at(0.0)) > 1e-7]
        loading.append("An axis jumps unless its table is zero at the reference point; --reference makes it so.")
        warnings += [f"the table of {axis} is not zero at machine position 0; give --reference" for axis in at_zero]
    return ControllerFiles(
        files,
        tables,
        f"{setup.unit_name}, which must be the control's basic system (MD10240)",
        "+e. The control applies a value to the actual position, so a positive one drives the axis towards negative",
        loading,
        unconfirmed,
        warnings,
    )


CONTROLLER = Controller("Siemens SINUMERIK", write, read, ["inches", "max_points"])
