"""The 21 geometric errors of three linear axes, and the error that they cause at the tool (ISO 230-1).

An error is the actual minus the commanded or displayed position of the tool relative to the workpiece. With the
carriage position r and the stylus offset t, for the axes i in chain order,

    e(r, t) = Σ [T_i(r_i) + R_i(r_i) × arm_i] + (EB0Z·r_z − EC0Y·r_y, −EA0Z·r_z, 0)

where arm_i is t plus the travel of the axes after i. Everything is in metres and radians.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import permutations, product

import numpy as np
from numpy.typing import ArrayLike, NDArray

from dcc.units.quantities import Array

AXES = "XYZ"
CHAINS = tuple("".join(order) for order in permutations(AXES))
FUNCTIONS = tuple(f"E{direction}{axis}" for axis in AXES for direction in "XYZABC")
SQUARENESS = ("EC0Y", "EB0Z", "EA0Z")
ERRORS = FUNCTIONS + SQUARENESS
# Each squareness error tilts the line of one straightness error, with this sign.
TILTS = {"EC0Y": ("EXY", -1), "EB0Z": ("EXZ", 1), "EA0Z": ("EYZ", -1)}
MAX_NODES = 101  # on one axis
_CHUNK = 8192  # points at a time, which keeps the temporaries in the cache

Indices = NDArray[np.intp]


def is_angle(error: str) -> bool:
    return error[1] in "ABC"


def is_straightness(error: str) -> bool:
    return error[1] in AXES and error[1] != error[2]


def bracket(nodes: Array, positions: Array) -> tuple[Indices, Array]:
    """The interval of each position, and how far along it the position is: outside 0 to 1 beyond the ends."""
    cell = np.searchsorted(nodes[1:-1], positions, side="right")
    return cell, (positions - nodes[cell]) / np.diff(nodes)[cell]


def hats(nodes: Array, positions: Array) -> Array:
    """The matrix that interpolates values at the nodes to the positions."""
    cell, along = bracket(nodes, positions)
    matrix, rows = np.zeros((len(positions), len(nodes))), np.arange(len(positions))
    matrix[rows, cell], matrix[rows, cell + 1] = 1 - along, along
    return matrix


def reach(nodes: Array) -> tuple[float, float]:
    """How far a function may be continued: half a step beyond its first and last node."""
    return nodes[0] - (nodes[1] - nodes[0]) / 2, nodes[-1] + (nodes[-1] - nodes[-2]) / 2


def _curvatures(nodes: Array, values: Array) -> Array:
    """The second derivative at each node; at an end, that of its neighbour."""
    if len(nodes) < 3:
        return np.zeros(len(nodes))
    steps = np.diff(nodes)
    return np.pad(2 * np.diff(np.diff(values) / steps) / (steps[:-1] + steps[1:]), 1, mode="edge")


def sag(nodes: Array, values: Array, positions: Array) -> Array:
    """By how much a smooth function through these values departs from its straight pieces, at each position."""
    at_nodes = _curvatures(nodes, values)
    in_intervals = (at_nodes[:-1] + at_nodes[1:]) / 2
    cell, along = bracket(nodes, positions)
    return np.asarray(-in_intervals[cell] * np.diff(nodes)[cell] ** 2 * along * (1 - along) / 2)


def _largest_sags(nodes: Array, values: Array) -> Array:
    """In the middle of each interval, with the larger curvature of its two ends."""
    at_nodes = np.abs(_curvatures(nodes, values))
    return np.asarray(np.maximum(at_nodes[:-1], at_nodes[1:]) * np.diff(nodes) ** 2 / 8)


def lattice(nodes: tuple[Array, ...]) -> Array:
    """Every combination of the nodes as rows of x, y, z, with z changing fastest."""
    return np.stack(np.meshgrid(*nodes, indexing="ij"), axis=-1).reshape(-1, len(nodes))


def chunks(count: int, size: int = _CHUNK) -> Iterator[slice]:
    return (slice(start, start + size) for start in range(0, count, size))


def carried(chain: str, axis: str) -> Array:
    """1 for each of x, y, z that moves between this axis and the tool, else 0."""
    return np.array([chain.index(other) > chain.index(axis) for other in AXES], dtype=float)


def levers(chain: str, carriage: Array, stylus: ArrayLike) -> Array:
    """How far each of the 21 errors moves the tool along x, y and z: an array of points × 3 × 21."""
    found = np.zeros((len(carriage), 3, len(ERRORS)))
    for i, axis in enumerate(AXES):
        arm = carriage * carried(chain, axis) + np.asarray(stylus)
        for j in range(3):
            following, last = (j + 1) % 3, (j + 2) % 3
            found[:, j, 6 * i + j] = 1
            found[:, following, 6 * i + 3 + j], found[:, last, 6 * i + 3 + j] = -arm[:, last], arm[:, following]
    for name, (line, sign) in TILTS.items():
        found[:, AXES.index(line[1]), ERRORS.index(name)] = sign * carriage[:, AXES.index(line[2])]
    return found


@dataclass(frozen=True)
class Kinematics:
    """A chain and its nodes. It lays all errors out as one vector: each function node by node, then the squareness."""

    chain: str
    nodes: tuple[Array, ...]

    @cached_property
    def slots(self) -> dict[str, slice]:
        sizes = [len(self.nodes_of(name)) for name in FUNCTIONS] + [1] * len(SQUARENESS)
        ends = np.cumsum(sizes).tolist()
        return {name: slice(end - size, end) for name, size, end in zip(ERRORS, sizes, ends, strict=True)}

    @property
    def size(self) -> int:
        return self.slots[ERRORS[-1]].stop  # type: ignore[no-any-return]

    def nodes_of(self, function: str) -> Array:
        return self.nodes[AXES.index(function[2])]

    def vector(self, errors: Mapping[str, ArrayLike]) -> Array:
        """Errors that are not given are zero."""
        values = np.zeros(self.size)
        for name, given in errors.items():
            values[self.slots[name]] = given
        return values

    def jacobian(
        self, carriage: Array, stylus: ArrayLike, directions: Array | None = None, read_at: Array | None = None
    ) -> Array:
        """The matrix from the vector to each point's error along each direction, by default x, y and z.

        The functions are read at the carriage's position, or else at `read_at`. The lever arms stay the true ones.
        """
        read_at = carriage if read_at is None else read_at
        along = levers(self.chain, carriage, stylus)
        along = along if directions is None else directions @ along
        blocks = [
            along[:, :, 6 * i : 6 * i + 6, None] * hats(nodes, read_at[:, i])[:, None, None, :]
            for i, nodes in enumerate(self.nodes)
        ]
        rows = along.shape[0] * along.shape[1]
        return np.hstack([block.reshape(rows, -1) for block in [*blocks, along[:, :, len(FUNCTIONS) :]]])

    def error(self, values: Array, carriage: Array, stylus: ArrayLike = (0, 0, 0)) -> Array:
        """e at each row of x, y, z. Beyond the nodes, each function continues its last straight piece."""
        offset, found = np.asarray(stylus, dtype=float), np.empty(carriage.shape)
        tables = [values[self.slots[f"EX{a}"].start : self.slots[f"EC{a}"].stop].reshape(6, -1) for a in AXES]
        for part in chunks(len(carriage)):
            r = np.ascontiguousarray(carriage[part].T)
            e = np.zeros_like(r)
            for i, table in enumerate(tables):
                cell, along = bracket(self.nodes[i], r[i])
                here = table.take(cell, axis=1) + np.diff(table).take(cell, axis=1) * along
                arm = [r[j] + offset[j] if moves else offset[j] for j, moves in enumerate(carried(self.chain, AXES[i]))]
                for j, following, last in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
                    e[j] += here[j] + here[3 + following] * arm[last] - here[3 + last] * arm[following]
            for name, (line, sign) in TILTS.items():
                e[AXES.index(line[1])] += sign * values[self.slots[name]] * r[AXES.index(line[2])]
            found[part] = e.T
        return found

    def largest(self, values: Array, stylus: ArrayLike = (0, 0, 0)) -> tuple[float, Array]:
        """The largest |e| in the volume, and where it is. e is multilinear between nodes, so that is at a node."""
        points = lattice(self.nodes)
        sizes = np.linalg.norm(self.error(values, points, stylus), axis=1)
        return float(sizes.max()), points[sizes.argmax()]

    def uncertainty(self, covariance: Array, carriage: Array, stylus: ArrayLike = (0, 0, 0)) -> Array:
        """The standard uncertainty of e along x, y and z: exact at the nodes, and between them an upper bound."""
        shape = tuple(len(nodes) for nodes in self.nodes)
        at_nodes, found = self._node_uncertainty(covariance, stylus).T.copy(), np.empty(carriage.shape)
        strides = (shape[1] * shape[2], shape[2], 1)
        for part in chunks(len(carriage)):
            cells, alongs = zip(*(bracket(self.nodes[i], carriage[part, i]) for i in range(3)), strict=True)
            first = sum(cell * stride for cell, stride in zip(cells, strides, strict=True))
            x, y, z = ((np.abs(1 - along), np.abs(along)) for along in alongs)
            total = np.zeros((3, len(alongs[0])))
            for i, j, k in product((0, 1), repeat=3):
                total += at_nodes.take(first + (i * strides[0] + j * strides[1] + k), axis=1) * (x[i] * y[j] * z[k])
            found[part] = total.T
        return found

    def interpolation_uncertainty(self, values: Array, carriage: Array, stylus: ArrayLike = (0, 0, 0)) -> Array:
        """What straight pieces may miss of e, along x, y and z. Each sag counts as a standard uncertainty."""
        offset, found = np.asarray(stylus, dtype=float), np.empty(carriage.shape)
        sags = [_largest_sags(self.nodes_of(name), values[self.slots[name]]) for name in FUNCTIONS]
        tables = [np.square(sags[6 * i : 6 * i + 6]) for i in range(len(AXES))]
        for part in chunks(len(carriage)):
            r = np.ascontiguousarray(carriage[part].T)
            variance = np.zeros_like(r)
            for i, table in enumerate(tables):
                cell, along = bracket(self.nodes[i], r[i])
                here = table.take(cell, axis=1) * (4 * along * (1 - along)) ** 2
                arm_squared = (r * carried(self.chain, AXES[i])[:, None] + offset[:, None]) ** 2
                for j, following, last in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
                    of_angles = here[3 + following] * arm_squared[last] + here[3 + last] * arm_squared[following]
                    variance[j] += here[j] + of_angles
            found[part] = np.sqrt(variance).T
        return found

    def _node_uncertainty(self, covariance: Array, stylus: ArrayLike) -> Array:
        points = lattice(self.nodes)
        numbers = lattice(tuple(np.arange(len(nodes), dtype=float) for nodes in self.nodes)).astype(np.intp)
        starts = np.array([slot.start for slot in self.slots.values()])
        variance = np.empty(points.shape)
        for part in chunks(len(points), 1024):
            used = starts + np.pad(np.repeat(numbers[part], 6, axis=1), ((0, 0), (0, len(SQUARENESS))))
            along = levers(self.chain, points[part], stylus)
            variance[part] = np.sum(along @ covariance[used[:, :, None], used[:, None, :]] * along, axis=2)
        return np.sqrt(np.maximum(variance, 0))
