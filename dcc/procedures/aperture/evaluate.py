"""The diameter of a round aperture, with its budget and its simulation.

The section and table numbers in this package are those of Hemming et al., on aperture areas by optical CMM.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.geometry.fitting.fits import Fit, fit_circle
from dcc.geometry.fitting.shifts import lobe_shifts
from dcc.geometry.threads import single_threaded
from dcc.procedures.aperture import checks
from dcc.procedures.aperture.settings import Aperture
from dcc.procedures.aperture.simulation import MAX_SIMULATED_POINTS, EdgeModel, evenly, worst_period
from dcc.procedures.common.surfaces import micrometres
from dcc.settings.base import blame
from dcc.text import Text, phrase
from dcc.uncertainty.budget import Budget, Contribution
from dcc.uncertainty.coverage import Uncertainty
from dcc.uncertainty.inputs import Estimate
from dcc.uncertainty.montecarlo import MonteCarlo, Simulation
from dcc.units.quantities import Array, from_si, si

_LEAST_FOR_ROUGHNESS = 8
_SAME_PLACE = 0.05  # of the distance that evenly spaced points would have


@dataclass(frozen=True)
class FittedEdge:
    """`averaged` is n/2 for evenly spaced points, and less where they crowd together."""

    diameter: float
    angles: Array
    averaged: float
    points: Array | None = None
    circle: Fit | None = None

    @property
    def places(self) -> int:
        """A second lap meets the same roughness again."""
        is_new = _gaps(self.angles) > _SAME_PLACE * 2 * np.pi / len(self.angles)
        return int(is_new.sum())

    @property
    def laps(self) -> float:
        return len(self.angles) / self.places


@dataclass(frozen=True)
class SimulatedEdge:
    model: EdgeModel
    simulation: Simulation
    interval: tuple[float, float]
    half_widths: dict[int, float]  # of the interval, by other numbers of points


@dataclass(frozen=True)
class MeasuredAperture:
    edge: FittedEdge
    budget: Budget
    uncertainty: Uncertainty  # of the diameter
    simulated: SimulatedEdge | None
    stability: checks.Stability | None
    contact: checks.ContactDiameter | None

    @property
    def area(self) -> float:
        return math.pi / 4 * self.edge.diameter**2

    @property
    def relative_u_of_area(self) -> float:
        return 2 * self.budget.u / self.edge.diameter


def _gaps(angles: Array) -> Array:
    """From each point to the next along the edge."""
    ordered = np.sort(angles)
    return np.diff(ordered, append=ordered[0] + 2 * np.pi)


def _edge(settings: Aperture) -> FittedEdge:
    if not settings.points:
        assert settings.diameter is not None
        assert settings.n is not None
        return FittedEdge(si(settings.diameter), evenly(settings.n), settings.n / 2)
    with blame("points"):
        points = checks.edge_points(settings.points)
        circle = fit_circle(points)
        x, y = (points - circle.centre).T
        angles = np.arctan2(y, x)
        if (gap := _gaps(angles).max()) > 1.01 * np.pi:
            message = f"the points cover only {360 - math.degrees(gap):.0f}° of the edge, which shows no area"
            raise InputError(message, hint="measure all round the aperture; for an arc, use the procedure 'feature'")
    return FittedEdge(2 * circle.radius, angles, 0.5 / circle.cofactor[6, 6], points, circle)


def _uncorrected(estimate: Estimate) -> Estimate:
    """A known error, as from the instrument's certificate, is not corrected: it adds to the uncertainty."""
    return replace(estimate, value=micrometres(0.0), u=micrometres(math.hypot(estimate.si_u, estimate.si_value)))


def _roughness(settings: Aperture, edge: FittedEdge) -> Estimate:
    """As the job gives it, or else the scatter of the points."""
    circle = edge.circle if edge.places >= _LEAST_FOR_ROUGHNESS else None
    if not settings.edge_roughness:
        if not circle:
            message = f"{edge.places} points do not show the edge's roughness"
            raise InputError(message, hint="add 'edge_roughness'")
        dof = edge.places - 3
        scatter = math.sqrt(np.sum(circle.residuals**2) / edge.laps / dof)
        return Estimate(micrometres(0.0), micrometres(scatter), dof)
    given = _uncorrected(settings.edge_roughness)
    if circle and circle.rms > 1.5 * math.hypot(given.si_u, settings.repeatability.si_u):
        warn(
            f"the points scatter by {circle.rms * 1e6:.2g} µm about the circle, more than 'edge_roughness' and "
            "'repeatability' allow: look for dust or a wrong point in the polar plot"
        )
    return given


