"""The keys of a `step-height` measurement."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from dcc.errors import InputError
from dcc.geometry.surfaces.grooves import Bottom
from dcc.procedures.common.surfaces import CertifiedLength, SurfaceFiles, one_of
from dcc.settings.base import Settings
from dcc.settings.fields import CoverageField, PositiveLength, TableFile, TextField
from dcc.uncertainty.coverage import Coverage


class GrooveKeys(Settings):
    name: TextField | None = None
    certified: CertifiedLength
    maps: SurfaceFiles | None = None
    readings: list[PositiveLength] | None = None
    bottom: Bottom = "flat"
    form: Literal["line", "plane", "quadratic"] = "plane"  # of the surface that the grooves are cut into

    @model_validator(mode="after")
    def _repeated(self) -> Self:
        one_of(self, "maps", "readings")
        if len(self.maps or self.readings or []) < 2:
            key = "readings" if self.maps is None else "maps"
            raise InputError("repeatability needs at least 2 measurements of a groove", hint="add more", key=key)
        if self.form == "quadratic" and not self.maps:
            raise InputError("only maps and profiles show a bow", hint="remove 'form', or give 'maps'", key="form")
        return self


class StepHeight(Settings):
    readings: TableFile | None = None
    grooves: Annotated[list[GrooveKeys], Field(min_length=1)] | None = None
    coverage: CoverageField = Coverage()

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        one_of(self, "readings", "grooves")
        return self
