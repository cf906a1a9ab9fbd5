"""The diameter and area of a round aperture (Hemming et al., on aperture areas by optical CMM).

The section and table numbers in this package are that paper's.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from dcc.errors import InputError
from dcc.geometry.fitting.fits import Fit, fit_circle
from dcc.geometry.threads import single_threaded
from dcc.procedures.aperture import checks
from dcc.procedures.aperture.settings import Aperture
from dcc.procedures.aperture.simulation import MAX_SIMULATED_POINTS, EdgeModel, evenly, worst_period
from dcc.procedures.common import plots
from dcc.procedures.common.budgets import budget_items, gum_method, monte_carlo_method
from dcc.procedures.common.surfaces import micrometres
from dcc.results import Item, Method, Outcome, Result, Table, Value
from dcc.settings.base import blame
from dcc.text import Text, phrase
from dcc.uncertainty.budget import Budget, Contribution
from dcc.uncertainty.coverage import Uncertainty
from dcc.uncertainty.inputs import Estimate
from dcc.uncertainty.montecarlo import MonteCarlo, Simulation
from dcc.units.quantities import Array, from_si, quantity, si

_LEAST_FOR_ROUGHNESS = 8
_METHOD = Method(
    phrase("Area of an aperture"),
    phrase(
        "The diameter is that of the least-squares circle through n points of the edge. Repeatability and the edge's "
        "roughness average out over n/2 diameters; the scale error and the detection of the edge do not."
    ),
    "aperture_method",
    formulas=[r"A = \frac{\pi}{4} D^2"],
)


@dataclass(frozen=True)
class Edge:
    """`averaged` is n/2 for evenly spaced points, and less where they crowd together."""

    diameter: float
    angles: Array
    averaged: float
    points: Array | None = None
    circle: Fit | None = None


def _edge(settings: Aperture) -> Edge:
    if not settings.points:
        assert settings.diameter is not None
        assert settings.n is not None
        return Edge(si(settings.diameter), evenly(settings.n), settings.n / 2)
    with blame("points"):
        points = checks.edge_points(settings.points)
        circle = fit_circle(points)
        angles = np.arctan2(*(points - circle.centre).T[::-1])
        ordered = np.sort(angles)
        if (gap := np.diff(ordered, append=ordered[0] + 2 * np.pi).max()) > 1.01 * np.pi:
            message = f"the points cover only {360 - math.degrees(gap):.0f}° of the edge, which shows no area"
            raise InputError(message, hint="measure all round the aperture; for an arc, use the procedure 'feature'")
    return Edge(2 * circle.radius, angles, 0.5 / circle.cofactor[6, 6], points, circle)


def _uncorrected(estimate: Estimate) -> Estimate:
    """A known error, as from the instrument's certificate, is not corrected: it adds to the uncertainty."""
    return replace(estimate, value=micrometres(0.0), u=micrometres(math.hypot(estimate.si_u, estimate.si_value)))


def _roughness(settings: Aperture, edge: Edge, warnings: list[str]) -> Estimate:
    circle, given = edge.circle, settings.edge_roughness and _uncorrected(settings.edge_roughness)
    if circle and len(edge.angles) >= _LEAST_FOR_ROUGHNESS:
        if not given:
            return Estimate(micrometres(0.0), micrometres(circle.rms), circle.dof)
        if circle.rms > 1.5 * math.hypot(given.si_u, settings.repeatability.si_u):
            warnings.append(
                f"the points scatter by {circle.rms * 1e6:.2g} µm about the circle, more than 'edge_roughness' and "
                "'repeatability' allow: look for dust or a wrong point in the polar plot"
            )
    if not given:
        raise InputError(f"{len(edge.angles)} points do not show the edge's roughness", hint="add 'edge_roughness'")
    return given


def _ends(name: Text, estimate: Estimate, sensitivity: float) -> Contribution:
    """Table 4 has a row for each end of the diameter. They share one estimate, and so its degrees of freedom."""
    return Contribution(phrase("{name}, both ends", name=name), estimate, math.sqrt(2) * sensitivity)


def _size(settings: Aperture, edge: Edge, budget: Budget) -> list[Value]:
    if not budget.u:
        raise InputError("every uncertainty is zero", hint='give them as in scale_error = { U = "0.6 µm", k = 2 }')
    uncertainty = settings.coverage.expand(from_si(budget.u, "mm"), budget.dof)
    diameter = Value(
        phrase("Diameter"), from_si(edge.diameter, "mm"), "aperture_diameter basic_measuredValue", uncertainty
    )
    if settings.conformity:
        with blame("conformity"):
            verdict = settings.conformity.judge_value(diameter.quantity, uncertainty, nominal=settings.nominal)
        diameter = replace(diameter, conformity=verdict)
    area, relative = math.pi / 4 * edge.diameter**2, 2 * budget.u / edge.diameter
    of_area = settings.coverage.expand(from_si(area * relative, "mm^2"), budget.dof)
    return [
        diameter,
        Value(phrase("Area"), from_si(area, "mm^2"), "aperture_area basic_measuredValue", of_area),
        Value(
            phrase("Relative standard uncertainty of the area"), quantity(relative), "aperture_relativeU", significant=2
        ),
        Value(phrase("Points fitted"), quantity(len(edge.angles)), "aperture_points"),
    ]


