"""The bias in Ra against roughness standards (equations 37 to 45)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from dcc.errors import InputError
from dcc.files.surfaces import Surface
from dcc.geometry.surfaces.texture import mean_ra
from dcc.procedures.common.surfaces import Repeated, micrometres
from dcc.procedures.confocal.settings import RoughnessKeys
from dcc.results import Labels, Result, Table, Value
from dcc.settings.base import blame
from dcc.text import phrase
from dcc.uncertainty.budget import combine
from dcc.uncertainty.coverage import Coverage
from dcc.units.quantities import Array, from_si, quantity, si

# ISO 4288, table 1: up to each Ra, the sampling length.
_SAMPLING_LENGTHS = ((0.02e-6, 0.08e-3), (0.1e-6, 0.25e-3), (2e-6, 0.8e-3), (10e-6, 2.5e-3), (math.inf, 8e-3))


@dataclass(frozen=True)
class Roughness:
    bias: float
    u_bias: float
    variation: float
    repeatability: float
    noise: float
    repeats: int
    range: tuple[float, float]
    result: Result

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


def calibrate(keys: RoughnessKeys, cz: float, u_cz: float, coverage: Coverage) -> Roughness:
    found, length = _standards(keys), si(keys.sampling_length)
    bias = found.mean * (1 + cz) - found.certified
    u, dof = combine([found.u, found.mean * u_cz, found.s / np.sqrt(found.n)], [found.dof, math.inf, found.n - 1])
    used = np.array([needed_sampling_length(ra) <= length * (1 + 1e-9) for ra in found.certified])
    if not used.any():
        hint = "by ISO 4288, an Ra up to 2 µm needs 0.8 mm, and one up to 10 µm needs 2.5 mm"
        raise InputError("every standard needs a longer sampling length", hint=hint, key="sampling_length")
    with blame("noise_maps"):
        noise = (
            si(keys.noise) if keys.noise is not None else np.mean([_ra(each, keys) for each in keys.noise_maps or []])
        )
    columns: list[Value | Labels] = [
        Labels(phrase("Roughness standard"), found.names),
        Value(phrase("Certified Ra"), micrometres(found.certified), "confocal_certifiedRa basic_referenceValue plot_x"),
        Value(phrase("Ra as read"), micrometres(found.mean), "confocal_readRa", significant=3),
        Value("s", micrometres(found.s), significant=2),
        Value("n", quantity(found.n)),
        Value(phrase("Bias"), micrometres(bias), "confocal_standardBias plot_y", coverage.expand(micrometres(u), dof)),
        Labels(phrase("Use"), [phrase("in the mean") if each else phrase("informative") for each in used]),
    ]
    # The standards were most likely calibrated together, so their errors are taken not to average out (equation 41).
    mean, u_mean, variation = float(bias[used].mean()), float(u[used].mean()), float(np.ptp(bias[used])) / math.sqrt(12)
    repeatability, span = (
        math.sqrt(np.mean(found.s[used] ** 2)),
        (found.certified[used].min(), found.certified[used].max()),
    )
    uncertainty = coverage.expand(micrometres(u_mean), float(dof[used].min()))
    sizes = [
        (phrase("Variation of the bias, u(δb)"), variation, "confocal_roughnessBiasVariation"),
        (phrase("Repeatability of Ra"), repeatability, "confocal_roughnessRepeatability"),
        (phrase("Noise, as the Ra of a flat"), noise, "confocal_roughnessNoise"),
    ]
    items = [
        Value(phrase("Mean bias of Ra"), micrometres(mean), "confocal_roughnessBias", uncertainty),
        *(Value(name, micrometres(size), ref_type, significant=2) for name, size, ref_type in sizes),
        Value(phrase("Sampling length"), from_si(length, "mm"), "confocal_samplingLength"),
        Value(phrase("Smallest Ra covered"), micrometres(span[0]), "confocal_roughnessMin"),
        Value(phrase("Largest Ra covered"), micrometres(span[1]), "confocal_roughnessMax"),
    ]
    about = phrase("A standard whose Ra needs a longer sampling length is informative only.")
    table = Table(phrase("Bias against Ra"), columns, "plot_points", description=None if used.all() else about)
    result = Result(phrase("Roughness"), [*items, table])
    return Roughness(mean, u_mean, variation, repeatability, float(noise), keys.repeats, span, result)
