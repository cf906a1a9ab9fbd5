"""Apply every rule to one certificate."""

from __future__ import annotations

import hashlib
import io
import os
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import repeat
from typing import NamedTuple

from lxml import etree

from dcc.certificate.reading.parsing import UnreadableError, line_of
from dcc.certificate.reading.reader import Certificate
from dcc.errors import DccError, InputError
from dcc.validation.context import Options, RuleContext
from dcc.validation.echoes import RatedProblem, without_echoes
from dcc.validation.links import Hash
from dcc.validation.registry import Problem, Rule
from dcc.validation.report import Finding, Report, Severity, SignatureStatus
from dcc.validation.rules import RULES, document

MAX_FINDINGS_PER_RULE = 1000
_SOURCE_WIDTH = 160
_CHECKS = [(rule, rule.check) for rule in RULES.values() if rule.check]
_DEFAULTS = Options()


class Identity(NamedTuple):
    """What a batch needs to compare a certificate with the others."""

    path: str
    laboratory: str
    id: str
    content: bytes  # a hash of what it says, whatever its layout, its encoding and its signatures
    replaces: str
    sha256: str
    links: tuple[Hash, ...]
    line: int | None  # of its id
    source: str | None


class SourceLines:
    """The text of a certificate, for showing beside findings."""

    def __init__(self, certificate: Certificate) -> None:
        self.certificate = certificate

    @cached_property
    def _lines(self) -> list[bytes]:
        xml, encoding = self.certificate.xml, self.certificate.root.getroottree().docinfo.encoding or "UTF-8"
        text = _as_utf8(xml, encoding) if b"\0" in xml[:8] or encoding.upper() != "UTF-8" else xml
        lines = io.BytesIO(text).readlines()  # faster than `split`
        return lines if text[-1:] != b"\n" else [*lines, b""]

    def place(self, at: etree._Element | int | None) -> tuple[int | None, str | None]:
        """The line's number and text. Of a file on one long line, the element alone is shown."""
        line = at if at is None or isinstance(at, int) else line_of(at)
        if line is None or not 0 < line <= len(self._lines):
            return line, None
        text = self._lines[line - 1][: 8 * _SOURCE_WIDTH].decode(errors="replace").strip()
        if len(text) > _SOURCE_WIDTH and isinstance(at, etree._Element):
            name = f"{at.prefix or ''}:{etree.QName(at).localname}".lstrip(":")
            attributes = "".join(f' {key!s}="{value!s}"' for key, value in at.items() if "{" not in str(key))
            text = f"<{name}{attributes}>" + ("" if len(at) else f"{(at.text or '')[:_SOURCE_WIDTH]}</{name}>")
        return line, text if len(text) <= _SOURCE_WIDTH else text[: _SOURCE_WIDTH - 1] + "…"


def _as_utf8(xml: bytes, encoding: str) -> bytes:
    if b"\0" in xml[:8] and xml[:2] not in (b"\xff\xfe", b"\xfe\xff"):
        encoding = "utf-16-le" if xml[0] else "utf-16-be"
    try:
        return xml.decode("utf-16" if xml[:2] in (b"\xff\xfe", b"\xfe\xff") else encoding, "replace").encode()
    except LookupError:
        return xml


def _severity(rule: Rule, options: Options) -> Severity | None:
    return options.policy.severity(rule.id, rule.severity) if options.policy else rule.severity


def finding(
    rule: Rule, options: Options, message: str, hint: str | None, line: int | None = None, source: str | None = None
) -> list[Finding]:
    """The finding with the severity that the policy gives it, or none if the policy ignores its rule."""
    severity = _severity(rule, options)
    return [Finding(rule.id, severity, line, message, hint, source)] if severity else []


