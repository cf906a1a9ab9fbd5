"""Numbers that an instrument or a logger writes where it has no reading."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

import numpy as np

from dcc.units.quantities import Array

# SCPI instruments write 9.9E37 for an overload and 9.91E37 for no number; others the largest number that they can hold.
OVERLOAD = 1e30
# All nines, the ends of a logger's range or of an integer's, or a bare power of ten such as +1.00000E+09.
_USUAL_MARK = re.compile(r"-9\.?9\.?9[.9]*0*|9{4}[.9]*0*|999\.9+0*|-?(?:[67]999|3276[78]|65535)(?:\.0*)?")
_POWER_MARK = re.compile(r"-?(?:1\.0{3,}|9\.9{2,}0*)e\+?(?:0*9|[12][0-9])")
_FAR = 3  # times the largest of the other numbers


def suspects(numbers: Array, digits: Sequence[str]) -> Iterator[int]:
    """The rows whose number looks like a mark, and lies far from the rest of the column."""
    candidates = [row for row in np.flatnonzero(np.abs(numbers) > 99).tolist() if _looks_like_a_mark(digits[row])]
    others = np.delete(numbers, candidates)
    for row in candidates if others.size else ():
        same_sign = others[others * numbers[row] > 0]
        if not same_sign.size or abs(numbers[row]) > _FAR * np.abs(same_sign).max():
            yield row


@lru_cache(maxsize=1024)
def _looks_like_a_mark(digits: str) -> bool:
    text = digits.lstrip("+").lower()
    return bool(_USUAL_MARK.fullmatch(text) or _POWER_MARK.fullmatch(text))


def is_borne_out(number: float, beside: Iterable[float]) -> bool:
    """Whether another number of the row is nearly the same, under any prefix: 999.9 mV beside 1 V is a reading."""
    for other in beside:
        if other * number > 0 and other != number:
            thousands = math.log(number / other, 1000)
            if abs(number / other / 1000 ** round(thousands) - 1) < 0.05:
                return True
    return False
