"""From a sheet to tables of points: the keys `columns`, `tables`, `items` and `points`."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Annotated

import numpy as np
from pydantic import BeforeValidator, Field

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.tables import Sheet
from dcc.files.tables.readings import Readings
from dcc.meaning.roles import Role, is_auxiliary, named_role
from dcc.meaning.temperature import is_temperature
from dcc.meaning.words import SETTINGS, Term, terms_of, words_of
from dcc.procedures.common.equations.checking import Operand, check
from dcc.procedures.common.equations.terms import NAME, STATISTICS, Equations, parse
from dcc.results import Labels, Value
from dcc.settings.base import Settings, blame
from dcc.settings.fields import Word, listed
from dcc.settings.points import Points
from dcc.settings.rows import Rows
from dcc.text import Text, phrase
from dcc.units import parse_unit
from dcc.units.quantities import Array, from_si, si

_TITLES = {
    "point": phrase("Point"),
    "series": phrase("Series"),
    "nominal": phrase("Nominal value"),
    "reference": phrase("Reference value"),
    "range": phrase("Range"),
    "frequency": phrase("Frequency"),
    "setting": phrase("Setting"),
    "function": phrase("Function"),
    "channel": phrase("Channel"),
    "direction": phrase("Direction"),
}
_WHEN = re.compile(r"[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4}([T ].*)?|[0-9]{1,2}:[0-9]{2}(:[0-9.,]+)?( ?[AP]M)?")
_REPEAT_WORDS = frozenset({"cycle", "trial", "durchgang", "zyklus", "messung", "versuch", "essai", "ciclo", "ensayo"})
# How far the surroundings move among the repeats of one point.
_AMBIENT_KELVIN = 2.0
_AMBIENT_HUMIDITY = 0.05
_AMBIENT_PRESSURE = 0.02  # of itself
_STEADY = 1e-3  # of itself: a setting that was read back


class PointKeys(Settings):
    points: Annotated[list[Word], BeforeValidator(listed, json_schema_input_type=str | list[str])] | None = None
    tables: Word | None = None
    items: Word | None = None

    def indices(self, rows: Rows) -> list[str]:
        """The headers of the columns that the job names as telling points apart."""
        with blame("items"):
            headers = [rows.header(self.items)] if self.items else []
        with blame("points"):
            headers += [rows.header(name) for name in self.points or ()]
        return list(dict.fromkeys(headers))


class RowKeys(PointKeys):
    columns: dict[str, Word] = Field(default={})

    def split(self, sheet: Sheet) -> list[tuple[str | None, Rows]]:
        """The rows of each table with its title, in the sheet's order, and with the computed columns."""
        return [(title, computed(rows, self.columns)) for title, rows in tables_of(Rows(sheet), self.tables)]

    def operands(self, rows: Rows) -> set[str]:
        """The headers of the columns from which others are computed."""
        words = [word for equation in self.columns.values() for word in NAME.findall(equation)]
        return {rows.header(word) for word in words if rows.has(word)}


def tables_of(rows: Rows, name: str | None) -> list[tuple[str | None, Rows]]:
    if name is None:
        return [(None, rows)]
    with blame("tables"):
        rows.used.add(rows.header(name))
        titles = rows.sheet.texts(name)
    return [
        (titles[group[0]], rows.select(group)) for group in grouped([" ".join(t.casefold().split()) for t in titles])
    ]


def by_kind(rows: Rows, *names: str) -> list[Rows]:
    """Rows in volts and rows in ohms cannot share a column of a certificate."""
    kinds = []
    for name in names:
        entries = [None] if name in rows.computed else rows.sheet.entries(name)
        units = [entry.unit for entry in entries if entry and entry.unit.known and entry.unit.factors]
        if len(units) == len(rows):  # a cell that lacks its number or its unit is named when the column is read
            kinds.append([unit.kind for unit in units])
    groups = grouped(zip(*kinds, strict=True))
    return [rows.select(group) for group in groups] if len(groups) > 1 else [rows]


def grouped(marks: Iterable[Hashable]) -> list[list[int]]:
    """The positions of equal marks, in the order in which each first occurs."""
    groups: dict[Hashable, list[int]] = {}
    for position, mark in enumerate(marks):
        groups.setdefault(mark, []).append(position)
    return list(groups.values())


