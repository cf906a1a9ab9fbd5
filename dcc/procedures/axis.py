"""The positioning of one axis from runs in both directions (ISO 230-2)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from dcc.errors import InputError
from dcc.files.tables import Sheet
from dcc.procedures.base import STARTERS, Procedure
from dcc.procedures.common.budgets import budget_items, gum_method
from dcc.procedures.common.machines import CompensationState, Spread, check_expansion, conventions, reverse_rows, warmth
from dcc.results import Fact, Item, Method, Outcome, Result, Table, Value
from dcc.settings.base import Settings, blame
from dcc.settings.fields import CoverageField, Kind, TableFile, TextField, Word
from dcc.settings.limits import ConformityKeys
from dcc.settings.uncertain import uncertain
from dcc.text import Text, phrase
from dcc.uncertainty.budget import Budget, Contribution, combine
from dcc.uncertainty.coverage import Coverage
from dcc.uncertainty.inputs import Distribution, Estimate
from dcc.units.quantities import Array, Quantity, as_unit, from_si, magnitude, quantity, si, unit_of

STANDARD_RUNS = 5
MAX_TARGETS = 2000
_STRAY = 12.0  # a run this many typical deviations from the others is a slip, not scatter
_NAMES = {
    "A": phrase("Bidirectional positioning error A"),
    "B": phrase("Reversal error B"),
    "E": phrase("Bidirectional systematic positioning error E"),
    "M": phrase("Mean bidirectional positioning error M"),
    "R": phrase("Bidirectional positioning repeatability R"),
    "meanB": phrase("Mean reversal error"),
    "AUp": phrase("Unidirectional positioning error A↑"),
    "ADown": phrase("Unidirectional positioning error A↓"),
    "EUp": phrase("Unidirectional systematic positioning error E↑"),
    "EDown": phrase("Unidirectional systematic positioning error E↓"),
    "RUp": phrase("Unidirectional positioning repeatability R↑"),
    "RDown": phrase("Unidirectional positioning repeatability R↓"),
}
_METHOD = Method(
    phrase("Positioning test"),
    phrase(
        "Each target position was approached several times in the positive (↑) and in the negative (↓) direction. "
        "m is the mean and s the standard deviation of the deviations at one target. The uncertainty of a parameter "
        "is that of the targets which decide it, with the uncertainty of s itself."
    ),
    "axis_positioningTest",
    norms=["ISO 230-2:2014"],
)


class BudgetTerm(Spread):
    """An uncertainty of a measured distance. A relative part is a share of that distance."""

    name: TextField


class Axis(Settings):
    readings: TableFile
    axis: Word = "X"
    compensation: CompensationState = "off"
    resolution: Annotated[Quantity, Kind(positive=True)] | None = None
    temperature: Annotated[Estimate, uncertain("°C")] | None = None
    expansion: Annotated[Estimate, uncertain("1/K")] | None = None
    budget: list[BudgetTerm] = Field(default=[])
    conformity: dict[Literal["A", "B", "E", "M", "R"], ConformityKeys] = Field(default={})
    coverage: CoverageField = Coverage()

    @model_validator(mode="after")
    def _thermal_pair(self) -> Self:
        if (self.temperature is None) != (self.expansion is None):
            hint = "give both, or neither if the laser has reduced the readings to 20 °C"
            raise InputError("'temperature' and 'expansion' go together", hint=hint)
        return self


@dataclass(frozen=True)
class Runs:
    """Statistics in SI units, with a row for each direction (↑, ↓) and a column for each target."""

    targets: Array
    mean: Array
    s: Array
    n: Array
    rotary: bool

    @property
    def unit(self) -> str:
        return "″" if self.rotary else "µm"


def _deviations(sheet: Sheet, targets: Array, like: str) -> tuple[str, Array]:
    if sheet.has("deviation") or not (names := [name for name in ("actual", "reference") if sheet.has(name)]):
        return "deviation", sheet.si("deviation", like)
    return names[0], sheet.si(names[0], like) - targets


def read_runs(sheet: Sheet) -> tuple[Runs, list[str]]:
    sheet.require("target", "direction")
    rotary = unit_of(sheet.quantity("target")).same_kind(as_unit("°"))
    like = "°" if rotary else "mm"
    commanded = sheet.si("target", like)
    column, deviations = _deviations(sheet, commanded, like)
    targets, place = np.unique(commanded, return_inverse=True)
    if not 2 <= len(targets) <= MAX_TARGETS:
        message = f"the number of targets is {len(targets)}, not 2 to {MAX_TARGETS}"
        raise InputError(message, hint="give each run the same commanded positions", path=sheet.path)
    group = reverse_rows(sheet) * len(targets) + place
    n = np.bincount(group, minlength=2 * len(targets))
    for short in np.flatnonzero(n < 2):
        way, target = divmod(int(short), len(targets))
        message = f"this target has {n[short]} of the 2 or more runs that it needs in the direction {'+-'[way]}"
        raise sheet.fault(int(np.argmax(place == target)), "target", message, hint="check the number, or add the runs")
    for row in np.flatnonzero(np.abs(deviations) > 0.25 * np.ptp(targets)):
        hint = "a deviation is the actual minus the target position; check its unit"
        raise sheet.fault(int(row), column, "the deviation is over a quarter of the travel", hint=hint)
    mean = np.bincount(group, deviations) / n
    s = np.sqrt(np.bincount(group, (deviations - mean[group]) ** 2) / (n - 1))
    warnings = [
        f"{sheet.path}:{sheet.rows[rows[np.argmax(np.abs(deviations[rows] - mean[stray]))]][0]}: this run is far from "
        "the others at its target; it is counted, so check that it is no slip"
        for stray in np.flatnonzero(s * np.sqrt(n) > _STRAY * (np.quantile(s, 0.75) or np.inf))
        for rows in [np.flatnonzero(group == stray)]
    ]
    if n.min() < STANDARD_RUNS:
        warnings.append(f"ISO 230-2 asks for {STANDARD_RUNS} runs in each direction; a target has only {n.min()}")
    return Runs(targets, mean.reshape(2, -1), s.reshape(2, -1), n.reshape(2, -1).astype(float), rotary), warnings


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

    def parameter(self, key: str, form: Form) -> Value:
        budget, value = self.budget(form), from_si(form.value(self.runs), self.runs.unit)
        uncertainty = self.job.coverage.expand(from_si(budget.u, self.runs.unit), budget.dof)
        limits = next((limits for name, limits in self.job.conformity.items() if name == key), None)
        with blame("conformity", key):
            verdict = limits.judge_value(value, uncertainty) if limits else None
        return Value(_NAMES[key], value, f"axis_{key}", uncertainty, conformity=verdict)


def _tables(test: Evaluation) -> list[Item]:
    runs = test.runs
    targets = from_si(runs.targets, "°" if runs.rotary else "mm")
    position = Value(phrase("Target position"), targets, "axis_position basic_nominalValue")
    means = [
        test.column("m↑", "axis_meanUp", 1, 0),
        test.column("m↓", "axis_meanDown", 0, 1),
        test.column("(m↑ + m↓)/2", "axis_mean", 0.5, 0.5),
        test.column("m↑ − m↓", "axis_reversal", 1, -1),
    ]
    typical = float(np.sqrt(np.mean(runs.s**2))) or si(test.job.resolution or quantity(0))
    decimals = max(1, 1 - int(np.floor(np.log10(from_si(typical, runs.unit).magnitude))))

    def plain(name: str, numbers: Array, ref_type: str) -> Value:
        return Value(name, from_si(numbers, runs.unit), ref_type, decimals=decimals)

    bands = [replace(position, ref_type="axis_bandPosition")]
    for mean, s, arrow, way in zip(runs.mean, runs.s, "↑↓", ("Up", "Down"), strict=True):
        bands += [
            plain(f"m{arrow}", mean, f"axis_bandCentre{way}"),
            plain(f"m{arrow} + 2s{arrow}", mean + 2 * s, f"axis_bandUpper{way} plot_dashed"),
            plain(f"m{arrow} − 2s{arrow}", mean - 2 * s, f"axis_bandLower{way} plot_dashed"),
            plain(f"s{arrow}", s, f"axis_s{way} plot_skip"),
        ]
    bands.append(plain("(m↑ + m↓)/2", runs.mean.mean(axis=0), "axis_bandCentre"))
    return [
        Table(phrase("Mean deviations and reversal"), [position, *means], "axis_deviations plot_none"),
        Table(phrase("Bidirectional positioning error and repeatability"), bands, "axis_bands plot_lines"),
    ]


def run(job: Axis) -> Outcome:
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
    facts = conventions("axis", job.compensation)
    facts.append(Fact(phrase("Axis"), job.axis, "axis_name", job.axis))
    if not job.budget:
        warnings.append("the uncertainties leave out the laser and its alignment; add them as [[measurements.budget]]")
        text = phrase("The uncertainties do not include the measuring system and its alignment.")
        facts.append(Fact(phrase("Scope of the uncertainties"), text, "axis_uncertaintyScope"))
    if runs.n.min() < STANDARD_RUNS:
        text = phrase("ISO 230-2 asks for five runs in each direction. The fewest here are {n}.", n=int(runs.n.min()))
        facts.append(Fact(phrase("Number of runs"), text, "axis_fewRuns"))
    test, forms = Evaluation(job, runs), parameters(runs)
    values = [test.parameter(key, form) for key, form in forms.items() if test.budget(form).u]
    results = [
        Result(phrase("Parameters of ISO 230-2"), values, "axis_parameters"),
        Result(phrase("Deviations at the targets"), _tables(test), "axis_targets"),
        Result(phrase("Uncertainty of A"), budget_items(test.budget(forms["A"]), runs.unit), "axis_uncertainty"),
    ]
    name = phrase("Positioning of the {axis} axis", axis=job.axis)
    return Outcome(name, results, [_METHOD, gum_method()], facts=facts, warnings=warnings)


PROCEDURE = Procedure("axis", Axis, run, STARTERS / "axis")
