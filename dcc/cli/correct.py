"""dcc correct"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from dcc.cli.compensate import valued
from dcc.cli.console import complain, say
from dcc.cli.options import Force


def command(
    file: Annotated[Path, typer.Argument(help="The instrument's certificate: XML, or a PDF with it attached.")],
    readings: Annotated[Path, typer.Argument(help="A table of readings or of points x, y, z; or a microscope's map.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help=".csv or .xlsx; for a map, .x3p.")],
    where: Annotated[
        list[str] | None,
        valued(
            "INDEX=VALUE",
            'Only the results at this value, as in "frequency=50 Hz" or "frequency=column:f". Repeatable.',
        ),
    ] = None,
    item: Annotated[str | None, valued("MARKING", "One piece of a set, by its marking or id.")] = None,
    stylus: Annotated[str | None, valued("X,Y,Z", "The stylus offset of a CMM's points, as in 0,0,-80mm.")] = None,
    extrapolate: Annotated[bool, typer.Option("--extrapolate", help="Go beyond the calibrated range.")] = False,
    uncertainty: Annotated[str | None, valued("AMOUNT", "The standard uncertainty of one reading.")] = None,
    measurement: Annotated[str | None, valued("NAME", "One of several measurements, by name or number.")] = None,
    error: Annotated[str | None, valued("NAME", "The certificate's column of errors, by name or refType.")] = None,
    index: Annotated[str | None, valued("NAME", "Its column of the readings at which they hold.")] = None,
    formula: Annotated[str | None, valued("NAME", "One of the certificate's formulas, by id or number.")] = None,
    readings_are: Annotated[
        str | None,
        valued(
            "WHAT", "A measure's 'nominal' values or an instrument's 'indications'; a formula's 'inputs' or 'outputs'."
        ),
    ] = None,
    column: Annotated[str | None, valued("NAME", "The column of READINGS to correct; for points, three.")] = None,
    unit: Annotated[str | None, valued("UNIT", "The readings' unit, if their header has none.")] = None,
    sheet: Annotated[str | None, valued("NAME", "The sheet of a workbook.")] = None,
    decimal: Annotated[str | None, valued("MARK", "The decimal mark, . or , where it is ambiguous.")] = None,
    force: Force = False,
) -> None:
    """Apply a certificate to readings, with uncertainty."""
    from dcc.api.correct import correct

    result = correct(
        file,
        readings,
        output,
        where=where,
        item=item,
        stylus=stylus,
        extrapolate=extrapolate,
        uncertainty=uncertainty,
        measurement=measurement,
        error=error,
        index=index,
        formula=formula,
        readings_are=readings_are,
        column=column,
        unit=unit,
        sheet=sheet,
        decimal=decimal,
        force=force,
    )
    say(str(output))
    for note in result.notes:
        complain(f"note: {note}")
