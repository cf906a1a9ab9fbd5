"""The rows of a comparison, gathered into calibration points. Rows are repeats only if nothing tells them apart."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from dcc.doubts import warn
from dcc.files.tables import Sheet
from dcc.files.tables.readings import Readings
from dcc.meaning.temperature import is_temperature
from dcc.meaning.words import SETTINGS, terms_of
from dcc.procedures.common.rows import (
    by_kind,
    equal_in,
    grouped,
    mean_readings,
    tells_apart,
    varying,
)
from dcc.procedures.comparison.columns import Headers, RowReadings, find_headers, read_rows
from dcc.procedures.comparison.settings import ComparisonKeys
from dcc.settings.base import blame
from dcc.settings.characteristic import signal_at
from dcc.settings.points import Points
from dcc.settings.rows import Rows
from dcc.uncertainty.coverage import coverage_factor
from dcc.units import Unit, parse_unit
from dcc.units.quantities import Array, magnitude

Groups = list[list[int]]

# A repeat this many standard deviations from the others at its point is more likely a slip than a reading.
_STRAY = 10
_FALSE_ALARM = 1e-3  # the chance, at each point, of taking a reading for one
# How far the references of one point may lie apart, as a share of themselves. Where the point is given as a value of
# the same kind, they may be set by hand, as a torque or a flow is.
_DRIFT, _DRIFT_ABOUT_A_VALUE = 0.02, 0.2
_BATH_DRIFT, _BATH_DRIFT_ABOUT_A_VALUE = 1.0, 3.0  # K
_FURNACE_DRIFT = 0.005  # of the temperature in kelvin
_NEAR_A_TURN = 1 / 8
_MOST_PLACES = 12  # of a number that was computed, and not read


@dataclass(frozen=True)
class Compared:
    """One table's points, in the order of the sheet. Numbers are in the unit of the reference."""

    points: Points
    headers: Headers
    reference: Readings
    indication: Readings  # of a transducer, what its signal stands for
    signal: Readings | None
    repeats: Array
    scatter: Array  # the standard deviation of the differences; zero for a single reading
    wrapped: bool  # some angle was taken a whole turn further

    @property
    def unit(self) -> Unit:
        return self.reference.unit


def tables_of_points(settings: ComparisonKeys, sheet: Sheet) -> Iterator[Compared]:
    for title, rows in settings.split(sheet):
        names = [*settings.named_columns, *filter(None, [settings.tables, settings.items])]
        taken = {rows.header(name) for name in names if rows.has(name)} | settings.operands(rows)
        headers = find_headers(rows, taken)
        kinds = by_kind(rows, headers.reference)
        for own in kinds:
            by_unit = own.readings(headers.reference).unit.symbol if len(kinds) > 1 else None
            yield _gather(settings, own, headers, taken, ", ".join(filter(None, [title, by_unit])) or None)


def _gather(settings: ComparisonKeys, rows: Rows, headers: Headers, taken: set[str], title: str | None) -> Compared:
    read = read_rows(settings, rows, headers)
    indices = _indices(settings, rows, headers, taken)
    groups = equal_in(rows, indices, settings.items)
    if not settings.points:
        groups, indices = _apart_by_other_columns(
            rows, groups, indices, {*taken, *headers.indications, headers.reference}
        )
    if headers.reference not in indices:
        nominal = _nominal(rows, headers, indices, read.reference.unit)
        read = _references_in_one_turn(read, groups, nominal)
        parted = _apart_by_references(rows, headers, read, groups, nominal)
        if len(parted) > len(groups):
            groups, indices = parted, [*indices, headers.reference]
    points = Points(rows, sorted(groups), indices, title, share_doubt=_share_doubt(read.reference))
    shown = _within_half_a_turn(read)
    _warn_of_strays(points, read, shown)
    return _means(settings, points, headers, read, shown)


def _share_doubt(reference: Readings) -> str:
    """1 % of 100 °C is not 1 % of 212 °F or of 373.15 K."""
    others = [unit for unit in reference.typed_units if unit.offset != reference.unit.offset]
    if not others:
        return ""
    return (
        f"the reference is read in {others[0]}, but a share is taken of its number in {reference.unit}; "
        "give both columns in one unit, or write the amount in K"
    )


def _indices(settings: ComparisonKeys, rows: Rows, headers: Headers, taken: set[str]) -> list[str]:
    """Those that the job names; or else the point, and each column that speaks of a setting, such as a frequency."""
    named = settings.indices(rows)
    if settings.points:
        return named
    settings_columns = [
        column.header
        for column in rows.sheet.columns
        if terms_of(column.name).intersection(SETTINGS)
        and column.header not in (*taken, headers.reference, *headers.indications)
        and _is_set(rows, column.header)
    ]
    first, last = ([headers.point], []) if headers.point else ([], [headers.reference])
    return list(dict.fromkeys([*named, *first, *settings_columns, *last]))


