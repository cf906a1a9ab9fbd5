"""Write several files so that either all of them change or none does."""

from __future__ import annotations

import os
import re
import secrets
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from dcc.errors import InputError
from dcc.files.names import is_device


def safe_name(name: str) -> str:
    """A file name made from a user's text, which is valid on every system and names no other folder."""
    safe = re.sub(r"[^\w.+-]+", "_", name).strip("._-").encode()[:150].decode(errors="ignore") or "unnamed"
    return f"_{safe}" if is_device(safe) else safe


def refuse_existing(paths: Iterable[Path]) -> None:
    for path in paths:
        if os.path.lexists(path):
            raise InputError("this file exists already", hint="choose another name, or give --force", path=path)


def write_files(files: Mapping[Path, bytes], *, force: bool = False) -> None:
    """Write all `files`, creating their folders. They appear in the order given; on any failure, none does."""
    if not force:
        refuse_existing(files)
    token = secrets.token_hex(4)
    staged = {path: path.with_name(f".{token}-{i}.new") for i, path in enumerate(files)}
    earlier = {path: new.with_suffix(".old") for path, new in staged.items()}
    begun: list[Path] = []
    path = None
    try:
        for path, content in files.items():
            _stage(path, staged[path], content)
        for path in files:
            if not force:
                _claim(path)
            begun.append(path)
            if force and os.path.lexists(path):
                _keep(path, earlier[path])
            staged[path].replace(path)
    except BaseException as error:
        for touched in reversed(begun):
            _restore(touched, earlier[touched], placed=not force or not staged[touched].exists())
        _remove(staged.values())
        if isinstance(error, OSError):
            hint = f"{_remedy(error, path)}; no file was changed"
            raise InputError(f"cannot be written: {error.strerror}", hint=hint, path=path) from error
        raise
    _remove(earlier.values())


def _remedy(error: OSError, path: Path | None) -> str:
    if isinstance(error, PermissionError) and path and os.path.lexists(path):
        return "close it in the viewer or spreadsheet that has it open, or check its permissions"
    return "free some space, check the permissions, or choose another folder"


def _stage(path: Path, temporary: Path, content: bytes) -> None:
    if path.is_dir():
        raise InputError("this is a folder, not a file", hint="choose another name", path=path)
    path.parent.mkdir(parents=True, exist_ok=True)
    with temporary.open("xb") as stream:
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())


def _claim(path: Path) -> None:
    """Take the name exclusively, since another process may be writing the same certificate."""
    try:
        path.touch(exist_ok=False)
    except FileExistsError:
        refuse_existing([path])
        raise


def _keep(path: Path, copy: Path) -> None:
    """Keep the earlier file under a second name, if possible without its ever missing under the first."""
    # Windows would link a file that a viewer holds open, and then let neither name be removed.
    if sys.platform != "win32":
        with suppress(OSError):  # FAT and many network drives have no hard links
            os.link(path, copy)
            return
    path.replace(copy)


def _restore(path: Path, copy: Path, *, placed: bool) -> None:
    with suppress(OSError):
        if os.path.lexists(copy) and os.path.lexists(path) and not placed:
            copy.unlink()  # only a second name for the file, which is still in its place
        elif os.path.lexists(copy):
            copy.replace(path)
        elif placed:
            path.unlink(missing_ok=True)


def _remove(paths: Iterable[Path]) -> None:
    for path in paths:
        with suppress(OSError):
            path.unlink()
