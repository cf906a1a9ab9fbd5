"""Calibrate a confocal microscope (Mínguez Martínez and de Vicente y Oliva, Materials 2019, 12, 4137).

The equation numbers in this package are that paper's.
"""

from __future__ import annotations

import math

import numpy as np

from dcc.procedures.common.budgets import gum_method
from dcc.procedures.common.surfaces import micrometres
from dcc.procedures.confocal import lateral, roughness, vertical
from dcc.procedures.confocal.capability import Capability, relative_in_plane
from dcc.procedures.confocal.settings import Confocal
from dcc.results import Covariance, Fact, Item, Method, Outcome, Result, Value
from dcc.settings.base import blame
from dcc.settings.microscope import COVARIANCE, PARAMETERS, Microscope
from dcc.text import Text, phrase
from dcc.uncertainty.budget import combine, correlation
from dcc.uncertainty.coverage import Coverage, coverage_factor
from dcc.units.quantities import Array, quantity, si

_SYMBOLS = ("c_xy", "a", "θ", "c_z")
_UNITS = ("", "", "rad", "")
_AMPLIFICATIONS = {"X": [1, 1, 0, 0], "Y": [1, -1, 0, 0], "Z": [0, 0, 0, 1]}
_NAMES = (
    phrase("Scale error in the plane, c_xy"),
    phrase("Half the difference of the scales in x and y, a"),
    phrase("Squareness error, θ"),
    phrase("Scale error in height, c_z"),
)
_METHOD = Method(
    phrase("Calibration of a confocal microscope"),
    phrase(
        "The scales were calibrated with a stage micrometer at four angles and with the cap of a sphere, and the "
        "flatness with an optical flat. The matrix corrects the readings p, q and r to the coordinates x, y and z."
    ),
    "confocal_method",
    formulas=[
        r"x = (1 + c_{xy} + a) \, p + \frac{\theta}{2} \, q, \quad y = \frac{\theta}{2} \, p + (1 + c_{xy} - a) \, q, "
        r"\quad z = (1 + c_z) \, r"
    ],
)
_LENGTH_FORMULA = (
    r"U(L) = k \sqrt{L^2 \left( u^2(c_{xy}) + \frac{a^2}{3} + u^2(a) + \frac{\theta^2}{6} + \frac{u^2(\theta)}{2} "
    r"\right) + u_{NL}^2 + s_{xy}^2 + \frac{w_{xy}^2}{12}}"
)
_HEIGHT_FORMULA = r"U(h) = k \sqrt{h^2 \, u^2(c_z) + u_{FLT}^2 + s_z^2 + \frac{w_z^2}{12}}"
_RA_FORMULAS = (
    r"Ra = \bar{R} \, (1 + c_z) - \bar{b}",
    r"U(Ra) = k \sqrt{\frac{s^2(R)}{m} + \bar{R}^2 \, u^2(c_z) + u^2(\bar{b}) + u^2(\delta b) + u_{noise}^2}",
)


def _parameters(parameters: Array, components: Array, dofs: list[float], coverage: Coverage) -> list[Result]:
    def stated(name: Text, value: float, unit: str, ref_type: str, parts: Array) -> Value:
        u, dof = combine(list(parts), dofs)
        return Value(name, quantity(value, unit), ref_type, coverage.expand(quantity(u, unit), dof))

    covariance = components @ components.T
    values = list(map(stated, _NAMES, parameters, _UNITS, PARAMETERS, components))
    short = [Value(symbol, each.quantity, each.ref_type) for symbol, each in zip(_SYMBOLS, values, strict=True)]
    r = quantity(correlation(covariance)[0, 3])
    items: list[Item] = [
        *values,
        Value(phrase("Correlation of c_xy and c_z"), r, "confocal_correlationCxyCz", decimals=2),
        Covariance(phrase("Covariance of the four parameters"), short, covariance, COVARIANCE),
    ]
    amplifications = [
        stated(
            f"α_{axis.lower()}",
            float(1 + parameters @ weights),
            "",
            f"confocal_alpha{axis}",
            np.array(weights) @ components,
        )
        for axis, weights in _AMPLIFICATIONS.items()
    ]
    return [
        Result(phrase("Calibration parameters"), items),
        Result(phrase("Amplification coefficients"), amplifications),
    ]


