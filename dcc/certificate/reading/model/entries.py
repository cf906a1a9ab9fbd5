"""A quantity's values and uncertainties as plain lists, with an entry for each row and NaN for what cannot be read."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from typing import TypeAlias

from dcc.certificate.reading.data import Quantity
from dcc.certificate.reading.numbers import Part, Series, parse_number
from dcc.units import Unit, read_dsi

Numbers: TypeAlias = list[float]

USUAL_K = 2.0  # where a certificate states no coverage factor


@dataclass(frozen=True)
class Uncertainties:
    """For each row, as differences in coherent SI units. NaN where the certificate states none."""

    expanded: Numbers
    standard: Numbers
    k: Numbers
    probability: Numbers  # only where it is stated together with k

    @classmethod
    def unknown(cls, rows: int) -> Uncertainties:
        return cls(*([math.nan] * rows for _ in range(4)))

    @classmethod
    def joined(cls, parts: Sequence[Uncertainties]) -> Uncertainties:
        if len(parts) == 1:
            return parts[0]
        return cls(
            [x for part in parts for x in part.expanded],
            [x for part in parts for x in part.standard],
            [x for part in parts for x in part.k],
            [x for part in parts for x in part.probability],
        )

    def __bool__(self) -> bool:
        return not all(map(math.isnan, self.standard))

    def each(self, change: Callable[[Numbers], Numbers]) -> Uncertainties:
        return Uncertainties(change(self.expanded), change(self.standard), change(self.k), change(self.probability))

    def times(self, factors: Sequence[float]) -> Uncertainties:
        expanded = [x * abs(factor) for x, factor in zip(self.expanded, factors, strict=True)]
        standard = [x * abs(factor) for x, factor in zip(self.standard, factors, strict=True)]
        return Uncertainties(expanded, standard, self.k, self.probability)

    def combined_with(self, other: Uncertainties) -> Uncertainties:
        """Those of a sum or a difference of independent values, at the larger coverage factor."""
        standard = list(map(math.hypot, self.standard, other.standard))
        k = list(map(max, self.k, other.k))
        return Uncertainties([u * factor for u, factor in zip(standard, k, strict=True)], standard, k, self.probability)


def row_units(series: Series, part: Part = "unit") -> list[Unit] | None:
    """One unit for all rows, or one for each. None if one is missing or of unknown size."""
    tokens = series.field(part).tokens
    if len(tokens) == 1:
        unit = read_dsi(tokens[0])
        return [unit] if unit and unit.known else None
    units = {token: unit for token in set(tokens) if (unit := read_dsi(token)) and unit.known}
    if len(tokens) != series.size or not tokens or len(units) < len(set(tokens)):
        return None
    return [units[token] for token in (tokens if len(units) > 1 else tokens[:1])]


def real_members(quantity: Quantity) -> list[tuple[Series, list[Unit]]]:
    """The members of its hybrid, or its one series, that are real numbers in known units."""
    found = []
    for series, *further in quantity.members:
        if not further and not series.is_complex and 0 < series.size == quantity.size and (units := row_units(series)):
            found.append((series, units))
    return found


def written(series: Series, part: Part = "value") -> Numbers:
    """In the units written."""
    field = series.field(part)
    numbers = field.floats
    if numbers is None:
        numbers = [math.nan if (number := parse_number(token)) is None else number for token in field.tokens]
    if len(numbers) == series.size:
        return numbers
    return (numbers if len(numbers) == 1 else [math.nan]) * series.size


def converted(numbers: Numbers, units: Sequence[Unit], wanted: Unit | None, *, difference: bool) -> Numbers:
    """In `wanted`, or else in coherent SI units. A row of another kind is NaN."""
    scale, offset = (wanted.scale, wanted.offset) if wanted else (1.0, 0.0)

    def factor_and_shift(unit: Unit) -> tuple[float, float]:
        if wanted and not unit.same_kind(wanted):
            return math.nan, math.nan
        return unit.scale / scale, 0.0 if difference else (unit.offset - offset) / scale

    if len(units) == 1:
        factor, shift = factor_and_shift(units[0])
        return numbers if (factor, shift) == (1, 0) else [x * factor + shift for x in numbers]
    steps = {unit: factor_and_shift(unit) for unit in set(units)}
    return [x * steps[unit][0] + steps[unit][1] for x, unit in zip(numbers, units, strict=True)]


def values_of(quantity: Quantity, unit: Unit | None, *, difference: bool) -> Numbers:
    """From the member that is written in `unit`, if there is one, and else from the first."""
    members = real_members(quantity)
    series, units = next((member for member in members if member[1] == [unit]), members[0])
    return converted(written(series), units, unit, difference=difference)


def half_step(quantity: Quantity, row: int) -> float:
    """How far, in coherent SI units, rounding may have moved a value. In a hybrid, the coarsest member counts."""
    steps = [0.0]
    for series, units in real_members(quantity):
        try:
            exponent = Decimal(series.field("value").token(row)[:400]).as_tuple().exponent
        except InvalidOperation:
            continue
        if isinstance(exponent, int) and abs(exponent) < 300:
            steps.append(0.5 * 10.0**exponent * units[row if len(units) > 1 else 0].scale)
    return max(steps)


def uncertainties_of(quantity: Quantity) -> Uncertainties:
    """U is the one stated; or the longer side of the coverage interval; or else twice the standard uncertainty.

    The standard uncertainty is the one stated, or that of the covariance matrix, or else U / k. A relative
    uncertainty counts where there is no other.
    """
    members = real_members(quantity)
    for series, units in members:
        if series.uncertain or series.field("low"):
            return _of_series(series, units)
    relative = quantity.relative_uncertainty
    if not members or relative is None or relative.size not in (1, quantity.size):
        return Uncertainties.unknown(quantity.size)
    ratios = row_units(relative)
    if not ratios or not ratios[0].is_ratio:
        return Uncertainties.unknown(quantity.size)
    shares = converted(written(relative), ratios, None, difference=True) * (quantity.size // relative.size)
    values = values_of(quantity, None, difference=True)
    return from_expanded([share * abs(value) for share, value in zip(shares, values, strict=True)])


def from_expanded(expanded: Numbers, k: Numbers | None = None) -> Uncertainties:
    k = k or [USUAL_K] * len(expanded)
    standard = [each / factor if factor > 0 else math.nan for each, factor in zip(expanded, k, strict=True)]
    return Uncertainties(expanded, standard, k, [math.nan] * len(expanded))


def _of_series(series: Series, units: Sequence[Unit]) -> Uncertainties:
    def sizes(part: Part) -> Numbers:
        return converted(written(series, part), units, None, difference=True)

    expanded, standard = sizes("expanded"), sizes("standard")
    if series.field("low"):
        ends = zip(sizes("value"), sizes("low"), sizes("high"), strict=True)
        expanded = _filled(expanded, [max(value - low, high - value) for value, low, high in ends])
    if series.region:
        standard = _filled(standard, _from_covariance(series))
    stated_k = [k if k > 0 else math.nan for k in written(series, "k")]
    implied_k = [big / u if u > 0 else math.nan for big, u in zip(expanded, standard, strict=True)]
    k = _filled(_filled(stated_k, implied_k), [USUAL_K] * series.size)
    expanded = _filled(expanded, [u * factor for u, factor in zip(standard, k, strict=True)])
    standard = _filled(standard, from_expanded(expanded, k).standard)
    stated = zip(written(series, "probability"), stated_k, strict=True)
    return Uncertainties(_sound(expanded), _sound(standard), k, [p if k > 0 else math.nan for p, k in stated])


def _from_covariance(series: Series) -> Numbers:
    columns = series.region.columns if series.region else []
    if len(columns) != series.size or any(len(column) != series.size for column in columns):
        return [math.nan] * series.size
    found = []
    for row, column in enumerate(columns):
        variance, unit = parse_number(column[row].value), read_dsi(column[row].unit)
        if variance is not None and variance >= 0 and unit and unit.known:
            found.append(math.sqrt(variance * unit.scale))
        else:
            found.append(math.nan)
    return found


def _filled(numbers: Numbers, others: Numbers) -> Numbers:
    return [other if math.isnan(number) else number for number, other in zip(numbers, others, strict=True)]


def _sound(sizes: Numbers) -> Numbers:
    """A negative or an infinite uncertainty is none."""
    return [size if 0 <= size < math.inf else math.nan for size in sizes]
