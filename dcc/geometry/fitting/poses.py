"""The four elements in their own frames: orthogonal distances, their derivatives, and Gauss-Newton steps.

An element lies at its frame's origin, with its normal or axis along z. A step has six parts: shifts along the
frame's x, y and z, tilts of z towards x and towards y, and a change of radius.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np

from dcc.units.quantities import Array

Geometry = Literal["plane", "circle", "sphere", "cylinder"]

FREE: dict[Geometry, list[int]] = {
    "plane": [2, 3, 4],
    "circle": [0, 1, 2, 3, 4, 5],
    "sphere": [0, 1, 2, 5],
    "cylinder": [0, 1, 3, 4, 5],
}
_EPSILON = float(np.finfo(float).eps)


def frame_along(direction: Array) -> Array:
    """Three orthonormal rows, right-handed, the last along `direction`; or one such frame per direction."""
    z = direction / np.linalg.norm(direction, axis=-1, keepdims=True)
    other = np.eye(3)[np.abs(z).argmin(axis=-1)]
    x = other - z * (other * z).sum(axis=-1, keepdims=True)
    x /= np.linalg.norm(x, axis=-1, keepdims=True)
    return np.stack([x, np.cross(z, x), z], axis=-2)


@dataclass(frozen=True)
class Pose:
    geometry: Geometry
    origin: Array
    frame: Array
    radius: float = 0.0

    def local(self, points: Array) -> Array:
        """The coordinates in the element's frame, as 3 × points."""
        return np.asarray(self.frame @ (points - self.origin).T)

    def distances(self, points: Array) -> Array:
        """Signed, positive outside or along the normal. For a circle, the radial part alone."""
        local = self.local(points)
        if self.geometry == "plane":
            return np.asarray(local[2])
        return np.asarray(np.linalg.norm(local[: 3 if self.geometry == "sphere" else 2], axis=0) - self.radius)

    def normals(self, points: Array) -> Array:
        """The direction in which each distance is measured, as points × 3."""
        if self.geometry == "plane":
            return np.broadcast_to(self.frame[2], points.shape)
        return np.asarray(self._radial(self.local(points))[1].T @ self.frame)

    def _radial(self, local: Array) -> tuple[Array, Array]:
        outward = local if self.geometry == "sphere" else local * [[1], [1], [0]]
        length = np.linalg.norm(outward, axis=0)
        return length, outward / np.maximum(length, 1e-300)

    def linearised(self, points: Array) -> tuple[Array, Array]:
        """The distances and their derivatives by the free parts of a step. A circle has radial, then axial ones."""
        x, y, z = local = self.local(points)
        zero, one = np.zeros(len(points)), np.ones(len(points))
        parts = []
        if self.geometry != "plane":
            length, (nx, ny, nz) = self._radial(local)
            parts.append((length - self.radius, [-nx, -ny, -nz, -nx * z, -ny * z, -one]))
        if self.geometry in ("plane", "circle"):
            parts.append((z, [zero, zero, -one, x, y, zero]))
        columns = [np.concatenate([slopes[i] for _, slopes in parts]) for i in FREE[self.geometry]]
        return np.concatenate([distances for distances, _ in parts]), np.array(columns).T

    def moved(self, step: Array) -> Pose:
        full = np.zeros(6)
        full[FREE[self.geometry]] = step
        frame = frame_along(np.array([full[3], full[4], 1.0]) @ self.frame)
        origin = self.origin + full[:3] @ self.frame
        return Pose(self.geometry, origin, frame, self.radius + float(full[5]))

    def to_global(self) -> Array:
        """The derivatives of origin, direction and radius (7 rows) by the free parts of a step."""
        slopes = np.zeros((7, 6))
        slopes[:3, :3], slopes[3:6, 3:5], slopes[6, 5] = self.frame.T, self.frame[:2].T, 1.0
        return slopes[:, FREE[self.geometry]]


def refined(pose: Pose, points: Array, most_steps: int = 200) -> tuple[Pose, float, bool]:
    """Gauss-Newton to the limit of the arithmetic, for points of a size near 1.

    Returns the pose, its sum of squared distances, and whether it converged.
    """
    distances, slopes = pose.linearised(points)
    cost, before = float(distances @ distances), np.inf
    for _ in range(most_steps):
        step: Array = np.asarray(-np.linalg.lstsq(slopes, distances, rcond=None)[0])
        change, rounding = float(np.linalg.norm(slopes @ step)), _EPSILON * (1 + abs(pose.radius)) * len(points) ** 0.5
        # Near the minimum the sum is flat to its last digit, long before the parameters are right to theirs.
        flat = change**2 <= 8 * rounding * (cost**0.5 + rounding)
        if change <= rounding or (flat and change >= before):
            return pose, cost, True
        for _ in range(30):
            trial = pose.moved(step)
            distances, slopes = trial.linearised(points)
            if flat or distances @ distances < cost:
                break
            step = step / 2
        else:
            return pose, cost, change**2 < 1e-10 * cost
        pose, cost, before = trial, float(distances @ distances), change
    return pose, cost, before**2 < 1e-10 * cost
