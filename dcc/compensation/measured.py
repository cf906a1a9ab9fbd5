"""A machine's errors, from its certificate alone: one of ours, or another laboratory's."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from dcc.certificate.reading.columns import Column, ColumnSet, chosen_measurements, grids, pick
from dcc.certificate.reading.data import Measurement
from dcc.certificate.reading.reader import Certificate
from dcc.compensation.curves import Curve, Errors, positioning
from dcc.errors import InputError
from dcc.geometry.machines.kinematics import AXES, CHAINS, ERRORS, FUNCTIONS, SQUARENESS, is_angle
from dcc.units.quantities import Array, as_unit

Sign = Literal["actual-minus-commanded", "commanded-minus-actual"]
SIGNS: tuple[Sign, ...] = ("actual-minus-commanded", "commanded-minus-actual")
LINEAR_AXES = "XYZUVW"
_CORRECTION = re.compile("correc|korrekt|compensa|kompensa|trim", re.IGNORECASE)


@dataclass(frozen=True)
class Measured:
    errors: Errors
    chain: str | None = None  # None where only positioning was measured
    compensated: bool | None = None  # whether a table was active; None if the certificate does not say
    undetermined: Sequence[str] = ()
    assumed_zero: Sequence[str] = ()
    names: Mapping[str, str] = field(default_factory=dict)  # of axes, where the certificate gives more than a letter
    doubts: Sequence[str] = ()

    @property
    def axes(self) -> list[str]:
        return list(AXES) if self.chain else [letter for letter in LINEAR_AXES if letter in self.errors.leadscrews]


@dataclass(frozen=True)
class Selection:
    """Which of a certificate's results are the machine's errors, where it does not say so or has several."""

    measurement: str | int | None = None
    position: str | None = None
    error: str | None = None
    reverse_error: str | None = None
    axis: str | None = None
    sign: Sign | None = None


def _fact(measurement: Measurement, ref_type: str) -> str:
    found = measurement.fact(ref_type)
    return found.value if found else ""


def is_volumetric(measurement: Measurement) -> bool:
    return bool(_fact(measurement, "cmm_chain"))


def _compensated(measurement: Measurement, namespace: str) -> bool:
    sign, state = (_fact(measurement, f"{namespace}_{name}") for name in ("signConvention", "compensation"))
    if sign != SIGNS[0] or state not in ("on", "off"):
        message = "the sign convention or the state of compensation is missing or unknown"
        raise measurement.error(message, "name the columns with --position, --error and --sign")
    return state == "on"


def _curve(position: Column, forward: Array, reverse: Array | None = None) -> Curve:
    if position.unit.same_kind(as_unit("°")):
        raise InputError("this is a rotary axis", hint="tables are written for linear axes; use `dcc export`")
    rows = position.values("m")
    if len(rows) < 2 or len(forward) != len(rows) or (reverse is not None and len(reverse) != len(rows)):
        message = f"'{position.name}' and the errors are not columns of one table with two or more rows"
        raise InputError(message, hint="choose other quantities", path=position.first.path, line=position.first.line)
    order = np.argsort(rows)
    if np.any(np.diff(rows[order]) <= 0):
        raise position.first.error(f"'{position.name}' has a position twice", "a table needs one error for each")
    return Curve.of(rows[order], forward[order], None if reverse is None else reverse[order])


def volumetric(measurement: Measurement) -> Measured:
    curves, squareness = {}, {}
    for grid in grids(measurement):
        position = grid.having("cmm_position")
        for name in ERRORS:
            if (column := grid.having(f"cmm_{name}")) is None or column.first.as_found:
                continue
            if name in curves or name in squareness:
                raise column.first.error(f"{name} is stated twice")
            values = column.values("rad" if is_angle(name) else "m")
            if name in SQUARENESS:
                squareness[name] = float(values[0])
            elif position is None:
                raise column.first.error(f"{name} has no column of positions beside it")
            else:
                curves[name] = _curve(position, values)
    if (chain := _fact(measurement, "cmm_chain")) not in CHAINS:
        raise measurement.error(f"'{chain}' is not a kinematic chain", f"it must be one of {', '.join(CHAINS)}")
    assumed = _fact(measurement, "cmm_assumedZero").split()
    errors = Errors({name: curves[name] for name in FUNCTIONS if name in curves}, squareness)
    missing = [name for name in ERRORS if name not in (*errors.names, *assumed)]
    return Measured(errors, chain, _compensated(measurement, "cmm"), missing, assumed)


def _letter(name: str, given: str | None) -> str:
    letter = (given or name[:1]).upper()
    if len(letter) != 1 or letter not in LINEAR_AXES or (not given and not re.fullmatch("[A-Za-z][0-9]*", name)):
        raise InputError(
            f"cannot tell which axis '{given or name}' is", hint=f"give --axis, one of {', '.join(LINEAR_AXES)}"
        )
    return letter


def _axes(measurements: Sequence[Measurement], axis: str | None) -> Measured:
    curves, names, states = {}, dict[str, str](), set()
    for measurement in measurements:
        among, name = grids(measurement), _fact(measurement, "axis_name")
        position, up, down = (pick(among, f"axis_{key}")[1] for key in ("position", "meanUp", "meanDown"))
        unit = "m" if position.unit.same_kind(as_unit("m")) else "rad"
        curve, letter = _curve(position, up.values(unit), down.values(unit)), _letter(name, axis)
        if positioning(letter) in curves:
            raise InputError(f"several measurements are of the axis {letter}", hint="choose one with --measurement")
        curves[positioning(letter)] = curve
        names |= {letter: name} if re.fullmatch(f"{letter}[0-9]+", name) else {}
        states.add(_compensated(measurement, "axis"))
    if len(states) > 1:
        raise InputError("compensation was active for only some of the axes", hint="choose one with --measurement")
    return Measured(Errors(curves), compensated=states.pop(), names=names)


def ours(measurements: Sequence[Measurement], axis: str | None) -> Measured:
    plates = [measurement for measurement in measurements if is_volumetric(measurement)]
    lasers = [measurement for measurement in measurements if _fact(measurement, "axis_name")]
    if not plates and not lasers:
        lengths = [c for m in measurements for g in grids(m) for c in g.columns if c.unit.same_kind(as_unit("m"))]
        listed = ", ".join(dict.fromkeys(f"'{column.name}'" for column in lengths if column.size > 1))
        hint = f"name two of these columns with --position and --error: {listed}"
        message = "the certificate does not mark a machine's errors"
        raise InputError(message, hint=hint if listed else "it has no table of lengths either; is it the right file?")
    if not plates:
        return _axes(lasers, axis)
    if len(plates) + len(lasers) > 1:
        raise InputError("the certificate has several measurements of the machine", hint="choose with --measurement")
    if axis:
        raise InputError(
            "this certificate says which axis is which", hint="leave out --axis; --axis-names renames them"
        )
    return volumetric(plates[0])


def _unclear_sign(grid: ColumnSet, error: Column) -> str | None:
    if _CORRECTION.search(" ".join([*error.first.name.values(), *error.first.ref_types])):
        return "it seems to be a correction, which is commanded minus actual"
    if grid.having("basic_referenceValue") and grid.having("basic_measuredValue", "basic_indicationValue"):
        return "an indication minus a reference value is commanded minus actual, if the indication is the machine's"
    return None


def foreign(measurements: Sequence[Measurement], keys: Sequence[str], axis: str | None, sign: Sign | None) -> Measured:
    """`keys` choose the position, the error, and perhaps the error in the negative direction."""
    among = [grid for measurement in measurements for grid in grids(measurement)]
    grid, error = pick(among, keys[1])
    position, *reverse = (
        pick([grid] if any(column.first.matches(key) for column in grid.columns) else among, key)[1]
        for key in (keys[0], *keys[2:])
    )
    doubts = []
    if sign is None:
        if reason := _unclear_sign(grid, error):
            raise InputError(
                f"the sign of '{error.name}' is not clear: {reason}", hint=f"give --sign {' or '.join(SIGNS)}"
            )
        doubts.append(f"'{error.name}' is taken as actual minus commanded position; check that, or give --sign")
    if axis is None:
        doubts.append("the axis is taken to be X; give --axis if it is another")
    factor = -1 if sign == SIGNS[1] else 1
    curve = _curve(position, *(factor * column.values("m") for column in (error, *reverse)))
    measurement = grid.holder.within(Measurement)
    state = (_fact(measurement, "cmm_compensation") or _fact(measurement, "axis_compensation")) if measurement else ""
    errors = Errors({positioning(_letter("X", axis)): curve})
    return Measured(errors, compensated={"on": True, "off": False}.get(state), doubts=doubts)


def measured_errors(certificate: Certificate, chosen: Selection) -> Measured:
    measurements = chosen_measurements(certificate, chosen.measurement)
    if chosen.sign not in (None, *SIGNS):
        raise InputError(f"unknown sign '{chosen.sign}'", hint=f"use {' or '.join(SIGNS)}")
    if chosen.position and chosen.error:
        keys = [chosen.position, chosen.error, *filter(None, [chosen.reverse_error])]
        return foreign(measurements, keys, chosen.axis, chosen.sign)
    if chosen.position or chosen.error or chosen.reverse_error or chosen.sign:
        raise InputError("the columns are not both named", hint="give --position and --error")
    return ours(measurements, chosen.axis)