def index_marks(rows: Rows, name: str, items: str | None) -> Sequence[Hashable]:
    """A piece's marking is text, so that 007 is not 7."""
    if items and rows.header(items) == name:
        return rows.cells(name)
    marks = rows.marks(name)
    is_word = rows.title(name).casefold() in ("series", "direction")
    return [str(mark).casefold() for mark in marks] if is_word else marks


def equal_in(rows: Rows, indices: Sequence[str], items: str | None) -> list[list[int]]:
    """The groups of rows that are equal in all these columns."""
    with blame("points"):
        for name in indices:
            _check_index(rows, name, items)
    marks = [index_marks(rows, name, items) for name in indices]
    return grouped(zip(*marks, strict=True)) if marks else [list(range(len(rows)))]


def _check_index(rows: Rows, name: str, items: str | None) -> None:
    """A column may be empty throughout a table, as the frequency is for DC. A gap among numbers is a point too."""
    has_unit = name not in rows.computed and rows.sheet.column(name).unit is not None
    if has_unit and any(rows.cells(name)):
        rows.sheet.entries(name)  # names a cell that is no number
    if items and rows.header(items) == name:
        rows.sheet.texts(name)


def computed(rows: Rows, equations: Mapping[str, str]) -> Rows:
    """With the columns that these equations give row by row. A blank in a column's name is written _."""
    for name, text in equations.items():
        with blame("columns", name):
            if rows.has(name):
                raise InputError("the table has a column of this name already", hint="choose another name")
            known = {word for word in NAME.findall(text) if rows.has(word)}
            term = parse(text, known | {column.name for column in rows.sheet.columns})
            if any(part.kind in STATISTICS for part in term.walk()) or not term.names:
                raise InputError("a column is computed from the cells of one row", hint="name other columns in it")
            operands = {each: Operand(rows.readings(each).quantity) for each in term.names}
        checked = check(Equations({name: term}), operands, {}, "columns")
        values = {
            each: si(operand.values, difference=checked.is_difference(each)) for each, operand in operands.items()
        }
        numbers = Equations({name: term})(values)[0]
        for row in np.flatnonzero(~np.isfinite(numbers)):
            with blame("columns", name):
                hint = "look for a division by zero, or a root or logarithm of zero or less"
                raise rows.sheet.fault(int(row), None, "the equation has no value in this row", hint=hint)
        rows = replace(rows, computed={**rows.computed, name: from_si(numbers, checked.units[name])})
    return rows


def apart_by_gaps(numbers: Array, allowed: float) -> list[int]:
    """Number the clusters, which gaps of more than `allowed` part."""
    order = np.argsort(numbers, kind="stable")
    clusters = np.empty(len(numbers), dtype=int)
    clusters[order] = np.concatenate([[0], np.cumsum(np.diff(numbers[order]) > allowed)])
    return [int(cluster) for cluster in clusters]


def is_bookkeeping(rows: Rows, name: str) -> bool:
    """Whether a column only counts or dates the rows, remarks on them, or holds what a spreadsheet made of them."""
    title, cells = rows.title(name), [cell for cell in rows.sheet.cells(name) if cell]
    if all(_WHEN.fullmatch(cell) for cell in cells):
        return True
    terms, words = terms_of(title), set(words_of(title))
    if terms & {*SETTINGS, Term.POINT, Term.NOMINAL}:  # "channel no."
        return False
    if "status" in words:  # "pass" remarks on a row, but "as found" tells it from another
        return all(Term.REMARK in terms_of(cell) for cell in cells)
    if terms & {Term.TIME, Term.REMARK} or named_role(title).is_difference or is_auxiliary(title):
        return True
    # "No." counts rows, but "Probe no." names a probe.
    counters = {word for word in words if word in _REPEAT_WORDS or terms_of(word) & {Term.COUNT, Term.FILLER}}
    return words == counters or (Term.COUNT in terms and named_role(title) is Role.INDICATION)


