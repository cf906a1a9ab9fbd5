"""Write the workbook of a procedure, blank or filled in. Each cell has the format that keeps what is typed into it."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from itertools import groupby
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

from dcc.characters import NOT_IN_XML, escaped
from dcc.errors import Key
from dcc.files.sheets import Cell, number_format, sheet_name, without_dates
from dcc.files.tables.cells import column_letter
from dcc.job.job_file import leaves, value_at
from dcc.job.workbook.job_sheet import HEADER, JOB_SHEET, spelt
from dcc.job.workbook.questions import DATES, REQUIRED, USUAL, explanation, first_text, is_asked
from dcc.job.workbook.tables import FormColumn

_TEXT, _DAY = "@", "yyyy-mm-dd"
_SECTIONS = ("certificate", "customer", "item", "conditions", "standards", "measurements")
_BOLD, _WHITE, _QUIET = (
    Font(name="Calibri", bold=True),
    Font(name="Calibri", bold=True, color="FFFFFF"),
    Font(name="Calibri", color="55616F"),
)
_HEAD, _SECTION, _TO_FILL = (PatternFill("solid", fgColor=colour) for colour in ("17457A", "E6EEF8", "FFF6D5"))
_BOX = Border(*[Side("thin", color="C3CBD5")] * 4)


@dataclass(frozen=True)
class WorkbookForm:
    extends: str
    procedure: Mapping[str, Any]
    tables: Mapping[str, list[FormColumn]]
    samples: Mapping[Key, Any] = field(default_factory=dict)


def workbook_bytes(form: WorkbookForm, *, blank: bool, template: bool = False) -> bytes:
    book = Workbook()
    _write_job(book.active, form, blank=blank)
    for name, columns in form.tables.items():
        _write_table(book.create_sheet(sheet_name(name, book.sheetnames)), columns, blank=blank)
    for sheet in book:
        sheet.freeze_panes = "A2"
        sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight = True, 0
    book.template, book.properties.creator = template, "dcc-metrology"
    book.calculation.fullCalcOnLoad = False  # which would cast doubt on the formulas that a user adds
    book.save(saved := io.BytesIO())
    return without_dates(saved)


def template_as_workbook(content: bytes) -> bytes:
    """The two differ in one word, and Excel refuses a file whose suffix does not match it."""
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(saved := io.BytesIO(), "w") as target:
        for member in source.infolist():
            part = source.read(member)
            if member.filename == "[Content_Types].xml":
                part = part.replace(b"spreadsheetml.template.main", b"spreadsheetml.sheet.main")
            target.writestr(member, part)
    return saved.getvalue()


def _put(sheet: Any, line: int, column: int, content: Cell, **style: Any) -> None:
    cell = sheet.cell(line, column)
    if isinstance(content, str):
        cell.value, cell.data_type = escaped(content, NOT_IN_XML), "s"  # or =1+1 would be a formula
    else:
        cell.value = float(content) if isinstance(content, Decimal) else content
    for name, value in style.items():
        setattr(cell, name, value)


def _keys(form: WorkbookForm) -> list[Key]:
    asked = [key for key, value in leaves(form.procedure) if is_asked(value)]
    own = [*asked, *form.samples]
    # A name in two languages takes the place of the usual row.
    keys = [each for usual in USUAL for each in [key for key in own if key[: len(usual)] == usual] or [usual]]
    order = {name: position for position, name in enumerate(_SECTIONS)}
    return sorted(dict.fromkeys([*keys, *own]), key=lambda key: order.get(str(key[0]), len(order)))


def _sections(form: WorkbookForm) -> Iterator[tuple[str, list[Key]]]:
    for table, keys in groupby(_keys(form), lambda key: key[:2] if key[0] == "measurements" else key[:1]):
        name = first_text(value_at(form.procedure, (*table, "name"))) if len(table) > 1 else ""
        yield f"# {name or ('Measurement' if len(table) > 1 else str(table[0]).capitalize())}", list(keys)


def _write_job(sheet: Any, form: WorkbookForm, *, blank: bool) -> None:
    sheet.title, sheet.sheet_view.showGridLines = JOB_SHEET, False
    for column, header in enumerate(HEADER, 1):
        _put(sheet, 1, column, header, font=_WHITE, fill=_HEAD)
    _put(sheet, 2, 1, "extends")
    _put(sheet, 2, 2, form.extends, number_format=_TEXT)
    _put(
        sheet,
        2,
        3,
        "The procedure. Leave this as it is, and fill in the yellow cells of every sheet.",
        font=_QUIET,
        alignment=Alignment("left", indent=1),
    )
    for heading, keys in _sections(form):
        line = sheet.max_row + 1
        for column, text in enumerate((heading, None, None), 1):
            _put(sheet, line, column, text, font=_BOLD, fill=_SECTION)
        for key in keys:
            _write_question(sheet, sheet.max_row + 1, key, form, blank=blank)
    longest_key = max(len(spelt(key)) for key in _keys(form))
    for letter, width in zip("ABC", (longest_key + 3, 36, 76), strict=True):
        sheet.column_dimensions[letter].width = width


def _write_question(sheet: Any, line: int, key: Key, form: WorkbookForm, *, blank: bool) -> None:
    inherited, sample = value_at(form.procedure, key), form.samples.get(key)
    words = explanation(key, form.procedure)
    if sample is not None and key[0] in ("conditions", "measurements"):
        words += f" For example: {_as_cell(sample)}"
    if inherited is not None and not is_asked(inherited):
        words += f" If empty: {first_text(inherited)}"
    needed = is_asked(inherited) or (inherited is None and key[:2] in (*REQUIRED, ("item", "serial")))
    style = {"number_format": _DAY if key in DATES else _TEXT, "alignment": Alignment("left"), "border": _BOX}
    _put(sheet, line, 1, spelt(key))
    _put(sheet, line, 2, None if blank else _as_cell(sample), **style, **({"fill": _TO_FILL} if needed else {}))
    _put(sheet, line, 3, words, font=_QUIET, alignment=Alignment("left", indent=1))


def _as_cell(value: Any) -> Cell:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value if value is None or isinstance(value, date) else str(value)


def _format(cell: Cell) -> str:
    """Text keeps the last zero of -189.80 mV, and keeps its minus from starting a formula."""
    if isinstance(cell, Decimal):
        return number_format(cell)
    return _DAY if isinstance(cell, date) else _TEXT


def _write_table(sheet: Any, columns: list[FormColumn], *, blank: bool) -> None:
    for number, column in enumerate(columns, 1):
        _put(sheet, 1, number, column.header, font=_WHITE, fill=_HEAD, alignment=Alignment("right"))
        for line, cell in enumerate(column.cells, 2):
            style = {"number_format": _format(cell), "border": _BOX, "alignment": Alignment("right")}
            if column.planned:
                _put(sheet, line, number, cell, **style)
            else:
                _put(sheet, line, number, None if blank else cell, **style, fill=_TO_FILL)
        whole = sheet.column_dimensions[column_letter(number - 1)]
        whole.width = max(len(str(cell or "")) for cell in [column.header, *column.cells]) + 4
        whole.number_format = _format(column.cells[-1]) if column.cells else _TEXT  # for rows that are added
