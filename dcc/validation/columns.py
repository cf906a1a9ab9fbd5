"""Numbers together with the digits to which they are written, and tests over all rows at once.

A test is one expression that holds for floats and for arrays alike. Short lists then need no numpy, whose import
takes longer than the whole check, and long ones need no loop.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import compress, count, repeat
from typing import Any, TypeAlias

from dcc.certificate.numbers import Field, Part, Series
from dcc.certificate.parsing import Element
from dcc.units import Unit, read_dsi

Vector: TypeAlias = Any  # a list or an array; one entry stands for every row

LONG = 5000  # rows, from which numpy pays
NOISE = 1e-13  # of binary arithmetic, ours or the laboratory's, relative to the value
_SHOWN = 24  # characters of a number in a message


def each(function: Callable[..., Any], *vectors: Vector) -> Vector:
    """`function` of every row. The vectors have one entry, or the same number."""
    lengths = list(map(len, vectors))
    rows = max(lengths)
    if rows >= LONG:
        import numpy as np

        with np.errstate(all="ignore"):
            return function(*map(np.asarray, vectors))
    if min(lengths) == rows:
        return list(map(function, *vectors))
    return list(map(function, *(repeat(v[0]) if len(v) == 1 else v for v in vectors)))


def rows_where(test: Callable[..., Any], *vectors: Vector) -> list[int]:
    """The rows for which `test` holds. A comparison with NaN is false, so a row without a number is never at fault."""
    found = each(test, *vectors)
    return list(compress(count(), found)) if isinstance(found, list) else found.nonzero()[0].tolist()


def entry(vector: Vector, row: int) -> float:
    return float(vector[row if len(vector) > 1 else 0])


def aligned(*sizes: int) -> bool:
    """Whether lists of these lengths can be read row by row."""
    return 0 not in sizes and len({*sizes, 1}) <= 2


def places(token: str) -> int:
    """The decimal place of the last digit written: 2 for 1.50, and -2 for 1.5e3."""
    mantissa, _, exponent = token.lower().partition("e")
    decimals = len(mantissa.partition(".")[2])
    return max(-300, min(300, decimals - int(exponent[:20]))) if exponent else min(300, decimals)


def half_steps(tokens: Sequence[str]) -> Vector:
    """Half a unit of each number's last digit: how far rounding may have moved it."""
    if len(tokens) < LONG:
        return [0.5 * 10.0 ** -places(token) for token in tokens]
    import numpy as np

    text = np.frombuffer((" ".join(tokens) + " ").encode(), np.uint8)
    ends, points, marks = (np.flatnonzero(found) for found in (text == 32, text == 46, text | 32 == 101))
    decimals = np.zeros(len(tokens))
    rows = np.searchsorted(ends, marks)
    decimals[rows] = [-float(tokens[row][at:]) for row, at in zip(rows.tolist(), marks + 1 - ends[rows], strict=True)]
    mantissa_ends = ends.copy()
    mantissa_ends[rows] = marks
    rows = np.searchsorted(ends, points)
    decimals[rows] += mantissa_ends[rows] - points - 1
    return 0.5 * 10.0 ** -decimals.clip(-300, 300)


def and_others(rows: Sequence[int]) -> str:
    """A finding names its first row, and counts the rest."""
    return "" if len(rows) < 2 else f" (and {len(rows) - 1} more row{'s' * (len(rows) > 2)})"


def in_row(rows: Sequence[int], size: int) -> str:
    return f" in row {rows[0] + 1}{and_others(rows)}" if size > 1 else ""


class Column:
    """One part of a series, such as its values or its uncertainties, whose numbers and units are all readable."""

    __slots__ = ("_half", "field", "offset", "scale", "series", "size", "unit", "units", "values")

    def __init__(self, series: Series, field: Field, values: list[float], units: list[Unit]) -> None:
        self.series, self.field, self.units, self.unit = series, field, units, units[0]
        self.size = len(values)
        self.values: Vector = values
        if self.size >= LONG:
            import numpy as np

            self.values = np.array(values)
        self.scale, self.offset = [unit.scale for unit in units], [unit.offset for unit in units]
        self._half: Vector = None

    @classmethod
    def of(cls, series: Series, part: Part = "value") -> Column | None:
        """None if the part is absent, or has a fault that a rule on units or lengths reports."""
        field = series.fields.get(part)
        if field is None or not field.floats or len(field.floats) not in (1, series.size):
            return None
        texts = series.field("phase_unit" if part == "phase" else "unit").tokens
        if len(texts) not in (1, series.size):
            return None
        known = {text: unit for text in set(texts) if (unit := read_dsi(text)) and unit.known}
        if not known or len(known) < len(set(texts)):
            return None
        return cls(series, field, field.floats, [known[text] for text in texts[: 1 if len(known) == 1 else None]])

    @property
    def uniform(self) -> bool:
        """Whether all rows are of one kind of quantity."""
        return len(self.units) == 1 or len({unit.kind for unit in self.units}) == 1

    def si(self, *, difference: bool = False) -> Vector:
        offset = [0.0] if difference else self.offset
        if self.scale == [1] and offset == [0]:
            return self.values
        return each(lambda x, scale, offset: x * scale + offset, self.values, self.scale, offset)

    @property
    def half(self) -> Vector:
        """How far, in coherent SI units, rounding may have moved each number."""
        if self._half is None:
            steps = half_steps(self.field.tokens)
            self._half = each(lambda h, x, scale: (h + NOISE * abs(x)) * scale, steps, self.values, self.scale)
        return self._half

    def token(self, row: int) -> str:
        token = self.field.token(row)
        return token if len(token) <= _SHOWN else token[:_SHOWN] + "…"

    def unit_at(self, row: int) -> Unit:
        return self.units[row if len(self.units) > 1 else 0]

    def text(self, row: int) -> str:
        """The number as written, with its unit."""
        return f"{self.token(row)} {self.unit_at(row).symbol}".rstrip()

    def like(self, number: float, row: int, *, difference: bool = False) -> str:
        """A number in coherent SI units, in this row's unit and to at least its digits."""
        unit = self.unit_at(row)
        value = (number - (0 if difference else unit.offset)) / unit.scale
        decimals = places(self.field.token(row))
        plain = 0 <= decimals <= 12 and abs(value) < 1e12 and not 0 < abs(value) < 10.0**-decimals
        return f"{format(value, f'.{decimals}f' if plain else '.6g')} {unit.symbol}".rstrip()

    def at(self, row: int = 0) -> Element:
        element = self.field.element(row)
        return self.series.element if element is None else element


def comparable(first: Column, second: Column) -> bool:
    """Whether two columns can be compared row by row."""
    if not aligned(first.size, second.size):
        return False
    if len(first.units) == len(second.units) == 1:
        return first.unit.kind == second.unit.kind
    return all(first.unit_at(row).kind == second.unit_at(row).kind for row in range(max(first.size, second.size)))


def clash(first: Unit, second: Unit) -> bool:
    """Whether two units cannot be of the same quantity. A level in dB may stand for any, and an angle for a ratio."""
    return first.dimension != second.dimension and not any(first.kind[8:10] + second.kind[8:10])
