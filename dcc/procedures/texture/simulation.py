"""Monte Carlo over equation 11: first the noise on every height, then the other inputs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from dcc.errors import InputError
from dcc.geometry.fitting.outliers import Mask
from dcc.geometry.surfaces.texture import Texture, is_extreme
from dcc.geometry.surfaces.texture_noise import PlainNoise, noise_model
from dcc.geometry.threads import single_threaded
from dcc.text import Text
from dcc.uncertainty.inputs import Estimate
from dcc.uncertainty.montecarlo import MonteCarlo, Simulation
from dcc.units.quantities import Array

USUAL_TRIALS = 5000
MAX_TEXTURE_TRIALS = 2_000_000
MAX_SIMULATED_POINTS = 10**12  # trials × points; about an hour of one core at best
_POINTS_IN_A_BLOCK = 200_000_000
_SEARCH_TRIALS = 200
# The trials raise the readings' own noise from σ to √2 σ. That shifts a mean as far as the first σ did. A peak rises
# more nearly in proportion to the noise, so the readings hold up to 2.4 times the shift that the trials show.
_HELD_BY_PEAKS = 1.5


def _noisy(model: PlainNoise, noise: float, monte_carlo: MonteCarlo) -> Array:
    if (monte_carlo.trials or 0) * model.heights.size > MAX_SIMULATED_POINTS:
        message = f"{monte_carlo.trials:,} trials of {model.heights.size:,} points are past the limit of 10¹² points"
        raise InputError(message, hint="ask for fewer trials, or crop the surface", key="monte_carlo")
    block = min(100, max(2, _POINTS_IN_A_BLOCK // model.heights.size))
    with single_threaded():
        return monte_carlo.simulate(partial(model, noise=noise), block=block).samples


@dataclass(frozen=True)
class HeightNoise:
    """What noise on the heights does to the parameters: a scatter, as trials × parameters about zero, and a shift."""

    sigma: float
    scatter: Array
    shift: Array
    u_shift: Array  # the standard uncertainty from the shift that the readings hold

    @classmethod
    def simulated(cls, texture: Texture, chosen: list[int], sigma: float, monte_carlo: MonteCarlo) -> HeightNoise:
        samples = _noisy(noise_model(texture), sigma, monte_carlo)[:, chosen]
        mean = samples.mean(axis=0)
        shift = mean - texture.values[chosen]
        factors = [_HELD_BY_PEAKS if is_extreme(texture.chain.names[index]) else 1.0 for index in chosen]
        return cls(sigma, samples - mean, shift, np.abs(shift) * factors)

    @property
    def u(self) -> Array:
        return np.asarray(self.scatter.std(axis=0, ddof=1))


def matching_noise(texture: Texture, chosen: list[int], repeatability: Array, seed: int) -> float:
    """The largest noise that makes no parameter scatter by more than it was seen to (the paper's figure 2)."""
    model, known = noise_model(texture), repeatability > 0
    sigma = 0.1 * float(texture.values[1])
    for _ in range(12):
        scatter = _noisy(model, sigma, MonteCarlo(_SEARCH_TRIALS, seed))[:, chosen].std(axis=0, ddof=1)
        ratio = float(np.max(scatter[known] / repeatability[known]))
        if abs(ratio - 1) < 0.01 or not ratio:
            break
        sigma /= float(np.clip(ratio, 0.01, 100))
    return sigma


def with_trials(monte_carlo: MonteCarlo) -> MonteCarlo:
    if (monte_carlo.trials or 0) > MAX_TEXTURE_TRIALS:
        message = f"{monte_carlo.trials:,} trials are past the limit of {MAX_TEXTURE_TRIALS:,} for texture"
        raise InputError(message, hint="ask for fewer", key="monte_carlo")
    return replace(monte_carlo, trials=monte_carlo.trials or USUAL_TRIALS)


@dataclass(frozen=True)
class AxisCoefficient:
    """The coefficient of an axis, and which parameters it multiplies. It cancels in skewness and kurtosis."""

    name: Text
    coefficient: Estimate
    applies: Mask


def corrected(
    readings: Array, scales: list[AxisCoefficient], additive: Array, noise: HeightNoise | None, monte_carlo: MonteCarlo
) -> Simulation:
    """C · (reading + noise + δ), with `additive` the standard deviations of δ."""
    # No block of trials has a key of three numbers, so this stream is independent of theirs.
    generator, trials = np.random.default_rng([monte_carlo.seed, 0, 1]), monte_carlo.trials or USUAL_TRIALS
    factors = np.ones((trials, len(readings)))
    for scale in scales:
        factors[:, scale.applies] = scale.coefficient.sample(generator, trials)[:, None]
    samples = readings + additive * generator.standard_normal((trials, len(readings)))
    return Simulation(factors * (samples + noise.scatter if noise else samples))
