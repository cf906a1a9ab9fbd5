"""The results of a certificate that are compared, and their numbers in a form that two certificates share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property

import numpy as np

from dcc.certificate.reading.model.columns import Column, Evidence
from dcc.certificate.reading.model.entries import Numbers, Uncertainties
from dcc.certificate.reading.model.indices import Index, IndexKind
from dcc.certificate.reading.model.naming import measurands_named
from dcc.certificate.reading.model.narrowing import at_value, of_item
from dcc.certificate.reading.model.selections import Selection
from dcc.certificate.reading.model.tables import Measurand
from dcc.certificate.reading.reader import Certificate
from dcc.errors import InputError
from dcc.meaning.roles import Role
from dcc.meaning.words import Term
from dcc.units import Unit
from dcc.units.quantities import Array

_HUGE = 1e60


@dataclass(frozen=True)
class Wanted:
    """Which results the user asks for."""

    quantity: str | None = None
    where: Mapping[str, str] = field(default_factory=dict)
    item: str | None = None


class Form(Enum):
    STATED = "stated"  # its own column, be that relative or a correction
    ERROR = "error"  # indication minus reference
    OPPOSITE = "opposite"  # reference minus indication, as a material measure's deviation is
    MEASURED = "measured"  # the indication, where the other certificate has nothing to take from it


@dataclass(frozen=True)
class Values:
    """For each row of a table, in `unit`. NaN where the certificate has no number."""

    unit: Unit
    values: Array
    expanded: Array

    def mean(self, rows: Sequence[int]) -> tuple[float, float]:
        """Of the rows of one point, which share most of their uncertainty: so U is their largest."""
        return float(np.mean(self.values[list(rows)])), float(np.max(self.expanded[list(rows)]))


@dataclass(frozen=True, eq=False)
class ComparedSeries:
    """One series of results."""

    selection: Selection

    @property
    def measurand(self) -> Measurand:
        return self.selection.measurand

    @property
    def rows(self) -> Sequence[int]:
        return self.selection.rows

    @cached_property
    def name(self) -> str:
        return self.measurand.name

    @cached_property
    def is_error(self) -> bool:
        error = self.measurand.error
        return error is not None and error.level is not None and not error.problem

    @cached_property
    def item(self) -> str:
        """The piece, where the certificate is of several."""
        piece = self.measurand.table.item
        return piece.designation if piece is not None and self.measurand.table.is_of_a_set else ""

    def of_kind(self, *kinds: IndexKind) -> list[Index]:
        return [index for index in self.selection.indices if index.kind in kinds]

    def point(self, row: int) -> str:
        for index in self.of_kind(IndexKind.POINT) or self.of_kind(IndexKind.LABEL):
            return index.shown(row)
        has_rows = self.measurand.table.size > 1 and not any(index.varies for index in self.of_kind(IndexKind.SETTING))
        return f"row {row + 1}" if has_rows else ""

    def indices(self, rows: Sequence[int]) -> dict[str, str]:
        """What else tells these rows from others. A label counts only where the point does not."""
        points = self.of_kind(IndexKind.POINT)
        labels = self.of_kind(IndexKind.LABEL) if points and not points[0].varies else []
        shown = {each.name: {each.shown(row) for row in rows} for each in self.of_kind(*_TELLING) + labels}
        return {name: entry for name, entries in shown.items() if len(entries) == 1 and (entry := min(entries))}

    def place(self, row: int) -> str:
        return place_of(self.point(row), self.item, self.indices([row]))

    def column(self, form: Form) -> Column:
        error = self.measurand.error
        return error.indication if form is Form.MEASURED and error and error.indication else self.measurand.column

    def unit(self, form: Form) -> Unit:
        error, column = self.measurand.error, self.column(form)
        if error is not None and form in (Form.ERROR, Form.OPPOSITE):
            return error.unit
        return column.unit.difference if column.is_difference else column.unit

    def values(self, form: Form, unit: Unit | None = None) -> Values:
        unit = unit or self.unit(form)
        error, column = self.measurand.error, self.column(form)
        if error is not None and form in (Form.ERROR, Form.OPPOSITE):
            sign = -1 if form is Form.OPPOSITE else 1
            return _in_unit(unit, [sign * each / unit.scale for each in error.errors], error.uncertainties)
        return _in_unit(unit, column.numbers(unit), self.measurand.uncertainties_of(column))


_TELLING = (IndexKind.SETTING, IndexKind.DIRECTION)


def place_of(point: str, item: str, indices: Mapping[str, str]) -> str:
    return ", ".join(filter(None, [item, point, *(f"{name} = {entry}" for name, entry in indices.items())]))


def _in_unit(unit: Unit, numbers: Numbers, uncertainties: Uncertainties) -> Values:
    """What is too large to be a measurement, infinity among it, counts as no number."""
    values, expanded = np.array(numbers), np.array(uncertainties.expanded) / unit.scale
    return Values(unit, *(np.where(np.abs(each) < _HUGE, each, np.nan) for each in (values, expanded)))


def forms_of(first: ComparedSeries, others: Sequence[ComparedSeries]) -> tuple[Form, list[Form]]:
    """As stated, if all state their errors alike; else as absolute errors."""
    if not first.is_error:
        return Form.STATED, [_beside_plain(other, first) for other in others]
    if plain := [other for other in others if not other.is_error]:
        form = _beside_plain(first, plain[0])
        return form, [form if other.is_error else Form.STATED for other in others]
    if len(ways := {_how_stated(each) for each in (first, *others)}) == 1 and None not in ways:
        return Form.STATED, [Form.STATED] * len(others)
    return Form.ERROR, [Form.OPPOSITE if are_opposed(first, other) else Form.ERROR for other in others]


def _how_stated(each: ComparedSeries) -> tuple[object, ...] | None:
    error = each.measurand.error
    if error is None or error.stated is None or any(np.isnan(error.stated.numbers())):
        return None
    return error.share_of, error.sign, _is_true_less_nominal(each)


def _is_true_less_nominal(each: ComparedSeries) -> bool | None:
    """None where it could be either."""
    measurand, error = each.measurand, each.measurand.error
    assert error is not None
    if measurand.of_material_measure:
        return True
    return False if error.sign < 0 or (error.base is not None and error.base.role is Role.REFERENCE) else None


def are_opposed(first: ComparedSeries, second: ComparedSeries) -> bool:
    """One laboratory gives a weight's deviation, and the other its error of indication or its correction."""
    return first.is_error and second.is_error and {*map(_is_true_less_nominal, (first, second))} == {True, False}


