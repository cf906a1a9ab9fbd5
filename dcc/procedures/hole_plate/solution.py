"""The 21 errors from all placements at once, with their uncertainty. Metres, radians and kelvins throughout."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import special

from dcc.errors import InputError
from dcc.geometry.machines.kinematics import AXES, FUNCTIONS, sag
from dcc.procedures.hole_plate.design import Design, Observations, Unknowns
from dcc.procedures.hole_plate.holes import LeftOut, Placement, Plate, align
from dcc.uncertainty.budget import combine
from dcc.units.quantities import Array

LEAST_DOF = 10  # for the residuals to say anything about the noise


@dataclass(frozen=True)
class Influence:
    value: float = 0.0
    u: float = 0.0
    dof: float = np.inf


@dataclass(frozen=True)
class Influences:
    resolution: float
    machine_expansion: Influence
    plate_expansion: Influence
    thermometer: Influence
    alignment: float = 0.0  # how far one edge of the plate may stand out of the plane in which it is probed

    def cosine_error(self, length: float) -> float:
        return self.alignment**2 / (2 * length)


class PlateFit:
    """One least-squares solution over the holes that are in use."""

    def __init__(self, unknowns: Unknowns, plate: Plate, placements: Sequence[Placement], given: Influences) -> None:
        self.plate, self.placements, self.given = plate, placements, given
        self.runs = float(np.median(np.concatenate([placement.runs for placement in placements])))
        self.equations = [Observations(unknowns, plate, placement, self.runs) for placement in placements]
        self.design = Design(unknowns, np.vstack([rows.matrix for rows in self.equations]))
        self.observed = np.concatenate([self._observed(rows) for rows in self.equations])
        self.values = self.design.response(self.observed)
        self.residuals = self.design.residuals(self.observed)
        self.dof = len(self.observed) - sum(rows.pose_count for rows in self.equations) - self.design.fitted.shape[1]
        # What an error in each calibrated coordinate does to the rows, and what it leaves in the residuals.
        coordinates = np.eye(plate.centres.size).reshape(len(plate.centres), 2, -1)
        self.plate_rows = np.vstack(
            [rows.reduced(coordinates[rows.placement.hole].reshape(len(rows.weights), -1)) for rows in self.equations]
        )
        self.plate_residuals = self.design.residuals(self.plate_rows)
        squares, directions = np.linalg.eigh(self.plate_residuals.T @ self.plate_residuals)
        shows = squares > 1e-4
        self.plate_space = self.plate_residuals @ (directions[:, shows] / np.sqrt(squares[shows]))
        self.noise_residuals = self.residuals - self.plate_space @ (self.plate_space.T @ self.residuals)
        self.noise_dof = self.dof - self.plate_space.shape[1]

    def _observed(self, rows: Observations) -> Array:
        """Actual minus displayed, both at 20 °C. A warm scale reads short."""
        warmth = rows.placement.warmth
        displayed = rows.placement.displayed * (1 + self.given.machine_expansion.value * warmth)
        _, actual = align(rows.centres * (1 + self.given.plate_expansion.value * warmth), displayed)
        return rows.reduced(((actual - displayed) @ rows.directions.T).reshape(-1, 1))[:, 0]

    def stretched(self, strains: Sequence[float]) -> Array:
        """The errors that the fit would report if the plate were stretched by so much in each placement."""
        pairs = zip(self.equations, strains, strict=True)
        return self.design.response(np.vstack([rows.reduced(rows.centres.reshape(-1, 1) * s) for rows, s in pairs]))

    def curvature_bias(self) -> Array:
        """What the fit makes of errors that curve between the nodes, where it takes them to be straight.

        There is a column for each function. It is zero if all holes are at nodes.
        """
        kinematics, blocks = self.design.unknowns.kinematics, []
        read_at = np.vstack([rows.read_at for rows in self.equations])
        sags = [
            sag(kinematics.nodes_of(name), self.values[kinematics.slots[name]], read_at[:, AXES.index(name[2])])
            for name in FUNCTIONS
        ]
        ends = np.cumsum([len(rows.read_at) for rows in self.equations])
        for rows, own in zip(self.equations, np.split(np.column_stack(sags), ends[:-1]), strict=True):
            displacements = rows.levers(kinematics.chain)[:, :, : len(FUNCTIONS)] * own[:, None, :]
            blocks.append(rows.reduced(displacements.reshape(-1, len(FUNCTIONS))))
        return self.design.response(np.vstack(blocks))

    @cached_property
    def repeatability(self) -> Influence:
        """The standard deviation of one reading of one coordinate, pooled over all holes."""
        dof = sum(placement.dof for placement in self.placements)
        return Influence(u=np.sqrt(sum(placement.squares for placement in self.placements) / max(dof, 1)), dof=dof)

    @cached_property
    def expected_noise(self) -> float:
        """The variance of a hole's mean, from the runs and the resolution."""
        return self.repeatability.u**2 / self.runs + self.given.resolution**2 / 12

    @cached_property
    def noise(self) -> Influence:
        """The larger of what the runs and the residuals show: the latter hold what the model lacks, too."""
        if self.noise_dof >= LEAST_DOF or (self.noise_dof > 0 and not self.repeatability.dof):
            seen, dof = float(self.noise_residuals @ self.noise_residuals) / self.noise_dof, self.noise_dof
        elif self.dof > 0:
            seen, dof = float(self.residuals @ self.residuals) / self.dof, self.dof
        elif self.repeatability.dof:
            seen, dof = 0.0, 0
        else:
            message = "with one run and no more holes than unknowns, nothing shows how well the machine repeats"
            raise InputError(message, hint="measure a second run")
        if seen > self.expected_noise or not self.repeatability.dof:
            return Influence(u=np.sqrt(max(seen, self.expected_noise)), dof=dof)
        return Influence(u=np.sqrt(self.expected_noise), dof=self.repeatability.dof)

    @cached_property
    def plate_excess(self) -> Influence | None:
        """The further uncertainty of each coordinate of the plate, if the residuals contradict the stated one."""
        rank = self.plate_space.shape[1]
        seen = float(np.sum((self.plate_space.T @ self.residuals) ** 2))
        expected = rank * self.noise.u**2 + float(np.sum((self.plate_residuals * self.plate.u.ravel()) ** 2))
        if not rank or seen <= expected * special.fdtri(rank, min(self.noise.dof, 1e6), 0.999):
            return None
        return Influence(u=np.sqrt((seen - expected) / np.sum(self.plate_residuals**2)), dof=rank)


