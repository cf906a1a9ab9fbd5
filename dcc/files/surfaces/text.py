"""Points as text: bare XYZ columns, or a table whose header names x, y and z with their units."""

from __future__ import annotations

import io
import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

import numpy as np

from dcc.errors import InputError, UnitError
from dcc.files.source import WESTERN, check_size, decode
from dcc.files.surfaces.surface import SurfaceOptions, damaged, length_scale
from dcc.files.tables import Sheet
from dcc.files.tables.cells import decimal_marks
from dcc.files.tables.layout import MAX_TABLE_BYTES, parse_table
from dcc.files.tables.sheet import SheetColumn
from dcc.geometry.surfaces.maps import check_count
from dcc.units import Unit, parse_unit
from dcc.units.quantities import Array, unit_of

_HEAD_LINES = 200
_LONG_TABLE = 300_000  # characters; the table reader takes each cell by itself, which is slow for a map
_MAX_LINE = 10_000
# What instruments write for a height that they did not measure. "n/a" and "#DIV/0!" come from people and are errors.
_NO_HEIGHT = re.compile(r"(?:[+-]?nan(?:\(ind\))?|bad|no ?data|\*+|-?1\.#(?:qnan|ind)0*)?", re.IGNORECASE)
_NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_STARTS_WITH_NUMBERS = re.compile(r"\s*[+-]?[.,]?[0-9][0-9.,eE+-]*?[\s,;]+[+-]?(?:[.,]?[0-9]|[nN]a[nN]|[,;]|$)")
_CONTROL = re.compile(rb"[\x01-\x08]")
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# A spreadsheet's errors begin with # too, and must not vanish as comments.
_COMMENT = re.compile(r"(?:^\s*#(?![A-Z/0]+[!?]|N/?[AV]\b|#+[\s,;]+[-+.0-9])|\s#\s).*")
_NAMES_AXES = re.compile(r"\bx\b.*\b[yz]\b|\b[yz]\b.*\bx\b", re.IGNORECASE)
_UNIT_COMMENT = re.compile(r"#\s*(lateral|value) units?:\s*(\S+)", re.IGNORECASE)


def is_binary(data: bytes) -> bool:
    """Text in UTF-16 has zeros too, but at every other byte."""
    start = data[:1000]
    if start.startswith((b"\xff\xfe", b"\xfe\xff")):
        return False
    return bool(_CONTROL.search(start)) or (0 in start[::2] and 0 in start[1::2])


def _decoded(data: bytes, encoding: str | None) -> str:
    unknown = InputError("this is not a surface in a known format", hint="export it as X3P, SDF, SMD or XYZ text")
    if is_binary(data):
        raise unknown
    try:
        text = decode(data, None, legacy=encoding or WESTERN).replace("−", "-")
    except LookupError:
        raise InputError(f"unknown encoding '{encoding}'", hint="use a name such as cp1250") from None
    if "\0" in text:
        raise unknown
    if re.match(r'"[-+.0-9]+"', text) and not re.search(r"[0-9],[0-9]", text):  # bare numbers, each in quotes
        text = text.replace('"', "")
    return text


def _header(above: list[str]) -> str | None:
    """The last of the lines above the points, if it names the axes."""
    if above and _NAMES_AXES.search(above[-1]) and not re.search("[0-9]", above[-1]):
        return above[-1]
    return None


def read_text(data: bytes, path: str, options: SurfaceOptions) -> Array:
    """The points in metres, as points × 3."""
    if data.startswith(_WORKBOOKS) or options.table.range or options.table.sheet:
        return _table(data, path, options)
    text = _decoded(data, options.table.encoding)
    check_count(text.count("\n"))
    points = _from_lines(text, data, path, options)
    _check_complete(points)
    return points


def _holds_words(lines: list[str]) -> bool:
    """Rather than comments and a count of the points."""
    return any(re.match(r"[^#0-9]", line) for line in lines)


def _first_point(head: list[str]) -> int:
    """The index of its line, or the number of lines if there is none."""
    return next((i for i, line in enumerate(head) if _is_point(line)), len(head))


def _from_lines(text: str, data: bytes, path: str, options: SurfaceOptions) -> Array:
    """As bare columns if nothing but comments and a count stands above the points; else as a table."""
    head = [line[:_MAX_LINE] for line in text[: _HEAD_LINES * _MAX_LINE].split("\n", _HEAD_LINES)[:_HEAD_LINES]]
    first = _first_point(head)
    above = [line.strip() for line in head[:first] if line.strip(" \t,;")]
    header = _header(above)
    is_table = header or _holds_words(above) or options.table.columns
    if first < len(head) and not is_table:
        return _bare(text, head, first, options)
    if header and header.startswith("#"):  # written as a comment
        text = text.replace(header, header[1:], 1)
        data, head = text.encode(), [line.replace(header, header[1:]) for line in head]
    points = _long_table(text, head, first, path, options) if len(text) > _LONG_TABLE else None
    return _table(data, path, options) if points is None else points


