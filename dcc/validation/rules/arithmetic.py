"""Arithmetic, within the digits written."""

from __future__ import annotations

import operator
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import repeat
from typing import NamedTuple

from dcc.certificate.reading.data import Condition, Quantity, Statement
from dcc.certificate.reading.model.entries import Numbers
from dcc.certificate.reading.nodes import Node
from dcc.certificate.reading.numbers import Part
from dcc.certificate.reading.values import Numeric
from dcc.meaning.roles import Role, stem_of
from dcc.units import Grade
from dcc.validation.context import RuleContext, marked, may_be_difference, stems, title
from dcc.validation.digits import NOISE, WrittenNumbers, clash, comparable
from dcc.validation.limits import rounding
from dcc.validation.registry import REGISTERED, Problem, declare, rule
from dcc.validation.rows import aligned, each, entry, in_row, rows_where
from dcc.validation.rules.units import kind_of

_PARTS: dict[Part, str] = {
    "value": "", "imaginary": "the imaginary part of ", "phase": "the phase of ", "low": "the interval of ",
    "high": "the interval of ", "expanded": "the uncertainty of ", "standard": "the uncertainty of ",
}  # fmt: skip
_END = re.compile(r"(.*?)(min|max|minimum|maximum|lower|upper)")
_ROUNDED_FACTOR = 5e-6  # tables give the inch of mercury, the pound-force and their like to six digits

_RELATIVE_ALONE = declare(
    __name__,
    "relative-uncertainty-form",
    "warning",
    "A relative uncertainty stands without the absolute one, or only one of it and its value is a list.",
)


def unit_problem(column: WrittenNumbers, message: str, hint: str) -> Problem:
    return Problem(column.series.field("unit").element(), message, hint, REGISTERED["unit-mismatch"])


def _upwards(uncertainties: WrittenNumbers) -> Numbers:
    """An uncertainty may be rounded up by a whole unit of its last digit, though not to twice its size."""

    def slack(size: float, half: float, written: float) -> float:
        by_digits = 2 * half if abs(size) > 3 * half else half
        # The zeros of 1600 need not be digits, but its first two are.
        return by_digits + size / 10 if written >= 100 and written % 10 == 0 else by_digits

    return each(slack, uncertainties.si(difference=True), uncertainties.half, uncertainties.values)


def _differing(
    context: RuleContext, first: WrittenNumbers, second: WrittenNumbers, *, difference: bool, sizes: bool = False
) -> list[int]:
    a, b = first.si(difference=difference), second.si(difference=difference)
    if not rows_where(lambda a, b: abs(a - b) > NOISE * abs(a), a, b):
        return []
    loose = _ROUNDED_FACTOR if min(first.unit.grade, second.unit.grade) <= Grade.BRONZE else NOISE
    slacks = (_upwards(column) if sizes else rounding(context, column) for column in (first, second))
    return rows_where(lambda a, b, da, db: abs(a - b) > da + db + loose * abs(a), a, b, *slacks)


def _readings(context: RuleContext, quantity: Numeric) -> tuple[bool, ...]:
    """Whether 1 °C is to be read as 274.15 K, as 1 K, or may be either."""
    known = context.role(quantity)
    if known.is_difference:
        return (True,)
    level = known or kind_of(context, quantity) or any("range" in word for word in stems(quantity.element))
    return (False,) if level and not may_be_difference(quantity) else (False, True)


@rule("hybrid-values", "error")
def hybrid_values(context: RuleContext) -> Iterator[Problem]:
    """The members of a hybrid, which give one value in several units, disagree by more than their rounding."""
    for quantity in context.hybrids:
        for member in quantity.members[1:]:
            for first, second in zip(quantity.members[0], member, strict=False):
                for part in first.fields:
                    if part in _PARTS and (a := context.written(first, part)) and (b := context.written(second, part)):
                        yield from _member(context, quantity, part, a, b)


def _member(
    context: RuleContext, quantity: Numeric, part: Part, a: WrittenNumbers, b: WrittenNumbers
) -> Iterator[Problem]:
    if not comparable(a, b) or (part == "expanded" and a.series.field("k").floats != b.series.field("k").floats):
        return
    level = part in ("value", "low", "high")
    rows, difference = (
        _differing(context, a, b, difference=not level, sizes=part in ("expanded", "standard")),
        not level,
    )
    if level and a.offset != b.offset and (rows or marked(quantity).is_difference):
        tried = [(_differing(context, a, b, difference=each), each) for each in _readings(context, quantity)]
        rows, difference = min(tried, key=lambda attempt: len(attempt[0]))
    if rows:
        row = rows[0]
        expected = b.like(entry(a.si(difference=difference), row), row, difference=difference)
        message = f"{_PARTS[part]}{title(quantity)}{in_row(rows, a.size)} is both {a.text(row)} and {b.text(row)}"
        yield Problem(b.at(row), message, f"{a.text(row)} is {expected}; correct the member that is wrong", rows=rows)


