"""The edge of an aperture: many circle fits at once, and a probe that touches it."""

from __future__ import annotations

import numpy as np

from dcc.errors import InputError
from dcc.geometry.fitting.fits import fit_circle
from dcc.geometry.fitting.starts import sample
from dcc.units.quantities import Array

_CACHED_POINTS = 12_000  # from 128 kB on, the system maps fresh memory for every array, which doubles the time
_MOST_CONTACTS = 2000


def rows_at_once(points: int) -> int:
    return max(1, _CACHED_POINTS // points)


def fitted_radii(x: Array, y: Array, angles: Array, radius: float) -> Array:
    """The least-squares radius for each row of points, which lie near a circle about the origin, at those angles.

    All rows share the normal matrix of that circle. The gradient is each row's own, so the solution is exact.
    """
    slopes = np.column_stack([np.cos(angles), np.sin(angles), np.ones(len(angles))])
    inverse = np.linalg.inv(slopes.T @ slopes)
    linear = slopes @ inverse  # the start is the fit to each point's distance along its own angle
    circles = x @ (slopes[:, :1] * linear) + y @ (slopes[:, 1:2] * linear)
    for _ in range(50):
        dx, dy = x - circles[:, :1], y - circles[:, 1:2]
        length = np.sqrt(dx * dx + dy * dy)
        distance = length - circles[:, 2:]
        share = distance / length
        gradient = np.column_stack(
            [np.einsum("ij,ij->i", share, dx), np.einsum("ij,ij->i", share, dy), distance.sum(1)]
        )
        step = gradient @ inverse
        circles += step
        if np.abs(step).max() < 1e-9 * radius:
            return np.asarray(circles[:, 2])
    raise InputError("the points are too uncertain for a circle to be fitted in every trial", hint="check the inputs")


def contact_error(profile: Array, probe_radius: float) -> float:
    """By how much a ball that moves out from the centre finds the radius too small, since it stops on the peaks."""
    circle = fit_circle(profile)
    if probe_radius >= circle.radius + circle.residuals.min():
        raise InputError("the probe does not fit into the aperture", hint="check the probe's diameter")
    # A probe that would sink between two points of the profile misses whatever peaks lie between them.
    sinking = (np.pi * circle.radius / len(profile)) ** 2 / 2 * (1 / probe_radius - 1 / circle.radius)
    if sinking > 0.1 * circle.rms + 1e-6 * circle.radius:
        message = f"{len(profile)} points are too few to show what the probe touches"
        raise InputError(message, hint="give a dense profile, such as one of 2000 points")
    edge = profile - circle.centre
    towards = sample(edge, _MOST_CONTACTS)
    towards = towards / np.linalg.norm(towards, axis=1, keepdims=True)
    contacts = []
    for direction in towards:
        ahead, aside = edge @ direction, edge @ [-direction[1], direction[0]]
        met = (ahead > 0) & (np.abs(aside) < probe_radius)
        contacts.append(np.min(ahead[met] - np.sqrt(probe_radius**2 - aside[met] ** 2)) + probe_radius)
    return float(np.mean(np.linalg.norm(sample(edge, _MOST_CONTACTS), axis=1)) - np.mean(contacts))
