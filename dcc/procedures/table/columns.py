"""What each column of a table of results is: text or numbers, its role, and a level or a difference."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError, choose_from
from dcc.files.tables.cells import is_number
from dcc.files.tables.readings import Readings
from dcc.files.tables.sheet import folded
from dcc.meaning.roles import Role, marked_role, named_role, role_by_numbers, scale_named
from dcc.meaning.temperature import Scale, Temperatures, customary_scale, decide_scales, is_temperature
from dcc.procedures.table.settings import ResultColumnKeys, TableResults
from dcc.settings.rows import Rows, as_differences
from dcc.text import Text, phrase
from dcc.units.quantities import magnitude

_OWN_WORDS: dict[str, tuple[Text, Role]] = {
    "point": (phrase("Point"), Role.NOMINAL),
    "nominal": (phrase("Nominal value"), Role.NOMINAL),
    "reference": (phrase("Reference value"), Role.REFERENCE),
    "indication": (phrase("Indication"), Role.INDICATION),
    "measured": (phrase("Measured value"), Role.INDICATION),
    "error": (phrase("Error"), Role.ERROR),
    "deviation": (phrase("Deviation"), Role.ERROR),
    "correction": (phrase("Correction"), Role.CORRECTION),
}
_REF_TYPES = {
    Role.NOMINAL: "basic_nominalValue",
    Role.REFERENCE: "basic_referenceValue",
    Role.INDICATION: "basic_measuredValue",
    Role.ERROR: "basic_measurementError",
    Role.CORRECTION: "table_correction",
}


@dataclass
class ResultColumn:
    """A column of results or of labels, with the headers of the U, u and k columns that belong to it."""

    header: str
    title: str
    keys: ResultColumnKeys
    readings: Readings | None  # None for text
    role: Role = Role.NONE
    is_difference: bool = False
    companions: dict[str, str] = field(default_factory=dict)

    @property
    def name(self) -> Text:
        return self.keys.name or _OWN_WORDS.get(folded(self.title), (self.title,))[0]

    @property
    def ref_type(self) -> str:
        if self.keys.ref_type or self.readings is None:
            return self.keys.ref_type or ""
        words = re.findall("[a-z0-9]+", folded(self.title))
        own = "table_" + "".join([*words[:1], *map(str.title, words[1:])]) if words else ""
        return f"{_REF_TYPES.get(self.role, '')} {'' if folded(self.title) in _OWN_WORDS else own}".strip()


def keys_by_header(settings: TableResults, rows: Rows) -> dict[str, ResultColumnKeys]:
    for name in settings.columns:
        if not rows.has(name):
            hint = choose_from(name, [column.name for column in rows.sheet.columns])
            raise InputError(f"the sheet has no column '{name}'", hint=hint, key=("columns", name))
    return {rows.header(name): keys for name, keys in settings.columns.items()}


def read_columns(rows: Rows, headers: Sequence[str], keys: dict[str, ResultColumnKeys]) -> list[ResultColumn]:
    columns = []
    for header in headers:
        own = keys.get(header, ResultColumnKeys())
        is_text = own.text or _is_text(rows, header, is_first=header == headers[0])
        columns.append(ResultColumn(header, rows.title(header), own, None if is_text else rows.readings(header)))
    numeric = [column for column in columns if column.readings]
    _name_roles(numeric)
    _settle_scales(numeric, rows.sheet.path)
    _confirm_differences(numeric)
    return columns


def _is_text(rows: Rows, header: str, *, is_first: bool) -> bool:
    """A gap or a slip among numbers must not turn them into text; only the first column may mix the two."""
    cells = rows.cells(header)
    if not any(cells):
        return True
    if header in rows.computed or rows.sheet.column(header).unit is not None:
        return False
    numbers = [is_number(cell) for cell in cells]
    if not any(numbers):  # numbers with their units, or else words
        return rows.numbers_if_any(header) is None
    return any(re.fullmatch("0[0-9]+", cell) for cell in cells) or (is_first and not all(numbers))


def _name_roles(columns: Sequence[ResultColumn]) -> None:
    """By the job's refType and our own words. Another name counts only if no other column claims its role."""
    for column in columns:
        own = _OWN_WORDS.get(folded(column.title), ("", Role.NONE))[1]
        column.role = marked_role(column.keys.ref_type) if column.keys.ref_type else own
    named = [(column, named_role(column.title, plain=True)) for column in columns if not column.keys.ref_type]
    taken = {column.role for column in columns}
    for column, role in named:
        if not column.role and role not in taken and [other for _, other in named].count(role) == 1:
            column.role = role


