"""`dcc show`"""

from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path
from typing import Annotated

import typer

Languages = Annotated[
    list[str] | None, typer.Option("--lang", metavar="CODE", help="A language such as en, or two such as de,en.")
]
AllUnits = Annotated[bool, typer.Option("--all-units", help="Repeat each number in the other units that it has.")]
Complete = Annotated[bool, typer.Option("--complete", help="Print also what is there only for programs.")]

_UNBOUNDED = 120  # columns, where the output is no terminal


def command(
    file: Annotated[Path, typer.Argument(help="A certificate, as XML or PDF.")],
    lang: Languages = None,
    all_units: AllUnits = False,
    complete: Complete = False,
) -> None:
    """Show a certificate in the terminal."""
    from dcc.api.render import show

    width = shutil.get_terminal_size((_UNBOUNDED, 0)).columns
    colour = sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    # The layout has made a certificate's control characters visible, so the only ones left are our colours.
    typer.echo(show(file, languages=lang, width=width, colour=colour, all_units=all_units, complete=complete), nl=False)
