"""Monte Carlo of the real geometry, with a circle fit in each trial (section 5.3)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from dcc.geometry.fitting.circles import fitted_radii, rows_at_once
from dcc.units.quantities import Array

MAX_SIMULATED_POINTS = 10**10  # trials × points; a few minutes of one core


def worst_period(diameter: float) -> float:
    """A sine of period P changes the fitted diameter in proportion to J₁(πD/P), which is greatest at 1.841."""
    return math.pi * diameter / 1.8412


@dataclass(frozen=True)
class EdgeModel:
    """Edge points at `angles` on a circle, in metres. Each axis has a sinusoidal scale error of unknown phase.

    The other three are standard deviations: of each coordinate, of each radius, and of the diameter.
    """

    angles: Array
    diameter: float
    amplitude: float
    period: float
    repeatability: float
    roughness: float
    detection: float

    def points(self, generator: np.random.Generator, trials: int) -> tuple[Array, Array]:
        """The readings x and y, each as trials × points."""
        towards, count = np.array([np.cos(self.angles), np.sin(self.angles)]), len(self.angles)
        noise = [generator.standard_normal((trials, count)) for _ in range(3)]
        radii = (
            self.diameter / 2 + self.roughness * noise[2] + self.detection / 2 * generator.standard_normal((trials, 1))
        )
        phases, waves = generator.uniform(0, 2 * np.pi, (2, trials, 1)), np.pi * self.diameter / self.period * towards
        x, y = (
            radii * towards[i]
            + self.repeatability * noise[i]
            + self.amplitude * np.hstack([np.cos(phases[i]), np.sin(phases[i])]) @ [np.sin(waves[i]), np.cos(waves[i])]
            for i in (0, 1)
        )
        return x, y

    def _diameters(self, generator: np.random.Generator, trials: int) -> Array:
        x, y = self.points(generator, trials)
        if len(self.angles) == 2:
            return np.asarray(np.hypot(x[:, 0] - x[:, 1], y[:, 0] - y[:, 1]))
        return 2 * fitted_radii(x, y, self.angles, self.diameter / 2)

    def __call__(self, generator: np.random.Generator, trials: int) -> Array:
        size = rows_at_once(len(self.angles))
        return np.concatenate([self._diameters(generator, min(size, trials - done)) for done in range(0, trials, size)])


def evenly(points: int) -> Array:
    return np.linspace(0, 2 * np.pi, points, endpoint=False)
