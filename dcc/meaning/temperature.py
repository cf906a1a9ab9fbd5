"""Whether a temperature is a level on a scale or a difference: 0.2 °C is 273.35 K as one, and 0.2 K as the other.

The evidence counts in this order: what a job or a refType says outright, then the numbers and those beside them, and
only then the name. Where all that leaves both readings open, the answer is that it cannot be told.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from itertools import combinations

from dcc.units import Unit

ZERO_CELSIUS = 273.15  # K

# Within this many kelvin of the zero of its scale, a number is as likely an error as a temperature.
_NEAR_ZERO = 10.0
# Two readings of one temperature differ by less than this share of it.
_FOLLOWS = 0.2
# An error or a correction is less than this share of the temperatures that it belongs to.
_SMALL = 0.1
# A stated difference may miss the computed one by this share of itself, since all three numbers are rounded.
_ROUNDING = 0.2
# Pairs of levels are tried for a difference only in a table of no more levels than this.
_MOST_LEVELS = 12

_KELVIN = (0, 0, 0, 0, 1, 0, 0)


class Scale(Enum):
    LEVEL = "level"
    DIFFERENCE = "difference"


@dataclass(frozen=True, eq=False)
class Temperatures:
    """One number or a column of them, as written, with what is said about it. A gap is NaN."""

    numbers: Sequence[float]
    unit: Unit
    stated: Scale | None = None  # outright: by a key of the job, or by a refType
    named: Scale | None = None  # by its name, as `dcc.meaning.roles` reads it
    twin: Temperatures | None = None  # the same quantity in another unit, as a hybrid gives it

    @cached_property
    def steps(self) -> list[float]:
        """In kelvin, if these are differences."""
        scale = self.unit.scale
        return [number * scale for number in self.numbers]

    @cached_property
    def levels(self) -> list[float]:
        """In kelvin, if these are levels."""
        offset = self.unit.offset
        return [step + offset for step in self.steps]

    @cached_property
    def size(self) -> float:
        """The largest number, as a difference in kelvin."""
        return max((abs(step) for step in self.steps if math.isfinite(step)), default=0.0)

    @cached_property
    def ends(self) -> tuple[float, float]:
        """The lowest and the highest level. Both are NaN for a column of gaps."""
        levels = [level for level in self.levels if math.isfinite(level)]
        return min(levels, default=math.nan), max(levels, default=math.nan)


@dataclass(frozen=True)
class ScaleDecision:
    """`scale` is None where it cannot be told. Where it is not `sure`, it is the likelier one: tell the user."""

    scale: Scale | None
    because: str
    sure: bool = True
    by_name: bool = False  # the numbers did not tell

    @property
    def is_difference(self) -> bool:
        return self.scale is Scale.DIFFERENCE


def is_temperature(unit: Unit) -> bool:
    """Whether the question arises at all."""
    return unit.known and unit.dimension == _KELVIN and not any(unit.kind[len(_KELVIN) :])


def decide_scales(columns: Sequence[Temperatures]) -> list[ScaleDecision]:
    """Decide for each of the temperatures that stand side by side: a table's columns, or the terms of a sum."""
    outright = {column: _outright(column) for column in columns}
    known = {column: decision.scale if decision else column.named for column, decision in outright.items()}
    levels = [column for column in columns if known[column] is Scale.LEVEL]
    unknown = [column for column in columns if known[column] is None]
    decisions = []
    for column in columns:
        other_levels = [other for other in levels if other is not column]
        other_unknown = [other for other in unknown if other is not column]
        decisions.append(outright[column] or _by_numbers(column, other_levels, other_unknown) or _by_name(column))
    return decisions


def decide_scale(column: Temperatures, beside: Sequence[Temperatures] = ()) -> ScaleDecision:
    """Decide for one, with the other temperatures of its table."""
    return _outright(column) or decide_scales([column, *beside])[0]


def customary_scale(column: Temperatures) -> Scale:
    """What people mostly mean by such numbers where nothing tells: a level in °C, and a small difference in K."""
    if column.unit.offset:
        return Scale.LEVEL
    return column.named or (Scale.LEVEL if column.size > _NEAR_ZERO else Scale.DIFFERENCE)


