"""A table of results, as the certificate states it."""

from __future__ import annotations

from dataclasses import replace

from dcc.meaning.roles import Role
from dcc.procedures.common.budgets import gum_method, span_fact
from dcc.procedures.common.rows import equal_in, value_as_read
from dcc.procedures.common.sets import by_piece
from dcc.procedures.table.evaluate import StatedResults, StatedTable, evaluate
from dcc.procedures.table.settings import TableResults
from dcc.results import Labels, Outcome, Result, Table, Value
from dcc.text import phrase

_TITLE = phrase("Calibration results")


def run(settings: TableResults) -> Outcome:
    tables = list(evaluate(settings))
    results = [result for table in tables for result in _results(settings, table)]
    stated = [each.uncertainty.distribution for table in tables for each in table.columns if each.uncertainty]
    facts = [span_fact(table.span, table.points.title) for table in tables if table.span is not None]
    return Outcome(_TITLE, results, [gum_method(next(filter(None, stated), None))], facts=facts)


def _results(settings: TableResults, table: StatedTable) -> list[Result]:
    points = table.points
    columns = {each.column.header: _column(settings, table, each) for each in table.columns}
    headers = [header for header in points.indices if header in columns and any(points.rows.cells(header))]
    if not settings.points and not settings.items:
        headers = _leading_indices(table)
    indices = [columns[header] for header in headers]
    others = [column for header, column in columns.items() if header not in (*headers, *points.indices)]
    if settings.items:
        return by_piece(points.labels(settings.items), indices[1:], others, points.title)
    listed = Table(phrase("Calibration points"), [*indices, *others], indices=len(indices))
    return [Result(points.title or _TITLE, [listed])]


def _leading_indices(table: StatedTable) -> list[str]:
    """The first columns, if they are no results and tell all rows apart."""
    headers: list[str] = []
    for each in table.columns:
        if each.uncertainty or each.column.is_difference or each.column.role is Role.INDICATION:
            break
        headers.append(each.column.header)
        if len(equal_in(table.points.rows, headers, None)) == len(table.points):
            return headers
    return []


def _column(settings: TableResults, table: StatedTable, evaluated: StatedResults) -> Value | Labels:
    column = evaluated.column
    if column.readings is None:
        return Labels(column.name, [cell or "–" for cell in table.points.rows.cells(column.header)], column.ref_type)
    value = value_as_read(column.name, column.readings, column.ref_type)
    value = replace(value, uncertainty=evaluated.uncertainty, conformity=evaluated.conformity)
    was_computed = None in column.readings.decimals
    follows_its_u = evaluated.uncertainty and (settings.round or "u" in column.companions or was_computed)
    return replace(value, decimals=None) if follows_its_u else value
