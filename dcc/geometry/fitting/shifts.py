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
_ONE_SIDED = 0.7  # the length of the mean normal: 0.5 for a hemisphere, 0.64 for half a circle, and 1 for a flat cap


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


def _across_the_cap(found: Fit, points: Array, apex: Array) -> tuple[Array, Array]:
    """Two coordinates at right angles to the `apex`, from the points' centroid. A cylinder's second is its axis."""
    if found.pose.geometry == "sphere":
        towards_x = np.eye(3)[np.abs(apex).argmin() if abs(apex[2]) < 0.7 else 0]  # alike for every map of a cap
        second = np.cross(apex, towards_x)
        second /= np.linalg.norm(second)
    else:
        second = found.direction
    centred = points - points.mean(axis=0)
    return centred @ np.cross(second, apex), centred @ second


def radius_shifts(found: Fit, points: Array) -> list[Shift]:
    """How far the form of a cap or an arc moves its radius. `points` are the kept ones.

    The first is the fitted radius less that at the middle. A sphere has two more: half the difference between its radii
    along x and y, and along the diagonals. Points all round have none, since there is no other part to measure.
    """
    points = sample(points, _MOST_POINTS)
    apex = found.pose.normals(points).mean(axis=0)
    if found.pose.geometry == "plane" or np.linalg.norm(apex) < _ONE_SIDED:
        return []
    s, t = _across_the_cap(found, points, apex / np.linalg.norm(apex))
    size = math.hypot(np.abs(s).max(), np.abs(t).max())
    s, t = s / size, t / size
    if found.pose.geometry == "sphere":
        r2 = s**2 + t**2
        terms = np.column_stack([s**2 - t**2, 2 * s * t, s * r2, t * r2, r2**2])  # astigmatism, coma, asphericity
    else:
        terms = np.column_stack([(s / np.abs(s).max()) ** 3, (s / np.abs(s).max()) ** 4])
    distances, slopes = found.pose.linearised(points)
    distances, slopes = distances[: len(points)], slopes[: len(points)]  # of a circle, the radial ones
    if found.pose.geometry == "circle":
        slopes = slopes[:, [0, 1, 5]]
    model = slopes / np.linalg.norm(slopes, axis=0).clip(1e-300)
    added = AddedTerms.fitted(model, terms, distances)
    # A term moves the radius as far as the plain fit would, to absorb it.
    shifts = [added.shift(-np.linalg.lstsq(model, terms, rcond=1e-10)[0][-1] / np.linalg.norm(slopes[:, -1]))]
    if found.pose.geometry == "sphere":
        per_curvature = 2 * (found.radius / size) ** 2  # from z = −x²/2R
        shifts += [added.shift(per_curvature * np.eye(5)[term]) for term in (0, 1)]
    return shifts
