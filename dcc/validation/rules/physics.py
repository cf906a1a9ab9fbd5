"""Physics."""

from __future__ import annotations

import re
from collections.abc import Iterator

from dcc.certificate.reading.data import Condition, Quantity, Statement
from dcc.certificate.reading.values import Numeric
from dcc.validation.columns import WrittenNumbers, in_row, rows_where
from dcc.validation.context import RuleContext, may_be_difference, role, title, words
from dcc.validation.registry import Problem, rule
from dcc.validation.rules.units import kind_of, unit_for

_KELVIN = unit_for("temperature").kind
_HUMIDITY = re.compile(r"humid|feucht|humedad", re.IGNORECASE)
_AMBIENT = re.compile(r"ambient|umgebung|room|raum|ambian", re.IGNORECASE)
_POSITIVE = ("mass", "conventionalmass", "volume", "density", "diameter", "frequency")
_ANY_POSITIVE = re.compile("|".join(_POSITIVE))
_HABITABLE = (200.0, 350.0)  # K
_NO_SMALL_DIFFERENCE = 100  # K


def _labels(node: Numeric | Condition) -> str:
    return " ".join([node.element.get("refType", ""), *node.name.values()])


def _a_level(quantity: Numeric) -> bool:
    """Whether this is neither a difference, nor a limit of one, nor an entry of a budget."""
    if may_be_difference(quantity) or (isinstance(quantity, Quantity) and quantity.in_budget):
        return False
    owner = quantity.within(Statement) and quantity.within(Quantity)
    return _a_level(owner) if isinstance(owner, Quantity) else True


def _negative(context: RuleContext) -> Iterator[tuple[Numeric, WrittenNumbers]]:
    """Of each quantity, the first member with a value below zero in SI units; but no errors, nor their limits."""
    for quantity, columns in context.numerics.items():
        for column in columns:
            signed = not min(column.field.floats or [0]) >= 0  # true of NaN too
            if signed and not _of_an_error(quantity) and rows_where(lambda x: x < 0, column.si()):
                yield quantity, column
                break


def _of_an_error(quantity: Numeric) -> bool:
    owner = quantity.parent.parent if isinstance(quantity.parent, Statement) else None
    return role(quantity) == "error" or (isinstance(owner, Quantity) and role(owner) == "error")


def _a_temperature(context: RuleContext, quantity: Numeric, column: WrittenNumbers) -> bool:
    """A negative number of kelvins is a difference, unless the certificate shows it to be a temperature."""
    if not _a_level(quantity):
        return False
    condition = quantity.parent if isinstance(quantity.parent, Condition) else None
    if condition and may_be_difference(condition):
        return False
    if column.unit.offset or kind_of(context, quantity):
        return True
    marked = role(quantity) or any(word.startswith("validityrange") for word in words(quantity.element))
    named = "temperatur" in _labels(quantity).lower()
    large = bool(rows_where(lambda x: abs(x) > _NO_SMALL_DIFFERENCE, column.si()))
    return bool(marked and (large or named)) or bool(condition and named)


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
    kind = kind_of(context, quantity)
    if kind or not _a_level(quantity):
        return bool(kind) and _a_level(quantity)
    if role(quantity) in ("reference", "measured", "nominal"):
        return any(_HUMIDITY.search(_labels(node)) for node in (quantity, *quantity.ancestors()) if node.parent)  # type: ignore[arg-type]
    condition = quantity.parent
    alone = isinstance(condition, Condition) and not quantity.name and not may_be_difference(condition)
    return bool(_HUMIDITY.search(_labels(condition if alone else quantity)))  # type: ignore[arg-type]


@rule("humidity-range", "error")
def humidity_range(context: RuleContext) -> Iterator[Problem]:
    """A relative humidity is below 0 or above 1, as when 40 % is written as 40 `\\one`.

    What a hygrometer under test indicates may be up to 0.2 beyond either end."""
    for quantity, columns in context.numerics.items():
        for column in columns:
            if any(column.unit.kind) or not column.uniform:
                continue
            spare = 0.2 if role(quantity) == "measured" else 1e-9
            rows = rows_where(lambda h: (h < -spare) | (h > 1 + spare), column.si())  # noqa: B023 (called at once)
            if rows and _a_humidity(context, quantity):
                message = (
                    f"{title(quantity)}{in_row(rows, column.size)} is a relative humidity of {column.text(rows[0])}"
                )
                yield Problem(
                    column.at(rows[0]),
                    message,
                    "it lies between 0 and 1: 40 % is 0.40 \\one, or 40 \\percent",
                    rows=rows,
                )
                break


@rule("ambient-temperature", "warning")
def ambient_temperature(context: RuleContext) -> Iterator[Problem]:
    """An ambient temperature is outside 200 K to 350 K, as when kelvins and degrees Celsius are confused."""
    low, high = _HABITABLE
    for condition in context.conditions:
        for quantity in condition.quantities:
            column = context.first(quantity)
            if not column or column.unit.kind != _KELVIN or not column.uniform:
                continue
            rows = rows_where(lambda t: ((t >= 0) & (t < low)) | (t > high), column.si())
            if not rows or not kind_of(context, quantity) or not _a_level(quantity) or may_be_difference(condition):
                continue
            if _AMBIENT.search(_labels(quantity) + ("" if len(condition.quantities) > 2 else _labels(condition))):
                message = f"{title(quantity)}{in_row(rows, column.size)} is {column.text(rows[0])}"
                yield Problem(column.at(rows[0]), message, "check whether the unit is K or °C")


@rule("negative-value", "error")
def negative_value(context: RuleContext) -> Iterator[Problem]:
    """What its refType marks as a mass, volume, density, diameter or frequency is negative."""
    for quantity, column in _negative(context) if _ANY_POSITIVE.search(context.ref_types.lower()) else ():
        if column.unit.kind != _KELVIN and kind_of(context, quantity) in _POSITIVE and _a_level(quantity):
            rows = rows_where(lambda x: x < 0, column.values)
            message = f"{title(quantity)}{in_row(rows, column.size)} is {column.text(rows[0])}"
            yield Problem(column.at(rows[0]), message, "check the sign, or mark it as a deviation")
