"""The rows of a job's table, and what a key written as `{ column = "NAME" }` finds in them."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property

from dcc.errors import TAKES_A_CELL, InputError, choose_from
from dcc.files.tables import Sheet
from dcc.files.tables.cells import is_number, read_number
from dcc.files.tables.readings import Readings
from dcc.meaning.amounts import Amount, Part, says_more_than_a_unit
from dcc.units.quantities import Quantity, unit_of

_NUMBER_IN_TEXT = re.compile(r"[0-9]+(?:[.,][0-9]+)+")
_BEGINS_WITH_A_NUMBER = re.compile(r"\W*[0-9]")
_SAME_DIGITS = 13  # to which 100 mV and 0.1 V are one number


@dataclass(frozen=True)
class FromColumn:
    name: str


def no_table() -> InputError:
    hint = "give the value itself; a column can be named only in a measurement that has 'rows' or 'readings'"
    return InputError("there is no table here to take a column from", hint=hint)


@contextmanager
def taken_by_a_key() -> Iterator[None]:
    """A fault in a cell that a key takes names that key too, since many keys may take one column."""
    try:
        yield
    except InputError as error:
        marked = (replace(fault, key=(TAKES_A_CELL,)) if fault.line is not None else fault for fault in error.faults)
        raise InputError.of(marked) from None


def as_differences(readings: Readings) -> Readings:
    """0.05 °C as 0.05 K."""
    return replace(readings, unit=readings.unit.difference, typed_units=[u.difference for u in readings.typed_units])


@dataclass(frozen=True)
class Rows:
    """A sheet, with the columns that the job has computed from it."""

    sheet: Sheet
    computed: Mapping[str, Quantity] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)  # the headers of the columns that were asked for

    def __len__(self) -> int:
        return len(self.sheet)

    def has(self, name: str) -> bool:
        return name in self.computed or self.sheet.has(name)

    @property
    def headers(self) -> list[str]:
        """Of the sheet's own columns, without those that only give others their units."""
        return [column.header for column in self.sheet.columns if not column.is_units]

    def header(self, name: str) -> str:
        """The one name of a column, however a key spells it."""
        if name in self.computed:
            return name
        if not self.sheet.columns:
            raise no_table()
        if not self.sheet.has(name):
            known = [*(column.name for column in self.sheet.columns), *self.computed]
            raise InputError(f"{self.sheet.path} has no column '{name}'", hint=choose_from(name, known))
        return self.sheet.column(name).header

    def title(self, name: str) -> str:
        return name if name in self.computed else self.sheet.column(name).name

    def select(self, rows: Sequence[int]) -> Rows:
        computed = {name: numbers[list(rows)] for name, numbers in self.computed.items()}
        return replace(self, sheet=self.sheet.select(rows), computed=computed)

    def fault(self, row: int, name: str, message: str, *, hint: str | None = None) -> InputError:
        if name in self.computed:
            return self.sheet.fault(row, None, f"the computed column '{name}': {message}", hint=hint)
        return self.sheet.fault(row, name, message, hint=hint)

    def cells(self, name: str) -> list[str]:
        self.used.add(self.header(name))
        if name in self.computed:
            unit = unit_of(self.computed[name]).symbol
            return [f"{number:.12g} {unit}".strip() for number in self.computed[name].magnitude]
        return self.sheet.cells(name)

    def readings(self, name: str, *, plain: bool = False) -> Readings:
        """The column's numbers. With `plain`, a column of units does not apply to it."""
        header = self.header(name)
        self.used.add(header)
        if (header, plain) not in self._read:
            self._read[header, plain] = self._readings(name, plain)
        return self._read[header, plain]

    def numbers_if_any(self, name: str) -> Readings | None:
        """None for a column of text, or with gaps."""
        if name not in self.computed and not _BEGINS_WITH_A_NUMBER.match(self.cells(name)[0]):
            return None
        try:
            return self.readings(name)
        except InputError:
            return None

    def marks(self, name: str) -> Sequence[Hashable]:
        """What is equal for two rows if they have the same number in this column, or else the same text."""
        if name not in self._marks:
            self._marks[name] = self._marks_of(name)
        return self._marks[name]

    def _marks_of(self, name: str) -> Sequence[Hashable]:
        readings = self.numbers_if_any(name)
        if readings is not None:
            return [f"{number + 0.0:.{_SAME_DIGITS}g}" for number in readings.numbers.tolist()]
        cells = self.cells(name)
        filled = [row for row, cell in enumerate(cells) if cell]
        if 0 < len(filled) < len(cells):
            marks = dict(zip(filled, self.select(filled).marks(name), strict=True))
            return [marks.get(row, "") for row in range(len(cells))]
        return [" ".join(cell.split()) for cell in cells]

    def amounts(self, name: str) -> list[Amount]:
        """Each cell as an amount: a number in the column's unit, or a whole one such as "20 ppm + 2 µV"."""
        cells = self.cells(name)
        header_unit = None if name in self.computed else self.sheet.column(name).unit
        in_words = says_more_than_a_unit(header_unit or "")  # as in "tolerance [% of reading]"
        is_bare = {cell: name in self.computed or (is_number(cell) and not in_words) for cell in set(cells)}
        bare = [row for row, cell in enumerate(cells) if is_bare[cell]]
        amounts = {}
        if bare:
            readings = (self if len(bare) == len(cells) else self.select(bare)).readings(name)
            numbers = readings.numbers.tolist()
            distinct = {number: Amount((Part(number, readings.unit),)) for number in set(numbers)}
            amounts = {row: distinct[number] for row, number in zip(bare, numbers, strict=True)}
        parsed: dict[str, Amount] = {}
        for row, cell in enumerate(cells):
            if row not in amounts:
                text = f"{cell} {header_unit}" if is_number(cell) else cell
                amounts[row] = parsed[text] = parsed.get(text) or self._amount(row, name, text)
        return [amounts[row] for row in range(len(cells))]

    @cached_property
    def _read(self) -> dict[tuple[str, bool], Readings]:
        return {}

    @cached_property
    def _marks(self) -> dict[str, Sequence[Hashable]]:
        return {}

    def _amount(self, row: int, name: str, text: str) -> Amount:
        if not text:
            raise self.fault(row, name, "the cell is empty", hint="fill it in: each point needs one")
        mark, declared = self.sheet.decimal_mark(name), self.sheet.declared_mark is not None
        try:
            return Amount.parse(
                _NUMBER_IN_TEXT.sub(lambda found: read_number(found[0], mark, declared=declared)[0], text)
            )
        except InputError as error:
            raise self.fault(row, name, error.faults[0].message, hint=error.faults[0].hint) from None

    def _readings(self, name: str, plain: bool) -> Readings:
        if name in self.computed:
            numbers, unit = self.computed[name].magnitude, unit_of(self.computed[name])
            return Readings(numbers, unit, [unit] * len(numbers), [None] * len(numbers))
        return self.sheet.readings(name, plain=plain)
