"""The file and its schema."""

from __future__ import annotations

from collections.abc import Iterator

from dcc.certificate import schemas
from dcc.certificate.schemas.grammar import NAMESPACES, ordinal
from dcc.certificate.schemas.store import FIRST_SIGNED, VERSION
from dcc.validation.context import RuleContext
from dcc.validation.registry import Problem, declare, rule

_SIGNATURE = f"{{{NAMESPACES['ds']}}}Signature"

UNREADABLE = declare(__name__, "file-unreadable", "error", "The file cannot be opened, or is past a limit of size.")
UNCHECKED = declare(
    __name__, "file-unchecked", "error", "The check could not be finished, as when a worker runs out of memory."
)
SYNTAX = declare(__name__, "xml-syntax", "error", "The file is not well-formed XML.")
DTD = declare(__name__, "xml-dtd", "error", "The file declares a DTD, which a DCC never needs and which is not read.")
FOREIGN = declare(__name__, "not-a-dcc", "error", "The file is XML, but its root is not that of a PTB DCC.")
PDF = declare(__name__, "pdf-unreadable", "error", "The PDF is damaged or locked, or has no DCC attached.")
BY_REASON = {"syntax": SYNTAX, "dtd": DTD, "foreign": FOREIGN, "limit": UNREADABLE, "pdf": PDF}

_BY_KIND = {
    "attribute": declare(__name__, "schema-attribute", "error", "An attribute is missing or not allowed."),
    "value": declare(__name__, "schema-value", "error", "A value is empty, or not of the form that the schema asks."),
}
_SIGNED_TOO_EARLY = declare(
    __name__,
    "schema-signature",
    "error",
    f"""A certificate older than {FIRST_SIGNED} is signed, which its schema does not allow.

    The signature is checked all the same. A policy may ignore this rule to accept such files.""",
)
_NO_SCHEMA = declare(
    __name__,
    "schema-unchecked",
    "warning",
    "There is no schema for this version, so the structure was not checked. All other rules were applied.",
)


@rule("schema-structure", "error")
def structure(context: RuleContext) -> Iterator[Problem]:
    """An element is missing, misplaced or not allowed."""
    for error in schemas.check(context.root, context.schema) if context.schema else ():
        element = context.root.find(error.path) if error.path else None
        at = error.line if element is None else element
        if error.tag == _SIGNATURE and ordinal(context.certificate.version) < ordinal(FIRST_SIGNED):
            message = f"version {context.certificate.version} allows no signature; they came with {FIRST_SIGNED}"
            hint = f"issue it as {FIRST_SIGNED} or later, then sign it"
            yield Problem(at, message, hint, _SIGNED_TOO_EARLY)
        else:
            hint = error.hint or f"see what version {context.certificate.version} allows here"
            yield Problem(at, error.message, hint, _BY_KIND.get(error.kind))


@rule("schema-version", "error")
def schema_version(context: RuleContext) -> Iterator[Problem]:
    """The certificate names no schema version, or one that does not exist."""
    version = context.certificate.version
    if context.schema:
        return
    if version.startswith("2.1."):
        message = f"version {version} has no usable schema, so the structure is unchecked"
        yield Problem(context.root, message, "ask the laboratory for a newer version", _NO_SCHEMA)
    elif VERSION.fullmatch(version) and ("-" in version or ordinal(version) > ordinal(schemas.LATEST)):
        message = f"there is no schema for version {version} here, so the structure is unchecked"
        yield Problem(context.root, message, f"run `dcc schemas install {version}`", _NO_SCHEMA)
    else:
        message = f"'{version[:40]}' is not a version of the DCC" if version else "the schema version is not stated"
        yield Problem(context.root, message, f'set it on the root element, as in schemaVersion="{schemas.LATEST}"')


@rule("version-mismatch", "warning")
def version_mismatch(context: RuleContext) -> Iterator[Problem]:
    """`schemaVersion` and `xsi:schemaLocation` name different versions.

    Programs that follow the location will judge the file by another schema than we do."""
    stated, located = context.certificate.version, context.certificate.located_version
    if located and located != stated:
        message = f"schemaVersion is {stated[:40]}, but schemaLocation points to {located[:40]}"
        yield Problem(context.root, message, "name the same version in both")


@rule("version-old", "note")
def version_old(context: RuleContext) -> Iterator[Problem]:
    """There is a newer version of the DCC. The certificate is none the worse for it."""
    version = context.certificate.version
    if version in schemas.VERSIONS and version != schemas.LATEST:
        yield Problem(context.root, f"version {version}; the newest is {schemas.LATEST}", "`dcc upgrade` converts it")