@rule("relative-uncertainty", "error")
def relative_uncertainty(context: RuleContext) -> Iterator[Problem]:
    """A relative uncertainty is not the absolute one divided by the value, or is not a plain number above zero.

    That of an error may be relative to the reference value or the measured value."""
    for quantity in context.quantities:
        relative = quantity.relative_uncertainty and context.written(quantity.relative_uncertainty)
        if not relative:
            continue
        sizes = context.members(quantity, "expanded") or context.members(quantity, "standard")
        if any(relative.unit.dimension):
            message = f"the relative uncertainty is in {relative.unit}"
            yield Problem(relative.series.field("unit").element(), message, "give it in \\one")
        elif rows := rows_where(lambda r: r < 0, relative.values):
            message = f"the relative uncertainty{in_row(rows, relative.size)} is {relative.text(rows[0])}"
            yield Problem(relative.at(rows[0]), message, "divide by the value without its sign")
        elif not any(series.uncertain or series.regions for series in quantity.series):
            message = f"{title(quantity)} has a relative uncertainty, but no absolute one"
            yield Problem(relative.at(), message, "state the expanded uncertainty too", _RELATIVE_ALONE)
        elif sizes and aligned(relative.size, quantity.size):
            yield from _relative(context, quantity, relative, sizes[0])
        if quantity.series and quantity.series[0].scalar != relative.series.scalar:
            message = f"of {title(quantity)} and its relative uncertainty, one is a list and the other is not"
            yield Problem(relative.at(), message, "give both in the same form", _RELATIVE_ALONE)


def _relative(
    context: RuleContext, quantity: Quantity, relative: WrittenNumbers, size: WrittenNumbers
) -> Iterator[Problem]:
    others = [each for each in context.beside(quantity) if context.role(each)] if quantity.is_difference else []
    bases = [c for q in (quantity, *others) for c in context.members(q) if comparable(c, size)]
    tried = [
        rows_where(
            lambda r, x, u, dr, dx, du: abs(r * abs(x) - u) > dr * abs(x) + du + r * dx,
            relative.si(), base.si(difference=bare), size.si(difference=True),
            _upwards(relative), base.half, _upwards(size),
        )
        for base in bases
        if aligned(base.size, relative.size)
        for bare in (True, False)
    ]  # fmt: skip
    if tried and all(tried):
        rows, row = tried[0], tried[0][0]
        message = f"the relative uncertainty{in_row(rows, quantity.size)} is {relative.text(row)}"
        message += f", but the uncertainty is {size.text(row)} of {bases[0].text(row)}"
        value = abs(entry(bases[0].si(difference=True), row))
        ratio = entry(size.si(difference=True), row) / value / relative.unit.scale if value else None
        yield Problem(
            relative.at(row), message, "zero has no relative uncertainty" if ratio is None else f"that is {ratio:.2g}"
        )


@lru_cache(maxsize=1024)
def _ends(ref_types: str) -> list[tuple[str, bool]]:
    """The ranges that these refTypes are one end of, and whether it is the upper."""
    matches = (_END.fullmatch(stem_of(ref_type).lower()) for ref_type in ref_types.split())
    return [(match[1], match[2] in ("max", "maximum", "upper")) for match in matches if match]


def _ranges(quantities: list[Quantity]) -> Iterator[tuple[str, Quantity, Quantity]]:
    """The pairs of a lower and an upper end."""
    ends: dict[tuple[str, bool], list[Quantity]] = {}
    for quantity in quantities if len(quantities) > 1 else ():
        for end in _ends(quantity.element.get("refType", "")):
            ends.setdefault(end, []).append(quantity)
    for (stem, upper), lows in ends.items():
        highs = ends.get((stem, True), [])
        if not upper and len(lows) == len(highs):
            yield from zip(repeat(stem), lows, highs, strict=False)


