"""A solution as the results of a certificate."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from dcc.doubts import warn
from dcc.geometry.machines.covariance import pack
from dcc.geometry.machines.kinematics import AXES, SQUARENESS
from dcc.procedures.common.budgets import budget_items, gum_method
from dcc.procedures.common.machines import conventions
from dcc.procedures.hole_plate.agreement import Agreement, unit_for
from dcc.procedures.hole_plate.evaluate import evaluate
from dcc.procedures.hole_plate.remarks import remarks
from dcc.procedures.hole_plate.settings import HolePlate
from dcc.procedures.hole_plate.solution import PlateFit, Solution
from dcc.procedures.hole_plate.volumetric import volumetric_error
from dcc.results import Fact, File, Item, Labels, Method, Outcome, Result, Table, Value
from dcc.text import Text, phrase, translate
from dcc.uncertainty.budget import Budget, Contribution
from dcc.uncertainty.coverage import Coverage
from dcc.uncertainty.inputs import Distribution, Estimate
from dcc.units.quantities import from_si, quantity, si

_TYPE_B_DOF = 50  # limits that are themselves known to 10 % (JCGM 100, G.4.2)

METHOD = Method(
    phrase("Hole plate"),
    phrase(
        "A calibrated hole plate was measured in several placements. The errors follow from one least-squares fit of "
        "the rigid-body model below to the two coordinates of each hole in the plate's plane, reduced to 20 °C. "
        "r is the carriage position, t the stylus offset, T = (EX, EY, EZ) and R = (EA, EB, EC) the errors of an axis, "
        "and a is t plus the travel of the axes after it in the chain. Each error is zero at the first node and linear "
        "between nodes, and straightness has no least-squares slope."
    ),
    "cmm_holePlate",
    norms=["ISO 230-1:2012"],
    formulas=[
        r"e(r,t)=\sum_{i}\left[T_i(r_i)+R_i(r_i)\times a_i\right]+"
        r"\left(E_{B0Z}\,r_z-E_{C0Y}\,r_y,\;-E_{A0Z}\,r_z,\;0\right)"
    ],
)


def errors(solution: Solution, coverage: Coverage) -> Iterator[Result]:
    kinematics, stated = solution.fit.design.unknowns.kinematics, solution.fit.design.determined

    def value(name: str) -> Value:
        slot, pick = kinematics.slots[name], 0 if name in SQUARENESS else slice(None)
        u, dof = solution.uncertainty(slot)
        dof = np.where(u > 0, dof, dof[u.argmax()])  # a datum is exact, and needs no k of its own
        uncertainty = coverage.expand(from_si(u[pick], unit_for(name)), dof[pick])
        return Value(name, from_si(solution.values[slot][pick], unit_for(name)), f"cmm_{name}", uncertainty)

    for axis, nodes in zip(AXES, kinematics.nodes, strict=True):
        if own := [value(name) for name in stated if name[2] == axis]:
            position = Value(axis, from_si(nodes, "mm"), "cmm_position basic_nominalValue")
            title = phrase("Errors of the {axis} axis", axis=axis)
            table = Table(title, [position, *own], f"cmm_table{axis} plot_panels", indices=1)
            yield Result(title, [table], f"cmm_axis{axis}")
    if angles := [value(name) for name in stated if name in SQUARENESS]:
        about = phrase("EC0Y is that of Y to X, EB0Z that of Z to X, and EA0Z that of Z to Y.")
        yield Result(phrase("Squareness errors"), angles, "cmm_squareness", description=about)


def volumetric(solution: Solution, coverage: Coverage) -> Result:
    found = volumetric_error(solution, coverage)
    stated = coverage.expand(from_si(found.u, "µm"), found.dof)
    items = [Value(phrase("Largest volumetric error"), from_si(found.size, "µm"), "cmm_volumetricError", stated)]
    items += [
        Value(phrase("At {axis}", axis=axis), from_si(position, "mm"), f"cmm_volumetricAt{axis}")
        for axis, position in zip(AXES, found.where, strict=True)
    ]
    about = phrase("The largest length of the error vector within the nodes, for no stylus offset.")
    return Result(phrase("Volumetric error"), items, "cmm_volumetric", description=about)


def length_budget(job: HolePlate, fit: PlateFit) -> Budget:
    """For the deviation of one length over the plate's longer side."""

    def length(name: Text, u: float, dof: float, shape: Distribution = "normal") -> Contribution:
        return Contribution(name, Estimate(quantity(0, "µm"), from_si(u, "µm"), dof, shape))

    plate, given = fit.plate, fit.given
    warmth = max((placement.warmth for placement in fit.placements), key=abs)
    of_plate = np.hypot(np.sqrt(2) * plate.u.max(), plate.u_scale * plate.length)
    mismatch = given.machine_expansion.value - given.plate_expansion.value
    worst = max(fit.placements, key=lambda placement: placement.largest_s)
    runs = float(np.median(worst.runs))
    if worst.dof:
        scatter = length(phrase("Repeatability"), worst.largest_s / np.sqrt(runs), max(1, round(runs) - 1))
    else:
        scatter = length(phrase("Repeatability"), fit.noise.u, fit.noise.dof)
    cosine = given.cosine_error(plate.length) / np.sqrt(12)
    rows = [
        length(phrase("Calibration of the plate"), of_plate, plate.dof),
        length(phrase("Alignment of the plate"), cosine, _TYPE_B_DOF, "rectangular"),
        Contribution(phrase("Expansion of the scales"), job.machine.expansion, plate.length * warmth),
        Contribution(phrase("Expansion of the plate"), job.plate.expansion, -plate.length * warmth),
        Contribution(phrase("Temperature"), job.temperature, plate.length * mismatch),
        length(phrase("Resolution"), given.resolution / np.sqrt(12), _TYPE_B_DOF, "rectangular"),
        scatter,
    ]
    if fit.plate_excess:
        rows.append(length(phrase("Residuals of the fit"), np.sqrt(2) * fit.plate_excess.u, fit.plate_excess.dof))
    return Budget.of(*(row for row in rows if row.estimate.si_u))


