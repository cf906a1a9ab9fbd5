"""The spellings that people use for the units of the catalogue."""

from __future__ import annotations

import re
import unicodedata
from functools import cache
from typing import TypeAlias

from dcc.units.catalogue import BINARY_PREFIXES, PREFIXES, UNITS
from dcc.units.unit import Factor

Spellings: TypeAlias = dict[str, tuple[Factor, ...]]

# Too easily a slip for something else to be taken from a person: 5 u, 3 b, 2 e, 40 B.
_BY_NAME_ONLY = {"atomicmassunit", "barn", "elementarycharge", "bel"}
_ALIASES = {
    "degreecelsius": ("oC", "celsius", "centigrade", "Celcius", "degreeCelcius"),
    "degreefahrenheit": ("oF", "fahrenheit"),
    "degree": ("deg",),
    "arcminute": ("arcmin",),
    "arcsecond": ("arcsec", "′′"),
    "second": ("sec",),
    "hour": ("hr",),
    "metre": ("meter",),
    "litre": ("l", "liter"),
    "ohm": ("Ohm", "ohm"),
    "torr": ("torr",),
    "foot": ("feet",),
    "inch": ("inches",),
    "mil": ("thou",),
    "pound": ("lbs",),
    "psi": ("psid",),
    "acidity": ("PH", "ph", "Ph"),
    "slm": ("slpm",),
    "normallitre": ("Nl",),
    "ppm": ("ppmv",),
    "ppb": ("ppbv",),
    "permille": ("promille",),
    "decibelmicrovolt": ("dBuV",),
}
_JOINED = {"Nm": ("newton", "metre"), "Wh": ("watt", "hour"), "Ah": ("ampere", "hour"), "VA": ("volt", "ampere")}
# The prefixes that these units are met with. Any other is far more likely a slip.
_ONLY_PREFIXES = {"inch": ("micro",), "tonne": ("kilo", "mega"), "gon": ("milli",), "torr": ("milli",), "bel": ()}

_DEGREES = r"(?:°|\b(?:deg(?:ree|ré|re)?s?|grad(?:os?|i|en)?)\.?)[ _]?"
_WATER = r" ?(?:of )?(?:H[2₂][O0]|w\.?[cgs]\.?|water)"
_SI_PRESSURE = r"\b([hkMm]?Pa|m?bar)"
_LENGTH, _WEIGHT = r"(ft|in|foot|inch)", r"(lbf?|ozf?|pound|ounce)s?"
# Spellings that hold blanks, digits, points or brackets, and so would be taken apart as a product.
_PHRASES = [
    (re.compile(pattern), meant)
    for pattern, meant in (
        (rf"(?i){_DEGREES}(?:C|Cel[sc]ius|centigrade)\b", "°C"),
        (rf"(?i){_DEGREES}(?:F|Fahrenheit)\b", "°F"),
        (rf"(?i){_DEGREES}(?:K|Kelvin)\b", "K"),
        (r"(?i)% ?\(?(?:r(?:el)?\.? ?(?:h|f|hum|feuchte)|[hu]\.? ?r|vol|v/v)\b\.?\)?|\bvol\.?[ -]?%", "%"),
        (r"(?i)\b(?:mm|inch(?:es)?|in\.?) ?(?:of )?Hg\b", lambda match: f"{match[0][:2].lower()}Hg"),
        (rf"(?i)\bin(?:ch|ches|\.)?{_WATER} ?[@(]? ?(?:4 ?°?C|39(?:\.2)? ?°?F)\)?", "inchofcoldwater"),
        (rf"(?i)\bin(?:ch|ches|\.)?{_WATER} ?[@(]? ?60 ?°?F\)?", "inchofcoolwater"),
        (rf"(?i)\bin(?:ch|ches|\.)?{_WATER} ?[@(]? ?(?:20 ?°?C|68 ?°?F)\)?", "inchofwarmwater"),
        (rf"(?i)\bin(?:ch|ches|\.)?{_WATER}(?!\w)", "inchofwater"),
        (rf"(?i)\bmm{_WATER}(?!\w)", "millimetreofwater"),
        (rf"(?i)\bcm{_WATER}(?!\w)", "centimetreofwater"),
        (rf"\bm(?i:{_WATER})(?!\w)", "metreofwater"),
        (r"(?i)\bpsi ?\(?([ga])(?:auge|bs)?\)?$", lambda match: f"psi{match[1].lower()}"),
        (rf"{_SI_PRESSURE} ?\(?(?i:g|a|d|ü|abs|rel|gauge)\.?\)?$", r"\1"),
        (r"\b([kmuμn]?[VA])[ _]?\(?(?i:(?:[ad]\.?c\.?|rms|eff)(?: ?rms)?|~|=)\)?(?![\w.])", r"\1"),
        (r"(?i)\b(?:r|rev|revs|U|tr|giri) ?/ ?min\b", "rpm"),
        (r"\bNm\^?3\b", "normalcubicmetre"),
        (r"\bSm\^?3\b", "standardcubicmetre"),
        (r"\bdB ?(?:\(A\)|A\b)", "decibelweighted"),
        (r"(?i)\blpm\b", "L/min"),
        (r"\bcc\b", "cm3"),
        (r"\b(c?N)(cm|mm)\b", r"\1·\2"),
        (r"(?i)\bper (?=\w)", "/"),
        (r"\blbm\b", "poundmass"),
        # Written with a hyphen or as one word, a length and a weight are a torque by every convention.
        (rf"(?i)\b{_LENGTH}-?{_WEIGHT}\b", lambda match: f"{match[2][:2].lower()}force·{match[1].lower()}"),
        (rf"(?i)\b{_WEIGHT}-?{_LENGTH}\b", lambda match: f"{match[1][:2].lower()}force·{match[2].lower()}"),
        (r"\b(?:lb|po)force\b", "lbf"),
        (r"\b(?:oz|ou)force\b", "ozf"),
        (r"(?<=[^\W\d])-(?=[^\W\d])", "·"),
    )
]


