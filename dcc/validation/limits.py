"""A value against its limits and its guard band: which verdicts it may have (ILAC G8)."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from dcc.certificate.reading.data import Quantity
from dcc.certificate.reading.model.entries import Numbers
from dcc.meaning.roles import Role
from dcc.uncertainty.verdicts import VERDICTS
from dcc.validation.context import RuleContext, stems
from dcc.validation.decision_rules import DecisionRule
from dcc.validation.digits import WrittenNumbers, comparable
from dcc.validation.rows import aligned, each, entry, rows_where

LIMITS = ("tolerancelimitlower", "tolerancelimitupper", "acceptancelimitlower", "acceptancelimitupper", "guardband")


class _Side(NamedTuple):
    """The limits on one side, as distances by which each value lies beyond them. None where there is no such limit."""

    tolerance: Numbers | None
    acceptance: Numbers | None  # stated, or from the guard band
    shown: WrittenNumbers  # for messages
    tolerated: WrittenNumbers | None


class _Band(NamedTuple):
    """A guard band, in coherent SI units."""

    width: Numbers
    half: Numbers  # how far rounding may have moved it


def rounding(context: RuleContext, numbers: WrittenNumbers) -> Numbers:
    """`WrittenNumbers.half`, but beside an uncertainty of 120 the zero of 1230 need not be a digit."""
    size = context.written(numbers.series, "expanded") or context.written(numbers.series, "standard")
    if size is None or not aligned(size.size, numbers.size) or not rows_where(lambda u: u >= 100, size.values):
        return numbers.half

    def widened(half: float, value: float, uncertainty: float, scale: float) -> float:
        return half + uncertainty * scale / 20 if uncertainty >= 100 and value % 10 == 0 else half

    return each(widened, numbers.half, numbers.values, size.values, size.scale)


def _expanded(context: RuleContext, quantity: Quantity, value: WrittenNumbers) -> WrittenNumbers | None:
    """Its U; or that of the indication or the error beside it, since the two have one uncertainty."""
    if own := context.first(quantity, "expanded"):
        return own if comparable(own, value) else None
    partner = {Role.ERROR: Role.INDICATION, Role.INDICATION: Role.ERROR}.get(context.role(quantity))
    partners = context.with_role(context.beside(quantity), partner) if partner else []
    found = context.first(partners[0], "expanded") if len(partners) == 1 else None
    return found if found and comparable(found, value) else None


def _multiple(context: RuleContext, expanded: WrittenNumbers, factors: Numbers, *, of_standard: bool) -> _Band | None:
    if of_standard:
        k = context.written(expanded.series, "k")
        if k is None or not all(each > 0 for each in k.values):
            return None
        factors = each(operator.truediv, factors, k.values)
    width = each(operator.mul, expanded.si(difference=True), factors)
    return _Band(width, each(lambda half, factor: half * abs(factor), expanded.half, factors))


def _guard_band(
    context: RuleContext, value: WrittenNumbers, expanded: WrittenNumbers | None, rule: DecisionRule
) -> _Band | None:
    """As a quantity, as a plain number of U, or as the rule's multiple of U."""
    stated = context.first(rule.band)
    if stated and comparable(stated, value) and stated.size <= value.size:
        return _Band(stated.si(difference=True), stated.half)
    if expanded is None:
        return None
    if stated and stated.size == 1 and stated.unit.is_ratio and not stated.unit.symbol:
        return _multiple(context, expanded, stated.values, of_standard=False)
    return _multiple(context, expanded, [rule.factor], of_standard=rule.of_standard) if rule.factor else None


