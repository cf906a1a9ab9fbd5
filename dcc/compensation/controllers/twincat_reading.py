"""The tables in TwinCAT CNC's files: an axis's compensation list, and the volumetric file in its two layouts."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from dcc.compensation.controllers.axis_names import axis_called, unknown_axis
from dcc.compensation.controllers.base import ActiveFile, ActiveTable, ControllerSetup, number, table
from dcc.compensation.curves import Curve, Errors, positioning
from dcc.doubts import warn
from dcc.errors import InputError
from dcc.geometry.machines.kinematics import AXES, FUNCTIONS, SQUARENESS, is_angle

TENTH = 1e-7  # m
VOLUMETRIC_PLACE = "the volumetric file"
_LIST = re.compile(r"(?m)^\s*kw\.(ssfk|crosscomp)\.")
_ISG_CSV = re.compile(r"(?m)^\s*([XYZ][ \t]+E[XYZABC][XYZ]|C0Y|[AB]0Z)(\s|$)")
_ETALON = re.compile(r"(?m)^\s*\[(E[XYZABC][XYZ]|C0Y|[AB]0Z)\]")


@dataclass(frozen=True, eq=False, kw_only=True)
class CompensationList(ActiveTable):
    """One axis's list. Beside the leadscrew table it may hold a cross table and more, which must not be lost."""

    entries: Mapping[str, str]
    closed: bool  # by the word End


def _entries(text: str) -> tuple[dict[str, str], bool]:
    bare = re.sub(r"(?s:/\*.*?\*/)|#.*", "", text)
    before_end, *after = re.split(r"(?mi)^\s*Ende?\s*$", bare, maxsplit=1)
    pairs = [line.split(None, 1) for line in before_end.splitlines()]
    return {pair[0]: pair[1].strip() for pair in pairs if len(pair) == 2}, bool(after)


def leadscrew_curve(entries: Mapping[str, str]) -> Curve:
    def value(key: str, default: str | None = None) -> float:
        text = entries.get(f"kw.ssfk.{key}", default)
        if text is None:
            raise InputError(f"the list lacks 'kw.ssfk.{key}'", hint="give the whole file that was loaded")
        return number(text.split()[0])  # a remark may follow

    if value("unit") != 1:
        raise InputError("this list is in encoder increments", hint="give one in 0.1 µm (kw.ssfk.unit 1)")
    if value("modulo", "0"):
        raise InputError("this list is modulo, as no linear axis's is", hint="check --axis-names")
    interval, start = value("interval", "0"), value("kw_startpos", "0")
    ways = ("pos", "neg") if value("bilateral", "0") else ("pos",)
    rows = []
    for i in range(int(value("kw_nr_max"))):
        position = start + i * interval if interval else value(f"table[{i}].setpoint")
        rows.append([position, *(value(f"table[{i}].{way}") for way in ways)])
    return table(rows, TENTH, TENTH)


def _axis(entries: Mapping[str, str], setup: ControllerSetup) -> str:
    """By its name, which is free text; or else by its logical number, which is what the control goes by."""
    name, logical = (entries.get(key, "?").split()[0] for key in ("kopf.log_achs_name", "kopf.achs_nr"))
    by_number = [axis for axis in (*setup.numbers, *AXES) if str(setup.number(axis, 1)) == logical]
    if by_number and by_number[0] in setup.numbers:
        return by_number[0]
    if axis := axis_called(name, setup):
        return axis
    if not by_number or by_number[0] in setup.named_by_user:
        raise unknown_axis(name)
    warn(f"the list of logical axis {logical} is taken to be that of {by_number[0]}; confirm that with --axis-numbers")
    return by_number[0]


def _list(file: ActiveFile, setup: ControllerSetup) -> CompensationList:
    entries, closed = _entries(file.text)
    axis = _axis(entries, setup)
    has_table = entries.get("kw.ssfk.kw_nr_max", "1") != "0" and any("kw.ssfk.table" in key for key in entries)
    readable = has_table and axis not in "ABC"
    others = {key.split(".")[1] for key in entries if key.startswith("kw.")} - ({"ssfk"} if readable else set())
    return CompensationList(
        file,
        f"the list of {axis}",
        Errors({positioning(axis): leadscrew_curve(entries)}) if readable else Errors(),
        axis,
        unread=", ".join(f"kw.{name}" for name in sorted(others)),
        entries=entries,
        closed=closed,
    )


def _function(name: str, rows: Sequence[Sequence[str]]) -> Curve:
    return table([[number(cell) for cell in row] for row in rows], 1e-3, 1 if is_angle(name) else 1e-3)


def _not_an_error(name: str) -> InputError:
    return InputError(f"'{name}' is not one of the 21 errors", hint="give a file that holds only those")


def isg_csv(text: str) -> Errors:
    curves, squareness = {}, {}
    for block in re.split(r"(?m)^\s*#.*$", re.sub("//.*", "", text)):
        header, *rows = [line.split() for line in block.splitlines() if line.strip()] or [[]]
        if any(len(row) != len(header) for row in rows) or (header and not rows):
            raise InputError(f"the block '{' '.join(header)}' is incomplete", hint="give the file as it was loaded")
        for place, name in enumerate(header):
            if f"E{name}" in SQUARENESS:
                squareness[f"E{name}"] = number(rows[0][place])
            elif name in FUNCTIONS and header[0] == name[2]:
                curves[name] = _function(name, [(row[0], row[place]) for row in rows])
            elif place or name not in tuple(AXES):
                raise _not_an_error(name)
    return Errors(curves, squareness)


def _etalon_exchange(text: str) -> Errors:
    curves, squareness = {}, {}
    _, *parts = re.split(r"(?m)^\s*\[(\w+)\]", re.sub("//.*", "", text))
    for name, section in zip(parts[::2], parts[1::2], strict=True):
        value = re.search(r"(?i)\bVALUE\s*=\s*(\S+)", section)
        points = re.search(r"(?i)Gridpoints\s*=\s*\{([^}]*)\}", section)
        rows = [line.split() for line in points[1].splitlines() if line.strip()] if points else []
        if f"E{name}" in SQUARENESS and value:
            squareness[f"E{name}"] = number(value[1])
        elif name in FUNCTIONS and rows and all(len(row) == 2 for row in rows):
            curves[name] = _function(name, rows)
        elif name in FUNCTIONS or f"E{name}" in SQUARENESS:
            raise InputError(f"the section [{name}] is incomplete", hint="give the file as it was loaded")
        elif value or points:
            raise _not_an_error(name)
    return Errors(curves, squareness)


def read(file: ActiveFile, setup: ControllerSetup) -> list[ActiveTable]:
    if _LIST.search(file.text):
        return [_list(file, setup)]
    if _ETALON.search(file.text):
        return [ActiveTable(file, VOLUMETRIC_PLACE, _etalon_exchange(file.text))]
    return [ActiveTable(file, VOLUMETRIC_PLACE, isg_csv(file.text))] if _ISG_CSV.search(file.text) else []
