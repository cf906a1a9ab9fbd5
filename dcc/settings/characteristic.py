"""The nominal characteristic of a transducer, which turns its signal into the quantity that it measures."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from pydantic import Field, PlainValidator

from dcc.errors import InputError
from dcc.settings.base import Settings, blame
from dcc.settings.fields import AnyQuantity
from dcc.settings.points import Signal
from dcc.text import Text, phrase
from dcc.units import Unit, parse_unit
from dcc.units.quantities import Array, Quantity, magnitude, quantity, unit_of

# IEC 60751, in powers of 1/°C.
_A, _B, _C = 3.9083e-3, -5.775e-7, -4.183e-12
_PLATINUM_RANGE = (-200.0, 850.0)  # °C
_BEYOND = 10.0  # K past that range, which a thermometer with an error may show at its ends
_NEWTON_STEPS = 8


@dataclass(frozen=True)
class StraightLine:
    """Through two points, such as 4 mA at 0 kPa and 20 mA at 1000 kPa."""

    inputs: Quantity
    outputs: Quantity

    @property
    def input_unit(self) -> Unit:
        return unit_of(self.inputs)

    @property
    def output_unit(self) -> Unit:
        return unit_of(self.outputs)

    @property
    def span(self) -> Quantity:
        return quantity(np.ptp(self.inputs.magnitude), self.input_unit.difference)

    @property
    def description(self) -> Text:
        (x0, x1), (y0, y1) = self.inputs.magnitude.tolist(), self.outputs.magnitude.tolist()
        return phrase(
            "A straight line from {y0} {output} at {x0} {input} to {y1} {output} at {x1} {input}.",
            x0=x0,
            x1=x1,
            y0=y0,
            y1=y1,
            input=self.input_unit.symbol,
            output=self.output_unit.symbol,
        )

    def inverse(self, outputs: Array) -> Array:
        return np.asarray(self.inputs.magnitude[0] + (outputs - self.outputs.magnitude[0]) / self.slope(outputs))

    def slope(self, inputs: Array) -> Array:
        return np.full(np.shape(inputs), np.diff(self.outputs.magnitude)[0] / np.diff(self.inputs.magnitude)[0])


@dataclass(frozen=True)
class Platinum:
    """An industrial platinum resistance thermometer by IEC 60751, in °C and Ω."""

    r0: float
    span = None

    @property
    def input_unit(self) -> Unit:
        return parse_unit("°C")

    @property
    def output_unit(self) -> Unit:
        return parse_unit("Ω")

    @property
    def description(self) -> Text:
        return phrase("Pt{r0} by IEC 60751.", r0=self.r0)

    def resistance(self, t: Array) -> Array:
        return np.asarray(self.r0 * (1 + _A * t + _B * t**2 + _C * (t - 100) * t**3 * (t < 0)))

    def slope(self, t: Array) -> Array:
        return np.asarray(self.r0 * (_A + 2 * _B * t + _C * (4 * t - 300) * t**2 * (t < 0)))

    def inverse(self, resistances: Array) -> Array:
        """NaN for a resistance that no such thermometer has."""
        lowest, highest = self.resistance(np.array(_PLATINUM_RANGE) + np.array([-_BEYOND, _BEYOND]))
        resistances = np.where((resistances >= lowest) & (resistances <= highest), resistances, np.nan)
        t = (resistances / self.r0 - 1) / _A
        for _ in range(_NEWTON_STEPS):
            t = t - (self.resistance(t) - resistances) / self.slope(t)
        return np.asarray(t)


Characteristic = StraightLine | Platinum


def equivalent(characteristic: Characteristic, signal: Quantity, unit: Unit) -> Array:
    """What the signal stands for, in `unit`. NaN where the characteristic does not reach."""
    inputs = characteristic.inverse(magnitude(signal, characteristic.output_unit))
    return np.asarray(magnitude(quantity(inputs, characteristic.input_unit), unit))


def signal_at(characteristic: Characteristic, signal: Quantity, reference: Quantity) -> Signal:
    """The signal at each point, with the slope by which errors and uncertainties convert there."""
    outputs_per_input = characteristic.slope(magnitude(reference, characteristic.input_unit))
    in_si = outputs_per_input * characteristic.output_unit.scale / characteristic.input_unit.scale
    return Signal(signal, unit_of(signal).scale / in_si / unit_of(reference).scale)


class LineKeys(Settings):
    input: Annotated[list[AnyQuantity], Field(min_length=2, max_length=2)]
    output: Annotated[list[AnyQuantity], Field(min_length=2, max_length=2)]


def _ends(keys: LineKeys, key: str) -> Quantity:
    first, last = getattr(keys, key)
    with blame(key):
        ends = quantity([first.magnitude, magnitude(last, unit_of(first))], unit_of(first))
        if not np.ptp(ends.magnitude):
            raise InputError("both ends are the same", hint='give two points, as in ["4 mA", "20 mA"]')
    return ends


def _characteristic(given: Any) -> Characteristic:
    if isinstance(given, dict):
        keys = LineKeys.parse(given)
        return StraightLine(_ends(keys, "input"), _ends(keys, "output"))
    if match := re.fullmatch(r"pt[ -]?([1-9][0-9]{0,4}(?:\.[0-9]+)?)", str(given).strip(), re.IGNORECASE):
        return Platinum(float(match[1]))
    hint = 'write "Pt100", "Pt1000" or the like, or { input = ["0 kPa", "1000 kPa"], output = ["4 mA", "20 mA"] }'
    raise InputError(f"{given!r} is no characteristic that dcc knows", hint=hint)


CharacteristicField = Annotated[Characteristic, PlainValidator(_characteristic, json_schema_input_type=str | LineKeys)]
