"""A customer's policy."""

from __future__ import annotations

import calendar
import datetime
from collections.abc import Callable, Iterable, Iterator
from functools import wraps
from typing import TYPE_CHECKING

from dcc.units import Grade
from dcc.validation.context import RuleContext, title
from dcc.validation.registry import Check, Problem, declare, rule
from dcc.validation.rules.units import best_class, written_units

if TYPE_CHECKING:
    from dcc.validation.policy import Policy

_ASK = "ask the laboratory, or change the policy"

declare(
    __name__,
    "policy-doubt",
    "warning",
    """A requirement on results was applied on an assumption, or would not be met if it were meant another way.

    Examples are an error in % that does not say what it is a share of, and an optional limit in a bare %.""",
)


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


@rule("policy-range", "error")
@_with_policy
def covered_range(context: RuleContext, policy: Policy) -> Iterator[Problem]:
    """The calibration points do not span the range in `covers`.

    The points are the reference values, or else the nominal or measured ones, or else any index of a table, or else
    the quantity that is named. They may fall short of each end by a hundredth of the range, as 0.02 °C does of 0 °C."""
    from dcc.validation.requirements import uncovered

    for wanted in policy.results:
        yield from uncovered(context, wanted)


@rule("policy-uncertainty", "error")
@_with_policy
def largest_uncertainty(context: RuleContext, policy: Policy) -> Iterator[Problem]:
    """An expanded uncertainty is above `max_uncertainty`, or no result of that kind has one.

    Where a result has no U, the longer side of its interval counts, or else twice its standard uncertainty, or else
    its relative uncertainty."""
    from dcc.validation.requirements import too_uncertain

    for wanted in policy.results:
        yield from too_uncertain(context, wanted)


@rule("policy-error", "error")
@_with_policy
def largest_error(context: RuleContext, policy: Policy) -> Iterator[Problem]:
    """An error or a correction is above `max_error`, or there is none of that kind.

    A table without a column of errors is judged by measured minus reference value."""
    from dcc.validation.requirements import too_wrong

    for wanted in policy.results:
        yield from too_wrong(context, wanted)
