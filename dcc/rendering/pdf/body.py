"""Headings, entries, formulas, pictures and plots on pages."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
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
_SHORT = 90  # a text of less height is not broken across pages
_ABOVE_A_PLOT = 12
_STRETCHES = (1.0, 0.88, 0.76, 0.66)  # of the height of a plot
_SCREEN = 0.75  # points per pixel


class Body:
    def __init__(self, pages: Pages, typesetter: Typesetter, localise: Localiser, *, tight: bool = False) -> None:
        """`tight` sets smaller text and flatter plots, to save a page that would be nearly empty."""
        self.pages, self.typesetter, self.localise, self.colours = pages, typesetter, localise, typesetter.colours
        self.tight = tight
        self.size = (9.2 if len(localise.languages) == 1 else 8.8) - (0.6 if tight else 0)
        self._figures = 0
        self.sections: list[Heading] = []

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
                legends = list(takewhile(_is_legend, rest))
                self._grid(block, legends, rest[len(legends) :], after_heading)
                at += len(legends)
            elif isinstance(block, Plot):
                self._plot(block)
            else:
                self._flowing(block, introduces=after_heading and bool(rest) and _needs_its_heading(rest[0]))
            at += 1

    def _flowing(self, block: Block, *, introduces: bool) -> None:
        lines = [space(3, keep_with_next=True), *self.lines_of(block, self.pages.width)]
        self.pages.add(keep_with_next(lines) if introduces and height_of(lines) < _SHORT else lines)

    def _grid(self, grid: Grid, legends: Sequence[Block], rest: Sequence[Block], after_heading: bool) -> None:
        notes = [line for legend in legends for line in self.lines_of(legend, self.pages.width)]
        notes = [space(3, keep_with_next=True), *notes] if notes else []
        self.pages.add([space(3 if after_heading else 8, keep_with_next=True)])
        following = rest[0] if rest else None
        if isinstance(following, Plot):
            self._make_room_for_both(grid, notes, following)
        # A few totals below a table stay with its last rows.
        is_totals = isinstance(following, Grid) and not following.headed and following.rows <= 4
        totals = 10 + 16 * following.rows if isinstance(following, Grid) and is_totals else 0
        set_grid(self.pages, self.typesetter, grid, self.localise, notes, min(height_of(notes) + totals, _SHORT))

    def _make_room_for_both(self, grid: Grid, notes: Sequence[Line], plot: Plot) -> None:
        """Turn the page before a table whose plot would otherwise be parted from it."""
        endless = Pages(0, self.pages.width, 0, 1e6)
        set_grid(endless, self.typesetter, grid, self.localise, notes)
        figures = self._figures_of(plot, _STRETCHES[-1])
        needed = endless.y + _ABOVE_A_PLOT + height_of([*figures, *self._caption(plot)])
        if self.pages.room < needed <= self.pages.height - self.pages.waiting:
            self.pages.turn()

    def _heading(self, heading: Heading, follows_another: bool) -> None:
        size, above = _HEADINGS[heading.level]
        above = round(above * 0.6) if self.tight else above
        style = Style(size, self.colours.accent if heading.level < 3 else self.colours.text, "bold")
        indent = max(_NUMBER, self.typesetter.fonts.width(heading.number, size, "bold") + 8) if heading.number else 0
        second = replace(self.typesetter.second(style), size=size * 0.88)
        title = indented(self.typesetter.stacked(heading.text, self.pages.width - indent, style, second), indent)
        lead = [Text(0, size * 0.98, heading.number, size, style.colour, "bold")]
        marks = [Bookmark(f"{heading.number} {heading.text[0][:200]}", heading.level - 1)] if heading.number else []
        rule = (
            [space(2.5), self.typesetter.rule(self.pages.width, self.colours.accent, 0.6)] if heading.level == 1 else []
        )
        start = Line(0, [*lead, *marks], begins_a_section=heading.level == 1)
        lines = [space(above / 2 if follows_another else above), start, *title, *rule, space(2)]
        if self.pages.room < height_of(lines) + 60:  # too little of the section would follow
            self.pages.turn()
        self.pages.add(keep_with_next(lines))
        if heading.level == 1:
            self.sections.append(heading)

    def lines_of(self, block: Block, width: float) -> list[Line]:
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
        lines, left = [Line(0, piled(label), True)], height_of(label)
        for line in indented(body, indent):
            left -= line.height
            lines.append(line._replace(keep_with_next=line.keep_with_next or left > 0))
        return [*lines, space(max(left, 0))] if left > 0 or lines[-1].keep_with_next else lines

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
        body = [s for block in flowing for s in (space(1.5), *self.lines_of(block, self.pages.width - indent))][1:]
        if indent:
            lines = self.labelled(
                self.typesetter.stacked(entry.label, indent - GUTTER if body else self.pages.width, style), body
            )
        else:
            label = self.typesetter.parallel(entry.label, self.pages.width, replace(style, size=self.size))
            lines = [*keep_with_next(label), space(1, keep_with_next=bool(body)), *body]
        rest = entry.body[len(flowing) :]  # a table takes the whole width, and what follows it stays with it
        if height_of(lines) < _SHORT:
            lines = [*keep_with_next(lines), space(0, keep_with_next=bool(rest))]
        self.pages.add(lines)
        self.set(rest)

    def _figures_of(self, plot: Plot, stretch: float) -> list[Line]:
        figures = draw_chart(plot.chart, self.pages.width, self.typesetter.fonts, self.colours, stretch=stretch)
        return [Line(figure.height, figure.shapes) for figure in figures]

    def _caption(self, plot: Plot) -> list[Line]:
        caption = self.localise.join([phrase("Figure {number}.", number=self._figures + 1), plot.caption], " ")
        return self.typesetter.parallel(caption, self.pages.width, self.style("note"))

    def _plot(self, plot: Plot) -> None:
        """It is drawn a little flatter if it then still fits on the page of its table."""
        below = self._caption(plot)
        self._figures += 1
        room = self.pages.room - height_of(below) - _ABOVE_A_PLOT
        usual, *flatter = _STRETCHES[2:] if self.tight else _STRETCHES
        lines = self._figures_of(plot, usual)
        if height_of(lines) > room:
            tries = (self._figures_of(plot, stretch) for stretch in flatter)
            lines = next((each for each in tries if height_of(each) <= room), lines)
        self.pages.add([space(_ABOVE_A_PLOT, keep_with_next=True), *lines[:-1], *keep_with_next(lines[-1:]), *below])


def _is_legend(block: Block) -> bool:
    return isinstance(block, Paragraph) and block.style == "legend"


def _needs_its_heading(block: Block) -> bool:
    return isinstance(block, Grid | Math | Plot) or (isinstance(block, Heading) and block.level > 1)
