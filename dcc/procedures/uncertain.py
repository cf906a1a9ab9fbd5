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

from dcc.errors import InputError
from dcc.procedures.base import Settings, blame
from dcc.procedures.context import Stated, current
from dcc.procedures.fields import AmountField, AnyQuantity, CertificateFile, CoverageFactor, Through, Word
from dcc.uncertainty.inputs import DIVISORS, Amount, Distribution, Estimate, type_a
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, as_unit, magnitude, quantity, unit_of

# Each form's own key, and the keys that must or may go with it.
_FORMS = {
    "u": ((), ()),
    "U": (("k",), ()),
    "half_width": ((), ("distribution",)),
    "resolution": ((), ()),
    "s": (("n",), ()),
    "readings": ((), ()),
    "certificate": (("quantity",), ("at",)),
}
# A certificate's end points are rarely hit exactly; this share of its range beyond them still counts as inside.
_RANGE_SLACK = 0.01


class UncertainKeys(Settings):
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
    certificate: CertificateFile | None = None
    quantity: Word | None = None
    at: AnyQuantity | None = None
    dof: Annotated[float, Field(strict=True, ge=1, allow_inf_nan=True)] | None = None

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
        return all(term.is_relative(unit) for term in amount.terms)

    def readings_together(self) -> Quantity:
        readings = self.readings or []
        unit = unit_of(readings[0])
        return quantity([magnitude(reading, unit) for reading in readings], unit)

    def from_certificate(self, at: Quantity | None) -> Estimate:
        """The certificate's result; from a table, its result at each point of `at`."""
        assert self.certificate is not None
        assert self.quantity is not None
        with blame("quantity"):
            stated = self.certificate.stated(self.quantity)
            if stated.u is None:
                hint = "choose a quantity that has one"
                raise InputError(f"{self.certificate.id} states no uncertainty for '{self.quantity}'", hint=hint)
        value, u = np.ravel(stated.value.magnitude), np.ravel(stated.u.magnitude)
        dof = float(np.min(stated.dof))
        if value.size > 1 or (self.at is not None and stated.index is not None):
            with blame("quantity" if self.at is None else "at"):
                value, u = _interpolate(stated, np.broadcast_to(u, value.shape), at)
        else:
            value, u = value[0], u[0]
        return Estimate(quantity(value, unit_of(stated.value)), quantity(u, unit_of(stated.u)), self.dof or dof)


def _interpolate(stated: Stated, u: Array, at: Quantity | None) -> tuple[Array, Array]:
    """Linear between the certificate's points, with the larger uncertainty of the two neighbours."""
    if at is None or stated.index is None:
        hint = 'choose the point with at = "…", in the unit of the first column of its table'
        raise InputError(f"this is a column of {u.size} values", hint=hint)
    unit = unit_of(stated.index)
    wanted, order = magnitude(at, unit), np.argsort(np.ravel(stated.index.magnitude))
    points, values, u = np.ravel(stated.index.magnitude)[order], np.ravel(stated.value.magnitude)[order], u[order]
    slack = _RANGE_SLACK * (np.ptp(points) or abs(points[0]))
    if np.any(np.diff(points) == 0):
        raise InputError("the certificate has several results for one point", hint="give the value and U by hand")
    for outside in np.ravel(wanted)[np.ravel((wanted < points[0] - slack) | (wanted > points[-1] + slack))]:
        span = f"{points[0]:g} to {points[-1]:g} {unit.symbol}"
        raise InputError(f"{outside:g} is outside the calibrated range, {span}", hint="use a standard that covers it")
    above = np.minimum(np.searchsorted(points, wanted), len(points) - 1)
    below = np.maximum(np.searchsorted(points, wanted, side="right") - 1, 0)
    return np.interp(wanted, points, values), np.maximum(u[below], u[above])


def size_at(amount: Amount, about: Quantity) -> Quantity:
    """`amount.at(about)`, with a warning where its % could have been meant the other way."""
    if np.any(about.magnitude) and amount.could_be_relative(unit_of(about)):
        current().warnings.append(
            f"an amount in % or ppm beside a value in {unit_of(about)} is taken as absolute; "
            'write "1 % absolute" or "1 % of value" to say which'
        )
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
