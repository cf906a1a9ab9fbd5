"""Numbers that stand for "not measured", such as −9999, told by how they lie rather than by a list of them."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from dcc.doubts import warn
from dcc.files.surfaces.surface import Surface
from dcc.geometry.surfaces.maps import HeightMap
from dcc.units.quantities import Array

# How far a mark lies from all other heights, in units of their range. A spike seldom has the same value twice.
_APART_IF_REPEATED = 2
_APART_IF_SINGLE = 1000
_LEAST_LEVELS = 5  # among the other heights; an ideal step has two levels, and neither is a mark
_MOST_MARKS = 3  # different numbers in one file
_ALL_NINES = re.compile(r"-?9\.99+0*e.*")


def _unmeasured_at(surface: Surface, mark: float) -> Surface:
    heights = np.where(np.isclose(surface.heights, mark, rtol=1e-6, atol=0), np.nan, surface.heights)
    if isinstance(surface.content, HeightMap):
        return replace(surface, content=replace(surface.content, z=heights))
    return replace(surface, content=np.column_stack([surface.content[:, :2], heights]))


def without_declared(surface: Surface, mark: float | None) -> Surface:
    """`mark` is the height, in metres, that the job says stands for a point that was not measured."""
    return surface if mark is None else _unmeasured_at(surface, mark)


def _suspect(heights: Array) -> float | None:
    """The lowest or the highest value, if it lies far from all the others."""
    lowest, highest = np.nanmin(heights), np.nanmax(heights)
    others = heights[(heights > lowest) & (heights < highest)]
    if len(np.unique(others[:: max(1, len(others) // 997)])) < _LEAST_LEVELS:
        return None
    low, high = others.min(), others.max()
    for extreme, gap in ((lowest, low - lowest), (highest, highest - high)):
        looks_chosen = np.count_nonzero(heights == extreme) > 1 or _ALL_NINES.fullmatch(f"{extreme:.6e}")
        if gap > (high - low) * (_APART_IF_REPEATED if looks_chosen else _APART_IF_SINGLE):
            return float(extreme)
    return None


def without_suspected(surface: Surface) -> Surface:
    """With a warning for each number that is taken for a mark."""
    for _ in range(_MOST_MARKS):
        if (mark := _suspect(surface.heights)) is None:
            break
        before, surface = surface.unmeasured, _unmeasured_at(surface, mark)
        height = f"{mark * 1e6:.7g} µm"
        warn(
            f"{surface.path}: the height {height}, at {surface.unmeasured - before} of the points, lies far from all "
            f'others and is taken as a mark for no data; if it is one, say so with no_data = "{height}"'
        )
    return surface
