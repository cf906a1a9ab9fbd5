"""Height parameters of a map (ISO 25178-2) or a profile (ISO 21920-2), after the filters and form removal."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.typing import DTypeLike

from dcc.errors import InputError
from dcc.geometry.fitting.outliers import Mask
from dcc.geometry.surfaces.elements import Elements
from dcc.geometry.surfaces.filters import Grid, LowPass, sigma_in_steps
from dcc.geometry.surfaces.form import LEAVING_BOW, Form, Polynomial, degree_of, without_form
from dcc.geometry.surfaces.maps import HeightMap, middle
from dcc.geometry.surfaces.residual_form import residual_form
from dcc.geometry.threads import single_threaded
from dcc.units.quantities import Array

AREAL = ("Sa", "Sq", "Ssk", "Sku", "Sp", "Sv", "Sz")
PRIMARY = ("Pa", "Pq", "Psk", "Pku", "Pp", "Pv", "Pt")
ROUGHNESS = ("Ra", "Rq", "Rsk", "Rku", "Rp", "Rv", "Rz", "Rz1max", "Rt", "RSm")
USUAL_SAMPLING_LENGTHS = 5
_CACHED_POINTS = 1 << 16
_OFF_MEAN_LINE = 0.1  # of Rq; a sine of five periods can reach 0.09
_SHORTFALL = 0.005  # instruments end a trace a few points early, so a profile may lack this share of its length


def is_length(parameter: str) -> bool:
    return not parameter.endswith(("sk", "ku"))


def is_height(parameter: str) -> bool:
    """Whether it scales with the height axis."""
    return is_length(parameter) and parameter != "RSm"


def is_extreme(parameter: str) -> bool:
    """Whether it rests on single peaks or valleys."""
    return parameter[1:] in ("p", "v", "z", "t", "z1max")


@dataclass(frozen=True)
class Operator:
    """How a surface is evaluated. The cut-offs are in metres."""

    s_filter: float | None = None
    form: Form = "plane"
    l_filter: float | None = None
    sampling_lengths: int | None = None  # of a profile; by default 5, or as many as it has
    filtered: bool = False  # the instrument has applied the L-filter, so its cut-off only sets the sampling lengths
    keeps_zero: bool = False  # heights count from z = 0, the instrument's mean line; `evaluate` decides this


def height_parameters(parts: Iterable[Grid], count: int) -> Array:
    """Mean absolute height, RMS, skewness, kurtosis, peak, valley and their sum, about zero.

    The surface comes in flat parts that fit the processor's cache. They hold `count` measured points, and zeros.
    """
    first = second = third = fourth = peak = valley = 0.0
    for part in parts:
        squares = np.abs(part)
        first += float(squares.sum())
        squares *= squares
        second += float(part @ part)
        third += float(squares @ part)
        fourth += float(squares @ squares)
        peak, valley = max(peak, float(part.max())), max(valley, -float(part.min()))
    rms = math.sqrt(second / count)
    shape = [third / count / rms**3, fourth / count / rms**4] if rms > 1e-70 else [math.nan, math.nan]
    return np.array([first / count, rms, *shape, peak, valley, peak + valley])


def _of_whole(z: Grid, measured: Mask | None) -> Array:
    flat = z.ravel()
    parts = (flat[start : start + _CACHED_POINTS] for start in range(0, flat.size, _CACHED_POINTS))
    return height_parameters(parts, flat.size if measured is None else int(np.count_nonzero(measured)))


def sections(count: int, step: float, cutoff: float, wanted: int | None, *, spare: int = 1) -> list[int]:
    """The indices that bound the sampling lengths, in the middle of the profile.

    Unless their number is `wanted`, `spare` of them are left for the filter to run in and out, if there is room.
    """
    room = int((count + 1) * step / cutoff / (1 - _SHORTFALL))
    lengths = wanted or max(1, min(USUAL_SAMPLING_LENGTHS, room - spare))
    if lengths > room:
        message = f"the profile is {count * step * 1e3:.4g} mm long, too short for {lengths} × {cutoff * 1e3:g} mm"
        raise InputError(
            message, hint="measure a longer profile, or choose a shorter cut-off or fewer sampling lengths"
        )
    part = middle(count, step, min(lengths * cutoff, count * step))
    return [round(bound) for bound in np.linspace(part.start, part.stop, lengths + 1)]


class Chain:
    """S-filter, form removal and L-filter, prepared for one grid. It is linear in the heights."""

    def __init__(self, grid: HeightMap, operator: Operator, measured: Mask | None, dtype: DTypeLike = float) -> None:
        shape, l_filter = grid.z.shape, None if operator.filtered else operator.l_filter
        self.measured, self.is_profile, self.step = measured, grid.is_profile, grid.dx
        self.s_sigmas, self.l_sigmas = sigmas(grid, operator.s_filter), sigmas(grid, l_filter)
        self._s = LowPass(shape, self.s_sigmas, measured, dtype) if operator.s_filter else None
        self._l = LowPass(shape, self.l_sigmas, measured, dtype) if l_filter else None
        self._form = None if operator.keeps_zero else Polynomial(shape, degree_of(operator.form), measured, dtype)
        self._mean = Polynomial(shape, 0, measured, dtype)
        self.bounds: list[int] = []
        self.names: tuple[str, ...] = PRIMARY if self.is_profile else AREAL
        if self.is_profile and operator.l_filter:
            spare = 0 if operator.filtered else 1
            self.bounds = sections(shape[1], grid.dx, operator.l_filter, operator.sampling_lengths, spare=spare)
            self.names = ROUGHNESS if operator.filtered else ROUGHNESS + PRIMARY
            if measured is not None and not all(measured[0, a:b].any() for a, b in pairwise(self.bounds)):
                raise InputError("a whole sampling length was not measured", hint="measure again, or crop the profile")

    def primary(self, z: Grid) -> Grid:
        """The S-F surface, as a new array."""
        z = self._s(z) if self._s else z.copy()
        if self._form:
            self._form.remove(z)
        return z

    def limited(self, z: Grid) -> Grid:
        """Turn the S-F surface into the S-L surface, in place."""
        if self._l:
            z -= self._l(z)
            if self.measured is not None and not self.is_profile:  # without gaps, the filter leaves no mean
                self._mean.remove(z)
        return z

    def peaks_and_valleys(self, line: Grid) -> tuple[Array, Array]:
        """Of a roughness profile: the highest peak and the deepest valley of each sampling length."""
        parts = [line[start:end] for start, end in pairwise(self.bounds)]
        return np.array([part.max() for part in parts], float), -np.array([part.min() for part in parts], float)

    def elements(self, line: Grid) -> Elements:
        peaks, valleys = self.peaks_and_valleys(line)
        return Elements.of(line[self.bounds[0] : self.bounds[-1]], peaks.mean(), valleys.mean())

    def _roughness(self, line: Grid) -> list[float]:
        """In the order of `ROUGHNESS`. A profile without a whole element has its evaluation length for RSm."""
        part = slice(self.bounds[0], self.bounds[-1])
        ra, rq, rsk, rku, _, _, rt = _of_whole(line[part], None if self.measured is None else self.measured[0, part])
        peaks, valleys = self.peaks_and_valleys(line)
        heights, widths = peaks + valleys, self.elements(line).widths
        rsm = self.step * (widths.mean() if widths.size else part.stop - part.start)
        return [ra, rq, rsk, rku, peaks.mean(), valleys.mean(), heights.mean(), heights.max(), rt, rsm]

    def parameters(self, z: Grid) -> Array:
        """In the order of `names`, from heights that are zero where they were not measured."""
        z = self.primary(z)
        if not self.is_profile:
            return _of_whole(self.limited(z), self.measured)
        if not self.bounds:
            return _of_whole(z, self.measured)
        primary = _of_whole(z, self.measured) if self._l else np.zeros(0)  # a filtered profile has no waviness
        return np.array([*self._roughness(self.limited(z)[0]), *primary])


def sigmas(grid: HeightMap, cutoff: float | None) -> tuple[float | None, float | None]:
    if cutoff is None:
        return None, None
    return None if grid.is_profile else sigma_in_steps(cutoff, grid.dy), sigma_in_steps(cutoff, grid.dx)


@dataclass(frozen=True)
class Texture:
    """An evaluated surface. `levelled` is without its form but not yet filtered, and zero where not measured."""

    grid: HeightMap
    operator: Operator
    chain: Chain
    levelled: Array
    values: Array

    @property
    def parameters(self) -> dict[str, float]:
        return dict(zip(self.chain.names, self.values.tolist(), strict=True))

    def filtered(self) -> Grid:
        return self.chain.limited(self.chain.primary(self.levelled))

    @property
    def span(self) -> float:
        """From the lowest to the highest point, before the L-filter where that is known."""
        found = self.parameters
        return next(found[name] for name in ("Sz", "Pt", "Rt") if name in found)

    @property
    def spike(self) -> float:
        """How far the highest or lowest point stands clear of its neighbours, if by more than the texture spans."""
        z = self.levelled
        few = z.ravel()[:: max(1, z.size // 99_991)]
        span = np.ptp(np.quantile(few, [0.005, 0.995]))
        clearances = [0.0]
        for index in (z.argmax(), z.argmin()):
            row, column = np.unravel_index(index, z.shape)
            around = z[max(0, row - 1) : row + 2, max(0, column - 1) : column + 2]
            clearances.append(float(np.sort(np.abs(around - z[row, column]), axis=None)[1]))
        return max(clearances) if max(clearances) > span else 0.0

    @single_threaded()
    def form_shifts(self) -> tuple[Array, Array]:
        """How far form moves each parameter: the form that is clearly left, and a bow that the texture could hide."""
        clear, hidden = np.zeros((2, len(self.values)))
        if not self.operator.l_filter:  # then all that the form removal leaves is texture by definition
            return clear, hidden
        form = residual_form(self.levelled, self.chain.measured, lowest_degree=1 if self.operator.form == "none" else 2)
        should_be_free = ~np.isin(self.chain.names, PRIMARY)

        def shift(heights: Array) -> Array:
            return np.where(should_be_free, np.abs(self.values - self.chain.parameters(self.levelled - heights)), 0.0)

        if form.clear is not None:
            clear = shift(form.clear)
        if self.operator.form in LEAVING_BOW and not self.operator.filtered:
            for bow in form.possible_bows:
                hidden = np.hypot(hidden, shift(bow))
        return clear, hidden


def measured_points(grid: HeightMap) -> Mask | None:
    """None if all were."""
    measured = np.isfinite(grid.z)
    return None if measured.all() else measured


def _zero_is_mean_line(grid: HeightMap, operator: Operator) -> bool:
    """A roughness profile's own mean is not quite zero, where it ends within a period. A larger one is an offset."""
    if not (operator.filtered and operator.form == "none" and grid.is_profile):
        return False
    return bool(abs(np.nanmean(grid.z)) <= _OFF_MEAN_LINE * np.nanstd(grid.z))


