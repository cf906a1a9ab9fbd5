"""A simulated confocal microscope and the standards under it. Lengths are in µm.

Run as a script, it writes the sample data of the optical starters.
"""

import io
import struct
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

import numpy as np
import x3pio
from scipy.special import erf


class Scan(NamedTuple):
    """Heights as rows in y, and the steps between them, in metres."""

    z: np.ndarray
    dx: float
    dy: float

    @property
    def x(self):
        return self.dx * np.arange(self.z.shape[1])

    def points(self):
        rows, columns = np.nonzero(np.isfinite(self.z))
        return np.column_stack([self.dx * columns, self.dy * rows, self.z[rows, columns]])


@dataclass
class Microscope:
    cxy: float = 0.0
    a: float = 0.0
    theta: float = 0.0
    cz: float = 0.0
    shape: tuple = (288, 384)
    pixel: float = 1.65
    noise: float = 0.05
    spikes: float = 0.002
    gaps: float = 0.002
    bow: float = 0.0  # the curvature that it adds to every surface, in 1/µm
    generator: np.random.Generator = field(default_factory=lambda: np.random.default_rng(1))

    def measure(self, surface, tilt=0.004):
        """The map that it reads of a function of the true x and y, which are zero in the middle of the field."""
        q, p = (self.pixel * (axis - axis.mean()) for axis in np.indices(self.shape))
        x = (1 + self.cxy + self.a) * p + self.theta / 2 * q
        y = self.theta / 2 * p + (1 + self.cxy - self.a) * q
        slopes, luck = self.generator.uniform(-tilt, tilt, 2), self.generator.random(self.shape)
        z = (surface(x, y) + slopes[0] * x + slopes[1] * y) / (1 + self.cz) + self.generator.normal(
            0, self.noise, self.shape
        )
        z += self.bow / 2 * (p**2 + q**2)
        z += (
            (luck < self.spikes)
            * self.generator.uniform(5, 30, self.shape)
            * self.generator.choice([-1, 1], self.shape)
        )
        z[luck > 1 - self.gaps] = np.nan
        return Scan(z * 1e-6, self.pixel * 1e-6, self.pixel * 1e-6)


def turned(x, y, degrees):
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return x * cos + y * sin, y * cos - x * sin


def flat(x, y):
    return 0 * x


