"""Input quantities: an estimate with its standard uncertainty and distribution."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from dcc.errors import InputError
from dcc.meaning.amounts import Amount as Amount
from dcc.units.quantities import Array, Quantity, quantity, si, unit_of

Distribution = Literal["normal", "rectangular", "triangular", "arcsine"]
DIVISORS: dict[Distribution, float] = {"rectangular": 3**0.5, "triangular": 6**0.5, "arcsine": 2**0.5}


@dataclass(frozen=True)
class Estimate:
    """An input quantity. `u` is its standard uncertainty, and always a difference."""

    value: Quantity
    u: Quantity
    dof: float = math.inf
    distribution: Distribution = "normal"

    @cached_property
    def si_value(self) -> float:
        return float(si(self.value))

    @cached_property
    def si_u(self) -> float:
        return float(si(self.u, difference=True))

    def sample(self, generator: np.random.Generator, trials: int) -> Array:
        """Draws in SI units from the distribution that JCGM 101, 6.4, assigns."""
        return self.si_value + self.si_u * unit_draws(self.distribution, self.dof, generator, trials)


@dataclass(frozen=True)
class Estimates:
    """An input quantity at each of several points."""

    values: Quantity
    u: Quantity
    dof: Array
    distribution: Distribution = "normal"

    @classmethod
    def of(cls, estimate: Estimate, size: int = 1) -> Estimates:
        """From an estimate that holds one number for all points, or one for each."""
        values, u = (quantity(np.broadcast_to(q.magnitude, size), unit_of(q)) for q in (estimate.value, estimate.u))
        return cls(values, u, np.full(size, estimate.dof), estimate.distribution)

    @cached_property
    def si_values(self) -> Array:
        return np.asarray(si(self.values))

    @cached_property
    def si_u(self) -> Array:
        return np.asarray(si(self.u, difference=True))

    def at(self, point: int) -> Estimate:
        return Estimate(self.values[point], self.u[point], float(self.dof[point]), self.distribution)

    def select(self, points: list[int]) -> Estimates:
        return Estimates(self.values[points], self.u[points], self.dof[points], self.distribution)


def unit_draws(distribution: Distribution, dof: float, generator: np.random.Generator, trials: int) -> Array:
    """Draws about zero for a standard uncertainty of one."""
    if distribution == "normal":
        if dof <= 2:
            raise InputError(
                f"with {dof:g} degrees of freedom an input has no standard deviation for Monte Carlo to find",
                hint="give at least 4 readings or 3 degrees of freedom, or leave out monte_carlo",
            )
        return generator.standard_normal(trials) if math.isinf(dof) else generator.standard_t(dof, trials)
    half_width = DIVISORS[distribution]
    if distribution == "triangular":
        return half_width * generator.triangular(-1, 0, 1, trials)
    if distribution == "arcsine":
        return half_width * np.sin(2 * np.pi * generator.random(trials))
    draws = half_width * generator.uniform(-1, 1, trials)
    if math.isinf(dof):
        return draws
    # Limits that are themselves uncertain, by 1/√(2ν) (JCGM 100, G.4.2), give the curvilinear trapezoid of 6.4.3.
    return draws * (1 + min(1.0, (2 * dof) ** -0.5) * generator.uniform(-1, 1, trials))


def type_a(readings: Quantity) -> Estimate:
    """The mean of repeated readings, and its experimental standard deviation (JCGM 100, 4.2)."""
    numbers, unit = np.asarray(readings.magnitude), unit_of(readings)
    if numbers.size < 2:
        raise InputError(f"repeatability needs at least 2 readings, got {numbers.size}", hint="give more readings")
    u = (numbers - numbers[0]).std(ddof=1) / math.sqrt(numbers.size)
    return Estimate(quantity(numbers.mean(), unit), quantity(u, unit.difference), numbers.size - 1)


def repeatability(scatter: Array, counts: Array) -> tuple[Array, Array]:
    """u of each point's mean, and its degrees of freedom, from the standard deviation and the number of its repeats.

    A point that was read once is given the pooled deviation of the others (JCGM 100, 4.2.4).
    """
    single, freedom = counts == 1, float((counts - 1).sum())
    pooled = math.sqrt(((counts - 1) * scatter**2).sum() / freedom)
    return np.where(single, pooled, scatter) / np.sqrt(counts), np.where(single, freedom, counts - 1)
