"""Heights on a regular grid, and the way there from a list of points."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from dcc.errors import InputError
from dcc.units.quantities import Array

MAX_POINTS = 100_000_000
_OFF_GRID = 0.12  # of a step; coordinates in text are rounded
_LEAST_FILL = 0.05
_LEAST_FOR_ROUNDING = 8  # fewer coordinates fit some rounded lattice by chance
_INCH = 0.0254


@dataclass(frozen=True)
class HeightMap:
    """`z[row, column]` in metres, NaN where not measured. x grows with the column and y with the row.

    A profile is a map of one row.
    """

    z: Array
    dx: float
    dy: float
    x0: float = 0.0
    y0: float = 0.0

    @property
    def is_profile(self) -> bool:
        return len(self.z) == 1

    @property
    def x(self) -> Array:
        return self.x0 + self.dx * np.arange(self.z.shape[1], dtype=float)

    @property
    def y(self) -> Array:
        return self.y0 + self.dy * np.arange(self.z.shape[0], dtype=float)

    @property
    def size(self) -> tuple[float, float]:
        """The width and the height of the field, to the outer edges of its pixels."""
        return self.dx * self.z.shape[1], self.dy * self.z.shape[0]

    def points(self) -> Array:
        """The measured points, as points × 3."""
        rows, columns = np.nonzero(np.isfinite(self.z))
        return np.column_stack([self.x[columns], self.y[rows], self.z[rows, columns]])

    def transposed(self) -> HeightMap:
        return HeightMap(np.ascontiguousarray(self.z.T), self.dy, self.dx, self.y0, self.x0)

    def part(self, rows: slice, columns: slice) -> HeightMap:
        return replace(self, z=self.z[rows, columns], x0=float(self.x[columns][0]), y0=float(self.y[rows][0]))

    def central(self, side: float) -> HeightMap:
        """The square in the middle of the field, or that length of a profile."""
        rows = slice(None) if self.is_profile else middle(len(self.z), self.dy, side)
        return self.part(rows, middle(self.z.shape[1], self.dx, side))


def middle(count: int, step: float, length: float) -> slice:
    wanted = round(length / step)
    if not 3 <= wanted <= count:
        message = f"{length * 1e6:g} µm cannot be cut from {count} points over {count * step * 1e6:g} µm"
        raise InputError(message, hint="give a length within the field, of at least 3 points")
    return slice((count - wanted) // 2, (count - wanted) // 2 + wanted)


def check_count(points: int) -> None:
    if points > MAX_POINTS:
        raise InputError(f"{points:,} points are past the limit of {MAX_POINTS:,}", hint="crop or thin the map")


@dataclass(frozen=True)
class _Lattice:
    """Evenly spaced places, and the index among them of each distinct coordinate."""

    indices: Array
    first: float
    step: float

    @classmethod
    def through(cls, indices: Array, levels: Array) -> _Lattice:
        """By least squares; about the line through the ends, so that exact coordinates give an exact step."""
        step = (levels[-1] - levels[0]) / (indices[-1] - indices[0])
        step += np.cov(indices, levels - step * indices)[0, 1] / indices.var(ddof=1)
        return cls(indices, float((levels - step * indices).mean()), float(step))

    @property
    def vacant(self) -> int:
        return int(self.indices[-1] - self.indices[0]) + 1 - len(self.indices)

    def holds(self, levels: Array, tolerance: float) -> bool:
        departures = np.abs(levels - self.first - self.step * self.indices)
        return bool(self.indices[-1] <= MAX_POINTS and departures.max() <= tolerance)


def _exact_lattice(levels: Array) -> _Lattice | None:
    """The smallest distance between coordinates is one step."""
    gaps = np.diff(levels)
    single = gaps[gaps < 1.5 * gaps.min()].mean()
    lattice = _Lattice.through(np.concatenate([[0], np.cumsum(np.rint(gaps / single))]), levels)
    return lattice if lattice.holds(levels, _OFF_GRID * lattice.step) else None


def _last_place(levels: Array) -> float:
    """The decimal place to which the largest coordinates were rounded, in a metric unit or in inches; or 0."""
    largest = levels[np.argsort(np.abs(levels))[-30:]]
    powers = 10.0 ** np.arange(-12, 1)
    places = np.concatenate([powers, powers * _INCH])
    multiples = largest[:, None] / places
    divides = (np.abs(multiples - np.rint(multiples)) < 1e-4).all(axis=0) & (places <= np.ptp(largest))
    return float(places[divides].max(initial=0.0))


def _followed(levels: Array, step: float, tolerance: float) -> _Lattice | None:
    """Number the coordinates from the first on, each part with the step that those before it have shown."""
    count = 16
    turns = np.exp(2j * np.pi * (levels[:count] - levels[0]) / step)
    first = levels[0] + step * np.angle(turns.sum()) / (2 * np.pi)
    while True:
        indices = np.rint((levels[:count] - first) / step)
        if not np.diff(indices).all():
            return None
        lattice = _Lattice.through(indices - indices[0], levels[:count])
        if count >= len(levels):
            return lattice if lattice.holds(levels, tolerance) else None
        first, step, count = lattice.first, lattice.step, count * 5 // 4


def _rounded_lattice(levels: Array) -> _Lattice | None:
    """A step of 0.156 that is written as 0.2, 0.3, 0.5, 0.6: the coordinates are off by up to half their last place."""
    place = _last_place(levels)
    tolerance = 0.6 * place
    without_gaps = _Lattice.through(np.arange(len(levels), dtype=float), levels)
    if without_gaps.holds(levels, tolerance):
        return without_gaps
    if not place:
        return None
    # The short distances give the step, but a little too large where some of them span an absent point.
    distances = np.diff(levels)
    rough_step = distances[distances < np.quantile(distances, 0.05) + 1.01 * place].mean()
    tried = (_followed(levels, rough_step * share, tolerance) for share in np.linspace(1, 0.95, 11))
    return next(filter(None, tried), None)


def _axis(coordinates: Array) -> tuple[NDArray[np.intp], float, float] | None:
    """Each coordinate's index, the first one and the step; or None if they are not evenly spaced."""
    levels, which = np.unique(coordinates, return_inverse=True)
    is_new = np.diff(levels, prepend=-np.inf) > 1e-9 * np.ptp(levels)  # not the last digit of a computed coordinate
    levels, which = levels[is_new], np.cumsum(is_new)[which] - 1
    if len(levels) == 1:
        return np.zeros(len(coordinates), dtype=np.intp), float(levels[0]), 0.0
    lattice = _exact_lattice(levels)
    if len(levels) >= _LEAST_FOR_ROUNDING and (lattice is None or lattice.vacant > 2):
        rounded = _rounded_lattice(levels)
        if rounded and (lattice is None or rounded.vacant < lattice.vacant):
            lattice = rounded
    if lattice is None:
        return None
    return lattice.indices.astype(np.intp)[which], lattice.first, lattice.step


def gridded(points: Array) -> HeightMap:
    """The map that points × 3 form, in whatever order they come. A point that is absent was not measured."""
    hint = "export the surface on a regular grid, with enough digits in x and y"
    across, down = _axis(points[:, 0]), _axis(points[:, 1])
    if across is None or down is None:
        raise InputError(f"the points are not evenly spaced in {'x' if across is None else 'y'}", hint=hint)
    (columns, x0, dx), (rows, y0, dy) = across, down
    shape = int(rows.max()) + 1, int(columns.max()) + 1
    if len(points) < _LEAST_FILL * shape[0] * shape[1] or not (dx or dy):
        raise InputError("the points are scattered: they fill no grid", hint=hint)
    check_count(shape[0] * shape[1])
    taken = np.zeros(shape, dtype=bool)
    taken[rows, columns] = True
    if taken.sum() < len(points):
        raise InputError(f"{len(points) - taken.sum()} points repeat the x and y of another", hint=hint)
    z = np.full(shape, np.nan)
    z[rows, columns] = points[:, 2]
    return HeightMap(z, dx or dy, dy or dx, x0, y0)
