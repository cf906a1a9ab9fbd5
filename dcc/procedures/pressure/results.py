"""The results of a pressure calibration, as the certificate states them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from dcc.procedures.common.budgets import characteristic_fact, cmc_fact, gum_method, span_fact
from dcc.procedures.common.contributions import budget_table
from dcc.procedures.common.rows import value_as_read, warn_of_unused
from dcc.procedures.pressure.evaluate import GaugeErrors, evaluate
from dcc.procedures.pressure.series import SEQUENCES
from dcc.procedures.pressure.settings import PressureKeys
from dcc.results import Fact, Method, Outcome, Result, Table, Value
from dcc.text import Text, phrase
from dcc.uncertainty.rounding import decimals_for
from dcc.units.quantities import Array, convert, quantity, unit_of


def run(keys: PressureKeys) -> Outcome:
    left = evaluate(keys, keys.readings)
    found = None if keys.as_found is None else evaluate(keys, keys.as_found, left.span)
    table, conditions = _errors(keys, left), []
    if found:
        table = replace(table, name=phrase("As left"), status="afterAdjustment")
        before = replace(_errors(keys, found), name=phrase("As found"), status="beforeAdjustment")
        conditions = [Result(phrase("Results before adjustment"), [before], "basic_adjustment")]
    results = [
        Result(phrase("Error of indication"), [table, *_zero_deviation(left)], "gauge_errors"),
        Result(phrase("Series as read"), [_series(left)], "gauge_readings"),
        Result(phrase("Uncertainty budget"), [_budget(left)], for_records=True),
    ]
    for each in filter(None, (left, found)):
        warn_of_unused([each.points])
    methods = [_method(left), gum_method(keys.coverage.distribution)]
    facts = list(_facts(keys, left, found))
    return Outcome(phrase("Calibration of a pressure gauge"), results, methods, conditions=conditions, facts=facts)


def _method(evaluated: GaugeErrors) -> Method:
    description = phrase(
        "The item was compared with the reference in {count} series, upwards and downwards in turn, as in sequence "
        "{sequence}. The indication is the mean of the upward mean and the downward mean, and the error is the "
        "indication minus the reference value. The uncertainty includes the item's hysteresis and, as far as the "
        "series give them, its zero deviation, repeatability and reproducibility.",
        count=len(evaluated.series),
        sequence=SEQUENCES[len(evaluated.series)],
    )
    name = phrase("Calibration of a pressure gauge")
    return Method(name, description, "basic_calibrationMethod gauge_method", norms=["DKD-R 6-1", "EURAMET cg-17"])


def _reference(evaluated: GaugeErrors, ref_type: str = "") -> Value:
    return value_as_read(phrase("Reference value"), evaluated.reference, ref_type, evaluated.errors.places)


def _width(evaluated: GaugeErrors, name: Text, size: Array | float, ref_type: str) -> Value:
    """In the unit of the errors, and to the places of the smallest U."""
    errors = evaluated.errors
    stated = convert(quantity(size, errors.own_unit), unit_of(errors.error), difference=True)
    return Value(name, stated, ref_type, decimals=decimals_for(min(errors.uncertainty.expanded.magnitude)))


def _errors(keys: PressureKeys, evaluated: GaugeErrors) -> Table:
    cycles, errors = evaluated.cycles, evaluated.errors
    name = phrase("Mean indication") if keys.characteristic is None else phrase("Value by the characteristic")
    mean = Value(name, quantity(cycles.mean, errors.own_unit), "basic_measuredValue", decimals=errors.places)
    widths = [
        (phrase("Repeatability"), cycles.repeatability, "gauge_repeatability"),
        (phrase("Reproducibility"), cycles.reproducibility, "gauge_reproducibility"),
        (phrase("Hysteresis"), cycles.hysteresis, "gauge_hysteresis"),
    ]
    others = [_width(evaluated, name, size, ref_type) for name, size, ref_type in widths if size is not None]
    columns = [_reference(evaluated, "basic_referenceValue"), mean, errors.column, *others]
    return Table(phrase("Calibration points"), columns, indices=1)


def _zero_deviation(evaluated: GaugeErrors) -> list[Value]:
    size = evaluated.zero_deviation
    return [] if size is None else [_width(evaluated, phrase("Zero deviation"), size, "gauge_zeroDeviation")]


def _series(evaluated: GaugeErrors) -> Table:
    columns = [
        value_as_read(
            phrase("M{number} (up)", number=number) if number % 2 else phrase("M{number} (down)", number=number),
            series,
            "gauge_series",
        )
        for number, series in enumerate(evaluated.series, 1)
    ]
    return Table(phrase("Series as read"), [_reference(evaluated), *columns], "basic_rawData plot_none", indices=1)


def _budget(evaluated: GaugeErrors) -> Table:
    errors = evaluated.errors
    return budget_table(errors.components, [_reference(evaluated)], errors.own_unit, unit_of(errors.error))


def _facts(keys: PressureKeys, left: GaugeErrors, found: GaugeErrors | None) -> Iterator[Fact]:
    if keys.characteristic:
        yield characteristic_fact(keys.characteristic)
    if left.is_from_zero:
        text = phrase("Each cycle counts from its first reading at zero: the errors hold for an item set to zero.")
    else:
        text = phrase("The readings were not reduced by a reading at zero.")
    yield Fact(phrase("Zero"), text, "gauge_zero")
    if left.span.is_used:
        yield span_fact(left.span.size)
    if left.errors.raised or (found and found.errors.raised):
        yield cmc_fact()
