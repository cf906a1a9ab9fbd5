"""A sheet's results with their uncertainties and verdicts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.meaning.amounts import Amount, Part
from dcc.meaning.roles import Role
from dcc.meaning.shares import INDICATION, decide_share, is_ratio
from dcc.procedures.common.rows import by_kind, computed, equal_in, tables_of
from dcc.procedures.table.columns import ResultColumn, keys_by_header, read_columns, with_role
from dcc.procedures.table.companions import attach, find_companions
from dcc.procedures.table.settings import ResultColumnKeys, StatedCoverage, TableResults
from dcc.settings.base import blame
from dcc.settings.points import Beside, Points, in_rows
from dcc.settings.rows import FromColumn, Rows
from dcc.settings.uncertain import coverage_factors
from dcc.uncertainty.conformity import Conformity
from dcc.uncertainty.coverage import (
    DEFAULT_PROBABILITY,
    UNNAMED,
    Coverage,
    Uncertainty,
    coverage_factor,
    trapezoid_factor,
)
from dcc.units.quantities import Array, Quantity, magnitude, quantity

_ROUNDED_K = 0.02
_LIKE_A_RECTANGLE = (1.6, 1.94)  # a k that is far more often that of a rectangle or a trapezoid than of 90 %


@dataclass(frozen=True)
class StatedResults:
    column: ResultColumn
    uncertainty: Uncertainty | None = None
    conformity: Conformity | None = None


@dataclass(frozen=True)
class StatedTable:
    points: Points  # each row is one
    columns: Sequence[StatedResults]
    span: Quantity | None  # if an amount is a share of it


def evaluate(settings: TableResults) -> Iterator[StatedTable]:
    for title, rows in tables_of(Rows(settings.results), settings.tables):
        with_units = [header for header in rows.headers if _has_own_units(rows, header)]
        kinds = by_kind(rows, *with_units)
        for own in kinds:
            by_unit = own.readings(with_units[-1]).unit.symbol if len(kinds) > 1 else None
            yield _table(settings, computed(own, settings.equations), ", ".join(filter(None, [title, by_unit])) or None)


def _has_own_units(rows: Rows, header: str) -> bool:
    """Whether its cells are numbers whose units may differ from row to row."""
    try:
        return rows.sheet.column(header).unit is None and all(e and e.unit.factors for e in rows.sheet.entries(header))
    except InputError:
        return False


def _table(settings: TableResults, rows: Rows, title: str | None) -> StatedTable:
    keys, indices = keys_by_header(settings, rows), settings.indices(rows)
    limits = [name for own in keys.values() if own.conformity for name in own.conformity.columns]
    not_stated = {rows.header(name) for name in [*limits, *filter(None, [settings.tables])] if rows.has(name)}
    headers = [*rows.headers, *rows.computed]
    headers = [header for header in headers if header not in not_stated]
    if settings.items:
        keys[indices[0]] = keys.get(indices[0], ResultColumnKeys()).model_copy(update={"text": True})
    companions = find_companions(rows, headers, {*keys, *indices} - set(rows.computed))
    if not any(companion.symbol != "k" for companion in companions) or len(companions) == len(headers):
        hint = "add a column 'U [unit]' to the right of the results that it belongs to"
        raise InputError("no result has an uncertainty", hint=hint, path=rows.sheet.path)
    columns = read_columns(rows, [h for h in headers if h not in {each.header for each in companions}], keys)
    attach(rows, headers, companions, columns)
    if settings.points:
        _refuse_repeats(rows, indices, settings.items)
    spans: list[Quantity] = []
    points = _with_bases(Points(rows, [[row] for row in range(len(rows))], indices, title), columns, spans)
    evaluated = [_evaluated(settings, column, columns, points) for column in columns]
    return StatedTable(points, evaluated, spans[0] if spans else None)


def _refuse_repeats(rows: Rows, indices: Sequence[str], items: str | None) -> None:
    for first, second, *_ in (group for group in equal_in(rows, indices, items) if len(group) > 1):
        message = f"this is the same point as row {rows.sheet.rows[first][0]}, and finished results are not averaged"
        raise rows.sheet.fault(second, None, message, hint="add the column that tells them apart to 'points'")


def _with_bases(points: Points, columns: Sequence[ResultColumn], spans: list[Quantity]) -> Points:
    """What "of reading" and "of span" refer to. A span that is asked for is added to `spans`."""
    indication, reference = with_role(columns, Role.INDICATION), with_role(columns, Role.REFERENCE, Role.NOMINAL)

    def span() -> Quantity | None:
        if points.rows.has("span") or not (reference and reference.readings and np.ptp(reference.readings.numbers)):
            return None
        spans.append(quantity(np.ptp(reference.readings.numbers), reference.readings.unit.difference))
        return spans[-1]

    def values_of(column: ResultColumn | None) -> Quantity | None:
        return column.readings.quantity if column and column.readings else None

    return points.knowing(
        span=span, reference=lambda: values_of(reference), **{INDICATION: lambda: values_of(indication)}
    )


def _evaluated(
    settings: TableResults, column: ResultColumn, columns: Sequence[ResultColumn], points: Points
) -> StatedResults:
    if column.readings is None:
        return StatedResults(column)
    beside = _beside(column, columns, points)
    uncertainty = _uncertainty(settings, column, beside)
    if (keys := column.keys.conformity) is None:
        return StatedResults(column, uncertainty)
    values = column.readings.quantity
    with blame("columns", column.title, "conformity"):
        if column.is_difference:
            return StatedResults(column, uncertainty, keys.judge_error(values, uncertainty, at=beside))
        nominal = _nominal(column, columns)
        return StatedResults(column, uncertainty, keys.judge_value(values, uncertainty, nominal=nominal, points=points))


def _beside(column: ResultColumn, columns: Sequence[ResultColumn], points: Points) -> Beside:
    """What a relative U or limit is a share of: the result itself, or for a difference the reference."""
    assert column.readings is not None
    own = column.readings
    if not column.is_difference:
        return Beside(own.quantity, points)
    alike = [other for other in columns if other.readings and other.readings.unit.same_kind(own.unit)]
    base = with_role(alike, Role.REFERENCE, Role.NOMINAL, Role.INDICATION)
    # An error in % beside values in mV/V is a relative error, and no difference in their unit.
    if (
        base is None
        or base.readings is None
        or (is_ratio(own.unit) and decide_share(own.unit, base.readings.unit).relative)
    ):
        return Beside(0 * own.quantity, points, has_value=False, is_share=is_ratio(own.unit))
    return Beside(base.readings.quantity, points)


def _nominal(column: ResultColumn, columns: Sequence[ResultColumn]) -> Quantity | None:
    """That of a result which lies near it. A flatness beside a nominal length is judged about zero."""
    nominal = with_role([other for other in columns if other is not column], Role.NOMINAL, Role.REFERENCE)
    own, other = column.readings, nominal and nominal.readings
    if own is None or not other or not other.unit.same_kind(own.unit):
        return None
    is_near = np.abs(own.numbers - other.in_unit(own.unit).numbers).sum() < np.abs(own.numbers).sum() / 2
    return other.quantity if is_near else None


def _uncertainty(settings: TableResults, column: ResultColumn, beside: Beside) -> Uncertainty | None:
    if (header := column.companions.get("U") or column.companions.get("u")) is None:
        return None
    assert column.readings is not None
    points, unit = in_rows(beside.points), column.readings.unit.difference

    def size_of(part: Part, whole: Amount) -> Any:
        # An error and its U in one unit are in that unit, whatever it is.
        in_its_unit = column.is_difference and part.unit.difference == unit and not part.of
        return beside.in_own_unit(part.number, part.unit, part) if in_its_unit else beside.size_of(part, whole)

    sizes = magnitude(quantity(beside.total([FromColumn(header)], size_of), beside.unit), unit, difference=True)
    for row in np.flatnonzero(~(sizes > 0)):
        is_a_share = any(part.number for part in points.amounts(header)[row].parts)
        message, hint = (
            ("a share of zero is no uncertainty", f"give U in {unit}")
            if is_a_share
            else ("this is not above zero", "correct it")
        )
        raise points.rows.fault(int(row), header, message, hint=hint)
    k, probability, distribution = _coverage(settings.coverage, column, points)
    if "u" in column.companions:
        return Uncertainty(quantity(sizes, unit), k, probability, distribution=distribution)
    found = Uncertainty(quantity(sizes / k, unit), k, probability, distribution=distribution)
    return found if settings.round else replace(found, decimals=_as_typed(points.rows, header, column))


def _as_typed(rows: Rows, header: str, column: ResultColumn) -> list[int] | None:
    """The decimal places of a U that is given in the result's own units."""
    assert column.readings is not None
    typed = rows.numbers_if_any(header)
    if typed is None or [unit.difference for unit in typed.typed_units] != [
        u.difference for u in column.readings.typed_units
    ]:
        return None
    return None if None in typed.decimals else [place or 0 for place in typed.decimals]


