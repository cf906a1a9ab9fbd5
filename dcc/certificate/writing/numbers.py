"""Values as D-SI, rounded here and nowhere else."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

import numpy as np

from dcc.certificate.writing.writer import Element, Writer, add
from dcc.errors import InputError
from dcc.results import Covariance, Value
from dcc.uncertainty.budget import correlation
from dcc.uncertainty.coverage import UNNAMED, Uncertainty, coverage_factor, region_factor
from dcc.uncertainty.rounding import decimals_for, round_uncertainty, round_value, shortest_decimals, written
from dcc.units import Grade, Unit
from dcc.units.quantities import Array, Quantity, convert, magnitude, quantity, unit_of

# D-SI 2.2 renamed the forms of uncertainty; DCC 3.2.1 has only the older names.
_OLDER = {
    "expandedMU": "expandedUnc",
    "valueExpandedMU": "uncertainty",
    "coverageIntervalMU": "coverageInterval",
    "valueStandardMU": "standardUnc",
}
_CONVERTED_DIGITS = 9  # of an exact number in the SI member of a hybrid


def _each(numbers: Any, value: Value) -> Array:
    return np.ravel(np.broadcast_to(numbers, np.shape(value.quantity.magnitude)))


def _stated(value: Value, uncertainty: Uncertainty) -> Array:
    """What gets two significant digits: U, or u where there is an interval instead."""
    stated = uncertainty.standard if uncertainty.interval else uncertainty.expanded
    return _each(magnitude(stated, unit_of(value.quantity), difference=True), value)


def _uncertainty_places(value: Value, uncertainty: Uncertainty) -> list[int]:
    if uncertainty.decimals is not None:
        return list(uncertainty.decimals)
    sizes = _stated(value, uncertainty)
    if not np.all(np.isfinite(sizes) & (sizes >= 0)) or not sizes.any():
        raise InputError("its uncertainty is zero or not a number", hint="give the inputs their uncertainties")
    # A datum, such as the first node of an error function, is exact by definition.
    return [decimals_for(size or sizes[sizes > 0].min()) for size in sizes]


def places(value: Value) -> Sequence[int | None]:
    """The decimal place to which each number is rounded, or None to keep it as short as it is."""
    numbers = np.ravel(value.quantity.magnitude)
    wanted: Sequence[int | None]
    if value.decimals is not None:
        wanted = [int(place) for place in _each(value.decimals, value)]
    elif value.uncertainty:
        wanted = _uncertainty_places(value, value.uncertainty)
    else:
        wanted = [decimals_for(x, value.significant) if value.significant else None for x in numbers]
    if value.uncertainty:
        return wanted
    # With no uncertainty beside it, a number rounded to tens would have zeros that pass for digits.
    return [max(0, place) if place and abs(x) < 1e15 else place for x, place in zip(numbers, wanted, strict=True)]


def _rounded(numbers: Any, decimals: Sequence[int | None]) -> list[str]:
    return [written(round_value(x, place)) for x, place in zip(np.ravel(numbers), decimals, strict=True)]


def _factor(k: float) -> str:
    exact = abs(k * 1000 - round(k * 1000)) < 1e-9
    return written(round_value(k, None if exact else 2))


def _probability(p: float) -> str:
    return written(round_value(min(p, 0.999999), 4 if p <= 0.999 else 6).normalize())


def _implied_distributions(k: Array, probability: Array) -> list[str]:
    """A k below the normal one is neither that nor Student's, so then none is named."""
    excess = k - coverage_factor(probability)
    return [] if np.any(excess <= -0.02) else np.where(excess < 0.02, "normal", "student-t").tolist()


