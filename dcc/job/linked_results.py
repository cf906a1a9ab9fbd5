"""A result of a linked certificate, for the piece, the settings and the points that a job asks for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from dcc.certificate.reading.model.choosing import KEYS, only, series_of
from dcc.certificate.reading.model.columns import Column
from dcc.certificate.reading.model.entries import Numbers, Uncertainties, real_members
from dcc.certificate.reading.model.indices import Index, IndexKind
from dcc.certificate.reading.model.naming import means_any_error, measurands_named, named_columns
from dcc.certificate.reading.model.narrowing import narrowed
from dcc.certificate.reading.model.selections import Selection
from dcc.certificate.reading.model.tables import Measurand, ResultTable
from dcc.certificate.reading.reader import Certificate
from dcc.correction.by_table import errors_along
from dcc.correction.candidates import without_raw_readings
from dcc.correction.nodes import Along, Nodes, are_pieces, merged, piece_at, rows_of
from dcc.doubts import warn
from dcc.errors import InputError
from dcc.meaning.roles import Role
from dcc.settings.context import Answer, Bearing, Request
from dcc.uncertainty.coverage import implied_dof
from dcc.units import Unit
from dcc.units.quantities import Array, quantity, si, unit_of

_TO_DO = "be meant"


@dataclass(frozen=True)
class TakenRows:
    """The rows that a value was taken from."""

    measurand: Measurand
    column: Column
    rows: frozenset[int]


def columns_named(certificate: Certificate, key: str) -> dict[Measurand, Column | None]:
    """Each with the column that is named; None for an error that is to be derived. Empty if no table has it."""
    found: dict[Measurand, Column | None] = {}
    for table, column in named_columns(certificate.result_tables, key):
        found[_measurand_of(table, column)] = column
    if means_any_error(key):
        found = _errors_of_the_item(certificate, key, found)
    current = {each: column for each, column in found.items() if not each.superseded}
    if found and not current:
        raise InputError(f"'{key}' is from before an adjustment", hint="choose a result from after it")
    return current


def _measurand_of(table: ResultTable, column: Column) -> Measurand:
    """The result that the column is, or that rests on it."""
    own = [each for each in table.measurands if each.column.position == column.position]
    own = own or [each for each in table.measurands if column in _parts(each)]
    return own[0] if len(own) == 1 else Measurand(table, column)


def _errors_of_the_item(
    certificate: Certificate, key: str, marked: dict[Measurand, Column | None]
) -> dict[Measurand, Column | None]:
    """Those that are marked so, but for side tests; failing that, those that the tables imply."""
    if main := {each: c for each, c in marked.items() if not each.table.is_side_test and not each.column.is_auxiliary}:
        return main
    tables = certificate.result_tables
    implied = measurands_named([each for table in tables for each in table.measurands], key)
    if implied or marked or certificate.find_all(key):
        return dict.fromkeys(implied) or marked
    names = list(dict.fromkeys(f"'{column.name}'" for table in tables for column in table.data))
    hint = f"name one of: {', '.join(names[:12])}"
    raise InputError("cannot tell which of the certificate's results are errors", hint=hint)


def _parts(measurand: Measurand) -> list[Column | None]:
    error = measurand.error
    return [error.base, *error.other_columns] if error else []


def answer(columns: dict[Measurand, Column | None], request: Request) -> Answer:
    among = [Selection.of(each) for each in columns]
    among = without_raw_readings(narrowed(among, request.where, request.item))
    at = None if request.at is None else np.atleast_1d(si(request.at))
    unit = None if request.at is None else unit_of(request.at)
    fitting = [each for each in among if unit and _index_along(each.measurand, unit)]
    choices = series_of([_along(each, unit) for each in fitting] or among)
    if at is None or not are_pieces(choices):
        parts = only(choices, _TO_DO, KEYS)
        return _Series(parts, columns, request).answer(at)
    points = [parts[0].measurand.point for parts in choices]
    nominals = np.array(
        [point.numbers[parts[0].rows[0]] if point else np.nan for point, parts in zip(points, choices, strict=True)]
    )
    which = piece_at(nominals, at)
    for wanted in at[which < 0][:1]:
        alike = [
            parts for parts, nominal in zip(choices, nominals, strict=True) if not piece_at(nominal[None], wanted[None])
        ]
        only(alike or choices, _TO_DO, KEYS)
    return Answer.joined(
        [_Series(choices[piece], columns, request).answer(x[None]) for piece, x in zip(which, at, strict=True)]
    )


def _index_along(measurand: Measurand, unit: Unit) -> Index | None:
    """The point, if it is in such a unit; or else the one setting that is."""
    alike = [index for index in measurand.indices if index.unit is not None and index.unit.same_kind(unit)]
    points = [index for index in alike if index.kind is IndexKind.POINT]
    settings = [index for index in alike if index.kind is IndexKind.SETTING and index.varies]
    return next(iter(points or (settings if len(settings) == 1 else ())), None)


def _along(selection: Selection, unit: Unit | None) -> Selection:
    """A table with two indices can be read along either. The other must then be chosen."""
    index, point = _index_along(selection.measurand, unit) if unit else None, selection.measurand.point
    if index is None or index is point:
        return selection
    values = dict.fromkeys(point.shown(row) for row in selection.rows) if point else {}
    if point and len(values) > 1:
        hint = f"choose with {'; '.join(KEYS.of_where(point.name, value) for value in list(values)[:12])}"
        raise InputError(f"'{selection.measurand.name}' has results at several values of '{point.name}'", hint=hint)
    return replace(selection, along=index)


class _Series:
    """One choice, as a function of what the standard's user knows."""

    def __init__(self, parts: Sequence[Selection], columns: dict[Measurand, Column | None], request: Request) -> None:
        self.parts, self.columns, self.request = parts, columns, request
        self.measurand = parts[0].measurand
        self.index = parts[0].along or self.measurand.point

    def _is_absolute_error(self, measurand: Measurand) -> bool:
        """A share goes into a budget as an absolute error, since only the certificate knows what it is a share of."""
        column, error = self.columns[measurand], measurand.error
        if error is None or error.level is None or (column is not None and not column.role.is_difference):
            return False
        has_wrong_sign = error.sign < 0 and means_any_error(self.request.quantity)
        return (
            column is None
            or has_wrong_sign
            or (self.request.absolute and column.unit.is_ratio and bool(error.share_of))
        )

    def _sign(self, measurand: Measurand) -> int:
        """What turns indication minus reference into the column that is named."""
        column, error = self.columns[measurand], measurand.error
        if column is None or error is None or means_any_error(self.request.quantity):
            return 1
        return next(form.sign for form in (error, error.twin) if form and form.column.position == column.position)

    def _numbers(self, measurand: Measurand) -> tuple[Numbers, Uncertainties]:
        column, error = self.columns[measurand] or measurand.column, measurand.error
        if error is not None and self._is_absolute_error(measurand):
            errors = errors_along(measurand, is_measure=False)
            return [self._sign(measurand) * each for each in errors.values], errors.uncertainties
        for doubt in error.doubts if error else ():
            warn(doubt)
        return column.numbers(), measurand.uncertainties_of(column)

    def _along(self, measurand: Measurand) -> Along:
        values, uncertainties = self._numbers(measurand)
        own = next(part for part in self.parts if part.measurand is measurand)
        column, error, index = self.columns[measurand], measurand.error, own.along or measurand.point
        if index is None:
            return Along([0.0] * len(values), values, uncertainties)
        is_of_errors = error is not None and error.level is not None and not error.problem and not own.along
        if not is_of_errors or (column is not None and column.role is Role.INDICATION):
            is_exact = index.column is not None and index.column.role is Role.NOMINAL
            return Along(index.numbers, values, uncertainties, nominals=index.numbers if is_exact else None)
        errors = errors_along(measurand, is_measure=bool(measurand.of_material_measure))
        return replace(errors, values=values, uncertainties=uncertainties)

    @property
    def _unit(self) -> Unit:
        """Of a hybrid, the first member's."""
        column, error = self.columns[self.measurand] or self.measurand.column, self.measurand.error
        if error is not None and self._is_absolute_error(self.measurand):
            return error.unit
        unit = (
            real_members(column.first)[0][1][0]
            if len(real_members(column.first)) > 1
            else column.unit_at(self.parts[0].rows[0])
        )
        return unit.difference if column.is_difference else unit

    @property
    def _bearing(self) -> Bearing | None:
        column, error = self.columns[self.measurand], self.measurand.error
        if error is None or (column is not None and not column.role.is_difference):
            return None
        if self.measurand.of_material_measure is None:
            return "unclear"
        return "correction" if self.measurand.of_material_measure or self._sign(self.measurand) < 0 else "error"

    def answer(self, at: Array | None) -> Answer:
        rows = rows_of(self.parts, self._along)
        nodes, request = merged(rows), self.request
        if np.isnan(nodes.standard).any():
            which = "no uncertainty" if np.isnan(nodes.standard).all() else "no uncertainty at some points"
            raise InputError(
                f"the certificate states {which} for '{request.quantity}'", hint="choose a quantity that has one"
            )
        if self.index is None and len(rows.x) > 1:
            raise InputError(
                f"this is a column of {len(rows.x)} values, with nothing to say where each holds",
                hint="give the value and U by hand",
            )
        if len(nodes.x) < len(rows.x):
            warn(f"'{self.parts[0].name}' meets points more than once: the mean is used, and the spread is in U")
        values, u = self._at(nodes, at)
        with np.errstate(invalid="ignore"):
            dof = float(np.min(np.nan_to_num(implied_dof(nodes.k, nodes.probability), nan=np.inf, posinf=np.inf)))
        unit, part = self._unit, self.parts[0]
        source = TakenRows(self.measurand, self.columns[self.measurand] or self.measurand.column, frozenset(part.rows))
        value, standard = quantity((values - unit.offset) / unit.scale, unit), quantity(u / unit.scale, unit.difference)
        return Answer(value, standard, dof, self._bearing, [source] * len(values))

    def _at(self, nodes: Nodes, at: Array | None) -> tuple[Array, Array]:
        """Linear between the certificate's points, with the larger uncertainty of the two neighbours."""
        unit = self.index.unit if self.index else None
        fits = unit is not None and self.request.at is not None and unit.same_kind(unit_of(self.request.at))
        if at is None or unit is None or not fits:
            if len(nodes.x) > 1 or (unit is not None and self.request.is_at_given):
                hint = f'choose the point with at = "…", in a unit such as {unit}'
                raise InputError(f"this is a column of {len(nodes.x)} values at points in {unit}", hint=hint)
            repeat = partial(np.full, 1 if at is None else len(at))
            return repeat(nodes.values[0]), repeat(nodes.standard[0])
        _check_range(nodes, at, unit)
        above = np.minimum(np.searchsorted(nodes.x, at - _noise(nodes)), len(nodes.x) - 1)
        below = np.maximum(np.searchsorted(nodes.x, at + _noise(nodes), side="right") - 1, 0)
        return np.interp(at, nodes.x, nodes.values), np.maximum(nodes.standard[below], nodes.standard[above])


def _noise(nodes: Nodes) -> float:
    return 1e-12 * float(np.abs(nodes.x).max())


def _check_range(nodes: Nodes, at: Array, unit: Unit) -> None:
    below, above = nodes.slack(unit)
    for outside in at[(at < nodes.x[0] - below) | (at > nodes.x[-1] + above)]:
        shown, first, last = (round((x - unit.offset) / unit.scale, 12) for x in (outside, nodes.x[0], nodes.x[-1]))
        span = f"only {first:g}" if first == last else f"{first:g} to {last:g}"
        raise InputError(
            f"{shown:g} is outside the calibrated range, {span} {unit.symbol}".strip(),
            hint="use a standard that covers it",
        )
