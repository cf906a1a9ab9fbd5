"""The uncertainty of later measurements with the microscope, as tables and as formulas (equations 46 to 50)."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from dcc.procedures.common.surfaces import micrometres
from dcc.results import Formula, Item, Table, Value
from dcc.text import Text, phrase
from dcc.uncertainty.rounding import round_up
from dcc.units.quantities import Array, quantity

_ROWS = 6


@dataclass(frozen=True)
class Capability:
    name: Text
    symbol: str
    ref_type: str
    low: float
    high: float
    expanded: Callable[[Array], Array]

    def bound(self) -> tuple[float, float]:
        """U ≤ constant + slope · size, both rounded up. U is convex, so a line above its ends is above all of it."""
        at_zero, at_end = self.expanded(np.array([0.0, self.high]))
        constant = round_up(at_zero * 1e6) / 1e6
        return constant, round_up(max(0.0, at_end - constant) / self.high)

    def items(self) -> list[Item]:
        sizes = np.linspace(self.low, self.high, _ROWS if self.high > self.low else 1)
        sizes[1:-1] = [float(f"{size:.2g}") for size in sizes[1:-1]]
        sizes[-1] = float(f"{sizes[-1]:.4g}")
        expanded = [round_up(each * 1e6) for each in self.expanded(sizes)]
        constant, slope = self.bound()
        bound = rf"U \le {constant * 1e6:g} \, \mathrm{{µm}}"
        bound += rf" + {np.format_float_positional(slope)} \, {self.symbol}" if slope else ""
        columns = [
            Value(self.symbol, micrometres(sizes), f"{self.ref_type}At"),
            Value("U", quantity(expanded, "µm"), self.ref_type, significant=2),
        ]
        return [
            Table(self.name, columns, "plot_none"),
            Formula(phrase("Bound over this range"), bound, f"{self.ref_type}Bound"),
        ]


def relative_in_plane(parameters: Array, u: Array) -> float:
    """With a and θ left uncorrected, as most instruments' software must leave them."""
    _, a, theta, _ = parameters
    return math.sqrt(u[0] ** 2 + a**2 / 3 + u[1] ** 2 + (theta**2 / 3 + u[2] ** 2) / 2)
