"""Rows gathered into calibration points, and the size that an amount has at each of them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from dcc.doubts import warn
from dcc.errors import TAKES_A_CELL, InputError
from dcc.files.tables import Sheet
from dcc.files.tables.readings import Readings
from dcc.meaning.amounts import DIGIT, Amount, Part, nothing_to_refer_to
from dcc.meaning.shares import INDICATION, VALUE, known_base
from dcc.settings.rows import FromColumn, Rows, no_table, taken_by_a_key
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, magnitude, meant_as, quantity, unit_of

_DISAGREE = "make the repeats agree, or add this column to 'points' if it tells points apart"


@dataclass(frozen=True)
class Signal:
    """What a transducer gives at each point, and how much of the measured quantity one unit of it stands for."""

    values: Quantity
    slope: Array  # in the unit of the reference per that of the signal


@dataclass(frozen=True)
class Points:
    """The rows of one table of results. Each group of rows holds the repeats of one point."""

    rows: Rows
    groups: Sequence[Sequence[int]]
    indices: Sequence[str] = ()  # the columns that tell the points apart
    title: str | None = None  # among several tables
    # What a share may be of, besides the columns. Each is worked out only if an amount asks for it.
    bases: Mapping[str, Callable[[], Quantity | None]] = field(default_factory=dict)
    signal: Signal | None = None
    share_doubt: str = ""  # to be told if an amount is a share of the values

    @classmethod
    def single(cls) -> Points:
        """The one point of a measurement that has no table."""
        return cls(Rows(Sheet("", [], [(1, [])])), [[0]])

    def __len__(self) -> int:
        return len(self.groups)

    @cached_property
    def firsts(self) -> list[int]:
        return [group[0] for group in self.groups]

    @cached_property
    def counts(self) -> Array:
        return np.array([len(group) for group in self.groups], dtype=float)

    @cached_property
    def of_row(self) -> Any:
        """The point that each row belongs to."""
        points = np.empty(len(self.rows), dtype=int)
        points[np.concatenate(self.groups)] = np.repeat(np.arange(len(self)), self.counts.astype(int))
        return points

    def knowing(self, **bases: Callable[[], Quantity | None]) -> Points:
        return replace(self, bases={**self.bases, **bases})

    def mean(self, numbers: Array) -> Array:
        """Of each point's rows. Counting from the first keeps equal numbers exactly as they are."""
        first = numbers[self.firsts]
        return np.asarray(first + np.bincount(self.of_row, numbers - first[self.of_row]) / self.counts)

    def scatter(self, numbers: Array) -> Array:
        """The standard deviation of each point's rows, and zero for a single row."""
        squares = np.bincount(self.of_row, (numbers - self.mean(numbers)[self.of_row]) ** 2)
        return np.asarray(np.sqrt(squares / np.maximum(self.counts - 1, 1)))

    @taken_by_a_key()
    def readings(self, name: str, *, plain: bool = False) -> Readings:
        """A column that must have one value for each point."""
        readings = self.rows.readings(name, plain=plain)
        own = readings.select(self.firsts)
        for row in np.flatnonzero(~np.isclose(readings.numbers, own.numbers[self.of_row], rtol=1e-12, atol=0)):
            raise self._disagreement(int(row), name)
        return own

    def labels(self, name: str) -> list[str]:
        cells = self.rows.cells(name)
        for row, cell in enumerate(cells):
            if not cell:
                raise self.rows.fault(row, name, "the cell is empty", hint="fill it in: each point needs one")
        self._must_agree(name, cells)
        return [cells[row] for row in self.firsts]

    @taken_by_a_key()
    def amounts(self, name: str) -> list[Amount]:
        amounts = self.rows.amounts(name)
        self._must_agree(name, amounts)
        return [amounts[row] for row in self.firsts]

    def base(self, name: str) -> Quantity | None:
        """What "of NAME" refers to: something that the procedure knows, or else a column."""
        known = self.bases[name]() if name in self.bases else None
        if known is not None:
            return known
        synonyms = [column.header for column in self.rows.sheet.columns if known_base(column.name) == name]
        headers = [name] if self.rows.has(name) else synonyms
        if not headers:
            return None
        if name != INDICATION:
            return self.readings(headers[0]).quantity
        readings = self.rows.readings(headers[0])
        return quantity(self.mean(readings.numbers), readings.unit)

    def one_step(self, resolution: Amount | FromColumn) -> Quantity | None:
        """The digit of a display, from a resolution that is typed or in a column."""
        if isinstance(resolution, FromColumn):
            return self.readings(resolution.name).quantity
        part = resolution.single
        return None if part is None or part.of else quantity(part.number, part.unit.difference)

    def fault(self, point: int, name: str, error: InputError) -> InputError:
        in_the_cell = self.rows.fault(self.firsts[point], name, error.faults[0].message, hint=error.faults[0].hint)
        return InputError.of([replace(in_the_cell.faults[0], key=(TAKES_A_CELL,))])

    def _must_agree(self, name: str, entries: Sequence[object]) -> None:
        for first, *others in self.groups:
            for row in others:
                if entries[row] is not entries[first] and not _same(entries[row], entries[first]):
                    raise self._disagreement(row, name)

    def _disagreement(self, row: int, name: str) -> InputError:
        first, cells = self.firsts[self.of_row[row]], self.rows.cells(name)
        line = self.rows.sheet.rows[first][0]
        message = f"'{cells[row]}' is not the '{cells[first]}' of row {line}, though both are repeats of one point"
        return self.rows.fault(row, name, message, hint=_DISAGREE)


