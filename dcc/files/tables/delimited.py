"""Rows from CSV and other delimited text."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from dcc.errors import InputError
from dcc.files.tables.cells import SAMPLE_ROWS, Row, bounded, with_readings

# Blanks separate columns, except the one before a header's unit.
_BLANKS = re.compile(r"\s+(?![\s\[(/])(?<!/\s)")


def _rows(text: str, delimiter: str, *, strict: bool = True) -> Iterator[Row]:
    if delimiter == " ":
        for number, line in enumerate(io.StringIO(text), 1):
            yield number, _BLANKS.split(line.strip())
        return
    # "\0" stands for a single column, in which a comma is a decimal mark.
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict)
    start = 1
    try:
        for cells in reader:
            yield start, list(map(str.strip, cells))
            start = reader.line_num + 1
    except csv.Error as error:
        hint = "check the quotation marks, or save the file again as CSV"
        raise InputError(f"cannot be read as CSV: {error}", hint=hint, line=start) from None


def _fit(text: str, delimiter: str) -> tuple[bool, bool]:
    """Whether most rows split into the same number of cells, and whether a row of names does too."""
    if delimiter != " " and delimiter not in text:
        return False, False
    try:
        rows = [cells for _, cells in islice(_rows(text, delimiter, strict=False), SAMPLE_ROWS) if any(cells)]
    except InputError:
        return False, False
    kinds = list(zip(rows, with_readings(rows), strict=True))
    counts = Counter(len(cells) for cells, has_readings in kinds if has_readings)
    width = counts.most_common(1)[0][0] if counts else 0
    named = [len(cells) for cells, has_readings in kinds if any(cells[1:]) and not has_readings]
    return width > 1 and bool(named), width > 1 and width in named


def _delimiter(text: str) -> str:
    fits = {delimiter: _fit(text, delimiter) for delimiter in "\t;|, "}
    best = max(fits, key=lambda delimiter: (fits[delimiter][0] and delimiter != " ", fits[delimiter][1]))
    return best if fits[best][best == " "] else "\0"


def read_rows(text: str, delimiter: str | None = None) -> tuple[list[Row], str]:
    """The rows, and the delimiter that was given, declared by `sep=`, or else found."""
    if "\0" in text:
        raise InputError("this is not a table of text", hint="save it as CSV, XLSX or ODS")
    if declared := re.match(r'"?sep=(.)"?[;,]*\n', text, re.IGNORECASE):
        if declared[1] == '"':
            raise InputError("a quotation mark cannot separate columns", hint="remove this line", line=1)
        text = text[declared.end() - 1 :]
    text = re.sub(r'" +(?=[,;\n]|\Z)', '"', text)  # padding after a quoted cell
    delimiter = declared[1] if declared else delimiter or _delimiter(text)
    return bounded(_rows(text, delimiter)), delimiter
