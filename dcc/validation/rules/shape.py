"""Lengths and form of lists."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from typing import TypeAlias

from dcc.certificate.reading.data import Quantity, Table
from dcc.certificate.reading.nesting import unfolded
from dcc.certificate.reading.nodes import local_name, text_of
from dcc.certificate.reading.numbers import Field, Series, parse_number
from dcc.certificate.reading.parsing import Element
from dcc.validation.context import RuleContext, stems, title
from dcc.validation.registry import Problem, declare, rule
from dcc.validation.rows import in_row

_NOUNS = {
    "label": "labels", "unit": "units", "phase_unit": "units of phase", "time": "times", "kind": "quantity types",
    "digit": "significant digits", "expanded": "uncertainties", "standard": "uncertainties", "k": "coverage factors",
    "probability": "coverage probabilities", "low": "lower ends", "high": "upper ends", "phase": "phases",
    "distribution": "distributions", "imaginary": "imaginary parts",
}  # fmt: skip
_ROW_WISE = ("conformityXMLList", "validXMLList")

_MISSING = declare(__name__, "value-missing", "warning", "A value is NaN, which D-SI allows where none was obtained.")


def _misfit(at: Element | None, found: int, noun: str, size: int) -> Problem:
    hint = "give 1" if size == 1 else f"give 1 for all rows, or {size}"
    if noun in ("labels", "units", "distributions") and found > size:
        hint += "; a space within one of them splits it in two"
    return Problem(at, f"{found} {noun} for {size} value{'s' * (size != 1)}", hint)


@rule("list-length", "error")
def list_length(context: RuleContext) -> Iterator[Problem]:
    """A list of units, labels, uncertainties, limits or verdicts has neither one entry nor one for each value.

    A reader cannot tell which entry belongs to which value."""
    for series in context.lists:
        size = series.size
        for part, field in series.fields.items():
            found = len(field.tokens)
            if found == size or not size or (not found and part == "unit"):
                continue
            if found != 1 or part in ("imaginary", "phase"):
                yield _misfit(field.element(), found, _NOUNS[part], size)
    for quantity in context.quantities:
        if len(quantity.members) > 1 or quantity.relative_uncertainty or quantity.has_circumstances:
            yield from _beside(quantity)


def _beside(quantity: Quantity) -> Iterator[Problem]:
    """What stands beside a quantity's values: the other members of a hybrid, and the lists in its metaData."""
    size = quantity.size
    if not size:
        return
    for member in quantity.members[1:]:
        if (found := sum(series.size for series in member)) not in (0, size):
            message = f"one member of this hybrid has {size} values, and another has {found}"
            yield Problem(member[0].field("value").element(), message, "give the same values in each unit")
    if (relative := quantity.relative_uncertainty) and relative.size not in (0, 1, size):
        yield _misfit(relative.field("value").element(), relative.size, "relative uncertainties", size)
    for fact in quantity.facts:
        for element in (e for name in _ROW_WISE for e in fact.children(name)):
            if (found := len(text_of(element).split())) not in (1, size):
                yield _misfit(element, found, "verdicts", size)
        for limit in fact.quantities:
            if limit.size not in (0, 1, size) and any("limit" in w or "guardband" in w for w in stems(limit.element)):
                problem = _misfit(limit.series[0].field("value").element(), limit.size, "limits", size)
                yield problem._replace(involves=[quantity.element])


_Column: TypeAlias = "tuple[int, str | Quantity, Element | None]"  # its length, what it is, and where


def _table_columns(table: Table) -> Iterator[_Column]:
    for quantity in table.columns:
        if (labels := quantity.child("charsXMLList")) is not None:
            yield len(text_of(labels).split()), quantity, labels
        elif quantity.members and len(quantity.members[0]) == 1 and not quantity.series[0].region:
            yield quantity.size, quantity, quantity.series[0].field("value").element()
    if (times := table.child("dateTimeXMLList")) is not None:
        yield len(text_of(times).split()), "the list of times", times
    for fact in table.facts:
        if (verdicts := fact.child("conformityXMLList")) is not None:
            yield len(fact.verdicts), "the list of verdicts", verdicts


