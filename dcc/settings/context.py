"""What a procedure's fields may ask of the job that is running: its files and the certificates that it links."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from pathlib import Path, PureWindowsPath
from typing import Literal, Protocol, TypeAlias

import numpy as np

from dcc.errors import InputError, nearest
from dcc.files.names import as_stored, composed, files_below, is_device
from dcc.settings.workbook import JobWorkbook
from dcc.units.quantities import Array, Quantity, magnitude, quantity, unit_of


@dataclass(frozen=True)
class Stated:
    """A quantity as another certificate states it: one value or a column."""

    value: Quantity
    u: Quantity | None  # standard uncertainty
    dof: float | Array
    index: Quantity | None  # for a column, what the item showed, or else its table's point


@dataclass(frozen=True)
class Correlated:
    """Labelled values and their covariance matrix, in coherent SI units."""

    labels: tuple[str, ...]
    values: Array
    covariance: Array


# How a standard's result bears on the value that it gave: to be subtracted, to be added, or either.
Bearing: TypeAlias = Literal["error", "correction", "unclear"]


@dataclass(frozen=True)
class Request:
    """Which result of a certificate a job wants."""

    quantity: str
    where: Mapping[str, str]
    item: str | None
    at: Quantity | None  # the points, in a table
    is_at_given: bool  # by its key; otherwise these are the job's references, which may be of another kind
    absolute: bool  # whether a relative error is wanted as an absolute one


@dataclass(frozen=True)
class Answer:
    """With an entry for each point that was asked for."""

    value: Quantity
    u: Quantity  # standard uncertainty
    dof: float
    bearing: Bearing | None  # None unless it is an error or a correction
    sources: Sequence[object]  # for `correlation_of`

    @classmethod
    def joined(cls, parts: Sequence[Answer]) -> Answer:
        own, step = unit_of(parts[0].value), unit_of(parts[0].u)
        value = quantity(np.concatenate([magnitude(part.value, own) for part in parts]), own)
        u = quantity(np.concatenate([magnitude(part.u, step) for part in parts]), step)
        bearing = parts[0].bearing if len({part.bearing for part in parts}) == 1 else "unclear"
        return cls(value, u, min(part.dof for part in parts), bearing, [s for part in parts for s in part.sources])

    def taken(self, points: list[int]) -> Answer:
        return replace(self, value=self.value[points], u=self.u[points], sources=[self.sources[at] for at in points])


class LinkedCertificate(Protocol):
    """A valid, current DCC of a standard or an instrument. A selector is a refType or a name."""

    @property
    def id(self) -> str: ...

    def has(self, selector: str) -> bool: ...

    def stated(self, selector: str) -> Stated: ...

    def result(self, request: Request) -> Answer: ...

    def has_setting(self, selector: str, name: str) -> bool:
        """Whether such results were obtained at stated values of this index."""

    def correlation_of(self, first: object, second: object) -> float:
        """Of two of the sources of its answers."""

    def correlated(self, selector: str) -> Correlated: ...

    def correlation(self, first: str, second: str) -> float:
        """The correlation of two results, if a covariance matrix has both; else zero."""

    def fact(self, ref_type: str) -> str | None: ...


class Written(str):
    """A string of a job file, which knows the folder that it is relative to if it is a path."""

    folder: Path
    typed: str  # before TOML took the \r of data\readings.csv for a control character


def fence_around(path: Path, confine_to: Path | None, procedures: Path | None) -> Path | None:
    """The folder that a file may not reach out of: the upload for what was uploaded, else that of the procedures."""
    if confine_to is None:
        return None
    around = [fence for fence in (procedures, confine_to) if fence and path.resolve().is_relative_to(fence.resolve())]
    return max(around, key=lambda fence: len(fence.resolve().parts), default=confine_to)


@dataclass
class JobContext:
    folder: Path = field(default_factory=Path)
    confine_to: Path | None = None  # no file outside this folder may be read
    link: Callable[[Path], LinkedCertificate] | None = None
    languages: tuple[str, ...] = ()
    procedures: Path | None = None  # where a file to extend is looked for, if it is not beside the job
    workbook: JobWorkbook | None = None
    _meant: dict[str, Path] = field(default_factory=dict, repr=False)

    def resolve(self, name: str, *, beside: Path | None = None) -> Path:
        """The file that a job names, with either kind of slash, relative to the job or to the folder `beside`."""
        if not name.strip() or "\0" in name:
            raise InputError("this is not a file name", hint='name a file, as in "readings.csv"')
        folder = beside or getattr(name, "folder", self.folder)
        if any(ord(character) < 32 for character in name):
            name = getattr(name, "typed", name)
        path = folder / name.replace("\\", "/")
        if self.confine_to and (is_device(path.name) or name.replace("\\", "/").startswith("//")):
            # Even to look at a network path, Windows would call the machine that it names.
            raise InputError(f"'{name}' is outside the uploaded files", hint="upload it too, and give its bare name")
        fence = fence_around(folder, self.confine_to, self.procedures)
        if fence and fence is self.procedures:
            path = as_stored(path)
            if not path.resolve().is_relative_to(fence.resolve()):
                raise InputError(f"'{name}' is outside the folder of procedures", hint="move it into that folder")
        else:
            path = self._uploaded(name, as_stored(path))
        if fence and not path.resolve().is_relative_to(fence.resolve()):
            raise InputError(f"'{name}' is outside the uploaded files", hint="upload it too, and give its bare name")
        if not os.path.lexists(path):
            present = [file.name for file in path.parent.iterdir()] if os.path.isdir(path.parent) else []  # noqa: PTH112
            close = nearest(path.name, present)
            hint = f"did you mean '{close}'?" if close else "give the path from the folder of the file that names it"
            raise InputError(f"there is no file '{name}'", hint=hint)
        return path

    def profile(self, name: str) -> Path:
        """The file to extend. The job's own, and no other file, is also looked for among the procedures."""
        try:
            return self.resolve(name)
        except InputError:
            is_the_jobs_own = getattr(name, "folder", self.folder).resolve() == self.folder.resolve()
            is_absolute = PureWindowsPath(name).anchor
            if self.procedures in (None, self.confine_to) or is_absolute or not is_the_jobs_own:
                raise
        assert self.procedures is not None
        inside = self.procedures.resolve()
        files = [file for file in files_below(inside, "*.[tT][oO][mM][lL]") if file.resolve().is_relative_to(inside)]
        named = {composed(file.relative_to(inside).as_posix()).casefold(): file for file in files}
        wanted = "/".join(part for part in re.split(r"[/\\]", composed(name).casefold()) if part.strip("."))
        found = [wanted] if wanted in named else [each for each in named if each.endswith(f"/{wanted}")]
        if len(found) > 1:
            raise InputError(f"'{name}' could be {' or '.join(found)}", hint="name it with its folder")
        if not found:
            close = nearest(wanted, named)
            hint = f"did you mean '{close}'?" if close else "take a new blank workbook of the procedure that you need"
            raise InputError(f"there is no '{name}' beside the job or among the procedures", hint=hint)
        return named[found[0]]

    def _uploaded(self, name: str, path: Path) -> Path:
        """An upload has no folders, so "../lab.toml" is the lab.toml in it, unless two paths could mean that file."""
        if not self.confine_to or not os.path.isfile(flat := self.confine_to / composed(path.name)):  # noqa: PTH113
            return path
        if (
            path.resolve().is_relative_to(self.confine_to.resolve())
            and os.path.lexists(path)
            and path.resolve() != flat.resolve()
        ):
            return path
        if self._meant.setdefault(path.name, path.resolve()) != path.resolve():
            raise InputError(f"'{name}' is one of two files named {path.name}", hint="give each a name of its own")
        return flat

    def certificate(self, name: str) -> LinkedCertificate:
        if self.link is None:
            raise InputError("a certificate can be linked only from a job", hint="run this through dcc.issue")
        return self.link(self.resolve(name))


_context: ContextVar[JobContext] = ContextVar("job")


def current() -> JobContext:
    return _context.get(None) or JobContext()


@contextmanager
def within(context: JobContext) -> Iterator[JobContext]:
    token = _context.set(context)
    try:
        yield context
    finally:
        _context.reset(token)
