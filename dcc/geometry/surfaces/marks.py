"""Find the marks of a stage micrometer in a height map, at any angle.

The spectrum gives their direction and rough pitch. The band that the short marks cover is then cut into strips, and in
each strip a mark lies at the phase of the cosine that best fits the one pitch around it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from dcc.errors import InputError
from dcc.geometry.fitting.outliers import robust_sigma
from dcc.geometry.surfaces.filters import LowPass, sigma_in_steps
from dcc.geometry.surfaces.form import without_form
from dcc.geometry.surfaces.maps import HeightMap
from dcc.geometry.surfaces.texture import measured_points
from dcc.geometry.threads import single_threaded
from dcc.units.quantities import Array

STRIPS = 3
LEAST_MARKS = 8
PITCH_RANGE = 0.15  # how far from the certified pitch the marks are sought
_LEAST_PIXELS = 3  # in a pitch
_LEAST_CONTRAST = 8  # of the spectrum's peak over its surroundings; noise alone reaches about 5
_WAVINESS = 10  # pitches


@dataclass(frozen=True)
class Marks:
    """`positions[strip, mark]` along the scale, of the marks with those `numbers`. `angle` is from x towards y."""

    angle: float
    numbers: Array
    positions: Array
    u_pixels: float  # what the pixels add to the pitch's standard uncertainty


def _not_found(pitch: float, reason: str) -> InputError:
    hint = "check the certified pitch, the map's unit, and that the marks are engraved and in focus"
    return InputError(f"no marks {pitch * 1e6:g} µm apart were found: {reason}", hint=hint)


def _relief(grid: HeightMap, pitch: float) -> HeightMap:
    """Without tilt, spikes and waviness. A spike stands above all its neighbours but one, which no line does."""
    from scipy import ndimage

    measured = np.isfinite(grid.z)
    z = without_form(grid, "quadratic", measured_points(grid))
    ring = np.arange(9).reshape(3, 3) != 4
    low, high = (ndimage.rank_filter(z, rank, footprint=ring, mode="mirror") for rank in (1, 6))
    margin = 4 * robust_sigma(np.diff(z)[measured[:, 1:]]) + (high - low) + 1e-3 * pitch
    measured &= (z <= high + margin) & (z >= low - margin)
    z *= measured
    sigmas = sigma_in_steps(_WAVINESS * pitch, grid.dy), sigma_in_steps(_WAVINESS * pitch, grid.dx)
    return HeightMap(np.where(measured, z - LowPass(z.shape, sigmas, measured)(z), np.nan), grid.dx, grid.dy)


def _wave_vector(relief: HeightMap, pitch: float) -> Array:
    from scipy import fft

    rows, columns = (fft.next_fast_len(2 * count) for count in relief.z.shape)
    spectrum = np.abs(fft.rfft2(np.nan_to_num(relief.z / pitch).astype(np.float32), (rows, columns)))
    fx, fy = np.meshgrid(fft.rfftfreq(columns, relief.dx), fft.fftfreq(rows, relief.dy), copy=False)
    ring = np.abs(np.hypot(fx, fy) * pitch - 1) < PITCH_RANGE
    heights = spectrum[ring]
    if not heights.size or not heights.max() > _LEAST_CONTRAST * np.median(heights):
        raise _not_found(pitch, "the map's spectrum has no peak there")
    return np.array([fx[ring][heights.argmax()], fy[ring][heights.argmax()]])


def _coordinates(points: Array, wave: Array) -> tuple[Array, Array]:
    """Along the scale and along its marks, in pitches."""
    return points[:, :2] @ wave, points[:, :2] @ [-wave[1], wave[0]]


def _phasors(bins: Array, phase: Array, z: Array) -> Array:
    index, turn = (bins - bins.min()).astype(int), 2 * np.pi * phase
    return np.asarray(np.bincount(index, z * np.cos(turn)) - 1j * np.bincount(index, z * np.sin(turn)))


def _band(points: Array, wave: Array, widest: float) -> Array:
    """The points of the band in which every mark is present, without its ragged edges."""
    from scipy import ndimage

    along, across = _coordinates(points, wave)
    per_pitch = 8
    strength = np.abs(ndimage.gaussian_filter1d(_phasors(np.floor(across * per_pitch), along, points[:, 2]), 2.5))
    weak = np.flatnonzero(np.pad(strength < 0.55 * strength.max(), 1, constant_values=True)) - 1
    after = np.searchsorted(weak, strength.argmax())
    low, high = (np.array([weak[after - 1] + 1, weak[after]]) + np.floor(across.min() * per_pitch)) / per_pitch
    half = min(0.45 * (high - low), widest * float(np.hypot(*wave)) / 2)
    return np.asarray(points[np.abs(across - (low + high) / 2) < half])


def _sharpened(points: Array, wave: Array) -> Array:
    """The wave vector whose phase does not drift along the scale or along the marks."""
    along, across = _coordinates(points, wave)
    drifts = []
    for coordinate, parts in ((along, 8), (across, 4)):
        width = np.ptp(coordinate) / parts * (1 + 1e-9)
        phasors = _phasors(np.floor((coordinate - coordinate.min()) / width), along, points[:, 2])
        turns = np.angle(phasors / phasors.sum()) / (2 * np.pi)
        drifts.append(np.polyfit(np.arange(parts) * width, turns, 1, w=np.abs(phasors))[0])
    return np.asarray(wave * (1 + drifts[0]) + drifts[1] * np.array([-wave[1], wave[0]]))


def _cells(along: Array, strip: NDArray[np.intp], z: Array) -> Array:
    """The best cosine in each cell: its shift, amplitude, level and count of points, each as strips × marks."""
    mark = np.rint(along).astype(int)
    marks = mark.max() + 1
    cell, terms = strip * marks + mark, [np.ones(len(z)), np.cos(2 * np.pi * along), np.sin(2 * np.pi * along)]
    normal = np.array([[np.bincount(cell, a * b, STRIPS * marks) for a in terms] for b in terms]).T
    right = np.array([np.bincount(cell, a * z, STRIPS * marks) for a in terms]).T
    level, cosine, sine = np.linalg.solve(normal + 1e-6 * np.eye(3), right[..., None])[..., 0].T
    found = [np.arctan2(sine, cosine) / (2 * np.pi), np.hypot(sine, cosine), level, normal[:, 0, 0]]
    return np.reshape(found, (4, STRIPS, marks))


def _pixel_effect(grid: HeightMap, wave: Array, along: Array, z: Array, numbers: Array, length: float) -> float:
    """The relative standard uncertainty that the pixels give the pitch.

    Sharp marks seem to cling to the pixels. That averages out unless the marks lie along a row, a column or a diagonal
    and the pitch is near a whole number of pixels. The harmonics of the marks' shape tell how sharp they are.
    """
    pitch, index = 1 / float(np.hypot(*wave)), numbers - numbers.mean()
    highest = max(2, int(pitch / max(grid.dx, grid.dy) / 2 + 0.25))
    first, *sharp = (h * abs(_phasors(0 * along, h * along, z)[0]) for h in (1, highest, max(3, highest - 1)))
    variance = 0.0
    for lattice in np.array([[1, 0], [0, 1], [1, 1], [1, -1]]) / [grid.dx, grid.dy]:
        in_a_pitch, in_a_mark = abs(lattice @ wave) * pitch**2, abs(lattice @ [-wave[1], wave[0]]) * pitch * length
        clinging = max(sharp) / first / (2 * np.pi * max(in_a_pitch, 1)) / max(1, np.pi * in_a_mark)
        # Marks that cling fully read as a whole number of pixels apart, and so hide how far they slip.
        slip = max(abs(in_a_pitch - round(in_a_pitch)), min(1.0, max(sharp) / first) / (2 * np.ptp(numbers)))
        variance += (clinging * abs(index @ np.exp(2j * np.pi * slip * numbers)) / (index @ index)) ** 2 / 2
    return float(np.sqrt(variance))


@single_threaded()
def find_marks(grid: HeightMap, pitch: float) -> Marks:
    """`pitch` is the certified one."""
    if min(grid.z.shape) < 4 * STRIPS:
        raise InputError("the marks of a stage micrometer need a map, not a profile", hint="give the whole map")
    if pitch < _LEAST_PIXELS * max(grid.dx, grid.dy):
        message = f"marks {pitch * 1e6:g} µm apart are below the sampling of {max(grid.dx, grid.dy) * 1e6:.3g} µm"
        raise InputError(message, hint=f"use a scale with at least {_LEAST_PIXELS} pixels in a pitch")
    relief = _relief(grid, pitch)
    points, wave = relief.points(), _wave_vector(relief, pitch)
    for _ in range(3):
        band = _band(points, wave, min(grid.size) / 4)
        if not len(band) or np.ptp(_coordinates(band, wave)[1]) / np.hypot(*wave) < 2 * STRIPS * max(grid.dx, grid.dy):
            raise _not_found(pitch, f"what repeats there is shorter than {2 * STRIPS} pixels")
        wave = _sharpened(band, wave)
    along, across = _coordinates(band, wave)
    z = _marks_upward(along, band[:, 2])
    first = -np.angle(_phasors(0 * along, along, z)[0]) / (2 * np.pi)
    along = along - first - np.floor(along.min() - first)
    strip = np.minimum((across - across.min()) / np.ptp(across) * STRIPS, STRIPS - 1).astype(np.intp)
    shift, amplitude, level, count = _cells(along, strip, z)
    weakest = amplitude.min(axis=0) * (count.min(axis=0) > 0.6 * np.quantile(count, 0.75))
    present = (weakest > 0.5 * np.quantile(weakest, 0.95)) & (np.abs(shift).max(axis=0) < 0.35)
    inner = np.flatnonzero(present[:-2] & present[1:-1] & present[2:]) + 1
    if len(inner) < LEAST_MARKS:
        raise _not_found(pitch, f"only {len(inner)} are clear, and {LEAST_MARKS} are needed")
    # A slope under a mark would shift it. The levels of its two neighbours show that slope.
    for row in range(STRIPS):
        z[strip == row] -= np.interp(along[strip == row], np.flatnonzero(present), level[row, present])
    numbers, found = inner.astype(float), 1 / float(np.hypot(*wave))
    positions = (numbers + _cells(along, strip, z)[0][:, inner]) * found
    pixels = _pixel_effect(grid, wave, along, z, numbers, float(np.ptp(across)) * found)
    return Marks(float(np.arctan2(wave[1], wave[0]) % np.pi), numbers, positions, pixels * found)


def _marks_upward(along: Array, z: Array) -> Array:
    """Of groove and land, the narrower is the mark. The mean shape of one pitch tells which that is."""
    part = (along % 1 * 12).astype(int) % 12
    shape = (np.bincount(part, z, 12) / np.maximum(np.bincount(part, minlength=12), 1))[part]
    return z if np.mean((shape - shape.mean()) ** 3) > 0 else -z
