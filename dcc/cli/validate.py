"""`dcc validate`"""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from typing import Annotated, Literal

import typer

from dcc.cli.console import say
from dcc.cli.options import Jobs, Scheduler
from dcc.cli.progress import workers


def command(
    paths: Annotated[list[str], typer.Argument(metavar="PATH...", help="XML or PDF files, or folders of them.")],
    format: Annotated[Literal["text", "json", "junit"], typer.Option(help="How to print the report.")] = "text",
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    notes: Annotated[bool, typer.Option("--notes", help="Show the notes, which the text only counts.")] = False,
    policy: Annotated[str | None, typer.Option(metavar="FILE", help="What this customer accepts, in TOML.")] = None,
    trust: Annotated[
        list[str] | None, typer.Option(metavar="PEM", help="Trust signatures under these certificates. Repeatable.")
    ] = None,
    on: Annotated[
        datetime.datetime | None,
        typer.Option(formats=["%Y-%m-%d"], metavar="DATE", help="Judge as on this day.  [default: today]"),
    ] = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
) -> None:
    """Check certificates: schema, content, signatures and policy."""
    from dcc.api.validate import validate_all
    from dcc.validation.formats import FORMATS, as_text
    from dcc.validation.report import Report

    failed = False

    def reports() -> Iterator[Report]:
        nonlocal failed
        day = on.date() if on else None
        for report in validate_all(paths, strict=strict, policy=policy, trust=trust or [], on=day):
            failed = failed or not report.valid
            yield report

    with workers(jobs, scheduler):
        for text in as_text(reports(), notes=notes) if format == "text" else FORMATS[format](reports()):
            say(text)
    raise typer.Exit(int(failed))