def _roundness(edge: Edge, circle: Fit) -> Result:
    items: list[Item] = [
        Value(phrase("Roundness, peak to valley"), micrometres(circle.form), "aperture_roundness", significant=2),
        Value(phrase("RMS residual"), micrometres(circle.rms), "aperture_rms", significant=2),
        plots.roundness(edge.angles, circle.residuals),
    ]
    return Result(phrase("Roundness"), items)


def _simulated(settings: Aperture, monte_carlo: MonteCarlo, edge: Edge, roughness: Estimate) -> tuple[Result, Method]:
    scale, repeatability, detection = map(
        _uncorrected, (settings.scale_error, settings.repeatability, settings.edge_detection)
    )
    amplitude = math.sqrt(2) * scale.si_u if settings.scale_amplitude is None else si(settings.scale_amplitude)
    period = worst_period(edge.diameter) if settings.scale_period is None else si(settings.scale_period)
    model = EdgeModel(edge.angles, edge.diameter, amplitude, period, repeatability.si_u, roughness.si_u, detection.si_u)
    probability, counts = settings.coverage.probability, sorted(set(settings.simulate_points))
    if (monte_carlo.trials or 1_000_000) * (len(edge.angles) + sum(counts)) > MAX_SIMULATED_POINTS:
        raise InputError("trials × points is past the limit of 10¹⁰", hint="give fewer 'trials'")

    def simulate(angles: Array) -> tuple[Simulation, Array]:
        with single_threaded():
            simulation = monte_carlo.simulate(replace(model, angles=angles), probability=probability)
        return simulation, np.ravel(simulation.interval(probability, shortest=monte_carlo.shortest))

    simulation, (low, high) = simulate(edge.angles)
    uncertainty = Uncertainty.from_interval(
        from_si(simulation.u[0], "mm"), from_si(low, "mm"), from_si(high, "mm"), probability
    )
    half_width = phrase("Half-width of the coverage interval")
    items: list[Item] = [
        Value(phrase("Diameter"), from_si(edge.diameter, "mm"), "aperture_simulatedDiameter", uncertainty),
        Value(half_width, micrometres((high - low) / 2), "aperture_simulatedU", significant=2),
        Value(phrase("Amplitude of the scale error"), micrometres(amplitude), "aperture_scaleAmplitude", significant=2),
        Value(phrase("Period of the scale error"), from_si(period, "mm"), "aperture_scalePeriod", significant=3),
        plots.histogram(phrase("Distribution of the trials"), phrase("Diameter"), simulation.samples[:, 0], "mm"),
    ]
    if counts:
        widths = micrometres([np.ptp(simulate(evenly(count))[1]) / 2 for count in counts])
        columns = [Value("n", quantity(counts)), Value(half_width, widths, "aperture_uByPoints", significant=2)]
        items.append(Table(phrase("With other numbers of points"), columns, "plot_none"))
    return Result(phrase("Simulation of the measurement"), items), monte_carlo_method(monte_carlo, simulation.trials)


def run(settings: Aperture) -> Outcome:
    warnings: list[str] = []
    edge = _edge(settings)
    roughness, averaging = _roughness(settings, edge, warnings), edge.averaged**-0.5
    random = [
        _ends(phrase("Repeatability"), _uncorrected(settings.repeatability), averaging),
        _ends(phrase("Roughness of the edge"), roughness, averaging),
    ]
    scale = _ends(phrase("Scale error"), _uncorrected(settings.scale_error), 1)
    budget = Budget.of(
        scale, *random, Contribution(phrase("Detection of the edge"), _uncorrected(settings.edge_detection))
    )
    size = _size(settings, edge, budget)
    results, methods, facts = [Result(phrase("Diameter and area"), size)], [_METHOD, gum_method()], []
    if edge.circle and edge.circle.dof:
        results.append(_roundness(edge, edge.circle))
    results.append(Result(phrase("Uncertainty of the diameter"), budget_items(budget, "µm")))
    if settings.monte_carlo:
        with blame("monte_carlo"):
            result, method = _simulated(settings, settings.monte_carlo, edge, roughness)
        results, methods = [*results, result], [*methods, method]
    if settings.history:
        repeated = Budget.of(*random)
        with blame("history"):
            reproducibility = settings.coverage.expand(micrometres(repeated.u), repeated.dof)
            result, fact = checks.stability(settings.history, edge.diameter, reproducibility, settings.coverage)
        results, facts = [*results, result], [fact]
        warnings += [] if fact.value == "stable" else [f"the aperture's history is {fact.value}"]
    if settings.contact:
        with blame("contact"):
            results.append(checks.contact(settings.contact, edge.points, size[0], settings.coverage, warnings))
    return Outcome(phrase("Aperture"), results, methods, facts=facts, warnings=warnings)
