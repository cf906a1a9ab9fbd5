"""What the certificate of an axis states."""

from __future__ import annotations

import numpy as np

from dcc.doubts import warn
from dcc.procedures.axis.evaluate import AxisEvaluation, AxisParameter, evaluate
from dcc.procedures.axis.runs import STANDARD_RUNS
from dcc.procedures.axis.settings import Axis
from dcc.procedures.common.budgets import budget_items, gum_method
from dcc.procedures.common.machines import conventions
from dcc.results import Fact, Method, Outcome, Result, Table, Value
from dcc.settings.base import blame
from dcc.text import phrase
from dcc.units.quantities import Array, from_si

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
        "is that of the targets which decide it. Where a Monte Carlo simulation over all targets shows that others "
        "could decide it, the uncertainty is raised to match."
    ),
    "axis_positioningTest",
    norms=["ISO 230-2:2014"],
)


def _parameter(test: AxisEvaluation, key: str, found: AxisParameter) -> Value:
    value, u = from_si(found.value, test.runs.unit), from_si(found.budget.u, test.runs.unit)
    uncertainty = test.job.coverage.expand(u, found.budget.dof)
    limits = next((limits for name, limits in test.job.conformity.items() if name == key), None)
    with blame("conformity", key):
        verdict = limits.judge_value(value, uncertainty) if limits else None
    return Value(_NAMES[key], value, f"axis_{key}", uncertainty, conformity=verdict)


def _positions(test: AxisEvaluation, ref_type: str) -> Value:
    return Value(phrase("Target position"), from_si(test.runs.targets, test.runs.target_unit), ref_type)


def _means(test: AxisEvaluation) -> Table:
    def column(name: str, ref_type: str, up: float, down: float) -> Value:
        values, u, dof = test.column(up, down)
        uncertainty = test.job.coverage.expand(from_si(u, test.runs.unit), dof)
        return Value(name, from_si(values, test.runs.unit), ref_type, uncertainty)

    columns = [
        _positions(test, "axis_position basic_nominalValue"),
        column("m↑", "axis_meanUp", 1, 0),
        column("m↓", "axis_meanDown", 0, 1),
        column("(m↑ + m↓)/2", "axis_mean", 0.5, 0.5),
        column("m↑ − m↓", "axis_reversal", 1, -1),
    ]
    return Table(phrase("Mean deviations and reversal"), columns, "axis_deviations plot_none", indices=1)


def _bands(test: AxisEvaluation) -> Table:
    """The numbers of the standard's plot, with two digits of a typical s."""
    runs = test.runs
    typical = from_si(runs.pooled_s or test.instrument.resolution, runs.unit).magnitude
    decimals = max(1, 1 - int(np.floor(np.log10(typical))))

    def plain(name: str, numbers: Array, ref_type: str) -> Value:
        return Value(name, from_si(numbers, runs.unit), ref_type, decimals=decimals)

    columns = [_positions(test, "axis_bandPosition")]
    for mean, s, arrow, way in zip(runs.mean, runs.s, "↑↓", ("Up", "Down"), strict=True):
        columns += [
            plain(f"m{arrow}", mean, f"axis_bandCentre{way}"),
            plain(f"m{arrow} + 2s{arrow}", mean + 2 * s, f"axis_bandUpper{way} plot_dashed"),
            plain(f"m{arrow} − 2s{arrow}", mean - 2 * s, f"axis_bandLower{way} plot_dashed"),
            plain(f"s{arrow}", s, f"axis_s{way} plot_skip"),
        ]
    columns.append(plain("(m↑ + m↓)/2", runs.mean.mean(axis=0), "axis_bandCentre"))
    return Table(
        phrase("Bidirectional positioning error and repeatability"), columns, "axis_bands plot_lines", indices=1
    )


def _facts(test: AxisEvaluation) -> list[Fact]:
    job, runs = test.job, test.runs
    facts = conventions("axis", job.compensation)
    facts.append(Fact(phrase("Axis"), job.axis, "axis_name", job.axis))
    datum = round(float(from_si(test.datum, runs.target_unit).magnitude), 6) + 0.0
    text = phrase("Distances count from the position {position:g} {unit}.", position=datum, unit=runs.target_unit)
    facts.append(Fact(phrase("Datum"), text, "axis_datum", f"{datum:.12g} {runs.target_unit}"))
    if not job.budget:
        warn("the uncertainties leave out the laser and its alignment; add them as [[measurements.budget]]")
        text = phrase("The uncertainties do not include the measuring system and its alignment.")
        facts.append(Fact(phrase("Scope of the uncertainties"), text, "axis_uncertaintyScope"))
    if runs.n.min() < STANDARD_RUNS:
        text = phrase("ISO 230-2 asks for five runs in each direction. The fewest here are {n}.", n=int(runs.n.min()))
        facts.append(Fact(phrase("Number of runs"), text, "axis_fewRuns"))
    return facts


def run(job: Axis) -> Outcome:
    test = evaluate(job)
    found = test.parameters()
    values = [_parameter(test, key, found[key]) for key in _NAMES]
    results = [
        Result(phrase("Parameters of ISO 230-2"), values, "axis_parameters"),
        Result(phrase("Deviations at the targets"), [_means(test), _bands(test)], "axis_targets"),
        Result(phrase("Uncertainty of A"), budget_items(found["A"].budget, test.runs.unit), "axis_uncertainty"),
    ]
    name = phrase("Positioning of the {axis} axis", axis=job.axis)
    return Outcome(name, results, [_METHOD, gum_method()], facts=_facts(test))
