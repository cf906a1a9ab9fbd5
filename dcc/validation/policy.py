"""The policy file: what one customer accepts."""

from __future__ import annotations

import datetime
import re
import tomllib
from collections.abc import Iterator, Mapping
from os import PathLike, fspath
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, PlainValidator, ValidationError, model_validator

from dcc.certificate.reading.numbers import parse_number
from dcc.errors import Fault, InputError, Key, choose_from
from dcc.files.source import MEGABYTE, decode, read_bytes
from dcc.units import Unit, parse_unit
from dcc.validation.registry import Rule
from dcc.validation.report import Severity
from dcc.validation.rules import RULES, document

MAX_POLICY_BYTES = 10 * MEGABYTE

_AMOUNT = re.compile(r"\s*([+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)(?![0-9.,]|\s+[0-9](?!\s*/))(.*)")
# A file that was never read must not come out as valid.
_BINDING = {document.UNCHECKED.id, *(rule.id for rule in document.BY_REASON.values())}


class Amount(NamedTuple):
    number: float
    unit: Unit
    text: str

    @property
    def level(self) -> float:
        """In coherent SI units, where 0 °C is 273.15 K."""
        return self.size + self.unit.offset

    @property
    def size(self) -> float:
        """In coherent SI units, where 0.1 °C is 0.1 K."""
        return self.number * self.unit.scale


def _amount(given: object) -> Amount:
    match = _AMOUNT.fullmatch(str(given).replace("−", "-"))
    number = parse_number(match[1]) if match else None
    if not match or number is None or abs(number) > 1e300:
        raise InputError(
            f"'{given}' is not a number with its unit", hint='write it as in "0.5 mm", with a decimal point'
        )
    return Amount(number, parse_unit(match[2]), str(given).strip())


def _size(given: object) -> Amount:
    if (amount := _amount(given)).number <= 0:
        raise InputError(f"'{given}' is not above zero", hint="give the largest size, without a sign")
    return amount


def _day(given: object) -> datetime.date | Literal["today"]:
    if given == "today":
        return "today"
    try:
        return datetime.date.fromisoformat(str(given)[:10])
    except ValueError:
        raise InputError(f"'{given}' is not a date", hint='write it as in 2026-03-31, or "today"') from None


def _rule_id(name: str) -> str:
    if name not in RULES:
        close = choose_from(name, RULES)
        raise InputError(f"there is no rule '{name}'", hint=close if "?" in close else "see `dcc rules`")
    if name in _BINDING:
        raise InputError(f"the rule '{name}' cannot be changed", hint="a file that cannot be read is never valid")
    return name


_Level = Annotated[Amount, PlainValidator(_amount, json_schema_input_type=str | float)]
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
    """The largest expanded uncertainty."""
    max_error: _Size | None = None
    """The largest error of either sign."""
    optional: bool = False
    """Accept a certificate that has no such results at all."""

    @model_validator(mode="after")
    def _is_usable(self) -> Self:
        if not (self.covers or self.max_uncertainty or self.max_error):
            raise InputError("this asks for nothing", hint="give 'covers', 'max_uncertainty' or 'max_error'")
        if self.covers and not self.covers[0].unit.same_kind(self.covers[1].unit):
            raise InputError("the two ends are of different kinds", hint="give each its unit", key="covers")
        if self.covers and self.covers[0].level > self.covers[1].level:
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

    def severity(self, rule: Rule) -> Severity | None:
        return None if rule.id in self.rules.ignore else "error" if rule.id in self.rules.promote else rule.severity


def _line_of(text: str, key: Key) -> int | None:
    """Where a key stands: its name, looked for from the header of its table on."""
    lines, line = text.split("\n"), None
    start = 0
    for position, part in enumerate(key):
        following = key[position + 1] if position + 1 < len(key) else None
        if isinstance(part, str):
            named = re.compile(rf"""(?:^|[\s\[{{,."']){re.escape(part)}["']?\s*[=\].]""")
            found = [n for n in range(start, len(lines)) if named.search(lines[n].partition("#")[0])]
            tables = [n for n in found if lines[n].lstrip().startswith("[[")]
            if found:
                start = tables[following] if isinstance(following, int) and following < len(tables) else found[0]
                line = start + 1
    return line


def _faults(error: ValidationError, text: str, path: str | None) -> Iterator[Fault]:
    for entry in error.errors():
        key: Key = entry["loc"]
        cause = entry.get("ctx", {}).get("error")
        if isinstance(cause, InputError):
            message, hint, key = cause.faults[0].message, cause.faults[0].hint, key + cause.faults[0].key
        elif entry["type"] == "extra_forbidden":
            table: type[_Table] = Policy if len(key) == 1 else Requirement if key[0] == "results" else Changes
            message, hint = "unknown key", choose_from(str(key[-1]), table.model_fields)
        else:
            message = entry["msg"].replace("Input should", "this should").replace("valid ", "").replace("tuple", "list")
            message = re.sub(r"dictionary or instance of \w+", "table", message).replace("Field required", "missing")
            hint = "put it in quotes" if entry["type"] == "string_type" else "see docs/policy.md for an example"
        yield Fault(message, hint, path, _line_of(text, key), key)


def load_policy(source: str | PathLike[str] | bytes | Mapping[str, Any]) -> Policy:
    """From a TOML file, its bytes, or its tables. All its faults are reported at once."""
    path, text, tables = None, "", source
    if not isinstance(source, Mapping):
        path = None if isinstance(source, bytes) else fspath(source)
        text = decode(source if isinstance(source, bytes) else read_bytes(source, MAX_POLICY_BYTES, "policy"), path)
        try:
            tables = tomllib.loads(text)
        except (ValueError, RecursionError) as error:
            line = int(match[1]) if (match := re.search(r"at line (\d+)", str(error))) else None
            message = f"not valid TOML: {re.sub(r' [(]at .*', '', str(error))}"
            raise InputError(message, hint="check the quotes and brackets", path=path, line=line) from None
    try:
        return Policy.model_validate(tables)
    except ValidationError as error:
        raise InputError.of(_faults(error, text, path)) from None


def json_schema() -> dict[str, Any]:
    """The content of schemas/policy.schema.json."""
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **Policy.model_json_schema()}
