"""Start a job from a starter."""

from __future__ import annotations

import os
from os import PathLike
from pathlib import Path

from dcc.files.atomic import write_files
from dcc.files.names import files_below
from dcc.procedures.base import STARTERS
from dcc.procedures.starters import folder_of


def new(procedure: str, folder: str | PathLike[str], *, force: bool = False, workbook: bool = False) -> Path:
    """Write a job, sample readings and a laboratory profile that issue as they are. Returns the job's path.

    With `workbook`, the job is a workbook, and beside it are the procedure that it extends and a blank to fill in.
    """
    starter, target = folder_of(procedure), Path(folder)
    files = {file.relative_to(starter).as_posix(): file.read_bytes() for file in files_below(starter)}
    # The examples share one profile; a new job gets its own.
    files["job.toml"] = files["job.toml"].replace(b'"../lab.toml"', b'"lab.toml"', 1)
    if not os.path.lexists(target / "lab.toml"):  # a laboratory's own profile is never replaced by the sample
        files.setdefault("lab.toml", (STARTERS / "lab.toml").read_bytes())
    if workbook:
        from dcc.job.workbook.starting import as_workbook_set

        files = as_workbook_set(procedure, files)
    write_files({target / name: content for name, content in files.items()}, force=force)
    return target / (f"{procedure}.xlsx" if workbook else "job.toml")
