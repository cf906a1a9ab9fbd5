"""The slope and the inverse of a function of one variable, on arrays."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from dcc.errors import InputError
from dcc.units.quantities import Array

Function = Callable[[Array], Array]

_CELLS = 1024  # across the range, in each of which the function is taken to be monotonic
_BEYOND = 2  # ranges to either side, as far as an inverse is continued
_HALVINGS = 48  # of a cell, after which the last bit is reached


def slope_of(function: Function, x: Array, span: float) -> Array:
    step = 1e-6 * np.minimum(span, np.where(x == 0, span, np.maximum(np.abs(x), 1e-3 * span)))
    return np.asarray((function(x + step) - function(x - step)) / (2 * step))


def inverse_of(function: Function, low: float, high: float) -> Function:
    """By bisection. Beyond the range it goes on while the function keeps its direction; after that it gives NaN."""
    first, last = _BEYOND * _CELLS, (_BEYOND + 1) * _CELLS
    grid = low + (high - low) * np.arange(-first, last + 1) / _CELLS
    values = function(grid)
    sign = np.sign(values[last] - values[first])
    turns = np.flatnonzero(~(sign * np.diff(values) > 0))
    if np.any((turns >= first) & (turns < last)):
        raise InputError("it neither rises nor falls steadily over its range, so it cannot be inverted")
    steady = slice(turns[turns < first].max(initial=-1) + 1, turns[turns >= last].min(initial=len(grid)) + 1)
    grid, rising = grid[steady], sign * values[steady]

    def inverse(outputs: Array) -> Array:
        wanted = sign * outputs
        cell = np.searchsorted(rising[1:-1], wanted)
        below, above = grid[cell], grid[cell + 1]
        for _ in range(_HALVINGS):
            middle = (below + above) / 2
            is_short = sign * function(middle) < wanted
            below, above = np.where(is_short, middle, below), np.where(is_short, above, middle)
        return np.where((wanted >= rising[0]) & (wanted <= rising[-1]), (below + above) / 2, np.nan)

    return inverse
