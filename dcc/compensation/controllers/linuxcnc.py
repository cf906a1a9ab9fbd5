"""LinuxCNC: one COMP_FILE for each joint. Type 1 holds trims, which are added to the motor command: −e."""

from __future__ import annotations

import re
from pathlib import PurePath

import numpy as np

from dcc.compensation.controllers.base import (
    NUMBER,
    Controller,
    ControllerFiles,
    ControllerSetup,
    Plan,
    check_rows,
    leadscrews,
    lines,
    table,
)
from dcc.compensation.curves import Errors, positioning
from dcc.errors import InputError

MAX_ROWS = 256
_ROW = re.compile(rf"\s*({NUMBER})\s+({NUMBER})\s+({NUMBER})(?![,0-9])")


def read(name: str, text: str, setup: ControllerSetup) -> Errors | None:
    if not name.lower().endswith(".comp") and not _ROW.match(text):
        return None
    rows = [_ROW.match(line) for line in text.splitlines()]
    loaded = [*rows, None].index(None)
    if any(rows[loaded:]) or loaded > MAX_ROWS:
        message = f"LinuxCNC stops reading here, so only {min(loaded, MAX_ROWS)} rows were active"
        raise InputError(message, hint="give a file with just those rows", line=min(loaded, MAX_ROWS) + 1)
    numbers = np.array([row.groups() for row in rows if row], dtype=float).reshape(-1, 3)
    # Type 0 holds the positions that were reached, which no trim resembles.
    reached = numbers[:, 1:] - numbers[:, :1]
    errors = reached if np.abs(reached).sum() < np.abs(numbers[:, 1:]).sum() else -numbers[:, 1:]
    try:
        axis = setup.axis_called(PurePath(name).stem)
    except InputError:
        if not (axis := setup.only_axis or ""):
            raise
    return Errors({positioning(axis): table(np.hstack([numbers[:, :1], errors]), setup.unit, setup.unit)})


def write(plan: Plan) -> ControllerFiles:
    setup, files, ini, carried = plan.setup, {}, [], Errors()
    for axis, measured in leadscrews(plan).items():
        curve, name = setup.rows(measured), f"{setup.name(axis).lower()}.comp"
        check_rows(name, curve, MAX_ROWS, "LinuxCNC")
        # Nothing but rows: LinuxCNC stops, without a word, at the first line that is not one.
        rows = np.column_stack([curve.position, -curve.forward, -curve.reverse])
        files[name] = lines(" ".join(map(setup.length, row)) for row in rows)
        carried += read(name, files[name], setup) or Errors()
        ini += ["", f"# axis {setup.name(axis)}", f"[JOINT_{setup.number(axis, 0)}]"]
        ini += [f"COMP_FILE = {name}", "COMP_FILE_TYPE = 1"]
    files["compensation.ini"] = lines(f"# {plan.origin}", "# Add these lines to the sections of your INI file.", ini)
    warnings = []
    if same := [axis for axis, curve in leadscrews(plan).items() if not curve.has_reversal]:
        warnings.append(f"a table switches BACKLASH off, and those of {', '.join(same)} hold no reversal in its place")
    return ControllerFiles(
        files,
        {"the tables": carried},
        f"{setup.unit_name}, which must be the machine's LINEAR_UNITS: LinuxCNC converts nothing",
        "-e. Each row is a position and the trims that are added to the motor command in positive and negative travel",
        [
            "Copy the .comp files beside the machine's INI file. Add no comment or blank line to them.",
            "Add the lines of compensation.ini to its [JOINT_n] sections, and check the joint numbers. Without "
            "COMP_FILE_TYPE = 1, LinuxCNC takes the trims for positions and moves the axis by its whole length.",
            "Restart LinuxCNC and home the machine. The pin joint.N.backlash-corr shows the trim.",
        ],
        warnings=warnings,
    )


CONTROLLER = Controller("LinuxCNC", write, read, ["inches", "numbers"])
