"""The drift of an instrument over its certificates, and the date on which it will reach its tolerance."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

import numpy as np

from dcc.certificate.reading.data import State
from dcc.certificate.reading.reader import Certificate
from dcc.comparing.differences import known, nothing_in_common, tell_doubts
from dcc.comparing.limits import limits_of
from dcc.comparing.pairing import Pair, paired
from dcc.comparing.results import ComparedSeries, Form, Values, Wanted, everything_wanted, final, forms_of, place_of
from dcc.doubts import warn
from dcc.errors import InputError
from dcc.meaning.amounts import Amount
from dcc.units import Unit
from dcc.units.quantities import Array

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
    item: str = ""  # the piece of a set
    indices: Mapping[str, str] = field(default_factory=dict, hash=False)  # such as the frequency or the direction

    @property
    def place(self) -> str:
        return place_of(self.point, self.item, self.indices)

    @property
    def significant(self) -> bool:
        return self.per_year_expanded is not None and abs(self.per_year) > self.per_year_expanded


def calibrated(certificate: Certificate) -> date:
    found = certificate.finished or certificate.started or certificate.issued
    if found is None:
        raise InputError("the certificate has no date that can be read", hint="leave it out", path=certificate.path)
    return found


def different_serials(certificates: Sequence[Certificate]) -> list[str]:
    """Their items' serial numbers, if two certificates have none in common."""
    serials = [[item.serial for item in certificate.items if item.serial] for certificate in certificates]
    folded = [{"".join(serial.casefold().split()).lstrip("0") for serial in own} for own in serials if own]
    are_different = any(own.isdisjoint(folded[-1]) for own in folded)
    return sorted({own[0] for own in serials if own}) if are_different else []


def history(certificates: Sequence[Certificate]) -> list[Certificate]:
    """In order of time, each once, and without those that a later one replaces."""
    unique = list({certificate.sha256: certificate for certificate in certificates}.values())
    replaced = {c.replaces for c in unique if c.replaces != c.id}
    kept = sorted((c for c in unique if not (c.id and c.id in replaced)), key=calibrated)
    for certificate in unique:
        if certificate not in kept:
            warn(f"{certificate.id} is left out, since another certificate replaces it")
    if len(unique) < len(certificates):
        warn("a certificate that was given twice counts once")
    if serials := different_serials(kept):
        message = f"these certificates are of different items, with the serial numbers {', '.join(serials)}"
        raise InputError(message, hint="drift is that of one instrument; compare others two at a time")
    if len({calibrated(certificate) for certificate in kept}) < 2:
        raise InputError("all calibrations are of one day, which shows no drift", hint="compare them two at a time")
    return kept


def _crossing(days: Array, low: Array, high: Array, limits: Array) -> date | None:
    beyond = np.flatnonzero((low <= limits[0]) | (high >= limits[1]))
    return date.fromordinal(int(days[beyond[0]])) if len(beyond) else None


def _fitted(
    each: ComparedSeries, row: int, unit: Unit, days: Array, values: Array, expanded: Array, limits: Array
) -> Drift:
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
        each.point(row),
        unit.symbol,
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
        each.item,
        each.indices([row]),
    )


@dataclass(frozen=True)
class _Visit:
    """One certificate's counterparts of the latest results: as it left the item, and as it found it."""

    left: Mapping[ComparedSeries, Sequence[Pair]]
    found: Mapping[ComparedSeries, Sequence[Pair]]
    has_results_as_found: bool


def _by_series(pairs: Sequence[Pair]) -> dict[ComparedSeries, list[Pair]]:
    found: dict[ComparedSeries, list[Pair]] = {}
    for pair in pairs:
        found.setdefault(pair.first, []).append(pair)
    return found


def _visit(
    certificate: Certificate, own: Sequence[ComparedSeries], latest: Sequence[ComparedSeries], open_choices: list[str]
) -> _Visit:
    after = final(own)
    before = [each for each in own if each not in after]
    found = paired(latest, before)
    if after == list(latest):
        pairs = [Pair(each, each, (row,), (row,)) for each in latest for row in each.rows]
    else:
        left = paired(latest, after)
        pairs = left.pairs
        open_choices += left.open_choices
        for note in left.notes:
            warn(f"{certificate.id}: {note}")
    if found.pairs:
        warn(f"{certificate.id} made an adjustment, which is taken out of the drift")
    elif before or any(each.measurand.column.first.status.startswith("after") for each in after):
        warn(f"{certificate.id} made an adjustment but has no results from before it, so the drift may be wrong")
    return _Visit(_by_series(pairs), _by_series(found.pairs), bool(found.pairs))


