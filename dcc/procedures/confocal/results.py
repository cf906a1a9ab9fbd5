"""What the certificate of a confocal microscope states."""

from __future__ import annotations

import numpy as np

from dcc.procedures.common.budgets import gum_method
from dcc.procedures.common.surfaces import correlations, micrometres
from dcc.procedures.confocal import capability, step_results
from dcc.procedures.confocal.evaluate import MicroscopeCalibration, evaluate
from dcc.procedures.confocal.settings import Confocal
from dcc.results import Covariance, Fact, Formula, Item, Method, Outcome, Result, Table, Value
from dcc.settings.microscope import BOW, COVARIANCE, PARAMETERS, Microscope
from dcc.text import Text, phrase
from dcc.uncertainty.budget import correlation
from dcc.uncertainty.coverage import Coverage, coverage_factor
from dcc.units.quantities import quantity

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


def _parameters(calibration: MicroscopeCalibration, coverage: Coverage) -> Result:
    microscope, values = calibration.microscope, []
    for name, unit, ref_type, weights in zip(_NAMES, _UNITS, PARAMETERS, np.eye(4), strict=True):
        value, u, dof = calibration.combination(weights)
        values.append(Value(name, quantity(value, unit), ref_type, coverage.expand(quantity(u, unit), dof)))
    by_symbol = [Value(symbol, each.quantity, each.ref_type) for symbol, each in zip(_SYMBOLS, values, strict=True)]
    r = correlation(microscope.covariance)
    items: list[Item] = [
        *values,
        Value(phrase("Correlation of c_xy and c_z"), quantity(r[0, 3]), "confocal_correlationCxyCz", decimals=2),
        correlations(_NAMES, _SYMBOLS, r, "confocal_correlations", ("Cxy", "A", "Theta", "Cz")),
        Covariance(phrase("Covariance of the four parameters"), by_symbol, microscope.covariance, COVARIANCE),
    ]
    return Result(phrase("Calibration parameters"), items)


def _amplifications(calibration: MicroscopeCalibration, coverage: Coverage) -> Result:
    values = []
    for axis, weights in _AMPLIFICATIONS.items():
        error, u, dof = calibration.combination(np.array(weights))
        name = f"α_{axis.lower()}"
        values.append(Value(name, quantity(1 + error), f"confocal_alpha{axis}", coverage.expand(quantity(u), dof)))
    return Result(phrase("Amplification coefficients"), values)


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
    if microscope.bow:
        items.append(
            Value(phrase("Largest curvature of the field"), quantity(microscope.bow, "1/m"), BOW, significant=2)
        )
    items += [Value(name, micrometres(size), f"confocal_{key}") for name, size, key in nominal]
    return Result(phrase("Characteristics of the instrument"), items)


def _table_and_bound(name: Text, symbol: str, ref_type: str, found: capability.Capability) -> list[Item]:
    sizes, expanded = found.table()
    columns = [
        Value(symbol, micrometres(sizes), f"{ref_type}At"),
        Value("U", quantity(expanded, "µm"), ref_type, significant=2),
    ]
    constant, slope = found.bound()
    bound = rf"U \le {constant * 1e6:g} \, \mathrm{{µm}}"
    if slope:
        bound += rf" + {np.format_float_positional(slope)} \, {symbol}"
    return [
        Table(name, columns, "plot_none", indices=1),
        Formula(phrase("Bound over this range"), bound, f"{ref_type}Bound"),
    ]


def _in_use(calibration: MicroscopeCalibration, coverage: Coverage) -> tuple[Result, Method]:
    """The uncertainty of later measurements."""
    microscope, roughness = calibration.microscope, calibration.roughness
    k = coverage.k or round(float(coverage_factor(coverage.probability)), 2)
    lengths, heights = capability.of_lengths(microscope, k), capability.of_heights(microscope, k)
    items: list[Item] = [Value(phrase("Coverage factor"), quantity(k), "confocal_capabilityK")]
    items += _table_and_bound(phrase("Lengths in the plane"), "L", "confocal_lengthU", lengths)
    items += _table_and_bound(phrase("Heights"), "h", "confocal_heightU", heights)
    formulas = [_LENGTH_FORMULA, _HEIGHT_FORMULA]
    if roughness:
        name = phrase("Ra, as the mean of m = {repeats} measurements", repeats=roughness.repeats)
        items += _table_and_bound(name, "Ra", "confocal_roughnessU", capability.of_roughness(microscope, roughness, k))
        formulas += _RA_FORMULAS
    title = phrase("Uncertainty of measurements with this instrument")
    about = phrase("Expanded uncertainties when c_xy and c_z are corrected, and a and θ are not.")
    return Result(title, items, description=about), Method(title, None, "confocal_capability", formulas=formulas)


def run(settings: Confocal) -> Outcome:
    calibration, coverage = evaluate(settings), settings.coverage
    in_use, formulas = _in_use(calibration, coverage)
    results = [
        _parameters(calibration, coverage),
        _amplifications(calibration, coverage),
        _characteristics(calibration.microscope),
        in_use,
        step_results.optical_flat(calibration.flatness),
        step_results.stage_micrometer(calibration.lateral, coverage),
        step_results.sphere(calibration.vertical),
    ]
    if calibration.roughness:
        results.append(step_results.roughness_standards(calibration.roughness, coverage))
    validity = phrase(
        "The results hold for single fields, without stitching, with the objective {name}.", name=settings.objective
    )
    facts = [Fact(phrase("Objective"), validity, "confocal_objective")]
    return Outcome(phrase("Confocal microscope"), results, [_METHOD, formulas, gum_method()], facts=facts)
