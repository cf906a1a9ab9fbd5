"""What the certificate states of a fitted element: its size and position, its form, and its residuals."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from dcc.errors import InputError
from dcc.geometry.fitting.fits import Fit
from dcc.geometry.fitting.starts import principal_frame, sample
from dcc.procedures.common import plots
from dcc.procedures.common.budgets import budget_items, gum_method
from dcc.procedures.common.surfaces import micrometres
from dcc.procedures.feature.evaluate import MeasuredFeature, evaluate
from dcc.procedures.feature.settings import Feature
from dcc.procedures.feature.uncertainty import RADIUS
from dcc.results import Fact, Item, Method, Outcome, Result, Table, Value
from dcc.settings.base import blame
from dcc.text import Text, joined, phrase
from dcc.uncertainty.montecarlo import MonteCarlo
from dcc.units.quantities import Array, from_si, quantity

_DIRECTION = range(3, 6)
_NAMES = {
    "plane": phrase("Plane"),
    "circle": phrase("Circle"),
    "sphere": phrase("Sphere"),
    "cylinder": phrase("Cylinder"),
}


def _length_unit(feature: MeasuredFeature) -> str:
    size = max(feature.element.radius, np.ptp(feature.points, axis=0).max())
    return "µm" if size < 2e-3 else "mm"


def _element(settings: Feature, feature: MeasuredFeature) -> Result:
    """A circle in the plane z = 0 has no z and no normal to state."""
    geometry, length_unit = settings.geometry, _length_unit(feature)
    in_plane = geometry == "circle" and not feature.points[:, 2].any() and not feature.surface.placement

    def stated(name: Text, which: int, ref_type: str, factor: float = 1.0) -> Value:
        unit = "" if which in _DIRECTION else length_unit
        number, u = from_si(factor * feature.values[which], unit), factor * feature.u[which]
        if not u:
            return Value(name, number, ref_type, decimals=9)
        return Value(name, number, ref_type, settings.coverage.expand(from_si(u, unit), feature.dof[which]))

    items = []
    if geometry != "plane":
        diameter = stated(phrase("Diameter"), RADIUS, "feature_diameter basic_measuredValue", 2)
        items += [stated(phrase("Radius"), RADIUS, "feature_radius"), _judged(settings, diameter)]
    where = phrase("Centre") if geometry in ("circle", "sphere") else phrase("Point nearest to the centroid")
    for i, axis in enumerate("xy" if in_plane else "xyz"):
        items.append(stated(joined(where, axis, separator=", "), i, f"feature_{axis}"))
    if geometry != "sphere" and not in_plane:
        name = phrase("Direction of the axis") if geometry == "cylinder" else phrase("Normal vector")
        for i, axis in zip(_DIRECTION, "xyz", strict=True):
            items.append(stated(joined(name, axis, separator=", "), i, f"feature_direction{axis.upper()}"))
    return Result(phrase("Position") if geometry == "plane" else phrase("Size and position"), items)


def _judged(settings: Feature, value: Value) -> Value:
    if not settings.conformity:
        return value
    with blame("conformity"):
        if not value.uncertainty:
            raise InputError("a verdict needs an uncertainty", hint="give the 'instrument', or the 'repeatability'")
        verdict = settings.conformity.judge_value(value.quantity, value.uncertainty, nominal=settings.nominal)
    return replace(value, conformity=verdict)


def _form(settings: Feature, feature: MeasuredFeature) -> Result:
    found, name = feature.element, phrase("Form deviation, peak to valley")
    if feature.u_form:
        uncertainty = settings.coverage.expand(micrometres(feature.u_form))
        form = Value(name, micrometres(found.form), "feature_form", uncertainty)
    else:
        form = Value(name, micrometres(found.form), "feature_form", significant=3)
    items: list[Item] = [
        _judged(settings, form) if settings.geometry == "plane" else form,
        Value(phrase("RMS residual"), micrometres(found.rms), "feature_rms", significant=3),
        Value(phrase("Points fitted"), quantity(len(feature.points)), "feature_points"),
        Value(phrase("Outliers left out"), quantity((~found.kept).sum()), "feature_outliers"),
        Value(phrase("Points not measured"), quantity(feature.surface.unmeasured), "feature_unmeasured"),
        _residual_plot(found, feature.points),
    ]
    return Result(phrase("Form"), items)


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


def _uncertainty_of_radius(feature: MeasuredFeature) -> Result:
    items: list[Item] = [*budget_items(feature.radius_budget, "µm")]
    if feature.simulation:
        radii = feature.values[RADIUS] + feature.simulation.samples[:, RADIUS]
        name = phrase("Distribution of the trials")
        items.append(plots.histogram(name, phrase("Radius"), radii, _length_unit(feature)))
    return Result(phrase("Uncertainty of the radius"), items)


def _methods(settings: Feature, feature: MeasuredFeature) -> list[Method]:
    words = phrase("The element was fitted by least squares of the orthogonal distances.")
    if feature.robust:
        words = phrase(
            "The element was fitted by least squares of the orthogonal distances. "
            "Points beyond 3.5 robust standard deviations were left out."
        )
    methods = [Method(phrase("Least-squares fit"), words, "feature_method"), gum_method()]
    if feature.simulation:
        words = phrase(
            "The standard uncertainties are the standard deviations of {trials} Monte Carlo trials with seed {seed}. "
            "Each draws the instrument's correlated parameters and the effect of the points' scatter.",
            trials=feature.simulation.trials,
            seed=(settings.monte_carlo or MonteCarlo()).seed,
        )
        name = phrase("Uncertainty by Monte Carlo")
        methods.append(Method(name, words, "uncertainty_monteCarlo", norms=["JCGM 101:2008"]))
    return methods


def _facts(settings: Feature, feature: MeasuredFeature) -> list[Fact]:
    name, facts = phrase("Traceability"), []
    if feature.microscope:
        words = phrase("The points were corrected with certificate {id}.", id=feature.microscope.id)
        facts.append(Fact(name, words, "feature_traceability", "instrument"))
    elif not (settings.scale or settings.probing):
        words = phrase("The uncertainties cover the scatter of the points only, not the errors of the instrument.")
        facts.append(Fact(name, words, "feature_traceability", "none"))
    if feature.beyond_range:
        words = phrase("The points span more than the calibrated range of the instrument.")
        facts.append(Fact(phrase("Calibrated range"), words, "feature_range", "exceeded"))
    return facts


def run(settings: Feature) -> Outcome:
    feature = evaluate(settings)
    results = [_element(settings, feature), _form(settings, feature)]
    if feature.u[RADIUS]:
        results.append(_uncertainty_of_radius(feature))
    return Outcome(_NAMES[settings.geometry], results, _methods(settings, feature), facts=_facts(settings, feature))
