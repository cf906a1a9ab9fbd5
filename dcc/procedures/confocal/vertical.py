"""The flatness of the focal plane (section 2.1), and c_z from the cap of a sphere (equations 19 to 24)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from dcc.errors import InputError
from dcc.files.surfaces import Surface
from dcc.files.tables import Sheet
from dcc.geometry.fitting.fits import Fit, fit
from dcc.geometry.fitting.poses import Geometry
from dcc.geometry.fitting.starts import sample
from dcc.procedures.common.plots import residual_map
from dcc.procedures.common.surfaces import lengths, micrometres
from dcc.procedures.confocal.settings import FlatnessKeys, VerticalKeys
from dcc.results import Item, Labels, Result, Table, Value
from dcc.settings.base import blame
from dcc.settings.microscope import correction
from dcc.text import Text, phrase
from dcc.uncertainty.inputs import Estimate
from dcc.units.quantities import Array, from_si, quantity, si

MAX_CZ = 0.3
_MANY_OUTLIERS = 0.1
_STEP = 1e-4


def _fitted(geometry: Geometry, surface: Surface, warnings: list[str]) -> tuple[Fit, Array]:
    """The robust fit, and the points that it kept."""
    points = surface.points()
    with blame("maps"), surface.blamed():
        found = fit(geometry, points, robust=True)
    if (dropped := 1 - found.kept.mean()) > _MANY_OUTLIERS:
        warnings.append(f"{surface.path}: {dropped:.0%} of the points are not on the {geometry}, and were left out")
    return found, points[found.kept]


def _map(name: Text, found: Fit, points: Array) -> Table:
    return residual_map(name, points[:, 0], points[:, 1], found.residuals[found.kept])


def flatness(keys: FlatnessKeys, warnings: list[str]) -> tuple[float, Result]:
    """The mean of the RMS deviations (equation 25)."""
    fits = [_fitted("plane", surface, warnings) for surface in keys.maps or []]
    rms = np.array([found.rms for found, _ in fits] or [si(each) for each in keys.rms or []])
    columns = [
        Value(phrase("Measurement"), quantity(np.arange(len(rms)) + 1)),
        Value(phrase("RMS residual"), micrometres(rms), significant=3),
    ]
    if fits:
        columns.append(Value(phrase("Peak to valley"), micrometres([found.form for found, _ in fits]), significant=3))
    items = [Table(phrase("Deviation from a plane"), columns, "plot_none")]
    items += [_map(phrase("Residuals of the first measurement"), *first) for first in fits[:1]]
    return float(rms.mean()), Result(phrase("Optical flat"), items)


@dataclass(frozen=True)
class Vertical:
    cz: float
    slopes: Array  # of c_z by c_xy, a and θ
    components: Array  # of the certified and the measured diameter
    dofs: list[float]
    repeatability: float
    height: float | None  # of the cap
    result: Result


def _mean(diameters: Array, own: Array | None, own_dof: float) -> tuple[float, float]:
    """The relative standard uncertainty of their mean, and its degrees of freedom.

    It is that of their scatter, unless the `own` uncertainties of the single diameters give more.
    """
    count = len(diameters)
    found = [(diameters.std(ddof=1) / math.sqrt(count), count - 1.0)] if count > 1 else []
    found += [(np.linalg.norm(own) / count, own_dof)] if own is not None else []
    if not found:
        raise InputError("one diameter shows no repeatability", hint="give several, or its uncertainty in a column u")
    u, dof = max(found)
    return float(u / diameters.mean()), dof


def _checked(cz: float, diameter: float, certified: Estimate) -> float:
    if abs(cz) > MAX_CZ:
        message = f"the sphere reads {diameter * 1e3:.4g} mm, but is certified as {certified.si_value * 1e3:g} mm"
        raise InputError(message, hint="check the units, and that both are diameters")
    return cz


def _result(diameters: Array, rms: Array, labels: list[Labels], plots: list[Item]) -> Result:
    columns: list[Value | Labels] = [
        Value(phrase("Measurement"), quantity(np.arange(len(rms)) + 1)),
        *labels,
        Value(phrase("Diameter as read"), from_si(diameters, "mm"), "confocal_sphereDiameter", significant=5),
        Value(phrase("RMS residual"), micrometres(rms), significant=3),
    ]
    return Result(phrase("Sphere"), [Table(phrase("Fits to the cap"), columns, "plot_none"), *plots])


def _from_summary(sheet: Sheet, certified: Estimate, lateral: Array, warnings: list[str]) -> Vertical:
    """Equation 22, which holds for a shallow cap and to first order in c_xy."""
    sheet.require("diameter", "rms")
    diameters, rms = lengths(sheet, "diameter"), lengths(sheet, "rms", zero=True)
    scatter, dof = _mean(diameters, lengths(sheet, "u") if sheet.has("u") else None, math.inf)
    ratio = float(diameters.mean()) / certified.si_value
    cz = _checked(ratio * (1 + 2 * lateral[0]) - 1, diameters.mean(), certified)
    components = (1 + cz) * np.array([certified.si_u / certified.si_value, scatter])
    if lateral[0] ** 2 > np.linalg.norm(components) / 2:
        warnings.append(f"from diameters, c_z neglects c_xy² = {lateral[0] ** 2:.1e}; give the sphere's maps instead")
    labels = [Labels(phrase("Illumination"), sheet.texts("illumination"))] if sheet.has("illumination") else []
    result = _result(diameters, rms, labels, [])
    return Vertical(cz, np.array([2 * ratio, 0, 0]), components, [certified.dof, dof], float(rms.mean()), None, result)


def _from_maps(maps: list[Surface], certified: Estimate, lateral: Array, warnings: list[str]) -> Vertical:
    """The c_z with which the corrected points give the certified diameter, for a cap of any depth."""
    caps = [_fitted("sphere", surface, warnings) for surface in maps]
    read = np.array([2 * found.radius for found, _ in caps])
    for surface, diameter in zip(maps, read, strict=True):
        with surface.blamed():
            _checked(diameter / certified.si_value * (1 + lateral[0]) ** 2 - 1, diameter, certified)
    parameters = np.append(lateral, read.mean() / certified.si_value * (1 + lateral[0]) ** 2 - 1)
    few = [(found, sample(points, 20_000)) for found, points in caps]

    def size(at: Array) -> float:
        return math.log(np.mean([fit("sphere", points @ correction(at), near=cap.pose).radius for cap, points in few]))

    slopes = (np.array([size(parameters + _STEP * step) for step in np.eye(4)]) - size(parameters)) / _STEP
    if slopes[3] > -0.2:
        raise InputError("these caps are so deep that their diameter hardly depends on z", hint="crop them to the top")
    fits = [found for found, _ in caps]
    for _ in range(10):
        fits = [
            fit("sphere", cap[1] @ correction(parameters), near=last.pose) for cap, last in zip(caps, fits, strict=True)
        ]
        diameters = np.array([2 * found.radius for found in fits])
        parameters[3] += (step := math.log(certified.si_value / diameters.mean()) / slopes[3])
        if abs(step) < 2e-6:
            break
    if len(maps) == 1:
        warnings.append("one map of the sphere shows no repeatability, so u(c_z) is too small: give several")
    scatter, dof = _mean(diameters, np.array([2 * found.u_radius for found in fits]), fits[0].dof)
    components = np.array([certified.si_u / certified.si_value, scatter]) / slopes[3]
    rms, height = np.array([found.rms for found in fits]), max(float(np.ptp(points[:, 2])) for _, points in caps)
    result = _result(read, rms, [], [_map(phrase("Residuals of the first measurement"), fits[0], caps[0][1])])
    return Vertical(
        float(parameters[3]),
        -slopes[:3] / slopes[3],
        components,
        [certified.dof, dof],
        float(rms.mean()),
        height,
        result,
    )


def calibrate(keys: VerticalKeys, lateral: Array, warnings: list[str]) -> Vertical:
    if keys.readings:
        with blame("readings"):
            return _from_summary(keys.readings, keys.certified_diameter, lateral, warnings)
    return _from_maps(keys.maps or [], keys.certified_diameter, lateral, warnings)