def _aligned(latest: Values, pairs: Sequence[Pair], forms: Mapping[ComparedSeries, Form]) -> Array:
    """Another certificate's values and U, at the rows of the latest."""
    found = np.full((2, len(latest.values)), np.nan)
    others = {other: other.values(forms[other], latest.unit) for other in {pair.second for pair in pairs}}
    for pair in pairs:
        value, expanded = others[pair.second].mean(pair.second_rows)
        rows = list(pair.first_rows)
        # Where only a mean is known, each row is taken to have lain as far from it as it does now.
        apart = latest.values[rows] - latest.mean(rows)[0] if len(rows) > 1 else 0.0
        found[0, rows], found[1, rows] = value + apart, expanded
    return found


def _series(each: ComparedSeries, visits: Sequence[_Visit]) -> tuple[Form, Array, Array, Array]:
    """Values and U as certificates × rows, in the terms of the instrument's present adjustment.

    Where an adjustment has no result as found at a point, its size there is unknown, and earlier values say nothing.
    The last array marks such rows.
    """
    pairs = [pair for visit in visits for side in (visit.left, visit.found) for pair in side.get(each, ())]
    partners = list(dict.fromkeys(pair.second for pair in pairs))
    tell_doubts(*partners)
    form, others = forms_of(each, partners)
    latest, forms = each.values(form), dict(zip(partners, others, strict=True))
    left = np.array([_aligned(latest, visit.left.get(each, ()), forms) for visit in visits])
    found = np.array([_aligned(latest, visit.found.get(each, ()), forms) for visit in visits])
    steps = left[:, 0] - found[:, 0]
    steps[[not _was_adjusted(each, visit) for visit in visits]] = 0.0
    later = np.vstack([np.cumsum(steps[:0:-1], axis=0)[::-1], np.zeros(steps.shape[1])])
    is_cut_off = (np.isnan(later) & ~np.isnan(left[:, 0])).any(axis=0)
    return form, left[:, 0] + later, left[:, 1], is_cut_off


def _was_adjusted(each: ComparedSeries, visit: _Visit) -> bool:
    is_as_left = any(pair.second.measurand.state is State.AS_LEFT for pair in visit.left.get(each, ()))
    return each in visit.found or (visit.has_results_as_found and is_as_left)


def _drifts(each: ComparedSeries, visits: Sequence[_Visit], days: Array, tolerance: Amount | None) -> Iterator[Drift]:
    form, values, expanded, is_cut_off = _series(each, visits)
    limits = limits_of(each, form, tolerance)
    for row in each.rows:
        there, name = ~np.isnan(values[:, row]), f"{each.name} {each.place(row)}".rstrip()
        is_known = len(set(days[there])) > 1
        if is_cut_off[row]:
            outcome = "only the calibrations since then count" if is_known else "its drift is not known"
            warn(f"{name} was adjusted without a result from before, so {outcome}")
        elif not is_known:
            warn(f"only in the latest certificate: {name}")
        if is_known:
            yield _fitted(
                each, row, each.unit(form), days[there], values[there, row], expanded[there, row], limits[:, row]
            )


def drifts(certificates: Sequence[Certificate], wanted: Wanted, tolerance: Amount | None) -> list[Drift]:
    """Each point's drift. The certificates are in order of time."""
    everything, open_choices = everything_wanted(certificates, wanted), list[str]()
    latest, days = final(everything[-1]), np.array([calibrated(c).toordinal() for c in certificates], dtype=float)
    visits = [_visit(*each, latest, open_choices) for each in zip(certificates, everything, strict=True)]
    found = [drift for each in latest for drift in _drifts(each, visits, days, tolerance)]
    if not found:
        raise nothing_in_common(wanted, open_choices)
    return found
