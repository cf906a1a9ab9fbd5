"""Check a document against its schema."""

from __future__ import annotations

import re

from lxml import etree

from dcc.certificate.schemas.error import SchemaError
from dcc.certificate.schemas.store import VERSION, Schema, find
from dcc.errors import CertificateError

_SCHEMA_LOCATION = "{http://www.w3.org/2001/XMLSchema-instance}schemaLocation"
_DCC_ADDRESS = re.compile(rf"/dcc/v({VERSION.pattern})/|/v({VERSION.pattern})/dcc\.xsd")

# xmlschema needs seconds for more than this, so libxml2's account is reworded instead.
MAX_EXPLAINED_BYTES = 1_000_000


def located_version(root: etree._Element) -> str | None:
    """The version in the address that `xsi:schemaLocation` gives. The address is never opened."""
    match = _DCC_ADDRESS.search(root.get(_SCHEMA_LOCATION, ""))
    return (match[1] or match[2]) if match else None


def version_of(root: etree._Element) -> str | None:
    """The version that a document claims. Before 2.3.0 it stands only in `xsi:schemaLocation`."""
    return root.get("schemaVersion", "").strip() or located_version(root)


def check(root: etree._Element, schema: Schema) -> list[SchemaError]:
    """Every schema error, in plain words. libxml2 gives the verdict, so a valid document costs little."""
    validator = schema.quick
    try:
        if validator.validate(root):
            return []
    except etree.XMLSchemaValidateError:
        return [SchemaError(root.sourceline, "the schema check cannot follow this document")]  # type: ignore[arg-type]
    from dcc.certificate.schemas.explaining import explained, reworded

    quick = reworded(validator.error_log)
    if len(etree.tostring(root)) > MAX_EXPLAINED_BYTES:
        return quick
    # libxml2 stops at the first misplaced child of each element; xmlschema goes on.
    return explained(root, schema, references=False) or quick


def check_strictly(root: etree._Element) -> list[SchemaError]:
    """Every schema error that xmlschema or libxml2 finds, references that do not resolve among them."""
    from dcc.certificate.schemas.explaining import explained

    version = version_of(root)
    schema = find(version)
    if schema is None:
        raise CertificateError(f"there is no schema for version {version}", hint="see `dcc schemas list`")
    return explained(root, schema, references=True) or check(root, schema)
