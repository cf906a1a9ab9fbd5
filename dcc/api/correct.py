"""dcc.correct"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import NamedTuple

import numpy as np

from dcc.certificate.reading.columns import chosen_measurements
from dcc.certificate.reading.reader import Certificate, Source
from dcc.compensation.arguments import Offset, offset, option
from dcc.compensation.measured import is_volumetric
from dcc.correction import cmm, microscope
from dcc.correction.correcting import Corrected, corrected, in_si, of_instrument, of_machine, output_table
from dcc.correction.instrument import Calibration, calibrations
from dcc.correction.readings import named_column, reading_column
from dcc.errors import InputError
from dcc.files.atomic import write_files
from dcc.files.tables import Sheet, TableOptions, read_table
from dcc.files.tables.sheet import SheetColumn
from dcc.uncertainty.inputs import Amount
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, magnitude, quantity, unit_of
from dcc.validation.accepting import accepted, overdue

__all__ = ["Corrected", "correct"]


class _Layout(NamedTuple):
    """Where the readings are in their file."""

    options: TableOptions
    column: str | None
    unit: str | None


def _points(readings: Quantity) -> Quantity:
    magnitude(readings, "m")
    if np.ndim(readings.magnitude) not in (1, 2) or np.shape(readings.magnitude)[-1] != 3:
        raise InputError("the readings are not points", hint="give an array with a row of x, y and z for each")
    return readings


def _of_microscope(
    source: Certificate, readings: Path | Quantity, name: str | None, layout: _Layout, extrapolate: bool
) -> Corrected:
    if isinstance(readings, Path):
        name = name or f"corrected{microscope.output_suffix(readings)}"
        content, notes = microscope.correct_file(
            source, readings, name, extrapolate=extrapolate, unit=layout.unit, table=layout.options
        )
        return Corrected(None, notes=notes, content=content)
    points = np.atleast_2d(in_si(_points(readings)))
    moved, u = microscope.correct_points(source, points, extrapolate=extrapolate)
    found = corrected(readings, (moved - points, u, np.full(len(u), 2.0)), np.zeros(len(u), dtype=bool), None, [])
    return replace(found, extrapolated=None if extrapolate else found.extrapolated, notes=())


def _table(path: Path, layout: _Layout, kinds: Sequence[Unit] | None) -> tuple[Sheet, list[SheetColumn], Quantity]:
    """The readings in a file: of one of these kinds, or else points."""
    sheet = read_table(path, layout.options)
    if kinds is None:
        names = [name.strip() for name in (layout.column or "x,y,z").split(",")]
        if len(names) != 3:
            raise InputError("points have three columns", hint="name them as in --column X,Y,Z")
        columns = [named_column(sheet, name) for name in names]
    else:
        columns = [reading_column(sheet, layout.column, kinds)]
    if layout.unit is not None:
        sheet = read_table(path, replace(layout.options, columns={c.name: (c.header, layout.unit) for c in columns}))
        columns = [sheet.column(c.name) for c in columns]
    if kinds is not None:
        return sheet, columns, sheet.quantity(columns[0])
    if any(unit_of(sheet.quantity(c)) == Unit() for c in columns):
        raise InputError("the points have no unit", hint="write the headers as 'x [mm]', or give --unit", path=path)
    own = unit_of(sheet.quantity(columns[0], "mm"))
    return sheet, columns, quantity(np.column_stack([magnitude(sheet.quantity(c, "mm"), own) for c in columns]), own)


def _check_choice(source: Certificate, machines: int, candidates: int, stylus: bool) -> None:
    if machines > 1:
        raise InputError("the certificate has several measurements of the machine", hint="choose with --measurement")
    if not machines and not candidates:
        hint = "name its column of errors with --error, and that of the readings with --index"
        raise InputError("the certificate marks no table of errors and no fitted curve", hint=hint, path=source.path)
    if stylus and not machines:
        raise InputError("--stylus applies only to a hole-plate certificate", hint="leave it out")


def _apply(
    by: cmm.Machine | Sequence[Calibration],
    readings: Path | Quantity,
    layout: _Layout,
    suffix: str,
    tip: Array,
    own: Amount | None,
    extrapolate: bool,
) -> Corrected:
    table, columns = None, list[SheetColumn]()
    if isinstance(readings, Path):
        kinds = None if isinstance(by, cmm.Machine) else [calibration.unit for calibration in by]
        table, columns, readings = _table(readings, layout, kinds)

    def blame(row: int, axis: int, message: str, hint: str) -> InputError:
        if table is None:
            return InputError(f"reading {row + 1}: {message}", hint=hint)
        return table.fault(row, columns[axis], message, hint=hint)

    if isinstance(by, cmm.Machine):
        result = of_machine(by, _points(readings), tip, blame, extrapolate=extrapolate, own=own)
    else:
        result = of_instrument(by, readings, blame, extrapolate=extrapolate, own=own)
    return result if table is None else replace(result, content=output_table(table, columns, result, suffix))


def correct(
    certificate: Source,
    readings: str | PathLike[str] | Quantity,
    output: str | PathLike[str] | None = None,
    *,
    stylus: Offset | None = None,
    extrapolate: bool = False,
    uncertainty: str | None = None,
    measurement: str | int | None = None,
    error: str | None = None,
    index: str | None = None,
    column: str | None = None,
    unit: str | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    force: bool = False,
) -> Corrected:
    """Apply a certificate to readings: a pint quantity, or a file, whose corrected twin is written to `output`.

    The options are those of `dcc correct`.
    """
    source = accepted(certificate)
    given = Path(readings) if isinstance(readings, str | PathLike) else readings
    if not isinstance(given, Path) and not (hasattr(given, "units") and np.size(given.magnitude)):
        raise InputError("these are no readings", hint="give a file, or a pint quantity with at least one value")
    if not isinstance(given, Path) and output is not None:
        raise InputError("only readings from a file are written to one", hint="leave out `output`")
    if decimal not in (None, ".", ","):
        raise InputError(f"'{decimal}' is not a decimal mark", hint="give --decimal . or --decimal ,")
    layout, name = (
        _Layout(TableOptions(sheet, decimal=decimal), column, unit),
        None if output is None else Path(output).name,
    )
    if microscope.applies(source):
        if any(each is not None for each in (stylus, uncertainty, measurement, error, index, column)):
            hint = "only --extrapolate, --unit, --sheet and --decimal do"
            raise InputError("an option does not apply to a microscope's certificate", hint=hint)
        result = _of_microscope(source, given, name, layout, extrapolate)
    else:
        if (suffix := Path(name or "corrected.csv").suffix.lower()) not in (".csv", ".xlsx"):
            raise InputError(f"cannot write a '{suffix}' file", hint="end the name in .csv or .xlsx", path=output)
        with option("uncertainty"):
            own = None if uncertainty is None else Amount.parse(uncertainty)
        with option("stylus"):
            tip = offset("0,0,0" if stylus is None else stylus)
        measurements = chosen_measurements(source, measurement)
        machines = [m for m in measurements if is_volumetric(m)] if error is None else []
        candidates = [] if machines else calibrations(measurements, error, index)
        _check_choice(source, len(machines), len(candidates), stylus is not None)
        by = cmm.machine(machines[0]) if machines else candidates
        result = _apply(by, given, layout, suffix, tip, own, extrapolate)
        if machines and stylus is None:
            result = replace(result, notes=[*result.notes, "the stylus offset is taken as zero; give --stylus"])
    if output is not None and result.content is not None:
        write_files({Path(output): result.content}, force=force)
    return replace(result, notes=[*result.notes, *overdue(source)])
