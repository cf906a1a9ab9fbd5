"""Result tables: what every use of a certificate's numbers starts from."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from dcc.certificate.reading.data import Holder, Measurement, Quantity, State
from dcc.certificate.reading.model.assigning import assigned
from dcc.certificate.reading.model.columns import Column, Evidence, Origin
from dcc.certificate.reading.model.deviations import Deviation, deviations_of, variant_of
from dcc.certificate.reading.model.entries import Uncertainties
from dcc.certificate.reading.model.indices import Index, IndexKind, channel_index, indices_in_names, indices_of
from dcc.certificate.reading.model.layouts import RawTable, grids_of
from dcc.certificate.reading.nodes import Node
from dcc.certificate.reading.parties import Equipment
from dcc.meaning.roles import Role, stem_of
from dcc.meaning.words import MATERIAL_MEASURE, Term, says, terms_of


@dataclass(frozen=True, eq=False)
class ResultTable:
    """Columns of one length, of one item and in one state. Single values side by side are a table of one row."""

    holder: Holder  # the list, result or measurement that holds all its columns
    columns: tuple[Column, ...]  # those of the data first, then those of metaData and conditions
    item: Equipment | None  # the piece that it is of; None if the certificate has several and does not say
    state_of_rows: State = State.UNSTATED
    is_of_a_set: bool = False  # the certificate has several pieces

    @property
    def size(self) -> int:
        return self.columns[0].size

    @cached_property
    def data(self) -> tuple[Column, ...]:
        """The columns of numbers that stand in the data itself."""
        return tuple(column for column in self.columns if column.origin is Origin.DATA and not column.is_text)

    @cached_property
    def holders(self) -> tuple[Node, ...]:
        """What holds it, from the nearest to the measurement."""
        return tuple(node for node in (self.holder, *self.holder.ancestors()) if node.parent is not None)

    @property
    def measurement(self) -> Measurement:
        return next(node for node in self.holders if isinstance(node, Measurement))

    @property
    def name(self) -> str:
        return " › ".join(dict.fromkeys(filter(None, (str(node.name) for node in reversed(self.holders)))))

    def within(self, key: str) -> bool:
        """Whether anything that holds its columns has that refType, name or id."""
        rows = (cell.parent for cell in self.columns[0].cells if cell.parent is not None)
        return any(node.matches(key) for node in (*self.holders, *rows))

    def having(self, *ref_types: str) -> Column | None:
        """The first column of numbers with the first of these refTypes that any has."""
        numeric = [column for column in self.columns if not column.is_text and column.origin is not Origin.CONDITION]
        return next((column for ref_type in ref_types for column in numeric if column.has(ref_type)), None)

    def with_role(self, role: Role) -> list[Column]:
        return [column for column in self.columns if column.role is role]

    @cached_property
    def indices(self) -> tuple[Index, ...]:
        """All that tells its rows apart, or the table from another. The point comes first."""
        measured = (Role.INDICATION, Role.ERROR, Role.CORRECTION)
        results = [c for c in self.data if c.role in measured or (c.has_uncertainty and not c.role)]
        return tuple(indices_of(self.columns, results))

    @property
    def point(self) -> Column | None:
        return next((index.column for index in self.indices if index.kind is IndexKind.POINT), None)

    @cached_property
    def errors(self) -> tuple[Deviation, ...]:
        """One for each error that is stated, or that follows from an indication and its reference."""
        return tuple(deviations_of(self.columns, self.point))

    @cached_property
    def is_side_test(self) -> bool:
        """Whether it is a test of repeatability or eccentricity, whose differences are no errors of indication."""
        inner = [node for node in self.holders if not isinstance(node, Measurement)]
        is_at_one_point = self.point is None or not self.point.sample.span
        return is_at_one_point and any(Term.SCATTER in terms_of(text) for text in _texts(inner))

    @cached_property
    def measurands(self) -> tuple[Measurand, ...]:
        """Its errors, and every other column of the data that is neither an index nor part of an error."""
        used = {index.column for index in self.indices if len(self.data) > 1}
        errors = {error.column.position: error for error in self.errors}
        parts = {part for error in self.errors for part in error.other_columns}
        found = []
        for column in self.data:
            if column.position in errors:
                found.append(Measurand(self, errors[column.position].column, errors[column.position]))
            elif column not in used | parts and (column.role not in _BASES or len(self.data) == 1):
                found.append(Measurand(self, column))
        return tuple(found)

    def __repr__(self) -> str:
        return f"<ResultTable {self.name!r}, {self.size} rows>"


_BASES = (Role.REFERENCE, Role.NOMINAL)


def _texts(nodes: Sequence[Node]) -> Iterator[str]:
    for node in nodes:
        yield from (text for _, text in node.name.entries)
        yield from map(stem_of, node.ref_types)


def _texts_of_piece(piece: Equipment | None) -> Iterator[str]:
    """Its own, and those of the set that it belongs to."""
    return _texts(list(filter(None, (piece, piece and piece.parent))))


def _speak_of_indications(texts: Sequence[str]) -> bool:
    return any(Term.INDICATION in terms_of(text) for text in texts)


@dataclass(frozen=True, eq=False)
class Measurand:
    """One series of results: an error, or any other column."""

    table: ResultTable
    column: Column
    error: Deviation | None = None

    @property
    def name(self) -> str:
        names = [*self.table.name.split(" › "), self.column.name]
        if self.error is not None and self.error.stated is None and self.error.base is not None:
            names[-1] = f"{self.column.name} − {self.error.base.name}"
        return " › ".join(dict.fromkeys(filter(None, names)))

    @property
    def state(self) -> State:
        return self.table.state_of_rows or self.column.first.state

    @property
    def superseded(self) -> bool:
        """Whether it no longer describes the item: it is from before an adjustment, or a final run followed."""
        return self.table.state_of_rows is State.AS_FOUND or self.column.first.superseded

    @cached_property
    def indices(self) -> tuple[Index, ...]:
        """Those of its table, with its own conditions and without those of other columns, and what names add."""
        found = list(self._indices_of_table())
        names = [name for column in self._columns for name in column.names if len(column.cells) == 1]
        names += [text for node in self.table.holders for _, text in node.name.entries]
        known = {index.term for index in found}
        found += [each for each in indices_in_names(names, self.table.size) if each.term not in known]
        is_told_apart = any(index.term in (Term.CHANNEL, Term.DIRECTION) for index in found)
        if not is_told_apart and (number := self._number_among_errors()):
            found.append(channel_index(number, self.table.size))
        return tuple(found)

    @property
    def _columns(self) -> list[Column]:
        """Its own, and those that its error rests on."""
        rests_on = (self.error.indication, self.error.base) if self.error else ()
        return [self.column, *filter(None, rests_on)]

    def _indices_of_table(self) -> Iterator[Index]:
        own = {column.first for column in (*self._columns, *filter(None, [self.table.point]))}
        for index in self.table.indices:
            owner = index.column.owner if index.column else None
            is_itself = index.column is self.column and len(self.table.data) == 1
            if (owner is None or owner in own) and not is_itself:
                yield self._own_point(index) if index.kind is IndexKind.POINT else index

    def _number_among_errors(self) -> str:
        """The 2 of "Error 2", or the B of "Error B", in a table of several errors."""
        if self.error is None or len(self.table.errors) < 2 or len(self.variant) != 1:
            return ""
        word = self.variant[0]
        return word if word.isdigit() or len(word) == 1 else ""

    def _own_point(self, point: Index) -> Index:
        """Series that stand side by side may each have their own column of references."""
        base = self.error.base if self.error else None
        if base is None or point.column is None or base is point.column or base.role is not point.column.role:
            return point
        return replace(point, name=base.name, entries=base.numbers(), unit=base.unit, column=base)

    @property
    def point(self) -> Index | None:
        return next((index for index in self.indices if index.kind is IndexKind.POINT), None)

    @property
    def variant(self) -> tuple[str, ...]:
        """What tells it from its like in the same table, as the 2 of "Error 2" does."""
        indication = self.error.indication if self.error else None
        return variant_of(self.column) or (variant_of(indication) if indication else ())

    @cached_property
    def of_material_measure(self) -> bool | None:
        """Whether its error is a measured size minus a nominal one, which is to be added and not taken away.

        None where nothing tells a weight or a scale from an instrument that was set to nominal values.
        """
        error = self.error
        if error is None or error.base is None or error.base.role is not Role.NOMINAL or error.sign < 0:
            return False
        columns = [error.column, *filter(None, [error.indication])]
        own = [text for column in columns for text in (*column.names, *column.stems)]
        outer = list(_texts(self.table.holders))
        is_a_balance = any(ref_type.startswith("NAWI_") for node in self.table.holders for ref_type in node.ref_types)
        if is_a_balance or _speak_of_indications(own):
            return False
        if any(says(MATERIAL_MEASURE, text) for text in (*own, *outer, *_texts_of_piece(self.table.item))):
            return True
        if any(stem.startswith("deviationFromNominal") for stem in error.column.stems):
            return True
        if _speak_of_indications(outer):
            return False
        says_nominal = any(Term.NOMINAL in terms_of(name) for name in error.column.names)
        is_bare_error = error.indication is None and error.column.evidence is not Evidence.NUMBERS and not says_nominal
        return False if is_bare_error else None

    def uncertainties_of(self, column: Column) -> Uncertainties:
        """Those of its stated error or of its indication, as that column has them, wherever they are written."""
        error = self.error
        if error is None or (column.has_uncertainty and column is not error.stated):
            return column.uncertainties
        if column is error.indication or error.problem:
            return column.uncertainties if error.problem else error.uncertainties
        for form in filter(None, (error, error.twin)):
            if form.stated is column and not column.has_uncertainty:
                return error.uncertainties.times([1 / whole if whole else math.nan for whole in form.wholes])
        return column.uncertainties

    def matches(self, key: str) -> bool:
        """Whether `key` names its column, or a column that its error rests on."""
        others = self.error.other_columns if self.error else ()
        return any(column.matches(key) for column in (self.column, *others))

    def __repr__(self) -> str:
        return f"<Measurand {self.name!r}>"


class TableModel:
    """The result tables of one certificate. Those of a measurement are built when they are first asked for."""

    def __init__(self, measurements: Sequence[Measurement], pieces: Sequence[Equipment]) -> None:
        self._measurements, self._pieces = measurements, pieces
        self._tables: dict[Measurement, tuple[ResultTable, ...]] = {}
        self._places: dict[Quantity, tuple[ResultTable, Column]] = {}

    @cached_property
    def tables(self) -> tuple[ResultTable, ...]:
        return tuple(table for measurement in self._measurements for table in self.of(measurement))

    def of(self, measurement: Measurement) -> tuple[ResultTable, ...]:
        if measurement not in self._tables:
            self._tables[measurement] = tuple(map(self._table, grids_of(measurement, self._pieces)))
            for table in self._tables[measurement]:
                for column in table.columns:
                    if column.origin is Origin.DATA:
                        self._places |= dict.fromkeys(column.cells, (table, column))
        return self._tables[measurement]

    def place_of(self, quantity: Quantity) -> tuple[ResultTable, Column] | None:
        """The table and the column that a quantity of the data belongs to."""
        measurement = quantity.within(Measurement)
        if measurement is not None:
            self.of(measurement)
        return self._places.get(quantity)

    def column_of(self, quantity: Quantity) -> Column | None:
        place = self.place_of(quantity)
        return place[1] if place else None

    def _table(self, grid: RawTable) -> ResultTable:
        leaves = sum(not piece.parts for piece in self._pieces)
        only_item = self._pieces[0] if leaves == 1 else None
        return ResultTable(grid.holder, assigned(grid.columns), grid.item or only_item, grid.state, leaves > 1)
