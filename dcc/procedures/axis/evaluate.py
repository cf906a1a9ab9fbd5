"""The deviations of an axis at 20 °C and the parameters of ISO 230-2, each with its uncertainty."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import special

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.procedures.axis.datum import find_datum
from dcc.procedures.axis.directions import negative_travel
from dcc.procedures.axis.parameters import MEAN_REVERSAL, Sensitivities, parameters
from dcc.procedures.axis.readings import read_readings
from dcc.procedures.axis.runs import Runs, statistics
from dcc.procedures.axis.settings import Axis
from dcc.procedures.axis.simulation import MeasuringSystem, ScaleError, simulate
from dcc.procedures.common.extremes import SIMULATION_NOISE, half_width
from dcc.procedures.common.machines import check_expansion, warmth
from dcc.settings.base import blame
from dcc.text import Text, phrase
from dcc.uncertainty.budget import Budget, Contribution, combine
from dcc.uncertainty.coverage import Coverage, coverage_factor
from dcc.uncertainty.inputs import Distribution, Estimate
from dcc.units.quantities import Array, Quantity, from_si, magnitude, quantity, si

_SIGNIFICANT = 0.9  # the quantile of F above which the cycles are held to differ in their mean reversal


@dataclass(frozen=True)
class AxisParameter:
    value: float
    budget: Budget


def _position(job: Axis, key: str, runs: Runs) -> float | None:
    """A key that is a length for a linear axis, and an angle for a rotary one."""
    given: Quantity | None = getattr(job, key)
    with blame(key):
        return None if given is None else float(magnitude(given, "rad" if runs.rotary else "m"))


def _laser_terms(job: Axis, runs: Runs, distance: float | Array) -> Iterator[tuple[Text, Estimate]]:
    for place, term in enumerate(job.budget):
        with blame("budget", place):
            spread = term.spread(from_si(np.abs(distance), runs.unit))
        yield term.name, spread


def _thermal_terms(job: Axis, distance: float) -> Iterator[Contribution]:
    temperature, expansion = job.temperature, job.expansion
    if temperature and expansion:
        yield Contribution(phrase("Temperature"), temperature, -distance * expansion.si_value)
        yield Contribution(phrase("Expansion of the scales"), expansion, -distance * warmth(temperature.si_value))


def _instrument(job: Axis, runs: Runs) -> MeasuringSystem:
    """A term's constant part belongs to the two ends of a distance, each by itself. The rest is an error of scale."""
    travel, variance, scale_errors = float(np.ptp(runs.targets)), 0.0, []
    for _, spread in _laser_terms(job, runs, np.array([0, travel])):
        short, long = si(spread.u)
        variance += short**2 / 2
        scale_errors.append(ScaleError(np.sqrt(long**2 - short**2) / travel, spread.distribution, spread.dof))
    for row in _thermal_terms(job, 1.0):
        scale_errors.append(ScaleError(abs(row.component), row.estimate.distribution, row.estimate.dof))
    return MeasuringSystem(_position(job, "resolution", runs) or 0.0, np.sqrt(variance), scale_errors)


def _expanded(budget: Budget, coverage: Coverage) -> float:
    return budget.u * float(coverage.k or coverage_factor(coverage.probability, budget.dof))


