"""The virtual instrument: texture parameters with independent, normal noise added to every height.

Both ways of drawing give the same distributions. Each takes a generator, a number of trials and the noise in metres,
and returns trials × parameters. They compute in single precision, on heights scaled to about 1.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from dcc.geometry.filters import Band, Grid, LowPass
from dcc.geometry.form import Polynomial, degree_of
from dcc.geometry.texture import Chain, Texture, height_parameters, is_length
from dcc.geometry.threads import single_threaded
from dcc.units.quantities import Array

_LEAST_THINNING = 1.3  # below this, a coarser grid saves nothing
_REACH = 4.5  # standard deviations; the weights beyond carry 2e-10 of the variance


class PlainNoise:
    """Each trial filters and evaluates the whole noisy surface."""

    def __init__(self, texture: Texture) -> None:
        self.unit = float(texture.values[1])
        self.scales = np.array([self.unit if is_length(name) else 1.0 for name in texture.chain.names])
        self._prepare(texture)

    def _prepare(self, texture: Texture) -> None:
        self.chain = Chain(texture.grid, texture.operator, texture.chain.measured, np.float32)
        self.heights = (texture.levelled / self.unit).astype(np.float32)

    def _trial(self, generator: np.random.Generator, noise: float) -> Array:
        z = generator.standard_normal(self.heights.shape, np.float32)
        z *= noise
        if self.chain.measured is not None:
            z *= self.chain.measured
        z += self.heights
        return self.chain.parameters(z)

    def __call__(self, generator: np.random.Generator, trials: int, noise: float) -> Array:
        return np.array([self._trial(generator, noise / self.unit) * self.scales for _ in range(trials)])


class BandLimitedNoise(PlainNoise):
    """The surface is filtered once, and only the noise in each trial, which is drawn on a coarser grid.

    Gaussian weights of standard deviation σ turn white noise on any grid finer than σ into the same random field,
    to 1e-4 of its variance. That field is still evaluated at every point, so that peaks and valleys are right too.
    """

    def _prepare(self, texture: Texture) -> None:
        shape, operator = texture.levelled.shape, texture.operator
        sigmas = [sigma or 1.0 for sigma in texture.chain.s_sigmas]
        self.coarse = tuple(min(n, max(16, math.ceil(n / sigma))) for n, sigma in zip(shape, sigmas, strict=True))
        self.down, self.across = (
            Band.gaussian(sigmas[i], shape[i], self.coarse[i], np.float32, _REACH) for i in (0, 1)
        )
        self.gain = math.sqrt(math.prod(self.coarse) / math.prod(shape))  # the mean of a cell's points
        self.form = Polynomial(self.coarse, degree_of(operator.form), dtype=np.float32)
        down, across = (sigma and sigma * self.coarse[i] / shape[i] for i, sigma in enumerate(texture.chain.l_sigmas))
        self.waviness = LowPass(self.coarse, (down, across), dtype=np.float32) if operator.l_filter else None
        self.heights = (texture.filtered() / self.unit).astype(np.float32)

    def _trial(self, generator: np.random.Generator, noise: float) -> Array:
        white = generator.standard_normal(self.coarse, np.float32)
        white *= noise * self.gain
        self.form.remove(white)
        if self.waviness:
            white -= self.waviness(white)
        return height_parameters(self._strips(self.across.forward(white, 1)), self.heights.size)

    def _strips(self, noise: Grid) -> Iterator[Grid]:
        for rows, taken, weights in self.down.blocks:
            strip = weights @ noise[taken]
            strip += self.heights[rows]
            yield strip.ravel()


@single_threaded()
def noise_model(texture: Texture) -> PlainNoise:
    """Beside a gap the filtered noise is larger and not band-limited, so a map with gaps takes the plain way."""
    chain, operator = texture.chain, texture.operator
    if chain.is_profile or chain.measured is not None or not operator.s_filter:
        return PlainNoise(texture)
    wide = min(sigma or 0 for sigma in chain.s_sigmas) >= _LEAST_THINNING
    # The coarse grid must also carry the L-filter, which it does from twice the S-filter's cut-off.
    apart = (operator.l_filter or math.inf) >= 2 * operator.s_filter
    return BandLimitedNoise(texture) if wide and apart else PlainNoise(texture)
