"""What a blank workbook asks the technician, and in which words."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from dcc.errors import Key
from dcc.job.job_file import value_at
from dcc.text import Text

ASKED = "?"  # in a procedure, in place of a value that each workbook must give; a question may follow it

# The rows of every workbook.
USUAL: dict[Key, str] = {
    ("certificate", "id"): "The certificate's number. Its files are named after it.",
    ("certificate", "order"): "The customer's order number.",
    ("certificate", "received"): "The day the item arrived.",
    ("certificate", "started"): "The first day of the calibration.",
    ("certificate", "finished"): "The last day of the calibration.",
    ("certificate", "issued"): "The date of the certificate.",
    ("certificate", "recalibration"): "When the item is due again, if the customer has agreed to a date.",
    ("certificate", "amends", "id"): "Only if this corrects an earlier certificate: its number.",
    ("certificate", "amends", "reason"): "What was wrong in that certificate.",
    ("customer", "name"): "The customer's name.",
    ("customer", "street"): "Street and number.",
    ("customer", "postcode"): "Postcode.",
    ("customer", "city"): "Town or city.",
    ("customer", "country"): "Two letters, such as DE, GB or US.",
    ("item", "name"): "What was calibrated.",
    ("item", "manufacturer"): "Who made it.",
    ("item", "model"): "Its type or model.",
    ("item", "serial"): "Its serial number, with any leading zeros. Give this or the inventory number.",
    ("item", "inventory"): "The customer's own number for it.",
    ("item", "condition"): "The state in which it arrived, if that matters.",
}
DATES = [("certificate", name) for name in ("received", "started", "finished", "issued", "recalibration")]
REQUIRED: list[Key] = [
    *(("certificate", name) for name in ("id", "started", "finished", "issued")),
    *(("customer", name) for name in ("name", "city", "country")),
    ("item", "name"),
]

_WORDS = {
    "min": "lowest",
    "max": "highest",
    "t": "temperature",
    "p": "air pressure",
    "h": "relative humidity",
    "humidity": "relative humidity",
    "readings": "reading",
    "repeatability": "repeatability, reading",
    "eccentricity": "eccentricity, beginning at the centre, reading",
    "adjusted": "adjusted before the calibration (yes or no)",
    "compensation": "error table active (on or off)",
    "nominal": "nominal value",
    "contact": "contact measurement",
}
_UNSAID = ("measurements", "conditions", "inputs", "value")


def is_asked(value: object) -> bool:
    return isinstance(value, str) and (value == ASKED or value.startswith(f"{ASKED} "))


def first_text(text: Text | Mapping[str, Any] | None) -> str:
    """In whichever language comes first."""
    return str(next(iter(text.values()), "") if isinstance(text, Mapping) else text or "")


def explanation(key: Key, procedure: Mapping[str, Any]) -> str:
    """The procedure's own question, or else one made of the names on the way to the key."""
    question = value_at(procedure, key)
    if is_asked(question) and question != ASKED:
        return str(question).removeprefix(ASKED).strip()
    if key in USUAL:
        return USUAL[key]
    words: list[str] = []
    for length in range(3 if key[0] == "measurements" else 2, len(key) + 1):
        part = key[length - 1]
        named = first_text(
            value_at(procedure, (*key[:length], "name")) or value_at(procedure, (*key[:length], "instrument"))
        )
        if named and isinstance(part, int):
            words[-1:] = [named]
        elif isinstance(part, int):
            words[-1:] = [f"{''.join(words[-1:])} {part + 1}"]
        elif named or part not in _UNSAID:
            words.append(named or _WORDS.get(part, part.replace("_", " ")))
    sentence = ", ".join(words)
    return f"{sentence[:1].upper()}{sentence[1:]}."
