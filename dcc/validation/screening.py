"""Which tables need a close look. Building the table model takes half as long as all the rest of a validation, and
most tables are marked and add up, which a glance shows."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from dcc.certificate.reading.data import Holder, Measurement, Quantity
from dcc.meaning.roles import Role
from dcc.validation.context import RuleContext, marked
from dcc.validation.digits import NOISE, WrittenNumbers
from dcc.validation.rows import each, rows_where

if TYPE_CHECKING:
    from dcc.certificate.reading.model.columns import Column
    from dcc.certificate.reading.model.tables import ResultTable


def _gap(error: float, indication: float, reference: float) -> float:
    """By how much more than the noise of binary arithmetic the error misses."""
    return abs(error - (indication - reference)) - NOISE * abs(reference)


def _adds_up(
    context: RuleContext, error: WrittenNumbers, indication: WrittenNumbers, reference: WrittenNumbers
) -> bool:
    """Whether the error is indication minus reference, within both the digits written and U."""
    is_one_kind = error.unit.kind == indication.unit.kind == reference.unit.kind
    if not is_one_kind or not error.size == indication.size == reference.size:
        return False
    gaps = list(map(_gap, error.si(difference=True), indication.si(), reference.si()))
    if max(gaps) <= 0:
        return True
    expanded = context.written(error.series, "expanded")
    if expanded is None:
        return False
    rounding = each(lambda *halves: math.fsum(halves), error.half, indication.half, reference.half)
    return not rows_where(lambda gap, half, U: not gap <= min(half, U), gaps, rounding, expanded.si(difference=True))


def _is_settled(context: RuleContext, quantities: Sequence[Quantity]) -> bool:
    """Whether these, which stand side by side, hold no arithmetic or only such as is marked and right."""
    numbers = {first: marked(quantity) for quantity in quantities if (first := context.first(quantity))}
    by_role = {role: first for first, role in numbers.items()}
    kinds = [first.unit.kind for first in numbers if first.uniform]
    if len(kinds) < len(numbers):
        return False
    if len(set(kinds)) == len(kinds):
        return len(numbers) < 2 or by_role.keys().isdisjoint((Role.ERROR, Role.CORRECTION))
    error, indication, reference = by_role.get(Role.ERROR), by_role.get(Role.INDICATION), by_role.get(Role.REFERENCE)
    if not (error and indication and reference):
        return False
    others = {first: role for first, role in numbers.items() if first not in (error, indication, reference)}
    return all(_has_no_part(*other, error) for other in others.items()) and _adds_up(
        context, error, indication, reference
    )


def _has_no_part(numbers: WrittenNumbers, role: Role, error: WrittenNumbers) -> bool:
    return role is Role.NOMINAL or (role is Role.NONE and numbers.unit.kind != error.unit.kind)


def doubtful_tables(context: RuleContext) -> Iterator[tuple[Sequence[Column], ResultTable | None]]:
    """The columns of each table that a glance does not settle. Errors in a condition or a statement have no table."""
    measurements: dict[Measurement | None, None] = {}
    for holder, quantities in context.groups.items():
        is_result = holder in context.results
        if not is_result and not any(marked(quantity).is_difference for quantity in quantities):
            continue
        if _is_settled(context, quantities) and not _is_compared_with_something_else(context, holder, quantities):
            continue
        if is_result or context.certificate.table_model.place_of(quantities[0]):
            measurements[holder.within(Measurement)] = None
        elif columns := _side_by_side(context, quantities):
            yield columns, None
    for measurement in filter(None, measurements):
        yield from ((table.columns, table) for table in context.certificate.table_model.of(measurement))


def _is_compared_with_something_else(context: RuleContext, holder: Holder, quantities: Sequence[Quantity]) -> bool:
    """The reference of a lone column may stand in the metaData."""
    if len(quantities) > 2 or holder not in context.results:
        return False
    beside = (quantity for owner in (holder, *quantities) for fact in owner.facts for quantity in fact.quantities)
    kinds = {first.unit.kind for quantity in beside if marked(quantity) and (first := context.first(quantity))}
    own = [first.unit.kind for q in quantities if marked(q) is not Role.REFERENCE and (first := context.first(q))]
    return not kinds.isdisjoint(own) and not any(marked(quantity) is Role.REFERENCE for quantity in quantities)


def _side_by_side(context: RuleContext, quantities: Sequence[Quantity]) -> Sequence[Column]:
    from dcc.certificate.reading.model.assigning import assigned
    from dcc.certificate.reading.model.columns import Column

    rows = max(quantity.size for quantity in quantities)
    readable = [quantity for quantity in quantities if quantity.size == rows and context.first(quantity)]
    return assigned([Column((quantity,), quantity.name, quantity.ref_types) for quantity in readable])
