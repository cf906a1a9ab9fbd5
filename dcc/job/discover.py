"""The jobs in a folder, among profiles, procedures, themes, policies and workbooks of readings."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from dcc.errors import InputError
from dcc.files.names import files_below
from dcc.files.source import read_bytes
from dcc.files.tables.layout import MAX_TABLE_BYTES
from dcc.job.job_file import leaves, value_at
from dcc.job.loading import WORKBOOK_SUFFIXES, parse_file
from dcc.job.workbook.questions import is_asked

TEMPLATE_SUFFIX = ".xltx"


class Glance(NamedTuple):
    """What a file shows without being run."""

    is_job: bool  # unless it has no id and another extends it
    has_id: bool = False
    extends: Path | None = None


def procedures_folder(folder: str | PathLike[str] | None) -> Path | None:
    if folder is not None and not Path(folder).is_dir():
        hint = "name the folder that holds your procedures; `dcc new NAME DIR --workbook` writes one"
        raise InputError("this is not a folder", hint=hint, path=folder)
    return None if folder is None else Path(folder).resolve()


def jobs_in(paths: Iterable[Path]) -> list[Path]:
    """Files as they are named, and the jobs below each folder in the order of their paths."""
    found: dict[Path, Path] = {}
    for path in paths:
        jobs = list(_below(path)) if path.is_dir() else [path]
        if not jobs:
            raise InputError("there is no job in this folder", hint="`dcc new` writes one", path=path)
        for job in jobs:
            found.setdefault(job.resolve(), job)
    return list(found.values())


def _below(folder: Path) -> Iterator[Path]:
    files = files_below(folder)
    seen = {path: _at_toml(path) for path in files if path.suffix.lower() == ".toml"}
    with_toml_jobs = [path.parent for path, glance in seen.items() if glance.has_id]
    for path in files:
        if path.suffix.lower() in WORKBOOK_SUFFIXES:
            try:
                seen[path] = glance_at_workbook(path)
            except InputError:  # it may be a job, so running it reports the fault; or another job's readings
                seen[path] = Glance(is_job=not any(map(path.is_relative_to, with_toml_jobs)))
    extended = {glance.extends for glance in seen.values()}
    jobs = (path for path in sorted(seen) if seen[path].is_job)
    return (path for path in jobs if seen[path].has_id or path.resolve() not in extended)


def _beside(path: Path, name: object) -> Path | None:
    """Not resolved before it is known to be harmless: Windows would call the machine that a network path names."""
    relative = str(name or "").replace("\\", "/")
    with suppress(ValueError):
        return (path.parent / relative).resolve() if relative and not relative.startswith("//") else None
    return None


def _at_toml(path: Path) -> Glance:
    try:
        data = parse_file(path).data
    except InputError:
        return Glance(is_job=True)  # it may be one, so running it reports the fault
    identity = value_at(data, ("certificate", "id"))
    has_id = identity is not None and not is_asked(identity)
    looks_like_a_job = "measurements" in data or "customer" in data or path.name == "job.toml"
    waits_for_a_workbook = any(is_asked(value) for _, value in leaves(data))
    return Glance(has_id or (looks_like_a_job and not waits_for_a_workbook), has_id, _beside(path, data.get("extends")))


def glance_at_workbook(path: Path) -> Glance:
    from dcc.job.workbook.job_sheet import job_keys

    keys = job_keys(read_bytes(path, MAX_TABLE_BYTES, "workbook"))
    is_job = ("extends" in keys or "certificate.id" in keys) and path.suffix.lower() != TEMPLATE_SUFFIX
    return Glance(is_job, bool(keys.get("certificate.id")), _beside(path, keys.get("extends")))
