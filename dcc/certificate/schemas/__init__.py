"""The XSD check: which schema judges a document, and what it finds."""

from dcc.certificate.schemas.checking import check, check_strictly, version_of
from dcc.certificate.schemas.error import SchemaError
from dcc.certificate.schemas.store import LATEST, VERSIONS, Schema, find

__all__ = ["LATEST", "VERSIONS", "Schema", "SchemaError", "check", "check_strictly", "find", "version_of"]
