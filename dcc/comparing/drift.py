"""The drift of an instrument over its certificates, and the date on which it will reach its tolerance."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from dcc.certificate.reading.columns import Column
from dcc.certificate.reading.reader import Certificate
from dcc.comparing.differences import BY_ORDER, final, known
from dcc.comparing.matching import Measurand, measurands, paired, paired_points
from dcc.errors import InputError
from dcc.uncertainty.inputs import Amount
from dcc.units import Unit
from dcc.units.quantities import Array, quantity

YEAR = 365.25
HORIZON_YEARS = 100
_K = 2.0


@dataclass(frozen=True)
class Drift:
    """One point of one result over time, in `unit`. Earlier values are moved by every adjustment made since."""

    quantity: str
    point: str
    unit: str
    dates: tuple[date, ...]
    values: tuple[float, ...]
    expanded: tuple[float | None, ...]
    fitted: float  # on the line, at the last date
    per_year: float
    per_year_expanded: float | None  # k = 2
    lower: float | None
    upper: float | None
    reaches: date | None  # when the line meets a limit; the last date if the instrument is beyond one already
    earliest: date | None  # when the line's band of uncertainty does

    @property
    def significant(self) -> bool:
        return self.per_year_expanded is not None and abs(self.per_year) > self.per_year_expanded


def calibrated(certificate: Certificate) -> date:
    found = certificate.finished or certificate.started or certificate.issued
    if found is None:
        raise InputError("the certificate has no date that can be read", hint="leave it out", path=certificate.path)
    return found


def history(certificates: Sequence[Certificate]) -> tuple[list[Certificate], list[str]]:
    """In order of time, each once, and without those that a later one replaces."""
    unique = list({certificate.sha256: certificate for certificate in certificates}.values())
    replaced = {c.replaces for c in unique if c.replaces != c.id}
    kept = sorted((c for c in unique if not (c.id and c.id in replaced)), key=calibrated)
    notes = [f"{c.id} is left out, since another certificate replaces it" for c in unique if c not in kept]
    notes += ["a certificate that was given twice counts once"] * (len(unique) < len(certificates))
    serials = {c.items[0].serial for c in kept if c.items and c.items[0].serial}
    if len({"".join(serial.casefold().split()).lstrip("0") for serial in serials}) > 1:
        message = f"these certificates are of different items, with the serial numbers {', '.join(sorted(serials))}"
        raise InputError(message, hint="drift is that of one instrument; compare others two at a time")
    if len({calibrated(certificate) for certificate in kept}) < 2:
        raise InputError("all calibrations are of one day, which shows no drift", hint="compare them two at a time")
    return kept, notes


def _aligned(latest: Measurand, other: Measurand | None) -> Array:
    """Another certificate's values and U, at the rows of the latest."""
    found = np.full((2, latest.column.size), np.nan)
    if other is not None:
        rows = paired_points(latest, other)
        found[:, list(rows)] = np.array([other.values(latest.unit), other.expanded(latest.unit)])[
            :, list(rows.values())
        ]
    return found


def _stated_limits(each: Measurand, kind: str) -> Array:
    limits = np.full((2, each.column.size), np.nan)
    start = 0
    for cell in each.column.cells:
        for side, limit in enumerate(getattr(cell, kind)):
            if (
                limit is not None
                and limit.size in (1, cell.size)
                and (unit := limit.unit)
                and unit.same_kind(each.unit)
            ):
                limits[side, start : start + cell.size] = Column((limit,)).values(
                    each.unit, difference=cell.is_difference
                )
        start += cell.size
    return limits


def _limits(each: Measurand, tolerance: Amount | None) -> tuple[Array, str | None]:
    index = each.index if each.index is not None and each.index.unit.same_kind(each.unit) else None
    if tolerance is not None and (tolerance.unit.same_kind(each.unit) or (index and tolerance.unit == Unit())):
        unit = each.unit if index is None or not each.column.first.is_difference else index.unit
        about = index.values(unit) if index else np.zeros(each.column.size)
        half = tolerance.at(quantity(about, unit)).magnitude * unit.scale / each.unit.scale
        values = each.values(each.unit)
        centre = np.zeros_like(about)  # that of an error; a measured value has its nominal value
        if (
            index
            and not each.column.first.is_difference
            and np.nansum(np.abs(values - about)) < np.nansum(np.abs(values))
        ):
            centre = about
        if np.any(np.abs(values - centre) > 100 * half):
            return np.full((2, len(about)), np.nan), f"the tolerance does not apply to {each.name}, which is no error"
        return np.array([centre - half, centre + half]), None
    limits = _stated_limits(each, "tolerance")
    if np.isnan(limits).all() and not np.isnan(limits := _stated_limits(each, "acceptance")).all():
        return limits, "the certificate states acceptance limits but no tolerance, so those are used"
    return limits, None


