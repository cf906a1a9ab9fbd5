"""Plane, circle, sphere and cylinder by least squares of orthogonal distances. Any one unit of length will do."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from dcc.errors import InputError
from dcc.geometry.fitting.outliers import Mask, robust_sigma, without_outliers
from dcc.geometry.fitting.poses import Geometry, Pose, refined
from dcc.geometry.fitting.starts import principal_frame, resistant_start, start
from dcc.geometry.threads import single_threaded
from dcc.units.quantities import Array

# Past this relative uncertainty a radius is no longer nearly linear in the points, and its covariance misleads.
MAX_RELATIVE_U = 0.1
LEAST_POINTS: dict[Geometry, int] = {"plane": 3, "circle": 3, "sphere": 4, "cylinder": 5}
_MAX_RADIUS = 1e6  # times the points' spread; beyond, the arithmetic cannot tell it from a plane
_GROSS = 10  # robust standard deviations from a rough start, past which a point is left out of the first fit


@dataclass(frozen=True)
class Fit:
    """A fitted element. The `centre` of a plane or a cylinder is its point nearest to the centroid."""

    pose: Pose
    residuals: Array  # of all points; positive outside, or along the normal
    kept: Mask  # false for the outliers
    cofactor: Array  # 7 × 7, of centre, direction and radius, for distances of variance 1
    covariance: Array  # the same for the variance found; zero if there are no degrees of freedom
    dof: int
    dimensions: int = 3

    @property
    def centre(self) -> Array:
        return self.pose.origin[: self.dimensions]

    @property
    def direction(self) -> Array:
        """The normal or the axis, with its largest component positive."""
        return np.asarray(self.pose.frame[2])

    @property
    def radius(self) -> float:
        return self.pose.radius

    @property
    def u_radius(self) -> float:
        return math.sqrt(self.covariance[6, 6])

    @property
    def rms(self) -> float:
        """The standard deviation of the kept points about the element."""
        return math.sqrt(np.sum(self.residuals[self.kept] ** 2) / self.dof) if self.dof else 0.0

    @property
    def form(self) -> float:
        """Peak to valley of the kept points."""
        return float(np.ptp(self.residuals[self.kept]))


def fit_circle(points: ArrayLike, *, robust: bool = False) -> Fit:
    """A circle through points × 2 in a plane, or points × 3 in space."""
    return fit("circle", points, robust=robust)


@single_threaded()
def fit(geometry: Geometry, points: ArrayLike, *, robust: bool = False, near: Pose | None = None) -> Fit:
    """Fit points × 3. `robust` drops residuals beyond 3.5 · MAD / 0.6745.

    `near` is the pose of an accepted fit to nearly the same points, or to more of them.
    """
    given = np.asarray(points, dtype=float)
    spatial = _checked(geometry, given)
    # Small numbers about zero keep the digits that coordinates far from the origin would cost.
    middle = spatial.mean(axis=0)
    size = float(np.abs(spatial - middle).max()) or 1.0
    scaled = (spatial - middle) / size
    precision = 4 * float(np.spacing(np.abs(spatial).max())) / size + 1e-12
    _check_spread(geometry, scaled, precision)
    if near:
        pose = replace(near, origin=(near.origin - middle) / size, radius=near.radius / size)
    else:
        pose = start(geometry, scaled)
    if robust and len(scaled) > 2 * LEAST_POINTS[geometry]:
        pose, kept = _robust(pose, scaled, 100 * precision)
        _check_spread(geometry, scaled[kept], precision)
    else:
        pose, kept = _converged(pose, scaled), np.ones(len(scaled), dtype=bool)
    pose = _in_standard_form(pose, scaled[kept].mean(axis=0))
    cofactor, covariance, dof = _covariances(pose, scaled[kept])
    back = np.array([size] * 3 + [1.0] * 3 + [size])
    found = Fit(
        replace(pose, origin=middle + size * pose.origin, radius=size * pose.radius),
        size * pose.distances(scaled),
        kept,
        cofactor * np.outer(back, back) / size**2,
        covariance * np.outer(back, back),
        dof,
        given.shape[1],
    )
    if geometry != "plane" and not near and not found.u_radius <= MAX_RELATIVE_U * found.radius:
        raise _too_flat(geometry, f"its radius would be uncertain by {found.u_radius / abs(found.radius):.0%}")
    return found


def _checked(geometry: Geometry, points: Array) -> Array:
    if points.ndim != 2 or points.shape[1] not in ((2, 3) if geometry == "circle" else (3,)):
        raise InputError(f"a {geometry} needs points with x, y and z", hint="give all three coordinates")
    if len(points) < LEAST_POINTS[geometry]:
        message = f"a {geometry} needs at least {LEAST_POINTS[geometry]} points, got {len(points)}"
        raise InputError(message, hint="measure more points")
    if not np.all(np.abs(points) < 1e100):
        raise InputError("a coordinate is not a number, or is out of range", hint="leave out unmeasured points")
    return np.pad(points, ((0, 0), (0, 3 - points.shape[1])))


def _check_spread(geometry: Geometry, points: Array, precision: float) -> None:
    spread = principal_frame(points)[0]
    # Points scattered about a line fix no plane either: it could turn freely about that line.
    loose = geometry == "plane" and spread[1] < 2 * spread[2] and spread[1] < 0.05 * spread[0]
    if spread[1] <= precision or loose:
        raise InputError(
            f"the points are collinear, so they define no {geometry}", hint="measure points that are not on one line"
        )
    if geometry in ("sphere", "cylinder") and spread[2] <= precision:
        raise _too_flat(geometry, "the points lie in one plane")


def _too_flat(geometry: Geometry, reason: str) -> InputError:
    what = "the points are nearly collinear, an arc" if geometry == "circle" else "the cap is"
    hint = "measure a larger part of it, remove outliers, or check the geometry and the units"
    return InputError(f"{what} too flat to fit a {geometry}: {reason}", hint=hint)


def _converged(pose: Pose, points: Array) -> Pose:
    if len(points) < LEAST_POINTS[pose.geometry]:
        raise InputError("too few points are left without the outliers", hint="keep them, or measure more points")
    pose, _, converged = refined(pose, points)
    if abs(pose.radius) > _MAX_RADIUS or not converged:
        raise _too_flat(pose.geometry, "the fit finds no finite radius")
    return pose


def _trimmed(pose: Pose, points: Array, kept: Mask, floor: float) -> tuple[Pose, Mask]:
    def refit(chosen: Mask) -> Array:
        nonlocal pose
        pose = _converged(pose, points[chosen])
        return pose.distances(points)

    kept = without_outliers(refit, kept, floor)
    return pose, kept


def _first_trimmed(plain: Pose, points: Array, floor: float) -> tuple[Pose, Mask]:
    """Trim from the fit to all points. Only if gross spikes have wrecked that, trim from a start that resists them.

    Always starting from the latter would settle on the best-shaped part of a surface with a form error.
    """
    resistant = resistant_start(plain.geometry, points)
    rough = resistant.distances(points)
    gross = max(_GROSS * robust_sigma(rough), floor)
    with suppress(InputError):
        pose, kept = _trimmed(plain, points, np.ones(len(points), dtype=bool), floor)
        if robust_sigma(pose.distances(points)) <= gross:
            return pose, kept
    return _trimmed(resistant, points, np.abs(rough) <= gross, floor)


def _robust(plain: Pose, points: Array, floor: float) -> tuple[Pose, Mask]:
    """Once the spikes are known, start again without them: the fits that they drew aside have dropped good points."""
    pose, kept = _first_trimmed(plain, points, floor)
    distances = pose.distances(points)
    no_spike = np.abs(distances) <= max(_GROSS * robust_sigma(distances[kept]), floor)
    if no_spike.all():
        return pose, kept
    return _trimmed(start(plain.geometry, points[no_spike]), points, no_spike, floor)


def _in_standard_form(pose: Pose, centroid: Array) -> Pose:
    axis = pose.frame[2]
    frame = pose.frame if axis[np.abs(axis).argmax()] > 0 else pose.frame * [[1], [-1], [-1]]
    along = axis * ((centroid - pose.origin) @ axis)
    origin = {"plane": centroid - along, "cylinder": pose.origin + along}.get(pose.geometry, pose.origin)
    return replace(pose, origin=origin, frame=frame)


def _covariances(pose: Pose, points: Array) -> tuple[Array, Array, int]:
    distances, slopes = pose.linearised(points)
    _, sizes, axes = np.linalg.svd(np.linalg.qr(slopes, mode="r"))
    if sizes[-1] < 1e-14 * sizes[0]:
        raise _too_flat(pose.geometry, "the points do not determine it")
    gains = pose.to_global() @ (axes.T / sizes) @ (slopes @ (axes.T / sizes)).T
    count, dof = len(points), len(points) - LEAST_POINTS[pose.geometry]
    # The radial and the axial scatter of a circle in space each have a variance of their own.
    parts = [slice(begin, begin + count) for begin in range(0, len(distances), count)]
    shares = [(gains[:, part] @ gains[:, part].T, distances[part] @ distances[part]) for part in parts]
    covariance = np.sum([share * squares / dof if dof else 0 * share for share, squares in shares], axis=0)
    return np.sum([share for share, _ in shares], axis=0), covariance, dof
