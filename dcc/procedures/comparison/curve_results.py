"""A fitted curve, as the certificate states it."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from dcc.procedures.common.budgets import dof_item
from dcc.procedures.comparison.curves import FittedCurve, for_one_dof, student
from dcc.procedures.comparison.evaluate import IndicationErrors
from dcc.procedures.comparison.settings import ComparisonKeys
from dcc.results import Covariance, Formula, Item, Note, Result, Table, Value
from dcc.text import Text, joined, phrase
from dcc.uncertainty.rounding import decimals_for
from dcc.units.quantities import Array, magnitude, quantity

_REPRODUCED_TO = 0.02  # of the curve's smallest u, by each coefficient as it is printed
_AS_GOOD_AS_INFINITE = 1e4  # degrees of freedom, at which k is 2.000
_ABOVE_ZERO = r"R(t) = R_0 \left( 1 + A t + B t^2 \right)"
_BELOW_ZERO = r"R(t) = R_0 \left( 1 + A t + B t^2 + C (t - 100) t^3 \right)"


def curve_result(settings: ComparisonKeys, errors: IndicationErrors, curve: FittedCurve) -> Result:
    assert settings.curve is not None
    if settings.curve.equation == "polynomial":
        items, ref_type = _polynomial(errors, curve), "curve_error"
        sentences = [
            phrase("A polynomial fitted by least squares. The covariance of its coefficients holds the whole budget.")
        ]
        x = Value(phrase("Indication x"), errors.level(curve.problem.x), decimals=errors.judged.places)
    else:
        items, ref_type = _callendar_van_dusen(curve), "curve_callendarVanDusen"
        sentences = [phrase("The equation of Callendar and Van Dusen, fitted by least squares. t is the number in °C.")]
        if len(curve.coefficients) == 4:
            sentences.append(phrase("C applies only below 0 °C."))
        x = Value(phrase("Temperature t"), errors.level(errors.reference), decimals=errors.judged.places)
    if settings.curve.weighted:
        sentences.append(phrase("The points are weighted by their uncertainties."))
    if curve.is_widened:
        sentences.append(phrase("The points depart from the curve systematically. Its uncertainty includes that."))
    name: Text = phrase("Fitted curve")
    if title := errors.compared.points.title:
        name = joined(name, title, separator=": ")
    return Result(name, [*items, *_at_the_points(settings, errors, curve, x)], ref_type, description=joined(*sentences))


def _places(curve: FittedCurve, effects: Array) -> list[int]:
    """For coefficients of which one unit has these effects on the error: enough to reproduce the curve."""
    u = curve.uncertainty()[0]
    allowed = _REPRODUCED_TO * u[u > 0].min(initial=u.max() or 1.0)
    return [max(0, decimals_for(allowed / np.abs(effect).max(), 1)) for effect in effects.T]


def _dof(dof: float) -> Value | Note:
    return replace(dof_item(dof if dof < _AS_GOOD_AS_INFINITE else math.inf), ref_type="curve_dof")


def _polynomial(errors: IndicationErrors, curve: FittedCurve) -> list[Item]:
    scale = float(magnitude(errors.level(1.0), errors.unit, difference=True))
    places = _places(curve, curve.problem.design / scale)
    coefficients = [
        Value(f"c{power}", quantity(c * scale, errors.unit / errors.compared.unit**power), f"curve_c{power}")
        for power, c in enumerate(curve.coefficients)
    ]
    terms = ["c_0", "c_1 (x - x_0)", *(f"c_{power} (x - x_0)^{power}" for power in range(2, len(coefficients)))]
    parameters = {"x_0": Value(phrase("Origin x₀"), errors.level(curve.problem.origin), "curve_origin")}
    parameters |= {f"c_{power}": replace(c, decimals=places[power]) for power, c in enumerate(coefficients)}
    latex, (covariance, dof) = "E(x) = " + " + ".join(terms[: len(coefficients)]), for_one_dof(curve)
    return [
        Formula(phrase("Error at the indication x"), latex, parameters=parameters),
        Covariance(phrase("Coefficients"), coefficients, covariance * scale**2, "curve_coefficients", dof=dof),
        _dof(dof),
    ]


def _callendar_van_dusen(curve: FittedCurve) -> list[Item]:
    """The fit gave R₀, R₀A, R₀B and R₀C."""
    r0, count = curve.coefficients[0], len(curve.coefficients)
    numbers = [r0, *(curve.coefficients[1:] / r0)]
    derivatives = np.diag([1.0, *[1 / r0] * (count - 1)])
    derivatives[1:, 0] = -curve.coefficients[1:] / r0**2
    places = _places(curve, curve.problem.design @ np.linalg.inv(derivatives) * curve.problem.slope[:, None])
    symbols = [("R_0", "R₀", "Ω"), ("A", "A", "1/K"), ("B", "B", "1/K^2"), ("C", "C", "1/K^4")][:count]
    parameters = {
        symbol: Value(name, quantity(number, unit), f"curve_{symbol.replace('_', '')}", decimals=place)
        for (symbol, name, unit), number, place in zip(symbols, numbers, places, strict=True)
    }
    covariance, dof = for_one_dof(curve)
    matrix = derivatives @ covariance @ derivatives.T
    return [
        Formula(
            phrase("Resistance at the temperature t"), _BELOW_ZERO if count == 4 else _ABOVE_ZERO, parameters=parameters
        ),
        Covariance(phrase("Coefficients"), list(parameters.values()), matrix, "curve_coefficients", dof=dof),
        _dof(dof),
    ]


def _at_the_points(settings: ComparisonKeys, errors: IndicationErrors, curve: FittedCurve, x: Value) -> list[Item]:
    u, dof = curve.uncertainty()
    uncertainty = student(settings.coverage).expand(errors.step(u), dof)
    sizes = uncertainty.expanded.magnitude
    places = [decimals_for(size or sizes.max()) for size in sizes]
    columns = [
        x,
        Value(
            phrase("Error on the curve"), errors.step(errors.error - curve.residuals), "curve_fittedError", uncertainty
        ),
        Value(phrase("Residual"), errors.step(curve.residuals), "curve_residual plot_skip", decimals=places),
    ]
    first, last = int(x.quantity.magnitude.argmin()), int(x.quantity.magnitude.argmax())
    items: list[Item] = [
        Value(phrase("Valid from"), x.quantity[first], "curve_rangeMin", decimals=errors.judged.places[first]),
        Value(phrase("Valid to"), x.quantity[last], "curve_rangeMax", decimals=errors.judged.places[last]),
    ]
    if curve.spare:
        scatter = errors.step(curve.scatter if curve.scatter > 1e-6 * u.max() else 0.0)  # or the noise of arithmetic
        items.append(Value(phrase("Scatter about the curve"), scatter, "curve_scatter", significant=2))
    # A thermometer's own equation passes through its points, so its figure would repeat that of the errors.
    plot = "plot_points" if settings.curve and settings.curve.equation == "polynomial" else "plot_none"
    return [*items, Table(phrase("The curve at the calibration points"), columns, plot)]
