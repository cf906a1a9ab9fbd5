"""The keys of a `confocal` measurement. Each step takes either raw data or summary figures."""

from __future__ import annotations

from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from dcc.errors import InputError
from dcc.procedures.common.surfaces import CertifiedLength, SurfaceFiles, one_of
from dcc.settings.base import Settings
from dcc.settings.fields import Count, CoverageField, NonNegativeLength, PositiveLength, TableFile, TextField, listed
from dcc.uncertainty.coverage import Coverage


class Voxel(Settings):
    width: PositiveLength
    height: PositiveLength


class WorkingRange(Settings):
    x: PositiveLength
    y: PositiveLength
    z: PositiveLength


class FlatnessKeys(Settings):
    rms: Annotated[list[NonNegativeLength], Field(min_length=1), BeforeValidator(listed)] | None = None
    maps: SurfaceFiles | None = None

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        one_of(self, "rms", "maps")
        return self


class LateralKeys(Settings):
    certified_pitch: CertifiedLength
    readings: TableFile | None = None
    marks: TableFile | None = None
    maps: SurfaceFiles | None = None

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        one_of(self, "readings", "marks", "maps")
        return self


class VerticalKeys(Settings):
    certified_diameter: CertifiedLength
    readings: TableFile | None = None
    maps: SurfaceFiles | None = None
    remove_bow: bool = False  # take the bow that the optical flat shows off the sphere's maps

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        one_of(self, "readings", "maps")
        return self


class RoughnessStandard(Settings):
    name: TextField | None = None
    certified: CertifiedLength
    readings: list[PositiveLength] | None = None
    maps: SurfaceFiles | None = None

    @model_validator(mode="after")
    def _repeated(self) -> Self:
        one_of(self, "readings", "maps")
        if len(self.maps or self.readings or []) < 2:
            key = "readings" if self.maps is None else "maps"
            raise InputError("repeatability needs at least 2 measurements of a standard", hint="add more", key=key)
        return self


class RoughnessKeys(Settings):
    readings: TableFile | None = None
    standards: Annotated[list[RoughnessStandard], Field(min_length=1)] | None = None
    sampling_length: PositiveLength
    s_filter: PositiveLength | None = None
    noise: NonNegativeLength | None = None
    noise_maps: SurfaceFiles | None = None
    repeats: Count = 1

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        one_of(self, "readings", "standards")
        one_of(self, "noise", "noise_maps")
        return self


class Confocal(Settings):
    objective: TextField
    voxel: Voxel
    range: WorkingRange
    flatness: FlatnessKeys
    lateral: LateralKeys
    vertical: VerticalKeys
    roughness: RoughnessKeys | None = None
    coverage: CoverageField = Coverage()
