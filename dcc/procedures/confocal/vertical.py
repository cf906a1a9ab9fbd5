"""The flatness of the focal plane (section 2.1), and c_z from the cap of a sphere (equations 19 to 24)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.surfaces import Surface
from dcc.files.tables import Sheet
from dcc.geometry.fitting.fits import Fit, fit
from dcc.geometry.fitting.poses import Geometry
from dcc.geometry.fitting.shifts import AddedTerms, Shift, form_shifts
from dcc.geometry.fitting.starts import sample
from dcc.procedures.common.surfaces import lengths
from dcc.procedures.confocal.lateral import Lateral
from dcc.procedures.confocal.settings import FlatnessKeys, VerticalKeys
from dcc.settings.base import blame
from dcc.settings.microscope import correction
from dcc.uncertainty.inputs import Estimate
from dcc.units.quantities import Array, si

MAX_CZ = 0.3
_MANY_OUTLIERS = 0.1
_NEGLIGIBLE = 0.2  # of a standard uncertainty
_STEP = 1e-4  # of a parameter, for the diameter's derivative by it
_POINTS_FOR_SLOPES = 20_000
_POINTS_FOR_BOW = 200_000


@dataclass(frozen=True)
class FittedMap:
    """The readings of a map without its outliers, and the element that fits them."""

    points: Array
    element: Fit

    @property
    def residuals(self) -> Array:
        return np.asarray(self.element.residuals[self.element.kept])

    @property
    def diameter(self) -> float:
        return 2 * self.element.radius

    def corrected(self, parameters: Array) -> FittedMap:
        """The same readings, with the sphere that fits them once they are corrected."""
        return FittedMap(self.points, fit("sphere", self.points @ correction(parameters), near=self.element.pose))


def _fitted(geometry: Geometry, surface: Surface) -> FittedMap:
    points = surface.points()
    with blame("maps"), surface.blamed():
        found = fit(geometry, points, robust=True)
    if (dropped := 1 - found.kept.mean()) > _MANY_OUTLIERS:
        warn(f"{surface.path}: {dropped:.0%} of the points are not on the {geometry}, and were left out")
    return FittedMap(points[found.kept], found)


def _bow_terms(points: Array) -> Array:
    """The heights that a unit of each curvature adds: the mean one, and the two parts of the astigmatism."""
    x, y, _ = (points - points.mean(axis=0)).T
    return np.column_stack([(x**2 + y**2) / 2, (x**2 - y**2) / 2, x * y])


@dataclass(frozen=True)
class Bow:
    """The curvatures, in 1/m, that the instrument adds to every surface: as in `_bow_terms`."""

    curvatures: list[Shift]

    @classmethod
    def of(cls, flats: list[FittedMap]) -> Bow:
        of_each = []
        for flat in flats:
            points = sample(flat.points, _POINTS_FOR_BOW)
            size = float(np.ptp(points, axis=0).max())
            scaled = (points - points.mean(axis=0)) / size
            plane = np.column_stack([np.ones(len(points)), scaled[:, :2]])
            added = AddedTerms.fitted(plane, _bow_terms(scaled), scaled[:, 2])
            of_each.append([added.shift(term / size) for term in np.eye(3)])
        return cls([Shift.mean(shifts) for shifts in zip(*of_each, strict=True)])

    @property
    def largest(self) -> float:
        """The curvature in that direction where it is largest."""
        mean, *astigmatism = (each.value for each in self.curvatures)
        return abs(mean) + math.hypot(*astigmatism)

    def removed_from(self, cap: FittedMap) -> FittedMap:
        points = cap.points.copy()
        points[:, 2] -= _bow_terms(points) @ [each.value for each in self.curvatures]
        return FittedMap(points, fit("sphere", points, near=cap.element.pose))


@dataclass(frozen=True)
class Flatness:
    rms: Array  # of each measurement
    maps: list[FittedMap]
    bow: Bow | None = None  # only maps show it

    @property
    def mean(self) -> float:
        """Equation 25."""
        return float(self.rms.mean())


def flatness(keys: FlatnessKeys) -> Flatness:
    if not keys.maps:
        return Flatness(np.array([si(each) for each in keys.rms or []]), [])
    maps = [_fitted("plane", surface) for surface in keys.maps]
    return Flatness(np.array([each.element.rms for each in maps]), maps, Bow.of(maps))


@dataclass(frozen=True)
class Vertical:
    cz: float
    slopes: Array  # of c_z by c_xy, a and θ
    components: Array  # of the certified diameter, the measured one and, from maps, the form and the bow
    dofs: list[float]
    diameters: Array  # as read
    rms: Array
    illumination: list[str] | None = None
    first_map: FittedMap | None = None
    height: float | None = None  # of the cap
    u_form: float = 0.0  # what the cap's departure from a sphere adds to u(c_z)
    u_bow: float = 0.0  # and what the bow of the field adds
    bow_removed: bool = False

    @property
    def repeatability(self) -> float:
        return float(self.rms.mean())


def _u_of_mean(diameters: Array, own: Array | None, own_dof: float) -> tuple[float, float]:
    """The relative standard uncertainty of their mean, and its degrees of freedom.

    It is that of their scatter, unless the `own` uncertainties of the single diameters give more.
    """
    count, found = len(diameters), []
    if count > 1:
        found.append((diameters.std(ddof=1) / math.sqrt(count), count - 1.0))
    if own is not None:
        found.append((np.linalg.norm(own) / count, own_dof))
    if not found:
        raise InputError("one diameter shows no repeatability", hint="give several, or its uncertainty in a column u")
    u, dof = max(found)
    return float(u / diameters.mean()), dof


def _check_plausible(cz: float, diameter: float, certified: Estimate) -> None:
    if abs(cz) > MAX_CZ:
        message = f"the sphere reads {diameter * 1e3:.4g} mm, but is certified as {certified.si_value * 1e3:g} mm"
        raise InputError(message, hint="check the units, and that both are diameters")


def _from_summary(sheet: Sheet, certified: Estimate, cxy: float) -> Vertical:
    """Equation 22, for a shallow cap: 1 + c_z = ratio · (1 + c_xy)². Like the paper, it drops a tiny c_xy²."""
    sheet.require("diameter", "rms")
    diameters, rms = lengths(sheet, "diameter"), lengths(sheet, "rms", zero=True)
    scatter, dof = _u_of_mean(diameters, lengths(sheet, "u") if sheet.has("u") else None, math.inf)
    ratio = float(diameters.mean()) / certified.si_value
    cz = ratio * (1 + 2 * cxy) - 1
    _check_plausible(cz, diameters.mean(), certified)
    components = (1 + cz) * np.array([certified.si_u / certified.si_value, scatter])
    slope = 2 * ratio
    if cxy**2 > _NEGLIGIBLE * np.linalg.norm(components):
        cz, slope = cz + ratio * cxy**2, slope * (1 + cxy)
    illumination = sheet.texts("illumination") if sheet.has("illumination") else None
    return Vertical(cz, np.array([slope, 0, 0]), components, [certified.dof, dof], diameters, rms, illumination)


def _diameter_slopes(caps: list[FittedMap], parameters: Array) -> Array:
    """The relative change of the corrected diameter with each of the four parameters."""
    few = [FittedMap(sample(cap.points, _POINTS_FOR_SLOPES), cap.element) for cap in caps]

    def log_diameter(at: Array) -> float:
        return math.log(np.mean([cap.corrected(at).diameter for cap in few]))

    stepped = np.array([log_diameter(parameters + _STEP * step) for step in np.eye(4)])
    slopes = (stepped - log_diameter(parameters)) / _STEP
    if slopes[3] > -0.2:
        raise InputError("these caps are so deep that their diameter hardly depends on z", hint="crop them to the top")
    return np.asarray(slopes)


def _solved(caps: list[FittedMap], start: Array, slope: float, certified: float) -> tuple[float, list[FittedMap]]:
    """By Newton's method, the c_z with which the mean diameter is the certified one; and the corrected caps."""
    parameters = start.copy()
    for _ in range(10):
        caps = [cap.corrected(parameters) for cap in caps]
        step = math.log(certified / np.mean([cap.diameter for cap in caps])) / slope
        parameters[3] += step
        if abs(step) < 2e-6:
            break
    return float(parameters[3]), caps


