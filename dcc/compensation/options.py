"""The options of `dcc compensate`, as given and as checked against the certificate and the format."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from dcc.compensation.arguments import Length, Offset, by_axis, metres, offset, option
from dcc.compensation.controllers.base import Controller, ControllerSetup
from dcc.compensation.measured import Measured
from dcc.errors import InputError


@dataclass(frozen=True)
class ControllerOptions:
    """What the user says about the controller and its tables."""

    format: str
    axis_names: str | Mapping[str, str] | None = None
    axis_numbers: str | Mapping[str, int] | None = None
    zero: str | Mapping[str, Length] | None = None
    reference: str | Mapping[str, Length] | None = None
    inches: bool = False
    step: Length | None = None
    max_correction: Length | None = None
    max_points: int | None = None
    grid: bool = False
    stylus: Offset | None = None
    series: str | None = None
    detection_unit: Length | None = None
    multiplier: int | None = None


def _names(given: str | Mapping[str, str] | None, measured: Measured) -> dict[str, str]:
    axes = measured.axes
    with option("axis-names"):
        names = dict(measured.names) | by_axis(given, axes)
        for name in names.values():
            if not re.fullmatch("[A-Za-z][-A-Za-z0-9_]{0,23}", name) or name.lower() == "squareness":
                raise InputError(f"'{name}' cannot be the name of an axis", hint="use a letter, then letters or digits")
        for suffix in ("", "1"):
            if len({names.get(axis, axis + suffix).lower() for axis in axes}) < len(axes):
                raise InputError("two axes would have the same name", hint="give each its own")
    return names


def _numbers(given: str | Mapping[str, int] | None, axes: Sequence[str]) -> dict[str, int]:
    with option("axis-numbers"):
        numbers = by_axis(given, axes)
        whole = all(re.fullmatch("[0-9]{1,4}", str(number)) for number in numbers.values())
        if numbers and not (whole and len(numbers) == len(axes)):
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


def _stylus(given: ControllerOptions) -> list[float]:
    if given.stylus is None:
        return [0.0, 0.0, 0.0]
    if not given.grid:
        raise InputError("--stylus applies only to a grid", hint="add --grid, or leave it out")
    with option("stylus"):
        return list(offset(given.stylus))


def _check_against_format(setup: ControllerSetup, controller: Controller, name: str) -> None:
    """An option that a format would ignore is refused."""
    for key in ("inches", "numbers", "max_points", "grid", "series", "detection_unit", "multiplier"):
        if getattr(setup, key) and key not in controller.options:
            flag = "axis-numbers" if key == "numbers" else key.replace("_", "-")
            raise InputError(f"--{flag} does not apply to the format {name}", hint="leave it out")
    too_few_points = setup.max_points is not None and setup.max_points < 2
    if too_few_points or (setup.multiplier is not None and setup.multiplier < 1):
        hint = "give at least 2 points and a multiplier of 1"
        raise InputError("--max-points or --multiplier is too small", hint=hint)


def controller_setup(given: ControllerOptions, measured: Measured, controller: Controller) -> ControllerSetup:
    axes = measured.axes
    setup = ControllerSetup(
        names=_names(given.axis_names, measured),
        numbers=_numbers(given.axis_numbers, axes),
        zero=_lengths("zero", given.zero, axes),
        reference=_lengths("reference", given.reference, axes),
        inches=given.inches,
        step=_size("step", given.step),
        max_correction=_size("max-correction", given.max_correction),
        max_points=given.max_points,
        grid=given.grid,
        stylus=_stylus(given),
        series=given.series,
        detection_unit=_size("detection-unit", given.detection_unit),
        multiplier=given.multiplier,
        axes=axes,
        named_by_user=list(by_axis(given.axis_names, axes)),
    )
    _check_against_format(setup, controller, given.format)
    return setup