def _uncertainty_fields(value: Value, uncertainty: Uncertainty) -> tuple[str, dict[str, list[str]]]:
    decimals = _uncertainty_places(value, uncertainty)
    sizes = [written(round_uncertainty(*each)) for each in zip(_stated(value, uncertainty), decimals, strict=True)]
    k, p = _each(uncertainty.k, value), _each(uncertainty.probability, value)
    if uncertainty.interval:
        low, high = (_each(magnitude(end, unit_of(value.quantity)), value) for end in uncertainty.interval)
        form = "coverageIntervalMU"
        fields = {
            "valueStandardMU": sizes,
            "intervalMin": _rounded(low, decimals),
            "intervalMax": _rounded(high, decimals),
        }
        distributions = []
    else:
        form = "expandedMU"
        fields = {"valueExpandedMU": sizes, "coverageFactor": [_factor(each) for each in k]}
        distributions = _implied_distributions(k, p)
    fields["coverageProbability"] = [_probability(each) for each in p]
    if uncertainty.distribution:
        distributions = [] if uncertainty.distribution == UNNAMED else [uncertainty.distribution]
    if distributions:
        fields["distribution"] = distributions
    return form, fields


def _own_units(value: Value) -> tuple[Sequence[Unit], list[int]]:
    """The unit of each row, and the places that its decimal point moves. Only another prefix keeps the digits."""
    unit = unit_of(value.quantity)
    common = [unit], [0] * np.size(value.quantity.magnitude)
    if not value.units or any(_needs_si_twin(each) or not each.same_kind(unit) for each in {unit, *value.units}):
        return common
    powers = np.log10([unit.scale / each.scale for each in value.units])
    if not np.allclose(powers, np.round(powers), rtol=0, atol=1e-9):
        return common
    return value.units, np.round(powers).astype(int).tolist()


def _moved(numbers: Sequence[str], shifts: Sequence[int]) -> list[str]:
    return [written(Decimal(x).scaleb(shift)) if shift else x for x, shift in zip(numbers, shifts, strict=True)]


def _once_if_alike(entries: Sequence[str]) -> str:
    return " ".join(entries if len(set(entries)) > 1 else entries[:1])


def _as_a_coefficient(number: str) -> str:
    """Whoever types −5.775E-7 into an instrument need not count its zeros."""
    digits = Decimal(number)
    if not digits:
        return "0"
    return f"{digits:E}" if digits.adjusted() < -2 else number


def _real(writer: Writer, parent: Element, value: Value, label: str | None = None) -> None:
    suffix = "XMLList" if np.ndim(value.quantity.magnitude) else ""
    element = add(parent, "si:realListXMLList" if suffix else "si:real")
    units, shifts = _own_units(value)
    numbers = _moved(_rounded(value.quantity.magnitude, places(value)), shifts)
    if label:
        add(element, f"si:label{suffix}", label)
        numbers = [_as_a_coefficient(number) for number in numbers]
    add(element, f"si:value{suffix}", " ".join(numbers))
    add(element, f"si:unit{suffix}", _once_if_alike([unit.dsi for unit in units]))
    if not value.uncertainty:
        return
    names = _OLDER if writer.version == "3.2.1" else {}
    form, fields = _uncertainty_fields(value, value.uncertainty)
    holder = element if names else add(element, f"si:measurementUncertaintyUnivariate{suffix}")
    holder = add(holder, f"si:{names.get(form, form)}{suffix}")
    for name, entries in fields.items():
        has_the_unit = name.startswith(("value", "interval"))
        listed = _once_if_alike(_moved(entries, shifts) if has_the_unit else entries)
        add(holder, f"si:{names.get(name, name)}{suffix}", listed)


def _needs_si_twin(unit: Unit) -> bool:
    """PTB's good practice gives °C and % beside K and one, and D-SI asks the same of units outside the SI."""
    return bool(unit.offset) or unit.grade <= Grade.BRONZE or any(f.name in ("percent", "ppm") for f in unit.factors)


def _in_si(value: Value) -> Value:
    unit = unit_of(value.quantity)
    power = round(-math.log10(unit.scale / unit.twin.scale), 9)
    shift, uncertainty, numbers = math.ceil(power), value.uncertainty, value.quantity
    if uncertainty and uncertainty.decimals is not None:
        uncertainty = replace(uncertainty, decimals=[place + shift for place in uncertainty.decimals])
    twin = replace(value, quantity=convert(numbers, unit.twin), uncertainty=uncertainty)
    if value.decimals is None:
        return twin
    decimals = _each(value.decimals, value).astype(int) + shift
    shown = np.array(_rounded(numbers.magnitude, places(value)), dtype=float)
    if unit.offset and not uncertainty:  # 20.0 °C is 293.15 K
        as_shown = quantity(shown.reshape(np.shape(numbers.magnitude)), unit)
        twin, decimals = replace(twin, quantity=convert(as_shown, unit.twin)), np.maximum(decimals, 2)
    if power != shift:  # 4 ft·lbf is not 5 N·m: a number that was typed loses nothing by its conversion
        is_typed = np.isclose(shown, np.ravel(numbers.magnitude), rtol=1e-13, atol=0)
        decimals = np.where(is_typed, np.maximum(decimals, _places_of_a_conversion(twin)), decimals)
    return replace(twin, decimals=decimals.tolist() if np.ndim(numbers.magnitude) else int(decimals[0]))


