"""Form removal, the F-operation of ISO 25178-3."""

from __future__ import annotations

import math
from typing import Literal

import numpy as np
from numpy.typing import DTypeLike

from dcc.errors import InputError
from dcc.geometry.fitting.fits import fit
from dcc.geometry.fitting.outliers import Mask
from dcc.geometry.fitting.starts import sample
from dcc.geometry.surfaces.filters import Grid
from dcc.geometry.surfaces.maps import HeightMap
from dcc.units.quantities import Array

Form = Literal["none", "line", "plane", "quadratic", "circle", "sphere", "cylinder"]
LEAVING_BOW = ("none", "line", "plane")

_ROWS_AT_ONCE = 32
_MOST_FITTED = 500_000


def degree_of(form: Form) -> int:
    return {"none": 0, "quadratic": 2}.get(form, 1)


class Polynomial:
    """The least-squares polynomial of a grid, in x and y from −1 to 1, by sums along rows and columns."""

    def __init__(
        self, shape: tuple[int, ...], degree: int, measured: Mask | Grid | None = None, dtype: DTypeLike = float
    ) -> None:
        y, x = (np.vander(np.linspace(-1, 1, count), 2 * degree + 1, increasing=True) for count in shape)
        sums = np.outer(y.sum(axis=0), x.sum(axis=0)) if measured is None else y.T @ measured @ x
        powers = [(i, j) for i in range(degree + 1 if shape[0] > 1 else 1) for j in range(degree + 1 - i)]
        self._i, self._j = np.array(powers).T
        normal = sums[np.add.outer(self._i, self._i), np.add.outer(self._j, self._j)]
        if np.linalg.cond(normal) > 1e11:
            hint = "measure a larger part of the surface, or choose a simpler form"
            raise InputError("the measured points are too few, or collinear, to remove the form", hint=hint)
        self._inverse, self._measured = np.linalg.inv(normal), measured
        self._y, self._x = (np.ascontiguousarray(axis[:, : degree + 1].T, dtype=dtype) for axis in (y, x))

    def remove(self, z: Grid) -> Grid:
        """Subtract it in place, and return its coefficients by power of y and of x. Unmeasured points stay zero."""
        coefficients = np.zeros((len(self._y), len(self._x)), z.dtype)
        coefficients[self._i, self._j] = self._inverse @ (self._y @ z @ self._x.T)[self._i, self._j]
        along_x = coefficients @ self._x
        for start in range(0, len(z), _ROWS_AT_ONCE):
            rows = slice(start, start + _ROWS_AT_ONCE)
            form = self._y[:, rows].T @ along_x
            z[rows] -= form if self._measured is None else form * self._measured[rows]
        return coefficients


def without_form(heights: HeightMap, form: Form, measured: Mask | None) -> Array:
    """The heights normal to the form, and zero where they were not measured."""
    if form in ("circle", "sphere", "cylinder"):
        return _from_round_form(heights, form)
    z = heights.z.copy() if measured is None else np.where(measured, heights.z, 0.0)
    coefficients = Polynomial(z.shape, degree_of(form), measured).remove(z)
    if form != "none":
        slope_x = 2 * coefficients[0, 1] / (heights.dx * (z.shape[1] - 1))
        slope_y = 2 * coefficients[1, 0] / (heights.dy * max(1, len(z) - 1))
        z *= 1 / math.hypot(1, slope_x, slope_y)
    return z


def _from_round_form(heights: HeightMap, form: Literal["circle", "sphere", "cylinder"]) -> Array:
    if form == "circle" and not heights.is_profile:
        raise InputError("a circle is the form of a profile", hint="use 'sphere' or 'cylinder' for a map")
    points = heights.points()
    pose = fit("circle" if heights.is_profile else form, sample(points, _MOST_FITTED)).pose
    upward = np.sign(pose.normals(sample(points))[:, 2].mean())  # in a hollow, outside the element is below
    z = np.zeros(heights.z.shape)
    z[np.isfinite(heights.z)] = upward * pose.distances(points)
    return z
