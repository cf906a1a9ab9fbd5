"""Calibrate a height axis with grooves of certified depth (Wang et al., Sensors 2019, 19, 527, section 4.1)."""

from __future__ import annotations

import math
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from dcc.errors import InputError
from dcc.files.surfaces import Surface
from dcc.geometry.surfaces.grooves import MISMATCH, Bottom, find_groove
from dcc.procedures.base import STARTERS, Procedure
from dcc.procedures.common.budgets import gum_method
from dcc.procedures.common.surfaces import CertifiedLength, Repeated, SurfaceFiles, micrometres, one_of
from dcc.results import Labels, Method, Outcome, Result, Table, Value
from dcc.settings.base import Settings, blame
from dcc.settings.fields import CoverageField, PositiveLength, TableFile, TextField
from dcc.text import phrase, translate
from dcc.uncertainty.budget import combine
from dcc.uncertainty.coverage import Coverage, Uncertainty
from dcc.uncertainty.rounding import decimals_for
from dcc.units.quantities import Array, quantity, si

HALF_WIDTH = "stepHeight_halfWidth"
RANGE = "stepHeight_range"
_FLAT_ENOUGH = 0.005  # of the depth


class GrooveKeys(Settings):
    name: TextField | None = None
    certified: CertifiedLength
    maps: SurfaceFiles | None = None
    readings: list[PositiveLength] | None = None
    bottom: Bottom = "flat"

    @model_validator(mode="after")
    def _repeated(self) -> Self:
        one_of(self, "maps", "readings")
        if len(self.maps or self.readings or []) < 2:
            key = "readings" if self.maps is None else "maps"
            raise InputError("repeatability needs at least 2 measurements of a groove", hint="add more", key=key)
        return self

    def depths(self, warnings: list[str]) -> list[float]:
        if not self.maps:
            return [si(reading) for reading in self.readings or []]
        with blame("maps"):
            return [self._depth(surface, warnings) for surface in self.maps]

    def _depth(self, surface: Surface, warnings: list[str]) -> float:
        with surface.blamed():
            groove = find_groove(surface.height_map(), self.certified.si_value, self.bottom)
        if self.bottom == "flat" and groove.sag > _FLAT_ENOUGH * groove.depth:
            warnings.append(
                f'{surface.path}: the groove\'s bottom is curved; if it is of type A2, give bottom = "round"'
            )
        return groove.depth


class StepHeight(Settings):
    readings: TableFile | None = None
    grooves: Annotated[list[GrooveKeys], Field(min_length=1)] | None = None
    coverage: CoverageField = Coverage()

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        one_of(self, "readings", "grooves")
        return self


def _grooves(settings: StepHeight, warnings: list[str]) -> Repeated:
    if settings.readings:
        with blame("readings"):
            return Repeated.from_table(settings.readings, "groove")
    grooves, depths = settings.grooves or [], []
    for index, groove in enumerate(grooves):
        with blame("grooves", index):
            depths.append(groove.depths(warnings))
    return Repeated.of([groove.name for groove in grooves], [groove.certified for groove in grooves], depths)


def covering_half_width(coefficients: Array, expanded: Array) -> float:
    """Of the interval about 1 that holds every coefficient with its U, rounded up to one significant digit."""
    reach = float(np.max(np.abs(coefficients - 1) + expanded))
    place = 10.0 ** math.floor(math.log10(reach))
    return float(f"{math.ceil(reach / place - 1e-9) * place:.1g}")


def _table(grooves: Repeated, coefficients: Array, uncertainty: Uncertainty, coverage: Coverage) -> Table:
    certified = coverage.expand(micrometres(grooves.u), grooves.dof)
    places = [decimals_for(expanded) for expanded in certified.expanded.magnitude]
    depth = micrometres(grooves.certified)
    columns: list[Value | Labels] = [
        Labels(phrase("Groove"), grooves.names, "stepHeight_groove"),
        Value(phrase("Certified depth"), depth, "stepHeight_certified basic_referenceValue plot_x", certified),
        Value(
            phrase("Measured depth"), micrometres(grooves.mean), "stepHeight_depth basic_measuredValue", decimals=places
        ),
        Value("s", micrometres(grooves.s), "stepHeight_repeatability", decimals=places),
        Value("n", quantity(grooves.n), "stepHeight_repeats"),
        Value(phrase("Coefficient"), quantity(coefficients), "stepHeight_coefficient plot_y", uncertainty),
    ]
    return Table(phrase("Certified depth over measured depth"), columns, "plot_points")


def run(settings: StepHeight) -> Outcome:
    warnings: list[str] = []
    grooves = _grooves(settings, warnings)
    coefficients = grooves.certified / grooves.mean
    for row in np.flatnonzero(np.abs(grooves.mean / grooves.certified - 1) > MISMATCH):
        message = f"groove {translate(grooves.names[row], 'en')} reads {1 / coefficients[row]:.3g} times its depth"
        hint = "check the units, and that the readings belong to this groove"
        raise InputError(message, hint=hint, key="readings" if settings.readings else "grooves")
    relative = [grooves.u / grooves.certified, grooves.s / np.sqrt(grooves.n) / grooves.mean]
    u, dof = combine(relative, [grooves.dof, grooves.n - 1])
    uncertainty = settings.coverage.expand(quantity(coefficients * u), dof)
    half_width, probability = (
        covering_half_width(coefficients, uncertainty.expanded.magnitude),
        settings.coverage.probability,
    )
    rectangular = Uncertainty(
        quantity(half_width / 3**0.5), round(probability * 3**0.5, 2), probability, distribution="rectangular"
    )
    whole_scale = Result(
        phrase("One coefficient for the whole scale"),
        [
            Value(phrase("Coefficient"), quantity(1.0), "stepHeight_globalCoefficient", rectangular),
            Value(phrase("Half-width of its rectangular distribution"), quantity(half_width), HALF_WIDTH),
            Value(
                phrase("Largest height covered"),
                micrometres(grooves.certified.max()),
                RANGE,
                significant=4,
            ),
        ],
        description=phrase("The interval about 1 holds the coefficient of every groove with its expanded uncertainty."),
    )
    method = Method(
        phrase("Calibration of the height axis with grooves"),
        phrase(
            "A depth is the distance between the middle third of the groove's bottom and the surface on both sides. "
            "A reading is corrected by multiplying it by the coefficient C, the certified over the measured depth."
        ),
        "stepHeight_method",
        norms=["ISO 5436-1:2000"],
        formulas=[
            r"C = \frac{d_0}{\bar{d}}, \quad u(C) = C \sqrt{\frac{u^2(d_0)}{d_0^2} + \frac{s^2}{n \, \bar{d}^2}}"
        ],
    )
    each = Result(phrase("Coefficient of each groove"), [_table(grooves, coefficients, uncertainty, settings.coverage)])
    return Outcome(phrase("Height axis"), [each, whole_scale], [method, gum_method()], warnings=warnings)


PROCEDURE = Procedure("step-height", StepHeight, run, STARTERS / "step-height")
