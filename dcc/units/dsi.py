"""D-SI unit strings: strict parsing, and the plain meaning of those that are misspelt."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import lru_cache

from dcc.errors import UnitError
from dcc.units.catalogue import BINARY_PREFIXES, DSI_UNITS, PREFIXES, Grade
from dcc.units.parse import MAX_LENGTH, checked, parse_unit
from dcc.units.spellings import named, slip_for
from dcc.units.unit import Factor, Unit

_PREFIX = "|".join(PREFIXES)
_FACTOR = re.compile(rf"(?:\\({_PREFIX})(?=\\))?\\([A-Za-z]+)(?:\\tothe\{{([+-]?(?:[0-9]+|0\.5))\}})?(?=\\|\Z)")
_LOOSE_POWER = re.compile(r"[\\/]?tothe\s*[{(\[]\s*([+-]?[0-9]+(?:[.,][0-9]+)?)\s*[})\]]", re.IGNORECASE)
_EXAMPLE = "write D-SI units as in \\milli\\metre or \\metre\\second\\tothe{-2}"


def _factor(prefix: str, name: str, power: str | None) -> Factor:
    if name not in DSI_UNITS:
        raise UnitError(f"\\{name} is not a D-SI unit")
    misfit = (prefix in BINARY_PREFIXES and name not in ("bit", "byte")) or not DSI_UNITS[name].prefixable
    if prefix and (misfit or (prefix, name) in (("kilo", "gram"), ("deci", "bel"))):
        raise UnitError(f"\\{name} does not take the prefix \\{prefix}")
    if name == "one" and power:
        raise UnitError("\\one takes no exponent")
    return Factor(prefix, name, float(power or 1))


def _factors(text: str) -> list[Factor]:
    factors: list[Factor] = []
    at = 0
    while at < len(text) or not factors:
        match = _FACTOR.match(text, at)
        if not match:
            raise UnitError(f"'{text[at:]}' is not D-SI syntax" if text else "a unit is missing")
        factors.append(_factor(match[1] or "", match[2], match[3]))
        at = match.end()
    return factors


def _strict(text: str) -> Unit:
    if len(text) > MAX_LENGTH:
        raise UnitError(f"a unit of {len(text)} characters is past the limit of {MAX_LENGTH}")
    if text.startswith("|") and len(text) > 1:
        # Only names that are plainly not SI are understood: |F need not mean farad.
        with suppress(UnitError):
            if (unit := parse_unit(text[1:], quietly=True)).non_si:
                return unit
        return Unit(foreign=text[1:])
    # PTB's graded examples allow blanks between the parts.
    above, *below = re.split(r"\\per(?=\\|\Z)", re.sub(r"\s+(?=[\\}])|(?<=\{)\s+", "", text))
    if len(below) > 1:
        raise UnitError("\\per stands more than once")
    divisors = [f._replace(exponent=-f.exponent) for part in below for f in _factors(part)]
    return checked(Unit((*_factors(above), *divisors)), text)


@lru_cache(maxsize=1024)
def parse_dsi(text: str) -> Unit:
    """Read a correct D-SI string, or a non-SI unit marked with "|". Anything else raises `UnitError`."""
    try:
        return _strict(text.strip())
    except UnitError as error:
        better = suggest(text)
        raise UnitError(error.faults[0].message, hint=f"write {better}" if better else _EXAMPLE) from None


def _slip_for(word: str) -> str:
    """The nearest name, unless the word is so much longer that the difference could be a prefix."""
    close = slip_for(word, list(DSI_UNITS))
    return close if close and len(word) <= len(close) + 1 else "?"


def _respelt(text: str, *, guess: bool) -> Unit:
    """Read backslashed words in any case and spelling. With `guess`, take the nearest name for an unknown word."""
    factors: list[Factor] = []
    prefix, sign = "", 1
    text = re.sub(r"degrees?[\\/\s]+(?=celsius|celcius|fahrenheit)", "degree", text, flags=re.IGNORECASE)
    for word in filter(None, re.split(r"[\\/\s]+", _LOOSE_POWER.sub(r" ^\1 ", text))):
        if word.lower() in PREFIXES and not prefix:
            prefix = word.lower()
        elif word.lower() == "per" and sign == 1 and not prefix:
            sign = -1
        elif re.fullmatch(r"\^[+-]?[0-9]+([.,][0-9]+)?", word) and factors and not prefix:
            if factors[-1].exponent != sign:
                raise UnitError("two exponents")
            factors[-1] = factors[-1]._replace(exponent=sign * float(word[1:].replace(",", ".")))
        else:
            found = named(prefix + word) or (named(prefix + _slip_for(word)) if guess else None)
            if not found:
                raise UnitError("unknown word")
            factors += [factor._replace(exponent=sign) for factor in found]
            prefix = ""
    if prefix or not factors:
        raise UnitError("no unit")
    return checked(Unit(tuple(factors)), text)


@lru_cache(maxsize=1024)
def read_dsi(text: str) -> Unit | None:
    """The unit, also where it is misspelt but plain: \\degreeCelsius, \\tothe(-3), /kilogram, kN. Else None."""
    text = text.strip()
    with suppress(UnitError):
        return _strict(text)
    if not text or len(text) > MAX_LENGTH:
        return None
    # A slash before a whole name is a backslash mistyped; among backslashes it could be that or a division.
    with suppress(UnitError):
        if "\\" in text:
            return None if "/" in text else _respelt(text, guess=False)
        return _respelt(text, guess=False) if re.match(r"/[A-Za-z]{3}", text) else parse_unit(text, quietly=True)
    return None


def suggest(text: str) -> str | None:
    """The correct D-SI spelling of what `text` most likely means."""
    unit = read_dsi(text)
    if unit is None and len(text) <= MAX_LENGTH:
        with suppress(UnitError):
            unit = _respelt(text, guess=True)
    with suppress(UnitError):
        return _strict(unit.dsi).dsi if unit else None
    return None


def grade(text: str) -> Grade:
    """The class of a unit string as written."""
    try:
        unit = parse_dsi(text)
    except UnitError:
        return Grade.IMPROVABLE
    return min(unit.grade, Grade.GOLD) if "\\per\\" in text else unit.grade


def symbol(text: str) -> str:
    """The symbol for people, or the text itself where its meaning is not plain."""
    unit = read_dsi(text)
    return text.strip() if unit is None else unit.symbol