def in_order(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    return tuple(sorted(dict.fromkeys(findings), key=lambda found: found.line or 0))


def _problems(subjects: Sequence[RuleContext]) -> dict[RuleContext, list[tuple[Rule, Problem]]]:
    found: dict[RuleContext, list[tuple[Rule, Problem]]] = {context: [] for context in subjects}
    for rule, run in _CHECKS:
        for context in subjects:
            try:
                count = 0
                for problem in run(context):
                    found[context].append((problem.rule or rule, problem))
                    if (count := count + 1) == MAX_FINDINGS_PER_RULE:
                        break
            except InputError:
                raise
            except Exception as error:  # the other rules still have their say, and the file does not pass
                if os.environ.get("DCC_DEBUG"):
                    raise
                message = f"the rule {rule.id} failed on this file: {type(error).__name__}: {error}"
                hint = "this is a fault in dcc; please report it"
                found[context].append((document.UNCHECKED, Problem(None, message, hint)))
    return found


def check(certificate: Certificate, options: Options = _DEFAULTS) -> Report:
    """The report on a certificate that has been read. No other file is looked at."""
    return examine([certificate], options)[0][0]


def examine(certificates: Sequence[Certificate], options: Options) -> list[tuple[Report, Identity]]:
    """Each step is taken for all certificates before the next, while its code is in the processor's caches."""
    subjects = [RuleContext(certificate, options) for certificate in certificates]
    sources = [SourceLines(certificate) for certificate in certificates]
    findings = list(map(_findings, sources, _problems(subjects).values(), repeat(options)))
    reports = list(map(_report, subjects, findings))
    return list(zip(reports, map(_identity, subjects, sources, reports), strict=True))


def _findings(source: SourceLines, problems: list[tuple[Rule, Problem]], options: Options) -> list[Finding]:
    judged = [
        RatedProblem(rule.id, severity, problem) for rule, problem in problems if (severity := _severity(rule, options))
    ]
    findings = []
    for rule_id, severity, problem in without_echoes(judged):
        line, text = source.place(problem.at)
        findings.append(Finding(rule_id, severity, line, problem.message, problem.hint, text))
    return findings


def _identity(context: RuleContext, source: SourceLines, report: Report) -> Identity:
    certificate = context.certificate
    said = b"".join(
        etree.tostring(part, method="text", encoding="UTF-8")
        for part in context.root.iterchildren(f"{context.namespace}*")
    )
    marks = " ".join(context.attributes("refType").values()).encode()
    content = hashlib.sha256(said.translate(None, b" \t\r\n") + marks).digest()
    links = tuple(
        claim._replace(source=source.place(claim.line)[1]) for claim in context.hashes.values() if claim.digest
    )
    laboratory = " ".join((report.laboratory or certificate.laboratory_code).casefold().split())
    place = source.place(certificate.core.child("uniqueIdentifier"))
    return Identity(report.path or "", laboratory, report.id, content, report.replaces, report.sha256, links, *place)


def _statuses(context: RuleContext, *, on_pdf: bool) -> tuple[SignatureStatus, ...]:
    return tuple(
        SignatureStatus(s.signer, s.integrity, s.trust, s.revocation, s.timestamp.isoformat() if s.timestamp else None)
        for s in context.signatures
        if (s.element is None) == on_pdf
    )


def _report(context: RuleContext, findings: list[Finding]) -> Report:
    certificate, options = context.certificate, context.options
    return Report(
        certificate.path,
        in_order(findings),
        certificate.version or None,
        context.schema.origin if context.schema else "unchecked",
        options.strict,
        _statuses(context, on_pdf=False),
        pdf_signatures=_statuses(context, on_pdf=True),
        id=certificate.id,
        laboratory=str(certificate.laboratory.name) if certificate.laboratory else "",
        customer=str(certificate.customer.name) if certificate.customer else "",
        item="; ".join(str(item.name) for item in certificate.items),
        serial="; ".join(filter(None, (item.serial for item in certificate.items))),
        calibrated=certificate.finished,
        issued=certificate.issued,
        due=certificate.recalibration,
        verdict=certificate.verdict,
        replaces=certificate.replaces,
        sha256=certificate.sha256,
        attachment=certificate.attachment,
    )


def refusal(path: str | None, error: Exception, options: Options) -> Report:
    """The report on a file from which no certificate could be read, or whose check broke off."""
    if isinstance(error, DccError):
        rule = document.BY_REASON[error.reason] if isinstance(error, UnreadableError) else document.UNREADABLE
        fault = error.faults[0]
        found = Finding(rule.id, "error", fault.line, fault.message, fault.hint)
    else:
        message = f"the check broke off: {str(error) or type(error).__name__}"
        found = Finding(document.UNCHECKED.id, "error", None, message, "validate this file by itself")
    return Report(path, (found,), strict=options.strict)
