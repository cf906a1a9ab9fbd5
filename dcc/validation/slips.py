"""What is wrong with the errors of one result table, in words."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from dcc.certificate.reading.model.columns import Column, Evidence, Origin
from dcc.certificate.reading.model.deviations import variant_of
from dcc.certificate.reading.model.layouts import nominal_value
from dcc.certificate.reading.model.tables import ResultTable
from dcc.certificate.reading.nodes import Node
from dcc.certificate.reading.parsing import Element
from dcc.meaning.roles import Role, stem_of
from dcc.meaning.words import DEFINED_SIGN, DIVIDES, MATERIAL_MEASURE, Term, says
from dcc.units import Unit
from dcc.validation.context import RuleContext, marked
from dcc.validation.differences import (
    Levels,
    Miss,
    Subtraction,
    by_cell,
    claimed_role,
    column_title,
    gives_its_own_order,
    is_declared,
    written_at,
)
from dcc.validation.digits import clash
from dcc.validation.registry import REGISTERED, Problem
from dcc.validation.rows import in_row

_NEAR_A_POWER = 0.05  # how closely a ratio must hit 1000 to point to a prefix
_OFF_NOMINAL = 0.1  # no class of weight, gauge or resistor allows more than this share
_CHECK_THE_PREFIX = "check the prefixes of the units"


def _text(context: RuleContext, column: Column, row: int) -> str:
    numbers, at = written_at(context, column, row)
    return numbers.text(at)


def _cells_at(row: int, *columns: Column) -> list[Element]:
    return [place[0].element for column in columns if (place := column.place(row))]


def thousands_apart(first: float, second: float) -> int:
    """The power of a thousand by which the first is larger, or smaller if negative. 0 if their ratio is no such."""
    if not (first * second > 0 and 0 < first / second < math.inf):
        return 0
    power = round(math.log10(first / second) / 3)
    return power if abs(power) <= 4 and abs(first / second / 1000.0**power - 1) <= _NEAR_A_POWER else 0


# Errors against their indications and references


def wrong_differences(context: RuleContext, levels: Levels, table: ResultTable | None) -> Iterator[Problem]:
    for role in (Role.ERROR, Role.CORRECTION):
        tried = {column: _tried(levels, column) for column in levels.numeric if claimed_role(column) is role}
        wrong = [column for column, subtractions in tried.items() if all(each.misses for each in subtractions)]
        for column in wrong:
            if all(each.wholes is not None for each in tried[column]):
                yield from _wrong_units(context, levels, column)
            # Beside an error that is right, one that fits nothing may be the error of something else.
            if tried[column]:
                yield from _claimed(levels, tried[column], table, alone=len(wrong) == len(tried) and column is wrong[0])
    for column in levels.numeric:
        if not claimed_role(column) and column.origin is Origin.DATA:
            yield from _unclaimed(levels, column)


def _tried(levels: Levels, column: Column) -> list[Subtraction]:
    sign = -1 if claimed_role(column) is Role.CORRECTION else 1
    return list(levels.subtractions(column, [*levels.known_pairs(), *levels.guessed_pairs(column)], sign))


def _claimed(levels: Levels, tried: list[Subtraction], table: ResultTable | None, *, alone: bool) -> Iterator[Problem]:
    """A column that is marked or named as an error or a correction, and fits no pair of columns as it stands."""
    stated = tried[0].stated
    if turned := next((each for each in tried if not each.opposite.misses), None):
        if turned.indication.role and not gives_its_own_order(stated):
            yield from _problems(turned, _rule_for_sign(turned), "; the sign is reversed")
        return
    # The first is the likeliest, and its message the plainest. Another counts only if it fits most rows.
    best = min((each for each in tried if each.holds_mostly(2)), key=lambda each: len(each.misses), default=tried[0])
    is_of_its_name = bool(variant_of(stated)) and variant_of(stated) == variant_of(best.indication)
    is_meant = is_of_its_name or (alone and _is_the_only_pair(levels, best, tried))
    # A share may be of a span that is not stated.
    if best.holds_mostly(2) or (best.wholes is None and is_meant):
        yield from _problems(best, "error-arithmetic" if _is_certain(best, table) else "error-doubtful")


def _is_the_only_pair(levels: Levels, best: Subtraction, tried: list[Subtraction]) -> bool:
    if best.indication.role and best.base.role and levels.indications:
        return len(levels.indications) == 1
    if (best.indication.terms | best.base.terms) & {Term.UP, Term.DOWN}:  # two series of readings
        return False
    return len({frozenset((each.indication, each.base)) for each in tried}) == 1


def _rule_for_sign(turned: Subtraction) -> str:
    stated = turned.stated
    is_defined = marked(stated.first) or any(says(DEFINED_SIGN, name) for name in stated.names)
    return "error-arithmetic" if is_defined and is_declared(turned.indication) else "error-sign"


def _is_certain(found: Subtraction, table: ResultTable | None) -> bool:
    """Whether the certificate itself says what each column is, and no rounding can be to blame."""
    stated = found.stated
    is_named = bool(stated.terms & {Term.ERROR, Term.DEVIATION, Term.CORRECTION})
    if not (is_named and is_declared(found.indication) and is_declared(found.base)):
        return False
    if Role.REFERENCE in (found.base.role, found.indication.role):
        return any(miss.beyond_digits or miss.by_whole_numbers for miss in found.misses)
    # An instrument's true reference may differ from the nominal value, and not be stated.
    if table is not None and is_of_a_material_measure(table):
        return True
    return bool(marked(stated.first)) and any(miss.beyond_digits for miss in found.misses)


def _unclaimed(levels: Levels, column: Column) -> Iterator[Problem]:
    """A column of any name that is the difference of two others in most rows, and so was meant to be in all."""
    if column.size < 4 or column.role not in (Role.NONE, Role.ERROR, Role.CORRECTION):
        return
    if column.evidence is Evidence.NUMBERS:  # it fits in every row
        return
    pairs = [*levels.known_pairs(), *levels.guessed_pairs(column)]
    tried = [each for sign in (1, -1) for each in levels.subtractions(column, pairs, sign) if each.wholes is None]
    best = min(tried, key=lambda each: len(each.misses), default=None)
    if best and any(miss.beyond_uncertainty for miss in best.misses) and best.holds_mostly(3 * len(best.misses)):
        yield from _problems(best, "error-doubtful")


def _problems(found: Subtraction, rule_id: str, remark: str = "") -> Iterator[Problem]:
    context, stated = found.context, found.stated
    misses = {miss.row: miss for miss in found.misses}
    first, second = (found.indication, found.base) if found.sign > 0 else (found.base, found.indication)
    for row, places in by_cell(stated, list(misses)):
        numbers, at = written_at(context, stated, row)
        expected = misses[row].expected / (found.wholes[row] or math.nan if found.wholes else 1)
        message = f"{column_title(stated)}{in_row(places, numbers.size)} is {numbers.text(at)}, but "
        if len(found.indications) > 1:
            message += "the mean of the readings gives "
        else:
            difference = f"{_text(context, first, row)} − {_text(context, second, row)}"
            message += f"{difference} is a share of " if found.wholes else f"{difference} = "
        message += numbers.like(expected, at, difference=True)
        verb = "must" if rule_id == "error-arithmetic" else "should"
        hint = f"it {verb} be {column_title(first)} minus {column_title(second)}"
        hint += remark or _cause(found, misses[row], is_certain=rule_id == "error-arithmetic")
        yield Problem(numbers.at(at), message, hint, REGISTERED[rule_id], places, _cells_at(row, first, second))


def _cause(found: Subtraction, miss: Miss, *, is_certain: bool) -> str:
    stated, shown, true = (
        found.stated.numbers(difference=True)[miss.row],
        found.indication.numbers(difference=True)[miss.row],
        found.base.numbers(difference=True)[miss.row],
    )
    if found.wholes is None and (thousands_apart(stated, miss.expected) or thousands_apart(shown, true)):
        return f"; {_CHECK_THE_PREFIX}"
    if miss.beyond_digits or is_certain:
        return ""
    return "; if one of them is rounded, give it the digits of U"


def _wrong_units(context: RuleContext, levels: Levels, stated: Column) -> Iterator[Problem]:
    """An error and its two values that are not all of one kind."""
    pairs = levels.known_pairs()
    if not pairs or not all(map(is_declared, (stated, *pairs[0]))):
        return
    shown, base = pairs[0]
    odd, other = stated, shown
    if all(clash(stated.unit, level.unit) for pair in pairs for level in pair):
        is_share = bool(stated.unit.symbol) or Term.RELATIVE in stated.terms or clash(shown.unit, base.unit)
        if not any(stated.unit.dimension) and is_share:
            return
    # A transmitter gives mA for a reference in Pa. But if the bare numbers subtract, one unit is a slip.
    elif clash(shown.unit, base.unit) and _bare_numbers_subtract(context, stated, shown, base):
        odd, other = shown if clash(stated.unit, shown.unit) else base, stated
    else:
        return
    numbers, others = context.cell(odd.first)[0], context.cell(other.first)[0]
    message = f"{column_title(odd)} is in {numbers.unit}, but {column_title(other)} is in {others.unit}"
    hint = "an error and the values that it compares are of one kind"
    yield Problem(numbers.series.field("unit").element(), message, hint, REGISTERED["unit-mismatch"])


def _bare_numbers_subtract(context: RuleContext, *columns: Column) -> bool:
    for row in range(columns[0].size):
        if all(column.place(row) for column in columns):
            places = [written_at(context, column, row) for column in columns]
            error, shown, true = (numbers.values[at] for numbers, at in places)
            if abs(abs(error) - abs(shown - true)) > sum(n.half[at] / n.unit_at(at).scale for n, at in places):
                return False
    return True


# Prefixes


def slipped_prefixes(context: RuleContext, levels: Levels) -> Iterator[Problem]:
    bases = [column for column in levels.references or levels.nominals if column.origin is Origin.DATA]
    if len(bases) != 1:
        return
    for column in levels.numeric:
        if not column.unit.same_kind(bases[0].unit) or column.origin is not Origin.DATA:
            continue
        if column.role is Role.INDICATION:
            yield from _reading_a_thousand_off(context, column, bases[0])
        elif column.role.is_difference and not levels.indications:
            yield from _error_as_large_as_its_values(context, column, bases[0])


def _reading_a_thousand_off(context: RuleContext, shown: Column, base: Column) -> Iterator[Problem]:
    readings, references = shown.numbers(difference=True), base.numbers(difference=True)
    powers = list(map(thousands_apart, readings, references))
    rows = [row for row, power in enumerate(powers) if power]
    if not rows or any(says(DIVIDES, text) for text in _texts(*context.certificate.items)):
        return
    # Near zero, noise may be a thousand times another noise.
    rows = [row for row in rows if abs(references[row]) >= base.sample.size / 100 or readings[row] >= base.sample.size]
    agreeing = sum(math.isclose(a, b, rel_tol=_NEAR_A_POWER) for a, b in zip(readings, references, strict=True) if b)
    for row, places in by_cell(shown, rows):
        agrees_as_written = thousands_apart(shown.unit_at(row).scale, base.unit_at(row).scale) == powers[row]
        if agrees_as_written or agreeing > len(rows):
            numbers, at = written_at(context, shown, row)
            message = f"{column_title(shown)}{in_row(places, numbers.size)} is {numbers.text(at)}"
            message += f", where {column_title(base)} is {_text(context, base, row)}"
            rule = REGISTERED["prefix-slip"]
            yield Problem(numbers.at(at), message, _CHECK_THE_PREFIX, rule, places, _cells_at(row, base))


def _error_as_large_as_its_values(context: RuleContext, error: Column, base: Column) -> Iterator[Problem]:
    reach = max(base.sample.size, base.sample.span)
    is_of_zero = not base.sample.size or (base.unit.offset and not base.sample.span)
    if is_of_zero or error.unit.is_ratio or error.unit.is_logarithmic or not is_declared(error):
        return
    rows = [row for row, value in enumerate(error.numbers(difference=True)) if reach / 2 < abs(value) < math.inf]
    for row, places in by_cell(error, rows):
        numbers, at = written_at(context, error, row)
        message = f"{column_title(error)}{in_row(places, numbers.size)} is {numbers.text(at)}"
        message += f", where {column_title(base)} is only {_text(context, base, row)}"
        rule = REGISTERED["prefix-slip"]
        yield Problem(numbers.at(at), message, _CHECK_THE_PREFIX, rule, places, _cells_at(row, base))


# An item's nominal value


def _texts(*nodes: Node | None) -> Iterator[str]:
    for node in filter(None, nodes):
        yield from node.name.values()
        yield from map(stem_of, node.ref_types)


def is_of_a_material_measure(table: ResultTable) -> bool:
    """Whether its values are the sizes of a weight, a gauge block or the like, and not an instrument's readings."""
    measured = [column for column in table.data if column.role is Role.INDICATION]
    if any(Term.INDICATION in column.terms for column in measured):
        return False
    nodes = (*table.holders, table.item, table.item and table.item.parent, *(column.first for column in measured))
    by_stem = any(stem.startswith("deviationFromNominal") for column in table.data for stem in column.stems)
    return by_stem or any(says(MATERIAL_MEASURE, text) for text in _texts(*nodes))


