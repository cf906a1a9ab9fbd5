"""The results as rows, for CSV and XLSX."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from dcc.certificate.reading.cells import say, title_of
from dcc.certificate.reading.data import Holder, Measurement, Result
from dcc.certificate.reading.frames import flat_columns
from dcc.certificate.reading.reader import Certificate
from dcc.certificate.reading.sheets import Arrangement, all_sheets, further_sheets
from dcc.doubts import warn
from dcc.errors import InputError, choose_from
from dcc.files.sheets import Cell, Header
from dcc.text import phrase, translate

Row = Sequence[Cell]

_MOST_LISTED = 20


@dataclass(frozen=True)
class _Exported:
    """One table of the export."""

    section: Holder  # the result or the condition that it belongs to
    owner: Holder  # what holds its quantities
    sheet: Arrangement
    is_further: bool = False  # of conditions or metaData


def _sections(certificate: Certificate) -> Iterator[Holder]:
    """The results; and the conditions that hold a table, which is where results as found stand."""
    for measurement in certificate.measurements:
        yield from measurement.results
        yield from (condition for condition in measurement.conditions if condition.holds_results)
    yield from certificate.misplaced_results


def _tables(certificate: Certificate) -> list[_Exported]:
    """The results' own tables, and after them those of their conditions and metaData."""
    for result in certificate.misplaced_results:
        name = f"the result '{result.name}'" if result.name else "a result"
        warn(f"{name} on line {result.line} is not where results belong; it is exported, but other programs miss it")
    sections = list(_sections(certificate))
    own = [_Exported(section, owner, sheet) for section in sections for owner, sheet in all_sheets(section)]
    shown = {element for table in own for group in table.sheet.groups for element in group.covered}
    further = []
    for section in sections:
        for owner, sheet in further_sheets(section):
            if any(quantity.element not in shown for group in sheet.groups for quantity in group.quantities):
                further.append(_Exported(section, owner, sheet, is_further=True))
    return [*own, *further]


def _piece(certificate: Certificate, table: _Exported) -> str:
    """The one piece that a table is of, where the certificate is of several."""
    if sum(not piece.parts for piece in certificate.pieces) < 2:
        return ""
    pieces = {quantity.item for group in table.sheet.groups for quantity in group.quantities}
    piece = pieces.pop() if len(pieces) == 1 else None
    return piece.designation if piece else ""


def _title(certificate: Certificate, table: _Exported, language: str, *, with_measurement: bool = False) -> str:
    owner, top = table.owner, table.section
    if with_measurement and isinstance(top.parent, Measurement):
        top = top.parent
    path = [owner, *owner.ancestors()]
    names = [node.name.text(language) for node in reversed(path[: path.index(top) + 1])]
    title = " – ".join(dict.fromkeys(" ".join(name.split()) for name in names if name))
    remarks = [f" ({remark})" for remark in (_piece(certificate, table), owner.status) if remark]
    covariance = ": covariance" if table.sheet.kind == "matrix" else ""
    return (title or say(title_of(owner), language)) + "".join(remarks) + covariance


def _rows(certificate: Certificate, table: _Exported, language: str) -> list[Row]:
    """The header and the values."""
    columns = flat_columns(table.sheet, language)
    item = translate(phrase("Item"), language)
    if (piece := _piece(certificate, table)) and item not in columns:
        columns[item] = [piece] * table.sheet.rows
    return [[Header(name) for name in columns], *zip(*columns.values(), strict=True)]


def result_rows(certificate: Certificate, language: str) -> list[tuple[str, list[Row]]]:
    """The name and the rows of each result: for each of its tables a title, a header and the values."""
    several = len(certificate.measurements) > 1
    sections: dict[Holder, list[Row]] = {}
    for table in _tables(certificate):
        title = _title(certificate, table, language, with_measurement=several)
        sections.setdefault(table.section, []).extend([[], [Header(title)], *_rows(certificate, table, language)])
    if not sections:
        warn("this certificate has no results that a table could hold; .json takes all of it")
    return [(section.name.text(language) or "Result", rows[1:]) for section, rows in sections.items()]


def table_rows(certificate: Certificate, key: str, language: str) -> tuple[str, list[Row]]:
    """One table with nothing above its header: by its number from 1, or its own or its result's refType, name or id."""
    numbered = dict(enumerate(_tables(certificate), 1))
    found = _named(numbered, key)
    if len(found) != 1:
        listed = [f"{at} ({_title(certificate, numbered[at], language)})" for at in found or numbered]
        hint = choose_from("", listed[:_MOST_LISTED]) if listed else "this certificate has no tables"
        raise InputError(f"'{key}' names {len(found)} tables", hint=hint, path=certificate.path)
    table = numbered[found[0]]
    return _title(certificate, table, language), _rows(certificate, table, language)


def _named(tables: Mapping[int, _Exported], key: str) -> list[int]:
    by_number = [at for at in tables if key == str(at)]
    by_own_name = [at for at, table in tables.items() if table.owner.matches(key)]
    of_results = [at for at, table in tables.items() if isinstance(table.section, Result) and not table.is_further]
    by_result = [at for at in of_results if tables[at].section.matches(key)]
    found = by_number or by_own_name or by_result
    return [at for at in found if tables[at].sheet.kind == "series"] or found


def particulars(certificate: Certificate, language: str, errors: Sequence[str]) -> list[Row]:
    """What identifies the certificate, for the first sheet of a workbook."""
    parties = (("laboratory", certificate.laboratory), ("customer", certificate.customer))
    rows: list[tuple[str, Cell]] = [
        ("id", certificate.id),
        *((name, party.name.text(language)) for name, party in parties if party),
        *(row for item in certificate.items for row in (("item", item.name.text(language)), ("serial", item.serial))),
        ("calibrated", certificate.finished),
        ("issued", certificate.issued),
        ("due", certificate.recalibration),
        ("verdict", certificate.verdict),
        ("replaces", certificate.replaces),
        ("sha256", certificate.sha256),
        *(("error", error) for error in errors),
    ]
    return [[Header(name), content] for name, content in rows if content]
