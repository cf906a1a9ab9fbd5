"""An instrument's error at any reading, from the table or the fitted curve of its certificate. All in SI units."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from dcc.certificate.reading.columns import Column, ColumnSet, grids, pick
from dcc.certificate.reading.data import Measurement, Result
from dcc.errors import InputError
from dcc.geometry.machines.kinematics import bracket
from dcc.uncertainty.coverage import DEFAULT_PROBABILITY, coverage_factor
from dcc.units import Unit
from dcc.units.quantities import Array, si

_INDICATIONS = ("basic_measuredValue", "basic_indicationValue")
_POINTS = ("basic_referenceValue", "basic_nominalValue")
_CORRECTION = re.compile("correc|korrekt", re.IGNORECASE)
_SAME_POINT = 2e-3  # of the range: where a series that goes up and down meets a point again


@dataclass(frozen=True)
class Calibration:
    """`at` gives, for readings, what to add to them, its standard uncertainty (NaN if unknown) and coverage factor."""

    name: str
    unit: Unit
    low: float
    high: float
    at: Callable[[Array], tuple[Array, Array, Array]]
    note: str


def from_curve(result: Result) -> Calibration:
    origin, low, high = (result.find(f"curve_{key}") for key in ("origin", "rangeMin", "rangeMax"))
    stated = result.find("curve_coefficients").covariance
    if stated is None or stated.labels != tuple(f"curve_c{power}" for power in range(len(stated.labels))):
        raise result.error("the curve's coefficients are not curve_c0, curve_c1, … with their covariance")
    unit = Column((origin,)).unit
    if not all(own.same_kind(unit.difference ** (1 - power)) for power, own in enumerate(stated.units)):
        raise result.error(f"the curve's coefficients are not in the units that an error in {unit} needs")
    coefficients = np.array([si(value, difference=True) for value in stated.values])
    dof = next((float(q.magnitudes("")[0]) for q in result.find_all("curve_dof") if q.series), np.inf)
    zero, first, last = (float(q.magnitudes(unit.coherent, difference=False)[0]) for q in (origin, low, high))

    def at(readings: Array) -> tuple[Array, Array, Array]:
        powers = np.vander(readings - zero, len(coefficients), increasing=True)
        u = np.sqrt(np.maximum(np.sum(powers @ stated.si_matrix * powers, axis=1), 0))
        return -powers @ coefficients, u, np.full(len(u), coverage_factor(DEFAULT_PROBABILITY, dof))

    note = "U follows from the covariance of the fitted curve"
    return Calibration(result.place, unit, first, last, at, note)


def _merged(x: Array, corrections: Array, u: Array, k: Array) -> tuple[Array, Array, Array, Array]:
    """Ascending. A point that was met more than once gets its mean, and their spread as a further uncertainty."""
    steps, order = np.diff(x), np.argsort(x)
    ordered = x[order]
    near = np.minimum(_SAME_POINT * np.ptp(x), 0.05 * np.abs(ordered[1:]) + 1e-4 * np.median(np.abs(steps)))
    apart = np.diff(ordered) > (0 if np.all(steps >= 0) or np.all(steps <= 0) else near)
    groups = np.split(order, np.flatnonzero(apart) + 1)
    rows = [
        (x[g].mean(), corrections[g].mean(), np.hypot(u[g].max(), np.ptp(corrections[g]) / np.sqrt(12)), k[g].max())
        for g in groups
    ]
    a, b, c, d = np.array(rows).T
    return a, b, c, d


def _table(column: Column, unit: Unit, x: Array, corrections: Array, u: Array) -> Calibration:
    low, high, k = float(x.min()), float(x.max()), np.nan_to_num(column.plain("k"), nan=2.0)
    if low == high:
        message = f"'{column.name}' is calibrated at one point, which says nothing about other readings"
        raise InputError(message, hint="use a certificate with two or more points", path=column.first.path)
    x, corrections, u, k = _merged(x, corrections, u, k)

    def at(readings: Array) -> tuple[Array, Array, Array]:
        cell, along = bracket(x, readings)
        # Neighbours share their reference, so their uncertainties add as if fully correlated.
        spread = np.abs(1 - along) * u[cell] + np.abs(along) * u[cell + 1]
        return corrections[cell] + along * np.diff(corrections)[cell], spread, np.interp(readings, x, k)

    note = "the error is taken to be linear between the calibration points, which U does not cover"
    return Calibration(column.first.place, unit, low, high, at, note)


def _by_size(among: Sequence[ColumnSet], grid: ColumnSet, key: str, size: int) -> Column:
    column = pick([grid] if any(column.first.matches(key) for column in grid.columns) else among, key)[1]
    if column.size != size:
        raise InputError(f"'{key}' has {column.size} values, and the errors {size}", hint="choose columns of one table")
    return column


def from_table(grid: ColumnSet, column: Column, shown: Column | None = None) -> Calibration:
    """`column` is indication minus reference, absolute or relative, unless it calls itself a correction."""
    shown = shown or grid.having(*_INDICATIONS, size=column.size)
    index = shown or grid.having(*_POINTS, size=column.size)
    if index is None or index is column:
        raise InputError(f"cannot tell at which readings '{column.name}' holds", hint="name that column with --index")
    unit, words = index.unit, " ".join([*column.first.name.values(), *column.first.ref_types])
    x = index.values(unit.coherent, difference=False)
    adds = bool(_CORRECTION.search(words)) and not column.has("basic_measurementError")
    relative = not column.unit.same_kind(unit)
    if (relative and not column.unit.same_kind(Unit())) or re.search("fa[ck]tor", words, re.IGNORECASE):
        message = f"'{column.name}' ({column.unit}) is neither an error in {unit} nor a relative one"
        raise InputError(message, hint="choose other columns with --error and --index")
    own = Unit() if relative else unit.coherent
    stated, u = column.values(own, difference=True), column.spread("standard", own)
    reference = grid.having("basic_referenceValue", size=column.size)
    if relative:
        if shown is None or reference is None or not reference.unit.same_kind(unit):
            if not re.search("relativ", words, re.IGNORECASE) or re.search("span|scale|range|bereich", words):
                raise InputError(f"cannot tell what '{column.name}' is a share of", hint="choose an absolute error")
            base = x if adds or shown is None else x / (1 + stated)
        else:
            base = reference.values(unit.coherent, difference=False)
            if not np.allclose(
                (-1) ** adds * stated * base, x - base, rtol=0.1, atol=np.nanmax([*u * np.abs(base), 0])
            ):
                raise InputError(f"'{column.name}' is no share of the reference value", hint="choose an absolute error")
        stated, u = stated * base, u * np.abs(base)
    corrections = stated if adds else -stated
    if shown is None and index.has("basic_referenceValue"):
        x = x - corrections  # what the instrument showed there
    return _table(column, unit, x, corrections, u)


def _from_axis(grid: ColumnSet) -> Calibration | None:
    """ISO 230 has the opposite sign. The direction of approach is not known, so half the reversal is uncertain."""
    position, mean, reversal = (grid.having(f"axis_{key}") for key in ("position", "mean", "reversal"))
    if position is None or mean is None or reversal is None:
        return None
    unit = position.unit.coherent
    u = np.hypot(mean.spread("standard", unit), reversal.values(unit) / 2)
    return _table(mean, position.unit, position.values(unit), mean.values(unit), u)


def calibrations(measurements: Sequence[Measurement], error: str | None, index: str | None) -> list[Calibration]:
    """What could correct a reading. A measurement's fitted curve comes before its table; results as found never do."""
    if error is not None:
        among = [grid for measurement in measurements for grid in grids(measurement)]
        grid, column = pick(among, error)
        if any(ref_type.startswith(("axis_", "cmm_")) for ref_type in column.first.ref_types):
            raise InputError("a machine's errors have the opposite sign to an instrument's", hint="leave out --error")
        return [from_table(grid, column, None if index is None else _by_size(among, grid, index, column.size))]
    found = []
    for measurement in measurements:
        curves = [result for result in measurement.results if "curve_error" in result.ref_types and not result.as_found]
        found += [from_curve(result) for result in curves]
        for grid in grids(measurement) if not curves else ():
            errors = [c for c in grid.columns if c.has("basic_measurementError", "table_correction")]
            for column in [column for column in errors if not column.first.as_found][:1]:
                found.append(
                    from_table(grid, column, None if index is None else _by_size([grid], grid, index, column.size))
                )
            found += filter(None, [_from_axis(grid)])
    return found
