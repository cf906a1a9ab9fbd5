"""Content MathML as a tree of known operations. Nothing in it is ever run as code."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import reduce
from itertools import islice, pairwise
from typing import Any

import numpy as np

from dcc.certificate.reading.nodes import local_name, text_of
from dcc.certificate.reading.numbers import parse_number
from dcc.certificate.reading.parsing import Element
from dcc.errors import InputError
from dcc.meaning.temperature import is_temperature
from dcc.units import Unit

MAX_ELEMENTS = 1000
_MOST_POWER = 100  # of a quantity with a unit

_OF_ONE: dict[str, Callable[[Any], Any]] = {
    "abs": np.abs, "exp": np.exp, "ln": np.log, "sin": np.sin, "cos": np.cos, "tan": np.tan, "arcsin": np.arcsin,
    "arccos": np.arccos, "arctan": np.arctan, "sinh": np.sinh, "cosh": np.cosh, "tanh": np.tanh, "not": np.logical_not,
}  # fmt: skip
_OF_TWO: dict[str, Callable[[Any, Any], Any]] = {
    "minus": np.subtract,
    "divide": np.divide,
    "power": np.power,
    "root": lambda x, degree: np.where(degree % 2 == 1, np.sign(x), np.sqrt(np.sign(x))) * np.abs(x) ** (1 / degree),
    "log": lambda x, base: np.log(x) / np.log(base),
}
_OF_ANY: dict[str, Callable[[Any, Any], Any]] = {
    "plus": np.add, "times": np.multiply, "min": np.minimum, "max": np.maximum,
    "and": np.logical_and, "or": np.logical_or,
}  # fmt: skip
_RELATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "lt": np.less, "leq": np.less_equal, "gt": np.greater, "geq": np.greater_equal, "eq": np.equal, "neq": np.not_equal,
}  # fmt: skip
_CONSTANTS = {"pi": math.pi, "exponentiale": math.e}
_QUALIFIERS = {"root": ("degree", 2.0), "log": ("logbase", 10.0)}


@dataclass(frozen=True)
class Expression:
    """A number ("cn"), a name ("ci"), or an operation. "piecewise" has values and conditions in turn."""

    operator: str
    operands: tuple[Expression, ...] = ()
    number: float = math.nan
    name: str = ""

    def walk(self) -> Iterator[Expression]:
        yield self
        for operand in self.operands:
            yield from operand.walk()


@dataclass(frozen=True)
class Definition:
    """A function as it is written."""

    name: str
    variables: tuple[str, ...]  # those that it declares
    body: Expression
    ids: Mapping[str, str]  # the id that a name's xref points to

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(each.name for each in self.body.walk() if each.operator == "ci"))


def is_content(math_element: Element) -> bool:
    """Whether it says what to compute, and not only how to print it."""
    return next(math_element.iter("{*}apply", "{*}piecewise"), None) is not None


def _children(element: Element) -> list[Element]:
    return [child for child in element if local_name(child) not in ("", "annotation", "annotation-xml")]


def _name(ci: Element) -> str:
    return "".join(text_of(ci).split())


def definition_in(math_element: Element) -> Definition:
    """From a `declare` or a `lambda`, an equation with a name on its left, or a bare expression."""
    if len(list(islice(math_element.iter(), MAX_ELEMENTS + 1))) > MAX_ELEMENTS:
        raise InputError(f"it is past the limit of {MAX_ELEMENTS} elements")
    ids = {_name(ci): ci.get("xref", "").strip() for ci in math_element.iter("{*}ci") if ci.get("xref")}
    name, variables, element = "", [], _only_child(math_element)
    parts = _children(element)
    if local_name(element) == "declare" and len(parts) == 2:
        name, element = _name(parts[0]), parts[1]
    elif local_name(element) == "apply" and len(parts) == 3 and local_name(parts[0]) == "eq":
        left = list(parts[1].iter("{*}ci"))
        if len(left) != sum(local_name(each) != "apply" for each in (_children(parts[1]) or [parts[1]])) or not left:
            raise InputError("its left side is not a name")
        name, variables, element = _name(left[0]), [_name(ci) for ci in left[1:]], parts[2]
    if local_name(element) == "lambda" and _children(element):
        *declared, element = _children(element)
        variables = [_name(_only_child(each)) for each in declared if local_name(each) == "bvar"]
    return Definition(name, tuple(variables), _expression(element), ids)


def _only_child(element: Element) -> Element:
    children = _children(element)
    if len(children) != 1:
        raise InputError(f"<{local_name(element)}> holds {len(children)} expressions, not one")
    return _only_child(children[0]) if local_name(children[0]) == "semantics" else children[0]


def _expression(element: Element) -> Expression:
    tag = local_name(element)
    if tag == "ci":
        return Expression("ci", name=_name(element))
    if tag == "cn" or tag in _CONSTANTS:
        return Expression("cn", number=_CONSTANTS[tag] if tag in _CONSTANTS else _number(element))
    if tag == "semantics":
        return _expression(_only_child(element))
    if tag == "piecewise":
        return Expression(tag, tuple(operand for piece in _children(element) for operand in _piece(piece)))
    if tag != "apply" or not _children(element):
        raise InputError(f"<{tag}> is not understood")
    head, *rest = _children(element)
    if local_name(head) == "piecewise" and not rest:
        return _expression(head)
    return _operation(text_of(head) if local_name(head) == "csymbol" else local_name(head), rest)


def _piece(piece: Element) -> list[Expression]:
    if local_name(piece) == "otherwise":
        return [_expression(_only_child(piece)), Expression("cn", number=1.0)]
    if local_name(piece) != "piece" or len(_children(piece)) != 2:
        raise InputError("a <piece> needs a value and a condition")
    return [_expression(child) for child in _children(piece)]


def _operation(operator: str, elements: list[Element]) -> Expression:
    qualifier, usual = _QUALIFIERS.get(operator, ("", math.nan))
    operands = [_expression(each) for each in elements if local_name(each) != qualifier]
    if qualifier:
        given = [_expression(_only_child(each)) for each in elements if local_name(each) == qualifier]
        operands += given or [Expression("cn", number=usual)]
    if operator == "minus" and len(operands) == 1:
        return Expression("times", (Expression("cn", number=-1.0), operands[0]))
    if not any(operator in known for known in (_OF_ONE, _OF_TWO, _OF_ANY, _RELATIONS)):
        raise InputError(f"the operation <{operator[:40]}> is not known")
    least = 2 if operator in _OF_TWO or operator in _RELATIONS else 1
    most = least if operator in _OF_ONE or operator in _OF_TWO else MAX_ELEMENTS
    if not least <= len(operands) <= most:
        raise InputError(f"<{operator}> cannot take {len(operands)} operands")
    return Expression(operator, tuple(operands))


def _number(cn: Element) -> float:
    texts = [cn.text or "", *(sep.tail or "" for sep in cn if local_name(sep) == "sep")]
    kind, parts = cn.get("type", "real"), [text.strip() for text in texts]
    number = None
    if kind == "rational" and len(parts) == 2:
        above, below = map(parse_number, parts)
        number = above / below if above is not None and below else None
    elif kind in ("real", "integer", "double", "e-notation") and len(parts) == (2 if kind == "e-notation" else 1):
        number = parse_number("e".join(parts))
    if number is None or not math.isfinite(number) or cn.get("base", "10") != "10":
        raise InputError(f"'{text_of(cn)[:40]}' is not a real number in base ten")
    return number


def evaluate(expression: Expression, values: Mapping[str, Any]) -> Any:
    """On numbers or arrays. Where it is not defined, the result is NaN or infinite."""
    with np.errstate(all="ignore"):
        return _value(expression, values)


def _value(expression: Expression, values: Mapping[str, Any]) -> Any:
    operator = expression.operator
    if operator in ("cn", "ci"):
        return np.asarray(expression.number if operator == "cn" else values[expression.name], dtype=float)
    operands = [_value(operand, values) for operand in expression.operands]
    if operator == "piecewise":
        found: Any = np.nan
        for value, holds in reversed(list(zip(operands[::2], operands[1::2], strict=True))):
            found = np.where(holds, value, found)
    elif operator in _RELATIONS:
        found = reduce(np.logical_and, (_RELATIONS[operator](a, b) for a, b in pairwise(operands)))
    elif operator in _OF_ONE:
        found = _OF_ONE[operator](operands[0])
    else:
        found = reduce((_OF_TWO | _OF_ANY)[operator], operands)
    return np.asarray(found, dtype=float)


def unit_of_result(expression: Expression, units: Mapping[str, Unit]) -> Unit | None:
    """None for an equation between numerical values, whose units do not work out."""
    operator = expression.operator
    if operator in ("cn", "ci"):
        return Unit() if operator == "cn" else units[expression.name].difference.coherent
    found = [unit for operand in expression.operands if (unit := unit_of_result(operand, units)) is not None]
    if len(found) < len(expression.operands):
        return None
    if operator == "times":
        return reduce(lambda product, unit: (product * unit).coherent, found)
    if operator == "divide":
        return (found[0] / found[1]).coherent
    if operator in ("power", "root") and not found[0].is_ratio:
        return _raised(found[0], expression)
    if operator in ("plus", "minus", "min", "max", "abs", "piecewise", *_RELATIONS):
        step = 2 if operator == "piecewise" else 1
        common = _common_unit(list(zip(expression.operands[::step], found[::step], strict=True)))
        return Unit() if common is not None and operator in _RELATIONS else common
    return Unit() if all(unit.is_ratio for unit in found) else None


def _raised(unit: Unit, power: Expression) -> Unit | None:
    exponent = power.operands[1].number
    if not 1 / _MOST_POWER <= abs(exponent) <= _MOST_POWER:
        return None
    return (unit ** (exponent if power.operator == "power" else 1 / exponent)).coherent


def _common_unit(terms: list[tuple[Expression, Unit]]) -> Unit | None:
    """Zero has any unit, and the 100 of (t − 100) is in degrees."""
    has_degrees = any(is_temperature(unit) for _, unit in terms)
    units = [unit for term, unit in terms if term.operator != "cn" or (term.number and not has_degrees)]
    if not units:
        return Unit()
    return units[0] if all(unit.same_kind(units[0]) for unit in units) else None
