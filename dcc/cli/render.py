"""`dcc render`"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from dcc.cli.console import complain, say
from dcc.cli.options import Force
from dcc.cli.show import AllUnits, Complete, Languages

if TYPE_CHECKING:
    from dcc.certificate.reading.reader import Certificate


def warn_of_errors(certificate: Certificate) -> None:
    from dcc.validation.accepting import doubted

    for warning in doubted(certificate):
        complain(f"{certificate.path}: warning: {warning}")


def command(
    file: Annotated[Path, typer.Argument(help="A certificate, as XML or PDF.")],
    output: Annotated[Path, typer.Option("--output", "-o", help="A .pdf or .html file, or .xml with the PDF inside.")],
    lang: Languages = None,
    theme: Annotated[Path | None, typer.Option(help="A theme file, with logo, colours and letterhead.")] = None,
    paper: Annotated[str, typer.Option(metavar="A4|Letter", help="The size of the pages.")] = "A4",
    force: Force = False,
    all_units: AllUnits = False,
    complete: Complete = False,
) -> None:
    """Make a certificate's PDF or HTML page."""
    from dcc.api.render import render
    from dcc.certificate.reading.reader import read

    certificate = read(file)
    render(
        certificate,
        output,
        languages=lang,
        theme=theme,
        paper=paper,
        force=force,
        all_units=all_units,
        complete=complete,
    )
    warn_of_errors(certificate)
    say(str(output))
