"""Conformity."""

from __future__ import annotations

import operator
import re
from collections.abc import Iterable, Iterator
from itertools import chain, pairwise

from dcc.certificate.reading.data import Holder, Quantity, Statement, Table
from dcc.certificate.reading.parsing import Element
from dcc.meaning.roles import Role
from dcc.meaning.words import Term, terms_of
from dcc.uncertainty.verdicts import worst
from dcc.validation.context import RuleContext, stems, title
from dcc.validation.decision_rules import DecisionRule, decision_rule, states_a_rule
from dcc.validation.digits import WrittenNumbers, clash
from dcc.validation.limits import LIMITS, LimitCase, cases_of
from dcc.validation.registry import Problem, declare, rule
from dcc.validation.rows import in_row, rows_where
from dcc.validation.rules.arithmetic import unit_problem

_OF_STATING_VERDICTS = re.compile(r"17025|ILAC|JCGM|14253|98-4")  # these norms set no limits
_A_SPECIFICATION = re.compile(
    r"±|\+/-|sp[eé][cz]ifi|especific|\b(class|klasse|clase|grade|data ?sheet|datenblatt)"
    r"|\b(ISO|IEC|EN|DIN|OIML|ASTM|VDI)\b(?!.{0,9}17025)",
    re.IGNORECASE,
)
_FAILING = ("conditionalFail", "noPass", "fail")
# For the worst verdict on a point, the overall verdicts that contradict it.
_TOO_KIND = {
    "fail": ("pass", "conditionalPass", "noFail", "conditionalFail"),
    "noPass": ("pass",),
    "conditionalFail": ("pass", "conditionalPass"),
}

_RELAXED = declare(
    __name__,
    "acceptance-limits",
    "warning",
    "An acceptance limit lies outside its tolerance limit, so that an item known to be out of tolerance would pass.",
)
_CONDITIONAL = declare(
    __name__,
    "conformity-conditional",
    "warning",
    "The overall verdict is pass, though a point passes only conditionally.",
)


def _limits_among(quantities: Iterable[Quantity]) -> dict[str, Quantity]:
    return {word: quantity for quantity in quantities for word in stems(quantity.element) if word in LIMITS}


def _verdict_element(statement: Statement) -> Element:
    return (statement.children("conformity") or statement.children("conformityXMLList") or [statement.element])[0]


def _main(context: RuleContext, table: Holder) -> Quantity | None:
    """What the limits of a table as a whole apply to."""
    found = context.with_role(context.groups.get(table, []), Role.ERROR, Role.INDICATION)
    return found[0] if len(found) == 1 else None


def _judged(context: RuleContext) -> Iterator[tuple[Quantity, dict[str, Quantity], Statement | None]]:
    """Each quantity that has limits, with the verdict on it. The limits may stand apart, or be columns of its table."""
    if not context.mentions("tolerancelimit", "acceptancelimit"):
        return
    for owner in dict.fromkeys(statement.parent for statement in context.statements):
        if not isinstance(owner, Quantity | Table):
            continue
        quantity = owner if isinstance(owner, Quantity) else _main(context, owner)
        if quantity is None:
            continue
        verdicts: list[Statement | None] = [fact for fact in owner.facts if fact.verdicts]
        for fact in verdicts or [None]:
            limits = _limits_among(fact.quantities) if fact else {}
            if not limits and (fact is None or _is_conformity(fact)):
                limits = _limits_apart(context, quantity, owner, has_verdict=fact is not None)
            if limits and quantity not in limits.values():
                yield quantity, limits, fact


def _limits_apart(context: RuleContext, quantity: Quantity, owner: Holder, *, has_verdict: bool) -> dict[str, Quantity]:
    """Those in other metaData, or in columns. A table's limits are for its main column, or for one with a verdict."""
    table = quantity.parent if isinstance(quantity.parent, Holder) else quantity
    facts = [fact for fact in (*table.facts, *quantity.facts) if not fact.verdicts]
    of_facts = [each for fact in facts for each in fact.quantities]
    found = _limits_among(of_facts) or _limits_among(context.groups[table])
    if not found or (has_verdict and owner is quantity) or quantity is _main(context, table):
        return found
    return _limits_among(each for fact in facts if fact.parent is owner for each in fact.quantities)


def _is_conformity(statement: Statement) -> bool:
    """A metaData of another kind may pass or fail something else, such as the quality of the data."""
    own = stems(statement.element)
    return not own or any("conform" in word for word in own) or bool(_limits_among(statement.quantities))


def _misplaced(
    context: RuleContext, quantity: Quantity, case: LimitCase, limits: dict[str, Quantity]
) -> Quantity | None:
    """Limits of ±0.2 on measured values that are all far outside them are meant for the error, and the reverse."""
    if len(case.against("pass")[0]) < case.value.size:
        return None
    lower, upper = (context.first(limits.get(f"tolerancelimit{end}")) for end in ("lower", "upper"))
    about_zero = bool(lower and upper and max(lower.values) < 0 < min(upper.values))
    are_the_tables = next(iter(limits.values())).within(Quantity) is None
    meant = []
    if about_zero and context.role(quantity) is Role.INDICATION:
        meant = context.with_role(context.beside(quantity), Role.ERROR)
    elif are_the_tables and not about_zero:
        meant = context.with_role(context.beside(quantity), Role.INDICATION)
    return meant[0] if meant else None


