"""All that a certificate says besides its results (ISO/IEC 17025, 7.8), as the tables of a job file."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date, datetime
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, PlainValidator, model_validator

from dcc.errors import InputError
from dcc.files.tables.cells import read_date
from dcc.settings.base import Settings
from dcc.settings.fields import TextField, Word
from dcc.text import Text, languages

Version = Literal["3.3.0", "3.2.1"]


def as_date(given: object) -> date:
    if isinstance(given, date):
        return given.date() if isinstance(given, datetime) else given
    return read_date(str(given).strip(), None)


def _country(given: object) -> str:
    import pycountry

    if isinstance(given, str) and (found := pycountry.countries.get(alpha_2=given)):
        return str(found.alpha_2)
    try:
        hint = f'write "{pycountry.countries.lookup("GB" if given == "UK" else str(given)).alpha_2}"'
    except LookupError:
        hint = 'use two letters of ISO 3166-1, such as "DE", "GB" or "US"'
    raise InputError(f"{given!r} is not a country code", hint=hint)


def _language(given: object) -> str:
    if isinstance(given, str) and given in languages():  # without reading the 8000 languages of ISO 639
        return given
    import pycountry

    if isinstance(given, str) and pycountry.languages.get(alpha_2=given):
        return given.lower()
    raise InputError(f"{given!r} is not a language code", hint='use two letters of ISO 639-1, such as "en" or "de"')


Day = Annotated[date, PlainValidator(as_date, json_schema_input_type=date)]
Country = Annotated[str, PlainValidator(_country, json_schema_input_type=str)]
Language = Annotated[str, PlainValidator(_language, json_schema_input_type=str)]


class Party(Settings):
    name: TextField
    street: Word | None = None
    postcode: Word | None = None
    city: Word
    state: Word | None = None
    country: Country
    email: Word | None = None
    phone: Word | None = None
    further: TextField | None = None


class Laboratory(Party):
    code: Word | None = None
    accreditation: TextField | None = None


class SignatoryKeys(Settings):
    name: Word
    role: Word | None = None
    email: Word | None = None


class CalibratedItem(Settings):
    name: TextField
    description: TextField | None = None
    manufacturer: Word | None = None
    model: Word | None = None
    serial: Word | None = None
    inventory: Word | None = None
    condition: TextField | None = None

    @model_validator(mode="after")
    def _identified(self) -> Self:
        if not (self.serial or self.inventory):
            raise InputError(
                "the item is not identified", hint="add its 'serial', or the customer's 'inventory' number"
            )
        return self


class Amendment(Settings):
    id: Word
    reason: TextField
    kind: Literal["amended", "substituted"] = "amended"


class CoreData(Settings):
    id: Word
    languages: Annotated[list[Language], Field(min_length=1)] = Field(default=["en"])
    received: Day | None = None
    started: Day
    finished: Day
    issued: Day
    recalibration: Day | None = None
    location: Literal["laboratory", "customer", "laboratoryBranch", "customerBranch", "other"]
    place: TextField | None = None
    order: Word | None = None
    traceability: TextField | None = None
    amends: Amendment | None = None
    version: Version = "3.3.0"
    budgets: bool = True

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        errors = []
        order = [key for key in ("received", "started", "finished", "issued") if getattr(self, key)]
        for first, second in [*pairwise(order), *([("finished", "recalibration")] if self.recalibration else [])]:
            if getattr(self, second) < getattr(self, first):
                message = f"{getattr(self, second)} is before '{first}', {getattr(self, first)}"
                errors.append(InputError(message, hint="correct one of the two dates", key=second))
        if len(set(self.languages)) < len(self.languages):
            errors.append(InputError("a language is listed twice", hint="list each once", key="languages"))
        if self.location not in ("laboratory", "customer") and not self.place:
            errors.append(InputError("the place is not named", hint="add 'place', with its address", key="location"))
        if self.amends and self.amends.id == self.id:
            errors.append(InputError("an amendment needs an id of its own", hint="change 'id'", key="id"))
        if errors:
            raise InputError.of(error.faults[0] for error in errors)
        return self


class OwnMethod(Settings):
    name: TextField
    description: TextField | None = None
    norm: Word | None = None


class SoftwareKeys(Settings):
    name: Word
    release: Word


class OwnStatement(Settings):
    text: TextField
    name: TextField | None = None
    norm: Word | None = None


class AdministrativeData(Settings):
    certificate: CoreData
    laboratory: Laboratory
    signatories: Annotated[list[SignatoryKeys], Field(min_length=1)]
    customer: Party
    item: CalibratedItem
    methods: list[OwnMethod] = Field(default=[])
    software: list[SoftwareKeys] = Field(default=[])
    statements: list[OwnStatement] = Field(default=[])


@dataclass(frozen=True)
class Standard:
    """A standard or an instrument that was used, and the certificate that makes it traceable."""

    name: Text
    manufacturer: Text | None = None
    model: str | None = None
    serial: str | None = None
    certificate_id: str | None = None
    issuer: Text | None = None
    sha256: str | None = None
