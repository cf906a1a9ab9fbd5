"""Readings corrected by a valid certificate."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from dcc.correction.cmm import Machine
from dcc.correction.instrument import Calibration
from dcc.correction.readings import result_columns, table_bytes
from dcc.errors import InputError
from dcc.files.sheets import Cell
from dcc.files.tables import Sheet
from dcc.files.tables.sheet import SheetColumn
from dcc.uncertainty.inputs import Amount
from dcc.units.quantities import Array, Quantity, quantity, unit_of

# Makes the error for a reading that is refused, from its row, its coordinate, the message and the hint.
Blame = Callable[[int, int, str, str], InputError]
_EXTRAPOLATE = "leave it out, or give --extrapolate, for which the certificate does not vouch"
_OWN = "U is that of the correction alone; --uncertainty adds that of a reading"


@dataclass(frozen=True)
class Corrected:
    """Values in the unit and shape of the readings. For a microscope's map, which stays a file, they are None.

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


def _outside(readings: Quantity, numbers: Array, limits: tuple[Any, Any, Any], blame: Blame, allowed: bool) -> Any:
    low, high, slack = (np.atleast_1d(each) for each in limits)
    columns = numbers.reshape(len(numbers), -1)
    inside = (columns >= low - slack) & (columns <= high + slack)
    if inside.all():
        return np.zeros(len(columns), dtype=bool)
    for row, axis in np.argwhere(~np.isfinite(columns))[:1].tolist():
        raise blame(row, axis, "this is not a number", "leave it out")
    beyond = ~inside.all(axis=1)
    if not allowed:
        unit, (row, axis) = unit_of(readings), np.argwhere(~inside)[0].tolist()
        shown, first, last = ((x - unit.offset) / unit.scale for x in (columns[row, axis], low[axis], high[axis]))
        message = f"{shown:.10g} is outside the calibrated range, {first:.10g} to {last:.10g} {unit.symbol}".rstrip()
        raise blame(
            row, axis, message + (f", as are {beyond.sum() - 1:,} more" if beyond.sum() > 1 else ""), _EXTRAPOLATE
        )
    return beyond


def corrected(
    readings: Quantity, found: tuple[Array, Array, Array], beyond: Any, own: Amount | None, notes: Sequence[str]
) -> Corrected:
    """`found` are the corrections and their standard uncertainties in SI units, and the coverage factors."""
    unit, shape = unit_of(readings), np.shape(readings.magnitude)
    corrections, u = (np.reshape(each / unit.scale, shape) for each in found[:2])
    if own is not None:
        u = np.hypot(u, own.at(readings).magnitude)
    notes = [*notes, *([_OWN] if own is None else [])]
    if beyond.any():
        notes.append(
            f"{beyond.sum():,} readings are outside the calibrated range; their U does not cover extrapolating"
        )
    if np.isnan(u).any():
        notes.append("the certificate states no uncertainty for some or all of these readings")
    values = quantity(readings.magnitude + corrections, unit)
    k = found[2] if shape else found[2][0]
    return Corrected(values, quantity(corrections, unit.difference), quantity(u, unit.difference), k, beyond, notes)


def in_si(readings: Quantity) -> Array:
    unit = unit_of(readings)
    return np.atleast_1d(np.asarray(readings.magnitude, dtype=float) * unit.scale + unit.offset)


def of_instrument(
    candidates: Sequence[Calibration], readings: Quantity, blame: Blame, *, extrapolate: bool, own: Amount | None
) -> Corrected:
    unit = unit_of(readings)
    fitting = [calibration for calibration in candidates if calibration.unit.same_kind(unit)]
    if not fitting:
        wanted = " or ".join(dict.fromkeys(str(calibration.unit) for calibration in candidates))
        found = f"are in {unit}" if unit.symbol else "have no unit"
        hint = f"write the header as 'reading [{candidates[0].unit}]', or give --unit"
        raise InputError(f"the readings {found}, and the certificate is for {wanted}", hint=hint)
    if len(fitting) > 1:
        listed = "; ".join(calibration.name for calibration in fitting[:8])
        raise InputError(
            f"several results could correct these readings: {listed}", hint="choose with --measurement or --error"
        )
    if np.ndim(readings.magnitude) > 1:
        raise InputError("the readings are not one column", hint="give a single value or a flat array")
    calibration, numbers = fitting[0], in_si(readings)
    slack = 1e-12 * max(abs(calibration.low), abs(calibration.high))
    beyond = _outside(readings, numbers, (calibration.low, calibration.high, slack), blame, extrapolate)
    return corrected(
        readings, calibration.at(numbers), beyond, own, [f"corrected by: {calibration.name}", calibration.note]
    )


def of_machine(
    machine: Machine, points: Quantity, stylus: Array, blame: Blame, *, extrapolate: bool, own: Amount | None
) -> Corrected:
    numbers = np.atleast_2d(in_si(points))
    machine.check_complete(stylus)
    beyond = _outside(points, numbers, (*machine.limits(stylus), machine.slack()), blame, extrapolate)
    notes = ["the points are taken as machine coordinates at 20 °C"]
    if machine.measured.compensated:
        notes.append("the certificate holds for readings taken with the machine's own compensation active")
    if machine.measured.assumed_zero:
        notes.append(f"the laboratory assumed {', '.join(machine.measured.assumed_zero)} to be zero")
    return corrected(points, (*machine.at(numbers, stylus), np.full(len(numbers), machine.k)), beyond, own, notes)


def output_table(sheet: Sheet, columns: Sequence[SheetColumn], result: Corrected, suffix: str) -> bytes:
    assert result.corrections is not None and result.expanded is not None
    assert result.k is not None and result.extrapolated is not None
    added: list[tuple[str, Sequence[Cell]]] = []
    corrections, expanded = (np.reshape(q.magnitude, (len(sheet), -1)).T for q in (result.corrections, result.expanded))
    for column, shift, spread in zip(columns, corrections, expanded, strict=True):
        scale = unit_of(result.corrections).scale / unit_of(sheet.quantity(column)).scale
        added += result_columns(sheet, column, shift * scale, spread * scale, f"{column.name} " * (len(columns) > 1))
    added.append(
        ("k", [k if u == u else None for k, u in zip(np.round(result.k, 2).tolist(), expanded[0], strict=True)])
    )
    if result.extrapolated.any():
        added.append(("extrapolated", ["yes" if beyond else "no" for beyond in result.extrapolated]))
    return table_bytes(sheet, added, suffix)
