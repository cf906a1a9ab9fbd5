"""Starting values for the fits, from the points alone."""

from __future__ import annotations

from functools import cache

import numpy as np

from dcc.geometry.fitting.poses import FREE, Geometry, Pose, frame_along, refined
from dcc.units.quantities import Array

_SAMPLE = 400  # points that are enough to tell one start from another
_AXES_TRIED = 8
_LEAST_CURVATURE = 1e-9


def sample(points: Array, most: int = _SAMPLE) -> Array:
    """Always the same points; at random, since every n-th point of a grid can lie on one line."""
    return points if len(points) <= most else points[np.random.default_rng(0).choice(len(points), most, replace=False)]


def principal_frame(points: Array) -> tuple[Array, Array]:
    """The points' spread along their principal axes, largest first, and those axes as rows."""
    triangle = np.linalg.qr(points - points.mean(axis=0), mode="r")
    _, spread, axes = np.linalg.svd(triangle)
    return np.pad(spread, (0, 3 - len(spread))) / len(points) ** 0.5, axes


def _taubin(points: Array) -> tuple[Array, Array, Array]:
    """Centre, radius and mean squared distance of Taubin's algebraic circle or sphere, per set of points.

    Unlike the simplest algebraic fit, it does not shrink a short arc.
    """
    mean = points.mean(axis=-2, keepdims=True)
    centred = points - mean
    squares = (centred**2).sum(axis=-1, keepdims=True)
    typical = np.maximum(squares.mean(axis=-2, keepdims=True), 1e-300)
    design = np.concatenate([(squares - typical) / (2 * np.sqrt(typical)), centred], axis=-1)
    costs, vectors = np.linalg.eigh(np.swapaxes(design, -1, -2) @ design / points.shape[-2])
    curvature = vectors[..., :1, 0] / np.sqrt(typical[..., 0])
    curvature = np.where(np.abs(curvature) < _LEAST_CURVATURE, _LEAST_CURVATURE, curvature)
    offset = -vectors[..., 1:, 0] / curvature
    return mean[..., 0, :] + offset, np.sqrt((offset**2).sum(axis=-1) + typical[..., 0, 0]), costs[..., 0]


@cache
def _directions(count: int) -> Array:
    """Evenly over a hemisphere, with its pole, and densely along its rim, where the axis of a shallow cap lies."""
    height, turn = (np.arange(count) + 0.5) / count, np.arange(count) * np.pi * (3 - 5**0.5)
    spiral = np.column_stack([np.sqrt(1 - height**2) * np.cos(turn), np.sqrt(1 - height**2) * np.sin(turn), height])
    rim = np.linspace(0, np.pi, 90, endpoint=False)
    return np.vstack([spiral, [0, 0, 1], np.column_stack([np.cos(rim), np.sin(rim), 0 * rim])])


def _cylinders(points: Array, directions: int, wanted: int) -> list[Pose]:
    """The axes, well apart, along which the points look most like a circle."""
    frames = frame_along(_directions(directions) @ principal_frame(points)[1])
    centres, radii, costs = _taubin(points @ np.swapaxes(frames[:, :2], 1, 2))
    poses: list[Pose] = []
    while len(poses) < wanted and np.isfinite(costs[best := int(costs.argmin())]):
        poses.append(Pose("cylinder", centres[best] @ frames[best, :2], frames[best], float(radii[best])))
        costs[np.abs(frames[:, 2] @ frames[best, 2]) > np.cos(0.2)] = np.inf
    return poses


def _direct(geometry: Geometry, points: Array) -> Pose:
    if geometry == "cylinder":
        return refined(_cylinders(points, 100, 1)[0], points, 4)[0]
    if geometry == "sphere":
        centre, radius, _ = _taubin(points)
        return Pose(geometry, centre, np.eye(3), float(radius))
    mean, frame = points.mean(axis=0), frame_along(principal_frame(points)[1][2])
    if geometry == "plane":
        return Pose(geometry, mean, frame)
    centre, radius, _ = _taubin((points - mean) @ frame[:2].T)
    return Pose(geometry, mean + centre @ frame[:2], frame, float(radius))


def start(geometry: Geometry, points: Array) -> Pose:
    """A pose from which Gauss-Newton reaches the least sum of squares."""
    if geometry != "cylinder":
        return _direct(geometry, points)
    few = sample(points)
    return min((refined(pose, few, 30) for pose in _cylinders(few, 600, _AXES_TRIED)), key=lambda found: found[1])[0]


def resistant_start(geometry: Geometry, points: Array) -> Pose:
    """The least median distance among fits to small subsets, of which some hold no spike."""
    few, size = sample(points), 2 * len(FREE[geometry])
    poses = [start(geometry, few)]
    if len(few) >= 2 * size:
        generator = np.random.default_rng(0)
        poses += [_direct(geometry, generator.choice(few, size, replace=False)) for _ in range(50)]
    return min(poses, key=lambda pose: float(np.median(np.abs(pose.distances(few)))))
