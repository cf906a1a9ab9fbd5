"""A sheet as a table for people: units in the header, and what is the same in every row said once below."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from dcc.certificate.reading.cells import NUMBERS, Cell, ColumnGroup, DigitColumn, Title, qualified
from dcc.certificate.reading.data import Quantity
from dcc.certificate.reading.sheets import Arrangement
from dcc.meaning.roles import stem_of
from dcc.rendering.blocks import Block, Grid, GridColumn, Paragraph, distinct
from dcc.rendering.layout.abridging import RANGE
from dcc.rendering.localise import VERDICTS, LocalisedText, Localiser, percent, unit_symbol, with_unit
from dcc.text import phrase

_Shown = Sequence[tuple[ColumnGroup, DigitColumn]]

_SYMBOLS = {"expanded": "U", "standard": "u", "k": "k", "probability": "p"}
_TITLES: dict[str, Title] = {
    "label": phrase("Label"),
    "imaginary": phrase("Imaginary part"),
    "phase": phrase("Phase"),
    "expanded": phrase("Expanded uncertainty"),
    "standard": phrase("Standard uncertainty"),
    "low": phrase("Coverage interval from"),
    "high": phrase("Coverage interval to"),
    "k": phrase("Coverage factor"),
    "probability": phrase("Coverage probability"),
    "distribution": phrase("Distribution"),
    "time": phrase("Date and time"),
    "kind": phrase("Kind of quantity"),
    "digit": phrase("Significant digit"),
    "valid": phrase("Valid"),
    "verdict": phrase("Conformity"),
}
_MARKS = ("", "*", "†", "‡")
_MOST_COLUMNS = 7  # beside a column of names
_COVERAGE = ("k", "probability", "distribution")
_SAID_ONCE = (*_COVERAGE, "time", "kind", "digit")


def _cell(localise: Localiser, part: str, cell: Cell) -> str | LocalisedText:
    if not isinstance(cell, str):
        return localise(cell)
    if not cell:
        return ""
    if part == "probability" and all(shares := [percent(end, localise.mark) for end in cell.split(RANGE)]):
        return RANGE.join(with_unit(str(share), "%") for share in shares)
    if part == "time":
        return localise(re.sub(r"(?<=[0-9])T(?=[0-9])", "\u00a0", cell))
    if part in NUMBERS:
        return localise.number(cell)
    return localise.token(cell) if part in ("verdict", "valid", "distribution") else localise(cell)


def _with_unit(cell: str | LocalisedText, unit: str) -> str | LocalisedText:
    return (with_unit(cell, unit_symbol(unit)) if cell else unit_symbol(unit)) if isinstance(cell, str) else cell


def recite(localise: Localiser, columns: Sequence[DigitColumn], row: int = 0) -> LocalisedText:
    """One row in words: 20.0 °C (293.15 K), U = 0.2 K, k = 2."""
    companions = []
    for _, of_role in groupby(columns, key=lambda column: column.role):
        own = sorted(of_role, key=lambda column: column.part == "label")
        parts = []
        for part, members in groupby(own, key=lambda column: column.part):
            cells = [localise(_with_unit(_cell(localise, part, c.cell(row)), c.unit(row))) for c in members]
            text = localise.bracketed(cells[0], localise.join(cells[1:], "; "))
            if any(text) and part in _SYMBOLS:
                parts.append(localise.join([_SYMBOLS[part], text], "\u00a0=\u00a0"))
            elif any(text):
                parts.append(localise.labelled(_TITLES.get(part, ""), text))
        companions.append(localise.labelled(own[0].title, localise.join(parts, "; ")))
    return localise.join(companions, "; ")


def _first_row(column: DigitColumn) -> int:
    return next((row for row, cell in enumerate(column.cells) if cell), 0)


def _is_constant(group: ColumnGroup, column: DigitColumn, kind: str, rows: int) -> bool:
    """Among single values, rows without an uncertainty do not count for k, p and the distribution."""
    among: Sequence[int] = range(rows)
    if kind == "values" and column.part in _COVERAGE and not column.role:
        uncertainties = [*group.own("expanded"), *group.own("standard")]
        among = [row for row in among if any(each.cell(row) for each in uncertainties)] or among
        if len(among) < rows and sum(map(bool, column.cells)) != len(among):
            return False
    entries = {(cell, column.unit(row)) if isinstance(cell := column.cell(row), str) else row for row in among}
    return len(entries) == 1


def _said_once(group: ColumnGroup, kind: str, rows: int) -> list[DigitColumn]:
    """The columns that hold one entry throughout."""
    is_table = kind == "series" and rows > 1
    once = []
    for role, of_role in groupby(group.columns, key=lambda column: column.role):
        own = list(of_role)
        if not role:
            once += [c for c in own if c.part in _SAID_ONCE and _is_constant(group, c, kind, rows)]
        elif is_table and not role.startswith("series ") and all(_is_constant(group, c, kind, rows) for c in own):
            once += [column for column in own if column.part != "verdict"]
    return once if len(once) < len(group.columns) else []


def _complex_part(group: ColumnGroup) -> Title:
    """What the value of a complex number is called; nothing for a real one."""
    parts = {column.part for column in group.columns}
    return phrase("Magnitude") if "phase" in parts else phrase("Real part") if "imaginary" in parts else ""


def _title(group: ColumnGroup, column: DigitColumn, sole: bool) -> Title:
    """`sole` says that no other quantity of the table has such a column, so that it needs no further name."""
    own = _TITLES.get(column.part, "")
    if column.part == "value" and (part := _complex_part(group)):
        return qualified(column.title or group.title, part)
    if column.role:
        title = qualified(column.title, own if column.part not in _SYMBOLS else "")
        return title if sole and not column.role.startswith("series ") else qualified(group.title, title)
    if column.part in _SYMBOLS and sole:
        plain = group.own("expanded") and not group.own("standard")
        return _TITLES["expanded"] if column.part in _COVERAGE and plain else own
    if column.part in ("value", "marking", *_SYMBOLS):
        return group.title or (phrase("Value") if group.quantities else "")
    return own if sole or column.part == "time" else qualified(group.title, own)


def _mixed(group: ColumnGroup, column: DigitColumn, rows: int) -> bool:
    """Whether the rows differ in unit, so that it must stand in each cell. The quantity's values decide for all."""

    def differs(of: DigitColumn) -> bool:
        cells = [(of.cell(row), of.unit(row)) for row in range(rows)]
        units = {
            unit_symbol(unit) for unit in {unit for cell, unit in cells if isinstance(cell, str) and (cell or unit)}
        }
        # Under "kg", the text "10 g" would mislead.
        return len(units) > 1 or (any(units) and any(not isinstance(cell, str) for cell, _ in cells))

    return any(map(differs, (column, *group.own("value")[:1])))