def with_the_items_nominal(columns: Sequence[Column], table: ResultTable | None) -> Sequence[Column]:
    """The model adds it only for a piece that the results point to. A material measure that is alone needs no refId."""
    if table is None or table.size > 1 or table.item is None or table.with_role(Role.NOMINAL):
        return columns
    nominal = nominal_value(table.item)
    if nominal is None or not is_of_a_material_measure(table):
        return columns
    return [*columns, replace(nominal, role=Role.NOMINAL, evidence=Evidence.REF_TYPE)]


def _sizes(table: ResultTable, unit: Unit) -> list[Column]:
    levels = [column for column in table.data if column.role and not column.role.is_difference]
    return [column for column in levels if column.unit.same_kind(unit) and math.isfinite(column.numbers()[0])]


def off_nominal(context: RuleContext, tables: Sequence[ResultTable]) -> Iterator[Problem]:
    """`tables` are all those of one piece. One value near its nominal one shows that they are the right results."""
    piece = tables[0].item
    nominal = nominal_value(piece) if piece else None
    if piece is None or nominal is None or not (expected := nominal.numbers()[0]):
        return
    sizes = [column for table in tables for column in _sizes(table, nominal.unit)]
    if any(math.isclose(x, expected, rel_tol=_OFF_NOMINAL) for column in sizes for x in column.numbers()):
        return
    single = [table for table in tables if table.size == 1 and is_of_a_material_measure(table)]
    for column in [column for table in single for column in _sizes(table, nominal.unit)][:1]:
        numbers, at = written_at(context, column, 0)
        message = f"{column_title(column)} is {numbers.text(at)}, but the item '{piece.designation[:60]}'"
        message += f" has the nominal value {_text(context, nominal, 0)}"
        slipped = thousands_apart(column.numbers()[0], expected)
        hint = _CHECK_THE_PREFIX if slipped else "check that these results are those of this item"
        yield Problem(numbers.at(at), message, hint)
