"""What the procedures for machines share: the sign of an error, the state of compensation, directions and warmth."""

from __future__ import annotations

from typing import Literal, Self

import numpy as np
from numpy.typing import NDArray
from pydantic import model_validator

from dcc.errors import InputError
from dcc.files.tables import Sheet
from dcc.results import Fact
from dcc.settings.uncertain import UncertainKeys
from dcc.text import phrase
from dcc.uncertainty.inputs import Estimate

CompensationState = Literal["on", "off"]
REFERENCE_TEMPERATURE = 293.15  # K (ISO 1)
MAX_WARMTH = 25.0  # K from 20 °C
MAX_EXPANSION = 1e-4  # per kelvin

_FORWARD = ("+", "+1", "1", "↑", "up", "forward", "forwards", "fwd", "f", "positive", "pos")
_REVERSE = ("-", "−", "–", "-1", "−1", "↓", "down", "reverse", "backward", "backwards", "rev", "r", "negative", "neg")


class Spread(UncertainKeys):
    """An uncertainty without a value."""

    @model_validator(mode="after")
    def _is_an_amount(self) -> Self:
        if self.amount is None or self.value is not None:
            raise InputError("only an uncertainty belongs here", hint='write it as { U = "0.7 µm", k = 2 }')
        return self


def conventions(namespace: str, compensation: CompensationState) -> list[Fact]:
    """What a program must know before it moves a machine by these numbers."""
    sign = phrase(
        "An error is the actual minus the commanded or displayed position of the tool relative to the workpiece "
        "(ISO 230-1). A true position is the reading plus the error."
    )
    states = {
        "on": phrase("Compensation was active during the measurement. The errors are what it leaves, not a new table."),
        "off": phrase("Compensation was not active during the measurement."),
    }
    return [
        Fact(phrase("Sign convention"), sign, f"{namespace}_signConvention", "actual-minus-commanded"),
        Fact(phrase("Compensation"), states[compensation], f"{namespace}_compensation", compensation),
    ]


def reverse_rows(sheet: Sheet) -> NDArray[np.bool_]:
    """Which rows of the column `direction` were approached in the negative direction."""
    words = [word.lower().lstrip("'") for word in sheet.texts("direction")]
    for row, word in enumerate(words):
        if word not in _FORWARD + _REVERSE:
            raise sheet.fault(row, "direction", f"'{word}' is not a direction", hint="write + or -, forward or reverse")
    return np.array([word in _REVERSE for word in words])


def warmth(kelvins: float, *key: str) -> float:
    """How far a temperature is above 20 °C."""
    if abs(kelvins - REFERENCE_TEMPERATURE) > MAX_WARMTH:
        message = f"{kelvins - 273.15:.6g} °C is more than {MAX_WARMTH:g} K from 20 °C"
        raise InputError(message, hint='give the temperature itself, as in "20.15 °C"', key=key)
    return kelvins - REFERENCE_TEMPERATURE


def check_expansion(expansion: Estimate, *key: str) -> None:
    if max(abs(expansion.si_value), expansion.si_u) > MAX_EXPANSION:
        message = f"no scale or standard expands by more than {MAX_EXPANSION:g} /K"
        raise InputError(message, hint='write it as in "11.5e-6 /K"', key=key)
