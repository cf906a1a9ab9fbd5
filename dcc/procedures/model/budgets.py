"""The budgets of a model, and the correlation that common inputs leave between its points."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from dcc.procedures.common.budgets import budget_items, contributions_table
from dcc.procedures.common.sets import select_value
from dcc.procedures.model.evaluate import Evaluation, StatedOutput, expanded
from dcc.procedures.model.settings import Model
from dcc.results import Covariance, Fact, Item, Labels, Result, Table, Value
from dcc.text import Text, joined, phrase
from dcc.uncertainty.inputs import Distribution
from dcc.units.quantities import Quantity, from_si, quantity

MAX_COVARIANCE_POINTS = 12  # a larger matrix fills pages, and follows from the contributions
_WORTH_STATING = 0.1  # a correlation coefficient


def _names(settings: Model) -> dict[str, Text]:
    return {key: joined(key, keys.name, separator=": ") if keys.name else key for key, keys in settings.inputs.items()}


def _title(output: StatedOutput, table: Evaluation) -> Text:
    parts = [output.name] if table.points.title is None else [table.points.title, output.name]
    return joined(phrase("Uncertainty budget"), *parts, separator=": ")


def _common(settings: Model) -> list[str]:
    """The inputs that are one and the same at every point."""
    return [name for name, keys in settings.inputs.items() if not keys.columns]


def _second_order(settings: Model, table: Evaluation, output: StatedOutput) -> Quantity | None:
    if not settings.second_order or table.first is None or table.total is None:
        return None
    variance = table.total.u[output.row] ** 2 - table.first.u[output.row] ** 2
    return from_si(np.sqrt(np.maximum(variance, 0)), output.unit, difference=True)


def budgets_at_one_point(settings: Model, table: Evaluation) -> Iterator[Result]:
    names, total = _names(settings), table.total
    for output in table.outputs:
        if total is None or output.uncertainty is None:
            continue
        budget, used = total.at(0).budgets[output.row], table.problem.equations.inputs_of(output.key)
        rows = tuple(replace(c, name=names[str(c.name)]) for c in budget.contributions if c.name in used)
        items: list[Item] = [
            *budget_items(replace(budget, contributions=rows), output.unit, phrase("Input quantities"))
        ]
        if (added := _second_order(settings, table, output)) is not None:
            items.insert(1, Value(phrase("Second-order terms"), added[0], "uncertainty_secondOrder", significant=3))
        if table.trials and budget.u > 0:
            numbers = from_si(total.values[output.row], output.unit)
            uncertainty = expanded(settings, total, output.row, output.unit)
            linear = Value(phrase("First-order result"), numbers, "uncertainty_firstOrder", uncertainty)
            items.append(select_value(linear, 0))
        yield Result(_title(output, table), items, for_records=True)
    exact = [name for name in settings.inputs if name not in table.problem.inputs.uncertain]
    if given := [*_values(settings, table, exact), *_correlations(settings, table)]:
        yield Result(phrase("Exact inputs and correlations"), given, for_records=True)


def budgets_over_rows(settings: Model, table: Evaluation, indices: Sequence[Value | Labels]) -> Iterator[Result]:
    names, total, inputs = _names(settings), table.total, table.problem.inputs
    for output in table.outputs:
        if total is None or output.uncertainty is None:
            continue
        used = table.problem.equations.inputs_of(output.key)
        rows: list[tuple[Text, Quantity, Distribution]] = [
            (names[name], from_si(np.abs(size), output.unit, difference=True), inputs.estimates[name].distribution)
            for name, size in zip(inputs.uncertain, total.components[output.row], strict=True)
            if name in used
        ]
        if (added := _second_order(settings, table, output)) is not None:
            rows.append((phrase("Second-order terms"), added, "normal"))
        u = from_si(total.u[output.row], output.unit, difference=True)
        items: list[Item] = [contributions_table(indices, rows, u, total.dof[output.row])]
        yield Result(_title(output, table), [*items, *_between_points(settings, table, output)], for_records=True)
    steady = [name for name in _common(settings) if inputs.estimates[name].si_values.any()]
    if given := [*_values(settings, table, steady), *_correlations(settings, table)]:
        yield Result(phrase("Inputs common to all points"), given, for_records=True)


def _values(settings: Model, table: Evaluation, wanted: Sequence[str]) -> list[Item]:
    used = {name for term in table.problem.equations.terms.values() for name in term.names}
    names, estimates = _names(settings), table.problem.inputs.estimates
    return [Value(names[name], estimates[name].at(0).value) for name in wanted if name in used]


def _correlations(settings: Model, table: Evaluation) -> list[Item]:
    order, correlations = list(settings.inputs), table.problem.inputs.correlations
    # Those of simultaneous readings may differ from point to point, and are then no one number.
    steady = {pair: float(np.ravel(r)[0]) for pair, r in correlations.items() if np.any(r) and not np.ptp(r)}
    pairs = {" / ".join(sorted(pair, key=order.index)): r for pair, r in steady.items()}
    columns: list[Labels | Value] = [
        Labels(phrase("Input quantities"), list(pairs)),
        Value(phrase("Correlation coefficient"), quantity(list(pairs.values())), "uncertainty_correlation", decimals=3),
    ]
    return [Table(phrase("Correlations"), columns, "plot_none")] if pairs else []


def _between_points(settings: Model, table: Evaluation, output: StatedOutput) -> list[Covariance]:
    size, total = len(table.points), table.total
    if total is None or table.trials or not 1 < size <= MAX_COVARIANCE_POINTS:
        return []
    if _largest_correlation(settings, table, output) < _WORTH_STATING:
        return []
    matrix = total.covariance_between(output.row, _common(settings)) / output.unit.scale**2
    values = [
        Value(output.name, quantity(number, output.unit), f"model_{output.key}_{point}")
        for point, number in enumerate(output.values.magnitude, 1)
    ]
    name, dof = phrase("Covariance between the points"), float(total.dof[output.row].min())
    return [
        Covariance(name, values, matrix, "uncertainty_covariance", probability=settings.coverage.probability, dof=dof)
    ]


def _largest_correlation(settings: Model, table: Evaluation, output: StatedOutput) -> float:
    """A bound: no two points are more correlated than the product of the common shares of their u."""
    total = table.total
    if total is None or output.uncertainty is None or len(table.points) < 2:
        return 0.0
    u = total.u[output.row]
    shares = np.sort(np.divide(total.common_u(output.row, _common(settings)), u, out=np.zeros(len(u)), where=u > 0))
    return min(1.0, float(shares[-1] * shares[-2]))


def correlation_between_points(settings: Model, tables: Sequence[Evaluation]) -> Iterator[Fact]:
    """Whoever adds two of the results must know, whether or not the certificate has the budgets."""
    largest = max(_largest_correlation(settings, table, output) for table in tables for output in table.outputs)
    if largest >= _WORTH_STATING:
        bound = math.ceil(largest * 100 - 1e-9) / 100
        text = phrase("Common inputs correlate the results at different points, by r = {r:.2f} at most.", r=bound)
        yield Fact(phrase("Correlations"), text, "uncertainty_correlationBound", f"{bound:.2f}")
