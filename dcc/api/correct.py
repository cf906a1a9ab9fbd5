"""dcc.correct"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

import numpy as np

from dcc.certificate.reading.data import Measurement
from dcc.certificate.reading.model.naming import chosen_measurements
from dcc.certificate.reading.model.narrowing import parse_where
from dcc.certificate.reading.reader import Source
from dcc.compensation.arguments import Offset, offset, option
from dcc.compensation.measured import is_volumetric
from dcc.correction import cmm, microscope
from dcc.correction.applying import Task, by_instrument, by_machine, by_microscope
from dcc.correction.correcting import Corrected
from dcc.correction.instrument import Instrument
from dcc.correction.readings import ReadingsFile
from dcc.doubts import gathering, warn
from dcc.errors import InputError
from dcc.files.atomic import write_files
from dcc.files.tables import TableOptions
from dcc.meaning.amounts import Amount
from dcc.units.quantities import Quantity
from dcc.validation.accepting import overdue, usable

__all__ = ["Corrected", "correct"]


def _refuse(options: Iterable[object], what: str, hint: str) -> None:
    if any(each is not None for each in options):
        raise InputError(f"an option does not apply to {what}", hint=hint)


def _check_arguments(readings: object, output: object, decimal: str | None) -> None:
    if not isinstance(readings, str | PathLike):
        if not (hasattr(readings, "units") and np.size(getattr(readings, "magnitude", []))):
            raise InputError("these are no readings", hint="give a file, or a pint quantity with at least one value")
        if output is not None:
            raise InputError("only readings from a file are written to one", hint="leave out `output`")
    if decimal not in (None, ".", ","):
        raise InputError(f"'{decimal}' is not a decimal mark", hint="give --decimal . or --decimal ,")


def _of_machine(machines: Sequence[Measurement], task: Task, stylus: Offset | None) -> Corrected:
    if len(machines) > 1:
        raise InputError("the certificate has several measurements of the machine", hint="choose with --measurement")
    with option("stylus"):
        tip = offset("0,0,0" if stylus is None else stylus)
    if stylus is None:
        warn("the stylus offset is taken as zero; give --stylus")
    return by_machine(cmm.machine(machines[0]), task, tip)


def correct(
    certificate: Source,
    readings: str | PathLike[str] | Quantity,
    output: str | PathLike[str] | None = None,
    *,
    where: Mapping[str, object] | Iterable[str] | str | None = None,
    item: str | Sequence[str] | None = None,
    stylus: Offset | None = None,
    extrapolate: bool = False,
    uncertainty: str | None = None,
    measurement: str | int | None = None,
    error: str | None = None,
    index: str | None = None,
    formula: str | int | None = None,
    readings_are: str | None = None,
    column: str | None = None,
    unit: str | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    force: bool = False,
) -> Corrected:
    """Apply a certificate to readings: a pint quantity, or a file, whose corrected twin is written to `output`.

    The options are those of `dcc correct`. A value of `where`, or `item`, may also have an entry for each reading.
    """
    _check_arguments(readings, output, decimal)
    options = TableOptions(sheet, decimal=decimal)
    given = ReadingsFile(Path(readings), options, column, unit) if isinstance(readings, str | PathLike) else readings
    with option("uncertainty"):
        own = None if uncertainty is None else Amount.parse(uncertainty)
    task = Task(given, None if output is None else Path(output).name, extrapolate, own)
    indices = parse_where(where)
    of_instruments = (indices or None, item, index, formula, readings_are)
    with gathering() as doubts:
        source = usable(certificate)
        measurements = chosen_measurements(source, measurement)
        if objectives := microscope.calibrations(measurements):
            others = (*of_instruments, stylus, uncertainty, error, column)
            hint = "only --measurement, --extrapolate, --unit, --sheet and --decimal do"
            _refuse(others, "a microscope's certificate", hint)
            result = by_microscope(source, objectives, task)
        elif task.suffix not in (".csv", ".xlsx"):
            raise InputError(f"cannot write a '{task.suffix}' file", hint="end the name in .csv or .xlsx", path=output)
        elif error is None and (machines := list(filter(is_volumetric, measurements))):
            _refuse(of_instruments[:2], "a machine's points", "leave out --where and --item")
            result = _of_machine(machines, task, stylus)
        elif stylus is not None:
            raise InputError("--stylus applies only to a hole-plate certificate", hint="leave it out")
        else:
            instrument = Instrument(measurements, error, index, None if formula is None else str(formula), readings_are)
            result = by_instrument(instrument, task, indices, item)
    if output is not None and result.content is not None:
        write_files({Path(output): result.content}, force=force)
    return replace(result, notes=list(dict.fromkeys([*result.notes, *doubts, *overdue(source)])))
