"""Uncertainty."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import lru_cache

from dcc.certificate.reading.data import Holder, Measurement, Quantity, Result
from dcc.certificate.reading.numbers import Field, Part, Series, parse_number
from dcc.certificate.reading.values import Numeric
from dcc.validation.columns import WrittenNumbers, aligned, half_steps, in_row, places, rows_where
from dcc.validation.context import RuleContext, role, title
from dcc.validation.registry import Problem, Rule, declare, rule

_SIZES: tuple[Part, ...] = ("expanded", "standard")
_UNCERTAINTY = re.compile(r"uncertaint|unsicherheit|incertitude|incertidumbre", re.IGNORECASE)
_DISTRIBUTIONS = {
    "student": r"student|\bt\b|^t[-_]", "normal": r"^normal|gau(ss|ß)", "rectangular": r"rect|uniform|recht|gleich",
    "triangular": r"triang|dreieck", "arcsine": r"arcsin|u.?shape|u.?förmig",
}  # fmt: skip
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
    return any(
        _UNCERTAINTY.search(" ".join([*node.ref_types, *node.name.values()]))
        for node in holder.walk()
        if isinstance(node, Quantity)
    )


@rule("uncertainty-missing", "error")
def uncertainty_missing(context: RuleContext) -> Iterator[Problem]:
    """No result of the certificate has an uncertainty.

    Without one, a result is not traceable (ISO/IEC 17025, 6.5.1 and 7.8.4.1)."""
    measurements = [m for m in context.certificate.measurements if any(q.series for q in m.quantities)]
    bare = [m for m in measurements if not any(map(_has_uncertainty, m.quantities))]
    for measurement in bare:
        numbers = [quantity for quantity in measurement.quantities if quantity.series]
        main = max(numbers, key=lambda quantity: {"error": 2, "correction": 2, "measured": 1}.get(role(quantity), 0))
        partial = len(bare) < len(measurements) or _stated_apart(measurement)
        message = f"{title(main)} has no uncertainty, nor has any other result of this measurement"
        yield Problem(main.series[0].element, message, _STATE_IT, _PARTIAL if partial else None)
    # A table answers for itself. A measured value that stands alone may have its uncertainty elsewhere in its result.
    scopes: dict[Holder, Quantity] = {}
    for group in context.groups.values():
        stated = group.roles.get("error") or group.roles.get("correction") or group.roles.get("measured")
        if stated and stated[0].series and group.holder in context.results and (result := stated[0].within(Result)):
            scopes.setdefault(group.holder if len(group.roles) > 1 else result, stated[0])
    for scope, main in scopes.items():
        if (
            not any(map(_has_uncertainty, scope.quantities))
            and main.within(Measurement) not in bare
            and not _stated_apart(scope)
        ):
            yield Problem(main.series[0].element, f"{title(main)} has no uncertainty", _STATE_IT, _PARTIAL)


@rule("uncertainty-value", "error")
def uncertainty_value(context: RuleContext) -> Iterator[Problem]:
    """An uncertainty is zero, negative, infinite or NaN.

    Zero is right for a constant, a nominal value, and the datum of a list, whose value is zero by definition."""
    for series in context.uncertain:
        values = series.field("value").floats
        for part in _SIZES:
            field = series.field(part)
            sizes = field.floats
            if not sizes or not values or (min(sizes) > 0 and math.isfinite(sum(sizes))):
                continue
            exact = series.form == "constant" or (
                isinstance(series.parent, Numeric) and role(series.parent) == "nominal"
            )
            datum = any(size > 0 for size in sizes)
            beside = values if len(values) == len(sizes) else [1.0] * len(sizes)
            rows = [
                row
                for row, (size, value) in enumerate(zip(sizes, beside, strict=True))
                if not 0 < size < math.inf and field.token(row) and not math.isnan(value)
                if size != 0 or not (exact or (datum and value == 0))
            ]
            if rows:
                message = f"the uncertainty{in_row(rows, len(sizes))} is {field.token(rows[0])[:40]}"
                yield Problem(field.element(rows[0]), message, "state a finite uncertainty above zero")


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


@lru_cache(maxsize=1024)
def _misfit(k_text: str, p_text: str, named: str) -> tuple[str, str, Rule | None] | None:
    k, p = parse_number(k_text), parse_number(p_text)
    if k is None or p is None:
        return None
    stated = f"k = {k_text[:20]} does not fit a coverage probability of {p_text[:20]}"
    if not (0 < k < math.inf and 0 < p <= 1):
        return stated, "give a k above 0, and a probability between 0 and 1", None
    kind = next((kind for kind, pattern in _DISTRIBUTIONS.items() if re.search(pattern, named.lower())), "")
    slack = min(0.005, 0.5 * 10.0 ** -places(p_text)) if p < 1 else 0.00005

    def short(distribution: str) -> bool:
        return _covered(distribution, k + _K_SLACK) < p - slack

    def long(distribution: str) -> bool:
        return _covered(distribution, k - _K_SLACK) > p + slack and (k, p) != (3, 0.99)  # "more than 99 %"

    model = kind if kind not in ("", "student") else "normal"
    hint = f"for a {model} distribution, k = {k:g} covers {100 * _covered(model, k):.4g} %"
    if kind == "student":
        hint = f"Student's k = {k:g} covers {100 * _covered('cauchy', k):.3g} to {100 * _covered(model, k):.4g} %"
        return (stated, hint, None) if short("normal") or long("cauchy") else None
    if not short(model) and not long(model):
        return None
    if kind:
        mild = not short(model) and not long("cauchy") and (k % 1 != 0 or kind != "normal")
        return f"{stated} for a {kind} distribution", hint, _UNUSUAL if mild else None
    if long("cauchy") or (short("normal") and (short("arcsine") or (k % 1 == 0 and not named))):
        return stated, hint, None
    # A k such as 1.65 or 2.87 was worked out for some distribution. A bare 3 was not.
    return (stated, f"{hint}; name the distribution if it is another", _UNUSUAL) if k % 1 == 0 and not named else None


def _distinct(*fields: Field) -> dict[tuple[str, ...], int]:
    """Each different row of these fields, with its first number."""
    rows = max(len(field.tokens) for field in fields)
    lists = [field.tokens if len(field.tokens) == rows else [field.token(0)] * rows for field in fields]
    return dict(zip(zip(*map(reversed, lists), strict=True), range(rows - 1, -1, -1), strict=True))


@rule("coverage-factor", "error")
def coverage_factor(context: RuleContext) -> Iterator[Problem]:
    """The coverage factor k cannot give the coverage probability that is stated with it.

    k = 2 for 95 % and k = 3 for 99 % pass, as do Student's k and those of the usual bounded distributions."""
    for series in context.uncertain:
        fields = series.field("k"), series.field("probability"), series.field("distribution")
        if not fields[0] or not aligned(series.size, *(len(field.tokens) for field in fields if field)):
            continue
        faults = [(row, fault) for key, row in _distinct(*fields).items() if (fault := _misfit(*key))]
        if faults:
            row, fault = min(faults, key=lambda found: (found[1][2] is not None, found[0]))
            yield Problem(fields[0].element(row), *fault)


