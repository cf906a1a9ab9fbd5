"""A policy's requirements on results, applied to the table model. Numbers are in coherent SI units."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from dcc.certificate.reading.data import Quantity
from dcc.certificate.reading.model.columns import Column
from dcc.certificate.reading.model.entries import Numbers, converted
from dcc.certificate.reading.model.indices import IndexKind
from dcc.certificate.reading.model.tables import Measurand, ResultTable
from dcc.certificate.reading.parsing import Element
from dcc.meaning.amounts import DIGIT, Amount, Part
from dcc.meaning.roles import Role
from dcc.meaning.shares import INDICATION, RANGE, SPAN, VALUE, is_ratio
from dcc.meaning.words import RESOLUTION, Term, says
from dcc.units import Unit
from dcc.validation.context import RuleContext, labels
from dcc.validation.differences import by_cell, column_title, written_at
from dcc.validation.digits import NOISE
from dcc.validation.policy import Requirement
from dcc.validation.registry import REGISTERED, Problem
from dcc.validation.rows import in_row

_ASK = "ask the laboratory, or change the policy"
_POINT_ROLES = (Role.REFERENCE, Role.NOMINAL, Role.INDICATION)
_ON_THE_LIMIT = 1 + 1e-9  # of binary arithmetic


def _measurands(context: RuleContext) -> Iterator[Measurand]:
    """Every column of the results as the item leaves the laboratory, and the errors that follow from them."""
    for table in context.certificate.result_tables:
        errors = {error.column.position: error for error in table.errors}
        found = [Measurand(table, column) for column in table.data if column.position not in errors]
        found += [Measurand(table, error.column, error) for error in errors.values()]
        yield from (measurand for measurand in found if not measurand.superseded)


def _named(context: RuleContext, wanted: Requirement) -> list[Measurand]:
    key = wanted.quantity
    return [each for each in _measurands(context) if not key or each.matches(key) or each.table.within(key)]


def _at(context: RuleContext, column: Column, row: int, part: str = "value") -> Element:
    numbers, at = written_at(context, column, row)
    sizes = (context.written(numbers.series, each) for each in ("expanded", "low", "standard") if part != "value")
    return next(filter(None, sizes), numbers).at(at)


def _absent(context: RuleContext, wanted: Requirement, what: str, text: str, unit: Unit | None) -> Iterator[Problem]:
    """An optional requirement passes only if there is no result of its kind at all."""
    named = _named(context, wanted)
    if wanted.optional and not any(unit is None or each.column.unit.same_kind(unit) for each in named):
        return
    measurements = context.certificate.measurements
    of = f" for '{wanted.quantity}'" if wanted.quantity else ""
    at = measurements[0].element if measurements else context.root
    yield Problem(at, f"the results have no {what}{of} to compare with {text}", _ASK)


# The range


def _points(context: RuleContext, wanted: Requirement, unit: Unit) -> list[Column]:
    """A name may be that of the points, or of the results that were obtained at them."""
    tables = dict.fromkeys(each.table for each in _named(context, wanted))
    data = [column for table in tables for column in table.data if not column.is_difference]
    candidates = [
        [column for column in data if column.matches(wanted.quantity or "")],
        *([column for column in data if column.role is role] for role in _POINT_ROLES),
        [column for table in tables for column in _settings(table)],
        [column for table in tables for column in table.columns if column.role in _POINT_ROLES],
    ]
    of_its_kind = ([column for column in columns if column.unit.same_kind(unit)] for columns in candidates)
    return next(filter(None, of_its_kind), [])


def _settings(table: ResultTable) -> Iterator[Column]:
    """What the results were obtained at on purpose, which is not so of the room's temperature."""
    for index in table.indices:
        if index.column and index.unit and index.kind is not IndexKind.CONDITION and index.term is not Term.RANGE:
            yield index.column


def uncovered(context: RuleContext, wanted: Requirement) -> Iterator[Problem]:
    if not wanted.covers:
        return
    low, high = wanted.covers
    columns = _points(context, wanted, low.unit)
    points = [(x, row, c) for c in columns for row, x in enumerate(c.numbers(difference=False)) if math.isfinite(x)]
    if not points:
        yield from _absent(context, wanted, "calibration points", low.text, low.unit)
        return
    (least, row, column), greatest = min(points, key=lambda point: point[0]), max(point[0] for point in points)
    spare = (high.si - low.si) / 100 + NOISE * abs(high.si)
    if least > low.si + spare or greatest < high.si - spare:
        ends = converted([least, greatest], [low.unit.coherent], low.unit, difference=False)
        span = f"{round(ends[0], 10):.6g} to {round(ends[1], 10):.6g} {low.unit.symbol}".rstrip()
        message = f"the points span {span}, not {low.text} to {high.text}"
        yield Problem(_at(context, column, row), message, "have the item calibrated over the whole range")