@single_threaded()
def evaluate(grid: HeightMap, operator: Operator) -> Texture:
    """The form is also taken off before the S-filter, since mirroring a slope would bend the surface at its edges."""
    if operator.s_filter and operator.l_filter and operator.l_filter <= operator.s_filter:
        raise InputError("the L-filter's cut-off is not above the S-filter's, so nothing passes", hint="swap them")
    measured = measured_points(grid)
    operator = replace(operator, keeps_zero=_zero_is_mean_line(grid, operator))
    chain = Chain(grid, operator, measured)
    levelled = np.nan_to_num(grid.z) if operator.keeps_zero else without_form(grid, operator.form, measured)
    values = chain.parameters(levelled)
    if not values[1] > 1e-12 * np.nanmax(np.abs(grid.z[:: max(1, len(grid.z) // 64)]), initial=1e-12):
        raise InputError("nothing is left after form removal and filters: the surface is ideal", hint="check the file")
    return Texture(grid, operator, chain, levelled, values)


@single_threaded()
def mean_ra(grid: HeightMap, s_filter: float | None, cutoff: float) -> float:
    """Ra of a profile; or of a map, the mean over its profiles along x or along y, whichever cross the lay."""
    if grid.is_profile:
        return evaluate(grid, Operator(s_filter, "line", cutoff)).parameters["Ra"]
    both = sorted((grid, grid.transposed()), key=lambda each: -each.size[0])
    found = [(_along_rows(each, s_filter, cutoff), each) for each in both]
    roughest = max(found, key=lambda pair: pair[0][0])
    # On a surface without a lay either direction will do, so the longer one is taken.
    (_, ra), chosen = roughest if roughest[0][0] > 1.2 * found[0][0][0] else found[0]
    if ra is None:
        message = f"across the lay the map is {chosen.size[0] * 1e3:.4g} mm wide, less than one sampling length"
        raise InputError(message, hint="turn the standard, or use a larger field or a shorter sampling length")
    return ra


def _along_rows(grid: HeightMap, s_filter: float | None, cutoff: float) -> tuple[float, float | None]:
    """The mean |z| of all rows as roughness profiles, and the same within their sampling lengths if they hold one."""
    measured = measured_points(grid)
    z = without_form(grid, "plane", measured)
    if s_filter:
        z = np.asarray(LowPass(z.shape, (None, sigma_in_steps(s_filter, grid.dx)), measured)(z))
    z = np.abs(z - LowPass(z.shape, (None, sigma_in_steps(cutoff, grid.dx)), measured)(z))
    counted = np.isfinite(grid.z)
    if grid.size[0] + grid.dx < cutoff:
        return float(z[counted].mean()), None
    bounds = sections(z.shape[1], grid.dx, cutoff, None)
    part = np.s_[:, bounds[0] : bounds[-1]]
    return float(z[counted].mean()), float(z[part][counted[part]].mean()) if counted[part].any() else None


def noise_from_averaging(unaveraged: float, averaged: float, maps: int) -> float:
    """The instrument's noise, from the Sq of single maps of a flat and the Sq of their mean (NPL guide 128)."""
    if maps < 2 or averaged >= unaveraged:
        hint = "give at least 2 maps of the same place, whose mean has a smaller Sq than each"
        raise InputError("averaging did not lower Sq, so the noise cannot be found", hint=hint)
    return math.sqrt((unaveraged**2 - averaged**2) / (1 - 1 / maps))
