"""Readings corrected by a valid certificate."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from dcc.correction.calibration import Calibration, Effect
from dcc.correction.cases import Case
from dcc.correction.cmm import Machine
from dcc.correction.instrument import Instrument
from dcc.correction.nodes import Indices
from dcc.correction.readings import converted_columns, result_columns, table_bytes
from dcc.errors import InputError
from dcc.files.sheets import Cell
from dcc.files.tables import Sheet
from dcc.files.tables.sheet import SheetColumn
from dcc.uncertainty.inputs import Amount
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, quantity, unit_of

# Makes the error for a reading that is refused, from its row, its coordinate, the message and the hint.
Blame = Callable[[int, int, str, str], InputError]
_EXTRAPOLATE = "leave it out, or give --extrapolate, for which the certificate does not vouch"
_ONE_POINT = "leave it out: a calibration at one point says nothing about other readings"
_OWN = "U is that of the correction alone; --uncertainty adds that of a reading"


@dataclass(frozen=True)
class Corrected:
    """Values in the unit and shape of the readings. For a microscope's map, which stays a file, they are None.

    Readings that become another quantity, as a resistance becomes a temperature, have no `corrections`.
    An uncertainty is NaN where the certificate states none.
    """

    values: Quantity | None
    corrections: Quantity | None = None
    standard: Quantity | None = None
    k: Array | None = None  # one for each row
    extrapolated: NDArray[np.bool_] | None = None
    notes: Sequence[str] = ()
    content: bytes | None = None  # the output file, where the readings came from a file

    @property
    def expanded(self) -> Quantity | None:
        if self.standard is None or self.k is None:
            return None
        return quantity((np.transpose(self.standard.magnitude) * self.k).T, unit_of(self.standard))


def _outside(unit: Unit, numbers: Array, limits: tuple[Any, ...], blame: Blame, hint: str | None) -> Any:
    """Which rows are beyond the range and its slack. With a `hint`, they are refused."""
    low, high, below, above = (np.atleast_1d(each) for each in limits)
    columns = numbers.reshape(len(numbers), -1)
    inside = (columns >= low - below) & (columns <= high + above)
    for row, axis in np.argwhere(~np.isfinite(columns))[:1].tolist():
        raise blame(row, axis, "this is not a number", "leave it out")
    beyond = ~inside.all(axis=1)
    if hint and beyond.any():
        row, axis = np.argwhere(~inside)[0].tolist()
        shown, first, last = (
            round((x - unit.offset) / unit.scale, 12) for x in (columns[row, axis], low[axis], high[axis])
        )
        calibrated = f"only {first:.10g}" if first == last else f"{first:.10g} to {last:.10g}"
        message = f"{shown:.10g} is outside the calibrated range, {calibrated} {unit.symbol}".rstrip()
        raise blame(row, axis, message + (f", as are {beyond.sum() - 1:,} more" if beyond.sum() > 1 else ""), hint)
    return beyond


def corrected(
    readings: Quantity, effect: Effect, beyond: Any, own: Amount | None, notes: Sequence[str], into: Unit | None = None
) -> Corrected:
    """`into` is the unit of the result, where the readings become another quantity."""
    unit, shape = into or unit_of(readings), np.shape(readings.magnitude)
    found, u = (np.reshape(each / unit.scale, shape) for each in (effect.values, effect.standard))
    if own is not None:
        slopes = np.reshape(effect.slopes, shape) * unit_of(readings).scale / unit.scale if into else 1.0
        u = np.hypot(u, own.at(readings).magnitude * slopes)
    notes = [*notes, *([_OWN] if own is None else [])]
    if beyond.any():
        count = "1 reading is" if beyond.sum() == 1 else f"{beyond.sum():,} readings are"
        notes.append(f"{count} outside the calibrated range, where U does not cover extrapolating")
    if np.isnan(u).any():
        notes.append("the certificate states no uncertainty for some or all of these readings")
    k, standard = effect.k if shape else effect.k[0], quantity(u, unit.difference)
    if into:
        return Corrected(quantity(found - unit.offset / unit.scale, unit), None, standard, k, beyond, notes)
    return Corrected(
        quantity(readings.magnitude + found, unit), quantity(found, unit.difference), standard, k, beyond, notes
    )


def in_si(readings: Quantity) -> Array:
    unit = unit_of(readings)
    return np.atleast_1d(np.asarray(readings.magnitude, dtype=float) * unit.scale + unit.offset)


def of_instrument(
    instrument: Instrument,
    readings: Quantity,
    cases: Sequence[Case],
    blame: Blame,
    *,
    extrapolate: bool,
    own: Amount | None,
) -> Corrected:
    if np.ndim(readings.magnitude) > 1:
        raise InputError("the readings are not one column", hint="give a single value or a flat array")
    unit, numbers = unit_of(readings), in_si(readings)
    for row in np.flatnonzero(~np.isfinite(numbers))[:1].tolist():
        raise blame(row, 0, "this is not a number", "leave it out")
    rows_of = _rows_by_calibration(instrument, numbers, unit, cases, blame)
    values, standard, k, slopes = np.empty((4, len(numbers)))
    beyond, notes = np.zeros(len(numbers), dtype=bool), []
    for calibration, rows in rows_of.items():
        blame_own = _of_rows(blame, rows)
        beyond[rows] = _beyond_its_range(calibration, unit, numbers[rows], blame_own, extrapolate)
        effect = calibration.at(numbers[rows])
        for row in np.flatnonzero(~np.isfinite(effect.values))[:1].tolist():
            raise blame_own(row, 0, f"'{calibration.name}' has no value here", "leave it out")
        values[rows], standard[rows], k[rows], slopes[rows] = effect.values, effect.standard, effect.k, effect.slopes
        notes += [f"corrected by: {calibration.name}" + (", inverted" if calibration.is_inverted else "")]
    notes += [note for calibration in rows_of for note in calibration.notes]
    return corrected(readings, Effect(values, standard, k, slopes), beyond, own, notes, _common_result(list(rows_of)))


def _rows_by_calibration(
    instrument: Instrument, numbers: Array, unit: Unit, cases: Sequence[Case], blame: Blame
) -> dict[Calibration, Indices]:
    found: dict[Calibration, list[Indices]] = {}
    for case in cases:
        try:
            chosen = instrument.calibrations(numbers[case.rows], unit, case.where, case.item)
        except InputError as error:
            if not case.is_of_rows:
                raise
            raise blame(int(case.rows[0]), 0, error.faults[0].message, error.faults[0].hint or "leave it out") from None
        for calibration, rows in chosen:
            found.setdefault(calibration, []).append(case.rows[rows])
    return {calibration: np.sort(np.concatenate(rows)) for calibration, rows in found.items()}


def _of_rows(blame: Blame, rows: Indices) -> Blame:
    return lambda row, axis, message, hint: blame(int(rows[row]), axis, message, hint)


def _beyond_its_range(calibration: Calibration, unit: Unit, numbers: Array, blame: Blame, extrapolate: bool) -> Any:
    low, high = calibration.low, calibration.high
    hint = _ONE_POINT if low == high else None if extrapolate else _EXTRAPOLATE
    _outside(unit, numbers, (low, high, *calibration.slack), blame, hint)
    noise = 1e-12 * max(abs(low), abs(high))
    return _outside(unit, numbers, (low, high, noise, noise), blame, None)


def _common_result(calibrations: Sequence[Calibration]) -> Unit | None:
    first = calibrations[0].converts_to
    if len({each.converts_to and each.converts_to.kind for each in calibrations}) > 1:
        raise InputError("these readings become quantities of different kinds", hint="correct each kind by itself")
    # A certificate may spell the ohm in base units.
    return first.coherent if first and first.scale == 1 and not first.offset and not first.is_ratio else first


def of_machine(
    machine: Machine, points: Quantity, stylus: Array, blame: Blame, *, extrapolate: bool, own: Amount | None
) -> Corrected:
    numbers = np.atleast_2d(in_si(points))
    machine.check_complete(stylus)
    limits = (*machine.limits(stylus), machine.slack(), machine.slack())
    beyond = _outside(unit_of(points), numbers, limits, blame, None if extrapolate else _EXTRAPOLATE)
    notes = ["the points are taken as machine coordinates at 20 °C"]
    if machine.measured.compensated:
        notes.append("the certificate holds for readings taken with the machine's own compensation active")
    if machine.measured.assumed_zero:
        notes.append(f"the laboratory assumed {', '.join(machine.measured.assumed_zero)} to be zero")
    return corrected(points, Effect(*machine.at(numbers, stylus), np.full(len(numbers), machine.k)), beyond, own, notes)


def output_table(sheet: Sheet, columns: Sequence[SheetColumn], result: Corrected, suffix: str) -> bytes:
    assert result.values is not None and result.expanded is not None
    assert result.k is not None and result.extrapolated is not None
    added: list[tuple[str, Sequence[Cell]]] = []
    expanded = np.reshape(result.expanded.magnitude, (len(sheet), -1)).T
    if result.corrections is None:
        added += converted_columns(result.values, expanded[0])
    else:
        corrections = np.reshape(result.corrections.magnitude, (len(sheet), -1)).T
        for column, shift, spread in zip(columns, corrections, expanded, strict=True):
            scale = unit_of(result.corrections).scale / unit_of(sheet.quantity(column)).scale
            label = f"{column.name} " if len(columns) > 1 else ""
            added += result_columns(sheet, column, shift * scale, spread * scale, label)
    factors = zip(np.round(result.k, 2).tolist(), np.isnan(expanded[0]), strict=True)
    added.append(("k", [None if is_unknown else k for k, is_unknown in factors]))
    if result.extrapolated.any():
        added.append(("extrapolated", ["yes" if beyond else "no" for beyond in result.extrapolated]))
    return table_bytes(sheet, added, suffix)