# Errors and uncertainties


@dataclass(frozen=True, eq=False)
class _Judged:
    """The errors or the uncertainties of one column."""

    measurand: Measurand
    column: Column  # on which they are written
    sizes: Numbers
    unit: Unit
    is_share: bool = False  # relative errors, or their uncertainties, as they stand

    def values(self, base: str | None) -> Numbers | None:
        """What a share is of. As in a job, 1 % of 20 °C is 0.2 K."""
        error = self.measurand.error
        if error is None:
            return None if self.column.first.is_difference else self.column.numbers(difference=True)
        levels = error.indications if base == INDICATION else error.references
        zero = error.level.unit.offset if error.level else 0.0
        return None if levels is None else [level - zero for level in levels]


def _errors(measurand: Measurand, wanted: Requirement) -> Iterator[_Judged]:
    column, error = measurand.column, measurand.error
    if error is not None and not error.problem and (error.stated or not measurand.table.is_side_test):
        sizes = [error.sign * each for each in error.errors]
        yield _Judged(measurand, column, sizes, error.unit)
    if error is not None and error.share_of:
        yield _Judged(measurand, column, column.numbers(), column.unit, is_share=True)
    if error is None and column.role not in _POINT_ROLES:
        is_chosen = bool(wanted.quantity and column.matches(wanted.quantity))
        if is_chosen or column.role.is_difference or (column.first.is_difference and not column.is_auxiliary):
            is_share = column.unit.is_ratio and any(c.role in _POINT_ROLES for c in measurand.table.data)
            yield _Judged(measurand, column, column.numbers(difference=True), column.unit, is_share)


def _uncertainties(measurand: Measurand, wanted: Requirement) -> Iterator[_Judged]:
    column, error = measurand.column, measurand.error
    if error is None:
        if column.uncertainties:
            yield _Judged(measurand, column, column.uncertainties.expanded, column.unit)
        return
    if not error.problem and error.uncertainties:
        yield _Judged(measurand, (*error.uncertain, column)[0], error.uncertainties.expanded, error.unit)
    if error.share_of and column.uncertainties:
        yield _Judged(measurand, column, column.uncertainties.expanded, column.unit, is_share=True)


def _is_share(part: Part, limit: Amount, judged: _Judged) -> bool:
    """As in a job, but a bare % beside a plain number, such as a humidity of 0.45, is a size."""
    if not part.of and limit.single and judged.unit.is_ratio and not is_ratio(judged.unit):
        return False
    return part.beside(judged.unit, is_share=judged.is_share).relative


def _applicable(limit: Amount, wanted: Requirement, found: Sequence[_Judged]) -> list[_Judged]:
    """A limit is for the results of its own kind. One that is all shares has none, and is for the main results."""
    if any(not part.of and (part.absolute or not is_ratio(part.unit)) for part in limit.parts):
        alike = [each for each in found if each.unit.same_kind(limit.unit)]
        return [each for each in alike if limit.single or not each.is_share]
    if wanted.covers:
        found = [each for each in found if _has_a_column_in(each.measurand.table, wanted.covers[0].unit)]
    return _with_ratios(found) if limit.single and not limit.single.of else _main_results(found)


def _with_ratios(found: Sequence[_Judged]) -> list[_Judged]:
    """For a bare %. The humidity of the air beside a table's errors does not make it a limit on humidity."""
    ratios = [each for each in found if each.unit.is_ratio]
    main = _main_results(found)
    if any(each.is_share or each in main for each in ratios):
        # Tables that state their errors as shares do not excuse those that do not.
        stated = {each.measurand for each in ratios}
        are_shares = all(each.is_share for each in ratios)
        return ratios + [each for each in main if are_shares and each.measurand not in stated]
    return main


def _has_a_column_in(table: ResultTable, unit: Unit) -> bool:
    return any(column.unit.same_kind(unit) for column in table.data)


def _main_results(found: Sequence[_Judged]) -> list[_Judged]:
    """The errors of a table, or all its results if it has no errors."""
    with_errors = {each.measurand.table for each in found if each.measurand.error}
    main = [each for each in found if each.measurand.error or each.measurand.table not in with_errors]
    return [each for each in main if not each.is_share]


def _wholes(context: RuleContext, part: Part, judged: _Judged) -> Numbers | None:
    rows = len(judged.sizes)
    if part.of == RANGE:
        ranges = (each for each in judged.measurand.indices if each.term is Term.RANGE and each.unit and each.column)
        stated = next((each.column for each in ranges if each.unit and each.unit.same_kind(judged.unit)), None)
        return stated.numbers(difference=True) if stated else None
    if part.of == DIGIT:
        return _resolution(context, judged)
    values = judged.values(part.of)
    if part.of == SPAN and values is not None:
        known = [value for value in values if math.isfinite(value)]
        return [max(known) - min(known)] * rows if len(set(known)) > 1 else None
    return values