def _coverage(given: StatedCoverage, column: ResultColumn, points: Points) -> tuple[float | Array, float, str | None]:
    """k, the coverage probability, and the distribution unless it is normal or Student's."""
    k: float | Array | None = given.k
    if "k" in column.companions:
        k = coverage_factors(points, column.companions["k"])
        if given.k is not None:
            raise InputError("the sheet has a column 'k' too", hint="remove one of the two", key=("coverage", "k"))
    if given.distribution:
        return _of_a_shape(given, k), given.probability or 0.95, given.distribution
    if k is None:
        if given.probability is None and "U" in column.companions:
            hint = "add a column 'k', or coverage = { k = 2 }"
            raise InputError("U is given without its coverage factor", hint=hint, key="coverage")
        probability = given.probability or DEFAULT_PROBABILITY
        return round(float(coverage_factor(probability)), 2), probability, None
    probability = given.probability or _implied_probability(given, k)
    is_below_normal = np.any(k <= coverage_factor(probability) - _ROUNDED_K)
    return k, probability, UNNAMED if is_below_normal else None


def _implied_probability(given: StatedCoverage, k: float | Array) -> float:
    if given.k is None:
        if np.any(k != 2):
            hint = "add coverage = { probability = 0.9545 }, or whatever the sheet was computed for"
            raise InputError("the coverage probability of these k is not known", hint=hint, key="coverage")
        return DEFAULT_PROBABILITY
    probability = Coverage.fixed(given.k).probability
    if _LIKE_A_RECTANGLE[0] <= given.k <= _LIKE_A_RECTANGLE[1]:
        hint = 'add probability = 0.95, with distribution = "rectangular" or "trapezoidal" if it is one of those'
        warn(f"k = {given.k:g} is stated with {probability:.0%}, as for a normal distribution; if it is not, {hint}")
    return probability


def _of_a_shape(given: StatedCoverage, k: float | Array | None) -> float | Array:
    probability = given.probability or 0.95
    rectangle, triangle = (float(trapezoid_factor(probability, beta)) for beta in (1, 0))
    most = rectangle if given.distribution == "rectangular" else triangle
    if k is None and given.distribution == "rectangular":
        return round(rectangle, 2)
    if k is None:
        raise InputError("a trapezoid's k depends on its shape", hint="add 'k', or a column 'k'", key="coverage")
    if np.any(k < rectangle - _ROUNDED_K) or np.any(k > most + _ROUNDED_K):
        expected = f"{rectangle:.2f}" if most == rectangle else f"between {rectangle:.2f} and {most:.2f}"
        message = f"k of a {given.distribution} distribution is {expected} for {probability:.4g}"
        raise InputError(message, hint="correct k, the probability or the distribution", key="coverage")
    return k
