"""dcc upgrade"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from dcc.cli.console import complain, say
from dcc.cli.options import Force


def command(
    file: Annotated[Path, typer.Argument(help="A certificate of version 2.x or 3.x.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="OUT", help="The new XML. Without it, nothing is written.")
    ] = None,
    location: Annotated[
        str | None, typer.Option(metavar="PLACE", help="Where a 2.x calibration was performed: laboratory, customer, …")
    ] = None,
    answers: Annotated[
        list[str] | None, typer.Option("--set", metavar="NAME=TEXT", help="Fill an empty element. Repeatable.")
    ] = None,
    force: Force = False,
) -> None:
    """Rewrite a certificate as version 3.3.0, mend misspelt units, and list what changed."""
    from dcc.api.upgrade import upgrade

    told = {key.strip(): text for key, _, text in (answer.partition("=") for answer in answers or ())}
    result = upgrade(file, output, location=location, answers=told, force=force)
    for change in result.changes:
        say(f"- {change}")
    if not result.changes:
        say(f"this is version {result.original_version} already, and no unit needs mending, so nothing changed")
    say(str(output) if output else "nothing was written; give -o OUT")
    for warning in result.warnings:
        complain(f"warning: {warning}")
