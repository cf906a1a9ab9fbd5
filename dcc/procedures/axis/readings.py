"""The table of readings in any of its layouts: one reading to a row, or runs side by side."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.tables.sheet import Sheet, SheetColumn
from dcc.procedures.common.machines import DirectionWord, direction_word, direction_words
from dcc.units.quantities import Array, as_unit, unit_of

_LAYOUTS = (
    "give the columns 'target', 'direction' and 'deviation'; or a column for each run, "
    "headed as in 'run 1 + [µm]' and 'run 1 - [µm]'"
)
_TOKEN = re.compile(r"[^\W\d_]+|[0-9]+|[+↑↓−–]|(?<![^\W\d_])-|-(?!\w)")  # the hyphen of "run-1" is no sign


@dataclass(frozen=True)
class AxisReadings:
    """An entry for each reading, in metres or radians: column after column, and in each from top to bottom."""

    sheet: Sheet
    rotary: bool
    target: Array
    deviation: Array  # actual minus target
    words: list[DirectionWord] | None  # None if the table names no directions
    run: Array | None  # the run's number, if the table gives one
    row: NDArray[np.intp]
    column: list[SheetColumn]

    def fault(self, reading: int, message: str, hint: str) -> InputError:
        return self.sheet.fault(int(self.row[reading]), self.column[reading], message, hint=hint)


@dataclass(frozen=True)
class _RunColumn:
    """A column of readings, and what its header says."""

    column: SheetColumn
    word: DirectionWord | None = None
    number: int | None = None
    stem: str = ""  # the header without the direction and the number


def _header(column: SheetColumn, *, with_direction: bool) -> _RunColumn | None:
    """None if the header cannot be that of a run."""
    tokens = _TOKEN.findall(column.name.lower())
    numbers = [token for token in tokens if token.isdigit()]
    names = [token for token in tokens if token.isalpha()]
    if len(numbers) > 1:
        return None
    number = int(numbers[0]) if numbers else None
    if not with_direction:
        return None if number is None else _RunColumn(column, None, number, " ".join(names))
    # In "up - 1" the dash only separates, so a sign counts where there is no word.
    signs = [token for token in tokens if not token.isalnum()]
    words = [word for token in names if (word := direction_word(token))]
    words = words or [word for token in signs if (word := direction_word(token))]
    if len({word.reverse for word in words}) != 1:
        return None
    return _RunColumn(column, words[0], number, " ".join(name for name in names if not direction_word(name)))


def _side_by_side(sheet: Sheet) -> list[_RunColumn]:
    """The columns whose headers differ only in direction and number. A mean or a spread beside them is left out."""
    others = [column for column in sheet.columns if column != sheet.column("target")]
    headers = [_header(column, with_direction=not sheet.has("direction")) for column in others]
    families = defaultdict(list)
    for header in filter(None, headers):
        families[header.stem, header.number is not None].append(header)
    numbered = [family for (_, has_number), family in families.items() if has_number]
    choices = numbered or list(families.values())
    if not choices:
        listed = ", ".join(repr(column.header) for column in sheet.columns[:20])
        raise InputError(f"there is no column 'deviation' among {listed}", hint=_LAYOUTS, path=sheet.path)
    if len(choices) > 1:
        listed = " or ".join(f"'{family[0].column.header}'" for family in choices)
        hint = "head all runs alike, and leave other columns out with 'range'"
        raise InputError(f"the runs could be the columns like {listed}", hint=hint, path=sheet.path)
    (runs,) = choices
    used, units = [run.column for run in runs], {run.column.unit for run in runs} - {None}
    if unused := [f"'{column.header}'" for column in others if column not in used and column.unit in units]:
        warn(f"{sheet.path}: these columns are not taken for runs, and are left out: {', '.join(unused)}")
    return runs


def _less_target(actual: Array, targets: Array, rotary: bool) -> Array:
    """A rotary axis that shows 359.999° at the target 0° is 0.001° short."""
    deviations = actual - targets
    return deviations - 2 * np.pi * np.round(deviations / (2 * np.pi)) if rotary else deviations


def _one_column(sheet: Sheet, targets: Array, like: str) -> tuple[SheetColumn, Array] | None:
    actual = next((name for name in ("actual", "reference") if sheet.has(name)), None)
    if not sheet.has("deviation"):
        return (sheet.column(actual), _less_target(sheet.si(actual, like), targets, like == "°")) if actual else None
    deviations = sheet.si("deviation", like)
    if actual and sheet.column(actual).unit and all(sheet.cells(actual)):
        implied = _less_target(sheet.si(actual, like), targets, like == "°")
        if np.abs(deviations + implied).sum() < np.abs(deviations - implied).sum() / 2:
            message = f"the column 'deviation' is the target minus '{actual}', which is the wrong way round"
            raise InputError(
                message, hint=f"reverse its sign, or remove it so that '{actual}' is used", path=sheet.path
            )
    return sheet.column("deviation"), deviations


def _deviations(numbers: Array, targets: Array, rotary: bool) -> Array:
    """Numbers that follow the targets are actual positions; others are deviations already."""
    as_positions = _less_target(numbers, targets, rotary)
    return as_positions if np.abs(as_positions).sum() < np.abs(numbers).sum() / 4 else numbers


def _run_numbers(sheet: Sheet) -> Array | None:
    name = next((name for name in ("run", "cycle") if sheet.has(name)), None)
    found = [re.search("[0-9]{1,9}", cell) for cell in sheet.cells(name)] if name else [None]
    return np.array([float(match[0]) for match in found if match]) if all(found) else None


def read_readings(sheet: Sheet) -> AxisReadings:
    sheet.require("target")
    rotary = unit_of(sheet.quantity("target")).same_kind(as_unit("°"))
    like = "°" if rotary else "mm"
    targets = sheet.si("target", like)
    if single := _one_column(sheet, targets, like):
        runs, deviations = [_RunColumn(single[0])], [single[1]]
    else:
        runs = _side_by_side(sheet)
        deviations = [_deviations(sheet.si(run.column, like), targets, rotary) for run in runs]

    if sheet.has("direction"):
        words = direction_words(sheet) * len(runs)
    else:
        words = [run.word for run in runs if run.word for _ in targets]
    if runs[0].number is not None:
        numbers: Array | None = np.repeat([float(run.number or 0) for run in runs], len(targets))
    else:
        by_row = _run_numbers(sheet)
        numbers = None if by_row is None else np.tile(by_row, len(runs))
    return AxisReadings(
        sheet,
        rotary,
        target=np.tile(targets, len(runs)),
        deviation=np.concatenate(deviations),
        words=words or None,
        run=numbers,
        row=np.tile(np.arange(len(targets)), len(runs)),
        column=[run.column for run in runs for _ in targets],
    )