def _names_symbols(quantity: Quantity) -> bool:
    """The rows of a budget and of a table of correlations are quantities."""
    of_table = quantity.parent.ref_types if quantity.parent else ()
    return quantity.in_budget or "correlations" in map(stem_of, of_table)


def _grid_column(
    localise: Localiser, group: ColumnGroup, column: DigitColumn, rows: int, title: LocalisedText, headed: bool
) -> GridColumn:
    # A marking or a channel such as A_1 is no symbol.
    is_data = column.part == "marking" or (column.part == "value" and not all(map(_names_symbols, group.quantities)))
    cells = [_cell(localise.literal if is_data else localise, column.part, column.cell(row)) for row in range(rows)]
    twins = [other for other in group.columns if (other.role, other.part) == (column.role, column.part)]
    unit = ""
    if headed and not _mixed(group, column, rows):
        written = next(filter(None, column.units), "")
        unit = unit_symbol(written) or ("1" if written and group.own("value")[1:] else "")
    else:
        cells = [_with_unit(cell, column.unit(row)) for row, cell in enumerate(cells)]
    tones = [VERDICTS.get(str(column.cell(row)), ("", ""))[1] for row in range(rows) if column.part == "verdict"]
    return GridColumn(title, _SYMBOLS.get(column.part, ""), unit, cells, column is not twins[0], tones)


def _notes(
    localise: Localiser, folded: Sequence[tuple[ColumnGroup, list[DigitColumn]]], named: bool
) -> Iterator[Paragraph]:
    owners: dict[LocalisedText, list[Title]] = {}
    for group, columns in folded:
        for _, own in groupby(columns, key=lambda column: bool(column.role)):
            single = [replace(c, cells=[c.cell(_first_row(c))], units=[c.unit(_first_row(c))]) for c in own]
            owners.setdefault(recite(localise, single), []).append(group.title)
    uncertain = sum(any(column.part in _SYMBOLS for column in group.columns) for group, _ in folded)
    for text, titles in owners.items():
        everywhere = len(titles) == uncertain and text[0][:3] in ("k\u00a0=", "p\u00a0=")
        yield Paragraph(
            localise.join([localise.join(titles) if named and not everywhere else "", text], " – "), "legend"
        )


