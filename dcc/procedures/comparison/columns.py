"""Which columns of a sheet are the reference, the indications and the point, and their readings in one unit."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from dcc.errors import InputError
from dcc.files.tables.readings import Readings
from dcc.files.tables.sheet import SheetColumn, folded
from dcc.meaning.roles import Role, direction_of, named_role
from dcc.meaning.temperature import is_temperature
from dcc.meaning.words import Term, terms_of, words_of
from dcc.procedures.comparison.settings import ComparisonKeys
from dcc.settings.base import blame
from dcc.settings.characteristic import Characteristic, equivalent
from dcc.settings.rows import Rows, as_differences
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, magnitude, quantity, unit_of

# A transducer that is off by this share of its range has another characteristic than the job says.
_FAR_OFF = 0.5


@dataclass(frozen=True)
class Headers:
    reference: str
    indications: Sequence[str]  # repeats may stand side by side
    point: str | None


@dataclass(frozen=True)
class RowReadings:
    """`reference` and `shown` are in one unit. A transducer's `indications` are its signal, and not in that unit."""

    reference: Readings
    indications: Sequence[Readings]
    shown: Array  # rows × repeats side by side


def find_headers(rows: Rows, taken: Collection[str]) -> Headers:
    """By our own words, or else by any plain name of that meaning. `taken` are the columns that keys name."""
    free = [column for column in rows.sheet.columns if column.header not in taken]
    nominal = [column.header for column in free if _is_plainly(column, Role.NOMINAL)]
    references = [column.header for column in free if _is_plainly(column, Role.REFERENCE)] or nominal
    reference = "reference" if rows.has("reference") or len(references) != 1 else references[0]
    indications = _indications(rows, free)
    rows.sheet.require(*(name for name in (reference, *indications) if not rows.has(name)))
    reference = rows.header(reference)
    points = [header for header in nominal if header != reference]
    point = rows.header("point") if rows.has("point") else next(iter(points), None)
    return Headers(reference, [rows.header(name) for name in indications], point)


def _is_plainly(column: SheetColumn, role: Role) -> bool:
    is_special = direction_of(column.name) or Term.RELATIVE in terms_of(column.name)
    return named_role(column.name, plain=True) is role and not is_special


def _indications(rows: Rows, free: Sequence[SheetColumn]) -> list[str]:
    names = {column.header: column.name for column in rows.sheet.columns} | {name: name for name in rows.computed}
    own = [header for header, name in names.items() if re.fullmatch(r"indication ?[0-9]*", folded(name))]
    others = [column for column in free if _is_plainly(column, Role.INDICATION)]
    # "Reading 1" and "Reading 2" are repeats; "Reading A" and "Reading B" may be two instruments.
    stems = {tuple(word for word in words_of(column.name) if not word.isdigit()) for column in others}
    return own or ([column.header for column in others] if len(stems) == 1 else ["indication"])


def read_rows(settings: ComparisonKeys, rows: Rows, headers: Headers) -> RowReadings:
    rows.sheet.require(*(name for name in (headers.reference, *headers.indications) if name not in rows.computed))
    reference, indications = rows.readings(headers.reference), [rows.readings(name) for name in headers.indications]
    if settings.difference:
        reference, *indications = (as_differences(each) for each in (reference, *indications))
    for header, each in zip(headers.indications, indications, strict=True):
        if not each.unit.same_kind(indications[0].unit):
            message = f"the column '{header}' is not in a unit such as {indications[0].unit}"
            raise InputError(message, hint="give all indications their unit", path=rows.sheet.path)
    indications = [each.in_unit(indications[0].unit) for each in indications]
    shown = np.column_stack([each.numbers for each in indications])
    if settings.characteristic:
        with blame("characteristic"):
            shown = _converted(settings.characteristic, rows, headers, reference, quantity(shown, indications[0].unit))
        return RowReadings(reference, indications, shown)
    _check_kinds(settings, rows, reference, indications[0])
    return RowReadings(reference.in_unit(indications[0].unit), indications, shown)


def _check_kinds(settings: ComparisonKeys, rows: Rows, reference: Readings, indication: Readings) -> None:
    if not reference.unit.same_kind(indication.unit):
        message = "the reference and the indication are not the same kind of quantity"
        hint = "give both a unit, as in 'reference [mm]'; for a transducer, add its 'characteristic'"
        raise InputError(message, hint=hint, path=rows.sheet.path)
    if settings.difference is None and is_temperature(reference.unit):
        as_levels = np.abs(magnitude(reference.quantity, indication.unit) - indication.numbers)
        as_steps = np.abs(magnitude(reference.quantity, indication.unit, difference=True) - indication.numbers)
        if np.median(as_steps) < np.median(as_levels) / 2 and reference.unit.offset != indication.unit.offset:
            message = f"the reference in {reference.unit} and the indication in {indication.unit} agree only as numbers"
            hint = "correct the unit of one; if they are differences of temperature, add difference = true"
            raise InputError(message, hint=hint, path=rows.sheet.path)


def _converted(
    characteristic: Characteristic, rows: Rows, headers: Headers, reference: Readings, signal: Quantity
) -> Array:
    _need_kind("reference", reference.unit, characteristic.input_unit)
    _need_kind("indication", unit_of(signal), characteristic.output_unit)
    shown = equivalent(characteristic, signal, reference.unit)
    for row, column in np.argwhere(np.isnan(shown)):
        hint = "check the reading, its unit, and the characteristic"
        raise rows.fault(row, headers.indications[column], "this is outside the characteristic", hint=hint)
    # A platinum thermometer has no span of its own.
    reach = quantity(100, "K") if characteristic.span is None else characteristic.span
    if np.median(np.abs(shown - reference.numbers[:, None])) > _FAR_OFF * magnitude(
        reach, reference.unit, difference=True
    ):
        raise InputError("the readings are nowhere near this characteristic", hint="check its ends and their units")
    return shown


def _need_kind(what: str, unit: Unit, wanted: Unit) -> None:
    if not unit.same_kind(wanted):
        message = f"the {what} is in {unit}, but the characteristic has it in {wanted}"
        raise InputError(message, hint="its 'input' is the reference, and its 'output' the indication")
