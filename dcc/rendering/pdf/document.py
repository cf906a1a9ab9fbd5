"""The whole PDF: cover, body, marked end, and on every page the id and "page x of y"."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from dcc.rendering.blocks import Document, distinct
from dcc.rendering.drawing.shapes import Shape, Text, segment
from dcc.rendering.fonts import Fonts
from dcc.rendering.localise import LocalisedText, code_of
from dcc.rendering.pdf.archive import archived
from dcc.rendering.pdf.body import Body
from dcc.rendering.pdf.cover import set_all
from dcc.rendering.pdf.flow import Line, Pages, Typesetter, space
from dcc.rendering.pdf.painting import paint
from dcc.rendering.theme import PAPERS, Theme, paper_named
from dcc.text import phrase

_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 48, 68, 65  # margins; the left one has room for a hole punch
_COVER_TOP = 46
_SMALL = 7.8
_NEARLY_EMPTY = 0.6  # of the last page; the pages are then set again, tighter
_FEW_PAGES = 20


def _end(document: Document, typesetter: Typesetter, width: float) -> list[Line]:
    text, colour = " / ".join(distinct(document.end)), typesetter.colours.accent
    reach = (width - typesetter.fonts.width(text, 8.8, "bold")) / 2 - 10
    rules = [segment(0, 7, reach, 7, colour, 0.6), segment(width - reach, 7, width, 7, colour, 0.6)]
    return [
        space(14, keep_with_next=True),
        Line(12, [*rules, Text(width / 2, 10, text, 8.8, colour, "bold", "middle")]),
    ]


def _fitted(
    typesetter: Typesetter, text: str, x: float, y: float, room: float, colour: str, anchor: str = "start"
) -> Text:
    """One line, smaller if need be, and cut only if it is longer than any real name or id."""
    size = max(min(_SMALL, room / max(typesetter.fonts.width(text, 1), 1)), 5)
    lines = typesetter.fonts.wrap(text.replace("\n", " "), room + 0.1, size)
    return Text(x, y, f"{lines[0]} …" if lines[1:] else lines[0], size, colour, "regular", anchor)  # type: ignore[arg-type]


def _furniture(document: Document, typesetter: Typesetter, pages: Pages, number: int) -> Iterator[Shape]:
    left, right, foot, colours = pages.left, pages.left + pages.width, pages.bottom + 22, typesetter.colours
    counted = document.localise(phrase("Page {page} of {pages}", page=number, pages=len(pages.pages)))
    count = " / ".join(distinct(counted))
    yield segment(left, foot, right, foot, colours.rule, 0.4)
    room = pages.width - typesetter.fonts.width(count, _SMALL) - 24
    yield _fitted(typesetter, f"{document.title[0]} {document.id}", left, foot + 12, room, colours.muted)
    yield Text(right, foot + 12, count, _SMALL, colours.muted, anchor="end")
    if number > 1:
        head = pages.top - 22
        yield _fitted(typesetter, document.cover.laboratory[0], left, head - 5, pages.width * 0.58, colours.accent)
        warning = document.localise(phrase("Has errors: see page 1"))[0] if any(document.notice) else ""
        yield _fitted(
            typesetter,
            warning or document.id,
            right,
            head - 5,
            pages.width * 0.38,
            colours.bad if warning else colours.text,
            "end",
        )
        yield segment(left, head, right, head, colours.rule, 0.4)


def _font_notices(document: Document, fonts: Fonts) -> Iterator[tuple[LocalisedText, Sequence[str]]]:
    if fonts.missing:
        warning = phrase("Some characters are in none of the fonts, and are shown by their Unicode numbers.")
        codes = [code_of(character) for character in sorted(fonts.missing)]
        yield document.localise(warning), [" ".join([*codes[:20], *(["…"] if codes[20:] else [])])]
    if fonts.unordered:
        yield document.localise(phrase("Text that runs from right to left is not set correctly here. See the XML.")), []


def _pages(
    document: Document, theme: Theme, size: tuple[float, float], typesetter: Typesetter, *, tight: bool = False
) -> Pages:
    pages = Pages(_LEFT, size[0] - _LEFT - _RIGHT, _TOP, size[1] - _BOTTOM)
    body = Body(pages, typesetter, document.localise, tight=tight)
    errors = [(document.notice, document.faults)] if any(document.notice) else []
    pages.begin_at(_COVER_TOP)
    set_all(body, document, theme, [*errors, *_font_notices(document, typesetter.fonts)])
    pages.finish(_end(document, typesetter, pages.width))
    return pages


def certificate_pdf(document: Document, theme: Theme, paper: str) -> bytes:
    size = PAPERS[paper_named(paper)]
    typesetter = Typesetter(Fonts(document.localise.languages), theme.colours)
    pages = _pages(document, theme, size, typesetter)
    if typesetter.fonts.missing or typesetter.fonts.unordered:  # known only now, and the cover must say so
        pages = _pages(document, theme, size, typesetter)
    if 2 < len(pages.pages) <= _FEW_PAGES and pages.room > _NEARLY_EMPTY * pages.height:
        tighter = _pages(document, theme, size, typesetter, tight=True)
        pages = tighter if len(tighter.pages) < len(pages.pages) else pages
    shapes = [[*page, *_furniture(document, typesetter, pages, at)] for at, page in enumerate(pages.pages, 1)]
    return archived(paint(shapes, size, typesetter.fonts, ""), document)
