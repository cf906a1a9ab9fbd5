"""Readings, from a file or as a quantity, put through an instrument's, a machine's or a microscope's certificate."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from dcc.certificate.reading.data import Measurement
from dcc.certificate.reading.reader import Certificate
from dcc.correction import microscope
from dcc.correction.calibration import Effect
from dcc.correction.cases import cases_of
from dcc.correction.cmm import Machine
from dcc.correction.correcting import Blame, Corrected, corrected, in_si, of_instrument, of_machine, output_table
from dcc.correction.instrument import Instrument
from dcc.correction.readings import ReadingsFile
from dcc.errors import InputError
from dcc.files.tables import Sheet
from dcc.files.tables.sheet import SheetColumn
from dcc.meaning.amounts import Amount
from dcc.units.quantities import Array, Quantity, magnitude, unit_of


@dataclass(frozen=True)
class Task:
    readings: ReadingsFile | Quantity
    output_name: str | None
    extrapolate: bool
    own: Amount | None  # the standard uncertainty of one reading

    @property
    def suffix(self) -> str:
        return "." + (self.output_name or "corrected.csv").rpartition(".")[2].lower()


def _blame(sheet: Sheet | None, columns: Sequence[SheetColumn]) -> Blame:
    def blame(row: int, axis: int, message: str, hint: str) -> InputError:
        if sheet is None:
            return InputError(f"reading {row + 1}: {message}", hint=hint)
        return sheet.fault(row, columns[axis], message, hint=hint)

    return blame


def _with_output(result: Corrected, sheet: Sheet | None, columns: Sequence[SheetColumn], task: Task) -> Corrected:
    return result if sheet is None else replace(result, content=output_table(sheet, columns, result, task.suffix))


def _points(readings: Quantity) -> Quantity:
    magnitude(readings, "m")
    if np.ndim(readings.magnitude) not in (1, 2) or np.shape(readings.magnitude)[-1] != 3:
        raise InputError("the readings are not points", hint="give an array with a row of x, y and z for each")
    return readings


def by_instrument(instrument: Instrument, task: Task, where: Mapping[str, object], item: object) -> Corrected:
    sheet, beside, columns, readings = None, None, [], task.readings
    if isinstance(readings, ReadingsFile):
        sheet, column = readings.of_instrument(instrument.units)
        beside = replace(sheet, columns=[other for other in sheet.columns if other is not column])
        columns, readings = [column], sheet.quantity(column)
    cases = cases_of(np.size(readings.magnitude), where, item, beside, instrument.fitting(unit_of(readings)))
    blame = _blame(sheet, columns)
    result = of_instrument(instrument, readings, cases, blame, extrapolate=task.extrapolate, own=task.own)
    return _with_output(result, sheet, columns, task)


def by_machine(machine: Machine, task: Task, stylus: Array) -> Corrected:
    sheet, columns, points = (
        task.readings.of_points() if isinstance(task.readings, ReadingsFile) else (None, [], task.readings)
    )
    blame = _blame(sheet, columns)
    result = of_machine(machine, _points(points), stylus, blame, extrapolate=task.extrapolate, own=task.own)
    return _with_output(result, sheet, columns, task)


def by_microscope(certificate: Certificate, calibrations: Sequence[Measurement], task: Task) -> Corrected:
    calibrated = microscope.stated(certificate.id, calibrations)
    readings, extrapolate = task.readings, task.extrapolate
    if isinstance(readings, ReadingsFile):
        name = task.output_name or f"corrected{microscope.output_suffix(readings.path)}"
        content, notes = microscope.correct_file(
            calibrated, readings.path, name, extrapolate=extrapolate, unit=readings.unit, table=readings.options
        )
        return Corrected(None, notes=notes, content=content)
    points = np.atleast_2d(in_si(_points(readings)))
    moved, u = microscope.correct_points(calibrated, points, extrapolate=extrapolate)
    effect = Effect(moved - points, u, np.full(len(u), 2.0))
    found = corrected(readings, effect, np.zeros(len(u), dtype=bool), None, [])
    return replace(found, extrapolated=None if extrapolate else found.extrapolated, notes=())
