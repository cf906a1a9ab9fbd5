"""The dimension of an equation, and whether a temperature in it is a point on the scale or a difference."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from dcc.errors import InputError
from dcc.procedures.model.equations import Term, evaluate, on_arrays
from dcc.procedures.model.typesetting import plain
from dcc.units import Unit
from dcc.units.catalogue import BASES
from dcc.units.quantities import Quantity, si, unit_of
from dcc.units.unit import Factor

# Beside a value in °C, one in K above this is taken for a temperature, and one below it for a difference.
_LEAST_TEMPERATURE = 150
_NUMBER = (0.0,) * len(BASES)


def powers_of(unit: Unit) -> tuple[float, ...]:
    """An angle counts as a number, as in the SI. A level in dB does not, since 3 dB is not the number 3."""
    return tuple(0.0 if base == "radian" else power for base, power in zip(BASES, unit.kind, strict=True))


_TEMPERATURE = powers_of(Unit((Factor("", "kelvin"),)))


@dataclass(frozen=True)
class Dimension:
    """`celsius` and `kelvin` count the temperatures in a sum, with their signs: they cancel in a difference."""

    powers: tuple[float, ...] = _NUMBER
    celsius: float = 0.0
    kelvin: float = 0.0
    from_celsius: bool = False

    @classmethod
    def of(cls, value: Quantity) -> Dimension:
        unit = unit_of(value)
        if unit.offset:
            return cls(_TEMPERATURE, celsius=1, from_celsius=True)
        powers = powers_of(unit)
        return cls(powers, kelvin=float(powers == _TEMPERATURE and si(value) > _LEAST_TEMPERATURE))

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

    def __str__(self) -> str:
        return f"in {self.unit}" if any(self.powers) else "a plain number"


def _constant(term: Term) -> float:
    try:
        number = evaluate(term, {}, on_arrays)
        if isinstance(number, complex) or not math.isfinite(number):
            raise ValueError
    except (ArithmeticError, ValueError):
        raise InputError(f"{plain(term)} is not a finite number", hint="check the numbers in it") from None
    return float(number)


def dimension(term: Term, known: Mapping[str, Dimension]) -> Dimension:
    if term.kind == "name":
        return known[term.text]
    if not term.names:
        _constant(term)
        return Dimension()
    parts = [dimension(operand, known) for operand in term.operands]
    first, last = parts[0], parts[-1]
    celsius = first.from_celsius or last.from_celsius
    match term.kind:
        case "neg":
            return first.scaled(-1)
        case "+" | "-":
            _same(term, first, last)
            last = last.scaled(1 if term.kind == "+" else -1)
            return Dimension(first.powers, first.celsius + last.celsius, first.kelvin + last.kelvin, celsius)
        case "*" if not term.operands[0].names:
            return last.scaled(_constant(term.operands[0]))
        case "*" | "/" if not term.operands[1].names and (factor := _constant(term.operands[1])):
            return first.scaled(factor if term.kind == "*" else 1 / factor)
        case "kelvin" | "celsius":
            return _on_a_scale(term, first)
    for operand, part in zip(term.operands, parts, strict=True):
        if part.on_celsius_scale:
            raise InputError(
                f"in {plain(term)}, {plain(operand)} could be counted from 0 °C or from 0 K",
                hint="subtract a temperature from it, or write celsius(…) or kelvin(…); give a difference in K",
            )
    return Dimension(_powers(term, first, last), from_celsius=celsius)


def _same(term: Term, first: Dimension, last: Dimension) -> None:
    if first.powers != last.powers:
        left, right = map(plain, term.operands)
        hint = "check the units of the inputs; a constant with a unit must be an input"
        raise InputError(f"{left} is {first}, but {right} is {last}", hint=hint)


def _on_a_scale(term: Term, part: Dimension) -> Dimension:
    if part.powers != _TEMPERATURE or (round(part.celsius, 9) and part.temperatures != 1):
        raise InputError(f"{plain(term.operands[0])} is not a temperature", hint=f"remove {term.kind}(…)")
    return Dimension(_TEMPERATURE, kelvin=float(term.kind == "kelvin"))


def _powers(term: Term, first: Dimension, last: Dimension) -> tuple[float, ...]:
    match term.kind:
        case "*" | "/":
            sign = 1 if term.kind == "*" else -1
            return tuple(round(a + sign * b, 9) for a, b in zip(first.powers, last.powers, strict=True))
        case "sqrt":
            return tuple(power / 2 for power in first.powers)
        case "^" if not term.operands[1].names:
            return tuple(round(power * _constant(term.operands[1]), 9) for power in first.powers)
        case "abs":
            return first.powers
        case "hypot" | "atan2":
            _same(term, first, last)
            return first.powers if term.kind == "hypot" else _NUMBER
    for operand, part in zip(term.operands, (first, last), strict=False):
        if any(part.powers):
            hint = "divide it by an input of the same kind"
            raise InputError(f"{plain(term)} needs a plain number, but {plain(operand)} is {part}", hint=hint)
    return _NUMBER


def result_unit(found: Dimension, asked: Unit) -> Unit:
    """The unit in which an output is stated: the one asked for, but K for a difference of temperatures."""
    if powers_of(asked) != found.powers:
        raise InputError(f"the equation's result is {found}, not in {asked}", hint="check the unit and the equation")
    if found.on_celsius_scale and found.temperatures != 1:
        message = f"the equation adds up {found.temperatures:g} temperatures, where 1 or a difference has a meaning"
        raise InputError(message, hint="give corrections and other differences in K, not in °C")
    if not asked.offset or found.temperatures == 1:
        return asked
    if not found.from_celsius:
        hint = 'for a difference, give unit = "K"; for a temperature, add an input such as "0 °C" or write kelvin(…)'
        raise InputError("the result could be a temperature or a difference", hint=hint)
    return asked.difference