def _resolution(context: RuleContext, judged: _Judged) -> Numbers | None:
    """A column of the table, or else the only one that the certificate states."""
    for column in judged.measurand.table.data:
        if column.unit.same_kind(judged.unit) and any(says(RESOLUTION, label) for label in labels(column.first)):
            return column.numbers(difference=True)
    stated = {
        step
        for quantity in context.numerics
        if (values := context.first(quantity)) and values.unit.same_kind(judged.unit)
        if any(says(RESOLUTION, label) for label in labels(quantity))
        if not (isinstance(quantity, Quantity) and quantity.in_budget)
        if not quantity.element.tag.endswith("measuringEquipmentQuantity")
        for step in values.si(difference=True)
    }
    return [*stated] * len(judged.sizes) if len(stated) == 1 else None


def _limit_at_each_row(limit: Amount, wholes: dict[Part, Numbers | None], rows: int) -> Numbers:
    """`wholes` has, for each part that is a share, the values that it is a share of."""

    def size(part: Part, row: int) -> float:
        values = wholes.get(part)
        return part.size * abs(values[row]) if values else part.size

    def total(row: int) -> float:
        return float(limit.total(lambda part: size(part, row)))

    return list(map(total, range(rows))) if wholes else [total(0)] * rows


def _beyond(context: RuleContext, what: str, limit: Amount, judged: _Judged) -> Iterator[Problem]:
    column = judged.column
    wholes = {part: _wholes(context, part, judged) for part in limit.parts if _is_share(part, limit, judged)}
    if lacking := next((part for part, values in wholes.items() if values is None), None):
        message = f"{limit.text} cannot be applied to {column_title(column)}, whose {lacking.of or VALUE} is not stated"
        yield Problem(column.first.element, message, "give the limit in a unit, or narrow it with 'quantity'")
        return

    limits = _limit_at_each_row(limit, wholes, len(judged.sizes))
    # At zero, a limit that is only a share of the value says nothing.
    rows = [row for row, size in enumerate(judged.sizes) if abs(size) > limits[row] * _ON_THE_LIMIT > 0]
    unit = judged.unit if wholes and limit.unit.is_ratio else next(p.unit for p in limit.parts if p not in wholes)
    for row, places in by_cell(column, rows):
        found, most = (f"{x / unit.scale:.6g} {unit.symbol}".rstrip() for x in (judged.sizes[row], limits[row]))
        accepted = f"the {limit.text} accepted" + (f", which is {most} here" if wholes or not limit.single else "")
        size = written_at(context, column, row)[0].size
        message = f"the {what} of {column_title(column)}{in_row(places, size)} is {found}, beyond {accepted}"
        yield Problem(_at(context, column, row, "value" if what == "error" else "expanded"), message, _ASK)


def _too_large(
    context: RuleContext,
    wanted: Requirement,
    what: str,
    limit: Amount,
    judge: Callable[[Measurand, Requirement], Iterator[_Judged]],
) -> Iterator[Problem]:
    named = _named(context, wanted)
    applicable = _applicable(limit, wanted, [judged for each in named for judged in judge(each, wanted)])
    if not applicable:
        has_a_kind = any(not part.of for part in limit.parts)
        kind = limit.unit if has_a_kind else wanted.covers[0].unit if wanted.covers else None
        yield from _absent(context, wanted, what, limit.text, kind)
    for judged in applicable:
        problems = _beyond(context, what, limit, judged)
        part = limit.single
        if wanted.optional and part and not part.of and not judged.unit.same_kind(part.unit):
            # It may be meant for the hygrometers of a mixed inbox alone.
            hint = f'write "{limit.text} of value" or "{limit.text} absolute" in the policy to say which is meant'
            problems = (problem._replace(hint=hint, rule=REGISTERED["policy-doubt"]) for problem in problems)
        yield from problems
        for doubt in judged.measurand.error.doubts if judged.measurand.error and not judged.is_share else ():
            yield Problem(judged.measurand.column.first.element, doubt, _ASK, REGISTERED["policy-doubt"])


def too_uncertain(context: RuleContext, wanted: Requirement) -> Iterator[Problem]:
    if wanted.max_uncertainty:
        yield from _too_large(context, wanted, "uncertainty", wanted.max_uncertainty, _uncertainties)


def too_wrong(context: RuleContext, wanted: Requirement) -> Iterator[Problem]:
    if wanted.max_error:
        yield from _too_large(context, wanted, "error", wanted.max_error, _errors)
