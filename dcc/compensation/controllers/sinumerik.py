"""Siemens SINUMERIK: leadscrew tables ($AA_ENC_COMP) and cross tables ($AN_CEC). Both are written as +e.

Loading a file only sets the variables that it names, and all tables of an axis add up. So a table that replaces an
active one must have its index, and a new one must have an index that is free.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from dcc.compensation.controllers.axis_names import axis_called
from dcc.compensation.controllers.base import (
    ActiveTable,
    Controller,
    ControllerFiles,
    Plan,
    check_rows,
    even,
    even_step,
    lines,
)
from dcc.compensation.controllers.sinumerik_reading import CROSS, LEADSCREW, SinumerikTable, read
from dcc.compensation.curves import Curve, Errors, positioning
from dcc.compensation.measured import Measured
from dcc.doubts import gathering
from dcc.errors import InputError

MAX_POINTS = 200  # of the 808D's leadscrew tables and the 828D's cross tables
# Each pair of axes has its usual index, whichever of them a certificate states.
USUAL_INDEX = {"EYX": 0, "EZX": 1, "EXY": 2, "EZY": 3, "EXZ": 4, "EYZ": 5}
_FILES = {LEADSCREW: "AX_EEC", CROSS: "NC_CEC"}


@dataclass(frozen=True)
class _Table:
    """One table as it is written."""

    title: str
    variable: str
    index: int
    entries: Mapping[str, str]
    axis: str = ""  # the name of a leadscrew table's axis
    errors: Errors = field(default_factory=Errors)  # what it takes out, after rounding

    def lines(self) -> Iterator[str]:
        axis = f",{self.axis}" if self.axis else ""
        yield f"; {self.title}"
        for key, value in self.entries.items():
            if key.isdigit():
                yield f"${self.variable}[{self.index},{key}{axis}]={value}"
            elif key.endswith("_AXIS"):
                yield f"${self.variable}_{key}[{self.index}]=({value})"
            else:
                yield f"${self.variable}_{key}[{self.index}{axis}]={value}"


def _own(tables: Sequence[ActiveTable], variable: str) -> list[SinumerikTable]:
    return [each for each in tables if isinstance(each, SinumerikTable) and each.variable == variable]


def _holding(error: str, tables: Sequence[SinumerikTable], direction: int = 0) -> SinumerikTable | None:
    return next((each for each in tables if error in each.errors.names and each.direction == direction), None)


def replaces(tables: Sequence[ActiveTable], measured: Measured) -> list[ActiveTable]:
    """Positioning goes into the leadscrew table, whose sign is certain, and its reversal into two one-way tables."""
    leadscrews, crosses = _own(tables, LEADSCREW), _own(tables, CROSS)
    chosen: list[SinumerikTable | None] = []
    for error, curve in measured.errors.folded({}).curves.items():
        if error != positioning(error[2]):
            chosen.append(_holding(error, crosses))
            continue
        chosen.append(_holding(error, leadscrews))
        one_way = [_holding(error, crosses, direction) for direction in (1, -1)]
        if curve.has_reversal and all(one_way):
            chosen += one_way
    return [each for each in chosen if each]


def _grid(error: str, curve: Curve, plan: Plan) -> tuple[Curve, dict[str, str], dict[str, str]]:
    """The table as rounded, its points, and its step and ends, which must fit each other to the last digit."""
    setup, adding = plan.setup, bool(plan.replaced or plan.kept)

    def rounded(metres: float) -> float:
        return float(setup.length(metres)) * setup.unit

    most = setup.max_points or MAX_POINTS
    # Residuals are small, so the corners that resampling cuts would be a large part of them.
    first, step = rounded(curve.position[0]), rounded(setup.step or even_step(curve, most, finest=adding))
    count = len(even(0, np.ptp(curve.position) - step * 1e-3, step))
    rows = curve.on(first + step * np.arange(count))
    check_rows(error, rows, most, "a SINUMERIK table", ", or give --max-points if the control has room")
    points = {str(point): setup.length(value) for point, value in enumerate(rows.mean)}
    ends = {"STEP": setup.length(step), "MIN": setup.length(first), "MAX": setup.length(rows.position[-1])}
    return Curve.of(rows.position, list(map(rounded, rows.mean))), points, ends | {"IS_MODULO": "0"}


def _axis_names(plan: Plan) -> dict[str, str]:
    """The active tables show what the control calls its axes."""
    active = [*plan.replaced, *plan.kept]
    with gathering():  # reading the tables has told the user of any doubt
        names = [name for variable in (CROSS, LEADSCREW) for each in _own(active, variable) for name in each.axes]
        seen = {axis: name for name in names if (axis := axis_called(name, plan.setup))}
    return {axis: seen.get(axis) or plan.setup.name(axis, "1") for axis in "XYZUVW"}


def _cross(error: str, curve: Curve, index: int, plan: Plan, direction: int = 0) -> _Table:
    held, points, ends = _grid(error, curve, plan)
    names = _axis_names(plan)
    axes = {"INPUT_AXIS": names[error[2]], "OUTPUT_AXIS": names[error[1]]}
    entries = points | axes | ends | {"DIRECTION": str(direction), "MULT_BY_TABLE": "0"}
    errors = Errors({error: held.one_way(direction)})
    return _Table(error, CROSS, index, entries, errors=errors)


def _positioning(axis: str, total: Curve, plan: Plan) -> Iterator[_Table]:
    error = positioning(axis)
    one_way = [each for each in _own(plan.replaced, CROSS) if error in each.errors.names]
    # The one-way tables keep their mean, and the leadscrew table holds the rest of the total's mean.
    in_one_way = sum(each.errors.curves[error].at(total.position) for each in one_way)
    common = Curve.of(total.position, total.mean - in_one_way)
    held, points, ends = _grid(error, common, plan)
    old = _holding(error, _own(plan.replaced, LEADSCREW))
    name = old.axes[0] if old else _axis_names(plan)[axis]
    yield _Table(error, LEADSCREW, old.index if old else 0, points | ends, name, Errors({error: held}))
    for each in one_way:
        rest = (total.forward if each.direction > 0 else total.reverse) - common.mean
        yield _cross(error, Curve.of(total.position, rest), each.index, plan, each.direction)


def _straightness(plan: Plan) -> Iterator[_Table]:
    """Each in the place of the table that it replaces; else at its usual index, or at the lowest free one."""
    curves = plan.lines.folded(plan.setup.zero).curves
    errors = [error for error in USUAL_INDEX if error in curves]
    taken = {each.index for each in _own([*plan.replaced, *plan.kept], CROSS)}
    indices = {error: USUAL_INDEX[error] for error in errors if USUAL_INDEX[error] not in taken}
    indices |= {error: old.index for error in errors if (old := _holding(error, _own(plan.replaced, CROSS)))}
    free = (index for index in itertools.count() if index not in taken and index not in indices.values())
    for error in errors:
        yield _cross(error, curves[error], indices[error] if error in indices else next(free), plan)


def _as_it_was(table: SinumerikTable) -> _Table:
    axis = table.axes[0] if table.variable == LEADSCREW else ""
    return _Table("as it was", table.variable, table.index, table.entries, axis)


def _loading(tables: Sequence[_Table], plan: Plan) -> list[str]:
    steps = [
        "Back up the control. MD38000 (leadscrew) and MD18342 (cross) must allow as many points as the tables have; "
        "changing either reformats the static user memory at the next start."
    ]
    if systems := {table.index for table in tables if table.variable == LEADSCREW}:
        which = " and ".join("first" if index == 0 else "second" for index in sorted(systems))
        steps.append(
            "Set MD32700 to 0, load AX_EEC.INI, set MD32700 to 1, and reference the axes. The tables are for the "
            f"{which} measuring system."
        )
    if indices := sorted(table.index for table in tables if table.variable == CROSS):
        listed = ", ".join(map(str, indices))
        steps.append(
            f"Set MD32710 to 0 and load NC_CEC.INI, which overwrites $AN_CEC[t] for t = {listed}. "
            "Set MD32710 to 1 for each output axis, and SD41300 for each new table. This is a licensed option."
        )
    if set(plan.lines.leadscrews) - set(plan.setup.reference):
        steps.append("An axis jumps unless its table is zero at the reference point; --reference makes it so.")
    return steps


def _unconfirmed(new: Sequence[_Table]) -> list[str]:
    names = "the names that the files must have on the control"
    if any(table.variable == CROSS for table in new):
        return ["the sign of the cross tables in NC_CEC.INI: check one with a dial gauge before use", names]
    return [names]


def _jumps(plan: Plan) -> list[str]:
    return [
        f"the table of {axis} is not zero at machine position 0; give --reference"
        for axis, curve in plan.lines.leadscrews.items()
        if axis not in plan.setup.reference and abs(curve.at(0.0)) > 1e-7
    ]


def write(plan: Plan) -> ControllerFiles:
    files, taken_out, total = {}, {}, Errors()
    new = [table for axis, curve in plan.lines.leadscrews.items() for table in _positioning(axis, curve, plan)]
    new += _straightness(plan)
    if not new:
        raise InputError("the certificate states no positioning or straightness error", hint="use --format csv")
    active = [each for variable in _FILES for each in _own([*plan.replaced, *plan.kept], variable)]
    tables = new + [_as_it_was(each) for each in active if each in plan.kept]
    system = list({each.system for each in active} - {""})
    for variable, name in _FILES.items():
        if own := [table for table in tables if table.variable == variable]:
            body = [line for table in own for line in table.lines()]
            files[f"{name}.INI"] = lines(f"%_N_{name}_INI", system, "CHANDATA(1)", f"; {plan.origin}", body, "M17")
            total = sum((table.errors for table in own), total)
            taken_out[" and ".join(files)] = total
    if plan.replaced or plan.kept:  # one file alone would leave the other's old tables in force
        taken_out = {" and ".join(files): total}
    return ControllerFiles(
        files,
        taken_out,
        f"{plan.setup.unit_name}, which must be the control's basic system (MD10240)",
        "+e. The control applies a value to the actual position, so a positive one drives the axis towards negative",
        _loading(tables, plan),
        _unconfirmed(new),
        _jumps(plan),
    )


CONTROLLER = Controller("Siemens SINUMERIK", write, read, ["inches", "max_points"], replaces, tables_add_up=True)
