"""The decision rule behind a verdict, wherever the certificate states it and however it spells it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from dcc.certificate.reading.data import Holder, Quantity, Statement
from dcc.certificate.reading.nodes import Node, text_of
from dcc.validation.context import RuleContext, stems

_A_RULE = re.compile(
    r"decision.?rule|entscheidungsregel|règle de décision|regla de decisión|regola decisionale|regra de decisão"
)
_BAND = (
    r"(?:guard.?band\w*|guarded.?acceptance|schutzband\w*|sicherheits(?:band|abstand)\w*|bande de garde"
    r"|(?:banda|zona) de (?:guarda|seguridad|protección)|banda di guardia)"
)
_NAMES_A_BAND = re.compile(_BAND)
_SIMPLE = re.compile(
    r"simple.?accept|shared.?risk|einfache (?:annahme|akzeptanz)|geteiltes risiko|acceptation simple"
    rf"|aceptación simple|accettazione semplice|\b(?:no|without(?: an?y?)?|ohne|keine?[nm]?|sans|sin|senza) {_BAND}"
)
_NON_BINARY = re.compile(r"non.?binary|nicht.?binär|non binaire|no binaria")
_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]{1,6})?"
# w = U, w = 0.83·U, w = U/2, guard band = 2u; but not w = U − 1, nor w = U · r.
_EQUATION = re.compile(
    rf"(?:\b(?:[wWgG]|GB)|(?i:{_BAND})(?: width)?)\s*(?:=|:|\bof\b|\bis\b|\bvon\b|\bde\b)\s*"
    rf"(?:(?P<factor>[-−]?{_NUMBER})\s*[·*×x]?\s*)?(?P<of>[Uu])(?:_?(?:95|c|lab|cal))?\b"
    rf"(?:\s*/\s*(?P<divisor>{_NUMBER}))?(?!\s*[-+−*·×/^²])"
)
_NONE = re.compile(r"\b[wW]\s*=\s*0(?:[.,]0+)?(?![0-9]|[.,][0-9])")
_IS_U = re.compile(
    rf"{_BAND}(?: w)?,? (?:that |which )?(?:is |ist |est |es )?"
    r"(?:equals?(?: to)?|of|as wide as|gleich|in höhe|entspricht|égale? à|igual a) "
    r"(?:the |der |l.|la )?(?:expanded|erweiterten|incertitude élargie|incertidumbre expandida)"
)
_LATEX = re.compile(r"\\(?:mathrm|mathit|text|rm)|\\[,;! ]|[{}$]")
_LONGEST = 5000  # characters of a text that are read


class DecisionRule(NamedTuple):
    name: str = ""  # simple, guard-band or non-binary; empty where the certificate does not tell
    factor: float | None = None  # the guard band as a multiple of the uncertainty
    of_standard: bool = False  # whether that is u, and not U
    band: Quantity | None = None  # the guard band as a quantity

    def __str__(self) -> str:
        if self.factor is None or self.name == "simple":
            return self.name
        factor = "" if self.factor == 1 else f"{self.factor:.3g} "
        return f"{self.name}, w = {factor}{'u' if self.of_standard else 'U'}"


@lru_cache(maxsize=256)
def rule_in(text: str) -> DecisionRule:
    """What prose or a formula says. A text that gives two widths, each for its case, tells nothing."""
    text = " ".join(_LATEX.sub("", re.sub(r"\\(?:cdot|times)", "·", text)).split())
    small = text.lower()
    widths = {(_factor(match), match["of"] == "u") for match in _EQUATION.finditer(text)}
    if not widths and _IS_U.search(small):
        widths.add((1.0, False))
    if _SIMPLE.search(small) or _NONE.search(text):
        widths.add((0.0, False))
    if len(widths) != 1:
        return DecisionRule()
    factor, of_standard = widths.pop()
    if not factor:
        return DecisionRule("simple")
    return DecisionRule("non-binary" if _NON_BINARY.search(small) else "guard-band", factor, of_standard)


def _factor(equation: re.Match[str]) -> float:
    factor, divisor = (
        float((equation[key] or "1").replace(",", ".").replace("−", "-")) for key in ("factor", "divisor")
    )
    return factor / (divisor or 1)


def _by_convention(convention: str) -> DecisionRule:
    """A bare keyword, such as guardBand, means the usual band of U (ILAC G8, 4.2.2)."""
    keyword = re.sub("[^a-zä]+", " ", convention.lower()).strip()
    if keyword == "simple":
        return DecisionRule("simple")
    if re.fullmatch(rf"(?:{_NON_BINARY.pattern})(?: (?:with )?{_BAND})?", keyword):
        return DecisionRule("non-binary", 1.0)
    if re.fullmatch(rf"(?:binary )?(?:with )?{_BAND}", keyword):
        return DecisionRule("guard-band", 1.0)
    return DecisionRule()


def _stated_by(node: Node) -> DecisionRule:
    """Figures count before a keyword, which only implies them."""
    texts = node.element.iter("{*}convention", "{*}content", "{*}latex", "{*}norm", "{*}reference")
    told = rule_in(" ; ".join(map(text_of, texts))[:_LONGEST])
    keyword = _by_convention(node.string("convention"))
    bands = [each for each in node.quantities if _is_a_band(each)] if isinstance(node, Holder) else []
    if len(bands) == 1:
        return DecisionRule(keyword.name or told.name or "guard-band", band=bands[0])
    if keyword.name == "simple" or not told.name or (keyword.name and told.name == "simple"):
        return keyword
    return told._replace(name=keyword.name or told.name)


def _is_a_band(quantity: Quantity) -> bool:
    labels = (*stems(quantity.element), *quantity.name.values())
    return quantity.size > 0 and any(_NAMES_A_BAND.match(label.lower()) for label in labels)


def is_about_the_rule(node: Node) -> bool:
    labels = " ".join([node.element.get("refType", ""), *node.name.values()]).lower()
    return bool(_A_RULE.search(labels) or _NAMES_A_BAND.search(labels))


def _may_state_it(node: Node) -> bool:
    """A statement without a refType may be about anything, so its text must say that it is about this."""
    if is_about_the_rule(node) or any("conform" in stem for stem in stems(node.element)):
        return True
    text = "" if node.ref_types else " ".join(map(text_of, node.element.iter("{*}content")))[:_LONGEST].lower()
    return bool(_A_RULE.search(text) or _NAMES_A_BAND.search(text))


def _claims(holder: Holder) -> set[str]:
    """The ids that it points to, itself or by a metaData that does not deny what it points to."""
    upheld = (fact for fact in holder.facts if fact.flag("valid") is not False)
    return {ref_id for node in (holder, *upheld) for ref_id in node.ref_ids}


def _places(context: RuleContext, quantity: Quantity, verdict: Statement | None) -> Iterator[Sequence[Node]]:
    """Where the rule may stand, from the nearest place to the most general."""
    holders = [node for node in (quantity, *quantity.ancestors()) if isinstance(node, Holder)]
    for holder in holders:
        yield list(filter(is_about_the_rule, holder.facts))
        if claimed := _claims(holder):
            yield [each for each in context.certificate.statements if each.xml_id in claimed and _may_state_it(each)]
        if holder is quantity and verdict is not None:
            yield [verdict]
        yield list(filter(is_about_the_rule, holder.methods))
    own_ids = {ref_id for holder in holders for ref_id in (holder.xml_id, *holder.ref_ids)}
    yield from _general_statements(context, own_ids)


def _general_statements(context: RuleContext, own_ids: set[str]) -> Iterator[Sequence[Node]]:
    """One that other results point to, or that points to other results, is not for this one."""
    general = [each for each in context.certificate.statements if each.xml_id not in context.referred_to]
    general = list(filter(_may_state_it, general))
    yield [each for each in general if own_ids.intersection(each.ref_ids)]
    yield [each for each in general if not each.ref_ids]


def decision_rule(context: RuleContext, quantity: Quantity, verdict: Statement | None) -> DecisionRule:
    """The nearest that is stated. Two different ones in one place tell nothing, nor does an unknown keyword."""
    for nodes in _places(context, quantity, verdict):
        found = {rule for rule in map(_stated_by, nodes) if rule.name}
        if found:
            return found.pop() if len(found) == 1 else DecisionRule()
        if any(is_about_the_rule(node) and not node.ref_ids and node.child("convention") is not None for node in nodes):
            return DecisionRule()
    return DecisionRule()


def states_a_rule(context: RuleContext) -> bool:
    methods = (method for measurement in context.certificate.measurements for method in measurement.methods)
    return any(
        is_about_the_rule(node) or (_may_state_it(node) and _stated_by(node).name)
        for node in (*context.statements, *methods)
    )
