"""Exact partial derivatives of any expression in numpy's functions, at many points at once (forward differentiation).

GTC and `uncertainties` do this for one number at a time, which is too slow for a table of a thousand points.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from dcc.units.quantities import Array

# For each function, its derivative by each argument.
_DERIVATIVES: dict[np.ufunc, tuple[Callable[..., Any], ...]] = {
    np.add: (lambda a, b: 1.0, lambda a, b: 1.0),
    np.subtract: (lambda a, b: 1.0, lambda a, b: -1.0),
    np.multiply: (lambda a, b: b, lambda a, b: a),
    np.true_divide: (lambda a, b: np.true_divide(1.0, b), lambda a, b: -a / b**2),
    np.power: (lambda a, b: b * a ** (b - 1), lambda a, b: a**b * np.log(a)),
    np.hypot: (lambda a, b: a / np.hypot(a, b), lambda a, b: b / np.hypot(a, b)),
    np.arctan2: (lambda y, x: x / (x**2 + y**2), lambda y, x: -y / (x**2 + y**2)),
    np.negative: (lambda x: -1.0,),
    np.absolute: (lambda x: x / np.abs(x),),  # not a number at the kink, which has no slope
    np.sqrt: (lambda x: 0.5 / np.sqrt(x),),
    np.exp: (np.exp,),
    np.log: (lambda x: 1 / x,),
    np.log10: (lambda x: 1 / (x * np.log(10)),),
    np.sin: (np.cos,),
    np.cos: (lambda x: -np.sin(x),),
    np.tan: (lambda x: 1 / np.cos(x) ** 2,),
    np.arcsin: (lambda x: 1 / np.sqrt(1 - x**2),),
    np.arccos: (lambda x: -1 / np.sqrt(1 - x**2),),
    np.arctan: (lambda x: 1 / (1 + x**2),),
    np.sinh: (np.cosh,),
    np.cosh: (np.sinh,),
    np.tanh: (lambda x: 1 / np.cosh(x) ** 2,),
}


@dataclass(frozen=True, eq=False)
class WithSlopes(NDArrayOperatorsMixin):
    """Values, and their derivatives by each input that they depend on."""

    value: Array
    slopes: Mapping[str, Array | float]

    @classmethod
    def of_input(cls, name: str, value: Array) -> WithSlopes:
        return cls(value, {name: 1.0})

    def __array_ufunc__(self, function: np.ufunc, method: str, *operands: Any, **options: Any) -> Any:
        if method != "__call__" or options or function not in _DERIVATIVES:
            return NotImplemented
        values = [value_of(operand) for operand in operands]
        slopes: dict[str, Array | float] = {}
        for operand, derivative in zip(operands, _DERIVATIVES[function], strict=True):
            if isinstance(operand, WithSlopes):
                outer = derivative(*values)
                for name, inner in operand.slopes.items():  # the chain rule
                    slopes[name] = slopes.get(name, 0.0) + outer * inner
        return WithSlopes(function(*values), slopes)


def value_of(number: Any) -> Any:
    return number.value if isinstance(number, WithSlopes) else number


def slope_of(number: Any, name: str) -> Array | float:
    return number.slopes.get(name, 0.0) if isinstance(number, WithSlopes) else 0.0
