"""`dcc export`"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from dcc.cli.console import complain, say
from dcc.cli.options import Force, Jobs, Scheduler, workers
from dcc.cli.render import warn_of_errors
from dcc.doubts import gathering


def command(
    file: Annotated[Path, typer.Argument(help="A certificate, as XML or PDF, or a folder of them.")],
    output: Annotated[Path, typer.Option("--output", "-o", help="A .csv, .xlsx or .json file.")],
    lang: Annotated[str | None, typer.Option(metavar="CODE", help="The language of names.")] = None,
    table: Annotated[str | None, typer.Option(metavar="KEY", help="Only the table with this number or name.")] = None,
    attachments: Annotated[bool, typer.Option("--attachments", help="Write the attached files into a folder.")] = False,
    force: Force = False,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
) -> None:
    """Write a certificate's results for spreadsheets and programs, or the register of a folder."""
    from dcc.api import export as api
    from dcc.certificate.reading.reader import read

    if attachments:
        names = api.attachments(file, output, force=force)
        for name in names:
            say(str(output / name))
        if not names:
            complain(f"{file}: this certificate holds no files")
        return
    source = file if file.is_dir() else read(file)
    with workers(jobs, scheduler), gathering() as doubts:
        api.export(source, output, language=lang, table=table, force=force)
    for doubt in doubts:
        complain(f"{file}: warning: {doubt}")
    if not isinstance(source, Path):
        warn_of_errors(source)
    say(str(output))
