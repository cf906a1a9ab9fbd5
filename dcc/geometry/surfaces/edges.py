"""Find the straight edges of grooves and steps in a profile or a map, whatever its tilt and bow.

Nothing here enters a depth. It only tells `grooves` where to measure.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from dcc.geometry.fitting.outliers import robust_sigma
from dcc.geometry.fitting.starts import sample
from dcc.geometry.surfaces.maps import HeightMap
from dcc.units.quantities import Array

_MOST_PAIRS = 10_000  # for each distance and axis
_MOST_TURNED = 20_000
_BINS_FOR_DIRECTION = 200
_LEAST_BINS = 9
_MOST_IN_A_BIN = 15
_DEPTH_IN_NOISE = 15  # bins are widened until the depth is this many times their noise


def quadratic_terms(x: Array, y: Array) -> Array:
    """Tilt, then bow."""
    return np.column_stack([x, y, x * x, x * y, y * y])


def _pairs(grid: HeightMap, lag: int, axis: int) -> tuple[Array, Array]:
    """For points `lag` apart along an axis: the differences of the quadratic terms, and of the heights."""
    shape = list(grid.z.shape)
    shape[axis] -= lag
    count = math.prod(shape)
    chosen = np.arange(count) if count <= _MOST_PAIRS else np.random.default_rng(0).choice(count, _MOST_PAIRS)
    row, column = np.unravel_index(chosen, shape)
    far_row, far_column = (row + lag, column) if axis == 0 else (row, column + lag)
    x, y = grid.x / max(grid.size), grid.y / max(grid.size)
    terms = quadratic_terms(x[far_column], y[far_row]) - quadratic_terms(x[column], y[row])
    differences = grid.z[far_row, far_column] - grid.z[row, column]
    measured = np.isfinite(differences)
    return terms[measured], differences[measured]


def _trend(grid: HeightMap, depth: float) -> Array:
    """The coefficients of tilt and bow, from the differences between points that lie on one level.

    Neighbours mostly do. Each estimate then shows which points do that lie three times as far apart.
    """
    coefficients, lag = np.zeros(5), 1
    while lag == 1 or lag <= max(grid.z.shape) // 4:
        found = [_pairs(grid, min(lag, max(1, n // 4)), axis) for axis, n in enumerate(grid.z.shape) if n > 1]
        terms, differences = (np.concatenate(part) for part in zip(*found, strict=True))
        residuals = differences - terms @ coefficients
        if lag == 1:  # the tilt may be steeper than a wall is high
            residuals = np.concatenate([each - np.median(each) for _, each in found if each.size] or [residuals])
        for _ in range(3 if len(residuals) else 0):
            on_one_level = np.abs(residuals) <= min(depth / 2, 3 * robust_sigma(residuals) + 1e-6 * depth)
            if on_one_level.mean() < 0.6 and lag > 1:  # at this distance, too many pairs span an edge
                break
            coefficients = np.linalg.lstsq(terms[on_one_level], differences[on_one_level], rcond=1e-9)[0]
            residuals = differences - terms @ coefficients
        lag *= 3
    return np.asarray(coefficients)


def _binned(across: Array, z: Array, width: float) -> tuple[Array, Array, Array]:
    """The centre, mean height and count of each bin that holds a point."""
    index = np.rint((across - across.min()) / width).astype(int)
    count = np.bincount(index).astype(np.float64)
    held = count > 0
    return np.bincount(index, across)[held] / count[held], np.bincount(index, z)[held] / count[held], count[held]


def _steepest_angle(level: HeightMap) -> float:
    """The direction in which the heights change most, from their structure tensor."""
    from scipy import ndimage

    smooth = ndimage.gaussian_filter(np.nan_to_num(level.z), 1.0)
    along_y, along_x = np.gradient(smooth, level.dy, level.dx)
    return math.atan2(2 * np.sum(along_x * along_y), np.sum(along_x**2 - along_y**2)) / 2


def _direction(level: HeightMap) -> Array:
    """Across the edges: the direction along which the mean profile explains most of the heights."""
    few = sample(level.points(), _MOST_TURNED)
    width = max(2 * level.dx, 2 * level.dy, max(level.size) / _BINS_FOR_DIRECTION)

    def explained(angle: float) -> float:
        _, means, counts = _binned(few[:, :2] @ [math.cos(angle), math.sin(angle)], few[:, 2], width)
        return float(counts @ means**2)

    # A fine grating shows only within a narrow range of angles, which the coarse search could step over.
    span = math.pi / 60
    candidates = [*np.linspace(0, math.pi, 61), *(_steepest_angle(level) + np.linspace(-span, span, 13))]
    best = max(candidates, key=explained)
    for _ in range(2):
        best = max(np.linspace(best - span, best + span, 13), key=explained)
        span /= 6
    return np.array([math.cos(best), math.sin(best)])


@dataclass(frozen=True)
class Edge:
    at: float
    falls: bool  # as one goes across


@dataclass(frozen=True)
class MeanProfile:
    """The heights across the edges, averaged along them, without tilt and bow."""

    at: Array
    heights: Array
    noise: float  # of one of these heights
    depth: float  # that is sought

    def inverted(self) -> MeanProfile:
        return replace(self, heights=-self.heights)

    def edges(self) -> list[Edge]:
        """Where it passes half the depth below its top level."""
        if len(self.at) < _LEAST_BINS:
            return []
        top = np.median(self.heights[self.heights > np.quantile(self.heights, 0.8) - self.depth / 2])
        above = self.heights - (top - self.depth / 2)
        # Noise on a wall must not split a groove, so the profile has to pass well beyond the half to change sides.
        clear = np.flatnonzero(np.abs(above) > self.depth / 6)
        changes = np.flatnonzero(np.diff(above[clear] < 0))
        before, after = clear[changes], clear[changes + 1]
        share = above[before] / (above[before] - above[after])
        crossings = self.at[before] + (self.at[after] - self.at[before]) * share
        return [Edge(float(at), bool(falls)) for at, falls in zip(crossings, above[before] > 0, strict=True)]

    def level_length(self, edge: float, side: int, limit: float) -> float:
        """How far the surface beside an edge keeps its level, up to `limit`: any other groove or step ends it.

        `side` is −1 for the surface before the edge, and 1 for that after it.
        """
        from scipy import ndimage

        first, last = np.searchsorted(self.at, sorted([edge, edge + side * limit]))
        distances, heights = side * (self.at[first:last][::side] - edge), self.heights[first:last][::side]
        if len(heights) < _LEAST_BINS:
            return limit
        heights = ndimage.median_filter(heights, len(heights) // 16 * 2 + 1, mode="nearest")  # without dust
        level = np.median(heights[len(heights) // 8 : len(heights) // 3])
        on_level = np.abs(heights - level) <= max(self.depth / 4, 5 * self.noise)
        departed = np.flatnonzero(~on_level & (np.arange(len(heights)) > on_level.argmax()))
        return float(distances[departed[0]]) if departed.size else limit


@dataclass(frozen=True)
class Crossing:
    """The measured points, in the order of their place `across` the edges. `level` is z without tilt and bow."""

    points: Array
    across: Array
    level: Array
    step: float  # of the sampling
    profile: MeanProfile

    def inverted(self) -> Crossing:
        """Upside down, so that ridges become grooves."""
        return replace(self, points=self.points * [1, 1, -1], level=-self.level, profile=self.profile.inverted())


def _without_corners(across: Array, level: Array, width: float) -> tuple[Array, Array]:
    """The centre and the mean height of each bin, but not of those few points that a corner of the field holds."""
    at, heights, counts = _binned(across, level, width)
    full = counts >= 0.2 * np.median(counts)
    return at[full], heights[full]


def _mean_profile(across: Array, level: Array, step: float, depth: float) -> MeanProfile:
    from scipy import ndimage

    at, heights = _without_corners(across, level, step)
    # From the narrowest bins, since wide ones would take a fine grating for noise.
    noise = robust_sigma(np.diff(heights)) / math.sqrt(2) if len(at) > 1 else 0.0
    needed = (_DEPTH_IN_NOISE * noise / depth) ** 2
    points = int(min(needed + 1, _MOST_IN_A_BIN, len(at) / (5 * _LEAST_BINS))) // 2 * 2 + 1  # odd, to be centred
    if needed > 1:
        at, heights = _without_corners(across, level, points * step)
        noise /= math.sqrt(points)
    return MeanProfile(at, ndimage.median_filter(heights, 3, mode="nearest"), noise, depth)


def crossing(grid: HeightMap, depth: float) -> Crossing:
    """The surface as seen across edges that are about `depth` high."""
    grid = replace(grid, x0=0.0, y0=0.0)
    points, size = grid.points(), max(grid.size)
    level = points[:, 2] - quadratic_terms(points[:, 0] / size, points[:, 1] / size) @ _trend(grid, depth)
    level -= np.median(level)
    clipped = np.clip(level, -1.5 * depth, 1.5 * depth)  # so that spikes weigh little
    direction, step = np.array([1.0, 0.0]), grid.dx
    if not grid.is_profile:
        z = np.full(grid.z.shape, np.nan)
        z[np.isfinite(grid.z)] = clipped
        direction = _direction(replace(grid, z=z))
        step = math.hypot(*direction * [grid.dx, grid.dy])
    across = points[:, :2] @ direction
    order = np.argsort(across, kind="stable")
    return Crossing(points[order], across[order], level[order], step, _mean_profile(across, clipped, step, depth))
