"""Types for the fields of a procedure's `Settings`: quantities, texts, files, tables, coverage and Monte Carlo.

    class Ring(Settings):
        nominal: PositiveLength
        force: Annotated[Quantity, Kind("N")]
        readings: TableFile
        coverage: CoverageField = Coverage()

Uncertain inputs are in `dcc.settings.uncertain`.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field, GetCoreSchemaHandler, PlainValidator, model_validator
from pydantic_core import CoreSchema, core_schema

from dcc.characters import NOT_IN_XML
from dcc.errors import InputError
from dcc.files.tables import Sheet, TableOptions, read_table
from dcc.files.tables.layout import parse_table
from dcc.meaning.amounts import Amount, Part, parse_part
from dcc.settings.base import Settings
from dcc.settings.context import LinkedCertificate, current
from dcc.settings.rows import FromColumn
from dcc.settings.workbook import sheet_label
from dcc.text import Text
from dcc.uncertainty.coverage import Coverage, ResultShape
from dcc.uncertainty.montecarlo import MAX_TRIALS, MonteCarlo
from dcc.units import Unit
from dcc.units.quantities import Quantity, as_unit, magnitude, parse_quantity, quantity, si, unit_of


def _as_text(given: object) -> str:
    if isinstance(given, bool) or not isinstance(given, str | int | float):
        raise InputError("expected a number with its unit", hint='write it as in "0.5 mm"')
    return str(given)


def listed(given: Any) -> Any:
    return given if isinstance(given, list) else [given]


def typed_decimals(given: object) -> int | None:
    """The decimal places of "20.0 °C" as it was typed, so that the certificate keeps them."""
    match = re.match(r"\s*[-+−]?[0-9]*\.([0-9]{1,20})(?![0-9eE])", given) if isinstance(given, str) else None
    return len(match[1]) if match else None


@dataclass(frozen=True)
class Kind:
    """Marks a `Quantity` field: it is of the same kind as `like` ("" for a number, None for any), in its own unit.

    A `difference` in °C comes in K.
    """

    like: str | None = None
    positive: bool = False
    non_negative: bool = False
    difference: bool = False

    def read(self, given: Any) -> Quantity:
        value = given if hasattr(given, "units") else parse_quantity(_as_text(given))
        unit = unit_of(value).difference if self.difference else unit_of(value)
        value = quantity(value.magnitude, unit)
        if self.like is not None:
            magnitude(value, self.like)
        if unit.offset and si(value) < 0:
            raise InputError(f"{given} is below absolute zero", hint="check the number and its unit")
        if (self.positive and si(value) <= 0) or (self.non_negative and si(value) < 0):
            raise InputError(f"{given} is not above zero", hint="give a positive number")
        return value

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        typed = handler.generate_schema(str | float)
        return core_schema.no_info_plain_validator_function(self.read, json_schema_input_schema=typed)


@dataclass(frozen=True)
class Through:
    """Marks a field that is written as the table `keys` and becomes `build(table)`.

    With `short`, a bare value stands for the table that has only that key.
    """

    keys: type[Settings]
    build: Callable[[Any], Any]
    short: str | None = None

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        def read(given: Any) -> Any:
            if not self.short or isinstance(given, dict):
                return self.build(self.keys.parse(given))
            try:
                table = self.keys.parse({self.short: given})
            except InputError as error:  # the key that the user did not write is not in the message
                first = error.faults[0]
                raise InputError(first.message, hint=first.hint, path=first.path, line=first.line) from None
            return self.build(table)

        typed = handler.generate_schema(self.keys | str | float if self.short else self.keys)
        return core_schema.no_info_plain_validator_function(read, json_schema_input_schema=typed)


def _word(given: object) -> str:
    if not isinstance(given, str):
        raise InputError(f"expected text, found {given!r}", hint='put it in quotes, as in "00171"')
    if not given.strip():
        raise InputError("this is empty", hint="fill it in, or remove the key")
    if bad := NOT_IN_XML.search(given):
        hint = "remove it; a backslash is written \\\\ in double quotes"
        raise InputError(f"the control character U+{ord(bad[0]):04X} cannot stand in a certificate", hint=hint)
    return given.strip()


def _text(given: object) -> Text:
    if not isinstance(given, dict):
        return _word(given)
    hint = 'give a string, or a table by language such as { en = "Ring gauge", de = "Lehrring" }'
    for language in given or [""]:
        if not re.fullmatch("[a-z]{2}", language):
            raise InputError(f"'{language}' is not a language code", hint=hint)
    texts = {language: _word(text) for language, text in given.items()}
    if missing := [language for language in current().languages if language not in texts]:
        hint = f'add {missing[0]} = "…", or give one string for all languages'
        raise InputError(f"there is no text in '{missing[0]}', which the certificate is written in", hint=hint)
    return texts


def _path(given: object) -> Path:
    if not isinstance(given, str):
        raise InputError("expected the name of a file", hint='put it in quotes, as in "readings.csv"')
    return current().resolve(given)


def _certificate(given: Any) -> LinkedCertificate:
    _path(given)
    return current().certificate(given)


def _amount(given: object) -> Amount:
    amount = Amount.parse(_as_text(given))
    if amount.negative:
        raise InputError(f"{given} is negative", hint="give its size, without a sign")
    return amount


def _signed_amount(given: object) -> Amount:
    return Amount.parse(_as_text(given))


def _part(given: Any) -> Part:
    return Part(float(given.magnitude), unit_of(given)) if hasattr(given, "units") else parse_part(_as_text(given))


def _unit(given: object) -> Unit:
    if not isinstance(given, str):
        raise InputError(f"expected a unit, found {given!r}", hint='write it as in "µm", or "1" for a plain number')
    return as_unit(given)


AnyQuantity = Annotated[Quantity, Kind()]
Number = Annotated[Quantity, Kind("")]
Length = Annotated[Quantity, Kind("mm")]
PositiveLength = Annotated[Quantity, Kind("mm", positive=True)]
NonNegativeLength = Annotated[Quantity, Kind("mm", non_negative=True)]
Angle = Annotated[Quantity, Kind("°")]
AmountField = Annotated[Amount, PlainValidator(_amount, json_schema_input_type=str | float)]
UnitField = Annotated[Unit, PlainValidator(_unit, json_schema_input_type=str)]
Word = Annotated[str, PlainValidator(_word, json_schema_input_type=str)]
TextField = Annotated[Text, PlainValidator(_text, json_schema_input_type=str | dict[str, str])]
InputFile = Annotated[Path, PlainValidator(_path, json_schema_input_type=str)]
CertificateFile = Annotated[LinkedCertificate, PlainValidator(_certificate, json_schema_input_type=str)]
RefType = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9]*_\w+( [A-Za-z][A-Za-z0-9]*_\w+)*$")]
Count = Annotated[int, Field(strict=True, ge=1)]
# D-SI has no k below 1, which is what covers less than this.
Probability = Annotated[float, Field(strict=True, ge=0.6827, le=0.999999)]
CoverageFactor = Annotated[float, Field(strict=True, ge=1, le=1000)]


class FromColumnKeys(Settings):
    column: Word


def or_column(read: Callable[[Any], Any]) -> PlainValidator:
    """Marks a field that `read` takes, unless it is written as `{ column = "NAME" }`."""

    def read_either(given: Any) -> Any:
        return FromColumn(FromColumnKeys.parse(given).column) if isinstance(given, dict) else read(given)

    return PlainValidator(read_either, json_schema_input_type=str | float | FromColumnKeys)


def _coverage_factor(given: object) -> float:
    if isinstance(given, bool) or not isinstance(given, int | float):
        raise InputError(f"expected a number, found {given!r}", hint="write it without quotes or a unit")
    if not 1 <= given <= 1000:
        raise InputError(f"{given!r} is not allowed here", hint="a coverage factor lies between 1 and 1000")
    return float(given)


QuantityOrColumn = Annotated[Quantity | FromColumn, or_column(Kind().read)]
AmountOrColumn = Annotated[Amount | FromColumn, or_column(_amount)]
SignedAmountOrColumn = Annotated[Amount | FromColumn, or_column(_signed_amount)]
PartOrColumn = Annotated[Part | FromColumn, or_column(_part)]
FactorOrColumn = Annotated[float | FromColumn, or_column(_coverage_factor)]


class ColumnKeys(Settings):
    header: Word | None = None
    unit: str | None = None


class TableKeys(Settings):
    file: InputFile | None = None  # without it, `sheet` is one of the workbook that is the job
    sheet: Word | None = None
    range: Word | None = None
    decimal: Literal[".", ","] | None = None
    dates: Literal["dmy", "mdy"] | None = None
    encoding: Word | None = None
    hidden: Literal["skip", "read"] | None = None
    columns: dict[str, Annotated[ColumnKeys, Through(ColumnKeys, lambda keys: keys, "header")]] = Field(default={})

    @model_validator(mode="before")
    @classmethod
    def _located(cls, keys: Any) -> Any:
        if not isinstance(keys, dict):
            return keys
        workbook = current().workbook
        keys = workbook.table_keys(keys) if workbook else keys
        if keys.get("file") is None and not (workbook and keys.get("sheet")):
            hint = "add 'file', or issue a workbook that extends this procedure" if "sheet" in keys else "add 'file'"
            raise InputError("this is missing", hint=hint, key="file")
        return keys

    def own_sheet(self) -> tuple[bytes, str]:
        """The workbook that is the job, and what messages call the sheet."""
        workbook = current().workbook
        assert workbook is not None
        return workbook.content, sheet_label(workbook.name, str(self.sheet))

    def read(self) -> Sheet:
        columns = {name: (column.header, column.unit) for name, column in self.columns.items()}
        options = TableOptions(self.sheet, self.range, self.decimal, self.dates, self.encoding, columns, self.hidden)
        return read_table(self.file, options) if self.file else parse_table(*self.own_sheet(), options)


class CoverageKeys(Settings):
    probability: Probability | None = None
    k: CoverageFactor | None = None
    distribution: ResultShape | None = None
    truncate: bool = False

    def coverage(self) -> Coverage:
        if self.k is not None and self.probability is not None:
            raise InputError("k and probability follow from one another", hint="give only one of them")
        if self.distribution:
            if self.k is not None or self.truncate:
                raise InputError("k follows from the distribution alone", hint="remove 'k' and 'truncate'")
            return Coverage(self.probability or 0.95, distribution=self.distribution)  # as EA-4/02 has it
        coverage = Coverage() if self.probability is None else Coverage(self.probability)
        return replace(coverage if self.k is None else Coverage.fixed(self.k), truncate=self.truncate)


class MonteCarloKeys(Settings):
    trials: Annotated[int, Field(ge=100)] | None = None
    seed: Annotated[int, Field(strict=True, ge=0)] = 1
    digits: Annotated[int, Field(strict=True, ge=1, le=3)] = 2
    interval: Literal["shortest", "symmetric"] = "shortest"

    def monte_carlo(self) -> MonteCarlo:
        if (self.trials or -math.inf) > MAX_TRIALS:
            message = f"{self.trials:,} trials are past the limit of {MAX_TRIALS:,}"
            raise InputError(message, hint="ask for fewer", key="trials")
        return MonteCarlo(self.trials, self.seed, self.digits, self.interval == "shortest")


TableFile = Annotated[Sheet, Through(TableKeys, TableKeys.read, "file")]
CoverageField = Annotated[Coverage, Through(CoverageKeys, CoverageKeys.coverage)]
MonteCarloField = Annotated[MonteCarlo, Through(MonteCarloKeys, MonteCarloKeys.monte_carlo)]
