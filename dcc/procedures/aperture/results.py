"""What the certificate of an aperture states."""

from __future__ import annotations

from dcc.geometry.fitting.fits import Fit
from dcc.procedures.aperture.checks import ContactDiameter, Stability
from dcc.procedures.aperture.evaluate import FittedEdge, MeasuredAperture, SimulatedEdge, evaluate
from dcc.procedures.aperture.settings import Aperture
from dcc.procedures.common import plots
from dcc.procedures.common.budgets import budget_items, gum_method, monte_carlo_method
from dcc.procedures.common.surfaces import micrometres
from dcc.results import Fact, Item, Labels, Method, Note, Outcome, Result, Table, Value
from dcc.settings.base import blame
from dcc.text import phrase
from dcc.uncertainty.coverage import Uncertainty
from dcc.uncertainty.rounding import decimals_for
from dcc.units.quantities import from_si, quantity, si

_METHOD = Method(
    phrase("Area of an aperture"),
    phrase(
        "The diameter is that of the least-squares circle through n points of the edge. Repeatability and the edge's "
        "roughness average out over n/2 diameters; the scale error and the detection of the edge do not."
    ),
    "aperture_method",
    formulas=[r"A = \frac{\pi}{4} D^2"],
)
_STABILITY = {
    "drifting": phrase("Drifting: the trend is larger than its expanded uncertainty."),
    "scattered": phrase("No trend, but a reading departs from the mean by more than the reproducibility."),
    "stable": phrase("Stable: no trend, and every reading is within the reproducibility of the mean."),
}


def _size(settings: Aperture, aperture: MeasuredAperture) -> Result:
    diameter, verdict = from_si(aperture.edge.diameter, "mm"), None
    if settings.conformity:
        with blame("conformity"):
            verdict = settings.conformity.judge_value(diameter, aperture.uncertainty, nominal=settings.nominal)
    relative = aperture.relative_u_of_area
    of_area = settings.coverage.expand(from_si(aperture.area * relative, "mm^2"), aperture.budget.dof)
    relative_name = phrase("Relative standard uncertainty of the area")
    items = [
        Value(
            phrase("Diameter"),
            diameter,
            "aperture_diameter basic_measuredValue",
            aperture.uncertainty,
            conformity=verdict,
        ),
        Value(phrase("Area"), from_si(aperture.area, "mm^2"), "aperture_area basic_measuredValue", of_area),
        Value(relative_name, quantity(relative), "aperture_relativeU", significant=2),
        Value(phrase("Points fitted"), quantity(len(aperture.edge.angles)), "aperture_points"),
    ]
    return Result(phrase("Diameter and area"), items)


def _roundness(edge: FittedEdge, circle: Fit) -> Result:
    items: list[Item] = [
        Value(phrase("Roundness, peak to valley"), micrometres(circle.form), "aperture_roundness", significant=2),
        Value(phrase("RMS residual"), micrometres(circle.rms), "aperture_rms", significant=2),
        plots.roundness(edge.angles, circle.residuals),
    ]
    return Result(phrase("Roundness"), items)


def _simulation(simulated: SimulatedEdge, probability: float) -> Result:
    model, simulation, (low, high) = simulated.model, simulated.simulation, simulated.interval
    u = from_si(simulation.u[0], "mm")
    uncertainty = Uncertainty.from_interval(u, from_si(low, "mm"), from_si(high, "mm"), probability)
    half_width = phrase("Half-width of the coverage interval")
    amplitude, period = micrometres(model.amplitude), from_si(model.period, "mm")
    items: list[Item] = [
        Value(phrase("Diameter"), from_si(model.diameter, "mm"), "aperture_simulatedDiameter", uncertainty),
        Value(half_width, micrometres((high - low) / 2), "aperture_simulatedU", significant=2),
        Value(phrase("Amplitude of the scale error"), amplitude, "aperture_scaleAmplitude", significant=2),
        Value(phrase("Period of the scale error"), period, "aperture_scalePeriod", significant=3),
        plots.histogram(phrase("Distribution of the trials"), phrase("Diameter"), simulation.samples[:, 0], "mm"),
    ]
    if others := simulated.half_widths:
        columns = [
            Value("n", quantity(list(others))),
            Value(half_width, micrometres(list(others.values())), "aperture_uByPoints", significant=2),
        ]
        items.append(Table(phrase("With other numbers of points"), columns, "plot_none", indices=1))
    return Result(phrase("Simulation of the measurement"), items)


