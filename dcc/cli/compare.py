"""dcc compare"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Literal

import typer

from dcc.cli.console import say
from dcc.cli.options import Force


def command(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Two certificates, or more of one item.")],
    output: Annotated[
        list[Path] | None,
        typer.Option(
            "--output", "-o", metavar="OUT", help="A table (.csv .xlsx .json) or plot (.pdf .svg). Repeatable."
        ),
    ] = None,
    quantity: Annotated[str | None, typer.Option(metavar="NAME", help="Only results of this name or refType.")] = None,
    where: Annotated[
        list[str] | None,
        typer.Option(metavar="INDEX=VALUE", help='Only results at this value, as in "frequency=50 Hz". Repeatable.'),
    ] = None,
    item: Annotated[str | None, typer.Option(metavar="MARKING", help="Only this piece of a set.")] = None,
    tolerance: Annotated[
        str | None, typer.Option(metavar="AMOUNT", help='The limit of the drift, as in "0.2 K".')
    ] = None,
    format: Annotated[Literal["text", "json"], typer.Option(help="What is printed.")] = "text",
    force: Force = False,
) -> None:
    """Differences and En of two certificates, or the drift over more."""
    from dcc.api.compare import as_json, compare
    from dcc.comparing.comparison import text

    comparison = compare(
        *files, quantity=quantity, where=where, item=item, tolerance=tolerance, output=output or (), force=force
    )
    say(as_json(comparison) if format == "json" else text(comparison))
