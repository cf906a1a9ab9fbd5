"""pint quantities, and conversions that keep a temperature apart from a difference of temperatures.

Quantities belong to pint's application registry, so that they mix with the caller's own.
"""

from __future__ import annotations

import threading
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from dcc.doubts import warn
from dcc.errors import UnitError
from dcc.startup import prepare_pint
from dcc.units.catalogue import PREFIXES, UNITS
from dcc.units.doubtful import other_meaning
from dcc.units.dsi import parse_dsi
from dcc.units.parse import checked, parse_unit, split_number
from dcc.units.unit import Factor, Unit

if TYPE_CHECKING:
    import pint

    Quantity: TypeAlias = pint.Quantity[Any]
else:
    Quantity = Any  # annotations that are evaluated, as pydantic's are, need not load pint

Array: TypeAlias = NDArray[np.float64]
UnitLike: TypeAlias = "Unit | str | pint.Unit"

_NOT_IN_PINT = {
    "bel": "1 ; logbase: 10; logfactor: 1",
    "natural_unit_of_time": "dirac_constant / electron_mass / speed_of_light ** 2",
    "decibel_above_volt": "volt ; logbase: 10; logfactor: 20",
    "decibel_above_microvolt": "1e-6 volt ; logbase: 10; logfactor: 20",
    "decibel_A_weighted": "2e-5 pascal ; logbase: 10; logfactor: 20",
}
# pint reads its definitions on first use, and two threads that both are first would each find half of them.
_PINT_LOCK = threading.RLock()


def registry() -> pint.UnitRegistry[Any]:
    with _PINT_LOCK:
        prepare_pint()
        import pint

        found: pint.UnitRegistry[Any] = pint.get_application_registry().get()  # type: ignore[no-untyped-call]
        found.Quantity  # noqa: B018 (this is the first use)
    return found


def _define(units: pint.UnitRegistry[Any], name: str) -> None:
    """Teach pint a unit of the catalogue that it lacks."""
    named = UNITS[name]
    with _PINT_LOCK:
        if named.pint in units:
            return
        in_si = " * ".join([repr(named.scale), *(f"{UNITS[base].pint} ** {n}" for base, n in named.powers.items())])
        units.define(f"{named.pint} = {_NOT_IN_PINT.get(named.pint, in_si)}")


@cache
def _pint_names() -> dict[str, tuple[str, str]]:
    names = {prefix + unit.pint: (prefix, name) for prefix in (*PREFIXES, "") for name, unit in UNITS.items()}
    steps = {"delta_degree_Celsius": ("", "kelvin"), "delta_degree_Fahrenheit": ("", "degreerankine")}
    return names | steps | {"revolutions_per_minute": ("", "rpm")}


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
    return _in_registry(as_unit(unit), registry())


@lru_cache(maxsize=1024)
def _in_registry(unit: Unit, units: pint.UnitRegistry[Any]) -> pint.Unit:
    if not unit.offset and not unit.reference:
        unit = unit * Unit()  # gathers equal factors, and makes a °C among others a step
    powers = {}
    for prefix, name, exponent in unit.factors:
        _define(units, name)
        powers[units.get_name(prefix + UNITS[name].pint)] = exponent if exponent % 1 else int(exponent)
    return units.Unit(units.UnitsContainer(powers))


def quantity(value: ArrayLike, unit: UnitLike = "") -> Quantity:
    """A pint quantity of floats: `quantity([1, 2], "µm")`."""
    numbers = np.asarray(value, dtype=float)
    return registry().Quantity(numbers if numbers.ndim else float(numbers), to_pint(unit))


def unit_of(value: Quantity) -> Unit:
    return as_unit(value.units)  # type: ignore[arg-type]


def meant_as(unit: Unit, wanted: Unit) -> Unit:
    """The unit, or its other meaning if only that is of the wanted kind: where a temperature belongs, C is °C."""
    other = None if unit.same_kind(wanted) else other_meaning(unit)
    if other is None or not other.same_kind(wanted):
        return unit
    warn(f"'{unit}' stands where a unit such as {wanted} belongs, and is taken as {other} there")
    return other


def magnitude(value: Quantity, unit: UnitLike, *, difference: bool = False) -> Any:
    """The number or array in `unit`. As a `difference`, 0.1 °C is 0.1 K and not 273.25 K."""
    source, target = unit_of(value), as_unit(unit)
    source = meant_as(source, target)
    if not source.same_kind(target):
        found = f"'{source}' is" if source.symbol else "a number without a unit is"
        hint = f"give it in a unit such as {target}" if target.symbol else "give a plain number, or one in %"
        raise UnitError(f"{found} not the same kind of quantity as '{target}'", hint=hint)
    if difference:
        source, target = source.difference, target.difference
    if source == target:
        return value.magnitude
    if source.reference and target.reference and source.reference != target.reference:
        message = f"'{source}' counts from {source.reference}, and '{target}' from {target.reference}"
        raise UnitError(message, hint=f"give it in {target}")
    if source.is_logarithmic:  # pint would take a level to a ratio and back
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
    return quantity(*split_number(text))
