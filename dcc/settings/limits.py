"""The `conformity` and `cmc` keys of a measurement."""

from __future__ import annotations

from dataclasses import replace
from typing import Annotated, Self

import numpy as np
from pydantic import BeforeValidator, PlainValidator, model_validator

from dcc.errors import InputError
from dcc.settings.base import Settings, blame
from dcc.settings.fields import AmountField, TextField, listed
from dcc.settings.uncertain import size_at
from dcc.uncertainty.conformity import Conformity, Rule, decide
from dcc.uncertainty.coverage import Uncertainty
from dcc.uncertainty.inputs import Amount
from dcc.uncertainty.rounding import round_uncertainty, round_up
from dcc.units.quantities import Quantity, magnitude, quantity, unit_of

_Signed = Annotated[Amount, PlainValidator(lambda given: Amount.parse(str(given)), json_schema_input_type=str | float)]
# One for all points, or a list with one per point.
Sizes = Annotated[list[AmountField], BeforeValidator(listed, json_schema_input_type=str | float | list[str | float])]
Limits = Annotated[list[_Signed], BeforeValidator(listed, json_schema_input_type=str | float | list[str | float])]


def per_point(amounts: list[Amount], about: Quantity) -> Quantity:
    points = np.size(about.magnitude)
    if len(amounts) not in (1, points):
        raise InputError(f"{len(amounts)} entries for {points} points", hint=f"give 1 for all points, or {points}")
    if len(amounts) == 1:
        return size_at(amounts[0], about)
    unit = unit_of(about)
    sizes = [size_at(amount, quantity(x, unit)).magnitude for amount, x in zip(amounts, about.magnitude, strict=True)]
    return quantity(sizes, unit.difference)


class ConformityKeys(Settings):
    rule: Rule
    tolerance: Sizes | None = None
    lower: Limits | None = None
    upper: Limits | None = None
    guard_band: Sizes | None = None
    specification: TextField | None = None

    @model_validator(mode="after")
    def _has_limits(self) -> Self:
        if bool(self.tolerance) == bool(self.lower or self.upper):
            raise InputError("the limits are not clear", hint="give either 'tolerance', or 'lower' and/or 'upper'")
        if self.guard_band and self.rule == "simple":
            raise InputError("simple acceptance has no guard band", hint="choose another rule", key="guard_band")
        return self

    def judge_error(self, error: Quantity, uncertainty: Uncertainty, *, at: Quantity) -> Conformity:
        """Judge errors, which are differences. A relative limit is a share of `at`."""
        lower, upper = self._size("lower", at), self._size("upper", at)
        if (tolerance := self._size("tolerance", at)) is not None:
            lower, upper = quantity(-tolerance.magnitude, unit_of(tolerance)), tolerance
        return self._decide(error, uncertainty, lower, upper, at)

    def judge_value(self, value: Quantity, uncertainty: Uncertainty, *, nominal: Quantity | None = None) -> Conformity:
        """Judge values against `lower` and `upper`, or against a tolerance about `nominal`, by default zero."""
        unit = unit_of(value)
        if not self.tolerance:
            return self._decide(value, uncertainty, self._level("lower", value), self._level("upper", value), value)
        centre = quantity(
            np.zeros(np.shape(value.magnitude)) + (0 if nominal is None else magnitude(nominal, unit)), unit
        )
        if nominal is None and any(amount.is_relative(unit) for amount in self.tolerance):
            raise InputError("a relative tolerance needs a nominal value", hint="add 'nominal'", key="tolerance")
        with blame("tolerance"):
            half = per_point(self.tolerance, centre).magnitude
        lower, upper = (quantity(centre.magnitude + side * half, unit) for side in (-1, 1))
        return self._decide(value, uncertainty, lower, upper, value)

    def _size(self, key: str, at: Quantity) -> Quantity | None:
        with blame(key):
            return per_point(getattr(self, key), at) if getattr(self, key) else None

    def _level(self, key: str, value: Quantity) -> Quantity | None:
        """A limit on the value itself, so that one in °C is a temperature."""
        amounts: list[Amount] | None = getattr(self, key)
        if not amounts:
            return None
        unit, points = unit_of(value), np.size(value.magnitude)
        with blame(key):
            if len(amounts) not in (1, points) or not all(amount.single for amount in amounts):
                raise InputError("this is not one limit, or one per point", hint='write each as in "9.98 mm"')
            # A limit in °C on a result in K could be a temperature or a difference.
            sizes = [quantity(part.number, part.unit) for amount in amounts for part in amount.parts]
            if any(bool(unit_of(size).offset) != bool(unit.offset) for size in sizes):
                raise InputError("this could be a temperature or a difference", hint=f"give the limit in {unit}")
            levels = [magnitude(size, unit) for size in sizes]
        return quantity(levels if len(levels) > 1 else levels[0], unit)

    def _decide(
        self, value: Quantity, uncertainty: Uncertainty, lower: Quantity | None, upper: Quantity | None, at: Quantity
    ) -> Conformity:
        expanded, unit = uncertainty.expanded, unit_of(value)
        if uncertainty.interval:  # it need not be symmetric: guard by its longer side
            sides = [np.abs(magnitude(end, unit) - value.magnitude) for end in uncertainty.interval]
            expanded = quantity(np.maximum(*sides), unit.difference)
        band = self._size("guard_band", at)
        return decide(
            value, expanded, lower=lower, upper=upper, rule=self.rule, guard_band=band, specification=self.specification
        )


def floored(uncertainty: Uncertainty, cmc: Quantity) -> tuple[Uncertainty, bool]:
    """No U below the laboratory's CMC, even after rounding (ILAC P14, 5.5); and whether any was raised."""
    unit = unit_of(uncertainty.standard)
    own, least = np.broadcast_arrays(uncertainty.expanded.magnitude, magnitude(cmc, unit, difference=True))
    low = [min(u, float(round_uncertainty(u))) < c * (1 - 1e-9) for u, c in zip(own.flat, least.flat, strict=True)]
    raised = np.where(np.reshape(low, own.shape), np.vectorize(round_up)(least), own)
    interval = uncertainty.interval
    if interval:  # it grows by as much at both ends
        (start, end), more = interval, magnitude(quantity(raised - own, unit), unit_of(interval[0]), difference=True)
        interval = quantity(start.magnitude - more, unit_of(start)), quantity(end.magnitude + more, unit_of(end))
    return replace(uncertainty, standard=quantity(raised / uncertainty.k, unit), interval=interval), any(low)
