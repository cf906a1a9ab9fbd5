"""Statements of conformity by ILAC G8:2019, and the normalised error En."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from dcc.errors import InputError
from dcc.text import Text
from dcc.uncertainty.verdicts import normalised_error
from dcc.units.quantities import Quantity, magnitude, quantity, unit_of

Rule = Literal["simple", "guard-band", "non-binary"]
_ZONES = ("pass", "conditionalPass", "conditionalFail", "fail")  # from the middle outwards


@dataclass(frozen=True)
class Conformity:
    """A verdict per value, with the tolerance limits and the guard band w that led to it, in the value's unit."""

    rule: Rule
    verdicts: tuple[str, ...]
    lower: Quantity | None
    upper: Quantity | None
    guard_band: Quantity | None
    specification: Text | None = None
    limits_computed: bool = False  # as shares of something, so that they have endless digits


def decide(
    value: Quantity,
    expanded: Quantity | None,
    *,
    lower: Quantity | None,
    upper: Quantity | None,
    rule: Rule,
    guard_band: Quantity | None = None,
    specification: Text | None = None,
) -> Conformity:
    """Judge each value against limits that include their ends. The guard band is U unless given."""
    unit, numbers = unit_of(value), np.atleast_1d(value.magnitude)
    low = -np.inf if lower is None else magnitude(lower, unit)
    high = np.inf if upper is None else magnitude(upper, unit)
    if np.any(low > high):
        raise InputError("the lower limit is above the upper limit", hint="swap them, or check their signs")
    u = 0.0 if expanded is None else magnitude(expanded, unit, difference=True)
    w = 0.0 if rule == "simple" else u if guard_band is None else magnitude(guard_band, unit, difference=True)
    # 100.15 − 100 is above 0.15 in binary arithmetic; a millionth of U decides nothing.
    noise = 1e-12 * np.abs(numbers) if expanded is None else 1e-6 * u
    outside = np.maximum(low - numbers, numbers - high) - noise
    steps = [outside <= -w, outside <= 0, outside <= w] if rule == "non-binary" else [outside <= -w]
    return Conformity(
        rule,
        tuple(np.select(steps, _ZONES[: len(steps)], "fail").tolist()),
        None if lower is None else quantity(low, unit),
        None if upper is None else quantity(high, unit),
        None if rule == "simple" else quantity(w, unit.difference),
        specification,
    )


def en(first: Quantity, first_expanded: Quantity, second: Quantity, second_expanded: Quantity) -> Any:
    """`normalised_error` of first − second, for quantities in any units of one kind."""
    unit = unit_of(first)
    own, other = (magnitude(each, unit, difference=True) for each in (first_expanded, second_expanded))
    if not np.all(np.hypot(own, other) > 0):
        raise InputError("En needs an uncertainty above zero", hint="give U for at least one of the two results")
    return normalised_error(first.magnitude - magnitude(second, unit), own, other)
