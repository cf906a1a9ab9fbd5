"""The dimension of an equation, and whether a temperature in it is a point on the scale or a difference."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from dcc.errors import InputError
from dcc.meaning.temperature import Scale
from dcc.procedures.common.equations.terms import STATISTICS, EquationTerm, evaluate
from dcc.procedures.common.equations.typesetting import plain
from dcc.units import Unit, parse_unit
from dcc.units.catalogue import BASES
from dcc.units.unit import Factor

_NUMBER = (0.0,) * len(BASES)
_RADIAN = BASES.index("radian")


def powers_of(unit: Unit) -> tuple[float, ...]:
    """An angle counts as a number, as in the SI. A level in dB does not, since 3 dB is not the number 3."""
    return tuple(0.0 if base == "radian" else power for base, power in zip(BASES, unit.kind, strict=True))


def angles_in(unit: Unit) -> float:
    return unit.kind[_RADIAN]


_TEMPERATURE = powers_of(parse_unit("K"))
_DENSITY = powers_of(parse_unit("kg/m^3"))
_ARGUMENTS = {"air_density": ("K", "Pa", "%"), "water_density": ("K",)}


@dataclass(frozen=True)
class Dimension:
    """`celsius` and `kelvin` count the levels in a sum, with their signs: they cancel in a difference."""

    powers: tuple[float, ...] = _NUMBER
    celsius: float = 0.0
    kelvin: float = 0.0
    from_celsius: bool = False
    counted: bool = False  # it is a sum of temperatures, each known as a level or a difference
    angles: float = 0.0  # the power of the radian, which `powers` leaves out

    @classmethod
    def of(cls, unit: Unit, scale: Scale | None = None) -> Dimension:
        """Of an input. A temperature comes with its `scale`."""
        if scale is None:
            return cls(powers_of(unit), angles=angles_in(unit))
        levels = 1.0 if scale is Scale.LEVEL else 0.0
        if unit.offset:
            return cls(_TEMPERATURE, celsius=levels, from_celsius=True, counted=True)
        return cls(_TEMPERATURE, kelvin=levels, counted=True)

    @property
    def temperatures(self) -> float:
        return round(self.celsius + self.kelvin, 9)

    @property
    def on_celsius_scale(self) -> bool:
        return bool(round(self.celsius, 9) and self.temperatures)

    @property
    def unit(self) -> Unit:
        return Unit(tuple(Factor("", base, p) for base, p in zip(BASES, self.powers, strict=True) if p)).coherent

    def scaled(self, factor: float) -> Dimension:
        return replace(self, celsius=self.celsius * factor, kelvin=self.kelvin * factor)

    def plus(self, other: Dimension) -> Dimension:
        return Dimension(
            self.powers,
            self.celsius + other.celsius,
            self.kelvin + other.kelvin,
            self.from_celsius or other.from_celsius,
            self.counted or other.counted,
            self.angles or other.angles,
        )

    def __str__(self) -> str:
        return f"in {self.unit}" if any(self.powers) else "a plain number"


def _constant(term: EquationTerm) -> float:
    with np.errstate(all="ignore"):
        number = float(evaluate(term, {}))
    if not math.isfinite(number):
        raise InputError(f"{plain(term)} is not a finite number", hint="check the numbers in it")
    return number


def dimension(term: EquationTerm, known: Mapping[str, Dimension]) -> Dimension:
    """The dimension of a term, from those of its names. What cannot be added, or has two meanings, is refused."""
    if term.kind == "name":
        return known[term.text]
    if not term.names and term.kind not in _ARGUMENTS:
        _constant(term)
        return Dimension()
    parts = [dimension(operand, known) for operand in term.operands]
    if (found := _of_a_sum(term, parts[0], parts[-1])) is not None:
        return found
    if term.kind in ("kelvin", "celsius"):
        return _on_a_scale(term, parts[0])
    if term.kind in STATISTICS:
        return parts[0].scaled(0)
    if term.kind in _ARGUMENTS:
        return _of_a_density(term, parts)
    for operand, part in zip(term.operands, parts, strict=True):
        if part.on_celsius_scale:
            raise InputError(
                f"in {plain(term)}, {plain(operand)} could be counted from 0 °C or from 0 K",
                hint="subtract a temperature from it, or write celsius(…) or kelvin(…); give a difference in K",
            )
    *powers, angles = _powers(term, parts[0], parts[-1])
    return Dimension(tuple(powers), from_celsius=any(part.from_celsius for part in parts), angles=angles)


def _of_a_sum(term: EquationTerm, first: Dimension, last: Dimension) -> Dimension | None:
    """Sums and constant multiples, through which levels can be counted."""
    match term.kind:
        case "neg":
            return first.scaled(-1)
        case "+" | "-":
            _same(term, first, last)
            return first.plus(last if term.kind == "+" else last.scaled(-1))
        case "*" if not term.operands[0].names:
            return last.scaled(_constant(term.operands[0]))
        case "*" | "/" if not term.operands[1].names and (factor := _constant(term.operands[1])):
            return first.scaled(factor if term.kind == "*" else 1 / factor)
    return None


def _same(term: EquationTerm, first: Dimension, last: Dimension) -> None:
    if first.powers != last.powers:
        left, right = map(plain, term.operands)
        hint = "check the units of the inputs; a constant with a unit must be an input"
        raise InputError(f"{left} is {first}, but {right} is {last}", hint=hint)


def _on_a_scale(term: EquationTerm, part: Dimension) -> Dimension:
    if part.powers != _TEMPERATURE or (part.from_celsius and part.counted and part.temperatures != 1):
        raise InputError(f"{plain(term.operands[0])} is not a temperature", hint=f"remove {term.kind}(…)")
    return Dimension(_TEMPERATURE, kelvin=1.0 if term.kind == "kelvin" else 0.0)


def _of_a_density(term: EquationTerm, parts: Sequence[Dimension]) -> Dimension:
    hint = "write air_density(temperature, pressure, relative humidity), or water_density(temperature)"
    for operand, part, like in zip(term.operands, parts, _ARGUMENTS[term.kind], strict=True):
        if part.powers != powers_of(parse_unit(like)):
            raise InputError(f"in {plain(term)}, {plain(operand)} is {part}, not in a unit such as {like}", hint=hint)
    if parts[0].counted and parts[0].temperatures != 1:
        raise InputError(f"in {plain(term)}, {plain(term.operands[0])} is not a temperature", hint=hint)
    return Dimension(_DENSITY)


def _powers(term: EquationTerm, first: Dimension, last: Dimension) -> tuple[float, ...]:
    """The powers of the base units, and lastly that of the angle."""
    left, right = (*first.powers, first.angles), (*last.powers, last.angles)
    match term.kind:
        case "*" | "/":
            sign = 1 if term.kind == "*" else -1
            return tuple(round(a + sign * b, 9) for a, b in zip(left, right, strict=True))
        case "sqrt":
            return tuple(power / 2 for power in left)
        case "^" if not term.operands[1].names:
            return tuple(round(power * _constant(term.operands[1]), 9) for power in left)
        case "abs":
            return left
        case "hypot" | "atan2":
            _same(term, first, last)
            return left if term.kind == "hypot" else (*_NUMBER, 1.0)
    _need_plain_numbers(term, first, last)
    return (*_NUMBER, 1.0 if term.kind in ("asin", "acos", "atan") else 0.0)


def _need_plain_numbers(term: EquationTerm, *parts: Dimension) -> None:
    for operand, part in zip(term.operands, parts, strict=False):
        if any(part.powers):
            hint = "divide it by an input of the same kind"
            raise InputError(f"{plain(term)} needs a plain number, but {plain(operand)} is {part}", hint=hint)


def usual_unit(found: Dimension, units: Sequence[Unit]) -> Unit:
    """That of the first input of the same kind, or else the coherent one."""
    if any(power * 2 % 1 for power in found.powers):
        raise InputError("the result has a power of a unit that is neither whole nor a half", hint="check the equation")
    alike = (unit for unit in units if any(found.powers) and powers_of(unit) == found.powers)
    unit = next(alike, found.unit)
    if found.on_celsius_scale and not unit.offset:
        return unit if unit.scale == 1 else found.unit  # a level is not stated in the mK of a correction
    return unit if found.on_celsius_scale else unit.difference


def result_unit(found: Dimension, asked: Unit) -> Unit:
    """The unit in which an output is stated: the one asked for, but K for a difference of temperatures."""
    if powers_of(asked) != found.powers:
        raise InputError(f"the equation's result is {found}, not in {asked}", hint="check the unit and the equation")
    if found.on_celsius_scale and found.temperatures != 1:
        message = f"the equation adds up {found.temperatures:g} temperatures, where 1 or a difference has a meaning"
        raise InputError(message, hint="give corrections and other differences in K, or add difference = true")
    if not asked.offset or found.temperatures == 1:
        return asked
    if not (found.from_celsius or (found.counted and not found.temperatures)):
        hint = 'for a difference, give unit = "K"; for a temperature, add an input such as "0 °C" or write kelvin(…)'
        raise InputError("the result could be a temperature or a difference", hint=hint)
    return asked.difference
