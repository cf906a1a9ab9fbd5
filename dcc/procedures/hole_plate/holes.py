"""From the readings of one placement to one position per hole. What does not belong is left out by name."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from dcc.errors import InputError
from dcc.geometry.machines.kinematics import Indices
from dcc.units.quantities import Array

MIN_HOLES = 4
MIN_POINTS = 4  # of a hole's wall: three fit any circle, so a bad one would not show
MAX_LEFT_OUT = 0.25  # the share of a placement's readings; past it, the fault is not in single holes
OUTLIER_SIGMAS = 5.5
_MISLABELLED = 0.2  # of the least distance between holes
_ROUND_ENOUGH = 1e-6  # m; a hole whose points leave less than this is never called misprobed

Mask = NDArray[np.bool_]
Reason = Literal["mislabelled", "points", "runs", "fit", "pair", "plate"]


@dataclass(frozen=True)
class Plate:
    """Calibrated hole centres at 20 °C, and their standard uncertainties."""

    labels: tuple[str, ...]
    centres: Array  # holes × 2
    u: Array  # of each coordinate by itself
    u_scale: float = 0.0  # relative, and common to all holes
    dof: float = np.inf

    @cached_property
    def length(self) -> float:
        """The longer side."""
        return float(np.ptp(self.centres, axis=0).max())

    @cached_property
    def pitch(self) -> float:
        """The least distance between two holes."""
        distances = np.linalg.norm(self.centres[:, None] - self.centres, axis=2)
        return float(distances[np.triu_indices(len(distances), 1)].min())


@dataclass(frozen=True)
class LeftOut:
    setup: str
    hole: str
    reason: Reason
    size: float = 0.0  # how far off it is, in metres
    run: str = ""  # empty for all runs
    instead: str = ""  # the hole that is where a mislabelled one was found


@dataclass(frozen=True)
class PlacementReadings:
    """The rows of one placement: hole centres, or points on the walls of holes, as displayed."""

    setup: str
    hole: Indices  # into the plate's holes
    run: NDArray[np.str_]
    reverse: Mask
    points: Array

    def only(self, keep: Mask | Indices) -> PlacementReadings:
        return PlacementReadings(self.setup, self.hole[keep], self.run[keep], self.reverse[keep], self.points[keep])

    def groups(self) -> list[list[int]]:
        """The rows of each visit to a hole."""
        visits = defaultdict(list)
        for row, key in enumerate(zip(self.hole.tolist(), self.run.tolist(), self.reverse.tolist(), strict=True)):
            visits[key].append(row)
        return list(visits.values())


@dataclass(frozen=True)
class Placement:
    """The mean position of each hole in one placement, with the scatter of the runs."""

    setup: str
    stylus: Array
    hole: Indices
    displayed: Array
    runs: Array  # the mean of each hole is as good as that of this many readings
    squares: float = 0.0  # about the means, in the plate's plane
    dof: int = 0
    largest_s: float = 0.0
    reversal: float | None = None
    warmth: float = 0.0  # kelvins above 20 °C

    def only(self, keep: Mask) -> Placement:
        return replace(self, hole=self.hole[keep], displayed=self.displayed[keep], runs=self.runs[keep])


def align(centres: Array, displayed: Array) -> tuple[Array, Array]:
    """The plate's u and v as directions in the machine, and its holes there, by the best rigid motion in space."""
    flat, middle = centres - centres.mean(axis=0), displayed.mean(axis=0)
    left, _, right = np.linalg.svd(flat.T @ (displayed - middle), full_matrices=False)
    directions = left @ right
    return directions, flat @ directions + middle


def spread(deviations: Array) -> float:
    """A standard deviation that a few outliers do not move, and that backlash in half of the holes does."""
    return float(np.quantile(np.abs(deviations), 0.9)) / 1.645