def _of_form(edge: FittedEdge, u_others: float) -> list[Contribution]:
    """Where points crowd or are absent, lobes of the edge do not average out. Their shift is not corrected."""
    if not edge.circle:
        return []
    shifts = lobe_shifts(edge.angles, edge.circle.residuals)
    sure = max((abs(shift.value) for shift in shifts if shift.matters(2 * u_others)), default=0.0)
    if sure:
        warn(
            f"the edge is not round and the points are not evenly spaced, which shifts the diameter by up to "
            f"{sure * 1e6:.2g} µm and enlarges U; measure evenly all round"
        )
    u = max(sure, shifts[0].beyond_noise)
    if u < 0.1 * u_others:  # that changes no digit of U
        return []
    return [Contribution(phrase("Form of the edge"), Estimate(micrometres(0.0), micrometres(u)))]


def _ends(name: Text, estimate: Estimate, sensitivity: float) -> Contribution:
    """Table 4 has a row for each end of the diameter. They share one estimate, and so its degrees of freedom."""
    return Contribution(phrase("{name}, both ends", name=name), estimate, math.sqrt(2) * sensitivity)


def _edge_model(settings: Aperture, edge: FittedEdge, roughness: Estimate) -> EdgeModel:
    amplitude = math.sqrt(2) * _uncorrected(settings.scale_error).si_u
    return EdgeModel(
        angles=edge.angles,
        diameter=edge.diameter,
        amplitude=amplitude if settings.scale_amplitude is None else si(settings.scale_amplitude),
        period=worst_period(edge.diameter) if settings.scale_period is None else si(settings.scale_period),
        repeatability=_uncorrected(settings.repeatability).si_u,
        roughness=roughness.si_u * math.sqrt(edge.laps),  # the trials draw it anew for every point
        detection=_uncorrected(settings.edge_detection).si_u,
    )


def _simulated(settings: Aperture, monte_carlo: MonteCarlo, model: EdgeModel) -> SimulatedEdge:
    probability, counts = settings.coverage.probability, sorted(set(settings.simulate_points))
    if (monte_carlo.trials or 1_000_000) * (len(model.angles) + sum(counts)) > MAX_SIMULATED_POINTS:
        raise InputError("trials × points is past the limit of 10¹⁰", hint="give fewer 'trials'")

    def simulate(angles: Array) -> tuple[Simulation, float, float]:
        with single_threaded():
            simulation = monte_carlo.simulate(replace(model, angles=angles), probability=probability)
        low, high = simulation.interval(probability, shortest=monte_carlo.shortest)
        return simulation, float(low[0]), float(high[0])

    half_widths = {}
    simulation, *interval = simulate(model.angles)
    for count in counts:
        _, low, high = simulate(evenly(count))
        half_widths[count] = (high - low) / 2
    return SimulatedEdge(model, simulation, (interval[0], interval[1]), half_widths)


def evaluate(settings: Aperture) -> MeasuredAperture:
    """The budget of table 4, and what else the job asks for."""
    edge, coverage = _edge(settings), settings.coverage
    roughness, averaging = _roughness(settings, edge), edge.averaged**-0.5
    random = [
        _ends(phrase("Repeatability"), _uncorrected(settings.repeatability), averaging),
        _ends(phrase("Roughness of the edge"), roughness, averaging * math.sqrt(edge.laps)),
    ]
    scale = _ends(phrase("Scale error"), _uncorrected(settings.scale_error), 1)
    detection = Contribution(phrase("Detection of the edge"), _uncorrected(settings.edge_detection))
    rows = [scale, *random, detection]
    budget = Budget.of(*rows, *_of_form(edge, Budget.of(*rows).u))
    if not budget.u:
        raise InputError("every uncertainty is zero", hint='give them as in scale_error = { U = "0.6 µm", k = 2 }')
    uncertainty = coverage.expand(from_si(budget.u, "mm"), budget.dof)
    simulated = stability = contact = None
    if settings.monte_carlo:
        with blame("monte_carlo"):
            simulated = _simulated(settings, settings.monte_carlo, _edge_model(settings, edge, roughness))
    if settings.history:
        repeated = Budget.of(*random)
        with blame("history"):
            reproducibility = coverage.expand(micrometres(repeated.u), repeated.dof)
            stability = checks.stability(settings.history, edge.diameter, reproducibility, coverage)
    if settings.contact:
        with blame("contact"):
            contact = checks.contact(settings.contact, edge.points, edge.diameter, uncertainty, coverage)
    return MeasuredAperture(edge, budget, uncertainty, simulated, stability, contact)
