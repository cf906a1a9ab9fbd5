"""The results of a model, as the certificate states them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from dcc.meaning.roles import Role, marked_role, named_role
from dcc.procedures.common.budgets import cmc_fact, gum_method, monte_carlo_method
from dcc.procedures.common.equations.terms import STATISTICS, Equations
from dcc.procedures.common.equations.typesetting import latex, symbol
from dcc.procedures.common.rows import index_column, warn_of_unused
from dcc.procedures.common.sets import by_piece, select_value
from dcc.procedures.model.budgets import budgets_at_one_point, budgets_over_rows, correlation_between_points
from dcc.procedures.model.evaluate import Evaluation, StatedOutput, evaluate
from dcc.procedures.model.inputs import tables_of_points
from dcc.procedures.model.settings import Model
from dcc.procedures.model.simulation import VALIDATIONS
from dcc.results import Covariance, Fact, Item, Labels, Method, Outcome, Result, Table, Value
from dcc.settings.points import Points
from dcc.text import joined, phrase
from dcc.uncertainty.rounding import decimals_for, shortest_decimals
from dcc.units.quantities import quantity

_VALIDATION = {
    "validated": phrase("Monte Carlo validates the first-order result (JCGM 101, section 8)."),
    "not-validated": phrase("Monte Carlo does not validate the first-order result (JCGM 101, section 8)."),
    "undecided": phrase("The trials are too few to tell whether the first-order result is valid."),
}
_DENSITIES = {
    "air_density": phrase("The density of air is that of the equation CIPM-2007."),
    "water_density": phrase("The density of water is that of Tanaka et al. (2001)."),
}
_INDEX_TYPES = {Role.NOMINAL: "basic_nominalValue", Role.REFERENCE: "basic_referenceValue"}
_EXACT_DIGITS = 7  # of a side result that depends on nothing uncertain


def run(settings: Model) -> Outcome:
    tables = [evaluate(settings, points) for points in tables_of_points(settings)]
    if settings.rows is None:
        results = [_at_one_point(settings, tables[0]), *budgets_at_one_point(settings, tables[0])]
    else:
        indices = [_indices(settings, table.points) for table in tables]
        results = [result for each in zip(tables, indices, strict=True) for result in _over_rows(settings, *each)]
        for table, own in zip(tables, indices, strict=True):
            results += budgets_over_rows(settings, table, [*_markings(settings, table.points), *own])
        warn_of_unused([table.points for table in tables])
    methods = [_model_method(settings, tables[0].problem.equations), _uncertainty_method(settings, tables)]
    return Outcome(phrase("Measurement by a model"), results, methods, facts=list(_facts(settings, tables)))


def _columns(table: Evaluation) -> Iterator[Value]:
    """Each output, after its nominal value if it has one."""
    for output in table.outputs:
        if output.nominal is not None and not _is_an_index(output, table.points):
            yield Value(
                joined(output.name, phrase("nominal value"), separator=", "), output.nominal, "basic_nominalValue"
            )
        yield _column(table, output)


def _is_an_index(output: StatedOutput, points: Points) -> bool:
    name = getattr(output.keys.nominal, "name", None)
    return name is not None and points.rows.header(name) in points.indices


def _column(table: Evaluation, output: StatedOutput) -> Value:
    keys = output.keys
    ref_type = " ".join(filter(None, [keys.ref_type, f"model_{output.key}"]))
    value = Value(output.name, output.values, ref_type, output.uncertainty, description=keys.description)
    value = replace(value, conformity=output.conformity)
    return value if output.uncertainty else replace(value, decimals=_side_decimals(table, output))


def _side_decimals(table: Evaluation, output: StatedOutput) -> list[int]:
    """A scatter gets three digits. Any other side result gets those that its unstated uncertainty leaves it."""
    numbers = output.values.magnitude
    if any(part.kind in STATISTICS for part in table.problem.equations.parts_of(output.key)):
        return [decimals_for(number or numbers.max(), 3) for number in numbers]
    u = np.zeros(len(numbers)) if table.first is None else table.first.u[output.row] / output.unit.scale
    return [
        decimals_for(2 * size) if 0 < size < math.inf else min(shortest_decimals(x), decimals_for(x, _EXACT_DIGITS))
        for x, size in zip(numbers, u, strict=True)
    ]


def _at_one_point(settings: Model, table: Evaluation) -> Result:
    items: list[Item] = [select_value(column, 0) for column in _columns(table)]
    outputs = [output for output in table.outputs if output.uncertainty]
    return Result(phrase("Results"), [*items, _covariance(settings, table, outputs)] if len(outputs) > 1 else items)


def _covariance(settings: Model, table: Evaluation, outputs: Sequence[StatedOutput]) -> Covariance:
    rows, scales = [output.row for output in outputs], [output.unit.scale for output in outputs]
    dof, k = math.inf, None
    if table.trials is not None:
        matrix, k = table.trials.covariance, table.trials.region_factor
    else:
        assert table.total is not None
        matrix, dof = table.total.at(0).covariance[np.ix_(rows, rows)], float(table.total.dof[rows].min())
        if settings.second_order:  # whose part in the covariances is not known
            np.fill_diagonal(matrix, table.total.u[rows, 0] ** 2)
    values = [Value(each.name, quantity(each.values.magnitude[0], each.unit), f"model_{each.key}") for each in outputs]
    name, probability = phrase("Covariance of the results"), settings.coverage.probability
    matrix = matrix / np.outer(scales, scales)
    return Covariance(name, values, matrix, "uncertainty_covariance", probability=probability, dof=dof, k=k)


def _markings(settings: Model, points: Points) -> list[Labels]:
    return [Labels(phrase("Marking"), points.labels(settings.items))] if settings.items else []


def _indices(settings: Model, points: Points) -> list[Value | Labels]:
    """The columns that tell the points apart, besides the pieces' markings."""
    taken = {marked_role(keys.ref_type or "") for keys in settings.outputs.values()}
    columns: list[Value | Labels] = []
    for header in points.indices[1:] if settings.items else points.indices:
        column, role = index_column(points, header), named_role(points.rows.title(header), plain=True)
        if isinstance(column, Value) and role in _INDEX_TYPES and role not in taken:
            column = replace(column, ref_type=_INDEX_TYPES[role])
            taken.add(role)
        columns += [column] if column else []
    if not columns and not settings.items:
        columns.append(Labels(phrase("Point"), [str(point + 1) for point in range(len(points))]))
    return columns


