"""Equations as trees: parsed, never passed to `eval`."""

from __future__ import annotations

import ast
import math
import operator
import re
import warnings
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from dcc.errors import InputError, choose_from

MAX_EQUATION_LENGTH = 2000
MAX_EQUATION_DEPTH = 150
ZERO_CELSIUS = 273.15

NAME = re.compile(r"[^\W\d]\w*")
# numpy's name for each function, and how many arguments it takes.
FUNCTIONS = {
    "sqrt": ("sqrt", 1), "abs": ("abs", 1), "exp": ("exp", 1), "ln": ("log", 1), "log": ("log", 1),
    "log10": ("log10", 1), "sin": ("sin", 1), "cos": ("cos", 1), "tan": ("tan", 1), "asin": ("arcsin", 1),
    "acos": ("arccos", 1), "atan": ("arctan", 1), "atan2": ("arctan2", 2), "sinh": ("sinh", 1), "cosh": ("cosh", 1),
    "tanh": ("tanh", 1), "hypot": ("hypot", 2), "kelvin": ("", 1), "celsius": ("", 1),
}  # fmt: skip
_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_PLAIN: dict[str, Callable[..., Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": operator.pow,
    "neg": operator.neg, "kelvin": lambda t: t, "celsius": lambda t: t - ZERO_CELSIUS,
}  # fmt: skip
_TOKEN = re.compile(rf"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<name>{NAME.pattern})|\*\*|\S")
_TYPESET = str.maketrans({"−": "-", "·": "*", "×": "*", "⋅": "*", "²": "^2", "³": "^3"})
_SYNTAX = "use + - * / ^ and brackets; write every * out, and make a number with a unit an input"


@dataclass(frozen=True)
class Term:
    """A "number", a "name", "pi", or an operator or function with its operands."""

    kind: str
    operands: tuple[Term, ...] = ()
    text: str = ""

    def walk(self) -> Iterator[Term]:
        yield self
        for operand in self.operands:
            yield from operand.walk()

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(term.text for term in self.walk() if term.kind == "name"))


def parse(text: str, known: Collection[str]) -> Term:
    """Python's parser sees only operators and placeholders, so any name will do, `lambda` too."""
    if len(text) > MAX_EQUATION_LENGTH:
        message = f"an equation of {len(text)} characters is past the limit of {MAX_EQUATION_LENGTH}"
        raise InputError(message, hint="split it into several outputs")
    words: list[str] = []
    tokens = []
    for match in _TOKEN.finditer(text.translate(_TYPESET)):
        if match.lastgroup:
            words.append(match[0])
        elif match[0] not in (*"+-*/^(),", "**"):
            raise InputError(f"'{match[0]}' cannot stand in an equation", hint=_SYNTAX)
        tokens.append(f"w{len(words) - 1}" if match.lastgroup else match[0].replace("^", "**"))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(" ".join(tokens), mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):
        raise InputError("this is not a complete expression", hint=_SYNTAX) from None
    return _term(tree, words, known, 0)


def _term(node: ast.expr, words: list[str], known: Collection[str], depth: int) -> Term:
    if depth > MAX_EQUATION_DEPTH:
        message = f"the equation is past the limit of {MAX_EQUATION_DEPTH} operations within one another"
        raise InputError(message, hint="split it into several outputs")

    def below(*nodes: ast.expr) -> tuple[Term, ...]:
        return tuple(_term(each, words, known, depth + 1) for each in nodes)

    match node:
        case ast.Name():
            return _leaf(words[int(node.id[1:])], known)
        case ast.BinOp() if type(node.op) in _SIGNS:
            return Term(_SIGNS[type(node.op)], below(node.left, node.right))
        case ast.UnaryOp():
            return Term("neg", below(node.operand)) if isinstance(node.op, ast.USub) else below(node.operand)[0]
        case ast.Call(func=ast.Name(id=placeholder), keywords=[]):
            name = words[int(placeholder[1:])]
            if name not in FUNCTIONS:
                is_factor = name in known or not NAME.fullmatch(name)
                hint = f"write {name} * (…)" if is_factor else choose_from(name, FUNCTIONS)
                raise InputError(f"'{name}' is not a function", hint=hint)
            if len(node.args) != FUNCTIONS[name][1]:
                hint = "separate arguments by commas, and use a decimal point"
                raise InputError(f"{name} takes {FUNCTIONS[name][1]} argument(s), not {len(node.args)}", hint=hint)
            return Term(name, below(*node.args))
    raise InputError("this is not one expression", hint=f"use a decimal point; {_SYNTAX}")


def _leaf(word: str, known: Collection[str]) -> Term:
    if word in known:
        return Term("name", text=word)
    if word in ("pi", "π"):
        return Term("pi")
    if NAME.fullmatch(word):
        raise InputError(f"'{word}' is neither an input nor an earlier output", hint=choose_from(word, known))
    if not math.isfinite(float(word)):
        raise InputError(f"{word} is too large", hint="check the exponent")
    return Term("number", text=word)


def evaluate(term: Term, values: Mapping[str, Any], function: Callable[[str], Callable[..., Any]]) -> Any:
    """The term's value in SI units. `function` gives each function for the type of number in `values`."""
    if term.kind == "name":
        return values[term.text]
    if term.kind in ("number", "pi"):
        return float(term.text or math.pi)
    operands = [evaluate(operand, values, function) for operand in term.operands]
    return (_PLAIN.get(term.kind) or function(term.kind))(*operands)


def on_arrays(name: str) -> Callable[..., Any]:
    import numpy as np

    found: Callable[..., Any] = getattr(np, FUNCTIONS[name][0])
    return found


def on_uncertain_numbers(name: str) -> Callable[..., Any]:
    import GTC

    # GTC's own abs returns a plain number, which would silently drop the uncertainty.
    own = {"abs": GTC.magnitude, "ln": GTC.log, "hypot": lambda a, b: GTC.sqrt(a * a + b * b)}
    found: Callable[..., Any] = own.get(name) or getattr(GTC, name)
    return found


@dataclass(frozen=True)
class Equations:
    """Outputs in order; a later one may use an earlier one. It pickles, so that a cluster can run it."""

    terms: Mapping[str, Term]
    function: Callable[[str], Callable[..., Any]]

    def __call__(self, inputs: Mapping[str, Any]) -> list[Any]:
        values = dict(inputs)
        for name, term in self.terms.items():
            values[name] = evaluate(term, values, self.function)
            if isinstance(getattr(values[name], "x", values[name]), complex):
                raise ValueError("a negative number has no real power")
        return [values[name] for name in self.terms]
