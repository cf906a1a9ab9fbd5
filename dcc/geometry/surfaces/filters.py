"""Gaussian filters of ISO 16610-21 and -61. At the edges the surface is mirrored.

The weighting function is the same whichever way it is applied: as a band matrix where it is short, and through the
cosine transform where it is long, of which a very long one needs only the first few terms.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import DTypeLike, NDArray

from dcc.errors import InputError
from dcc.units.quantities import Array

Grid: TypeAlias = NDArray[np.floating[Any]]

_SIGMA = math.sqrt(math.log(2) / 2) / math.pi  # of the weighting function, in cut-offs
_REACH = 7  # standard deviations; the weight there is 2e-11 of that at the centre
_BLOCK = 48
_LONGEST_BAND = 150
_FEW_TERMS = 128


def _transfer(sigma: float, frequencies: Array) -> Array:
    """Of the weighting function as it is sampled, so with its aliases."""
    aliases = np.arange(-4, 5)[:, None]
    weights = np.exp(-2 * (np.pi * sigma * (np.append(frequencies, 0.0) + aliases)) ** 2).sum(axis=0)
    return np.asarray(weights[:-1] / weights[-1])


def sigma_in_steps(cutoff: float, step: float) -> float:
    """The width that passes half the amplitude at the cut-off.

    Below 6 steps, sampling would make the standard's width pass more than half, so it is widened until it does not.
    """
    steps = cutoff / step
    if steps < 2 - 1e-9:
        raise InputError(
            f"the cut-off of {cutoff * 1e6:g} µm is below the sampling: points {step * 1e6:.4g} µm apart "
            f"hold no wavelength under {2 * step * 1e6:.4g} µm",
            hint=f"choose at least {3 * step * 1e6:.3g} µm, or measure with a finer sampling",
        )
    low, high = _SIGMA * steps, 2 * _SIGMA * steps
    for _ in range(50 if steps < 6 else 0):
        middle = (low + high) / 2
        low, high = (middle, high) if _transfer(middle, np.array([1 / steps]))[0] > 0.5 else (low, middle)
    return low


@dataclass(frozen=True)
class Band:
    """A band matrix in dense blocks of rows: where each block's results go, which inputs it takes, and its weights."""

    size: int
    blocks: tuple[tuple[slice, slice, Grid], ...]

    @classmethod
    def gaussian(cls, sigma: float, size: int, inputs: int, dtype: DTypeLike, reach: float = _REACH) -> Band:
        """From `inputs` points to `size` points over the same length. `sigma` is in steps of the latter."""
        spacing, blocks = size / inputs, []
        for start in range(0, size, _BLOCK):
            at = np.arange(start, min(size, start + _BLOCK)) + 0.5
            near = np.arange((at[0] - reach * sigma) // spacing, (at[-1] + reach * sigma) // spacing + 1).astype(int)
            apart = np.abs(at[:, None] - (near + 0.5) * spacing) / sigma
            weights = np.where(apart <= reach, np.exp(-0.5 * apart**2), 0.0)
            mirrored = np.minimum(near % (2 * inputs), (-1 - near) % (2 * inputs))
            folded = np.zeros((np.ptp(mirrored) + 1, len(at)))
            np.add.at(folded, mirrored - mirrored.min(), weights.T / weights.sum(axis=1))
            taken = slice(mirrored.min(), mirrored.max() + 1)
            blocks.append((slice(start, start + len(at)), taken, np.ascontiguousarray(folded.T, dtype=dtype)))
        return cls(size, tuple(blocks))

    def forward(self, z: Grid, axis: int) -> Grid:
        result = np.empty((self.size, z.shape[1]) if axis == 0 else (len(z), self.size), z.dtype)
        for rows, taken, weights in self.blocks:
            if axis == 0:
                np.matmul(weights, z[taken], out=result[rows])
            else:
                np.matmul(z[:, taken], weights.T, out=result[:, rows])
        return result

    def back(self, z: Grid, axis: int) -> Grid:
        return z

    def gathered(self, z: Grid) -> Grid:
        """The transposed matrix times `z`: how much each input counts in a sum of the results with the weights `z`."""
        result = np.zeros((max(taken.stop for _, taken, _ in self.blocks), z.shape[1]), z.dtype)
        for rows, taken, weights in self.blocks:
            result[taken] += weights.T @ z[rows]
        return result


@dataclass(frozen=True)
class _FewCosines:
    basis: Grid  # terms × points, each scaled by the root of its transmission

    def forward(self, z: Grid, axis: int) -> Grid:
        return self.basis @ z if axis == 0 else z @ self.basis.T

    def back(self, z: Grid, axis: int) -> Grid:
        return self.basis.T @ z if axis == 0 else z @ self.basis


@dataclass(frozen=True)
class _AllCosines:
    transmission: Grid  # without the terms that do not pass
    size: int

    def forward(self, z: Grid, axis: int) -> Grid:
        from scipy import fft

        terms = np.take(fft.dct(z, axis=axis, norm="ortho"), np.arange(len(self.transmission)), axis)
        return np.asarray(terms * np.expand_dims(self.transmission, 1 - axis))

    def back(self, z: Grid, axis: int) -> Grid:
        from scipy import fft

        return np.asarray(fft.idct(z, n=self.size, axis=axis, norm="ortho"))


def _along(sigma: float, size: int, lines: int, dtype: DTypeLike) -> Band | _FewCosines | _AllCosines:
    terms = min(size, math.ceil(_REACH * size / (math.pi * sigma)) + 1)
    if _REACH * sigma <= min(_LONGEST_BAND, terms) and lines >= _BLOCK:
        return Band.gaussian(sigma, size, size, dtype)
    transmission = _transfer(sigma, np.arange(terms) / (2 * size))
    if terms > min(_FEW_TERMS, lines):
        return _AllCosines(transmission.astype(dtype), size)
    basis = np.cos(np.outer(np.arange(terms), np.arange(size) + 0.5) * (np.pi / size))
    basis *= np.sqrt(transmission * np.where(np.arange(terms), 2, 1) / size)[:, None]
    return _FewCosines(basis.astype(dtype))


class LowPass:
    """The Gaussian mean surface. `sigmas` are in steps, between rows and between columns; None leaves that axis alone.

    Given `measured`, the weights of the measured points are scaled to a sum of 1 (normalised convolution).
    It may also hold weights from 0 to 1, by which the heights then come multiplied.
    """

    def __init__(
        self,
        shape: tuple[int, ...],
        sigmas: tuple[float | None, float | None],
        measured: NDArray[np.bool_] | Grid | None = None,
        dtype: DTypeLike = float,
    ) -> None:
        self._axes = [(i, _along(sigma, shape[i], shape[1 - i], dtype)) for i, sigma in enumerate(sigmas) if sigma]
        self._gain: Grid | None = None
        if measured is not None:
            weight = self(measured.astype(dtype))
            self._gain = np.divide(1, weight, out=np.zeros_like(weight), where=measured > 0)

    def __call__(self, z: Grid) -> Grid:
        """A new array. Points that were not measured must be zero in `z`, and are zero in the result."""
        for axis, operator in self._axes:
            z = operator.forward(z, axis)
        for axis, operator in reversed(self._axes):
            z = operator.back(z, axis)
        if self._gain is not None:
            z *= self._gain
        return z
