"""From a job to the machine's errors: read the plate and the placements, fit, and compare."""

from __future__ import annotations

from dataclasses import dataclass

from dcc.errors import InputError
from dcc.geometry.machines.kinematics import ERRORS, Kinematics
from dcc.procedures.hole_plate import inputs
from dcc.procedures.hole_plate.agreement import Agreement, compared
from dcc.procedures.hole_plate.design import Unknowns
from dcc.procedures.hole_plate.holes import LeftOut
from dcc.procedures.hole_plate.remarks import advice
from dcc.procedures.hole_plate.screening import solve
from dcc.procedures.hole_plate.settings import HolePlate
from dcc.procedures.hole_plate.solution import Solution
from dcc.settings.base import blame


@dataclass(frozen=True)
class PlateEvaluation:
    solution: Solution
    left_out: list[LeftOut]  # before the fit and by it
    agreements: list[Agreement]


def evaluate(job: HolePlate) -> PlateEvaluation:
    assumed = [name for name in ERRORS if name in job.assume_zero]
    if len(assumed) == len(ERRORS):
        raise InputError("no error is left to measure", hint="name only those that are negligible", key="assume_zero")
    with blame("plate"):
        plate = inputs.read_plate(job.plate)
    placements, left_out = inputs.placements(job, plate, inputs.read_readings(job, plate))
    unknowns = Unknowns(Kinematics(job.machine.chain, job.nodes), plate.length, assumed)
    solution = solve(unknowns, plate, placements, inputs.influences(job))
    if not solution.fit.design.determined:
        raise InputError("these placements determine none of the errors", hint=advice(solution.fit), key="setups")
    agreements = []
    for place, keys in enumerate(job.comparisons):
        with blame("comparisons", place):
            agreements.append(compared(keys, solution, job.coverage))
    return PlateEvaluation(solution, left_out + solution.left_out, agreements)
