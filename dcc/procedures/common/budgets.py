"""Budgets and the statements on uncertainty, as parts of a result."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from dcc.results import Fact, Labels, Method, Note, Table, Value
from dcc.settings.characteristic import Characteristic
from dcc.text import Phrase, Text, joined, phrase
from dcc.uncertainty.budget import Budget, Contribution
from dcc.uncertainty.coverage import UNNAMED
from dcc.uncertainty.inputs import Distribution
from dcc.uncertainty.montecarlo import MonteCarlo
from dcc.uncertainty.rounding import decimals_for, shortest_decimals
from dcc.units.quantities import Array, Quantity, UnitLike, as_unit, from_si, magnitude, quantity, unit_of

BUDGET = "uncertainty_budget"
DISTRIBUTIONS = {
    "normal": phrase("normal"),
    "rectangular": phrase("rectangular"),
    "triangular": phrase("triangular"),
    "arcsine": phrase("arcsine"),
}
_FACTOR_FROM = {
    None: phrase(
        "The expanded uncertainty U is the combined standard uncertainty multiplied by the coverage factor k. "
        "The coverage probability stated with it follows from Student's t-distribution at the effective degrees "
        "of freedom."
    ),
    "rectangular": phrase(
        "The expanded uncertainty U is the combined standard uncertainty multiplied by the coverage factor k. "
        "One rectangular contribution dominates, so k is that of a rectangular distribution."
    ),
    "trapezoidal": phrase(
        "The expanded uncertainty U is the combined standard uncertainty multiplied by the coverage factor k. "
        "Two rectangular contributions dominate, so k is that of their trapezoidal distribution."
    ),
    UNNAMED: phrase(
        "The expanded uncertainty U is the combined standard uncertainty multiplied by the coverage factor k. "
        "The coverage probability is stated with it."
    ),
}


def dof_item(dof: float, name: Text | None = None) -> Value | Note:
    """D-SI has no infinity, so that is written as text."""
    name = name or phrase("Degrees of freedom")
    if dof > 1e6 or math.isnan(dof):
        return Note(name, "∞", "uncertainty_dof")
    return Value(name, quantity(dof), "uncertainty_dof", decimals=0 if dof > 100 or dof == round(dof) else 1)


def _row(contribution: Contribution, unit: UnitLike) -> Table:
    estimate, result = contribution.estimate, as_unit(unit).difference
    per_input = result / unit_of(estimate.u)
    sensitivity = quantity(contribution.sensitivity / per_input.scale, per_input)
    size = from_si(abs(contribution.component), result, difference=True)
    # A mean of readings has endless digits, but a value that was typed keeps its own.
    meaningful = decimals_for(magnitude(estimate.u, unit_of(estimate.value), difference=True), 3)
    places = meaningful if estimate.si_u and shortest_decimals(estimate.value.magnitude) > meaningful else None
    cells: list[Value | Note] = [
        Value(phrase("Estimate"), estimate.value, "uncertainty_estimate", decimals=places),
        Value(phrase("Standard uncertainty"), estimate.u, "uncertainty_standard", significant=3),
        Note(phrase("Distribution"), DISTRIBUTIONS[estimate.distribution], "uncertainty_distribution"),
        Value(phrase("Sensitivity"), sensitivity, "uncertainty_sensitivity", significant=3),
        Value(phrase("Contribution"), size, "uncertainty_contribution", significant=3),
        dof_item(estimate.dof),
    ]
    return Table(contribution.name, cells, "uncertainty_input")


def budget_items(budget: Budget, unit: UnitLike, name: Text | None = None) -> list[Table | Value | Note]:
    """The table of a budget, a row per input (EA-4/02, table 4.1), and its totals, for a result in `unit`."""
    combined = from_si(budget.u, unit, difference=True)
    return [
        Table(name or phrase("Uncertainty budget"), [_row(row, unit) for row in budget.contributions], BUDGET),
        Value(phrase("Combined standard uncertainty"), combined, "uncertainty_combined", significant=3),
        dof_item(budget.dof, phrase("Effective degrees of freedom")),
    ]


def contributions_table(
    indices: Sequence[Value | Labels], rows: Iterable[tuple[Text, Quantity, Distribution]], u: Quantity, dof: Array
) -> Table:
    """The budget of a table of results: a column for each contribution, given with its name and distribution."""
    # Programs find the results by these refTypes, so a budget must not have them.
    columns: list[Value | Labels] = [replace(column, ref_type="") for column in indices]
    for name, size, distribution in rows:
        about = joined(phrase("Distribution"), DISTRIBUTIONS[distribution], separator=": ")
        columns.append(Value(name, size, "uncertainty_contribution", significant=3, description=about))
    columns.append(Value(phrase("Combined standard uncertainty"), u, "uncertainty_combined", significant=3))
    freedom = ["∞" if each > 1e6 else f"{math.floor(each + 1e-9)}" for each in dof]
    columns.append(Labels(phrase("Effective degrees of freedom"), freedom, "uncertainty_dof"))
    return Table(phrase("Contributions to the standard uncertainty"), columns, f"{BUDGET} plot_none")


def cmc_fact() -> Fact:
    text = phrase("Where the computed uncertainty is below the laboratory's CMC, the CMC is stated (ILAC P14).")
    return Fact(phrase("Calibration and measurement capability"), text, "uncertainty_cmc")


def characteristic_fact(characteristic: Characteristic) -> Fact:
    return Fact(phrase("Nominal characteristic"), characteristic.description, "comparison_characteristic")


def span_fact(span: Quantity, title: str | None = None) -> Fact:
    """What "% of span" refers to. `title` is that of the table, if there are several."""
    size, unit = float(span.magnitude), unit_of(span).symbol
    text = phrase("Shares of the span refer to {size} {unit}.", size=size, unit=unit)
    name = phrase("Span") if title is None else joined(phrase("Span"), title, separator=": ")
    return Fact(name, text, "conformity_span")


def gum_method(distribution: str | None = None) -> Method:
    """How an expanded uncertainty is to be understood. Every outcome with one lists this among its methods.

    `distribution` is that of the results, where k is not Student's.
    """
    about = _FACTOR_FROM[distribution]
    return Method(phrase("Expanded uncertainty"), about, "basic_uncertainty", norms=["JCGM 100:2008", "EA-4/02 M:2022"])


def monte_carlo_method(settings: MonteCarlo, trials: int, *, several: bool = False) -> Method:
    kind: Phrase = phrase("shortest") if settings.shortest else phrase("probabilistically symmetric")
    return Method(
        phrase("Uncertainty by Monte Carlo"),
        phrase(
            "The distributions of the inputs were propagated in {trials} Monte Carlo trials with seed {seed}. "
            "Kind of coverage interval: {kind}.",
            trials=trials,
            seed=settings.seed,
            kind=kind,
        ),
        "basic_uncertainty uncertainty_monteCarlo",
        norms=["JCGM 101:2008", "JCGM 102:2011"] if several else ["JCGM 101:2008"],
    )