def _usual_length(table: Table, columns: list[_Column]) -> tuple[list[_Column], int, str]:
    """The columns that must be of one length, that length, and what sets it."""
    others = [column for column in columns if isinstance(column[1], str) or column[1].marked_index is None]
    axes = [column[0] for column in columns if column not in others]
    is_flat = any("flattable" in stem for stem in stems(table.element))
    if axes and others and (is_flat or unfolded(axes, [size for size, _, _ in others])):
        return others, math.prod(axes), "its axes make"
    return columns, Counter(size for size, _, _ in columns).most_common(1)[0][0], "the rest of the table has"


@rule("table-length", "error")
def table_length(context: RuleContext) -> Iterator[Problem]:
    """The columns of a table differ in length. A column with one entry applies to every row.

    In a flat table, each axis has its own length, and the other columns have the product of those."""
    for table in context.tables:
        quantities = context.groups.get(table, ())
        if all(quantity.size == 1 for quantity in quantities) and not table.has_circumstances:
            continue
        columns = [column for column in _table_columns(table) if column[0] > 1]
        if len({size for size, _, _ in columns}) < 2:
            continue
        columns, usual, rest = _usual_length(table, columns)
        for size, what, at in columns:
            if size != usual:
                name = what if isinstance(what, str) else title(what)
                yield Problem(
                    at, f"{name} has {size} rows, where {rest} {usual}", "give every column an entry for each row"
                )


def _unreadable(field: Field) -> Problem:
    row = next(
        r for r, token in enumerate(field.tokens) if parse_number(token) is None and field.element(r) is not None
    )
    hint = "write a decimal point" if "," in field.tokens[row] else "write a number without its unit"
    return Problem(field.element(row), f"'{field.tokens[row][:40]}' is not a number", hint)


@rule("value-invalid", "error")
def value_invalid(context: RuleContext) -> Iterator[Problem]:
    """A list has no values, or a value is infinite or no number."""
    for series in context.not_plain:
        values = series.field("value")
        if not values.tokens:
            if values or not context.schema:
                yield Problem(series.element, "there are no values here", "give them, or remove the quantity")
        elif values.floats is None:
            if not context.schema:  # which has said so already
                yield _unreadable(values)
        elif not math.isfinite(sum(values.floats)):
            yield from _not_finite(series, values.floats)


def _not_finite(series: Series, numbers: list[float]) -> Iterator[Problem]:
    values = series.field("value")
    if rows := [row for row, number in enumerate(numbers) if math.isinf(number)]:
        message = f"{values.token(rows[0])[:40]}{in_row(rows, series.size)} is not finite"
        yield Problem(values.element(rows[0]), message, "check the exponent")
    if rows := [row for row, number in enumerate(numbers) if math.isnan(number)]:
        message = f"the value{in_row(rows, series.size)} is NaN"
        yield Problem(values.element(rows[0]), message, "say in a statement why there is none", _MISSING)


@rule("list-spacing", "note")
def list_spacing(context: RuleContext) -> Iterator[Problem]:
    """A list has other spacing than one blank between its entries. XML allows that, but simple programs miscount."""
    hint = "put one blank between entries, and none around them"
    lists = [f.elements[0] for s in context.lists if s.form.endswith("XMLList") for f in s.fields.values()]
    for element in lists + context.elements("conformityXMLList", "dateTimeXMLList"):
        if element is not None and _irregular(element.text or "") and not len(element):
            yield Problem(element, f"<{local_name(element)}> has irregular spacing", hint)
    for name in ("refType", "refId"):
        for element, text in context.attributes(name).items():
            if " " in text and _irregular(text):
                yield Problem(element, f"the attribute {name} has irregular spacing", hint)


def _irregular(text: str) -> bool:
    return "  " in text or "\n" in text or "\t" in text or text != text.strip() != ""