def _beside_plain(each: ComparedSeries, plain: ComparedSeries) -> Form:
    error = each.measurand.error
    if not each.is_error or error is None or error.indication is None:
        return Form.STATED
    is_a_difference = plain.measurand.column.is_difference or (
        error.stated and words(error.stated) & words(plain.measurand.column)
    )
    return Form.STATED if is_a_difference and error.stated else Form.MEASURED


def words(column: Column) -> set[str]:
    """What it is called, in every language, and its refTypes."""
    names = {" ".join(name.casefold().split()) for name in (*column.names, column.symbol) if name}
    return names | {f"@{each}" for each in column.ref_types if not each.startswith("plot_") and "ableIndex" not in each}


def _is_main(measurand: Measurand) -> bool:
    """An error, or a result with an uncertainty. The room's temperature beside the errors is neither."""
    error, column, table = measurand.error, measurand.column, measurand.table
    if error is None:
        return column.has_uncertainty and not (Term.AMBIENT in column.terms and table.errors)
    if error.uncertainties or (error.stated is not None and error.stated.evidence is Evidence.REF_TYPE):
        return True
    return error.level is not None and not table.is_side_test


def compared_of(certificate: Certificate, quantity: str | None) -> list[ComparedSeries]:
    """The errors and the results with an uncertainty; all numbers if there are none; or those that are named."""
    found = [each for table in certificate.result_tables for each in table.measurands]
    found = [each for each in found if not any(series.region for series in each.column.first.series)]
    if quantity is not None:
        named = measurands_named(found, quantity)
        found = [each for each in found if each in named or each.table.within(quantity)]
    else:
        found = list(filter(_is_main, found)) or found
    return [ComparedSeries(Selection.of(each)) for each in found]


def everything_wanted(certificates: Sequence[Certificate], wanted: Wanted) -> list[list[ComparedSeries]]:
    """For each certificate. A choice must fit at least one; another that has no such index or piece stays whole."""
    found = [[each.selection for each in compared_of(certificate, wanted.quantity)] for certificate in certificates]
    for name, value in [*([("", wanted.item)] if wanted.item is not None else []), *wanted.where.items()]:
        errors = []
        for at, own in enumerate(found):
            try:
                found[at] = at_value(own, name, value) if name else of_item(own, value)
            except InputError as error:
                errors.append(error)
        if len(errors) == len(found):
            raise errors[0]
    return [list(map(ComparedSeries, own)) for own in found]


def final(found: Sequence[ComparedSeries]) -> list[ComparedSeries]:
    """The results that describe the item as it left the laboratory; failing those, all."""
    return [each for each in found if not each.measurand.superseded] or list(found)
