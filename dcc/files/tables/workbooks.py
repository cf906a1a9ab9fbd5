"""Rows from XLSX and ODS workbooks.

A cell's type matters: 45 % is stored as 0.45, and #DIV/0! must not pass for an empty cell. Readers that return
bare values, as calamine does, hide both.
"""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from lxml import etree

from dcc.errors import DccError, InputError, choose_from
from dcc.files.source import MEGABYTE, check_unpacked_size
from dcc.files.tables.cells import MAX_COLUMNS, Row, Stored, bounded, too_large

MAX_UNPACKED_BYTES = 500 * MEGABYTE
_MAX_ROWS = 1_048_576  # as many as a spreadsheet has
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_NOT_COMPUTED = "(a formula that was never computed)"


def read_rows(data: bytes, sheet: str | None) -> list[Row]:
    check_unpacked_size(data, MAX_UNPACKED_BYTES, "workbook", None)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl warns of styles and extensions that it does not keep
            return _ods(archive, sheet) if "content.xml" in archive.namelist() else _xlsx(data, sheet)
    except DccError:
        raise
    except Exception as error:  # openpyxl and zipfile pass on whatever their parsers raise
        raise InputError(f"cannot be read as XLSX or ODS: {error}", hint="open it and save it again") from None


def _choose(filled: Sequence[str], every: Sequence[str], wanted: str | None) -> str:
    if wanted is not None:
        for name in sorted(every, key=lambda name: name != wanted):
            if name.casefold() == wanted.casefold():
                return name
        raise InputError(f"there is no sheet '{wanted}'", hint=choose_from(wanted, every))
    if len(filled) > 1:
        hint = f'name one in the job, as in {{ file = "…", sheet = "{filled[0]}" }}'
        raise InputError(f"several sheets hold data: {', '.join(filled)}", hint=hint)
    return (filled or every)[0]


def _number(stored: str, shown_decimals: int, *, percent: bool) -> Stored:
    """All stored digits, with the trailing zeros that the cell shows."""
    number = Decimal(f"{float(stored):.15g}").scaleb(2 if percent else 0)
    exponent = number.as_tuple().exponent
    padded = isinstance(exponent, int) and 0 < shown_decimals >= -exponent
    return Stored((f"{number:.{shown_decimals}f}" if padded else str(number)) + (" %" if percent else ""))


def _xlsx_cell(cell: Any) -> str:
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool):
        form = re.sub(r'"[^"]*"|\\.|\[[^\]]*\]', "", cell.number_format or "")
        zeros = re.search(r"\.(0+)(?![0#]*[Ee])", form)
        return _number(str(value), len(zeros[1]) if zeros else 0, percent="%" in form)
    return "" if value is None else value.isoformat() if isinstance(value, date) else str(value).strip()


def _xlsx(data: bytes, wanted: str | None) -> list[Row]:
    from openpyxl import load_workbook

    def sheets(*, computed: bool) -> dict[str, Any]:
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=computed, keep_links=False)
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # some writers declare a wrong size
        return {sheet.title: sheet for sheet in book.worksheets}

    def rows(sheet: Any) -> Iterator[Row]:
        formulas = None
        for line, cells in enumerate(sheet.iter_rows(), 1):
            if line > _MAX_ROWS:
                raise too_large(line)
            texts = [_xlsx_cell(cell) for cell in cells]
            if cells and not any(texts):  # empty, unless its formulas have no stored results
                if formulas is None:
                    typed = enumerate(sheets(computed=False)[sheet.title].iter_rows(), 1)
                    formulas = {n: [cell.data_type == "f" for cell in row] for n, row in typed}
                missing = [
                    is_formula and c.data_type == "n" for is_formula, c in zip(formulas[line], cells, strict=True)
                ]
                texts = [_NOT_COMPUTED * each for each in missing]
            yield line, texts

    every = sheets(computed=True)
    filled = [name for name, sheet in every.items() if any(any(cells) for _, cells in rows(sheet))]
    return bounded(rows(every[_choose(filled, list(every), wanted)]))


def _ods_cell(cell: etree._Element) -> str:
    shown = " ".join("".join(map(str, part.itertext())) for part in cell.iterchildren(f"{_TEXT}p")).strip()
    kind, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    if shown.startswith(("#", "Err:")):
        return shown
    if kind in ("float", "percentage", "currency") and value:
        plain = re.fullmatch(r"[-−]?[0-9]+[.,]([0-9]+)\s*%?", shown)
        # A grouped 1.000 shows no decimals, and differs from the stored number.
        scale = 100 if kind == "percentage" else 1
        same = plain and abs(float(re.sub(r"[^0-9.]", "", shown.replace(",", "."))) - abs(float(value)) * scale) < 1
        return _number(value, len(plain[1]) if plain and same else 0, percent=kind == "percentage")
    return cell.get(f"{_OFFICE}date-value") or shown or _NOT_COMPUTED * (f"{_TABLE}formula" in cell.attrib and not kind)


def _ods_rows(archive: zipfile.ZipFile) -> Iterator[tuple[str, Row]]:
    name, line = "", 0
    with archive.open("content.xml") as stream:
        tags = (f"{_TABLE}table", f"{_TABLE}table-row")
        for event, element in etree.iterparse(stream, ("start", "end"), tag=tags, resolve_entities=False):
            if (event, element.tag) == ("start", tags[0]):
                name, line = element.get(f"{_TABLE}name", ""), 0
                yield name, (0, [])
            elif (event, element.tag) == ("end", tags[1]):
                cells: list[str] = []
                for cell in element.iterchildren(f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell"):
                    repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
                    text = _ods_cell(cell)
                    if text and len(cells) + repeats > MAX_COLUMNS:
                        raise too_large(line + 1)
                    cells += [text] * min(repeats, MAX_COLUMNS - len(cells))
                repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
                if any(cells):
                    if line + repeats > _MAX_ROWS:
                        raise too_large(line + 1)
                    yield from ((name, (line + i + 1, cells.copy())) for i in range(repeats))
                line += repeats
                element.clear()


def _ods(archive: zipfile.ZipFile, wanted: str | None) -> list[Row]:
    filled = {name: bool(line) for name, (line, _) in _ods_rows(archive)}
    chosen = _choose([name for name, has_rows in filled.items() if has_rows], list(filled), wanted)
    return bounded(row for name, row in _ods_rows(archive) if name == chosen)
