"""Text as lines across the page, between any two of which a page may end.

reportlab's own flowables parse text as markup and take one font for a paragraph. Here a user's text stays text, each
character finds its font, and two languages break across pages side by side.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import NamedTuple

from dcc.rendering.blocks import distinct
from dcc.rendering.drawing.shapes import Moved, Shape, Text, segment
from dcc.rendering.fonts import Fonts, Weight
from dcc.rendering.localise import LocalisedText
from dcc.rendering.theme import Colours

GUTTER = 12
_SYMBOL = re.compile(r"(?<!\w)([Uukp])(?=\u00a0=)")


class Line(NamedTuple):
    """A line across the page. One without shapes is space, which no page begins with."""

    height: float
    shapes: Sequence[Shape] = ()
    keep_with_next: bool = False
    divides: bool = False
    begins_a_section: bool = False


@dataclass(frozen=True)
class Style:
    size: float
    colour: str
    weight: Weight = "regular"
    anchor: str = "start"
    symbols: bool = False

    @property
    def leading(self) -> float:
        return self.size * 1.3


def height_of(lines: Iterable[Line]) -> float:
    return sum(line.height for line in lines)


def space(height: float, *, keep_with_next: bool = False) -> Line:
    return Line(height, (), keep_with_next)


def keep_with_next(lines: Iterable[Line]) -> list[Line]:
    return [line._replace(keep_with_next=True) for line in lines]


def piled(lines: Iterable[Line], x: float = 0, y: float = 0) -> list[Shape]:
    """The shapes of lines that lie one below the other."""
    shapes: list[Shape] = []
    for line in lines:
        shapes += [Moved(x, y, line.shapes)] if line.shapes else []
        y += line.height
    return shapes


def indented(lines: Iterable[Line], x: float) -> list[Line]:
    return [line._replace(shapes=[Moved(x, 0, line.shapes)]) if line.shapes else line for line in lines]


def beside(columns: Sequence[tuple[float, Sequence[Line]]], rows: int = 60) -> list[Line]:
    """Columns of lines, each at its x. Up to `rows` of them stay in one piece, to be read column by column."""
    if max(len(lines) for _, lines in columns) <= rows:
        shapes = [shape for x, lines in columns for shape in piled(lines, x)]
        return [Line(max(height_of(lines) for _, lines in columns), shapes)]
    across = zip_longest(*(indented(lines, x) for x, lines in columns), fillvalue=space(0))
    return [Line(max(part.height for part in parts), [s for part in parts for s in part.shapes]) for parts in across]


@dataclass(frozen=True)
class Typesetter:
    fonts: Fonts
    colours: Colours

    def rule(self, width: float, colour: str = "", weight: float = 0.4) -> Line:
        return Line(weight, [segment(0, weight / 2, width, weight / 2, colour or self.colours.rule, weight)], True)

    def _line(self, text: str, x: float, style: Style) -> Iterator[Text]:
        for at, part in enumerate(_SYMBOL.split(text) if style.symbols else [text]):
            weight = "italic" if at % 2 else style.weight
            yield Text(x, style.size * 0.98, part, style.size, style.colour, weight, style.anchor)  # type: ignore[arg-type]
            x += self.fonts.width(part, style.size, weight) if style.symbols else 0

    def lines(self, text: str, width: float, style: Style) -> list[Line]:
        """No single line is left alone at the foot or the head of a page."""
        x = {"start": 0, "middle": width / 2, "end": width}[style.anchor]
        lines = self.fonts.wrap(text, width, style.size, style.weight) if text else []
        together = {0, len(lines) - 2} - {len(lines) - 1}
        return [Line(style.leading, list(self._line(t, x, style)), at in together) for at, t in enumerate(lines)]

    def second(self, style: Style) -> Style:
        """The style of the second language."""
        return replace(style, weight="italic", colour=self.colours.muted)

    def stacked(self, said: LocalisedText, width: float, style: Style, second: Style | None = None) -> list[Line]:
        """The second language under the first."""
        styles = (style, second or self.second(style))
        return [
            line for text, own in zip(distinct(said), styles, strict=False) for line in self.lines(text, width, own)
        ]

    def parallel(self, said: LocalisedText, width: float, style: Style) -> list[Line]:
        """The second language beside the first."""
        texts = distinct(said)
        if len(texts) < 2:
            return self.stacked(said, width, style)
        half = (width - GUTTER) / 2
        other = replace(self.second(style), weight="boldItalic" if style.weight == "bold" else "italic")
        first, second = self.lines(texts[0], half, style), self.lines(texts[1], half, other)
        return beside([(0, first), (half + GUTTER, second)], 14)


class Pages:
    """Lines on pages, between `top` and `bottom`."""

    def __init__(self, left: float, width: float, top: float, bottom: float) -> None:
        self.left, self.width, self.top, self.bottom = left, width, top, bottom
        self.pages: list[list[Shape]] = [[]]
        self._y = top
        self._waiting: list[Line] = []
        self.marked: list[int] = []  # the page on which each line that `begins_a_section` came to lie

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def room(self) -> float:
        return self.bottom - self._y - height_of(self._waiting)

    @property
    def waiting(self) -> float:
        """The height of what must stay with the next line, such as a heading."""
        return height_of(self._waiting)

    @property
    def y(self) -> float:
        return self._y

    def begin_at(self, y: float) -> None:
        self._y = y

    def turn(self) -> None:
        """Begin a new page, unless this one is empty. What waits for the next line goes along."""
        if self.pages[-1]:
            self.pages.append([])
            self._y = self.top
        self._trim()

    def _trim(self) -> None:
        """No page begins with space, or with the rule between two entries."""
        while not self.pages[-1] and self._waiting and (not self._waiting[0].shapes or self._waiting[0].divides):
            del self._waiting[0]

    def add(self, lines: Iterable[Line]) -> None:
        for line in lines:
            self._waiting.append(line)
            self._trim()
            if not line.keep_with_next:
                self._place()

    def finish(self, lines: Sequence[Line]) -> None:
        """The last lines. The first is space, which gives way so that the rest never has a page to itself."""
        self.add([space(0)])
        self.pages[-1] += piled(lines, self.left, min(self._y, self.bottom - lines[0].height + 3))

    def _place(self) -> None:
        if not any(line.shapes for line in self._waiting):
            self._y += height_of(self._waiting) if self.pages[-1] else 0
            self._waiting = []
            return
        if self.room < -0.01 and height_of(self._waiting) <= self.height:
            self.turn()
        waiting, self._waiting = self._waiting, []
        for line in waiting:
            if line.shapes and self._y + line.height > self.bottom + 0.01:
                self.turn()
            self.pages[-1] += piled([line], self.left, self._y)
            self.marked += [len(self.pages)] if line.begins_a_section else []
            self._y += line.height
