"""A model by Monte Carlo, point by point, and whether that validates its first-order result (JCGM 101, section 8)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.procedures.common.equations.terms import Equations
from dcc.procedures.model.settings import Model
from dcc.settings.base import blame
from dcc.uncertainty.coverage import Uncertainty
from dcc.uncertainty.montecarlo import MonteCarlo, Simulation, tolerance, validate_first_order
from dcc.uncertainty.propagation import JointInputs, Propagation
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, from_si, quantity

MAX_SIMULATED_POINTS = 200
VALIDATIONS = ("validated", "undecided", "not-validated")  # from best to worst


@dataclass(frozen=True)
class Trials:
    """Each stated output at each point, by its place among all outputs."""

    values: Mapping[int, Quantity]
    uncertainties: Mapping[int, Uncertainty]
    count: int  # the fewest at any point
    stable: bool
    validation: str
    covariance: Array  # of the stated outputs at the last point, in SI units
    region_factor: float


def simulate(
    settings: Model,
    equations: Equations,
    inputs: JointInputs,
    units: Sequence[Unit],
    stated: Sequence[int],
    first: Propagation | None,
) -> Trials:
    how, probability = settings.monte_carlo, settings.coverage.probability
    assert how is not None
    if inputs.size > MAX_SIMULATED_POINTS:
        message = f"{inputs.size} points are past Monte Carlo's limit of {MAX_SIMULATED_POINTS}"
        raise InputError(message, hint="split the table, or use second_order = true", key="monte_carlo")
    scales = np.array([units[row].scale for row in stated])
    summaries, counts, stable = [], [], True
    validations = ["not-validated"] if first is None else []
    for point in range(inputs.size):
        with blame("monte_carlo"):
            draw = partial(_draw, equations, inputs.at(point), stated)
            simulation = how.simulate(draw, probability=probability, scales=scales)
            summaries.append([simulation.mean, simulation.u, *simulation.interval(probability, shortest=how.shortest)])
        if first is not None:
            validations += _validations(settings, how, simulation, first, point, dict(zip(stated, scales, strict=True)))
        counts.append(simulation.trials)
        if not simulation.stable:
            stable = False
            warn(f"the results were still not stable after {simulation.trials:,} trials")
    values, uncertainties = {}, {}
    for row, (mean, u, low, high) in zip(stated, np.transpose(summaries, (2, 1, 0)), strict=True):
        unit = units[row]
        values[row] = from_si(mean, unit)
        standard = from_si(u, unit, difference=True)
        uncertainties[row] = Uncertainty.from_interval(standard, from_si(low, unit), from_si(high, unit), probability)
    worst = max(validations, key=VALIDATIONS.index)
    region = simulation.region_factor(probability) if np.all(simulation.u > 0) else 1.0
    return Trials(values, uncertainties, min(counts), stable, worst, simulation.covariance, region)


def _draw(
    equations: Equations, inputs: JointInputs, stated: Sequence[int], generator: np.random.Generator, trials: int
) -> Array:
    outputs = equations(inputs.draw(generator, trials))
    return np.column_stack([np.broadcast_to(outputs[row], trials) for row in stated])


def _validations(
    settings: Model,
    how: MonteCarlo,
    simulation: Simulation,
    first: Propagation,
    point: int,
    scales: Mapping[int, float],
) -> list[str]:
    verdicts: list[str] = []
    for column, (row, scale) in enumerate(scales.items()):
        value, u = first.values[row, point], first.u[row, point]
        linear = settings.coverage.expand(quantity(u), first.dof[row, point])
        delta = tolerance((u or simulation.u[column]) / scale, how.digits) * scale
        samples, probability = simulation.samples[:, column], float(linear.probability)
        half = linear.expanded.magnitude
        verdicts.append(validate_first_order(value, half, samples, probability, delta, shortest=how.shortest))
    return verdicts
