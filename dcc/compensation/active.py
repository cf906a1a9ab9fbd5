"""The tables that were active while the machine was measured, read from the controller's own files."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

from dcc.compensation import controllers
from dcc.compensation.controllers.base import ControllerSetup
from dcc.compensation.curves import Errors
from dcc.errors import InputError
from dcc.files.source import MEGABYTE, WESTERN, decode, read_bytes

MAX_TABLE_BYTES = 20 * MEGABYTE
_SUFFIXES = (".comp", ".ini", ".mpf", ".lis", ".txt", ".csv", ".json")


def _tables(file: Path, setup: ControllerSetup) -> Errors | None:
    data = read_bytes(file, MAX_TABLE_BYTES, "compensation table")
    text = decode(data, file, legacy=WESTERN)
    try:
        if file.suffix.lower() == ".comp" and not data[:1].isascii():
            hint = "measure again as if with no table, and do not add this one"
            raise InputError("LinuxCNC loads nothing from a file that begins with a byte-order mark", hint=hint)
        found = (controllers.find(name).read(file.name, text, setup) for name in controllers.FORMATS)
        return next((errors for errors in found if errors is not None), None)
    except InputError as error:
        raise InputError.of(replace(fault, path=str(file)) for fault in error.faults) from None


def read_active(paths: Sequence[str | PathLike[str]], setup: ControllerSetup) -> tuple[Errors, list[str]]:
    """The errors that these files, or those in these folders, take out; and the files' names."""
    total, sources = Errors(), dict[str, Path]()
    for path in map(Path, paths):
        files = (
            sorted(file for file in path.glob("[!.]*") if file.suffix.lower() in _SUFFIXES) if path.is_dir() else [path]
        )
        found = [(file, errors) for file in files if (errors := _tables(file, setup)) and errors.names]
        if not found:
            hint = (
                f"give the files that the controller had loaded, in one of the formats {', '.join(controllers.FORMATS)}"
            )
            raise InputError("there is no compensation table here", hint=hint, path=path)
        for file, errors in found:
            for name in errors.names:
                if name in sources:
                    message = f"both {sources[name].name} and {file.name} hold {name}"
                    raise InputError(message, hint="give only the files that were active", path=path)
                sources[name] = file
            total += errors
    return total, [file.name for file in dict.fromkeys(sources.values())]
