"""One column of a result table, wherever the certificate wrote its entries."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from itertools import accumulate
from typing import TYPE_CHECKING, TypeVar

from dcc.certificate.reading.data import Quantity
from dcc.certificate.reading.model.entries import (
    Numbers,
    Uncertainties,
    half_step,
    real_members,
    uncertainties_of,
    values_of,
)
from dcc.certificate.reading.nodes import Words
from dcc.meaning.roles import Role, is_auxiliary, stem_of
from dcc.meaning.words import Term, terms_of
from dcc.units import Unit

if TYPE_CHECKING:
    from dcc.units.quantities import Array, UnitLike

T = TypeVar("T")

GAP = -1  # in `Column.order`: the row has no entry
_SAMPLE = 200  # rows that are enough to tell what a column is


class Origin(Enum):
    DATA = "data"
    BESIDE = "beside"  # in metaData, a single value beside the lists, or a quantity of the item
    CONDITION = "condition"
    LABELS = "labels"  # the names of the rows


class Evidence(Enum):
    """What a column's role rests on."""

    REF_TYPE = "refType"
    NUMBERS = "numbers"
    NAME = "name"
    NONE = ""


@dataclass(frozen=True, eq=False)
class Column:
    """Numbers or text, with an entry for each row of its table. Columns are compared by identity."""

    cells: tuple[Quantity, ...]  # one list of values, or the like single values of several rows
    title: Words  # its name, or else that of what holds only it
    ref_types: tuple[str, ...]
    origin: Origin = Origin.DATA
    order: Sequence[int] | None = None  # which of the cells' entries each row has, if not one after the other
    words: Sequence[Words] | None = None  # the entries, if they are text
    owner: Quantity | None = None  # the quantity whose condition or metaData it is; None if it is the table's
    position: int = 0  # in its table, from 1
    role: Role = Role.NONE
    evidence: Evidence = Evidence.NONE
    is_difference: bool = False  # so that 0.1 °C means 0.1 K

    @property
    def first(self) -> Quantity:
        return self.cells[0]

    @property
    def is_text(self) -> bool:
        return self.words is not None

    @cached_property
    def size(self) -> int:
        if self.order is not None:
            return len(self.order)
        return len(self.words) if self.words is not None else self._ends[-1]

    @cached_property
    def name(self) -> str:
        """For people. A column that nothing names goes by its position."""
        return str(self.title) or self.symbol or " ".join(self.ref_types) or f"column {self.position}"

    @cached_property
    def symbol(self) -> str:
        """A single label is the symbol of the whole column."""
        labels = self.first.series[0].labels if self.first.series and self.origin is not Origin.LABELS else []
        return labels[0] if len(labels) == len(self.cells) == 1 else ""

    @cached_property
    def names(self) -> tuple[str, ...]:
        """In every language."""
        return tuple(text for _, text in self.title.entries)

    @cached_property
    def terms(self) -> frozenset[Term]:
        """What its names and refTypes speak of."""
        return frozenset(term for text in (*self.names, *self.stems) for term in terms_of(text))

    @cached_property
    def stems(self) -> tuple[str, ...]:
        """Its refTypes without their namespaces, and without those that only say how it is laid out."""
        meaningful = (ref_type for ref_type in self.ref_types if not ref_type.startswith("plot_"))
        return tuple(stem for stem in map(stem_of, meaningful) if "ableIndex" not in stem)

    @cached_property
    def is_auxiliary(self) -> bool:
        """Whether it is an uncertainty, a limit, an extreme or a scatter: something said about a result."""
        by_name = self.evidence is not Evidence.REF_TYPE and any(map(is_auxiliary, self.names))
        return by_name or any(map(is_auxiliary, self.stems))

    @property
    def marked_index(self) -> int | None:
        """Which index the certificate marks it as, from 0."""
        return self.first.marked_index if self.origin is Origin.DATA else None

    def has(self, *ref_types: str) -> bool:
        return not set(ref_types).isdisjoint(self.ref_types)

    def matches(self, key: str) -> bool:
        """Whether `key` is a refType, the id, a name in any language and case, or its position as in "column 2"."""
        wanted = key.casefold().split()
        known = (*self.names, self.symbol, f"column {self.position}")
        if wanted and any(text.casefold().split() == wanted for text in known):
            return True
        return key in self.ref_types or (self.origin is not Origin.LABELS and self.first.matches(key))

    @cached_property
    def unit(self) -> Unit:
        """As people would read it: of a hybrid, the last member, since the first is in base units."""
        return self.unit_at(next((row for row in range(self.size) if self.place(row)), 0))

    def unit_at(self, row: int) -> Unit:
        cell, entry = self.place(row) or (self.first, 0)
        units = [units[entry if len(units) > 1 else 0] for _, units in real_members(cell)]
        return next(unit for unit in reversed(units) if unit.same_kind(units[0]))

    def place(self, row: int) -> tuple[Quantity, int] | None:
        """The quantity that holds a row's number, and which of its values that is."""
        entry = row if self.order is None else self.order[row]
        if entry == GAP:
            return None
        cell = bisect_right(self._ends, entry)
        return self.cells[cell], entry - (self._ends[cell - 1] if cell else 0)

    def numbers(self, unit: Unit | None = None, *, difference: bool | None = None) -> Numbers:
        """In `unit`, or else in coherent SI units. NaN for a gap, and for what is no number."""
        difference = self.is_difference if difference is None else difference
        entries = [value for cell in self.cells for value in values_of(cell, unit, difference=difference)]
        return self._in_rows(entries, math.nan)

    def values(self, unit: UnitLike, *, difference: bool | None = None) -> Array:
        """As an array, for arithmetic that needs every row: a unit of another kind or a gap is an error."""
        import numpy as np

        from dcc.units.quantities import as_unit

        wanted = as_unit(unit)
        if not self.unit.same_kind(wanted):
            raise self.first.error(f"'{self.name}' is in {self.unit}, not in a unit such as {wanted}")
        found = np.array(self.numbers(wanted, difference=difference))
        if not np.all(np.isfinite(found)):
            raise self.first.error(f"'{self.name}' has a value that is not a number", "choose another quantity")
        return found

    @cached_property
    def has_uncertainty(self) -> bool:
        stated = (series.uncertain or series.field("low") for cell in self.cells for series in cell.series)
        return not self.is_text and (any(stated) or any(cell.relative_uncertainty for cell in self.cells))

    @cached_property
    def uncertainties(self) -> Uncertainties:
        if not self.has_uncertainty:
            return Uncertainties.unknown(self.size)
        joined = Uncertainties.joined([uncertainties_of(cell) for cell in self.cells])
        return joined.each(lambda entries: self._in_rows(entries, math.nan))

    def texts(self) -> list[Words]:
        return self._in_rows(list(self.words or ()), Words())

    def taken(self, rows: Sequence[int]) -> Column:
        """These rows, in this order."""
        order = rows if self.order is None else [GAP if row == GAP else self.order[row] for row in rows]
        return replace(self, order=order)

    @cached_property
    def sample(self) -> Sample:
        rows = range(0, self.size, max(1, self.size // _SAMPLE))
        levels, steps = (self.numbers(difference=difference) for difference in (False, True))
        return Sample(self, rows, [levels[row] for row in rows], [steps[row] for row in rows])

    @cached_property
    def _ends(self) -> list[int]:
        return list(accumulate(cell.size for cell in self.cells))

    def _in_rows(self, entries: list[T], gap: T) -> list[T]:
        return entries if self.order is None else [gap if entry == GAP else entries[entry] for entry in self.order]

    def __repr__(self) -> str:
        return f"<Column {self.name!r}, {self.role.value or 'no role'}, {self.size} rows>"


@dataclass(frozen=True)
class Sample:
    """Enough of a column's rows to tell what it is, in coherent SI units."""

    column: Column
    rows: range
    levels: Numbers  # 20 °C is 293.15
    steps: Numbers  # 20 °C is 20

    @cached_property
    def slack(self) -> Numbers:
        """How far rounding may have moved each."""
        places = (self.column.place(row) for row in self.rows)
        return [half_step(*place) if place else 0.0 for place in places]

    @cached_property
    def size(self) -> float:
        """The largest number, counted from the zero of the unit that it is written in."""
        return max((abs(step) for step in self.steps if math.isfinite(step)), default=0.0)

    @cached_property
    def span(self) -> float:
        known = [level for level in self.levels if math.isfinite(level)]
        return max(known, default=0.0) - min(known, default=0.0)
