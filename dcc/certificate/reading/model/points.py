"""Which rows are one point. The answer depends neither on the order of the rows nor on their unit's prefix."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable, Hashable, Sequence

NO_POINT = -1

# Values are one point if they lie within all of these shares: of the step to the next point, of the whole range,
# and of their own size.
_OF_STEP, _OF_RANGE = 0.05, 0.01
OF_SIZE = 0.05
# Zero has no size. There the values may lie as far apart as they do at other points, or this share of the step.
_AT_ZERO = 0.002
_NOISE = 1e-12
# Two calibrations aim at the same point less closely than one does: within these shares of the range and of the step.
_BETWEEN_OF_RANGE, _BETWEEN_OF_STEP = 0.02, 0.1
_AROUND_A_TEMPERATURE = 1.0  # K, where it is the only point


def same_points(values: Sequence[float], of_size: float = OF_SIZE) -> list[int]:
    """For each value the number of its point, from 0 in ascending order; `NO_POINT` for a gap."""
    distinct = sorted({value for value in values if math.isfinite(value)})
    runs = _close_runs(distinct)
    widths = {run: distinct[run[-1]] - distinct[run[0]] for run in runs}
    sound = {run for run in runs if widths[run] <= of_size * min(abs(distinct[run[0]]), abs(distinct[run[-1]]))}
    usual_width = max((widths[run] for run in sound), default=0.0)
    point_of: dict[float, int] = {}
    point = -1
    for run in runs:
        is_zero = min(abs(distinct[at]) for at in run) <= widths[run]
        together = run in sound or (is_zero and widths[run] <= max(3 * usual_width, _AT_ZERO * _step(distinct, run)))
        for at in run:
            is_same = at > 0 and math.isclose(distinct[at], distinct[at - 1], rel_tol=_NOISE)
            if not is_same and (at == run[0] or not together):
                point += 1
            point_of[distinct[at]] = point
    return [point_of.get(value, NO_POINT) for value in values]


def _step(ascending: Sequence[float], run: range) -> float:
    """The distance from a run of values to the nearest other."""
    below = ascending[run[0]] - ascending[run[0] - 1] if run[0] else math.inf
    above = ascending[run[-1] + 1] - ascending[run[-1]] if run[-1] + 1 < len(ascending) else math.inf
    return min(below, above)


def _close_runs(ascending: Sequence[float]) -> list[range]:
    """The values in runs, each as long as it can be while it is narrow beside the steps around it."""
    runs, start = [], 0
    while start < len(ascending):
        widest = _OF_RANGE * (ascending[-1] - ascending[0])
        if start:
            widest = min(widest, _OF_STEP * (ascending[start] - ascending[start - 1]))
        run = range(start, start + 1)
        for last in range(start + 1, len(ascending)):
            width = ascending[last] - ascending[start]
            if width > widest:
                break
            if width <= _OF_STEP * _step(ascending, range(start, last + 1)):
                run = range(start, last + 1)
        runs.append(run)
        start = run.stop
    return runs


def joined_points(*groupings: Sequence[int]) -> list[int]:
    """Rows are one point if any of the groupings says so. Points are numbered by their first rows."""
    leader = list(range(len(groupings[0])))

    def lead(row: int) -> int:
        while leader[row] != row:
            row = leader[row]
        return row

    for grouping in groupings:
        first_row: dict[int, int] = {}
        for row, point in enumerate(grouping):
            if point != NO_POINT:
                ours, theirs = lead(row), lead(first_row.setdefault(point, row))
                leader[max(ours, theirs)] = min(ours, theirs)
    return [lead(row) for row in range(len(leader))]


Keys = list[Hashable]


def shared_points(
    first: Sequence[float],
    second: Sequence[float],
    first_points: Sequence[Hashable] | None = None,
    second_points: Sequence[Hashable] | None = None,
    *,
    is_temperature: bool = False,
) -> tuple[Keys, Keys]:
    """For the rows of two tables, keys that are equal where both are at one point. `…_points` groups each one's own."""

    def reach(ascending: Sequence[float], at: int) -> float:
        centre = ascending[at]
        if len(ascending) == 1:
            return _AROUND_A_TEMPERATURE if is_temperature else _BETWEEN_OF_RANGE * abs(centre)
        step = _step(ascending, range(at, at + 1))
        allowed = min(_BETWEEN_OF_RANGE * (ascending[-1] - ascending[0]), _BETWEEN_OF_STEP * step)
        is_zero = abs(centre) <= _OF_RANGE * step
        return allowed if is_zero else min(allowed, OF_SIZE * abs(centre))

    ours, theirs = first_points or same_points(first), second_points or same_points(second)
    return _shared(first, second, ours, theirs, reach)


def shared_settings(first: Sequence[float], second: Sequence[float], share: float) -> tuple[Keys, Keys]:
    """The same for a setting, whose values must agree within this share. Two gaps agree."""
    ours, theirs = same_points(first, share), same_points(second, share)
    return _shared(first, second, ours, theirs, lambda ascending, at: share * abs(ascending[at]))


def _centres(values: Sequence[float], points: Sequence[Hashable]) -> tuple[list[float], Keys]:
    """Ascending, with the point of each."""
    members: dict[Hashable, list[float]] = {}
    for value, point in zip(values, points, strict=True):
        if math.isfinite(value):
            members.setdefault(point, []).append(value)
    centres = {point: math.fsum(own) / len(own) for point, own in members.items()}
    order = sorted(centres, key=centres.__getitem__)
    return [centres[point] for point in order], order


def _nearest(ascending: Sequence[float], value: float) -> int:
    above = min(bisect_left(ascending, value), len(ascending) - 1)
    return min(max(above - 1, 0), above, key=lambda at: abs(ascending[at] - value))


def _shared(
    first: Sequence[float],
    second: Sequence[float],
    first_points: Sequence[Hashable],
    second_points: Sequence[Hashable],
    reach: Callable[[Sequence[float], int], float],
) -> tuple[Keys, Keys]:
    """Two points are one if each is the other's nearest, and within the reach of both."""
    (ours, our_points), (theirs, their_points) = _centres(first, first_points), _centres(second, second_points)
    same: dict[Hashable, Hashable] = {NO_POINT: NO_POINT}
    for at, centre in enumerate(theirs if ours else ()):
        own = _nearest(ours, centre)
        reaches = [reach(ours, own), reach(theirs, at)]
        allowed = min(filter(None, reaches), default=0.0) + _NOISE * abs(centre)
        if _nearest(theirs, ours[own]) == at and abs(ours[own] - centre) <= allowed:
            same[their_points[at]] = our_points[own]
    return list(first_points), [same.get(point, ("second", point)) for point in second_points]
