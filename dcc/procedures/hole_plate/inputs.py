"""From a job's keys and tables to plain arrays, with every fault named by its key or cell."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

import numpy as np

from dcc.errors import InputError, choose_from
from dcc.files.tables import Sheet
from dcc.geometry.machines.kinematics import AXES, reach
from dcc.procedures.common.machines import check_expansion, direction_words, warmth
from dcc.procedures.hole_plate.design import STANDING
from dcc.procedures.hole_plate.holes import (
    MIN_HOLES,
    MIN_POINTS,
    LeftOut,
    Placement,
    PlacementReadings,
    Plate,
    align,
    condense,
    fit_centres,
)
from dcc.procedures.hole_plate.settings import HolePlate, PlateKeys, point
from dcc.procedures.hole_plate.solution import Influence, Influences
from dcc.settings.base import blame
from dcc.uncertainty.inputs import Estimate
from dcc.units.quantities import Array, magnitude, quantity, si

MAX_HOLES = 1000
MAX_SETUPS = 60
_MAX_STRAIN = 2e-3  # between plate and machine; more is a wrong unit or a wrong plate


def _label(text: str) -> str:
    """A spreadsheet may have made 7 into 07 or 7.0."""
    whole = text.removesuffix(".0").removesuffix(",0")
    return str(int(whole)) if whole.isascii() and whole.isdigit() and len(whole) < 20 else text


def _from_certificate(keys: PlateKeys) -> tuple[list[str], Array, Array | None, float]:
    assert keys.certificate is not None
    with blame("quantities"):
        columns = [keys.certificate.stated(name) for name in (keys.quantities.u, keys.quantities.v)]
        if np.shape(columns[0].value.magnitude) != np.shape(columns[1].value.magnitude):
            raise InputError("u and v are not columns of one table", hint="name the two coordinates of the holes")
        centres = np.column_stack([np.ravel(magnitude(column.value, "m")) for column in columns])
        numbers = np.arange(1.0, len(centres) + 1)
        if keys.certificate.has(keys.quantities.hole) or "hole" in keys.quantities.model_fields_set:
            numbers = np.ravel(keys.certificate.stated(keys.quantities.hole).value.magnitude)
        if len(numbers) != len(centres):
            raise InputError(f"{len(numbers)} hole numbers for {len(centres)} holes", hint="name their own column")
    stated = [np.broadcast_to(si(c.u, difference=True), len(centres)) for c in columns if c.u is not None]
    dof = min(float(np.min(column.dof)) for column in columns)
    return [f"{number:g}" for number in numbers], centres, np.column_stack(stated) if len(stated) == 2 else None, dof


def _split_off_scale(centres: Array, u: Array) -> tuple[Array, float]:
    """A certificate's uncertainties as a part of each coordinate by itself, and one relative error of all.

    What grows with the distance from the best known hole comes from the scale with which the plate was calibrated. It
    stretches the whole plate, and does not average out over the holes. So u² = u₀² + (u_scale·distance)² is fitted.
    """
    least = u.min(axis=0)
    origin = np.array([np.median(centres[u[:, i] == least[i], i]) for i in (0, 1)])
    distances = np.abs(centres - origin)
    slopes = [
        np.polyfit(distances[:, i] ** 2, u[:, i] ** 2 - least[i] ** 2, 1)[0] for i in (0, 1) if distances[:, i].any()
    ]
    u_scale = float(np.sqrt(max(*slopes, 0.0)))
    return np.sqrt(np.maximum(u**2 - (u_scale * distances) ** 2, least**2)), u_scale


def read_plate(keys: PlateKeys) -> Plate:
    u, dof = None, np.inf
    if keys.holes is not None:
        sheet = keys.holes.in_any_case()
        sheet.require("hole", "u", "v")
        labels = [_label(text) for text in sheet.texts("hole")]
        centres = np.column_stack([sheet.si(name, "mm") for name in "uv"])
    else:
        labels, centres, u, dof = _from_certificate(keys)
    if not MIN_HOLES <= len(labels) <= MAX_HOLES:
        raise InputError(f"the plate has {len(labels)} holes, not {MIN_HOLES} to {MAX_HOLES}", hint="check its table")
    if twice := [label for label, count in Counter(labels).items() if count > 1]:
        raise InputError(f"the plate lists hole {twice[0]} twice", hint="give each hole its own number")
    plate = Plate(tuple(labels), centres, np.zeros(centres.shape))
    if plate.pitch < 1e-3 * plate.length or not plate.length:
        raise InputError("two holes of the plate are in the same place", hint="check its table")
    if keys.uncertainty is None:
        if u is None:
            raise InputError("the certificate states no uncertainty for u and v", hint="add 'uncertainty'")
        own, u_scale = _split_off_scale(centres, u)
        return replace(plate, u=own, u_scale=u_scale, dof=dof)
    with blame("uncertainty"):
        estimate = keys.uncertainty.spread(quantity([0, plate.length], "m"))
    short, long = si(estimate.u)
    # The constant part belongs to the two holes, each by itself. What grows with the distance is one scale error.
    each, scale = np.full(centres.shape, short / np.sqrt(2)), np.sqrt(long**2 - short**2) / plate.length
    return replace(plate, u=each, u_scale=float(scale), dof=estimate.dof)


def _numbers(sheet: Sheet, column: str, known: list[str], found: list[str], what: str) -> Array:
    places = {name: place for place, name in enumerate(known)}
    for row, name in enumerate(found):
        if name not in places:
            raise sheet.fault(row, column, f"{what} '{name}'", hint=choose_from(name, known))
    return np.array([places[name] for name in found])


def read_readings(job: HolePlate, plate: Plate) -> list[PlacementReadings]:
    sheet, names = job.readings, list(job.setups)
    if len(names) > MAX_SETUPS:
        raise InputError(f"{len(names)} setups are past the limit of {MAX_SETUPS}", hint="use fewer", key="setups")
    sheet.require("setup", "hole", "x", "y", "z")
    setup = _numbers(sheet, "setup", names, sheet.texts("setup"), "the job has no setup")
    labels = [_label(text) for text in sheet.texts("hole")]
    hole = _numbers(sheet, "hole", list(plate.labels), labels, "the plate has no hole").astype(np.intp)
    run = np.array([_label(text) for text in sheet.texts("run")] if sheet.has("run") else ["1"] * len(sheet))
    reverse = np.zeros(len(sheet), dtype=bool)
    if sheet.has("direction"):  # both directions count alike, so it does not matter which is the positive one
        reverse = np.array([word.reverse for word in direction_words(sheet)])
    rows = PlacementReadings("", hole, run, reverse, np.column_stack([sheet.si(name, "mm") for name in "xyz"]))
    for place, name in enumerate(names):
        if place not in setup:
            raise InputError("the readings have no row of this setup", hint="remove it", key=("setups", name))
    return [replace(rows.only(setup == place), setup=name) for place, name in enumerate(names)]


def _centres(readings: PlacementReadings, plate: Plate) -> tuple[PlacementReadings, list[LeftOut]]:
    """The rows are centres if most holes have one in each run, and else probed points."""
    groups = readings.groups()
    usual = float(np.median([len(rows) for rows in groups]))
    if usual < 2:
        return readings, []
    width = np.median([np.ptp(readings.points[rows], axis=0).max() for rows in groups])
    if usual < MIN_POINTS or width < 0.005 * plate.pitch:
        raise InputError(
            f"in the setup '{readings.setup}', each hole has {usual:g} rows in one run",
            hint=f"give one centre or at least {MIN_POINTS} points around the wall; number repeats in a column 'run'",
        )
    return fit_centres(readings, plate)


def _check_range(placement: Placement, plate: Plate, nodes: tuple[Array, ...]) -> None:
    centres = plate.centres[placement.hole]
    directions, _ = align(centres, placement.displayed)
    sizes = [np.linalg.norm(points - points.mean(axis=0)) for points in (placement.displayed, centres)]
    if abs(sizes[0] / sizes[1] - 1) > _MAX_STRAIN:
        message = f"the readings make the plate {sizes[0] / sizes[1]:.4g} times its calibrated size"
        raise InputError(message, hint="check the units of both tables, and that this is the right plate")
    for i in np.flatnonzero(np.abs(directions).max(axis=0) >= STANDING):
        carriage, own = (placement.displayed - placement.stylus)[:, i] * 1e3, nodes[i] * 1e3
        low, high = reach(own)
        if carriage.min() < low or carriage.max() > high:
            raise InputError(
                f"the carriage went from {carriage.min():.1f} to {carriage.max():.1f} mm in {AXES[i]}, "
                f"but the nodes go from {own[0]:g} to {own[-1]:g} mm",
                hint="check the stylus offset (the carriage is at the reading minus it), or extend 'nodes'",
            )


def placements(
    job: HolePlate, plate: Plate, measured: list[PlacementReadings]
) -> tuple[list[Placement], list[LeftOut]]:
    found, left_out = [], []
    usual = warmth(job.temperature.si_value, "temperature")
    for readings in measured:
        setup = job.setups[readings.setup]
        with blame("setups", readings.setup):
            centres, misprobed = _centres(readings, plate)
            placement, stray = condense(centres, plate, point(setup.stylus), si(job.machine.resolution))
            _check_range(placement, plate, job.nodes)
            own = usual if setup.temperature is None else warmth(si(setup.temperature), "temperature")
        found.append(replace(placement, warmth=own))
        left_out += misprobed + stray
    return found, left_out


def influences(job: HolePlate) -> Influences:
    def plain(estimate: Estimate) -> Influence:
        return Influence(estimate.si_value, estimate.si_u, estimate.dof)

    check_expansion(job.machine.expansion, "machine", "expansion")
    check_expansion(job.plate.expansion, "plate", "expansion")
    alignment = 0.0 if job.plate.alignment is None else si(job.plate.alignment)
    scales, plate = plain(job.machine.expansion), plain(job.plate.expansion)
    return Influences(si(job.machine.resolution), scales, plate, plain(job.temperature), alignment)
