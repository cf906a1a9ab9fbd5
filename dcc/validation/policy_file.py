"""Read a policy from TOML, and say where it is wrong."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterator, Mapping
from os import PathLike, fspath
from typing import Any

from pydantic import BaseModel, ValidationError

from dcc.errors import Fault, InputError, Key, choose_from
from dcc.files.source import MEGABYTE, decode, read_bytes
from dcc.validation.policy import Changes, Policy, Requirement
from dcc.validation.rules import RULES, document

MAX_POLICY_BYTES = 10 * MEGABYTE

# A file that was never read must not come out as valid.
_BINDING = {document.UNCHECKED.id, *(rule.id for rule in document.BY_REASON.values())}


def _check_rule_id(name: str) -> None:
    if name not in RULES:
        close = choose_from(name, RULES)
        raise InputError(f"there is no rule '{name}'", hint=close if "?" in close else "see `dcc rules`")
    if name in _BINDING:
        raise InputError(f"the rule '{name}' cannot be changed", hint="a file that cannot be read is never valid")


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
            table: type[BaseModel] = Policy if len(key) == 1 else Requirement if key[0] == "results" else Changes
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
        return Policy.model_validate(tables, context={"check_rule_id": _check_rule_id})
    except ValidationError as error:
        raise InputError.of(_faults(error, text, path)) from None