def _is_point(line: str) -> bool:
    """Also one whose first number is spoilt, which would otherwise be taken for a title."""
    if _STARTS_WITH_NUMBERS.match(line.rstrip()):
        return True
    cells = _cells(line, _delimiter(line))
    return (
        len(cells) == 3
        and all(_NUMBER.fullmatch(cell.replace(",", ".")) for cell in cells[1:])
        and not _is_label(cells[0])
    )


def _is_label(cell: str) -> bool:
    return cell.endswith((":", "="))


def _settled(own: Unit | None, given: Unit | None, what: str) -> float:
    if own is not None and own.factors and given is not None and not np.isclose(own.scale, given.scale, atol=0):
        raise UnitError(f"the file has {what} in {own}, but the job says {given}", hint="correct the one that is wrong")
    return length_scale(own if own is not None and own.factors else given, what)


def _points(columns: dict[str, Array]) -> Array:
    return np.column_stack([columns.get(name, np.zeros(len(columns["x"]))) for name in "xyz"])


def _axes(sheet: Sheet, options: SurfaceOptions) -> str:
    axes = "xyz" if sheet.has("y") else "xz"
    if options.planar and not sheet.has("z"):
        axes = "xy"
    # A third coordinate under another name must not be taken for zero.
    if len(axes) == 2 and all(map(sheet.has, axes)):
        absent = "z" if axes == "xy" else "y"
        for column in [c for c in sheet.columns if c not in map(sheet.column, axes) and _holds_lengths(c)]:
            hint = f'map it with columns = {{ {absent} = "{column.name}" }}, or leave it out with a range of cells'
            raise InputError(f"there is no column '{absent}', but there is '{column.header}'", hint=hint)
    return axes


def _holds_lengths(column: SheetColumn) -> bool:
    try:
        return column.unit is not None and parse_unit(column.unit).same_kind(parse_unit("m"))
    except UnitError:
        return False


def _is_unmeasured(sheet: Sheet) -> list[bool]:
    return [bool(_NO_HEIGHT.fullmatch(cell)) for cell in sheet.cells("z")]


def _column_scale(sheet: Sheet, name: str, options: SurfaceOptions) -> float:
    given = options.z_unit or options.unit if name == "z" else options.unit
    return _settled(unit_of(sheet.quantity(name)), given, f"the column '{name}'")


def _filled(sheet: Sheet) -> Sheet:
    """With the first measured height in place of those that are not, so that the rest is checked as ever."""
    index, missing = sheet.column("z").index, _is_unmeasured(sheet)
    stand_in = next((cell for cell, absent in zip(sheet.cells("z"), missing, strict=True) if not absent), "0")
    rows = [
        (line, [*cells[:index], *[""] * (index - len(cells)), stand_in, *cells[index + 1 :]] if absent else cells)
        for (line, cells), absent in zip(sheet.rows, missing, strict=True)
    ]
    return replace(sheet, rows=rows, marks_checked=False)  # a surface has its own test for such marks


def _table(data: bytes, path: str, options: SurfaceOptions) -> Array:
    check_size(len(data), MAX_TABLE_BYTES, "table", None)
    sheet = parse_table(data, path, options.table)
    axes = _axes(sheet, options)
    filled = _filled(sheet) if "z" in axes else sheet
    filled.require(*axes)
    points = _points({name: filled.quantity(name).magnitude * _column_scale(filled, name, options) for name in axes})
    if "z" in axes:
        points[_is_unmeasured(sheet), 2] = np.nan
    return points


def _long_table(text: str, head: list[str], first: int, path: str, options: SurfaceOptions) -> Array | None:
    """The header by the table reader and the rest at speed; or None, to leave all to the table reader."""
    try:
        sheet = parse_table("\n".join(head[:-1]).encode(), path, options.table)
        axes = _axes(sheet, options)
        filled = _filled(sheet) if "z" in axes else sheet
        scales = {name: _column_scale(filled, name, options) for name in axes}
        if sheet.rows[0][0] != first + 1:
            return None
        numbers = _numbers(text, head, first, options.table.decimal, [sheet.column(name).index for name in axes], axes)
    except InputError:
        if len(text) > MAX_TABLE_BYTES:
            raise
        return None
    return _points({name: column * scales[name] for name, column in zip(axes, numbers.T, strict=True)})


