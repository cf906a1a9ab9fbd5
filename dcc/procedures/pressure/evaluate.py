"""The error at each pressure, with its uncertainty and its verdict."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.tables import Sheet
from dcc.files.tables.readings import Readings
from dcc.meaning.shares import INDICATION
from dcc.procedures.common.contributions import Component, components
from dcc.procedures.common.judging import Judged, full_width, judged
from dcc.procedures.pressure.series import Cycles, read_series, zero_row
from dcc.procedures.pressure.settings import PressureKeys
from dcc.settings.base import blame
from dcc.settings.characteristic import equivalent, signal_at
from dcc.settings.points import Beside, Points
from dcc.settings.rows import Rows
from dcc.text import phrase
from dcc.units import parse_unit
from dcc.units.quantities import Array, Quantity, magnitude, quantity, si

_FAR_OFF = 0.2  # of the references' span: no gauge errs so much


@dataclass
class _Span:
    """It notes when an amount asks for it, since the certificate then states it."""

    size: Quantity
    is_used: bool = False

    def __call__(self) -> Quantity:
        self.is_used = True
        return self.size


@dataclass(frozen=True)
class GaugeErrors:
    """One sheet of series. Arrays are in the unit of the reference."""

    points: Points
    reference: Readings  # with its corrections
    series: Sequence[Readings]  # as they were read
    cycles: Cycles
    zero_deviation: float | None
    is_from_zero: bool
    span: _Span
    errors: Judged


def evaluate(keys: PressureKeys, sheet: Sheet, span: _Span | None = None) -> GaugeErrors:
    rows = Rows(sheet)
    read, series = _reference(rows), read_series(rows)
    as_read = Cycles(np.array([_pressures(keys, rows, each, read) for each in series]))
    zero = zero_row(read.numbers)
    if zero is None and keys.zeroed:
        raise InputError("no row is at zero pressure", hint="add that row, or remove this key", key="zeroed")
    is_from_zero = zero is not None and keys.zeroed is not False
    cycles = as_read.from_first_zero(zero, read.numbers[zero]) if zero is not None and is_from_zero else as_read
    zero_deviation = None if zero is None else cycles.zero_deviation(zero)

    span = span or _Span(_span(keys, read))
    points = _points(keys, rows, read, series, quantity(cycles.mean, read.unit), span)
    beside = Beside(read.quantity, points)
    parts = [*components(keys.budget, beside), *_resolution(keys, beside), *_of_the_item(cycles, zero_deviation)]
    reference = read.numbers + sum(part.correction for part in parts)
    errors = judged(keys, cycles.mean, Beside(quantity(reference, read.unit), points), parts, keys.unit)

    if zero is not None and keys.zeroed is None:
        _question_offset(as_read.up[0, zero] - read.numbers[zero], errors.expanded[zero], read)
    if not np.array_equal(reference, read.numbers):
        read = replace(read, numbers=reference, decimals=[None] * len(rows))
    return GaugeErrors(points, read, series, cycles, zero_deviation, is_from_zero, span, errors)


def _reference(rows: Rows) -> Readings:
    read = rows.readings("reference")
    if not read.unit.same_kind(parse_unit("Pa")):
        hint = "give its unit in the header, as in 'reference [kPa]'"
        raise InputError("the column 'reference' is no pressure", hint=hint, path=rows.sheet.path)
    if len(rows) < 2:
        raise InputError("a series needs at least two pressures", hint="add the other rows", path=rows.sheet.path)
    marks = list(rows.marks("reference"))
    for row, mark in enumerate(marks):
        if marks.index(mark) < row:
            hint = "give each pressure one row, with the way down in the columns M2, M4 and M6"
            raise rows.fault(row, "reference", "this pressure has a row already", hint=hint)
    return read


def _pressures(keys: PressureKeys, rows: Rows, series: Readings, reference: Readings) -> Array:
    """What a series indicates, or what its electrical output stands for."""
    if keys.characteristic is not None:
        with blame("characteristic"):
            pressures = equivalent(keys.characteristic, series.quantity, reference.unit)
    elif series.unit.same_kind(reference.unit):
        with blame("readings"):
            pressures = magnitude(series.quantity, reference.unit)
    else:
        hint = (
            'give the series their unit; for a signal add characteristic = { input = ["0 bar", "10 bar"], output = … }'
        )
        message = f"a series is in '{series.unit}', and the reference in '{reference.unit}'"
        raise InputError(message, hint=hint, path=rows.sheet.path)
    for row in np.flatnonzero(~(np.abs(pressures - reference.numbers) <= _FAR_OFF * np.ptp(reference.numbers)))[:1]:
        warn(
            f"{rows.sheet.path}:{rows.sheet.rows[row][0]}: a reading is far from the reference; check its unit, "
            "and that a downward series stands in the rows of its pressures, not in the order in which it was read"
        )
    return np.asarray(pressures)


def _span(keys: PressureKeys, reference: Readings) -> Quantity:
    own = None if keys.characteristic is None else keys.characteristic.span
    if own is not None and keys.span is not None and not math.isclose(si(own), si(keys.span)):
        raise InputError("the characteristic has another span", hint="remove this key", key="span")
    of_the_references = quantity(np.ptp(reference.numbers), reference.unit.difference)
    return next(span for span in (own, keys.span, of_the_references) if span is not None)


def _points(
    keys: PressureKeys, rows: Rows, reference: Readings, series: Sequence[Readings], mean: Quantity, span: _Span
) -> Points:
    """With what "of reading", "of span" and "digits" refer to, and the slope for amounts in the unit of a signal."""
    points = Points(rows, [[row] for row in range(len(rows))])
    points = points.knowing(**{INDICATION: lambda: mean}, reference=lambda: reference.quantity, span=span)
    if keys.resolution is not None:
        points = points.knowing(resolution=partial(points.one_step, keys.resolution))
    if keys.characteristic is not None:
        points = replace(points, signal=signal_at(keys.characteristic, series[0].quantity, reference.quantity))
    return points


def _resolution(keys: PressureKeys, beside: Beside) -> list[Component]:
    in_budget = [row.resolution for row in keys.budget if row.resolution]
    if not keys.budget:
        warn("there is no 'budget', so the uncertainty leaves out that of the reference")
    if keys.resolution is None and not in_budget:
        warn("there is no 'resolution', so the uncertainty leaves it out")
    if keys.resolution is None or keys.resolution in in_budget:
        return []
    with blame("resolution"):
        return [full_width(phrase("Resolution"), beside.size(keys.resolution).magnitude)]


def _of_the_item(cycles: Cycles, zero_deviation: float | None) -> list[Component]:
    widths = [
        (phrase("Zero deviation"), None if zero_deviation is None else np.full(len(cycles.mean), zero_deviation)),
        (phrase("Repeatability"), cycles.repeatability),
        (phrase("Reproducibility"), cycles.reproducibility),
        (phrase("Hysteresis"), cycles.hysteresis),
    ]
    return [full_width(name, width) for name, width in widths if width is not None]


def _question_offset(offset: float, expanded: float, reference: Readings) -> None:
    """Counting from zero hides an offset, which whoever does not zero the item will have in every reading."""
    if abs(offset) > expanded:
        warn(
            f"the item is off by {offset:.3g} {reference.unit} at zero, and the errors count from there; "
            "add zeroed = true if it is set to zero in use, or zeroed = false to keep the offset in the errors"
        )
