"""Whether the equations for the densities of air and water are used where they hold."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.procedures.common.equations.terms import Equations, evaluate
from dcc.procedures.common.equations.typesetting import plain
from dcc.uncertainty.propagation import JointInputs
from dcc.units import parse_unit


class _Argument(NamedTuple):
    what: str
    unit: str
    published: tuple[float, float]  # the range that the equation was published for
    possible: tuple[float, float]  # beyond this, the number or its unit is a slip


_ARGUMENTS = {
    "air_density": (
        _Argument("temperature", "°C", (15, 27), (-50, 100)),
        _Argument("pressure", "hPa", (600, 1100), (200, 3000)),
        _Argument("relative humidity", "%", (0, 100), (0, 100)),
    ),
    "water_density": (_Argument("temperature", "°C", (0, 40), (-5, 100)),),
}


def question_densities(equations: Equations, inputs: JointInputs) -> None:
    values = {name: each.si_values for name, each in inputs.estimates.items()}
    values |= dict(zip(equations.terms, equations(values), strict=True))
    for key, term in equations.terms.items():
        for call in term.walk():
            for operand, argument in zip(call.operands, _ARGUMENTS.get(call.kind, ()), strict=False):
                unit = parse_unit(argument.unit)
                numbers = np.round((evaluate(operand, values) - unit.offset) / unit.scale, 9)
                for number in (np.min(numbers), np.max(numbers)):
                    _question(f"in {plain(call)}", float(number), argument, key)


def _question(where: str, number: float, argument: _Argument, key: str) -> None:
    found, (low, high) = f"{where}, the {argument.what} is {number:g} {argument.unit}", argument.published
    if not argument.possible[0] <= number <= argument.possible[1]:
        raise InputError(found, hint="check the number, its unit, and the order of the arguments", key=("outputs", key))
    if not low <= number <= high:
        warn(f"{found}; the equation was published for {low:g} to {high:g} {argument.unit}")
