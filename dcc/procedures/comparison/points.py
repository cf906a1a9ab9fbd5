"""A sheet of readings, gathered into calibration points."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from dcc.errors import InputError
from dcc.files.tables import Sheet
from dcc.files.tables.cells import is_number
from dcc.files.tables.sheet import SheetColumn, folded
from dcc.results import Labels, Value
from dcc.text import phrase
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, magnitude, quantity, unit_of

# A repeat this many standard deviations from the others at its point is more likely a slip than a reading.
_STRAY = 10


@dataclass(frozen=True)
class Points:
    """One entry per point, in the order of the sheet. All numbers are in `unit`, that of the indication."""

    unit: Unit
    names: Sequence[Value | Labels]  # the point and series columns, where the sheet has them
    reference: Array
    indication: Array
    repeats: Array
    scatter: Array  # the standard deviation of the differences; zero for a single reading
    warnings: Sequence[str]


def gather(sheet: Sheet) -> Points:
    columns = _indications(sheet)
    sheet.require("reference", *(column.header for column in columns))
    unit = unit_of(sheet.quantity(columns[0]))
    if not unit_of(sheet.quantity("reference")).same_kind(unit):
        hint = "give both a unit, as in 'reference [mm]'; for a transducer, use the procedure 'model'"
        raise InputError(
            "the reference and the indication are not the same kind of quantity", hint=hint, path=sheet.path
        )
    reference = magnitude(sheet.quantity("reference"), unit)
    shown = np.column_stack([magnitude(sheet.quantity(column, unit), unit) for column in columns])
    point = _point_column(sheet)
    series = sheet.texts("series") if sheet.has("series") else None
    marks = reference if point is None else point if isinstance(point, list) else point.magnitude
    groups: dict[object, list[int]] = {}
    for row, mark in enumerate(marks):
        groups.setdefault((mark, series[row].casefold() if series else None), []).append(row)
    rows, firsts = list(groups.values()), [group[0] for group in groups.values()]
    differences = shown - reference[:, None]
    names: list[Value | Labels] = []
    if isinstance(point, list):
        names.append(Labels(phrase("Point"), [point[row] for row in firsts]))
    elif point is not None:
        ref_type = "basic_nominalValue" if unit_of(point).same_kind(unit) else "comparison_point"
        names.append(Value(phrase("Point"), quantity(point.magnitude[firsts], unit_of(point)), ref_type))
    if series:
        names.append(Labels(phrase("Series"), [series[row] for row in firsts], "comparison_series"))
    return Points(
        unit,
        names,
        np.array([reference[group].mean() for group in rows]),
        np.array([shown[group].mean() for group in rows]),
        np.array([differences[group].size for group in rows], dtype=float),
        np.array([_scatter(differences[group], np.abs(shown[group]).max()) for group in rows]),
        [*_unused(sheet, columns), *_strays(sheet, differences, rows)],
    )


def _indications(sheet: Sheet) -> list[SheetColumn]:
    """Repeats stand below one another, or side by side as 'indication 1', 'indication 2' and so on."""
    found = [column for column in sheet.columns if re.fullmatch(r"indication ?[0-9]*", folded(column.name))]
    if not found:
        sheet.require("reference", "indication")
    return found


def _point_column(sheet: Sheet) -> Quantity | list[str] | None:
    if not sheet.has("point"):
        return None
    if sheet.column("point").unit is None and not all(map(is_number, sheet.texts("point"))):
        return sheet.texts("point")
    numbers = sheet.quantity("point")
    return numbers if unit_of(numbers).factors else [f"{number:.15g}" for number in numbers.magnitude]


def _scatter(differences: Array, size: float) -> float:
    s = float(differences.std(ddof=1)) if differences.size > 1 else 0.0
    return s if s > 4 * math.ulp(size) else 0.0  # equal differences leave the noise of the subtraction


def _unused(sheet: Sheet, indications: Sequence[SheetColumn]) -> list[str]:
    """A misspelt 'point' or 'series' would silently change the grouping."""
    known = ("point", "series", "reference")
    others = [
        c.header for c in sheet.columns if c not in indications and not {folded(c.name), folded(c.header)} & {*known}
    ]
    return [f"{sheet.path}: columns not used: {', '.join(others)}"] if others else []


def _strays(sheet: Sheet, differences: Array, groups: Sequence[list[int]]) -> list[str]:
    found, decimals = [], sheet.decimals(_indications(sheet)[0])
    for group in groups:
        own = differences[group].ravel()
        if own.size < 4:
            continue
        worst = int(np.abs(own - np.median(own)).argmax())
        rest = np.delete(own, worst)
        # Readings that flicker by a digit have next to no scatter, so the step of the display counts too.
        step = 10.0 ** -max(decimals[row] for row in group)
        if abs(own[worst] - rest.mean()) > _STRAY * max(float(rest.std(ddof=1)), step):
            line = sheet.rows[group[worst // differences.shape[1]]][0]
            found.append(f"{sheet.path}:{line}: this reading is far from the others at its point; it was used as it is")
    return found
