"""The results as rows, for CSV and XLSX."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from dcc.certificate.reading.cells import say, title_of
from dcc.certificate.reading.data import Holder, Result
from dcc.certificate.reading.frames import flat_columns
from dcc.certificate.reading.reader import Certificate
from dcc.certificate.reading.sheets import all_sheets
from dcc.errors import InputError, choose_from
from dcc.files.sheets import Cell, Header

Row = Sequence[Cell]


def _title(holder: Holder, top: Holder, language: str) -> str:
    path = [holder, *holder.ancestors()]
    names = [node.name.text(language) for node in reversed(path[: path.index(top) + 1])]
    title = " – ".join(dict.fromkeys(" ".join(name.split()) for name in names if name))
    status = holder.status
    return (title or say(title_of(holder), language)) + (f" ({status})" if status else "")


def _tables(holder: Holder, top: Holder, language: str) -> Iterator[tuple[str, list[Row]]]:
    for owner, sheet in all_sheets(holder):
        columns = flat_columns(sheet, language)
        title = _title(owner, top, language) + (": covariance" if sheet.kind == "matrix" else "")
        yield title, [[Header(name) for name in columns], *zip(*columns.values(), strict=True)]


def _titled(tables: Iterator[tuple[str, list[Row]]]) -> list[Row]:
    return [row for title, rows in tables for row in ([], [Header(title)], *rows)][1:]


def _holders(certificate: Certificate) -> Iterator[Holder]:
    """The results; and the conditions that hold a table, which is where results as found stand."""
    for measurement in certificate.measurements:
        yield from measurement.results
        yield from (c for c in measurement.conditions if c.holds_results)


def result_rows(certificate: Certificate, language: str) -> list[tuple[str, list[Row]]]:
    """The name and the rows of each result: for each of its tables a title, a header and the values."""
    several = len(certificate.measurements) > 1
    found = []
    for holder in _holders(certificate):
        top = holder.parent if several and isinstance(holder.parent, Holder) else holder
        if rows := _titled(_tables(holder, top, language)):
            found.append((holder.name.text(language) or "Result", rows))
    return found


def table_rows(certificate: Certificate, key: str, language: str) -> tuple[str, list[Row]]:
    """One table with nothing above its header: by its number from 1, or its own or its result's refType, name or id."""
    every = [(owner, top, sheet) for top in _holders(certificate) for owner, sheet in all_sheets(top)]
    numbered = [(str(at), *each) for at, each in enumerate(every, 1)]
    found = [each for each in numbered if key == each[0]]
    found = found or [each for each in numbered if each[1].matches(key)]
    found = found or [each for each in numbered if isinstance(each[2], Result) and each[2].matches(key)]
    found = [each for each in found if each[3].kind == "series"] or found
    if len(found) != 1:
        listed = [f"{at} ({_title(owner, top, language)})" for at, owner, top, _ in (found or numbered)[:20]]
        hint = choose_from("", listed) if listed else "this certificate has no tables"
        raise InputError(f"'{key}' names {len(found)} tables", hint=hint, path=certificate.path)
    _, owner, top, sheet = found[0]
    columns = flat_columns(sheet, language)
    return _title(owner, top, language), [[Header(name) for name in columns], *zip(*columns.values(), strict=True)]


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
