"""Open an XLSX or ODS workbook, and choose the sheet that holds the table."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from dcc.doubts import quiet_libraries
from dcc.errors import DccError, InputError, choose_from
from dcc.files.source import MEGABYTE, check_unpacked_size
from dcc.files.tables.cells import CellGrid
from dcc.files.tables.headers import is_notes
from dcc.files.tables.ods import Ods
from dcc.files.tables.xlsx import Xlsx

MAX_UNPACKED_BYTES = 500 * MEGABYTE


@contextmanager
def opened(data: bytes) -> Iterator[Ods | Xlsx]:
    """Both kinds have `names`, the names of the `hidden` sheets, and `grid(name)`."""
    check_unpacked_size(data, MAX_UNPACKED_BYTES, "workbook", None)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, quiet_libraries():  # openpyxl warns of styles that it drops
            yield Ods(archive) if "content.xml" in archive.namelist() else Xlsx(archive, data)
    except DccError:
        raise
    except Exception as error:  # openpyxl and zipfile pass on whatever their parsers raise
        hint = "open it in a spreadsheet, and save it again as XLSX or ODS"
        if isinstance(error, KeyError):
            raise InputError("this is a zip file, but not a whole workbook", hint=hint) from None
        raise InputError(f"cannot be read as XLSX or ODS: {error}", hint=hint) from None


def read_grid(data: bytes, sheet: str | None) -> CellGrid:
    with opened(data) as book:
        if sheet is not None:
            return book.grid(sheet_named(sheet, book.names))
        grids = {name: book.grid(name) for name in book.names}
    filled = [name for name, grid in grids.items() if grid.rows]
    tables = [name for name in filled if not is_notes(grids[name].rows)] or filled
    candidates = [name for name in tables if name not in book.hidden] or tables
    if len(candidates) > 1:
        hint = f'name one in the job, as in {{ file = "…", sheet = "{candidates[0]}" }}'
        raise InputError(f"several sheets hold data: {', '.join(candidates)}", hint=hint)
    return grids[candidates[0]] if candidates else CellGrid([])


def sheet_named(wanted: str, names: Sequence[str]) -> str:
    for name in sorted(names, key=lambda name: name != wanted):
        if name.casefold() == wanted.casefold():
            return name
    raise InputError(f"there is no sheet '{wanted}'", hint=choose_from(wanted, names))
