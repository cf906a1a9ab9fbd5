"""A table's rows as nodes to interpolate between: ascending, and each point once. All in coherent SI units."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace

import numpy as np
from numpy.typing import NDArray

from dcc.certificate.reading.model.entries import Numbers, Uncertainties
from dcc.certificate.reading.model.indices import IndexKind
from dcc.certificate.reading.model.points import joined_points, same_points
from dcc.certificate.reading.model.selections import Selection
from dcc.certificate.reading.model.tables import Measurand
from dcc.doubts import warn
from dcc.meaning.temperature import is_temperature
from dcc.units import Unit
from dcc.units.quantities import Array

Indices = NDArray[np.intp]

# A certificate's end points are rarely hit exactly. A reading may lie beyond one by the least of these shares:
# of the range, of the step to the next point, and of the end point itself unless that is zero.
_OF_RANGE, _OF_STEP, _OF_END = 0.01, 0.5, 0.1
_AROUND_A_TEMPERATURE = 1.0  # K, where it is the only point
_SAME_PIECE = 1e-5  # of its nominal value; the gauge blocks of a set may differ by 1 µm


@dataclass(frozen=True)
class Along:
    """What is to be interpolated, with an entry for each row of a table."""

    x: Numbers
    values: Numbers
    uncertainties: Uncertainties
    references: Numbers | None = None  # these tell which rows are one point, where x is what an instrument showed
    nominals: Numbers | None = None


@dataclass(frozen=True)
class TableRows:
    """The rows that were chosen, of one table or of several."""

    x: Array
    values: Array
    standard: Array
    k: Array
    probability: Array
    point: Indices  # equal for the rows of one point
    branch: Indices  # equal for the rows of one direction

    def taken(self, rows: NDArray[np.bool_]) -> TableRows:
        return TableRows(*(getattr(self, field.name)[rows] for field in fields(self)))


@dataclass(frozen=True)
class Nodes:
    x: Array
    values: Array
    standard: Array
    k: Array
    probability: Array
    spread: Array  # from the lowest to the highest value at each point; `standard` includes it

    def slack(self, unit: Unit) -> tuple[float, float]:
        """How far below the first node and above the last a reading still counts as inside."""
        if len(self.x) > 1:
            return slack_of(self.x)
        around = _AROUND_A_TEMPERATURE if is_temperature(unit) else _OF_RANGE * abs(self.x[0])
        return around, around


def slack_of(ascending: Array) -> tuple[float, float]:
    def beyond(end: float, neighbour: float) -> float:
        step = abs(neighbour - end)
        allowed = min(_OF_RANGE * float(np.ptp(ascending)), _OF_STEP * step)
        is_zero = abs(end) < _OF_RANGE * step
        return allowed if is_zero else min(allowed, _OF_END * abs(end))

    return beyond(ascending[0], ascending[1]), beyond(ascending[-1], ascending[-2])


def rows_of(parts: Sequence[Selection], along: Callable[[Measurand], Along]) -> TableRows:
    """Rows with a gap are left out, and the user is told."""
    blocks, branches = [], []
    for number, part in enumerate(parts):
        own = along(part.measurand)
        stated = own.uncertainties
        references = own.references or own.x
        columns = [own.x, own.values, stated.standard, stated.k, stated.probability]
        blocks.append(np.array([*columns, references, own.nominals or [np.nan] * len(references)])[:, list(part.rows)])
        apart = [index for index in part.measurand.indices if index.kind is IndexKind.DIRECTION or index in part.pooled]
        branches += [(number, *(index.keys[row] for index in apart)) for row in part.rows]
    table = np.hstack(blocks)
    complete = np.isfinite(table[:2]).all(axis=0)
    name, first = parts[0].name, parts[0].measurand.column.first
    if not complete.any():
        raise first.error(f"'{name}' holds no number", "choose another result")
    if not complete.all():
        warn(f"{np.sum(~complete)} rows of '{name}' have no number, and are left out")
    x, values, standard, k, probability, references, nominals = table[:, complete]
    numbers = {branch: number for number, branch in enumerate(dict.fromkeys(branches))}
    branch = np.array([numbers[each] for each in branches])[complete]
    return TableRows(x, values, standard, k, probability, _points(x, references, nominals), branch)


def _points(x: Array, references: Array, nominals: Array) -> Indices:
    if np.array_equal(x, nominals) and np.array_equal(x, references):  # the marks of a scale, however close
        return np.unique(x, return_inverse=True)[1]
    groupings = [same_points(references.tolist()), same_points(x.tolist())]
    distinct = np.unique(nominals[np.isfinite(nominals)])
    # A nominal value stands for a point only if its references keep well away from the next one.
    if len(distinct) == 1 or (
        len(distinct) > 1 and np.nanmax(np.abs(references - nominals)) < np.diff(distinct).min() / 4
    ):
        groupings.append(same_points(nominals.tolist()))
    return np.unique(joined_points(*groupings), return_inverse=True)[1]


def merged(rows: TableRows) -> Nodes:
    """A point that was met more than once gets the mean of its directions, and their spread as a further uncertainty.

    The spread is the full width of a rectangular distribution, as hysteresis is in DKD-R 6-1.
    """
    rows = _with_every_branch(rows)
    x, values = _mean_of_branches(rows, rows.x), _mean_of_branches(rows, rows.values)
    spread = _largest(rows, rows.values) + _largest(rows, -rows.values)
    standard = np.hypot(_largest(rows, rows.standard), spread / np.sqrt(12))
    columns = (x, values, standard, _largest(rows, rows.k), -_largest(rows, -rows.probability), spread)
    ascending = np.argsort(x)
    return Nodes(*(column[ascending] for column in columns))


def _largest(rows: TableRows, numbers: Array) -> Array:
    largest = np.full(rows.point.max() + 1, np.nan)
    np.fmax.at(largest, rows.point, numbers)
    return largest


def _mean_of_branches(rows: TableRows, numbers: Array) -> Array:
    """Two series upward and one downward count as one of each."""
    _, cell, counts = np.unique(rows.point * (rows.branch.max() + 1) + rows.branch, False, True, True)
    weights = 1 / counts[cell]
    return np.asarray(np.bincount(rows.point, weights * numbers) / np.bincount(rows.point, weights))


def _with_every_branch(rows: TableRows) -> TableRows:
    """Where one direction passed a point without stopping, its value there is interpolated."""
    branches = np.unique(rows.branch)
    if len(branches) == 1:
        return rows
    added = [rows]
    for branch in branches:
        own = rows.taken(rows.branch == branch)
        passed = rows.taken(~np.isin(rows.point, own.point) & (rows.x > own.x.min()) & (rows.x < own.x.max()))
        order = np.argsort(own.x)
        values = np.interp(passed.x, own.x[order], own.values[order])
        added.append(replace(passed, values=values, branch=np.full(len(values), branch)))
    return TableRows(*(np.concatenate([getattr(each, field.name) for each in added]) for field in fields(rows)))


def are_pieces(choices: Sequence[Sequence[Selection]]) -> bool:
    """Whether each is one piece of a set of material measures, so that a nominal value may tell which is meant."""
    measurands = [parts[0].measurand for parts in choices if len(parts) == len(parts[0].rows) == 1]
    if len(measurands) < max(len(choices), 2) or len({each.table.item for each in measurands}) < len(choices):
        return False
    return all(each.of_material_measure for each in measurands)


def piece_at(nominals: Array, wanted: Array) -> Indices:
    """For each value the piece that has it as its nominal value; -1 if none has, and -2 if several have."""
    fits = np.isclose(wanted[:, None], nominals, rtol=_SAME_PIECE, atol=0)
    return np.select([fits.sum(axis=1) == 1, fits.any(axis=1)], [fits.argmax(axis=1), -2], -1)
