"""c_xy, a and θ from a stage micrometer at four angles (equations 9 to 18)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.surfaces import Surface
from dcc.files.tables import Sheet
from dcc.geometry.surfaces.marks import PITCH_RANGE, find_marks
from dcc.procedures.common.surfaces import lengths
from dcc.procedures.confocal.settings import LateralKeys
from dcc.settings.base import blame
from dcc.uncertainty.budget import combine
from dcc.units.quantities import Array

ANGLES = (0, 45, 90, 135)
_ANGLE_SLACK = 15  # degrees; the equations take the angle as it is, so this only keeps them well conditioned


@dataclass(frozen=True)
class ScaleReading:
    """The stage micrometer at one angle of its scale, from x towards y. `errors` are rows of mark and error."""

    angle: float
    pitch: float
    u: float
    dof: float
    repeatability: float
    nonlinearity: float
    errors: Array | None = None

    @property
    def degrees(self) -> float:
        return (math.degrees(self.angle) + 22.5) % 180 - 22.5


def from_marks(angle: float, numbers: Array, positions: Array) -> ScaleReading:
    """Fit d = m + ℓ·i to the marks' mean positions. The scatter between the lines gives the repeatability."""
    centred = positions - positions.mean(axis=1, keepdims=True)
    mean, index = centred.mean(axis=0), numbers - numbers.mean()
    pitch = float(index @ mean / (index @ index))
    errors = (mean - pitch * index) * np.sign(pitch)
    scatter = math.sqrt(errors @ errors / (len(numbers) - 2))
    pitches = np.diff(positions, axis=1)
    repeatability = math.sqrt(pitches.var(axis=0, ddof=1).mean()) if len(positions) > 1 else 0.0
    u, table = scatter / math.sqrt(index @ index), np.array([numbers - numbers.min(), errors])
    return ScaleReading(angle, abs(pitch), u, len(numbers) - 2, repeatability, scatter, table)


def _from_map(surface: Surface, pitch: float) -> ScaleReading:
    with surface.blamed():
        marks = find_marks(surface.height_map(), pitch)
    found = from_marks(marks.angle, marks.numbers, marks.positions)
    u, dof = combine([found.u, marks.u_pixels], [found.dof, math.inf])
    return replace(found, u=float(u), dof=float(dof))


def _from_summary(sheet: Sheet) -> list[ScaleReading]:
    sheet.require("angle", "pitch", "u", "repeatability", "nonlinearity")
    sizes = [lengths(sheet, name, zero=True) for name in ("u", "repeatability", "nonlinearity")]
    rows = zip(sheet.si("angle", "°"), lengths(sheet, "pitch"), *sizes, strict=True)
    return [ScaleReading(angle, pitch, u, math.inf, s, e) for angle, pitch, u, s, e in rows]


def _from_positions(sheet: Sheet) -> list[ScaleReading]:
    sheet.require("angle", "mark", "position")
    angles, marks, places = sheet.si("angle", "°"), sheet.integers("mark"), sheet.si("position", "µm")
    lines = np.array(sheet.texts("line") if sheet.has("line") else [""] * len(sheet))
    found = []
    for angle in np.unique(angles):
        rows = np.flatnonzero(angles == angle)
        (numbers, column), (names, line) = (np.unique(each[rows], return_inverse=True) for each in (marks, lines))
        if len(numbers) < 3 or not len(rows) == len({*zip(line, column, strict=True)}) == len(numbers) * len(names):
            message = f"at {math.degrees(angle):g}°, each of at least 3 marks must stand once in every line"
            raise sheet.fault(int(rows[0]), None, message, hint="tell repeated readings apart in a column 'line'")
        positions = np.empty((len(names), len(numbers)))
        positions[line, column] = places[rows]
        found.append(from_marks(float(angle), numbers.astype(float), positions))
    return found


@dataclass(frozen=True)
class Lateral:
    """`components` is c_xy, a and θ × the independent inputs, each sensitivity times its standard uncertainty."""

    positions: list[ScaleReading]
    parameters: Array
    components: Array
    dofs: list[float]

    @property
    def repeatability(self) -> float:
        return math.sqrt(np.mean([each.repeatability**2 for each in self.positions]))

    @property
    def nonlinearity(self) -> float:
        return math.sqrt(np.mean([each.nonlinearity**2 for each in self.positions]))


def _checked(positions: list[ScaleReading], certified: float) -> list[ScaleReading]:
    present = ", ".join(f"{each.degrees:z.0f}°" for each in positions)
    for angle in ANGLES:
        if not any(abs(each.degrees - angle) <= _ANGLE_SLACK for each in positions):
            hint = "measure the stage micrometer at 0°, 45°, 90° and 135°"
            raise InputError(f"the angle {angle}° is missing; there are {present}", hint=hint)
    for each in positions:
        if abs(each.pitch / certified - 1) > PITCH_RANGE:
            message = (
                f"the pitch at {each.degrees:z.0f}° is {each.pitch * 1e6:.4g} µm, not about {certified * 1e6:g} µm"
            )
            raise InputError(message, hint="check the units, the numbers of the marks and the certified pitch")
    return sorted(positions, key=lambda each: each.degrees)


def calibrate(keys: LateralKeys) -> Lateral:
    """ℓ₀/ℓ − 1 = c_xy + a cos 2φ + θ/2 sin 2φ, by least squares. At the four angles that is equations 13, 15 and 17."""
    certified = keys.certified_pitch
    with blame("readings" if keys.readings else "marks" if keys.marks else "maps"):
        if sheet := keys.readings or keys.marks:
            found = _from_summary(sheet) if keys.readings else _from_positions(sheet)
        else:
            found = [_from_map(surface, certified.si_value) for surface in keys.maps or []]
        positions = _checked(found, certified.si_value)
    angle, pitch, u = np.array([(each.angle, each.pitch, each.u) for each in positions]).T
    design = np.column_stack([np.ones(len(angle)), np.cos(2 * angle), np.sin(2 * angle) / 2])
    weights, ratios = np.linalg.pinv(design), certified.si_value / pitch
    parameters = weights @ (ratios - 1)
    components = np.column_stack(
        [weights @ ratios * certified.si_u / certified.si_value, -weights * ratios * u / pitch]
    )
    # Four angles give one equation more than there are parameters. If it fails, the pitches are less sure than stated.
    misfit, spare = ratios - 1 - design @ parameters, np.eye(len(angle)) - design @ weights
    if misfit @ misfit > 25 * np.sum((spare * ratios * u / pitch) ** 2) + 1e-18:
        warn(
            f"the pitches disagree with one another by {np.abs(misfit).max():.1e}, far more than their uncertainties: "
            "check that the same marks were measured at every angle"
        )
    dofs = [certified.dof, *(each.dof for each in positions)]
    if not keys.readings:
        # The same marks are seen at every angle, so their unevenness does not average out over the angles in c_xy.
        shared = np.mean(ratios * u / pitch) * math.sqrt(1 - 1 / len(positions))
        components, dofs = np.column_stack([components, [shared, 0, 0]]), [*dofs, min(dofs[1:])]
    return Lateral(positions, parameters, components, dofs)
