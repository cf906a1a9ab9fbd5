"""The tables in a SINUMERIK's files, as its manuals print them and as the control saves them."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace

from dcc.compensation.controllers.axis_names import axis_called, unknown_axis
from dcc.compensation.controllers.base import ActiveFile, ActiveTable, ControllerSetup, number, table
from dcc.compensation.curves import Curve, Errors, positioning
from dcc.doubts import warn
from dcc.errors import InputError

LEADSCREW, CROSS = "AA_ENC_COMP", "AN_CEC"
_ASSIGNMENT = re.compile(r"\$(AA_ENC_COMP|AN_CEC)_?(\w*)\s*\[([^\]]*)\]\s*=\s*\(?\s*\"?([^\s()\"'$]+)")
_SWITCH = re.compile(r"\$(MA_ENC_COMP_ENABLE|MA_CEC_ENABLE|SN_CEC_TABLE_ENABLE)\s*\[([^\]]*)\]\s*=\s*(\w+)")
_SYSTEM = re.compile(r"(?m)^\s*(METRIC|INCH)\s*$")


@dataclass(frozen=True, eq=False, kw_only=True)
class SinumerikTable(ActiveTable):
    variable: str  # LEADSCREW or CROSS
    index: int  # the measuring system of a leadscrew table, or the index of a cross table
    axes: tuple[str, ...]  # as the file names them: the one axis, or the output and the input
    entries: Mapping[str, str]  # as written: the points by their number, and STEP, MIN and the rest
    direction: int = 0  # +1 or −1 if it acts in one direction only
    system: str = ""  # METRIC or INCH, if the file says so


def _number(text: str) -> float:
    return number(text.replace("EX", "E"))  # the control writes 1.5EX-3


def _flag(entries: Mapping[str, str], key: str) -> int:
    text = entries.get(key, "0")
    return {"FALSE": 0, "TRUE": 1}[text] if text in ("FALSE", "TRUE") else round(_number(text))


def _curve(entries: Mapping[str, str], setup: ControllerSetup) -> Curve:
    try:
        first, last, step = (_number(entries[key]) for key in ("MIN", "MAX", "STEP"))
        count = round((last - first) / step) + 1 if step > 0 else 0
        rows = [(first + step * point, _number(entries[str(point)])) for point in range(count)]
    except KeyError as missing:
        raise InputError(f"a table lacks its entry {missing}", hint="give the whole file that was loaded") from None
    return table(rows, setup.unit, setup.unit)


def _assignments(code: str) -> dict[tuple[str, ...], dict[str, str]]:
    """The entries of each table that is in use, by its variable and its indices."""
    tables: dict[tuple[str, ...], dict[str, str]] = defaultdict(dict)
    matches = list(_ASSIGNMENT.finditer(code))
    if len(matches) < len(re.findall(rf"\$(?:{LEADSCREW}|{CROSS})", code)):
        raise InputError("a line of the tables is no plain assignment", hint="give the file as the control saves it")
    for match in matches:
        variable, key, indices, value = match.groups()
        index = [part.strip() for part in indices.split(",")]
        numbers = 1 if key else 2  # the table or measuring system, and for a value its point; then perhaps the axis
        expected = numbers + 1 if variable == LEADSCREW else numbers
        if len(index) != expected or not all(re.fullmatch("[0-9]{1,6}", part) for part in index[:numbers]):
            raise InputError(f"cannot read '{match[0]}'", hint="give the file as it was loaded")
        tables[variable, str(int(index[0])), *index[numbers:]][key or str(int(index[1]))] = value
    # The control also saves the tables that are not in use, with a step of 0.
    return {key: entries for key, entries in tables.items() if _number(entries.get("STEP", "1"))}


def _leadscrew(blank: SinumerikTable, setup: ControllerSetup) -> SinumerikTable:
    (name,) = blank.axes
    axis = axis_called(name, setup)
    if axis in setup.axes and _flag(blank.entries, "IS_MODULO"):
        raise InputError(f"the table of {name} is modulo, as no linear axis's is", hint="check --axis-names")
    if axis is None or axis in "ABC" or _flag(blank.entries, "IS_MODULO"):
        return replace(blank, unread=blank.place, axis=axis)
    return replace(blank, errors=Errors({positioning(axis): _curve(blank.entries, setup)}), axis=axis)


def _cross(blank: SinumerikTable, setup: ControllerSetup, factors: set[int]) -> SinumerikTable:
    """`factors` are the indices of the tables that multiply others."""
    output, source = (axis_called(name, setup) for name in blank.axes)
    plain = not (_flag(blank.entries, "IS_MODULO") or _flag(blank.entries, "MULT_BY_TABLE") or blank.index in factors)
    direction = _flag(blank.entries, "DIRECTION")
    if not (plain and output and source) or {output, source} & set("ABC") or (direction and output != source):
        return replace(blank, unread=blank.place)
    curve = _curve(blank.entries, setup).one_way(direction)
    return replace(blank, errors=Errors({f"E{output}{source}": curve}), direction=direction)


def _one_measuring_system(tables: list[SinumerikTable]) -> list[SinumerikTable]:
    """An axis positions by one of its two measuring systems at a time. A table of zeros is not the one in use."""
    by_axis = defaultdict(list)
    for each in tables:
        if each.variable == LEADSCREW and each.errors.names:
            by_axis[each.axes[0]].append(each)
    idle = []
    for name, systems in by_axis.items():
        in_use = [each for each in systems if any(curve.mean.any() for curve in each.errors.curves.values())]
        if len(in_use) > 1:
            message = f"{name} has a table for each of its two measuring systems"
            raise InputError(message, hint="give a file with only that of the system which was in use")
        idle += [each for each in systems if each is not (in_use or systems)[0]]
    return [replace(each, errors=Errors()) if each in idle else each for each in tables]


def _system(code: str, setup: ControllerSetup) -> str:
    system = found[1] if (found := _SYSTEM.search(code)) else ""
    if system and (system == "INCH") != setup.inches:
        raise InputError(f"this file says {system}", hint="leave out --inches" if setup.inches else "give --inches")
    return system


def _check_names(tables: list[SinumerikTable], setup: ControllerSetup) -> None:
    """A leadscrew table under an unknown name may be that of a measured axis, which a new one would overwrite."""
    leadscrews = [each for each in tables if each.variable == LEADSCREW]
    unknown = [each for each in leadscrews if each.axis is None and not _flag(each.entries, "IS_MODULO")]
    if unknown and set(setup.axes) - {each.axis for each in leadscrews}:
        raise unknown_axis(unknown[0].axes[0])


def _warn_of_switches(code: str, file: ActiveFile) -> None:
    last = {f"${name}[{index}]": value for name, index, value in _SWITCH.findall(code)}
    if off := [switch for switch, value in last.items() if value in ("0", "FALSE")]:
        warn(f"{file.path.name} leaves {', '.join(off)} at 0, but all its tables are taken to have been switched on")


def read(file: ActiveFile, setup: ControllerSetup) -> list[SinumerikTable]:
    code = re.sub(";.*", "", file.text.upper())
    if not _ASSIGNMENT.search(code):
        return []
    found, system, tables = _assignments(code), _system(code, setup), []
    factors = {_flag(entries, "MULT_BY_TABLE") - 1 for entries in found.values()}  # a table's number is its index + 1
    for (variable, index, *axis), entries in found.items():
        try:
            axes = tuple(axis or (entries["OUTPUT_AXIS"], entries["INPUT_AXIS"]))
        except KeyError as missing:
            raise InputError(f"table {index} lacks its {missing}", hint="give the whole file that was loaded") from None
        blank = SinumerikTable(
            file,
            place=f"${variable}[{','.join([index, *axis])}]",
            names_its_unit=bool(system),
            variable=variable,
            index=int(index),
            axes=axes,
            entries=entries,
            system=system,
        )
        tables.append(_leadscrew(blank, setup) if variable == LEADSCREW else _cross(blank, setup, factors))
    _check_names(tables, setup)
    _warn_of_switches(code, file)
    return _one_measuring_system(tables)