def _crossing(days: Array, low: Array, high: Array, limits: Array) -> date | None:
    beyond = np.flatnonzero((low <= limits[0]) | (high >= limits[1]))
    return date.fromordinal(int(days[beyond[0]])) if len(beyond) else None


def _fitted(each: Measurand, row: int, days: Array, values: Array, expanded: Array, limits: Array) -> Drift:
    """A weighted straight line. Scatter beyond the stated uncertainties widens its own (the Birge ratio)."""
    years, weighted = (days - days[-1]) / YEAR, bool(np.all(expanded > 1e-60))
    weights = (_K / expanded) ** 2 if weighted else np.ones(len(days))
    # About its centre of weight, a line's level and slope are independent.
    middle, mean = np.average(years, weights=weights), np.average(values - values[-1], weights=weights)
    t, y = years - middle, values - values[-1] - mean
    moment = float(weights @ t**2)
    slope, spare = float(weights @ (t * y)) / moment, len(days) - 2
    scatter = float(weights @ (y - slope * t) ** 2) / spare if spare else math.nan
    variance = float(np.fmax(scatter, 1)) if weighted else scatter
    level = values[-1] + mean - slope * middle
    reaches = earliest = None
    if not np.isnan(limits).all():
        future = np.arange(days[-1], min(days[-1] + HORIZON_YEARS * YEAR, date.max.toordinal()))
        ahead = (future - days[-1]) / YEAR
        line = level + slope * ahead
        band = _K * np.sqrt(variance * (1 / weights.sum() + (ahead - middle) ** 2 / moment))
        reaches, earliest = _crossing(future, line, line, limits), _crossing(future, line - band, line + band, limits)
        if values[-1] < limits[0] or values[-1] > limits[1]:
            reaches = earliest = date.fromordinal(int(days[-1]))
    return Drift(
        each.name,
        each.points[row],
        each.unit.symbol,
        tuple(date.fromordinal(int(day)) for day in days),
        tuple(known(value) or 0.0 for value in values),
        tuple(map(known, expanded)),
        float(level),
        float(slope),
        known(_K * math.sqrt(variance / moment)),
        known(limits[0]),
        known(limits[1]),
        reaches,
        earliest,
    )


def _series(each: Measurand, partners: Sequence[tuple[Measurand | None, Measurand | None]]) -> tuple[Array, Array]:
    """Values and U as certificates × rows, in the terms of the instrument's present adjustment."""
    left, found = (np.array([_aligned(each, pair[side]) for pair in partners]) for side in (0, 1))
    steps = np.nan_to_num(left[:, 0] - found[:, 0])
    later = np.cumsum(steps[::-1], axis=0)[::-1] - steps
    return left[:, 0] + later, left[:, 1]


def drifts(certificates: Sequence[Certificate], key: str | None, tolerance: Amount | None) -> Iterator[Drift | str]:
    """Each point's drift, and notes. The certificates are in order of time."""
    everything = [measurands(certificate, key) for certificate in certificates]
    latest, days = final(everything[-1]), np.array([calibrated(c).toordinal() for c in certificates], dtype=float)
    matches = []
    for certificate, found in zip(certificates, everything, strict=True):
        after = final(found)
        (left, by_order), (before, _) = paired(latest, after), paired(latest, [m for m in found if m not in after])
        matches.append((left, before))
        yield from [BY_ORDER] * by_order
        if before:
            yield f"{certificate.id} made an adjustment, which is taken out of the drift"
        elif any(each.column.first.status.startswith("after") for each in after):
            yield f"{certificate.id} made an adjustment but has no results from before it, so the drift may be wrong"
    for each in latest:
        values, expanded = _series(each, [(left.get(each), before.get(each)) for left, before in matches])
        limits, remark = _limits(each, tolerance)
        yield from filter(None, [remark])
        for row in range(each.column.size):
            there = ~np.isnan(values[:, row])
            if len(set(days[there])) < 2:
                yield f"only in the latest certificate: {each.name} {each.points[row]}".rstrip()
            else:
                yield _fitted(each, row, days[there], values[there, row], expanded[there, row], limits[:, row])
