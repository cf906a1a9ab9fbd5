"""Uncertainty budgets: contributions, their combination, and effective degrees of freedom."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from dcc.text import Text
from dcc.uncertainty.inputs import Estimate
from dcc.units.quantities import Array


@dataclass(frozen=True)
class Contribution:
    """One row of a budget. `sensitivity` is in SI units: the result's per the input's."""

    name: Text
    estimate: Estimate
    sensitivity: float = 1.0

    @property
    def component(self) -> float:
        """c·u in SI units, with its sign."""
        return self.sensitivity * self.estimate.si_u


@dataclass(frozen=True)
class Budget:
    """Contributions with their combined standard uncertainty `u`, in SI units, and its degrees of freedom."""

    contributions: tuple[Contribution, ...]
    u: float
    dof: float

    @classmethod
    def of(cls, *contributions: Contribution) -> Budget:
        """Combine independent contributions. `propagation.propagate` takes correlated ones."""
        u, dof = combine([c.component for c in contributions], [c.estimate.dof for c in contributions])
        return cls(contributions, float(u), float(dof))


def combine(components: Sequence[float | Array], dofs: Sequence[float | Array]) -> tuple[Any, Any]:
    """Root sum of squares, and the Welch-Satterthwaite degrees of freedom, of numbers or of arrays of points."""
    variance = sum(np.square(component) for component in components)
    with np.errstate(divide="ignore", invalid="ignore"):
        shares = sum((np.square(c) / variance) ** 2 / dof for c, dof in zip(components, dofs, strict=True))
        return np.sqrt(variance), np.where(np.asarray(shares) > 0, 1 / np.asarray(shares), math.inf)[()]


def correlation(covariance: Array) -> Array:
    """The correlation matrix. A quantity with no variance correlates with nothing."""
    u = np.sqrt(np.diag(covariance))
    scale = np.where(u > 0, u, 1.0)
    matrix: Array = np.clip(covariance / np.outer(scale, scale), -1, 1)
    np.fill_diagonal(matrix, 1.0)
    return matrix
