"""Shapes onto reportlab's canvas. Text is drawn as text, never parsed as markup."""

from __future__ import annotations

import io
from collections.abc import Iterable, Sequence
from functools import lru_cache

from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from dcc.rendering.drawing.shapes import Bookmark, Image, Moved, Path, Shape, Text
from dcc.rendering.fonts import LOCK, Fonts
from dcc.rendering.symbols import SUBSCRIPT_DROP, SUBSCRIPT_SIZE, as_typed

_OPERATORS = {"M": "m", "L": "l", "C": "c", "Z": "h"}


@lru_cache(maxsize=256)
def _rgb(colour: str) -> str:
    return " ".join(f"{part / 255:.3f}" for part in bytes.fromhex(colour[1:]))


class _Painter:
    def __init__(self, canvas: Canvas, fonts: Fonts, height: float) -> None:
        self.canvas, self.fonts, self.height = canvas, fonts, height
        self._marks = 0
        self._level = -1
        self._state: dict[str, str] = {}

    def page(self, shapes: Iterable[Shape]) -> None:
        self._state = {}
        self._set("j", "1")
        self.paint(shapes)
        self.canvas.showPage()

    def _set(self, operator: str, operands: str) -> None:
        """Only what changes is written: every instruction is read twice more, to record and to check the page."""
        if self._state.get(operator) != operands:
            self._state[operator] = operands
            self.canvas.addLiteral(f"{operands} {operator}")

    def paint(self, shapes: Iterable[Shape], x: float = 0, y: float = 0, scale: float = 1) -> None:
        for shape in shapes:
            if isinstance(shape, Moved):
                self.paint(shape.shapes, x + shape.x * scale, y + shape.y * scale, scale * shape.scale)
            elif isinstance(shape, Text):
                self._text(shape, x + shape.x * scale, self.height - y - shape.y * scale, shape.size * scale)
            elif isinstance(shape, Path):
                self._path(shape, x, self.height - y, scale)
            elif isinstance(shape, Image):
                picture = ImageReader(io.BytesIO(shape.raster.data))
                self.canvas.drawImage(picture, x + shape.x, self.height - y - shape.y - shape.height, *shape[2:4])
            else:
                self._bookmark(shape, self.height - y)

    def _text(self, text: Text, x: float, y: float, size: float) -> None:
        if not text.text:
            return
        if text.anchor != "start":
            x -= self.fonts.width(text.text, size, text.weight) / (2 if text.anchor == "middle" else 1)
        self._set("rg", _rgb(text.colour))
        written = self.canvas.beginText(round(x, 2), round(y, 2))
        for font, run, is_subscript in self.fonts.runs(text.text, text.weight):
            written.setFont(font, round(size * SUBSCRIPT_SIZE if is_subscript else size, 2))
            if is_subscript:
                written.setRise(-round(size * SUBSCRIPT_DROP, 2))
            written.textOut(run)
            if is_subscript:
                written.setRise(0)
        self.canvas.drawText(written)

    def _path(self, path: Path, x: float, y: float, scale: float) -> None:
        if not path.steps:
            return
        if path.fill:
            self._set("rg", _rgb(path.fill))
        if path.stroke:
            self._set("RG", _rgb(path.stroke))
            self._set("w", f"{path.width * scale:.2f}")
            self._set("d", f"[{' '.join(map(str, path.dash))}] 0")
        words = []
        for kind, numbers in path.steps:
            points = zip(numbers[::2], numbers[1::2], strict=True)
            words += [*(f"{x + a * scale:.2f} {y - b * scale:.2f}" for a, b in points), _OPERATORS[kind]]
        words.append("B" if path.fill and path.stroke else "f" if path.fill else "S")
        self.canvas.addLiteral(" ".join(words))

    def _bookmark(self, mark: Bookmark, y: float) -> None:
        self._marks += 1
        self._level = min(mark.level, self._level + 1)
        self.canvas.bookmarkPage(str(self._marks), fit="XYZ", top=round(y + 10))
        self.canvas.addOutlineEntry(as_typed(mark.title), str(self._marks), self._level)


def paint(pages: Sequence[Sequence[Shape]], size: tuple[float, float], fonts: Fonts, title: str) -> bytes:
    """A plain PDF. The same shapes give the same bytes."""
    file = io.BytesIO()
    with LOCK:
        canvas = Canvas(file, size, invariant=1, pageCompression=0, initialFontName=fonts.main)
        canvas.setTitle(as_typed(title))
        painter = _Painter(canvas, fonts, size[1])
        for shapes in pages:
            painter.page(shapes)
        canvas.save()
    return file.getvalue()
