"""The 21 geometric errors of a three-axis machine, from a calibrated hole plate in several placements."""

from __future__ import annotations

from dcc.errors import InputError
from dcc.geometry.machines.kinematics import ERRORS, Kinematics
from dcc.procedures.common.budgets import gum_method
from dcc.procedures.common.machines import conventions
from dcc.procedures.hole_plate import inputs
from dcc.procedures.hole_plate import results as report
from dcc.procedures.hole_plate.agreement import compared
from dcc.procedures.hole_plate.design import Unknowns
from dcc.procedures.hole_plate.remarks import advice, remarks
from dcc.procedures.hole_plate.screening import solve
from dcc.procedures.hole_plate.settings import HolePlate
from dcc.procedures.hole_plate.solution import Solution
from dcc.results import Fact, Item, Outcome, Result
from dcc.settings.base import blame
from dcc.text import phrase, translate


def _agreement(job: HolePlate, solution: Solution) -> tuple[Result, list[str]]:
    tables: list[Item] = []
    warnings = []
    for place, keys in enumerate(job.comparisons):
        with blame("comparisons", place):
            table, largest = compared(keys, solution, job.coverage)
        tables.append(table)
        if largest > 1:
            warnings.append(f"{keys.error} disagrees with '{translate(keys.instrument, 'en')}': |En| is {largest:.2f}")
    about = phrase(
        "En is the difference over the root sum of squares of both expanded uncertainties; results agree if |En| ≤ 1. "
        "Along an axis, both are set to zero at the other instrument's first position."
    )
    return Result(phrase("Comparison with other instruments"), tables, "cmm_comparisons", description=about), warnings


def run(job: HolePlate) -> Outcome:
    assumed = [name for name in ERRORS if name in job.assume_zero]
    if len(assumed) == len(ERRORS):
        raise InputError("no error is left to measure", hint="name only those that are negligible", key="assume_zero")
    with blame("plate"):
        plate = inputs.read_plate(job.plate)
    placements, left_out = inputs.placements(job, plate, inputs.read_readings(job, plate))
    unknowns = Unknowns(Kinematics(job.machine.chain, job.nodes), plate.length, assumed)
    solution = solve(unknowns, plate, placements, inputs.influences(job))
    if not report.stated_errors(solution):
        raise InputError("these placements determine none of the errors", hint=advice(solution.fit), key="setups")

    facts, warnings = remarks(solution.fit, left_out + solution.left_out)
    results = list(report.errors(solution, job.coverage))
    if not solution.fit.design.undetermined:
        results.append(report.volumetric(solution, job.coverage))
    results += [report.uncertainty(job, solution), report.residuals(solution.fit)]
    if job.comparisons:
        agreement, disagreements = _agreement(job, solution)
        results, warnings = [*results, agreement], warnings + disagreements
    order = phrase("From the workpiece to the stylus: {chain}.", chain=", ".join(job.machine.chain))
    chain = Fact(phrase("Kinematic chain"), order, "cmm_chain", job.machine.chain)
    return Outcome(
        phrase("Geometric errors of the machine"),
        results,
        [report.METHOD, gum_method()],
        facts=[*conventions("cmm", job.machine.compensation), chain, *facts],
        warnings=warnings,
    )