@rule("range-order", "error")
def range_order(context: RuleContext) -> Iterator[Problem]:
    """A minimum is above its maximum, or a lower limit above the upper."""
    with_ends = {element.getparent() for element, text in context.attributes("refType").items() if _ends(text)}
    for quantities in context.groups.values():
        for _, lower, upper in _ranges(quantities) if quantities[0].element.getparent() in with_ends else ():
            low, high = context.first(lower), context.first(upper)
            if not low or not high:
                continue
            if low.uniform and high.uniform and clash(low.unit, high.unit):
                message = f"{title(lower)} is in {low.unit}, but {title(upper)} is in {high.unit}"
                yield unit_problem(high, message, "give both ends in units of one kind")._replace(
                    involves=[lower.element]
                )
            elif comparable(low, high) and (rows := _reversed(low, high, lower)):
                row, size = rows[0], max(low.size, high.size)
                message = (
                    f"{title(lower)}{in_row(rows, size)} is {low.text(row)}, above {title(upper)}, {high.text(row)}"
                )
                yield Problem(
                    low.at(row), message, "swap them, or check their signs", rows=rows, involves=[upper.element]
                )


def _reversed(low: WrittenNumbers, high: WrittenNumbers, quantity: Quantity) -> list[int]:
    if low.scale == high.scale and low.offset == high.offset:  # rounding keeps the order of two numbers
        return rows_where(operator.gt, low.values, high.values)
    difference = low.offset != high.offset and quantity.is_difference
    a, b = low.si(difference=difference), high.si(difference=difference)
    return rows_where(lambda a, b, da, db: a - b > da + db, a, b, low.half, high.half)


class _Validity(NamedTuple):
    owner: Node | None  # what it is declared for: the certificate, a measurement, a table or a quantity
    low: WrittenNumbers
    high: WrittenNumbers
    lowest: Numbers  # the ends with their margins, in coherent SI units
    highest: Numbers

    def surely_holds(self, points: WrittenNumbers) -> bool:
        levels = points.si()
        is_alike = points.uniform and points.unit.kind == self.low.unit.kind
        return is_alike and max(self.lowest) <= min(levels) and max(levels) <= min(self.highest)


@rule("validity-range", "warning")
def validity_range(context: RuleContext) -> Iterator[Problem]:
    """A point of the results lies outside the range for which the certificate declares itself valid."""
    declared = list(_validity_ranges(context)) if context.mentions("validityrange") else []
    general = [each for each in declared if each.owner is context.certificate]
    kinds = {each.low.unit.kind for each in declared}
    for holder, quantities in context.groups.items() if declared else ():
        if holder not in context.results:
            continue
        points = next((each for each in quantities if marked(each) is Role.REFERENCE), None)
        if points is None and any((first := context.first(each)) and first.unit.kind in kinds for each in quantities):
            points = next(iter(context.with_role(quantities, Role.REFERENCE, Role.NOMINAL, Role.INDICATION)), None)
        if points and (values := context.first(points)) and not any(each.surely_holds(values) for each in general):
            yield from _beyond_validity(points, values, declared)


def _beyond_validity(points: Quantity, values: WrittenNumbers, declared: list[_Validity]) -> Iterator[Problem]:
    above = {points, *points.ancestors()}
    fitting = [each for each in declared if each.owner in above and comparable(values, each.low)]
    outside = [set(rows_where(_is_outside, values.si(), each.lowest, each.highest)) for each in fitting]
    if outside and (rows := sorted(set.intersection(*outside))) and not may_be_difference(points):
        row, low, high = rows[0], fitting[0].low, fitting[0].high
        message = f"{title(points)}{in_row(rows, values.size)} is {values.text(row)}"
        message += f", outside the validity range of {low.text(row)} to {high.text(row)}"
        hint = "check the range, or say that this point is for information only"
        yield Problem(values.at(row), message, hint, rows=rows)


def _is_outside(point: float, lowest: float, highest: float) -> bool:
    return point < lowest or point > highest


def _validity_ranges(context: RuleContext) -> Iterator[_Validity]:
    for holder, quantities in context.groups.items():
        if holder in context.results or type(holder) is Condition:
            continue
        statement = holder if isinstance(holder, Statement) else holder.parent
        for stem, lower, upper in _ranges(quantities):
            if stem == "validityrange" or (not stem and "validityrange" in stems(holder.element)):
                low, high = context.first(lower), context.first(upper)
                if statement and low and high and comparable(low, high):
                    yield from _with_margins(statement.parent, low, high)


def _with_margins(owner: Node | None, low: WrittenNumbers, high: WrittenNumbers) -> Iterator[_Validity]:
    """A range names the nominal points, which the real ones miss a little: by up to a hundredth of its span."""
    margins = each(lambda lower, upper: (upper - lower) / 100, low.si(), high.si())
    if min(margins) >= 0:
        lowest = each(lambda end, half, margin: end - half - margin, low.si(), low.half, margins)
        highest = each(lambda end, half, margin: end + half + margin, high.si(), high.half, margins)
        yield _Validity(owner, low, high, lowest, highest)
