"""The elements of a roughness profile, each a peak and a valley, and their mean width RSm (ISO 21920-2)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from dcc.geometry.surfaces.filters import Grid
from dcc.units.quantities import Array

LEAST_ELEMENTS = 3
_DISCRIMINATION = 0.1  # a peak counts from this share of Rp on, and a valley from this share of Rv
_ALIKE = 0.15  # of the median width
_PERIODIC = 0.5  # the share of the length, in elements that are alike, from which a profile is called periodic


@dataclass(frozen=True)
class Elements:
    """Where the profile rises through the mean line into a peak, and falls into a valley; in sampling steps."""

    rising: Array
    falling: Array

    @classmethod
    def of(cls, z: Grid, rp: float, rv: float) -> Elements:
        """`z` is the roughness profile over the evaluation length, and zero where it was not measured."""
        clear = np.flatnonzero((z > _DISCRIMINATION * rp) | (z < -_DISCRIMINATION * rv))
        leaving = clear[:-1][np.diff(z[clear] > 0)]  # the last clear point of each peak or valley
        rises = z[leaving] < 0
        return cls(_next_crossings(z, leaving[rises]), _next_crossings(-z, leaving[~rises]))

    @property
    def count(self) -> int:
        return max(0, min(len(self.rising), len(self.falling)) - 1)

    @property
    def widths(self) -> Array:
        """From both ends of the profile: each peak with the valley after it, and with that before it."""
        return np.concatenate([np.diff(self.rising), np.diff(self.falling)])

    @property
    def irregular(self) -> bool:
        """Whether a periodic profile has elements that noise has split, or gaps have joined."""
        widths = np.sort(self.widths)
        # Half of the profile's length lies in elements no wider than this.
        usual = widths[np.searchsorted(np.cumsum(widths), widths.sum() / 2)]
        is_periodic = widths[np.abs(widths / usual - 1) <= _ALIKE].sum() >= _PERIODIC * widths.sum()
        return bool(is_periodic and ((widths < 0.5 * usual) | (widths > 1.75 * usual)).any())


def _next_crossings(z: Grid, starts: NDArray[np.intp]) -> Array:
    """Where `z` first rises above zero after each start, by linear interpolation."""
    before = np.flatnonzero((z[:-1] <= 0) & (z[1:] > 0))
    before = before[np.searchsorted(before, starts)]
    return np.asarray(before + z[before] / (z[before] - z[before + 1]), dtype=float)
