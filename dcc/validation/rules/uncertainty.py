"""Uncertainty."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from dcc.certificate.reading.data import Holder, Measurement, Quantity, Result
from dcc.certificate.reading.model.entries import Numbers
from dcc.certificate.reading.numbers import Field, Part, Series, parse_number
from dcc.certificate.reading.values import Numeric
from dcc.meaning.roles import Role, named_role
from dcc.meaning.words import Term, terms_of
from dcc.validation.context import RuleContext, labels, marked, may_be_difference, title
from dcc.validation.digits import WrittenNumbers, half_steps, places
from dcc.validation.registry import Problem, Rule, declare, rule
from dcc.validation.rows import aligned, each, entry, in_row, rows_where

_SIZES: tuple[Part, ...] = ("expanded", "standard")
_DISTRIBUTIONS = {
    "student": r"student|\bt\b|^t[-_]", "normal": r"^normal|gau(ss|ß)", "rectangular": r"rect|uniform|recht|gleich",
    "triangular": r"triang|dreieck", "arcsine": r"arcsin|u.?shape|u.?förmig",
}  # fmt: skip
_LEVELS = (Role.REFERENCE, Role.NOMINAL, Role.INDICATION)
_FAR = 10  # times the value
_K_SLACK = 0.05  # k = 2 stands for 1.96
_STATE_IT = "ISO/IEC 17025, 7.8.4.1 asks for it, in the D-SI element of the result"

_PARTIAL = declare(
    __name__,
    "uncertainty-incomplete",
    "warning",
    "A measurement, or a measured value with its error, has no uncertainty in D-SI, though the certificate has some.",
)
_UNUSUAL = declare(
    __name__,
    "coverage-factor-unusual",
    "warning",
    """k does not fit the coverage probability for the distribution named or implied, though it might for another.

    Most often k is Student's, and the certificate calls the distribution normal.""",
)
_ZERO = declare(
    __name__,
    "uncertainty-zero",
    "warning",
    "An instrument's error or indication has an uncertainty of zero, in a row that is no datum.",
)
_WIDTH = declare(
    __name__,
    "interval-width",
    "warning",
    "A coverage interval has no width, or is wider than any distribution with its standard uncertainty allows.",
)


def _has_uncertainty(quantity: Quantity) -> bool:
    return bool(quantity.relative_uncertainty) or any(s.uncertain or s.regions for s in quantity.series)


def _stated_apart(holder: Holder) -> bool:
    """Whether a quantity or a metaData of its own is named as the uncertainty."""
    quantities = (node for node in holder.walk() if isinstance(node, Quantity))
    return any(Term.UNCERTAINTY in terms_of(label) or label == "U" for each in quantities for label in labels(each))


def _main(context: RuleContext, quantities: Sequence[Quantity]) -> Quantity | None:
    """The one that should carry the uncertainty."""
    numbers = [quantity for quantity in quantities if quantity.series]
    return next(iter(context.with_role(numbers, Role.ERROR, Role.CORRECTION, Role.INDICATION)), None)


@rule("uncertainty-missing", "error")
def uncertainty_missing(context: RuleContext) -> Iterator[Problem]:
    """No result of the certificate has an uncertainty.

    Without one, a result is not traceable (ISO/IEC 17025, 6.5.1 and 7.8.4.1)."""
    measurements = [m for m in context.certificate.measurements if any(q.series for q in m.quantities)]
    bare = [m for m in measurements if not any(map(_has_uncertainty, m.quantities))]
    for measurement in bare:
        main = _main(context, measurement.quantities) or next(q for q in measurement.quantities if q.series)
        partial = len(bare) < len(measurements) or _stated_apart(measurement)
        message = f"{title(main)} has no uncertainty, nor has any other result of this measurement"
        yield Problem(main.series[0].element, message, _STATE_IT, _PARTIAL if partial else None)
    for scope, main in _without_uncertainty(context).items():
        if main.within(Measurement) not in bare and not _stated_apart(scope) and not _in_a_side_test(context, main):
            yield Problem(main.series[0].element, f"{title(main)} has no uncertainty", _STATE_IT, _PARTIAL)


