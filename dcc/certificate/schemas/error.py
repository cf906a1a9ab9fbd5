"""What the check against a schema finds."""

from __future__ import annotations

from typing import NamedTuple


class SchemaError(NamedTuple):
    """One way in which a document breaks its schema. `kind` is structure, attribute or value."""

    line: int | None
    message: str
    hint: str | None = None
    kind: str = "structure"
    tag: str = ""  # of the element at fault, with its namespace
    path: str | None = None  # which finds that element from the root