def _circles(points: Array) -> tuple[Array, Array]:
    """Least-squares centres of many circles of equally many points, and the largest residual of each."""
    middle = points.mean(axis=1, keepdims=True)
    local, ones = points - middle, np.ones((*points.shape[:2], 1))
    centre = (np.linalg.pinv(np.concatenate([2 * local, ones], axis=2)) @ np.sum(local**2, axis=2)[..., None])[:, :2]
    centre = centre.transpose(0, 2, 1)
    for _ in range(3):  # from the algebraic fit to the orthogonal one
        radii = np.maximum(np.linalg.norm(local - centre, axis=2, keepdims=True), 1e-12)
        step = np.linalg.pinv(np.concatenate([(local - centre) / radii, ones], axis=2)) @ radii
        centre = centre + step[:, :2].transpose(0, 2, 1)
    radii = np.linalg.norm(local - centre, axis=2)
    return (centre + middle)[:, 0], np.abs(radii - radii.mean(axis=1, keepdims=True)).max(axis=1)


def fit_centres(readings: PlacementReadings, plate: Plate) -> tuple[PlacementReadings, list[LeftOut]]:
    """The centre of each visit's points, in the plate's plane."""
    groups = readings.groups()
    centres = np.array([readings.points[rows].mean(axis=0) for rows in groups])
    middle = centres.mean(axis=0)
    plane = np.linalg.svd(centres - middle, full_matrices=False)[2][:2]
    counts, form = np.array([len(rows) for rows in groups]), np.zeros(len(groups))
    for count in np.unique(counts[counts >= MIN_POINTS]):
        alike = np.flatnonzero(counts == count)
        flat = (readings.points[np.array([groups[i] for i in alike])] - centres[alike, None]) @ plane.T
        found, form[alike] = _circles(flat)
        centres[alike] += found @ plane
    good = (counts >= MIN_POINTS) & (form <= max(2 * OUTLIER_SIGMAS * spread(form), _ROUND_ENOUGH))
    visits = replace(readings.only(np.array([rows[0] for rows in groups])), points=centres)
    return visits.only(good), _named(visits, plate, ~good, "points", form)


def _named(readings: PlacementReadings, plate: Plate, bad: Mask, reason: Reason, sizes: Array) -> list[LeftOut]:
    return [
        LeftOut(readings.setup, plate.labels[readings.hole[row]], reason, float(sizes[row]), str(readings.run[row]))
        for row in np.flatnonzero(bad)
    ]


def _labelled_right(readings: PlacementReadings, plate: Plate) -> tuple[Mask, Array, list[LeftOut]]:
    """Which readings lie where their hole should be, and the plate's directions."""
    centres, good = plate.centres[readings.hole], np.ones(len(readings.hole), dtype=bool)
    limit = _MISLABELLED * plate.pitch
    for _ in range(20):  # each round halves what the worst readings may do to the alignment
        directions, placed = align(centres[good], readings.points[good])
        origin = placed[0] - centres[good][0] @ directions
        off = np.linalg.norm(readings.points - origin - centres @ directions, axis=1)
        if off[good].max() <= limit or np.sum(closer := off <= max(limit, off[good].max() / 2)) < MIN_HOLES:
            break
        good = closer
    good, left_out = off <= limit, []
    for row, entry in zip(np.flatnonzero(~good), _named(readings, plate, ~good, "mislabelled", off), strict=True):
        distances = np.linalg.norm(readings.points[row] - origin - plate.centres @ directions, axis=1)
        left_out.append(replace(entry, instead=plate.labels[distances.argmin()] if distances.min() <= limit else ""))
    return good, directions, left_out


