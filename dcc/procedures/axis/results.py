"""What the certificate of an axis states."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from dcc.procedures.axis.evaluate import Evaluation, Form, evaluate, parameters
from dcc.procedures.axis.runs import STANDARD_RUNS
from dcc.procedures.axis.settings import Axis
from dcc.procedures.common.budgets import budget_items, gum_method
from dcc.procedures.common.machines import conventions
from dcc.results import Fact, Item, Method, Outcome, Result, Table, Value
from dcc.settings.base import blame
from dcc.text import phrase
from dcc.units.quantities import Array, from_si, quantity, si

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


def _parameter(test: Evaluation, key: str, form: Form) -> Value:
    budget, value = test.budget(form), from_si(form.value(test.runs), test.runs.unit)
    uncertainty = test.job.coverage.expand(from_si(budget.u, test.runs.unit), budget.dof)
    limits = next((limits for name, limits in test.job.conformity.items() if name == key), None)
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
    test, warnings = evaluate(job)
    runs = test.runs
    facts = conventions("axis", job.compensation)
    facts.append(Fact(phrase("Axis"), job.axis, "axis_name", job.axis))
    if not job.budget:
        warnings.append("the uncertainties leave out the laser and its alignment; add them as [[measurements.budget]]")
        text = phrase("The uncertainties do not include the measuring system and its alignment.")
        facts.append(Fact(phrase("Scope of the uncertainties"), text, "axis_uncertaintyScope"))
    if runs.n.min() < STANDARD_RUNS:
        text = phrase("ISO 230-2 asks for five runs in each direction. The fewest here are {n}.", n=int(runs.n.min()))
        facts.append(Fact(phrase("Number of runs"), text, "axis_fewRuns"))
    forms = parameters(runs)
    values = [_parameter(test, key, form) for key, form in forms.items() if test.budget(form).u]
    results = [
        Result(phrase("Parameters of ISO 230-2"), values, "axis_parameters"),
        Result(phrase("Deviations at the targets"), _tables(test), "axis_targets"),
        Result(phrase("Uncertainty of A"), budget_items(test.budget(forms["A"]), runs.unit), "axis_uncertainty"),
    ]
    name = phrase("Positioning of the {axis} axis", axis=job.axis)
    return Outcome(name, results, [_METHOD, gum_method()], facts=facts, warnings=warnings)
