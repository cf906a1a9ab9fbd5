"""The numbers of a column, each as it was typed, and all of them in one unit."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, magnitude, quantity

# A number with more digits than this was computed by a spreadsheet, and not read from a display.
_MOST_DIGITS_READ = 11


class CellNumber(NamedTuple):
    """One cell's number, in the unit that holds for that cell."""

    number: float
    unit: Unit
    decimals: int
    decimals_read: int | None  # None for a number that was computed

    @classmethod
    def of(cls, number: float, unit: Unit, decimals: int) -> CellNumber:
        was_read = decimals < 100 and abs(number) * 10.0**decimals < 10**_MOST_DIGITS_READ
        return cls(number, unit, decimals, decimals if was_read else None)


@dataclass(frozen=True)
class Readings:
    """A column of numbers in one unit, with the way in which each was typed."""

    numbers: Array
    unit: Unit
    typed_units: Sequence[Unit]
    decimals: Sequence[int | None]  # in `unit`; None for a number that was not typed so

    @classmethod
    def of(cls, entries: Sequence[CellNumber]) -> Readings:
        """In the largest of the cells' units, in which no number gets zeros that pass for digits."""
        units = [entry.unit for entry in entries]
        numbers = np.array([entry.number for entry in entries])
        decimals = [entry.decimals_read for entry in entries]
        if units.count(units[0]) == len(units):
            return cls(numbers, units[0], units, decimals)
        common = max(set(units), key=lambda unit: (not unit.non_si, unit.scale, unit.symbol))
        factors = np.array([unit.scale / common.scale for unit in units])
        decimals = [decimals_in(common, places, unit) for places, unit in zip(decimals, units, strict=True)]
        return cls(numbers * factors, common, units, decimals)

    @property
    def quantity(self) -> Quantity:
        return quantity(self.numbers, self.unit)

    def select(self, rows: Sequence[int]) -> Readings:
        units, decimals = [self.typed_units[row] for row in rows], [self.decimals[row] for row in rows]
        return Readings(self.numbers[list(rows)], self.unit, units, decimals)

    def in_unit(self, unit: Unit) -> Readings:
        if unit == self.unit:
            return self
        decimals = [decimals_in(unit, places, self.unit) for places in self.decimals]
        return Readings(magnitude(self.quantity, unit), unit, self.typed_units, decimals)


def can_share_a_column(unit: Unit, other: Unit) -> bool:
    """Not °C and K, since 0.1 °C among differences in K is no 273.25 K; nor mV/V and a number without a unit."""
    same_zero = unit.offset == other.offset and unit.reference == other.reference
    return unit.same_kind(other) and same_zero and bool(unit.factors) == bool(other.factors)


def decimals_in(unit: Unit, decimals: int | None, typed: Unit) -> int | None:
    """100.02 mV has five decimals in V, and no number of them in another system of units."""
    if decimals is None or unit == typed:
        return decimals
    shift = math.log10(unit.scale / typed.scale)
    return decimals + round(shift) if unit.offset == typed.offset and abs(shift - round(shift)) < 1e-9 else None
