"""pint quantities, and conversions that keep a temperature apart from a difference of temperatures.

Quantities belong to pint's application registry, so that they mix with the caller's own.
"""

from __future__ import annotations

import re
from functools import cache
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from dcc.errors import InputError, UnitError
from dcc.units.catalogue import PREFIXES, UNITS
from dcc.units.dsi import parse_dsi
from dcc.units.parse import checked, parse_unit
from dcc.units.unit import Factor, Unit

if TYPE_CHECKING:
    import pint

    Quantity: TypeAlias = pint.Quantity[Any]
else:
    Quantity = Any  # annotations that are evaluated, as pydantic's are, need not load pint

Array: TypeAlias = NDArray[np.float64]
UnitLike: TypeAlias = "Unit | str | pint.Unit"

MAX_NUMBER = 1e100  # so that squares and sums of inputs stay finite

_NUMBER = re.compile(r"\s*([+\-−–]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+\-−]?[0-9]+)?)(.*)", re.DOTALL)
_NOT_IN_PINT = {
    "bel": "bel = 1 ; logbase: 10; logfactor: 1",
    "natural_unit_of_time": "natural_unit_of_time = dirac_constant / electron_mass / speed_of_light ** 2",
}


def registry() -> pint.UnitRegistry[Any]:
    import pint

    found: pint.UnitRegistry[Any] = pint.get_application_registry().get()  # type: ignore[no-untyped-call]
    return found


@cache
def _pint_names() -> dict[str, tuple[str, str]]:
    names = {prefix + unit.pint: (prefix, name) for prefix in (*PREFIXES, "") for name, unit in UNITS.items()}
    return names | {"delta_degree_Celsius": ("", "kelvin"), "delta_degree_Fahrenheit": ("", "degreerankine")}


def as_unit(unit: UnitLike) -> Unit:
    """Our `Unit` for a D-SI string, a typed unit or a pint unit."""
    if isinstance(unit, Unit):
        return unit
    if isinstance(unit, str):
        return parse_dsi(unit) if unit.lstrip().startswith(("\\", "|")) else parse_unit(unit)
    factors = []
    for name, exponent in (1 * unit).unit_items():
        if name not in _pint_names():
            raise UnitError(f"'{name}' has no D-SI name", hint="convert the quantity to an SI unit")
        factors.append(Factor(*_pint_names()[name], float(exponent)))
    return checked(Unit(tuple(factors)), str(unit))


def to_pint(unit: UnitLike) -> pint.Unit:
    ours = as_unit(unit)
    ours = ours if ours.offset else ours * Unit()
    units = registry()
    powers = {f.prefix + UNITS[f.name].pint: f.exponent if f.exponent % 1 else int(f.exponent) for f in ours.factors}
    for factor in ours.factors:
        if (name := UNITS[factor.name].pint) in _NOT_IN_PINT and name not in units:
            units.define(_NOT_IN_PINT[name])
    return units.Unit(units.UnitsContainer({units.get_name(name): power for name, power in powers.items()}))


def quantity(value: ArrayLike, unit: UnitLike = "") -> Quantity:
    """A pint quantity of floats: `quantity([1, 2], "µm")`."""
    numbers = np.asarray(value, dtype=float)
    return registry().Quantity(numbers if numbers.ndim else float(numbers), to_pint(unit))


def unit_of(value: Quantity) -> Unit:
    return as_unit(value.units)  # type: ignore[arg-type]


def magnitude(value: Quantity, unit: UnitLike, *, difference: bool = False) -> Any:
    """The number or array in `unit`. As a `difference`, 0.1 °C is 0.1 K and not 273.25 K."""
    source, target = unit_of(value), as_unit(unit)
    if not source.same_kind(target):
        found = f"'{source}' is" if source.symbol else "a number without a unit is"
        hint = f"give it in a unit such as {target}" if target.symbol else "give a plain number, or one in %"
        raise UnitError(f"{found} not the same kind of quantity as '{target}'", hint=hint)
    if difference:
        source, target = source.difference, target.difference
    if source == target:
        return value.magnitude
    if source.kind[8:10] != (0, 0):  # pint would take a level to a ratio and back
        return value.magnitude * (source.scale / target.scale)
    return quantity(value.magnitude, source).m_as(to_pint(target))


def convert(value: Quantity, unit: UnitLike, *, difference: bool = False) -> Quantity:
    """The quantity in `unit`. A `difference` that is asked for in °C comes in K."""
    target = as_unit(unit)
    return quantity(magnitude(value, target, difference=difference), target.difference if difference else target)


def si(value: Quantity, *, difference: bool = False) -> Any:
    """The number or array in coherent SI units, which is what engines compute with."""
    return magnitude(value, unit_of(value).coherent, difference=difference)


def from_si(value: ArrayLike, unit: UnitLike, *, difference: bool = False) -> Quantity:
    """Numbers in coherent SI units, as a quantity in `unit`: `from_si(2e-6, "µm")` is 2 µm."""
    return convert(quantity(value, as_unit(unit).coherent), unit, difference=difference)


def parse_quantity(text: str) -> Quantity:
    """Read "50.0006 mm", "11.5e-6 /K" or "0.1 %"."""
    match = _NUMBER.fullmatch(text)
    if not match:
        raise InputError(f"'{text}' does not begin with a number", hint='write a number and its unit, as in "0.5 mm"')
    if re.match(r"[,.'’]?[0-9]|\s+[0-9](?!\s*/)", match[2]):
        hint = 'use a decimal point and no grouping of digits, as in "1234.5 mm"'
        raise InputError(f"cannot tell which number '{text}' is", hint=hint)
    number = float(match[1].replace("−", "-").replace("–", "-"))
    if abs(number) > MAX_NUMBER:
        raise InputError(f"'{text}' is too large", hint="check the exponent")
    return quantity(number, match[2])
