"""From the table of readings to the mean and the standard deviation at each target."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from dcc.errors import InputError
from dcc.files.tables import Sheet
from dcc.procedures.common.machines import reverse_rows
from dcc.units.quantities import Array, as_unit, unit_of

STANDARD_RUNS = 5
MAX_TARGETS = 2000
_STRAY = 12.0  # a run this many typical deviations from the others is a slip, not scatter


@dataclass(frozen=True)
class Runs:
    """Statistics in SI units, with a row for each direction (↑, ↓) and a column for each target."""

    targets: Array
    mean: Array
    s: Array
    n: Array
    rotary: bool

    @property
    def unit(self) -> str:
        return "″" if self.rotary else "µm"


def _deviations(sheet: Sheet, targets: Array, like: str) -> tuple[str, Array]:
    if sheet.has("deviation") or not (names := [name for name in ("actual", "reference") if sheet.has(name)]):
        return "deviation", sheet.si("deviation", like)
    return names[0], sheet.si(names[0], like) - targets


def read_runs(sheet: Sheet) -> tuple[Runs, list[str]]:
    sheet.require("target", "direction")
    rotary = unit_of(sheet.quantity("target")).same_kind(as_unit("°"))
    like = "°" if rotary else "mm"
    commanded = sheet.si("target", like)
    column, deviations = _deviations(sheet, commanded, like)
    targets, place = np.unique(commanded, return_inverse=True)
    if not 2 <= len(targets) <= MAX_TARGETS:
        message = f"the number of targets is {len(targets)}, not 2 to {MAX_TARGETS}"
        raise InputError(message, hint="give each run the same commanded positions", path=sheet.path)
    group = reverse_rows(sheet) * len(targets) + place
    n = np.bincount(group, minlength=2 * len(targets))
    for short in np.flatnonzero(n < 2):
        way, target = divmod(int(short), len(targets))
        message = f"this target has {n[short]} of the 2 or more runs that it needs in the direction {'+-'[way]}"
        raise sheet.fault(int(np.argmax(place == target)), "target", message, hint="check the number, or add the runs")
    for row in np.flatnonzero(np.abs(deviations) > 0.25 * np.ptp(targets)):
        hint = "a deviation is the actual minus the target position; check its unit"
        raise sheet.fault(int(row), column, "the deviation is over a quarter of the travel", hint=hint)
    mean = np.bincount(group, deviations) / n
    s = np.sqrt(np.bincount(group, (deviations - mean[group]) ** 2) / (n - 1))
    warnings = [
        f"{sheet.path}:{sheet.rows[rows[np.argmax(np.abs(deviations[rows] - mean[stray]))]][0]}: this run is far from "
        "the others at its target; it is counted, so check that it is no slip"
        for stray in np.flatnonzero(s * np.sqrt(n) > _STRAY * (np.quantile(s, 0.75) or np.inf))
        for rows in [np.flatnonzero(group == stray)]
    ]
    if n.min() < STANDARD_RUNS:
        warnings.append(f"ISO 230-2 asks for {STANDARD_RUNS} runs in each direction; a target has only {n.min()}")
    return Runs(targets, mean.reshape(2, -1), s.reshape(2, -1), n.reshape(2, -1).astype(float), rotary), warnings
