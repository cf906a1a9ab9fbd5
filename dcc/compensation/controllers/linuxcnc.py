"""LinuxCNC: one COMP_FILE for each joint. Type 1 holds trims, which are added to the motor command: −e."""

from __future__ import annotations

import codecs
import re

import numpy as np

from dcc.compensation.controllers.axis_names import axis_called, unknown_axis
from dcc.compensation.controllers.base import (
    NUMBER,
    ActiveFile,
    ActiveTable,
    Controller,
    ControllerFiles,
    ControllerSetup,
    Plan,
    check_rows,
    leadscrews,
    lines,
    of_measured_axes,
    table,
    with_kept_files,
)
from dcc.compensation.curves import Curve, Errors, positioning
from dcc.errors import InputError
from dcc.units.quantities import Array

MAX_ROWS = 256
_ROW = re.compile(rf"\s*({NUMBER})\s+({NUMBER})\s+({NUMBER})(?![,0-9])")


def _loaded_rows(file: ActiveFile) -> Array:
    """As LinuxCNC reads them: bytes, up to the first line that does not begin with three numbers."""
    hint = "measure again as if with no table, and do not add this one"
    if file.data.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        raise InputError("LinuxCNC loads nothing from a file that begins with a byte-order mark", hint=hint)
    rows = [_ROW.match(line) for line in file.data.decode("latin-1").split("\n")]
    loaded = [*rows, None].index(None)
    if not loaded:
        raise InputError("LinuxCNC loads nothing from a file that does not begin with a row", hint=hint, line=1)
    if loaded < sum(bool(_ROW.match(line)) for line in file.text.split("\n")) or loaded > MAX_ROWS:
        message = f"LinuxCNC stops reading here, so only {min(loaded, MAX_ROWS)} rows were active"
        raise InputError(message, hint="give a file with just those rows", line=min(loaded, MAX_ROWS) + 1)
    return np.array([row.groups() for row in rows if row], dtype=float)


def _curve(rows: Array, setup: ControllerSetup) -> Curve:
    position, values = rows[:, :1], rows[:, 1:]
    # Type 0 holds the positions that were reached, which no trim resembles.
    is_type_0 = np.abs(values - position).sum() < np.abs(values).sum()
    return table(np.hstack([position, values - position if is_type_0 else -values]), setup.unit, setup.unit)


def read(file: ActiveFile, setup: ControllerSetup) -> list[ActiveTable]:
    statements = [line for line in file.text.split("\n") if line.strip() and line.lstrip()[0] not in "#;"]
    if file.path.suffix.lower() != ".comp" and not (statements and _ROW.match(statements[0])):
        return []
    rows, axis = _loaded_rows(file), axis_called(file.path.stem, setup)
    if axis is None and len(setup.axes) > 1:
        raise unknown_axis(file.path.stem)
    axis = axis or setup.axes[0]
    place = f"the table of {axis}"
    if axis in "ABC":
        return [ActiveTable(file, place, axis=axis, unread=place)]
    return [ActiveTable(file, place, Errors({positioning(axis): _curve(rows, setup)}), axis, names_its_unit=False)]


def write(plan: Plan) -> ControllerFiles:
    setup, files, ini, carried = plan.setup, {}, [], Errors()
    for axis, measured in leadscrews(plan).items():
        curve, name = setup.rows(measured), f"{setup.name(axis).lower()}.comp"
        check_rows(name, curve, MAX_ROWS, "LinuxCNC")
        # Nothing but rows: LinuxCNC stops, without a word, at the first line that is not one.
        rows = np.column_stack([curve.position, -curve.forward, -curve.reverse])
        files[name] = lines(" ".join(map(setup.length, row)) for row in rows)
        written = np.loadtxt(files[name].splitlines())
        carried += Errors({positioning(axis): _curve(written, setup)})
        ini += ["", f"# axis {setup.name(axis)}", f"[JOINT_{setup.number(axis, 0)}]"]
        ini += [f"COMP_FILE = {name}", "COMP_FILE_TYPE = 1"]
    files["compensation.ini"] = lines(f"# {plan.origin}", "# Add these lines to the sections of your INI file.", ini)
    warnings = []
    if same := [axis for axis, curve in leadscrews(plan).items() if not curve.has_reversal]:
        warnings.append(f"a table switches BACKLASH off, and those of {', '.join(same)} hold no reversal in its place")
    return ControllerFiles(
        with_kept_files(files, plan),
        {"the tables": carried},
        f"{setup.unit_name}, which must be the machine's LINEAR_UNITS: LinuxCNC converts nothing",
        "-e. Each row is a position and the trims that are added to the motor command in positive and negative travel",
        [
            "Copy the .comp files beside the machine's INI file. Add no comment or blank line to them.",
            "Add the lines of compensation.ini to its [JOINT_n] sections, and check the joint numbers. Without "
            "COMP_FILE_TYPE = 1, LinuxCNC takes the trims for positions and moves the axis by its whole length.",
            "The trim is ramped in with up to half the joint's MAX_VELOCITY and MAX_ACCELERATION on top of the move. "
            "Give a step generator that headroom (STEPGEN_MAX_VEL, STEPGEN_MAXACCEL), or the joint will lag and "
            "stop with a following error.",
            "Restart LinuxCNC and home the machine. The pin joint.N.backlash-corr shows the trim.",
        ],
        warnings=warnings,
    )


CONTROLLER = Controller("LinuxCNC", write, read, ["inches", "numbers"], of_measured_axes)