def _bare(text: str, head: list[str], first: int, options: SurfaceOptions) -> Array:
    width = len(_cells(head[first], _delimiter(head[first])))
    if width not in (2, 3):
        hint = "give x, y and z, or x and z; or name the columns in a header, as in 'x [µm]'"
        raise InputError(f"there are {width} columns without names", hint=hint, line=first + 1)
    of_two = "xy" if options.planar else "xz"
    axes = "xyz" if width == 3 else of_two
    noted = {kind.lower(): parse_unit(unit) for kind, unit in _UNIT_COMMENT.findall("\n".join(head[:first]))}
    lateral = _settled(noted.get("lateral"), options.unit, "x and y")
    vertical = _settled(noted.get("value"), options.z_unit or options.unit, "z") if "z" in axes else 1.0
    numbers = _numbers(text, head, first, options.table.decimal, range(width), axes)
    for line, count in enumerate(map(str.strip, head[:first]), 1):
        if _COMMENT.sub("", count).strip(" \t,;") and count != str(len(numbers)):
            message = f"'{count[:40]}' is neither a point nor the number of points, {len(numbers)}"
            raise InputError(message, hint="if the file is not truncated, begin the line with #", line=line)
    return _points(dict(zip(axes, numbers.T, strict=True))) * [lateral, lateral, vertical]


def _delimiter(line: str) -> str | None:
    """None stands for any run of blanks."""
    if ";" in line or re.search(r",\s|\s,", line) or len(line.split()) == 1:
        return ";" if ";" in line else ","
    return "\t" if "\t" in line.strip() and "\t\t" not in line.strip() else None


def _cells(line: str, delimiter: str | None) -> list[str]:
    cells = [cell.strip() for cell in _COMMENT.sub("", line).split(delimiter)]
    while len(cells) > 3 and not cells[-1]:
        cells.pop()
    return cells


def _with_points(body: str, delimiter: str | None, declared: str | None) -> str:
    """The numbers with decimal points. Instruments group no digits, but a spreadsheet may have."""
    if delimiter == "," or not re.search(r"^[^#\n]*,", body[:_LONG_TABLE], re.MULTILINE):
        return body
    lines = islice(io.StringIO(body[:_LONG_TABLE]), 5000)
    marks = {declared} if declared else decimal_marks(cell for line in lines for cell in _cells(line, delimiter))
    if marks != {","} or re.search(r"^[^#\n]*\.", body[:_LONG_TABLE], re.MULTILINE):
        hint = 'if it marks the decimals, say so in the job, as in { file = "…", decimal = "," }'
        raise InputError("cannot tell what the comma in the numbers means", hint=hint)
    return body.replace(",", ".")


def _numbers(text: str, head: list[str], first: int, decimal: str | None, columns: Sequence[int], axes: str) -> Array:
    delimiter = _delimiter(head[first])
    body = _with_points(text.split("\n", first)[-1], delimiter, decimal)
    # An empty last cell, the usual form of a missing height, is the one thing that numpy cannot read.
    whole = body.replace(f"{delimiter}\n", f"{delimiter}nan\n") if delimiter else body
    try:
        numbers = np.loadtxt(io.BytesIO(whole.encode()), delimiter=delimiter, ndmin=2, comments=None)
        surplus = numbers[:, len(_cells(head[first], delimiter)) :]
        numbers = numbers[:, list(columns)]
        sound = np.isfinite(numbers) | (np.isnan(numbers) & [name == "z" for name in axes])
        if sound.all() and np.isnan(surplus).all():
            return numbers
    except (ValueError, IndexError):
        pass
    return _line_by_line(body, first, delimiter, columns, axes)


def _line_by_line(body: str, first: int, delimiter: str | None, columns: Sequence[int], axes: str) -> Array:
    """Slower, but it knows comments and every word for a missing height, and it names the line that is wrong."""
    numbers, count, width = np.empty((body.count("\n") + 1, len(axes))), 0, 0
    for number, line in enumerate(io.StringIO(body), first + 1):
        cells = _cells(re.sub("(?i)no data", "nan", line.rstrip("\n")), delimiter)
        if not any(cells):
            continue
        width = width or max(len(cells), max(columns) + 1)
        if len(cells) != width:
            hint = "copy or export the file again; write NaN for a height that was not measured"
            found = "the file is truncated: " if not line.endswith("\n") and len(cells) < width else ""
            raise InputError(f"{found}{len(cells)} columns where there were {width}", hint=hint, line=number)
        for place, (name, cell) in enumerate(zip(axes, (cells[column] for column in columns), strict=True)):
            if _NUMBER.fullmatch(cell):
                numbers[count, place] = float(cell)
            elif name == "z" and _NO_HEIGHT.fullmatch(cell):
                numbers[count, place] = np.nan
            else:
                hint = "correct it; only a height may be empty or NaN, where it was not measured"
                raise InputError(f"{name} is '{cell[:40]}', which is not a number", hint=hint, line=number)
        count += 1
    return numbers[:count]


def _check_complete(points: Array) -> None:
    """A raster whose rows are all alike, except that the last stops early, was cut off."""
    for fast, slow in ((0, 1), (1, 0)):
        length = int(np.argmax(points[:, slow] != points[0, slow])) if len(points) else 0
        if length > 2 and len(points) > 2 * length and len(points) % length:
            raster = np.array_equal(points[length:, fast], points[:-length, fast])
            if raster:
                raise damaged("text", f"its last row has {len(points) % length} of {length} points")