def _over_rows(settings: Model, table: Evaluation, indices: Sequence[Value | Labels]) -> list[Result]:
    points, columns = table.points, list(_columns(table))
    if settings.items:
        return by_piece(points.labels(settings.items), indices, columns, points.title)
    listed = Table(phrase("Calibration points"), [*indices, *columns], indices=len(indices))
    return [Result(points.title or phrase("Results"), [listed])]


def _model_method(settings: Model, equations: Equations) -> Method:
    formulas = [f"{symbol(key)} = {latex(term)}" for key, term in equations.terms.items()]
    functions = {part.kind for term in equations.terms.values() for part in term.walk()}
    sentences = [text for function, text in _DENSITIES.items() if function in functions]
    if settings.second_order:
        sentences.append(phrase("The uncertainty includes the second-order terms (JCGM 100, 5.1.2)."))
    about = joined(phrase("The results follow from the input quantities by these equations."), *sentences)
    return Method(phrase("Measurement model"), about, "model_equations", formulas=formulas)


def _uncertainty_method(settings: Model, tables: Sequence[Evaluation]) -> Method:
    if settings.monte_carlo is None:
        return gum_method(settings.coverage.distribution)
    trials = [table.trials for table in tables if table.trials]
    count, several = min(each.count for each in trials), len(trials[0].values) > 1
    return monte_carlo_method(settings.monte_carlo, count, several=several)


def _facts(settings: Model, tables: Sequence[Evaluation]) -> Iterator[Fact]:
    if trials := [table.trials for table in tables if table.trials]:
        worst = max((each.validation for each in trials), key=VALIDATIONS.index)
        yield Fact(phrase("First-order result"), _VALIDATION[worst], "uncertainty_firstOrderValidation", worst)
        if not all(each.stable for each in trials):
            yield Fact(phrase("Monte Carlo"), phrase("The last digit of the results is not stable."))
    if any(output.raised for table in tables for output in table.outputs):
        yield cmc_fact()
    yield from correlation_between_points(settings, tables)
