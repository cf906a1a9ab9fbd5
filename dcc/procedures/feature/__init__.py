"""Fit a plane, circle, sphere or cylinder to points (Materials 2019, 12, 4137, section 4.4)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from dcc.errors import InputError
from dcc.geometry.fits import Fit, fit
from dcc.geometry.maps import HeightMap
from dcc.geometry.poses import Geometry
from dcc.geometry.starts import principal_frame, sample
from dcc.procedures.base import STARTERS, Procedure, blame
from dcc.procedures.budgets import budget_items, gum_method
from dcc.procedures.feature.settings import Feature
from dcc.procedures.feature.uncertainty import RADIUS, model_of, noise_covariance, outputs, radius_budget
from dcc.procedures.optical import plots
from dcc.procedures.optical.fields import micrometres
from dcc.procedures.optical.microscope import Microscope
from dcc.results import Fact, Item, Labels, Method, Outcome, Result, Table, Value
from dcc.text import Text, phrase
from dcc.uncertainty.budget import combine
from dcc.uncertainty.coverage import Coverage
from dcc.uncertainty.montecarlo import MonteCarlo, Simulation
from dcc.units.quantities import Array, from_si, quantity, si

_GROSS = 10  # standard deviations of the other points
_MANY_OUTLIERS = 0.1
_LEAST_FOR_OUTLIERS = 100  # among fewer points, the rule too often drops a good one
_NAMES = {
    "plane": phrase("Plane"),
    "circle": phrase("Circle"),
    "sphere": phrase("Sphere"),
    "cylinder": phrase("Cylinder"),
}


def _residual_plot(found: Fit, points: Array) -> Table:
    """A cap is seen along the instrument's z, as it was measured; anything else is unrolled."""
    residuals, name = found.residuals[found.kept], phrase("Residuals of the fit")
    x, y, z = found.pose.local(points)
    if found.pose.geometry == "circle":
        towards = (points - found.pose.origin)[:, :2].T if abs(found.direction[2]) > 0.999 else (x, y)
        return plots.roundness(np.arctan2(towards[1], towards[0]), residuals)
    if abs(found.pose.normals(sample(points))[:, 2].mean()) > 0.8:
        return plots.residual_map(name, points[:, 0], points[:, 1], residuals)
    if found.pose.geometry == "plane":
        u, v, _ = principal_frame(points)[1] @ (points - found.pose.origin).T
        return plots.residual_map(name, u, v, residuals, ("u", "v"))
    around = found.radius * np.angle((x + 1j * y) * np.exp(-1j * np.angle(np.sum(x + 1j * y))))
    return plots.residual_map(name, around, z, residuals, (phrase("Around"), phrase("Along")))


def _gross_outlier(geometry: Geometry, points: Array) -> list[str]:
    try:
        others = fit(geometry, points, robust=True)
    except InputError:
        return []
    worst = int(np.abs(others.residuals).argmax())
    if others.kept[worst] or (distance := abs(others.residuals[worst])) < _GROSS * others.rms:
        return []
    return [f"point {worst + 1} lies {distance * 1e6:.3g} µm off the {geometry}: set 'outliers' to remove or keep it"]


def _warnings(settings: Feature, found: Fit, points: Array) -> list[str]:
    from scipy.spatial import KDTree

    warnings, dropped, surface = [], int((~found.kept).sum()), settings.points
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


@dataclass(frozen=True)
class _Stated:
    """The outputs with their uncertainties, as items of a result."""

    values: Array
    u: Array
    dof: Array
    coverage: Coverage

    def value(self, name: Text, which: int | slice, unit: str, ref_type: str, factor: float = 1.0) -> Value:
        number, u = from_si(factor * self.values[which], unit), factor * self.u[which]
        # What rounding alone leaves of an uncertainty, as of the z of a circle in a plane, is none.
        u = np.where(u > 1e-13 * np.abs(self.values[which]).max() + 1e-18, u, 0.0)[()]
        if not np.any(u):
            return Value(name, number, ref_type, decimals=9)
        return Value(name, number, ref_type, self.coverage.expand(from_si(u, unit), self.dof[which]))


def _element(settings: Feature, stated: _Stated, unit: str) -> list[Item]:
    geometry, items = settings.geometry, list[Item]()
    if geometry != "plane":
        items.append(stated.value(phrase("Radius"), RADIUS, unit, "feature_radius"))
        items.append(
            _judged(settings, stated.value(phrase("Diameter"), RADIUS, unit, "feature_diameter basic_measuredValue", 2))
        )
    where = phrase("Centre") if geometry in ("circle", "sphere") else phrase("Point nearest to the centroid")
    columns: list[Value | Labels] = [
        Labels(phrase("Axis"), ["x", "y", "z"]),
        stated.value(where, slice(3), unit, "feature_position"),
    ]
    if geometry != "sphere":
        name = phrase("Direction of the axis") if geometry == "cylinder" else phrase("Normal vector")
        columns.append(stated.value(name, slice(3, 6), "", "feature_direction"))
    return [*items, Table(phrase("Position"), columns, "plot_none")]


