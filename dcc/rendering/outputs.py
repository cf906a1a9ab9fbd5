"""The layout as PDF, HTML or terminal text. Each back end is imported when it is called."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal

from dcc.rendering.extent import USUAL, Extent
from dcc.rendering.theme import Theme, load_theme

if TYPE_CHECKING:
    from dcc.certificate.reading.reader import Certificate
    from dcc.rendering.charts import Chart


def pdf_bytes(
    certificate: Certificate,
    *,
    languages: Sequence[str] | None = None,
    theme: Theme | None = None,
    paper: str = "A4",
    notices: Sequence[str] = (),
    attach: bool = True,
    extent: Extent = USUAL,
) -> bytes:
    """PDF/A-3b, with the XML attached and its hash printed. Without `attach`, a PDF that is to go into the XML."""
    from dcc.rendering.layout.document import lay_out
    from dcc.rendering.pdf.document import certificate_pdf

    document = lay_out(certificate, languages, notices, attached=attach, extent=extent)
    return certificate_pdf(document, theme or load_theme(), paper)


def html_text(
    certificate: Certificate,
    *,
    languages: Sequence[str] | None = None,
    theme: Theme | None = None,
    paper: str = "A4",
    notices: Sequence[str] = (),
    extent: Extent = USUAL,
) -> str:
    """One page that loads nothing and runs nothing. `paper` is for printing it."""
    from dcc.rendering.html import certificate_html
    from dcc.rendering.layout.document import lay_out

    return certificate_html(lay_out(certificate, languages, notices, extent=extent), theme or load_theme(), paper)


def terminal_text(
    certificate: Certificate,
    *,
    languages: Sequence[str] | None = None,
    notices: Sequence[str] = (),
    width: int = 100,
    colour: bool = False,
    extent: Extent = USUAL,
) -> str:
    """The certificate as lines of at most `width` columns. In English, if it has that and no language is given."""
    from dcc.rendering.layout.document import lay_out
    from dcc.rendering.localise import choose_language
    from dcc.rendering.terminal import certificate_text

    languages = languages or [choose_language(None, certificate)]
    return certificate_text(
        lay_out(certificate, languages, notices, attached=False, extent=extent), width, colour=colour
    )


def embed_pdf(xml: bytes, pdf: bytes) -> bytes:
    """The XML with the PDF as its dcc:document."""
    from dcc.rendering.embedding import with_document

    return with_document(xml, pdf)


def chart_bytes(chart: Chart, kind: Literal["pdf", "svg"] = "pdf", *, theme: Theme | None = None) -> bytes:
    """A chart as a file of its own."""
    from dcc.rendering.drawing.plots import whole_chart
    from dcc.rendering.drawing.svg import svg
    from dcc.rendering.fonts import Fonts
    from dcc.rendering.pdf.painting import paint

    fonts = Fonts()
    figure = whole_chart(chart, fonts, (theme or load_theme()).colours)
    if kind == "svg":
        return svg(figure, chart.title).encode()
    return paint([figure.shapes], (figure.width, figure.height), fonts, chart.title)