@rule("conformity-verdict", "error")
def conformity_verdict(context: RuleContext) -> Iterator[Problem]:
    """A verdict is not the one that follows from the value, its limits and the decision rule.

    A pass must lie within the acceptance and tolerance limits. A fail must lie outside the acceptance limits; where
    there are none and the rule is not named, outside the tolerance limits less U. Conditional verdicts must lie in
    the guard band (ILAC G8), which is read from a quantity, a formula such as w = U, a keyword or prose, in the
    metaData, the methods or the statements.

    A value that is on a limit, as far as its digits tell, may have either verdict."""
    for quantity, stated, statement in _judged(context):
        value = context.first(quantity)
        if value is None:
            continue
        limits = {}
        for name, limit in stated.items():
            members = context.members(limit)
            if column := next((c for c in members if c.unit == value.unit), members[0] if members else None):
                limits[name] = column
        for name, column in limits.items():
            is_relative = column.unit.is_ratio and (column.unit.symbol or name == "guardband")
            if column.uniform and value.uniform and clash(column.unit, value.unit) and not is_relative:
                message = f"{title(stated[name])} is in {column.unit}, but {title(quantity)} is in {value.unit}"
                yield unit_problem(column, message, "give a limit in the unit of its value")
        are_all_read = len(limits) == len(stated)
        limits.pop("guardband", None)
        if are_all_read and limits:
            yield from _verdicts(context, quantity, stated, limits, statement)


def _plainly_within(context: RuleContext, quantity: Quantity, limits: dict[str, WrittenNumbers]) -> bool:
    """The usual case, which needs no look at digits: the values lie between acceptance limits in their own unit."""
    value = context.first(quantity)
    if value is None or not {"acceptancelimitlower", "acceptancelimitupper"} <= limits.keys():
        return False
    named = ("tolerancelimitlower", "acceptancelimitlower", "", "acceptancelimitupper", "tolerancelimitupper")
    rising = [limits[name] if name else value for name in named if name in limits or not name]
    return all(column.units == value.units and column.size in (1, value.size) for column in rising) and not any(
        rows_where(operator.gt, low.values, high.values) for low, high in pairwise(rising)
    )


def _verdicts(
    context: RuleContext,
    quantity: Quantity,
    stated: dict[str, Quantity],
    limits: dict[str, WrittenNumbers],
    fact: Statement | None,
) -> Iterator[Problem]:
    verdicts = fact.verdicts if fact else _inherited(context, quantity)
    if set(verdicts) <= {"pass"} and _plainly_within(context, quantity, limits):
        return
    rule = decision_rule(context, quantity, fact)
    if "guardband" in stated:
        rule = DecisionRule(rule.name, band=stated["guardband"])
    cases = list(cases_of(context, quantity, limits, rule))
    if not cases:
        return
    yield from _outside_tolerance(cases[0])
    if len(verdicts) not in (1, quantity.size) or not cases[0].wrong(verdicts):
        return
    if other := _misplaced(context, quantity, cases[0], stated):
        cases += cases_of(context, other, limits, rule)
    rows, case = min(((case.wrong(verdicts), case) for case in cases), key=lambda found: len(found[0]))
    if rows:
        row = rows[0]
        verdict = verdicts[row if len(verdicts) > 1 else 0]
        message = f"{title(case.quantity)}{in_row(rows, case.value.size)} is {case.value.text(row)}"
        message += f", which cannot be '{verdict}' ({case.limits(row)})"
        at = _verdict_element(fact) if fact else case.value.at(row)
        yield Problem(at, message, "correct the verdict, or the value or limit that is wrong", rows=rows)


def _outside_tolerance(case: LimitCase) -> Iterator[Problem]:
    for side in case.sides if not case.relaxed else ():
        if side.tolerated is None or side.tolerated is side.shown or not side.tolerance or not side.acceptance:
            continue
        if rows := rows_where(lambda t, a, slack: t - a > slack, side.tolerance, side.acceptance, case.slack):
            message = f"the acceptance limit {side.shown.text(rows[0])}{in_row(rows, case.value.size)} lies outside"
            message += f" the tolerance limit {side.tolerated.text(rows[0])}"
            yield Problem(side.shown.at(rows[0]), message, "check whether the two are swapped", _RELAXED)


def _inherited(context: RuleContext, quantity: Quantity) -> tuple[str, ...]:
    """An overall pass speaks for a result that has limits and no verdict of its own."""
    if quantity not in context.results or context.verdicts != {"pass"} or quantity.superseded:
        return ()
    overall = any(s.verdicts and not s.ref_ids and _is_conformity(s) for s in context.certificate.statements)
    return ("pass",) if overall else ()


