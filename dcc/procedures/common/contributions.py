"""The key `budget`: what each of its entries adds to the uncertainty and to the reference, at each point."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, Self

import numpy as np
from pydantic import model_validator

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.meaning.amounts import Amount, Part
from dcc.meaning.shares import INDICATION, VALUE, is_ratio
from dcc.procedures.common.budgets import contributions_table
from dcc.results import Labels, Table, Value
from dcc.settings.base import blame
from dcc.settings.fields import PartOrColumn, TextField
from dcc.settings.points import Beside, in_rows, values_at
from dcc.settings.rows import FromColumn
from dcc.settings.uncertain import UncertainKeys
from dcc.text import Text, translate
from dcc.uncertainty.budget import combine
from dcc.uncertainty.coverage import Coverage, Uncertainty
from dcc.uncertainty.inputs import Distribution, Estimates
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, convert, quantity, unit_of

_APPLIES_AS = (
    'add applies_as = "error" to subtract it from the reference, "correction" to add it, '
    'or "none" if the readings already allow for it'
)
_SIGNS = {"error": -1, "correction": 1, "none": 0}
# A correction is hardly ever known better than to this share of itself, so a smaller share is one of the reference.
_KNOWN_TO = 0.01


class BudgetRow(UncertainKeys):
    name: TextField
    sensitivity: PartOrColumn | None = None
    applies_as: Literal["error", "correction", "none"] | None = None

    @property
    def has_value(self) -> bool:
        return isinstance(self.value, FromColumn) or (self.value is not None and bool(self.value.magnitude))

    @property
    def wants_absolute_errors(self) -> bool:
        return self.sensitivity is None

    @model_validator(mode="after")
    def _sign_is_clear(self) -> Self:
        from_file = self.certificate is not None and self.quantity != "basic_measurementError"
        if (self.has_value or from_file) and self.applies_as is None:
            raise InputError("it is not clear how this value bears on the reference", hint=_APPLIES_AS)
        return self


@dataclass(frozen=True)
class Component:
    """One source of uncertainty, and what it adds to the reference, at each point in the unit of the readings."""

    name: Text
    u: Array
    dof: float | Array = math.inf
    distribution: Distribution = "normal"
    correction: Array | float = 0.0
    # How one draw of each of its causes moves all points together, with the signs: a gain, and an offset.
    effects: Sequence[Array] = ()
    is_random: bool = False  # it is drawn anew at each point, as the rounding of a display is


@dataclass(frozen=True)
class _Sensitivity:
    numbers: Array | float
    part: Part  # its unit, and what it is a share of


def components(budget: Sequence[BudgetRow], reference: Beside) -> list[Component]:
    found = []
    for position, row in enumerate(budget):
        with blame("budget", position):
            found.append(_component(row, reference))
    return found


def combined(parts: Sequence[Component], size: int) -> tuple[Array, Array]:
    """u at each point, and its effective degrees of freedom."""
    return combine([np.zeros(size), *(part.u for part in parts)], [math.inf, *(part.dof for part in parts)])


def expanded(parts: Sequence[Component], coverage: Coverage, reference: Quantity, unit: Unit) -> Uncertainty:
    """U at each point, in `unit`."""
    own = unit_of(reference)
    u, dof = combined(parts, np.size(reference.magnitude))
    for point in np.flatnonzero(~(u > 0)):
        message = f"the uncertainty at {reference.magnitude[point]:g} {own.symbol}".strip() + " would be zero"
        raise InputError(message, hint="list the reference's uncertainty and the resolution in 'budget'", key="budget")
    with blame("unit"):
        standard = convert(quantity(u, own), unit, difference=True)
    rectangular = [part.u * own.scale / unit.scale for part in parts if part.distribution == "rectangular"]
    with blame("coverage"):
        return coverage.expand(standard, dof, rectangular)


def budget_table(parts: Sequence[Component], indices: Sequence[Value | Labels], own: Unit, unit: Unit) -> Table:
    """Of components in the unit `own`, stated in `unit`."""

    def stated(sizes: Array) -> Quantity:
        return convert(quantity(sizes, own), unit, difference=True)

    u, dof = combined(parts, len(parts[0].u))
    rows = [(part.name, stated(part.u), part.distribution) for part in parts]
    return contributions_table(indices, rows, stated(u), dof)


def _component(row: BudgetRow, reference: Beside) -> Component:
    sensitivity, shape = _sensitivity(row, reference), np.shape(reference.values.magnitude)

    def effect(size: Quantity) -> Array:
        with blame("sensitivity" if row.sensitivity is not None else row.form or "value"):
            return np.asarray(np.zeros(shape) + _effect(size, sensitivity, reference))

    if row.size is not None and _stands_beside_the_reference(row, sensitivity, reference):
        with blame("value"):
            value = None if row.value is None else values_at(row.value, reference.points)
        with blame(row.form or "value"):
            size, effects = _data_sheet(
                row.size, reference, effect(value) if value is not None and row.has_value else None
            )
        factor = sensitivity.numbers / row.divisor(reference.points)
        found = Component(
            row.name, np.abs(size * factor), row.freedom, row.shape, effects=[e * factor for e in effects]
        )
    else:
        estimates = _estimates(row, reference)
        value, signed = estimates.values, effect(estimates.u)
        found = Component(row.name, np.abs(signed), estimates.dof, estimates.distribution, effects=[signed])
    applies_as = row.bearing(row.applies_as, reference.values, reference.points) if row.certificate else row.applies_as
    if row.certificate and not row.applies_as:
        done = "error was subtracted from" if applies_as == "error" else "deviation was added to"
        warn(f"'{translate(row.name, 'en')}': the standard's {done} the reference; {_APPLIES_AS}")
    sign = _SIGNS[applies_as or "none"]
    correction = sign * effect(value) if sign and value is not None and np.any(value.magnitude) else 0.0
    return replace(found, correction=correction, is_random=row.form in ("resolution", "s", "readings"))


def _sensitivity(row: BudgetRow, reference: Beside) -> _Sensitivity:
    if isinstance(row.sensitivity, FromColumn):
        with blame("sensitivity"):
            column = in_rows(reference.points).readings(row.sensitivity.name)
        return _Sensitivity(column.numbers, Part(1.0, column.unit))
    part = row.sensitivity or Part(1.0, Unit())
    return _Sensitivity(part.number, replace(part, number=1.0))


def _stands_beside_the_reference(row: BudgetRow, sensitivity: _Sensitivity, reference: Beside) -> bool:
    """Otherwise it is another quantity, such as a temperature, which the sensitivity turns into an error."""
    if sensitivity.part.unit.factors or sensitivity.part.of:
        return False
    is_bare = row.amount is not None and not any(part.unit.factors or part.of for part in row.amount.parts)
    value_is_a_share = row.value is not None and not isinstance(row.value, FromColumn) and is_ratio(unit_of(row.value))
    return not (is_bare and value_is_a_share and not reference.unit.is_ratio)


def _estimates(row: BudgetRow, reference: Beside) -> Estimates:
    if row.certificate:
        return row.linked(reference.values, reference.points)
    return row.estimates(reference.points)


def _data_sheet(given: Amount | FromColumn, reference: Beside, value: Array | None) -> tuple[Array, list[Array]]:
    """The amount at each point, and its effects. `value` is the entry's own, if it has one."""
    signs = [np.ones(np.shape(reference.values.magnitude))]

    def is_gain(part: Part) -> bool:
        is_of_own_value = value is not None and part.of == VALUE
        follows_the_point = (part.of or VALUE) in (VALUE, INDICATION, "reference")
        return follows_the_point and not is_of_own_value and reference.is_relative(part)

    def size_of(part: Part, whole: Amount) -> Any:
        if value is not None and part.of == VALUE:
            return part.size * np.abs(value)
        if value is not None and whole.single and not part.of and part.size >= _KNOWN_TO and is_gain(part):
            hint = f'write "{whole.text} of value" or "{whole.text} of reference"'
            raise InputError("this could be a share of the entry's value or of the reference", hint=hint)
        if is_gain(part):
            signs.append(np.sign(reference.base_of(part, whole)))
        return reference.size_of(part, whole)

    size = reference.total([given], size_of)
    gain = reference.total([given], lambda part, whole: size_of(part, whole) if is_gain(part) else 0.0) * signs[-1]
    offset = reference.total([given], lambda part, whole: 0.0 if is_gain(part) else size_of(part, whole))
    keeps_its_sign = np.all(gain >= 0) or np.all(gain <= 0)
    if keeps_its_sign and np.allclose(np.abs(gain) + offset, size, rtol=1e-9, atol=0):
        return size, [size]
    # Across zero, a gain turns its sign and an offset does not. Together they are nowhere less than the amount.
    together = np.hypot(gain, offset)
    enlarged = np.max(np.divide(size, together, out=np.ones(np.shape(size)), where=together > 0))
    return size, [gain * enlarged, offset * enlarged]