def _u_of_form(caps: list[FittedMap], parameters: Array, lateral: Lateral, u_others: float) -> float:
    """The relative uncertainty of the diameter from caps that are not spheres. `u_others` is that from all else."""
    of_each = [form_shifts(cap.element, cap.points @ correction(parameters)) for cap in caps]
    if not all(of_each):
        return 0.0
    radius = float(np.mean([cap.element.radius for cap in caps]))
    asphericity, *astigmatism = (Shift.mean(shifts) for shifts in zip(*of_each, strict=True))
    # The errors that remain in a and θ also make the radius differ with the direction.
    _, u_a, u_theta = np.linalg.norm(lateral.components, axis=1)
    shifts = [asphericity, astigmatism[0].also(2 * u_a * radius), astigmatism[1].also(u_theta * radius)]
    if mattering := [abs(each.value) for each in shifts if each.matters(2 * u_others * radius)]:
        warn(
            f"the cap is not a sphere: its radius varies by {max(mattering) / radius:.2%} with the part or the "
            "direction that is fitted, which enlarges u(c_z); crop the maps to their middle, or check the objective"
        )
    return math.hypot(*(each.beyond_noise for each in shifts)) / radius


def _with_bow(found: Vertical, bow: Bow, radius: float, u_lateral: float) -> Vertical:
    """A bow of the field passes for curvature of the cap: c_z is off by that curvature times the radius."""
    curvature = bow.curvatures[0]
    shift = Shift(curvature.value * radius, curvature.u * radius, curvature.dof)
    u_bow = shift.u if found.bow_removed else math.hypot(shift.value, shift.u)
    if not found.bow_removed and shift.matters(2 * math.hypot(u_lateral, *found.components)):
        warn(
            f"the optical flat shows a bow of the field, which shifts c_z by {abs(shift.value):.2g} and enlarges its "
            "U; take it off the sphere's maps with remove_bow = true, or use a smaller sphere"
        )
    return replace(found, components=np.append(found.components, u_bow), dofs=[*found.dofs, math.inf], u_bow=u_bow)


