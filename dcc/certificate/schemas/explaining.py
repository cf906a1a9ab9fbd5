"""Schema errors in plain words."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import islice
from typing import Any

from lxml import etree

from dcc.certificate.schemas.error import SchemaError
from dcc.certificate.schemas.grammar import NAMESPACES
from dcc.certificate.schemas.store import Schema
from dcc.errors import choose_from, nearest

MAX_ERRORS = 1000
_NEAR = 2  # steps up and down the tree
_PLACES_NAMED = 4

_PREFIXES = {uri: f"{prefix}:" for prefix, uri in NAMESPACES.items()}
_NUMBER = ("a number", "write digits with a decimal point and no unit, as in -1.25 or 3e-6")
_UNCERTAINTY = ("an uncertainty", "write a number that is not negative, with a decimal point and no unit, as in 0.05")
_COUNTRY = ("a country code", "write two capital letters, as in DE")
_LANGUAGE = ("a language code", "write two small letters, as in en")
_NAME = ("an XML name", "begin with a letter or _, and use only letters, digits and . - _")
# By the name of the type, without "Type": what a value should be, and how to write one.
_VALUES = {
    "decimal": _NUMBER, "double": _NUMBER, "intervalMin": _NUMBER, "intervalMax": _NUMBER,
    "uncertaintyValue": _UNCERTAINTY, "valueStandardMU": _UNCERTAINTY, "valueExpandedMU": _UNCERTAINTY,
    "kValue": ("a coverage factor", "write a number of 1 or more, as in 2 or 2.05"),
    "probabilityValue": ("a probability", "write a number from 0 to 1, as in 0.95"),
    "integer": ("a whole number", "write digits only"),
    "date": ("a date", "write a real day as year-month-day, as in 2025-03-31"),
    "dateTime": ("a date and time", "write it as in 2025-03-31T14:30:00"),
    "duration": ("a period", "write it as in P1Y for a year or P6M for six months"),
    "boolean": ("true or false", "write true or false"),
    "base64Binary": ("Base64", "encode the file's bytes as Base64"),
    "anyURI": ("a web address", "write it as in https://example.org/page"),
    "stringISO3166": _COUNTRY, "elementStringISO3166": _COUNTRY,
    "stringISO639": _LANGUAGE, "elementStringISO639": _LANGUAGE,
    "ID": _NAME, "IDREF": _NAME, "NCName": _NAME,
}  # fmt: skip


def _short(text: str) -> str:
    """Names with their usual prefix in place of the namespace."""
    return re.sub(r"\{([^{}]*)\}", lambda match: _PREFIXES.get(match[1], match[0]), text)


def _quoted(value: object) -> str:
    text = " ".join(str(value).split())
    return f"'{text[:57]}…'" if len(text) > 60 else f"'{text}'"


def _either(names: Iterable[str]) -> str:
    *others, last = dict.fromkeys(names)
    return f"{', '.join(others)} or {last}" if others else last


def _error(element: Any, message: str, hint: str | None, kind: str = "structure") -> SchemaError:
    return SchemaError(
        element.sourceline, message, hint, kind, element.tag, element.getroottree().getelementpath(element)
    )


def _value_error(element: Any, subject: str, text: str, kind: Any) -> SchemaError:
    """Say why `text` is no value of the simple type `kind`."""
    if not text.strip():
        return _error(element, f"{subject} is empty", "fill it in, or leave it out if it is optional", "value")
    if item := getattr(kind, "item_type", None) or getattr(kind.base_type, "item_type", None):
        for number, entry in enumerate(text.split(), 1):
            if not item.is_valid(entry):
                return _value_error(element, f"entry {number} of {subject}", entry, item)
    found = f"{subject} is {_quoted(text)}"
    if kind.is_valid(text.strip()):
        return _error(element, f"{found} with spaces or line breaks around it", "remove them", "value")
    if allowed := [str(value) for value in getattr(kind, "enumeration", None) or ()]:
        return _error(element, f"{found}, which is not allowed", choose_from(text.strip(), allowed), "value")
    while kind is not None:
        if meaning := _VALUES.get((kind.local_name or "").removesuffix("Type")):
            return _error(element, f"{found}, which is not {meaning[0]}", meaning[1], "value")
        kind = kind.base_type
    return _error(element, f"{found}, which is not of the required form", None, "value")


def _attribute_errors(element: Any, declared: Any) -> Iterator[SchemaError]:
    name = _short(element.tag)
    known = [key for key in declared if key]
    for key, value in element.attrib.items():
        if key in known and not declared[key].type.is_valid(value):
            yield _value_error(element, f"the attribute {key} of {name}", value, declared[key].type)
        elif key not in known and "XMLSchema-instance" not in key:
            close = nearest(key, known)
            hint = f"did you mean '{close}'?" if close else "remove it"
            yield _error(element, f"{name} takes no attribute {_short(key)} in this version", hint, "attribute")
    for key in known:
        if declared[key].use == "required" and key not in element.attrib:
            yield _error(element, f"{name} lacks the attribute {key}", "add it", "attribute")


def _children_error(error: Any, schema: Schema) -> SchemaError:
    parent, name = error.elem, _short(error.elem.tag)
    allowed = [particle.name for particle in error.validator.iter_elements() if particle.name]
    expected = [particle for particle in error.expected or () if particle.name]
    required = [particle for particle in expected if particle.min_occurs]
    wanted = [_short(particle.name) for particle in required or expected]
    if error.index >= len(parent):
        return _error(parent, f"{name} lacks {_either(wanted or ['its content'])}", "add it")
    child = parent[error.index]
    found = _short(child.tag)
    if child.tag not in allowed:
        return _error(child, f"{found} is not allowed in {name} in this version", _instead(child, allowed, schema))
    if required and {_short(sibling.tag) for sibling in parent.iterchildren("*")}.isdisjoint(wanted):
        return _error(child, f"{name} lacks {_either(wanted)} before {found}", "add it")
    if next(child.itersiblings(child.tag, preceding=True), None) is not None:
        return _error(child, f"{found} stands once too often in {name}", "remove one, or move it beside the other")
    return _error(child, f"{found} is out of place in {name}", _where_to_move(child, list(dict.fromkeys(allowed))))


def _instead(child: Any, allowed: list[str], schema: Schema) -> str:
    """For an element that its parent does not allow: its twin in another namespace, or its own place."""
    if twin := next((tag for tag in allowed if tag.endswith("}" + child.tag.rpartition("}")[2])), None):
        return f"did you mean {_short(twin)}?"
    return _where_it_belongs(child, schema, nearest(_short(child.tag), map(_short, allowed)))


def _where_to_move(child: Any, order: list[str]) -> str:
    place = order.index(child.tag)
    earlier = [sibling.tag for sibling in child.itersiblings("*", preceding=True)][::-1]
    later = {sibling.tag for sibling in child.itersiblings("*")}
    if ahead := next((tag for tag in earlier if tag in order[place + 1 :]), None):
        return f"move it before {_short(ahead)}, or keep only one of the two if they are alternatives"
    if behind := [tag for tag in order[:place] if tag in later and tag not in earlier]:
        return f"move it after {_short(behind[-1])}"
    return f"keep only one of it and {_either(map(_short, earlier or order))}, which are alternatives"


def _children_of(declaration: Any) -> list[Any]:
    content = getattr(getattr(declaration, "type", None), "content", None)
    return [each for each in content.iter_elements() if each.name] if hasattr(content, "iter_elements") else []  # type: ignore[union-attr]


def _ways_down(declaration: Any) -> Iterator[list[str]]:
    """The tags on the way to each kind of element below this one, the shortest ways first."""
    waiting: deque[tuple[Any, list[str]]] = deque([(declaration, [])])
    seen = set()
    while waiting:
        holder, way = waiting.popleft()
        for child in _children_of(holder):
            yield [*way, child.name]
            if (child.name, id(child.type)) not in seen:
                seen.add((child.name, id(child.type)))
                waiting.append((child, [*way, child.name]))


@lru_cache(maxsize=256)
def _ways_to(tag: str, declaration: Any) -> list[list[str]]:
    return [way[:-1] for way in _ways_down(declaration) if way[-1] == tag]


def _where_it_belongs(element: Any, schema: Schema, similar: str | None) -> str:
    """The nearest place that the schema has for an element: just below where it is, or further up, or anywhere."""
    ancestors = list(element.iterancestors())
    ways: list[list[str]] = []
    for steps_up, ancestor in enumerate(ancestors):
        ways = _ways_to(element.tag, _declaration(ancestor, schema))
        near = [way for way in ways if len(way) == len(ways[0]) <= _NEAR - steps_up or not way]
        if near:
            places = _either("/".join(map(_short, way or [ancestor.tag])) for way in near[:_PLACES_NAMED])
            return f"it belongs in {places}" + (f" of {_short(ancestor.tag)}" if steps_up and near[0] else "")
    if similar:
        return f"did you mean {similar}?"
    holders = list(dict.fromkeys(_short(way[-1]) for way in ways))[:_PLACES_NAMED]
    return f"it belongs in {_either(holders)}" if holders else "remove it; this version has no place for it"


def _errors_of_values(element: Any, schema: Schema) -> list[SchemaError]:
    """Those of its attributes, and of its own text."""
    from xmlschema.validators import XsdSimpleType

    kind = getattr(_declaration(element, schema), "type", None)
    found = list(_attribute_errors(element, getattr(kind, "attributes", {}))) if kind is not None else []
    simple = kind if isinstance(kind, XsdSimpleType) else getattr(kind, "content", None)
    text = "".join(element.xpath("text()"))
    if isinstance(simple, XsdSimpleType) and not simple.is_valid(text):
        found.append(_value_error(element, _short(element.tag), text, simple))
    return found


def _explain(error: Any, schema: Schema) -> Iterator[SchemaError]:
    from xmlschema.validators import XMLSchemaChildrenValidationError

    element, reason = error.elem, error.reason or ""
    name = _short(element.tag)
    if isinstance(error, XMLSchemaChildrenValidationError):
        yield _children_error(error, schema)
    elif "duplicated xs:ID" in reason:
        value = element.get("id") or element.get("Id")
        yield _error(element, f"the id {_quoted(value)} is used twice", "give each element its own id", "value")
    elif "character data" in reason:
        text = next((t for t in (element.text, *(child.tail for child in element)) if t and t.strip()), "")
        hint = "put the text in the element that is meant for it, such as dcc:content"
        yield _error(element, f"{name} holds the loose text {_quoted(text)}", hint)
    elif "child elements" in reason or "children" in reason:
        yield _error(element, f"{name} holds markup, where only text is allowed", "write < as &lt;, or use CDATA")
    elif "not found" in reason or "unavailable namespace" in reason:
        foreign = error.obj if etree.iselement(error.obj) else element
        hint = "only elements that a known schema declares may stand here; attach other XML as a file"
        yield _error(foreign, f"{_short(foreign.tag)} is declared by no schema", hint)
    else:
        found = _errors_of_values(element, schema)
        yield from found or [_error(element, f"{name}: {_short(reason)[:200]}", None, "value")]


def _declaration(at: Any, schema: Schema) -> Any:
    """The declaration of the element at fault, found by walking down from the root."""
    declaration = None
    maps = schema.thorough.maps
    for element in reversed([at, *at.iterancestors()]):
        declaration = next((each for each in _children_of(declaration) if each.name == element.tag), None)
        if declaration is None:
            declaration = maps.elements.get(element.tag)
    return declaration


def explained(root: etree._Element, schema: Schema, *, references: bool) -> list[SchemaError]:
    """xmlschema's errors. Unless `references` is set, those about a refId without an id are left to a rule."""
    from xmlschema import XMLSchemaException

    try:
        raised = list(
            islice(schema.thorough.iter_errors(_without_comments(root), use_location_hints=False), MAX_ERRORS)
        )
    except (XMLSchemaException, RecursionError, OverflowError):
        return []  # past one of xmlschema's own limits; libxml2's account stands
    errors: dict[SchemaError, None] = {}
    for error in raised:
        if "IDREF" in (reason := error.reason or "") and "not found" in reason:
            if references:
                errors[SchemaError(None, reason, "give a refId the id of an element", "value")] = None
        elif error.elem is not None:
            errors.update(dict.fromkeys(_explain(error, schema)))
    return sorted(errors, key=lambda error: error.line or 0)


def _without_comments(root: etree._Element) -> Any:
    """xmlschema takes a comment inside a value for markup, which XSD does not."""
    if next(root.iter(etree.Comment, etree.ProcessingInstruction), None) is None:
        return root
    from copy import deepcopy

    copy = deepcopy(root)
    etree.strip_tags(copy, etree.Comment, etree.ProcessingInstruction)
    return copy


def reworded(log: Any) -> list[SchemaError]:
    """libxml2's errors, with short names and without its patterns."""
    errors: dict[tuple[int, str], SchemaError] = {}
    for entry in list(log)[:MAX_ERRORS]:
        tag = match[1] if (match := re.match(r"Element '([^']*)'", entry.message)) else ""
        message = re.sub(r"\[facet '\w+'\] |^Element ", "", _short(entry.message[:2000]))
        message = re.sub(r"is not accepted by the pattern .*", "is not of the required form", message)
        kind = "structure" if "xpected" in message else "attribute" if "attribute" in message else "value"
        errors.setdefault((entry.line, tag), SchemaError(entry.line, message[:300].rstrip("."), None, kind, tag))
    return list(errors.values())
