"""Whether the pages of a PDF that we made still say what its attached XML says."""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from dcc.certificate.reading.embedded import opened
from dcc.certificate.reading.numbers import Part
from dcc.certificate.reading.reader import Certificate
from dcc.rendering.extent import printed_series
from dcc.rendering.localise import number

if TYPE_CHECKING:
    import pikepdf

    from dcc.rendering.pdf.page_digests import Shown

_MOST = 5  # pages or values that a message names
_ONE_LINE = 36  # characters: a longer number may be set on several lines
_PRINTED: tuple[Part, ...] = ("value", "imaginary", "phase", "expanded", "standard", "low", "high")
_DIGITS = re.compile(r"−?[0-9]+(?:[.,][0-9]+)?")
_EITHER_SIGN = re.compile(r"±([0-9]+(?:[.,][0-9]+)?)")
_HASH = re.compile(r"SHA-256: ([0-9a-f]{64})")
# These change nothing that a page says: links, folded notes, marks on text and attached files.
_HARMLESS = ("/Link", "/Popup", "/Text", "/Highlight", "/Underline", "/Squiggly", "/FileAttachment")


def _listed(entries: Sequence[object]) -> str:
    return ", ".join(map(str, entries[:_MOST])) + (f" and {len(entries) - _MOST} more" if entries[_MOST:] else "")


def _on(pages: Sequence[int]) -> str:
    return f"{'pages' if pages[1:] else 'page'} {_listed(pages)}"


def _missing_numbers(certificate: Certificate, pages: Sequence[Shown]) -> list[str]:
    """By their digits and sign alone, which no layout, language or theme changes."""
    lines = [line for page in pages for line in page.lines]
    printed = {digits.replace(",", ".") for line in lines for digits in _DIGITS.findall(line)}
    missing = []
    # Limits that differ only in their sign are printed once.
    printed |= {f"−{digits}".replace(",", ".") for line in lines for digits in _EITHER_SIGN.findall(line)}
    for series in printed_series(certificate):
        for token in dict.fromkeys(token for part in _PRINTED for token in series.field(part).tokens):
            match = _DIGITS.match(number(token).lstrip("+")) if len(token) <= _ONE_LINE else None
            if match and match[0].replace(",", ".") not in printed:
                missing.append(token)
    return list(dict.fromkeys(missing))


def _covered(page: pikepdf.Page) -> bool:
    """Whether something was laid over the page, other than a digital signature."""
    import pikepdf

    notes = page.obj.get("/Annots")
    for note in notes if isinstance(notes, pikepdf.Array) else ():
        if isinstance(note, pikepdf.Dictionary) and str(note.get("/Subtype")) not in _HARMLESS:
            field = note if "/FT" in note else note.get("/Parent", note)
            if str(field.get("/FT")) != "/Sig":
                return True
    return False


def _changed_pages(pages: Sequence[Shown], record: Sequence[tuple[str, str]]) -> Iterator[str]:
    """`record` has the digests of each page's wording and drawing, from when the PDF was made."""
    reworded, redrawn = [], []
    for at, (page, (wording, drawing)) in enumerate(zip(pages, record, strict=True), 1):
        if page.wording != wording:
            reworded.append(at)
        elif page.drawing != drawing:
            redrawn.append(at)
    if reworded:
        yield f"the text on {_on(reworded)} was changed after the PDF was made"
    if redrawn:
        yield f"what is drawn on {_on(redrawn)} was changed after the PDF was made"


def _differences(certificate: Certificate, pdf: pikepdf.Pdf) -> Iterator[str]:
    from dcc.rendering.pdf.page_digests import PageReader, recorded

    reader = PageReader()
    pages = [reader.read(page) for page in pdf.pages]
    if certificate.sha256 not in {found for page in pages for line in page.lines for found in _HASH.findall(line)}:
        yield "the hash printed on the pages is not that of the attached XML"
    record = recorded(pdf)
    if record and len(record) != len(pages):
        yield f"the PDF was made with {len(record)} pages and now has {len(pages)}"
    elif record:
        yield from _changed_pages(pages, record)
    if covered := [at for at, page in enumerate(pdf.pages, 1) if _covered(page)]:
        yield f"an annotation lies over {_on(covered)}"
    if missing := _missing_numbers(certificate, pages):
        yield f"the XML has numbers that are on no page: {_listed(missing)}"


def differences(certificate: Certificate) -> list[str]:
    """What is amiss between the pages and the XML, in short sentences. Empty if they agree or the PDF is not ours."""
    if certificate.pdf is None:
        return []
    import pikepdf

    from dcc.rendering.pdf.page_digests import is_ours

    with opened(certificate.pdf) as pdf:
        if not is_ours(pdf):
            return []
        try:
            return list(_differences(certificate, pdf))
        except (pikepdf.PdfError, zlib.error, ValueError, TypeError, AttributeError, LookupError, RuntimeError):
            return ["the pages are damaged, or too large to be those that were made from the XML"]
