"""A customer's policy."""

from __future__ import annotations

import calendar
import datetime
from collections.abc import Callable, Iterable, Iterator
from functools import wraps
from typing import TYPE_CHECKING

from dcc.certificate.reading.data import Quantity
from dcc.certificate.reading.numbers import parse_number
from dcc.units import Grade, Unit, read_dsi
from dcc.validation.columns import NOISE, Vector, WrittenNumbers, comparable, each, entry, in_row, rows_where
from dcc.validation.context import RuleContext, role, title
from dcc.validation.registry import Check, Problem, rule
from dcc.validation.rules.units import best_class, written_units

if TYPE_CHECKING:
    from dcc.validation.policy import Amount, Policy, Requirement

_ASK = "ask the laboratory, or change the policy"


def _with_policy(check: Callable[[RuleContext, Policy], Iterable[Problem]]) -> Check:
    @wraps(check)
    def run(context: RuleContext) -> Iterable[Problem]:
        return check(context, context.options.policy) if context.options.policy else ()

    return run


def _among(found: Iterable[str], accepted: Iterable[str]) -> bool:
    """Whatever the case and the spacing."""
    return not {" ".join(n.casefold().split()) for n in found if n}.isdisjoint(
        " ".join(n.casefold().split()) for n in accepted
    )


@rule("policy-laboratory", "error")
@_with_policy
def laboratory(context: RuleContext, policy: Policy) -> Iterator[Problem]:
    """The laboratory is not among `laboratories`."""
    contact = context.certificate.laboratory
    names = list(contact.name.values()) if contact else []
    if policy.laboratories and not _among([*names, context.certificate.laboratory_code], policy.laboratories):
        message = f"the laboratory '{str(contact.name)[:80] if contact else ''}' is not among those accepted"
        yield Problem(
            contact.element if contact else context.root, message, "add it to 'laboratories', if it is approved"
        )


@rule("policy-serial", "error")
@_with_policy
def serial(context: RuleContext, policy: Policy) -> Iterator[Problem]:
    """An item has no identification that is among `serials`. That of a set stands for all its items."""
    certificate = context.certificate
    shared = certificate.administration.strings("items", "identifications", "identification", "value")
    if not policy.serials or _among(shared, policy.serials):
        return
    if not certificate.items:
        yield Problem(context.root, "the certificate names no item", _ASK)
    for item in certificate.items:
        if not _among((each.value for each in item.identifications), policy.serials):
            named = next((each for each in item.identifications if each.value == item.serial), item)
            message = f"the item {title(item)}, serial number '{item.serial[:80]}', is not among those expected"
            yield Problem(named.element, message, "check that this is the right certificate")


def _months_after(day: datetime.date, months: int) -> datetime.date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    year = min(year, datetime.MAXYEAR)
    return datetime.date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


@rule("policy-overdue", "error")
@_with_policy
def overdue(context: RuleContext, policy: Policy) -> Iterator[Problem]:
    """The next calibration was due before `not_overdue_on`, or there is no telling when it is due."""
    if not policy.not_overdue_on and not policy.interval_months:
        return
    certificate, at = context.certificate, context.certificate.core.child("endPerformanceDate")
    day = policy.not_overdue_on if isinstance(policy.not_overdue_on, datetime.date) else context.options.day
    own = (
        _months_after(certificate.finished, policy.interval_months)
        if certificate.finished and policy.interval_months
        else None
    )
    due = min(filter(None, (certificate.recalibration, own)), default=None)
    if due is None:
        yield Problem(
            at, "the certificate does not say when the next calibration is due", "set 'interval_months' in the policy"
        )
    elif due < day:
        at = next((s.child("date") for s in context.statements if s.date == due), at)
        yield Problem(at, f"the next calibration was due on {due}, before {day}", "have the item calibrated again")


