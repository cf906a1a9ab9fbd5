"""Start a job from a starter."""

from __future__ import annotations

import os
from os import PathLike
from pathlib import Path

from dcc.files.atomic import write_files
from dcc.files.names import files_below
from dcc.procedures.base import STARTERS
from dcc.procedures.starters import folder_of


def new(procedure: str, folder: str | PathLike[str], *, force: bool = False) -> Path:
    """Write a job, sample readings and a laboratory profile that issue as they are. Returns the job's path."""
    starter, target = folder_of(procedure), Path(folder)
    files = {target / file.relative_to(starter): file for file in files_below(starter) if file.is_file()}
    if not os.path.lexists(target / "lab.toml"):  # a laboratory's own profile is never replaced by the sample
        files.setdefault(target / "lab.toml", STARTERS / "lab.toml")
    contents = {path: file.read_bytes() for path, file in files.items()}
    # The examples share one profile; a new job gets its own.
    contents[target / "job.toml"] = contents[target / "job.toml"].replace(b'"../lab.toml"', b'"lab.toml"', 1)
    write_files(contents, force=force)
    return target / "job.toml"
