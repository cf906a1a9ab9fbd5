"""Equations checked against their inputs: the unit of each output, and which temperatures are differences.

`dcc.meaning.temperature` decides for each input. Where it is in doubt, the equations often leave only one reading.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from dcc.doubts import warn
from dcc.errors import Fault, InputError, Key
from dcc.meaning.roles import scale_named
from dcc.meaning.temperature import (
    Scale,
    ScaleDecision,
    Temperatures,
    customary_scale,
    decide_scales,
    is_temperature,
)
from dcc.procedures.common.equations.dimensions import (
    Dimension,
    angles_in,
    dimension,
    powers_of,
    result_unit,
    usual_unit,
)
from dcc.procedures.common.equations.terms import Equations
from dcc.settings.base import blame
from dcc.units import Unit, parse_unit
from dcc.units.quantities import Quantity, unit_of

_SAY_WHICH = "add difference = true if it is a difference of temperatures, or difference = false if it is a temperature"
_MOST_TRIED = 12  # inputs whose other reading is tried, alone and in pairs
_SMALL_SYMBOL = re.compile(r"(d|δ|Δ|[Dd]elta)(_.*|[A-Z0-9].*|t|t_.*|theta.*|θ.*)?")  # dT, d_bath, Δt
_LEVEL_SYMBOL = re.compile(r"(t|T|theta|θ|ϑ)(_.*|[0-9]+)?")
_PER_SECOND = parse_unit("1/s")


@dataclass(frozen=True)
class Operand:
    """An input, with what the job says of it."""

    values: Quantity
    difference: bool | None = None
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Checked:
    scales: Mapping[str, Scale]  # of the inputs that are temperatures
    dimensions: Mapping[str, Dimension]
    units: Mapping[str, Unit]  # in which the outputs are stated

    def is_difference(self, name: str) -> bool:
        return self.scales.get(name) is Scale.DIFFERENCE


@dataclass(frozen=True)
class _Checker:
    equations: Equations
    inputs: Mapping[str, Operand]
    asked: Mapping[str, Unit | None]
    key: Key

    def check(self, scales: Mapping[str, Scale]) -> Checked:
        units = {name: unit_of(operand.values) for name, operand in self.inputs.items()}
        known = {name: Dimension.of(unit, scales.get(name)) for name, unit in units.items()}
        own = [unit.difference if scales.get(name) is Scale.DIFFERENCE else unit for name, unit in units.items()]
        stated, faults = {}, list[Fault]()
        for name, term in self.equations.terms.items():
            try:
                with blame(*self.key, name):
                    if all(each in known for each in term.names):  # else an earlier output's fault says it all
                        found = dimension(term, known)
                        stated[name] = result_unit(found, self.asked.get(name) or usual_unit(found, own))
                        known[name] = found
            except InputError as error:
                faults += error.faults
        if faults:
            raise InputError.of(faults)
        return Checked(scales, known, stated)

    def attempt(self, scales: Mapping[str, Scale], *turned: str) -> Checked | None:
        """With the other reading of these inputs. None if the equations rule it out."""
        other = {name: Scale.LEVEL if scales[name] is Scale.DIFFERENCE else Scale.DIFFERENCE for name in turned}
        try:
            return self.check({**scales, **other})
        except InputError:
            return None

    def meaning(self, checked: Checked) -> list[tuple[object, ...]]:
        """All that a certificate would show differently under another reading of the inputs."""
        lowered = dict.fromkeys(self.inputs, 0.0)
        for name, operand in self.inputs.items():
            if checked.is_difference(name):
                lowered[name] = unit_of(operand.values).offset
        values = {name: _in_si(operand.values) - lowered[name] for name, operand in self.inputs.items()}
        values |= {part.text: 1.0 for term in self.equations.terms.values() for part in term.walk() if "(" in part.text}
        results = self.equations(values)
        return [(unit.offset, f"{result:.9g}") for unit, result in zip(checked.units.values(), results, strict=True)]


def _in_si(values: Quantity) -> float:
    """One of the values, which is enough to tell two readings apart."""
    unit = unit_of(values)
    return float(np.max(values.magnitude)) * unit.scale + unit.offset


def check(equations: Equations, inputs: Mapping[str, Operand], asked: Mapping[str, Unit | None], *key: str) -> Checked:
    """Faults are blamed on each output's name below `key`."""
    checker = _Checker(equations, inputs, asked, key)
    used = {name for term in equations.terms.values() for name in term.names}
    columns = {
        name: _temperatures(name, operand)
        for name, operand in inputs.items()
        if is_temperature(unit_of(operand.values)) and name in used
    }
    decisions = dict(zip(columns, decide_scales(list(columns.values())), strict=True))
    scales = {name: _presumed(columns[name], decision) for name, decision in decisions.items()}
    doubtful = [name for name, decision in decisions.items() if _may_be_otherwise(columns[name], decision)]
    checked = _only_reading(checker, scales, doubtful[:_MOST_TRIED])
    for name, decision in decisions.items():
        if not decision.sure:
            _question(checker, checked, name, decision, has_evidence=name in doubtful)
    return _with_angles(checker, checked)


