"""The keys of an `aperture` measurement."""

from __future__ import annotations

from typing import Annotated, Self

from pydantic import Field, model_validator

from dcc.errors import InputError
from dcc.procedures.common.surfaces import MeasuredLength, one_of
from dcc.settings.base import Settings
from dcc.settings.fields import CoverageField, MonteCarloField, NonNegativeLength, PositiveLength, TableFile
from dcc.settings.limits import ConformityKeys
from dcc.settings.uncertain import UncertainLength
from dcc.uncertainty.coverage import Coverage

MAX_EDGE_POINTS = 100_000
Points = Annotated[int, Field(strict=True, ge=2, le=MAX_EDGE_POINTS)]


class ContactKeys(Settings):
    """The corrections are in radius."""

    diameter: MeasuredLength
    contact_error: UncertainLength | None = None
    probe: PositiveLength | None = None
    profile: TableFile | None = None
    force_correction: UncertainLength | None = None

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        one_of(self, "contact_error", "probe")
        if self.profile and self.probe is None:
            raise InputError("a profile is for rolling a probe over", hint="give 'probe', its diameter", key="profile")
        return self


class Aperture(Settings):
    points: TableFile | None = None
    diameter: PositiveLength | None = None
    n: Points | None = None
    scale_error: UncertainLength
    repeatability: UncertainLength
    edge_roughness: UncertainLength | None = None
    edge_detection: UncertainLength
    history: TableFile | None = None
    contact: ContactKeys | None = None
    monte_carlo: MonteCarloField | None = None
    scale_amplitude: NonNegativeLength | None = None
    scale_period: PositiveLength | None = None
    simulate_points: Annotated[list[Points], Field(max_length=20)] = Field(default=[])
    nominal: PositiveLength | None = None
    conformity: ConformityKeys | None = None
    coverage: CoverageField = Coverage()

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        one_of(self, "points", "diameter")
        if (self.n is None) != (self.diameter is None):
            raise InputError("'diameter' goes with 'n', the number of points behind it", hint="give both, or 'points'")
        if self.diameter is not None and self.edge_roughness is None:
            raise InputError("without the points, the edge's roughness is unknown", hint="add 'edge_roughness'")
        for key in ("scale_amplitude", "scale_period", "simulate_points"):
            if key in self.model_fields_set and not self.monte_carlo:
                hint = "add monte_carlo = { trials = 100_000 }"
                raise InputError("this is an input of the Monte Carlo simulation", hint=hint, key=key)
        return self