@dataclass(frozen=True)
class Solution:
    fit: PlateFit
    left_out: list[LeftOut]
    # Independent sources of uncertainty: what one standard deviation of each does to the errors, and its dof.
    sources: list[tuple[Array, float]]

    @property
    def values(self) -> Array:
        return self.fit.values

    @cached_property
    def covariance(self) -> Array:
        spread = np.hstack([effect for effect, _ in self.sources])
        return spread @ spread.T

    def uncertainty(self, rows: Array | slice) -> tuple[Array, Array]:
        """u and the degrees of freedom of some entries of the vector of errors, or of linear functions of it."""
        effects = [effect[rows] if isinstance(rows, slice) else rows @ effect for effect, _ in self.sources]
        return combine([np.linalg.norm(effect, axis=1) for effect in effects], [dof for _, dof in self.sources])


def sources(fit: PlateFit) -> list[tuple[Array, float]]:
    plate, given, design = fit.plate, fit.given, fit.design
    warmth, everywhere = np.array([p.warmth for p in fit.placements]), fit.stretched([1.0] * len(fit.placements))
    of_plate, by_warmth = design.response(fit.plate_rows), fit.stretched(warmth.tolist())
    mismatch = given.machine_expansion.value - given.plate_expansion.value
    sources = [
        (design.gain * fit.noise.u, fit.noise.dof),
        (np.hstack([of_plate * plate.u.ravel(), everywhere * plate.u_scale]), plate.dof),
        (by_warmth * given.machine_expansion.u, given.machine_expansion.dof),
        (by_warmth * given.plate_expansion.u, given.plate_expansion.dof),
        (everywhere * mismatch * given.thermometer.u, given.thermometer.dof),
        (everywhere * given.cosine_error(plate.length) / plate.length / np.sqrt(12), np.inf),
        (fit.curvature_bias(), np.inf),
        # What was not measured is taken to be as large as the largest deviation that was.
        (design.leak * np.abs(fit.observed).max(), np.inf),
    ]
    return sources + ([(of_plate * fit.plate_excess.u, fit.plate_excess.dof)] if fit.plate_excess else [])
