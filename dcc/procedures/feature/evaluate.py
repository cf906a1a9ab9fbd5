"""Fit a plane, circle, sphere or cylinder to points (Materials 2019, 12, 4137, section 4.4)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.surfaces import Surface
from dcc.geometry.fitting.fits import Fit, fit
from dcc.geometry.fitting.poses import Geometry
from dcc.geometry.fitting.shifts import form_shifts
from dcc.geometry.fitting.starts import sample
from dcc.geometry.surfaces.maps import HeightMap
from dcc.procedures.feature.settings import Feature
from dcc.procedures.feature.uncertainty import RADIUS, FeatureModel, model_of, noise_covariance, outputs, radius_budget
from dcc.settings.base import blame
from dcc.settings.microscope import Microscope
from dcc.uncertainty.budget import Budget, combine
from dcc.uncertainty.montecarlo import MonteCarlo, Simulation
from dcc.units.quantities import Array, si

_USUAL_TRIALS = 100_000
_GROSS = 10  # standard deviations of the other points
_MANY_OUTLIERS = 0.1
_LEAST_FOR_OUTLIERS = 100  # among fewer points, the rule too often drops a good one


@dataclass(frozen=True)
class MeasuredFeature:
    """`values`, `u` and `dof` are of the centre, the direction and the radius, in the file's coordinates."""

    surface: Surface
    microscope: Microscope | None
    element: Fit
    points: Array  # corrected, and without the outliers
    robust: bool  # whether outliers were sought
    values: Array
    u: Array
    dof: Array
    u_form: float
    radius_budget: Budget
    simulation: Simulation | None
    beyond_range: bool


def _corrected(settings: Feature, surface: Surface, microscope: Microscope | None) -> Array:
    points = surface.points()
    if microscope:
        surface.refuse_if_corrected()
        points = points @ microscope.matrix
    if settings.scale and settings.scale.si_value:
        points = points * settings.scale.si_value
    return points


def _check_gross_outlier(geometry: Geometry, points: Array) -> None:
    try:
        others = fit(geometry, points, robust=True)
    except InputError:
        return
    worst = int(np.abs(others.residuals).argmax())
    distance = abs(others.residuals[worst])
    if not others.kept[worst] and distance >= _GROSS * others.rms:
        warn(f"point {worst + 1} lies {distance * 1e6:.3g} µm off the {geometry}: set 'outliers' to remove or keep it")


def _check_points(settings: Feature, surface: Surface, found: Fit, points: Array) -> None:
    """Say which points were left out, and which perhaps should have been."""
    count, dropped = len(found.kept), int((~found.kept).sum())
    if surface.unmeasured and not isinstance(surface.content, HeightMap):
        first = int(np.isnan(surface.heights).argmax()) + 1
        warn(f"{surface.path}: {surface.unmeasured} points have no height, first point {first}; they are left out")
    if dropped > _MANY_OUTLIERS * count:
        warn(f"{dropped} of {count} points are outliers: check that they form one {settings.geometry}")
    if settings.outliers is None and count < _LEAST_FOR_OUTLIERS:
        _check_gross_outlier(settings.geometry, points)


def _neighbours_agree(found: Fit, points: Array) -> bool:
    """Whether the residuals are mostly form, rather than noise."""
    from scipy.spatial import KDTree

    few = sample(np.column_stack([points, found.residuals[found.kept]]), 5000)
    if len(few) < 100 or found.rms <= 1e-12:
        return False
    neighbours = KDTree(few[:, :3]).query(few[:, :3], 2)[1][:, 1]
    return bool(np.mean(few[:, 3] * few[neighbours, 3]) > 0.5 * found.rms**2)


def _check_form(found: Fit, points: Array, u_radius: float) -> None:
    """On a cap or an arc, a form error far below the noise of one point can still move the radius."""
    doubt = (
        "the results hold for the part that was measured, and another part may differ by more than their uncertainty"
    )
    shifts = [abs(each.value) for each in form_shifts(found, points) if each.matters(2 * u_radius)]
    if shifts:
        warn(
            f"the points have a form error, which moves the radius or the centre by {max(shifts) * 1e6:.2g} µm: {doubt}"
        )
    elif _neighbours_agree(found, points):
        warn(f"the residuals are a form error rather than noise: {doubt}")


