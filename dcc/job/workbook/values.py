"""From a cell to the value that its key takes. The key decides: 007 is text for a serial number, and 7 for a count."""

from __future__ import annotations

import re
from contextlib import suppress
from decimal import Decimal
from functools import cache
from typing import Any

from pydantic import PydanticUserError

from dcc.doubts import warn
from dcc.errors import DccError, InputError, Key, dotted
from dcc.files.tables.cells import Stored, is_amount, read_number
from dcc.job.conditions import ConditionKeys
from dcc.job.schema import ForToml
from dcc.job.settings import Job, MeasurementKeys
from dcc.job.toml_lines import parse
from dcc.procedures import registry
from dcc.settings.base import Settings

Schema = dict[str, Any]

_TRUTH = dict.fromkeys(("true", "yes", "wahr", "ja", "vrai", "oui", "verdadero", "sí"), True)
_TRUTH |= dict.fromkeys(("false", "no", "falsch", "nein", "faux", "non", "falso"), False)
_DATE_CELL = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9:.]+")
_AS_TEXT = "format the cell as Text, and type it again"


def value_of(cell: str, key: Key, procedure: object) -> Any:
    """`procedure` is the one that a key within a measurement belongs to."""
    forms = _forms_of(key, procedure)
    kinds = _kinds(forms)
    if (cell.startswith("[") and "array" in kinds) or (cell.startswith("{") and "object" in kinds):
        return _as_in_a_job_file(cell)
    if "array" in kinds and not kinds & {"string", "number", "integer"}:
        # A comma between digits may be a decimal mark.
        entries = filter(None, map(str.strip, re.split(r"[;\n]|,(?![0-9])", cell)))
        return [value_of(entry, (*key, index), procedure) for index, entry in enumerate(entries)]
    if "date" in kinds:
        return cell
    if _DATE_CELL.fullmatch(cell):
        raise InputError(f"the spreadsheet has made a date of this, {cell[:10]}", hint=_AS_TEXT)
    if "boolean" in kinds and cell.casefold() in _TRUTH:
        return _TRUTH[cell.casefold()]
    if kinds & {"number", "integer"} or (not kinds and isinstance(cell, Stored)):
        return _amount(cell, takes_text="string" in kinds)
    return _text(cell, key)


def _as_in_a_job_file(cell: str) -> Any:
    try:
        return parse(f"value = {cell}", "").data["value"]
    except InputError as error:
        raise InputError(error.faults[0].message, hint=error.faults[0].hint) from None


def _amount(cell: str, *, takes_text: bool) -> str | int | float:
    """With a decimal point in place of a comma. What is no number stays as it is, for the key to judge."""
    if not is_amount(cell):
        return cell
    if re.fullmatch(r"[-+−]?[1-9][0-9]{0,2},[0-9]{3}(?![0-9]).*", cell):
        raise InputError(f"'{cell}' could have a decimal comma, or one for thousands", hint="write it with a point")
    digits, unit = read_number(cell, ".", declared=False)
    if unit == "%" and not takes_text:
        return float(Decimal(digits) / 100)
    if unit:
        return f"{digits} {unit}"
    return int(digits) if re.fullmatch("[-+]?[0-9]+", digits) else float(digits)


def _text(cell: str, key: Key) -> str:
    if isinstance(cell, Stored):
        if "E+" in cell:
            raise InputError(f"the spreadsheet has made a number of this, and kept 15 digits: {cell}", hint=_AS_TEXT)
        if key[-1] in ("serial", "inventory") and not cell.startswith("0"):
            warn(f"{dotted(key)} is the number {cell}, which has lost any leading zeros; if it had some, {_AS_TEXT}")
    return str(cell)


def _kinds(forms: list[Schema]) -> set[str]:
    """JSON's names for the kinds of value, and "date"."""
    return {"date" if form.get("format") == "date" else form["type"] for form in forms if "type" in form}


def _forms_of(key: Key, procedure: object) -> list[Schema]:
    """Each way in which the key may be written, by the schema of its table. An unknown key has none."""
    if key[0] == "measurements" and len(key) > 2:
        key = key[2:]
        if key[0] not in MeasurementKeys.model_fields:
            with suppress(DccError):  # the job reports an unknown procedure
                return _forms_in(registry.find(str(procedure)).settings, key)
        table: type[Settings] = MeasurementKeys
    else:
        table = Job
    if key[0] == "conditions" and len(key) > 1:
        return _forms_in(ConditionKeys, key[2:] or ("value",))
    return _forms_in(table, key)


def _forms_in(table: type[Settings], key: Key) -> list[Schema]:
    whole = _schema(table)
    forms = _alternatives(whole, whole)
    for part in key:
        forms = [each for form in forms for each in _alternatives(_part_of(form, part), whole)]
    return forms


@cache
def _schema(table: type[Settings]) -> Schema:
    try:
        return table.model_json_schema(schema_generator=ForToml)
    except PydanticUserError:  # another package's procedure may have fields that no schema describes
        return {}


def _part_of(form: Schema, part: str | int) -> object:
    if isinstance(part, int):
        return form.get("items") or next(iter(form.get("prefixItems", [])[part:]), None)
    by_pattern = next(iter(form.get("patternProperties", {}).values()), None)
    return form.get("properties", {}).get(part) or by_pattern or form.get("additionalProperties")


def _alternatives(form: object, whole: Schema) -> list[Schema]:
    if not isinstance(form, dict):
        return []
    if "$ref" in form:
        return _alternatives(whole["$defs"][form["$ref"].rpartition("/")[2]], whole)
    if "anyOf" in form:
        return [each for choice in form["anyOf"] for each in _alternatives(choice, whole)]
    return [form]
