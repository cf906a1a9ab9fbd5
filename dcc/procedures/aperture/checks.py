"""What confirms a diameter: its stability over time (section 5.2) and a contact measurement (section 4)."""

from __future__ import annotations

import math

import numpy as np

from dcc.errors import InputError
from dcc.files.tables import Sheet
from dcc.geometry.fitting.circles import contact_error
from dcc.procedures.aperture.settings import ContactKeys
from dcc.procedures.common.surfaces import lengths, micrometres
from dcc.results import Fact, Item, Labels, Note, Result, Table, Value
from dcc.settings.base import blame
from dcc.text import phrase
from dcc.uncertainty.budget import combine
from dcc.uncertainty.conformity import en
from dcc.uncertainty.coverage import Coverage, Uncertainty
from dcc.uncertainty.inputs import Estimate
from dcc.uncertainty.rounding import decimals_for
from dcc.units.quantities import Array, from_si, quantity, si

_SAME_APERTURE = 0.05


def edge_points(sheet: Sheet) -> Array:
    sheet.require("x", "y")
    return np.column_stack([sheet.si("x", "mm"), sheet.si("y", "mm")])


def _days(sheet: Sheet) -> tuple[Array, list[Labels]]:
    if sheet.has("date"):
        dates = sheet.dates("date")
        days = np.array([(each - min(dates)).days for each in dates], dtype=float)
        return days, [Labels(phrase("Date"), [each.isoformat() for each in dates])]
    return sheet.si("day", "s") / 86_400 if sheet.column("day").unit else sheet.numbers("day"), []


def stability(sheet: Sheet, diameter: float, reproducibility: Uncertainty, coverage: Coverage) -> tuple[Result, Fact]:
    """Stable means that no reading is further from the mean, and no trend larger, than the reproducibility allows."""
    (days, dates), diameters = _days(sheet), lengths(sheet, "diameter")
    for row in np.flatnonzero(np.abs(diameters / diameter - 1) > _SAME_APERTURE):
        raise sheet.fault(
            int(row), "diameter", f"this is not near {diameter * 1e3:.4g} mm", hint="check it and its unit"
        )
    if not reproducibility.standard.magnitude:
        raise InputError("with no repeatability or roughness, nothing would be stable", hint="give their uncertainties")
    if not np.ptp(days):
        raise InputError("stability needs readings of at least 2 days", hint="add earlier ones", path=sheet.path)
    changes, centred, limit = diameters - diameters.mean(), days - days.mean(), si(reproducibility.expanded)
    trend = centred @ changes / (centred @ centred) * np.ptp(days)
    u_trend = coverage.expand(
        reproducibility.standard * np.ptp(days) / math.sqrt(centred @ centred), reproducibility.dof
    )
    if abs(trend) > si(u_trend.expanded):
        verdict, words = "drifting", phrase("Drifting: the trend is larger than its expanded uncertainty.")
    elif np.abs(changes).max() > limit:
        verdict, words = (
            "scattered",
            phrase("No trend, but a reading departs from the mean by more than the reproducibility."),
        )
    else:
        verdict, words = (
            "stable",
            phrase("Stable: no trend, and every reading is within the reproducibility of the mean."),
        )
    columns: list[Value | Labels] = [
        Value(phrase("Day"), quantity(days), "aperture_day"),
        *dates,
        Value(phrase("Diameter"), from_si(diameters, "mm"), "aperture_history", decimals=decimals_for(limit * 1e3)),
        Value(phrase("Less the mean"), micrometres(changes), "aperture_change plot_y", reproducibility),
    ]
    items: list[Item] = [
        Value(phrase("Reproducibility, expanded"), reproducibility.expanded, "aperture_reproducibility", significant=2),
        Value(
            phrase("Standard deviation"), micrometres(diameters.std(ddof=1)), "aperture_historyDeviation", significant=2
        ),
        Value(phrase("Trend over the whole period"), micrometres(trend), "aperture_drift", u_trend),
        Table(phrase("Diameter over time"), columns, "plot_points"),
    ]
    return Result(phrase("Stability"), items, description=words), Fact(
        phrase("Stability"), words, "aperture_stability", verdict
    )


def _contact_error(keys: ContactKeys, points: Array | None) -> Estimate:
    if keys.contact_error:
        return keys.contact_error
    with blame("profile" if keys.profile else "probe"):
        profile = edge_points(keys.profile) if keys.profile else points
        if profile is None or keys.probe is None:
            raise InputError(
                "there are no points to roll the probe over", hint="add 'profile', a dense table of x and y"
            )
        return Estimate(micrometres(contact_error(profile, si(keys.probe) / 2)), micrometres(0.0))


def contact(keys: ContactKeys, points: Array | None, optical: Value, coverage: Coverage, warnings: list[str]) -> Result:
    assert optical.uncertainty is not None
    none = Estimate(micrometres(0.0), micrometres(0.0))
    read, error, force = keys.diameter, _contact_error(keys, points), keys.force_correction or none
    diameter = from_si(read.si_value + 2 * (error.si_value + force.si_value), "mm")
    if abs(si(diameter) / si(optical.quantity) - 1) > _SAME_APERTURE:
        raise InputError(f"this is not near {optical.quantity.magnitude:.4g} mm", hint="check its unit", key="diameter")
    u, dof = combine([read.si_u, 2 * error.si_u, 2 * force.si_u], [read.dof, error.dof, force.dof])
    uncertainty, expanded = coverage.expand(from_si(u, "mm"), dof), optical.uncertainty.expanded
    ratio = en(diameter, uncertainty.expanded, optical.quantity, expanded)
    if abs(ratio) > 1:
        warnings.append(f"the contact and the optical diameter disagree: En = {ratio:.2f}")
    places = None if read.si_u else decimals_for(expanded.magnitude)
    name = phrase("Corrected diameter")
    items: list[Item] = [
        Value(phrase("Diameter as read"), read.value, "aperture_contactReading"),
        Value(phrase("Contact error, in radius"), micrometres(error.si_value), "aperture_contactError", significant=2),
        Value(phrase("Force correction, in radius"), micrometres(force.si_value), "aperture_forceCorrection"),
        Value(name, diameter, "aperture_contactDiameter", uncertainty if read.si_u else None, decimals=places),
        Value(phrase("En against the optical diameter"), quantity(ratio), "aperture_en", decimals=2),
    ]
    if not read.si_u:
        words = phrase("The contact diameter has no stated uncertainty, so En is at most this large.")
        items.append(Note(phrase("Remark"), words))
    return Result(phrase("Contact measurement"), items)
