"""Find the holes that the other holes and setups contradict, and solve without them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import special

from dcc.errors import InputError
from dcc.geometry.machines.kinematics import FUNCTIONS
from dcc.procedures.hole_plate.design import Unknowns
from dcc.procedures.hole_plate.holes import MAX_LEFT_OUT, LeftOut, Placement, Plate, Reason, spread
from dcc.procedures.hole_plate.solution import LEAST_DOF, Influences, PlateFit, Solution, sources
from dcc.units.quantities import Array

MAX_CELLS = 20_000_000  # measured coordinates × (errors at nodes + coordinates of the plate)
_FALSE_ALARM = 2e-7  # for each coordinate: about one good calibration in ten thousand loses a hole
_ALIKE = 4.0  # two explanations of a residual whose χ² differ by less than this cannot be told apart by it
_SPIKE = 3.0  # a bend this many times the sharpest of the others is not the machine's
_TESTABLE = 0.02  # the least share of a fault that must show in the residuals


def _tests(fit: PlateFit) -> tuple[Array, Array]:
    """The size of the fault that would best explain the residuals, and its χ² (Baarda's data snooping).

    There is an entry for each coordinate in each placement, and then for each of the plate's own.
    """
    spare = 1 - np.sum(fit.design.fitted**2, axis=1) - np.concatenate([rows.pose_leverage for rows in fit.equations])
    beyond_plate = spare - np.sum(fit.plate_space**2, axis=1)
    usable = beyond_plate > _TESTABLE
    seen = spread(fit.noise_residuals[usable] / np.sqrt(beyond_plate[usable])) if usable.any() else 0.0
    noise = max(fit.expected_noise, seen**2)
    u, gram = fit.plate.u.ravel(), fit.plate_residuals.T @ fit.plate_residuals
    own = np.diag(gram)
    if fit.plate_excess:  # a plate that is worse than stated everywhere has no single bad hole
        u = np.maximum(u, spread((fit.plate_rows.T @ fit.residuals)[own > _TESTABLE] / own[own > _TESTABLE]))
    # Whitening by the plate's uncertainty lets the other placements vouch for a hole.
    known, across = fit.plate_residuals * u, gram * u
    inner = np.linalg.inv(noise * np.eye(len(u)) + gram * np.outer(u, u))
    white = fit.residuals - known @ (inner @ (known.T @ fit.residuals))
    weights = np.concatenate([spare - np.sum(known @ inner * known, 1), own - np.sum(across @ inner * across, 1)])
    sums = np.concatenate([white, fit.plate_rows.T @ white])
    testable = (np.concatenate([spare, own]) > _TESTABLE) & (weights > 0)
    sizes = np.divide(sums, weights, out=np.zeros_like(sums), where=testable)
    return sizes, sizes * sums / noise


def _smoothest(fit: PlateFit, tied: list[int], sizes: Array) -> list[int]:
    """Of faults that fit equally well, the one without which no error function has a spike; else all of them."""
    unknowns, rows = fit.design.unknowns, len(fit.observed)
    functions = [name for name in FUNCTIONS if name in unknowns.errors and name not in fit.design.undetermined]

    def bends(fault: int) -> list[Array]:
        moved = np.arange(rows) == fault if fault < rows else fit.plate_rows[:, fault - rows]
        values = fit.values - fit.design.response(moved * sizes[fault])
        slopes = [
            np.diff(values[unknowns.kinematics.slots[n]]) / np.diff(unknowns.kinematics.nodes_of(n)) for n in functions
        ]
        return [np.abs(np.diff(slope)).max(keepdims=True) for slope in slopes]

    if len(tied) < 2 or not functions:
        return tied
    sharpest = np.array([np.concatenate(bends(fault)) for fault in tied])
    spiky = np.any(sharpest > _SPIKE * sharpest.min(axis=0), axis=1)
    return [fault for fault, bad in zip(tied, spiky, strict=True) if not bad] or tied


def suspects(fit: PlateFit) -> list[LeftOut]:
    """The hole that best explains the residuals, if it is beyond doubt, with any that explain them as well."""
    if fit.dof < LEAST_DOF:
        return []
    sizes, scores = _tests(fit)
    if scores.max() < special.stdtrit(max(fit.noise_dof, LEAST_DOF) / 2, 1 - _FALSE_ALARM / 2) ** 2:
        return []
    holes = [(p.setup, hole) for p in fit.placements for hole in p.hole.tolist() for _ in "uv"]
    holes += [("", hole) for hole in range(len(fit.plate.labels)) for _ in "uv"]
    # For a large fault, a share of its χ² is lost to the plate's misalignment alone.
    tied = _smoothest(fit, np.flatnonzero(scores > 0.999 * scores.max() - _ALIKE).tolist(), sizes)
    found = {holes[fault]: abs(float(sizes[fault])) for fault in tied}
    reason: Reason = "fit" if len(found) == 1 else "pair"
    return [LeftOut(s, fit.plate.labels[h], reason if s else "plate", size) for (s, h), size in found.items()]


def solve(unknowns: Unknowns, plate: Plate, placements: Sequence[Placement], given: Influences) -> Solution:
    """Fit, and fit again without each hole that the others contradict."""
    left_out: list[LeftOut] = []
    totals = [len(placement.hole) for placement in placements]
    if (cells := 2 * sum(totals) * (unknowns.kinematics.size + plate.centres.size)) > MAX_CELLS:
        message = f"the fit would have a matrix of {cells:,} entries, past the limit of {MAX_CELLS:,}"
        raise InputError(message, hint="use fewer nodes, holes or setups")
    while found := suspects(fit := PlateFit(unknowns, plate, placements, given)):
        left_out += found
        placements = [
            p.only(~np.isin(p.hole, [plate.labels.index(s.hole) for s in found if s.setup in ("", p.setup)]))
            for p in placements
        ]
        for placement, total in zip(placements, totals, strict=True):
            if total - len(placement.hole) > MAX_LEFT_OUT * total:
                holes = ", ".join(entry.hole for entry in left_out if entry.setup in ("", placement.setup))
                raise InputError(
                    f"the setup '{placement.setup}' contradicts the others at too many holes: {holes}",
                    hint="check its stylus offset and temperature, the chain, and any 'assume_zero'",
                )
    return Solution(fit, left_out, sources(fit))
