"""The limits and the guard band behind a verdict, with the digits that they are stated with."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from dcc.certificate.writing.numbers import places, shortened
from dcc.results import Value
from dcc.text import Text, phrase
from dcc.uncertainty.conformity import Conformity
from dcc.uncertainty.rounding import decimals_for, shortest_decimals
from dcc.units.quantities import Array, Quantity, quantity, unit_of


def limits(value: Value, conformity: Conformity) -> Iterator[Value]:
    lower, upper = (_tolerance(value, end, conformity) for end in (conformity.lower, conformity.upper))
    if lower is not None:
        yield _beside(value, phrase("Lower tolerance limit"), lower, "basic_toleranceLimitLower")
    if upper is not None:
        yield _beside(value, phrase("Upper tolerance limit"), upper, "basic_toleranceLimitUpper")
    if conformity.guard_band is not None:
        yield from _acceptance(value, lower, upper, shortened(conformity.guard_band, places(value)))


def _tolerance(value: Value, limit: Quantity | None, conformity: Conformity) -> Array | None:
    """One that was typed may have two places more than the value. One that was computed keeps three digits."""
    if limit is None:
        return None
    decimals = places(value)
    if not conformity.limits_computed:
        return shortened(limit, decimals, 2)
    numbers = np.broadcast_to(limit.magnitude, len(decimals))
    return shortened(limit, [max(place or 0, decimals_for(x, 3)) for x, place in zip(numbers, decimals, strict=True)])


def _acceptance(value: Value, lower: Array | None, upper: Array | None, band: Array) -> Iterator[Value]:
    yield _beside(value, phrase("Guard band w"), band, "conformity_guardBand", difference=True)
    if lower is not None and upper is not None and np.any(lower + band > upper - band):
        return  # where the guard bands overlap, there is no interval of acceptance
    if lower is not None:
        inside = shortened(quantity(lower + band), places(value), 2)
        yield _beside(value, phrase("Lower acceptance limit"), inside, "basic_acceptanceLimitLower")
    if upper is not None:
        inside = shortened(quantity(upper - band), places(value), 2)
        yield _beside(value, phrase("Upper acceptance limit"), inside, "basic_acceptanceLimitUpper")


def _beside(value: Value, name: Text, numbers: Array, ref_type: str, *, difference: bool = False) -> Value:
    """In the value's units, and only once if it is the same in every row."""
    if len(set(value.units or ())) <= 1 and np.all(numbers == numbers[0]):
        numbers = numbers[:1]
    decimals = [shortest_decimals(number) for number in numbers]
    if "tolerance" not in ref_type:  # what derives from U keeps its trailing zeros
        decimals = [max(own, place or 0) for own, place in zip(decimals, places(value), strict=False)]
    unit = unit_of(value.quantity).difference if difference else unit_of(value.quantity)
    units = value.units and value.units[: len(numbers)]
    if np.ndim(value.quantity.magnitude):
        return Value(name, quantity(numbers, unit), ref_type, decimals=decimals, units=units)
    return Value(name, quantity(numbers[0], unit), ref_type, decimals=decimals[0], units=units)
