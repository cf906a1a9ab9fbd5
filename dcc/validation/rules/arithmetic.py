"""Arithmetic, within the digits written."""

from __future__ import annotations

import operator
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import repeat

from dcc.certificate.reading.data import Condition, Quantity, Statement
from dcc.certificate.reading.numbers import Part
from dcc.certificate.reading.values import Numeric
from dcc.units import Grade
from dcc.validation.columns import (
    NOISE,
    Vector,
    WrittenNumbers,
    aligned,
    clash,
    comparable,
    each,
    entry,
    in_row,
    rows_where,
)
from dcc.validation.context import Group, RuleContext, may_be_difference, role, title, words
from dcc.validation.registry import REGISTERED, Problem, declare, rule
from dcc.validation.rules.units import kind_of

_PARTS: dict[Part, str] = {
    "value": "", "imaginary": "the imaginary part of ", "phase": "the phase of ", "low": "the interval of ",
    "high": "the interval of ", "expanded": "the uncertainty of ", "standard": "the uncertainty of ",
}  # fmt: skip
_END = re.compile(r"(.*?)(min|max|minimum|maximum|lower|upper)")
_ROUNDED_FACTOR = 5e-6  # tables give the inch of mercury, the pound-force and their like to six digits
_OFFSET_ROUNDING = 273.15 * NOISE

_RELATIVE_ALONE = declare(
    __name__,
    "relative-uncertainty-form",
    "warning",
    "A relative uncertainty stands without the absolute one, or only one of it and its value is a list.",
)


def unit_problem(column: WrittenNumbers, message: str, hint: str) -> Problem:
    return Problem(column.series.field("unit").element(), message, hint, REGISTERED["unit-mismatch"])


def rounding(context: RuleContext, column: WrittenNumbers, uncertain: WrittenNumbers | None = None) -> Vector:
    """`WrittenNumbers.half`, but beside an uncertainty of 120 the zero of 1230 need not be a digit."""
    series = (uncertain or column).series
    if "expanded" not in series.fields and "standard" not in series.fields:
        return column.half
    size = context.column(series, "expanded") or context.column(series, "standard")
    if size is None or not aligned(size.size, column.size) or not rows_where(lambda u: u >= 100, size.values):
        return column.half
    return each(
        lambda half, x, u, scale: half + (u >= 100) * (x % 10 == 0) * u * scale / 20,
        column.half, column.values, size.values, size.scale,
    )  # fmt: skip


def _coarsest(context: RuleContext, column: WrittenNumbers, uncertain: WrittenNumbers) -> Vector:
    """`rounding`, but a member of a hybrid has no more digits than its twin: 293.25 K may be 20.1 °C."""
    half, owner = rounding(context, column, uncertain), column.series.parent
    for twin in context.numerics.get(owner, ()) if isinstance(owner, Numeric) and len(owner.members) > 1 else ():
        if twin.offset != column.offset and twin.size == column.size:
            half = each(lambda a, b: a + (b > a) * (b - a), half, twin.half)
    return half


def _upwards(column: WrittenNumbers) -> Vector:
    """An uncertainty may be rounded up by a whole unit of its last digit, though not to twice its size."""
    # The zeros of 1600 need not be digits, but its first two are.
    return each(
        lambda u, du, x: du + du * (abs(u) > 3 * du) + (x >= 100) * (x % 10 == 0) * u / 10,
        column.si(difference=True), column.half, column.values,
    )  # fmt: skip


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
    known = role(quantity)
    if known in ("error", "correction"):
        return (True,)
    level = known or kind_of(context, quantity) or any("range" in word for word in words(quantity.element))
    return (False,) if level and not may_be_difference(quantity) else (False, True)


@rule("hybrid-values", "error")
def hybrid_values(context: RuleContext) -> Iterator[Problem]:
    """The members of a hybrid, which give one value in several units, disagree by more than their rounding."""
    for quantity in context.numerics:
        for member in quantity.members[1:]:
            for first, second in zip(quantity.members[0], member, strict=False):
                for part in first.fields:
                    if part in _PARTS and (a := context.column(first, part)) and (b := context.column(second, part)):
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
    if level and a.offset != b.offset and (rows or role(quantity) in ("error", "correction")):
        tried = [(_differing(context, a, b, difference=each), each) for each in _readings(context, quantity)]
        rows, difference = min(tried, key=lambda attempt: len(attempt[0]))
    if rows:
        row = rows[0]
        expected = b.like(entry(a.si(difference=difference), row), row, difference=difference)
        message = f"{_PARTS[part]}{title(quantity)}{in_row(rows, a.size)} is both {a.text(row)} and {b.text(row)}"
        yield Problem(b.at(row), message, f"{a.text(row)} is {expected}; correct the member that is wrong", rows=rows)


