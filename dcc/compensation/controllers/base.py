"""What a controller's module is given, and what it returns."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from dcc.compensation.curves import Curve, Errors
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
    only_axis: str | None = None  # where the certificate is of one axis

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

    def axis_called(self, name: str, suffix: str = "") -> str:
        """The letter of the axis that a controller's file calls so."""
        found = [axis for axis in (*self.names, *AXIS_ORDER) if self.name(axis, suffix).lower() == name.lower()]
        if not found:
            raise InputError(f"cannot tell which axis '{name}' is", hint=f"say so, as in --axis-names X={name}")
        return found[0]

    def rows(self, curve: Curve) -> Curve:
        """The table with the step that was asked for, if any."""
        return curve if self.step is None else curve.on(even(curve.position[0], curve.position[-1], self.step))


@dataclass(frozen=True)
class Plan:
    """What is to be written, in the machine's coordinates."""

    setup: ControllerSetup
    lines: Errors  # along the lines on which the certificate states them
    model: Errors  # about the machine's zero, for a controller that knows the angular errors
    chain: str | None
    origin: str  # one line of ASCII that names the certificate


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


@dataclass(frozen=True)
class Controller:
    title: str
    write: Callable[[Plan], ControllerFiles]
    # A file's name and text, to the errors that it takes out; None if it is not of this format.
    read: Callable[[str, str, ControllerSetup], Errors | None]
    options: Sequence[str] = ()  # beyond those that all controllers take
    needs_reference: bool = False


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


def even_step(curve: Curve, most: int) -> float:
    """The table's own step. If it has none, a round one that follows its bends as well as `most` rows can."""
    steps, travel = np.diff(curve.position), float(np.ptp(curve.position))
    if np.ptp(steps) < 1e-9:
        return float(steps.mean())
    common = float(np.gcd.reduce(np.rint(steps * 1e7).astype(np.int64))) / 1e7
    if common and travel / common < most - 0.5:
        return common
    least = max(travel / (most - 1), steps.min() / 4)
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
