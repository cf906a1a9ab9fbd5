"""One fault, one finding: what only repeats or follows from another finding is dropped."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from dcc.certificate.reading.parsing import Element
from dcc.validation.registry import Problem
from dcc.validation.report import SEVERITIES, Severity


class RatedProblem(NamedTuple):
    """A problem with its rule, and the severity that the policy gives that."""

    rule: str
    severity: Severity
    problem: Problem


def _itself(element: Element) -> Element:
    return element


def _its_quantity(element: Element) -> Element:
    holders = (element, *element.iterancestors())
    return next((each for each in holders if each.tag.endswith(("}quantity", "Quantity"))), element)


# Of rules that fire at the same place, the first names the fault, and the later ones its symptoms.
_CHAINS: tuple[tuple[Callable[[Element], Element], str], ...] = (
    (
        _itself,
        """schema-value identity-missing item-unidentified unit-spelling country-code uncertainty-value coverage-factor
        value-invalid attachment-type unit-definition placeholder identity-void element-empty
        link-format software-release""",
    ),
    (_itself, "schema-value language-code language-undeclared language-declaration language-missing"),
    (_itself, "schema-structure element-empty"),
    (_itself, "conformity-specification conformity-basis"),
    (_its_quantity, "unit-kind unit-mismatch"),
    (_its_quantity, "table-length list-length"),
    (_its_quantity, "uncertainty-value uncertainty-size uncertainty-digits"),
    (_its_quantity, "conformity-verdict conformity-overall conformity-conditional"),
    (
        _its_quantity,
        """absolute-zero humidity-range hybrid-values item-nominal error-arithmetic prefix-slip error-doubtful
        range-order validity-range ambient-temperature""",
    ),
)
_RANKS = [(place_of, {rule: rank for rank, rule in enumerate(rules.split())}) for place_of, rules in _CHAINS]


def _explains(cause: RatedProblem, symptom: RatedProblem) -> bool:
    """A lesser finding never hides a graver one, and a fault in one row none in another."""
    as_grave = SEVERITIES.index(cause.severity) <= SEVERITIES.index(symptom.severity)
    return as_grave and (not cause.problem.rows or set(symptom.problem.rows) <= set(cause.problem.rows))


def _symptoms(
    chain: list[RatedProblem], place_of: Callable[[Element], Element], ranks: dict[str, int]
) -> Iterator[RatedProblem]:
    located = [(each, each.problem.at) for each in chain if not isinstance(each.problem.at, int | None)]
    at_place: dict[Element, list[RatedProblem]] = defaultdict(list)
    resting_on: dict[Element, list[RatedProblem]] = defaultdict(
        list
    )  # the finding on an error tells of a slipped prefix
    for each, element in located:
        at_place[place_of(element)].append(each)
        for part in each.problem.involves:
            resting_on[place_of(part)].append(each)
    for each, element in located:
        nearby = [other for part in (element, *each.problem.involves) for other in at_place.get(place_of(part), ())]
        nearby += resting_on.get(place_of(element), ()) if each.rule == "prefix-slip" else ()
        if any(ranks[other.rule] < ranks[each.rule] and _explains(other, each) for other in nearby):
            yield each


def without_echoes(found: list[RatedProblem]) -> list[RatedProblem]:
    fired = {each.rule for each in found}
    symptoms: set[int] = set()
    for place_of, ranks in _RANKS:
        if len(fired.intersection(ranks)) > 1:
            symptoms.update(map(id, _symptoms([each for each in found if each.rule in ranks], place_of, ranks)))
    return [each for each in found if id(each) not in symptoms] if symptoms else found
