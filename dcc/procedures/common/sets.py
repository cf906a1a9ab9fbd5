"""The results of a set, one for each of its pieces, as the DKD lays out gauge blocks (DKD-E 4-3) and weights (7-2)."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from dcc.meaning.roles import Role, marked_role
from dcc.procedures.common.rows import grouped
from dcc.results import Labels, Note, Piece, Result, Table, Value
from dcc.text import Text, joined, phrase, translate
from dcc.uncertainty.conformity import Conformity
from dcc.uncertainty.coverage import Uncertainty
from dcc.units import parse_unit
from dcc.units.quantities import Quantity, magnitude, quantity, unit_of

Selection = int | list[int]  # one row, which gives single numbers, or several

_GAUGE_BLOCK_ERROR = "length_deviationFromNominalLength"
_CONVENTIONAL = re.compile("[ck]onven[tc]i", re.IGNORECASE)


def by_piece(
    markings: Sequence[str], indices: Sequence[Value | Labels], columns: Sequence[Value | Labels], title: Text | None
) -> list[Result]:
    """`markings` has the piece of each row. `indices` are the other columns that tell the rows apart."""
    nominal = _with_role([*indices, *columns], Role.NOMINAL)
    error = _with_role(columns, Role.ERROR)
    are_gauge_blocks = error is not None and _GAUGE_BLOCK_ERROR in error.ref_type.split()
    ref_type = ""
    if nominal and error and not _with_role(columns, Role.INDICATION) and _is_a_measure(nominal, error):
        position = next(place for place, column in enumerate(columns) if column is error)
        columns = [*columns[:position], _measured(nominal, error, are_gauge_blocks), *columns[position:]]
        ref_type = "mass_conventionalMass" if _is_conventional_mass(error) else ""
    results = []
    for rows in grouped(markings):
        marking = markings[rows[0]]
        is_steady = nominal is not None and not np.ptp(nominal.quantity.magnitude[rows])
        own = select_value(nominal, rows[0]) if nominal and is_steady else None
        piece = Piece(marking, own, is_gauge_block=are_gauge_blocks)
        name = marking if title is None else joined(title, marking, separator=": ")
        if len(rows) == 1:
            results.append(Result(name, [_single(c, rows[0]) for c in [*indices, *columns]], ref_type, piece=piece))
        else:
            own_columns = [select_rows(column, rows) for column in [*indices, *columns]]
            table = Table(phrase("Calibration points"), own_columns, indices=len(indices))
            results.append(Result(name, [table], ref_type, piece=piece))
    return results


def _with_role(columns: Sequence[Value | Labels], role: Role) -> Value | None:
    found = [column for column in columns if isinstance(column, Value) and marked_role(column.ref_type) is role]
    return found[0] if len(found) == 1 else None


def _is_a_measure(nominal: Value, error: Value) -> bool:
    """A weight or a gauge block, whose own value is its nominal value plus its deviation."""
    unit = unit_of(nominal.quantity)
    is_mass_or_length = any(unit.same_kind(parse_unit(like)) for like in ("kg", "m"))
    return is_mass_or_length and unit.same_kind(unit_of(error.quantity))


def _is_conventional_mass(error: Value) -> bool:
    is_mass = unit_of(error.quantity).same_kind(parse_unit("kg"))
    return is_mass and bool(_CONVENTIONAL.search(translate(error.name, "en")))


def _measured(nominal: Value, error: Value, is_gauge_block: bool) -> Value:
    unit = unit_of(nominal.quantity)
    numbers = quantity(nominal.quantity.magnitude + magnitude(error.quantity, unit), unit)
    uncertainty = error.uncertainty
    if uncertainty and uncertainty.interval:
        low, high = (quantity(nominal.quantity.magnitude + magnitude(end, unit), unit) for end in uncertainty.interval)
        uncertainty = replace(uncertainty, interval=(low, high))
    if uncertainty and uncertainty.decimals is not None:  # those are of the deviation's unit
        uncertainty = replace(uncertainty, decimals=None)
    if is_gauge_block:
        name, ref_type = phrase("Central length"), "length_centralLength basic_measuredValue"
    else:
        name = phrase("Conventional mass") if _is_conventional_mass(error) else phrase("Measured value")
        ref_type = "basic_measuredValue"
    return Value(name, numbers, ref_type, uncertainty, units=nominal.units)


def _single(column: Value | Labels, row: int) -> Value | Note:
    if isinstance(column, Labels):
        return Note(column.name, column.labels[row], column.ref_type)
    return select_value(column, row)


def select_rows(column: Value | Labels, rows: list[int]) -> Value | Labels:
    if isinstance(column, Labels):
        return replace(column, labels=[column.labels[row] for row in rows])
    return select_value(column, rows)


def select_value(column: Value, rows: Selection) -> Value:
    """Some rows of a column, with their uncertainties and verdicts."""
    listed = rows if isinstance(rows, list) else [rows]
    return replace(
        column,
        quantity=_of(column.quantity, rows),
        uncertainty=column.uncertainty and _select_uncertainty(column.uncertainty, rows, listed),
        conformity=column.conformity and _select_conformity(column.conformity, rows, listed),
        decimals=None if column.decimals is None else np.asarray(_pick(column.decimals, rows)).tolist(),
        units=column.units and [column.units[row] for row in listed],
    )


def _pick(numbers: Any, rows: Selection) -> Any:
    """One number stands for every row."""
    return np.asarray(numbers)[rows] if np.ndim(numbers) else numbers


def _of(numbers: Quantity, rows: Selection) -> Quantity:
    return quantity(_pick(numbers.magnitude, rows), unit_of(numbers))


def _select_uncertainty(whole: Uncertainty, rows: Selection, listed: list[int]) -> Uncertainty:
    return replace(
        whole,
        standard=_of(whole.standard, rows),
        k=_pick(whole.k, rows),
        probability=_pick(whole.probability, rows),
        dof=_pick(whole.dof, rows),
        interval=whole.interval and (_of(whole.interval[0], rows), _of(whole.interval[1], rows)),
        decimals=whole.decimals and [whole.decimals[row] for row in listed],
    )


def _select_conformity(whole: Conformity, rows: Selection, listed: list[int]) -> Conformity:
    lower, upper, band = (
        None if end is None else _of(end, rows) for end in (whole.lower, whole.upper, whole.guard_band)
    )
    return replace(
        whole, verdicts=tuple(whole.verdicts[row] for row in listed), lower=lower, upper=upper, guard_band=band
    )