def _same(first: object, second: object) -> bool:
    """10 µV and 0.01 mV are one amount."""
    if not isinstance(first, Amount) or not isinstance(second, Amount) or first.in_quadrature != second.in_quadrature:
        return first == second
    sizes = [[(f"{part.size:.12g}", part.unit.kind, part.of) for part in each.parts] for each in (first, second)]
    return sizes[0] == sizes[1]


def in_rows(points: Points | None) -> Points:
    if points is None:
        raise no_table()
    return points


def values_at(given: Quantity | FromColumn, points: Points | None) -> Quantity:
    """A value that was typed once, or else its column's value at each point."""
    return in_rows(points).readings(given.name).quantity if isinstance(given, FromColumn) else given


@dataclass(frozen=True)
class Beside:
    """The values that an uncertainty or a limit stands beside. An unmarked % or ppm is a share of them."""

    values: Quantity
    points: Points | None = None
    has_value: bool = True  # if not, the zeros in `values` only lend their unit
    is_share: bool = False  # the values are relative errors

    @cached_property
    def unit(self) -> Unit:
        return unit_of(self.values)

    def each(self, given: Sequence[Amount | FromColumn]) -> Sequence[Amount]:
        """One amount for all values, or one for each."""
        count = np.size(self.values.magnitude)
        amounts = [entry for entry in given if isinstance(entry, Amount)]
        if len(given) == 1 and isinstance(given[0], FromColumn):
            return in_rows(self.points).amounts(given[0].name)
        if len(amounts) < len(given):
            raise InputError("a column cannot be one entry of a list", hint='write { column = "…" } alone')
        if len(amounts) > 1 and self.points is not None and self.points.title is not None:
            raise InputError("a list cannot serve several tables", hint='add a column, and write { column = "…" }')
        if len(amounts) not in (1, count):
            raise InputError(f"{len(amounts)} entries for {count} points", hint=f"give 1 for all points, or {count}")
        return amounts

    def size(self, *given: Amount | FromColumn, signed: bool = False) -> Quantity:
        """As a difference at each value. Only a `signed` amount, such as a limit, may be negative."""
        return quantity(self.total(given, self.size_of, signed=signed), self.unit.difference)

    def total(
        self, given: Sequence[Amount | FromColumn], size_of: Callable[[Part, Amount], Any], *, signed: bool = False
    ) -> Array:
        shape, amounts = np.shape(self.values.magnitude), self.each(given)
        column = given[0].name if isinstance(given[0], FromColumn) else None
        if len(amounts) == 1 and column is None:
            return np.asarray(np.zeros(shape) + amounts[0].total(lambda part: size_of(part, amounts[0])))
        totals, done = np.zeros(len(amounts)), {}
        for point, amount in enumerate(amounts):
            try:
                if amount.negative and not signed:
                    raise InputError("this is negative", hint="give its size, without a sign")
                if id(amount) not in done:
                    done[id(amount)] = amount.total(lambda part, whole=amount: size_of(part, whole))  # type: ignore[misc]
            except InputError as error:
                if column is None or error.faults[0].line is not None:
                    raise
                raise in_rows(self.points).fault(point, column, error) from None
            total = done[id(amount)]
            totals[point] = total[point] if isinstance(total, np.ndarray) and total.ndim else total
        return totals.reshape(shape)

    def size_of(self, part: Part, whole: Amount) -> Any:
        if not self.is_relative(part):
            return self.in_own_unit(part.number, part.unit, part)
        return part.size * np.abs(self.base_of(part, whole))

    def is_relative(self, part: Part) -> bool:
        if not self._largest:  # of zero, a share would be nothing, so there is no doubt to tell of
            return part.beside(self.unit, is_share=self.is_share).relative
        return part.is_share_beside(self.unit, size=self._largest, is_share=self.is_share)

    def base_of(self, part: Part, whole: Amount) -> Any:
        """What a relative part is a share of, with its sign, as a number in the unit of the values."""
        name = part.of or VALUE
        if self.points is not None and self.points.share_doubt and name in (VALUE, "reference"):
            warn(self.points.share_doubt)
        if name in (VALUE, INDICATION) and self._signal and self._is_of_the_signal(part, whole):
            return self._signal.values.magnitude * self._signal.slope
        found = self.points.base(name) if self.points is not None and name != VALUE else None
        if found is not None:
            return self.in_own_unit(found.magnitude, unit_of(found), part)
        if name in (VALUE, INDICATION) and self.has_value:
            return self.values.magnitude
        raise nothing_to_refer_to(part, self._hint(name))

    @cached_property
    def _largest(self) -> float:
        return float(np.max(np.abs(self.values.magnitude)))

    @property
    def _signal(self) -> Signal | None:
        return self.points.signal if self.points is not None else None

    def _is_of_the_signal(self, part: Part, whole: Amount) -> bool:
        """In "20 ppm + 1 mΩ" the share is of the resistance, and in "0.2 % + 0.15 K" of the temperature."""
        assert self._signal is not None
        absolute = [other.unit for other in whole.parts if not other.beside(self.unit).relative]
        if absolute:
            return all(unit.same_kind(unit_of(self._signal.values)) for unit in absolute)
        return part.of == INDICATION

    def in_own_unit(self, numbers: Any, unit: Unit, part: Part) -> Any:
        if self._signal and not unit.same_kind(self.unit) and unit.same_kind(unit_of(self._signal.values)):
            as_signal = magnitude(quantity(numbers, unit), unit_of(self._signal.values), difference=True)
            return as_signal * np.abs(self._signal.slope)
        if part.of and not unit.same_kind(self.unit):
            message = f"the {part.of} is in {unit}, so a share of it is no amount in {self.unit}"
            raise InputError(message, hint=f"name something in {self.unit}, or give a 'sensitivity'")
        return numbers * Part(1.0, meant_as(unit, self.unit)).in_unit(self.unit)

    def _hint(self, name: str) -> str:
        if name in (VALUE, INDICATION):
            return "give the 'value', name what it is of, as in \"10 ppm of NAME\", or write its size in its unit"
        if self.points is None or not self.points.rows.sheet.columns:
            return f"write its size in {self.unit}"
        if name == DIGIT:
            return "add a column 'resolution', or the key resolution = \"…\""
        return f"add a column '{name}', or write its size in {self.unit}"
