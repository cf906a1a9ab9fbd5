"""Beckhoff TwinCAT CNC: leadscrew lists (+e in 0.1 µm), and the volumetric file with the ISO 230 errors themselves."""

from __future__ import annotations

import re

import numpy as np

from dcc.compensation.controllers.base import (
    Controller,
    ControllerFiles,
    ControllerSetup,
    Plan,
    check_rows,
    fixed,
    lines,
    number,
    table,
)
from dcc.compensation.curves import Curve, Errors, positioning
from dcc.errors import InputError
from dcc.geometry.machines.kinematics import AXES, FUNCTIONS, SQUARENESS, is_angle

MAX_POINTS = 1500
VOLUMETRIC = "volumetric.csv"
_TENTH = 1e-7  # m
_LARGEST = 2**31 - 1


def _read_list(text: str, setup: ControllerSetup) -> Errors:
    bare = re.sub(r"#.*|/\*.*?\*/", "", text)
    keys = {words[0]: words[1] for words in map(str.split, bare.splitlines()) if len(words) > 1}
    try:
        if keys["kw.ssfk.unit"] != "1":
            raise InputError("this list is in encoder increments", hint="give one in 0.1 µm (kw.ssfk.unit 1)")
        interval, start = (number(keys.get(f"kw.ssfk.{key}", "0")) for key in ("interval", "kw_startpos"))
        ways = ("pos", "neg") if keys.get("kw.ssfk.bilateral") == "1" else ("pos",)
        rows = [
            [start + i * interval if interval else number(keys[f"kw.ssfk.table[{i}].setpoint"])]
            + [number(keys[f"kw.ssfk.table[{i}].{way}"]) for way in ways]
            for i in range(int(number(keys["kw.ssfk.kw_nr_max"])))
        ]
        return Errors({positioning(setup.axis_called(keys["kopf.log_achs_name"])): table(rows, _TENTH, _TENTH)})
    except KeyError as missing:
        raise InputError(f"the list lacks {missing}", hint="give the whole file that was loaded") from None


def _read_volumetric(text: str) -> Errors:
    curves, squareness = {}, {}
    for block in re.split(r"(?m)^\s*#.*$", re.sub("//.*", "", text)):
        header, *rows = [line.split() for line in block.splitlines() if line.strip()] or [[]]
        if any(len(row) != len(header) for row in rows) or (header and not rows):
            raise InputError(f"the block '{' '.join(header)}' is incomplete", hint="give the file as it was loaded")
        for place, name in enumerate(header):
            if f"E{name}" in SQUARENESS:
                squareness[f"E{name}"] = number(rows[0][place])
            elif name in FUNCTIONS and header[0] == name[2]:
                pairs = [(number(row[0]), number(row[place])) for row in rows]
                curves[name] = table(pairs, 1e-3, 1 if is_angle(name) else 1e-3)
            elif place or name not in tuple(AXES):
                raise InputError(f"'{name}' is not one of the 21 errors", hint="give a file that holds only those")
    return Errors(curves, squareness)


def read(name: str, text: str, setup: ControllerSetup) -> Errors | None:
    if re.search(r"(?m)^\s*kw\.ssfk\.", text):
        return _read_list(text, setup)
    return _read_volumetric(text) if re.search(r"(?m)^\s*([XYZ][ \t]+E[XYZABC][XYZ]|C0Y|[AB]0Z)(\s|$)", text) else None


def _list(axis: str, curve: Curve, plan: Plan) -> str:
    rows = np.rint(np.column_stack([curve.position, curve.forward, curve.reverse]) / _TENTH)
    if np.abs(rows).max() > _LARGEST or np.any(np.diff(rows[:, 0]) <= 0):
        raise InputError(f"the positions of {axis} do not fit whole 32-bit numbers of 0.1 µm", hint="check --zero")
    keys: dict[str, object] = {"kopf.achs_nr": plan.setup.number(axis, 1), "kopf.log_achs_name": plan.setup.name(axis)}
    head = {"unit": 1, "interval": 0, "kw_startpos": int(rows[0, 0]), "kw_nr_max": len(rows), "bilateral": 1}
    keys |= {f"kw.ssfk.{key}": value for key, value in head.items()}
    for i, row in enumerate(rows):
        keys |= {f"kw.ssfk.table[{i}].{key}": int(x) for key, x in zip(("setpoint", "pos", "neg"), row, strict=True)}
    return lines(f"# {plan.origin}", (f"{key:<30} {value}" for key, value in keys.items()))


