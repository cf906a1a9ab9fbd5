"""The `[conditions]` of a job: what the surroundings were while the item was measured."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from dcc.doubts import gathering
from dcc.errors import Fault, InputError
from dcc.results import Item, Note, Result, Value
from dcc.settings.base import blame
from dcc.settings.fields import AnyQuantity, TextField, typed_decimals
from dcc.settings.rows import no_table
from dcc.settings.uncertain import UncertainKeys
from dcc.text import Text, phrase
from dcc.uncertainty.coverage import Coverage
from dcc.units.quantities import magnitude, si, unit_of


class _Known(NamedTuple):
    name: Text
    ref_type: str
    like: str | None


_KNOWN = {
    "temperature": _Known(phrase("Ambient temperature"), "basic_temperature", "°C"),
    "humidity": _Known(phrase("Relative humidity"), "basic_humidityRelative", "%"),
    "pressure": _Known(phrase("Air pressure"), "basic_ambientPressure", "hPa"),
}


class ConditionKeys(UncertainKeys):
    name: TextField | None = None
    text: TextField | None = None
    min: AnyQuantity | None = None
    max: AnyQuantity | None = None

    @property
    def empty(self) -> bool:
        return super().empty and self.text is None and self.min is None and self.max is None


def conditions(table: Mapping[str, Any]) -> dict[str, Result]:
    results: dict[str, Result] = {}
    faults: list[Fault] = []
    for key, given in table.items():
        try:
            # "45 % ± 2 %" has only one meaning for a humidity, so it needs no warning about relative amounts.
            with blame(key), gathering(pass_on=key != "humidity"):
                results[key] = _condition(key, given)
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError.of(faults)
    return results


def _condition(key: str, given: Any) -> Result:
    known = _KNOWN.get(key) or _Known(key.replace("_", " ").capitalize(), "", None)
    if not isinstance(given, dict):
        in_words = not known.like and isinstance(given, str) and not re.match(r"\s*[-+−]?\.?[0-9]", given)
        given = {"text" if in_words else "value": given}
    keys = ConditionKeys.parse(given)
    name = keys.name or known.name
    items: list[Item] = []
    for end, title in (("value", name), ("min", phrase("Minimum")), ("max", phrase("Maximum"))):
        suffix = "" if end == "value" or not known.ref_type else end.title()
        with blame(end):
            if end == "value" and keys.columns:
                raise no_table()
            if end == "value" and keys.form:
                items.append(_plausible(_measured(keys, name, known.ref_type), key))
            elif (number := getattr(keys, end)) is not None:
                value = Value(title, number, known.ref_type + suffix, decimals=typed_decimals(given[end]))
                items.append(_plausible(value, key))
    if keys.min is not None and keys.max is not None:
        with blame("max"):
            if magnitude(keys.max, unit_of(keys.min)) < keys.min.magnitude:
                raise InputError("the maximum is below the minimum", hint="swap 'min' and 'max'")
    if keys.text:
        items.append(Note(name, keys.text))
    return Result(name, items, known.ref_type)


def _measured(keys: ConditionKeys, name: Text, ref_type: str) -> Value:
    if keys.value is None and keys.size:
        raise InputError("there is an uncertainty but no value", hint="add 'value'")
    estimate = keys.estimate()
    uncertainty = Coverage().expand(estimate.u, estimate.dof) if estimate.si_u else None
    return Value(name, estimate.value, ref_type, uncertainty)


def _plausible(value: Value, key: str) -> Value:
    if like := _KNOWN.get(key, _Known("", "", None)).like:
        magnitude(value.quantity, like)
    if key == "humidity" and not 0 <= si(value.quantity) <= 1:
        raise InputError("a relative humidity lies between 0 and 100 %", hint='write it as in "45 %"')
    if key in _KNOWN and si(value.quantity) < 0:
        raise InputError(f"a {key} cannot be below zero in SI units", hint="check the number and its unit")
    return value
