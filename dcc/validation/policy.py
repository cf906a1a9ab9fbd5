"""A policy: what one customer accepts."""

from __future__ import annotations

import datetime
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, PlainValidator, ValidationInfo, model_validator

from dcc.certificate.reading.model.entries import converted
from dcc.errors import InputError
from dcc.meaning.amounts import DIGIT, Amount
from dcc.meaning.shares import INDICATION, RANGE, SPAN, VALUE
from dcc.units import Unit
from dcc.validation.report import Severity


class RangeEnd(NamedTuple):
    """One end of a range."""

    number: float
    unit: Unit
    text: str

    @property
    def si(self) -> float:
        """In coherent SI units, where 0 °C is 273.15 K."""
        return converted([self.number], [self.unit], None, difference=False)[0]


def _amount(given: object) -> Amount:
    amount = Amount.parse(str(given))
    for part in amount.parts:
        if not part.unit.known:
            raise InputError(f"the size of '{part.unit}' is not known", hint="use an SI unit")
    return amount


def _level(given: object) -> RangeEnd:
    part = _amount(given).single
    if part is None or part.of:
        raise InputError(f"'{given}' is not a number with its unit", hint='write it as in "0.5 mm"')
    return RangeEnd(part.number, part.unit, str(given).strip())


def _size(given: object) -> Amount:
    amount = _amount(given)
    if amount.negative or not any(part.number for part in amount.parts):
        raise InputError(f"'{given}' is not above zero", hint="give the largest size, without a sign")
    for part in amount.parts:
        if part.of not in (None, VALUE, INDICATION, RANGE, SPAN, DIGIT):
            raise InputError(f"a certificate has no '{part.of}'", hint="a share is of value, reading, range or span")
        if not part.beside(amount.unit).relative:
            part.in_unit(amount.unit)  # refuses parts of different kinds
    return amount


def _day(given: object) -> datetime.date | Literal["today"]:
    if given == "today":
        return "today"
    try:
        return datetime.date.fromisoformat(str(given)[:10])
    except ValueError:
        raise InputError(f"'{given}' is not a date", hint='write it as in 2026-03-31, or "today"') from None


def _rule_id(name: str, info: ValidationInfo) -> str:
    """The rules know the policy, so the policy cannot know them: whoever loads it hands over the check of an id."""
    if info.context:
        info.context["check_rule_id"](name)
    return name


_Level = Annotated[RangeEnd, PlainValidator(_level, json_schema_input_type=str | float)]
_Size = Annotated[Amount, PlainValidator(_size, json_schema_input_type=str | float)]
_Day = Annotated[datetime.date | Literal["today"], PlainValidator(_day, json_schema_input_type=str)]
_RuleId = Annotated[str, AfterValidator(_rule_id)]
_Names = Annotated[list[str], Field(min_length=1)]


class _Table(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True)


class Requirement(_Table):
    """What the results of one kind of quantity must meet."""

    quantity: str | None = None
    """Only the results with this refType, name or id, or within a table or result that has it."""
    covers: tuple[_Level, _Level] | None = None
    """The range that the calibration points must span, as in ["0 °C", "100 °C"]."""
    max_uncertainty: _Size | None = None
    """The largest expanded uncertainty, as in "50 mK" or "0.01 % of reading + 2 µV"."""
    max_error: _Size | None = None
    """The largest error of either sign, written in the same way."""
    optional: bool = False
    """Accept a certificate that has no such results at all."""

    @model_validator(mode="after")
    def _is_usable(self) -> Self:
        if not (self.covers or self.max_uncertainty or self.max_error):
            raise InputError("this asks for nothing", hint="give 'covers', 'max_uncertainty' or 'max_error'")
        if self.covers and not self.covers[0].unit.same_kind(self.covers[1].unit):
            raise InputError("the two ends are of different kinds", hint="give each its unit", key="covers")
        if self.covers and self.covers[0].si > self.covers[1].si:
            raise InputError("the first end is above the second", hint="swap them", key="covers")
        return self


class Changes(_Table):
    """Rules to weigh differently, by their ids."""

    ignore: list[_RuleId] = Field(default_factory=list)
    """Rules whose findings are dropped."""
    promote: list[_RuleId] = Field(default_factory=list)
    """Rules whose findings become errors."""

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        for name in sorted({*self.ignore} & {*self.promote}):
            raise InputError(f"'{name}' is both ignored and promoted", hint="remove one", key="promote")
        return self


class Policy(_Table):
    """What a customer accepts. Every key is optional."""

    laboratories: _Names | None = None
    """The laboratories, by name or code."""
    serials: _Names | None = None
    """The serial numbers, or other identifications, of the items."""
    not_overdue_on: _Day | None = None
    """A date, or "today", on which the next calibration must not be overdue."""
    interval_months: Annotated[int, Field(gt=0, le=1200, strict=True)] | None = None
    """The customer's own interval. The earlier of this and the certificate's due date counts."""
    require_signature: bool = False
    """Whether there must be an intact, trusted and unrevoked signature."""
    signers: _Names | None = None
    """The common names or organisations of those who may sign. This requires a signature."""
    require_pass: bool = False
    """Whether the certificate must state conformity, with the verdict pass."""
    lowest_unit_class: Literal["platinum", "gold", "silver", "bronze"] | None = None
    """The lowest D-SI class of a value. Of a hybrid, the best member counts."""
    results: list[Requirement] = Field(default_factory=list)
    rules: Changes = Field(default_factory=Changes)

    def severity(self, rule_id: str, usual: Severity) -> Severity | None:
        """None for a rule that is ignored."""
        if rule_id in self.rules.ignore:
            return None
        return "error" if rule_id in self.rules.promote else usual


def json_schema() -> dict[str, Any]:
    """The content of schemas/policy.schema.json."""
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **Policy.model_json_schema()}
