"""Options that several commands share."""

from __future__ import annotations

from typing import Annotated

import typer

from dcc.cli.progress import workers

__all__ = ["Force", "Jobs", "Scheduler", "workers"]

Force = Annotated[bool, typer.Option("--force", help="Overwrite files that exist.")]
Jobs = Annotated[int | None, typer.Option("--jobs", "-j", min=1, help="Number of workers.  [default: all cores]")]
Scheduler = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on the Dask cluster with this scheduler.")]
