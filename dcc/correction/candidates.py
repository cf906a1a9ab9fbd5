"""The results that could correct a reading: those that the certificate shows to be errors, or that the user names."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from dcc.certificate.reading.model.columns import Column, Evidence
from dcc.certificate.reading.model.naming import current_columns, named_columns, pick
from dcc.certificate.reading.model.selections import Selection
from dcc.certificate.reading.model.tables import Measurand, ResultTable
from dcc.correction.by_table import unit_of_readings
from dcc.errors import InputError
from dcc.meaning.roles import Role, named_role
from dcc.meaning.words import Term


def candidates(tables: Sequence[ResultTable], error: str | None, index: str | None) -> list[Selection]:
    """`error` names a column of errors, and `index` that of the readings at which they hold."""
    if error is not None:
        found = [_named(table, column, tables, index) for table, column in current_columns(tables, error)]
        return [Selection.of(measurand) for measurand in dict.fromkeys(found)]
    proper = [table for table in tables if not table.is_side_test]
    if index is not None:
        columns = current_columns(proper, index)
        proper = [_with_index(table, column) for table, column in columns]
    usable = [each for table in proper for each in table.measurands if unit_of_readings(each) is not None]
    return [Selection.of(measurand) for measurand in usable if not measurand.superseded]


def _with_index(table: ResultTable, column: Column) -> ResultTable:
    """A column whose role is known keeps it. Any other holds the indications, as the user says."""
    if column.role and any(column is own for own in table.columns):
        return table
    shown = replace(column, role=Role.INDICATION, evidence=Evidence.REF_TYPE, is_difference=False)
    if not any(column is own for own in table.columns):
        shown = replace(shown, role=column.role or shown.role, position=len(table.columns) + 1)
    others = [own for own in table.columns if own is not column and own.role is not shown.role]
    return replace(table, columns=tuple(sorted([*others, shown], key=lambda each: each.position)))


def _named(table: ResultTable, column: Column, tables: Sequence[ResultTable], index: str | None) -> Measurand:
    if any(ref_type.startswith(("axis_", "cmm_")) for ref_type in column.ref_types):
        raise InputError("a machine's errors have the opposite sign to an instrument's", hint="leave out --error")
    if index is not None:
        shown = pick([table] if named_columns([table], index) else tables, index)[1]
        if shown.size != column.size:
            message = f"'{index}' has {shown.size} values, and the errors {column.size}"
            raise InputError(message, hint="choose columns of one table")
        table = _with_index(table, shown)
    if (found := _measurand_of(table, column)) is not None:
        return found
    if Term.FACTOR not in column.terms and column.role not in (Role.INDICATION, Role.REFERENCE, Role.NOMINAL):
        is_correction = any(named_role(name) is Role.CORRECTION for name in (*column.names, *column.stems))
        role = column.role or (Role.CORRECTION if is_correction else Role.ERROR)
        stated = replace(column, role=role, evidence=Evidence.REF_TYPE, is_difference=True)
        table = replace(table, columns=tuple(stated if own is column else own for own in table.columns))
        if (found := _measurand_of(table, stated)) is not None:
            return found
        if table.point is None or not table.point.role:
            raise InputError(
                f"cannot tell at which readings '{column.name}' holds", hint="name that column with --index"
            )
    message = f"'{column.name}' ({column.unit}) is neither an error of the readings nor a relative one"
    raise InputError(message, hint="choose other columns with --error and --index")


def _measurand_of(table: ResultTable, column: Column) -> Measurand | None:
    """Its own; or that of the error which it states once more, or which rests on it."""
    usable = [each for each in table.measurands if unit_of_readings(each) is not None]
    found = [each for each in usable if each.column.position == column.position]
    for each in usable:
        parts = each.error.other_columns if each.error else ()
        found += [each for part in parts if part.position == column.position]
    return found[0] if found else None


def without_raw_readings(among: Sequence[Selection]) -> list[Selection]:
    """Beside a stated error with its uncertainty, a table of bare readings is only what it was computed from."""

    def is_stated(measurand: Measurand) -> bool:
        return measurand.error is not None and bool(measurand.error.uncertainties)

    def is_raw(measurand: Measurand) -> bool:
        error = measurand.error
        has_better = (measurand.table.measurement, measurand.table.item) in stated
        return has_better and error is not None and error.stated is None and not error.uncertainties

    stated = {
        (each.measurand.table.measurement, each.measurand.table.item) for each in among if is_stated(each.measurand)
    }
    return [each for each in among if not is_raw(each.measurand)]
