"""A calibrated confocal microscope: the matrix that corrects its readings, and what else its certificate states."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from dcc.errors import InputError
from dcc.files.surfaces import Surface
from dcc.geometry.surfaces.maps import HeightMap
from dcc.settings.context import Correlated, LinkedCertificate
from dcc.uncertainty.inputs import Estimate
from dcc.units.quantities import Array, quantity, si

PARAMETERS = ("confocal_cxy", "confocal_a", "confocal_theta", "confocal_cz")
COVARIANCE = "confocal_parameters"
BOW = "confocal_bow"
_RANGE_SLACK = 1.02
_VOXEL_SLACK = 0.05

# The derivatives of the matrix by c_xy, a, θ and c_z.
GENERATORS = np.array(
    [np.diag([1, 1, 0]), np.diag([1, -1, 0]), [[0, 0.5, 0], [0.5, 0, 0], [0, 0, 0]], np.diag([0, 0, 1])], dtype=float
)


def correction(parameters: Array) -> Array:
    """The symmetric matrix that takes readings to coordinates."""
    return np.asarray(np.eye(3) + np.tensordot(parameters, GENERATORS, 1))


@dataclass(frozen=True)
class Microscope:
    """All in metres. `repeatability`, `distortion`, `voxel` and `range` have an entry for each of x, y and z."""

    id: str
    parameters: Array
    covariance: Array
    repeatability: Array
    distortion: Array  # non-linearity in x and y, flatness in z
    voxel: Array
    range: Array
    bow: float = 0.0  # the largest curvature that it adds to a surface, in 1/m, if its certificate states that

    @classmethod
    def stated(cls, id: str, correlated: Correlated, number: Callable[[str], float]) -> Microscope:
        """`number` gives the certificate's result with a refType, in SI units."""
        if sorted(correlated.labels) != sorted(PARAMETERS):
            raise InputError(f"{id} does not state the covariance of c_xy, a, θ and c_z", hint="issue it again")
        order = [correlated.labels.index(label) for label in PARAMETERS]

        def per_axis(*names: str) -> Array:
            return np.array([number(f"confocal_{name}") for name in names])

        return cls(
            id,
            correlated.values[order],
            correlated.covariance[np.ix_(order, order)],
            per_axis("repeatabilityXY", "repeatabilityXY", "repeatabilityZ"),
            per_axis("nonlinearityXY", "nonlinearityXY", "flatness"),
            per_axis("voxelWidth", "voxelWidth", "voxelHeight"),
            per_axis("rangeX", "rangeY", "rangeZ"),
        )

    @classmethod
    def linked(cls, certificate: LinkedCertificate) -> Microscope:
        if not certificate.has(COVARIANCE):
            hint = "give a certificate that the procedure 'confocal' issued"
            raise InputError(f"{certificate.id} is not the calibration of a confocal microscope", hint=hint)

        def number(ref_type: str) -> float:
            return float(si(certificate.stated(ref_type).value))

        found = cls.stated(certificate.id, certificate.correlated(COVARIANCE), number)
        return replace(found, bow=number(BOW)) if certificate.has(BOW) else found

    @property
    def matrix(self) -> Array:
        return correction(self.parameters)

    @property
    def u(self) -> Array:
        """The standard uncertainties of the four parameters."""
        return np.sqrt(np.diag(self.covariance))

    @property
    def point_variance(self) -> Array:
        """Of one point's x, y and z, apart from the scales."""
        return self.repeatability**2 + self.distortion**2 + self.voxel**2 / 12

    def lateral_coefficient(self, *, along_y: bool) -> Estimate:
        """The factor that corrects a length along x, or along y."""
        weights = np.array([1, -1 if along_y else 1, 0, 0])
        return Estimate(quantity(1 + weights @ self.parameters), quantity(np.sqrt(weights @ self.covariance @ weights)))

    def standard_uncertainty(self, readings: Array) -> Array:
        """Of each corrected coordinate of points × 3. The scales count from the coordinates' zero."""
        form = np.einsum("pij,pq,qik->ijk", GENERATORS, self.covariance, GENERATORS)
        scales = np.column_stack([((readings @ each) * readings).sum(axis=1) for each in form])
        return np.asarray(np.sqrt(scales + self.point_variance))

    def scaled(self, grid: HeightMap) -> HeightMap:
        """With the three scales corrected. A regular grid cannot hold the shear θ."""
        along_x, along_y, up = np.diag(self.matrix)
        x0, y0, _ = self.matrix @ [grid.x0, grid.y0, 0]
        return HeightMap(grid.z * up, grid.dx * along_x, grid.dy * along_y, x0, y0)

    def beyond_range(self, extent: Array) -> list[str]:
        return [
            f"the readings span {size * 1e6:.4g} µm in {axis}, and {self.id} covers {limit * 1e6:.4g} µm"
            for axis, size, limit in zip("xyz", extent, self.range, strict=True)
            if size > _RANGE_SLACK * limit
        ]

    def other_objective(self, surface: Surface) -> list[str]:
        """A map's pixels tell which objective took it, unless it was thinned."""
        if not isinstance(grid := surface.content, HeightMap):
            return []
        voxels = grid.dx / self.voxel[0]
        if abs(voxels / max(1, round(voxels)) - 1) <= _VOXEL_SLACK:
            return []
        return [
            f"the map's pixels are {grid.dx * 1e6:.3g} µm wide, and those of {self.id} {self.voxel[0] * 1e6:.3g} µm: "
            "a calibration holds for one objective only"
        ]
