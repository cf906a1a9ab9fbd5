"""From standard to expanded uncertainty (JCGM 100, annex G; EA-4/02, annex E)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.units.quantities import Array, Quantity, quantity, unit_of

DEFAULT_PROBABILITY = 0.9545

UNNAMED = "unnamed"  # a distribution of which only k and the probability are known
ResultShape = Literal["rectangular", "trapezoidal"]
# How many rectangular contributions make that shape, and how large the others may be beside them. EA-4/02 asks for
# 0.3 in S9, and takes the trapezoid, whose k is nearer to 2, at 0.34 in S11.
_DOMINANT = {"rectangular": (1, 0.3), "trapezoidal": (2, 0.35)}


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


def trapezoid_factor(probability: float, beta: ArrayLike) -> Any:
    """k of a trapezoid whose top is `beta` times its base (EA-4/02, S10.13). With beta = 1 it is a rectangle."""
    beta = np.asarray(beta)
    on_the_top = probability * (1 + beta) / 2
    on_the_slope = 1 - np.sqrt((1 - probability) * (1 - beta**2))
    half_interval = np.where(beta > probability / (2 - probability), on_the_top, on_the_slope)
    return half_interval / np.sqrt((1 + beta**2) / 6)


@dataclass(frozen=True)
class Coverage:
    """A coverage probability, or else a fixed coverage factor.

    k is Student's, unless the result has the `distribution` of its largest rectangular contributions.
    """

    probability: float = DEFAULT_PROBABILITY
    k: float | None = None
    distribution: ResultShape | None = None
    truncate: bool = False  # the degrees of freedom, to a whole number

    @classmethod
    def fixed(cls, k: float) -> Coverage:
        """Its `probability`, which Monte Carlo uses, is that of a normal distribution."""
        return cls(round(float(coverage_probability(k)), 6 if k > 3 else 4), k)

    def expand(
        self, u: Quantity, dof: float | Array = math.inf, rectangular: Sequence[float | Array] | None = None
    ) -> Uncertainty:
        """With a fixed k, the probability stated is what that k really covers at `dof`.

        `rectangular` are the contributions to u that have that distribution, in the unit of u.
        """
        if self.distribution:
            return Uncertainty(u, self._factor_of(u, rectangular), self.probability, distribution=self.distribution)
        if self.truncate:
            dof = np.maximum(np.floor(np.asarray(dof) * (1 + 1e-9)), 1)[()]
        if self.k is None:
            return Uncertainty(u, coverage_factor(self.probability, dof), self.probability, dof)
        return Uncertainty(u, self.k, coverage_probability(self.k, dof), dof)

    def _factor_of(self, u: Quantity, rectangular: Sequence[float | Array] | None) -> Any:
        """k from the largest one or two rectangular contributions at each point."""
        assert self.distribution is not None
        count, most = _DOMINANT[self.distribution]
        if rectangular is None:
            raise InputError("this result's k cannot be taken from its contributions", hint="remove 'distribution'")
        if len(rectangular) < count:
            message = f"a {self.distribution} result needs {count} rectangular contribution(s), not {len(rectangular)}"
            raise InputError(message, hint="give them as 'half_width' or 'resolution', or remove 'distribution'")
        sizes = np.sort([np.broadcast_to(np.abs(size), np.shape(u.magnitude)) for size in rectangular], axis=0)
        largest, second = sizes[-1], sizes[-2] if count == 2 else 0.0
        dominant = np.hypot(largest, second)
        rest = np.sqrt(np.maximum(np.square(u.magnitude) - dominant**2, 0))
        if np.any(rest > most * dominant):
            share = float(np.max(rest / np.asarray(u.magnitude)))
            warn(
                f"k is that of a {self.distribution} distribution, but the rectangular contributions do not dominate: "
                f"the others are up to {share:.0%} of u, so U covers less than stated; remove 'distribution'"
            )
        beta = np.divide(largest - second, largest + second, out=np.ones(np.shape(largest)), where=largest > 0)
        return trapezoid_factor(self.probability, beta)[()]
