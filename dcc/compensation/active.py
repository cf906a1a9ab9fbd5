"""The tables that were active while the machine was measured, read from the controller's own files.

After loading, the old compensation and the residual must each act exactly once. So the residual is added to an active
table, which is written back to the same place in the control; and a table that it does not touch stays as it is.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from os import PathLike
from pathlib import Path

import numpy as np

from dcc.compensation import controllers
from dcc.compensation.controllers.base import INCH, ActiveFile, ActiveTable, Controller, ControllerSetup
from dcc.compensation.curves import Errors
from dcc.compensation.measured import Measured
from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.source import MEGABYTE, WESTERN, decode, read_bytes
from dcc.units.quantities import Array

MAX_TABLE_BYTES = 20 * MEGABYTE
_SUFFIXES = (".comp", ".ini", ".mpf", ".spf", ".lis", ".txt", ".dat", ".csv", ".json", ".exc")
_MM_PER_INCH = INCH / 1e-3
_OVERHANG = 0.08  # of the travel: a table that sticks out by this much at one end and falls short at the other is moved
_PARTIAL = 0.6  # a table or a measurement that covers less than this share of the other is pointed out


@dataclass(frozen=True)
class Active:
    replaced: Sequence[ActiveTable] = ()  # the new files hold these plus the residual
    kept: Sequence[ActiveTable] = ()  # these stay in force as they are

    @property
    def errors(self) -> Errors:
        """What the replaced tables take out."""
        return sum((table.errors for table in self.replaced), Errors())

    @property
    def names(self) -> list[str]:
        return [name for table in (*self.replaced, *self.kept) for name in table.errors.names]


def _read(path: Path, setup: ControllerSetup, *, named: bool) -> list[tuple[Controller, ActiveTable]]:
    data = read_bytes(path, MAX_TABLE_BYTES, "compensation table")
    file = ActiveFile(path, decode(data, path, legacy=WESTERN), data, named)
    try:
        for controller in map(controllers.find, controllers.FORMATS):
            if tables := controller.read(file, setup):
                return [(controller, table) for table in tables]
    except InputError as error:
        raise InputError.of(replace(fault, path=str(path)) for fault in error.faults) from None
    return []


def _read_all(path: Path, setup: ControllerSetup) -> list[tuple[Controller, ActiveTable]]:
    if path.is_dir():
        files = sorted(file for file in path.glob("[!.]*") if file.suffix.lower() in _SUFFIXES)
        found = [each for file in files for each in _read(file, setup, named=False)]
    else:
        found = _read(path, setup, named=True)
    if not found:
        hint = f"give the files that the controller had loaded, in one of the formats {', '.join(controllers.FORMATS)}"
        raise InputError("there is no compensation table here", hint=hint, path=path)
    return found


def _check_each_once(found: Sequence[tuple[Controller, ActiveTable]]) -> None:
    """Two tables of one error both count only if the control has a place for each, and both are meant."""
    for (controller, one), (other_controller, other) in combinations(found, 2):
        same_error = [name for name in one.errors.names if name in other.errors.names]
        same_control = controller is other_controller
        same_place = same_control and one.place == other.place
        meant = same_control and (controller.tables_add_up or (one.file.named and other.file.named))
        if same_place or (same_error and not meant):
            held = same_error[0] if same_error else one.place
            hint = "give only the files that were active"
            if same_control and not same_place:
                hint += "; if both were, give each with an --add of its own"
            message = f"both {one.file.path.name} and {other.file.path.name} hold {held}"
            raise InputError(message, hint=hint, path=other.file.path)


def _span(positions: Array) -> str:
    return f"{positions[0] * 1e3:g} to {positions[-1] * 1e3:g} mm"


def _check_unit(table: ActiveTable, rows: Array, measured: Array, setup: ControllerSetup) -> None:
    """Where a file names no unit, the wrong one makes its table 25.4 times too short or too long."""
    other_unit = rows / _MM_PER_INCH if setup.inches else rows * _MM_PER_INCH
    if not table.names_its_unit and 0.5 < np.ptp(other_unit) / np.ptp(measured) < 2:
        message = (
            f"read in {setup.unit_name}, {table.place} goes from {_span(rows)}, but the measurement from "
            f"{_span(measured)}: it seems to be in {'millimetres' if setup.inches else 'inches'}"
        )
        raise InputError(message, hint="leave out --inches" if setup.inches else "give --inches", path=table.file.path)


def _range_doubt(axis: str, rows: Array, measured: Array, setup: ControllerSetup) -> str | None:
    lower, upper = (rows[[0, -1]] - measured[[0, -1]]) / np.ptp(measured)
    if min(lower, upper) > _OVERHANG or max(lower, upper) < -_OVERHANG:
        zero = setup.zero.get(axis, 0) - (lower + upper) / 2 * np.ptp(measured)
        return f"if they count from different zeros, give --zero, which would be about {axis}={zero * 1e3:g}mm"
    if np.ptp(rows) < _PARTIAL * np.ptp(measured):
        return "check that it is the right table, and --zero and --inches"
    if np.ptp(measured) < _PARTIAL * np.ptp(rows):
        return "beyond the measurement the residual keeps its end values; check --zero and --inches"
    return None


def _check_ranges(table: ActiveTable, measured: Errors, setup: ControllerSetup) -> None:
    """The table and the measurement must be of the same travel, or the residual is added in the wrong place."""
    for axis in setup.axes:
        rows, nodes = table.errors.nodes(axis), measured.nodes(axis)
        if len(rows) and len(nodes):
            _check_unit(table, rows, nodes, setup)
            if doubt := _range_doubt(axis, rows, nodes, setup):
                warn(
                    f"{table.file.path.name}: {table.place} goes from {_span(rows)} in {axis}, but the measurement "
                    f"from {_span(nodes)}; {doubt}"
                )


def read_active(
    paths: Sequence[str | PathLike[str]], measured: Measured, controller: Controller, setup: ControllerSetup
) -> Active:
    """The tables in these files, or in the files of these folders, and what is to become of each."""
    found = [each for path in paths for each in _read_all(Path(path), setup)]
    _check_each_once(found)
    for _, table in found:
        _check_ranges(table, measured.errors.moved(setup.zero), setup)
    own = [table for source, table in found if source is controller]
    # Tables in another format cannot stay, so all that they hold goes into the new files.
    foreign = [table for source, table in found if source is not controller]
    for table in foreign:
        if table.unread:
            warn(f"{table.file.path.name}: {table.unread} cannot be carried over to {controller.title}, and is lost")
    replaced = controller.replaces(own, measured)
    return Active([*replaced, *foreign], [table for table in own if table not in replaced])


def mismatches(active: Active, carried: Errors, setup: ControllerSetup) -> Iterator[str]:
    """Signs that the tables given as active are not all, or do not fit into this format."""
    if new := [name for name in carried.names if name not in active.names]:
        yield f"no active table was given for {', '.join(new)}, so it is taken that there was none"
    held = active.errors.folded(setup.zero)
    written = carried.folded(setup.zero)
    lost = [name for name in held.names if name not in written.names]
    lost += [
        f"the reversal of {axis}"
        for axis, curve in held.leadscrews.items()
        if curve.has_reversal and axis in written.leadscrews and not written.leadscrews[axis].has_reversal
    ]
    if lost:
        yield f"the active tables held {', '.join(lost)}, which these files do not"
