"""The uncertainty of later measurements with the microscope, as tables and as formulas (equations 46 to 50)."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from dcc.procedures.confocal.roughness import Roughness
from dcc.settings.microscope import Microscope
from dcc.uncertainty.rounding import round_up
from dcc.units.quantities import Array

_ROWS = 6


@dataclass(frozen=True)
class Capability:
    """The expanded uncertainty as a function of the size that is measured, from `low` to `high`."""

    low: float
    high: float
    expanded: Callable[[Array], Array]

    def bound(self) -> tuple[float, float]:
        """U ≤ constant + slope · size, both rounded up. U is convex, so a line above its ends is above all of it."""
        at_zero, at_end = self.expanded(np.array([0.0, self.high]))
        constant = round_up(at_zero * 1e6) / 1e6
        return constant, round_up(max(0.0, at_end - constant) / self.high)

    def table(self) -> tuple[Array, list[float]]:
        """A few round sizes in metres, and U at each in µm, rounded up."""
        sizes = np.linspace(self.low, self.high, _ROWS if self.high > self.low else 1)
        sizes[1:-1] = [float(f"{size:.2g}") for size in sizes[1:-1]]
        sizes[-1] = float(f"{sizes[-1]:.4g}")
        return sizes, [round_up(each * 1e6) for each in self.expanded(sizes)]


def _relative_in_plane(parameters: Array, u: Array) -> float:
    """With a and θ left uncorrected, as most instruments' software must leave them."""
    _, a, theta, _ = parameters
    return math.sqrt(u[0] ** 2 + a**2 / 3 + u[1] ** 2 + (theta**2 / 3 + u[2] ** 2) / 2)


def of_lengths(microscope: Microscope, k: float) -> Capability:
    relative = _relative_in_plane(microscope.parameters, microscope.u)
    constant = microscope.point_variance[0]
    diagonal = math.hypot(*microscope.range[:2])
    return Capability(0, diagonal, lambda length: k * np.sqrt((relative * length) ** 2 + constant))


def of_heights(microscope: Microscope, k: float) -> Capability:
    u_cz, constant = microscope.u[3], microscope.point_variance[2]
    return Capability(0, microscope.range[2], lambda height: k * np.sqrt((u_cz * height) ** 2 + constant))


def of_roughness(microscope: Microscope, roughness: Roughness, k: float) -> Capability:
    return Capability(*roughness.range, lambda ra: k * roughness.u(ra, microscope.u[3]))
