"""The parameters of ISO 230-2, and their uncertainties."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from dcc.errors import InputError
from dcc.procedures.axis.runs import Runs, read_runs
from dcc.procedures.axis.settings import Axis
from dcc.procedures.common.machines import check_expansion, warmth
from dcc.results import Value
from dcc.settings.base import blame
from dcc.text import Text, phrase
from dcc.uncertainty.budget import Budget, Contribution, combine
from dcc.uncertainty.inputs import Distribution, Estimate
from dcc.units.quantities import Array, from_si, magnitude, quantity, si


@dataclass(frozen=True)
class Form:
    """A parameter near its value: a weighted sum of the means and of the standard deviations."""

    of_mean: Array
    of_s: Array

    def value(self, runs: Runs) -> float:
        return float(np.sum(self.of_mean * runs.mean + self.of_s * runs.s))


def _range(runs: Runs, ways: list[int], width: float) -> Form:
    """max(m + width·s) − min(m − width·s) over some directions."""
    form = Form(np.zeros_like(runs.mean), np.zeros_like(runs.mean))
    for side in (1, -1):
        edge = (side * runs.mean + width * runs.s)[ways]
        way, target = np.unravel_index(edge.argmax(), edge.shape)
        form.of_mean[ways[way], target] += side
        form.of_s[ways[way], target] += width
    return form


def parameters(runs: Runs) -> dict[str, Form]:
    def at(target: np.intp, of_mean: tuple[float, float] = (0, 0), of_s: tuple[float, float] = (0, 0)) -> Form:
        place = np.arange(len(runs.targets)) == target
        return Form(np.outer(of_mean, place).astype(float), np.outer(of_s, place).astype(float))

    reversal, both = runs.mean[0] - runs.mean[1], runs.mean.mean(axis=0)
    signs = np.where(reversal < 0, -1.0, 1.0)
    widest, loosest = np.abs(reversal).argmax(), (2 * runs.s.sum(axis=0) + np.abs(reversal)).argmax()
    up, down = at(runs.s[0].argmax(), of_s=(4, 0)), at(runs.s[1].argmax(), of_s=(0, 4))
    across = at(loosest, (signs[loosest], -signs[loosest]), (2, 2))
    highest, lowest = at(both.argmax(), (0.5, 0.5)), at(both.argmin(), (0.5, 0.5))
    return {
        "A": _range(runs, [0, 1], 2),
        "B": at(widest, (signs[widest], -signs[widest])),
        "E": _range(runs, [0, 1], 0),
        "M": Form(highest.of_mean - lowest.of_mean, highest.of_s),
        "R": max(across, up, down, key=lambda form: form.value(runs)),
        "meanB": Form(np.outer([1, -1], np.ones(len(both))) / len(both), highest.of_s),
        "AUp": _range(runs, [0], 2),
        "ADown": _range(runs, [1], 2),
        "EUp": _range(runs, [0], 0),
        "EDown": _range(runs, [1], 0),
        "RUp": up,
        "RDown": down,
    }


@dataclass(frozen=True)
class Evaluation:
    job: Axis
    runs: Runs

    @cached_property
    def _step(self) -> float:
        if self.job.resolution is None:
            return 0.0
        with blame("resolution"):
            return float(magnitude(self.job.resolution, "rad" if self.runs.rotary else "m"))

    @cached_property
    def _scatter(self) -> tuple[Array, Array]:
        """s and its degrees of freedom. With few runs one target's s can be far too small, so it is at least pooled."""
        runs = self.runs
        s = np.maximum(runs.s, np.sqrt(np.mean(runs.s**2)))
        return s, np.where(runs.s < s, np.sum(runs.n - 1), runs.n - 1)

    def _row(self, name: Text, u: float, dof: float, shape: Distribution = "normal") -> Contribution:
        return Contribution(name, Estimate(quantity(0, self.runs.unit), from_si(u, self.runs.unit), dof, shape))

    def _terms(self, distance: float | Array) -> Iterator[tuple[Text, Estimate]]:
        for place, term in enumerate(self.job.budget):
            with blame("budget", place):
                spread = term.spread(from_si(np.abs(distance), self.runs.unit))
            yield term.name, spread

    def _thermal(self, distance: float) -> Iterator[Contribution]:
        temperature, expansion = self.job.temperature, self.job.expansion
        if temperature and expansion:
            yield Contribution(phrase("Temperature"), temperature, -distance * expansion.si_value)
            yield Contribution(phrase("Expansion of the scales"), expansion, -distance * warmth(temperature.si_value))

    def budget(self, form: Form) -> Budget:
        (s, dofs), n = self._scatter, self.runs.n
        parts = s * np.sqrt(form.of_mean**2 / n + form.of_s**2 / (2 * (n - 1)))
        scatter, dof = combine(parts[parts > 0].tolist(), dofs[parts > 0].tolist())
        steps = np.linalg.norm(form.of_mean) + np.linalg.norm(form.of_s) / 2
        rows = [
            self._row(phrase("Repeatability"), float(scatter), float(dof)),
            self._row(phrase("Resolution"), float(self._step / np.sqrt(12) * steps), np.inf, "rectangular"),
        ]
        if np.abs(form.of_mean.sum(axis=0)).max() > 1e-9:  # at a single target, the laser's errors cancel
            distance = float(np.sum(form.of_mean * self.runs.targets))
            rows += [self._row(name, u.si_u, u.dof, u.distribution) for name, u in self._terms(distance)]
            rows += self._thermal(distance)
        return Budget.of(*(row for row in rows if row.component))

    def column(self, name: Text, ref_type: str, up: float, down: float) -> Value:
        """A mean deviation or the reversal at each target. Distances count from the first target."""
        runs, (s, dofs) = self.runs, self._scatter
        distances = runs.targets - runs.targets[0]
        parts: list[tuple[float | Array, float | Array]] = [(self._step / np.sqrt(12) * np.hypot(up, down), np.inf)]
        parts += [(weight * s[way] / np.sqrt(runs.n[way]), dofs[way]) for way, weight in enumerate((up, down))]
        if up + down:
            parts += [(si(spread.u), spread.dof) for _, spread in self._terms(distances)]
            parts += [(row.component * distances, row.estimate.dof) for row in self._thermal(1.0)]
        u, dof = combine([part for part, _ in parts], [own for _, own in parts])
        uncertainty = self.job.coverage.expand(from_si(u, runs.unit), dof)
        return Value(name, from_si(up * runs.mean[0] + down * runs.mean[1], runs.unit), ref_type, uncertainty)


def evaluate(job: Axis) -> tuple[Evaluation, list[str]]:
    runs, warnings = read_runs(job.readings)
    if job.temperature and job.expansion:
        if runs.rotary:
            raise InputError("an angle does not expand", hint="remove 'temperature' and 'expansion'", key="expansion")
        check_expansion(job.expansion, "expansion")
        # A warm scale or screw moves the axis too far.
        strain = job.expansion.si_value * warmth(job.temperature.si_value, "temperature")
        runs = replace(runs, mean=runs.mean - strain * (runs.targets - runs.targets[0]))
    if job.resolution is None and not runs.s.max() > 1e-13:
        raise InputError("all runs are alike, so only the resolution can limit them", hint="add 'resolution'")
    return Evaluation(job, runs), warnings
