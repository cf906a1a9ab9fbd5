"""dcc correct"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Any

import typer

from dcc.cli.compensate import valued
from dcc.cli.console import complain, say
from dcc.cli.options import Force


def command(
    file: Annotated[Path, typer.Argument(help="The instrument's certificate: XML, or a PDF with it attached.")],
    readings: Annotated[Path, typer.Argument(help="A table of readings or of points x, y, z; or a microscope's map.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help=".csv or .xlsx; for a map, .x3p.")],
    stylus: Annotated[str | None, valued("X,Y,Z", "The stylus offset of a CMM's points, as in 0,0,-80mm.")] = None,
    extrapolate: Annotated[bool, typer.Option("--extrapolate", help="Go beyond the calibrated range.")] = False,
    uncertainty: Annotated[str | None, valued("AMOUNT", "The standard uncertainty of one reading.")] = None,
    measurement: Annotated[str | None, valued("NAME", "One of several measurements, by name or number.")] = None,
    error: Annotated[str | None, valued("NAME", "The certificate's column of errors, by name or refType.")] = None,
    index: Annotated[str | None, valued("NAME", "Its column of the readings at which they hold.")] = None,
    column: Annotated[str | None, valued("NAME", "The column of READINGS to correct; for points, three.")] = None,
    unit: Annotated[str | None, valued("UNIT", "The readings' unit, if their header has none.")] = None,
    sheet: Annotated[str | None, valued("NAME", "The sheet of a workbook.")] = None,
    decimal: Annotated[str | None, valued("MARK", "The decimal mark, . or , where it is ambiguous.")] = None,
    force: Force = False,
) -> None:
    """Apply a certificate to readings, with uncertainty."""
    options: dict[str, Any] = {key: value for key, value in locals().items() if key != "file"}
    from dcc.api.correct import correct

    result = correct(file, **options)
    say(str(output))
    for note in result.notes:
        complain(f"note: {note}")
