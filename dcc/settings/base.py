"""A table of a job file, and its faults in plain words."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from threading import RLock
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, ModelWrapValidatorHandler, PrivateAttr, ValidationError, model_validator
from pydantic_core import ErrorDetails

from dcc.doubts import gathering
from dcc.errors import Fault, InputError, Key, choose_from, nearest

_EXPECTED = {
    "string_type": ("text", 'put it in quotes, as in "00171"'),
    "bool_type": ("true or false", "write true or false, without quotes"),
    "int_type": ("a whole number", "write it without quotes or decimals"),
    "float_type": ("a number", "write it without quotes or a unit"),
    "list_type": ("a list", "put it in [ ], or head each entry with [[double brackets]]"),
    "dict_type": ("a table", "write it as { key = value }"),
    "model_type": ("a table", "write it as { key = value }"),
}
_SAME_AS = {"bool_parsing": "bool_type", "int_parsing": "int_type", "int_from_float": "int_type"}
_SAME_AS |= {"float_parsing": "float_type", "tuple_type": "list_type"}
# A model is built when it is first used, and older releases of pydantic do not guard that against a second thread.
_BUILDING = RLock()


class Settings(BaseModel):
    """A table of a job file. An unknown key is an error, and all faults are reported together.

    A validator raises `InputError`, with `key` relative to the table or field that it validates.
    """

    model_config = ConfigDict(
        extra="forbid", frozen=True, arbitrary_types_allowed=True, allow_inf_nan=False, defer_build=True
    )

    _doubts: tuple[str, ...] = PrivateAttr(default=())

    @classmethod
    def parse(cls, data: Mapping[str, Any]) -> Self:
        """Validate a table as `tomllib` reads it, raising `InputError`."""
        with _BUILDING:
            cls.model_rebuild()
        try:
            with gathering(pass_on=True) as doubts:
                parsed = cls.model_validate(data)
        except ValidationError as error:
            raise InputError.of(cls._faults(error)) from None
        parsed._doubts = tuple(doubts)
        return parsed

    @model_validator(mode="wrap")
    @classmethod
    def _in_plain_words(cls, data: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        try:
            return handler(data)
        except ValidationError as error:
            raise InputError.of(cls._faults(error)) from None

    @classmethod
    def _faults(cls, error: ValidationError) -> Iterator[Fault]:
        known = [field.alias or name for name, field in cls.model_fields.items()]
        details = error.errors(include_url=False)
        misspelt = {nearest(str(d["loc"][-1]), known) for d in details if d["type"] == "extra_forbidden"}
        for detail in details:
            if not (detail["type"] == "missing" and detail["loc"][-1] in misspelt):
                yield from _reworded(detail, known)


def doubts_in(settings: Settings) -> tuple[str, ...]:
    """The warnings that reading these keys and their files gave."""
    return settings._doubts


def _reworded(detail: ErrorDetails, known: list[str]) -> Iterator[Fault]:
    key, kind = tuple(part for part in detail["loc"] if part != "[key]"), detail["type"]
    context, given = detail.get("ctx", {}), detail["input"]
    shown = "a table" if isinstance(given, dict) else "a list" if isinstance(given, list) else repr(given)
    if isinstance(cause := context.get("error"), InputError):
        yield from (replace(fault, key=key + fault.key) for fault in cause.faults)
    elif kind == "extra_forbidden":
        yield Fault("unknown key", choose_from(str(key[-1]), known), key=key)
    elif kind == "missing":
        yield Fault("this is missing", f"add '{key[-1]}'" if isinstance(key[-1], str) else "add an entry", key=key)
    elif kind == "literal_error":
        yield Fault(f"{shown} is not allowed here", f"use {context['expected']}", key=key)
    elif expected := _EXPECTED.get(_SAME_AS.get(kind, kind)):
        yield Fault(f"expected {expected[0]}, found {shown}", expected[1], key=key)
    else:
        wording = detail["msg"].removeprefix("Value error, ").replace("Input should", "it should")
        yield Fault(f"{shown} is not allowed here", wording.replace(" after validation", ""), key=key)


@contextmanager
def blame(*key: str | int) -> Iterator[None]:
    """Errors in this block are about that key of the measurement, so the user gets its line."""
    prefix: Key = key
    try:
        yield
    except InputError as error:
        raise InputError.of(replace(fault, key=prefix + fault.key) for fault in error.faults) from None