def _places_of_a_conversion(twin: Value) -> list[int]:
    if twin.uncertainty:
        return _uncertainty_places(twin, twin.uncertainty)
    numbers = np.ravel(twin.quantity.magnitude)
    return [min(shortest_decimals(x), decimals_for(x, _CONVERTED_DIGITS)) for x in numbers]


def write_number(writer: Writer, parent: Element, value: Value, *, label: str | None = None) -> None:
    unit = unit_of(value.quantity)
    if not np.size(value.quantity.magnitude) or np.ndim(value.quantity.magnitude) > 1:
        raise InputError("it is neither a number nor a column of numbers")
    if _needs_si_twin(unit):
        parent = add(parent, "si:hybrid")
        _real(writer, parent, replace(_in_si(value), units=None), label)
    if unit.non_si:
        writer.non_si_units[unit.dsi] = unit
    _real(writer, parent, value, label)


def shortened(numbers: Quantity, decimals: Sequence[int | None], extra: int = 0) -> Array:
    """Limits, with no more digits than the values that they judge have, and `extra`."""
    each = np.broadcast_to(numbers.magnitude, len(decimals))
    return np.array(_rounded(each, [None if place is None else place + extra for place in decimals]), dtype=float)


def _matrix_digits(matrix: Array) -> int:
    """Strong correlations need more digits, if what is computed from the matrix is to keep three."""
    eigenvalues = np.linalg.eigvalsh(correlation(matrix))
    return 4 + math.ceil(-math.log10(max(eigenvalues.min() / eigenvalues.max(), 1e-10)))


def write_covariance(parent: Element, item: Covariance) -> None:
    own = [unit_of(value.quantity) for value in item.values]
    units = [unit.twin if _needs_si_twin(unit) else unit for unit in own]
    scales = np.array([given.scale / unit.scale for given, unit in zip(own, units, strict=True)])
    matrix = (item.matrix + item.matrix.T) / 2 * np.outer(scales, scales)
    if not np.all(np.isfinite(matrix)):
        raise InputError("its covariance is not a number", hint="check that the data determine every value")
    element = add(add(parent, "si:list"), "si:realList")
    digits = _matrix_digits(matrix)
    for value, unit, variance in zip(item.values, units, np.diag(matrix), strict=True):
        real = add(element, "si:real")
        if value.ref_type:
            add(real, "si:label", value.ref_type.split()[0])
        # Correlated values are used together: rounding each to its own uncertainty would spoil what they predict.
        place = decimals_for(math.sqrt(variance)) + digits // 2 if variance > 0 else None
        add(real, "si:value", written(round_value(magnitude(value.quantity, unit), place)))
        add(real, "si:unit", unit.dsi)
    region = add(element, "si:ellipsoidalRegion")
    columns = add(region, "si:covarianceMatrix")
    for column_unit, entries in zip(units, matrix, strict=True):
        column = add(columns, "si:column")
        for unit, entry in zip(units, entries, strict=True):
            cell = add(column, "si:covariance")
            add(cell, "si:value", f"{entry:#.{digits}G}".replace(".E", "E").rstrip(".") if entry else "0")
            add(cell, "si:unit", (unit * column_unit).dsi)
    add(region, "si:coverageFactor", _factor(max(1.0, item.k or region_factor(item.probability, len(units), item.dof))))
    add(region, "si:coverageProbability", _probability(item.probability))
    assumed = "normal" if item.dof > 1000 else "student-t"
    add(region, "si:distribution", assumed if item.k is None else "empirical")
