"""Headings, entries, formulas, pictures and plots on pages."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from dcc.rendering.blocks import Block, Entry, Grid, Heading, Math, Paragraph, Picture, Plot, Said
from dcc.rendering.drawing.plots import draw_chart
from dcc.rendering.drawing.shapes import Bookmark, Image, Moved, Text, pale
from dcc.rendering.formulas import draw_equation
from dcc.rendering.pdf.strips import GUTTER, Pages, Setter, Strip, Style, glued, height_of, indented, piled, space
from dcc.rendering.pdf.tables import set_grid
from dcc.rendering.wording import Voice
from dcc.text import phrase

LABEL = 128  # the width of the column of labels
_HEADINGS = {1: (13, 20), 2: (10.5, 14), 3: (9.2, 10)}  # size, and the space above
_NUMBER = 26
_TALLEST_PICTURE = 300
_SCREEN = 0.75  # points per pixel


class Body:
    def __init__(self, pages: Pages, setter: Setter, voice: Voice) -> None:
        self.pages, self.setter, self.voice, self.colours = pages, setter, voice, setter.colours
        self.size = 9.2 if len(voice.languages) == 1 else 8.8
        self._figures = 0

    def style(self, name: str, size: float | None = None) -> Style:
        body = Style(size or self.size, self.colours.text)
        return {
            "strong": replace(body, weight="bold"),
            "quantity": replace(body, symbols=True),
            "note": Style(7.8, self.colours.muted, symbols=True),
        }.get(name, body)

    def set(self, blocks: Iterable[Block]) -> None:
        earlier: Block | None = None
        for block in blocks:
            after_heading = isinstance(earlier, Heading)
            if isinstance(block, Heading):
                self._heading(block, after_heading)
            elif isinstance(block, Entry):
                self._entry(block, ruled=isinstance(earlier, Entry), first=after_heading)
            elif isinstance(block, Grid):
                self.pages.add([space(3 if after_heading else 8, glued=True)])
                set_grid(self.pages, self.setter, block, self.voice(phrase("Table continued")))
            elif isinstance(block, Plot):
                self._plot(block)
            else:
                self.pages.add([space(3, glued=True), *self.strips(block, self.pages.width)])
            earlier = block

    def _heading(self, heading: Heading, follows_another: bool) -> None:
        size, above = _HEADINGS[heading.level]
        style = Style(size, self.colours.accent if heading.level < 3 else self.colours.text, "bold")
        indent = max(_NUMBER, self.setter.fonts.width(heading.number, size, "bold") + 8) if heading.number else 0
        second = replace(self.setter.second(style), size=size * 0.88)
        lines = indented(self.setter.stacked(heading.text, self.pages.width - indent, style, second), indent)
        lead = [Text(0, size * 0.98, heading.number, size, style.colour, "bold")]
        marks = [Bookmark(f"{heading.number} {heading.text[0][:200]}", heading.level - 1)] if heading.number else []
        rule = [space(2.5), self.setter.rule(self.pages.width, self.colours.accent, 0.6)] if heading.level == 1 else []
        strips = [space(above / 2 if follows_another else above), Strip(0, [*lead, *marks]), *lines, *rule, space(2)]
        if self.pages.room < height_of(strips) + 60:  # too little of the section would follow
            self.pages.turn()
        self.pages.add(glued(strips))

    def strips(self, block: Block, width: float) -> list[Strip]:
        """A block that needs no more than a width."""
        if isinstance(block, Paragraph):
            return self.setter.parallel(block.text, width, self.style(block.style))
        if isinstance(block, Picture):
            raster = block.raster
            size = raster.fitted(min(width, raster.width * _SCREEN), _TALLEST_PICTURE)
            return [Strip(size[1] + 6, [Image(0, 3, *size, raster)], True)]
        if not isinstance(block, Math):
            return []
        figure = draw_equation(block.equation, self.colours.text)
        scale = min(1, width / figure.width, self.pages.height / 2 / figure.height) if figure else 0
        if figure is None or scale < 0.45:
            return self.setter.lines(block.equation.text, width, self.style("body"))
        return [Strip(figure.height * scale + 6, [Moved(0, 3, figure.shapes, scale)])]

    def labelled(self, label: Sequence[Strip], body: Sequence[Strip], indent: float = LABEL) -> list[Strip]:
        """The label hangs beside the body, which stays on its page for as long as the label lasts."""
        if len(label) > 10:
            return [*label, *indented(body, indent)]
        strips, left = [Strip(0, piled(label), True)], height_of(label)
        for strip in indented(body, indent):
            left -= strip.height
            strips.append(strip._replace(glued=strip.glued or left > 0))
        return [*strips, space(max(left, 0))] if left > 0 or strips[-1].glued else strips

    def _entry(self, entry: Entry, *, ruled: bool, first: bool) -> None:
        rule = [self.setter.rule(self.pages.width, pale(self.colours.rule, 0.3), 0.3)] if ruled else []
        self.pages.add(glued([space(3.5 if ruled else 0 if first else 4), *rule, space(3.5)]))
        indent = LABEL
        width = indent - GUTTER if entry.body else self.pages.width
        label = self.setter.stacked(entry.label, width, Style(self.size - 0.3, self.colours.text, "bold"))
        body: list[Strip] = []
        for at, block in enumerate(entry.body):
            if isinstance(block, Paragraph | Math | Picture):
                body += [*([space(1.5)] if body else []), *self.strips(block, self.pages.width - indent)]
            else:  # a table takes the whole width, and what follows it stays with it
                self.pages.add(
                    glued(self.labelled(label, body)) if height_of(body) < 100 else self.labelled(label, body)
                )
                self.set(entry.body[at:])
                return
        strips = self.labelled(label, body)
        self.pages.add([*glued(strips[:-1]), strips[-1]] if height_of(strips) < 90 else strips)

    def _plot(self, plot: Plot) -> None:
        self._figures += 1
        figures = draw_chart(plot.chart, self.pages.width, self.setter.fonts, self.colours)
        caption: Said = self.voice.join([phrase("Figure {number}.", number=self._figures), plot.caption], " ")
        strips = [Strip(figure.height, figure.shapes) for figure in figures]
        below = self.setter.parallel(caption, self.pages.width, self.style("note"))
        self.pages.add([space(12), *strips[:-1], *glued(strips[-1:]), *below])
