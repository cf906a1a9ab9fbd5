"""A job's keys, and where each of them was written."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from dcc.errors import TAKES_A_CELL, Fault, InputError, Key, dotted
from dcc.settings.context import Written

# A remark in a job must not push the laboratory's legal statements off the certificate.
ADDED_UP = "statements"


class Place(NamedTuple):
    path: str
    line: int | None = None
    column: str = ""  # in a workbook

    def of(self, fault: Fault) -> Fault:
        if self.column:
            return replace(fault, path=f"{self.path}, cell {self.column}{self.line}")
        return replace(fault, path=self.path, line=self.line)


@dataclass
class JobFile:
    path: str
    data: dict[str, Any]
    places: dict[Key, Place] = field(default_factory=dict)
    empty_cells: dict[Key, Place] = field(default_factory=dict)

    def error(self, faults: Iterable[Fault]) -> InputError:
        """The faults with their places, the job's own first."""
        placed = sorted(
            map(self._placed, faults),
            key=lambda pair: (pair[0].path != self.path, pair[0].path, pair[0].line or 0),
        )
        return InputError.of(place.of(fault) for place, fault in placed)

    def _placed(self, fault: Fault) -> tuple[Place, Fault]:
        """The place of a missing key is its empty cell, or else the line of the table that lacks it."""
        if fault.path is not None:
            taker = f", for {dotted(fault.key[:-1])}" if fault.key[-1:] == (TAKES_A_CELL,) else ""
            return Place(fault.path, fault.line), replace(fault, message=fault.message + taker, key=())
        for key, cell in self.empty_cells.items():
            if key == fault.key or (key[:-1] == fault.key and f"'{key[-1]}'" in (fault.hint or "")):
                return cell, fault
        starts = (fault.key[:length] for length in range(len(fault.key), 0, -1))
        return next((self.places[key] for key in starts if key in self.places), Place(self.path)), fault


def marked(value: Any, folder: Path, typed: Mapping[Key, str], key: Key = ()) -> Any:
    """With each string knowing the folder that it is relative to, and how it was `typed`."""
    if isinstance(value, Mapping):
        return {name: marked(entry, folder, typed, (*key, name)) for name, entry in value.items()}
    if isinstance(value, list | tuple):
        return [marked(entry, folder, typed, (*key, index)) for index, entry in enumerate(value)]
    if not isinstance(value, str | Path):
        return value
    text = Written(value)
    text.folder, text.typed = folder, typed[key][1:-1] if key in typed else str(value)
    return text


def leaves(value: Any, key: Key = ()) -> Iterator[tuple[Key, Any]]:
    """Each plain value in tables and lists, with its key."""
    if isinstance(value, Mapping):
        for name, entry in value.items():
            yield from leaves(entry, (*key, name))
    elif isinstance(value, list):
        for index, entry in enumerate(value):
            yield from leaves(entry, (*key, index))
    else:
        yield key, value


def value_at(data: Any, key: Key) -> Any:
    """None if there is none."""
    for part in key:
        if isinstance(data, list) and isinstance(part, int):
            data = data[part] if part < len(data) else None
        else:
            data = data.get(part) if isinstance(data, Mapping) else None
    return data