def _volumetric(plan: Plan) -> str:
    angles = {
        name[1:]: fixed(plan.model.squareness[name], 10)
        for name in ("EC0Y", "EA0Z", "EB0Z")
        if name in plan.model.squareness
    }
    blocks = [[list(angles), list(angles.values())]] if angles else []
    for axis in AXES:
        if curves := plan.model.of_axis(axis):
            nodes = plan.model.nodes(axis)
            columns = {name: plan.setup.rows(Curve.of(nodes, curve.at(nodes))) for name, curve in curves.items()}
            cells = [[fixed(x * 1e3, 6) for x in next(iter(columns.values())).position]]
            cells += [[fixed(x, 10) if is_angle(n) else fixed(x * 1e3, 7) for x in c.mean] for n, c in columns.items()]
            blocks.append([[axis, *columns], *map(list, zip(*cells, strict=True))])
    return f"// {plan.origin}\n" + "#\n".join(
        lines(" ".join(f"{c:<14}" for c in row).rstrip() for row in b) for b in blocks
    )


def write(plan: Plan) -> ControllerFiles:
    setup, files, tables, loading, unconfirmed = plan.setup, {}, {}, [], []
    lists = Errors()
    for axis, measured in plan.lines.leadscrews.items():
        curve, name = setup.rows(measured), f"leadscrew_{setup.name(axis).lower()}.lis"
        check_rows(name, curve, setup.max_points or MAX_POINTS, "TwinCAT", ", or give --max-points if it has room")
        files[name] = _list(axis, curve, plan)
        lists += _read_list(files[name], setup)
    if files:
        tables["the leadscrew lists"] = lists
        loading.append(
            "Leadscrew lists: name each in the start-up list (zahl_kw, achs_kw[i], achs_kw_log_ax_nr[i]), check its "
            "kopf.achs_nr, and set lr_param.ssfk 1 for the axis. A list with reversal replaces backlash compensation."
        )
        unconfirmed.append(
            "the sign of the leadscrew lists: the manual's text says +e, but its example does not settle it"
        )
    if plan.chain:
        files[VOLUMETRIC] = _volumetric(plan)
        keys = {axis: setup.number(axis, 1) for axis in AXES} | {"chain": plan.chain, "workpiece_axes": 0}
        keys |= {"file[0]": VOLUMETRIC, "file_format[0]": "ISG_CSV"}
        files["volumetric.lis"] = lines(f"# {plan.origin}", (f"{key:<16} {value}" for key, value in keys.items()))
        tables[VOLUMETRIC] = _read_volumetric(files[VOLUMETRIC])
        loading += [
            "Volumetric compensation (TF5280): point vol_comp[i].file_name at volumetric.lis, check its axis numbers "
            "and path, allow enough vol_comp[i].max_records, and run #VOLCOMP ON [ID0]. Tool length counts only once "
            "N0X, N0Y and N0Z give the tool's direction.",
            "Use the leadscrew lists or the volumetric file, never both: each holds the positioning errors.",
        ]
        unconfirmed.append(
            "the sign rule of the volumetric file, the point about which its angles turn, its behaviour outside the "
            "table, and the layout of volumetric.lis: measure again after loading"
        )
    return ControllerFiles(
        files,
        tables,
        "0.1 micrometre in the leadscrew lists, positions too"
        + ("; mm and rad in the volumetric file" if plan.chain else ""),
        "+e. The control derives the correction",
        loading,
        unconfirmed,
        of_model=VOLUMETRIC,
    )


CONTROLLER = Controller("Beckhoff TwinCAT CNC", write, read, ["numbers", "max_points"])
