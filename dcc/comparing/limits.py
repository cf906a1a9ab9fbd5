"""The limits that a drift runs towards: those of the latest certificate, or a tolerance that the user gives."""

from __future__ import annotations

import numpy as np

from dcc.certificate.reading.data import Limits, Quantity
from dcc.certificate.reading.model.columns import Column
from dcc.certificate.reading.model.entries import real_members, values_of
from dcc.comparing.results import ComparedSeries, Form
from dcc.doubts import warn
from dcc.errors import InputError
from dcc.meaning.amounts import Amount
from dcc.meaning.shares import INDICATION, SPAN
from dcc.units import Unit
from dcc.units.quantities import Array

_FAR = 100  # tolerances from its centre, where a value cannot be an error


def limits_of(each: ComparedSeries, form: Form, tolerance: Amount | None) -> Array:
    """The lower and the upper one for each row, in the unit of that form. NaN where there is none."""
    if tolerance is not None:
        try:
            return _given(each, form, tolerance)
        except InputError as error:
            warn(f"the tolerance does not apply to {each.name}: {error.faults[0].message}")
    limits = _stated(each, form, "tolerance")
    if np.isnan(limits).all() and not np.isnan(limits := _stated(each, form, "acceptance")).all():
        warn("the certificate states acceptance limits but no tolerance, so those are used")
    return limits


def _given(each: ComparedSeries, form: Form, tolerance: Amount) -> Array:
    error, unit = each.measurand.error, each.unit(form)
    if not each.is_error or error is None or error.level is None:
        return _around_a_value(each, form, tolerance)
    level = error.level.unit
    references, indications = (
        (np.array(x) - level.offset) / level.scale for x in (error.references, error.indications)
    )
    bases = {
        INDICATION: indications,
        SPAN: np.nanmax(references) - np.nanmin(references) or None,
        "reference": references,
    }
    half = (
        tolerance.size(references, level, bases=bases | {"nominal": references})
        * level.scale
        * np.ones(len(references))
    )
    centre = np.array(error.references) - unit.offset if form is Form.MEASURED else 0.0
    if form is Form.STATED:
        wholes = np.abs(error.wholes)
        half = np.divide(half, wholes, out=np.full(len(half), np.nan), where=wholes > 0)
    return np.asarray(np.array([centre - half, centre + half]) / unit.scale)


def _around_a_value(each: ComparedSeries, form: Form, tolerance: Amount) -> Array:
    """Around zero for what is an error by its size, and around its point for a measured value."""
    point, unit, values = each.measurand.point, each.unit(form), each.values(form).values
    centre = np.zeros(len(values))
    if point is not None and point.column is not None and point.column.unit.same_kind(unit):
        about = np.array(point.column.numbers(unit if unit.offset else point.column.unit))
        own = unit if unit.offset else point.column.unit
        half = tolerance.size(about, own) * own.scale / unit.scale
        about = np.array(point.column.numbers(unit))
        is_level = not each.measurand.column.is_difference and np.nansum(np.abs(values - about)) < np.nansum(
            np.abs(values)
        )
        centre = about if is_level else centre
    else:
        half = tolerance.size(None, unit, is_share=unit.is_ratio)
    if np.any(np.abs(values - centre) > _FAR * np.max(half)):
        raise InputError("it is no error")
    return np.array([centre - half, centre + half])


def _stated(each: ComparedSeries, form: Form, kind: str) -> Array:
    error, unit = each.measurand.error, each.unit(form)
    if error is None or form in (Form.STATED, Form.MEASURED):
        own = _of_column(each.column(form), kind, unit)
        if error is None or not each.is_error or form is Form.MEASURED or not np.isnan(own).all():
            return own
    absolute = np.full((2, each.measurand.table.size), np.nan)
    if error.indication is not None and error.references is not None:  # a weight's limits are masses
        absolute = _of_column(error.indication, kind, error.unit.coherent) - error.references
    for twin in filter(None, (error.twin, error)):
        if (
            twin.stated is not None
            and not np.isnan(own := _of_column(twin.stated, kind, twin.stated.unit.coherent)).all()
        ):
            absolute = _scaled(own, twin.sign * np.array(twin.wholes))
    if form is Form.STATED:
        wholes = np.array(error.wholes)
        absolute = _scaled(absolute, np.divide(error.sign, wholes, out=np.full(len(wholes), np.nan), where=wholes != 0))
    return np.asarray(absolute / unit.scale)


def _scaled(limits: Array, factors: Array) -> Array:
    """A negative factor makes the lower limit the upper one."""
    return np.asarray(np.where(factors < 0, limits[::-1], limits) * factors)


def _of_column(column: Column, kind: str, unit: Unit) -> Array:
    limits = np.full((2, column.size), np.nan)
    of_cells = {cell: _of_cell(cell, getattr(cell, kind), unit, column.is_difference) for cell in column.cells}
    for row in range(column.size):
        if place := column.place(row):
            limits[:, row] = of_cells[place[0]][:, place[1]]
    return limits


def _of_cell(cell: Quantity, stated: Limits, unit: Unit, is_difference: bool) -> Array:
    limits = np.full((2, cell.size), np.nan)
    for side, limit in enumerate(stated):
        if limit is not None and limit.size in (1, cell.size) and real_members(limit):
            limits[side] = values_of(limit, unit, difference=is_difference)
    return limits
