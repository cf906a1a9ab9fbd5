"""A unit as a product of prefixed, named units."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from dcc.errors import UnitError
from dcc.units.catalogue import BASES, NON_SI_UNITS, PREFIXES, UNITS, Grade

_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
# A step on a scale that has a zero of its own is the same size as one of these.
_STEPS = {"degreecelsius": "kelvin", "degreefahrenheit": "degreerankine", "psig": "psi", "psia": "psi"}
_STEPS |= {name: "decibel" for name, unit in NON_SI_UNITS.items() if "bel" in unit.powers}


class Factor(NamedTuple):
    prefix: str
    name: str
    exponent: float = 1

    @property
    def dsi(self) -> str:
        power = "" if self.exponent == 1 else f"\\tothe{{{self.exponent:g}}}"
        return (f"\\{self.prefix}" if self.prefix else "") + f"\\{self.name}{power}"

    @property
    def symbol(self) -> str:
        power = "" if self.exponent == 1 else f"{self.exponent:g}"
        power = f"^{power}" if "." in power else power.translate(_SUPERSCRIPT)
        return (PREFIXES[self.prefix][0] if self.prefix else "") + UNITS[self.name].symbol + power

    @property
    def scale(self) -> float:
        return float(((PREFIXES[self.prefix][1] if self.prefix else 1) * UNITS[self.name].scale) ** self.exponent)


@dataclass(frozen=True)
class Unit:
    """A value x in this unit is `x * scale + offset` in coherent SI units, and a difference is `x * scale`."""

    factors: tuple[Factor, ...] = ()
    foreign: str | None = None  # the name after "|", for a unit that only its certificate defines

    @property
    def known(self) -> bool:
        """Whether size and dimension are known. If not, asking for them raises `UnitError`."""
        return self.foreign is None

    @property
    def non_si(self) -> bool:
        return not self.known or any(factor.name in NON_SI_UNITS for factor in self.factors)

    @cached_property
    def dsi(self) -> str:
        return f"|{self.symbol}" if self.non_si else "".join(factor.dsi for factor in self.factors) or "\\one"

    @cached_property
    def symbol(self) -> str:
        """As people write it, such as m·s⁻². Empty for the unit one."""
        return self.foreign or "·".join(factor.symbol for factor in self.factors if factor.name != "one")

    @cached_property
    def grade(self) -> Grade:
        grades = [UNITS[factor.name].grade for factor in self.factors]
        prefixed = any(factor.prefix for factor in self.factors)
        return min([*grades, Grade.GOLD if prefixed else Grade.PLATINUM]) if self.known else Grade.IMPROVABLE

    @cached_property
    def scale(self) -> float:
        return math.prod(factor.scale for factor in self._known_factors())

    @cached_property
    def offset(self) -> float:
        """273.15 for °C alone. Within a product, °C is a difference and has none."""
        alone = len(self.factors) == 1 and self.factors[0].exponent == 1
        return UNITS[self.factors[0].name].offset if alone else 0.0

    @cached_property
    def kind(self) -> tuple[float, ...]:
        """The powers of `BASES`. Unlike `dimension`, it tells an angle or a level from a plain number."""
        factors = self._known_factors()
        return tuple(sum(UNITS[f.name].powers.get(base, 0) * f.exponent for f in factors) for base in BASES)

    @property
    def dimension(self) -> tuple[float, ...]:
        """The powers of kg, m, s, A, K, mol and cd."""
        return self.kind[:7]

    @property
    def is_logarithmic(self) -> bool:
        powers = dict(zip(BASES, self.kind, strict=True))
        return bool(powers["bel"] or powers["neper"])

    @property
    def is_ratio(self) -> bool:
        """Whether it can be a share of something: 1, %, ppm, mV/V. A pH has no dimension either, but is no ratio."""
        return self.known and not any(self.kind) and all(factor.name != "acidity" for factor in self.factors)

    @property
    def reference(self) -> str:
        """What its values count from, where the unit says so: "vacuum" for psia, "1 mW" for dBm."""
        return UNITS[self.factors[0].name].reference if len(self.factors) == 1 else ""

    @cached_property
    def twin(self) -> Unit:
        """The unit of D-SI that stands beside this one in a hybrid."""
        return self.difference if self.is_logarithmic and self.reference else self.coherent

    @property
    def definition(self) -> str:
        """An equation in SI units, for a certificate that uses a unit outside the SI."""
        if self.offset:
            return f"x {self} = ({self.scale:.12g} x + {self.offset:.12g}) {self.twin}"
        equation = f"1 {self} = {self.scale / self.twin.scale:.12g} {self.twin.symbol}".strip()
        remarks = [UNITS[factor.name].remark for factor in self.factors]
        return ": ".join([equation, *filter(None, remarks)])

    @cached_property
    def difference(self) -> Unit:
        """The unit of a difference between two values in this one: K for °C."""
        return Unit(tuple(f._replace(name=_STEPS.get(f.name, f.name)) for f in self.factors), self.foreign)

    @cached_property
    def coherent(self) -> Unit:
        """The coherent SI unit of the same kind, by its own name where it has a common one."""
        for name in ("pascal", "newton", "volt", "ohm", "watt"):
            if (named := Unit((Factor("", name),))).kind == self.kind:
                return named
        return Unit(tuple(Factor("", base, power) for base, power in zip(BASES, self.kind, strict=True) if power))

    def same_kind(self, other: Unit) -> bool:
        return self.kind == other.kind if self.known and other.known else self == other

    def __mul__(self, other: Unit) -> Unit:
        powers: dict[tuple[str, str], float] = {}
        for prefix, name, exponent in self.difference._known_factors() + other.difference._known_factors():
            powers[prefix, name] = powers.get((prefix, name), 0) + exponent
        return Unit(tuple(Factor(*key, power) for key, power in powers.items() if power and key[1] != "one"))

    def __pow__(self, power: float) -> Unit:
        return Unit(tuple(f._replace(exponent=f.exponent * power) for f in self._known_factors())) * Unit()

    def __truediv__(self, other: Unit) -> Unit:
        return self * other**-1

    def __str__(self) -> str:
        return self.symbol or "1"

    def _known_factors(self) -> tuple[Factor, ...]:
        if not self.known:
            raise UnitError(f"'{self.foreign}' is not an SI unit, and its size is not known", hint="use an SI unit")
        return self.factors
