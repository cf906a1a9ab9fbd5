"""Find procedures by name. Each is imported only when a job asks for it."""

from __future__ import annotations

from importlib.metadata import EntryPoint, entry_points
from typing import Any

from dcc.errors import InputError, choose_from
from dcc.procedures.base import Procedure

GROUP = "dcc.procedures"
BUILT_IN = (
    "comparison", "model", "table", "pressure", "balance",
    "hole-plate", "axis", "confocal", "feature", "step-height", "texture", "aperture",
)  # fmt: skip


def _entry_points() -> dict[str, EntryPoint]:
    ours = {name: EntryPoint(name, f"dcc.procedures.{name.replace('-', '_')}:PROCEDURE", GROUP) for name in BUILT_IN}
    # No installed package can change what a built-in name computes.
    return ours | {entry.name: entry for entry in entry_points(group=GROUP) if entry.name not in ours}


def names() -> list[str]:
    return list(_entry_points())


def find(name: str) -> Procedure[Any]:
    entries = _entry_points()
    if name not in entries:
        raise InputError(f"unknown procedure '{name}'", hint=choose_from(name, entries))
    hint = "reinstall or repair the package that provides it"
    try:
        procedure = entries[name].load()
    except (ImportError, AttributeError) as error:
        raise InputError(f"the procedure '{name}' cannot be loaded: {error}", hint=hint) from error
    if not isinstance(procedure, Procedure):
        raise InputError(f"{entries[name].value} is not a Procedure", hint=hint)
    return procedure