def _plain(text: str) -> str:
    """One spelling for ℃ and °C, the micro sign and mu, the ohm sign and omega, ⁻² and -2."""
    text = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°"))
    return text.translate(str.maketrans("−–⋅×∙", "--···")).strip()


def normal(text: str) -> str:
    """The text with each unit as one word."""
    text = _plain(text)
    for pattern, meant in _PHRASES:
        text = pattern.sub(meant, text)
    return text


def _takes(prefix: str, name: str) -> bool:
    if prefix in BINARY_PREFIXES:
        return name in ("bit", "byte")
    if name in _ONLY_PREFIXES:
        return prefix in _ONLY_PREFIXES[name]
    # PA, RH, ET and the like are far more often a slip or an abbreviation than a peta-ampere.
    return UNITS[name].prefixable and PREFIXES[prefix][1] < 1e15


@cache
def spellings() -> tuple[Spellings, Spellings]:
    """Symbols, which are case-sensitive, and names, which are not."""
    symbols: Spellings = {}
    names: Spellings = {}
    # The bare units come last, so that Pa, cd, min, ft and pH keep their usual meanings.
    for prefix, (short, _) in [*PREFIXES.items(), ("", ("", 1.0))]:
        shorts = ("μ", "u") if prefix == "micro" else (short,)
        for name, unit in UNITS.items():
            if prefix and not _takes(prefix, name):
                continue
            factor = Factor("", "kilogram") if (prefix, name) == ("kilo", "gram") else Factor(prefix, name)
            aliases = _ALIASES.get(name, ())
            own = () if name in _BY_NAME_ONLY else (_plain(unit.symbol),)
            symbols |= {p + s: (factor,) for p in shorts for s in (*own, *aliases)}
            names |= {(prefix + n).lower(): (factor,) for n in (name, *aliases) if len(n) > 2}
        for spelling, (first, second) in _JOINED.items():
            symbols |= {p + spelling: (Factor(prefix, first), Factor("", second)) for p in shorts}
    names["micron"] = (Factor("micro", "metre"),)
    names["poundmass"] = (Factor("", "pound"),)
    names["degreescelsius"] = names["degreecelsius"]
    names["dbm"] = names["decibelmilliwatt"]
    return symbols, names


def named(word: str) -> tuple[Factor, ...] | None:
    """The unit that a name such as Millimeter or volts stands for."""
    names = spellings()[1]
    return names.get(word.lower()) or names.get(word.lower().removesuffix("s"))


def slip_for(word: str, known: list[str]) -> str | None:
    """The long name that a word misspells. Short words are too near to units of other kinds: rpm is not ppm."""
    from difflib import get_close_matches

    close = get_close_matches(word.lower(), known, n=1, cutoff=0.8) if len(word) > 4 else []
    return close[0] if close else None
