"""The results of a comparison, as the certificate states them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from dcc.errors import InputError
from dcc.files.tables import Sheet
from dcc.procedures.common.budgets import BUDGET, DISTRIBUTIONS, cmc_fact, dof_item, gum_method
from dcc.procedures.comparison.evaluate import FittedCurve, IndicationErrors, evaluate, fit
from dcc.procedures.comparison.points import gather
from dcc.procedures.comparison.settings import ComparisonKeys
from dcc.results import Covariance, Fact, Formula, Item, Labels, Method, Outcome, Result, Table, Value
from dcc.settings.base import blame
from dcc.settings.limits import floored, per_point
from dcc.text import joined, phrase
from dcc.uncertainty.coverage import Uncertainty
from dcc.uncertainty.rounding import decimals_for
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, convert, magnitude, quantity

_METHOD = Method(
    phrase("Calibration by comparison"),
    phrase(
        "The item and the reference were read at the same points. The error is the indication minus the reference "
        "value. Where a point was read several times, the means are stated."
    ),
    "comparison_method",
)


@dataclass(frozen=True)
class _Run:
    """One sheet of readings, evaluated."""

    errors: IndicationErrors
    curve: FittedCurve | None
    unit: Unit  # of the errors
    uncertainty: Uncertainty
    raised: bool  # to the CMC, at some point

    @cached_property
    def places(self) -> list[int]:
        """The means get the decimal places of the error, in their own unit, but are never rounded to tens."""
        shift = math.ceil(round(math.log10(self.errors.points.unit.scale / self.unit.scale), 9))
        return [max(0, decimals_for(expanded) + shift) for expanded in self.uncertainty.expanded.magnitude]

    def level(self, numbers: Array | float) -> Quantity:
        return quantity(numbers, self.errors.points.unit)

    def step(self, numbers: Array | float) -> Quantity:
        return convert(self.level(numbers), self.unit, difference=True)


def run(settings: ComparisonKeys) -> Outcome:
    left = _evaluate(settings, settings.readings)
    table = _table(settings, left)
    runs, conditions = [left], []
    if settings.as_found:
        runs.append(found := _evaluate(settings, settings.as_found))
        before = replace(_table(settings, found), name=phrase("As found"), status="beforeAdjustment")
        conditions.append(Result(phrase("Results before adjustment"), [before], "basic_adjustment"))
        table = replace(table, name=phrase("As left"), status="afterAdjustment")
    results = [Result(phrase("Error of indication"), [table], "comparison_errors")]
    if left.curve:
        results.append(_curve(settings, left, left.curve))
    results.append(Result(phrase("Uncertainty budget"), [_budget(left)]))
    facts = [*_corrections(left), *([cmc_fact()] if any(each.raised for each in runs) else [])]
    warnings = [warning for each in runs for warning in _warnings(settings, each)]
    return Outcome(
        _METHOD.name, results, [_METHOD, gum_method()], conditions=conditions, facts=facts, warnings=warnings
    )


def _evaluate(settings: ComparisonKeys, sheet: Sheet) -> _Run:
    errors, curve = evaluate(gather(sheet), settings.budget), None
    own = errors.points.unit
    if settings.curve and (sheet is settings.readings or not errors.repeatability):
        with blame("curve"):
            curve = fit(errors, settings.curve)
        errors = errors.with_scatter_of(curve)
    u, dof = errors.combined()
    for row in np.flatnonzero(~(u > 0)):
        message = f"the uncertainty at {errors.reference[row]:g} {own.symbol}".strip() + " would be zero"
        raise InputError(message, hint="list the reference's uncertainty and the resolution in 'budget'", key="budget")
    unit = (settings.unit or own).difference
    with blame("unit"):
        uncertainty, raised = settings.coverage.expand(convert(quantity(u, own), unit, difference=True), dof), False
    if settings.cmc:
        with blame("cmc"):
            uncertainty, raised = floored(uncertainty, per_point(settings.cmc, quantity(errors.reference, own)))
    return _Run(errors, curve, unit, uncertainty, raised)


def _table(settings: ComparisonKeys, run: _Run) -> Table:
    error, reference = run.step(run.errors.error), run.level(run.errors.reference)
    with blame("conformity"):
        judged = settings.conformity.judge_error(error, run.uncertainty, at=reference) if settings.conformity else None
    return Table(
        phrase("Calibration points"),
        [
            *run.errors.points.names,
            Value(phrase("Reference value"), reference, "basic_referenceValue", decimals=run.places),
            Value(
                phrase("Indication"),
                run.level(run.errors.points.indication),
                "basic_measuredValue",
                decimals=run.places,
            ),
            Value(phrase("Error"), error, "basic_measurementError", run.uncertainty, conformity=judged),
        ],
    )


def _index(run: _Run) -> list[Value | Labels]:
    """What names each point in a further table, without the refTypes by which programs find the results."""
    names = [replace(column, ref_type="") for column in run.errors.points.names]
    return names or [Value(phrase("Point"), run.level(run.errors.reference), decimals=run.places)]


def _budget(run: _Run) -> Table:
    u, dof = run.errors.combined()
    columns = _index(run)
    for component in run.errors.components:
        about = joined(phrase("Distribution"), DISTRIBUTIONS[component.distribution], separator=": ")
        size = run.step(component.u)
        columns.append(Value(component.name, size, "uncertainty_contribution", significant=3, description=about))
    columns.append(Value(phrase("Combined standard uncertainty"), run.step(u), "uncertainty_combined", significant=3))
    freedom = ["∞" if each > 1e6 else f"{math.floor(each + 1e-9)}" for each in dof]
    columns.append(Labels(phrase("Effective degrees of freedom"), freedom, "uncertainty_dof"))
    return Table(phrase("Contributions to the standard uncertainty"), columns, f"{BUDGET} plot_none")


def _at_least_cmc(settings: ComparisonKeys, run: _Run, curve: FittedCurve) -> FittedCurve:
    """A fit averages, so it could claim less than the laboratory may. A common offset makes up the rest."""
    if not settings.cmc:
        return curve
    own = run.errors.points.unit
    stated = settings.coverage.expand(quantity(curve.u, own.difference), curve.dof)
    least = floored(stated, per_point(settings.cmc, run.level(run.errors.reference)))[0].standard.magnitude
    covariance = curve.covariance.copy()
    covariance[0, 0] += max(0.0, float(np.max(least**2 - curve.u**2)))
    return replace(curve, covariance=covariance)


def _curve(settings: ComparisonKeys, run: _Run, curve: FittedCurve) -> Result:
    curve, x, own = _at_least_cmc(settings, run, curve), run.errors.points.indication, run.errors.points.unit
    scale, dof = float(magnitude(run.level(1.0), run.unit, difference=True)), float(np.min(curve.dof))
    coefficients = [
        Value(f"c{power}", quantity(c * scale, run.unit / own**power), f"curve_c{power}")
        for power, c in enumerate(curve.coefficients)
    ]
    terms = ["c_0", "c_1 (x - x_0)", *(f"c_{power} (x - x_0)^{power}" for power in range(2, len(coefficients)))]
    uncertainty = settings.coverage.expand(run.step(curve.u), curve.dof)
    fitted = [
        Value(phrase("Indication x"), run.level(x), decimals=run.places),
        Value(phrase("Error on the curve"), run.step(curve.fitted), "curve_fittedError", uncertainty),
        Value(phrase("Residual"), run.step(run.errors.error - curve.fitted), "curve_residual plot_skip",
              decimals=[decimals_for(expanded) for expanded in uncertainty.expanded.magnitude]),
    ]  # fmt: skip
    ends = [
        (phrase("Valid from"), int(x.argmin()), "curve_rangeMin"),
        (phrase("Valid to"), int(x.argmax()), "curve_rangeMax"),
    ]
    items: list[Item] = [
        Formula(phrase("Error at the indication x"), "E(x) = " + " + ".join(terms[: len(coefficients)])),
        Value(phrase("Origin x₀"), run.level(curve.origin), "curve_origin"),
        *(Value(name, run.level(x[row]), ref_type, decimals=run.places[row]) for name, row, ref_type in ends),
        Covariance(phrase("Coefficients"), coefficients, curve.covariance * scale**2, "curve_coefficients", dof=dof),
        Value(phrase("Scatter about the curve"), run.step(curve.scatter), "curve_scatter", significant=2),
        replace(dof_item(dof), ref_type="curve_dof"),
        Table(phrase("The curve at the calibration points"), fitted, "plot_points"),
    ]
    about = phrase("A polynomial fitted by least squares. The covariance of its coefficients holds the whole budget.")
    return Result(phrase("Fitted curve"), items, "curve_error", description=about)


def _corrections(run: _Run) -> Iterator[Fact]:
    if applied := [component.name for component in run.errors.others if np.any(component.correction)]:
        text = phrase("The reference values are corrected for: {names}.", names=joined(*applied, separator="; "))
        yield Fact(phrase("Corrections"), text, "comparison_corrections")


def _warnings(settings: ComparisonKeys, run: _Run) -> Iterator[str]:
    points = run.errors.points
    yield from points.warnings
    if not settings.budget:
        yield "there is no 'budget', so the uncertainty is the scatter alone and leaves out that of the reference"
    if not run.errors.repeatability and not any(row.form in ("s", "readings") for row in settings.budget):
        yield "each point was read once, so U has no repeatability; repeats need the same 'point' or reference value"
    elif np.any((points.repeats > 1) & (points.scatter == 0)) and not any(row.resolution for row in settings.budget):
        yield "the readings at a point do not vary, and the budget has no 'resolution'"
