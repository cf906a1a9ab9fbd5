"""MathML of both kinds as plain presentation MathML, and as one line of text."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element as Markup

from dcc.certificate.reading.nodes import local_name, text_of
from dcc.certificate.reading.parsing import Element

# How tightly an expression holds together. A looser one gets brackets inside a tighter one.
_LOGIC, _RELATION, _SUM, _PRODUCT, _POWER, _ATOM = range(6)

_INFIX = {
    "plus": ("+", _SUM), "minus": ("−", _SUM), "times": ("⋅", _PRODUCT), "rem": ("mod", _PRODUCT),
    "eq": ("=", _RELATION), "neq": ("≠", _RELATION), "lt": ("<", _RELATION), "gt": (">", _RELATION),
    "leq": ("≤", _RELATION), "geq": ("≥", _RELATION), "approx": ("≈", _RELATION), "equivalent": ("≡", _RELATION),
    "in": ("∈", _RELATION), "tendsto": ("→", _RELATION), "and": ("∧", _LOGIC), "or": ("∨", _LOGIC),
    "implies": ("⇒", _LOGIC),
}  # fmt: skip
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceiling": "⌈⌉", "set": "{}", "list": "()", "vector": "()"}
_CONSTANTS = {"pi": "π", "exponentiale": "e", "imaginaryi": "i", "infinity": "∞", "eulergamma": "γ"}
_LARGE = {"sum": "∑", "product": "∏", "int": "∫"}
_INTERVALS = {"open": "()", "closed": "[]", "open-closed": "(]", "closed-open": "[)"}
_QUALIFIERS = ("bvar", "degree", "logbase", "lowlimit", "uplimit", "condition", "domainofapplication")
_TOKENS = ("mi", "mn", "mo", "mtext", "ms")
_LAYOUT = (
    "math", "mrow", "mfrac", "msqrt", "mroot", "mstyle", "mpadded", "mphantom", "mfenced", "menclose", "msub", "msup",
    "msubsup", "munder", "mover", "munderover", "mmultiscripts", "mprescripts", "none", "mtable", "mtr", "mtd",
    "mspace",
)  # fmt: skip
# Colours, sizes and links are left behind: they could hide part of a formula, or point elsewhere.
_ATTRIBUTES = ("mathvariant", "open", "close", "separators", "notation", "stretchy", "accent", "linethickness", "form")


class _Term(NamedTuple):
    markup: Markup
    binding: int = _ATOM


def _node(tag: str, *children: Markup) -> Markup:
    node = Markup(tag)
    node.extend(children)
    return node


def _token(tag: str, text: str) -> Markup:
    token = Markup(tag)
    token.text = text
    return token


def _children(element: Element) -> list[Element]:
    return [child for child in element if local_name(child)]


def _between(sign: str, parts: Iterable[Markup]) -> Markup:
    return _node("mrow", *[each for part in parts for each in (_token("mo", sign), part)][1:])


def _fenced(fences: str, *parts: Markup) -> Markup:
    return _node("mrow", _token("mo", fences[0]), _between(",", parts), _token("mo", fences[1]))


def _operand(term: _Term, binding: int) -> Markup:
    return term.markup if term.binding >= binding else _fenced("()", term.markup)


def _inside(element: Element) -> Markup:
    return _node("mrow", *(_term(child).markup for child in _children(element)))


def _number(element: Element) -> _Term:
    parts = [
        part.strip().replace("-", "−") for part in (element.text or "", *(c.tail or "" for c in _children(element)))
    ]
    first, kind = _token("mn", parts[0]), element.get("type")
    if len(parts) == 1 and element.get("base", "10") == "10":
        return _Term(first, _SUM if parts[0].startswith("−") else _ATOM)
    if kind == "e-notation":
        power = _node("msup", _token("mn", "10"), _token("mn", parts[1]))
        return _Term(_between("×", [first, power]), _SUM if parts[0].startswith("−") else _PRODUCT)
    if kind == "rational":
        return _Term(_node("mfrac", first, _token("mn", parts[1])), _POWER)
    if kind == "complex-cartesian":
        return _Term(_between("+", [first, _node("mrow", _token("mn", parts[1]), _token("mi", "i"))]), _SUM)
    raise ValueError(f"a number of type {kind}")


def _identifier(element: Element) -> Markup:
    if _children(element):
        return _inside(element)
    name = text_of(element)
    if match := re.fullmatch(r"([^\W\d_])(?:_(\w+)|([0-9]+))", name):  # R0 and T_ref
        return _node("msub", _token("mi", match[1]), _token("mn" if match[3] else "mtext", match[2] or match[3]))
    return _token("mi", name)


def _infix(name: str, terms: Sequence[_Term]) -> _Term:
    sign, binding = _INFIX[name]
    if len(terms) == 1 and binding == _SUM:
        return _Term(_node("mrow", _token("mo", sign), _operand(terms[0], _PRODUCT)), _SUM)
    # a − (b + c) needs its brackets; a ⋅ (b ⋅ c) does not.
    later = binding if name == "times" else binding + 1
    first = binding if binding in (_SUM, _PRODUCT) else later
    return _Term(_between(sign, [_operand(terms[0], first), *(_operand(term, later) for term in terms[1:])]), binding)


def _large(name: str, body: _Term, qualifiers: dict[str, Markup]) -> _Term:
    variable, sign = qualifiers.pop("bvar", None), _token("mo", _LARGE[name])
    below = next((qualifiers.pop(key) for key in ("condition", "domainofapplication") if key in qualifiers), None)
    if (low := qualifiers.pop("lowlimit", None)) is not None:
        below = low if name == "int" or variable is None else _between("=", [variable, low])
    below = variable if below is None and name != "int" else below
    if (above := qualifiers.pop("uplimit", None)) is not None:
        sign = _node(
            "msubsup" if name == "int" else "munderover", sign, _node("mrow") if below is None else below, above
        )
    elif below is not None:
        sign = _node("munder", sign, below)
    end = [_token("mtext", "\u2009d"), variable] if name == "int" and variable is not None else []
    return _Term(_node("mrow", sign, _operand(body, _PRODUCT), *end), _SUM)


def _with_one_operand(name: str, term: _Term, qualifiers: dict[str, Markup]) -> _Term | None:
    """Sums, roots, factorials and derivatives, which have signs of their own."""
    if name in _LARGE:
        return _large(name, term, qualifiers)
    if name == "root":
        degree = qualifiers.pop("degree", None)
        return _Term(_node("msqrt", term.markup) if degree is None else _node("mroot", term.markup, degree), _POWER)
    if name == "factorial":
        return _Term(_node("mrow", _operand(term, _ATOM), _token("mo", "!")), _POWER)
    if name in ("diff", "partialdiff") and len(qualifiers.get("bvar", ())) == 1:
        sign = "d" if name == "diff" else "∂"
        above, below = _operand(term, _ATOM), qualifiers.pop("bvar")
        return _Term(_node("mfrac", *(_node("mrow", _token("mtext", sign), part) for part in (above, below))), _POWER)
    return None


def _applied(head: Element, terms: Sequence[_Term], qualifiers: dict[str, Markup]) -> _Term:
    name, parts = local_name(head), [term.markup for term in terms]
    name = text_of(head) if name == "csymbol" and text_of(head) in (*_INFIX, "divide", "power") else name
    if name in _INFIX:
        return _infix(name, terms)
    if name in _FENCES:
        return _Term(_fenced(_FENCES[name], *parts))
    if name == "divide" and len(terms) == 2:
        return _Term(_node("mfrac", *parts), _POWER)
    if name == "power" and len(terms) == 2:
        return _Term(_node("msup", _operand(terms[0], _ATOM), parts[1]), _POWER)
    if len(terms) == 1 and (written := _with_one_operand(name, terms[0], qualifiers)):
        return written
    function = _term(head).markup if name in ("ci", "csymbol", "apply") else _token("mi", name)
    if "logbase" in qualifiers:
        function = _node("msub", function, qualifiers.pop("logbase"))
    elif name == "log":
        function = _node("msub", function, _token("mn", "10"))
    return _Term(_node("mrow", function, _fenced("()", *parts)), _POWER)


def _apply(element: Element) -> _Term:
    head, *rest = _children(element)
    given = [child for child in rest if local_name(child) in _QUALIFIERS]
    qualifiers = {local_name(child): _inside(child) for child in given}
    repeated = len(given) > len(qualifiers)
    term = _applied(head, [_term(child) for child in rest if child not in given], qualifiers)
    if qualifiers or repeated:  # drawn without them, the formula would say something else
        raise ValueError(f"the qualifiers of {local_name(head)}")
    return term


def _function(element: Element, name: Markup | None = None) -> _Term:
    *variables, body = _children(element)
    arguments = _fenced("()", *map(_inside, variables))
    left = arguments if name is None else _node("mrow", name, arguments)
    return _Term(_between("↦" if name is None else "=", [left, _term(body).markup]), _RELATION)


def _declare(element: Element) -> _Term:
    name, *value = _children(element)
    if value and local_name(value[0]) == "lambda":
        return _function(value[0], _term(name).markup)
    return _Term(_between("=", [_term(child).markup for child in (name, *value)]), _RELATION)


def _table(rows: Iterable[Iterable[Markup]]) -> Markup:
    return _node("mtable", *(_node("mtr", *(_node("mtd", cell) for cell in row)) for row in rows))


def _cells(element: Element) -> list[list[Markup]]:
    return [[_term(cell).markup for cell in _children(row)] for row in _children(element)]


def _piecewise(element: Element) -> _Term:
    rows = [[*row, _token("mtext", "otherwise")][:2] for row in _cells(element)]
    return _Term(_node("mrow", _token("mo", "{"), _table(rows)), _RELATION)


_CONTENT: dict[str, Callable[[Element], _Term]] = {
    "apply": _apply,
    "reln": _apply,
    "cn": _number,
    "ci": lambda element: _Term(_identifier(element)),
    "csymbol": lambda element: _Term(_identifier(element)),
    "lambda": _function,
    "declare": _declare,
    "piecewise": _piecewise,
    "matrix": lambda element: _Term(_fenced("()", _table(_cells(element)))),
    "semantics": lambda element: _term(_children(element)[0]),
}


def _term(element: Element) -> _Term:
    name = local_name(element)
    if name in _CONTENT:
        return _CONTENT[name](element)
    if name in _CONSTANTS:
        return _Term(_token("mi", _CONSTANTS[name]))
    children = [_term(child).markup for child in _children(element)] if name not in _TOKENS else []
    if name in ("set", "list", "vector", "interval"):
        return _Term(_fenced(_FENCES.get(name) or _INTERVALS[element.get("closure", "closed")], *children))
    if name not in (*_TOKENS, *_LAYOUT):
        raise ValueError(f"<{name}>")
    if name == "math" and sum(local_name(child) in _CONTENT for child in _children(element)) > 1:
        children = [_table([child] for child in children)]
    markup = _token(name, text_of(element)) if name in _TOKENS else _node(name, *children)
    markup.attrib = {key: value for key in _ATTRIBUTES if (value := element.get(key)) is not None}
    if name == "mspace":
        markup.set("width", "0.3em")
    return _Term(markup)


def presentation(holder: Element) -> Markup:
    """The formula in a dcc:mathml. Raises ValueError or LookupError for what cannot be drawn as it is meant."""
    return _node("math", *(_term(child).markup for child in _children(holder)))


def linear(markup: Markup) -> str:
    """The formula on one line, as in R_0⋅(1 + A⋅T)."""
    if markup.tag in _TOKENS:
        text = (markup.text or "").strip("\u2061\u2062")
        return f" {text} " if markup.tag == "mo" and text and text in "+−-=≠<>≤≥≈≡∈→∧∨⇒↦×±mod" else text
    parts = [linear(child).strip(" ") if markup.tag not in ("mrow", "math") else linear(child) for child in markup]
    held = [part if re.fullmatch(r"[\w.]*", part) else f"({part})" for part in parts]
    signs = {"mfrac": "/", "msub": "_", "munder": "_", "msup": "^", "mover": "^", "msubsup": "_^", "munderover": "_^"}
    if markup.tag in signs and len(parts) == len(signs[markup.tag]) + 1:
        text = held[0] + "".join(sign + part for sign, part in zip(signs[markup.tag], held[1:], strict=True))
        return f"({text})" if markup.tag == "mfrac" else text
    if markup.tag == "mroot" and len(parts) == 2:
        return f"{held[0]}^(1/{held[1]})"
    if markup.tag == "mfenced":
        return markup.get("open", "(") + ", ".join(parts) + markup.get("close", ")")
    text = {"mtable": "; ", "mtr": ", "}.get(markup.tag, "").join(parts)
    return f"√({text})" if markup.tag == "msqrt" else text
