"""Correcting by a table: of an instrument's errors, of a material measure's sizes, or of a transducer's signal."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from dcc.certificate.reading.model.columns import Column
from dcc.certificate.reading.model.entries import USUAL_K, Uncertainties
from dcc.certificate.reading.model.indices import IndexKind
from dcc.certificate.reading.model.selections import Selection
from dcc.certificate.reading.model.tables import Measurand
from dcc.correction.calibration import Calibration, Effect
from dcc.correction.inverting import Function, inverse_of, slope_of
from dcc.correction.nodes import Along, Nodes, TableRows, merged, rows_of, slack_of
from dcc.doubts import warn
from dcc.errors import InputError
from dcc.geometry.machines.kinematics import bracket
from dcc.meaning.roles import Role
from dcc.units import Unit
from dcc.units.quantities import Array

_LINEAR = "the error is taken to be linear between the calibration points, which U does not cover"
_MEAN = "where a point was met more than once, the mean is used and the spread is in U"
_MEASURE = "the item is a material measure: the readings are its nominal values, and its deviation is added"


@dataclass(frozen=True)
class Tabulated:
    """A table's calibration, with the rows against which a formula can be checked: x is the reading in each."""

    calibration: Calibration
    rows: TableRows


def is_axis(measurand: Measurand) -> bool:
    table = measurand.table
    return measurand.column.has("axis_mean") and all(map(table.having, ("axis_position", "axis_reversal")))


def reference_of_signal(measurand: Measurand) -> Column | None:
    """The true values, where the column is a transducer's signal in another kind of unit."""
    table, column, point = measurand.table, measurand.column, measurand.point
    if measurand.error is not None or point is None or point.column is None or not point.varies or point.term:
        return None
    references = [each for each in table.with_role(Role.REFERENCE) if each.unit.same_kind(point.column.unit)]
    reference = references[0] if references else point.column
    is_all_there_is = len(table.measurands) == 1 and column.has_uncertainty and not column.role and not column.stems
    if reference.unit.same_kind(column.unit) or not (column.role is Role.INDICATION or is_all_there_is):
        return None
    return reference


def unit_of_readings(measurand: Measurand) -> Unit | None:
    """None if it can correct no reading."""
    if measurand.error is not None:
        return measurand.error.level.unit if measurand.error.level else None
    if is_axis(measurand):
        position = measurand.table.having("axis_position")
        return position.unit if position else None
    return measurand.column.unit if reference_of_signal(measurand) else None


def tabulated(parts: Sequence[Selection], *, is_measure: bool) -> Tabulated:
    measurand = parts[0].measurand
    unit = unit_of_readings(measurand)
    assert unit is not None
    if reference := reference_of_signal(measurand):
        return _of_signal(parts, reference.unit)
    if measurand.error is None:
        rows = rows_of(parts, _of_axis)
    else:
        rows = rows_of(parts, _of_measure if is_measure else _of_instrument)
    nodes = merged(rows)
    notes = [_MEASURE] if is_measure else []
    notes += [_LINEAR] if len(nodes.x) > 1 else []
    notes += _on_repeats(rows, nodes)
    calibration = Calibration(
        name_of(parts), unit, nodes.x[0], nodes.x[-1], nodes.slack(unit), lambda x: _between(nodes, x), notes
    )
    return Tabulated(calibration, rows)


def name_of(parts: Sequence[Selection]) -> str:
    names = []
    for part in parts:
        directions = [index for index in part.indices if index.kind is IndexKind.DIRECTION]
        ways = {index.shown(row) for index in directions for row in part.rows} - {""}
        names.append(f"{part.name}, {ways.pop()}" if len(ways) == len(parts) == 1 else part.name)
    return " and ".join(dict.fromkeys(names))


def _on_repeats(rows: TableRows, nodes: Nodes) -> list[str]:
    return [_MEAN] if len(nodes.x) < len(rows.x) or nodes.spread.any() else []


def _between(nodes: Nodes, readings: Array) -> Effect:
    k = np.nan_to_num(np.interp(readings, nodes.x, nodes.k), nan=USUAL_K)
    if len(nodes.x) == 1:
        return Effect(np.full(len(readings), nodes.values[0]), np.full(len(readings), nodes.standard[0]), k)
    cell, along = bracket(nodes.x, readings)
    values = nodes.values[cell] + along * np.diff(nodes.values)[cell]
    # Neighbours share their reference, so their uncertainties add as if fully correlated.
    standard = np.abs(1 - along) * nodes.standard[cell] + np.abs(along) * nodes.standard[cell + 1]
    return Effect(values, standard, k)


