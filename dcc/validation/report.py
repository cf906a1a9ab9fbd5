"""What validation found."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple, TypeAlias

Severity: TypeAlias = Literal["error", "warning", "note"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "note")  # the gravest first


class Finding(NamedTuple):
    """One fault. For a PDF, `line` and `source` are those of the XML that is attached to it."""

    rule: str
    severity: Severity
    line: int | None
    message: str
    hint: str | None = None
    source: str | None = None  # the line's text, shortened if long
    attachment: str | None = None  # which certificate, if a PDF holds several

    def to_dict(self) -> dict[str, Any]:
        fields = self._asdict()
        if self.attachment is None:
            del fields["attachment"]
        return fields


class SignatureStatus(NamedTuple):
    """Three separate facts about one signature. An intact one may still be by anybody."""

    signer: str
    integrity: Literal["intact", "altered", "partial", "unsupported"]
    trust: Literal["trusted", "untrusted", "unknown"]
    revocation: Literal["good", "revoked", "unknown"]
    timestamp: str | None = None  # ISO 8601, from a time authority under a trusted root


@dataclass(frozen=True)
class Report:
    """The findings on one file, and what a register says about its certificate."""

    path: str | None
    findings: tuple[Finding, ...] = ()
    version: str | None = None
    schema: str = "unchecked"  # which schema judged it: built-in, installed or unchecked
    strict: bool = False
    signatures: tuple[SignatureStatus, ...] = ()
    id: str = ""
    laboratory: str = ""
    customer: str = ""
    item: str = ""
    serial: str = ""
    calibrated: datetime.date | None = None
    issued: datetime.date | None = None
    due: datetime.date | None = None
    verdict: str | None = None
    replaces: str = ""
    sha256: str = ""  # of the XML
    attachment: str = ""  # the XML's name within a PDF
    parts: tuple[Report, ...] = ()  # a report on each certificate, if a PDF holds several
    pdf_signatures: tuple[SignatureStatus, ...] = ()  # on the PDF itself; `signatures` are those on the XML

    @property
    def errors(self) -> tuple[Finding, ...]:
        return tuple(finding for finding in self.findings if finding.severity == "error")

    @property
    def warnings(self) -> tuple[Finding, ...]:
        return tuple(finding for finding in self.findings if finding.severity == "warning")

    @property
    def notes(self) -> tuple[Finding, ...]:
        return tuple(finding for finding in self.findings if finding.severity == "note")

    @property
    def valid(self) -> bool:
        """No errors; and if `strict`, no warnings either."""
        severities = {finding.severity for finding in self.findings}
        return "error" not in severities and not (self.strict and "warning" in severities)

    def __bool__(self) -> bool:
        return self.valid

    def to_dict(self) -> dict[str, Any]:
        """What `dcc validate --format json` prints."""
        fields = {"path": self.path, "valid": self.valid, "version": self.version, "schema": self.schema}
        kinds = {"signatures": self.signatures, "pdf_signatures": self.pdf_signatures}
        signed = {kind: [status._asdict() for status in statuses] for kind, statuses in kinds.items() if statuses}
        return fields | signed | {"findings": [finding.to_dict() for finding in self.findings]}


def combined(parts: list[Report]) -> Report:
    """The report on a file, from those on its certificates."""
    if len(parts) == 1:
        return parts[0]
    findings = tuple(finding._replace(attachment=part.attachment) for part in parts for finding in part.findings)
    signatures = tuple(status for part in parts for status in part.signatures)
    return replace(parts[0], findings=findings, signatures=signatures, parts=tuple(parts))
