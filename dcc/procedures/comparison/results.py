"""The results of a comparison, as the certificate states them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from dcc.meaning.words import Term, terms_of
from dcc.procedures.common.budgets import characteristic_fact, cmc_fact, gum_method, span_fact
from dcc.procedures.common.contributions import budget_table
from dcc.procedures.common.rows import index_column, value_as_read, warn_of_unused
from dcc.procedures.common.sets import by_piece
from dcc.procedures.comparison.curve_results import curve_result
from dcc.procedures.comparison.evaluate import IndicationErrors, as_found, as_left
from dcc.procedures.comparison.settings import ComparisonKeys
from dcc.results import Fact, Labels, Method, Outcome, Result, Table, Value
from dcc.text import Text, joined, phrase
from dcc.uncertainty.rounding import decimals_for
from dcc.units.quantities import unit_of

_METHOD = Method(
    phrase("Calibration by comparison"),
    phrase(
        "The item and the reference were read at the same points. The error is the indication minus the reference "
        "value. Where a point was read several times, the means are stated."
    ),
    "comparison_method",
)


def run(settings: ComparisonKeys) -> Outcome:
    left = as_left(settings)
    found = as_found(settings, left)
    results = [result for errors in left for result in _results(settings, errors)]
    results += [curve_result(settings, errors, errors.curve) for errors in left if errors.curve]
    results += [_budget(settings, errors) for errors in left]
    conditions = [_before_adjustment(settings, found)] if found else []
    for tables in filter(None, (left, found)):
        warn_of_unused([errors.compared.points for errors in tables])
    methods = [_METHOD, gum_method(settings.coverage.distribution)]
    return Outcome(_METHOD.name, results, methods, conditions=conditions, facts=list(_facts(settings, left, found)))


def _titled(name: Text, errors: IndicationErrors) -> Text:
    title = errors.compared.points.title
    return name if title is None else joined(name, title, separator=": ")


def _markings(settings: ComparisonKeys, errors: IndicationErrors) -> list[Labels]:
    return [Labels(phrase("Marking"), errors.compared.points.labels(settings.items))] if settings.items else []


def _names(settings: ComparisonKeys, errors: IndicationErrors) -> list[Value | Labels]:
    """The columns that tell the points apart, besides the reference and the pieces' markings."""
    points, headers = errors.compared.points, errors.compared.headers
    columns: list[Value | Labels] = []
    for header in points.indices[1:] if settings.items else points.indices:
        column = None if header == headers.reference else index_column(points, header)
        if isinstance(column, Value) and header == headers.point:
            is_nominal = unit_of(column.quantity).same_kind(errors.compared.unit)
            column = replace(column, ref_type="basic_nominalValue" if is_nominal else "comparison_point")
        elif column and points.rows.title(header).casefold() == "series":
            column = replace(column, ref_type="comparison_series")
        columns += [column] if column else []
    return columns


def _reference(errors: IndicationErrors) -> Value:
    read = errors.compared.reference
    if not np.array_equal(read.numbers, errors.reference):
        read = replace(read, numbers=errors.reference, decimals=[None] * len(read.numbers))
    return value_as_read(phrase("Reference value"), read, "basic_referenceValue", errors.judged.places)


def _columns(settings: ComparisonKeys, errors: IndicationErrors) -> tuple[list[Value | Labels], list[Value | Labels]]:
    """The indices, and the other columns."""
    compared, names = errors.compared, _names(settings, errors)
    shown = value_as_read(phrase("Indication"), compared.indication, "basic_measuredValue", errors.judged.places)
    error = replace(errors.judged.column, units=None if settings.unit else shown.units)
    columns: list[Value | Labels] = [shown, error]
    if compared.signal and compared.points.signal:
        sizes = errors.judged.expanded / np.abs(compared.points.signal.slope)
        places = [max(0, decimals_for(size)) for size in sizes]
        signal = value_as_read(phrase("Indication"), compared.signal, "comparison_signal", places)
        columns = [signal, replace(shown, name=phrase("Value by the characteristic")), error]
    if compared.headers.reference in compared.points.indices or not (names or settings.items):
        return [*names, _reference(errors)], columns
    return names, [_reference(errors), *columns]


def _table(settings: ComparisonKeys, errors: IndicationErrors) -> Table:
    indices, columns = _columns(settings, errors)
    indices = [*_markings(settings, errors), *indices]
    plot = "" if _has_one_scale(errors) else "plot_none"
    return Table(phrase("Calibration points"), [*indices, *columns], plot, indices=len(indices))


def _has_one_scale(errors: IndicationErrors) -> bool:
    """No one figure shows the errors of 200 mV beside those of 1000 V."""
    points = errors.compared.points
    has_ranges = any(Term.RANGE in terms_of(points.rows.title(header)) for header in points.indices)
    return not has_ranges and len(set(errors.compared.indication.typed_units)) == 1


def _results(settings: ComparisonKeys, errors: IndicationErrors) -> list[Result]:
    points = errors.compared.points
    if settings.items:
        pieces = by_piece(points.labels(settings.items), *_columns(settings, errors), points.title)
        return [replace(result, ref_type=f"{result.ref_type} comparison_errors") for result in pieces]
    table = _table(settings, errors)
    if settings.as_found:
        table = replace(table, name=phrase("As left"), status="afterAdjustment")
    return [Result(points.title or phrase("Error of indication"), [table], "comparison_errors")]


def _before_adjustment(settings: ComparisonKeys, found: Sequence[IndicationErrors]) -> Result:
    tables = [
        replace(_table(settings, errors), name=_titled(phrase("As found"), errors), status="beforeAdjustment")
        for errors in found
    ]
    return Result(phrase("Results before adjustment"), tables, "basic_adjustment")


def _budget(settings: ComparisonKeys, errors: IndicationErrors) -> Result:
    indices = [*_markings(settings, errors), *_columns(settings, errors)[0]]
    table = budget_table(errors.judged.components, indices, errors.compared.unit, errors.unit)
    return Result(_titled(phrase("Uncertainty budget"), errors), [table], for_records=True)


def _facts(
    settings: ComparisonKeys, left: Sequence[IndicationErrors], found: Sequence[IndicationErrors]
) -> Iterator[Fact]:
    if settings.characteristic:
        yield characteristic_fact(settings.characteristic)
    for errors in left:
        if errors.span is not None:
            yield span_fact(errors.span, errors.compared.points.title)
    corrected = [part.name for errors in left for part in errors.judged.components if np.any(part.correction)]
    if names := [name for at, name in enumerate(corrected) if name not in corrected[:at]]:
        text = phrase("The reference values are corrected for: {names}.", names=joined(*names, separator="; "))
        yield Fact(phrase("Corrections"), text, "comparison_corrections")
    if any(errors.compared.wrapped for errors in [*left, *found]):
        text = phrase(
            "An indication that differs from its reference by nearly a whole turn is stated without that turn."
        )
        yield Fact(phrase("Angles"), text, "comparison_turns")
    if any(errors.judged.raised for errors in [*left, *found]):
        yield cmc_fact()