def _is_set(rows: Rows, name: str) -> bool:
    """A frequency that was read back, as 50.001 and 49.999 Hz, is no setting that rows can be equal in."""
    peek = replace(rows, used=set())
    return len(set(tells_apart(peek, name, range(len(rows))))) == len({str(m).casefold() for m in peek.marks(name)})


def _apart_by_other_columns(
    rows: Rows, groups: Groups, indices: list[str], known: set[str]
) -> tuple[Groups, list[str]]:
    for header in list(varying(rows, groups, {*known, *indices})):
        parted = [[group[at] for at in part] for group in groups for part in grouped(tells_apart(rows, header, group))]
        if len(parted) > len(groups):
            groups, indices = parted, [*indices, header]
            if not terms_of(rows.title(header)).intersection(SETTINGS):
                warn(
                    f"{rows.sheet.path}: rows that differ in '{header}' are stated as separate points; "
                    "to say which columns tell points apart, add 'points'"
                )
    return groups, indices


def _nominal(rows: Rows, headers: Headers, indices: Sequence[str], unit: Unit) -> Array | None:
    """Each row's point, where that is a value of the reference's kind."""
    point = rows.numbers_if_any(headers.point) if headers.point in indices and headers.point else None
    if point is None or not point.unit.factors or not point.unit.same_kind(unit):
        return None
    return np.asarray(magnitude(point.quantity, unit, difference=not unit.offset and not point.unit.offset))


def _turn(unit: Unit) -> float | None:
    return math.tau / unit.scale if unit.same_kind(parse_unit("rad")) else None


def _whole_turns(angles: Array, turn: float) -> Array:
    """The whole turns that these differences of angles are near to, and zero for others."""
    turns = np.round(angles / turn)
    return np.where(np.abs(angles / turn - turns) < _NEAR_A_TURN, turns * turn, 0.0)


def _references_in_one_turn(read: RowReadings, groups: Groups, nominal: Array | None) -> RowReadings:
    """359.999° and 0.001° are repeats of the point 0°."""
    numbers = read.reference.numbers
    if (turn := _turn(read.reference.unit)) is None or np.ptp(numbers) >= turn:
        return read
    anchors = np.empty(len(numbers))
    for group in groups:
        anchors[group] = numbers[group].min() if nominal is None else nominal[group]
    turns = _whole_turns(numbers - anchors, turn)
    turns[np.abs(numbers - anchors - turns) > _DRIFT * turn] = 0
    return replace(read, reference=replace(read.reference, numbers=numbers - turns))


def _within_half_a_turn(read: RowReadings) -> Array:
    """A display that shows 359.998° at 0° is 0.002° low. Where both count several turns, none is left out."""
    reference, shown = read.reference.numbers, read.shown
    if (turn := _turn(read.reference.unit)) is None:
        return shown
    starts_again = min(np.abs(reference).max(), np.abs(shown).max()) <= turn * (1 + _NEAR_A_TURN)
    if starts_again:
        shown = shown - _whole_turns(shown - reference[:, None], turn)
    if np.any(np.abs(shown - reference[:, None]) > turn / 2):
        warn("an error is more than half a turn; check that the reference and the indication count turns alike")
    return shown


def _allowed_drift(read: RowReadings, group: list[int], *, about_a_value: bool) -> float:
    unit, numbers = read.reference.unit, read.reference.numbers
    size = float(np.abs(numbers[group]).max())
    if is_temperature(unit):
        bath = _BATH_DRIFT_ABOUT_A_VALUE if about_a_value else _BATH_DRIFT
        kelvins = size * unit.scale + unit.offset
        return max(bath, _FURNACE_DRIFT * kelvins * (2 if about_a_value else 0.5)) / unit.scale
    if not about_a_value:
        # At zero no share helps, so there the errors and the table's range give the scale.
        errors = np.median(np.abs(read.shown[group] - numbers[group, None]))
        return max(_DRIFT * size, min(3 * float(errors), 1e-3 * float(np.ptp(numbers))), 1e-5 * float(np.ptp(numbers)))
    errors = np.abs(read.shown[group] - numbers[group, None]).max()
    return max(_DRIFT_ABOUT_A_VALUE * size, _DRIFT * float(np.ptp(numbers)), 3 * float(errors))


def _apart_by_references(
    rows: Rows, headers: Headers, read: RowReadings, groups: Groups, nominal: Array | None
) -> Groups:
    """References further apart than a bath drifts are other points. Under one nominal value, they are a slip."""
    numbers, parted = read.reference.numbers, []
    if nominal is not None:
        _refuse_misplaced(rows, headers, read, groups, nominal)
        return groups
    for group in groups:
        allowed = _allowed_drift(read, group, about_a_value=False)
        if np.ptp(numbers[group]) <= allowed:
            parted.append(group)
            continue
        # Each reference is judged by its own size, so that 0.1 V and 1 V are not one point beside 1000 V.
        for cluster in _clusters(read, group):
            is_a_ramp = np.ptp(numbers[cluster]) > _allowed_drift(read, cluster, about_a_value=False)
            parted += [[cluster[at] for at in part] for part in grouped(numbers[cluster])] if is_a_ramp else [cluster]
    return parted


