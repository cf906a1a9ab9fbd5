"""The depth of grooves by ISO 5436-1, types A1 (flat bottom) and A2 (round), from a profile or a map.

For a groove of width W, the bottom is its middle third. The top is 2W/3 on each side, beginning W/3 from the edge.
Where the next edge comes sooner, the top is the middle third of the land before it. A single step has such a zone on
each side.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from dcc.errors import InputError
from dcc.geometry.fitting.outliers import LIMIT, Mask, robust_sigma, without_outliers
from dcc.geometry.fitting.shifts import AddedTerms, Shift
from dcc.geometry.surfaces.edges import Crossing, Edge, crossing, quadratic_terms
from dcc.geometry.surfaces.maps import HeightMap
from dcc.geometry.threads import single_threaded
from dcc.units.quantities import Array

Bottom = Literal["flat", "round"]

MISMATCH = 0.3  # a groove whose depth is further than this from the certified one is another groove
_OTHER_KIND = 0.08  # so is one that is this far from the next in depth, if noise does not explain that
_LEAST_POINTS = 3  # across the bottom, and across each side of the top


@dataclass(frozen=True)
class Grooves:
    """The grooves of one depth in a profile or a map."""

    depths: Array  # of each
    noise: float  # the standard uncertainty that the points' scatter gives their mean
    bow: Shift  # of the mean depth, by the curvature of the surface
    rounding: Shift  # by walls that reach into the assessed zones
    other_depths: list[float]  # of grooves that were left out, though near the certified depth
    is_step: bool  # a single step between two levels, rather than grooves

    @property
    def depth(self) -> float:
        return float(self.depths.mean())

    @property
    def non_uniformity(self) -> float:
        """The standard uncertainty of the mean from differences among the grooves, apart from noise."""
        if len(self.depths) < 2:
            return 0.0
        return math.sqrt(max(0.0, self.depths.var(ddof=1) / len(self.depths) - self.noise**2))


@dataclass(frozen=True)
class _Zone:
    """A band of the surface that is assessed, and the walls on either side of it, where there are any."""

    start: float
    end: float
    walls: tuple[float, ...]
    is_bottom: bool


@dataclass(frozen=True)
class _Measured:
    """One groove or step. The arrays have an entry for each point that was assessed."""

    depth: float
    noise: float
    indices: NDArray[np.intp]  # in the crossing
    weights: Array  # the depth is the sum of these times the heights
    is_bottom: Mask
    near_wall: Mask  # in that half of its zone which is nearer to a wall


def _zone_beside(seen: Crossing, edge: float, side: int, width: float, next_edge: float | None) -> _Zone:
    """From width/3 to width beyond an edge, but no further than the last third before the next change of level."""
    to_border = side * (seen.across[-1 if side > 0 else 0] - edge)
    to_next = math.inf if next_edge is None else side * (next_edge - edge)
    looked_at = min(4 * width / 3, to_next, to_border)
    land = seen.profile.level_length(edge, side, looked_at)
    if land == looked_at:  # it keeps its level
        land = to_next
    margin = min(width, land) / 3
    start, end = sorted([edge + side * margin, edge + side * min(width, land - margin)])
    return _Zone(start, end, (edge, edge + side * land), is_bottom=False)


def _groove_zones(seen: Crossing, edges: list[Edge], index: int) -> list[_Zone]:
    """Of the groove between edge `index` and the next."""
    left, right = edges[index].at, edges[index + 1].at
    before = edges[index - 1].at if index > 0 else None
    after = edges[index + 2].at if index + 2 < len(edges) else None
    width = right - left
    bottom = _Zone(left + width / 3, right - width / 3, (left, right), is_bottom=True)
    return [_zone_beside(seen, left, -1, width, before), bottom, _zone_beside(seen, right, 1, width, after)]


def _step_zones(seen: Crossing, edges: list[Edge], index: int) -> list[_Zone]:
    """Equally far on both sides, so that a bow has no effect."""
    edge, zones = edges[index], []
    before = edges[index - 1].at if index > 0 else None
    after = edges[index + 1].at if index + 1 < len(edges) else None
    width = min(edge.at - seen.across[0], seen.across[-1] - edge.at)
    for side, next_edge in ((-1, before), (1, after)):
        zone = _zone_beside(seen, edge.at, side, width, next_edge)
        zones.append(_Zone(zone.start, zone.end, zone.walls, is_bottom=edge.falls == (side > 0)))
    return zones


def _without_outliers(design: Array, z: Array, level: Array, is_bottom: Mask, resolution: float) -> Mask:
    """It starts from the points near the median level, so that a scratch cannot draw the fit to itself."""
    # Heights in coarse steps, more than half of them equal, would otherwise all be outliers.
    least = min(1.5 * resolution, 0.25 * np.ptp(z)) + 1e-9
    departures = level - np.where(is_bottom, np.median(level[is_bottom]), np.median(level[~is_bottom]))
    start = np.ones(len(z), dtype=bool)
    for part in (is_bottom, ~is_bottom):
        start[part] = np.abs(departures[part]) <= max(2 * LIMIT * robust_sigma(departures[part]), least)

    def residuals(kept: Mask) -> Array:
        return np.asarray(z - design @ np.linalg.lstsq(design[kept], z[kept], rcond=1e-12)[0])

    return without_outliers(residuals, start, least)


def _depth_weights(design: Array, z: Array, bottom: Bottom) -> Array:
    """The columns are x, y, 1, and for the bottom 1, its place from −1 to 1, and the square of that."""
    if bottom == "flat":
        inverse = np.linalg.pinv(design[:, :4], rcond=1e-12)
        weights = -inverse[3]
    else:
        inverse = np.linalg.pinv(design, rcond=1e-12)
        candidates = -np.vander(np.linspace(-1, 1, 41), 3, increasing=True)
        weights = candidates[np.argmax(candidates @ inverse[3:] @ z)] @ inverse[3:]
    slope_x, slope_y = inverse[:2] @ z
    return np.asarray(weights / math.hypot(1, slope_x, slope_y))  # along the normal


def _near_wall(zone: _Zone, across: Array) -> Mask:
    distances = np.min([np.abs(across - wall) for wall in zone.walls], axis=0)
    return np.asarray(distances < np.median(distances))


def _measured(seen: Crossing, zones: list[_Zone], bottom: Bottom) -> _Measured | None:
    """One least-squares fit of the tilt and the step. None if a zone holds too few points."""
    parts = [np.arange(*np.searchsorted(seen.across, [zone.start, zone.end])) for zone in zones]
    if any(not part.size or np.ptp(seen.across[part]) < (_LEAST_POINTS - 1.01) * seen.step for part in parts):
        return None
    indices, counts = np.concatenate(parts), [len(part) for part in parts]
    which = np.repeat(np.arange(len(zones)), counts)
    is_bottom = np.repeat([zone.is_bottom for zone in zones], counts)
    near_wall = np.concatenate([_near_wall(zone, seen.across[part]) for zone, part in zip(zones, parts, strict=True)])

    size, floor = zones[-1].end - zones[0].start, next(zone for zone in zones if zone.is_bottom)
    x, y, z = (seen.points[indices] - seen.points[indices].mean(axis=0)).T / size
    place = np.where(is_bottom, np.interp(seen.across[indices], [floor.start, floor.end], [-1, 1]), 0.0)
    design = np.column_stack([x, y, np.ones(len(z)), is_bottom, place, place**2])
    resolution = float(np.diff(np.unique(z)).min(initial=np.inf))
    kept = _without_outliers(design, z, seen.level[indices] / size, is_bottom, resolution)
    if np.bincount(which[kept], minlength=len(zones)).min() < _LEAST_POINTS:
        return None
    design, z = design[kept], z[kept]
    weights = _depth_weights(design, z, bottom)
    residuals = z - design @ np.linalg.lstsq(design, z, rcond=1e-12)[0]
    scatter = math.sqrt(residuals @ residuals / max(1, len(z) - 5))
    noise = scatter * float(np.linalg.norm(weights))
    return _Measured(float(weights @ z) * size, noise * size, indices[kept], weights, is_bottom[kept], near_wall[kept])


def _shifts(seen: Crossing, grooves: list[_Measured], bottom: Bottom, *, single_step: bool) -> tuple[Shift, Shift]:
    """What bow and rounded walls do to the mean depth, from one fit to the zones of all the grooves."""
    indices = np.concatenate([each.indices for each in grooves])
    weights = np.concatenate([each.weights for each in grooves]) / len(grooves)
    is_bottom = np.concatenate([each.is_bottom for each in grooves])
    near_wall = np.concatenate([each.near_wall for each in grooves])
    centred = seen.points[indices] - seen.points[indices].mean(axis=0)
    size = np.ptp(seen.across[indices])
    trend = quadratic_terms(centred[:, 0] / size, centred[:, 1] / size)
    curvature = trend[:, 2:]
    if single_step:  # an S-shaped surface looks like a step
        curvature = np.column_stack([curvature, ((seen.across[indices] - seen.across[indices].mean()) / size) ** 3])
    # Each groove has its own depth, which must not pass for a bow.
    own_depth = np.concatenate([np.full(len(each.indices), each.depth) for each in grooves])
    z = centred[:, 2] + np.where(is_bottom, own_depth, 0.0)
    lines = np.column_stack([np.ones(len(z)), trend[:, :2], is_bottom])
    used = ~is_bottom if bottom == "round" else np.ones(len(z), dtype=bool)
    bow = AddedTerms.fitted(lines[used], curvature[used], z[used]).shift(weights @ curvature)
    # Walls lower the top beside them, and raise the bottom.
    rims = np.column_stack([near_wall & ~is_bottom, near_wall & is_bottom & used]).astype(float)
    with_bow = np.column_stack([lines, curvature])
    return bow, AddedTerms.fitted(with_bow[used], rims[used], z[used]).shift(weights @ rims)


def _of_one_depth(grooves: list[_Measured], depth: float) -> tuple[list[_Measured], list[float]]:
    """The grooves of that kind which is nearest to the certified depth, and the depths of the other kinds."""
    kinds: list[list[_Measured]] = []
    for groove in sorted(grooves, key=lambda each: each.depth):
        last = kinds[-1][-1] if kinds else None
        if last and groove.depth - last.depth <= max(_OTHER_KIND * depth, 5 * math.hypot(groove.noise, last.noise)):
            kinds[-1].append(groove)
        else:
            kinds.append([groove])
    means = [float(np.mean([groove.depth for groove in kind])) for kind in kinds]
    nearest = int(np.argmin(np.abs(np.array(means) - depth)))
    return kinds[nearest], means[:nearest] + means[nearest + 1 :]


def _candidates(seen: Crossing, bottom: Bottom, *, single_step: bool) -> list[_Measured | None]:
    edges = seen.profile.edges()
    if single_step:
        return [_measured(seen, _step_zones(seen, edges, index), "flat") for index in range(len(edges))]
    falling = [index for index, edge in enumerate(edges[:-1]) if edge.falls]
    return [_measured(seen, _groove_zones(seen, edges, index), bottom) for index in falling]


def _not_found(seen: list[_Measured | None], depth: float) -> InputError:
    if depths := [each.depth for each in seen if each]:
        nearest = min(depths, key=lambda each: abs(each - depth))
        message = f"the nearest groove is {nearest * 1e6:.4g} µm deep, not about {depth * 1e6:g} µm"
        return InputError(message, hint="check that the file and the certified depth belong together, and their units")
    if seen:
        hint = f"the field should be 3 times as wide as the groove, with {_LEAST_POINTS} points across each third"
        return InputError("the groove leaves too little of its bottom, or of the surface beside it", hint=hint)
    hint = "check the certified depth and the units, and that its edges are straight"
    return InputError(f"no groove or step about {depth * 1e6:g} µm deep was found", hint=hint)


@single_threaded()
def find_groove(grid: HeightMap, depth: float, bottom: Bottom = "flat") -> Grooves:
    """Every straight groove of about the certified `depth`; or else every such ridge; or else a single step."""
    upright, tried = crossing(grid, depth), list[_Measured | None]()
    for single_step in (False, True):
        if single_step and (tried or bottom == "round"):  # a whole groove is in the field, and it is not the one
            break
        for seen in (upright, upright.inverted()):
            candidates = _candidates(seen, bottom, single_step=single_step)
            tried += candidates
            if matching := [each for each in candidates if each and abs(each.depth - depth) <= MISMATCH * depth]:
                grooves, other_depths = _of_one_depth(matching, depth)
                noise = math.hypot(*(each.noise for each in grooves)) / len(grooves)
                bow, rounding = _shifts(seen, grooves, bottom, single_step=single_step)
                depths = np.array([each.depth for each in grooves])
                return Grooves(depths, noise, bow, rounding, other_depths, single_step)
    raise _not_found(tried, depth)
