"""The sheets of an ODS workbook.

We read the format ourselves because a cell's type and look matter: 45 % is stored as 0.45, a unit may stand in the
format, and #DIV/0! must not pass for an empty cell. Readers that return bare values, as calamine does, hide all three.
"""

from __future__ import annotations

import math
import re
import zipfile
from typing import IO

from lxml import etree

from dcc.errors import InputError
from dcc.files.tables.cells import (
    HIDDEN_COLUMN,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    NOT_COMPUTED,
    Area,
    CellGrid,
    bounded,
    too_large,
)
from dcc.files.tables.formats import FormattedNumber, stored, unit_text
from dcc.units import is_unit

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_NUMBER = "{urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0}"
_SHOWN = re.compile(r"[^0-9]*([0-9](?:[0-9.,'’\s]*[0-9])?)([eE][+-]?[0-9]+)?(.*)", re.DOTALL)


class Ods:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._grids: dict[str, CellGrid] = {}
        self.hidden: set[str] = set()
        self._thousands: dict[str, set[int]] = {}
        for part in ("styles.xml", "content.xml"):
            if part in archive.namelist():
                with archive.open(part) as stream:
                    self._read(stream)
        self.names = list(self._grids)

    def grid(self, name: str) -> CellGrid:
        return self._grids[name]

    def _read(self, stream: IO[bytes]) -> None:
        sheet, hidden_styles = _SheetReader(self._thousands), set()
        tags = (f"{_TABLE}table", f"{_TABLE}table-column", f"{_TABLE}table-row", f"{_STYLE}table-properties")
        for _, element in etree.iterparse(stream, tag=(*tags, f"{_NUMBER}number-style"), resolve_entities=False):
            if element.tag == f"{_NUMBER}number-style":
                self._note_format(element)
            elif element.tag == f"{_TABLE}table-row":
                sheet.add_row(element)
            elif element.tag == f"{_TABLE}table-column":
                sheet.add_column(element)
            elif element.tag == f"{_TABLE}table":
                name = element.get(f"{_TABLE}name", "")
                self._grids[name], sheet = sheet.grid, _SheetReader(self._thousands)
                if element.get(f"{_TABLE}style-name") in hidden_styles:
                    self.hidden.add(name)
            elif element.get(f"{_TABLE}display") == "false":
                hidden_styles.add(element.getparent().get(f"{_STYLE}name"))
            element.clear()

    def _note_format(self, style: etree._Element) -> None:
        """A format may show kΩ for a number that is stored in Ω. Note by how many thousands each unit is scaled."""
        for number in style.iterfind(f"{_NUMBER}number"):
            unit = unit_text("".join(part.text or "" for part in number.itersiblings(f"{_NUMBER}text")))
            factor = float(number.get(f"{_NUMBER}display-factor", 1))
            self._thousands.setdefault(unit, set()).add(round(math.log(factor, 1000)))


class _SheetReader:
    def __init__(self, thousands: dict[str, set[int]]) -> None:
        self._thousands = thousands
        self.grid = CellGrid([])
        self._lines = self._columns = self._cells = 0

    def add_column(self, column: etree._Element) -> None:
        first, self._columns = self._columns, self._columns + _count(column, "number-columns-repeated")
        if _is_hidden(column):
            for index in range(first, min(self._columns, MAX_COLUMNS)):
                self.grid.doubts[index] = HIDDEN_COLUMN

    def add_row(self, row: etree._Element) -> None:
        first, self._lines = self._lines + 1, self._lines + _count(row, "number-rows-repeated")
        for _, cells in bounded([(first, self._cells_of(row, first))]):
            lines = range(first, self._lines + 1)
            self._cells += len(cells) * len(lines)
            if self._lines > MAX_ROWS or self._cells > MAX_CELLS:
                raise too_large(first)
            self.grid.rows += [(line, cells.copy()) for line in lines]
            if _is_hidden(row):
                self.grid.hidden_lines.update(lines)

    def _cells_of(self, row: etree._Element, line: int) -> list[str]:
        cells: list[str] = []
        for cell in row.iterchildren(f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell"):
            index, repeats = len(cells), _count(cell, "number-columns-repeated")
            # A cell that a merged one covers may still hold what it held before, and nobody sees that.
            text = self._text(cell, index) if cell.tag == f"{_TABLE}table-cell" else ""
            if text and index + repeats > MAX_COLUMNS:
                raise too_large(line)
            height, width = _count(cell, "number-rows-spanned"), _count(cell, "number-columns-spanned")
            if height > 1 or width > 1:
                self.grid.merged.append(Area(line, line + height - 1, index, index + width - 1))
            cells += [text] * min(repeats, MAX_COLUMNS - index)
        return cells

    def _text(self, cell: etree._Element, index: int) -> str:
        text = " ".join("".join(map(str, part.itertext())) for part in cell.iterchildren(f"{_TEXT}p")).strip()
        kind, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
        if text.startswith(("#", "Err:")):
            return text
        if kind in ("float", "percentage", "currency") and value:
            shown = _shown(text, float(value), self._thousands, percent=kind == "percentage")
            if not is_unit(shown.text):
                self.grid.format_texts[index] = shown.text
            return stored(float(value), shown)
        if not text and not kind and f"{_TABLE}formula" in cell.attrib and cell.find(f"{_TEXT}p") is None:
            return NOT_COMPUTED
        return cell.get(f"{_OFFICE}date-value") or text


def _count(element: etree._Element, attribute: str) -> int:
    return int(element.get(f"{_TABLE}{attribute}", 1))


def _is_hidden(element: etree._Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _shown(text: str, number: float, scaled: dict[str, set[int]], *, percent: bool) -> FormattedNumber:
    """The format, as the text that it gave shows it."""
    match = _SHOWN.fullmatch(text)
    if not match:
        return FormattedNumber(percent=percent)
    digits, exponent, rest = match.groups()
    unit = "" if percent else unit_text(rest)
    if exponent:
        return FormattedNumber(0, percent, 0, unit)
    size = abs(number) * (100 if percent else 1)
    last_group = re.search(r"[.,]([0-9]+)$", digits)
    whole = int(re.sub(r"[^0-9]", "", digits))
    fitting = [
        FormattedNumber(decimals, percent, thousands, unit, len(digits) if re.fullmatch("0[0-9]+", digits) else 0)
        for thousands in scaled.get(unit, {0})
        for decimals in ((len(last_group[1]), 0) if last_group else (0,))  # the last group may also be of thousands
        if abs(size / 1000**thousands * 10**decimals - whole) <= 0.501
    ]
    if number and unit and len({shown.thousands for shown in fitting}) > 1:
        hint = "use formats that do not divide by 1000, or save the workbook as XLSX"
        raise InputError(f"cannot tell how the format that shows '{text}' scales its number", hint=hint)
    return fitting[0] if fitting else FormattedNumber(0, percent, min(scaled.get(unit, {0})), unit)
