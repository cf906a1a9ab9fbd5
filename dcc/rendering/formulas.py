"""Formulas as outlines, by ziamath. One that cannot be drawn faithfully is shown as it was written."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any
from xml.etree import ElementTree

from lxml import etree

from dcc.certificate.reading.nodes import Formula
from dcc.doubts import quiet_libraries
from dcc.rendering.drawing.shapes import Figure, Moved, Path, Step, box, ellipse
from dcc.rendering.fonts import LOCK
from dcc.rendering.localise import tidy
from dcc.rendering.mathml import linear, presentation

MAX_FORMULA_LENGTH = 4000  # characters of LaTeX, or five times as many of MathML
MAX_FORMULA_DEPTH = 40  # of its MathML

_SIZE = 10.5
_MACROS = re.compile(r"\\(?:[gex]?def|(?:re)?new(?:command|environment)|DeclareMathOperator|let)(?![a-zA-Z])")
_DELIMITED = re.compile(r"\$\$?([^$]*)\$?\$|\\\[(.*)\\\]|\\\((.*)\\\)", re.DOTALL)


@dataclass(frozen=True)
class SetFormula:
    text: str  # for where nothing can be drawn
    latex: str = ""
    mathml: str = ""  # presentation markup


def equation_of(formula: Formula) -> SetFormula:
    if formula.mathml is None:
        match = _DELIMITED.fullmatch(formula.latex)
        return SetFormula(tidy(formula.latex), next(filter(None, match.groups()), "") if match else formula.latex)
    try:
        markup = presentation(formula.mathml)
    except (ValueError, LookupError):
        source = "".join(etree.tostring(child, encoding="unicode") for child in formula.mathml)
        return SetFormula(tidy(" ".join(re.sub(r' xmlns(:\w+)?="[^"]*"', "", source).split())))
    text = " ".join(linear(markup).split()) or (formula.mathml.text or "")
    return SetFormula(tidy(text), mathml=ElementTree.tostring(markup, encoding="unicode") if len(markup) else "")


def _steps(outline: str) -> Iterator[Step]:
    """An SVG outline, with quadratic curves raised to the cubic ones that PDF has."""
    x = y = 0.0
    for kind, given in re.findall(r"([A-DF-Za-df-z])([^A-DF-Za-df-z]*)", outline):
        numbers = [float(number) for number in given.replace(",", " ").split()]
        if kind == "Q":
            a, b, c, d = numbers
            kind, numbers = "C", [(x + 2 * a) / 3, (y + 2 * b) / 3, (c + 2 * a) / 3, (d + 2 * b) / 3, c, d]
        if len(numbers) != {"M": 2, "L": 2, "C": 6, "Z": 0}[kind]:
            raise ValueError(outline)
        x, y = numbers[-2:] or (x, y)
        yield kind, numbers


def _paths(drawing: ElementTree.Element, colour: str) -> Iterator[Path]:
    for element in drawing:
        sizes = [float(element.get(key, 0)) for key in ("x", "y", "width", "height", "cx", "cy", "rx", "ry")]
        if element.tag in ("path", "rect", "ellipse"):
            shape = {"rect": box(*sizes[:4]), "ellipse": ellipse(*sizes[4:])}.get(element.tag)
            steps = shape or list(_steps(element.get("d", "")))
            yield Path(steps, colour) if element.get("stroke") else Path(steps, fill=colour)


def _depth(markup: ElementTree.Element) -> int:
    return 1 + max(map(_depth, markup), default=0)


def _typeset(equation: SetFormula) -> Any:
    from ziamath.config import config
    from ziamath.tex import tex2mml
    from ziamath.zmath import Math

    markup = ElementTree.fromstring(equation.mathml or tex2mml(equation.latex))
    markup.set("display", "block")
    if _depth(markup) > MAX_FORMULA_DEPTH:
        return None
    characters = set("".join(markup.itertext())) - set(" \t\r\n\u2061\u2062\u2063")
    typeset = Math(markup, size=_SIZE)
    # A backslash is left over from a command that the converter does not know.
    if "\\" in characters or not all(typeset.font.glyphindex(character) for character in characters):
        return None
    shared, config.svg2 = config.svg2, False  # outlines in place, not references to them
    try:
        return typeset.svgxml()
    finally:
        config.svg2 = shared


@lru_cache(maxsize=256)
def draw_equation(equation: SetFormula, colour: str) -> Figure | None:
    """None if it is too long, defines macros, is not understood or needs a glyph that the font lacks."""
    too_long = len(equation.latex) > MAX_FORMULA_LENGTH or len(equation.mathml) > 5 * MAX_FORMULA_LENGTH
    if too_long or not (equation.latex or equation.mathml) or _MACROS.search(equation.latex):
        return None
    try:
        with LOCK, quiet_libraries():
            drawing = _typeset(equation)
        if drawing is None:
            return None
        left, top, width, height = map(float, drawing.get("viewBox").split())
        paths = list(_paths(drawing, colour))
    except Exception:  # ziamath and latex2mathml raise whatever a malformed formula runs into
        return None
    return Figure(width, height, [Moved(-left, -top, paths)]) if paths and 0 < width < 2000 > height > 0 else None
