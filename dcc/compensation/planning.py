"""From measured errors to what a controller is to hold, and what the machine will then have left."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from dcc.compensation.active import Active
from dcc.compensation.controllers.base import ControllerFiles, ControllerSetup, Plan
from dcc.compensation.curves import WAYS, Curve, Errors, positioning
from dcc.compensation.measured import Measured
from dcc.errors import InputError
from dcc.geometry.machines.kinematics import AXES, chunks, is_angle, lattice

# A worn rolled screw stays below this; micrometres that were read as millimetres do not.
MAX_CORRECTION = 1e-4  # m
MAX_CORRECTION_PER_TRAVEL = 5e-4
MAX_SLOPE = 0.1


def check_plausible(errors: Errors, limit: float | None) -> None:
    travels = {name[2]: float(np.ptp(curve.position)) for name, curve in errors.curves.items()}
    longest = max(travels.values(), default=1.0)
    sizes = {name: float(np.abs([curve.forward, curve.reverse]).max()) for name, curve in errors.curves.items()}
    for name, size in (sizes | {name: abs(angle) for name, angle in errors.squareness.items()}).items():
        travel = longest if is_angle(name) else travels[name[2]]
        moved, most = (
            size * (travel if is_angle(name) else 1),
            limit or MAX_CORRECTION + MAX_CORRECTION_PER_TRAVEL * travel,
        )
        if not moved <= most:
            raise InputError(
                f"{name} would move the machine by {moved * 1e3:.4g} mm, which is implausible: the limit is "
                f"{most * 1e3:.3g} mm for a travel of {travel * 1e3:g} mm",
                hint="check the units and the columns; if the machine is really so far off, give --max-correction",
            )
    for axis, curve in errors.leadscrews.items():
        slopes = np.abs(np.diff([curve.forward, curve.reverse]) / np.diff(curve.position)).max(axis=0)
        if slopes.max() > MAX_SLOPE:
            where = curve.position[slopes.argmax()] * 1e3
            message = (
                f"{positioning(axis)} changes by {slopes.max():.0%} of the travel at {where:g} mm, which is implausible"
            )
            raise InputError(message, hint="check the units and the columns")


def _offsets(errors: Errors, setup: ControllerSetup) -> Errors:
    """The constants that make each table of translations zero at the reference point."""
    curves = {}
    for name, curve in errors.curves.items():
        if name[2] in setup.reference and not is_angle(name):
            curves[name] = Curve.of(curve.position[[0, -1]], [-curve.at(setup.reference[name[2]])] * 2)
    return Errors(curves)


@dataclass(frozen=True)
class Planned:
    plan: Plan
    measured: Measured
    # What the plan's lines and model hold beyond the measured errors: the active tables, and constant offsets.
    bases: tuple[Errors, Errors]

    def effect(self, output: ControllerFiles, label: str) -> Errors:
        """What changes in the machine's errors when these tables replace the active ones."""
        return self.bases[label == output.of_model] + -output.tables[label]

    def left(self, effect: Errors) -> float:
        """The largest error that the machine then has."""
        errors, setup = self.measured.errors, self.plan.setup
        if self.measured.chain is None:
            return math.hypot(*(self.left_on(axis, effect) for axis in errors.leadscrews))
        points = lattice(tuple(nodes if len(nodes := errors.nodes(axis)) else np.zeros(1) for axis in AXES))
        chain, zero, largest = self.measured.chain, np.array([setup.zero.get(axis, 0) for axis in AXES]), 0.0
        for part in chunks(len(points)):
            e = errors.at(chain, points[part], setup.stylus) + effect.at(chain, points[part] - zero, setup.stylus)
            largest = max(largest, float(np.linalg.norm(e, axis=1).max()))
        return largest

    def left_on(self, axis: str, effect: Errors) -> float:
        curve, change = self.measured.errors.leadscrews[axis], effect.leadscrews.get(axis)
        shown = curve.position - self.plan.setup.zero.get(axis, 0)
        ways = (getattr(curve, way) + (change.at(shown, way) if change else 0) for way in WAYS)
        return max(float(np.abs(e).max()) for e in ways)


def planned(measured: Measured, active: Active, setup: ControllerSetup, origin: str) -> Planned:
    old = active.errors
    lines = measured.errors.moved(setup.zero) + old
    model = measured.errors.about(measured.chain or AXES, setup.zero) + old
    of_lines, of_model = _offsets(lines.folded(setup.zero), setup), _offsets(model, setup)
    plan = Plan(setup, lines + of_lines, model + of_model, measured.chain, origin, active.replaced, active.kept)
    for errors in (measured.errors, plan.lines, plan.model):
        check_plausible(errors, setup.max_correction)
    return Planned(plan, measured, (old + of_lines, old + of_model))