def _pairs(group: Group, kind: str) -> list[tuple[Quantity, Quantity]]:
    """What an error may be the difference of, the likeliest first. A material measure indicates its nominal value."""
    if any(len(group.roles.get(known, ())) > 1 for known in ("measured", "reference", "nominal")):
        return []
    order = [("measured", "reference"), ("measured", "nominal"), ("reference", "nominal"), ("nominal", "reference")]
    if "reference" not in group.roles:
        order.append(("nominal", "measured"))
    elif "measured" in group.roles:
        order = order[:2]
    found = [(group.roles[a][0], group.roles[b][0]) for a, b in order if a in group.roles and b in group.roles]
    return found if kind == "error" else [(b, a) for a, b in found]


def _gaps(
    context: RuleContext, error: WrittenNumbers, first: WrittenNumbers, second: WrittenNumbers
) -> tuple[list[int], Vector] | None:
    """The rows in which `error` is not `first` − `second`, and that difference. None if the units do not allow it."""
    if not comparable(first, second) or not aligned(error.size, first.size, second.size):
        return None
    expected, stated = each(lambda a, b: a - b, first.si(), second.si()), error.si(difference=True)
    if comparable(error, first):
        if not rows_where(lambda e, d, a: abs(e - d) > NOISE * abs(a), stated, expected, first.si()):
            return [], expected
        halves = (_coarsest(context, column, error) for column in (error, first, second))
        test = lambda e, d, de, da, db: abs(e - d) > de + da + db + _OFFSET_ROUNDING * any(first.offset)  # noqa: E731
        return rows_where(test, stated, expected, *halves), expected
    return None


def _is_relative(error: WrittenNumbers, first: WrittenNumbers, second: WrittenNumbers) -> bool:
    """Whether a plain number is the difference as a share of either value."""
    gap = each(lambda a, b: a - b, first.si(), second.si())
    return any(
        not rows_where(
            lambda e, d, x, de, da, db: abs(e * x - d) > de * abs(x) + (da + db) * (1 + abs(e)),
            error.si(), gap, base, error.half, first.half, second.half,
        )
        for base in (second.si(), second.si(difference=True), first.si())
    )  # fmt: skip


@rule("error-arithmetic", "error")
def error_arithmetic(context: RuleContext) -> Iterator[Problem]:
    """An error is not the measured value minus the reference value, or a correction is not the opposite.

    The columns are known by their refTypes, or else by their usual names. Where there is no reference value, the
    nominal value takes its place, with either sign."""
    for group in context.groups.values():
        for kind in ("error", "correction") if len(group.roles) > 2 else ():
            found = [_error(context, error, _pairs(group, kind)) for error in group.roles.get(kind, ())]
            if found and all(found):  # of several errors, the others may be those of something else
                yield from filter(None, found[:1])


def _error(context: RuleContext, quantity: Quantity, pairs: list[tuple[Quantity, Quantity]]) -> Problem | None:
    error, problem = context.first(quantity), None
    for minuend, subtrahend in pairs:
        first, second = context.first(minuend), context.first(subtrahend)
        if not (error and first and second) or not aligned(error.size, first.size, second.size):
            return problem
        if error.size < max(first.size, second.size):
            return problem  # one error for many rows is their largest, or their mean
        gaps = _gaps(context, error, first, second)
        if gaps and not gaps[0]:
            return None
        if not any(error.unit.dimension) and comparable(first, second) and _is_relative(error, first, second):
            return None
        if problem is None and gaps is None:
            problem = _error_units(quantity, error, (minuend, first), (subtrahend, second))
            if problem is None:
                return None
        elif problem is None and gaps:
            rows, row = gaps[0], gaps[0][0]
            expected = error.like(entry(gaps[1], row), row, difference=True)
            message = f"{title(quantity)}{in_row(rows, error.size)} is {error.text(row)}"
            opposite = (swapped := _gaps(context, error, second, first)) and not swapped[0]
            hint = f"it must be {title(minuend)} minus {title(subtrahend)}" + "; the sign is reversed" * bool(opposite)
            problem = Problem(
                error.at(row),
                f"{message}, but {first.text(row)} − {second.text(row)} = {expected}",
                hint,
                rows=rows,
                involves=[minuend.element, subtrahend.element],
            )
    return problem


