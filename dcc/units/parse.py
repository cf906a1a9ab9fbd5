"""Units as people type them: µm, um, N·m, m/s^2, W/(m K), degC.

pint's own parser is not used here. It takes Nm for a yarn count, mil for an angle and a for a year.
"""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache

from dcc.errors import UnitError, nearest
from dcc.units.catalogue import BINARY_PREFIXES, PREFIXES, UNITS
from dcc.units.unit import Factor, Unit

MAX_LENGTH = 200
MAX_EXPONENT = 24

# Too easily a slip for something else to be taken from a person: 5 u, 3 b, 2 e, 40 B.
_BY_NAME_ONLY = {"atomicmassunit", "barn", "elementarycharge", "bel"}
_ALIASES = {
    "degreecelsius": ("degC", "oC", "celsius", "degreeCelcius", "degreesCelsius", "Celcius"),
    "degreefahrenheit": ("degF", "fahrenheit"),
    "degree": ("deg",),
    "arcminute": ("arcmin",),
    "arcsecond": ("arcsec", "′′"),
    "second": ("sec",),
    "hour": ("hr",),
    "metre": ("meter",),
    "litre": ("l", "liter"),
    "ohm": ("Ohm", "ohm"),
    "percent": ("%RH", "%rh", "%rF"),
    "torr": ("torr",),
    "foot": ("feet",),
    "inch": ("inches",),
}
_JOINED = {"Nm": ("newton", "metre"), "Wh": ("watt", "hour"), "Ah": ("ampere", "hour"), "VA": ("volt", "ampere")}
_POWER = r"(?:\^|\*\*)\s*(?:[({]\s*([+-]?\d+(?:\.\d+)?)\s*[)}]|([+-]?\d+(?:\.\d+)?))|(-?\d+)"
_TERM = re.compile(rf"\s*(?:(1)(?![\d.])|([^\s\d()^*/·.+-]+)(?:{_POWER})?)\s*", re.ASCII)
_GROUP_POWER = re.compile(rf"(?:{_POWER})?\s*", re.ASCII)


def _normal(text: str) -> str:
    """One spelling for ℃ and °C, the micro sign and mu, the ohm sign and omega, ⁻² and -2."""
    text = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°"))
    text = re.sub(r"(°|\bdeg) ([CF])\b|(%) (RH|rh|rF)\b|\b(mm) (Hg)\b", lambda m: m[0].replace(" ", ""), text)
    return text.translate(str.maketrans("−–⋅×∙", "--···")).strip()


@cache
def _spellings() -> tuple[dict[str, tuple[Factor, ...]], dict[str, tuple[Factor, ...]]]:
    """Symbols, which are case-sensitive, and names, which are not."""
    symbols: dict[str, tuple[Factor, ...]] = {}
    names: dict[str, tuple[Factor, ...]] = {}
    # The bare units come last, so that Pa, cd, min and ft keep their usual meanings.
    for prefix, (short, _) in [*PREFIXES.items(), ("", ("", 1.0))]:
        shorts = ("μ", "u") if prefix == "micro" else (short,)
        for name, unit in UNITS.items():
            if prefix and not _takes(prefix, name):
                continue
            factor = Factor("", "kilogram") if (prefix, name) == ("kilo", "gram") else Factor(prefix, name)
            aliases = _ALIASES.get(name, ())
            own = () if name in _BY_NAME_ONLY else (_normal(unit.symbol),)
            symbols |= {p + s: (factor,) for p in shorts for s in (*own, *aliases)}
            names |= {(prefix + n).lower(): (factor,) for n in (name, *aliases) if len(n) > 2}
        for spelling, (first, second) in _JOINED.items():
            symbols |= {p + spelling: (Factor(prefix, first), Factor("", second)) for p in shorts}
    symbols["micron"] = names["micron"] = (Factor("micro", "metre"),)
    return symbols, names


def _takes(prefix: str, name: str) -> bool:
    if prefix in BINARY_PREFIXES:
        return name in ("bit", "byte")
    only = {"inch": ("micro",), "tonne": ("kilo", "mega"), "gon": ("milli",), "torr": ("milli",), "bel": ()}
    # PA, RH, ET and the like are far more often a slip or an abbreviation than a peta-ampere.
    return prefix in only[name] if name in only else UNITS[name].prefixable and PREFIXES[prefix][1] < 1e15


def named(word: str) -> tuple[Factor, ...] | None:
    """The unit that a name such as Millimeter or volts stands for."""
    names = _spellings()[1]
    return names.get(word.lower()) or names.get(word.lower().removesuffix("s"))


def _look_up(word: str, text: str) -> tuple[Factor, ...]:
    symbols, names = _spellings()
    # MOHM or Mbar in another case could be milli or mega, so a prefix's symbol is never matched loosely.
    if found := symbols.get(word) or named(word):
        return found
    same_letters = [s for s in symbols if s.lower() == word.lower()]
    close = " or ".join(same_letters) or nearest(word, names)
    hint = f"did you mean {close}?" if close else "use an SI symbol such as mm, µm, K, °C, Pa or N·m"
    if word in ('"', "''", "'"):
        hint = "write arcsec, arcmin, in or ft"
    raise UnitError(f"unknown unit '{word}'" + (f" in '{text}'" if word != text else ""), hint=hint)


def _exponent(groups: tuple[str | None, ...]) -> float:
    return float(next(filter(None, groups), 1))


def _product(text: str, at: int) -> tuple[list[Factor], int]:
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
            inner, at = _product(text, at + 1)
            match = _GROUP_POWER.match(text, at + 1) if inner and at < len(text) else None
            power = _exponent(match.groups()) if match else 1
        elif match := _TERM.match(text, at):
            inner, power = list(_look_up(match[2], text)) if match[2] else [], _exponent(match.groups()[2:])
        if not match:
            raise UnitError(f"cannot read the unit '{text}'", hint="write it as in mm, m/s^2, 1/K or W/(m·K)")
        factors += [f._replace(exponent=f.exponent * (-power if divides else power)) for f in inner]
        at = match.end()
    return factors, at


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read a unit as people type it. An empty text, "1" and "-" are the unit one."""
    if len(text) > MAX_LENGTH:
        raise UnitError(f"a unit of {len(text)} characters is past the limit of {MAX_LENGTH}", hint="shorten it")
    normal = _normal(text)
    if normal == "-":
        return Unit()
    factors, end = _product(normal, 0)
    if end < len(normal):
        raise UnitError(f"cannot read the unit '{text}'", hint="check its brackets")
    return checked(Unit(tuple(factor for factor in factors if factor.name != "one")), text)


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
