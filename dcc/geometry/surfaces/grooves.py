"""The depth of a groove by ISO 5436-1, types A1 (flat bottom) and A2 (round), from a profile or a map.

For a groove of width W, the bottom is its middle third. The top is 2W/3 on each side, beginning W/3 from the edge.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from dcc.errors import InputError
from dcc.geometry.fitting.outliers import Mask, without_outliers
from dcc.geometry.fitting.starts import sample
from dcc.geometry.surfaces.maps import HeightMap
from dcc.geometry.threads import single_threaded
from dcc.units.quantities import Array

Bottom = Literal["flat", "round"]

MISMATCH = 0.3  # a groove whose depth is further than this from the certified one is another groove
_BINS = 400
_LEAST_POINTS = 3  # across the bottom, and across each side of the top


@dataclass(frozen=True)
class Groove:
    depth: float
    width: float
    sag: float  # how much deeper a parabola finds the bottom than a line does, if that is significant; else 0


def _slope(z: Array, step: float) -> float:
    """From the middle half of the differences along the rows, where those across an edge are not."""
    lag = max(1, z.shape[1] // 24)
    differences = z[:, lag:] - z[:, :-lag]
    ordered = np.sort(differences[np.isfinite(differences)])
    return (
        float(ordered[len(ordered) // 4 : len(ordered) - len(ordered) // 4].mean()) / (lag * step)
        if ordered.size
        else 0.0
    )


def _binned(across: Array, z: Array, width: float) -> tuple[Array, Array, Array]:
    """The centre, mean height and count of each bin that holds a point."""
    index = np.rint((across - across.min()) / width).astype(int)
    count = np.bincount(index).astype(np.float64)
    held = count > 0
    return np.bincount(index, across)[held] / count[held], np.bincount(index, z)[held] / count[held], count[held]


def _direction(points: Array, width: float) -> Array:
    """Across the groove: the direction along which the mean profile explains most of the heights."""
    few = sample(points, 20_000)

    def explained(angle: float) -> float:
        _, means, counts = _binned(few[:, :2] @ [math.cos(angle), math.sin(angle)], few[:, 2], width)
        return float(counts @ means**2)

    best, span = math.pi / 2, math.pi / 2
    for count in (61, 13, 13):
        best = max(np.linspace(best - span, best + span, count), key=explained)
        span *= 2 / (count - 1)
    return np.array([math.cos(best), math.sin(best)])


def _edges(across: Array, z: Array, width: float, depth: float) -> list[tuple[float, float]]:
    """Where the mean profile passes half that depth, down and up again."""
    from scipy import ndimage

    at, heights, counts = _binned(across, z, width)
    full = counts >= 0.2 * np.median(counts)  # not the corners of the field
    at, heights = at[full], ndimage.median_filter(heights[full], 3, mode="nearest")
    if len(at) < 9:
        return []
    below = heights - np.median(heights[heights > np.quantile(heights, 0.8) - depth / 2]) + depth / 2
    # Noise on a wall must not split a groove, so the profile has to pass well beyond the half to change sides.
    clear = np.flatnonzero(np.abs(below) > depth / 6)
    changes = np.flatnonzero(np.diff(below[clear] < 0))
    before, after = clear[changes], clear[changes + 1]
    crossings = at[before] + (at[after] - at[before]) * below[before] / (below[before] - below[after])
    crossings = crossings[1:] if len(clear) and below[clear[0]] < 0 else crossings
    return list(zip(crossings[::2].tolist(), crossings[1::2].tolist(), strict=False))


def _measured(points: Array, across: Array, edges: tuple[float, float], step: float, bottom: Bottom) -> Groove | None:
    width = edges[1] - edges[0]
    place = (across - sum(edges) / 2) / width
    floor = np.abs(place) <= 1 / 6
    sides = [(side * place >= 5 / 6) & (side * place <= 3 / 2) for side in (-1, 1)]
    if any(not part.any() or np.ptp(across[part]) < (_LEAST_POINTS - 1.01) * step for part in (floor, *sides)):
        return None
    used = floor | sides[0] | sides[1]
    x, y, z = (points[used] - points[used].mean(axis=0)).T / width
    floor, place = floor[used], place[used]
    design = np.column_stack([x, y, np.ones(len(z)), floor, floor * place, floor * place**2])
    columns = 4 if bottom == "flat" else 6

    def solved(kept: Mask, count: int) -> Array:
        return np.asarray(np.linalg.lstsq(design[kept, :count], z[kept], rcond=1e-12)[0])

    # Heights in coarse steps, more than half of them equal, would otherwise all be outliers.
    resolution = float(np.diff(np.unique(points[used, 2])).min(initial=np.inf)) / width
    least = min(1.5 * resolution, 0.25 * np.ptp(z)) + 1e-9
    kept = without_outliers(lambda kept: z - design @ solved(kept, 6), np.ones(len(z), dtype=bool), least)
    if not all(part[kept].sum() >= _LEAST_POINTS for part in (floor, sides[0][used], sides[1][used])):
        return None
    line, curve = solved(kept, 4), solved(kept, 6)
    offsets = np.linspace(-1 / 6, 1 / 6, 41)
    deepest = -np.min(curve[3] + curve[4] * offsets + curve[5] * offsets**2)
    scatter = np.std(z[kept] - design[kept] @ curve) / math.sqrt(floor[kept].sum())
    sag = line[3] - curve[3] if line[3] - curve[3] > 5 * scatter else 0.0
    normal = width / math.hypot(1, *line[:2])
    return Groove(float((-line[3] if columns == 4 else deepest) * normal), width, float(sag * normal))


@single_threaded()
def find_groove(grid: HeightMap, depth: float, bottom: Bottom = "flat") -> Groove:
    """The straight groove, or else ridge, whose depth is nearest to the certified `depth`."""
    points = replace(grid, x0=0.0, y0=0.0).points()
    level = points[:, 2] - points[:, :2] @ [_slope(grid.z, grid.dx), _slope(grid.z.T, grid.dy)]
    level = np.clip(level - np.median(level), -1.5 * depth, 1.5 * depth)  # so that spikes weigh little
    step = grid.dx if grid.is_profile else max(grid.dx, grid.dy)
    width = max(step, max(grid.size) / _BINS)
    direction = [1.0, 0.0] if grid.is_profile else _direction(np.column_stack([points[:, :2], level]), 2 * width)
    across = points[:, :2] @ direction
    seen, found = 0, list[Groove]()
    for sign in (1, -1):
        edges = _edges(across, sign * level, width, depth)
        grooves = [_measured(points * [1, 1, sign], across, pair, step, bottom) for pair in edges]
        seen, found = seen + len(edges), [*found, *filter(None, grooves)]
        nearest = min(found, key=lambda groove: abs(groove.depth - depth), default=None)
        if nearest and abs(nearest.depth - depth) <= MISMATCH * depth:
            return nearest
    if nearest:
        message = f"the nearest groove is {nearest.depth * 1e6:.4g} µm deep, not about {depth * 1e6:g} µm"
        raise InputError(message, hint="check that the file and the certified depth belong together, and their units")
    if seen:
        hint = f"the field should be 3 times as wide as the groove, with {_LEAST_POINTS} points across each third"
        raise InputError("the groove leaves too little of its bottom, or of the surface beside it", hint=hint)
    hint = "both of its edges must be in the field; check the certified depth and the units"
    raise InputError(f"no groove about {depth * 1e6:g} µm deep was found", hint=hint)
