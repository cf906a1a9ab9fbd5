"""Numbers together with the digits to which they are written, and tests over all rows at once.

A test is one expression that holds for floats and for arrays alike. Short lists then need no numpy, whose import
takes longer than the whole check, and long ones need no loop.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import compress, count
from typing import Any, NamedTuple, TypeAlias

from dcc.certificate.reading.numbers import Field, Part, Series
from dcc.certificate.reading.parsing import Element
from dcc.units import Unit, read_dsi

Vector: TypeAlias = Any  # a list or an array; one entry stands for every row

LONG = 5000  # rows, from which numpy pays
NOISE = 1e-13  # of binary arithmetic, ours or the laboratory's, relative to the value
_HALF_STEPS = [0.5 * 10.0**-decimals for decimals in range(301)]
_SHOWN = 24  # characters of a number in a message


def each(function: Callable[..., Any], *vectors: Vector) -> Vector:
    """`function` of every row. The vectors have one entry, or the same number."""
    rows, even = len(vectors[0]), True
    for vector in vectors:
        if len(vector) != rows:
            rows, even = max(rows, len(vector)), False
    if rows < LONG:
        if even:
            return list(map(function, *vectors))
        return list(map(function, *[v if len(v) == rows else v * rows for v in vectors]))
    import numpy as np

    with np.errstate(all="ignore"):
        return function(*map(np.asarray, vectors))


def rows_where(test: Callable[..., Any], *vectors: Vector) -> list[int]:
    """The rows for which `test` holds. A comparison with NaN is false, so a row without a number is never at fault."""
    found = each(test, *vectors)
    if type(found) is list:
        return list(compress(count(), found)) if True in found else []
    rows: list[int] = found.nonzero()[0].tolist()
    return rows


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
        if "e" in (text := "".join(tokens)) or "E" in text or len(text) > len(_HALF_STEPS):
            return [
                _HALF_STEPS[n] if 0 <= (n := places(token)) < len(_HALF_STEPS) else 0.5 * 10.0**-n for token in tokens
            ]
        return [_HALF_STEPS[len(token.partition(".")[2])] for token in tokens]
    import numpy as np

    codes = np.frombuffer((" ".join(tokens) + " ").encode(), np.uint8)
    ends, points, marks = (np.flatnonzero(found) for found in (codes == 32, codes == 46, codes | 32 == 101))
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


class _Units(NamedTuple):
    """One unit for all rows, or one for each, with what takes a number in it to coherent SI units."""

    units: list[Unit]
    scale: list[float]
    offset: list[float]
    uniform: bool  # whether all rows are of one kind of quantity


def _units(texts: Sequence[str]) -> _Units | None:
    known = {text: unit for text in set(texts) if (unit := read_dsi(text)) and unit.known}
    if not known or len(known) < len(set(texts)):
        return None
    units = [known[text] for text in texts[: 1 if len(known) == 1 else None]]
    uniform = len({unit.kind for unit in known.values()}) == 1
    return _Units(units, [unit.scale for unit in units], [unit.offset for unit in units], uniform)


@lru_cache(maxsize=1024)
def _one_unit(text: str) -> _Units | None:
    return _units([text])


class WrittenNumbers:
    """One part of a series, such as its values or its uncertainties, whose numbers and units are all readable."""

    __slots__ = ("_half", "field", "offset", "scale", "series", "size", "uniform", "unit", "units", "values")

    def __init__(self, series: Series, field: Field, values: list[float], units: _Units) -> None:
        self.series, self.field, self.size = series, field, len(values)
        self.units, self.scale, self.offset, self.uniform = units
        self.unit = self.units[0]
        self.values: Vector = values
        self._half: Vector = None
        if self.size >= LONG:
            import numpy as np

            self.values = np.array(values)

    @classmethod
    def of(cls, series: Series, part: Part = "value") -> WrittenNumbers | None:
        """None if the part is absent, or has a fault that a rule on units or lengths reports."""
        field, written = series.fields.get(part), series.fields.get("phase_unit" if part == "phase" else "unit")
        if field is None or written is None or not (values := field.floats) or len(values) not in (1, series.size):
            return None
        texts = written.tokens
        units = _one_unit(texts[0]) if len(texts) == 1 else _units(texts) if len(texts) == series.size else None
        return cls(series, field, values, units) if units else None

    def si(self, *, difference: bool = False) -> Vector:
        offsets = [0.0] if difference else self.offset
        if self.scale == [1] and offsets == [0]:
            return self.values
        if len(self.units) == 1 and self.size < LONG:
            (scale,), (offset,) = self.scale, offsets
            return [x * scale + offset for x in self.values]
        return each(lambda x, scale, offset: x * scale + offset, self.values, self.scale, offsets)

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


def comparable(first: WrittenNumbers, second: WrittenNumbers) -> bool:
    """Whether two columns can be compared row by row."""
    if first.size != second.size and first.size != 1 != second.size:
        return False
    if len(first.units) == len(second.units) == 1:
        return first.unit.kind == second.unit.kind
    return all(first.unit_at(row).kind == second.unit_at(row).kind for row in range(max(first.size, second.size)))


def clash(first: Unit, second: Unit) -> bool:
    """Whether two units cannot be of the same quantity. A level in dB may stand for any, and an angle for a ratio."""
    return first.dimension != second.dimension and not any(first.kind[8:10] + second.kind[8:10])