@rule("interval", "error")
def interval(context: RuleContext) -> Iterator[Problem]:
    """A coverage interval does not hold its value, or its ends are in the wrong order."""
    for series in context.uncertain:
        if "low" not in series.fields:
            continue
        value, low, high = (context.column(series, part) for part in ("value", "low", "high"))
        if not (value and low and high):
            continue
        rows = rows_where(
            lambda x, a, b, dx, da, db: (a > b) | (a - x > dx + da) | (x - b > dx + db),
            value.si(), low.si(), high.si(), value.half, low.half, high.half,
        )  # fmt: skip
        if rows:
            row = rows[0]
            message = f"the interval{in_row(rows, value.size)} from {low.text(row)} to {high.text(row)}"
            hint = "give the ends themselves, the lower first, and not their distance from the value"
            yield Problem(low.at(row), f"{message} does not hold its value, {value.text(row)}", hint)
        else:
            yield from _width(context, series, low, high)


def _width(context: RuleContext, series: Series, low: WrittenNumbers, high: WrittenNumbers) -> Iterator[Problem]:
    u, p = context.column(series, "standard"), context.column(series, "probability")
    if not u or not p:
        return
    # By Cantelli's inequality, each tail of (1 − p) / 2 begins within u √(2 / (1 − p)) of the mean.
    rows = rows_where(
        lambda a, b, u, p, da, db, du: ((b - a + da + db) < (u - du) / 10) | ((b - a) == 0) & (u > da + db)
        | ((b - a - da - db > 0) & ((b - a - da - db) * (b - a - da - db) * (1 - p) > 8 * (u + du) * (u + du))),
        low.si(), high.si(), u.si(difference=True), p.values, low.half, high.half, u.half,
    )  # fmt: skip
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
    for quantity in context.quantities:
        if quantity in context.results:
            found = [_digits(series) for series in quantity.series if "expanded" in series.fields]
            if found and (all(found) or len(quantity.members) == 1):
                yield from [problem for problem in found if problem][:1]


def _digits(series: Series) -> Problem | None:
    values, sizes = series.field("value"), series.field("expanded")
    if not values.floats or not sizes.floats or len(sizes.floats) not in (1, series.size) or series.region:
        return None
    steps, own = half_steps(values.tokens), half_steps(sizes.tokens)
    # Zeros at the end of a whole number need not be digits.
    rows = rows_where(lambda u, du: (u > 199 * du) & ((du != 0.5) | (u % 10 != 0)) & (u < math.inf), sizes.floats, own)
    if rows:
        message = f"the uncertainty {sizes.token(rows[0])[:40]}{in_row(rows, len(own))} has more than two digits"
        return Problem(sizes.element(rows[0]), message, "round it to two significant digits")
    for test, verdict in (
        (lambda x, dx, u, du: (x == x) & (u > 0) & (dx > 50 * du), "too few"),
        (lambda x, dx, u, du: (x == x) & (u > 0) & (dx < du / 50) & (dx < u / 1999), "too many"),
    ):
        if rows := rows_where(test, values.floats, steps, sizes.floats, own):
            row = rows[0]
            message = f"{values.token(row)[:40]}{in_row(rows, series.size)} has {verdict} digits"
            message += f" for its uncertainty of {sizes.token(row)[:40]}"
            return Problem(values.element(row), message, "round the value to the last digit of U, and keep its zeros")
    return None
