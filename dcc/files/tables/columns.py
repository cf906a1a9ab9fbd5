"""A column of a sheet: its name, and where its unit stands."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from dcc.errors import InputError, choose_from
from dcc.files.tables.cells import SAMPLE_ROWS, Row, column_letter, is_amount, is_number
from dcc.meaning.roles import is_auxiliary, named_role
from dcc.meaning.words import Term, term_of, terms_of, words_of
from dcc.units import is_unit, parse_unit
from dcc.units.doubtful import other_meaning

_WITH_UNIT = (
    re.compile(r"(.*?)[\s/]*\[(.*)\]", re.DOTALL),
    re.compile(r"([^(]*?(?:\(.*\))?)\s+/\s*(.+)", re.DOTALL),
    re.compile(r"(.*?)\s*\(((?:[^()]|\([^()]*\))*)\)", re.DOTALL),
    re.compile(r"(.*?)\s*/\s*(.+)", re.DOTALL),
)
_NOT_MEASURED = frozenset({Term.COUNT, Term.TIME, Term.REMARK, Term.FACTOR, Term.RELATIVE, Term.CHANNEL, Term.SERIES})


@dataclass(frozen=True)
class SheetColumn:
    index: int
    header: str
    name: str
    unit: str | None
    is_units: bool = False  # it holds the units of other columns, row by row
    units_from: int | None = None  # the index of such a column
    doubt: str = ""  # to be told if its numbers are used

    @property
    def has_unit(self) -> bool:
        return self.unit is not None or self.units_from is not None


def folded(name: str) -> str:
    return re.sub(r"[\s_-]+", " ", name).strip().casefold()


def headed(index: int, header: str) -> SheetColumn:
    """The column below a header such as "reference [mm]", "reference (mm)", "reference / mm" or "reference in mm"."""
    header = " ".join(header.split())
    for pattern in _WITH_UNIT if len(header) < 300 else ():
        if (match := pattern.fullmatch(header)) and match[1] and header.lower() != "n/a":
            return SheetColumn(index, header, match[1].lstrip("# "), match[2].strip())
    if (match := re.fullmatch(r"(.+) in (\S+)", header)) and is_unit(match[2]):
        return SheetColumn(index, header, match[1], match[2])
    return SheetColumn(index, header, header.lstrip("# ") or header, None)


def filled_cells(rows: Sequence[Row], index: int) -> list[str]:
    return [cells[index] for _, cells in rows if index < len(cells) and cells[index]]


def mapped(columns: list[SheetColumn], names: Mapping[str, tuple[str | None, str | None]]) -> list[SheetColumn]:
    """With the names and units that the job gives them."""
    renamed: dict[int, SheetColumn] = {}
    for name, (header, unit) in names.items():
        column = _the_column(columns, header or name, name)
        if column.index in renamed:
            raise InputError(f"the job maps the column '{column.header}' twice", hint="give each name its own column")
        if unit is not None and column.unit and _differ(column.unit, unit):
            message = f"the column '{column.header}' is in {column.unit}, but the job says {unit}"
            raise InputError(message, hint="correct the one that is wrong")
        renamed[column.index] = replace(column, name=name, unit=column.unit if unit is None else unit)
    taken = {folded(name) for name in names} - {"u"}
    return [renamed.get(c.index, c) for c in columns if c.index in renamed or folded(c.name) not in taken]


def _the_column(columns: list[SheetColumn], wanted: str, name: str) -> SheetColumn:
    found = [c for c in columns if wanted in (c.header, c.name)]
    found = found or [c for c in columns if folded(wanted) in (folded(c.header), folded(c.name))]
    if len(found) != 1:
        message = f"{len(found) or 'no'} columns are named '{wanted}', which the job maps to '{name}'"
        raise InputError(message, hint=choose_from(wanted, [c.header for c in columns]))
    return found[0]


def _differ(in_header: str, in_job: str) -> bool:
    """The job may settle what the header leaves in doubt, as °C does for C."""
    if not is_unit(in_header):
        return False
    own, given = parse_unit(in_header, quietly=True), parse_unit(in_job, quietly=True)
    return given not in (own, other_meaning(own))


def _with_its_units(
    column: SheetColumn, unit_columns: list[SheetColumn], bare: list[SheetColumn], suspect: SheetColumn | None
) -> SheetColumn:
    """`suspect` is a column whose cells look like units, though its header does not say so."""
    if source := _unit_column_of(column, unit_columns, bare):
        certain = len(bare) == 1 or _is_a_result(column.name) or _subject(source)
        doubt = f"is taken in the units of column {column_letter(source.index)}; put any other in its header"
        return replace(column, units_from=source.index, doubt="" if certain else doubt)
    if suspect:
        doubt = f"has no unit, while '{suspect.header}' seems to hold units; name that column 'unit' if it does"
        return replace(column, doubt=doubt)
    return column


def with_unit_columns(columns: list[SheetColumn], rows: Sequence[Row]) -> list[SheetColumn]:
    """Say of each column of bare numbers which column, if any, holds its units."""
    if not any(map(_speaks_of_units, columns)) and all(column.unit is not None for column in columns):
        return columns
    sample = {column.index: filled_cells(rows[:SAMPLE_ROWS], column.index) for column in columns}
    unit_columns = [column for column in columns if _holds_units(column, sample[column.index])]
    without_unit = [column for column in columns if column.unit is None]
    bare = [c for c in without_unit if _takes_a_unit(c, sample[c.index]) and c not in unit_columns]
    suspect = next((c for c in without_unit if _look_like_units(sample[c.index])), None)
    changed = {column.index: replace(column, is_units=True) for column in unit_columns}
    changed |= {column.index: _with_its_units(column, unit_columns, bare, suspect) for column in bare}
    used = {column.units_from for column in changed.values()}
    for source in unit_columns:
        if source.index not in used:
            _refuse_a_second_unit(source, columns, rows)
    return [changed.get(column.index, column) for column in columns]


def _speaks_of_units(column: SheetColumn) -> bool:
    return Term.UNIT in terms_of(column.name)


def _holds_units(column: SheetColumn, cells: list[str]) -> bool:
    """A "unit" may also be a unit under test, with serial numbers below it."""
    known = (is_unit(cell) and not re.fullmatch(r"[A-Z]?[0-9]+", cell) for cell in cells)
    return column.unit is None and _speaks_of_units(column) and sum(known) * 2 > len(cells)


def _look_like_units(cells: list[str]) -> bool:
    """Single letters are more often markings, and F1 is a class."""
    distinct = set(cells)
    return all(map(is_unit, distinct)) and any(len(cell) > 1 and not re.search("[0-9]", cell) for cell in distinct)


def _takes_a_unit(column: SheetColumn, cells: list[str]) -> bool:
    if not any(map(is_number, cells)):
        return False
    terms = terms_of(column.name)
    counts_up = cells == [str(count + 1) for count in range(len(cells))]
    if _is_a_result(column.name) and not (Term.POINT in terms and counts_up):
        return not terms & {Term.FACTOR, Term.RELATIVE}
    return not counts_up and not terms & _NOT_MEASURED and any(map(str.isalpha, column.name))


def _is_a_result(name: str) -> bool:
    terms = {term_of(word) for word in words_of(name)}
    return bool(named_role(name) or is_auxiliary(name) or Term.RANGE in terms or terms == {Term.FILLER})


def _subject(unit_column: SheetColumn) -> set[str]:
    """The "reference" of "reference unit" and of "unit of reference"."""
    return {word for word in words_of(unit_column.name) if term_of(word) not in (Term.UNIT, Term.OF, Term.FILLER)}


def _unit_column_of(
    column: SheetColumn, unit_columns: list[SheetColumn], bare: list[SheetColumn]
) -> SheetColumn | None:
    """The one that names it, or else the next one: to its right, unless units stand before their numbers."""
    for source in unit_columns:
        if _subject(source) and _subject(source) <= set(words_of(column.name)):
            return source
    named = {word for each in bare for word in words_of(each.name)}
    general = [source for source in unit_columns if not _subject(source) & named]
    before = [source for source in general if source.index < column.index]
    after = [source for source in general if source.index > column.index]
    units_come_first = bool(general) and general[0].index < bare[0].index
    nearest = before[-1:] + after[:1] if units_come_first else after[:1] + before[-1:]
    return nearest[0] if nearest else None


def _refuse_a_second_unit(source: SheetColumn, columns: list[SheetColumn], rows: Sequence[Row]) -> None:
    """A column of units that no bare column needs must not contradict the headers: "reading [V]" beside "mV"."""
    in_headers = [parse_unit(c.unit, quietly=True) for c in columns if c.unit and is_unit(c.unit)]
    for line, cells in rows:
        cell = cells[source.index] if source.index < len(cells) else ""
        if not cell or not is_unit(cell) or any(is_amount(other) and not is_number(other) for other in cells):
            continue
        unit = parse_unit(cell, quietly=True)
        if unit not in in_headers and (rivals := [other for other in in_headers if other.same_kind(unit)]):
            message = f"cell {column_letter(source.index)}{line} says {unit}, but the header says {rivals[0]}"
            raise InputError(message, hint="remove the unit from the header, or the column of units", line=line)
