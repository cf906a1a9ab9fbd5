"""The `conformity` and `cmc` keys of a measurement."""

from __future__ import annotations

from dataclasses import replace
from typing import Annotated, Self

import numpy as np
from pydantic import BeforeValidator, model_validator

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.meaning.amounts import Amount
from dcc.settings.base import Settings, blame
from dcc.settings.fields import AmountOrColumn, FromColumnKeys, SignedAmountOrColumn, TextField, listed
from dcc.settings.points import Beside, Points
from dcc.settings.rows import FromColumn
from dcc.uncertainty.conformity import Conformity, Rule, decide
from dcc.uncertainty.coverage import Uncertainty
from dcc.uncertainty.rounding import round_uncertainty, round_up
from dcc.units import Unit
from dcc.units.quantities import Quantity, magnitude, quantity, unit_of

# One for all points, a list with one per point, or a column.
_LISTED = BeforeValidator(listed, json_schema_input_type=str | float | list[str | float] | FromColumnKeys)
Sizes = Annotated[list[AmountOrColumn], _LISTED]
Limits = Annotated[list[SignedAmountOrColumn], _LISTED]

# A limit nearer to zero than this share of the nominal value looks like a deviation from it.
_LIKE_A_DEVIATION = 0.2
_DEVIATIONS = "add deviations = true if the limits count from the nominal value, or deviations = false if they do not"


class ConformityKeys(Settings):
    rule: Rule
    tolerance: Sizes | None = None
    lower: Limits | None = None
    upper: Limits | None = None
    deviations: bool | None = None  # whether `lower` and `upper` count from the nominal value
    guard_band: Sizes | None = None
    specification: TextField | None = None

    @model_validator(mode="after")
    def _has_limits(self) -> Self:
        if bool(self.tolerance) == bool(self.lower or self.upper):
            raise InputError("the limits are not clear", hint="give either 'tolerance', or 'lower' and/or 'upper'")
        if self.guard_band and self.rule == "simple":
            raise InputError("simple acceptance has no guard band", hint="choose another rule", key="guard_band")
        return self

    @property
    def columns(self) -> list[str]:
        """The names of the columns that its keys take."""
        given = [*(self.tolerance or ()), *(self.lower or ()), *(self.upper or ()), *(self.guard_band or ())]
        return [entry.name for entry in given if isinstance(entry, FromColumn)]

    def judge_error(self, error: Quantity, uncertainty: Uncertainty | None, *, at: Quantity | Beside) -> Conformity:
        """Judge errors, which are differences. A relative limit is a share of `at`."""
        beside = at if isinstance(at, Beside) else Beside(at)
        lower, upper = self._size("lower", beside), self._size("upper", beside)
        if (tolerance := self._size("tolerance", beside)) is not None:
            lower, upper = quantity(-tolerance.magnitude, unit_of(tolerance)), tolerance
        verdicts = self._decide(error, uncertainty, lower, upper, beside)
        amounts = beside.each(self.tolerance) if self.tolerance else []
        return replace(verdicts, limits_computed=any(amount.is_relative(beside.unit) for amount in amounts))

    def judge_value(
        self,
        value: Quantity,
        uncertainty: Uncertainty | None,
        *,
        nominal: Quantity | None = None,
        points: Points | None = None,
    ) -> Conformity:
        """Judge values against `lower` and `upper`, or against a tolerance about `nominal`, by default zero."""
        unit, zeros = unit_of(value), np.zeros(np.shape(value.magnitude))
        centre = quantity(zeros if nominal is None else zeros + magnitude(nominal, unit), unit)
        beside = Beside(value, points)
        if self.tolerance or self.deviations:
            lower, upper = self._about(Beside(centre, points, has_value=nominal is not None))
        else:
            lower, upper = self._level("lower", beside), self._level("upper", beside)
            if nominal is not None and self.deviations is None:
                _question_deviations(lower, upper, centre)
        return self._decide(value, uncertainty, lower, upper, beside)

    def _about(self, nominal: Beside) -> tuple[Quantity | None, Quantity | None]:
        """The limits, from deviations about the nominal values."""
        if not nominal.has_value:
            if self.deviations and not self.tolerance:
                raise InputError("deviations need a nominal value", hint="add 'nominal'", key="deviations")
            typed = [amount for amount in self.tolerance or () if isinstance(amount, Amount)]
            if any(part.beside(nominal.unit).relative and not part.of for amount in typed for part in amount.parts):
                raise InputError("a relative tolerance needs a nominal value", hint="add 'nominal'", key="tolerance")
        below, above = self._size("lower", nominal), self._size("upper", nominal)
        if (tolerance := self._size("tolerance", nominal)) is not None:
            below, above = quantity(-tolerance.magnitude, unit_of(tolerance)), tolerance

        def limit(deviation: Quantity | None) -> Quantity | None:
            return None if deviation is None else quantity(nominal.values.magnitude + deviation.magnitude, nominal.unit)

        return limit(below), limit(above)

    def _size(self, key: str, beside: Beside) -> Quantity | None:
        if not (given := getattr(self, key)):
            return None
        with blame(key):
            return beside.size(*given, signed=key in ("lower", "upper"))

    def _level(self, key: str, beside: Beside) -> Quantity | None:
        """A limit on the value itself, so that one in °C is a temperature."""
        if not (given := getattr(self, key)):
            return None
        with blame(key):
            amounts = beside.each(given)
            if any(part.of for amount in amounts for part in amount.parts):  # such as "0.3 % of setting"
                return quantity(beside.size(*given, signed=True).magnitude, beside.unit)
            levels = [_one_level(amount, beside.unit) for amount in amounts]
        return quantity(levels if len(levels) > 1 else levels[0], beside.unit)

    def _decide(
        self,
        value: Quantity,
        uncertainty: Uncertainty | None,
        lower: Quantity | None,
        upper: Quantity | None,
        at: Beside,
    ) -> Conformity:
        unit, band = unit_of(value), self._size("guard_band", at)
        if uncertainty is None:
            if self.rule != "simple":
                hint = 'use rule = "simple", or give the result its uncertainty'
                raise InputError("a result without an uncertainty has no guard band", hint=hint, key="rule")
            expanded = None
        elif uncertainty.interval:  # it need not be symmetric: guard by its longer side
            sides = [np.abs(magnitude(end, unit) - value.magnitude) for end in uncertainty.interval]
            expanded = quantity(np.maximum(*sides), unit.difference)
        else:
            expanded = uncertainty.expanded
        return decide(
            value, expanded, lower=lower, upper=upper, rule=self.rule, guard_band=band, specification=self.specification
        )


