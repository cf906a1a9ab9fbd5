"""The sheets of an XLSX workbook. openpyxl reads the cells; what its streaming reader leaves out is read here."""

from __future__ import annotations

import io
import posixpath
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from lxml import etree

from dcc.files.tables.cells import (
    HIDDEN_COLUMN,
    MAX_COLUMNS,
    MAX_ROWS,
    NOT_COMPUTED,
    RECALCULATE,
    CellGrid,
    Row,
    bounded,
    column_index,
    read_area,
    too_large,
)
from dcc.files.tables.formats import shown_by, stored
from dcc.units import is_unit

# Strict XLSX differs from the usual kind in its namespaces, and in writing dates as text, which openpyxl reads.
_STRICT = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    b"http://purl.oclc.org/ooxml/officeDocument/": b"http://schemas.openxmlformats.org/officeDocument/2006/",
}
_YES = ("1", "true")


@dataclass
class _Formulas:
    """By column, the result that is stored for the formula in each line: None if there is none."""

    results: dict[int, dict[int, str | None]] = field(default_factory=dict)

    @property
    def all_zero(self) -> bool:
        return all(result in ("0", None) for column in self.results.values() for result in column.values())


class Xlsx:
    def __init__(self, archive: zipfile.ZipFile, data: bytes) -> None:
        from openpyxl import load_workbook

        if b"purl.oclc.org/ooxml" in archive.read("_rels/.rels"):
            data = _as_transitional(archive)
            archive = zipfile.ZipFile(io.BytesIO(data))
        self._archive = archive
        self._book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
        self.names = [sheet.title for sheet in self._book.worksheets]
        self.hidden = {sheet.title for sheet in self._book.worksheets if sheet.sheet_state != "visible"}
        self._parts, self._asks_to_be_calculated = self._contents()

    def grid(self, name: str) -> CellGrid:
        grid = CellGrid([])
        formulas = self._scan(name, grid)
        # A program that cannot calculate stores 0 for each formula, and asks the spreadsheet to calculate on opening.
        placeholders = self._asks_to_be_calculated and formulas.all_zero
        uncomputed = {
            (line, index)
            for index, results in formulas.results.items()
            for line, result in results.items()
            if result is None or placeholders
        }
        grid.rows = bounded(self._rows(name, grid, uncomputed))
        for index, results in formulas.results.items():
            if self._asks_to_be_calculated:
                grid.doubts[index] = f"holds formulas whose stored results may be out of date; {RECALCULATE}"
            elif len(results) > 1 and formulas.all_zero:
                grid.doubts[index] = f"holds formulas that all give 0, as uncomputed ones do; {RECALCULATE}"
        return grid

    def _rows(self, name: str, grid: CellGrid, uncomputed: set[tuple[int, int]]) -> Iterator[Row]:
        sheet = self._book[name]
        sheet.reset_dimensions()  # some writers declare a wrong size
        for line, cells in enumerate(sheet.iter_rows(), 1):
            if line > MAX_ROWS:
                raise too_large(line)
            texts = [_text(cell, index, grid) for index, cell in enumerate(cells)]
            if uncomputed:
                texts = [NOT_COMPUTED if (line, index) in uncomputed else text for index, text in enumerate(texts)]
            yield line, texts

    def _xml(self, part: str) -> etree._Element:
        return etree.fromstring(self._archive.read(part), etree.XMLParser(resolve_entities=False))

    def _targets(self, part: str) -> list[tuple[str, str, str]]:
        """The id, the type and the name of each part that this one refers to."""
        folder, name = posixpath.split(part)
        targets = []
        for link in self._xml(posixpath.join(folder, "_rels", f"{name}.rels")).iter("{*}Relationship"):
            target = posixpath.normpath(posixpath.join("/", folder, link.get("Target", "")))
            targets.append((link.get("Id", ""), link.get("Type", ""), target.lstrip("/")))
        return targets

    def _contents(self) -> tuple[dict[str, str], bool]:
        """The part that holds each sheet, and whether the stored results may not be those of the formulas."""
        main = next(target for _, kind, target in self._targets("") if kind.endswith("/officeDocument"))
        by_id = {key: target for key, _, target in self._targets(main)}
        book = self._xml(main)
        parts = {}
        for sheet in book.iterfind("{*}sheets/{*}sheet"):
            key = next((value for name, value in sheet.items() if str(name).endswith("}id")), "")
            parts[sheet.get("name", "")] = by_id.get(str(key), "")
        calculation = book.find("{*}calcPr")
        if calculation is None:
            return parts, False
        by_hand = calculation.get("calcMode") == "manual" and calculation.get("calcOnSave", "1") not in _YES
        return parts, by_hand or calculation.get("fullCalcOnLoad") in _YES

    def _scan(self, name: str, grid: CellGrid) -> _Formulas:
        """Note the sheet's merged cells and what is hidden in `grid`, and find its formulas."""
        formulas, line = _Formulas(), 0
        with self._archive.open(self._parts[name]) as stream:
            tags = ("{*}row", "{*}col", "{*}mergeCell")
            for _, element in etree.iterparse(stream, tag=tags, resolve_entities=False):
                kind, hidden = etree.QName(element).localname, element.get("hidden") in _YES
                if kind == "row":
                    line = int(element.get("r", line + 1))
                    if hidden or element.get("ht") == "0":
                        grid.hidden_lines.add(line)
                    _note_formulas(element, line, formulas)
                elif kind == "col" and hidden:
                    for index in range(int(element.get("min")) - 1, min(int(element.get("max")), MAX_COLUMNS)):
                        grid.doubts[index] = HIDDEN_COLUMN
                elif kind == "mergeCell" and ":" in element.get("ref", ""):
                    grid.merged.append(read_area(element.get("ref")))
                element.clear()
        return formulas


def _note_formulas(row: etree._Element, line: int, formulas: _Formulas) -> None:
    if row.find("{*}c/{*}f") is None:
        return
    index = -1
    for cell in row.iterfind("{*}c"):
        letters = cell.get("r", "").rstrip("0123456789")
        index = column_index(letters) if letters else index + 1
        if cell.find("{*}f") is not None:
            result = cell.findtext("{*}v") or ""
            is_text = cell.get("t") in ("str", "inlineStr")  # which may well be empty
            formulas.results.setdefault(index, {})[line] = result if result or is_text else None


def _text(cell: Any, index: int, grid: CellGrid) -> str:
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool):
        shown = shown_by(cell.number_format or "", value)
        if not is_unit(shown.text):
            grid.format_texts[index] = shown.text
        return stored(value, shown)
    if value is None:
        return ""
    return value.isoformat() if isinstance(value, date) else str(value).strip()


def _as_transitional(archive: zipfile.ZipFile) -> bytes:
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as copy:
        for name in archive.namelist():
            content = archive.read(name)
            for strict, usual in _STRICT.items():
                content = content.replace(strict, usual)
            copy.writestr(name, content)
    return stream.getvalue()
