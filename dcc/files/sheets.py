"""Write CSV and XLSX so that text stays text and numbers stay numbers. The same rows give the same bytes."""

from __future__ import annotations

import csv
import datetime
import io
import math
import re
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, TypeAlias

from dcc._version import NAME
from dcc.characters import NOT_IN_XML, escaped
from dcc.errors import InputError

MAX_ROWS = 1_048_576  # Excel's own limits
MAX_COLUMNS = 16_384
MAX_TEXT = 32_767

_EXACT_DIGITS = 15  # a spreadsheet drops any more
_EPOCH = datetime.datetime(1980, 1, 1)
_FORMULA_START = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_WIDEST = 50


class Header(str):
    """Text that a workbook sets in bold."""


Cell: TypeAlias = str | Decimal | int | float | datetime.date | None
Rows: TypeAlias = Iterable[Sequence[Cell]]


def _printable(text: str) -> str:
    return escaped(text, NOT_IN_XML)


def _csv_cell(cell: Cell) -> str:
    if isinstance(cell, str):
        # CSV has no types. The apostrophe is what stops a spreadsheet from running text as a formula.
        return ("'" if _FORMULA_START.match(cell) else "") + _printable(cell)
    if isinstance(cell, Decimal) and cell.is_finite() and -20 < cell.adjusted() < 0:
        return f"{cell:f}"
    return "" if cell is None else str(cell)


def csv_bytes(rows: Rows) -> bytes:
    """Commas, decimal points and UTF-8, with the mark that Excel needs to show µ."""
    text = io.StringIO()
    writer = csv.writer(text)
    for row in rows:
        cells = [_csv_cell(cell) for cell in row]
        # Where Excel splits at semicolons it ignores the quotes of later fields, so a formula could start there.
        writer.writerow([re.sub(r"([;\t\n])(?=[ \"]*[=@]|[+-]\D)", r"\1'", cell) for cell in cells])
    return text.getvalue().encode("utf-8-sig")


def number_format(number: Decimal) -> str:
    """The format that shows the digits as written, trailing zeros included."""
    _, digits, exponent = number.as_tuple()
    if int(exponent) > 0 or number.adjusted() < -9:
        return "0." + "0" * (len(digits) - 1) + "E+00" if len(digits) > 1 else "0E+00"
    return "0." + "0" * -int(exponent) if exponent else "0"


def _fits_a_cell(number: Decimal | float) -> bool:
    if not isinstance(number, Decimal):
        return math.isfinite(number)
    digits = "".join(map(str, number.as_tuple().digits)).rstrip("0")
    return number.is_finite() and len(digits) <= _EXACT_DIGITS and abs(number.adjusted()) < 300


def _xlsx_cell(sheet: Any, content: Cell, bold: Any) -> Any:
    from openpyxl.cell import WriteOnlyCell

    if isinstance(content, Decimal | float) and not _fits_a_cell(content):
        content = str(content)
    if isinstance(content, Decimal):
        cell = WriteOnlyCell(sheet, float(content))
        cell.number_format = number_format(content)
        return cell
    if not isinstance(content, str) or not content:
        return None if content == "" else content
    text = _printable(content)
    cell = WriteOnlyCell(sheet, text if len(text) <= MAX_TEXT else text[: MAX_TEXT - 4] + " […]")
    cell.data_type = "s"  # or =1+1 is a formula and #N/A an error
    if _FORMULA_START.match(text):
        cell.quotePrefix = True  # and it stays text when someone edits the cell
    if isinstance(content, Header):
        cell.font = bold
    return cell


def sheet_name(wanted: str, taken: Sequence[str]) -> str:
    stem = " ".join(re.sub(r"[\\/*?:\[\]']", " ", _printable(wanted)).split()) or "Sheet"
    used = {name.casefold() for name in taken} | {"history"}  # which Excel keeps for itself
    endings = ("" if count == 1 else f" ({count})" for count in range(1, len(used) + 2))
    names = (stem[: 31 - len(ending)].rstrip() + ending for ending in endings)
    return next(name for name in names if name.casefold() not in used)


def xlsx_bytes(sheets: Mapping[str, Rows] | Iterable[tuple[str, Rows]]) -> bytes:
    """A workbook with a sheet for each name. A number with more digits than a cell holds is written as text."""
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    filled = [(name, list(rows)) for name, rows in (sheets.items() if isinstance(sheets, Mapping) else sheets)]
    for name, rows in filled:
        if len(rows) > MAX_ROWS or any(len(row) > MAX_COLUMNS for row in rows):
            message = f"'{name}' is past a worksheet's limit of {MAX_ROWS:,} rows or {MAX_COLUMNS:,} columns"
            raise InputError(message, hint="write a .csv file instead")
    book, bold = Workbook(write_only=True), Font(name="Calibri", size=11, bold=True)
    for name, rows in filled:
        sheet = book.create_sheet(sheet_name(name, book.sheetnames))
        widths: dict[int, int] = {}
        for row in rows[:200]:
            for at, cell in enumerate(row if len(row) > 1 else (), 1):  # a title may run on
                widths[at] = max(widths.get(at, 6), len(str(cell or "")))
        for at, width in widths.items():
            sheet.column_dimensions[get_column_letter(at)].width = min(width, _WIDEST) + 2
        for row in rows:
            sheet.append([_xlsx_cell(sheet, cell, bold) for cell in row])
    book.properties.creator = NAME
    saved = io.BytesIO()
    book.save(saved)
    return without_dates(saved)


def without_dates(saved: io.BytesIO) -> bytes:
    """The workbook without the time of saving, which openpyxl puts into its properties and its zip entries."""
    undated = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(undated, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            if name == "docProps/core.xml":
                content = re.sub(rb"<dcterms:(created|modified)\b.*?</dcterms:\1>", b"", content)
            target.writestr(zipfile.ZipInfo(name, _EPOCH.timetuple()[:6]), content, zipfile.ZIP_DEFLATED)
    return undated.getvalue()
