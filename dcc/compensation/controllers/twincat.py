"""Beckhoff TwinCAT CNC: leadscrew lists (+e in 0.1 µm), and the volumetric file with the ISO 230 errors themselves."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from dcc.compensation.controllers.base import (
    ActiveTable,
    Controller,
    ControllerFiles,
    Plan,
    check_rows,
    fixed,
    lines,
    of_measured_axes,
    with_kept_files,
)
from dcc.compensation.controllers.twincat_reading import (
    TENTH,
    VOLUMETRIC_PLACE,
    CompensationList,
    isg_csv,
    leadscrew_curve,
    read,
)
from dcc.compensation.curves import Curve, Errors, positioning
from dcc.compensation.measured import Measured
from dcc.errors import InputError
from dcc.geometry.machines.kinematics import AXES, is_angle

MAX_POINTS = 1500
VOLUMETRIC = "volumetric.csv"
_LARGEST = 2**31 - 1
_OUR_KEYS = re.compile(r"kw\.ssfk\.(table|unit|interval|kw_startpos|kw_nr_max|bilateral)\b")


def _volumetric_among(tables: Sequence[ActiveTable]) -> list[ActiveTable]:
    return [table for table in tables if table.place == VOLUMETRIC_PLACE]


def replaces(tables: Sequence[ActiveTable], measured: Measured) -> list[ActiveTable]:
    """The residuals of a whole machine go into the volumetric file, if one was active; others into the lists."""
    if measured.chain and _volumetric_among(tables):
        return _volumetric_among(tables)
    return of_measured_axes(tables, measured)


def _active_list(axis: str, plan: Plan) -> CompensationList | None:
    return next((each for each in plan.replaced if isinstance(each, CompensationList) and each.axis == axis), None)


def _list_entries(axis: str, curve: Curve, plan: Plan) -> dict[str, str]:
    """All that an active list held beside its leadscrew table stays in it."""
    setup, old = plan.setup, _active_list(axis, plan)
    rows = np.rint(np.column_stack([curve.position, curve.forward, curve.reverse]) / TENTH)
    if np.abs(rows).max() > _LARGEST or np.any(np.diff(rows[:, 0]) <= 0):
        raise InputError(f"the positions of {axis} do not fit whole 32-bit numbers of 0.1 µm", hint="check --zero")
    entries = {"kopf.achs_nr": str(setup.number(axis, 1)), "kopf.log_achs_name": setup.name(axis)}
    if old:
        entries |= {key: value for key, value in old.entries.items() if not _OUR_KEYS.match(key)}
    if axis in setup.numbers:
        entries["kopf.achs_nr"] = str(setup.numbers[axis])
    head = {"unit": 1, "interval": 0, "kw_startpos": int(rows[0, 0]), "kw_nr_max": len(rows), "bilateral": 1}
    entries |= {f"kw.ssfk.{key}": str(value) for key, value in head.items()}
    for i, row in enumerate(rows):
        for key, value in zip(("setpoint", "pos", "neg"), row, strict=True):
            entries[f"kw.ssfk.table[{i}].{key}"] = str(int(value))
    return entries


def _lists(plan: Plan) -> tuple[dict[str, str], Errors]:
    """The files, and the errors that they take out."""
    setup, files, curves = plan.setup, {}, {}
    for axis, measured in plan.lines.leadscrews.items():
        curve, name = setup.rows(measured), f"leadscrew_{setup.name(axis).lower()}.lis"
        check_rows(name, curve, setup.max_points or MAX_POINTS, "TwinCAT", ", or give --max-points if it has room")
        entries, old = _list_entries(axis, curve, plan), _active_list(axis, plan)
        end = ["End"] if old and old.closed else []
        files[name] = lines(f"# {plan.origin}", (f"{key:<30} {value}" for key, value in entries.items()), end)
        curves[positioning(axis)] = leadscrew_curve(entries)
    return files, Errors(curves)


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


def _configuration(plan: Plan) -> str:
    keys = {axis: plan.setup.number(axis, 1) for axis in AXES} | {"chain": plan.chain, "workpiece_axes": 0}
    keys |= {"file[0]": VOLUMETRIC, "file_format[0]": "ISG_CSV"}
    return lines(f"# {plan.origin}", (f"{key:<16} {value}" for key, value in keys.items()))


def write(plan: Plan) -> ControllerFiles:
    files, tables, loading, unconfirmed = dict[str, str](), {}, [], []
    # Where the volumetric file is in use, lists with the same errors would correct them a second time.
    if plan.lines.leadscrews and not _volumetric_among(plan.replaced):
        files, tables["the leadscrew lists"] = _lists(plan)
        loading.append(
            "Leadscrew lists: name each in the start-up list (zahl_kw, achs_kw[i], achs_kw_log_ax_nr[i]), check its "
            "kopf.achs_nr, and set lr_param.ssfk 1 for the axis. A list with reversal replaces backlash compensation."
        )
    if plan.chain:
        files |= {VOLUMETRIC: _volumetric(plan), "volumetric.lis": _configuration(plan)}
        tables[VOLUMETRIC] = isg_csv(files[VOLUMETRIC])
        loading.append(
            "Volumetric compensation (TF5280): point vol_comp[i].file_name at volumetric.lis, check its axis numbers "
            "and path, allow enough vol_comp[i].max_records, and run #VOLCOMP ON [ID0]. Tool length counts only once "
            "N0X, N0Y and N0Z give the tool's direction."
        )
        unconfirmed.append(
            "the sign rule of the volumetric file, the point about which its angles turn, its behaviour outside the "
            "table, and the layout of volumetric.lis: measure again after loading"
        )
    if len(tables) > 1:
        loading.append(
            "Use the leadscrew lists or the volumetric file, never both: each holds the positioning errors. For the "
            f"volumetric file, set lr_param.ssfk 0 for {', '.join(plan.lines.leadscrews)}."
        )
    return ControllerFiles(
        with_kept_files(files, plan),
        tables,
        "0.1 micrometre in the leadscrew lists, positions too"
        + ("; mm and rad in the volumetric file" if plan.chain else ""),
        "+e. The control derives the correction",
        loading,
        unconfirmed,
        of_model=VOLUMETRIC,
    )


CONTROLLER = Controller("Beckhoff TwinCAT CNC", write, read, ["numbers", "max_points"], replaces)