def _without_uncertainty(context: RuleContext) -> dict[Holder, Quantity]:
    """A table answers for itself. A lone measured value may have its uncertainty elsewhere in its result."""
    scopes: dict[Holder, Quantity] = {}
    with_some = {series.parent.parent for series in context.uncertain if series.parent}
    for holder, quantities in context.groups.items():
        if holder in with_some or holder not in context.results or quantities[0].in_budget:
            continue
        if any(map(_has_uncertainty, quantities)) or not any(map(_suggests_a_role, quantities)):
            continue
        if (main := _main(context, quantities)) and (result := main.within(Result)):
            is_table = len(set(map(context.role, quantities)) - {Role.NONE}) > 1
            if is_table or marked(main) or context.role(main) is Role.INDICATION:  # a "deviation" may be a plot's
                scopes.setdefault(holder if is_table else result, main)
    return {scope: main for scope, main in scopes.items() if not any(map(_has_uncertainty, scope.quantities))}


def _suggests_a_role(quantity: Quantity) -> bool:
    return bool(marked(quantity)) or any(map(named_role, quantity.name.values()))


def _in_a_side_test(context: RuleContext, quantity: Quantity) -> bool:
    """The readings of a test of repeatability or eccentricity go into the uncertainty, and have none."""
    place = context.certificate.table_model.place_of(quantity)
    return place is not None and place[0].is_side_test


@rule("uncertainty-value", "error")
def uncertainty_value(context: RuleContext) -> Iterator[Problem]:
    """An uncertainty is zero, negative, infinite or NaN.

    Zero is right for a constant, a nominal value, and the datum of a list, whose value is zero by definition."""
    for series in context.uncertain:
        for part in _SIZES:
            field = series.fields.get(part)
            if field and (sizes := field.floats) and not (min(sizes) > 0 and math.isfinite(sum(sizes))):
                yield from _unsound(context, series, field, sizes)


def _excused_zeros(context: RuleContext, series: Series, sizes: Numbers, values: Numbers, rows: list[int]) -> list[int]:
    """Of these rows, those with U = 0 at a constant, at a nominal value, or at the datum that others count from."""
    quantity = series.parent
    is_nominal = isinstance(quantity, Numeric) and context.role(quantity) is Role.NOMINAL
    zeros = [row for row in rows if sizes[row] == 0]
    if series.form == "constant" or is_nominal:
        return zeros
    has_datum = any(size > 0 for size in sizes)
    return [row for row in zeros if has_datum and values[row] == 0]


def _unsound(context: RuleContext, series: Series, field: Field, sizes: Numbers) -> Iterator[Problem]:
    values = series.field("value").floats
    if not values:
        return
    beside = values if len(values) == len(sizes) else [1.0] * len(sizes)
    stated = [row for row, value in enumerate(beside) if field.token(row) and not math.isnan(value)]
    unsound = [row for row in stated if not 0 < sizes[row] < math.inf]
    excused = _excused_zeros(context, series, sizes, beside, unsound)
    quantity = series.parent
    if rows := sorted(set(unsound).difference(excused)):
        message = f"the uncertainty{in_row(rows, len(sizes))} is {field.token(rows[0])[:40]}"
        yield Problem(field.element(rows[0]), message, "state a finite uncertainty above zero")
    elif isinstance(quantity, Quantity) and (rows := _of_an_instrument(context, quantity, excused)):
        message = f"the uncertainty of {title(quantity)}{in_row(rows, len(sizes))} is {field.token(rows[0])[:40]}"
        yield Problem(field.element(rows[0]), message, "even an error of zero is known only to the resolution", _ZERO)