def _effect(size: Quantity, sensitivity: _Sensitivity, reference: Beside) -> Any:
    """Sensitivity times size, in the unit of the readings. A ratio, such as α·Δt, is a share of the reference."""
    given, per = unit_of(size).difference, sensitivity.part
    numbers, product = size.magnitude * sensitivity.numbers, given * per.unit
    part = replace(per, unit=_left_after_cancelling(given, per.unit))
    if per.of and not product.is_ratio:
        raise InputError(f"times {given}, this is in {product}, and no share of the {per.of}", hint="check both units")
    has_units = bool(given.factors or per.unit.factors)
    if product.is_ratio and has_units and not part.unit.factors and not part.of:
        if not reference.unit.factors:
            warn('a sensitivity without a unit of its own is taken as relative; write it as in "20 ppm/K of value"')
        part = replace(part, of=VALUE)
    if product.is_ratio and reference.is_relative(part):
        return numbers * product.scale * reference.base_of(part, Amount((part,)))
    return reference.in_own_unit(numbers, product, part)


def _left_after_cancelling(given: Unit, per: Unit) -> Unit:
    """Of mK times %/K, the per cent. Otherwise the product."""
    kept = Unit(tuple(f for f in per.factors if not (f.exponent < 0 and given.same_kind(Unit((f,)) ** -1))))
    return kept if kept != per and kept.is_ratio else given * per
