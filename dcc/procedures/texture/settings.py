"""The keys of a `texture` measurement."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from dcc.errors import InputError, choose_from
from dcc.files.surfaces import Surface
from dcc.geometry.surfaces.form import Form
from dcc.geometry.surfaces.texture import AREAL, PRIMARY, ROUGHNESS, is_length
from dcc.procedures.common.surfaces import SurfaceFile, one_of
from dcc.settings.base import Settings, blame
from dcc.settings.fields import (
    CertificateFile,
    Count,
    CoverageField,
    Kind,
    MonteCarloField,
    NonNegativeLength,
    PositiveLength,
    Through,
    Word,
)
from dcc.settings.limits import ConformityKeys
from dcc.settings.uncertain import UncertainNumber
from dcc.uncertainty.coverage import Coverage
from dcc.uncertainty.montecarlo import MonteCarlo
from dcc.units.quantities import si

NAMES = (*AREAL, *ROUGHNESS, *PRIMARY)
Maps = Annotated[list[SurfaceFile], Field(min_length=2)]


def _sizes(given: dict[str, Any]) -> dict[str, float]:
    sizes = {}
    for name, size in given.items():
        with blame(name):
            if name not in NAMES:
                raise InputError("unknown parameter", hint=choose_from(name, NAMES))
            sizes[name] = float(si(Kind("µm" if is_length(name) else "").read(size)))
    return sizes


@dataclass(frozen=True)
class InputSpread:
    """Standard deviations of the parameters, in SI units; or the repeated maps that show them."""

    sizes: dict[str, float]
    maps: list[Surface] | None = None


class SpreadKeys(Settings):
    sizes: dict[str, Any]
    maps: Maps | None = None

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": "object"}  # the keys that people write are the parameters' names

    @model_validator(mode="before")
    @classmethod
    def _by_parameter(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            raise InputError("expected a size for each parameter", hint='write it as { Sa = "0.007 µm", Ssk = 0.004 }')
        sizes = _sizes({name: size for name, size in given.items() if name != "maps"})
        if bool(sizes) == ("maps" in given):
            raise InputError(
                "this is neither sizes nor maps alone", hint='give { Sa = "…", … } or { maps = ["…", "…"] }'
            )
        return {"sizes": sizes} if sizes else {"sizes": {}, "maps": given["maps"]}

    def spread(self) -> InputSpread:
        for name in [name for name, size in self.sizes.items() if size < 0]:
            raise InputError("a standard deviation is not negative", hint="give its size, without a sign", key=name)
        return InputSpread(self.sizes, self.maps)

    def values(self) -> dict[str, float]:
        if self.maps:
            raise InputError("maps are not parameters", hint="name the map with 'surface'", key="maps")
        for name in [name for name, size in self.sizes.items() if size <= 0 and not name.endswith("sk")]:
            raise InputError("this is not above zero", hint="give a depth too as a positive number", key=name)
        return self.sizes


class NoiseKeys(Settings):
    u: NonNegativeLength | None = None
    maps: Maps | None = None
    unaveraged: PositiveLength | None = None
    averaged: PositiveLength | None = None
    n: Annotated[int, Field(strict=True, ge=2)] | None = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        one_of(self, "u", "maps", "unaveraged")
        if len({each is None for each in (self.unaveraged, self.averaged, self.n)}) > 1:
            raise InputError("'unaveraged', 'averaged' and 'n' go together", hint="give all three, or none")
        return self


SpreadField = Annotated[InputSpread, Through(SpreadKeys, SpreadKeys.spread)]


class TextureKeys(Settings):
    surface: SurfaceFile | None = None
    parameters: Annotated[dict[str, float], Through(SpreadKeys, SpreadKeys.values)] | None = None
    crop: PositiveLength | None = None
    s_filter: PositiveLength | None = None
    form: Form = "plane"
    l_filter: PositiveLength | None = None
    filtered: Literal[True, False, "s_filter"] = False  # which of the two filters the instrument has applied
    sampling_lengths: Count | None = None
    report: Annotated[list[Word], Field(min_length=1)] | None = None
    instrument: CertificateFile | None = None
    z_coefficient: UncertainNumber | None = None
    x_coefficient: UncertainNumber | None = None
    z_repeatability: NonNegativeLength | None = None
    repeatability: SpreadField | None = None
    noise: Annotated[NoiseKeys, Through(NoiseKeys, lambda keys: keys, "u")] | None = None
    light: SpreadField | None = None
    tilt: SpreadField | None = None
    repeats: Count = 1
    conformity: dict[str, ConformityKeys] = Field(default={})
    coverage: CoverageField = Coverage(0.95)
    monte_carlo: MonteCarloField = MonteCarlo()

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        one_of(self, "surface", "parameters")
        if self.instrument and self.z_coefficient:
            raise InputError("the coefficient comes from 'instrument'", hint="remove one of them", key="z_coefficient")
        for key, coefficient in (("z_coefficient", self.z_coefficient), ("x_coefficient", self.x_coefficient)):
            if coefficient and not 0.5 < coefficient.si_value < 2:
                hint = "write it as { value = 1, half_width = 0.03 }"
                raise InputError("the coefficient is a factor near 1", hint=hint, key=key)
        if self.z_repeatability is not None and not self.surface:
            hint = "give the 'surface', or the parameters' own 'repeatability'"
            raise InputError("noise on the heights needs heights", hint=hint, key="z_repeatability")
        if self.repeats > 1 and self.surface:
            hint = "remove it, or give the means of the repeated measurements as 'parameters'"
            raise InputError("a surface is one measurement", hint=hint, key="repeats")
        return self

    @model_validator(mode="after")
    def _filters_named(self) -> Self:
        if self.filtered:
            cutoff = "l_filter" if self.filtered is True else "s_filter"
            if getattr(self, cutoff) is None:
                hint = f"add '{cutoff}', as the instrument was set"
                raise InputError("the certificate must state the filter's cut-off", hint=hint, key="filtered")
        return self

    @property
    def form_removed(self) -> Form:
        """An L-filtered surface has no form left, and a plane through it would only tilt its texture."""
        return "none" if self.filtered is True and "form" not in self.model_fields_set else self.form