def uncertainty(job: HolePlate, solution: Solution) -> Result:
    budget, kinematics = length_budget(job, solution.fit), solution.fit.design.unknowns.kinematics
    stated = job.coverage.expand(from_si(budget.u, "µm"), budget.dof)
    items: list[Item] = [
        Value(phrase("Length"), from_si(solution.fit.plate.length, "mm"), "cmm_budgetLength", decimals=0),
        *budget_items(budget, "µm"),
        Value(phrase("Coverage factor"), quantity(stated.k), "cmm_lengthCoverageFactor", decimals=2),
        Value(phrase("Expanded uncertainty"), stated.expanded, "cmm_lengthUncertainty", significant=3),
        File(
            phrase("Covariance of all errors"),
            "covariance.csv",
            "text/csv",
            pack(kinematics, solution.fit.design.determined, solution.covariance),
            "cmm_covariance",
        ),
    ]
    about = phrase(
        "The budget is that of one measured length. The same inputs were propagated through the fit to every node."
    )
    return Result(phrase("Uncertainty of the longest length"), items, "cmm_uncertainty", description=about)


def residuals(fit: PlateFit) -> Result:
    ends = np.cumsum([len(rows.weights) for rows in fit.equations])
    each = [part / rows.weights for part, rows in zip(np.split(fit.residuals, ends), fit.equations, strict=False)]

    def small(name: Text, numbers: list[float] | float, ref_type: str) -> Value:
        return Value(name, from_si(numbers, "µm"), ref_type, decimals=2)

    placements = fit.placements
    columns: list[Value | Labels] = [
        Labels(phrase("Setup"), [placement.setup for placement in placements], "cmm_setup"),
        *(
            Value(phrase("Stylus {axis}", axis=a), from_si([p.stylus[i] for p in placements], "mm"), f"cmm_stylus{a}")
            for i, a in enumerate(AXES)
        ),
        Value(phrase("Holes"), quantity([len(placement.hole) for placement in placements]), "cmm_holes"),
        small(phrase("RMS residual"), [float(np.sqrt(np.mean(part**2))) for part in each], "cmm_setupResidual"),
        small(phrase("Largest residual"), [float(np.abs(part).max()) for part in each], "cmm_setupLargestResidual"),
    ]
    if all(placement.reversal is not None for placement in placements):
        columns.append(small(phrase("Largest reversal"), [p.reversal or 0.0 for p in placements], "cmm_reversal"))
    items: list[Item] = [
        Table(phrase("Setups"), columns, "cmm_setups plot_none", indices=1),
        small(phrase("RMS residual"), float(np.sqrt(np.mean(np.concatenate(each) ** 2))), "cmm_residual"),
    ]
    if fit.repeatability.dof:
        items.append(small(phrase("Repeatability of one coordinate"), fit.repeatability.u, "cmm_repeatability"))
    return Result(phrase("Residuals of the fit"), items, "cmm_residuals")


def _agreement_table(found: Agreement) -> Table:
    their_uncertainty = found.their_uncertainty if si(found.their_uncertainty.standard).any() else None
    columns = [
        Value(phrase("Hole plate"), found.ours, "cmm_comparedOwn plot_y", found.our_uncertainty),
        Value(found.other.instrument, found.theirs, "cmm_comparedOther plot_y", their_uncertainty),
        Value("En", quantity(found.en), "cmm_En", decimals=2),
    ]
    name = phrase("{error} against: {instrument}", error=found.other.error, instrument=found.other.instrument)
    if found.positions is None:
        return Table(name, columns, "plot_none")
    index = Value(phrase("Position"), from_si(found.positions, "mm"), "cmm_comparedPosition")
    return Table(name, [index, *columns], "plot_points", indices=1)


def comparisons(agreements: list[Agreement]) -> Result:
    for found in agreements:
        if (largest := np.abs(found.en).max()) > 1:
            instrument = translate(found.other.instrument, "en")
            warn(f"{found.other.error} disagrees with '{instrument}': |En| is {largest:.2f}")
    about = phrase(
        "En is the difference over the root sum of squares of both expanded uncertainties; results agree if |En| ≤ 1. "
        "Along an axis, both are set to zero at the other instrument's first position."
    )
    tables = [_agreement_table(found) for found in agreements]
    return Result(phrase("Comparison with other instruments"), tables, "cmm_comparisons", description=about)


def run(job: HolePlate) -> Outcome:
    found = evaluate(job)
    solution = found.solution
    order = phrase("From the workpiece to the stylus: {chain}.", chain=", ".join(job.machine.chain))
    facts = conventions("cmm", job.machine.compensation)
    facts.append(Fact(phrase("Kinematic chain"), order, "cmm_chain", job.machine.chain))
    facts += remarks(solution.fit, found.left_out)
    results = list(errors(solution, job.coverage))
    if not solution.fit.design.undetermined:
        results.append(volumetric(solution, job.coverage))
    results += [uncertainty(job, solution), residuals(solution.fit)]
    if found.agreements:
        results.append(comparisons(found.agreements))
    return Outcome(phrase("Geometric errors of the machine"), results, [METHOD, gum_method()], facts=facts)
