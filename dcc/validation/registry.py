"""Rules: each has an id, a severity, an explanation and its check in one place."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, TypeAlias

from dcc.certificate.reading.parsing import Element
from dcc.validation.context import RuleContext
from dcc.validation.report import Severity


class Problem(NamedTuple):
    """What a check yields. One check may serve several rules, and then says which in `rule`."""

    at: Element | int | None  # an element, or a line
    message: str
    hint: str | None
    rule: Rule | None = None
    rows: Sequence[int] = ()  # of a list, all that are at fault
    involves: Sequence[Element] = ()  # what else it rests on, so that a fault there can explain this one


Check: TypeAlias = "Callable[[RuleContext], Iterable[Problem]]"


class Rule(NamedTuple):
    id: str
    severity: Severity
    explanation: str
    module: str
    check: Check | None = None

    @property
    def summary(self) -> str:
        return self.explanation.partition("\n\n")[0]


REGISTERED: dict[str, Rule] = {}


def _add(id: str, severity: Severity, explanation: str, module: str, check: Check | None) -> Rule:
    paragraphs = (" ".join(paragraph.split()) for paragraph in explanation.split("\n\n"))
    REGISTERED[id] = Rule(id, severity, "\n\n".join(paragraphs), module, check)
    return REGISTERED[id]


def rule(id: str, severity: Severity) -> Callable[[Check], Check]:
    """Register a check. Its docstring is the rule's entry in the manual."""

    def register(check: Check) -> Check:
        _add(id, severity, check.__doc__ or "", check.__module__, check)
        return check

    return register


def declare(module: str, id: str, severity: Severity, explanation: str) -> Rule:
    """Register a rule whose findings come from another rule's check, or from outside any one certificate."""
    return _add(id, severity, explanation, module, None)
