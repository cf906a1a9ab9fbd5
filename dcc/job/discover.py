"""The jobs in a folder, among the profiles, themes and policies that are TOML files too."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from dcc.errors import InputError
from dcc.job.loading import parse_file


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
    has_id: dict[Path, bool] = {}
    extended: set[Path] = set()
    for path in sorted(folder.rglob("*.[tT][oO][mM][lL]")):
        if any(part.startswith(".") for part in path.relative_to(folder).parts):
            continue
        try:
            data = parse_file(path).data
        except InputError:
            has_id[path] = False  # it may be a job, so running it reports the fault
            continue
        with suppress(ValueError):
            extended.add((path.parent / str(data.get("extends", "")).replace("\\", "/")).resolve())
        identified = isinstance(core := data.get("certificate"), dict) and "id" in core
        if identified or "measurements" in data or "customer" in data or path.name == "job.toml":
            has_id[path] = identified
    return (path for path, identified in has_id.items() if identified or path.resolve() not in extended)
