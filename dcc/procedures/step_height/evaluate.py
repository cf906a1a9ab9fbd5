"""The coefficient of each groove, and one interval that holds them all."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.surfaces import Surface
from dcc.geometry.surfaces.grooves import MISMATCH, find_groove
from dcc.procedures.common.surfaces import Repeated
from dcc.procedures.step_height.settings import GrooveKeys, StepHeight
from dcc.settings.base import blame
from dcc.text import translate
from dcc.uncertainty.budget import combine
from dcc.uncertainty.coverage import Uncertainty
from dcc.units.quantities import Array, quantity, si

_FLAT_ENOUGH = 0.005  # of the depth


@dataclass(frozen=True)
class HeightAxis:
    grooves: Repeated
    coefficients: Array  # certified over measured depth, for each groove
    uncertainty: Uncertainty
    half_width: float  # of the interval about 1 that holds them all


def _depth(keys: GrooveKeys, surface: Surface) -> float:
    with surface.blamed():
        groove = find_groove(surface.height_map(), keys.certified.si_value, keys.bottom)
    if keys.bottom == "flat" and groove.sag > _FLAT_ENOUGH * groove.depth:
        warn(f'{surface.path}: the groove\'s bottom is curved; if it is of type A2, give bottom = "round"')
    return groove.depth


def _depths(keys: GrooveKeys) -> list[float]:
    if not keys.maps:
        return [si(reading) for reading in keys.readings or []]
    with blame("maps"):
        return [_depth(keys, surface) for surface in keys.maps]


def _grooves(settings: StepHeight) -> Repeated:
    if settings.readings:
        with blame("readings"):
            return Repeated.from_table(settings.readings, "groove")
    grooves, depths = settings.grooves or [], []
    for index, groove in enumerate(grooves):
        with blame("grooves", index):
            depths.append(_depths(groove))
    return Repeated.of([groove.name for groove in grooves], [groove.certified for groove in grooves], depths)


def covering_half_width(coefficients: Array, expanded: Array) -> float:
    """Of the interval about 1 that holds every coefficient with its U, rounded up to one significant digit."""
    reach = float(np.max(np.abs(coefficients - 1) + expanded))
    place = 10.0 ** math.floor(math.log10(reach))
    return float(f"{math.ceil(reach / place - 1e-9) * place:.1g}")


def evaluate(settings: StepHeight) -> HeightAxis:
    grooves = _grooves(settings)
    coefficients = grooves.certified / grooves.mean
    for row in np.flatnonzero(np.abs(grooves.mean / grooves.certified - 1) > MISMATCH):
        message = f"groove {translate(grooves.names[row], 'en')} reads {1 / coefficients[row]:.3g} times its depth"
        hint = "check the units, and that the readings belong to this groove"
        raise InputError(message, hint=hint, key="readings" if settings.readings else "grooves")
    of_standard = grooves.u / grooves.certified
    of_mean = grooves.s / np.sqrt(grooves.n) / grooves.mean
    relative_u, dof = combine([of_standard, of_mean], [grooves.dof, grooves.n - 1])
    uncertainty = settings.coverage.expand(quantity(coefficients * relative_u), dof)
    half_width = covering_half_width(coefficients, uncertainty.expanded.magnitude)
    return HeightAxis(grooves, coefficients, uncertainty, half_width)