def _from_maps(maps: list[Surface], certified: Estimate, lateral: Lateral, to_remove: Bow | None) -> Vertical:
    """The c_z with which the corrected points give the certified diameter, for a cap of any depth."""
    caps = [_fitted("sphere", surface) for surface in maps]
    as_read = np.array([cap.diameter for cap in caps])
    if_shallow = as_read / certified.si_value * (1 + lateral.parameters[0]) ** 2 - 1
    for surface, cz, diameter in zip(maps, if_shallow, as_read, strict=True):
        with surface.blamed():
            _check_plausible(cz, diameter, certified)
    if to_remove:
        caps = [to_remove.removed_from(cap) for cap in caps]
    start = np.append(lateral.parameters, if_shallow.mean())
    slopes = _diameter_slopes(caps, start)
    cz, caps = _solved(caps, start, slopes[3], certified.si_value)
    if len(maps) == 1:
        warn("one map of the sphere shows no repeatability, so u(c_z) rests on the noise of its points alone")
    diameters = np.array([cap.diameter for cap in caps])
    own_u = np.array([2 * cap.element.u_radius for cap in caps])
    scatter, dof = _u_of_mean(diameters, own_u, caps[0].element.dof)
    of_standard = certified.si_u / certified.si_value
    of_scales = float(np.linalg.norm(slopes[:3] @ lateral.components))
    of_form = _u_of_form(caps, np.append(lateral.parameters, cz), lateral, math.hypot(of_standard, of_scales, scatter))
    return Vertical(
        cz=cz,
        slopes=-slopes[:3] / slopes[3],
        components=np.array([of_standard, scatter, of_form]) / slopes[3],
        dofs=[certified.dof, dof, math.inf],
        diameters=as_read,
        rms=np.array([cap.element.rms for cap in caps]),
        first_map=caps[0],
        height=max(float(np.ptp(cap.points[:, 2])) for cap in caps),
        u_form=of_form / abs(slopes[3]),
        bow_removed=to_remove is not None,
    )


def calibrate(keys: VerticalKeys, lateral: Lateral, bow: Bow | None) -> Vertical:
    certified = keys.certified_diameter
    if keys.remove_bow and not (bow and keys.maps):
        hint = "give 'maps' in both steps, or remove this key"
        raise InputError("that takes maps of the optical flat and of the sphere", hint=hint, key="remove_bow")
    if keys.readings:
        with blame("readings"):
            found = _from_summary(keys.readings, certified, lateral.parameters[0])
    else:
        found = _from_maps(keys.maps or [], certified, lateral, bow if keys.remove_bow else None)
    u_lateral = float(np.linalg.norm(found.slopes @ lateral.components))
    return _with_bow(found, bow, certified.si_value / 2, u_lateral) if bow else found