def _characteristics(microscope: Microscope) -> Result:
    measured = [
        (phrase("Flatness, u_FLT"), microscope.distortion[2], "flatness"),
        (phrase("Non-linearity in the plane, u_NL"), microscope.distortion[0], "nonlinearityXY"),
        (phrase("Repeatability in the plane, s_xy"), microscope.repeatability[0], "repeatabilityXY"),
        (phrase("Repeatability in height, s_z"), microscope.repeatability[2], "repeatabilityZ"),
    ]
    nominal = [
        (phrase("Voxel width, w_xy"), microscope.voxel[0], "voxelWidth"),
        (phrase("Voxel height, w_z"), microscope.voxel[2], "voxelHeight"),
        *(
            (phrase("Working range in {axis}", axis=a), microscope.range[i], f"range{a.upper()}")
            for i, a in enumerate("xyz")
        ),
    ]
    items = [Value(name, micrometres(size), f"confocal_{key}", significant=3) for name, size, key in measured]
    items += [Value(name, micrometres(size), f"confocal_{key}") for name, size, key in nominal]
    return Result(phrase("Characteristics of the instrument"), items)


def _in_use(microscope: Microscope, ra: roughness.Roughness | None, coverage: Coverage) -> tuple[Result, Method]:
    k = coverage.k or round(float(coverage_factor(coverage.probability)), 2)
    u, (lateral_variance, _, vertical_variance) = np.sqrt(np.diag(microscope.covariance)), microscope.point_variance
    relative, diagonal = relative_in_plane(microscope.parameters, u), math.hypot(*microscope.range[:2])

    def of_length(size: Array) -> Array:
        return np.asarray(k * np.sqrt((relative * size) ** 2 + lateral_variance))

    def of_height(size: Array) -> Array:
        return np.asarray(k * np.sqrt((u[3] * size) ** 2 + vertical_variance))

    kinds = [
        Capability(phrase("Lengths in the plane"), "L", "confocal_lengthU", 0, diagonal, of_length),
        Capability(phrase("Heights"), "h", "confocal_heightU", 0, microscope.range[2], of_height),
    ]
    if ra:
        name = phrase("Ra, as the mean of m = {repeats} measurements", repeats=ra.repeats)
        kinds.append(Capability(name, "Ra", "confocal_roughnessU", *ra.range, lambda size: k * ra.u(size, u[3])))
    title = phrase("Uncertainty of measurements with this instrument")
    about = phrase("Expanded uncertainties with k = {k}, when c_xy and c_z are corrected, and a and θ are not.", k=k)
    formulas = [_LENGTH_FORMULA, _HEIGHT_FORMULA, *(_RA_FORMULAS if ra else ())]
    result = Result(title, [item for kind in kinds for item in kind.items()], description=about)
    return result, Method(title, None, "confocal_capability", formulas=formulas)


def run(settings: Confocal) -> Outcome:
    warnings: list[str] = []
    with blame("flatness"):
        flatness, flat = vertical.flatness(settings.flatness, warnings)
    with blame("lateral"):
        plane = lateral.calibrate(settings.lateral)
    with blame("vertical"):
        height = vertical.calibrate(settings.vertical, plane.parameters, warnings)
    parameters = np.append(plane.parameters, height.cz)
    components = np.vstack(
        [np.pad(plane.components, ((0, 0), (0, 2))), [*height.slopes @ plane.components, *height.components]]
    )
    microscope = Microscope(
        "the job",
        parameters,
        components @ components.T,
        np.array([plane.repeatability, plane.repeatability, height.repeatability]),
        np.array([plane.nonlinearity, plane.nonlinearity, flatness]),
        np.array([si(settings.voxel.width), si(settings.voxel.width), si(settings.voxel.height)]),
        np.array([si(settings.range.x), si(settings.range.y), si(settings.range.z)]),
    )
    with blame("roughness"):
        u_cz = math.sqrt(microscope.covariance[3, 3])
        ra = roughness.calibrate(settings.roughness, height.cz, u_cz, settings.coverage) if settings.roughness else None
    if height.height and height.height < microscope.range[2] / 2:
        warnings.append(f"the sphere's cap is {height.height * 1e6:.3g} µm high, under half of the working range in z")
    for surface in [*(settings.flatness.maps or []), *(settings.lateral.maps or []), *(settings.vertical.maps or [])]:
        warnings += microscope.other_objective(surface)
    in_use, formulas = _in_use(microscope, ra, settings.coverage)
    results = [
        *_parameters(parameters, components, plane.dofs + height.dofs, settings.coverage),
        _characteristics(microscope),
        in_use,
        flat,
        lateral.result(plane, settings.coverage),
        height.result,
        *([ra.result] if ra else []),
    ]
    validity = phrase(
        "The results hold for single fields, without stitching, with the objective {name}.", name=settings.objective
    )
    return Outcome(
        phrase("Confocal microscope"),
        results,
        [_METHOD, formulas, gum_method()],
        facts=[Fact(phrase("Objective"), validity, "confocal_objective")],
        warnings=list(dict.fromkeys(warnings + plane.warnings)),
    )
