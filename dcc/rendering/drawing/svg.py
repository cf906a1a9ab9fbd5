"""A figure as SVG."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from html import escape

from dcc.rendering.drawing.shapes import Figure, Moved, Path, Shape, Text
from dcc.rendering.localise import tidy
from dcc.rendering.symbols import as_typed, stretches

FONT_FAMILY = "'Source Sans 3', 'Source Sans Pro', Calibri, Carlito, Helvetica, Arial, sans-serif"

_SPANS = {"": "", "italic": 'font-style="italic"', "subscript": 'baseline-shift="sub" font-size="72%"'}
_WEIGHTS = {"regular": "", "bold": ' font-weight="bold"', "italic": ' font-style="italic"'}


def _numbers(numbers: Iterable[float]) -> str:
    return " ".join(f"{round(number, 2):g}" for number in numbers)


def _spans(text: str) -> str:
    parts = ((escape(part), _SPANS[setting]) for part, setting in stretches(tidy(text)))
    return "".join(f"<tspan {look}>{part}</tspan>" if look else part for part, look in parts)


def _elements(shapes: Iterable[Shape]) -> Iterator[str]:
    for shape in shapes:
        if isinstance(shape, Text):
            place = f'x="{shape.x:.1f}" y="{shape.y:.1f}" text-anchor="{shape.anchor}"'
            look = f'font-size="{shape.size:g}" fill="{shape.colour}"{_WEIGHTS.get(shape.weight, "")}'
            yield f"<text {place} {look}>{_spans(shape.text)}</text>"
        elif isinstance(shape, Path):
            steps = "".join(kind + _numbers(numbers) for kind, numbers in shape.steps)
            stroke = f' stroke="{shape.stroke}" stroke-width="{shape.width:g}"' if shape.stroke else ""
            dash = f' stroke-dasharray="{_numbers(shape.dash)}"' if shape.dash else ""
            yield f'<path d="{steps}" fill="{shape.fill or "none"}"{stroke}{dash}/>'
        elif isinstance(shape, Moved):
            yield f'<g transform="translate({_numbers(shape[:2])}) scale({shape.scale:g})">'
            yield from _elements(shape.shapes)
            yield "</g>"


def svg(figure: Figure, label: str) -> str:
    """`label` is what a screen reader says in its place."""
    size = f'width="{figure.width:.1f}pt" height="{figure.height:.1f}pt" viewBox="0 0 {_numbers(figure[:2])}"'
    look = f'font-family="{FONT_FAMILY}" stroke-linejoin="round"'
    spoken = escape(tidy(as_typed(label)))
    start = f'<svg xmlns="http://www.w3.org/2000/svg" {size} {look} role="img" aria-label="{spoken}">'
    return "".join([start, *_elements(figure.shapes), "</svg>"])
