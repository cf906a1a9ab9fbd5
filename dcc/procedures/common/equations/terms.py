"""Equations as trees: parsed, never passed to `eval`."""

from __future__ import annotations

import ast
import math
import re
import warnings
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from dcc.errors import InputError, choose_from
from dcc.meaning.temperature import ZERO_CELSIUS
from dcc.procedures.common.equations.densities import air_density, water_density

MAX_EQUATION_LENGTH = 2000
MAX_EQUATION_DEPTH = 150

NAME = re.compile(r"[^\W\d]\w*")
STATISTICS = ("stdev", "range")  # of the readings of one input
# Each function, and how many arguments it takes.
FUNCTIONS: dict[str, tuple[Callable[..., Any], int]] = {
    "sqrt": (np.sqrt, 1), "abs": (np.absolute, 1), "exp": (np.exp, 1), "ln": (np.log, 1), "log": (np.log, 1),
    "log10": (np.log10, 1), "sin": (np.sin, 1), "cos": (np.cos, 1), "tan": (np.tan, 1), "asin": (np.arcsin, 1),
    "acos": (np.arccos, 1), "atan": (np.arctan, 1), "atan2": (np.arctan2, 2), "sinh": (np.sinh, 1),
    "cosh": (np.cosh, 1), "tanh": (np.tanh, 1), "hypot": (np.hypot, 2),
    "kelvin": (lambda t: t, 1), "celsius": (lambda t: t - ZERO_CELSIUS, 1),
    "air_density": (air_density, 3), "water_density": (water_density, 1),
}  # fmt: skip
_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": np.add, "-": np.subtract, "*": np.multiply, "/": np.true_divide, "^": np.power, "neg": np.negative,
}  # fmt: skip
_TOKEN = re.compile(rf"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<name>{NAME.pattern})|\*\*|\S")
_TYPESET = str.maketrans({"−": "-", "·": "*", "×": "*", "⋅": "*", "²": "^2", "³": "^3"})
_SYNTAX = "use + - * / ^ and brackets; write every * out, and make a number with a unit an input"


@dataclass(frozen=True)
class EquationTerm:
    """A "number", a "name", "pi", or an operator or function with its operands."""

    kind: str
    operands: tuple[EquationTerm, ...] = ()
    text: str = ""

    def walk(self) -> Iterator[EquationTerm]:
        yield self
        for operand in self.operands:
            yield from operand.walk()

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(term.text for term in self.walk() if term.kind == "name"))


def parse(text: str, known: Collection[str]) -> EquationTerm:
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


def _term(node: ast.expr, words: list[str], known: Collection[str], depth: int) -> EquationTerm:
    if depth > MAX_EQUATION_DEPTH:
        message = f"the equation is past the limit of {MAX_EQUATION_DEPTH} operations within one another"
        raise InputError(message, hint="split it into several outputs")

    def below(*nodes: ast.expr) -> tuple[EquationTerm, ...]:
        return tuple(_term(each, words, known, depth + 1) for each in nodes)

    match node:
        case ast.Name():
            return _leaf(words[int(node.id[1:])], known)
        case ast.BinOp() if type(node.op) in _SIGNS:
            return EquationTerm(_SIGNS[type(node.op)], below(node.left, node.right))
        case ast.UnaryOp():
            return EquationTerm("neg", below(node.operand)) if isinstance(node.op, ast.USub) else below(node.operand)[0]
        case ast.Call(func=ast.Name(id=placeholder), keywords=[]):
            name = words[int(placeholder[1:])]
            _check_function(name, len(node.args), known)
            return _call(name, below(*node.args))
    raise InputError("this is not one expression", hint=f"use a decimal point; {_SYNTAX}")


def _check_function(name: str, arguments: int, known: Collection[str]) -> None:
    if name not in FUNCTIONS and name not in STATISTICS:
        is_factor = name in known or not NAME.fullmatch(name)
        hint = f"write {name} * (…)" if is_factor else choose_from(name, [*FUNCTIONS, *STATISTICS])
        raise InputError(f"'{name}' is not a function", hint=hint)
    expected = 1 if name in STATISTICS else FUNCTIONS[name][1]
    if arguments != expected:
        hint = "separate arguments by commas, and use a decimal point"
        raise InputError(f"{name} takes {expected} argument(s), not {arguments}", hint=hint)


def _call(name: str, operands: tuple[EquationTerm, ...]) -> EquationTerm:
    if name not in STATISTICS:
        return EquationTerm(name, operands)
    if operands[0].kind != "name":
        hint = "name one input; to combine columns row by row, compute a column under 'columns'"
        raise InputError(f"{name} describes the readings of one input", hint=hint)
    return EquationTerm(name, operands, f"{name}({operands[0].text})")


def _leaf(word: str, known: Collection[str]) -> EquationTerm:
    if word in known:
        return EquationTerm("name", text=word)
    if word in ("pi", "π"):
        return EquationTerm("pi")
    if NAME.fullmatch(word):
        raise InputError(f"'{word}' is neither an input nor an earlier output", hint=choose_from(word, known))
    if not math.isfinite(float(word)):
        raise InputError(f"{word} is too large", hint="check the exponent")
    return EquationTerm("number", text=word)


def evaluate(term: EquationTerm, values: Mapping[str, Any]) -> Any:
    """The term's value in SI units. `values` has each name, and each statistic as "stdev(x)"."""
    if term.kind == "name" or term.kind in STATISTICS:
        return values[term.text]
    if term.kind in ("number", "pi"):
        return float(term.text or math.pi)
    function = _OPERATORS.get(term.kind) or FUNCTIONS[term.kind][0]
    return function(*(evaluate(operand, values) for operand in term.operands))


@dataclass(frozen=True)
class Equations:
    """Outputs in order; a later one may use an earlier one. It pickles, so that a cluster can run it."""

    terms: Mapping[str, EquationTerm]

    def __call__(self, inputs: Mapping[str, Any]) -> list[Any]:
        values = dict(inputs)
        with np.errstate(all="ignore"):  # whoever asks finds what is not finite, and names it
            for name, term in self.terms.items():
                values[name] = evaluate(term, values)
        return [values[name] for name in self.terms]

    def parts_of(self, name: str) -> list[EquationTerm]:
        """Every term that an output is made of, through the earlier outputs too."""
        wanted, parts = {name}, list[EquationTerm]()
        for key in reversed(list(self.terms)):
            if key in wanted:
                parts += self.terms[key].walk()
                wanted.update(self.terms[key].names)
        return parts

    def inputs_of(self, name: str) -> set[str]:
        return {part.text for part in self.parts_of(name) if part.kind == "name" and part.text not in self.terms}
