"""En against a laser, an autocollimator or a square."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from dcc.errors import InputError
from dcc.geometry.machines.kinematics import AXES, SQUARENESS, hats, is_angle, is_straightness
from dcc.procedures.hole_plate.design import MAX_LEAK
from dcc.procedures.hole_plate.settings import OtherInstrument, point
from dcc.procedures.hole_plate.solution import Solution
from dcc.settings.base import blame
from dcc.uncertainty.conformity import en
from dcc.uncertainty.coverage import Coverage, Uncertainty
from dcc.units.quantities import Array, Quantity, from_si, magnitude


@dataclass(frozen=True)
class Agreement:
    """One error as the plate and another instrument found it. A squareness error has no positions."""

    other: OtherInstrument
    positions: Array | None
    ours: Quantity
    our_uncertainty: Uncertainty
    theirs: Quantity
    their_uncertainty: Uncertainty
    en: Array


def unit_for(error: str) -> str:
    return "″" if is_angle(error) else "µm"


def _along_axis(keys: OtherInstrument, solution: Solution) -> tuple[Array, Array, Array]:
    """The other instrument's positions and results, and the rows that give the same from our errors."""
    if keys.results is None or keys.value is not None:
        raise InputError(f"{keys.error} is a function", hint="give 'results', with columns position and error")
    kinematics, axis = solution.fit.design.unknowns.kinematics, AXES.index(keys.error[2])
    column = keys.error if keys.results.has(keys.error) else "error"
    keys.results.require("position", column)
    positions, theirs = keys.results.si("position", "mm"), keys.results.si(column, unit_for(keys.error))
    nodes = kinematics.nodes[axis]
    for row in np.flatnonzero(np.abs(positions - (nodes[0] + nodes[-1]) / 2) > 0.51 * np.ptp(nodes)):
        raise keys.results.fault(int(row), "position", "this is outside the nodes", hint="delete the row")
    if len(set(positions)) != len(positions) or len(positions) < 2 + is_straightness(keys.error):
        raise InputError("the positions are too few, or one is repeated", hint="give one mean for each", key="results")
    if is_angle(keys.error):
        rows = np.zeros((len(positions), kinematics.size))
        rows[:, kinematics.slots[keys.error]] = hats(nodes, positions)
    else:
        carriage = np.tile(point(keys.through), (len(positions), 1))
        carriage[:, axis] = positions
        rows = kinematics.jacobian(carriage, point(keys.stylus), np.eye(3)[[AXES.index(keys.error[1])]])
    # Both instruments get the same datum: zero at the first position, and for straightness no slope.
    datum, centred = np.eye(len(positions)), positions - positions.mean()
    if is_straightness(keys.error):
        datum -= np.outer(centred, centred) / (centred @ centred)
    datum = (datum - datum[0])[1:]
    return positions, datum @ theirs, datum @ rows


def compared(keys: OtherInstrument, solution: Solution, coverage: Coverage) -> Agreement:
    """Our model, evaluated where the other instrument measured, beside that instrument's results."""
    design, unit = solution.fit.design, unit_for(keys.error)
    if keys.error in (*design.undetermined, *design.unknowns.assumed_zero):
        raise InputError(f"{keys.error} was not determined", hint="remove this comparison", key="error")
    if keys.error in SQUARENESS:
        if keys.value is None or keys.results is not None:
            raise InputError(f"{keys.error} is one number", hint='give it as value = "1.2 arcsec"')
        with blame("value"):
            theirs = np.array([magnitude(keys.value, "rad")])
        rows = design.unknowns.kinematics.vector({keys.error: 1})[None]
        positions, about = None, from_si(theirs, unit)
    else:
        measured_at, theirs, rows = _along_axis(keys, solution)
        positions = measured_at[1:]  # the first is the datum
        # A relative uncertainty is a share of the length for positioning, and else of the result.
        about = from_si(np.abs(positions - measured_at[0]) if keys.error[1] == keys.error[2] else theirs, unit)
    if np.linalg.norm(rows @ design.leak, axis=1).max() * design.unknowns.lever(keys.error) > 2 * MAX_LEAK:
        raise InputError("on this line the result depends on errors that were not determined", hint="add a placement")
    with blame("uncertainty"):
        spread = keys.uncertainty.spread(about)
    their_coverage = Coverage.fixed(keys.uncertainty.k) if isinstance(keys.uncertainty.k, float) else coverage
    their_uncertainty = their_coverage.expand(spread.u, spread.dof)
    u, dof = solution.uncertainty(rows)
    ours, our_uncertainty = from_si(rows @ solution.values, unit), coverage.expand(from_si(u, unit), dof)
    ratios = en(ours, our_uncertainty.expanded, from_si(theirs, unit), their_uncertainty.expanded)
    return Agreement(keys, positions, ours, our_uncertainty, from_si(theirs, unit), their_uncertainty, ratios)