def _about_median(values: Array, group: Indices) -> Array:
    """Each row minus the median of its group, column by column."""
    counts = np.bincount(group)
    starts, found = np.cumsum(counts) - counts, np.empty_like(values)
    for j, column in enumerate(values.T):
        ranked = column[np.lexsort((column, group))]
        found[:, j] = column - (ranked[(starts + (counts - 1) // 2)[group]] + ranked[(starts + counts // 2)[group]]) / 2
    return found


def _means(values: Array, group: Indices) -> Array:
    return np.stack([np.bincount(group, column) for column in values.T], axis=1) / np.bincount(group)[:, None]


def _numbered(keys: Sequence[object] | NDArray[np.generic]) -> Indices:
    return np.unique(np.asarray(keys), return_inverse=True)[1]


def _repeatable(readings: PlacementReadings, directions: Array, run: Indices, resolution: float) -> tuple[Mask, Array]:
    """Which readings agree with the other runs, and how far off each is. Of two that disagree, neither is kept."""
    group = _numbered(2 * readings.hole + readings.reverse)
    if np.bincount(group).max() == 1:  # one run each way
        group = _numbered(readings.hole)
    repeated = np.bincount(group)[group] > 1
    off = _about_median(_about_median(readings.points @ directions.T, group), run)
    # Backlash shows in one coordinate of some runs, and is no fault of single holes.
    scales = [spread(column[repeated & (run == each)]) for each in np.unique(run[repeated]) for column in off.T]
    sizes = np.abs(off).max(axis=1) * repeated
    return sizes <= OUTLIER_SIGMAS * max([*scales, resolution / 2]), sizes


def condense(
    readings: PlacementReadings, plate: Plate, stylus: Array, resolution: float
) -> tuple[Placement, list[LeftOut]]:
    """The mean of each hole, in which both directions of travel count equally."""
    _enough(readings, plate, [], len(readings.hole))
    total = len(readings.hole)
    good, directions, left_out = _labelled_right(readings, plate)
    readings = readings.only(good)
    _enough(readings, plate, left_out, total)
    run = _numbered(2 * _numbered(readings.run) + readings.reverse)
    good, sizes = _repeatable(readings, directions, run, resolution)
    left_out += _named(readings, plate, ~good, "runs", sizes)
    readings, run = readings.only(good), _numbered(run[good])
    _enough(readings, plate, left_out, total)

    holes, hole = np.unique(readings.hole, return_inverse=True)
    ways, way = np.unique(2 * hole + readings.reverse, return_inverse=True)
    # A shift of a whole run is a change of the plate's pose, which is unknown anyway.
    points = readings.points - _means(readings.points - _means(readings.points, way)[way], run)[run]
    each_way, owner = _means(points, way), ways // 2
    runs = np.bincount(owner) ** 2 / np.bincount(owner, 1 / np.bincount(way))
    both = np.flatnonzero(np.diff(owner) == 0)
    reversal = float(np.abs((each_way[both + 1] - each_way[both]) @ directions.T).max()) if len(both) else None
    scatter = ((points - each_way[way]) @ directions.T) ** 2
    dof = 2 * max(0, len(way) - len(ways) - (run.max() + 1 - len(set(readings.reverse.tolist()))))
    spare = np.maximum(np.bincount(hole) - np.bincount(owner), 1)
    largest = max(float(np.sqrt(np.bincount(hole, column) / spare).max()) for column in scatter.T)
    placement = Placement(readings.setup, stylus, holes, _means(each_way, owner), runs, reversal=reversal)
    return replace(placement, squares=float(scatter.sum()), dof=int(dof), largest_s=largest), left_out


def _enough(readings: PlacementReadings, plate: Plate, left_out: Sequence[LeftOut], total: int) -> None:
    if len(left_out) > MAX_LEFT_OUT * total:
        holes = ", ".join(list(dict.fromkeys(entry.hole for entry in left_out))[:10])
        raise InputError(
            f"in the setup '{readings.setup}', {len(left_out)} of {total} readings do not fit the plate: holes {holes}",
            hint="check the numbering of the holes, the units, and that the plate did not move between runs",
        )
    centres = plate.centres[np.unique(readings.hole)]
    if len(centres) < MIN_HOLES or np.linalg.svd(centres - centres.mean(axis=0))[1][1] < _MISLABELLED * plate.pitch:
        raise InputError(
            f"the setup '{readings.setup}' has {len(centres)} usable holes, too few or all in one line",
            hint=f"measure at least {MIN_HOLES} that span the plate",
        )
