"""A sheet as a table for people: units in the header, and what is the same in every row said once below."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from dcc.certificate.cells import NUMBERS, Cell, Column, Group, Title, qualified
from dcc.certificate.sheets import Sheet
from dcc.rendering.blocks import Grid, GridColumn, Paragraph, Said, distinct
from dcc.rendering.wording import VERDICTS, Voice, percent, unit_symbol, with_unit
from dcc.text import phrase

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
_COVERAGE = ("k", "probability", "distribution")
_SAID_ONCE = (*_COVERAGE, "time", "kind", "digit")


def _cell(voice: Voice, part: str, cell: Cell) -> str | Said:
    if not isinstance(cell, str):
        return voice(cell)
    if not cell:
        return ""
    if part == "probability" and (share := percent(cell, voice.mark)):
        return with_unit(share, "%")
    if part in NUMBERS:
        return voice.number(cell)
    return voice.token(cell) if part in ("verdict", "valid", "distribution") else voice(cell)


def _with_unit(cell: str | Said, unit: str) -> str | Said:
    return (with_unit(cell, unit_symbol(unit)) if cell else unit_symbol(unit)) if isinstance(cell, str) else cell


def recite(voice: Voice, columns: Sequence[Column], row: int = 0) -> Said:
    """One row in words: 20.0 °C (293.15 K), U = 0.2 K, k = 2."""
    companions = []
    for _, of_role in groupby(columns, key=lambda column: column.role):
        own = sorted(of_role, key=lambda column: column.part == "label")
        parts = []
        for part, members in groupby(own, key=lambda column: column.part):
            cells = [voice(_with_unit(_cell(voice, part, c.cell(row)), c.unit(row))) for c in members]
            text = voice.bracketed(cells[0], voice.join(cells[1:], "; "))
            if any(text) and part in _SYMBOLS:
                parts.append(voice.join([_SYMBOLS[part], text], "\u00a0=\u00a0"))
            elif any(text):
                parts.append(voice.labelled(_TITLES.get(part, ""), text))
        companions.append(voice.labelled(own[0].title, voice.join(parts, "; ")))
    return voice.join(companions, "; ")


def _first_row(column: Column) -> int:
    return next((row for row, cell in enumerate(column.cells) if cell), 0)


def _said_once(group: Group, kind: str, rows: int) -> list[Column]:
    """The columns that hold one entry throughout. Among single values, rows without an uncertainty do not count."""
    uncertain = [column for column in group.columns if column.part in ("expanded", "standard") and not column.role]
    stated = [row for row in range(rows) if any(column.cell(row) for column in uncertain)] if kind == "values" else []

    def constant(column: Column) -> bool:
        among = stated if stated and column.part in _COVERAGE and not column.role else range(rows)
        entries = {(cell, column.unit(row)) if isinstance(cell := column.cell(row), str) else row for row in among}
        return len(entries) == 1 and (among is not stated or sum(map(bool, column.cells)) == len(stated))

    once = []
    for role, of_role in groupby(group.columns, key=lambda column: column.role):
        own = list(of_role)
        if role and rows > 1 and kind == "series" and not role.startswith("series ") and all(map(constant, own)):
            once += [column for column in own if column.part != "verdict"]
        else:
            once += [column for column in own if column.part in _SAID_ONCE and not role and constant(column)]
    return once if len(once) < len(group.columns) else []


def _title(group: Group, column: Column, sole: bool) -> Title:
    """`sole` says that no other quantity of the table has such a column, so that it needs no further name."""
    own = _TITLES.get(column.part, "")
    if column.part == "value" and any(other.part in ("imaginary", "phase") for other in group.columns):
        own = phrase("Magnitude") if any(other.part == "phase" for other in group.columns) else phrase("Real part")
        return qualified(column.title or group.title, own)
    if column.role:
        title = qualified(column.title, own if column.part not in _SYMBOLS else "")
        return title if sole else qualified(group.title, title)
    if column.part == "value" or column.part in _SYMBOLS:
        return own if sole and column.part in ("expanded", "standard") else "" if sole and own else group.title
    return own if sole else qualified(group.title, own)


def _grid_column(voice: Voice, group: Group, column: Column, rows: int, title: Said, headed: bool) -> GridColumn:
    cells = [_cell(voice, column.part, column.cell(row)) for row in range(rows)]
    units = {column.unit(row) for row, cell in enumerate(cells) if isinstance(cell, str) and (cell or column.unit(row))}
    twins = [other for other in group.columns if (other.role, other.part) == (column.role, column.part)]
    unit = ""
    if len(units) == 1 and headed:
        unit = unit_symbol(written := units.pop()) or ("1" if written and group.own("value")[1:] else "")
    else:
        cells = [_with_unit(cell, column.unit(row)) for row, cell in enumerate(cells)]
    tones = [VERDICTS.get(str(column.cell(row)), ("", ""))[1] for row in range(rows) if column.part == "verdict"]
    return GridColumn(title, _SYMBOLS.get(column.part, ""), unit, cells, column is not twins[0], tones)


def _notes(voice: Voice, folded: Sequence[tuple[Group, list[Column]]], named: bool) -> Iterator[Paragraph]:
    owners: dict[Said, list[Title]] = {}
    for group, columns in folded:
        for _, own in groupby(columns, key=lambda column: bool(column.role)):
            single = [
                Column(c.part, [c.cell(_first_row(c))], [c.unit(_first_row(c))], c.member, c.role, c.title) for c in own
            ]
            owners.setdefault(recite(voice, single), []).append(group.title)
    uncertain = sum(any(column.part in _COVERAGE for column in group.columns) for group, _ in folded)
    for text, titles in owners.items():
        everywhere = len(titles) == uncertain > 1 and "=" in text[0]
        label = voice.join(titles) if named and not everywhere else ""
        yield Paragraph(voice.join([label, text], " – "), "note")


def grid_of(voice: Voice, sheet: Sheet) -> tuple[Grid, list[Paragraph]]:
    """The table, and the notes under it."""
    rows = sheet.rows
    folded = [(group, _said_once(group, sheet.kind, rows)) for group in sheet.groups]
    shown = [(group, c) for group, once in folded for c in group.columns if not any(c is other for other in once)]
    headed = sheet.kind != "values" or any(column.part != "value" or column.role for _, column in shown)
    holders: dict[tuple[str, str], set[int]] = {}
    for group, column in shown:
        holders.setdefault((column.role, column.part), set()).add(id(group))
    uncertain = {at for (role, part), found in holders.items() if part in _SYMBOLS and not role for at in found}
    columns = []
    for group, column in shown:
        alone = uncertain if column.part in _SYMBOLS and not column.role else holders[column.role, column.part]
        title = voice(_title(group, column, len(alone) == 1))
        columns.append(_grid_column(voice, group, column, rows, title, headed))
    headed = headed and any(distinct(column.title) or column.unit or column.symbol for column in columns)
    return Grid(columns, headed), list(_notes(voice, folded, sheet.kind == "series" and len(sheet.groups) > 1))