def tells_apart(rows: Rows, name: str, group: Sequence[int]) -> Sequence[Hashable]:
    """A mark for each of these rows, which differs where the column differs by more than surroundings drift."""
    readings = rows.numbers_if_any(name)
    if readings is None or not readings.unit.factors:
        marks = rows.marks(name)
        return [str(marks[row]).casefold() for row in group]
    numbers = readings.numbers[list(group)]
    allowed = _drift(readings, numbers)
    return apart_by_gaps(numbers, allowed if np.ptp(numbers) <= allowed else allowed / 10)


def _drift(readings: Readings, numbers: Array) -> float:
    unit, size = readings.unit, float(np.max(np.abs(numbers)))
    if is_temperature(unit):
        return _AMBIENT_KELVIN / unit.scale
    if unit.symbol == "%":
        return _AMBIENT_HUMIDITY / unit.scale
    is_air_pressure = unit.same_kind(parse_unit("Pa")) and 6e4 < size * unit.scale < 1.1e5
    return size * (_AMBIENT_PRESSURE if is_air_pressure else _STEADY)


def varying(rows: Rows, groups: Sequence[Sequence[int]], known: Collection[str]) -> Iterator[str]:
    """The other columns that differ among the rows of some group."""
    peek = replace(rows, used=set())  # to look at a column is not to use it
    for header in rows.headers:
        if header in known or is_bookkeeping(peek, header):
            continue
        marks = peek.marks(header)
        mixed = (group for group in groups if len({marks[row] for row in group}) > 1)
        if any(len(set(tells_apart(peek, header, group))) > 1 for group in mixed):
            yield header


def warn_of_unused(tables: Sequence[Points]) -> None:
    """Call this last, when every key has taken its columns. A misspelt name would silently change the grouping."""
    rows = tables[0].rows
    averaged = [header for points in tables for header in varying(points.rows, points.groups, rows.used)]
    for header in averaged:
        warn(
            f"{rows.sheet.path}: rows that differ in '{header}' were averaged as repeats of one point; "
            "if it tells points apart, add it to 'points'"
        )
    if unused := [header for header in rows.headers if header not in rows.used and header not in averaged]:
        warn(f"{rows.sheet.path}: columns not used: {', '.join(unused)}")


def title_of(name: str) -> Text:
    """Our own word for a usual column, which is translated, or else the user's."""
    return _TITLES.get(name.casefold(), name if len(name) < 3 else name[0].upper() + name[1:])


def index_column(points: Points, name: str, ref_type: str = "") -> Value | Labels | None:
    """An index as the certificate prints it. None if it is empty throughout."""
    title, cells = title_of(points.rows.title(name)), points.rows.cells(name)
    if not any(cells):
        return None
    readings = points.rows.numbers_if_any(name)
    if readings is None:
        return Labels(title, [cells[row] or "–" for row in points.firsts], ref_type)
    if not readings.unit.factors:
        return Labels(title, [f"{number:.15g}" for number in readings.numbers[points.firsts]], ref_type)
    return value_as_read(title, mean_readings(points, readings), ref_type)


def mean_readings(points: Points, readings: Readings) -> Readings:
    """Each point's mean. It has digits that were read only where the repeats are all the same."""
    first, steady = readings.select(points.firsts), points.scatter(readings.numbers) == 0
    decimals = [place if same else None for place, same in zip(first.decimals, steady, strict=True)]
    return replace(first, numbers=points.mean(readings.numbers), decimals=decimals)


def value_as_read(name: Text, readings: Readings, ref_type: str = "", places: Sequence[int] | None = None) -> Value:
    """A column with the digits and units that were typed. Other numbers get `places`, or else six digits."""
    decimals, has_means = [], None in readings.decimals
    for row, (number, typed) in enumerate(zip(readings.numbers, readings.decimals, strict=True)):
        if places is not None and has_means:  # a mean of equal readings looks like the other means
            decimals.append(places[row] if typed is None else max(typed, places[row]))
        elif typed is not None:
            decimals.append(typed)
        else:
            decimals.append(max(0, 5 - math.floor(math.log10(abs(number)))) if number else 0)
    return Value(name, readings.quantity, ref_type, decimals=decimals, units=readings.typed_units)
