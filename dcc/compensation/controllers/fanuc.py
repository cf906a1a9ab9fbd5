"""Fanuc stored pitch error compensation: parameters 3620 to 3624, and an increment of −Δe for each interval."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from dcc.compensation.controllers.axis_names import known_axis
from dcc.compensation.controllers.base import (
    INCH,
    MAX_ROWS,
    NUMBER,
    ActiveFile,
    ActiveTable,
    Controller,
    ControllerFiles,
    ControllerSetup,
    Plan,
    even_step,
    fixed,
    leadscrews,
    lines,
    table,
)
from dcc.compensation.curves import Curve, Errors, positioning
from dcc.doubts import warn
from dcc.errors import InputError, choose_from


class FanucSeries(NamedTuple):
    least: int
    most: int
    points: int  # shared by all axes


SERIES = dict.fromkeys(
    ("0i-A", "0i-B", "0i-C", "0i-D", "16", "18", "21", "16i", "18i", "21i"), FanucSeries(-7, 7, 1024)
)
SERIES |= dict.fromkeys(("0i-F", "30i"), FanucSeries(-128, 127, 1536)) | {
    "15": FanucSeries(-7, 7, 1280),
    "15i": FanucSeries(-128, 127, 1280),
}
DEFAULT_SERIES = "0i-D"  # what fits it fits them all
DETECTION_UNIT = 1e-6
LISTING = "pitch.txt"
_TITLE = "FANUC STORED PITCH ERROR COMPENSATION"


@dataclass(frozen=True, eq=False, kw_only=True)
class _Listed(ActiveTable):
    home: float
    detection_unit: float
    inches: bool


def _listed(block: str, file: ActiveFile, setup: ControllerSetup) -> _Listed:
    called = re.match(r"[-\w]*", block)
    size = re.search(rf"One increment is ({NUMBER}) (mm|inch)", block)
    home = re.search(rf"reference position is ({NUMBER})", block)
    multiplier = re.search("3623 = ([1-9][0-9]*)", block)
    rows = np.array(re.findall(rf"(?m)^ *[0-9]+ +({NUMBER}) +({NUMBER}) +([-+]?[0-9]+) *$", block), dtype=float)
    if not (called and size and home and multiplier and len(rows)) or np.any(rows[1:, 0] != rows[:-1, 1]):
        raise InputError("this listing is incomplete", hint="give it as it was written")
    position, total = np.append(rows[0, 0], rows[:, 1]), np.append(0, np.cumsum(rows[:, 2]))
    total -= np.interp(float(home[1]), position, total)
    unit = INCH if size[2] == "inch" else 1e-3
    axis, increment = known_axis(called[0], setup), unit * float(size[1])
    return _Listed(
        file,
        f"the increments of {axis}",
        Errors({positioning(axis): table(np.column_stack([position, -total]), unit, increment)}),
        axis,
        home=float(home[1]) * unit,
        detection_unit=increment / int(multiplier[1]),
        inches=size[2] == "inch",
    )


def read(file: ActiveFile, setup: ControllerSetup) -> list[_Listed]:
    if not file.text.startswith(_TITLE):
        return []
    return [_listed(block, file, setup) for block in file.text.split("\nAXIS ")[1:]]


def settle(setup: ControllerSetup, active: Sequence[ActiveTable], axes: Iterable[str]) -> ControllerSetup:
    """The reference point and the detection unit are the machine's, so an active listing supplies what is not given."""
    listed = [each for each in active if isinstance(each, _Listed)]
    homes = {each.axis: each.home for each in listed if each.axis}
    reference = dict.fromkeys(axes, 0.0) | homes | dict(setup.reference)
    detection_unit = setup.detection_unit or next((each.detection_unit for each in listed), None)
    for each in listed:
        if each.inches != setup.inches:
            warn(f"{each.file.path.name} is not in {setup.unit_name}, as the new listing is; check --inches")
        if not math.isclose(each.detection_unit, detection_unit or 0, rel_tol=1e-3):
            warn(f"{each.place} were for a detection unit of {each.detection_unit * 1e6:g} µm; check --detection-unit")
        if abs(each.home - reference[each.axis or ""]) > 1e-7:
            warn(f"{each.place} were for the reference position {each.home * 1e3:g} mm; check --reference")
    return replace(setup, reference=reference, detection_unit=detection_unit)


