"""The mean and the standard deviation at each target, in each direction."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.procedures.axis.directions import Mask
from dcc.procedures.axis.readings import AxisReadings
from dcc.units.quantities import Array

STANDARD_RUNS = 5
MAX_TARGETS = 2000
_STRAY = 12.0  # a run this many typical deviations from the others is a slip, not scatter


@dataclass(frozen=True)
class Runs:
    """Statistics in SI units, with a row for each direction (↑, ↓) and a column for each target, ascending."""

    targets: Array
    mean: Array
    s: Array
    n: Array
    rotary: bool
    start: float  # the target that the table begins with
    cycles: Array  # cycles × directions × targets: the deviations of as many cycles as every target has

    @property
    def unit(self) -> str:
        return "″" if self.rotary else "µm"

    @property
    def target_unit(self) -> str:
        return "°" if self.rotary else "mm"

    @cached_property
    def pooled_s(self) -> float:
        return float(np.sqrt(np.mean(self.s**2)))

    @cached_property
    def pooled_dof(self) -> float:
        """Of `pooled_s`. Where whole runs drift, the targets scatter together and count as fewer.

        With the covariance C of the targets and ν = cycles − 1, it is ν·(tr C)² / tr C² (Satterthwaite).
        """
        independent, dof = float(np.sum(self.n - 1)), len(self.cycles) - 1
        residuals = (self.cycles - self.cycles.mean(axis=0)).reshape(len(self.cycles), -1)
        products = residuals @ residuals.T / dof
        trace, trace_of_square = np.trace(products), np.sum(products**2)
        if dof < 2 or not trace:
            return independent
        # The square of a sample covariance is too large on average, by what Wishart's distribution gives.
        unbiased = dof**2 / ((dof + 2) * (dof - 1)) * (trace_of_square - trace**2 / dof)
        squared_trace = trace**2 - 2 * unbiased / dof
        return float(np.clip(dof * squared_trace / unbiased, dof, independent)) if unbiased > 0 else independent


def _check_counts(readings: AxisReadings, place: NDArray[np.intp], counts: NDArray[np.intp]) -> None:
    for way, target in np.argwhere(counts < 2):
        message = (
            f"this target has {counts[way, target]} of the 2 or more runs that it needs in the direction {'+-'[way]}"
        )
        row = int(readings.row[np.argmax(place == target)])
        raise readings.sheet.fault(row, "target", message, hint="check the number, or add the runs")
    if counts.min() < STANDARD_RUNS:
        warn(f"ISO 230-2 asks for {STANDARD_RUNS} runs in each direction; a target has only {counts.min()}")


def _warn_of_slips(readings: AxisReadings, group: NDArray[np.intp], mean: Array, spread: Array, usual: float) -> None:
    for stray in np.flatnonzero(spread > _STRAY * (usual or np.inf)):
        own = np.flatnonzero(group == stray)
        furthest = own[np.argmax(np.abs(readings.deviation[own] - mean[stray]))]
        line = readings.sheet.rows[readings.row[furthest]][0]
        warn(
            f"{readings.sheet.path}:{line}: this run is far from the others at its target; it is counted, "
            "so check that it is no slip"
        )


def _cycles(readings: AxisReadings, group: NDArray[np.intp], counts: NDArray[np.intp]) -> Array:
    """Runs that are not numbered are taken in the order of the table."""
    run = np.zeros(len(group)) if readings.run is None else readings.run
    in_order = readings.deviation[np.lexsort((run, group))]
    firsts = np.cumsum(counts) - counts
    return np.reshape(in_order[firsts + np.arange(counts.min())[:, None]], (int(counts.min()), 2, -1))


def statistics(readings: AxisReadings, negative: Mask) -> Runs:
    targets, place = np.unique(readings.target, return_inverse=True)
    if not 2 <= len(targets) <= MAX_TARGETS:
        message = f"the number of targets is {len(targets)}, not 2 to {MAX_TARGETS}"
        raise InputError(message, hint="give each run the same commanded positions", path=readings.sheet.path)
    group = np.where(negative, len(targets) + place, place)  # all targets upwards, then all downwards
    counts = np.bincount(group, minlength=2 * len(targets))
    _check_counts(readings, place, counts.reshape(2, -1))
    for reading in np.flatnonzero(np.abs(readings.deviation) > 0.25 * np.ptp(targets)):
        hint = "a deviation is the actual minus the target position; check its unit"
        raise readings.fault(int(reading), "the deviation is over a quarter of the travel", hint)
    mean = np.bincount(group, readings.deviation) / counts
    s = np.sqrt(np.bincount(group, (readings.deviation - mean[group]) ** 2) / (counts - 1))
    s[s < 1e-14] = 0  # equal readings, but for the rounding of floating point
    _warn_of_slips(readings, group, mean, s * np.sqrt(counts), float(np.quantile(s, 0.75)))
    return Runs(
        targets,
        mean.reshape(2, -1),
        s.reshape(2, -1),
        counts.reshape(2, -1).astype(float),
        readings.rotary,
        start=float(readings.target[0]),
        cycles=_cycles(readings, group, counts),
    )
