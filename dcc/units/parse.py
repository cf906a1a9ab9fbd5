"""Units as people type them: µm, um, N·m, m/s^2, W/(m K), degC.

pint's own parser is not used here. It takes Nm for a yarn count, mil for an angle and a for a year.
"""

from __future__ import annotations

import re
from functools import lru_cache

from dcc.doubts import warn
from dcc.errors import InputError, UnitError
from dcc.units.doubtful import reconsidered
from dcc.units.spellings import named, normal, slip_for, spellings
from dcc.units.unit import Factor, Unit

MAX_LENGTH = 200
MAX_EXPONENT = 24
MAX_NUMBER = 1e100  # so that squares and sums of inputs stay finite

_NUMBER = re.compile(r"([+\-−–]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+\-−]?[0-9]+)?)(.*)", re.DOTALL)
_POWER = r"(?:\^|\*\*)\s*(?:[({]\s*([+-]?\d+(?:\.\d+)?)\s*[)}]|([+-]?\d+(?:\.\d+)?))|(-?\d+)"
_TERM = re.compile(rf"\s*(?:(1)(?![\d.])|([^\s\d()^*/·.+-]+)(?:{_POWER})?)\s*", re.ASCII)
_GROUP_POWER = re.compile(rf"(?:{_POWER})?\s*", re.ASCII)
_USUAL_PREFIXES = ("pico", "nano", "micro", "milli", "centi", "", "hecto", "kilo", "mega", "giga")


def _look_up(word: str, text: str, *, hints: bool) -> tuple[Factor, ...]:
    # MOHM or Mbar in another case could be milli or mega, so a prefix's symbol is never matched loosely.
    if found := spellings()[0].get(word) or named(word):
        return found
    message = f"unknown unit '{word}'" + (f" in '{text}'" if word != text else "")
    raise UnitError(message, hint=_hint(word) if hints else "")


def _hint(word: str) -> str:
    """What the word may stand for. It offers nothing where that could be a unit of another kind."""
    symbols, names = spellings()
    if word in ('"', "''", "'"):
        return "write arcsec, arcmin, in or ft"
    same_letters = [symbol for symbol in symbols if symbol.lower() == word.lower()]
    same_letters = [symbol for symbol in same_letters if symbols[symbol][0].prefix in _USUAL_PREFIXES]
    kinds = {Unit(symbols[symbol]).kind for symbol in same_letters}
    # One or two letters are likely a unit that we lack, as G, mM and HV are; but K for kilo is a common slip.
    is_too_short = len(word) < 3 and not word.startswith("K")
    if len(kinds) > 1 or (kinds and is_too_short):
        return "mind the case of each letter, or write the unit's full name"
    close = " or ".join(same_letters) or slip_for(word, list(names))
    return f"did you mean {close}?" if close else "use the unit's SI symbol or its full name"


def _exponent(groups: tuple[str | None, ...]) -> float:
    return float(next(filter(None, groups), 1))


def _product(text: str, at: int, *, hints: bool) -> tuple[list[Factor], int]:
    """Read factors from `at` up to a closing bracket or the end."""
    factors: list[Factor] = []
    divided = False
    while at < len(text) and text[at] != ")":
        divides = text[at] == "/"
        if divided and not divides:
            raise UnitError(f"'{text}' is ambiguous", hint="put what follows the / in brackets, as in W/(m·K)")
        divided = divides
        at += divides or (bool(factors) and text[at] in "·*.")
        at = len(text) - len(text[at:].lstrip())
        if text[at : at + 1] == "(":
            inner, at = _product(text, at + 1, hints=hints)
            match = _GROUP_POWER.match(text, at + 1) if inner and at < len(text) else None
            power = _exponent(match.groups()) if match else 1
        elif match := _TERM.match(text, at):
            inner = list(_look_up(match[2], text, hints=hints)) if match[2] else []
            power = _exponent(match.groups()[2:])
        if not match:
            raise UnitError(f"cannot read the unit '{text}'", hint="write it as in mm, m/s^2, 1/K or W/(m·K)")
        factors += [f._replace(exponent=f.exponent * (-power if divides else power)) for f in inner]
        at = match.end()
    return factors, at


@lru_cache(maxsize=1024)
def _read(text: str, *, hints: bool = True) -> tuple[Unit, str | None]:
    if len(text) > MAX_LENGTH:
        raise UnitError(f"a unit of {len(text)} characters is past the limit of {MAX_LENGTH}", hint="shorten it")
    words = normal(text)
    if words == "-":
        return Unit(), None
    factors, end = _product(words, 0, hints=hints)
    if end < len(words):
        raise UnitError(f"cannot read the unit '{text}'", hint="check its brackets")
    unit = checked(Unit(tuple(factor for factor in factors if factor.name != "one")), text)
    return reconsidered(unit, text.strip())


def parse_unit(text: str, *, quietly: bool = False) -> Unit:
    """Read a unit as people type it. An empty text, "1" and "-" are the unit one.

    A spelling that more likely means something else gives a warning, unless it is read `quietly`.
    """
    unit, doubt = _read(text)
    if doubt and not quietly:
        warn(doubt)
    return unit


def is_unit(text: str) -> bool:
    try:
        _read(text, hints=False)  # the search for a like spelling takes far longer than the reading
    except UnitError:
        return False
    return True


def split_number(text: str) -> tuple[float, str]:
    """The number that a text begins with, and the rest."""
    match = _NUMBER.fullmatch(text.strip())
    if not match:
        raise InputError(f"'{text}' does not begin with a number", hint='write a number and its unit, as in "0.5 mm"')
    if re.match(r"[,.'’]?[0-9]|\s+[0-9](?!\s*/)", match[2]):
        hint = 'use a decimal point and no grouping of digits, as in "1234.5 mm"'
        raise InputError(f"cannot tell which number '{text}' is", hint=hint)
    number = float(match[1].replace("−", "-").replace("–", "-"))
    if abs(number) > MAX_NUMBER:
        raise InputError(f"'{text}' is too large", hint="check the exponent")
    return number, match[2].strip()


def checked(unit: Unit, text: str) -> Unit:
    """Refuse powers that D-SI cannot write, or whose size a float cannot hold."""
    if any((factor.exponent * 2) % 1 for factor in unit.factors):
        raise UnitError(f"'{text}' has an exponent that is neither whole nor a half", hint="use exponents such as -2")
    try:
        usable = all(abs(factor.exponent) <= MAX_EXPONENT for factor in unit.factors) and 1e-300 < unit.scale < 1e300
    except OverflowError:
        usable = False
    if not usable:
        raise UnitError(f"the exponents in '{text}' are too large", hint=f"keep them within ±{MAX_EXPONENT}")
    return unit
