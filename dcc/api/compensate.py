"""dcc.compensate"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

from dcc.certificate.reading.reader import Source
from dcc.compensation import controllers
from dcc.compensation.arguments import Length, Offset
from dcc.compensation.choice import ErrorChoice, measured_errors
from dcc.compensation.measured import Sign
from dcc.compensation.options import ControllerOptions, controller_setup
from dcc.compensation.tables import Compensation, compensation
from dcc.doubts import gathering
from dcc.files.atomic import write_files
from dcc.validation.accepting import accepted, overdue

__all__ = ["Compensation", "compensate"]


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
    where: str | Sequence[str] | Mapping[str, object] | None = None,
    item: str | None = None,
    force: bool = False,
) -> Compensation:
    """A controller's compensation files from a machine's certificate. With `output`, they are written to that folder.

    The options are those of `dcc compensate`. A length is a pint quantity, or text with its unit.
    """
    selection = ErrorChoice(measurement, position, error, reverse_error, axis, sign, where, item)
    options = ControllerOptions(
        format=format,
        axis_names=axis_names,
        axis_numbers=axis_numbers,
        zero=zero,
        reference=reference,
        inches=inches,
        step=step,
        max_correction=max_correction,
        max_points=max_points,
        grid=grid,
        stylus=stylus,
        series=series,
        detection_unit=detection_unit,
        multiplier=multiplier,
    )
    active = [add] if isinstance(add, str | PathLike) else add
    controller = controllers.find(format)
    with gathering() as doubts:
        source = accepted(certificate)
        measured = measured_errors(source, selection)
        setup = controller_setup(options, measured, controller)
        made = compensation(source, measured, controller, setup, add=active, residuals=residuals)
    if output is not None:
        write_files({Path(output, name): content for name, content in made.files.items()}, force=force)
    return replace(made, warnings=[*made.warnings, *doubts, *overdue(source)])