def _check_instrument(settings: Feature, surface: Surface, microscope: Microscope | None, readings: Array) -> bool:
    """Warn of what the instrument's calibration does not cover. True if the readings exceed its range."""
    if not microscope:
        if not (settings.scale or settings.probing):
            warn("give 'instrument', or 'scale' and 'probing', for a traceable result")
        return False
    beyond = microscope.beyond_range(np.ptp(readings, axis=0))
    for doubt in beyond + microscope.other_objective(surface):
        warn(doubt)
    return bool(beyond)


def _placed(values: Array, model: FeatureModel, surface: Surface) -> tuple[Array, FeatureModel]:
    """From the instrument's axes to the coordinates that the file declares."""
    if not surface.placement:
        return values, model
    rotation, offset = surface.placement
    turn = np.eye(7)
    turn[:3, :3] = turn[3:6, 3:6] = rotation
    return turn @ values + np.pad(offset, (0, 4)), model.turned(turn)


def _significant(u: Array, size: float) -> Array:
    """What the rounding of the arithmetic alone leaves of an uncertainty is none."""
    u = np.where(u > 1e-13 * np.array([size] * 3 + [1] * 3 + [size]), u, 0.0)
    if not u.any():
        hint = "give the 'instrument', or the 'repeatability' of one point"
        raise InputError("the points fit exactly, so they show no uncertainty", hint=hint, key="points")
    return u


def _u_of_form(settings: Feature, normals: Array, microscope: Microscope | None) -> float:
    """Peak to valley is the difference of two points, each with the instrument's errors along its normal."""
    variance = si(settings.repeatability) ** 2 if settings.repeatability is not None else 0.0
    if microscope:
        shares = np.mean(normals**2, axis=0)
        variance = max(variance, float(shares @ microscope.point_variance))
    return math.sqrt(2 * variance)


def _simulated(settings: Feature, model: FeatureModel) -> Simulation | None:
    if not (settings.monte_carlo or settings.instrument):
        return None
    monte_carlo = settings.monte_carlo or MonteCarlo()
    with blame("monte_carlo"):
        return replace(monte_carlo, trials=monte_carlo.trials or _USUAL_TRIALS).simulate(model)


def evaluate(settings: Feature) -> MeasuredFeature:
    """Correct the points, fit the element, and propagate the instrument's errors and the points' scatter to it."""
    with blame("instrument"):
        microscope = Microscope.linked(settings.instrument) if settings.instrument else None
    with blame("points"):
        surface = settings.points.surface(planar=settings.geometry == "circle")
        points = _corrected(settings, surface, microscope)
        robust = settings.outliers == "remove" if settings.outliers else len(points) >= _LEAST_FOR_OUTLIERS
        with surface.blamed():
            found = fit(settings.geometry, points, robust=robust)
    points, readings = points[found.kept], surface.points()[found.kept]
    normals = found.pose.normals(sample(points))
    noise, noise_dof = noise_covariance(settings, found, normals, microscope)
    values = outputs(found)
    if settings.probing:
        values[RADIUS] += settings.probing.si_value
    values, model = _placed(values, model_of(settings, found, readings, noise, microscope), surface)
    u, dof = combine(list(model.components()), [math.inf, noise_dof, *(each.dof for _, each, _ in model.further)])
    simulation = _simulated(settings, model)
    beyond_range = _check_instrument(settings, surface, microscope, readings)
    _check_points(settings, surface, found, points)
    u = _significant(simulation.u if simulation else u, float(np.abs(points).max()))
    _check_form(found, points, u[RADIUS])
    return MeasuredFeature(
        surface=surface,
        microscope=microscope,
        element=found,
        points=points,
        robust=robust,
        values=values,
        u=u,
        dof=dof,
        u_form=_u_of_form(settings, normals, microscope),
        radius_budget=radius_budget(model, noise_dof, calibrated=bool(microscope)),
        simulation=simulation,
        beyond_range=beyond_range,
    )