def errors_along(measurand: Measurand, *, is_measure: bool) -> Along:
    """Its absolute errors, at what the user of the item knows: the indication, or a measure's nominal value."""
    error, point = measurand.error, measurand.table.point
    assert error is not None and error.indications is not None and error.references is not None
    if error.problem:
        raise InputError(error.problem, hint="choose an absolute error", path=error.column.first.path)
    for doubt in error.doubts:
        warn(doubt)
    if error.uncertain == (error.base,):
        warn(f"U is the one that the certificate states for '{error.uncertain[0].name}'; it states none for the error")
    has_nominals = point is not None and point.role is Role.NOMINAL and point.unit.same_kind(error.unit)
    nominals = point.numbers() if point and has_nominals else None
    # Without a column of indications, one that has no role, or holds nominal values, is what was shown or set.
    is_set_to_base = error.indication is None and error.base is not None and error.base.role is not Role.REFERENCE
    x = error.references if is_measure or is_set_to_base else error.indications
    return Along(x, error.errors, error.uncertainties, error.references, nominals)


def _of_instrument(measurand: Measurand) -> Along:
    errors = errors_along(measurand, is_measure=False)
    return replace(errors, values=[-error for error in errors.values])


def _of_measure(measurand: Measurand) -> Along:
    return errors_along(measurand, is_measure=True)


def _of_axis(measurand: Measurand) -> Along:
    """ISO 230 has the opposite sign. The direction of approach is not known, so half the reversal is uncertain."""
    position, reversal = (measurand.table.having(f"axis_{key}") for key in ("position", "reversal"))
    assert position is not None and reversal is not None
    stated = measurand.column.uncertainties
    standard = np.hypot(stated.standard, np.array(reversal.numbers()) / 2).tolist()
    return Along(position.numbers(), measurand.column.numbers(), replace(stated, standard=standard))


# A transducer


def _signal_along(measurand: Measurand) -> Along:
    reference, point = reference_of_signal(measurand), measurand.point
    assert reference is not None and point is not None
    nominals = point.numbers if point.column and point.column.role is Role.NOMINAL else None
    return Along(reference.numbers(), measurand.column.numbers(), _stated_for_signal(measurand)[0], nominals=nominals)


def _stated_for_signal(measurand: Measurand) -> tuple[Uncertainties, bool]:
    """The uncertainty of the calibration, and whether it is in the unit of the signal or in that of the reference."""
    reference = reference_of_signal(measurand)
    assert reference is not None
    if measurand.column.has_uncertainty:
        return measurand.column.uncertainties, True
    errors = [error for error in measurand.table.errors if error.unit.same_kind(reference.unit)]
    return (errors[0].uncertainties if len(errors) == 1 else reference.uncertainties), False


def _splines(x: Array, signals: Array) -> tuple[Function, Function]:
    """A smooth one, and a stiffer one to judge it by. A thermistor's signal is smooth only in its logarithm."""
    from scipy.interpolate import CubicSpline, PchipInterpolator

    def bend(values: Array) -> float:
        return float(1 - np.corrcoef(x, values)[0, 1] ** 2)

    is_exponential = len(x) > 2 and signals.min() > 0 and bend(np.log(signals)) < bend(signals) / 2
    values = np.log(signals) if is_exponential else signals
    smooth, stiff = CubicSpline(x, values), PchipInterpolator(x, values)
    if len(smooth.derivative().roots(extrapolate=False)):
        smooth, stiff = stiff, smooth
    if is_exponential:
        return lambda at: np.exp(smooth(at)), lambda at: np.exp(stiff(at))
    return smooth, stiff


def _of_signal(parts: Sequence[Selection], true_unit: Unit) -> Tabulated:
    """A straight line between the points would miss a Pt100 by far more than U, so the signal follows a spline."""
    name, column = name_of(parts), parts[0].measurand.column
    rows = rows_of(parts, _signal_along)
    means = merged(rows)
    steps = np.diff(means.values)
    if not len(steps) or not (np.all(steps > 0) or np.all(steps < 0)):
        raise column.first.error(f"'{name}' neither rises nor falls steadily, so a reading has no one value")
    signal_at, other = _splines(means.x, means.values)
    low, high = means.x[0], means.x[-1]
    steepness = np.abs(slope_of(signal_at, rows.x, high - low))
    is_of_signal = _stated_for_signal(parts[0].measurand)[1]
    standard = rows.standard / steepness if is_of_signal else rows.standard
    # The rows of a point differ also because their references do, which is no spread.
    nodes = merged(replace(rows, values=(rows.values - signal_at(rows.x)) / steepness, standard=standard))
    true_at = inverse_of(signal_at, low, high)

    def at(signals: Array) -> Effect:
        trues = true_at(signals)
        slopes = 1 / slope_of(signal_at, trues, high - low)
        stated = _between(nodes, trues)
        between_points = np.abs((signal_at(trues) - other(trues)) * slopes) / np.sqrt(3)
        return Effect(trues, np.hypot(stated.standard, between_points), stated.k, slopes)

    signals = np.sort(means.values)
    notes = ["the signal follows a spline through the calibration points; U includes how far another would differ"]
    notes += _on_repeats(rows, nodes)
    calibration = Calibration(name, column.unit, signals[0], signals[-1], slack_of(signals), at, notes, true_unit)
    return Tabulated(calibration, replace(rows, x=rows.values, values=rows.x, standard=standard))
