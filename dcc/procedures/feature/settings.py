"""The keys of a `feature` measurement."""

from __future__ import annotations

from typing import Literal, Self

from pydantic import model_validator

from dcc.errors import InputError
from dcc.geometry.fitting.poses import Geometry
from dcc.procedures.common.surfaces import UnreadSurface
from dcc.settings.base import Settings
from dcc.settings.fields import CertificateFile, CoverageField, MonteCarloField, PositiveLength
from dcc.settings.limits import ConformityKeys
from dcc.settings.uncertain import UncertainLength, UncertainNumber
from dcc.uncertainty.coverage import Coverage


class Feature(Settings):
    geometry: Geometry
    points: UnreadSurface  # what two columns mean depends on the geometry
    outliers: Literal["remove", "keep"] | None = None
    instrument: CertificateFile | None = None
    scale: UncertainNumber | None = None
    probing: UncertainLength | None = None
    repeatability: PositiveLength | None = None
    nominal: PositiveLength | None = None
    conformity: ConformityKeys | None = None
    coverage: CoverageField = Coverage()
    monte_carlo: MonteCarloField | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.scale and self.scale.si_value and abs(self.scale.si_value - 1) > 0.2:
            raise InputError("the scale is a factor near 1", hint="write it as { value = 1, u = 2e-6 }", key="scale")
        for key in ("probing", "nominal"):
            if self.geometry == "plane" and getattr(self, key) is not None:
                raise InputError("a plane has no size", hint=f"remove '{key}'", key=key)
        return self