def _clusters(read: RowReadings, group: list[int]) -> Groups:
    numbers = read.reference.numbers
    ordered = sorted(group, key=lambda row: numbers[row])
    clusters = [[ordered[0]]]
    for below, row in pairwise(ordered):
        if numbers[row] - numbers[below] > _allowed_drift(read, [below, row], about_a_value=False):
            clusters.append([])
        clusters[-1].append(row)
    return [sorted(cluster) for cluster in clusters]


def _refuse_misplaced(rows: Rows, headers: Headers, read: RowReadings, groups: Groups, nominal: Array) -> None:
    numbers, values = read.reference.numbers, np.unique(nominal)
    for group in groups:
        distances = np.abs(values - nominal[group[0]])
        to_the_next = distances[distances > 0].min(initial=np.inf)
        if np.ptp(numbers[group]) > min(_allowed_drift(read, group, about_a_value=True), 0.75 * to_the_next):
            row = group[int(np.abs(numbers[group] - nominal[group]).argmax())]
            message = f"this is far from the other references of the point {rows.cells(headers.point or '')[row]}"
            hint = "correct the row's point; if these are different points, add the reference to 'points'"
            raise rows.fault(row, headers.reference, message, hint=hint)


def _means(settings: ComparisonKeys, points: Points, headers: Headers, read: RowReadings, shown: Array) -> Compared:
    reference = mean_readings(points, read.reference)
    as_read = _mean_side_by_side(points, read.indications)
    indication = replace(as_read, numbers=points.mean(shown.mean(axis=1)))
    signal = None
    if settings.characteristic:
        signal, indication = as_read, replace(reference, numbers=indication.numbers, decimals=[None] * len(points))
        with blame("characteristic"):
            points = replace(points, signal=signal_at(settings.characteristic, signal.quantity, reference.quantity))
    differences = shown - read.reference.numbers[:, None]
    scatter = [_scatter(differences[list(group)], np.abs(shown[list(group)]).max()) for group in points.groups]
    repeats, wrapped = points.counts * shown.shape[1], not np.array_equal(shown, read.shown)
    return Compared(points, headers, reference, indication, signal, repeats, np.array(scatter), wrapped)


def _mean_side_by_side(points: Points, columns: Sequence[Readings]) -> Readings:
    table = np.column_stack([column.numbers for column in columns])
    alike = np.ptp(table, axis=1) == 0
    decimals = [place if same else None for place, same in zip(columns[0].decimals, alike, strict=True)]
    means = np.where(alike, table[:, 0], table.mean(axis=1))
    return mean_readings(points, replace(columns[0], numbers=means, decimals=decimals))


def _scatter(differences: Array, size: float) -> float:
    s = float(differences.std(ddof=1)) if differences.size > 1 else 0.0
    return s if s > 4 * math.ulp(size) else 0.0  # equal differences leave the noise of the subtraction


def _warn_of_strays(points: Points, read: RowReadings, shown: Array) -> None:
    differences, first = shown - read.reference.numbers[:, None], read.indications[0]
    # What one unit of the indication stands for, which is 1 unless it is a signal.
    slope = float(np.ptp(read.shown[:, 0]) / np.ptp(first.numbers)) if np.ptp(first.numbers) else 1.0
    repeats = [differences[list(group)].ravel() for group in points.groups]
    scatters = sorted(float(own.std(ddof=1)) for own in repeats if own.size > 1)
    usual = scatters[(len(scatters) - 1) // 2] if len(scatters) > 1 else 0.0
    for group, own in zip(points.groups, repeats, strict=True):
        places = [_MOST_PLACES if first.decimals[row] is None else first.decimals[row] or 0 for row in group]
        if (worst := _stray(own, usual, step=slope * 10.0 ** -max(places))) is not None:
            sheet = points.rows.sheet
            line = sheet.rows[group[worst // differences.shape[1]]][0]
            warn(f"{sheet.path}:{line}: this reading is far from the others at its point; it was used as it is")


def _stray(repeats: Array, usual: float, step: float) -> int | None:
    """The repeat that is more likely a slip than a reading. `usual` is the scatter at the table's points."""
    if repeats.size < 4:
        return None
    worst = int(np.abs(repeats - np.median(repeats)).argmax())
    rest = np.delete(repeats, worst)
    distance, scatter = abs(repeats[worst] - rest.mean()), float(rest.std(ddof=1))
    # Readings that flicker by a digit have next to no scatter, so the step of the display counts too.
    if distance <= _STRAY * max(scatter, step):
        return None
    # Three or four readings often agree by chance, so the other points or Student's t must bear it out.
    by_chance = coverage_factor(1 - _FALSE_ALARM / repeats.size, rest.size - 1) * math.sqrt(1 + 1 / rest.size)
    stands_out = 0 < _STRAY * usual < distance
    return worst if stands_out or distance > by_chance * scatter else None
