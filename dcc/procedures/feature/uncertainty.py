"""How a fitted element depends on the instrument and on the noise of its points."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from dcc.errors import InputError
from dcc.geometry.fitting.fits import Fit, fit
from dcc.geometry.fitting.starts import sample
from dcc.procedures.common.surfaces import micrometres
from dcc.procedures.feature.settings import Feature
from dcc.settings.microscope import Microscope, correction
from dcc.text import Text, phrase
from dcc.uncertainty.budget import Budget, Contribution
from dcc.uncertainty.inputs import Estimate
from dcc.units.quantities import Array, quantity, si

RADIUS = 6  # the outputs are the centre, the direction and the radius
_MOST_REFITTED = 50_000


def outputs(found: Fit, like: Fit | None = None) -> Array:
    sign = np.sign(found.direction @ like.direction) if like else 1
    return np.array([*found.pose.origin, *sign * found.direction, found.radius])


def root(covariance: Array) -> Array:
    """A matrix L with L Lᵀ = covariance, which may be singular and of mixed units."""
    u = np.sqrt(np.diag(covariance))
    scale = np.where(u > 0, u, 1.0)
    sizes, axes = np.linalg.eigh(covariance / np.outer(scale, scale))
    return np.asarray(u[:, None] * axes * np.sqrt(np.maximum(sizes, 0)))


def response(found: Fit, readings: Array, microscope: Microscope) -> tuple[Array, Array]:
    """How the fit follows the instrument's four parameters, in their standard deviations, to second order."""
    few, spread = sample(readings, _MOST_REFITTED), root(microscope.covariance)

    def refitted(step: Array) -> Array:
        points = few @ correction(microscope.parameters + spread @ step)
        return outputs(fit(found.pose.geometry, points, near=found.pose), found)

    steps, centre = np.eye(4), refitted(np.zeros(4))
    up, down = (np.array([refitted(side * step) - centre for step in steps]) for side in (1, -1))
    bend = np.zeros((4, 4, len(centre)))
    bend[range(4), range(4)] = (up + down) / 2
    for i, j in combinations(range(4), 2):
        bend[i, j] = refitted(steps[i] + steps[j]) - centre - up[i] - up[j]
    return (up - down) / 2, bend


@dataclass(frozen=True)
class FeatureModel:
    """The outputs' departures: by the instrument's parameters, by the points' noise, and by further inputs."""

    slope: Array
    bend: Array
    noise: Array  # a root of its covariance
    further: list[tuple[Text, Estimate, Array]]  # each with its sensitivities

    def __call__(self, generator: np.random.Generator, trials: int) -> Array:
        steps = generator.standard_normal((trials, 4))
        total = steps @ self.slope + np.einsum("ti,tj,ijk->tk", steps, steps, self.bend, optimize=True)
        total += generator.standard_normal((trials, len(self.noise))) @ self.noise.T
        for _, estimate, sensitivities in self.further:
            total += np.outer(estimate.sample(generator, trials) - estimate.si_value, sensitivities)
        return np.asarray(total)

    def turned(self, turn: Array) -> FeatureModel:
        further = [(name, estimate, turn @ sensitivities) for name, estimate, sensitivities in self.further]
        return FeatureModel(self.slope @ turn.T, self.bend @ turn.T, turn @ self.noise, further)

    def components(self) -> Array:
        """To first order: a row for the instrument, for the noise and for each further input."""
        rows = [np.linalg.norm(self.slope, axis=0), np.linalg.norm(self.noise, axis=1)]
        return np.abs([*rows, *(estimate.si_u * sensitivities for _, estimate, sensitivities in self.further)])


def noise_covariance(
    settings: Feature, found: Fit, normals: Array, microscope: Microscope | None
) -> tuple[Array, float]:
    """From the residuals, or from the stated repeatability if that is more; with its degrees of freedom."""
    known = si(settings.repeatability) ** 2 if settings.repeatability is not None else 0.0
    lateral = 0.0
    if microscope:
        shares = np.mean(normals**2, axis=0) * microscope.repeatability**2
        if found.dof:  # the residuals show the noise in height, but a map's grid hides that in x and y
            lateral = shares[:2].sum()
        else:
            known = max(known, shares.sum())
    if known > found.rms**2:
        return (known + lateral) * found.cofactor, math.inf
    if not found.dof:
        hint = "measure more points, or give the 'repeatability' of one point"
        raise InputError(f"{len(normals)} points fit exactly, so they show no uncertainty", hint=hint, key="points")
    return found.covariance + lateral * found.cofactor, found.dof


def _of_bow(found: Fit, readings: Array, microscope: Microscope) -> tuple[Text, Estimate, Array]:
    """The bow of the field is not corrected, so what it does to the fit counts as a standard uncertainty."""
    points = sample(readings, _MOST_REFITTED) @ microscope.matrix
    bowed = points.copy()
    bowed[:, 2] += microscope.bow / 2 * np.sum((points - points.mean(axis=0))[:, :2] ** 2, axis=1)
    without, with_bow = (outputs(fit(found.pose.geometry, each, near=found.pose), found) for each in (points, bowed))
    curvature = Estimate(quantity(0.0, "1/m"), quantity(microscope.bow, "1/m"))
    return phrase("Curvature of the field"), curvature, (with_bow - without) / microscope.bow


def model_of(
    settings: Feature, found: Fit, readings: Array, noise: Array, microscope: Microscope | None
) -> FeatureModel:
    slope, bend = response(found, readings, microscope) if microscope else (np.zeros((4, 7)), np.zeros((4, 4, 7)))
    further: list[tuple[Text, Estimate, Array]] = []
    if microscope and microscope.bow and found.pose.geometry != "plane":
        further.append(_of_bow(found, readings, microscope))
    if settings.scale:
        further.append((phrase("Scale"), settings.scale, outputs(found) * [1, 1, 1, 0, 0, 0, 1]))
    if settings.probing:
        further.append((phrase("Probing"), settings.probing, np.eye(7)[RADIUS]))
    return FeatureModel(slope, bend, root(noise), further)


def radius_budget(model: FeatureModel, dof: float, *, calibrated: bool) -> Budget:
    zero, (instrument, noise) = micrometres(0.0), model.components()[:2, RADIUS]
    rows = []
    if calibrated:
        rows.append(Contribution(phrase("Scales of the instrument"), Estimate(zero, micrometres(instrument))))
    rows.append(Contribution(phrase("Scatter of the points"), Estimate(zero, micrometres(noise), dof)))
    return Budget.of(*rows, *(Contribution(name, each, float(slopes[RADIUS])) for name, each, slopes in model.further))
