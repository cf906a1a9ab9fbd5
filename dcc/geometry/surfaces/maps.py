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


def _axis(coordinates: Array) -> tuple[NDArray[np.intp], float, float] | None:
    """Each coordinate's index, the first one and the step; or None if they are not evenly spaced."""
    levels, which = np.unique(coordinates, return_inverse=True)
    gaps = np.diff(levels)
    real = gaps > 1e-9 * (levels[-1] - levels[0])  # not the last digit of a computed coordinate
    if not real.any():
        return np.zeros(len(coordinates), dtype=np.intp), float(levels[0]), 0.0
    single = gaps[real & (gaps < 1.5 * gaps[real].min())].mean()
    indices = np.concatenate([[0], np.cumsum(np.rint(gaps / single))])
    step = (levels[-1] - levels[0]) / indices[-1]
    step += np.cov(indices, levels - step * indices)[0, 1] / indices.var(ddof=1)
    first = float((levels - step * indices).mean())
    if indices[-1] > MAX_POINTS or np.abs(levels - first - step * indices).max() > _OFF_GRID * step:
        return None
    return indices.astype(np.intp)[which], first, float(step)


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
