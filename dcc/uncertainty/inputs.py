"""Input quantities: an estimate with its standard uncertainty and distribution, and amounts that may be relative."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from dcc.errors import InputError
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, magnitude, parse_quantity, quantity, si, unit_of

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


_PLUS = re.compile(r"(?<=\S)\s*(?<![0-9.][eE])(?<![\^*({])\+")
_MARK = re.compile(r"(.*?)\s*(?:(of (?:value|reading)|relative|rel)|(absolute|abs))?\s*", re.DOTALL)


@dataclass(frozen=True)
class _Term:
    size: Quantity
    relative: bool | None  # None: told from the units

    def is_ratio(self) -> bool:
        unit = unit_of(self.size)
        return bool(unit.factors) and unit.same_kind(Unit())

    def is_relative(self, unit: Unit) -> bool:
        if self.relative is not None:
            return self.relative
        # Beside a value that is itself in % or mV/V, a ratio is in the value's own terms.
        return self.is_ratio() and not (unit.factors and unit.same_kind(Unit()))


@dataclass(frozen=True)
class Amount:
    """An uncertainty or a limit as a job gives it: "30 mK", "0.1 %" or "0.2 µm + 2 µm/m". The parts add linearly."""

    terms: tuple[_Term, ...]

    @classmethod
    def parse(cls, text: str) -> Amount:
        terms = []
        for part in _PLUS.split(text.strip().removeprefix("±")):
            match = _MARK.fullmatch(part)
            assert match
            absolute = match[3] or re.search(r"% ?(RH|rh|rF)", part)
            terms.append(_Term(parse_quantity(match[1]), True if match[2] else False if absolute else None))
        return cls(tuple(terms))

    @property
    def negative(self) -> bool:
        return any(term.size.magnitude < 0 for term in self.terms)

    @property
    def unit(self) -> Unit:
        """The unit that it has when no value says otherwise: that of its absolute part."""
        absolute = [term for term in self.terms if not term.is_relative(Unit())]
        return unit_of((absolute or self.terms)[0].size).difference

    def is_relative(self, unit: Unit) -> bool:
        return any(term.is_relative(unit) for term in self.terms)

    def could_be_relative(self, unit: Unit) -> bool:
        """Whether it has an unmarked % or ppm that is taken as absolute only because the value is a ratio too."""
        return any(
            term.relative is None and not term.is_relative(unit) and unit_of(term.size).symbol in ("%", "ppm")
            for term in self.terms
        )

    def at(self, value: Quantity) -> Quantity:
        """Its size at each value, as a difference. A relative part is of the number as written, also in °C."""
        unit = unit_of(value)
        total = np.zeros(np.shape(value.magnitude))
        for term in self.terms:
            if term.is_relative(unit):
                total = total + magnitude(term.size, "") * np.abs(value.magnitude)
            else:
                total = total + magnitude(term.size, unit, difference=True)
        return quantity(total, unit.difference)
