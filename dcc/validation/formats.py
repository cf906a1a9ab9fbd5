"""Reports as text, JSON Lines and JUnit. Each format is written as the reports come, and keeps none of them."""

from __future__ import annotations

import json
import tempfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator

from lxml import etree

from dcc.characters import NOT_IN_XML
from dcc.validation.grouping import grouped
from dcc.validation.report import SEVERITIES, Finding, Report

_WIDTH = 118


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}" + ("" if number == 1 else "s")


def _joined(lines: list[str]) -> str:
    """Each stays one line, so that text from a certificate cannot pose as a line of the report."""
    return "\n".join(lines if "".join(lines).isprintable() else [" ".join(line.splitlines()) for line in lines])


def _flowing(others: list[str]) -> list[str]:
    lines: list[str] = []
    for other in others:
        if lines and len(lines[-1]) + len(other) < _WIDTH:
            lines[-1] += f", {other}"
        else:
            lines.append(f"  also: {other}")
    return lines


def _finding_lines(path: str | None, findings: Iterable[Finding]) -> list[str]:
    """Each different message of a group. The first shows its line of the file, and the remedy follows the last."""
    lines = []
    for group in grouped(findings):
        first = group[0].first
        file = (path or "certificate") + (f"[{first.attachment}]" if first.attachment else "")
        for finding, places, also in group:
            place = f"{file}:{finding.line}" if finding.line else file
            said = f"{place}: {finding.severity} {finding.rule}: {finding.message}"
            lines.append(f"{said} ({places})" if places else said)
            if finding is first and first.source and first.severity != "note":
                lines.append(f"  {first.line} | {first.source}")
            lines += _flowing(also)
        if first.hint:
            lines.append(f"  fix: {first.hint}")
    return lines


def report_text(report: Report, *, notes: bool = False) -> str:
    """Notes are counted, and with `notes` shown too."""
    lines = _finding_lines(report.path, [each for each in report.findings if notes or each.severity != "note"])
    path = report.path or "certificate"
    for what, statuses in (("signed", report.signatures), ("PDF signed", report.pdf_signatures)):
        for status in statuses:
            stamped = f", timestamp {status.timestamp}" if status.timestamp else ""
            facts = f"integrity {status.integrity}, trust {status.trust}, revocation {status.revocation}{stamped}"
            lines.append(f"{path}: {what} by {status.signer}: {facts}")
    severities = [finding.severity for finding in report.findings]
    counts = "".join([f", {counted(severities.count(each), each)}" for each in SEVERITIES if each in severities])
    schema = "schema unchecked" if report.schema == "unchecked" else f"{report.schema} schema"
    judged = f" (DCC {report.version}, {schema})" if report.version else ""
    lines.append(f"{path}: {'valid' if report.valid else 'INVALID'}{counts}{judged}")
    return _joined(lines)


def as_text(reports: Iterable[Report], *, notes: bool = False) -> Iterator[str]:
    """Each file's findings and verdict; and after several files, a summary by rule."""
    findings: Counter[tuple[str, str]] = Counter()
    files: Counter[tuple[str, str]] = Counter()
    total = valid = 0
    told_of_notes = notes
    for report in reports:
        if not told_of_notes and report.notes:
            told_of_notes = True
            yield "notes are only counted; --notes shows them"
        keys = [(finding.severity, finding.rule) for finding in report.findings]
        findings.update(keys)
        files.update(set(keys))
        total, valid = total + 1, valid + report.valid
        yield report_text(report, notes=notes)
    if total < 2:
        return
    if findings:
        yield f"\n{'files':>7} {'findings':>9}  {'severity':<9} rule"
    for key in sorted(findings, key=lambda key: (SEVERITIES.index(key[0]), -files[key], key[1])):
        yield f"{files[key]:>7} {findings[key]:>9}  {key[0]:<9} {key[1]}"
    yield f"\n{total} files: {valid} valid, {total - valid} invalid"


def as_json(reports: Iterable[Report]) -> Iterator[str]:
    return (json.dumps(report.to_dict()) for report in reports)


def _test_case(report: Report) -> str:
    def text(findings: Iterable[Finding]) -> str:
        return NOT_IN_XML.sub("?", _joined(_finding_lines(report.path, findings)))

    case = etree.Element("testcase", classname="dcc.validate", name=NOT_IN_XML.sub("?", report.path or "certificate"))
    failing = report.errors + (report.warnings if report.strict else ())
    if failing:
        message = NOT_IN_XML.sub("?", failing[0].message)
        etree.SubElement(case, "failure", type=failing[0].rule, message=message).text = text(failing)
    if others := [finding for finding in report.findings if finding not in failing]:
        etree.SubElement(case, "system-out").text = text(others)
    return etree.tostring(case).decode()


def as_junit(reports: Iterable[Report]) -> Iterator[str]:
    """A test case for each file. The totals stand first, so the cases wait in a temporary file."""
    total = failures = 0
    with tempfile.SpooledTemporaryFile(1_000_000, "w+", encoding="ascii") as cases:
        for report in reports:
            cases.write(_test_case(report) + "\n")
            total, failures = total + 1, failures + (not report.valid)
        totals = f'tests="{total}" failures="{failures}" errors="0"'
        yield f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites {totals}>\n<testsuite name="dcc validate" {totals}>'
        cases.seek(0)
        yield from (line.removesuffix("\n") for line in cases)
    yield "</testsuite>\n</testsuites>"


FORMATS: dict[str, Callable[[Iterable[Report]], Iterator[str]]] = {"text": as_text, "json": as_json, "junit": as_junit}
