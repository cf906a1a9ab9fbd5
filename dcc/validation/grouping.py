"""Findings as people read them: the gravest first, and equal ones once, with all their lines."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from dcc.validation.report import SEVERITIES, Finding

MAX_LINES_LISTED = 30
_SUBJECT = re.compile(r"'[^']*'|<\w+>")  # the text or the element that a message begins with


class Said(NamedTuple):
    """One message for all findings that say the same, or the same of something else."""

    first: Finding
    lines: str  # as in "lines 7, 12-14"; empty if there is only one
    also: list[str]  # as in "'TODO' (line 20)"


def _listed(findings: list[Finding]) -> str:
    runs: list[list[int]] = []
    for line in dict.fromkeys(finding.line for finding in findings if finding.line):
        if runs and line == runs[-1][-1] + 1:
            runs[-1].append(line)
        else:
            runs.append([line])
    listed = [f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:MAX_LINES_LISTED]]
    left = sum(map(len, runs[MAX_LINES_LISTED:]))
    noun = "line" if sum(map(len, runs)) == 1 else "lines"
    return f"{noun} {', '.join(listed)}" + (f" and {left} more" if left else "")


def _said(by_subject: dict[str, list[Finding]]) -> Said:
    (_, equal), *others = by_subject.items()
    lines = _listed(equal) if equal[0].line != equal[-1].line else ""
    return Said(equal[0], lines, [f"{subject} ({_listed(findings)})" for subject, findings in others])


def grouped(findings: Iterable[Finding]) -> list[list[Said]]:
    """A group for each rule and remedy. Errors come first; the order of the findings is otherwise kept."""
    groups: dict[tuple[object, ...], dict[str, dict[str, list[Finding]]]] = defaultdict(dict)
    for finding in findings:
        subject = match[0] if finding.line and (match := _SUBJECT.match(finding.message)) else ""
        group = groups[finding.severity, finding.rule, finding.hint, finding.attachment]
        group.setdefault(finding.message[len(subject) :], {}).setdefault(subject, []).append(finding)
    said = [list(map(_said, group.values())) for group in groups.values()]
    return sorted(said, key=lambda group: SEVERITIES.index(group[0].first.severity))
