"""The least-squares problem of a set of placements, what it determines, and which placement would add the rest."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from dcc.geometry.machines.kinematics import (
    AXES,
    ERRORS,
    SQUARENESS,
    Kinematics,
    hats,
    is_angle,
    is_straightness,
    levers,
    reach,
)
from dcc.procedures.hole_plate.holes import Placement, Plate, align
from dcc.units.quantities import Array

# With angles taken over the plate's length, a direction of the unknowns that moves the holes by less than this is
# seen only through the plate's slight misalignment. It counts as not measured.
_NULL = 0.01
MAX_LEAK = 0.03  # the most that a stated value may depend on what was not measured
MAX_GAIN = 40.0  # the most that a stated value may amplify the noise of one hole
STANDING = 0.02  # an axis stands still in a placement if the plate leans into it by less than this
_SUGGESTED_OFFSET = 0.15  # m
_MOST_SUGGESTED = 6


def _free(nodes: Array, error: str) -> Array:
    """An orthonormal basis of the functions that are zero at the first node, and for straightness have no slope."""
    if error in SQUARENESS:
        return np.ones((1, 1))
    basis = np.eye(len(nodes))[:, 1:]
    if is_straightness(error):
        slope = (nodes - nodes.mean())[1:]
        without_slope = np.linalg.svd([slope])[2][1:].T
        basis = basis @ without_slope
        basis[np.abs(basis) < 1e-12] = 0  # of three even nodes, the last is exactly zero too
    return basis


@dataclass(frozen=True)
class Unknowns:
    """What is solved for. `basis` takes the unknowns, all of them lengths, to the vector of errors."""

    kinematics: Kinematics
    length: float
    assumed_zero: Collection[str] = ()

    @cached_property
    def errors(self) -> list[str]:
        return [name for name in ERRORS if name not in self.assumed_zero]

    def lever(self, error: str) -> float:
        """What makes an error a length."""
        return self.length if is_angle(error) else 1.0

    @cached_property
    def basis(self) -> Array:
        blocks = []
        for name in self.errors:
            own = _free(self.kinematics.nodes[AXES.index(name[-1])], name)
            blocks.append(np.zeros((self.kinematics.size, own.shape[1])))
            blocks[-1][self.kinematics.slots[name]] = own / self.lever(name)
        return np.hstack(blocks)


class Observations:
    """The rows of one placement: two for each hole, weighted, and with the plate's pose in its plane taken out."""

    def __init__(self, unknowns: Unknowns, plate: Plate, placement: Placement, typical_runs: float = 1.0) -> None:
        self.placement = placement
        self.centres = plate.centres[placement.hole] - plate.centres[placement.hole].mean(axis=0)
        self.directions, _ = align(self.centres, placement.displayed)
        self.weights = np.repeat(np.sqrt(placement.runs / typical_runs), 2)
        kinematics = unknowns.kinematics
        self.carriage = placement.displayed - placement.stylus
        self.moving = np.abs(self.directions).max(axis=0) >= STANDING
        # The axis that stands still may stand outside its nodes, where its errors are unknown constants. They are read
        # at the nearest node and the pose takes up the difference, but its true position stays the others' lever arm.
        self.read_at = self.carriage.copy()
        shifts, turn = np.tile(np.eye(2), (len(self.centres), 1)), (self.centres[:, ::-1] * (-1, 1)).ravel()
        pose = [shifts, turn]
        for i in np.flatnonzero(~self.moving):
            nodes, (low, high) = kinematics.nodes[i], reach(kinematics.nodes[i])
            if not low <= self.carriage[:, i].mean() <= high:
                self.read_at[:, i] = np.clip(self.carriage[:, i], nodes[0], nodes[-1])
                pose += self._unknown_shear(unknowns, AXES[i])
        self._pose = np.linalg.qr(np.column_stack(pose) * self.weights[:, None])[0]
        self.pose_count = self._pose.shape[1]
        self.pose_leverage = np.sum(self._pose**2, axis=1)
        jacobian = kinematics.jacobian(self.carriage, placement.stylus, self.directions, self.read_at)
        self.matrix = self.reduced(jacobian @ unknowns.basis)

    def levers(self, chain: str) -> Array:
        """How far each of the 21 errors moves each hole in the plate's plane: holes × 2 × 21."""
        return np.asarray(self.directions @ levers(chain, self.carriage, self.placement.stylus))

    def _unknown_shear(self, unknowns: Unknowns, axis: str) -> list[Array]:
        """The roll of the chain's middle axis turns the last axis but not the first, so it shears the plate."""
        chain, roll = unknowns.kinematics.chain, f"E{'ABC'[AXES.index(axis)]}{axis}"
        if axis != chain[1] or roll in unknowns.assumed_zero:
            return []
        return [self.levers(chain)[:, :, ERRORS.index(roll)].ravel()]

    def reduced(self, columns: Array) -> Array:
        """Displacements of the holes as the fit sees them."""
        weighted = columns * self.weights[:, None]
        return np.asarray(weighted - self._pose @ (self._pose.T @ weighted))