class LimitCase:
    """One quantity against its limits, all in coherent SI units."""

    def __init__(
        self,
        context: RuleContext,
        quantity: Quantity,
        value: WrittenNumbers,
        limits: dict[str, WrittenNumbers],
        rule: DecisionRule,
        *,
        difference: bool,
    ) -> None:
        self.quantity, self.value, self.rule = quantity, value, rule
        expanded = _expanded(context, quantity, value)
        band = _guard_band(context, value, expanded, rule)
        # Where no guard band is stated, one of U is the widest that is usual.
        self.width = band.width if band else expanded.si(difference=True) if expanded else None
        self.relaxed = band is not None and min(band.width) < 0
        # Verdicts are reached before rounding. A limit is exact unless it has more digits than the value.
        self.slack = rounding(context, value)
        for limit in limits.values():
            finer = each(lambda own, half: half if half < own / 2 else 0.0, value.half, limit.half)
            self.slack = each(operator.add, self.slack, finer)
        if band:
            self.slack = each(lambda slack, half: slack + min(slack, half), self.slack, band.half)
        self.sides = []
        for sign, end in ((-1, "lower"), (1, "upper")):
            tolerated, accepted = limits.get(f"tolerancelimit{end}"), limits.get(f"acceptancelimit{end}")
            tolerance = _beyond(value, tolerated, sign, difference) if tolerated else None
            acceptance = _beyond(value, accepted, sign, difference) if accepted else None
            if acceptance is None and tolerance is not None and band:
                acceptance = each(operator.add, tolerance, band.width)
            if shown := accepted or tolerated:
                self.sides.append(_Side(tolerance, acceptance, shown, tolerated))

    def outside(self, distances: Iterable[Numbers | None]) -> set[int]:
        """The rows that lie beyond one of these limits, whatever their rounding."""
        return {row for d in distances if d is not None for row in rows_where(lambda d, s: d > s, d, self.slack)}

    def inside(self, distances: Iterable[Numbers | None]) -> set[int]:
        found = [set() if d is None else set(rows_where(lambda d, s: d < -s, d, self.slack)) for d in distances]
        return set.intersection(*found)

    def _accepting(self, side: _Side) -> Numbers:
        """The limit within which every usual rule passes a value."""
        if side.acceptance is not None:
            return side.acceptance
        assert side.tolerance is not None
        if self.rule.name == "simple" or self.width is None:
            return side.tolerance
        return each(operator.add, side.tolerance, self.width)

    def _rejecting(self, side: _Side) -> Numbers | None:
        """The limit beyond which every usual rule fails a value: the guard band, mirrored at the tolerance limit."""
        if side.tolerance is not None and side.acceptance is not None:
            return each(lambda t, a: t - abs(a - t), side.tolerance, side.acceptance)
        if side.tolerance is None or self.width is None:
            return None
        return each(lambda d, w: d - w, side.tolerance, self.width)

    def against(self, verdict: str) -> tuple[set[int], set[int]]:
        """The rows that are too bad for this verdict, and those that are too good for it."""
        tolerances = [side.tolerance for side in self.sides]
        nothing: set[int] = set()
        if verdict == "pass":
            return self.outside(
                [side.acceptance for side in self.sides] + ([] if self.relaxed else tolerances)
            ), nothing
        passing = self.inside(map(self._accepting, self.sides))
        if verdict == "conditionalPass":
            return self.outside(tolerances), passing
        if verdict == "conditionalFail":
            return self.outside(map(self._rejecting, self.sides)), passing | self.inside(tolerances)
        if verdict == "noFail":
            return self.outside(map(self._rejecting, self.sides)), nothing
        if verdict == "fail" and self.rule.name == "non-binary":
            return nothing, passing | self.inside(map(self._rejecting, self.sides))
        return nothing, passing

    def wrong(self, verdicts: tuple[str, ...]) -> list[int]:
        rows: set[int] = set()
        for verdict in set(verdicts).intersection(VERDICTS):
            bad, good = self.against(verdict)
            if len(verdicts) > 1:
                rows |= {row for row in bad | good if verdicts[row] == verdict}
            else:  # one verdict on many rows is that of the worst of them
                rows |= bad or (good if len(good) == self.value.size else set())
        return sorted(rows)

    def limits(self, row: int) -> str:
        """The limits that the row breaks, or else all of them."""
        stated = dict.fromkeys(c for side in self.sides for c in (side.shown, side.tolerated) if c)
        broken = [
            limit
            for side in self.sides
            for limit, distance in ((side.shown, side.acceptance), (side.tolerated, side.tolerance))
            if limit and distance is not None and entry(distance, row) > 0
        ]
        ordered = broken[:1] or sorted(stated, key=lambda column: entry(column.si(), row))
        named = (f"{_limit_name(column)} {column.text(row)}" for column in ordered)
        return ", ".join(named) + (f", rule {self.rule}" if self.rule.name else "")


def _limit_name(column: WrittenNumbers) -> str:
    word = next(word for word in stems(column.series.parent.element) if word in LIMITS)  # type: ignore[union-attr]
    return f"{word[-5:]} {word.partition('limit')[0]} limit"


def _beyond(value: WrittenNumbers, limit: WrittenNumbers, sign: int, difference: bool) -> Numbers:
    return each(lambda x, end: sign * (x - end), value.si(difference=difference), limit.si(difference=difference))


def cases_of(
    context: RuleContext, quantity: Quantity, limits: dict[str, WrittenNumbers], rule: DecisionRule
) -> Iterator[LimitCase]:
    """The ways in which the limits can be meant, the plain one first."""
    value = context.first(quantity)
    if value is None or not all(comparable(value, c) and c.size <= value.size for c in limits.values()):
        return
    mixed = any(limit.offset != value.offset for limit in limits.values())
    difference = not mixed or quantity.is_difference
    yield LimitCase(context, quantity, value, limits, rule, difference=difference)
    if not difference and not context.role(quantity):
        yield LimitCase(context, quantity, value, limits, rule, difference=True)
