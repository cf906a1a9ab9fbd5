"""What a fit's model leaves out, measured by how far it moves the result.

A form error far below the noise of one point still shows in thousands of them, and may move a depth or a radius by many
times its uncertainty. So the fit is repeated with terms for that error, and the two results are compared.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import special

from dcc.geometry.fitting.fits import Fit
from dcc.geometry.fitting.starts import sample
from dcc.units.quantities import Array

_BY_CHANCE = 0.05  # noise alone exceeds the allowance for it this often
_FALSE_ALARMS = 0.001
_FAIR_PART = 0.5  # of U
_LEAST_SPARE_POINTS = 5
_MOST_POINTS = 200_000
_MOST_LOBES = 5
# The length of the mean normal tells how one-sided the points are: it is 1 on a flat cap, and 0 all round.
_CAP = 0.7  # a hemisphere has 0.5
_ARC = 0.15  # 310° of a circle


@dataclass(frozen=True)
class Shift:
    """A result less what it would be without some effect; and the standard uncertainty that noise gives that."""

    value: float = 0.0
    u: float = 0.0
    dof: float = math.inf

    @classmethod
    def mean(cls, shifts: Sequence[Shift]) -> Shift:
        """Of repeated measurements. Their scatter counts where it is more than their own uncertainties explain."""
        values, count = np.array([each.value for each in shifts]), len(shifts)
        u = math.hypot(*(each.u for each in shifts)) / count
        if count > 2:
            u = max(u, float(values.std(ddof=1)) / math.sqrt(count))
        return cls(float(values.mean()), u, sum(each.dof for each in shifts))

    def also(self, u: float) -> Shift:
        """With one more standard uncertainty."""
        return Shift(self.value, math.hypot(self.u, u), self.dof)

    def _noise(self, probability: float) -> float:
        """The size that noise alone exceeds with that probability."""
        return float(special.stdtrit(min(self.dof, 1e10), 1 - probability / 2)) * self.u

    @property
    def beyond_noise(self) -> float:
        """The part that noise does not explain. It is not corrected, so it counts as a standard uncertainty."""
        return math.sqrt(max(0.0, self.value**2 - self._noise(_BY_CHANCE) ** 2))

    def matters(self, expanded: float) -> bool:
        """Whether it is surely there, and a fair part of the expanded uncertainty that the result has without it."""
        return abs(self.value) > max(self._noise(_FALSE_ALARMS), _FAIR_PART * expanded)


@dataclass(frozen=True)
class AddedTerms:
    """The coefficients of further terms in a linear model, with their covariance for independent residuals."""

    coefficients: Array
    covariance: Array
    dof: int

    @classmethod
    def fitted(cls, model: Array, terms: Array, observed: Array) -> AddedTerms:
        """`model` and `terms` have a row for each point. What the points do not determine comes out as zero."""
        design = np.column_stack([model, terms])
        inverse = np.linalg.pinv(design, rcond=1e-10)
        solution = inverse @ observed
        residuals, dof = observed - design @ solution, len(observed) - round(float(np.sum(inverse.T * design)))
        count = terms.shape[1]
        if dof < _LEAST_SPARE_POINTS:
            return cls(np.zeros(count), np.zeros((count, count)), 1)
        gains = inverse[-count:]
        return cls(solution[-count:], gains @ gains.T * (residuals @ residuals / dof), dof)

    def shift(self, sensitivities: Array) -> Shift:
        """`sensitivities` say how far a unit of each term moves the result."""
        variance = max(0.0, float(sensitivities @ self.covariance @ sensitivities))
        return Shift(float(sensitivities @ self.coefficients), math.sqrt(variance), self.dof)


def _sphere_terms(points: Array, apex: Array) -> tuple[Array, float]:
    """Astigmatism, coma and asphericity across a cap; and the length that their coordinates are counted in."""
    towards_x = np.eye(3)[np.abs(apex).argmin() if abs(apex[2]) < 0.7 else 0]  # alike for every map of a cap
    along_t = np.cross(apex, towards_x)
    along_t /= np.linalg.norm(along_t)
    centred = points - points.mean(axis=0)
    s, t = centred @ np.cross(along_t, apex), centred @ along_t
    size = math.hypot(np.abs(s).max(), np.abs(t).max())
    s, t = s / size, t / size
    r2 = s**2 + t**2
    return np.column_stack([s**2 - t**2, 2 * s * t, s * r2, t * r2, r2**2]), size


def _linear_model(found: Fit, points: Array) -> tuple[Array, Array]:
    """The points' distances from the element, and their slopes by its parameters. The radius is the last."""
    distances, slopes = found.pose.linearised(points)
    if found.pose.geometry == "circle":  # only the radial distances, and what moves them
        return distances[: len(points)], slopes[: len(points), [0, 1, 5]]
    return distances, slopes