def _judged(settings: Feature, value: Value) -> Value:
    if not settings.conformity:
        return value
    with blame("conformity"):
        if not value.uncertainty:
            raise InputError("a verdict needs an uncertainty", hint="give the 'instrument', or the 'repeatability'")
        verdict = settings.conformity.judge_value(value.quantity, value.uncertainty, nominal=settings.nominal)
    return replace(value, conformity=verdict)


def _form(settings: Feature, found: Fit, points: Array, microscope: Microscope | None) -> list[Item]:
    """Peak to valley is the difference of two points, each with the instrument's errors along its normal."""
    variance = si(settings.repeatability) ** 2 if settings.repeatability is not None else 0.0
    if microscope:
        shares = np.mean(found.pose.normals(sample(points)) ** 2, axis=0)
        variance = max(variance, float(shares @ microscope.point_variance))
    uncertainty = settings.coverage.expand(micrometres(math.sqrt(2 * variance))) if variance else None
    name = phrase("Form deviation, peak to valley")
    form = Value(name, micrometres(found.form), "feature_form", uncertainty, significant=None if variance else 3)
    return [
        _judged(settings, form) if settings.geometry == "plane" else form,
        Value(phrase("RMS residual"), micrometres(found.rms), "feature_rms", significant=3),
        Value(phrase("Points fitted"), quantity(len(points)), "feature_points"),
        Value(phrase("Outliers left out"), quantity((~found.kept).sum()), "feature_outliers"),
        Value(phrase("Points not measured"), quantity(settings.points.unmeasured), "feature_unmeasured"),
        _residual_plot(found, points),
    ]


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


def _traceability(settings: Feature, microscope: Microscope | None, readings: Array) -> tuple[list[Fact], list[str]]:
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
    return facts, beyond + microscope.other_objective(settings.points)


def run(settings: Feature) -> Outcome:
    with blame("instrument"):
        microscope = Microscope.linked(settings.instrument) if settings.instrument else None
    readings, surface = settings.points.points(), settings.points
    if microscope:
        with blame("points"):
            surface.refuse_if_corrected()
    points = (readings @ microscope.matrix if microscope else readings) * (
        (settings.scale and settings.scale.si_value) or 1
    )
    robust = settings.outliers == "remove" if settings.outliers else len(points) >= _LEAST_FOR_OUTLIERS
    with blame("points"), surface.blamed():
        found = fit(settings.geometry, points, robust=robust)
    points, readings = points[found.kept], readings[found.kept]
    noise, noise_dof = noise_covariance(settings, found, found.pose.normals(sample(points)), microscope)
    model = model_of(settings, found, readings, noise, microscope)
    values = outputs(found) + np.eye(7)[RADIUS] * (settings.probing.si_value if settings.probing else 0)
    if surface.placement:
        turn = np.eye(7)
        turn[:3, :3] = turn[3:6, 3:6] = surface.placement[0]
        values, model = turn @ values + np.pad(surface.placement[1], (0, 4)), model.turned(turn)
    u, dof = combine(list(model.components()), [math.inf, noise_dof, *(each.dof for _, each, _ in model.further)])
    monte_carlo = settings.monte_carlo or (MonteCarlo(100_000) if microscope else None)
    with blame("monte_carlo"):
        simulation = monte_carlo.simulate(model) if monte_carlo else None
    unit = "µm" if max(found.radius, np.ptp(points, axis=0).max()) < 2e-3 else "mm"
    stated = _Stated(values, simulation.u if simulation else u, dof, settings.coverage)
    results = [
        Result(_NAMES[settings.geometry], _element(settings, stated, unit)),
        Result(phrase("Form"), _form(settings, found, points, microscope)),
    ]
    if settings.geometry != "plane" and u[RADIUS]:
        items: list[Item] = [*budget_items(radius_budget(model, noise_dof, bool(microscope)), "µm")]
        if simulation:
            radii = values[RADIUS] + simulation.samples[:, RADIUS]
            items.append(plots.histogram(phrase("Distribution of the trials"), phrase("Radius"), radii, unit))
        results.append(Result(phrase("Uncertainty of the radius"), items))
    facts, warnings = _traceability(settings, microscope, readings)
    methods = _methods(robust, simulation, monte_carlo.seed if monte_carlo else 0)
    return Outcome(
        _NAMES[settings.geometry], results, methods, facts=facts, warnings=warnings + _warnings(settings, found, points)
    )


PROCEDURE = Procedure("feature", Feature, run, STARTERS / "feature")
