"""Physics."""

from __future__ import annotations

from collections.abc import Iterator

from dcc.certificate.reading.data import Condition, Quantity, Statement
from dcc.certificate.reading.nodes import Node
from dcc.certificate.reading.values import Numeric
from dcc.meaning.roles import Role
from dcc.meaning.words import HUMIDITY, Term, says, terms_of
from dcc.validation.context import RuleContext, labels, marked, may_be_difference, stems, title
from dcc.validation.digits import WrittenNumbers
from dcc.validation.registry import REGISTERED, Problem, rule
from dcc.validation.rows import in_row, rows_where
from dcc.validation.rules.units import kind_of, unit_for

_KELVIN, _PASCAL = unit_for("temperature").kind, unit_for("pressure").kind
_POSITIVE = ("mass", "conventionalmass", "volume", "density", "diameter", "frequency")
_HABITABLE = (200.0, 350.0)  # K
_USUAL_AIR = (85_000.0, 108_000.0)  # Pa
_NO_SMALL_DIFFERENCE = 100  # K


def _says_humidity(node: Node) -> bool:
    return any(says(HUMIDITY, label) for label in labels(node))


def _says_ambient(*nodes: Node) -> bool:
    return any(Term.AMBIENT in terms_of(label) for node in nodes for label in labels(node))


def _a_level(quantity: Numeric) -> bool:
    """Whether this is neither a difference, nor a limit of one, nor an entry of a budget."""
    if may_be_difference(quantity) or (isinstance(quantity, Quantity) and quantity.in_budget):
        return False
    owner = quantity.within(Statement) and quantity.within(Quantity)
    return _a_level(owner) if isinstance(owner, Quantity) else True


def _negative(context: RuleContext) -> Iterator[tuple[Numeric, WrittenNumbers]]:
    """Of each quantity, the first member with a value below zero in SI units; but no errors, nor their limits."""
    for quantity in context.with_odd_values:
        for column in context.members(quantity) if not _of_an_error(quantity) else ():
            if rows_where(lambda x: x < 0, column.si()):
                yield quantity, column
                break


def _of_an_error(quantity: Numeric) -> bool:
    owner = quantity.parent.parent if isinstance(quantity.parent, Statement) else None
    return marked(quantity).is_difference or (isinstance(owner, Quantity) and marked(owner).is_difference)


def _a_temperature(context: RuleContext, quantity: Numeric, column: WrittenNumbers) -> bool:
    """A negative number of kelvins is a difference, unless the certificate shows it to be a temperature."""
    if not _a_level(quantity) or context.role(quantity).is_difference:
        return False
    condition = quantity.parent if isinstance(quantity.parent, Condition) else None
    if condition and may_be_difference(condition):
        return False
    if column.unit.offset or kind_of(context, quantity):
        return True
    role = context.role(quantity)
    is_level = (role and not role.is_difference) or any(s.startswith("validityrange") for s in stems(quantity.element))
    named = "temperatur" in " ".join(labels(quantity)).lower()
    large = bool(rows_where(lambda x: abs(x) > _NO_SMALL_DIFFERENCE, column.si()))
    return bool(is_level and (large or named)) or bool(condition and named)


@rule("absolute-zero", "error")
def absolute_zero(context: RuleContext) -> Iterator[Problem]:
    """A temperature is below absolute zero. Errors, corrections and other differences may be negative."""
    for quantity, column in _negative(context):
        if column.unit.kind == _KELVIN and column.uniform and _a_temperature(context, quantity, column):
            rows = rows_where(lambda t: t < -1e-9, column.si())
            for row in rows[:1]:
                message = f"{title(quantity)}{in_row(rows, column.size)} is {column.text(row)}, below absolute zero"
                yield Problem(column.at(row), message, "check the sign, and whether the unit is K or °C", rows=rows)


def _a_humidity(context: RuleContext, quantity: Numeric) -> bool:
    if kind_of(context, quantity):
        return _a_level(quantity)
    return _is_named_a_humidity(context, quantity) and _a_level(quantity)