def _axis(axis: str, curve: Curve, first: int, setup: ControllerSetup, series: FanucSeries) -> tuple[list[str], Curve]:
    """The listing of one axis whose points begin at `first`, and the errors that it takes out."""
    step, home = setup.step or even_step(curve, series.points // 8), setup.reference[axis]
    size = (setup.detection_unit or DETECTION_UNIT) * (setup.multiplier or 1)
    # The reference point's number is that of the interval below it, so there is always one.
    below = max(1, math.ceil((home - curve.position[0]) / step - 1e-6))
    above = max(0, math.ceil((curve.position[-1] - home) / step - 1e-6))
    if first + below + above > min(series.points, MAX_ROWS):
        message = (
            f"up to {axis}, the axes need {first + below + above:,} points, past the {series.points} of this series"
        )
        raise InputError(message, hint="give a larger --step, or the right --series and --reference")
    position = home + step * np.arange(-below, above + 1)
    errors = curve.on(position).mean
    # Rounding the running total, not each increment, keeps every point within half an increment.
    totals = np.rint(-(errors - errors[below]) / size)
    increments = np.diff(totals).astype(int)
    for place in np.flatnonzero((increments < series.least) | (increments > series.most)):
        raise InputError(
            f"{axis} needs an increment of {increments[place]} at {position[place] * 1e3:g} mm, past the "
            f"{series.least} to {series.most} of this series",
            hint="give a smaller --step, a larger --multiplier, or the right --series",
        )
    head = [
        "",
        f"AXIS {setup.name(axis)}",
        f"One increment is {fixed(size / setup.unit, 10).rstrip('0')} {setup.unit_name}. "
        f"The reference position is {setup.length(home)}.",
        f"Parameter 3620 = {first + below - 1:<14} (point of the reference position)",
        f"Parameter 3621 = {first:<14} (most negative point)",
        f"Parameter 3622 = {first + len(increments) - 1:<14} (most positive point)",
        f"Parameter 3623 = {setup.multiplier or 1:<14} (multiplier)",
        f"Parameter 3624 = {setup.length(step):<14} (interval, {setup.unit_name})",
        f"{'point':>6} {'from':>15} {'to':>15} {'value':>6}",
    ]
    ends = list(map(setup.length, position))
    rows = [f"{first + i:>6} {ends[i]:>15} {ends[i + 1]:>15} {value:>6}" for i, value in enumerate(increments)]
    return head + rows, Curve.of(position, -totals * size)


def write(plan: Plan) -> ControllerFiles:
    setup, body, used, taken_out = plan.setup, list[str](), 0, {}
    name = next((known for known in SERIES if known.lower() == (setup.series or DEFAULT_SERIES).lower()), None)
    if name is None:
        raise InputError(f"unknown series '{setup.series}'", hint=choose_from(setup.series or "", SERIES))
    for axis, curve in leadscrews(plan).items():
        listing, held = _axis(axis, curve, used, setup, SERIES[name])
        body += listing
        used += len(held.position) - 1
        taken_out[positioning(axis)] = held
    text = lines(_TITLE, plan.origin, f"Series {name}. A listing to enter at the panel, not a file to load.", body)
    detection = (setup.detection_unit or DETECTION_UNIT) * 1e6
    return ControllerFiles(
        {LISTING: text},
        {"the increments": Errors(taken_out)},
        f"{setup.unit_name} for positions; increments count the detection unit, {detection:g} micrometre, times 3623",
        "-(change of e over the interval). In positive travel the control adds each increment to the position",
        [
            f"Check that the detection unit of each axis is {detection:g} micrometre, and that no other axis uses the "
            f"points 0 to {used - 1}.",
            "Enter the parameters 3620 to 3624 of each axis, and switch the control off and on.",
            "Enter the values, and return to the reference position.",
        ],
        [
            "the sign, which rests on a second-hand note, and which interval a point's number means: check both with "
            "a dial gauge or a laser",
            "the unit and least value of 3624, the range of 3623, and the syntax of a loadable file",
        ],
        [] if setup.detection_unit else ["the detection unit is taken to be 1 µm; give --detection-unit if it is not"],
    )


CONTROLLER = Controller("Fanuc", write, read, ["inches", "series", "detection_unit", "multiplier"], settle=settle)