@rule("policy-signature", "error")
@_with_policy
def signature(context: RuleContext, policy: Policy) -> Iterator[Problem]:
    """A signature is required, and there is none that is intact, trusted, not revoked and by one of `signers`."""
    if not policy.require_signature and not policy.signers:
        return
    good = [
        s for s in context.signatures if (s.integrity, s.trust) == ("intact", "trusted") and s.revocation != "revoked"
    ]
    if not context.signatures:
        yield Problem(context.root, "the certificate is not signed", "ask the laboratory for a signed one")
    elif not good:
        yield Problem(
            context.signatures[0].element, "no signature is both intact and trusted", "see the other findings"
        )
    elif policy.signers and not any(_among(each.names, policy.signers) for each in good):
        yield Problem(good[0].element, f"the signer '{good[0].signer}' is not among those accepted", _ASK)


@rule("policy-verdict", "error")
@_with_policy
def verdict(context: RuleContext, policy: Policy) -> Iterator[Problem]:
    """`require_pass` is set, and the certificate states no conformity, or another verdict than pass."""
    if policy.require_pass and (found := context.certificate.verdict) != "pass":
        at = next((statement.element for statement in context.statements if found in statement.verdicts), context.root)
        message = f"the verdict is '{found}'" if found else "the certificate states no conformity"
        yield Problem(at, message, "do not use the item until this is settled")


@rule("policy-unit-class", "error")
@_with_policy
def unit_class(context: RuleContext, policy: Policy) -> Iterator[Problem]:
    """A value is given in no unit of `lowest_unit_class` or better."""
    seen = set()
    for series in context.series if policy.lowest_unit_class else ():
        if (found := best_class(series)) < Grade[str(policy.lowest_unit_class).upper()]:
            text, at = next(written_units(series), ("", series.element))
            if text not in seen:
                seen.add(text)
                yield Problem(
                    at, f"'{text[:80]}' is of class {found.name.lower()}, below {policy.lowest_unit_class}", _ASK
                )


def _chosen(context: RuleContext, wanted: Requirement, unit: Unit) -> Iterator[tuple[Quantity, WrittenNumbers]]:
    """The results, as the item leaves the laboratory, that a requirement in this unit applies to."""
    for quantity in context.quantities:
        if quantity not in context.results or quantity.as_found or quantity.in_budget:
            continue
        if wanted.quantity and not any(node.matches(wanted.quantity) for node in (quantity, *quantity.ancestors())):
            continue
        for series in quantity.series:
            if (column := context.column(series)) and any(own.kind == unit.kind for own in column.units):
                yield quantity, column


def _of_kind(column: WrittenNumbers, numbers: Vector, unit: Unit) -> Vector:
    """NaN in the rows that are of another kind."""
    return each(
        lambda x, mask: x * mask, numbers, [1.0 if own.kind == unit.kind else float("nan") for own in column.units]
    )


def _absent(context: RuleContext, wanted: Requirement, what: str, amount: Amount) -> Iterator[Problem]:
    if not wanted.optional or any(_chosen(context, wanted, amount.unit)):
        named = f" for '{wanted.quantity}'" if wanted.quantity else ""
        at = context.certificate.measurements[0].element if context.certificate.measurements else context.root
        yield Problem(at, f"the results have no {what}{named} to compare with {amount.text}", _ASK)


@rule("policy-range", "error")
@_with_policy
def covered_range(context: RuleContext, policy: Policy) -> Iterator[Problem]:
    """The calibration points do not span the range in `covers`.

    The points are the reference values, or else the nominal or measured ones, or else the quantity that is named.
    They may fall short of each end by a hundredth of the range, as 0.02 °C does of 0 °C."""
    for wanted in policy.results:
        if not wanted.covers:
            continue
        low, high = wanted.covers
        chosen = list(_chosen(context, wanted, low.unit))
        by_role = ([c for q, c in chosen if role(q) == known] for known in ("reference", "nominal", "measured"))
        columns = next(filter(None, by_role), [c for q, c in chosen if wanted.quantity and q.matches(wanted.quantity)])
        points = [(x, row, c) for c in columns for row, x in enumerate(_of_kind(c, c.si(), low.unit)) if x == x]
        if not points:
            yield from _absent(context, wanted, "calibration points", low)
            continue
        first, last = min(points, key=lambda point: point[0]), max(points, key=lambda point: point[0])
        spare = (high.level - low.level) / 100 + NOISE * abs(high.level)
        if first[0] > low.level + spare or last[0] < high.level - spare:
            span = " to ".join(f"{(x - low.unit.offset) / low.unit.scale:.6g}" for x in (first[0], last[0]))
            message = f"the points span {span} {low.unit.symbol}".rstrip() + f", not {low.text} to {high.text}"
            yield Problem(first[2].at(first[1]), message, "have the item calibrated over the whole range")