def _absorbed(slopes: Array, terms: Array, distances: Array) -> tuple[AddedTerms, Array]:
    """The terms as the points show them; and how far a unit of each moves each parameter of the plain fit."""
    sizes = np.linalg.norm(slopes, axis=0).clip(1e-300)
    moves = -np.linalg.lstsq(slopes / sizes, terms, rcond=1e-10)[0] / sizes[:, None]
    return AddedTerms.fitted(slopes / sizes, terms, distances), moves


def _of_a_cap(found: Fit, points: Array, apex: Array) -> list[Shift]:
    distances, slopes = _linear_model(found, points)
    terms, size = _sphere_terms(points, apex)
    added, moves = _absorbed(slopes, terms, distances)
    per_curvature = 2 * (found.radius / size) ** 2  # from z = −x²/2R
    along_axes, along_diagonals = per_curvature * np.eye(terms.shape[1])[:2]
    return [added.shift(moves[-1]), added.shift(along_axes), added.shift(along_diagonals)]


def _of_an_arc(found: Fit, points: Array, apex: Array) -> list[Shift]:
    distances, slopes = _linear_model(found, points)
    normals, sideways = found.pose.normals(points), np.cross(found.direction, apex)
    angles = np.arctan2(normals @ sideways, normals @ apex)
    angles /= np.abs(angles).max()
    added, moves = _absorbed(slopes, np.column_stack([angles**3, angles**4]), distances)
    return [added.shift(moves[-1]), added.shift(found.pose.frame[:2] @ sideways @ moves[:2])]


def lobe_shifts(angles: Array, residuals: Array) -> list[Shift]:
    """How far lobes move a circle's diameter from its mean all round: two alone, and up to three, four and five.

    They do not move it if the points are evenly spaced.
    """

    def waves(*orders: int) -> Array:
        return np.column_stack([wave(order * angles) for order in orders for wave in (np.cos, np.sin)])

    circle, shifts = np.column_stack([np.ones(len(angles)), waves(1)]), []
    for most in range(2, _MOST_LOBES + 1):
        lobes = waves(*range(2, most + 1))
        taken_for_radius = np.linalg.lstsq(circle, lobes, rcond=1e-10)[0][0]
        shifts.append(AddedTerms.fitted(circle, lobes, residuals).shift(2 * taken_for_radius))
    return shifts


def form_shifts(found: Fit, points: Array) -> list[Shift]:
    """How far the form of a cap or an arc moves the fit. `points` are the kept ones.

    The first is the fitted radius less that at the middle. A sphere has two more: half the difference between its radii
    along x and y, and along the diagonals. An arc has one more, that of its centre to the side. Points all round have
    none, since there is no other part to measure.
    """
    points = sample(points, _MOST_POINTS)
    apex = found.pose.normals(points).mean(axis=0)
    one_sidedness = float(np.linalg.norm(apex))
    if found.pose.geometry == "sphere" and one_sidedness >= _CAP:
        return _of_a_cap(found, points, apex / one_sidedness)
    if found.pose.geometry in ("circle", "cylinder") and one_sidedness >= _ARC:
        return _of_an_arc(found, points, apex / one_sidedness)
    return []