class Design:
    """The decomposition of all placements' rows."""

    def __init__(self, unknowns: Unknowns, matrix: Array) -> None:
        self.unknowns, self.matrix = unknowns, matrix
        squares, directions = np.linalg.eigh(matrix.T @ matrix)
        seen = squares > _NULL**2
        self.null = directions[:, ~seen]
        inverse = directions[:, seen] / np.sqrt(squares[seen])
        self.fitted = matrix @ inverse  # an orthonormal basis of what the errors can do to the holes
        self.gain = unknowns.basis @ inverse  # from coordinates in that basis to the vector of errors
        self.leak = unknowns.basis @ self.null

    def residuals(self, columns: Array) -> Array:
        return np.asarray(columns - self.fitted @ (self.fitted.T @ columns))

    def response(self, columns: Array) -> Array:
        """The errors that the fit gives for these displacements."""
        return np.asarray(self.gain @ (self.fitted.T @ columns))

    @cached_property
    def undetermined(self) -> list[str]:
        def worst(matrix: Array, name: str) -> float:
            rows = matrix[self.unknowns.kinematics.slots[name]]
            return float(np.linalg.norm(rows, axis=1).max()) * self.unknowns.lever(name)

        return [n for n in self.unknowns.errors if worst(self.leak, n) > MAX_LEAK or worst(self.gain, n) > MAX_GAIN]

    @property
    def determined(self) -> list[str]:
        return [name for name in self.unknowns.errors if name not in self.undetermined]


@dataclass(frozen=True)
class Suggestion:
    plane: str  # such as "XZ"
    corner: Array  # the carriage position at the plate's lowest corner
    stylus: Array


def _candidates(kinematics: Kinematics, plate: Plate) -> Iterator[tuple[Suggestion, Placement]]:
    low, high = (np.array([nodes[end] for nodes in kinematics.nodes]) for end in (0, -1))
    flat, eye = plate.centres - plate.centres.min(axis=0), np.eye(3)
    for first, second, normal in ((0, 1, 2), (0, 2, 1), (1, 2, 0)):
        carriage = flat @ eye[[first, second]]
        room = np.maximum(high - low - carriage.max(axis=0), 0)
        # A plate that is smaller than the travel is moved in steps that leave it overlapping itself.
        steps = [min(4, int(np.ceil(room[i] / (0.7 * plate.length) - 0.01))) if i != normal else 1 for i in range(3)]
        starts = [np.linspace(0, 1, count + 1) * room[i] + low[i] for i, count in enumerate(steps)]
        for i in (first, second):
            starts[i] = np.unique(kinematics.nodes[i][hats(kinematics.nodes[i], starts[i]).argmax(axis=1)])
        # A ram carries no stylus that points up.
        styli = [side * eye[i] for i in (normal, first, second) for side in (-1, 1) if (i, side) != (2, 1)]
        for stylus, corner in product(styli, product(*starts)):
            inside = np.flatnonzero(np.all(carriage + corner <= high + 0.01 * plate.pitch, axis=1))
            if len(inside) > 3 and np.ptp(flat[inside], axis=0).min() > plate.pitch / 2:
                offset = stylus * _SUGGESTED_OFFSET
                placement = Placement("", offset, inside, carriage[inside] + corner + offset, np.ones(len(inside)))
                yield Suggestion(AXES[first] + AXES[second], np.array(corner), offset + 0.0), placement


def suggest(design: Design, plate: Plate) -> tuple[list[Suggestion], list[str]]:
    """Further placements, the most useful first, and the errors that would still be open after them."""
    unknowns, chosen = design.unknowns, list[Suggestion]()
    options = [(s, Observations(unknowns, plate, p).matrix) for s, p in _candidates(unknowns.kinematics, plate)]
    useful, still_open = 0, design.undetermined
    while options and design.undetermined and len(chosen) < _MOST_SUGGESTED:
        squares, directions = np.linalg.eigh(design.matrix.T @ design.matrix)
        weak = directions[:, squares < (4 / MAX_GAIN) ** 2]
        ranks = [np.sum(np.linalg.svd(rows @ weak, compute_uv=False) > 4 / MAX_GAIN) for _, rows in options]
        if not max(ranks):
            break
        suggestion, rows = options.pop(int(np.argmax(ranks)))
        chosen.append(suggestion)
        design = Design(unknowns, np.vstack([design.matrix, rows]))
        if len(design.undetermined) < len(still_open):
            useful, still_open = len(chosen), design.undetermined
    return chosen[:useful], still_open


def _nearness(kinematics: Kinematics, equations: Sequence[Observations]) -> Iterator[tuple[str, Array, Array]]:
    """Each axis along which holes were measured, its nodes, and holes × nodes: 1 at a node, and 0 a step away."""
    for i, nodes in enumerate(kinematics.nodes):
        if moving := [rows.carriage[:, i] for rows in equations if np.abs(rows.directions[:, i]).max() > 0.1]:
            yield AXES[i], nodes, hats(nodes, np.concatenate(moving))


def unvisited(kinematics: Kinematics, equations: Sequence[Observations]) -> dict[str, Array]:
    """For each axis along which holes were measured, the nodes that no hole comes near."""
    far = {axis: nodes[near.max(axis=0) < 0.2] for axis, nodes, near in _nearness(kinematics, equations)}
    return {axis: nodes for axis, nodes in far.items() if len(nodes)}


def between_nodes(kinematics: Kinematics, equations: Sequence[Observations]) -> list[str]:
    """The axes on which some holes are far from every node."""
    return [axis for axis, _, near in _nearness(kinematics, equations) if near.max(axis=1).min() < 0.8]
