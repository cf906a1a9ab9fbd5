"""What a controller's module is given, and what it returns."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from dcc.compensation.curves import Curve, Errors
from dcc.compensation.measured import Measured
from dcc.errors import InputError
from dcc.units.quantities import Array

INCH = 0.0254
MAX_ROWS = 10_000  # of any table
AXIS_ORDER = "XYZABCUVW"
NUMBER = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?"


@dataclass(frozen=True)
class ControllerSetup:
    """The user's options. Lengths are in metres, and mappings are by the certificate's axis letter."""

    names: Mapping[str, str] = field(default_factory=dict)
    numbers: Mapping[str, int] = field(default_factory=dict)
    zero: Mapping[str, float] = field(default_factory=dict)
    reference: Mapping[str, float] = field(default_factory=dict)
    inches: bool = False
    step: float | None = None
    max_correction: float | None = None
    max_points: int | None = None
    grid: bool = False
    stylus: Sequence[float] = (0, 0, 0)
    series: str | None = None
    detection_unit: float | None = None
    multiplier: int | None = None
    axes: Sequence[str] = ()  # those of the certificate
    named_by_user: Collection[str] = ()

    @property
    def unit(self) -> float:
        return INCH if self.inches else 1e-3

    @property
    def unit_name(self) -> str:
        return "inch" if self.inches else "mm"

    def length(self, metres: float) -> str:
        """To a nanometre or finer, with no exponent."""
        return fixed(metres / self.unit, 8 if self.inches else 6)

    def name(self, axis: str, suffix: str = "") -> str:
        return self.names.get(axis, axis + suffix)

    def number(self, axis: str, first: int) -> int:
        return self.numbers.get(axis, first + AXIS_ORDER.index(axis))

    def rows(self, curve: Curve) -> Curve:
        """The table with the step that was asked for, if any."""
        return curve if self.step is None else curve.on(even(curve.position[0], curve.position[-1], self.step))


@dataclass(frozen=True)
class ActiveFile:
    path: Path
    text: str
    data: bytes
    named: bool  # given by itself, and not found in a folder


@dataclass(frozen=True, eq=False)
class ActiveTable:
    """A table that was in force during the measurement. A format may add what it needs to write it back."""

    file: ActiveFile
    place: str  # where the control holds it: another table in the same place replaces it
    errors: Errors = field(default_factory=Errors)  # those that it takes out
    axis: str | None = None  # of a leadscrew table
    unread: str = ""  # what it holds beyond `errors`, which only its own format can keep
    names_its_unit: bool = True


@dataclass(frozen=True)
class Plan:
    """What is to be written, in the machine's coordinates."""

    setup: ControllerSetup
    lines: Errors  # along the lines on which the certificate states them
    model: Errors  # about the machine's zero, for a controller that knows the angular errors
    chain: str | None
    origin: str  # one line of ASCII that names the certificate
    replaced: Sequence[ActiveTable] = ()  # active tables whose errors are part of `lines` and `model`
    kept: Sequence[ActiveTable] = ()  # active tables that must stay in force as they are


@dataclass(frozen=True)
class ControllerFiles:
    files: dict[str, str]
    tables: dict[str, Errors]  # each way of using the files, and the errors that it takes out
    units: str
    sign: str
    loading: list[str]
    unconfirmed: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    of_model: str = ""  # the entry of `tables`, if any, that was written from the plan's model and not its lines


def all_tables(tables: Sequence[ActiveTable], measured: Measured) -> list[ActiveTable]:
    return list(tables)


def of_measured_axes(tables: Sequence[ActiveTable], measured: Measured) -> list[ActiveTable]:
    return [table for table in tables if table.axis in measured.errors.leadscrews]


