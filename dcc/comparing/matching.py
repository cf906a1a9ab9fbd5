"""Which result of one certificate is which of another, and which point is which."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from dcc.certificate.reading.columns import Column, ColumnSet, grids
from dcc.certificate.reading.data import Quantity
from dcc.certificate.reading.nodes import Node
from dcc.certificate.reading.reader import Certificate
from dcc.units import Unit
from dcc.units.quantities import Array, magnitude

_INDEXES = ("basic_nominalValue", "basic_referenceValue", "cmm_comparedPosition", "plot_x")
_ERROR = "basic_measurementError"
# Two points are the same if they are closer than both these shares: of the range, and of the step to the next point.
_OF_RANGE, _OF_STEP = 0.02, 0.1
_HUGE = 1e60


def _usable(numbers: Array, least: float = -_HUGE) -> Array:
    """What is too large to be a measurement, infinity among it, or a negative U, counts as no number."""
    return np.where((numbers >= least) & (numbers < _HUGE), numbers, np.nan)


def _words(node: Node) -> set[str]:
    names = {" ".join(name.casefold().split()) for name in node.name.values()}
    return names | {f"@{ref_type}" for ref_type in node.ref_types if not ref_type.startswith("plot_")}


@dataclass(frozen=True, eq=False)
class Measurand:
    """A result, with what tells its points apart."""

    grid: ColumnSet
    column: Column
    index: Column | None

    @property
    def name(self) -> str:
        holders = [node for node in (self.grid.holder, *self.grid.holder.ancestors()) if node.parent is not None]
        names = [*(str(node.name) for node in reversed(holders)), self.column.name]
        return " › ".join(dict.fromkeys(filter(None, names))) or f"line {self.column.first.line}"

    @cached_property
    def own_words(self) -> set[str]:
        """A quantity with no name goes by that of its table, and by its place there."""
        place = self.grid.columns.index(self.column)
        return _words(self.column.first) or {f"{word}#{place}" for word in _words(self.grid.holder) or {""}}

    @cached_property
    def context(self) -> set[str]:
        return {word for node in (self.grid.holder, *self.grid.holder.ancestors()) for word in _words(node)}

    @cached_property
    def labels(self) -> list[str]:
        """A distinct text for each row, if the certificate gives one."""
        cells, content = self.column.cells, self.grid.holder.content
        texts = [node.labels() for node in content if isinstance(node, Quantity) and not node.series]
        rows = [str(cell.parent.name) for cell in cells if cell.parent is not None]
        options = [cells[0].labels(), *texts] if len(cells) == 1 else [rows]
        size = self.column.size
        return next((labels for labels in options if size > 1 and len(set(labels)) == len(labels) == size), [])

    @cached_property
    def unit(self) -> Unit:
        return self.column.unit.difference if self.column.first.is_difference else self.column.unit

    def values(self, unit: Unit) -> Array:
        """NaN where the certificate has no number."""
        return _usable(np.concatenate([cell.magnitudes(unit) for cell in self.column.cells]))

    def expanded(self, unit: Unit) -> Array:
        """U as stated; else half the coverage interval, or twice u. NaN where there is none of these."""
        stated = self.column.spread("expanded", unit)
        if not np.isnan(stated).any():
            return _usable(stated, least=0)
        ends = [(cell.size, cell.interval) for cell in self.column.cells]
        halves = [
            np.broadcast_to((magnitude(pair[1], unit) - magnitude(pair[0], unit)) / 2 if pair else np.nan, size)
            for size, pair in ends
        ]
        stated = np.where(np.isnan(stated), np.concatenate(halves), stated)
        return _usable(np.where(np.isnan(stated), 2 * self.column.spread("standard", unit), stated), least=0)

    @cached_property
    def points(self) -> list[str]:
        if self.index is not None:
            unit = self.index.unit
            return [f"{x:.9g} {unit.symbol}".strip() for x in self.index.values(unit)]
        return self.labels or [f"row {row + 1}" if self.column.size > 1 else "" for row in range(self.column.size)]


def _is_uncertain(column: Column) -> bool:
    return any(series.uncertain for cell in column.cells for series in cell.series)


def _of_grid(grid: ColumnSet) -> Iterator[tuple[Measurand, bool]]:
    """Each column that is a result, and whether it is a main one."""
    for column in grid.columns:
        index = grid.having(*_INDEXES, size=column.size)
        first = grid.columns[0]
        if index is None and first.size == column.size > 1 and len(grid.columns) > 1 and not _is_uncertain(first):
            index = first
        if index is column and len(grid.columns) == 1:
            index = None
        elif index is column or column.has(*_INDEXES) or column.first.covariance is not None:
            continue
        # What an instrument showed depends on the reference of the day; its error does not.
        if not (column.has("basic_measuredValue") and grid.having(_ERROR, size=column.size)):
            yield Measurand(grid, column, index), column.has(_ERROR) or _is_uncertain(column)


def measurands(certificate: Certificate, key: str | None = None) -> list[Measurand]:
    """The errors and the results with an uncertainty; all numbers if there are none; or those that `key` names."""
    found = [pair for m in certificate.measurements for grid in grids(m) for pair in _of_grid(grid)]
    if key is not None:
        return [each for each, _ in found if each.column.first.matches(key) or each.grid.within(key)]
    return [each for each, main in found if main] or [each for each, _ in found]


def _likeness(first: Measurand, second: Measurand) -> float:
    shared = first.own_words & second.own_words
    own_types = [
        {word for word in each.own_words if word[0] == "@" and "@basic_" not in word} for each in (first, second)
    ]
    spaces = [{word.partition("_")[0] for word in types} for types in own_types]
    # One vocabulary that gives them different refTypes tells them apart, whatever their names.
    if not shared or (spaces[0] & spaces[1] and not own_types[0] & own_types[1]):
        return 0
    if not first.unit.same_kind(second.unit) or not paired_points(first, second):
        return 0
    both = first.context | second.context
    return len(shared) + len(first.context & second.context) / (len(both) or 1)


def paired(firsts: Sequence[Measurand], seconds: Sequence[Measurand]) -> tuple[dict[Measurand, Measurand], bool]:
    """The best matches first, and whether some could be told apart only by their order."""
    scores = [(_likeness(a, b), a, b) for a in firsts for b in seconds]
    scores = sorted((entry for entry in scores if entry[0]), key=lambda entry: -entry[0])
    ties = Counter((score, side, each) for score, *pair in scores for side, each in enumerate(pair))
    pairs: dict[Measurand, Measurand] = {}
    taken, by_order = set(), False
    for score, first, second in scores:
        if first not in pairs and second not in taken:
            pairs[first] = second
            taken.add(second)
            by_order |= ties[score, 0, first] > 1 or ties[score, 1, second] > 1
    return {first: pairs[first] for first in firsts if first in pairs}, by_order


def _tolerances(points: Array) -> Array:
    distinct = np.unique(points)
    if len(distinct) < 2:
        return np.abs(points) * _OF_RANGE
    steps = np.concatenate([[np.inf], np.diff(distinct), [np.inf]])
    near = np.minimum(steps[:-1], steps[1:])[np.searchsorted(distinct, points)]
    # A series that goes up and down passes close to each point twice, and that is no step.
    close = _OF_RANGE * np.abs(points)
    return np.asarray(np.minimum(_OF_RANGE * np.ptp(points), np.where(near < close, close, _OF_STEP * near)))


def paired_points(first: Measurand, second: Measurand) -> dict[int, int]:
    """Rows of the first to rows of the second."""
    if first.index is not None and second.index is not None:
        if not first.index.unit.same_kind(second.index.unit):
            return {}
        a, b = (each.values(first.index.unit) for each in (first.index, second.index))
        tolerance = _tolerances(a) + 1e-12 * np.abs(a)
        if len(a) == len(b) and np.all(np.abs(a - b) <= tolerance):
            return {row: row for row in range(len(a))}
        order, pairs, taken = np.argsort(b, kind="stable"), {}, set()
        starts, ends = np.searchsorted(b[order], a - tolerance), np.searchsorted(b[order], a + tolerance, side="right")
        near = [(abs(a[i] - b[j]), i, int(j)) for i in range(len(a)) for j in order[starts[i] : ends[i]][:20]]
        for _, row, other in sorted(near):
            if row not in pairs and other not in taken:
                pairs[row] = other
                taken.add(other)
        return dict(sorted(pairs.items()))
    if first.labels and second.labels:
        places = {label: row for row, label in enumerate(second.labels)}
        return {row: places[label] for row, label in enumerate(first.labels) if label in places}
    return {row: row for row in range(first.column.size)} if first.column.size == second.column.size else {}