def _of_an_instrument(context: RuleContext, quantity: Quantity, rows: list[int]) -> list[int]:
    """Those of the rows that were read off an instrument, and so are no datum."""
    place = context.certificate.table_model.place_of(quantity) if rows else None
    if place is None or place[1].role not in (Role.ERROR, Role.CORRECTION, Role.INDICATION):
        return []
    table = place[0]
    if table.with_role(Role.INDICATION) and table.with_role(Role.REFERENCE):
        return rows
    # Errors along a scale or an axis count from one point: its zero, or one of its ends.
    points = table.point.numbers(difference=True) if table.point and table.size == quantity.size else []
    return [row for row in rows if points and points[row] not in (0, min(points), max(points))]


@rule("uncertainty-size", "warning")
def uncertainty_size(context: RuleContext) -> Iterator[Problem]:
    """An uncertainty is far beyond its value, as when the sign of an exponent was lost.

    That of an error is compared with the values that the error is of."""
    for series in context.uncertain:
        values, field = series.field("value").floats, series.fields.get("expanded") or series.fields.get("standard")
        if not values or not field or not field.floats or max(field.floats) <= _FAR * max(map(abs, values)):
            continue
        quantity = series.parent
        if isinstance(quantity, Quantity) and quantity in context.results and not quantity.in_budget:
            yield from _too_large(context, quantity, series)


def _levels_beside(context: RuleContext, quantity: Quantity, errors: WrittenNumbers) -> list[WrittenNumbers]:
    """An error may well be smaller than its U, so it is the values that it is of which count."""
    others = map(context.first, context.with_role(context.beside(quantity), *_LEVELS))
    return [other for other in others if other and other.uniform and other.unit.kind == errors.unit.kind]


def _too_large(context: RuleContext, quantity: Quantity, series: Series) -> Iterator[Problem]:
    values = context.written(series)
    sizes = context.written(series, "expanded") or context.written(series, "standard")
    if not values or not sizes or not values.uniform or values.unit.is_logarithmic:
        return
    is_difference = quantity.is_difference or may_be_difference(quantity)
    levels = _levels_beside(context, quantity, values) if is_difference else [values]
    reach = max((abs(x) for level in levels for x in (*level.si(), *level.si(difference=True))), default=0.0)
    # A value near zero may well be smaller than its uncertainty, but then it has few digits.
    is_clear_of_zero = any(reach > 200 * min(level.half) for level in levels)
    limit = reach * (_FAR if is_clear_of_zero else _FAR**3)
    if reach > 0 and (rows := rows_where(lambda size: limit < size < math.inf, sizes.si(difference=True))):
        times = entry(sizes.si(difference=True), rows[0]) / reach
        what = "the value" if series.size == 1 and not is_difference else "the largest value"
        message = f"the uncertainty of {title(quantity)}{in_row(rows, sizes.size)} is {sizes.text(rows[0])}"
        yield Problem(sizes.at(rows[0]), f"{message}, {times:.2g} times {what}", "check its exponent and its unit")


def _covered(distribution: str, k: float) -> float:
    """The probability within k standard deviations."""
    if distribution == "rectangular":
        return min(1, k / math.sqrt(3))
    if distribution == "triangular":
        return 1 - max(0, 1 - k / math.sqrt(6)) ** 2
    if distribution == "arcsine":
        return math.asin(min(1, k / math.sqrt(2))) * 2 / math.pi
    if distribution == "cauchy":  # Student's, with one degree of freedom
        return math.atan(k) * 2 / math.pi
    return math.erf(k / math.sqrt(2))


class _Coverage(NamedTuple):
    k: float
    probability: float
    slack: float  # of the probability, by its digits

    def falls_short(self, distribution: str) -> bool:
        return _covered(distribution, self.k + _K_SLACK) < self.probability - self.slack

    def goes_beyond(self, distribution: str) -> bool:
        is_customary = (self.k, self.probability) == (3, 0.99)  # "more than 99 %"
        return _covered(distribution, self.k - _K_SLACK) > self.probability + self.slack and not is_customary


