"""The keys of a job file, other than those that each procedure defines."""

from __future__ import annotations

from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from dcc.errors import InputError
from dcc.job.conditions import conditions
from dcc.settings.administrative import AdministrativeData, Language
from dcc.settings.base import Settings
from dcc.settings.fields import CertificateFile, InputFile, TextField, Word

Conditions = Annotated[dict[str, Any], Field(min_length=1), AfterValidator(conditions)]


class StandardKeys(Settings):
    name: TextField | None = None
    manufacturer: Word | None = None
    model: Word | None = None
    serial: Word | None = None
    certificate_id: Word | None = None
    certificate: CertificateFile | None = None
    issuer: TextField | None = None

    @model_validator(mode="after")
    def _identified(self) -> Self:
        if not (self.name or self.certificate):
            raise InputError("this standard has no name", hint="add 'name', or its DCC as 'certificate'")
        if self.certificate and self.certificate_id not in (None, self.certificate.id):
            message = f"the file is certificate {self.certificate.id}, not {self.certificate_id}"
            raise InputError(message, hint="correct the one that is wrong", key="certificate_id")
        return self


class PdfKeys(Settings):
    theme: InputFile | None = None
    paper: Literal["A4", "Letter"] = "A4"
    languages: Annotated[list[Language], Field(min_length=1, max_length=2)] | None = None
    embed: bool = False
    all_units: bool = False
    complete: bool = False


class MeasurementKeys(Settings):
    """The keys that every measurement has."""

    procedure: Word
    name: TextField | None = None
    description: TextField | None = None
    conditions: Conditions = Field(default={})  # each replaces the job's of that key


class Job(AdministrativeData):
    conditions: Conditions = Field(default={})
    standards: list[StandardKeys] = Field(default=[])
    measurements: Annotated[list[dict[str, Any]], Field(min_length=1)]
    pdf: PdfKeys = Field(default_factory=PdfKeys)
