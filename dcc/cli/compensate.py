"""dcc compensate"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Any

import typer

from dcc.cli.console import complain, say
from dcc.cli.options import Force
from dcc.compensation.controllers import FORMATS


def valued(metavar: str, about: str) -> Any:
    return typer.Option(metavar=metavar, help=about, show_default=False)


def command(
    file: Annotated[Path, typer.Argument(help="The machine's certificate: XML, or a PDF with it attached.")],
    format: Annotated[str, typer.Option("--format", metavar="NAME", help=f"One of {', '.join(FORMATS)}.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder for the files.")],
    axis_names: Annotated[str | None, valued("X=NAME,…", "The controller's names of the axes.")] = None,
    axis_numbers: Annotated[str | None, valued("X=N,…", "LinuxCNC's joints, or TwinCAT's logical axes.")] = None,
    zero: Annotated[str | None, valued("X=550mm,…", "Where the machine's zero is in the certificate.")] = None,
    reference: Annotated[str | None, valued("X=0mm,…", "The machine position at which a table is to be zero.")] = None,
    inches: Annotated[bool, typer.Option("--inches", help="Write inches, not millimetres.")] = False,
    step: Annotated[str | None, valued("LENGTH", "Resample the tables, as in 25mm.")] = None,
    add: Annotated[
        list[Path] | None, valued("PATH", "A table that was active, or a folder of them. Repeatable.")
    ] = None,
    residuals: Annotated[bool, typer.Option("--residuals", help="Write residuals without the active tables.")] = False,
    max_correction: Annotated[str | None, valued("LENGTH", "The largest plausible correction.")] = None,
    max_points: Annotated[
        int | None, valued("N", "sinumerik, twincat: the rows that the control has room for.")
    ] = None,
    grid: Annotated[bool, typer.Option("--grid", help="csv, json: a volumetric grid, not tables.")] = False,
    stylus: Annotated[str | None, valued("X,Y,Z", "The tool's offset for a grid, as in 0,0,-80mm.")] = None,
    series: Annotated[str | None, valued("NAME", "fanuc: the series, which sets the limits.  [default: 0i-D]")] = None,
    detection_unit: Annotated[str | None, valued("LENGTH", "fanuc: the detection unit.  [default: 1um]")] = None,
    multiplier: Annotated[int | None, valued("N", "fanuc: parameter 3623.  [default: 1]")] = None,
    measurement: Annotated[str | None, valued("NAME", "One of several measurements, by name or number.")] = None,
    position: Annotated[str | None, valued("NAME", "Another laboratory's column of positions, or its refType.")] = None,
    error: Annotated[str | None, valued("NAME", "Its column of errors.")] = None,
    reverse_error: Annotated[str | None, valued("NAME", "Its column of errors in the negative direction.")] = None,
    axis: Annotated[str | None, valued("LETTER", "The axis that these columns are of.  [default: X]")] = None,
    sign: Annotated[str | None, valued("SIGN", "actual-minus-commanded or commanded-minus-actual.")] = None,
    where: Annotated[list[str] | None, valued("INDEX=VALUE", "Only these of its rows. May be repeated.")] = None,
    item: Annotated[str | None, valued("ID", "Only the results of this piece.")] = None,
    force: Force = False,
) -> None:
    """Write a controller's compensation tables from a certificate."""
    from dcc.api.compensate import compensate

    made = compensate(
        file,
        output,
        format=format,
        axis_names=axis_names,
        axis_numbers=axis_numbers,
        zero=zero,
        reference=reference,
        inches=inches,
        step=step,
        add=add or (),
        residuals=residuals,
        max_correction=max_correction,
        max_points=max_points,
        grid=grid,
        stylus=stylus,
        series=series,
        detection_unit=detection_unit,
        multiplier=multiplier,
        measurement=measurement,
        position=position,
        error=error,
        reverse_error=reverse_error,
        axis=axis,
        sign=sign,  # type: ignore[arg-type]  # it is checked with the other options
        where=where,
        item=item,
        force=force,
    )
    for name in made.files:
        say(str(output / name))
    if made.before is not None:
        after = "; ".join(f"{left.magnitude:.2f} µm with {label}" for label, left in made.after.items())
        say(f"largest error: {made.before.magnitude:.2f} µm now; predicted {after}")
    for warning in made.warnings:
        complain(f"warning: {warning}")
