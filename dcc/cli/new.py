"""`dcc new`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from dcc.cli.console import say
from dcc.cli.options import Force
from dcc.errors import InputError


def command(
    procedure: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="A starter, such as multimeter. Without it, all are listed.")
    ] = None,
    folder: Annotated[Path | None, typer.Argument(metavar="[DIR]", help="Where to write the job.")] = None,
    force: Force = False,
    workbook: Annotated[bool, typer.Option("--workbook", help="Write the job as a workbook to fill in.")] = False,
) -> None:
    """Write a job with sample readings that issues as it is, or list the starters."""
    from dcc.api.new import new
    from dcc.procedures.starters import folder_of, summaries

    if procedure is None:
        _list(summaries())
        return
    if folder is None:
        folder_of(procedure)  # a wrong name is the first thing to know
        raise InputError("the job needs a folder", hint=f"name one, as in: dcc new {procedure} my-job")
    job = new(procedure, folder, force=force, workbook=workbook)
    profile = job.with_name("lab.toml")
    if workbook:
        say(f"Wrote {job} with sample readings, and the blank {job.with_suffix('.xltx')}.")
        say(f"Put your laboratory into {profile} and your procedure into {job.with_suffix('.toml')}, then run:")
    else:
        say(f"Wrote {job}. Put your laboratory into {profile} and your readings beside it, then run:")
    say(f"  dcc issue {job} -o out")


def _list(summaries: dict[str, str]) -> None:
    width = max(map(len, summaries))
    say("Start a job with: dcc new NAME DIR")
    for name, summary in summaries.items():
        say(f"  {name:<{width}}  {summary}")