@dataclass(frozen=True)
class AxisEvaluation:
    job: Axis
    runs: Runs  # reduced to 20 °C
    datum: float
    instrument: MeasuringSystem

    @cached_property
    def _scatter(self) -> tuple[Array, Array]:
        """s and its degrees of freedom. With few runs one target's s can be far too small, so it is at least pooled."""
        runs = self.runs
        return np.maximum(runs.s, runs.pooled_s), np.where(runs.s < runs.pooled_s, runs.pooled_dof, runs.n - 1)

    def _row(self, name: Text, u: float, dof: float, shape: Distribution = "normal") -> Contribution:
        return Contribution(name, Estimate(quantity(0, self.runs.unit), from_si(u, self.runs.unit), dof, shape))

    def column(self, up: float, down: float) -> tuple[Array, Array, Array]:
        """up·m↑ + down·m↓ at each target, its standard uncertainty, and the degrees of freedom."""
        runs, (s, dofs) = self.runs, self._scatter
        distances = runs.targets - self.datum
        rounding = self.instrument.resolution / np.sqrt(12) * np.hypot(up, down)
        parts: list[tuple[float | Array, float | Array]] = [(rounding, np.inf)]
        parts += [(weight * s[way] / np.sqrt(runs.n[way]), dofs[way]) for way, weight in enumerate((up, down))]
        if up + down:  # in the reversal, all that depends on the distance cancels
            parts += [(si(spread.u), spread.dof) for _, spread in _laser_terms(self.job, runs, distances)]
            parts += [(row.component * distances, row.estimate.dof) for row in _thermal_terms(self.job, 1.0)]
        u, dof = combine([part for part, _ in parts], [own for _, own in parts])
        return up * runs.mean[0] + down * runs.mean[1], u, dof

    def _repeatability(self, key: str, weights: Sensitivities) -> Contribution:
        if key == MEAN_REVERSAL:
            return self._of_mean_reversal(weights)
        runs, (s, dofs) = self.runs, self._scatter
        parts = s * np.sqrt(weights.of_mean**2 / runs.n + weights.of_s**2 / (2 * (runs.n - 1)))
        # B, E and M are made of entries of the table, and are known no better than it states those.
        # Where s itself is part of the parameter, how little it says about σ is left to the simulation.
        u, dof = combine(list(parts[parts > 0]), list(dofs[parts > 0])) if parts.any() else (0.0, np.inf)
        dof = runs.pooled_dof if weights.of_s.any() else min(dof, runs.pooled_dof)
        return self._row(phrase("Repeatability"), float(u), float(dof))

    def _of_mean_reversal(self, weights: Sensitivities) -> Contribution:
        runs = self.runs
        u, dof = np.linalg.norm(weights.of_mean * runs.s / np.sqrt(runs.n)), runs.pooled_dof
        # What shifts a whole run does not average out over the targets.
        by_cycle = np.sum(weights.of_mean * runs.cycles, axis=(1, 2))
        u_cycles, dof_cycles = by_cycle.std(ddof=1) / np.sqrt(len(by_cycle)), len(by_cycle) - 1
        if u_cycles**2 > u**2 * special.fdtri(dof_cycles, np.sum(runs.n - 1), _SIGNIFICANT):
            u, dof = u_cycles, dof_cycles
        return self._row(phrase("Repeatability"), float(u), dof)

    def _first_order(self, key: str, weights: Sensitivities) -> Budget:
        """The law of propagation, at the targets that decide the parameter."""
        steps = np.linalg.norm(weights.of_mean) + np.linalg.norm(weights.of_s) / 2
        rounding = float(self.instrument.resolution / np.sqrt(12) * steps)
        rows = [self._repeatability(key, weights), self._row(phrase("Resolution"), rounding, np.inf, "rectangular")]
        if np.abs(weights.of_mean.sum(axis=0)).max() > 1e-9:  # at a single target, the laser's errors cancel
            distance = float(np.sum(weights.of_mean * self.runs.targets))
            for name, spread in _laser_terms(self.job, self.runs, distance):
                rows.append(self._row(name, spread.si_u, spread.dof, spread.distribution))
            rows += _thermal_terms(self.job, distance)
        return Budget.of(*(row for row in rows if row.component))

    def _widened(self, budget: Budget, needed: float) -> Budget:
        """The budget with one more row, of the size that brings its U up to the simulated one."""
        if needed <= SIMULATION_NOISE * _expanded(budget, self.job.coverage):
            return budget
        name = phrase("Other targets could be the extreme ones")
        low, high = 0.0, 10 * needed
        for _ in range(24):  # by bisection, since k changes with the new row
            middle = (low + high) / 2
            u, dof = combine([budget.u, middle], [budget.dof, np.inf])
            if _expanded(Budget((), u, dof), self.job.coverage) < needed:
                low = middle
            else:
                high = middle
        return Budget.of(*budget.contributions, self._row(name, high, np.inf))

    def parameters(self) -> dict[str, AxisParameter]:
        simulated, found = simulate(self.runs, self.instrument), {}
        for key, weights in parameters(self.runs).items():
            value, budget = weights.value(self.runs), self._first_order(key, weights)
            if key in simulated:
                low, high = simulated[key]
                budget = self._widened(budget, half_width(value, low, high, self.job.coverage.probability))
            found[key] = AxisParameter(value, budget)
        return found


def _strain(job: Axis, runs: Runs) -> float:
    """A warm scale or screw moves the axis too far, by this share of the distance."""
    if not (job.temperature and job.expansion):
        return 0.0
    if runs.rotary:
        raise InputError("an angle does not expand", hint="remove 'temperature' and 'expansion'", key="expansion")
    check_expansion(job.expansion, "expansion")
    return job.expansion.si_value * warmth(job.temperature.si_value, "temperature")


def _check_resolution(job: Axis, runs: Runs) -> None:
    if job.resolution is not None:
        return
    if not runs.s.any():
        raise InputError("all runs are alike, so only the resolution can limit them", hint="add 'resolution'")
    if np.mean(runs.s == 0) > 0.25:
        warn("at many targets all runs are alike, so the uncertainties lack the resolution; add 'resolution'")


def _datum(job: Axis, runs: Runs, instrument: MeasuringSystem, strain: float) -> float:
    given = _position(job, "datum", runs)
    if given is None:
        u_scale = float(np.linalg.norm([each.u for each in instrument.scale_errors]))
        return find_datum(runs, instrument.resolution, abs(strain) + u_scale)
    if abs(given - runs.targets.mean()) > 10 * np.ptp(runs.targets):
        raise InputError("this is far from all targets", hint="check its unit", key="datum")
    return given


def evaluate(job: Axis) -> AxisEvaluation:
    readings = read_readings(job.readings)
    runs = statistics(readings, negative_travel(readings, job.forward))
    _check_resolution(job, runs)
    strain, instrument = _strain(job, runs), _instrument(job, runs)
    datum = _datum(job, runs, instrument, strain)
    at_20_degrees = replace(runs, mean=runs.mean - strain * (runs.targets - datum))
    return AxisEvaluation(job, at_20_degrees, datum, instrument)