def _temperatures(symbol: str, operand: Operand) -> Temperatures:
    stated = {None: None, True: Scale.DIFFERENCE, False: Scale.LEVEL}[operand.difference]
    column = Temperatures(np.ravel(operand.values.magnitude).tolist(), unit_of(operand.values), stated)
    by_symbol = scale_named(symbol)
    if by_symbol is None and _SMALL_SYMBOL.fullmatch(symbol):
        by_symbol = Scale.DIFFERENCE
    said = {scale_named(name) for name in operand.names} | {by_symbol}
    # "Temperature" names differences too, such as that of a bath's homogeneity, so it yields to any other word.
    if Scale.DIFFERENCE in said:
        return replace(column, named=Scale.DIFFERENCE)
    is_level = Scale.LEVEL in said or _LEVEL_SYMBOL.fullmatch(symbol)
    small_in_kelvin = customary_scale(column) is Scale.DIFFERENCE
    return replace(column, named=Scale.LEVEL) if is_level and not small_in_kelvin else column


def _presumed(column: Temperatures, decision: ScaleDecision) -> Scale:
    """A value in °C is a temperature unless it is sure not to be."""
    if decision.scale is None or (column.unit.offset and not decision.sure):
        return customary_scale(column)
    return decision.scale


def _may_be_otherwise(column: Temperatures, decision: ScaleDecision) -> bool:
    if not column.unit.offset:
        return decision.by_name or not decision.sure
    return not decision.sure and Scale.DIFFERENCE in (decision.scale, column.named)


def _only_reading(checker: _Checker, scales: Mapping[str, Scale], doubtful: list[str]) -> Checked:
    """The presumed reading, or else the nearest that the equations allow, if that has one meaning."""
    try:
        return checker.check(scales)
    except InputError:
        for count in range(1, min(len(doubtful), 3) + 1):
            allowed = [found for names in combinations(doubtful, count) if (found := checker.attempt(scales, *names))]
            if allowed and all(checker.meaning(each) == checker.meaning(allowed[0]) for each in allowed):
                return allowed[0]
            if allowed:
                break
        raise


def _question(checker: _Checker, checked: Checked, name: str, decision: ScaleDecision, *, has_evidence: bool) -> None:
    """Tell of an input whose other reading the equations allow too, and which would change a result."""
    other = checker.attempt(checked.scales, name)
    if other is None or checker.meaning(other) == checker.meaning(checked):
        return
    unit = unit_of(checker.inputs[name].values)
    if not unit.offset:  # the number of kelvins is the same either way
        taken = "a difference" if checked.is_difference(name) else "a temperature"
        warn(f"'{name}' could be a temperature or a difference, and is taken as {taken}; {_SAY_WHICH}")
    elif has_evidence or _leaves_a_difference(checker, checked, other):
        message = f"'{name}' is in {unit}, and could be a temperature or a difference: {decision.because}"
        raise InputError(message, hint=f"give a difference in K, or {_SAY_WHICH}", key=checker.key)


def _leaves_a_difference(checker: _Checker, checked: Checked, other: Checked) -> bool:
    """Whether a level such as t_i − t_r + c would become the difference of two temperatures with a correction."""
    return any(
        checked.dimensions[name].temperatures == 1
        and other.dimensions[name].temperatures == 0
        and any(other.scales.get(each) is Scale.LEVEL for each in checker.equations.inputs_of(name))
        for name in checker.equations.terms
    )


def _with_angles(checker: _Checker, checked: Checked) -> Checked:
    """The SI counts an angle in radians as a number, so an angle per time is 2π times the number of turns."""
    units = dict(checked.units)
    for name, unit in checked.units.items():
        found, parts = checked.dimensions[name], checker.equations.parts_of(name)
        numbers = [float(part.text) for part in parts if part.kind == "number"]
        converts = any(part.kind == "pi" for part in parts) or any(6.28 <= number < 6.29 for number in numbers)
        if converts:
            continue
        if found.angles == 1 and found.powers == powers_of(_PER_SECOND) and not angles_in(unit):
            if checker.asked.get(name) is None:
                units[name] = parse_unit("rad/s")
            else:
                _refuse_radians_as_turns(name, unit, (*checker.key, name))
        elif angles_in(unit) > found.angles or (angles_in(unit) and found.powers == powers_of(_PER_SECOND)):
            for counted in _counts_of_turns(checker, name):
                warn(f"'{name}' is in {unit}, but '{counted}' counts turns or cycles; each is an angle of 2 * pi")
    return replace(checked, units=units)


def _refuse_radians_as_turns(name: str, unit: Unit, key: Key) -> None:
    message = f"'{name}' is an angle per time, so in {unit} it counts radians, which are 2π times the turns"
    hint = 'for turns or cycles, divide by (2 * pi); for an angular speed, give a unit such as "rad/s" or "°/s"'
    if unit != _PER_SECOND:  # which is the usual unit of an angular frequency too
        raise InputError(message, hint=hint, key=key)
    warn(f"{message}; {hint}")


def _counts_of_turns(checker: _Checker, output: str) -> Iterator[str]:
    for name in sorted(checker.equations.inputs_of(output)):
        unit = unit_of(checker.inputs[name].values)
        if unit.kind == _PER_SECOND.kind and unit != _PER_SECOND:
            yield name
