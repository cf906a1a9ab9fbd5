"""The equations of a measurement: a fitted polynomial, content MathML, or Callendar-Van Dusen coefficients."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from dcc.certificate.reading.data import Holder, Measurement, Quantity, Result
from dcc.certificate.reading.model.entries import half_step
from dcc.correction.formulas.binding import bound_formulas
from dcc.correction.formulas.equations import (
    Characteristic,
    Equation,
    Parameter,
    coefficients_of,
    listed_parameters,
    stated_range,
)
from dcc.meaning.platinum import resistance
from dcc.meaning.roles import Role
from dcc.meaning.temperature import ZERO_CELSIUS
from dcc.units import Unit, parse_unit
from dcc.units.quantities import Array

# Every platinum has an A within these, in 1/K. Coefficients that are called the same but have none are others.
_PLATINUM_A = (3.7e-3, 4.1e-3)
_PLATINUM_RANGE = (-200.0, 850.0)  # °C, by IEC 60751


def characteristics_of(measurement: Measurement) -> list[Characteristic]:
    found = list(bound_formulas(measurement))
    has_mathml = any(each.equations for each in found)
    for result in measurement.results:
        if "curve_error" in result.ref_types:
            found.append(_polynomial(result))
        elif not has_mathml:  # which says more exactly what its coefficients are for
            found += filter(None, map(_platinum, (result, *result.tables)))
    return [each for each in found if not each.holder.superseded]


def _polynomial(result: Result) -> Characteristic:
    """The curve of the procedure `comparison`: the error, in powers of the indication less an origin."""
    origin, terms = (
        Parameter.of(result.find("curve_origin")),
        list(listed_parameters(result.find("curve_coefficients"))),
    )
    terms = terms or list(filter(None, map(Parameter.of, result.find_all("curve_c0"))))
    coefficients = coefficients_of(terms, result)
    are_in_order = all(f"c{power}" in term.symbols for power, term in enumerate(terms))
    if origin is None or coefficients.covariance is None or not are_in_order:
        raise result.error("the curve's coefficients are not curve_c0, curve_c1, … with their covariance")
    unit = origin.unit
    if not all(term.unit.same_kind(unit.difference ** (1 - power)) for power, term in enumerate(terms)):
        raise result.error(f"the curve's coefficients are not in the units that an error in {unit} needs")
    zero = origin.number * unit.scale + unit.offset

    def error(readings: Array, values: Array) -> Array:
        return np.asarray(np.polynomial.polynomial.polyval(readings - zero, values))

    equation = Equation(unit, unit.coherent, error, coefficients, stated_range(result, unit), gives=Role.ERROR)
    return Characteristic(result.place, result, [equation])


def _parameters(holder: Holder) -> list[Parameter]:
    """Beside a covariance matrix, a coefficient may stand twice: rounded by itself, and in the matrix's list."""
    quantities = [node for node in holder.content if isinstance(node, Quantity)]
    listed = [each for quantity in quantities if quantity.size <= 4 for each in listed_parameters(quantity)]
    singles = []
    for quantity in quantities:
        single = Parameter.of(quantity)
        if single and not any(_is_rounded_from(single, half_step(quantity, 0), each) for each in listed):
            singles.append(single)
    return [*singles, *listed]


def _is_rounded_from(single: Parameter, rounding: float, listed: Parameter) -> bool:
    apart = abs(single.number * single.unit.scale - listed.number * listed.unit.scale)
    return not single.symbols.isdisjoint(listed.symbols) and 0 < apart <= 1.1 * rounding  # both are rounded


def _called(parameters: Sequence[Parameter], *symbols: str) -> list[Parameter]:
    """Each value once. Some laboratories write C twice, once as the zero that it is above 0 °C."""
    found = [each for each in parameters if any(symbol.casefold() in symbols for symbol in each.symbols)]
    distinct = {each.number * each.unit.scale: each for each in reversed(found)}
    return [each for each in distinct.values() if each.number] or found[:1]


def _platinum(holder: Holder) -> Characteristic | None:
    """R₀, A, B and perhaps C, by their symbols."""
    parameters, ohm, celsius = list(_parameters(holder)), parse_unit("Ω"), parse_unit("°C")
    r0 = [each for each in _called(parameters, "r0") if each.unit.same_kind(ohm)]
    a, b, c = (_called(parameters, symbol) for symbol in "abc")
    if not (r0 and b and any(_PLATINUM_A[0] < each.number * each.unit.scale < _PLATINUM_A[1] for each in a)):
        return None
    if any(len(each) > 1 for each in (r0, a, b, c)):
        return Characteristic(holder.place, holder, problem="it has several values of one coefficient")
    kelvin = celsius.difference
    for found, power in ((a, 1), (b, 2), (c, 4)):
        if found and not (found[0].unit.same_kind(kelvin**-power) or found[0].unit.same_kind(Unit())):
            return Characteristic(holder.place, holder, problem=f"a coefficient is in {found[0].unit}")

    def ohms(temperatures: Array, values: Array) -> Array:
        return np.asarray(resistance(temperatures - ZERO_CELSIUS, *values))

    low, high = (ZERO_CELSIUS + t for t in (_PLATINUM_RANGE if c and c[0].number else (0.0, _PLATINUM_RANGE[1])))
    result = holder.within(Result) or holder
    coefficients = coefficients_of([*r0, *a, *b, *c], holder)
    valid = stated_range(holder, celsius) or stated_range(result, celsius)
    equation = Equation(celsius, ohm, ohms, coefficients, valid, usual_range=(low, high))
    return Characteristic(f"{holder.place} (Callendar-Van Dusen)", holder, [equation])