def _one_level(amount: Amount, unit: Unit) -> float:
    if (part := amount.single) is None:
        raise InputError("this is not one limit, or one per point", hint='write each as in "9.98 mm"')
    if bool(part.unit.offset) != bool(unit.offset):  # a limit in °C on a result in K
        raise InputError("this could be a temperature or a difference", hint=f"give the limit in {unit}")
    if part.unit.same_kind(unit) and unit.factors and part.beside(unit).relative:  # 2 % beside µmol/mol
        hint = f'give the limit in {unit}, or write "{amount.text} absolute"; for a share of the nominal value, add '
        raise InputError("this could be a share or the limit itself", hint=f"{hint}deviations = true")
    return float(magnitude(quantity(part.number, part.unit), unit))


def _question_deviations(lower: Quantity | None, upper: Quantity | None, nominal: Quantity) -> None:
    """A drawing's "10 mm, lower −0.01 mm" would let 9.5 mm pass, if it were taken as it stands."""
    centre = nominal.magnitude
    ends = {key: end.magnitude for key, end in (("lower", lower), ("upper", upper)) if end is not None}
    small = [key for key, end in ends.items() if np.all(np.abs(end) <= _LIKE_A_DEVIATION * np.max(np.abs(centre)))]
    past_zero = [key for key in small if np.any(ends[key] * centre < 0)]
    outside = np.any(centre < ends.get("lower", -np.inf)) or np.any(centre > ends.get("upper", np.inf))
    all_small = len(small) == len(ends)
    if not np.any(centre) or not (all_small or past_zero):
        return
    message = "these limits look like deviations from the nominal value, but limits are values of the result itself"
    if all_small and (outside or past_zero):
        raise InputError(message, hint=_DEVIATIONS, key=small[0])
    warn(f"{message}; {_DEVIATIONS}")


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
