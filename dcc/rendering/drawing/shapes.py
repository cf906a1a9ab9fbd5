"""Shapes in points, with y running down the page."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

if TYPE_CHECKING:
    from dcc.rendering.fonts import Weight
    from dcc.rendering.images import Raster

Point: TypeAlias = tuple[float, float]
Step: TypeAlias = tuple[str, Sequence[float]]  # M, L, C or Z, as in SVG

_BEZIER_CIRCLE = 0.5523


class Text(NamedTuple):
    """One line, at its baseline."""

    x: float
    y: float
    text: str
    size: float
    colour: str
    weight: Weight = "regular"
    anchor: Literal["start", "middle", "end"] = "start"


class Path(NamedTuple):
    steps: Sequence[Step]
    stroke: str | None = None
    fill: str | None = None
    width: float = 0.5
    dash: Sequence[float] = ()


class Image(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    raster: Raster


class Moved(NamedTuple):
    x: float
    y: float
    shapes: Sequence[Shape]
    scale: float = 1


class Bookmark(NamedTuple):
    """An entry of the PDF's outline, which leads here."""

    title: str
    level: int


Shape: TypeAlias = Text | Path | Image | Moved | Bookmark


class Figure(NamedTuple):
    width: float
    height: float
    shapes: Sequence[Shape]


def through(points: Iterable[Point], *, closed: bool = False) -> list[Step]:
    steps: list[Step] = [("L" if at else "M", point) for at, point in enumerate(points)]
    return [*steps, ("Z", ())] if closed and steps else steps


def segment(x1: float, y1: float, x2: float, y2: float, colour: str, width: float = 0.5) -> Path:
    return Path(through([(x1, y1), (x2, y2)]), colour, width=width)


def box(x: float, y: float, width: float, height: float) -> list[Step]:
    return through([(x, y), (x + width, y), (x + width, y + height), (x, y + height)], closed=True)


def ellipse(x: float, y: float, a: float, b: float | None = None) -> list[Step]:
    b = a if b is None else b
    c, d = a * _BEZIER_CIRCLE, b * _BEZIER_CIRCLE
    return [
        ("M", (x + a, y)),
        ("C", (x + a, y + d, x + c, y + b, x, y + b)),
        ("C", (x - c, y + b, x - a, y + d, x - a, y)),
        ("C", (x - a, y - d, x - c, y - b, x, y - b)),
        ("C", (x + c, y - b, x + a, y - d, x + a, y)),
        ("Z", ()),
    ]


def mixed(colour: str, other: str, share: float) -> str:
    """`colour` with a share of `other` in it."""
    pairs = zip(bytes.fromhex(colour[1:]), bytes.fromhex(other[1:]), strict=True)
    return "#" + bytes(round(first + (second - first) * share) for first, second in pairs).hex()


def pale(colour: str, share: float = 0.85) -> str:
    return mixed(colour, "#ffffff", share)
