"""The inputs of equation 11, from a job's figures or from repeated maps."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.surfaces import Surface
from dcc.geometry.surfaces.maps import HeightMap
from dcc.geometry.surfaces.texture import Operator, Texture, evaluate, noise_from_averaging
from dcc.procedures.common.surfaces import HEIGHT_HALF_WIDTH, HEIGHT_RANGE
from dcc.procedures.texture.settings import InputSpread, TextureKeys
from dcc.settings.base import blame
from dcc.settings.context import LinkedCertificate
from dcc.settings.microscope import COVARIANCE, Microscope
from dcc.uncertainty.inputs import Estimate
from dcc.units.quantities import Array, Quantity, from_si, quantity, si

ON_TOP = ("Rz1max", "RSm")  # stated with the others, though a job need not give them inputs of their own
_RANGE_SLACK = 0.2  # a standard's Ra is never just that of the limit which it stands for


def metres(length: Quantity | None) -> float | None:
    return None if length is None else float(si(length))


def _with_rz1max(sizes: dict[str, float]) -> dict[str, float]:
    """Like Rt, it rests on one peak and one valley. So where a job gives nothing for it, that of Rt or Rz stands in."""
    stand_in = sizes.get("Rt", sizes.get("Rz"))
    return sizes if stand_in is None else {"Rz1max": stand_in} | sizes


@dataclass(frozen=True)
class HeightScale:
    """The coefficient C of the height axis, and what else a linked certificate says."""

    coefficient: Estimate
    height_range: float = math.inf
    microscope: Microscope | None = None
    certificate: LinkedCertificate | None = None

    @classmethod
    def of(cls, keys: TextureKeys) -> HeightScale:
        certificate = keys.instrument
        if certificate is None:
            return cls(keys.z_coefficient or Estimate(quantity(1.0), quantity(0.0)))
        if certificate.has(HEIGHT_HALF_WIDTH):
            u = certificate.stated(HEIGHT_HALF_WIDTH).value / 3**0.5
            return cls(
                Estimate(quantity(1.0), u, distribution="rectangular"), si(certificate.stated(HEIGHT_RANGE).value)
            )
        if not certificate.has(COVARIANCE):
            hint = "give one of 'step-height' or 'confocal', or use z_coefficient = { certificate, quantity }"
            raise InputError(f"{certificate.id} is not the calibration of a height axis", hint=hint, key="instrument")
        microscope = Microscope.linked(certificate)
        coefficient = Estimate(quantity(1 + microscope.parameters[3]), quantity(math.sqrt(microscope.covariance[3, 3])))
        return cls(coefficient, float(microscope.range[2]), microscope, certificate)

    def ra_bias(self, ra: float, cutoff: float | None) -> Estimate | None:
        """A confocal microscope's bias in Ra with its standard uncertainty, where its calibration covers this Ra."""
        certificate = self.certificate
        if certificate is None or not certificate.has("confocal_roughnessBias"):
            return None
        names = ("samplingLength", "roughnessMin", "roughnessMax", "roughnessBiasVariation", "roughnessNoise")
        length, low, high, variation, noise = (si(certificate.stated(f"confocal_{name}").value) for name in names)
        bias = certificate.stated("confocal_roughnessBias")
        covered = low * (1 - _RANGE_SLACK) <= ra - si(bias.value) <= high * (1 + _RANGE_SLACK)
        if bias.u is None or not covered or not math.isclose(cutoff or 0, length, rel_tol=1e-6):
            warn(
                f"{certificate.id} states the bias of Ra for {low * 1e6:g} to {high * 1e6:g} µm at a cut-off of "
                f"{length * 1e3:g} mm only, so it is not corrected, nor is it in the uncertainty"
            )
            return None
        return Estimate(bias.value, from_si(math.hypot(si(bias.u), variation, noise), "µm"))