def _is_named_a_humidity(context: RuleContext, quantity: Numeric) -> bool:
    if context.role(quantity) in (Role.REFERENCE, Role.INDICATION, Role.NOMINAL):
        return any(_says_humidity(node) for node in (quantity, *quantity.ancestors()) if node.parent)
    condition = quantity.parent
    if isinstance(condition, Condition) and not quantity.name and not may_be_difference(condition):
        return _says_humidity(condition)
    return _says_humidity(quantity)


@rule("humidity-range", "error")
def humidity_range(context: RuleContext) -> Iterator[Problem]:
    """A relative humidity is below 0 or above 1, as when 40 % is written as 40 `\\one`.

    What a hygrometer under test indicates may be up to 0.2 beyond either end."""
    for quantity, members in context.numerics.items():
        for values in members:
            if any(values.unit.kind) or not values.uniform or _of_an_error(quantity) or not _beyond_one(values, 0):
                continue
            if not _a_humidity(context, quantity):
                break
            rows = _beyond_one(values, 0.2 if context.role(quantity) is Role.INDICATION else 0)
            if rows:
                message = f"{title(quantity)}{in_row(rows, values.size)} is a relative humidity of"
                hint = "it lies between 0 and 1: 40 % is 0.40 \\one, or 40 \\percent"
                yield Problem(values.at(rows[0]), f"{message} {values.text(rows[0])}", hint, rows=rows)
                break


def _beyond_one(values: WrittenNumbers, spare: float) -> list[int]:
    return rows_where(lambda share: abs(share - 0.5) > 0.5 + spare + 1e-9, values.si())


@rule("ambient-temperature", "warning")
def ambient_temperature(context: RuleContext) -> Iterator[Problem]:
    """An ambient temperature is outside 200 K to 350 K, as when kelvins and degrees Celsius are confused."""
    low, high = _HABITABLE
    for condition in context.conditions:
        for quantity in condition.quantities:
            values = context.first(quantity)
            if not values or not values.uniform or values.unit.kind not in (_KELVIN, _PASCAL):
                continue
            if values.unit.kind == _KELVIN:
                rows = rows_where(lambda t: 0 <= t < low or t > high, values.si())
                hint, rule_id = "check whether the unit is K or °C", "ambient-temperature"
            else:
                rows = rows_where(_is_usual_in_another_unit, values.si())
                hint, rule_id = "check the prefix of the unit: air has about 1000 hPa", "prefix-slip"
            if rows and _is_of_the_room(context, condition, quantity):
                message = f"{title(quantity)}{in_row(rows, values.size)} is {values.text(rows[0])}"
                yield Problem(values.at(rows[0]), message, hint, REGISTERED[rule_id])


def _is_usual_in_another_unit(pascals: float) -> bool:
    return any(_USUAL_AIR[0] < pascals * slip < _USUAL_AIR[1] for slip in (1e-6, 1e-3, 0.01, 0.1, 10, 100, 1e3, 1e6))


def _is_of_the_room(context: RuleContext, condition: Condition, quantity: Quantity) -> bool:
    kind = kind_of(context, quantity)
    if not kind or unit_for(kind).kind not in (_KELVIN, _PASCAL):
        return False
    if not _a_level(quantity) or may_be_difference(condition):
        return False
    return _says_ambient(quantity) or (len(condition.quantities) <= 2 and _says_ambient(condition))


@rule("negative-value", "error")
def negative_value(context: RuleContext) -> Iterator[Problem]:
    """What its refType marks as a mass, volume, density, diameter or frequency is negative."""
    for quantity, column in _negative(context) if context.mentions(*_POSITIVE) else ():
        if column.unit.kind != _KELVIN and kind_of(context, quantity) in _POSITIVE and _a_level(quantity):
            rows = rows_where(lambda x: x < 0, column.values)
            message = f"{title(quantity)}{in_row(rows, column.size)} is {column.text(rows[0])}"
            yield Problem(column.at(rows[0]), message, "check the sign, or mark it as a deviation")
