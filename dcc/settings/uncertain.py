"""Uncertain inputs of a job, in each of their forms.

temperature: Annotated[Estimate, uncertain("°C")]
edge: UncertainLength
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Annotated, Any, Self

import numpy as np
from pydantic import Field, ValidatorFunctionWrapHandler, WrapValidator, model_validator

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.meaning.amounts import Amount
from dcc.meaning.shares import VALUE
from dcc.settings.base import blame
from dcc.settings.fields import AmountOrColumn, AnyQuantity, FactorOrColumn, FromColumnKeys, QuantityOrColumn, Through
from dcc.settings.linked import CHOOSING_KEYS, LinkedKeys
from dcc.settings.points import Beside, Points, in_rows, values_at
from dcc.settings.rows import FromColumn, taken_by_a_key
from dcc.uncertainty.inputs import DIVISORS, Distribution, Estimate, Estimates, repeatability, type_a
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
    "certificate": (("quantity",), CHOOSING_KEYS),
}


def _list_or_column(given: Any, as_list: ValidatorFunctionWrapHandler) -> Any:
    return FromColumn(FromColumnKeys.parse(given).column) if isinstance(given, dict) else as_list(given)


_List = Annotated[list[AnyQuantity], Field(min_length=2)]
_Readings = Annotated[_List, WrapValidator(_list_or_column, json_schema_input_type=list[str | float] | FromColumnKeys)]


class UncertainKeys(LinkedKeys):
    value: QuantityOrColumn | None = None
    u: AmountOrColumn | None = None
    U: AmountOrColumn | None = None
    k: FactorOrColumn | None = None
    half_width: AmountOrColumn | None = None
    distribution: Distribution | None = None
    resolution: AmountOrColumn | None = None
    s: AmountOrColumn | None = None
    n: Annotated[int, Field(strict=True, ge=1)] | None = None
    readings: _Readings | None = None  # or a FromColumn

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
        _check_companions(given)
        if "value" in given and self.form in ("readings", "certificate"):
            raise InputError(f"the value comes from '{self.form}'", hint="remove 'value'", key="value")
        if self.distribution == "normal":
            raise InputError("a normal distribution has no limits", hint="give 'u', or 'U' and 'k'", key="distribution")
        if self.n == 1 and self.dof is None:
            hint = "add 'dof', one less than the number of readings that s was found from"
            raise InputError("one reading has no standard deviation of its own", hint=hint, key="n")
        if self.empty:
            raise InputError("this input is empty", hint=f"give 'value' and one of: {', '.join(_FORMS)}")
        return self

    @property
    def size(self) -> Amount | FromColumn | None:
        """What the forms with an amount give."""
        return self.u or self.U or self.half_width or self.resolution or self.s

    @property
    def amount(self) -> Amount | None:
        """The same, if it is typed."""
        return self.size if isinstance(self.size, Amount) else None

    @property
    def columns(self) -> dict[str, str]:
        """The keys that name a column, with its name."""
        return {key: given.name for key, given in self if isinstance(given, FromColumn)}

    @property
    def shape(self) -> Distribution:
        return (self.distribution or "rectangular") if self.half_width or self.resolution else "normal"

    @property
    def freedom(self) -> float:
        """The degrees of freedom of a form with an amount."""
        return self.dof or (self.n - 1 if self.n else math.inf)

    def divisor(self, points: Points | None = None) -> float | Array:
        """What turns the amount into a standard uncertainty."""
        if self.resolution:
            return 2 * DIVISORS["rectangular"]
        if self.half_width:
            return DIVISORS[self.shape]
        if isinstance(self.k, FromColumn):
            with blame("k"):
                return coverage_factors(in_rows(points), self.k.name)
        return self.k or math.sqrt(self.n or 1)

    def spread(self, about: Quantity | Beside) -> Estimate:
        """The uncertainty at each value of `about`, for the forms that give it as an amount."""
        beside = about if isinstance(about, Beside) else Beside(about)
        with blame(self.form or "value"):
            size = beside.size(self.size or Amount(()))
        u = quantity(size.magnitude / self.divisor(beside.points), unit_of(size))
        return Estimate(beside.values, u, self.freedom, self.shape)

    def estimate(self, like: str | Unit | None = None, points: Points | None = None) -> Estimate:
        """The input by itself. A bare value is exact, and an absent one is zero.

        With `points`, its value and u may have an entry for each.
        """
        if self.readings:
            with blame("readings"):
                found = type_a(self.readings_together())
        elif self.certificate:
            found = self.from_certificate(None, points)
        else:
            found = self.spread(self._beside(like, points))
        if like is not None:
            magnitude(found.value, like)
        return replace(found, dof=self.dof) if self.dof else found

    def estimates(self, points: Points | None) -> Estimates:
        """The input at each point, or at the only one."""
        if self.certificate:
            return self.linked(None, points)
        if not isinstance(self.readings, FromColumn):
            return Estimates.of(self.estimate(points=points), 1 if points is None else len(points))
        with blame("readings"):
            found = _type_a_at(in_rows(points), self.readings.name)
        return replace(found, dof=np.full(len(found.dof), self.dof)) if self.dof else found

    def linked(self, references: Quantity | None, points: Points | None) -> Estimates:
        """The certificate's result at each point."""
        return Estimates.of(self.from_certificate(references, points), 1 if points is None else len(points))

    def readings_together(self) -> Quantity:
        if isinstance(self.readings, FromColumn):
            hint = "give the readings as a list; a column of them belongs to an input of a model with 'rows'"
            raise InputError("readings cannot come from a column here", hint=hint)
        readings = self.readings or []
        unit = unit_of(readings[0])
        return quantity([magnitude(reading, unit) for reading in readings], unit)

    def _beside(self, like: str | Unit | None, points: Points | None) -> Beside:
        """The value, if there is one that a relative uncertainty can be a share of."""
        shape = () if points is None else (len(points),)
        with blame("value"):
            value = None if self.value is None else values_at(self.value, points)
        if value is not None:
            if self.amount and not isinstance(self.value, FromColumn) and not value.magnitude:
                self._question_shares_of_zero(self.amount, unit_of(value))
            return Beside(quantity(np.broadcast_to(value.magnitude, shape), unit_of(value)), points)
        with blame(self.form or "value"):
            unit = self._own_unit(like, points)
        return Beside(quantity(np.zeros(shape), unit), points, has_value=False)

    def _question_shares_of_zero(self, amount: Amount, unit: Unit) -> None:
        shares = [part for part in amount.parts if part.beside(unit).relative and part.of in (None, VALUE)]
        if len(shares) == len(list(amount.parts)):
            hint = "give the value, or the uncertainty in its unit"
            raise InputError("a relative uncertainty of zero is nothing", hint=hint, key=self.form or ())
        if any(part.number for part in shares):
            warn(
                f"in '{amount.text}' the share is of a value of zero, so it adds nothing; "
                'if it is of another quantity, write "of NAME", or give its size'
            )

    def _own_unit(self, like: str | Unit | None, points: Points | None) -> Unit:
        """That of an input with no value: its absolute part's, or else that of what it is a share of."""
        amount = in_rows(points).amounts(self.size.name)[0] if isinstance(self.size, FromColumn) else self.size
        assert amount is not None
        if not all(part.beside(Unit()).relative for part in amount.parts):
            return amount.unit
        for part in amount.parts:
            if part.of and points is not None and (base := points.base(part.of)) is not None:
                return unit_of(base).difference
        return amount.unit if like is None or as_unit(like).same_kind(Unit()) else as_unit(like).difference


def _check_companions(given: set[str]) -> None:
    for form, (needed, allowed) in _FORMS.items():
        for key in (*needed, *allowed):
            if key in given and form not in given:
                raise InputError(f"'{key}' goes only with '{form}'", hint=f"add '{form}', or remove it", key=key)
            if key in needed and key not in given and form in given:
                raise InputError(f"'{form}' needs '{key}'", hint=f"add '{key}'", key=form)


def coverage_factors(points: Points, name: str) -> Array:
    factors: Array = magnitude(points.readings(name, plain=True).quantity, "")
    for point in np.flatnonzero(factors < 1):
        raise points.fault(int(point), name, InputError("this is not at least 1", hint="correct it"))
    return factors


def _type_a_at(points: Points, name: str) -> Estimates:
    with taken_by_a_key():
        readings = points.rows.readings(name)
    if np.all(points.counts == 1):
        hint = "give each point two rows or more, and name in 'points' only the columns that tell points apart"
        raise InputError(f"no point has repeats in the column '{name}'", hint=hint)
    u, dof = repeatability(points.scatter(readings.numbers), points.counts)
    means = quantity(points.mean(readings.numbers), readings.unit)
    return Estimates(means, quantity(u, readings.unit.difference), dof)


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
