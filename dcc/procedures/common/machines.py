"""What the procedures for machines share: the sign of an error, the state of compensation, directions and warmth."""

from __future__ import annotations

from typing import Literal, NamedTuple, Self

from pydantic import model_validator

from dcc.errors import InputError
from dcc.files.tables import Sheet
from dcc.meaning.roles import direction_of
from dcc.results import Fact
from dcc.settings.uncertain import UncertainKeys
from dcc.text import phrase
from dcc.uncertainty.inputs import Estimate

CompensationState = Literal["on", "off"]
REFERENCE_TEMPERATURE = 293.15  # K (ISO 1)
MAX_WARMTH = 25.0  # K from 20 °C
MAX_EXPANSION = 1e-4  # per kelvin


class DirectionWord(NamedTuple):
    reverse: bool
    signed: bool  # it names the sign of the travel; "forward" only names the way that the test went first


_DIRECTIONS = {
    DirectionWord(reverse=False, signed=True): "+ +1 1 pos plus positive positiv positif positivo",
    DirectionWord(reverse=True, signed=True): "- − – -1 −1 neg minus negative negativ négatif negativo",
    DirectionWord(reverse=False, signed=False): "f fw fwd forward forwards vor vorwärts hin aller avant ida",
    DirectionWord(reverse=True, signed=False): (
        "r rev reverse bw bwd back backward backwards rück rückwärts zurück retour arrière vuelta"
    ),
}
_DIRECTION_OF = {word: meaning for meaning, words in _DIRECTIONS.items() for word in words.split()}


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


def direction_word(text: str) -> DirectionWord | None:
    """A machine's own words; or one for up or down, as in any table."""
    word = text.lower().lstrip("'")  # a spreadsheet needs an apostrophe before a bare sign
    if word in _DIRECTION_OF:
        return _DIRECTION_OF[word]
    way = direction_of(word) if len(word.split()) == 1 else ""
    return DirectionWord(reverse=way == "down", signed=True) if way else None


def direction_words(sheet: Sheet) -> list[DirectionWord]:
    """What each cell of the column `direction` says."""
    found = []
    for row, text in enumerate(sheet.texts("direction")):
        if (word := direction_word(text)) is None:
            raise sheet.fault(row, "direction", f"'{text}' is not a direction", hint="write + or -, forward or reverse")
        found.append(word)
    return found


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
