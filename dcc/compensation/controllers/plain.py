"""What the CSV and JSON formats share: the errors themselves as columns of text, by axis or as a volumetric grid."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from dcc.compensation.controllers.base import AXIS_ORDER, ActiveFile, ActiveTable, ControllerFiles, Plan, fixed, table
from dcc.compensation.curves import Curve, Errors
from dcc.errors import InputError
from dcc.geometry.machines.kinematics import AXES, FUNCTIONS, SQUARENESS, chunks, is_angle, lattice

MAX_GRID_POINTS = 1_000_000
OPTIONS = ("inches", "grid", "stylus")
Columns = dict[str, list[str]]


def angle(radians: float) -> str:
    return fixed(radians, 10)


def resampled(plan: Plan) -> Errors:
    """With all tables of an axis on the same rows."""
    errors, curves = plan.model, {}
    for name, curve in errors.curves.items():
        nodes = errors.nodes(name[2])
        curves[name] = plan.setup.rows(Curve(nodes, curve.at(nodes, "forward"), curve.at(nodes, "reverse")))
    return Errors(curves, errors.squareness)


def tables(plan: Plan) -> dict[str, Columns]:
    """For each axis its positions and errors. An error that depends on the direction has two more columns."""
    errors, found = resampled(plan), {}
    for axis in (axis for axis in AXIS_ORDER if errors.of_axis(axis)):
        found[axis] = {"position": list(map(plan.setup.length, errors.nodes(axis)))}
        for name, curve in errors.of_axis(axis).items():
            ways = {f"{name} forward": curve.forward, f"{name} reverse": curve.reverse} if curve.has_reversal else {}
            written = angle if is_angle(name) else plan.setup.length
            found[axis] |= {key: list(map(written, values)) for key, values in ({name: curve.mean} | ways).items()}
    return found


def grid(plan: Plan) -> Columns:
    """Displayed positions of the tool, and its error there."""
    errors, stylus = resampled(plan), np.array(plan.setup.stylus)
    nodes = tuple(errors.nodes(axis) for axis in AXES)
    count = int(np.prod([float(len(own)) for own in nodes]))
    if not count:
        raise InputError("a grid needs errors of X, Y and Z", hint="leave out --grid")
    if count > MAX_GRID_POINTS:
        raise InputError(f"{count:,} points are past the limit of {MAX_GRID_POINTS:,}", hint="give a larger --step")
    points = lattice(nodes)
    found = np.vstack([errors.at(plan.chain or AXES, points[part], stylus) for part in chunks(count)])
    columns = zip(("x", "y", "z", "ex", "ey", "ez"), np.hstack([points + stylus, found]).T.tolist(), strict=True)
    return {name: list(map(plan.setup.length, values)) for name, values in columns}


def errors_of(columns: Mapping[str, Sequence[float]], unit: float) -> Errors:
    """The inverse of one of `tables`, or of the squareness errors as a row."""
    curves = {}
    for name in columns:
        if name in FUNCTIONS or name in (f"E{axis}{axis}" for axis in "UVW"):
            ways = [f"{name} forward", f"{name} reverse"] if f"{name} forward" in columns else [name]
            rows = list(zip(*(columns[key] for key in ("position", *ways)), strict=True))
            curves[name] = table(rows, unit, 1 if is_angle(name) else unit)
    return Errors(curves, {name: float(columns[name][0]) for name in SQUARENESS if name in columns})


def active(file: ActiveFile, errors: Errors) -> list[ActiveTable]:
    return [ActiveTable(file, f"the table of {', '.join(errors.names)}", errors)] if errors.names else []


def output(plan: Plan, files: dict[str, str]) -> ControllerFiles:
    setup = plan.setup
    if setup.grid:
        offset = ", ".join(map(setup.length, setup.stylus))
        use = f"Each row is a displayed position and the error there, for the stylus offset ({offset}). Interpolate "
        use += "linearly in x, y and z. In the rows, z changes fastest."
    else:
        use = "Interpolate linearly between rows. EYX is the error in Y when X moves; A, B and C turn about X, Y and Z."
    label = "the grid" if setup.grid else "the tables"
    return ControllerFiles(
        files,
        {label: resampled(plan)},
        f"{setup.unit_name} for positions and errors, rad for angles",
        "+e, the errors themselves. A true position is the reading + e; to reach a target, command target - e",
        [use, "Find out whether your control wants the error or the correction, -e, and check one with a dial gauge."],
        of_model=label,
    )
