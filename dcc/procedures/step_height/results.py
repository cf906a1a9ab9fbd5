"""What the certificate of a height axis states."""

from __future__ import annotations

import math

import numpy as np

from dcc.procedures.common.budgets import gum_method
from dcc.procedures.common.surfaces import BY_CERTIFIED, CERTIFIED_INDEX, HEIGHT_HALF_WIDTH, HEIGHT_RANGE, micrometres
from dcc.procedures.step_height.evaluate import HeightAxis, evaluate
from dcc.procedures.step_height.settings import StepHeight
from dcc.results import Labels, Method, Outcome, Result, Table, Value
from dcc.text import joined, phrase
from dcc.uncertainty.coverage import Coverage, Uncertainty
from dcc.uncertainty.rounding import decimals_for
from dcc.units.quantities import quantity

_FORMULA = r"C = \frac{d_0}{\bar{d}}, \quad u(C) = C \sqrt{\frac{u^2(d_0)}{d_0^2} + \frac{s^2}{n \, \bar{d}^2}%s}"
_FORM_TERM = r" + \frac{u_F^2}{\bar{d}^2}"


def _method(settings: StepHeight, axis: HeightAxis) -> Method:
    parts = [
        phrase(
            "A depth is the distance between the middle third of the groove's bottom and the surface on both sides. "
            "A reading is corrected by multiplying it by the coefficient C, the certified over the measured depth."
        )
    ]
    if axis.steps:
        parts.append(phrase("Measured as a single step: {grooves}.", grooves=joined(*axis.steps, separator=", ")))
    forms = zip(axis.grooves.names, settings.grooves or [], strict=False)
    if unbowed := [name for name, keys in forms if keys.form == "quadratic"]:
        names = joined(*unbowed, separator=", ")
        parts.append(phrase("The bow of the surface was removed for: {grooves}.", grooves=names))
    if axis.u_form.any():
        parts.append(phrase("u_F covers bow, rounded walls and differences among the grooves."))
    formula = _FORMULA % (_FORM_TERM if axis.u_form.any() else "")
    name = phrase("Calibration of the height axis with grooves")
    return Method(name, joined(*parts), "stepHeight_method", norms=["ISO 5436-1:2000"], formulas=[formula])


def _each_groove(axis: HeightAxis, coverage: Coverage) -> Result:
    grooves = axis.grooves
    of_certified = coverage.expand(micrometres(grooves.u), grooves.dof)
    places = [decimals_for(expanded) for expanded in of_certified.expanded.magnitude]
    certified, measured = micrometres(grooves.certified), micrometres(grooves.mean)
    columns: list[Value | Labels] = [
        Labels(phrase("Groove"), grooves.names, "stepHeight_groove"),
        Value(phrase("Certified depth"), certified, f"stepHeight_certified {CERTIFIED_INDEX}", of_certified),
        Value(phrase("Measured depth"), measured, "stepHeight_depth basic_measuredValue", decimals=places),
        Value("s", micrometres(grooves.s), "stepHeight_repeatability", decimals=places),
        Value("n", quantity(grooves.n), "stepHeight_repeats"),
    ]
    if axis.counts.max() > 1:
        columns.append(Value(phrase("Grooves averaged"), quantity(np.maximum(axis.counts, 1)), "stepHeight_grooves"))
    if axis.u_form.any():
        columns.append(Value(phrase("Form, u_F"), micrometres(axis.u_form), "stepHeight_form", decimals=places))
    coefficients = quantity(axis.coefficients)
    columns.append(Value(phrase("Coefficient"), coefficients, "stepHeight_coefficient plot_y", axis.uncertainty))
    table = Table(phrase("Certified depth over measured depth"), columns, BY_CERTIFIED)
    return Result(phrase("Coefficient of each groove"), [table])


def _whole_scale(axis: HeightAxis, probability: float) -> Result:
    u = quantity(axis.half_width / math.sqrt(3))
    k = round(probability * math.sqrt(3), 2)
    rectangular = Uncertainty(u, k, probability, distribution="rectangular")
    items = [
        Value(phrase("Coefficient"), quantity(1.0), "stepHeight_globalCoefficient", rectangular),
        Value(phrase("Half-width of its rectangular distribution"), quantity(axis.half_width), HEIGHT_HALF_WIDTH),
        Value(phrase("Largest height covered"), micrometres(axis.grooves.certified.max()), HEIGHT_RANGE, significant=4),
    ]
    about = phrase("The interval about 1 holds the coefficient of every groove with its expanded uncertainty.")
    return Result(phrase("One coefficient for the whole scale"), items, description=about)


def run(settings: StepHeight) -> Outcome:
    axis = evaluate(settings)
    results = [_each_groove(axis, settings.coverage), _whole_scale(axis, settings.coverage.probability)]
    return Outcome(phrase("Height axis"), results, [_method(settings, axis), gum_method()])