class _Footnotes:
    """A column that only names the distribution behind each k is set as marks on the k."""

    def __init__(self, shown: _Shown, rows: int) -> None:
        self.rows = rows
        self.behind: dict[int, DigitColumn] = {}
        for (group, k), (same, column) in pairwise(shown):
            paired = group is same and k.role == column.role and (k.part, column.part) == ("k", "distribution")
            if paired and all(bool(k.cell(row)) == bool(column.cell(row)) for row in range(rows)):
                self.behind[id(k)] = column
        counts = Counter(str(column.cell(row)) for column in self.behind.values() for row in range(rows))
        names = [name for name, _ in counts.most_common() if name]
        self.marks = dict(zip(names, _MARKS, strict=False))
        if len(names) > len(_MARKS):
            self.behind, self.marks = {}, {}

    def replaces(self, column: DigitColumn) -> bool:
        return any(column is other for other in self.behind.values())

    def marked(self, column: DigitColumn, shown: GridColumn) -> GridColumn:
        if (behind := self.behind.get(id(column))) is None:
            return shown
        marks = [self.marks.get(str(behind.cell(row)), "") for row in range(self.rows)]
        return replace(shown, cells=[f"{cell}{mark}" for cell, mark in zip(shown.cells, marks, strict=True)])

    def explain(self, localise: Localiser, notes: list[Paragraph]) -> None:
        if names := [localise.join([mark, localise.token(name)], "\u00a0") for name, mark in self.marks.items()]:
            first = notes.pop(0).text if notes and notes[0].text[0].startswith("p\u00a0=") else ""
            text = localise.labelled(_TITLES["distribution"], localise.join(names))
            notes.insert(0, Paragraph(localise.join([first, text], "; "), "legend"))


def _without_repeated_times(shown: list[tuple[ColumnGroup, DigitColumn]]) -> list[tuple[ColumnGroup, DigitColumn]]:
    times = [column for _, column in shown if column.part == "time"]
    if not times or any(list(column.cells) != list(times[0].cells) for column in times):
        return shown
    return [*(pair for pair in shown if pair[1].part != "time"), (ColumnGroup("", times[:1]), times[0])]


def _with_twin(column: GridColumn, twin: GridColumn) -> GridColumn:
    """Where only some rows are given in a second unit, that stands in brackets and needs no column."""
    pairs = zip(column.cells, twin.cells, strict=True)
    return replace(column, cells=[f"{cell} ({other})".lstrip() if other else cell for cell, other in pairs])


def _apart(grid: Grid, limits: Sequence[bool]) -> list[Grid]:
    """Limits in a table of their own, with only the rows that have any."""
    own = [column for column, is_limit in zip(grid.columns, limits, strict=True) if is_limit]
    rows = [row for row in range(grid.rows) if any(column.cells[row] for column in own)]
    second = [replace(c, cells=[c.cells[row] for row in rows]) for c in (*grid.columns[:2], *own)]
    return [Grid([column for column, is_limit in zip(grid.columns, limits, strict=True) if not is_limit]), Grid(second)]


def _is_index(sheet: Arrangement, group: ColumnGroup, column: DigitColumn) -> bool:
    """Whether it tells the rows apart: their names, or an index of the table's model."""
    if column.part not in ("value", "marking") or column.role:
        return False
    return not group.quantities or (sheet.kind == "series" and group.quantities[0].is_index)


def _is_sole(shown: _Shown, column: DigitColumn) -> bool:
    """Whether no other quantity of the table has such a column. U, u, k and p count as one kind."""

    def kind(of: DigitColumn) -> tuple[str, str]:
        return ("", "uncertainty") if of.part in _SYMBOLS and not of.role else (of.role, of.part)

    return len({id(group) for group, other in shown if kind(other) == kind(column)}) == 1


def _grid(localise: Localiser, sheet: Arrangement, shown: _Shown, footnotes: _Footnotes) -> list[Grid]:
    """Single values with many limits come as two tables."""
    headed = sheet.kind != "values" or any(column.part != "value" or column.role for _, column in shown)
    columns: list[GridColumn] = []
    limits, earlier = [], None
    for group, column in shown:
        title = localise(_title(group, column, _is_sole(shown, column)))
        made = footnotes.marked(column, _grid_column(localise, group, column, sheet.rows, title, headed))
        if _fits_in_brackets(made, columns):
            columns[-1] = _with_twin(columns[-1], made)
        else:
            columns.append(replace(made, leads=group is not earlier, is_index=_is_index(sheet, group, column)))
            limits.append(column.part == "value" and column.role not in ("", "relative"))
        earlier = group
    grid = Grid(columns, headed and any(distinct(column.title) or column.unit or column.symbol for column in columns))
    crowded = sheet.kind == "values" and len(sheet.groups) > 1 and sum(limits) > 1 and len(columns) > _MOST_COLUMNS
    return _apart(grid, limits) if crowded else [grid]


def _fits_in_brackets(twin: GridColumn, before: Sequence[GridColumn]) -> bool:
    return twin.muted and not (twin.unit or before[-1].unit) and twin.numeric and not all(twin.cells)


def table_of(localise: Localiser, sheet: Arrangement) -> list[Block]:
    """The table and the notes under it."""
    folded = [(group, _said_once(group, sheet.kind, sheet.rows)) for group in sheet.groups]
    shown = [(group, c) for group, once in folded for c in group.columns if not any(c is other for other in once)]
    footnotes = _Footnotes(shown, sheet.rows)
    shown = _without_repeated_times([(group, column) for group, column in shown if not footnotes.replaces(column)])
    notes = list(_notes(localise, folded, sheet.kind == "series" and len(sheet.groups) > 1))
    footnotes.explain(localise, notes)
    first, *second = _grid(localise, sheet, shown, footnotes)
    return [first, *notes, *second]
