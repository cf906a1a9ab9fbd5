"""The numbers of a certificate as columns that belong together, however the file nests them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from dcc.certificate.reading.data import Holder, Measurement, Quantity, Table
from dcc.certificate.reading.reader import Certificate
from dcc.errors import InputError, choose_from
from dcc.units import Unit
from dcc.units.quantities import Array, UnitLike, as_unit, magnitude

_LISTED = 8


@dataclass(frozen=True)
class Column:
    """One quantity, or the like quantities of a table that has a list for each row."""

    cells: tuple[Quantity, ...]

    @property
    def first(self) -> Quantity:
        return self.cells[0]

    @cached_property
    def size(self) -> int:
        for cell in self.cells:
            if any(series.size != cell.size for series in cell.series):
                raise cell.error(f"'{self.name}' has lists of unequal length", "ask for a corrected certificate")
        return sum(cell.size for cell in self.cells)

    @property
    def name(self) -> str:
        return str(self.first.name) or " ".join(self.first.ref_types) or self.first.xml_id

    @cached_property
    def unit(self) -> Unit:
        """As people would read it: of a hybrid, the last member, since the first is in base units."""
        written = [member[0].unit for member in self.first.members]
        units = [unit for unit in written if unit and unit.known]
        return next(unit for unit in reversed(units) if unit.same_kind(units[0]))

    def has(self, *ref_types: str) -> bool:
        return bool(set(ref_types) & set(self.first.ref_types))

    def values(self, unit: UnitLike, *, difference: bool | None = None) -> Array:
        """A value that is missing is an error."""
        if not self.unit.same_kind(as_unit(unit)):
            raise self.first.error(f"'{self.name}' is in {self.unit}, not in a unit such as {as_unit(unit)}")
        found = np.concatenate([cell.magnitudes(unit, difference=difference) for cell in self.cells])
        if not np.all(np.isfinite(found)):
            raise self.first.error(f"'{self.name}' has a value that is not a number", "choose another quantity")
        return found

    def spread(self, part: str, unit: UnitLike) -> Array:
        """The "standard" or "expanded" uncertainty of each row; NaN where the certificate states none."""
        parts = [(cell, getattr(cell, part)) for cell in self.cells]
        return np.concatenate(
            [np.broadcast_to(np.nan if u is None else magnitude(u, unit, difference=True), c.size) for c, u in parts]
        )

    def plain(self, part: str) -> Array:
        """The "k" or "probability" of each row; NaN where the certificate states none."""
        parts = [(cell, getattr(cell, part)) for cell in self.cells]
        return np.concatenate([np.broadcast_to(np.nan if n is None else n, cell.size) for cell, n in parts])


@dataclass(frozen=True)
class ColumnSet:
    """Columns that stand side by side."""

    holder: Holder
    columns: tuple[Column, ...]

    def having(self, *ref_types: str, size: int | None = None) -> Column | None:
        """The first column with the first of these refTypes that any has."""
        fitting = [column for column in self.columns if size in (None, column.size)]
        return next((column for ref_type in ref_types for column in fitting if column.has(ref_type)), None)

    def within(self, key: str) -> bool:
        """Whether this, or anything that holds it, has that refType, name or id."""
        return any(node.matches(key) for node in (self.holder, *self.holder.ancestors()))


def _is_real(quantity: Quantity) -> bool:
    members = quantity.members
    if not members or any(len(member) != 1 or member[0].is_complex for member in members) or not quantity.size:
        return False
    return any(member[0].unit and member[0].unit.known for member in members)


def _rows(tables: Sequence[Table]) -> tuple[Column, ...]:
    """The columns of lists that are the rows of one table: the same single numbers in each."""
    rows = [[cell for cell in table.columns if _is_real(cell)] for table in tables]
    shapes = {tuple((cell.ref_types, "" if cell.ref_types else str(cell.name)) for cell in row) for row in rows}
    if len(rows) < 2 or len(shapes) > 1 or len({table.status for table in tables}) > 1 or any(t.tables for t in tables):
        return ()
    columns = tuple(Column(cells) for cells in zip(*rows, strict=True))
    alike = all(cell.size == 1 and Column((cell,)).unit.same_kind(c.unit) for c in columns for cell in c.cells)
    return columns if alike else ()


def _grids(holder: Holder) -> Iterator[ColumnSet]:
    if "uncertainty_budget" in holder.ref_types:
        return
    if own := tuple(Column((node,)) for node in holder.content if isinstance(node, Quantity) and _is_real(node)):
        yield ColumnSet(holder, own)
    tables = [node for node in holder.content if isinstance(node, Table)]
    if columns := _rows(tables):
        yield ColumnSet(holder, columns)
    else:
        for table in tables:
            yield from _grids(table)


def grids(measurement: Measurement) -> list[ColumnSet]:
    """All real numbers of the results, and of the conditions that hold results as found. Budgets are left out."""
    as_found = [condition for condition in measurement.conditions if condition.as_found and condition.holds_results]
    return [grid for holder in (*measurement.results, *as_found) for grid in _grids(holder)]


def chosen_measurements(certificate: Certificate, key: str | int | None) -> Sequence[Measurement]:
    """All of them, or the one with this number (from 1), name, id or refType."""
    measurements = certificate.measurements
    if key is None:
        return measurements
    found = [m for number, m in enumerate(measurements, 1) if str(key) == str(number) or m.matches(str(key))]
    if len(found) != 1:
        listed = "; ".join(f"{number}: {m.name}" for number, m in enumerate(measurements, 1))
        message = f"'{key}' names {len(found)} of the measurements"
        raise InputError(message, hint=f"give its number ({listed})", path=certificate.path)
    return found


def pick(among: Sequence[ColumnSet], key: str) -> tuple[ColumnSet, Column]:
    """The one column with this refType, name or id, which may follow that of its table or result and a slash."""
    columns = [(grid, column) for grid in among for column in grid.columns if not column.first.as_found]
    found = [(grid, column) for grid, column in columns if column.first.matches(key)]
    if not found and "/" in key:
        outer, _, inner = (part.strip() for part in key.rpartition("/"))
        found = [(grid, column) for grid, column in columns if column.first.matches(inner) and grid.within(outer)]
    if len(found) == 1:
        return found[0]
    path = among[0].holder.path if among else None
    if found:
        listed = "; ".join(f"{column.first.place} (line {column.first.line})" for _, column in found[:_LISTED])
        hint = "put the name of its table or result and a slash before it, or choose with --measurement"
        raise InputError(f"'{key}' fits {len(found)} quantities: {listed}", hint=hint, path=path)
    if any(column.first.matches(key) for grid in among for column in grid.columns):
        raise InputError(f"'{key}' is from before an adjustment", hint="choose a result from after it", path=path)
    known = dict.fromkeys(word for _, column in columns for word in (column.name, *column.first.ref_types) if word)
    raise InputError(f"no result has the refType, name or id '{key}'", hint=choose_from(key, known), path=path)
