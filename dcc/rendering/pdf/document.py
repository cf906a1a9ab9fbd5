"""The whole PDF: cover, body, marked end, and on every page the id and "page x of y"."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from dcc.rendering.blocks import Document, Said, distinct
from dcc.rendering.drawing.shapes import Shape, Text, line
from dcc.rendering.fonts import Fonts
from dcc.rendering.pdf.archive import archived
from dcc.rendering.pdf.body import Body
from dcc.rendering.pdf.cover import set_all
from dcc.rendering.pdf.painting import paint
from dcc.rendering.pdf.strips import Pages, Setter, Strip, space
from dcc.rendering.theme import PAPERS, Theme, paper_named
from dcc.rendering.wording import code_of
from dcc.text import phrase

_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 48, 68, 65  # margins; the left one has room for a hole punch
_COVER_TOP = 46
_SMALL = 7.8


def _end(document: Document, setter: Setter, width: float) -> list[Strip]:
    text, colour = " / ".join(distinct(document.end)), setter.colours.accent
    reach = (width - setter.fonts.width(text, 8.8, "bold")) / 2 - 10
    rules = [line(0, 7, reach, 7, colour, 0.6), line(width - reach, 7, width, 7, colour, 0.6)]
    return [space(14, glued=True), Strip(12, [*rules, Text(width / 2, 10, text, 8.8, colour, "bold", "middle")])]


def _fitted(setter: Setter, text: str, x: float, y: float, room: float, colour: str, anchor: str = "start") -> Text:
    """One line, smaller if need be, and cut only if it is longer than any real name or id."""
    size = max(min(_SMALL, room / max(setter.fonts.width(text, 1), 1)), 5)
    lines = setter.fonts.wrap(text.replace("\n", " "), room + 0.1, size)
    return Text(x, y, lines[0] + " …" * (len(lines) > 1), size, colour, "regular", anchor)  # type: ignore[arg-type]


def _furniture(document: Document, setter: Setter, pages: Pages, number: int) -> Iterator[Shape]:
    left, right, foot, colours = pages.left, pages.left + pages.width, pages.bottom + 22, setter.colours
    counted = document.voice(phrase("Page {page} of {pages}", page=number, pages=len(pages.pages)))
    count = " / ".join(distinct(counted))
    yield line(left, foot, right, foot, colours.rule, 0.4)
    room = pages.width - setter.fonts.width(count, _SMALL) - 24
    yield _fitted(setter, f"{document.title[0]} {document.id}", left, foot + 12, room, colours.muted)
    yield Text(right, foot + 12, count, _SMALL, colours.muted, anchor="end")
    if number > 1:
        head = pages.top - 22
        yield _fitted(setter, document.cover.laboratory[0], left, head - 5, pages.width * 0.58, colours.accent)
        warning = document.voice(phrase("Has errors: see page 1"))[0] if any(document.notice) else ""
        yield _fitted(
            setter,
            warning or document.id,
            right,
            head - 5,
            pages.width * 0.38,
            colours.bad if warning else colours.text,
            "end",
        )
        yield line(left, head, right, head, colours.rule, 0.4)


def _font_notices(document: Document, fonts: Fonts) -> Iterator[tuple[Said, Sequence[str]]]:
    if fonts.missing:
        warning = phrase("Some characters are in none of the fonts, and are shown by their Unicode numbers.")
        codes = [code_of(character) for character in sorted(fonts.missing)]
        yield document.voice(warning), [" ".join([*codes[:20], *(["…"] if codes[20:] else [])])]
    if fonts.unordered:
        yield document.voice(phrase("Text that runs from right to left is not set correctly here. See the XML.")), []


def _pages(document: Document, theme: Theme, size: tuple[float, float], setter: Setter) -> Pages:
    pages = Pages(_LEFT, size[0] - _LEFT - _RIGHT, _TOP, size[1] - _BOTTOM)
    body = Body(pages, setter, document.voice)
    errors = [(document.notice, document.faults)] if any(document.notice) else []
    pages.begin_at(_COVER_TOP)
    set_all(body, document, theme, [*errors, *_font_notices(document, setter.fonts)])
    pages.finish(_end(document, setter, pages.width))
    return pages


def certificate_pdf(document: Document, theme: Theme, paper: str) -> bytes:
    size = PAPERS[paper_named(paper)]
    setter = Setter(Fonts(document.voice.languages), theme.colours)
    pages = _pages(document, theme, size, setter)
    if setter.fonts.missing or setter.fonts.unordered:  # known only now, and the cover must say so
        pages = _pages(document, theme, size, setter)
    shapes = [[*page, *_furniture(document, setter, pages, at)] for at, page in enumerate(pages.pages, 1)]
    return archived(paint(shapes, size, setter.fonts, ""), document)
