"""The whole certificate as JSON. Keys are the schema's element names; numbers are numbers in every D-SI form."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

from lxml import etree

from dcc.certificate.reading.cells import NUMBERS
from dcc.certificate.reading.data import Quantity
from dcc.certificate.reading.nodes import Node, Words, local_name, text_of
from dcc.certificate.reading.numbers import Region, Series, parse_number
from dcc.certificate.reading.parsing import Element
from dcc.certificate.reading.reader import Certificate
from dcc.units import symbol

_QUANTITIES = ("quantity", "itemQuantity", "measuringEquipmentQuantity", "usedMethodQuantity")
_ORDERED = ("quantity", "list", "text", "formula", "byteData", "xml")  # in data and lists, where order matters
# These are lists even where there is one, so that a program need not test which it got.
_REPEATED = frozenset({
    "software", "refTypeDefinition", "usedLangCodeISO639_1", "mandatoryLangCodeISO639_1", "identification", "item",
    "equipmentClass", "respPerson", "statement", "norm", "reference", "link", "measurementResult", "usedMethod",
    "measuringEquipment", "influenceCondition", "result", "metaData", "file", "formula", "further", *_QUANTITIES[1:],
})  # fmt: skip
_FLAGS = re.compile(r"traceable|valid|inValidityRange|mainSigner|crypt.*")


def _number(token: str) -> float | str | None:
    """JSON has no NaN, so that is null. What is no number stays as written."""
    value = parse_number(token)
    return (token or None) if value is None else value if math.isfinite(value) else None


def _region(region: Region) -> dict[str, Any]:
    def entry(written: str) -> Any:
        return [_number(token) for token in written.split()] if region.bivariate else _number(written)

    return {
        "shape": region.shape,
        "covariance": [[entry(cell.value) for cell in column] for column in region.columns],
        "units": [[cell.unit for cell in column] for column in region.columns],
        "k": entry(region.k),
        "probability": entry(region.probability),
        "distribution": region.distribution or None,
    }


def _series(series: Series) -> dict[str, Any]:
    def shaped(entries: Sequence[Any]) -> Any:
        if series.scalar and len(entries) == 1:
            return entries[0]
        return list(entries) * (series.size if len(entries) == 1 and series.size else 1)

    def shared(entries: Sequence[str]) -> Any:
        return entries[0] if len(set(entries)) == 1 else list(entries)

    fields = {part: field.tokens for part, field in series.fields.items()}
    found: dict[str, Any] = {"form": series.form} | ({"title": series.title} if series.title else {})
    for part, tokens in fields.items():
        if part in NUMBERS:
            found[part] = shaped([_number(token) for token in tokens])
        else:
            found[part] = shaped(tokens) if part in ("label", "time") else shared(tokens)
        if part == "unit":
            found["symbol"] = shared([symbol(token) for token in tokens])
    found["digits"] = {part: " ".join(tokens) for part, tokens in fields.items() if part in NUMBERS}
    return found | ({"regions": list(map(_region, series.regions))} if series.regions else {})


def _children(element: Element) -> Iterator[tuple[str, Element]]:
    return ((name, child) for child in element if (name := local_name(child)) and name != "Signature")


def _leaf(name: str, element: Element) -> Any:
    text = text_of(element)
    if name in ("dataBase64", "data"):
        return "".join(text.split())
    if _FLAGS.fullmatch(name):
        return {"true": True, "1": True, "false": False, "0": False}.get(text, text)
    return text.split() if name.endswith("XMLList") else text


def _attributes(element: Element) -> dict[str, Any]:
    own = {str(key): str(value) for key, value in element.attrib.items() if not str(key).startswith("{")}
    return {key: value.split() if key in ("refType", "refId") else value for key, value in own.items()}


def _numbers(element: Element) -> dict[str, Any]:
    quantity = Quantity(element)
    found: dict[str, Any] = {"numbers": [_series(series) for series in quantity.series]}
    if (relative := quantity.relative_uncertainty) is not None:
        found["relativeUncertainty"] = _series(relative)
    return found


def _members(name: str, children: Sequence[tuple[str, Element]]) -> dict[str, Any]:
    """By name; but in data and lists, what has an order stands in `content`."""
    ordered: list[dict[str, Any]] = []
    grouped: dict[str, list[Any]] = {}
    for key, child in children:
        value = _value(key, child)
        if name in ("data", "list") and key in _ORDERED:
            ordered.append({"type": key} | (value if isinstance(value, dict) else {"text": value}))
        else:
            grouped.setdefault(key, []).append(value)
    by_name = {key: values if key in _REPEATED or values[1:] else values[0] for key, values in grouped.items()}
    return ({"content": ordered} if ordered else {}) | by_name


def _value(name: str, element: Element) -> Any:
    found = _attributes(element)
    children = list(_children(element))
    if not children:
        return found | {"text": _leaf(name, element)} if found else _leaf(name, element)
    if name in ("mathml", "xml", "comment"):
        return found | {"xml": "".join(etree.tostring(child, encoding="unicode").strip() for _, child in children)}
    if any(key == "content" for key, _ in children):
        found["text"] = {language or "und": text for language, text in Words.of([element]).items()}
        children = [(key, child) for key, child in children if key != "content"]
    if name in _QUANTITIES:
        found |= _numbers(element)
        own = element.tag.partition("}")[0]
        children = [(key, e) for key, e in children if e.tag.startswith(own + "}") and key != "relativeUncertainty"]
    return found | _members(name, children)


def certificate_json(certificate: Certificate, errors: Sequence[str]) -> bytes:
    def name_of(node: Node | None) -> str | None:
        return str(node.name) if node else None

    summary = {
        "id": certificate.id,
        "version": certificate.version or None,
        "sha256": certificate.sha256,
        "laboratory": name_of(certificate.laboratory),
        "customer": name_of(certificate.customer),
        "calibrated": certificate.finished,
        "issued": certificate.issued,
        "due": certificate.recalibration,
        "verdict": certificate.verdict,
        "signed": certificate.signed,
        "errors": list(errors),
    }
    whole = _value("", certificate.root)
    content = (
        summary | {key: value for key, value in whole.items() if key not in summary}
        if isinstance(whole, dict)
        else summary
    )
    return (json.dumps(content, ensure_ascii=False, indent=1, default=str, allow_nan=False) + "\n").encode()
