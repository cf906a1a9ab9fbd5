"""Numbers as a certificate writes them (JCGM 100, 7.2.6; EA-4/02, 6.3)."""

from __future__ import annotations

import math
from decimal import ROUND_CEILING, ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal

from dcc.errors import InputError

_WIDE = Context(prec=700)  # any float, at any number of decimals that another float asks for


def _decimal(number: float, digits: int) -> Decimal:
    """The number without the noise of binary arithmetic, which would otherwise decide ties."""
    if not math.isfinite(number):
        raise InputError(f"a result is {number}, which no certificate may state", hint="check the inputs for it")
    return Decimal(f"{number:.{digits - 1}e}")


def _at(number: Decimal, decimals: int, rounding: str) -> Decimal:
    return number.quantize(Decimal(1).scaleb(-decimals), rounding, _WIDE)


def decimals_for(uncertainty: float, significant: int = 2) -> int:
    """The decimal place of an uncertainty's last digit: 3 for 0.0996 would give 0.100, so it is 2."""
    exact = _decimal(abs(uncertainty), 12)
    if not exact:
        return 0
    return significant - 1 - _at(exact, significant - 1 - exact.adjusted(), ROUND_HALF_UP).adjusted()


def round_uncertainty(uncertainty: float, decimals: int | None = None) -> Decimal:
    """Two significant digits. A tie goes up."""
    return _at(_decimal(uncertainty, 12), decimals_for(uncertainty) if decimals is None else decimals, ROUND_HALF_UP)


def round_up(uncertainty: float) -> float:
    """The smallest number of two significant digits that is not below it."""
    return float(_at(_decimal(uncertainty, 12), decimals_for(uncertainty), ROUND_CEILING))


def round_value(value: float, decimals: int | None) -> Decimal:
    """To that place, with trailing zeros; a tie goes to the even digit. With None, as short as it can be."""
    if decimals is None:
        return _decimal(value, 14).normalize()
    needed = _decimal(value, 17).adjusted() + decimals + 1
    return _at(_decimal(value, 17 if needed > 14 else 15), decimals, ROUND_HALF_EVEN)


def shortest_decimals(value: float) -> int:
    """The fewest decimal places that give the number whole."""
    return max(0, -int(round_value(value, None).as_tuple().exponent))


def written(number: Decimal) -> str:
    """As XML has it. Zero has no sign, and only very small or large numbers get an exponent."""
    number = number if number else abs(number)
    return f"{number:f}" if -8 <= number.adjusted() <= 14 else f"{number:E}"
