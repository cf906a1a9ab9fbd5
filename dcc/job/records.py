"""`budgets = false`: what only documents the work stays off the certificate, and goes to the laboratory's records."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from dcc.certificate.writing import MeasurementEntry
from dcc.procedures.common.budgets import BUDGET
from dcc.results import Outcome, Result

# What `budget_items` gives. A covariance that later work needs, such as a curve's or a machine's, is a result.
_OF_A_BUDGET = frozenset({BUDGET, "uncertainty_combined", "uncertainty_dof"})


def without_budgets(measurements: Sequence[MeasurementEntry]) -> tuple[list[MeasurementEntry], list[MeasurementEntry]]:
    """The measurements as the certificate states them, and what they leave out."""
    stated, kept = [], []
    for measurement in measurements:
        parts = [_parted(result) for result in measurement.outcome.results]
        results = [result for result, _ in parts if result.items]
        stated.append(replace(measurement, outcome=replace(measurement.outcome, results=results)))
        if records := [record for _, record in parts if record.items]:
            kept.append(MeasurementEntry(Outcome(measurement.outcome.name, records, [])))
    return stated, kept


def _parted(result: Result) -> tuple[Result, Result]:
    has_budget = any(BUDGET in item.ref_type.split() for item in result.items)
    stated, kept = [], []
    for item in result.items:
        if result.for_records or (has_budget and _OF_A_BUDGET.intersection(item.ref_type.split())):
            kept.append(item)
        else:
            stated.append(item)
    return replace(result, items=stated), replace(result, items=kept)
