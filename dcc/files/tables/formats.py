"""A workbook's number with what its format adds: decimals, per cent, and a unit."""

from __future__ import annotations

import operator
import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from dcc.files.tables.cells import Stored
from dcc.units import is_unit

# Quoted text, an escaped letter, padding, something in brackets, the word General, or any one character.
_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|[Ee][+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?[0-9.]+(?:[Ee][+-]?[0-9]+)?)\]")
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}


class FormattedNumber(NamedTuple):
    decimals: int = 0
    percent: bool = False
    thousands: int = 0  # each comma after the digits divides what is shown by 1000
    text: str = ""  # what follows the number
    width: int = 0  # a format such as 000000 shows a whole number with leading zeros


def stored(number: float, shown: FormattedNumber) -> Stored:
    """All stored digits, with the trailing zeros and the unit that the cell shows."""
    exact, unit, decimals = Decimal(f"{number:.15g}"), "", shown.decimals
    if shown.percent:
        exact, unit = exact.scaleb(2), "%"
    elif shown.text and is_unit(shown.text):
        exact, unit = exact.scaleb(-3 * shown.thousands), shown.text
    elif shown.thousands:
        decimals = 0
    exponent = exact.as_tuple().exponent
    padded = isinstance(exponent, int) and 0 < decimals >= -exponent
    digits = f"{exact:.{decimals}f}" if padded else str(exact)
    digits = digits.zfill(shown.width) if digits.isdecimal() else digits
    return Stored(f"{digits} {unit}".strip())


def shown_by(code: str, number: float) -> FormattedNumber:
    """What an XLSX format shows for this number. Its sections have conditions, or are for +, − and 0."""
    sections = _sections(code)
    if any(condition for condition, _ in sections):
        holding = (shown for condition, shown in sections if not condition or _holds(condition, number))
        return next(holding, FormattedNumber())
    # Where zero is a dash, or a negative number is only red, the unit is still that of the others.
    first = sections[0][1]
    own = sections[1][1] if number < 0 and len(sections) > 1 else first
    return own if own.text or own.percent else first


def _holds(condition: tuple[str, float], number: float) -> bool:
    return bool(_COMPARE[condition[0]](number, condition[1]))


@lru_cache(maxsize=256)
def _sections(code: str) -> list[tuple[tuple[str, float] | None, FormattedNumber]]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return [(_condition(tokens), _shown(tokens)) for tokens in sections[:3]]


def _condition(tokens: list[str]) -> tuple[str, float] | None:
    match = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    return (match[1], float(match[2])) if match else None


def _shown(tokens: list[str]) -> FormattedNumber:
    places = [at for at, token in enumerate(tokens) if token in ("0", "#", "?") or token.lower() == "general"]
    if not places:
        return FormattedNumber()
    digits = "".join(token for token in tokens[: places[-1] + 1] if token[0] not in '"\\[_*')
    after = tokens[places[-1] + 1 :]
    thousands = next((count for count, token in enumerate(after) if token != ","), len(after))
    zeros = re.search(r"\.(0+)(?![0#]*[Ee])", digits)
    text = "".join(map(_literal, after[thousands:]))
    width = len(digits) if set(digits) == {"0"} else 0
    return FormattedNumber(len(zeros[1]) if zeros else 0, "%" in tokens, thousands, unit_text(text), width)


def _literal(token: str) -> str:
    if token[0] == "[":  # a colour shows nothing, and [$µm-407] is a unit that poses as a currency
        return token[2:-1].split("-")[0] if token.startswith("[$") else ""
    if token[0] in "_*":
        return " "
    return token[1:-1] if token[0] == '"' else token[-1]


def unit_text(text: str) -> str:
    """What follows a number, without the bracket or the minus that only marks it as negative."""
    text = text.strip(" \xa0\u202f-+.")
    if text.startswith("[") and text.endswith("]"):
        return text[1:-1]
    if text.count(")") > text.count("("):
        text = text[1:] if text.startswith(")") else text.removesuffix(")")
    return text.strip()