def _expanded(context: RuleContext, value: WrittenNumbers) -> tuple[Vector, WrittenNumbers] | None:
    """U as stated, or the longer side of the interval, or else twice the standard uncertainty."""
    series = value.series
    if stated := context.column(series, "expanded"):
        return stated.si(difference=True), stated
    low, high = context.column(series, "low"), context.column(series, "high")
    if low and high:
        return each(lambda x, a, b: (b - a + abs(a + b - 2 * x)) / 2, value.si(), low.si(), high.si()), low
    if stated := context.column(series, "standard"):
        return each(lambda u: 2 * u, stated.si(difference=True)), stated
    if series.region and not series.is_complex and len(series.region.columns) == series.size:
        variances = [
            parse_number(column[i].value) if i < len(column) else None for i, column in enumerate(series.region.columns)
        ]
        units = [
            read_dsi(column[i].unit) if i < len(column) else None for i, column in enumerate(series.region.columns)
        ]
        if all(v is not None and v >= 0 and u and u.known for v, u in zip(variances, units, strict=True)):
            return [
                2 * (v * u.scale) ** 0.5 for v, u in zip(variances, units, strict=True) if v is not None and u
            ], value
    return None


def _too_large(
    quantity: Quantity, what: str, sizes: Vector, column: WrittenNumbers, limit: Amount
) -> Iterator[Problem]:
    sizes = _of_kind(column, sizes, limit.unit)
    if rows := rows_where(lambda x: abs(x) > limit.size * (1 + 1e-9), sizes):
        found = f"{entry(sizes, rows[0]) / limit.unit.scale:.6g} {limit.unit.symbol}".rstrip()
        message = f"{what} of {title(quantity)}{in_row(rows, len(sizes))} is {found}, beyond the {limit.text} accepted"
        yield Problem(column.at(rows[0]), message, _ASK)


@rule("policy-uncertainty", "error")
@_with_policy
def largest_uncertainty(context: RuleContext, policy: Policy) -> Iterator[Problem]:
    """An expanded uncertainty is above `max_uncertainty`, or no result of that kind has one.

    Where a result has no U, the longer side of its interval counts, or else twice its standard uncertainty."""
    for wanted in policy.results:
        if limit := wanted.max_uncertainty:
            found = [(q, u) for q, column in _chosen(context, wanted, limit.unit) if (u := _expanded(context, column))]
            if not found:
                yield from _absent(context, wanted, "uncertainty", limit)
            problems = {q: p for q, u in reversed(found) for p in _too_large(q, "the uncertainty", *u, limit)}
            yield from problems.values()


@rule("policy-error", "error")
@_with_policy
def largest_error(context: RuleContext, policy: Policy) -> Iterator[Problem]:
    """An error or a correction is above `max_error`, or there is none of that kind.

    A table without a column of errors is judged by measured minus reference value."""
    for wanted in policy.results:
        if limit := wanted.max_error:
            found = [
                (q, e, c)
                for q, c in _chosen(context, wanted, limit.unit)
                if (e := _errors(context, wanted, q, c)) is not None
            ]
            if not found:
                yield from _absent(context, wanted, "error", limit)
            problems = {q: p for q, e, c in reversed(found) for p in _too_large(q, "the error", e, c, limit)}
            yield from problems.values()


def _errors(context: RuleContext, wanted: Requirement, quantity: Quantity, column: WrittenNumbers) -> Vector | None:
    known, group = role(quantity), context.group(quantity)
    if known in ("error", "correction") or (
        not known and (quantity.is_difference or quantity.matches(wanted.quantity or "\0"))
    ):
        return column.si(difference=True)
    if known != "measured" or not group or "error" in group.roles or "correction" in group.roles:
        return None
    reference = context.first(next(iter(group.roles.get("reference") or group.roles.get("nominal") or ()), None))
    if not reference or not comparable(column, reference):
        return None
    return each(lambda measured, true: measured - true, column.si(), reference.si())