def _error_units(
    quantity: Quantity, error: WrittenNumbers, *operands: tuple[Quantity, WrittenNumbers]
) -> Problem | None:
    (minuend, first), (subtrahend, second) = operands
    hint = "an error and the values that it compares are of one kind"
    if not (error.uniform and first.uniform and second.uniform):
        return None
    if clash(error.unit, first.unit) and clash(error.unit, second.unit):
        share = any(factor.name in ("percent", "ppm") for factor in error.unit.factors)
        named = "relativ" in " ".join([*quantity.name.values(), *quantity.ref_types]).lower()
        if not any(error.unit.dimension) and (share or named or clash(first.unit, second.unit)):
            return None  # it may be a share of the span, which is not stated
        return unit_problem(
            error, f"{title(quantity)} is in {error.unit}, but {title(minuend)} is in {first.unit}", hint
        )
    # A transmitter gives mA for a reference in Pa. But if the bare numbers subtract, one unit is a slip.
    if clash(first.unit, second.unit) and not rows_where(
        lambda e, a, b, de, da, db: abs(e - (a - b)) > de + da + db,
        error.values, first.values, second.values,
        *(each(lambda half, scale: half / scale, c.half, c.scale) for c in (error, first, second)),
    ):  # fmt: skip
        odd, column = (minuend, first) if clash(error.unit, first.unit) else (subtrahend, second)
        return unit_problem(column, f"{title(odd)} is in {column.unit}, but {title(quantity)} is in {error.unit}", hint)
    return None


@rule("relative-uncertainty", "error")
def relative_uncertainty(context: RuleContext) -> Iterator[Problem]:
    """A relative uncertainty is not the absolute one divided by the value, or is not a plain number above zero.

    That of an error may be relative to the reference value or the measured value."""
    for quantity in context.quantities:
        relative = quantity.relative_uncertainty and context.column(quantity.relative_uncertainty)
        if not relative:
            continue
        sizes = context.columns(quantity, "expanded") or context.columns(quantity, "standard")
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
    group = context.group(quantity)
    others = [q for known in group.roles.values() for q in known] if group and quantity.is_difference else []
    bases = [c for q in (quantity, *others) for c in context.columns(q) if comparable(c, size)]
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
def _ends(ref_words: tuple[str, ...]) -> list[tuple[str, bool]]:
    """The ranges that these refTypes are one end of, and whether it is the upper."""
    return [(match[1], match[2] in ("max", "maximum", "upper")) for match in map(_END.fullmatch, ref_words) if match]


def _ranges(group: Group) -> Iterator[tuple[str, Quantity, Quantity]]:
    """The pairs of a lower and an upper end."""
    ends: dict[tuple[str, bool], list[Quantity]] = {}
    for quantity in group.quantities if len(group.quantities) > 1 else ():
        for end in _ends(words(quantity.element)):
            ends.setdefault(end, []).append(quantity)
    for (stem, upper), lows in ends.items():
        highs = ends.get((stem, True), [])
        if not upper and len(lows) == len(highs):
            yield from zip(repeat(stem), lows, highs, strict=False)


@rule("range-order", "error")
def range_order(context: RuleContext) -> Iterator[Problem]:
    """A minimum is above its maximum, or a lower limit above the upper."""
    for group in context.groups.values():
        for _, lower, upper in _ranges(group):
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


@rule("validity-range", "warning")
def validity_range(context: RuleContext) -> Iterator[Problem]:
    """A point of the results lies outside the range for which the certificate declares itself valid."""
    declared = [
        (group.holder, low, high)
        for group in (context.groups.values() if "validityrange" in context.ref_types.lower() else ())
        if group.holder not in context.results and type(group.holder) is not Condition
        for stem, lower, upper in _ranges(group)
        if stem == "validityrange" or (not stem and "validityrange" in words(group.holder.element))
        if (low := context.first(lower)) and (high := context.first(upper)) and comparable(low, high)
    ]
    for group in context.groups.values() if declared else ():
        points = group.roles.get("reference") or group.roles.get("nominal") or group.roles.get("measured")
        column = context.first(points[0]) if points and group.holder in context.results else None
        if not points or not column:
            continue
        above = {group.holder, *group.holder.ancestors()}
        fitting = [
            (low, high)
            for holder, low, high in declared
            if comparable(column, low) and (owner := holder if isinstance(holder, Statement) else holder.parent)
            if owner.parent in above or owner.parent is points[0]
        ]
        outside = [set(_outside(column, low, high)) for low, high in fitting]
        if outside and (rows := sorted(set.intersection(*outside))) and not may_be_difference(points[0]):
            row, (low, high) = rows[0], fitting[0]
            message = f"{title(points[0])}{in_row(rows, column.size)} is {column.text(row)}"
            message += f", outside the validity range of {low.text(row)} to {high.text(row)}"
            yield Problem(
                column.at(row), message, "check the range, or say that this point is for information only", rows=rows
            )


def _outside(column: WrittenNumbers, low: WrittenNumbers, high: WrittenNumbers) -> list[int]:
    """A range names the nominal points, which the real ones miss a little: by up to a hundredth of its span."""
    return rows_where(
        lambda x, a, b, da, db: (a <= b) & ((a - x > da + (b - a) / 100) | (x - b > db + (b - a) / 100)),
        column.si(), low.si(), high.si(), low.half, high.half,
    )  # fmt: skip
