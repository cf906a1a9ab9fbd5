"""How far the true parameters can be from the stated ones, by Monte Carlo.

A parameter is an extreme over the targets, so the law of propagation misses two things. With another error of scale,
other targets would decide it. And the largest of many noisy values is too large, since noise helped to choose it.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import special

from dcc.procedures.axis.parameters import DEFINITIONS, Extreme, candidates
from dcc.procedures.axis.runs import Runs
from dcc.procedures.common.extremes import noise_reach, true_extreme
from dcc.uncertainty.inputs import Distribution, unit_draws
from dcc.units.quantities import Array

TRIALS = 10_000
LEAST_TRIALS = 1000  # for axes with very many targets
_SEED = 230
_BLOCK = 20_000  # trials × targets at a time, which stays in the cache
_ALL_TRIALS = 1_000_000  # trials × targets
# How alike the targets' true standard deviations are, as the degrees of freedom of the distribution that they come
# from, and the weight of each before the readings are seen. At 3 they differ severalfold; at 10,000 they are equal.
_LIKENESS = np.array([3.0, 6, 12, 25, 60, 10_000])
_LIKENESS_WEIGHTS = np.array([1.0, 1, 1, 1, 1, 5])


@dataclass(frozen=True)
class ScaleError:
    """An unknown error in proportion to the distance, common to all readings. `u` is relative."""

    u: float
    distribution: Distribution
    dof: float

    def draw(self, generator: np.random.Generator, trials: int) -> Array:
        if self.distribution == "normal" and math.isfinite(self.dof):  # quantiles exist at any degrees of freedom
            return self.u * generator.standard_t(self.dof, trials)
        return self.u * unit_draws(self.distribution, self.dof, generator, trials)


@dataclass(frozen=True)
class MeasuringSystem:
    """What the measuring system adds to the axis's own scatter, in SI units."""

    resolution: float
    u_target: float  # of each target by itself, alike in both directions
    scale_errors: Sequence[ScaleError]


class TrueScatter:
    """The standard deviations σ that could have given the observed s.

    Five runs say little about one target's σ, but all targets together say how large σ usually is and how much it
    varies. Each σ² is taken from a scaled inverse χ² distribution, so that s² over its scale follows Fisher's F. The
    scale and the likeness are weighted by how well they explain all s, and each σ is then drawn given its own s.
    """

    def __init__(self, runs: Runs, resolution: float) -> None:
        least = max(resolution**2 / 12, (runs.pooled_s / 20) ** 2)  # equal readings do not prove that σ = 0
        self.variances, self.dofs = np.maximum(runs.s**2, least).ravel(), (runs.n - 1).ravel()
        scales = np.exp(np.mean(np.log(self.variances)) + np.linspace(-3, 4, 281))
        self.likeness, self.scale = (grid.ravel() for grid in np.meshgrid(_LIKENESS, scales, indexing="ij"))
        log_weights = np.concatenate([self._log_likelihood(likeness, scales) for likeness in _LIKENESS])
        weights = np.exp(log_weights - log_weights.max()) * np.repeat(_LIKENESS_WEIGHTS, len(scales))
        self.weights = weights / weights.sum()
        # Targets that drift together tell less about the scale than the weights assume.
        lost = 1 / runs.pooled_dof - 1 / self.dofs.sum()
        self.common_dof = 1 / max(lost, 1e-9)

    def _log_likelihood(self, likeness: float, scales: Array) -> Array:
        """Of all s², for each scale, but for a constant."""
        ratio = self.dofs * self.variances / (likeness * scales[:, None])
        log_density = self.dofs / 2 * np.log(ratio) - (self.dofs + likeness) / 2 * np.log1p(ratio)
        return np.asarray(log_density.sum(axis=1) - special.betaln(self.dofs / 2, likeness / 2).sum())

    def draw(self, generator: np.random.Generator, trials: int) -> Array:
        """2 × targets × trials."""
        chosen = generator.choice(len(self.weights), trials, p=self.weights)
        likeness, scale = self.likeness[chosen], self.scale[chosen]
        squares = likeness * scale + (self.dofs * self.variances)[:, None]
        variances = squares / generator.chisquare(likeness + self.dofs[:, None])
        variances *= self.common_dof / generator.chisquare(self.common_dof, trials)
        return np.asarray(np.sqrt(variances).reshape(2, -1, trials))


def _true_extreme(extreme: Extreme, mean: Array, sigma: Array, noise: Array) -> tuple[Array, Array]:
    levels, errors = candidates(extreme, mean, sigma), candidates(extreme, noise, np.zeros_like(noise))
    return true_extreme(levels, errors, noise_reach(mean.shape[1]))


def simulate(runs: Runs, instrument: MeasuringSystem) -> dict[str, Array]:
    """For each parameter, the low and the high estimates of its true value: 2 × trials."""
    count = len(runs.targets)
    trials, block = int(np.clip(_ALL_TRIALS // count, LEAST_TRIALS, TRIALS)), max(_BLOCK // count, 100)
    generator, scatter = np.random.default_rng(_SEED), TrueScatter(runs, instrument.resolution)
    found: dict[str, list[Array]] = {key: [] for key in DEFINITIONS}
    for _ in range(math.ceil(trials / block)):
        scale_error = sum((each.draw(generator, block) for each in instrument.scale_errors), np.zeros(block))
        mean = runs.mean[:, :, None] - np.outer(runs.targets - runs.targets.mean(), scale_error)
        sigma = scatter.draw(generator, block)
        noise = sigma / np.sqrt(runs.n)[:, :, None] * generator.standard_normal(sigma.shape)
        noise += instrument.resolution * generator.uniform(-0.5, 0.5, sigma.shape)
        noise += instrument.u_target * generator.standard_normal((count, block))
        for key, extremes in DEFINITIONS.items():
            found[key].append(np.sum([_true_extreme(each, mean, sigma, noise) for each in extremes], axis=0))
    return {key: np.hstack(blocks) for key, blocks in found.items()}