def stage_micrometer(
    degrees, pitch=10.0, *, depth=1.5, width=3.0, blur=1.0, length=60.0, marks=101, aside=0.0, errors=None
):
    """Engraved marks, every fifth and tenth of them longer on one side."""

    def surface(x, y):
        along, across = turned(x, y, degrees)
        number = np.rint(along / pitch - 0.3)
        offset = along - (number + 0.3) * pitch - (0 if errors is None else errors[number.astype(int) % len(errors)])
        reach = length * (0.5 + 0.4 * (number % 5 == 0) + 0.4 * (number % 10 == 0))
        engraved = (across - aside > -length / 2) & (across - aside < reach) & (np.abs(number) <= marks // 2)
        return -depth * engraved * (erf((offset + width / 2) / blur) - erf((offset - width / 2) / blur)) / 2

    return surface


def sphere(diameter, x0=0.0, y0=0.0):
    return lambda x, y: np.sqrt(diameter**2 / 4 - (x - x0) ** 2 - (y - y0) ** 2) - diameter / 2


def groove(depth, width, degrees=0.0, *, wall=0.1, at=0.0, round_bottom=False):
    """`width` is at the top, and each wall takes the share `wall` of it."""

    def surface(x, y):
        place = np.abs(turned(x, y, degrees)[0] - at) / width
        return -depth * np.clip(1 - 4 * place**2 if round_bottom else (0.5 - place) / wall, 0, 1)

    return surface


def sine(ra, period, degrees=0.0):
    return lambda x, y: ra * np.pi / 2 * np.cos(2 * np.pi * turned(x, y, degrees)[0] / period)


def x3p(grid, step=None):
    """As 16-bit multiples of `step` in µm, if that is given."""
    about = x3pio.Metadata(
        date=datetime(2026, 3, 2, tzinfo=UTC),
        instrument=x3pio.Instrument("Example Instruments", "simulation", "0", "1"),
        probing_system=x3pio.ProbingSystem(x3pio.ProbingType.SOFTWARE, "simulation"),
        comment="Simulated data",
    )
    stored = {"z_type": x3pio.DataType.INT16, "z_scale": step * 1e-6} if step else {}
    file = io.BytesIO()
    x3pio.write(file, grid.z, x_scale=grid.dx, y_scale=grid.dy, metadata=about, **stored)
    return file.getvalue()


def plu(layers, dx, dy, origin=(0.0, 0.0), kind=3):
    """Layers of heights in µm, as Sensofar lays them out."""
    header = bytearray(500)
    struct.pack_into("<3I5f", header, 388, *layers[0].shape, layers[0].shape[1], 1, dx, dy, *origin)
    header[428], header[489] = kind, len(layers)
    heights = (np.nan_to_num(z, nan=1_000_001).astype("<f4").tobytes() for z in layers)
    return bytes(header) + b"".join(struct.pack("<II", *layers[0].shape) + each + bytes(8) for each in heights)


def csv(header, *columns, digits=4):
    return "\n".join([header, *(",".join(f"{x:z.{digits}f}" for x in row) for row in zip(*columns, strict=True)), ""])


def _starters():
    generator = np.random.default_rng(7)
    small = Microscope(0.006, 0.0004, -0.0012, 0.011, (96, 128), generator=generator)
    for i in (1, 2):
        yield f"confocal/flat-{i}.x3p", x3p(small.measure(flat), 0.02)
    errors = generator.normal(0, 0.01, 101)
    for angle in (0, 45, 90, 135):
        scale = stage_micrometer(angle + generator.uniform(-2, 2), 9.99, length=40, errors=errors)
        yield f"confocal/scale-{angle}.x3p", x3p(small.measure(scale), 0.02)
    for i in (1, 2, 3):
        ball = sphere(600.2 * generator.normal(1, 5e-4), *generator.uniform(-8, 8, 2))
        yield f"confocal/sphere-{i}.x3p", x3p(small.measure(ball), 0.02)
    strip = Microscope(cz=0.004, shape=(16, 160), pixel=1.0, noise=0.02, generator=generator)
    for name, depth in (("deep", 9.02), ("shallow", 1.013)):
        for i in (1, 2, 3, 4):
            cut = groove(depth + generator.normal(0, 0.004), 45, generator.uniform(-3, 3))
            yield f"step-height/{name}-{i}.x3p", x3p(strip.measure(cut), 0.005)
    texture = Microscope(shape=(160, 160), pixel=1.6, noise=0.03, spikes=0, gaps=0, generator=generator)
    yield "texture/surface.x3p", x3p(texture.measure(sine(0.5, 32)), 0.01)
    turn, tilt = generator.uniform(0, 2 * np.pi, 60), np.arccos(generator.uniform(0, 1, 60))
    radius = 12.5004 + generator.normal(0, 2e-4, 60) + 0.01 * (np.arange(60) == 17)
    points = radius * np.array([np.sin(tilt) * np.cos(turn), np.sin(tilt) * np.sin(turn), np.cos(tilt)])
    yield "feature/points.csv", csv("x [mm],y [mm],z [mm]", *(points.T + np.array([120, 85, 40])).T).encode()
    turn = np.linspace(0, 2 * np.pi, 120, endpoint=False)
    radius = 1.5021 + 8e-4 * np.cos(3 * turn) + generator.uniform(-2e-3, 2e-3, 120)
    yield "aperture/points.csv", csv("x [mm],y [mm]", 20 + radius * np.cos(turn), 35 + radius * np.sin(turn)).encode()


if __name__ == "__main__":
    for name, content in _starters():
        path = Path(__file__).parents[2] / "examples" / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content)
