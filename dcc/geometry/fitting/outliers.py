"""The rule for outliers: beyond 3.5 robust standard deviations (NIST/SEMATECH e-Handbook, 1.3.5.17)."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from dcc.units.quantities import Array

Mask: TypeAlias = NDArray[np.bool_]

LIMIT = 3.5
_MAD_OF_NORMAL = 0.6745
_MOST_ROUNDS = 50


def robust_sigma(residuals: Array) -> float:
    """The standard deviation that the median absolute residual implies."""
    return float(np.median(np.abs(residuals))) / _MAD_OF_NORMAL


def without_outliers(refit: Callable[[Mask], Array], kept: Mask, floor: float) -> Mask:
    """Fit and drop in turn until nothing changes. `refit` fits the kept points and returns the residuals of all.

    The last call of `refit` is with the mask that is returned. No residual below `floor` is an outlier.
    """
    allowed = np.ones_like(kept)  # the first mask is a guess; after that, a point that is dropped stays out
    for _ in range(_MOST_ROUNDS):
        residuals = refit(kept)
        allowed = allowed & (np.abs(residuals) <= max(LIMIT * robust_sigma(residuals[kept]), floor))
        if np.array_equal(allowed, kept):
            return kept
        kept = allowed
    refit(kept)
    return kept