@lru_cache(maxsize=1024)
def _misfit(k_text: str, p_text: str, named: str) -> tuple[str, str, Rule | None] | None:
    k, p = parse_number(k_text), parse_number(p_text)
    if k is None or p is None:
        return None
    stated = f"k = {k_text[:20]} does not fit a coverage probability of {p_text[:20]}"
    if not (0 < k < math.inf and 0 < p <= 1):
        return stated, "give a k above 0, and a probability between 0 and 1", None
    kind = next((kind for kind, pattern in _DISTRIBUTIONS.items() if re.search(pattern, named.lower())), "")
    coverage = _Coverage(k, p, slack=min(0.005, 0.5 * 10.0 ** -places(p_text)) if p < 1 else 0.00005)
    return _misfit_for(kind, coverage, stated, is_named=bool(named))


def _misfit_for(kind: str, coverage: _Coverage, stated: str, *, is_named: bool) -> tuple[str, str, Rule | None] | None:
    k, short, long = coverage.k, coverage.falls_short, coverage.goes_beyond
    if kind == "student":
        hint = f"Student's k = {k:g} covers {100 * _covered('cauchy', k):.3g} to {100 * _covered('normal', k):.4g} %"
        return (stated, hint, None) if short("normal") or long("cauchy") else None
    model = kind or "normal"
    if not short(model) and not long(model):
        return None
    hint = f"for a {model} distribution, k = {k:g} covers {100 * _covered(model, k):.4g} %"
    if kind:
        mild = not short(model) and not long("cauchy") and (k % 1 != 0 or kind != "normal")
        return f"{stated} for a {kind} distribution", hint, _UNUSUAL if mild else None
    # A k such as 1.65 or 2.87 was worked out for some distribution. A bare 3 was not.
    is_bare = k % 1 == 0 and not is_named
    if long("cauchy") or (short("normal") and (short("arcsine") or is_bare)):
        return stated, hint, None
    return (stated, f"{hint}; name the distribution if it is another", _UNUSUAL) if is_bare else None


def _distinct(*fields: Field) -> dict[tuple[str, ...], int]:
    """Each different row of these fields, with its first number."""
    rows = max([len(field.tokens) for field in fields])
    if rows == 1:
        return {tuple([field.token(0) for field in fields]): 0}
    lists = [field.tokens if len(field.tokens) == rows else [field.token(0)] * rows for field in fields]
    return dict(zip(zip(*map(reversed, lists), strict=True), range(rows - 1, -1, -1), strict=True))


@rule("coverage-factor", "error")
def coverage_factor(context: RuleContext) -> Iterator[Problem]:
    """The coverage factor k cannot give the coverage probability that is stated with it.

    k = 2 for 95 % and k = 3 for 99 % pass, as do Student's k and those of the usual bounded distributions."""
    for series in context.uncertain:
        fields = series.field("k"), series.field("probability"), series.field("distribution")
        if not fields[0]:
            continue
        faults = [(row, fault) for key, row in _distinct(*fields).items() if (fault := _misfit(*key))]
        if faults and aligned(series.size, *(len(field.tokens) for field in fields if field)):
            row, fault = min(faults, key=lambda found: (found[1][2] is not None, found[0]))
            yield Problem(fields[0].element(row), *fault)


@rule("interval", "error")
def interval(context: RuleContext) -> Iterator[Problem]:
    """A coverage interval does not hold its value, or its ends are in the wrong order."""
    for series in context.uncertain:
        if "low" not in series.fields:
            continue
        value, low, high = (context.written(series, part) for part in ("value", "low", "high"))
        if not (value and low and high):
            continue
        rows = rows_where(
            lambda x, a, b, dx, da, db: a > b or a - x > dx + da or x - b > dx + db,
            value.si(), low.si(), high.si(), value.half, low.half, high.half,
        )  # fmt: skip
        if rows:
            row = rows[0]
            message = f"the interval{in_row(rows, value.size)} from {low.text(row)} to {high.text(row)}"
            hint = "give the ends themselves, the lower first, and not their distance from the value"
            yield Problem(low.at(row), f"{message} does not hold its value, {value.text(row)}", hint)
        else:
            yield from _width(context, series, low, high)


