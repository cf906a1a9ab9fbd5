"""An equation as plain text for messages, and as LaTeX for the certificate."""

from __future__ import annotations

import re

from dcc.procedures.common.equations.terms import EquationTerm

_RANK = {"+": 1, "-": 1, "neg": 1, "*": 2, "/": 2, "^": 3}
_GREEK = re.compile(
    "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi|chi|psi|omega"
    "|Gamma|Delta|Theta|Lambda|Sigma|Phi|Psi|Omega"
)
_OPERATORS = {"log": "ln", "asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_SYMBOLS = {"air_density": r"\rho_{\mathrm{air}}", "water_density": r"\rho_{\mathrm{water}}", "stdev": "s"}


def _bracketed(term: EquationTerm) -> list[bool]:
    """Which operands need brackets."""
    own = _RANK[term.kind]
    ranks = [_RANK.get(operand.kind, 4) for operand in term.operands]
    if term.kind in ("neg", "^"):
        return [rank <= own for rank in ranks]
    return [ranks[0] < own, ranks[1] <= own or term.operands[1].kind == "neg"]


def plain(term: EquationTerm) -> str:
    parts = [plain(operand) for operand in term.operands]
    if term.kind not in _RANK:
        return f"{term.kind}({', '.join(parts)})" if parts else term.text or term.kind
    parts = [f"({part})" if needed else part for part, needed in zip(parts, _bracketed(term), strict=True)]
    return f"-{parts[0]}" if term.kind == "neg" else f" {term.kind} ".join(parts)


def _word(word: str) -> str:
    if _GREEK.fullmatch(word):
        return f"\\{word}"
    return word if len(word) == 1 else f"\\mathrm{{{word}}}"


def symbol(name: str) -> str:
    base, *subscripts = [word for word in name.split("_") if word] or ["x"]
    return _word(base) + (f"_{{{','.join(map(_word, subscripts))}}}" if subscripts else "")


def latex(term: EquationTerm) -> str:
    parts = [latex(operand) for operand in term.operands]
    match term.kind:
        case "name":
            return symbol(term.text)
        case "pi":
            return r"\pi"
        case "number":
            digits, _, power = term.text.lower().partition("e")
            return rf"({digits} \times 10^{{{int(power)}}})" if power else digits
        case "/":
            return rf"\frac{{{parts[0]}}}{{{parts[1]}}}"
        case "sqrt":
            return rf"\sqrt{{{parts[0]}}}"
        case "abs":
            return rf"\left| {parts[0]} \right|"
    if term.kind not in _RANK:
        function = _SYMBOLS.get(term.kind) or rf"\mathrm{{{_OPERATORS.get(term.kind, term.kind)}}}"
        return rf"{function}\left( {', '.join(parts)} \right)"
    held = [rf"\left( {part} \right)" if needed else part for part, needed in zip(parts, _bracketed(term), strict=True)]
    if term.kind == "^":
        return f"{{{held[0]}}}^{{{parts[1]}}}"
    return f"-{held[0]}" if term.kind == "neg" else (r" \cdot " if term.kind == "*" else f" {term.kind} ").join(held)
