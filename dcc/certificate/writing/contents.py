"""Results, tables and statements of conformity as DCC elements."""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from dcc.certificate.writing.limits import limits
from dcc.certificate.writing.numbers import write_covariance, write_number
from dcc.certificate.writing.pieces import note_piece
from dcc.certificate.writing.writer import Element, Writer, add, add_given
from dcc.errors import InputError
from dcc.results import Covariance, File, Formula, Item, Labels, Note, Result, Table, Value
from dcc.text import joined, phrase, translate
from dcc.uncertainty.conformity import Conformity

_STATUS = {
    "beforeAdjustment": phrase("Before adjustment"),
    "afterAdjustment": phrase("After adjustment"),
    "beforeRepair": phrase("Before repair"),
    "afterRepair": phrase("After repair"),
}
_RULES = {
    "simple": phrase("Simple acceptance: a result passes if it lies within the tolerance limits."),
    "guard-band": phrase(
        "Binary statement with a guard band w: a result passes if it lies within the tolerance limits by at least w."
    ),
    "non-binary": phrase(
        "Non-binary statement with a guard band w: a result passes if it lies within the tolerance limits by at least "
        "w, and fails if it lies outside them by more than w. Between these, the verdict is conditional."
    ),
}


def write_result(writer: Writer, parent: Element, result: Result) -> None:
    element = writer.titled(parent, "result", result.name, result.ref_type, result.description)
    if result.piece:
        note_piece(writer, result.piece)
        element.set("refId", writer.piece_id(result.piece.marking))
    _items(writer, add(element, "data"), result.items)


def write_condition(writer: Writer, parent: Element, condition: Result) -> None:
    """A table with a status, such as the results as found, gives that status to the condition that holds it."""
    element = writer.titled(parent, "influenceCondition", condition.name, condition.ref_type, condition.description)
    for status in [item.status for item in condition.items if isinstance(item, Table) and item.status][:1]:
        add(element, "status", status)
    plain = [replace(item, status=None) if isinstance(item, Table) else item for item in condition.items]
    _items(writer, add(element, "data"), plain)


def verdicts(items: Iterable[Item | Labels]) -> Iterator[str]:
    """Those that describe the item as it leaves the laboratory."""
    for item in items:
        if isinstance(item, Value) and item.conformity:
            yield from item.conformity.verdicts
        elif isinstance(item, Table) and not (item.status or "").startswith("before"):
            yield from verdicts(item.columns)


def _items(writer: Writer, parent: Element, items: Iterable[Item | Labels]) -> None:
    for item in items:
        try:
            _item(writer, parent, item)
        except InputError as error:
            fault = error.faults[0]
            raise InputError(f"'{translate(item.name, 'en')}': {fault.message}", hint=fault.hint) from None


def _item(writer: Writer, parent: Element, item: Item | Labels) -> None:
    if isinstance(item, Table):
        _table(writer, parent, item)
        return
    if isinstance(item, Formula) and item.parameters:
        _bound_formula(writer, parent, item)
        return
    if isinstance(item, File):
        element = writer.titled(parent, "byteData", item.name, item.ref_type, item.description)
        add_given(
            element, fileName=item.file_name, mimeType=item.mime_type, dataBase64=b64encode(item.content).decode()
        )
        return
    about = item.description if isinstance(item, Value) else None
    element = writer.titled(parent, "quantity", item.name, item.ref_type, about)
    match item:
        case Value():
            write_number(writer, element, item)
            if item.conformity:
                _conformity(writer, add(element, "measurementMetaData"), item, item.conformity)
        case Covariance():
            write_covariance(element, item)
        case Note():
            writer.text(element, "noQuantity", item.text)
        case Formula():
            writer.text(element, "noQuantity", None, [item.latex])
        case Labels():
            _labels(writer, element, item)


def _bound_formula(writer: Writer, parent: Element, formula: Formula) -> None:
    """The formula points to its parameters by id, and each has its symbol, as PTB's good practice gives it.

    MathML would bind them more tightly, but PTB's XSD refuses it.
    """
    holder = add(writer.titled(parent, "quantity", formula.name, formula.ref_type), "noQuantity")
    equation, ids = add(holder, "formula"), []
    add(equation, "latex", formula.latex)
    for symbol, value in formula.parameters.items():
        writer.parameters += 1
        ids.append(f"parameter_{writer.parameters}")
        element = writer.titled(parent, "quantity", value.name, f"{value.ref_type} basic_formulaParameter")
        element.set("id", ids[-1])
        writer.text(element, "description", None, [symbol])
        write_number(writer, element, value, label=re.sub(r"[\W_]", "", symbol))
    equation.set("refId", " ".join(ids))


def _marked(table: Table) -> Table:
    """With the refTypes by which programs find a table's indices."""
    columns = [
        replace(column, ref_type=f"{column.ref_type} basic_tableIndex{place}") if place < table.indices else column
        for place, column in enumerate(table.columns)
    ]
    return replace(table, columns=columns, ref_type=f"{table.ref_type} basic_{table.indices}IndexTable")


def _labels(writer: Writer, element: Element, item: Labels) -> None:
    """An XML list splits at blanks and has no language, so other labels are lines of a text."""
    words = [label for label in item.labels if isinstance(label, str) and label.split() == [label]]
    if len(words) == len(item.labels):
        add(element, "charsXMLList", " ".join(words))
        return
    lines = {
        language: "\n".join(" ".join(translate(label, language).split()) or "–" for label in item.labels)
        for language in writer.languages
    }
    writer.text(element, "noQuantity", lines)


def _table(writer: Writer, parent: Element, table: Table) -> None:
    lengths = {len(column.labels) for column in table.columns if isinstance(column, Labels)}
    lengths |= {np.size(column.quantity.magnitude) for column in table.columns if isinstance(column, Value)}
    if len(lengths - {1}) > 1:
        raise InputError(f"its columns have different lengths: {sorted(lengths)}")
    table = _marked(table) if table.indices else table
    element = writer.titled(parent, "list", table.name, table.ref_type, table.description)
    _items(writer, element, table.columns)
    if table.status:
        state = writer.titled(
            add(element, "influenceConditions"), "influenceCondition", phrase("Adjustment"), "basic_adjustment"
        )
        add(state, "status", table.status)
        writer.text(add(state, "data"), "text", _STATUS[table.status])


def _conformity(writer: Writer, parent: Element, value: Value, conformity: Conformity) -> None:
    element = writer.titled(parent, "metaData", phrase("Conformity"), "basic_conformity")
    writer.text(element, "declaration", conformity.specification)
    add(
        element,
        "conformityXMLList" if np.ndim(value.quantity.magnitude) else "conformity",
        " ".join(conformity.verdicts),
    )
    _items(writer, add(element, "data"), limits(value, conformity))
    rule = writer.titled(parent, "metaData", phrase("Decision rule"), "basic_decisionRule")
    add(rule, "convention", conformity.rule)
    add(rule, "norm", "ILAC G8:09/2019")
    writer.text(rule, "declaration", joined(_RULES[conformity.rule], phrase("Results are judged before rounding.")))