@dataclass(frozen=True)
class Evaluator:
    """Evaluates every map of one measurement alike."""

    keys: TextureKeys
    instrument: HeightScale

    @property
    def x_coefficient(self) -> Estimate | None:
        """The factor that corrects lengths along x, if the job or a microscope's certificate gives one."""
        microscope = self.instrument.microscope
        if not microscope:
            return self.keys.x_coefficient
        if self.keys.x_coefficient:
            raise InputError("the coefficient comes from 'instrument'", hint="remove one of them", key="x_coefficient")
        return microscope.lateral_coefficient(along_y=self._runs_along_y())

    def _runs_along_y(self) -> bool:
        """Whether the surface is a profile that the file holds as a column."""
        content = self.keys.surface.content if self.keys.surface else None
        if isinstance(content, HeightMap):
            return bool(content.z.shape[1] == 1)
        return content is not None and not np.ptp(content[:, 0])

    def grid(self, surface: Surface) -> HeightMap:
        """With the lateral scales corrected. C scales the heights later."""
        grid, microscope = surface.height_map(), self.instrument.microscope
        if microscope:
            surface.refuse_if_corrected()
            grid = replace(microscope.scaled(grid), z=grid.z) if not grid.is_profile else grid
        if (grid.is_profile or not microscope) and (coefficient := self.x_coefficient):
            grid = replace(grid, dx=grid.dx * coefficient.si_value)
        with surface.blamed():
            return grid if self.keys.crop is None else grid.central(si(self.keys.crop))

    @property
    def operator(self) -> Operator:
        keys = self.keys
        s_filter = None if keys.filtered else metres(keys.s_filter)
        return Operator(
            s_filter, keys.form_removed, metres(keys.l_filter), keys.sampling_lengths, keys.filtered is True
        )

    def texture(self, surface: Surface) -> Texture:
        with surface.blamed():
            return evaluate(self.grid(surface), self.operator)

    def _scatter_of_maps(self, maps: list[Surface]) -> dict[str, float]:
        each = [self.texture(surface).parameters for surface in maps]
        if any(found.keys() != each[0].keys() for found in each):
            raise InputError("some of these are maps, and some profiles", hint="give measurements of one kind")
        return {name: float(np.std([found[name] for found in each], ddof=1)) for name in each[0]}

    def spread(self, key: str, names: list[str]) -> Array:
        """The standard deviation of each parameter."""
        given: InputSpread | None = getattr(self.keys, key)
        if given is None:
            return np.zeros(len(names))
        with blame(key, "maps"):
            sizes = self._scatter_of_maps(given.maps) if given.maps else _with_rz1max(given.sizes)
        if not sizes.keys() & set(names):
            hint = f"a map has the S parameters and a profile the R and P ones; here they are {', '.join(names)}"
            raise InputError("none of these parameters is stated", hint=hint, key=key)
        needed = set(self.keys.report or set(names) - set(ON_TOP))
        if missing := [name for name in names if name in needed - sizes.keys()]:
            warn(f"'{key}' gives nothing for {', '.join(missing)}; add them, or leave them out with 'report'")
        return np.array([sizes.get(name, 0.0) for name in names])

    @cached_property
    def noise(self) -> float:
        keys = self.keys.noise
        if keys is None:
            return 0.0
        if keys.u is not None:
            return float(si(keys.u))
        with blame("noise"):
            if keys.maps:
                return self._noise_of_maps(keys.maps)
            return noise_from_averaging(metres(keys.unaveraged) or 0.0, metres(keys.averaged) or 0.0, keys.n or 0)

    def _noise_of_maps(self, maps: list[Surface]) -> float:
        """Equation 12, on the points that were measured in every map."""
        grids = [self.grid(surface) for surface in maps]
        if len({grid.z.shape for grid in grids}) > 1:
            raise InputError("the maps are not of one size", hint="measure the same place repeatedly", key="maps")
        mean = sum((grid.z for grid in grids), np.zeros(())) / len(grids)

        def sq(z: Array) -> float:
            return float(evaluate(replace(grids[0], z=np.where(np.isnan(mean), np.nan, z)), self.operator).values[1])

        return noise_from_averaging(math.sqrt(np.mean([sq(grid.z) ** 2 for grid in grids])), sq(mean), len(grids))