def _scope(context: RuleContext, statements: list[Statement]) -> list[Statement]:
    """The verdicts on the results that these statements sum up."""
    holder = statements[0].parent
    wanted = {ref for statement in statements for ref in statement.ref_ids}
    found = []
    for point in holder.walk() if isinstance(holder, Holder) else ():
        if (
            not isinstance(point, Statement)
            or not point.verdicts
            or point.parent is holder
            or not _is_conformity(point)
        ):
            continue
        if not wanted or any(ref in wanted for node in point.ancestors() for ref in (node.xml_id, *node.ref_ids)):
            found.append(point)
    return found


def _that_count(context: RuleContext, overall: Statement, scope: list[Statement]) -> list[Statement]:
    """A verdict on the item as found sums up the results as found. Any other leaves them out."""
    of_results = [(point, point.parent) for point in scope if point.parent in context.results]
    if isinstance(overall.parent, Holder) and overall.parent.parent is not None and overall.parent.superseded:
        return [point for point, _ in of_results]
    return [point for point, judged in of_results if isinstance(judged, Holder) and not judged.superseded]


@rule("conformity-overall", "error")
def conformity_overall(context: RuleContext) -> Iterator[Problem]:
    """An overall verdict disagrees with the verdicts on the points that it sums up.

    Results from before an adjustment or a repair do not count against it, nor does a first run that a final one
    follows."""
    levels: dict[object, list[Statement]] = {}
    for statement in context.statements if len(context.verdicts) > 1 else ():
        if statement.verdicts and not isinstance(statement.parent, Quantity) and _is_conformity(statement):
            levels.setdefault((statement.parent, statement.ref_ids), []).append(statement)
    for statements in levels.values():
        yield from _against_the_points(context, statements)


def _worst_of(statements: list[Statement]) -> str | None:
    return worst({verdict for statement in statements for verdict in statement.verdicts})


def _against_the_points(context: RuleContext, statements: list[Statement]) -> Iterator[Problem]:
    overall = _worst_of(statements)
    scope = _scope(context, statements)
    points = _that_count(context, statements[0], scope)
    found = _worst_of(points)
    if overall is None or found is None or found == overall:
        return
    at, hint = _verdict_element(statements[0]), "the overall verdict is that of the least favourable point"
    too_kind = overall in _TOO_KIND.get(found, ())
    if too_kind or overall == "pass":
        point, *others = (point for point in points if found in point.verdicts)
        where = f"{title(point.parent or point)} has '{found}' (line {_verdict_element(point).sourceline})"
        rows = [row for row, verdict in enumerate(point.verdicts) if verdict == found]
        message = f"the overall verdict is '{overall}', but {where}"
        yield Problem(at, message, hint, None if too_kind else _CONDITIONAL, rows, [] if others else [point.element])
    elif overall in _FAILING and _worst_of(scope) == "pass":
        yield Problem(at, f"the overall verdict is '{overall}', but every point passes", hint)


@rule("conformity-specification", "warning")
def conformity_specification(context: RuleContext) -> Iterator[Problem]:
    """A verdict is given, but no limit and no specification that it could refer to (ISO/IEC 17025, 7.8.6.2 b)."""
    stated = [statement for statement in context.statements if statement.verdicts and _is_conformity(statement)]
    if not stated or _specified(context, stated):
        return
    message = f"the verdict '{stated[0].verdicts[0][:20]}' comes with no limit and no specification"
    yield Problem(_verdict_element(stated[0]), message, "give the limits, or name the standard or class in dcc:norm")


def _names_a_specification(statement: Statement) -> bool:
    own_norms = [norm for norm in statement.norms if not _OF_STATING_VERDICTS.search(norm)]
    if own_norms or statement.children("link") or (statement.verdicts and statement.quantities):
        return True
    return any(_A_SPECIFICATION.search(text) for text in statement.text.values())


def _specified(context: RuleContext, verdicts: list[Statement]) -> bool:
    """Whether anything names limits, or a standard or class that has them."""
    if any(Term.LIMIT in terms_of(ref_type) for ref_type in context.ref_types.split()):
        return True
    beside = [each for each in context.statements if re.search("conform|decision", " ".join(stems(each.element)))]
    if any(map(_names_a_specification, (*verdicts, *beside))):
        return True
    names = (name for quantity in context.quantities if not quantity.ref_types for name in quantity.name.values())
    figures = (text for text in context.texts if re.search("[0-9]", text))
    return bool(context.elements("equipmentClass")) or any(Term.LIMIT in terms_of(t) for t in chain(names, figures))


@rule("conformity-basis", "note")
def conformity_basis(context: RuleContext) -> Iterator[Problem]:
    """Conformity is stated with neither a decision rule nor acceptance limits (ISO/IEC 17025, 7.8.6.2).

    The rule may be inherent in the specification that is named, so this is only a note."""
    stated = next((statement for statement in context.statements if statement.verdicts), None)
    if stated and not context.mentions("decisionrule", "acceptancelimit") and not states_a_rule(context):
        hint = "add a metaData or statement with refType basic_decisionRule"
        yield Problem(_verdict_element(stated), "conformity is stated without its decision rule", hint)
