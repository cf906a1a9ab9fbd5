"""The cover page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from dcc.rendering.blocks import Block, Document, Entry, Math, Paragraph, Picture, Verdict, distinct
from dcc.rendering.drawing.shapes import Image, Path, Shape, Text, box, pale, segment
from dcc.rendering.localise import LocalisedText
from dcc.rendering.pdf.body import LABEL, Body
from dcc.rendering.pdf.flow import GUTTER, Line, Style, beside, height_of, indented, keep_with_next, piled, space
from dcc.rendering.theme import Theme
from dcc.text import phrase

_LOGO = (130, 54)
_MARKS = 168  # the least width of the box with the id
_SIGNERS_ACROSS = 3


class CoverPage:
    """`air` scales the space between the parts, so that a full cover still fits its page."""

    def __init__(self, body: Body, document: Document, theme: Theme, air: float) -> None:
        self.body, self.document, self.theme, self.air = body, document, theme, air
        self.cover, self.typesetter, self.colours, self.width = (
            document.cover,
            body.typesetter,
            body.colours,
            body.pages.width,
        )
        self.size = 10 if air > 0.7 else 9.2
        self.left_over: list[Block] = []  # tables, which follow the cover

    def head(self) -> Iterator[Line]:
        if banner := self.theme.banner:
            size = banner.fitted(self.width, 90)
            yield Line(size[1] + 10, [Image((self.width - size[0]) / 2, 0, *size, banner)])
        pictures: list[Shape] = []
        edge, tallest = self.width, 0.0
        for raster in filter(None, (self.theme.logo or self.cover.logo, self.theme.mark)):
            width, height = raster.fitted(*_LOGO)
            pictures.append(Image(edge - width, 0, width, height, raster))
            edge, tallest = edge - width - GUTTER, max(tallest, height)
        name = Style(15, self.colours.accent, "bold")
        lines = self.typesetter.stacked(
            self.cover.laboratory, edge, name, replace(self.typesetter.second(name), size=11)
        )
        small = Style(8.5, self.colours.muted)
        lines += [space(2), *self.typesetter.lines(self.theme.letterhead, edge, small)]
        # What is translated, such as a department, then the address, and last the telephone, each run into one line.
        parts = groupby(self.cover.address[:-1], key=lambda said: len(distinct(said)))
        for said in (*(self.document.localise.join(part, " · ") for _, part in parts), *self.cover.address[-1:]):
            lines += self.typesetter.stacked(tuple(text.replace("\n", " · ") for text in said), edge, small)
        yield Line(0, pictures)
        yield from [*lines, space(max(tallest - height_of(lines), 0) + 8)]
        yield self.typesetter.rule(self.width, self.colours.accent, 1.6)._replace(keep_with_next=False)

    def title(self) -> Iterator[Line]:
        inner = min(max(_MARKS - 20, self.typesetter.fonts.width(self.cover.marks[0][1], 9, "bold") + 1), 215)
        marks = [space(7)]
        for position, (label, text) in enumerate(self.cover.marks):
            marks += self.typesetter.lines(" / ".join(distinct(label)), inner, Style(7.2, self.colours.muted))
            size = 9.5 if position else max(8.5, min(13, inner / max(self.typesetter.fonts.width(text, 1, "bold"), 1)))
            marks += [
                *self.typesetter.lines(text, inner, Style(size, self.colours.text, "regular" if position else "bold")),
                space(4),
            ]
        height, left = height_of(marks) + 3, self.width - inner - 20
        longest = self.typesetter.fonts.width(self.document.title[0], 1, "bold")
        style = Style(min(27, (left - GUTTER - 1) / longest), self.colours.accent, "bold")
        title = self.typesetter.stacked(
            self.document.title, left - GUTTER, style, replace(self.typesetter.second(style), size=15)
        )
        if height > 300:  # an id of many lines
            yield from [*title, *marks]
            return
        frame = Path(box(left, 0, inner + 20, height), fill=self.colours.shade)
        shapes = [*piled(title, 0, max((height - height_of(title)) / 2 - 2, 0)), frame, *piled(marks, left + 10)]
        yield Line(max(height, height_of(title)), shapes)

    def _panel(self, lines: Sequence[Line], colour: str) -> Iterator[Line]:
        for line in [space(6, keep_with_next=True), *indented(lines, 12), space(6)]:
            back = Path(box(0, 0, self.width, line.height + 0.3), fill=pale(colour, 0.91))
            yield line._replace(shapes=[back, Path(box(0, 0, 3, line.height + 0.3), fill=colour), *line.shapes])

    def notice(self, warning: LocalisedText, faults: Sequence[str]) -> Iterator[Line]:
        lines = self.typesetter.stacked(warning, self.width - 24, Style(9.5, self.colours.bad, "bold"))
        for fault in faults:
            lines += self.typesetter.lines(fault, self.width - 24, Style(7.8, self.colours.text))
        return self._panel([Line(height_of(lines), piled(lines))], self.colours.bad)

    def verdict(self, verdict: Verdict) -> Iterator[Line]:
        colour = self.colours.of(verdict.tone)
        label = self._label(verdict.label, LABEL - 12)
        first, *second = (text[:1].upper() + text[1:] for text in distinct(verdict.text))
        height, x = max(height_of(label), 18), LABEL - 12.0
        shapes = [
            *piled(label, 0, (height - height_of(label)) / 2),
            Text(x, height / 2 + 4.6, first, 14, colour, "bold"),
        ]
        x += self.typesetter.fonts.width(first, 14, "bold") + 10
        shapes += [Text(x, height / 2 + 4.6, text, 11, self.colours.muted, "italic") for text in second]
        return self._panel([Line(height, shapes, True)], colour)

    def _label(self, label: LocalisedText, width: float) -> list[Line]:
        style = Style(self.size - 1, self.colours.muted)
        return [
            space(1),
            *self.typesetter.stacked(label, width - 6, style, replace(self.typesetter.second(style), size=7.4)),
        ]

    def entry(self, entry: Entry, size: float) -> list[Line]:
        lines: list[Line] = []
        for block in entry.body:
            if isinstance(block, Paragraph) and max(map(len, block.text)) < 90:
                style = self.body.style(block.style, size + (block.style == "strong"))
                second = replace(self.typesetter.second(style), size=min(style.size, size - 1))
                lines += self.typesetter.stacked(block.text, self.width - LABEL, style, second)
            elif isinstance(block, Paragraph):
                lines += self.typesetter.parallel(block.text, self.width - LABEL, self.body.style(block.style, size))
            elif isinstance(block, Math | Picture):
                lines += self.body.lines_of(block, self.width - LABEL)
            else:
                self.left_over.append(block)
        return [*self.body.labelled(self._label(entry.label, LABEL), lines), space(1 + 4.5 * self.air)]

    def upper(self, notices: Sequence[tuple[LocalisedText, Sequence[str]]]) -> Iterator[Line]:
        yield from [*self.head(), space(6 + 26 * self.air), *self.title(), space(6 + 22 * self.air)]
        for warning, faults in notices:
            yield from [*self.notice(warning, faults), space(4 + 10 * self.air)]
        for position, group in enumerate(self.cover.entries):
            if position:
                yield from [
                    space(1 + 3 * self.air),
                    self.typesetter.rule(self.width),
                    space(2 + 7 * self.air, keep_with_next=True),
                ]
            yield from (line for entry in group for line in self.entry(entry, self.size))
        if self.cover.verdict:
            yield from [space(2 + 8 * self.air), *self.verdict(self.cover.verdict)]
        yield space(4 + 10 * self.air)
        yield from (line for entry in self.cover.statements for line in self.entry(entry, 8.8))

    def signatories(self) -> Iterator[Line]:
        people = self.cover.signatories
        across = min(max(len(people), 2), _SIGNERS_ACROSS)
        step = (self.width - LABEL + GUTTER) / across
        label = self._label(self.cover.signatories_label, LABEL)
        for start in range(0, len(people), across):
            columns = []
            for position, (name, role) in enumerate(people[start : start + across]):
                lines = [Line(3, [segment(0, 0, step - GUTTER, 0, self.colours.muted, 0.4)])]
                lines += self.typesetter.stacked(name, step - GUTTER, Style(9.5, self.colours.text, "bold"))
                lines += self.typesetter.stacked(role, step - GUTTER, Style(8.2, self.colours.muted))
                columns.append((position * step, lines))
            yield space(10 + 20 * self.air, keep_with_next=True)  # room to sign
            yield from self.body.labelled([] if start else [space(2), *label], beside(columns, 30))

    def lower(self) -> list[Line]:
        lines, small = [*self.signatories(), space(4 + 12 * self.air)], Style(7.4, self.colours.muted)
        lines += self.typesetter.stacked(self.document.colophon, self.width, small)
        if original := self.document.original:
            lines += self.typesetter.stacked(original.note, self.width, small)
            lines += self.typesetter.lines(f"SHA-256: {original.sha256}", self.width, small)
        lines += self.typesetter.lines(self.theme.footer, self.width, small)
        return [*keep_with_next(lines), space(0)]

    def contents(self) -> list[Line]:
        """The sections and their pages, once the body is set."""
        style, width = Style(8.8, self.colours.text), self.width - LABEL
        lines: list[Line] = []
        for heading, page in zip(self.body.sections, self.body.pages.marked, strict=False):
            title = indented(self.typesetter.lines(" / ".join(distinct(heading.text)), width - 44, style), 16)
            ends = [
                Text(0, 8.6, heading.number, 8.8, self.colours.muted),
                Text(width, 8.6, str(page), 8.8, style.colour, anchor="end"),
            ]
            lines += [
                Line(0, ends),
                *title,
                space(1),
                self.typesetter.rule(width, pale(self.colours.rule, 0.4), 0.3),
                space(1.5),
            ]
        return self.body.labelled(
            self._label(self.document.localise(phrase("Contents")), LABEL), lines[:-2] or [space(0)]
        )


def set_all(
    body: Body, document: Document, theme: Theme, notices: Sequence[tuple[LocalisedText, Sequence[str]]]
) -> None:
    """The cover, then the body. The signatories stand at the foot; a cover too full even when set tight runs on."""
    pages = body.pages
    for air in (1, 0.75, 0.5, 0.25, 0):
        cover = CoverPage(body, document, theme, air)
        upper, lower = list(cover.upper(notices)), cover.lower()
        if height_of([*upper, *lower]) <= pages.room:
            break
    pages.add(upper)
    top, gap = pages.y, pages.room - height_of(lower) - 0.1 if len(pages.pages) == 1 else -1
    pages.add([space(max(gap, 0)), *lower])
    if gap >= 0:
        pages.turn()
    body.set([*cover.left_over, *document.body])
    if body.sections and height_of(contents := cover.contents()) + 20 < gap:
        pages.pages[0] += piled(contents, pages.left, top + 8)
