"""The positioning errors of one axis, from the columns that the user names in another laboratory's certificate."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from dcc.certificate.reading.data import Measurement
from dcc.certificate.reading.model import choosing, naming, narrowing
from dcc.certificate.reading.model.columns import Column
from dcc.certificate.reading.model.indices import IndexKind
from dcc.certificate.reading.model.selections import Selection
from dcc.certificate.reading.model.tables import Measurand, ResultTable
from dcc.compensation.curves import Curve, Errors, positioning
from dcc.compensation.measured import SIGNS, Measured, Sign, ascending, axis_letter, positions_of, stated_fact
from dcc.doubts import warn
from dcc.errors import InputError
from dcc.meaning.roles import Role
from dcc.meaning.words import Term
from dcc.units.quantities import Array

_SAME_POSITION = 1e-9  # m


@dataclass(frozen=True)
class NamedColumns:
    position: str
    error: str
    reverse_error: str | None
    where: Mapping[str, str]
    item: str | None


@dataclass(frozen=True)
class _Series:
    """Errors in metres, at ascending positions."""

    positions: Array
    errors: Array


def _position_beside(table: ResultTable, among: Sequence[ResultTable], key: str) -> Column:
    """That of the same table; or, if it has none, the only one of the certificate."""
    _, column = naming.pick([table] if naming.named_columns([table], key) else among, key)
    if column.size != table.size:
        message = f"'{column.name}' and the errors are not columns of one table"
        raise InputError(message, hint="choose other quantities", path=column.first.path, line=column.first.line)
    return column


def _chosen(among: Sequence[ResultTable], key: str, named: NamedColumns) -> Sequence[Selection]:
    """The rows of one series of errors. It has two parts if each direction has a table of its own."""
    candidates = []
    for table, column in naming.current_columns(among, key):
        measurand = Measurand(table, column)
        along = [index for index in measurand.indices if index.column and index.column.matches(named.position)]
        candidates.append(Selection(measurand, range(table.size), frozenset(along)))
    choices = choosing.series_of(narrowing.narrowed(candidates, named.where, named.item))
    return choosing.only(choices, "be the errors of the axis", choosing.OPTIONS)


def _has_both_directions(parts: Sequence[Selection]) -> bool:
    directions = [(part, index) for part in parts for index in part.indices if index.kind is IndexKind.DIRECTION]
    return {index.shown(row) for part, index in directions for row in part.rows} >= {"up", "down"}


def _by_direction(among: Sequence[ResultTable], named: NamedColumns) -> list[Sequence[Selection]]:
    """One series for both directions, or the positive and then the negative one."""
    parts = _chosen(among, named.error, named)
    if named.reverse_error:
        return [parts, _chosen(among, named.reverse_error, named)]
    if "direction" in named.where or not _has_both_directions(parts):
        return [parts]
    warn("the upward rows are taken as the positive direction of travel; check that")
    return [narrowing.at_value(parts, "direction", way) for way in ("up", "down")]


def _series(parts: Sequence[Selection], among: Sequence[ResultTable], position: str) -> _Series:
    columns = [_position_beside(part.measurand.table, among, position) for part in parts]
    positions = np.concatenate([positions_of(c)[list(part.rows)] for c, part in zip(columns, parts, strict=True)])
    errors = np.concatenate([part.measurand.column.taken(part.rows).values("m") for part in parts])
    order = ascending(positions, columns[0])
    return _Series(positions[order], errors[order])


def _unclear_sign(error: Measurand) -> str | None:
    if error.column.role is Role.CORRECTION or Term.CORRECTION in error.column.terms:
        return "it seems to be a correction, which is commanded minus actual"
    if error.table.with_role(Role.REFERENCE) and error.table.with_role(Role.INDICATION):
        return "an indication minus a reference value is commanded minus actual, if the indication is the machine's"
    return None


def _factor(errors: Sequence[Measurand], sign: Sign | None) -> int:
    """What turns the columns into actual minus commanded."""
    if sign is not None:
        return 1 if sign == SIGNS[0] else -1
    for error in errors:
        if reason := _unclear_sign(error):
            message = f"the sign of '{error.column.name}' is not clear: {reason}"
            raise InputError(message, hint=f"give --sign {' or '.join(SIGNS)}")
    warn(f"'{errors[0].column.name}' is taken as actual minus commanded position; check that, or give --sign")
    return 1


def _was_compensated(measurement: Measurement) -> bool | None:
    state = stated_fact(measurement, "cmm_compensation") or stated_fact(measurement, "axis_compensation")
    return {"on": True, "off": False}.get(state)


def foreign(measurements: Sequence[Measurement], named: NamedColumns, axis: str | None, sign: Sign | None) -> Measured:
    among = naming.tables_of(*measurements)
    directions = _by_direction(among, named)
    columns = [part.measurand for parts in directions for part in parts]
    factor = _factor(columns, sign)
    series = [_series(parts, among, named.position) for parts in directions]
    first, last = series[0].positions, series[-1].positions
    if len(first) != len(last) or np.abs(first - last).max() > _SAME_POSITION:
        hint = 'choose one direction, with --where "direction=up" or without --reverse-error'
        raise InputError("the two directions were not measured at the same positions", hint=hint)
    if axis is None:
        warn("the axis is taken to be X; give --axis if it is another")
    curve = Curve.of(first, *(factor * each.errors for each in series))
    errors = Errors({positioning(axis_letter("X", axis)): curve})
    return Measured(errors, compensated=_was_compensated(columns[0].table.measurement))
