"""The jobs that `dcc new` copies: one for each procedure, and one for each everyday calibration."""

from __future__ import annotations

from pathlib import Path

from dcc.errors import InputError, choose_from
from dcc.procedures import registry
from dcc.procedures.base import STARTERS

# These need no procedure of their own: each is a comparison or a model.
EVERYDAY = ("multimeter", "transmitter", "pt100", "hygrometer", "calliper", "gauge-blocks", "weights", "pipette")


def folder_of(name: str) -> Path:
    """A procedure that another package adds keeps its name, also where we have a starter of that name."""
    if name in EVERYDAY and name not in registry.names():
        return STARTERS / name
    if name not in registry.names():
        raise InputError(f"unknown procedure or starter '{name}'", hint=choose_from(name, _names()))
    folder = _of_a_procedure(name)
    if folder is None:
        raise InputError(f"the procedure '{name}' has no starter", hint="write the job as its manual describes")
    return folder


def summaries() -> dict[str, str]:
    """Each starter, with the first sentence of the comment that opens its job."""
    found = {}
    for name in _names():
        try:
            job = folder_of(name) / "job.toml"
        except InputError:  # it has none, or its package is broken, which `dcc new NAME` will say
            continue
        first_line = job.read_text(encoding="utf-8").partition("\n")[0]
        comment = first_line.lstrip("# ") if first_line.startswith("#") else ""
        found[name] = comment.partition(". ")[0].rstrip(".")
    return found


def _names() -> list[str]:
    return list(dict.fromkeys([*EVERYDAY, *registry.names()]))


def _of_a_procedure(name: str) -> Path | None:
    # Ours are found without importing their procedures, which would take seconds.
    folder = STARTERS / name if name in registry.BUILT_IN else registry.find(name).starter
    return folder if folder is not None and (folder / "job.toml").is_file() else None