def _misfits(width: float, slack: float, u: float, u_slack: float, probability: float) -> bool:
    if width + slack < (u - u_slack) / 10 or (width == 0 and u > slack):
        return True
    # By Cantelli's inequality, each tail of (1 − p) / 2 begins within u √(2 / (1 − p)) of the mean.
    return probability < 1 and width - slack > 2 * (u + u_slack) * math.sqrt(2 / (1 - probability))


def _width(context: RuleContext, series: Series, low: WrittenNumbers, high: WrittenNumbers) -> Iterator[Problem]:
    u, p = context.written(series, "standard"), context.written(series, "probability")
    if not u or not p:
        return
    widths = each(lambda lower, upper: upper - lower, low.si(), high.si())
    slack = each(lambda lower, upper: lower + upper, low.half, high.half)
    rows = rows_where(_misfits, widths, slack, u.si(difference=True), u.half, p.values)
    if rows:
        row = rows[0]
        message = f"the interval{in_row(rows, series.size)} from {low.text(row)} to {high.text(row)}"
        message += f" does not fit a standard uncertainty of {u.text(row)}"
        yield Problem(low.at(row), message, "at 95 %, an interval is about 4 standard uncertainties wide", _WIDTH)


@rule("uncertainty-digits", "warning")
def uncertainty_digits(context: RuleContext) -> Iterator[Problem]:
    """The digits of a result do not fit its expanded uncertainty.

    U has at most two significant digits, and the value ends where U does (JCGM 100, 7.2.6; EA-4/02, 6.3). One digit
    more or less in the value passes, and so does any member of a hybrid but the one that fits best."""
    faulty = {series: problem for series in context.uncertain if (problem := _digits(series))}
    for quantity in dict.fromkeys(series.parent for series in faulty):
        if isinstance(quantity, Quantity) and quantity in context.results:
            found = [faulty.get(series) for series in quantity.series if "expanded" in series.fields]
            if all(found) or len(quantity.members) == 1:
                yield from [problem for problem in found if problem][:1]


@lru_cache(maxsize=4096)
def _misfit_of_digits(value_step: float, uncertainty: str) -> str:
    """For a value whose last digit is worth twice `value_step`: "long" if U itself is, "too few", "too many" or ""."""
    size = parse_number(uncertainty)
    if size is None or not 0 < size < math.inf:
        return ""
    step = half_steps([uncertainty])[0]
    if size > 199 * step and (step != 0.5 or size % 10 != 0):  # zeros at the end of a whole number need not be digits
        return "long"
    if value_step > 50 * step:
        return "too few"
    return "too many" if value_step < min(step / 50, size / 1999) else ""


def _digits(series: Series) -> Problem | None:
    values, sizes = series.field("value"), series.field("expanded")
    if not values.floats or len(sizes.tokens) not in (1, series.size) or series.region:
        return None
    misfits = each(_misfit_of_digits, half_steps(values.tokens), sizes.tokens)
    for misfit in ("long", "too few", "too many") if any(misfits) else ():
        rows = [row for row, found in enumerate(misfits) if found == misfit and not math.isnan(values.floats[row])]
        if rows and misfit == "long":
            message = f"the uncertainty {sizes.token(rows[0])[:40]}{in_row(rows, len(sizes.tokens))}"
            hint = "round it to two significant digits"
            return Problem(sizes.element(rows[0]), f"{message} has more than two digits", hint)
        if rows:
            message = f"{values.token(rows[0])[:40]}{in_row(rows, series.size)} has {misfit} digits"
            message += f" for its uncertainty of {sizes.token(rows[0])[:40]}"
            return Problem(
                values.element(rows[0]), message, "round the value to the last digit of U, and keep its zeros"
            )
    return None
