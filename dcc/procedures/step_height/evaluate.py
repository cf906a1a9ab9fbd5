"""The coefficient of each groove, and one interval that holds them all."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.surfaces import Surface
from dcc.geometry.fitting.shifts import Shift
from dcc.geometry.surfaces.grooves import MISMATCH, Grooves, find_groove
from dcc.procedures.common.surfaces import Repeated
from dcc.procedures.step_height.settings import GrooveKeys, StepHeight
from dcc.settings.base import blame
from dcc.text import Text, translate
from dcc.uncertainty.budget import combine
from dcc.uncertainty.coverage import Uncertainty
from dcc.units.quantities import Array, quantity, si


@dataclass(frozen=True)
class Depths:
    """The repeated depths of one certified groove, and what its maps show beyond their scatter."""

    readings: list[float]
    noise: float = 0.0  # the least standard uncertainty of their mean: that from the scatter of the points
    count: int = 0  # the fewest grooves that were averaged in one map
    non_uniformity: float = 0.0
    bow: Shift = field(default_factory=Shift)
    rounding: Shift = field(default_factory=Shift)
    is_step: bool = False

    @property
    def u_shape(self) -> float:
        return math.hypot(self.bow.beyond_noise, self.rounding.beyond_noise)


@dataclass(frozen=True)
class HeightAxis:
    """Each array has an entry for each certified groove."""

    grooves: Repeated
    counts: Array  # of the grooves averaged in a map; 0 without maps
    u_form: Array  # of the measured depth: from bow, rounded walls and differences among the grooves
    coefficients: Array  # certified over measured depth
    uncertainty: Uncertainty
    half_width: float  # of the interval about 1 that holds them all
    steps: list[Text]  # the names of those that were measured as a single step


def _in_map(keys: GrooveKeys, surface: Surface) -> Grooves:
    with blame("maps"), surface.blamed():
        found = find_groove(surface.height_map(), keys.certified.si_value, keys.bottom)
    if found.other_depths:
        others = ", ".join(f"{depth * 1e6:.4g}" for depth in found.other_depths)
        warn(
            f"{surface.path}: the grooves {found.depth * 1e6:.4g} µm deep were taken, and not those of {others} µm; "
            "choose the certified ones with x_range or y_range"
        )
    return found


def _depths(keys: GrooveKeys) -> Depths:
    if not keys.maps:
        return Depths([si(reading) for reading in keys.readings or []])
    found = [_in_map(keys, surface) for surface in keys.maps]
    readings, bow = [each.depth for each in found], Shift.mean([each.bow for each in found])
    noise = math.hypot(*(each.noise for each in found)) / len(found)
    if keys.form == "quadratic":
        readings = [each.depth - each.bow.value for each in found]
        noise, bow = math.hypot(noise, bow.u), Shift()
    return Depths(
        readings,
        noise=noise,
        count=min(len(each.depths) for each in found),
        # The maps may well show the same grooves, so this does not average out over them.
        non_uniformity=math.sqrt(np.mean([each.non_uniformity**2 for each in found])),
        bow=bow,
        rounding=Shift.mean([each.rounding for each in found]),
        is_step=any(each.is_step for each in found),
    )


def _grooves(settings: StepHeight) -> tuple[Repeated, list[Depths]]:
    if settings.readings:
        with blame("readings"):
            table = Repeated.from_table(settings.readings, "groove")
        return table, [Depths([]) for _ in table.names]
    grooves, depths = settings.grooves or [], []
    for index, groove in enumerate(grooves):
        with blame("grooves", index):
            depths.append(_depths(groove))
    names, certified = [each.name for each in grooves], [each.certified for each in grooves]
    return Repeated.of(names, certified, [each.readings for each in depths]), depths


def _check_shape(name: Text, depths: Depths, expanded: float) -> None:
    """`expanded` is the depth's uncertainty without the effects of the shape."""
    groove = f"groove {translate(name, 'en')}"
    if depths.bow.matters(expanded):
        warn(
            f"{groove}: the surface has a bow, which shifts the depth by {depths.bow.value * 1e6:.2g} µm and enlarges "
            'U; if the bow is not part of the certified depth, remove it with form = "quadratic"'
        )
    if depths.rounding.matters(expanded):
        warn(
            f"{groove}: the bottom or the top is curved towards the walls, which shifts the depth by about "
            f'{depths.rounding.value * 1e6:.2g} µm and enlarges U; if the groove is of type A2, give bottom = "round"'
        )


def covering_half_width(coefficients: Array, expanded: Array) -> float:
    """Of the interval about 1 that holds every coefficient with its U, rounded up to one significant digit."""
    reach = float(np.max(np.abs(coefficients - 1) + expanded))
    place = 10.0 ** math.floor(math.log10(reach))
    return float(f"{math.ceil(reach / place - 1e-9) * place:.1g}")


def evaluate(settings: StepHeight) -> HeightAxis:
    """C = certified depth / measured depth, with the relative uncertainties of both."""
    grooves, depths = _grooves(settings)
    coefficients = grooves.certified / grooves.mean
    for row in np.flatnonzero(np.abs(grooves.mean / grooves.certified - 1) > MISMATCH):
        message = f"groove {translate(grooves.names[row], 'en')} reads {1 / coefficients[row]:.3g} times its depth"
        hint = "check the units, and that the readings belong to this groove"
        raise InputError(message, hint=hint, key="readings" if settings.readings else "grooves")
    of_standard = grooves.u / grooves.certified * grooves.mean
    # A few depths may agree by chance, better than the noise of their points allows.
    of_mean = np.maximum(grooves.s / np.sqrt(grooves.n), [each.noise for each in depths])
    for name, each, u in zip(grooves.names, depths, np.hypot(of_standard, of_mean), strict=True):
        _check_shape(name, each, 2 * u)
    counts = np.array([each.count for each in depths])
    of_differences = np.array([each.non_uniformity for each in depths])
    of_shape = np.array([each.u_shape for each in depths])
    u_depth, dof = combine(
        [of_standard, of_mean, of_differences, of_shape],
        [grooves.dof, grooves.n - 1, np.maximum(counts - 1, 1), math.inf],
    )
    uncertainty = settings.coverage.expand(quantity(coefficients * u_depth / grooves.mean), dof)
    half_width = covering_half_width(coefficients, uncertainty.expanded.magnitude)
    steps = [name for name, each in zip(grooves.names, depths, strict=True) if each.is_step]
    u_form = np.hypot(of_differences, of_shape)
    return HeightAxis(grooves, counts, u_form, coefficients, uncertainty, half_width, steps)