def _settle_scales(columns: Sequence[ResultColumn], path: str) -> None:
    for column in columns:
        by_name = column.role.is_difference or scale_named(column.title) is Scale.DIFFERENCE
        column.is_difference = by_name if column.keys.difference is None else column.keys.difference
    temperatures = [column for column in columns if column.readings and is_temperature(column.readings.unit)]
    evidence = [_as_temperatures(column) for column in temperatures]
    for column, own, decision in zip(temperatures, evidence, decide_scales(evidence), strict=True):
        column.is_difference = (decision.scale or customary_scale(own)) is Scale.DIFFERENCE
        if own.unit.offset and not decision.sure:
            taken = "differences" if column.is_difference else "temperatures"
            warn(
                f"{path}: the column '{column.header}' could hold temperatures or differences, and is taken as {taken} "
                f"({decision.because}); give it difference = true or false under 'columns'"
            )
    for column in columns:
        if column.is_difference and column.readings:
            column.readings = as_differences(column.readings)


def _as_temperatures(column: ResultColumn) -> Temperatures:
    assert column.readings is not None
    stated = column.keys.difference
    if stated is None and column.role and (column.keys.ref_type or column.role.is_difference):
        stated = column.role.is_difference
    scale = {None: None, True: Scale.DIFFERENCE, False: Scale.LEVEL}[stated]
    return Temperatures(column.readings.numbers.tolist(), column.readings.unit, scale, scale_named(column.title))


def with_role(columns: Sequence[ResultColumn], *roles: Role) -> ResultColumn | None:
    """The first column of numbers that has the first of these roles that any has."""
    return next((column for role in roles for column in columns if column.role is role and column.readings), None)


def _confirm_differences(columns: Sequence[ResultColumn]) -> None:
    """The numbers count before a name: an "Abweichung" may be reference minus indication, and an "offset" an error."""
    indication, reference = with_role(columns, Role.INDICATION), with_role(columns, Role.REFERENCE, Role.NOMINAL)
    if indication is None or reference is None:
        return
    for column in columns:
        is_stated = column.keys.ref_type or folded(column.title) in _OWN_WORDS
        is_open = column.role.is_difference or (not column.role and not with_role(columns, Role.ERROR, Role.CORRECTION))
        if is_stated or not is_open or (role := by_numbers(column, indication, reference)) is None:
            continue
        if role and column.role and role is not column.role:
            meaning = "indication minus reference" if role is Role.ERROR else "reference minus indication"
            warn(f"the column '{column.header}' is {meaning}, so it is marked as the {role.value}")
        if role or column.role:
            column.role, column.is_difference = role or column.role, True


def by_numbers(column: ResultColumn, indication: ResultColumn, reference: ResultColumn) -> Role | None:
    """None if the three are not of one kind."""
    assert column.readings is not None
    assert indication.readings is not None
    assert reference.readings is not None
    unit, three = indication.readings.unit, (column.readings, indication.readings, reference.readings)
    if not all(each.unit.same_kind(unit) for each in three) or (
        column.readings.unit.offset and not column.is_difference
    ):
        return None
    steps = [np.array([0.0 if p is None else 10.0**-p for p in each.decimals]) * each.unit.scale for each in three]
    values = magnitude(column.readings.quantity, unit, difference=True)
    true = magnitude(reference.readings.quantity, unit)
    return role_by_numbers(
        values, indication.readings.numbers.tolist(), true, (np.sum(steps, axis=0) / unit.scale).tolist()
    )
