"""Fit a plane, circle, sphere or cylinder to points (Materials 2019, 12, 4137, section 4.4)."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from dcc.errors import InputError
from dcc.files.surfaces import Surface
from dcc.geometry.fitting.fits import Fit, fit
from dcc.geometry.fitting.poses import Geometry
from dcc.geometry.fitting.starts import sample
from dcc.geometry.surfaces.maps import HeightMap
from dcc.procedures.common import plots
from dcc.procedures.common.budgets import budget_items, gum_method
from dcc.procedures.feature.items import StatedSize, element, form
from dcc.procedures.feature.settings import Feature
from dcc.procedures.feature.uncertainty import RADIUS, FeatureModel, model_of, noise_covariance, outputs, radius_budget
from dcc.results import Fact, Item, Method, Outcome, Result
from dcc.settings.base import blame
from dcc.settings.microscope import Microscope
from dcc.text import phrase
from dcc.uncertainty.budget import combine
from dcc.uncertainty.montecarlo import MonteCarlo, Simulation
from dcc.units.quantities import Array

_USUAL_TRIALS = 100_000
_GROSS = 10  # standard deviations of the other points
_MANY_OUTLIERS = 0.1
_LEAST_FOR_OUTLIERS = 100  # among fewer points, the rule too often drops a good one
_NAMES = {
    "plane": phrase("Plane"),
    "circle": phrase("Circle"),
    "sphere": phrase("Sphere"),
    "cylinder": phrase("Cylinder"),
}


def _gross_outlier(geometry: Geometry, points: Array) -> list[str]:
    try:
        others = fit(geometry, points, robust=True)
    except InputError:
        return []
    worst = int(np.abs(others.residuals).argmax())
    if others.kept[worst] or (distance := abs(others.residuals[worst])) < _GROSS * others.rms:
        return []
    return [f"point {worst + 1} lies {distance * 1e6:.3g} µm off the {geometry}: set 'outliers' to remove or keep it"]


def _warnings(settings: Feature, surface: Surface, found: Fit, points: Array) -> list[str]:
    from scipy.spatial import KDTree

    warnings, dropped = [], int((~found.kept).sum())
    if surface.unmeasured and not isinstance(surface.content, HeightMap):
        first = int(np.isnan(surface.heights).argmax()) + 1
        warnings.append(
            f"{surface.path}: {surface.unmeasured} points have no height, first point {first}; they are left out"
        )
    if dropped > _MANY_OUTLIERS * len(found.kept):
        warnings.append(
            f"{dropped} of {len(found.kept)} points are outliers: check that they form one {settings.geometry}"
        )
    if settings.outliers is None and len(found.kept) < _LEAST_FOR_OUTLIERS:
        warnings += _gross_outlier(settings.geometry, points)
    few = sample(np.column_stack([points, found.residuals[found.kept]]), 5000)
    if len(few) >= 100 and found.rms > 1e-12:
        neighbours = KDTree(few[:, :3]).query(few[:, :3], 2)[1][:, 1]
        if np.mean(few[:, 3] * few[neighbours, 3]) > 0.5 * found.rms**2:
            warnings.append(
                "the residuals are a form error rather than noise: the results hold for the part that was measured, "
                "and another part may differ by more than their uncertainty"
            )
    return warnings


def _methods(robust: bool, simulation: Simulation | None, seed: int) -> list[Method]:
    words = phrase("The element was fitted by least squares of the orthogonal distances.")
    if robust:
        words = phrase(
            "The element was fitted by least squares of the orthogonal distances. "
            "Points beyond 3.5 robust standard deviations were left out."
        )
    methods = [Method(phrase("Least-squares fit"), words, "feature_method"), gum_method()]
    if simulation:
        words = phrase(
            "The standard uncertainties are the standard deviations of {trials} Monte Carlo trials with seed {seed}. "
            "Each draws the instrument's correlated parameters and the effect of the points' scatter.",
            trials=simulation.trials,
            seed=seed,
        )
        methods.append(
            Method(phrase("Uncertainty by Monte Carlo"), words, "uncertainty_monteCarlo", norms=["JCGM 101:2008"])
        )
    return methods


def _traceability(
    settings: Feature, surface: Surface, microscope: Microscope | None, readings: Array
) -> tuple[list[Fact], list[str]]:
    name, ref_type = phrase("Traceability"), "feature_traceability"
    if not microscope:
        if settings.scale or settings.probing:
            return [], []
        words = phrase("The uncertainties cover the scatter of the points only, not the errors of the instrument.")
        return [Fact(name, words, ref_type, "none")], [
            "give 'instrument', or 'scale' and 'probing', for a traceable result"
        ]
    beyond = microscope.beyond_range(np.ptp(readings, axis=0))
    facts = [
        Fact(name, phrase("The points were corrected with certificate {id}.", id=microscope.id), ref_type, "instrument")
    ]
    if beyond:
        words = phrase("The points span more than the calibrated range of the instrument.")
        facts.append(Fact(phrase("Calibrated range"), words, "feature_range", "exceeded"))
    return facts, beyond + microscope.other_objective(surface)


def _placed(values: Array, model: FeatureModel, surface: Surface) -> tuple[Array, FeatureModel]:
    if not surface.placement:
        return values, model
    turn = np.eye(7)
    turn[:3, :3] = turn[3:6, 3:6] = surface.placement[0]
    return turn @ values + np.pad(surface.placement[1], (0, 4)), model.turned(turn)


def _significant(u: Array, size: float) -> Array:
    """What the rounding of the arithmetic alone leaves of an uncertainty is none."""
    u = np.where(u > 1e-13 * np.array([size] * 3 + [1] * 3 + [size]), u, 0.0)
    if not u.any():
        hint = "give the 'instrument', or the 'repeatability' of one point"
        raise InputError("the points fit exactly, so they show no uncertainty", hint=hint, key="points")
    return u


def run(settings: Feature) -> Outcome:
    with blame("instrument"):
        microscope = Microscope.linked(settings.instrument) if settings.instrument else None
    with blame("points"):
        surface = settings.points.surface(planar=settings.geometry == "circle")
        points = readings = surface.points()
        if microscope:
            surface.refuse_if_corrected()
            points = readings @ microscope.matrix
        if settings.scale and settings.scale.si_value:
            points = points * settings.scale.si_value
        robust = settings.outliers == "remove" if settings.outliers else len(points) >= _LEAST_FOR_OUTLIERS
        with surface.blamed():
            found = fit(settings.geometry, points, robust=robust)
    points, readings = points[found.kept], readings[found.kept]
    noise, noise_dof = noise_covariance(settings, found, found.pose.normals(sample(points)), microscope)
    values = outputs(found) + np.eye(7)[RADIUS] * (settings.probing.si_value if settings.probing else 0)
    values, model = _placed(values, model_of(settings, found, readings, noise, microscope), surface)
    u, dof = combine(list(model.components()), [math.inf, noise_dof, *(each.dof for _, each, _ in model.further)])
    monte_carlo, simulation = settings.monte_carlo or MonteCarlo(), None
    if settings.monte_carlo or microscope:
        with blame("monte_carlo"):
            simulation = replace(monte_carlo, trials=monte_carlo.trials or _USUAL_TRIALS).simulate(model)
    u = _significant(simulation.u if simulation else u, float(np.abs(points).max()))
    unit = "µm" if max(found.radius, np.ptp(points, axis=0).max()) < 2e-3 else "mm"
    in_plane = settings.geometry == "circle" and not points[:, 2].any() and not surface.placement
    results = [
        Result(
            _NAMES[settings.geometry], element(settings, StatedSize(values, u, dof, settings.coverage, unit), in_plane)
        ),
        Result(phrase("Form"), form(settings, surface, found, points, microscope)),
    ]
    if u[RADIUS]:
        items: list[Item] = [*budget_items(radius_budget(model, noise_dof, bool(microscope)), "µm")]
        if simulation:
            radii = values[RADIUS] + simulation.samples[:, RADIUS]
            items.append(plots.histogram(phrase("Distribution of the trials"), phrase("Radius"), radii, unit))
        results.append(Result(phrase("Uncertainty of the radius"), items))
    facts, warnings = _traceability(settings, surface, microscope, readings)
    warnings += _warnings(settings, surface, found, points)
    methods = _methods(robust, simulation, monte_carlo.seed)
    return Outcome(_NAMES[settings.geometry], results, methods, facts=facts, warnings=warnings)
