"""Decision rules, each of which is printed once however many results were judged by it."""

from __future__ import annotations

from collections.abc import Hashable
from string import ascii_uppercase

from dcc.certificate.reading.data import Statement
from dcc.certificate.reading.nodes import Node
from dcc.certificate.reading.reader import Certificate


def is_rule(node: Node) -> bool:
    return isinstance(node, Statement) and "basic_decisionRule" in node.ref_types and bool(node.text)


def _wording(rule: Node) -> Hashable:
    return tuple(" ".join(str(text).split()) for text in rule.element.itertext() if str(text).strip())


class DecisionRules:
    def __init__(self, certificate: Certificate) -> None:
        self._stated = {_wording(node) for node in certificate.statements if is_rule(node)}
        self._wordings = list(dict.fromkeys(_wording(node) for node in certificate.walk() if is_rule(node)))
        self._first: dict[Hashable, object] = {}

    def letter(self, rule: Node) -> str:
        """What tells it from the others, if there are any."""
        place = self._wordings.index(_wording(rule))
        if len(self._wordings) == 1:
            return ""
        return ascii_uppercase[place] if place < len(ascii_uppercase) else str(place + 1)

    def is_stated(self, rule: Node) -> bool:
        """Whether it is among the certificate's statements, and so is printed there."""
        return _wording(rule) in self._stated

    def was_printed(self, rule: Node, place: object) -> bool:
        """Whether an earlier place, such as another table, has it. If not, it counts as printed at this one."""
        return self._first.setdefault(_wording(rule), place) is not place
