"""dcc.compensate"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

from dcc.certificate.reading.columns import chosen_measurements
from dcc.certificate.reading.reader import Source
from dcc.compensation import controllers
from dcc.compensation.arguments import Length, Offset, by_axis, metres, offset, option
from dcc.compensation.controllers.base import AXIS_ORDER, Controller, ControllerSetup
from dcc.compensation.measured import SIGNS, Measured, Sign, foreign, ours
from dcc.compensation.tables import Compensation, compensation
from dcc.errors import InputError
from dcc.files.atomic import write_files
from dcc.geometry.machines.kinematics import AXES
from dcc.validation.accepting import accepted, overdue

__all__ = ["Compensation", "compensate"]


def _names(given: str | Mapping[str, str] | None, measured: Measured, axes: Sequence[str]) -> dict[str, str]:
    with option("axis-names"):
        names = dict(measured.names) | by_axis(given, axes)
        for name in names.values():
            if not re.fullmatch("[A-Za-z][A-Za-z0-9_]{0,15}", name) or name.lower() == "squareness":
                raise InputError(f"'{name}' cannot be the name of an axis", hint="use a letter, then letters or digits")
        for suffix in ("", "1"):
            if len({names.get(axis, axis + suffix).lower() for axis in axes}) < len(axes):
                raise InputError("two axes would have the same name", hint="give each its own")
    return names


def _numbers(given: str | Mapping[str, int] | None, axes: Sequence[str]) -> dict[str, int]:
    with option("axis-numbers"):
        numbers = by_axis(given, axes)
        if numbers and not (
            len(numbers) == len(axes) and all(re.fullmatch("[0-9]{1,4}", str(n)) for n in numbers.values())
        ):
            raise InputError("each axis needs a whole number", hint=f"give one for each of {', '.join(axes)}")
        if len(set(map(int, numbers.values()))) < len(numbers):
            raise InputError("two axes have the same number", hint="give each its own")
    return {axis: int(number) for axis, number in numbers.items()}


def _lengths(name: str, given: str | Mapping[str, Length] | None, axes: Sequence[str]) -> dict[str, float]:
    with option(name):
        return {axis: metres(length) for axis, length in by_axis(given, axes).items()}


def _size(name: str, given: Length | None) -> float | None:
    with option(name):
        return None if given is None else metres(given, positive=True)


def _check_options(setup: ControllerSetup, controller: Controller, name: str) -> None:
    """An option that a format would ignore is refused."""
    for key in ("inches", "numbers", "max_points", "grid", "series", "detection_unit", "multiplier"):
        if getattr(setup, key) and key not in controller.options:
            flag = "axis-numbers" if key == "numbers" else key.replace("_", "-")
            raise InputError(f"--{flag} does not apply to the format {name}", hint="leave it out")
    if (setup.max_points is not None and setup.max_points < 2) or (
        setup.multiplier is not None and setup.multiplier < 1
    ):
        raise InputError(
            "--max-points or --multiplier is too small", hint="give at least 2 points and a multiplier of 1"
        )


def compensate(
    certificate: Source,
    output: str | PathLike[str] | None = None,
    *,
    format: str,
    axis_names: str | Mapping[str, str] | None = None,
    axis_numbers: str | Mapping[str, int] | None = None,
    zero: str | Mapping[str, Length] | None = None,
    reference: str | Mapping[str, Length] | None = None,
    inches: bool = False,
    step: Length | None = None,
    add: str | PathLike[str] | Sequence[str | PathLike[str]] = (),
    residuals: bool = False,
    max_correction: Length | None = None,
    max_points: int | None = None,
    grid: bool = False,
    stylus: Offset | None = None,
    series: str | None = None,
    detection_unit: Length | None = None,
    multiplier: int | None = None,
    measurement: str | int | None = None,
    position: str | None = None,
    error: str | None = None,
    reverse_error: str | None = None,
    axis: str | None = None,
    sign: Sign | None = None,
    force: bool = False,
) -> Compensation:
    """A controller's compensation files from a machine's certificate. With `output`, they are written to that folder.

    The options are those of `dcc compensate`. A length is a pint quantity, or text with its unit.
    """
    controller, source = controllers.find(format), accepted(certificate)
    measurements = chosen_measurements(source, measurement)
    if sign not in (None, *SIGNS):
        raise InputError(f"unknown sign '{sign}'", hint=f"use {' or '.join(SIGNS)}")
    if position and error:
        measured = foreign(measurements, [position, error, *filter(None, [reverse_error])], axis, sign)
    elif position or error or reverse_error or sign:
        raise InputError("the columns are not both named", hint="give --position and --error")
    else:
        measured = ours(measurements, axis)
    axes = list(AXES) if measured.chain else [letter for letter in AXIS_ORDER if letter in measured.errors.leadscrews]
    setup = ControllerSetup(
        _names(axis_names, measured, axes),
        _numbers(axis_numbers, axes),
        _lengths("zero", zero, axes),
        _lengths("reference", reference, axes),
        inches,
        _size("step", step),
        max_points,
        grid,
        series=series,
        detection_unit=_size("detection-unit", detection_unit),
        multiplier=multiplier,
        only_axis=axes[0] if len(axes) == 1 else None,
    )
    _check_options(setup, controller, format)
    if stylus is not None:
        if not grid:
            raise InputError("--stylus applies only to a grid", hint="add --grid, or leave it out")
        with option("stylus"):
            setup = replace(setup, stylus=offset(stylus).tolist())
    active = [add] if isinstance(add, str | PathLike) else add
    limit = _size("max-correction", max_correction)
    made = compensation(source, measured, controller, setup, add=active, residuals=residuals, limit=limit)
    if output is not None:
        write_files({Path(output, name): content for name, content in made.files.items()}, force=force)
    return replace(made, warnings=[*made.warnings, *overdue(source)])
