"""What a PDF's pages show, and a record of it inside the PDF.

The record holds digests of each page as it was made, so it stays true whatever the theme or the release. It shows
accidents and casual edits. Against a forger who writes a new record, only a signature helps.
"""

from __future__ import annotations

import base64
import hashlib
import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import count, takewhile
from typing import Any, NamedTuple

import pikepdf

from dcc._version import NAME
from dcc.certificate.reading.embedded import unpack
from dcc.doubts import quiet_libraries
from dcc.files.source import MEGABYTE

CREATOR = NAME
MAX_PAGE_BYTES = 30 * MEGABYTE  # of one page's drawing, unpacked
MAX_DRAWING_BYTES = 500 * MEGABYTE  # of all pages

_KEY = "/DCCPagesA"  # digests that are computed otherwise need another key, or earlier PDFs would seem changed
_PAGES_IN_A_STRING = 400  # PDF/A limits its length
_MAPPING = re.compile(rb"<([0-9A-Fa-f]{2})>\s*<((?:[0-9A-Fa-f]{4})+)>")
_SHOWING = ("Tj", "TJ", "'", '"')


class TooLargeError(ValueError):
    """A page cannot be unpacked within the limits."""


class Shown(NamedTuple):
    """`lines` are the page's pieces of text. `drawing` is a digest of all that it paints."""

    lines: list[str]
    drawing: str

    @property
    def wording(self) -> str:
        return _digest("".join("".join(self.lines).split()).encode())


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:32]


def _plain(operand: Any) -> str:
    """An operand in a form that survives being saved by another program."""
    if type(operand) in (int, float, Decimal):
        return f"{float(operand) + 0:.2f}"
    if isinstance(operand, pikepdf.Array):
        return " ".join(map(_plain, operand))
    return bytes(operand).hex() if isinstance(operand, pikepdf.String) else str(operand)[:200]


def _entry(holder: Any, *keys: str) -> Any:
    for key in keys:
        holder = holder.get(key) if isinstance(holder, pikepdf.Dictionary) else None
    return holder


class PageReader:
    def __init__(self) -> None:
        self._room = MAX_DRAWING_BYTES
        self._fonts: dict[tuple[int, int], tuple[dict[int, str], str]] = {}

    def _bytes(self, stream: Any) -> bytes:
        if not isinstance(stream, pikepdf.Stream):
            return b""
        data = unpack(stream, MAX_PAGE_BYTES)
        self._room -= len(data or b"")
        if data is None or len(data) > MAX_PAGE_BYTES or self._room < 0:
            raise TooLargeError
        return data

    def _font(self, font: Any) -> tuple[dict[int, str], str]:
        """What its codes mean, and a digest of its glyphs."""
        if not isinstance(font, pikepdf.Dictionary):
            return {}, ""
        if not font.is_indirect or font.objgen not in self._fonts:
            pairs = _MAPPING.findall(self._bytes(font.get("/ToUnicode")))
            codes = {int(code, 16): bytes.fromhex(text.decode()).decode("utf-16-be", "replace") for code, text in pairs}
            program = _entry(font, "/FontDescriptor", "/FontFile2")
            self._fonts[font.objgen] = codes, _digest(self._bytes(program))
        return self._fonts[font.objgen]

    def _picture(self, picture: Any) -> str:
        if not isinstance(picture, pikepdf.Stream):
            return ""
        if "DCTDecode" in repr(picture.get("/Filter")):
            return f"JPEG {picture.get('/Width')} {picture.get('/Height')} {_digest(self._jpeg(picture))}"
        return _digest(self._bytes(picture))

    def _jpeg(self, picture: Any) -> bytes:
        data: bytes = picture.read_raw_bytes()
        return base64.a85decode(data.strip(), adobe=True) if "ASCII85" in repr(picture.get("/Filter")) else data

    def _instructions(self, page: pikepdf.Page) -> Iterator[tuple[str, list[Any]]]:
        contents = page.obj.get("/Contents")
        streams = contents if isinstance(contents, pikepdf.Array) else [contents]
        data = b"\n".join(self._bytes(stream) for stream in streams)
        if len(data) > MAX_PAGE_BYTES:
            raise TooLargeError
        with pikepdf.new() as scratch:
            with quiet_libraries():  # a page that is cut short has another digest anyway
                instructions = pikepdf.parse_content_stream(scratch.make_stream(data))
            for instruction in instructions:
                yield str(instruction.operator), list(instruction.operands)

    def read(self, page: pikepdf.Page) -> Shown:
        resources = page.obj.get("/Resources")
        drawn = [_plain(page.mediabox), _plain(page.cropbox)]
        lines: list[str] = []
        codes: dict[int, str] = {}
        for operator, operands in self._instructions(page):
            if operator in ("q", "Q"):  # programs wrap a page in these when they save it
                continue
            words = list(map(_plain, operands))
            if operator == "Tf" and words:
                codes, words[0] = self._font(_entry(resources, "/Font", words[0]))
            elif operator == "Do" and words:
                words[0] = self._picture(_entry(resources, "/XObject", words[0]))
            elif operator == "BT" or not lines:
                lines.append("")
            if operator in _SHOWING and operands:
                pieces = operands[-1] if isinstance(operands[-1], pikepdf.Array) else operands[-1:]
                shown = b"".join(bytes(piece) for piece in pieces if isinstance(piece, pikepdf.String))
                lines[-1] += "".join(codes.get(code, chr(code)) for code in shown)
            drawn += [*words, operator]
        return Shown([line for line in lines if line], _digest(" ".join(drawn).encode()))


def seal(pdf: pikepdf.Pdf) -> None:
    """Record what each page shows, in the document information, which other programs keep when they save."""
    reader = PageReader()
    pages = [f"{page.wording}:{page.drawing}" for page in map(reader.read, pdf.pages)]
    for part, start in enumerate(range(0, len(pages), _PAGES_IN_A_STRING)):
        pdf.docinfo[f"{_KEY}{part}"] = " ".join(pages[start : start + _PAGES_IN_A_STRING])


def _information(pdf: pikepdf.Pdf) -> Any:
    information = pdf.trailer.get("/Info")
    return information if isinstance(information, pikepdf.Dictionary) else {}


def recorded(pdf: pikepdf.Pdf) -> list[tuple[str, str]]:
    """The digests of each page's wording and drawing. Empty if there is no record that this release can compare."""
    information = _information(pdf)
    parts = takewhile(lambda key: key in information, (f"{_KEY}{part}" for part in count()))
    return [page.partition(":")[::2] for key in parts for page in str(information[key]).split()]


def is_ours(pdf: pikepdf.Pdf) -> bool:
    return bool(recorded(pdf)) or str(_information(pdf).get("/Creator", "")).startswith(CREATOR)
