"""Budgets and the statements on uncertainty, as parts of a result."""

from __future__ import annotations

import math

from dcc.results import Fact, Method, Note, Table, Value
from dcc.text import Phrase, Text, phrase
from dcc.uncertainty.budget import Budget, Contribution
from dcc.uncertainty.montecarlo import MonteCarlo
from dcc.uncertainty.rounding import decimals_for, shortest_decimals
from dcc.units.quantities import UnitLike, as_unit, from_si, magnitude, quantity, unit_of

BUDGET = "uncertainty_budget"
DISTRIBUTIONS = {
    "normal": phrase("normal"),
    "rectangular": phrase("rectangular"),
    "triangular": phrase("triangular"),
    "arcsine": phrase("arcsine"),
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


def cmc_fact() -> Fact:
    text = phrase("Where the computed uncertainty is below the laboratory's CMC, the CMC is stated (ILAC P14).")
    return Fact(phrase("Calibration and measurement capability"), text, "uncertainty_cmc")


def gum_method() -> Method:
    """How an expanded uncertainty is to be understood. Every outcome with one lists this among its methods."""
    return Method(
        phrase("Expanded uncertainty"),
        phrase(
            "The expanded uncertainty U is the combined standard uncertainty multiplied by the coverage factor k. "
            "The coverage probability stated with it follows from Student's t-distribution at the effective degrees "
            "of freedom."
        ),
        "basic_uncertainty",
        norms=["JCGM 100:2008", "EA-4/02 M:2022"],
    )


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
