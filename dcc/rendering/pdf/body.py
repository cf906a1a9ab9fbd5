"""Headings, entries, formulas, pictures and plots on pages."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import takewhile

from dcc.rendering.blocks import Block, Entry, Grid, Heading, Math, Paragraph, Picture, Plot, distinct
from dcc.rendering.drawing.plots import draw_chart
from dcc.rendering.drawing.shapes import Bookmark, Image, Moved, Text, pale
from dcc.rendering.formulas import draw_equation
from dcc.rendering.localise import Localiser
from dcc.rendering.pdf.flow import (
    GUTTER,
    Line,
    Pages,
    Style,
    Typesetter,
    height_of,
    indented,
    keep_with_next,
    piled,
    space,
)
from dcc.rendering.pdf.tables import set_grid
from dcc.text import phrase

LABEL = 128  # the width of the column of labels
_HEADINGS = {1: (13, 20), 2: (10.5, 14), 3: (9.2, 10)}  # size, and the space above
_NUMBER = 26
_TALLEST_PICTURE = 300
_SCREEN = 0.75  # points per pixel


class Body:
    def __init__(self, pages: Pages, typesetter: Typesetter, localise: Localiser) -> None:
        self.pages, self.typesetter, self.localise, self.colours = pages, typesetter, localise, typesetter.colours
        self.size = 9.2 if len(localise.languages) == 1 else 8.8
        self._figures = 0
        self.sections: list[tuple[Heading, int]] = []  # and the page that each begins on

    def style(self, name: str, size: float | None = None) -> Style:
        body = Style(size or self.size, self.colours.text)
        return {
            "strong": replace(body, weight="bold"),
            "quantity": replace(body, symbols=True),
            "legend": Style(8.2, self.colours.text, symbols=True),
            "note": Style(7.8, self.colours.muted),
        }.get(name, body)

    def set(self, blocks: Sequence[Block]) -> None:
        at = 0
        while at < len(blocks):
            block, earlier, rest = blocks[at], blocks[at - 1] if at else None, blocks[at + 1 : at + 40]
            after_heading = isinstance(earlier, Heading)
            if isinstance(block, Heading):
                self._heading(block, after_heading)
            elif isinstance(block, Entry):
                self._entry(block, ruled=isinstance(earlier, Entry), first=after_heading)
            elif isinstance(block, Grid):
                legends = list(takewhile(lambda b: isinstance(b, Paragraph) and b.style == "legend", rest))
                notes = [strip for legend in legends for strip in self.strips(legend, self.pages.width)]
                self.pages.add([space(3 if after_heading else 8, keep_with_next=True)])
                notes = [space(3, keep_with_next=True), *notes] if notes else []
                totals = [b.rows for b in rest[len(legends) :][:1] if isinstance(b, Grid) and not b.headed]
                reserve = min(height_of(notes) + sum(10 + 16 * rows for rows in totals if rows <= 4), 90)
                set_grid(self.pages, self.typesetter, block, self.localise, notes, reserve)
                at += len(legends)
            elif isinstance(block, Plot):
                self._plot(block)
            else:
                strips = [space(3, keep_with_next=True), *self.strips(block, self.pages.width)]
                following = rest[0] if rest else None
                leads = isinstance(following, Grid | Math | Plot) or (
                    isinstance(following, Heading) and following.level == 3
                )
                self.pages.add(keep_with_next(strips) if leads and after_heading and height_of(strips) < 90 else strips)
            at += 1

    def _heading(self, heading: Heading, follows_another: bool) -> None:
        size, above = _HEADINGS[heading.level]
        style = Style(size, self.colours.accent if heading.level < 3 else self.colours.text, "bold")
        indent = max(_NUMBER, self.typesetter.fonts.width(heading.number, size, "bold") + 8) if heading.number else 0
        second = replace(self.typesetter.second(style), size=size * 0.88)
        lines = indented(self.typesetter.stacked(heading.text, self.pages.width - indent, style, second), indent)
        lead = [Text(0, size * 0.98, heading.number, size, style.colour, "bold")]
        marks = [Bookmark(f"{heading.number} {heading.text[0][:200]}", heading.level - 1)] if heading.number else []
        rule = (
            [space(2.5), self.typesetter.rule(self.pages.width, self.colours.accent, 0.6)] if heading.level == 1 else []
        )
        strips = [space(above / 2 if follows_another else above), Line(0, [*lead, *marks]), *lines, *rule, space(2)]
        if self.pages.room < height_of(strips) + 60:  # too little of the section would follow
            self.pages.turn()
        self.pages.add(keep_with_next(strips))
        if heading.level == 1:
            self.sections.append((heading, len(self.pages.pages)))

    def strips(self, block: Block, width: float) -> list[Line]:
        """A block that needs no more than a width."""
        if isinstance(block, Paragraph):
            return self.typesetter.parallel(block.text, width, self.style(block.style))
        if isinstance(block, Picture):
            raster = block.raster
            size = raster.fitted(min(width, raster.width * _SCREEN), _TALLEST_PICTURE)
            return [Line(size[1] + 6, [Image(0, 3, *size, raster)], True)]
        if not isinstance(block, Math):
            return []
        figure = draw_equation(block.equation, self.colours.text)
        scale = min(1, width / figure.width, self.pages.height / 2 / figure.height) if figure else 0
        if figure is None or scale < 0.45:
            return self.typesetter.lines(block.equation.text, width, self.style("body"))
        return [Line(figure.height * scale + 6, [Moved(0, 3, figure.shapes, scale)])]

    def labelled(self, label: Sequence[Line], body: Sequence[Line], indent: float = LABEL) -> list[Line]:
        """The label hangs beside the body, which stays on its page for as long as the label lasts."""
        if len(label) > 10:
            return [*label, *indented(body, indent)]
        strips, left = [Line(0, piled(label), True)], height_of(label)
        for strip in indented(body, indent):
            left -= strip.height
            strips.append(strip._replace(keep_with_next=strip.keep_with_next or left > 0))
        return [*strips, space(max(left, 0))] if left > 0 or strips[-1].keep_with_next else strips

    def _entry(self, entry: Entry, *, ruled: bool, first: bool) -> None:
        """In one language the label hangs at the left. In two it heads each language's half of the page."""
        rule = self.typesetter.rule(self.pages.width, pale(self.colours.rule, 0.3), 0.3)._replace(divides=True)
        self.pages.add(
            keep_with_next([space(3.5 if ruled else 0 if first else 4), *([rule] if ruled else []), space(3.5)])
        )
        style = Style(self.size - 0.3, self.colours.text, "bold")
        wordless = len(distinct(entry.label)) == 1 and all(isinstance(block, Math) for block in entry.body)
        indent = LABEL if len(self.localise.languages) == 1 or wordless else 0
        flowing = list(takewhile(lambda block: isinstance(block, Paragraph | Math | Picture), entry.body))
        body = [s for block in flowing for s in (space(1.5), *self.strips(block, self.pages.width - indent))][1:]
        if indent:
            strips = self.labelled(
                self.typesetter.stacked(entry.label, indent - GUTTER if body else self.pages.width, style), body
            )
        else:
            label = self.typesetter.parallel(entry.label, self.pages.width, replace(style, size=self.size))
            strips = [*keep_with_next(label), space(1, keep_with_next=bool(body)), *body]
        rest = entry.body[len(flowing) :]  # a table takes the whole width, and what follows it stays with it
        if height_of(strips) < 90:
            strips = [*keep_with_next(strips), space(0, keep_with_next=bool(rest))]
        self.pages.add(strips)
        self.set(rest)

    def _plot(self, plot: Plot) -> None:
        """It is drawn a little flatter if it then still fits on the page of its table."""
        self._figures += 1
        caption = self.localise.join([phrase("Figure {number}.", number=self._figures), plot.caption], " ")
        below = self.typesetter.parallel(caption, self.pages.width, self.style("note"))
        draw = partial(draw_chart, plot.chart, self.pages.width, self.typesetter.fonts, self.colours)
        figures, room = draw(), self.pages.room - height_of(below) - 12
        if room < sum(figure.height for figure in figures) < room * 1.45:
            flatter = (draw(stretch=stretch) for stretch in (0.88, 0.76, 0.66))
            figures = next((each for each in flatter if sum(figure.height for figure in each) <= room), figures)
        strips = [Line(figure.height, figure.shapes) for figure in figures]
        self.pages.add([space(12, keep_with_next=True), *strips[:-1], *keep_with_next(strips[-1:]), *below])
