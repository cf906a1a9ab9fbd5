"""The largest error in the machine's volume, and its uncertainty."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from dcc.geometry.machines.covariance import triangular_factor
from dcc.geometry.machines.kinematics import lattice
from dcc.procedures.common.extremes import SIMULATION_NOISE, half_width, noise_reach, true_extreme
from dcc.procedures.hole_plate.solution import Solution
from dcc.uncertainty.coverage import Coverage, coverage_factor
from dcc.units.quantities import Array

_TRIALS = 2000
_SEED = 230
_RIVALS = 100  # the points of largest error are simulated,
_ACROSS = 6  # and a coarse lattice of so many nodes along each axis
_NO_STYLUS = (0, 0, 0)


@dataclass(frozen=True)
class VolumetricError:
    size: float
    where: Array
    u: float
    dof: float


def _along_errors(solution: Solution, points: Array) -> Array:
    """For each point, the row that takes the vector of errors to the length of the error there."""
    kinematics = solution.fit.design.unknowns.kinematics
    errors = kinematics.error(solution.values, points)
    errors[~errors.any(axis=1)] = 1  # where there is no error, any direction serves
    directions = errors / np.linalg.norm(errors, axis=1, keepdims=True)
    return kinematics.jacobian(points, _NO_STYLUS, directions[:, None, :])


def _simulated_half_width(solution: Solution, size: float, probability: float) -> float:
    kinematics = solution.fit.design.unknowns.kinematics
    nodes = lattice(kinematics.nodes)
    sizes = np.linalg.norm(kinematics.error(solution.values, nodes), axis=1)
    coarse = [own[np.unique(np.linspace(0, len(own) - 1, _ACROSS).round().astype(int))] for own in kinematics.nodes]
    points = np.vstack([nodes[np.argsort(-sizes, kind="stable")[:_RIVALS]], lattice(tuple(coarse))])
    errors = kinematics.error(solution.values, points)[:, :, None]
    draws = np.random.default_rng(_SEED).standard_normal((kinematics.size, _TRIALS))
    spread = kinematics.jacobian(points, _NO_STYLUS) @ triangular_factor(solution.covariance)
    noise = (spread @ draws).reshape(len(points), 3, _TRIALS)
    # Noise across an error lengthens it too, the more the shorter it is. So each is taken as short as it could be.
    levels, reach = np.linalg.norm(errors, axis=1), noise_reach(len(points))
    u_length = np.linalg.norm(noise.std(axis=2), axis=1, keepdims=True)
    shortest = np.maximum(levels - reach * u_length, 0)
    shortened = errors * np.divide(shortest, levels, out=np.zeros_like(levels), where=levels > 0)[:, None]
    low, _ = true_extreme(levels, np.linalg.norm(shortened + noise, axis=1) - shortest, reach)
    high = np.linalg.norm(errors - noise, axis=1).max(axis=0)
    return half_width(size, np.maximum(low, 0), high, probability)


def volumetric_error(solution: Solution, coverage: Coverage) -> VolumetricError:
    """u is that at the point of the largest error, raised where a simulation shows that others could be larger."""
    size, where = solution.fit.design.unknowns.kinematics.largest(solution.values)
    (u,), (dof,) = solution.uncertainty(_along_errors(solution, where[None]))
    k = float(coverage.k or coverage_factor(coverage.probability, dof))
    needed = _simulated_half_width(solution, size, coverage.probability)
    return VolumetricError(size, where, needed / k if needed > SIMULATION_NOISE * k * u else float(u), float(dof))
