"""Numbers as a certificate writes them: to which digit, in which unit, and on which line.

What the numbers mean is the business of the reader's table model. Rules on digits, hybrids and limits need each member
of a hybrid and each part of a series by itself, in conditions and statements too.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from dcc.certificate.reading.model.entries import Numbers, converted, row_units
from dcc.certificate.reading.numbers import Field, Part, Series
from dcc.certificate.reading.parsing import Element
from dcc.units import Unit
from dcc.validation.rows import each, entry

NOISE = 1e-13  # of binary arithmetic, ours or the laboratory's, relative to the value
_HALF_STEPS = [0.5 * 10.0**-decimals for decimals in range(301)]
_WHOLE = re.compile("[+-]?[0-9]+")
_SHOWN = 24  # characters of a number in a message


def places(token: str) -> int:
    """The decimal place of the last digit written: 2 for 1.50, and -2 for 1.5e3."""
    mantissa, _, exponent = token.lower().partition("e")
    decimals = len(mantissa.partition(".")[2])
    power = int(exponent[:20]) if _WHOLE.fullmatch(exponent) else 0
    return max(-300, min(300, decimals - power))


def half_steps(tokens: Sequence[str]) -> Numbers:
    """Half a unit of each number's last digit: how far rounding may have moved it."""
    text = "".join(tokens)
    if "e" in text or "E" in text or max(map(len, tokens)) >= len(_HALF_STEPS):
        return [0.5 * 10.0 ** -places(token) for token in tokens]
    return [_HALF_STEPS[len(token.partition(".")[2])] for token in tokens]


class WrittenNumbers:
    """One part of a series, such as its values or its uncertainties, whose numbers and units are all readable."""

    __slots__ = ("_half", "field", "series", "size", "uniform", "unit", "units", "values")

    def __init__(self, series: Series, field: Field, values: Numbers, units: Sequence[Unit]) -> None:
        self.series, self.field, self.values, self.size = series, field, values, len(values)
        self.units, self.unit = units, units[0]  # one for all rows, or one for each
        self.uniform = len(units) == 1 or len({unit.kind for unit in units}) == 1  # all of one kind of quantity
        self._half: Numbers | None = None

    @classmethod
    def of(cls, series: Series, part: Part = "value") -> WrittenNumbers | None:
        """None if the part is absent, or has a fault that a rule on units or lengths reports."""
        field = series.fields.get(part)
        if field is None or not (values := field.floats) or len(values) not in (1, series.size):
            return None
        units = row_units(series, "phase_unit" if part == "phase" else "unit")
        return cls(series, field, values, units) if units else None

    @property
    def scale(self) -> Numbers:
        return [unit.scale for unit in self.units]

    @property
    def offset(self) -> Numbers:
        return [unit.offset for unit in self.units]

    def si(self, *, difference: bool = False) -> Numbers:
        """In coherent SI units. As a difference, 20 °C is 20 K."""
        if len(self.units) == 1 and self.unit.scale == 1 and (difference or not self.unit.offset):
            return self.values
        values = self.values if self.size >= len(self.units) else self.values * len(self.units)
        return converted(values, self.units, None, difference=difference)

    @property
    def half(self) -> Numbers:
        """How far, in coherent SI units, rounding may have moved each number."""
        if self._half is None:
            steps = half_steps(self.field.tokens)
            self._half = each(lambda step, x, scale: (step + NOISE * abs(x)) * scale, steps, self.values, self.scale)
        return self._half

    def token(self, row: int) -> str:
        token = self.field.token(row)
        return token if len(token) <= _SHOWN else token[:_SHOWN] + "…"

    def unit_at(self, row: int) -> Unit:
        return entry(self.units, row)

    def text(self, row: int) -> str:
        """The number as written, with its unit."""
        return f"{self.token(row)} {self.unit_at(row).symbol}".rstrip()

    def like(self, number: float, row: int, *, difference: bool = False) -> str:
        """A number in coherent SI units, in this row's unit and to at least its digits."""
        unit = self.unit_at(row)
        (value,) = converted([number], [unit.coherent], unit, difference=difference)
        decimals = places(self.field.token(row))
        plain = 0 <= decimals <= 12 and abs(value) < 1e12 and not 0 < abs(value) < 10.0**-decimals / 2
        return f"{format(value, f'.{decimals}f' if plain else '.6g')} {unit.symbol}".rstrip()

    def at(self, row: int = 0) -> Element:
        element = self.field.element(row)
        return self.series.element if element is None else element


def comparable(first: WrittenNumbers, second: WrittenNumbers) -> bool:
    """Whether two lists can be compared row by row."""
    if first.size != second.size and first.size != 1 != second.size:
        return False
    if len(first.units) == len(second.units) == 1:
        return first.unit.kind == second.unit.kind
    return all(first.unit_at(row).kind == second.unit_at(row).kind for row in range(max(first.size, second.size)))


def clash(first: Unit, second: Unit) -> bool:
    """Whether two units cannot be of the same quantity. A level in dB may stand for any, and an angle for a ratio."""
    return first.dimension != second.dimension and not (first.is_logarithmic or second.is_logarithmic)
