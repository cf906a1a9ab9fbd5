"""A machine's errors, from a certificate that marks them with the refTypes of `hole-plate` or `axis`."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from dcc.certificate.reading.data import Measurement
from dcc.certificate.reading.model.columns import Column
from dcc.certificate.reading.model.naming import pick, tables_of
from dcc.certificate.reading.model.tables import Measurand, ResultTable
from dcc.compensation.curves import Curve, Errors, positioning
from dcc.errors import InputError
from dcc.geometry.machines.kinematics import AXES, CHAINS, ERRORS, FUNCTIONS, SQUARENESS, is_angle
from dcc.units.quantities import Array, as_unit

Sign = Literal["actual-minus-commanded", "commanded-minus-actual"]
SIGNS: tuple[Sign, ...] = ("actual-minus-commanded", "commanded-minus-actual")
LINEAR_AXES = "XYZUVW"


@dataclass(frozen=True)
class Measured:
    errors: Errors
    chain: str | None = None  # None where only positioning was measured
    compensated: bool | None = None  # whether a table was active; None if the certificate does not say
    undetermined: Sequence[str] = ()
    assumed_zero: Sequence[str] = ()
    names: Mapping[str, str] = field(default_factory=dict)  # of axes, where the certificate gives more than a letter
    doubts: Sequence[str] = ()  # of reading the certificate; they go into the note beside the tables

    @property
    def axes(self) -> list[str]:
        return list(AXES) if self.chain else [letter for letter in LINEAR_AXES if letter in self.errors.leadscrews]


def stated_fact(measurement: Measurement, ref_type: str) -> str:
    found = measurement.fact(ref_type)
    return found.value if found else ""


def is_volumetric(measurement: Measurement) -> bool:
    return bool(stated_fact(measurement, "cmm_chain"))


def _compensated(measurement: Measurement, namespace: str) -> bool:
    sign, state = (stated_fact(measurement, f"{namespace}_{name}") for name in ("signConvention", "compensation"))
    if sign != SIGNS[0] or state not in ("on", "off"):
        message = "the sign convention or the state of compensation is missing or unknown"
        raise measurement.error(message, "name the columns with --position, --error and --sign")
    return state == "on"


def positions_of(column: Column) -> Array:
    if column.unit.same_kind(as_unit("°")):
        raise InputError("this is a rotary axis", hint="tables are written for linear axes; use `dcc export`")
    return column.values("m")


def ascending(positions: Array, column: Column) -> NDArray[np.intp]:
    """The order that sorts these rows of a column of positions."""
    if len(positions) < 2:
        message = f"'{column.name}' has fewer than two positions"
        raise InputError(message, hint="choose other quantities", path=column.first.path, line=column.first.line)
    order = np.argsort(positions)
    if np.any(np.diff(positions[order]) <= 0):
        raise column.first.error(f"'{column.name}' has a position twice", "a table needs one error for each")
    return order


def _curve(position: Column, unit: str, *errors: Column) -> Curve:
    """`errors` are one column for both directions, or one for each."""
    positions = positions_of(position)
    order = ascending(positions, position)
    return Curve.of(positions[order], *(column.values(unit)[order] for column in errors))


def error_columns(measurement: Measurement) -> dict[str, tuple[ResultTable, Column]]:
    """Those of the 21 errors that it states, by their names."""
    found = {}
    for table in tables_of(measurement):
        for column in table.data:
            name = next((name for name in ERRORS if column.has(f"cmm_{name}")), None)
            if name is None or Measurand(table, column).superseded:
                continue
            if name in found:
                raise column.first.error(f"{name} is stated twice")
            found[name] = table, column
    return found


def volumetric(measurement: Measurement) -> Measured:
    curves, squareness = {}, {}
    for name, (table, column) in error_columns(measurement).items():
        if name in SQUARENESS:
            if column.size > 1:
                raise column.first.error(f"{name} is stated twice")
            squareness[name] = float(column.values("rad")[0])
        elif position := table.having("cmm_position"):
            curves[name] = _curve(position, "rad" if is_angle(name) else "m", column)
        else:
            raise column.first.error(f"{name} has no column of positions beside it")
    if (chain := stated_fact(measurement, "cmm_chain")) not in CHAINS:
        raise measurement.error(f"'{chain}' is not a kinematic chain", f"it must be one of {', '.join(CHAINS)}")
    assumed = stated_fact(measurement, "cmm_assumedZero").split()
    errors = Errors({name: curves[name] for name in FUNCTIONS if name in curves}, squareness)
    missing = [name for name in ERRORS if name not in (*errors.names, *assumed)]
    return Measured(errors, chain, _compensated(measurement, "cmm"), missing, assumed)


def axis_letter(name: str, given: str | None) -> str:
    letter = (given or name[:1]).upper()
    if len(letter) != 1 or letter not in LINEAR_AXES or (not given and not re.fullmatch("[A-Za-z][0-9]*", name)):
        raise InputError(
            f"cannot tell which axis '{given or name}' is", hint=f"give --axis, one of {', '.join(LINEAR_AXES)}"
        )
    return letter


def _axes(measurements: Sequence[Measurement], axis: str | None) -> Measured:
    curves, names, states = {}, dict[str, str](), set()
    for measurement in measurements:
        table, position = pick(tables_of(measurement), "axis_position")
        up, down = (pick([table], f"axis_mean{way}")[1] for way in ("Up", "Down"))
        name = stated_fact(measurement, "axis_name")
        curve, letter = _curve(position, "m", up, down), axis_letter(name, axis)
        if positioning(letter) in curves:
            raise InputError(f"several measurements are of the axis {letter}", hint="choose one with --measurement")
        curves[positioning(letter)] = curve
        names |= {letter: name} if re.fullmatch(f"{letter}[0-9]+", name) else {}
        states.add(_compensated(measurement, "axis"))
    if len(states) > 1:
        raise InputError("compensation was active for only some of the axes", hint="choose one with --measurement")
    return Measured(Errors(curves), compensated=states.pop(), names=names)


def _not_marked(measurements: Sequence[Measurement]) -> InputError:
    columns = [column for table in tables_of(*measurements) if table.size > 1 for column in table.data]
    lengths = dict.fromkeys(f"'{column.name}'" for column in columns if column.unit.same_kind(as_unit("m")))
    hint = f"name two of these columns with --position and --error: {', '.join(lengths)}"
    if not lengths:
        hint = "it has no table of lengths either; is it the right file?"
    return InputError("the certificate does not mark a machine's errors", hint=hint)


def ours(measurements: Sequence[Measurement], axis: str | None) -> Measured:
    current = [measurement for measurement in measurements if not measurement.superseded] or measurements
    plates = [measurement for measurement in current if is_volumetric(measurement)]
    lasers = [measurement for measurement in current if stated_fact(measurement, "axis_name")]
    if not plates and not lasers:
        raise _not_marked(measurements)
    if not plates:
        return _axes(lasers, axis)
    if len(plates) + len(lasers) > 1:
        raise InputError("the certificate has several measurements of the machine", hint="choose with --measurement")
    if axis:
        raise InputError(
            "this certificate says which axis is which", hint="leave out --axis; --axis-names renames them"
        )
    return volumetric(plates[0])
