"""The layout as one HTML page that loads nothing and runs nothing. The template escapes all text."""

from __future__ import annotations

import base64
from functools import cache
from itertools import count, groupby
from typing import Any

import jinja2
from markupsafe import Markup

from dcc.rendering.blocks import Document, Grid, GridColumn, Math, Plot, distinct, whole_part
from dcc.rendering.drawing.plots import draw_chart
from dcc.rendering.drawing.shapes import pale
from dcc.rendering.drawing.svg import FONT_FAMILY, svg
from dcc.rendering.fonts import Fonts
from dcc.rendering.formulas import draw_equation
from dcc.rendering.localise import LocalisedText
from dcc.rendering.symbols import stretches
from dcc.rendering.theme import Theme, paper_named
from dcc.resources import TEMPLATES
from dcc.text import phrase

_CHART_WIDTH = 520
_TAGS = {"": Markup("{}"), "italic": Markup("<i>{}</i>"), "subscript": Markup("<sub>{}</sub>")}


def _address(content: bytes, mime_type: str) -> str:
    return f"data:{mime_type};base64,{base64.b64encode(content).decode()}"


def _symbols(text: str) -> Markup:
    """`Markup.format` escapes what it fills in."""
    return Markup().join(_TAGS[setting].format(part) for part, setting in stretches(text))


def _titles(grid: Grid) -> list[tuple[LocalisedText, list[GridColumn]]]:
    return [(title, list(run)) for title, run in groupby(grid.columns, key=lambda column: column.title)]


def _alignment(column: GridColumn) -> tuple[list[int], int]:
    """How many digits each number is to be indented by, and how many characters wide the column then is."""
    numbers = [cell if isinstance(cell, str) else "" for cell in column.cells]
    left = max(len(whole_part(number)) for number in numbers)
    indents = [left - len(whole_part(number)) for number in numbers]
    return indents, max(indent + len(number) for indent, number in zip(indents, numbers, strict=True))


@cache
def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES / "html"),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        undefined=jinja2.StrictUndefined,
    )
    helpers: dict[str, Any] = {"distinct": distinct, "address": _address, "titles": _titles, "alignment": _alignment}
    environment.filters |= helpers | {"symbols": _symbols, "pale": pale, "kind": lambda block: type(block).__name__}
    return environment.get_template("certificate.html")


def certificate_html(document: Document, theme: Theme, paper: str) -> str:
    fonts, numbers = Fonts(document.localise.languages), count(1)

    def chart(plot: Plot) -> Markup:
        figures = draw_chart(plot.chart, _CHART_WIDTH, fonts, theme.colours)
        return Markup("".join(svg(figure, plot.chart.title) for figure in figures))

    def caption(plot: Plot) -> LocalisedText:
        return document.localise.join([phrase("Figure {number}.", number=next(numbers)), plot.caption], " ")

    def formula(block: Math) -> str:
        figure = draw_equation(block.equation, theme.colours.text)
        return Markup(svg(figure, block.equation.text)) if figure else block.equation.text

    drawn = {"chart": chart, "caption": caption, "formula": formula, "font_family": Markup(FONT_FAMILY)}
    return _template().render(document=document, theme=theme, paper=paper_named(paper), **drawn)