def _outright(column: Temperatures) -> ScaleDecision | None:
    if column.stated:
        return ScaleDecision(column.stated, "it is stated to be one")
    if column.twin and column.twin.unit.offset != column.unit.offset:
        as_levels = _largest_gap(column.levels, column.twin.levels)
        as_differences = _largest_gap(column.steps, column.twin.steps)
        scale = Scale.LEVEL if as_levels < as_differences else Scale.DIFFERENCE
        return ScaleDecision(scale, f"its value in {column.twin.unit} shows it")
    if column.ends[0] < 0:
        return ScaleDecision(Scale.DIFFERENCE, "it would be below absolute zero", sure=not column.unit.offset)
    return None


def _by_numbers(
    column: Temperatures, levels: Sequence[Temperatures], unknown: Sequence[Temperatures]
) -> ScaleDecision | None:
    if any(_follows(column, other) for other in [*levels, *unknown]):
        return ScaleDecision(Scale.LEVEL, "it follows a temperature beside it", column.named is not Scale.DIFFERENCE)
    # 80 °C with no telling name is a temperature too, unless something shows otherwise.
    levels = [*levels, *(other for other in unknown if other.unit.offset and other.size > _NEAR_ZERO)]
    if column.named is not Scale.LEVEL and _is_a_difference_of(column, levels):
        return ScaleDecision(Scale.DIFFERENCE, "it is the difference of two temperatures beside it")
    if not any(_is_small_beside(column, other) for other in levels):
        return None
    if column.named is Scale.LEVEL:  # such as an ice point among the readings of a furnace
        return ScaleDecision(None, "its name is that of a temperature, but its size that of a difference", sure=False)
    in_kelvin = not column.unit.offset and column.size <= _NEAR_ZERO
    sure = in_kelvin or column.named is Scale.DIFFERENCE
    return ScaleDecision(Scale.DIFFERENCE, "it is small beside the temperatures", sure)


def _by_name(column: Temperatures) -> ScaleDecision:
    if column.named:
        return ScaleDecision(column.named, "its name says so", by_name=True)
    if column.unit.offset and column.size > _NEAR_ZERO:
        return ScaleDecision(Scale.LEVEL, f"it is in {column.unit}, and nothing says that it is a difference")
    return ScaleDecision(None, "neither its name nor the numbers beside it tell", sure=False)


def _rows(*columns: Sequence[float]) -> Iterator[tuple[float, ...]]:
    """The rows that have no gap. A single number stands in every row."""
    length = max(map(len, columns))
    if any(len(column) not in (1, length) for column in columns):
        return
    for row in zip(*(column if len(column) == length else [column[0]] * length for column in columns), strict=True):
        if all(map(math.isfinite, row)):
            yield row


def _largest_gap(first: Sequence[float], second: Sequence[float]) -> float:
    return max((abs(a - b) for a, b in _rows(first, second)), default=math.inf)


def _reach(column: Temperatures, other: Temperatures) -> float:
    """How far the other temperatures lie from the zero of this column's scale, in kelvin."""
    return max(abs(end - column.unit.offset) for end in other.ends)


def _follows(column: Temperatures, other: Temperatures) -> bool:
    """Whether it reads as the other does, row by row, where a difference would stay near zero."""
    reach, spread = _reach(column, other), other.ends[1] - other.ends[0]
    if reach > _NEAR_ZERO:
        return _largest_gap(column.levels, other.levels) <= _FOLLOWS * reach
    return spread > 1 and _largest_gap(column.levels, other.levels) <= _FOLLOWS * spread


def _is_small_beside(column: Temperatures, level: Temperatures) -> bool:
    if column.unit.offset and column.size > _NEAR_ZERO:  # the room's 23 °C is small beside a furnace too
        return False
    reach = _reach(column, level)
    return reach > _NEAR_ZERO and column.size <= _SMALL * reach


def _is_a_difference_of(column: Temperatures, levels: Sequence[Temperatures]) -> bool:
    if not column.size or len(levels) > _MOST_LEVELS:
        return False
    for first, second in combinations(levels, 2):
        # 50 = 80 − 30 says as much of the 30 as of the 50, and x − 0 °C is x itself.
        if min(_reach(column, first), _reach(column, second)) <= 2 * column.size:
            continue
        # The room's 23 °C may lie near a difference by chance, so a large number must be hit closely.
        allowed = min(_ROUNDING * column.size, 1.0)
        rows = list(_rows(column.steps, first.levels, second.levels))
        for sign in (1, -1):
            if rows and all(abs(step - sign * (a - b)) <= allowed for step, a, b in rows):
                return True
    return False
