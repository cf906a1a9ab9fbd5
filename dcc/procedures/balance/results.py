"""The results of a balance's calibration, as the certificate states them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from dcc.files.tables.readings import Readings, decimals_in
from dcc.procedures.balance.evaluate import BalanceErrors, evaluate, off_centre, repeats_of, standard_deviation
from dcc.procedures.balance.settings import BalanceKeys
from dcc.procedures.common.budgets import cmc_fact, gum_method
from dcc.procedures.common.contributions import budget_table
from dcc.procedures.common.rows import value_as_read, warn_of_unused
from dcc.results import Fact, Labels, Method, Outcome, Result, Table, Value
from dcc.text import Text, phrase
from dcc.units import Unit
from dcc.units.quantities import convert, quantity, unit_of

_METHOD = Method(
    phrase("Calibration of a weighing instrument"),
    phrase(
        "Weights were placed in the centre of the load receptor. The error is the indication minus their conventional "
        "mass. Its uncertainty includes repeatability, resolution, eccentricity, and the mass, drift and air buoyancy "
        "of the weights. It is that of the calibration, and not of a later weighing."
    ),
    "basic_calibrationMethod balance_method",
    norms=["EURAMET cg-18, version 4.0"],
)


def run(keys: BalanceKeys) -> Outcome:
    left = evaluate(keys, keys.readings, adjusted=keys.adjusted)
    found = None if keys.as_found is None else evaluate(keys, keys.as_found, adjusted=False)
    table, conditions, unit = _errors(left), [], unit_of(left.errors.error)
    if found:
        table = replace(table, name=phrase("As left"), status="afterAdjustment")
        before = replace(_errors(found), name=phrase("As found"), status="beforeAdjustment")
        conditions = [Result(phrase("Results before adjustment"), [before], "basic_adjustment")]
    results = [Result(phrase("Error of indication"), [table], "balance_errors"), _repeatability(repeats_of(keys), unit)]
    if keys.eccentricity is not None:
        results.append(_eccentricity(keys.eccentricity, unit))
    budget = budget_table(left.errors.components, [_load(left)], left.errors.own_unit, unit)
    results.append(Result(phrase("Uncertainty budget"), [budget], for_records=True))
    for each in filter(None, (left, found)):
        warn_of_unused([each.points])
    methods = [_METHOD, gum_method(keys.coverage.distribution)]
    return Outcome(_METHOD.name, results, methods, conditions=conditions, facts=list(_facts(keys, left, found)))


def _load(evaluated: BalanceErrors) -> Value:
    """Sums of nominal values, without the last bits that adding leaves."""
    nominal = [float(f"{load:.12g}") for load in evaluated.nominal]
    return Value(phrase("Nominal load"), quantity(nominal, evaluated.indication.unit), "basic_nominalValue")


def _errors(evaluated: BalanceErrors) -> Table:
    indication, errors = evaluated.indication, evaluated.errors
    places = [max(own or 0, of_u) for own, of_u in zip(indication.decimals, errors.places, strict=True)]
    reference = quantity(evaluated.reference, indication.unit)
    columns = [
        _load(evaluated),
        Value(phrase("Reference value"), reference, "basic_referenceValue", decimals=places),
        value_as_read(phrase("Indication"), indication, "basic_measuredValue"),
        errors.column,
    ]
    return Table(phrase("Calibration points"), columns, indices=1)


def _repeatability(weighings: Readings, unit: Unit) -> Result:
    numbers = Labels(phrase("Weighing"), [str(number) for number in range(1, len(weighings.numbers) + 1)])
    table = Table(
        phrase("Repeatability"),
        [numbers, value_as_read(phrase("Indication"), weighings, "balance_weighing")],
        "plot_none",
        indices=1,
    )
    s = convert(quantity(standard_deviation(weighings), weighings.unit), unit)
    stated = Value(phrase("Standard deviation"), s, "balance_standardDeviation", significant=2)
    return Result(phrase("Repeatability"), [table, stated], "balance_repeatability")


def _eccentricity(weighings: Readings, unit: Unit) -> Result:
    differences = convert(quantity([0.0, *off_centre(weighings)], weighings.unit), unit)
    places = decimals_in(unit, max(each or 0 for each in weighings.decimals), weighings.unit)
    digits = {"significant": 2} if places is None else {"decimals": max(places, 0)}
    positions: list[Text] = [phrase("Centre"), *(str(number) for number in range(2, len(weighings.numbers) + 1))]
    columns: list[Value | Labels] = [
        Labels(phrase("Position"), positions),
        value_as_read(phrase("Indication"), weighings, "balance_weighing"),
        Value(phrase("Deviation from the centre"), differences, "balance_offCentre", **digits),  # type: ignore[arg-type]
    ]
    largest = quantity(np.abs(differences.magnitude).max(), unit)
    stated = Value(phrase("Largest difference"), largest, "balance_offCentreMaximum", **digits)  # type: ignore[arg-type]
    return Result(
        phrase("Eccentricity"),
        [Table(phrase("Eccentricity"), columns, "plot_none", indices=1), stated],
        "balance_eccentricity",
    )


def _facts(keys: BalanceKeys, left: BalanceErrors, found: BalanceErrors | None) -> Iterator[Fact]:
    if keys.adjusted:
        text = phrase("The instrument was adjusted immediately before the calibration.")
    else:
        text = phrase("The instrument was not adjusted immediately before the calibration.")
    yield Fact(phrase("Adjustment"), text, "balance_adjusted")
    if keys.eccentricity is None:
        yield Fact(
            phrase("Eccentricity"), phrase("This test does not apply to the instrument."), "balance_noEccentricity"
        )
    if left.errors.raised or (found and found.errors.raised):
        yield cmc_fact()
