"""The four steps of the calibration, joined into one set of correlated parameters.

The equation numbers in this package are those of Mínguez Martínez and de Vicente y Oliva, Materials 2019, 12, 4137.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from dcc.doubts import warn
from dcc.procedures.confocal import lateral, roughness, vertical
from dcc.procedures.confocal.lateral import Lateral
from dcc.procedures.confocal.roughness import Roughness
from dcc.procedures.confocal.settings import Confocal
from dcc.procedures.confocal.vertical import Flatness, Vertical
from dcc.settings.base import blame
from dcc.settings.microscope import Microscope
from dcc.uncertainty.budget import combine
from dcc.units.quantities import Array, si


@dataclass(frozen=True)
class MicroscopeCalibration:
    """`components` is c_xy, a, θ and c_z × the independent inputs: each sensitivity times its standard uncertainty."""

    microscope: Microscope
    components: Array
    dofs: list[float]
    flatness: Flatness
    lateral: Lateral
    vertical: Vertical
    roughness: Roughness | None

    def combination(self, weights: Array) -> tuple[float, float, float]:
        """A weighted sum of the four parameters, with its standard uncertainty and degrees of freedom."""
        u, dof = combine(list(weights @ self.components), self.dofs)
        return float(self.microscope.parameters @ weights), u, dof


def _components(plane: Lateral, height: Vertical) -> Array:
    """c_z rests on the lateral parameters, and so on their inputs too. They owe nothing to the sphere."""
    of_lateral = np.pad(plane.components, ((0, 0), (0, len(height.components))))
    of_cz = np.concatenate([height.slopes @ plane.components, height.components])
    return np.vstack([of_lateral, of_cz])


def _check_reach(settings: Confocal, microscope: Microscope, height: Vertical) -> None:
    """Whether the maps calibrate the range and the objective that the job names."""
    if height.height and height.height < microscope.range[2] / 2:
        warn(f"the sphere's cap is {height.height * 1e6:.3g} µm high, under half of the working range in z")
    for step in (settings.flatness, settings.lateral, settings.vertical):
        for surface in step.maps or []:
            for doubt in microscope.other_objective(surface):
                warn(doubt)


def evaluate(settings: Confocal) -> MicroscopeCalibration:
    with blame("flatness"):
        flatness = vertical.flatness(settings.flatness)
    with blame("lateral"):
        plane = lateral.calibrate(settings.lateral)
    with blame("vertical"):
        height = vertical.calibrate(settings.vertical, plane, flatness.bow)
    components = _components(plane, height)
    microscope = Microscope(
        id="the job",
        parameters=np.append(plane.parameters, height.cz),
        covariance=components @ components.T,
        repeatability=np.array([plane.repeatability, plane.repeatability, height.repeatability]),
        distortion=np.array([plane.nonlinearity, plane.nonlinearity, flatness.mean]),
        voxel=np.array([si(settings.voxel.width), si(settings.voxel.width), si(settings.voxel.height)]),
        range=np.array([si(settings.range.x), si(settings.range.y), si(settings.range.z)]),
        bow=flatness.bow.largest if flatness.bow else 0.0,
    )
    ra = None
    if settings.roughness:
        with blame("roughness"):
            ra = roughness.calibrate(settings.roughness, height.cz, microscope.u[3])
    _check_reach(settings, microscope, height)
    return MicroscopeCalibration(microscope, components, plane.dofs + height.dofs, flatness, plane, height, ra)
