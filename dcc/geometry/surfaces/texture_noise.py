"""The virtual instrument: texture parameters with independent, normal noise added to every height.

Both ways of drawing give the same distributions. Each takes a generator, a number of trials and the noise in metres,
and returns trials × parameters. They compute in single precision, on heights scaled to about 1.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from dcc.geometry.fitting.outliers import Mask
from dcc.geometry.surfaces.filters import Band, Grid, LowPass
from dcc.geometry.surfaces.form import Polynomial, degree_of
from dcc.geometry.surfaces.texture import Chain, Texture, height_parameters, is_height
from dcc.geometry.threads import single_threaded
from dcc.units.quantities import Array

_LEAST_THINNING = 1.3  # below this, a coarser grid saves nothing
_REACH = 4.5  # standard deviations; the weights beyond carry 2e-10 of the variance


class PlainNoise:
    """Each trial filters and evaluates the whole noisy surface."""

    def __init__(self, texture: Texture) -> None:
        self.unit = float(texture.values[1])
        self.scales = np.array([self.unit if is_height(name) else 1.0 for name in texture.chain.names])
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


def _shares(measured: Mask, coarse: tuple[int, ...]) -> Grid:
    """The share of each coarse cell that was measured. A pixel on a border counts towards both sides."""
    shares = measured.astype(float)
    for cells in coarse:  # each turn resamples the rows, and transposes
        borders, sums = np.linspace(0, len(shares), cells + 1), np.cumsum(shares, axis=0)
        within = np.minimum(borders.astype(int), len(shares) - 1)
        below = sums[within] - shares[within] * (within + 1 - borders)[:, None]
        shares = np.diff(below, axis=0).T * cells / len(shares)
    return np.where(shares > 1e-6, shares, 0).astype(np.float32)


class BandLimitedNoise(PlainNoise):
    """The surface is filtered once, and only the noise in each trial, which is drawn on a coarser grid.

    Gaussian weights of standard deviation σ turn white noise on any grid finer than σ into the same random field,
    to 1e-4 of its variance. That field is still evaluated at every point, so that peaks and valleys are right too.
    With gaps, a cell stands for the sum of its measured points, and is smaller, since it blurs where they lie.
    """

    def _prepare(self, texture: Texture) -> None:
        shape, operator, measured = texture.levelled.shape, texture.operator, texture.chain.measured
        sigmas = [sigma or 1.0 for sigma in texture.chain.s_sigmas]
        cells = (min(n, max(16, math.ceil(n / size))) for n, size in zip(shape, _cell_size(texture), strict=True))
        self.coarse = coarse = tuple(cells)
        self.down, self.across = (Band.gaussian(sigmas[i], shape[i], coarse[i], np.float32, _REACH) for i in (0, 1))
        self.heights, self.count = (texture.filtered() / self.unit).astype(np.float32), math.prod(shape)
        self.spread: Grid = np.array(math.sqrt(math.prod(coarse) / self.count), np.float32)  # of a cell's mean
        self.shares = self.gain = None
        if measured is not None:
            self.shares, self.count = _shares(measured, coarse), int(measured.sum())
            self.spread = self.spread * np.sqrt(self.shares)
            weight = self.down.forward(self.across.forward(self.shares, 1), 0)
            self.gain = np.divide(1, weight, out=np.zeros_like(weight), where=measured)
            self.in_mean = self.across.gathered(self.down.gathered(self.gain).T).T.copy() / self.count
        self.form = Polynomial(coarse, degree_of(operator.form), self.shares, np.float32)
        down, across = (sigma and sigma * coarse[i] / shape[i] for i, sigma in enumerate(texture.chain.l_sigmas))
        self.waviness = LowPass(coarse, (down, across), self.shares, np.float32) if across else None

    def _trial(self, generator: np.random.Generator, noise: float) -> Array:
        white = generator.standard_normal(self.coarse, np.float32)
        white *= noise * self.spread
        self.form.remove(white)
        if self.waviness:
            white -= self.waviness(white) if self.shares is None else self.waviness(white) * self.shares
        if self.shares is not None:  # beside gaps, the S-filter moves the mean, and skewness feels that
            white -= np.vdot(self.in_mean, white) * self.shares
        return height_parameters(self._strips(self.across.forward(white, 1)), self.count)

    def _strips(self, noise: Grid) -> Iterator[Grid]:
        for rows, taken, weights in self.down.blocks:
            strip = weights @ noise[taken]
            if self.gain is not None:
                strip *= self.gain[rows]
            strip += self.heights[rows]
            yield strip.ravel()


def _cell_size(texture: Texture) -> list[float]:
    """In points, along each axis; 0 where there is no S-filter."""
    return [(sigma or 0) / (1 if texture.chain.measured is None else 1.5) for sigma in texture.chain.s_sigmas]


@single_threaded()
def noise_model(texture: Texture) -> PlainNoise:
    operator = texture.operator
    # The coarse grid must carry the L-filter too, and beside a gap the order of two close filters would matter.
    ratio = 2 if texture.chain.measured is None else 5
    apart = (operator.l_filter or math.inf) >= ratio * (operator.s_filter or 0)
    return BandLimitedNoise(texture) if apart and min(_cell_size(texture)) >= _LEAST_THINNING else PlainNoise(texture)
