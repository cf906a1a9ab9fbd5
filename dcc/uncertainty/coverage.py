"""From standard to expanded uncertainty (JCGM 100, annex G; EA-4/02, annex E)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from dcc.units.quantities import Array, Quantity, quantity, unit_of

DEFAULT_PROBABILITY = 0.9545


@dataclass(frozen=True)
class Uncertainty:
    """What a certificate states. Each field is one number, or one per value.

    With an `interval`, as Monte Carlo gives it, the certificate states that and u instead of U and k.
    """

    standard: Quantity
    k: float | Array
    probability: float | Array
    dof: float | Array = math.inf
    interval: tuple[Quantity, Quantity] | None = None
    distribution: str | None = None  # by default normal or student-t, as `dof` implies
    decimals: Sequence[int] | None = None  # of U, where it is to stay as given

    @property
    def expanded(self) -> Quantity:
        return quantity(self.standard.magnitude * self.k, unit_of(self.standard).difference)

    @classmethod
    def from_interval(cls, standard: Quantity, low: Quantity, high: Quantity, probability: float) -> Uncertainty:
        """All three in the same unit. `k` is half the interval's length over u."""
        half = (np.asarray(high.magnitude) - low.magnitude) / 2
        k = np.divide(half, standard.magnitude, out=np.ones_like(half), where=np.asarray(standard.magnitude) > 0)
        return cls(standard, k[()], probability, interval=(low, high))


def _finite(dof: ArrayLike) -> Array:
    return np.asarray(np.minimum(dof, 1e10))


def coverage_factor(probability: ArrayLike, dof: ArrayLike = math.inf) -> Any:
    """Student's k, at degrees of freedom that need not be whole."""
    return special.stdtrit(_finite(dof), (1 + np.asarray(probability)) / 2)


def coverage_probability(k: ArrayLike, dof: ArrayLike = math.inf) -> Any:
    return 2 * special.stdtr(_finite(dof), k) - 1


def implied_dof(k: ArrayLike, probability: ArrayLike) -> Any:
    """The degrees of freedom behind a certificate's k. "k = 2 for about 95 %" means a normal distribution."""
    normal = np.asarray(k) <= 1.025 * coverage_factor(probability)
    return np.where(normal, math.inf, special.stdtridf((1 + np.asarray(probability)) / 2, k))[()]


def region_factor(probability: float, dimensions: int, dof: float = math.inf) -> float:
    """The k of an ellipsoidal region: χ² (JCGM 102, 6.5.3), or Hotelling's T² for an estimated covariance."""
    spare = dof - dimensions + 1
    if dof > 1e8:
        return math.sqrt(special.chdtri(dimensions, 1 - probability))
    if spare < 1:  # too few degrees of freedom for T²; F is exact if one variance scales the whole matrix
        return math.sqrt(dimensions * special.fdtri(dimensions, dof, probability))
    return math.sqrt(dof * dimensions / spare * special.fdtri(dimensions, spare, probability))


@dataclass(frozen=True)
class Coverage:
    """A coverage probability, or else a fixed coverage factor."""

    probability: float = DEFAULT_PROBABILITY
    k: float | None = None

    @classmethod
    def fixed(cls, k: float) -> Coverage:
        """Its `probability`, which Monte Carlo uses, is that of a normal distribution."""
        return cls(round(float(coverage_probability(k)), 6 if k > 3 else 4), k)

    def expand(self, u: Quantity, dof: float | Array = math.inf) -> Uncertainty:
        """With a fixed k, the probability stated is what that k really covers at `dof`."""
        if self.k is None:
            return Uncertainty(u, coverage_factor(self.probability, dof), self.probability, dof)
        return Uncertainty(u, self.k, coverage_probability(self.k, dof), dof)