@dataclass(frozen=True)
class Controller:
    title: str
    write: Callable[[Plan], ControllerFiles]
    read: Callable[[ActiveFile, ControllerSetup], Sequence[ActiveTable]]  # none if the file is not of this format
    options: Sequence[str] = ()  # beyond those that all controllers take
    # Of its own active tables, those to which the residuals are added. The others are kept.
    replaces: Callable[[Sequence[ActiveTable], Measured], list[ActiveTable]] = all_tables
    # Completes the options, from the active tables and for these axes.
    settle: Callable[[ControllerSetup, Sequence[ActiveTable], Iterable[str]], ControllerSetup] | None = None
    tables_add_up: bool = False  # it is usual for several tables to hold parts of one error


def with_kept_files(files: dict[str, str], plan: Plan) -> dict[str, str]:
    """With a copy of each kept table's file, so that the folder holds all that is to be in force."""
    copies = {table.file.path.name: table.file.text for table in plan.kept}
    for table in plan.kept:
        if table.file.path.name.lower() in files:
            message = "this table stays as it is, but a new file would have its name"
            raise InputError(message, hint="rename it", path=table.file.path)
    return files | copies


def fixed(number: float, decimals: int) -> str:
    return f"{round(number, decimals) + 0.0:.{decimals}f}"


def lines(*parts: str | Iterable[str]) -> str:
    return "".join(f"{line}\n" for part in parts for line in ([part] if isinstance(part, str) else part))


def even(first: float, last: float, step: float) -> Array:
    """From `first` in equal steps until `last` is covered."""
    count = max(1, math.ceil((last - first) / step - 1e-6))
    if count >= MAX_ROWS:
        raise InputError(f"{count + 1:,} rows are past the limit of {MAX_ROWS:,}", hint="give a larger --step")
    return first + step * np.arange(count + 1.0)


def even_step(curve: Curve, most: int, *, finest: bool = False) -> float:
    """The table's own step. If it has none, a round one near a quarter of its least, or the `finest` that fits."""
    steps, travel = np.diff(curve.position), float(np.ptp(curve.position))
    if np.ptp(steps) < 1e-9:
        return float(steps.mean())
    common = float(np.gcd.reduce(np.rint(steps * 1e7).astype(np.int64))) / 1e7
    if common and travel / common < most - 0.5:
        return common
    fitting = travel / (most - 1)
    least = fitting if finest else max(fitting, steps.min() / 4)
    decade = 10.0 ** math.floor(math.log10(least))
    return next(decade * digit for digit in (1, 2, 2.5, 5, 10) if decade * digit >= least * (1 - 1e-9))


def check_rows(name: str, curve: Curve, most: int, whose: str, more: str = "") -> None:
    if len(curve.position) > most:
        step = math.ceil(np.ptp(curve.position) / (most - 1) * 1e4) / 10
        hint = f"resample it with --step {step:g}mm or more{more}"
        raise InputError(f"the table {name} has {len(curve.position)} rows, past the {most} of {whose}", hint=hint)


def leadscrews(plan: Plan) -> dict[str, Curve]:
    if not plan.lines.leadscrews:
        raise InputError("the certificate states no positioning error", hint="use --format csv for what it states")
    return plan.lines.leadscrews


def table(rows: Sequence[Sequence[float]] | Array, position_unit: float, error_unit: float) -> Curve:
    """Rows of position, error and perhaps the error in reverse, as read from a file."""
    columns = np.array(rows, dtype=float).T
    if len(rows) < 2 or not np.all(np.isfinite(columns)) or np.any(np.diff(columns[0]) <= 0):
        raise InputError("a table needs two or more rows of ascending positions", hint="give the file that was loaded")
    if len(rows) > MAX_ROWS:
        raise InputError(
            f"{len(rows):,} rows are past the limit of {MAX_ROWS:,}", hint="check that it is the right file"
        )
    return Curve.of(columns[0] * position_unit, *(columns[1:] * error_unit))


def number(text: str) -> float:
    if not re.fullmatch(NUMBER, text.strip()):
        raise InputError(f"'{text[:30]}' is not a number", hint="give the file as it was loaded")
    return float(text)
