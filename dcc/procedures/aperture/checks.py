"""What confirms a diameter: its stability over time (section 5.2) and a contact measurement (section 4)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.tables import Sheet
from dcc.geometry.fitting.circles import contact_error
from dcc.procedures.aperture.settings import ContactKeys
from dcc.procedures.common.surfaces import lengths, micrometres
from dcc.settings.base import blame
from dcc.uncertainty.budget import combine
from dcc.uncertainty.conformity import en
from dcc.uncertainty.coverage import Coverage, Uncertainty
from dcc.uncertainty.inputs import Estimate
from dcc.units.quantities import Array, from_si, si

StabilityVerdict = Literal["stable", "drifting", "scattered"]

_SAME_APERTURE = 0.05
_SECONDS_IN_A_DAY = 86_400


@dataclass(frozen=True)
class Stability:
    days: Array
    dates: list[str]  # empty if the history counts days
    diameters: Array
    reproducibility: Uncertainty
    trend: float  # over the whole period
    trend_uncertainty: Uncertainty
    verdict: StabilityVerdict


@dataclass(frozen=True)
class ContactDiameter:
    """The two corrections are in radius."""

    reading: Estimate
    contact_error: float
    force_correction: float
    diameter: float
    uncertainty: Uncertainty
    en: float


def edge_points(sheet: Sheet) -> Array:
    sheet.require("x", "y")
    return np.column_stack([sheet.si("x", "mm"), sheet.si("y", "mm")])


def _days(sheet: Sheet) -> tuple[Array, list[str]]:
    if sheet.has("date"):
        dates = sheet.dates("date")
        days = np.array([(each - min(dates)).days for each in dates], dtype=float)
        return days, [each.isoformat() for each in dates]
    if sheet.column("day").unit:
        return sheet.si("day", "s") / _SECONDS_IN_A_DAY, []
    return sheet.numbers("day"), []


def stability(sheet: Sheet, diameter: float, reproducibility: Uncertainty, coverage: Coverage) -> Stability:
    """Stable means that no reading is further from the mean, and no trend larger, than the reproducibility allows."""
    days, dates = _days(sheet)
    diameters = lengths(sheet, "diameter")
    for row in np.flatnonzero(np.abs(diameters / diameter - 1) > _SAME_APERTURE):
        message = f"this is not near {diameter * 1e3:.4g} mm"
        raise sheet.fault(int(row), "diameter", message, hint="check it and its unit")
    if not reproducibility.standard.magnitude:
        raise InputError("with no repeatability or roughness, nothing would be stable", hint="give their uncertainties")
    if not (period := np.ptp(days)):
        raise InputError("stability needs readings of at least 2 days", hint="add earlier ones", path=sheet.path)
    changes, centred = diameters - diameters.mean(), days - days.mean()
    trend = centred @ changes / (centred @ centred) * period
    u_trend = reproducibility.standard * period / math.sqrt(centred @ centred)
    trend_uncertainty = coverage.expand(u_trend, reproducibility.dof)
    verdict: StabilityVerdict = "stable"
    if abs(trend) > si(trend_uncertainty.expanded):
        verdict = "drifting"
    elif np.abs(changes).max() > si(reproducibility.expanded):
        verdict = "scattered"
    if verdict != "stable":
        warn(f"the aperture's history is {verdict}")
    return Stability(days, dates, diameters, reproducibility, trend, trend_uncertainty, verdict)


def _contact_error(keys: ContactKeys, points: Array | None) -> Estimate:
    if keys.contact_error:
        return keys.contact_error
    with blame("profile" if keys.profile else "probe"):
        profile = edge_points(keys.profile) if keys.profile else points
        if profile is None or keys.probe is None:
            hint = "add 'profile', a dense table of x and y"
            raise InputError("there are no points to roll the probe over", hint=hint)
        return Estimate(micrometres(contact_error(profile, si(keys.probe) / 2)), micrometres(0.0))


def contact(
    keys: ContactKeys, points: Array | None, optical: float, of_optical: Uncertainty, coverage: Coverage
) -> ContactDiameter:
    """The contact diameter with its corrections, against the `optical` one."""
    reading, error = keys.diameter, _contact_error(keys, points)
    force = keys.force_correction or Estimate(micrometres(0.0), micrometres(0.0))
    diameter = reading.si_value + 2 * (error.si_value + force.si_value)
    if abs(diameter / optical - 1) > _SAME_APERTURE:
        raise InputError(f"this is not near {optical * 1e3:.4g} mm", hint="check its unit", key="diameter")
    u, dof = combine([reading.si_u, 2 * error.si_u, 2 * force.si_u], [reading.dof, error.dof, force.dof])
    uncertainty = coverage.expand(from_si(u, "mm"), dof)
    ratio = en(from_si(diameter, "mm"), uncertainty.expanded, from_si(optical, "mm"), of_optical.expanded)
    if abs(ratio) > 1:
        warn(f"the contact and the optical diameter disagree: En = {ratio:.2f}")
    return ContactDiameter(reading, error.si_value, force.si_value, diameter, uncertainty, ratio)
