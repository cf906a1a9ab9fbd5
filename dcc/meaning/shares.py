"""Whether a per cent or a ppm is a share of a value or a size in its own right, and what it is a share of.

Beside 10 V, 1 % can only be a share. Beside a value that is a ratio itself, it could be either: of 45 % it may be
0.45 or 1 percentage point.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

from dcc.units import Unit
from dcc.units.catalogue import UNITS

# What a share can be of, whatever the data sheet calls it. Any other name is that of a column or a key.
VALUE = "value"  # the value beside which it stands; for an error, the reference
INDICATION = "indication"
RANGE = "range"
SPAN = "span"
_BASES = {
    VALUE: "value|rel|relative|wert",
    INDICATION: "indication|reading|rdg|rd|measured value|mv|mw|messwert|anzeige|lecture|lectura",
    RANGE: "range|rng|mb|messbereich|bereich|gamme|calibre|rango",
    SPAN: "span|fs|fso|full scale|fullscale|ew|endwert|spanne|pe|pleine échelle|fondo de escala",
}
_BASE_BY_WORD = {word: base for base, words in _BASES.items() for word in words.split("|")}

# A plain number below this is as likely a relative deviation as a factor.
_SMALL_NUMBER = 0.05


@dataclass(frozen=True)
class ShareDecision:
    """Where it is not `sure`, it is the likelier of the two readings: tell the user, or refuse."""

    relative: bool
    sure: bool = True


def is_ratio(unit: Unit) -> bool:
    """%, ppm, mV/V or µmol/mol: a unit that is written, and yet is a number."""
    return unit.is_ratio and any(factor.name != "one" for factor in unit.factors)


def is_logarithmic(unit: Unit) -> bool:
    return any({"bel", "neper"} & set(UNITS[factor.name].powers) for factor in unit.factors if factor.name in UNITS)


def known_base(name: str) -> str | None:
    """`INDICATION` for "reading" or "rdg", `SPAN` for "F.S.", and so on."""
    return _BASE_BY_WORD.get(re.sub(r"[\s_-]+", " ", name.replace(".", "")).strip().casefold())


def decide_share(given: Unit, beside: Unit, *, size: float | None = None, is_share: bool = False) -> ShareDecision:
    """How to read an uncertainty, a limit or an error in the unit `given`, beside a value in the unit `beside`.

    `size` is the largest such value, where it is known. `is_share` says that the value is a relative error itself.
    """
    if not is_ratio(given):
        # A bare 0.5 beside 45 % is 50 %, and was hardly meant so.
        bare = given.is_ratio
        return ShareDecision(relative=False, sure=not (bare and is_ratio(beside)))
    if not beside.is_ratio:  # 1 % beside −10 dBm is more often one of the power than of that number
        return ShareDecision(relative=True, sure=not is_logarithmic(beside))
    if is_share:
        return ShareDecision(relative=False)
    if not is_ratio(beside):  # a factor
        return ShareDecision(relative=True, sure=size is None or not 0 < size < _SMALL_NUMBER)
    if _quotient_of(given):  # µV/V beside mV/V
        return ShareDecision(relative=False, sure=_quotient_of(beside) in (_quotient_of(given), frozenset()))
    return _beside_a_ratio(given, beside)


def _beside_a_ratio(given: Unit, beside: Unit) -> ShareDecision:
    """A %, ‰ or ppm beside a value in such a unit, or in a quotient such as mV/V."""
    times_larger = given.scale / beside.scale
    if times_larger > 9.9:  # nobody states a size in % beside values in µmol/mol or mV/V
        return ShareDecision(relative=True)
    # ppm is another name for µmol/mol, and % for cmol/mol. Beside mV/V it is more likely a share.
    is_signal = _quotient_of(beside) == frozenset({_kind_of("volt")}) and times_larger < 0.99
    return ShareDecision(relative=is_signal, sure=False)


def _kind_of(name: str) -> frozenset[tuple[str, int]]:
    return frozenset(UNITS[name].powers.items())


def _quotient_of(unit: Unit) -> frozenset[frozenset[tuple[str, int]]]:
    """The kinds of quantity that cancel in it: voltage in mV/V, and none in %."""
    return frozenset(_kind_of(factor.name) for factor in unit.factors if UNITS[factor.name].powers)
