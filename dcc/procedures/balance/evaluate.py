"""The error at each load and its uncertainty, by section 7.1 of EURAMET cg-18."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.tables import Sheet
from dcc.files.tables.readings import Readings
from dcc.meaning.shares import INDICATION
from dcc.procedures.balance.settings import BalanceKeys
from dcc.procedures.balance.weights import Masses, counts_in, masses_of
from dcc.procedures.common.contributions import Component, components
from dcc.procedures.common.judging import Judged, full_width, half_width, judged
from dcc.settings.base import blame
from dcc.settings.points import Beside, Points
from dcc.settings.rows import Rows
from dcc.text import phrase
from dcc.units import Unit
from dcc.units.quantities import Array, quantity, unit_of

_AIR, _STEEL = 1.2, 8000  # kg/m³: the densities that define conventional mass
_AIR_VARIES = 0.1  # of its density, since the last adjustment
_FAR_OFF = 0.01  # of the load, besides ten steps of the display
_USUAL_REPEATS, _HEAVY_REPEATS, _HEAVY = 5, 3, 100  # cg-18, 5.1: fewer will do from this many kg


@dataclass(frozen=True)
class BalanceErrors:
    """One sheet of loads. Arrays are in the unit of the indications."""

    points: Points
    nominal: Array
    reference: Array
    indication: Readings
    errors: Judged


def standard_deviation(weighings: Readings) -> float:
    return float(np.std(weighings.numbers - weighings.numbers[0], ddof=1))


def off_centre(weighings: Readings) -> Array:
    """Each position's indication minus that in the centre."""
    return np.asarray(weighings.numbers[1:] - weighings.numbers[0])


def repeats_of(keys: BalanceKeys) -> Readings:
    if keys.repeatability is None:
        raise InputError("the uncertainty rests on this test", hint="weigh one load five times", key="repeatability")
    count, load = len(keys.repeatability.numbers), keys.repeatability.numbers[0] * keys.repeatability.unit.scale
    least = _HEAVY_REPEATS if round(load) >= _HEAVY else _USUAL_REPEATS
    if count < least:
        warn(f"the repeatability test has {count} weighings, and the guide asks for at least {least}")
    return keys.repeatability


def evaluate(keys: BalanceKeys, sheet: Sheet, *, adjusted: bool) -> BalanceErrors:
    rows = Rows(sheet)
    sheet.require("weights", "indication")
    sheet.quantity("indication", "g")  # names a cell that is no mass
    indication = rows.readings("indication")
    unit = indication.unit
    loads = masses_of(keys.weights, keys.drift_factor).combined(counts_in(rows, keys.weights))
    mass = quantity(loads.conventional / unit.scale, unit)

    points = Points(rows, [[row] for row in range(len(rows))])
    points = points.knowing(**{INDICATION: lambda: indication.quantity}, reference=lambda: mass)
    points = points.knowing(resolution=partial(points.one_step, keys.resolution))
    with blame("resolution"):
        d = Beside(mass, points).size(keys.resolution).magnitude
    parts = [
        *_of_the_indication(keys, indication, d, loads),
        *_of_the_weights(loads, unit, adjusted=adjusted),
        *components(keys.budget, Beside(mass, points)),
    ]
    reference = mass.magnitude + sum(part.correction for part in parts)
    errors = judged(keys, indication.numbers, Beside(quantity(reference, unit), points), parts, _unit(keys, points))
    for row in np.flatnonzero(np.abs(indication.numbers - reference) > _FAR_OFF * reference + 10 * d).tolist():
        warn(f"{sheet.path}:{sheet.rows[row][0]}: the indication is far from the load; check the weights and the unit")
    return BalanceErrors(points, loads.nominal / unit.scale, reference, indication, errors)


def _unit(keys: BalanceKeys, points: Points) -> Unit | None:
    """Errors are stated in the unit of the resolution, as 0.7 mg beside 100 g."""
    step = points.one_step(keys.resolution)
    return keys.unit or (None if step is None else unit_of(step))


def _of_the_indication(keys: BalanceKeys, indication: Readings, d: Array, loads: Masses) -> list[Component]:
    repeats = repeats_of(keys).in_unit(indication.unit)
    s = standard_deviation(repeats)  # of one reading, since each load is read once
    parts = [
        Component(phrase("Repeatability"), np.full(len(d), s), len(repeats.numbers) - 1),
        full_width(phrase("Resolution at zero"), np.full(len(d), d.min())),
        full_width(phrase("Resolution under load"), np.where(loads.nominal > 0, d, 0.0)),
    ]
    if keys.eccentricity is not None:
        largest_difference = np.abs(off_centre(keys.eccentricity)).max()
        test_load = keys.eccentricity.numbers[0]
        # A load is taken to be at most half as far off centre as in the test.
        limit = np.abs(indication.numbers) * largest_difference / (2 * test_load)
        parts.append(half_width(phrase("Eccentricity"), limit))
    return parts


def _of_the_weights(loads: Masses, unit: Unit, *, adjusted: bool) -> list[Component]:
    buoyancy = loads.mpe / 4  # the weights' density is only known to be within the limits of their class
    if not adjusted:
        buoyancy = buoyancy + _AIR_VARIES * (_AIR / _STEEL) * loads.nominal
    return [
        Component(phrase("Mass of the weights"), loads.u / unit.scale),
        half_width(phrase("Drift of the weights"), loads.drift / unit.scale),
        half_width(phrase("Air buoyancy"), buoyancy / unit.scale),
    ]
