"""Which way the axis moved to each reading. "Forward" is not always towards +, and a mix-up doubles the backlash."""

from __future__ import annotations

from typing import Literal

import numpy as np
from numpy.typing import NDArray

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.procedures.axis.readings import AxisReadings
from dcc.units.quantities import Array

Mask = NDArray[np.bool_]
_MOST_STEPS = 0.8  # this share of a run's steps must agree for it to have a direction


def _steps_within_runs(readings: AxisReadings, marked: Mask) -> Array:
    """The sign of each step between two successive rows that are both marked, and of one run."""
    together = marked[1:] & marked[:-1] & (np.diff(readings.row) == 1)
    if readings.run is not None:
        together &= np.diff(readings.run) == 0
    steps = np.sign(np.diff(readings.target))[together]
    return np.asarray(steps[steps != 0])


def _travel(readings: AxisReadings, marked: Mask) -> int:
    """+1 if the marked rows are listed with rising targets, −1 with falling ones, and 0 if neither."""
    steps = _steps_within_runs(readings, marked)
    if not len(steps):  # the directions alternate row by row
        steps = np.sign(np.diff(readings.target[marked]))
        steps = steps[steps != 0]
    # Where runs are not numbered, the step back to the start of each is one among as many as there are targets.
    needed = min(_MOST_STEPS, 1 - 1 / len(np.unique(readings.target)))
    for sign in (1, -1):
        if len(steps) and np.mean(steps == sign) > needed:
            return sign
    return 0


def _newest_first(readings: AxisReadings) -> bool:
    return readings.run is not None and bool(readings.run[0] > readings.run[readings.row.argmax()])


def _from_order(readings: AxisReadings) -> Mask:
    """Without words, each target was approached from the one before it."""
    newest_first = _newest_first(readings)
    targets = readings.target[::-1] if newest_first else readings.target
    arriving = np.sign(np.diff(targets, prepend=targets[0]))
    leaving = np.append(arriving[1:], 0)
    # At the start, and where the axis turns round beyond the last target, it arrives the way it then goes on.
    travel = np.where(arriving != 0, arriving, leaving)
    if not travel.all():
        hint = "add a column 'direction' with + and -"
        raise InputError("the table neither names the directions nor shows them", hint=hint, path=readings.sheet.path)
    warn(f"{readings.sheet.path}: there is no column 'direction', so the rows are taken to be in the order of time")
    return np.asarray(travel[::-1] < 0 if newest_first else travel < 0)


def _forward_is_negative(readings: AxisReadings, reverse: Mask, *, signed: bool) -> bool:
    """What the order of the rows says about the runs called forward, where the job does not say."""
    out, back = _travel(readings, ~reverse), _travel(readings, reverse)
    as_measured = out * back == -1  # a sorted table lists both directions alike, and so proves nothing
    if as_measured and _newest_first(readings):
        out = -out
    path, confirm = readings.sheet.path, 'say which way they ran with forward = "+" or forward = "-"'
    if signed:
        if as_measured and out < 0:
            warn(f"{path}: the runs marked as positive go to lower targets, but are taken as marked; {confirm}")
        return False
    if out < 0:
        warn(f"{path}: the forward runs go to lower targets, so they are taken as the negative direction; {confirm}")
    elif not as_measured and (out == 0 or abs(readings.target.min()) > 2 * abs(readings.target.max())):
        warn(f"{path}: the rows do not show which way is forward, so it is taken as the positive direction; {confirm}")
    return out < 0


def negative_travel(readings: AxisReadings, forward: Literal["+", "-"] | None) -> Mask:
    """Which readings were approached in the negative direction."""
    if readings.words is None:
        if forward:
            raise InputError("the table marks no run as forward", hint="add a column 'direction'", key="forward")
        return _from_order(readings)
    reverse = np.array([word.reverse for word in readings.words])
    if forward:
        return ~reverse if forward == "-" else reverse
    signed = all(word.signed for word in readings.words)
    return ~reverse if _forward_is_negative(readings, reverse, signed=signed) else reverse
