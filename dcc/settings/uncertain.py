"""Uncertain inputs of a job, in each of their forms.

temperature: Annotated[Estimate, uncertain("°C")]
edge: UncertainLength
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from dcc.doubts import gathering
from dcc.errors import InputError
from dcc.settings.base import blame
from dcc.settings.fields import AmountField, AnyQuantity, CoverageFactor, Through
from dcc.settings.linked import CHOOSING_KEYS, LinkedKeys
from dcc.uncertainty.inputs import DIVISORS, Amount, Distribution, Estimate, type_a
from dcc.units import Unit
from dcc.units.quantities import Quantity, as_unit, magnitude, quantity, unit_of

# Each form's own key, and the keys that must or may go with it.
_FORMS = {
    "u": ((), ()),
    "U": (("k",), ()),
    "half_width": ((), ("distribution",)),
    "resolution": ((), ()),
    "s": (("n",), ()),
    "readings": ((), ()),
    "certificate": (("quantity",), CHOOSING_KEYS),
}


class UncertainKeys(LinkedKeys):
    value: AnyQuantity | None = None
    u: AmountField | None = None
    U: AmountField | None = None
    k: CoverageFactor | None = None
    half_width: AmountField | None = None
    distribution: Distribution | None = None
    resolution: AmountField | None = None
    s: AmountField | None = None
    n: Annotated[int, Field(strict=True, ge=2)] | None = None
    readings: Annotated[list[AnyQuantity], Field(min_length=2)] | None = None

    @property
    def form(self) -> str | None:
        return next((form for form in _FORMS if getattr(self, form) is not None), None)

    @property
    def empty(self) -> bool:
        return self.form is None and self.value is None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        given = {key for key in UncertainKeys.model_fields if getattr(self, key) is not None}
        forms = [form for form in _FORMS if form in given]
        if len(forms) > 1:
            raise InputError(f"both '{forms[0]}' and '{forms[1]}' are given", hint="make each an input of its own")
        for form, (needed, allowed) in _FORMS.items():
            for key in (*needed, *allowed):
                if key in given and form not in given:
                    raise InputError(f"'{key}' goes only with '{form}'", hint=f"add '{form}', or remove it", key=key)
                if key in needed and key not in given and form in given:
                    raise InputError(f"'{form}' needs '{key}'", hint=f"add '{key}'", key=form)
        if "value" in given and self.form in ("readings", "certificate"):
            raise InputError(f"the value comes from '{self.form}'", hint="remove 'value'", key="value")
        if self.distribution == "normal":
            raise InputError("a normal distribution has no limits", hint="give 'u', or 'U' and 'k'", key="distribution")
        if self.empty:
            raise InputError("this input is empty", hint=f"give 'value' and one of: {', '.join(_FORMS)}")
        return self

    @property
    def amount(self) -> Amount | None:
        return self.u or self.U or self.half_width or self.resolution or self.s

    def spread(self, about: Quantity) -> Estimate:
        """The uncertainty at each value of `about`, for the forms that give it as an amount."""
        shape: Distribution = "normal"
        if self.half_width or self.resolution:
            shape = self.distribution or "rectangular"
        divisor = (self.k or 1) * math.sqrt(self.n or 1) * DIVISORS.get(shape, 1) * (2 if self.resolution else 1)
        with blame(self.form or "value"):
            size = size_at(self.amount or Amount(()), about)
        dof = self.dof or (self.n - 1 if self.n else math.inf)
        return Estimate(about, quantity(size.magnitude / divisor, unit_of(size)), dof, shape)

    def estimate(self, like: str | Unit | None = None) -> Estimate:
        """The input by itself. A bare value is exact, and an absent one is zero."""
        if self.readings:
            with blame("readings"):
                found = type_a(self.readings_together())
        elif self.certificate:
            found = self.from_certificate(self.at)
        else:
            own = self.amount.unit if self.amount else Unit()
            about = quantity(0, own) if self.value is None else self.value
            if self.amount and not about.magnitude and self._needs_a_value(self.amount, like):
                hint = "give the value, or the uncertainty in its unit"
                raise InputError("a relative uncertainty of zero is nothing", hint=hint, key=self.form or ())
            found = self.spread(about)
        if like is not None:
            magnitude(found.value, like)
        return replace(found, dof=self.dof) if self.dof else found

    def _needs_a_value(self, amount: Amount, like: str | Unit | None) -> bool:
        if self.value is not None:
            unit = unit_of(self.value)
        else:
            unit = amount.unit if like is None or as_unit(like).same_kind(Unit()) else as_unit(like)
        return all(part.beside(unit).relative for part in amount.parts)

    def readings_together(self) -> Quantity:
        readings = self.readings or []
        unit = unit_of(readings[0])
        return quantity([magnitude(reading, unit) for reading in readings], unit)


def size_at(amount: Amount, about: Quantity) -> Quantity:
    """`amount.at(about)`, with a warning where its % could have been meant the other way."""
    if not np.any(about.magnitude):  # of zero, a share would be nothing
        with gathering():
            return amount.at(about)
    return amount.at(about)


def uncertain(like: str | None = None, *, difference: bool = False) -> Through:
    """Marks an `Estimate` field of the same kind as `like`. The value of a `difference` in °C comes in K."""

    def build(keys: UncertainKeys) -> Estimate:
        found = keys.estimate(like)
        step = quantity(found.value.magnitude, unit_of(found.value).difference)
        return replace(found, value=step) if difference else found

    return Through(UncertainKeys, build, "value")


UncertainLength = Annotated[Estimate, uncertain("mm")]
UncertainAngle = Annotated[Estimate, uncertain("°")]
UncertainNumber = Annotated[Estimate, uncertain("")]
