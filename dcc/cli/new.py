"""`dcc new`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from dcc.cli.console import say
from dcc.cli.options import Force

_PROCEDURES = "comparison, model, table, hole-plate, axis, confocal, feature, step-height, texture or aperture"


def command(
    procedure: Annotated[str, typer.Argument(help=f"{_PROCEDURES}; or one that another package adds.")],
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where to write the job.")],
    force: Force = False,
) -> None:
    """Write a job with sample readings that issues as it is."""
    from dcc.api.new import new

    job = new(procedure, folder, force=force)
    say(f"Wrote {job}. Put your laboratory into {job.with_name('lab.toml')} and your readings beside it, then run:")
    say(f"  dcc issue {job} -o out")
