"""The bias in Ra against roughness standards (equations 37 to 45)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from dcc.errors import InputError
from dcc.files.surfaces import Surface
from dcc.geometry.fitting.outliers import Mask
from dcc.geometry.surfaces.texture import mean_ra
from dcc.procedures.common.surfaces import Repeated
from dcc.procedures.confocal.settings import RoughnessKeys
from dcc.settings.base import blame
from dcc.uncertainty.budget import combine
from dcc.units.quantities import Array, si

# ISO 4288, table 1: up to each Ra, the sampling length.
_SAMPLING_LENGTHS = ((0.02e-6, 0.08e-3), (0.1e-6, 0.25e-3), (2e-6, 0.8e-3), (10e-6, 2.5e-3), (math.inf, 8e-3))


@dataclass(frozen=True)
class Biases:
    """The bias in Ra at each standard. Those that are not `used` need a longer sampling length."""

    readings: Repeated
    bias: Array
    u: Array
    dof: Array
    used: Mask


@dataclass(frozen=True)
class Roughness:
    bias: float
    u_bias: float
    variation: float
    repeatability: float
    noise: float
    repeats: int
    range: tuple[float, float]
    sampling_length: float
    dof: float  # of the mean bias
    standards: Biases

    def u(self, ra: Array, u_cz: float) -> Array:
        """Of a corrected Ra (equation 49)."""
        constant = self.repeatability**2 / self.repeats + self.u_bias**2 + self.variation**2 + self.noise**2
        return np.asarray(np.sqrt(constant + (ra * u_cz) ** 2))


def needed_sampling_length(ra: float) -> float:
    return next(length for most, length in _SAMPLING_LENGTHS if ra <= most * (1 + 1e-9))


def _ra(surface: Surface, keys: RoughnessKeys) -> float:
    with surface.blamed():
        return mean_ra(
            surface.height_map(), None if keys.s_filter is None else si(keys.s_filter), si(keys.sampling_length)
        )


def _standards(keys: RoughnessKeys) -> Repeated:
    if keys.readings:
        with blame("readings"):
            return Repeated.from_table(keys.readings, "standard")
    standards, readings = keys.standards or [], []
    for index, standard in enumerate(standards):
        with blame("standards", index, "maps"):
            readings.append(
                [_ra(surface, keys) for surface in standard.maps or []] or list(map(si, standard.readings or []))
            )
    return Repeated.of([each.name for each in standards], [each.certified for each in standards], readings)


def _noise(keys: RoughnessKeys) -> float:
    if keys.noise is not None:
        return float(si(keys.noise))
    with blame("noise_maps"):
        return float(np.mean([_ra(surface, keys) for surface in keys.noise_maps or []]))


def calibrate(keys: RoughnessKeys, cz: float, u_cz: float) -> Roughness:
    """The mean bias of the standards that the sampling length suits, and how much it varies among them."""
    found, length = _standards(keys), si(keys.sampling_length)
    bias = found.mean * (1 + cz) - found.certified
    u, dof = combine([found.u, found.mean * u_cz, found.s / np.sqrt(found.n)], [found.dof, math.inf, found.n - 1])
    used = np.array([needed_sampling_length(ra) <= length * (1 + 1e-9) for ra in found.certified])
    if not used.any():
        hint = "by ISO 4288, an Ra up to 2 µm needs 0.8 mm, and one up to 10 µm needs 2.5 mm"
        raise InputError("every standard needs a longer sampling length", hint=hint, key="sampling_length")
    return Roughness(
        bias=float(bias[used].mean()),
        # The standards were most likely calibrated together, so their errors do not average out (equation 41).
        u_bias=float(u[used].mean()),
        variation=float(np.ptp(bias[used])) / math.sqrt(12),
        repeatability=math.sqrt(np.mean(found.s[used] ** 2)),
        noise=_noise(keys),
        repeats=keys.repeats,
        range=(found.certified[used].min(), found.certified[used].max()),
        sampling_length=length,
        dof=float(dof[used].min()),
        standards=Biases(found, bias, u, dof, used),
    )