def _stability(history: Stability) -> Result:
    diameters, limit = history.diameters, history.reproducibility.expanded
    changes = micrometres(diameters - diameters.mean())
    columns: list[Value | Labels] = [Value(phrase("Day"), quantity(history.days), "aperture_day")]
    if history.dates:
        columns.append(Labels(phrase("Date"), history.dates))
    columns += [
        Value(phrase("Diameter"), from_si(diameters, "mm"), "aperture_history", decimals=decimals_for(si(limit) * 1e3)),
        Value(phrase("Less the mean"), changes, "aperture_change plot_y", history.reproducibility),
    ]
    deviation, trend = micrometres(diameters.std(ddof=1)), micrometres(history.trend)
    items: list[Item] = [
        Value(phrase("Reproducibility, expanded"), limit, "aperture_reproducibility", significant=2),
        Value(phrase("Standard deviation"), deviation, "aperture_historyDeviation", significant=2),
        Value(phrase("Trend over the whole period"), trend, "aperture_drift", history.trend_uncertainty),
        Table(phrase("Diameter over time"), columns, "plot_points", indices=1),
    ]
    return Result(phrase("Stability"), items)


def _contact(contact: ContactDiameter, of_optical: Uncertainty) -> Result:
    name, diameter = phrase("Corrected diameter"), from_si(contact.diameter, "mm")
    remarks = []
    if contact.reading.si_u:
        corrected = Value(name, diameter, "aperture_contactDiameter", contact.uncertainty)
    else:
        places = decimals_for(of_optical.expanded.magnitude)
        corrected = Value(name, diameter, "aperture_contactDiameter", decimals=places)
        words = phrase("The contact diameter has no stated uncertainty, so En is at most this large.")
        remarks.append(Note(phrase("Remark"), words))
    error, force = micrometres(contact.contact_error), micrometres(contact.force_correction)
    values = [
        Value(phrase("Diameter as read"), contact.reading.value, "aperture_contactReading"),
        Value(phrase("Contact error, in radius"), error, "aperture_contactError", significant=2),
        Value(phrase("Force correction, in radius"), force, "aperture_forceCorrection"),
        corrected,
        Value(phrase("En against the optical diameter"), quantity(contact.en), "aperture_en", decimals=2),
    ]
    return Result(phrase("Contact measurement"), [*values, *remarks])


def run(settings: Aperture) -> Outcome:
    aperture = evaluate(settings)
    results, methods, facts = [_size(settings, aperture)], [_METHOD, gum_method()], []
    if (circle := aperture.edge.circle) and circle.dof:
        results.append(_roundness(aperture.edge, circle))
    results.append(Result(phrase("Uncertainty of the diameter"), budget_items(aperture.budget, "µm")))
    if settings.monte_carlo and aperture.simulated:
        results.append(_simulation(aperture.simulated, settings.coverage.probability))
        methods.append(monte_carlo_method(settings.monte_carlo, aperture.simulated.simulation.trials))
    if history := aperture.stability:
        results.append(_stability(history))
        facts.append(Fact(phrase("Stability"), _STABILITY[history.verdict], "aperture_stability", history.verdict))
    if aperture.contact:
        results.append(_contact(aperture.contact, aperture.uncertainty))
    return Outcome(phrase("Aperture"), results, methods, facts=facts)
