"""A painted PDF as PDF/A-3b, with the XML attached. Every date in it is the certificate's."""

from __future__ import annotations

import datetime
import io
import threading
from typing import NamedTuple

import pikepdf
from pikepdf import Dictionary, Name, pdfa

from dcc._version import __version__
from dcc.doubts import PYTHON_WARNINGS
from dcc.execution import in_a_new_process
from dcc.rendering.blocks import Document, Original
from dcc.rendering.pdf.page_digests import CREATOR, seal

_UNDATED = datetime.date(2000, 1, 1)
_LONGEST = 500  # characters of a title or an author


class _Record(NamedTuple):
    """What the file says of itself, and the XML to attach."""

    title: str
    author: str
    language: str
    day: datetime.date
    original: Original | None


def _attach(pdf: pikepdf.Pdf, original: Original, moment: str, description: str) -> None:
    file = pikepdf.AttachedFileSpec(
        pdf,
        original.xml,
        description=description,
        filename=original.name,
        mime_type="application/xml",
        creation_date=moment,
        mod_date=moment,
    )
    pdf.attachments[original.name] = file
    pdf.attachments[original.name].obj.AFRelationship = Name.Source  # the pages were made from it


def archived(painted: bytes, document: Document) -> bytes:
    """pikepdf checks what it has written, and gives nothing that fails."""
    record = _Record(
        title=f"{document.title[0]} {document.id}"[:_LONGEST].strip(),
        author=document.cover.laboratory[0][:_LONGEST] or CREATOR,
        language=document.localise.languages[0][:35],
        day=document.date if document.date and document.date.year >= 1000 else _UNDATED,
        original=document.original,
    )
    # The check takes any of Python's warnings, from whichever thread, for a fault of the page. Our own threads wait
    # for the lock. The caller's know nothing of it, so among threads a failure must be confirmed where there are none.
    try:
        with PYTHON_WARNINGS:
            return _written(painted, record)
    except pdfa.PdfaError:
        if threading.active_count() == 1:
            raise
        return in_a_new_process(_written, painted, record)


def _written(painted: bytes, record: _Record) -> bytes:
    with pikepdf.open(io.BytesIO(painted)) as pdf:
        for page in pdf.pages:
            del page.obj["/Trans"]
        del pdf.docinfo
        pdf.Root.Lang = record.language
        pdf.Root.ViewerPreferences = Dictionary(DisplayDocTitle=True)
        if record.original:
            _attach(pdf, record.original, f"D:{record.day:%Y%m%d}000000Z", record.title)
        pdfa.prepare(pdf, "3b")
        with pdf.open_metadata(set_pikepdf_as_editor=False) as metadata:
            metadata["dc:title"] = record.title
            metadata["dc:creator"] = [record.author]
            metadata["xmp:CreatorTool"] = f"{CREATOR} {__version__}"
            metadata["pdf:Producer"] = "reportlab and pikepdf"
            for key in ("xmp:CreateDate", "xmp:ModifyDate", "xmp:MetadataDate"):
                metadata[key] = f"{record.day.isoformat()}T00:00:00+00:00"
        seal(pdf)
        file = io.BytesIO()
        pdfa.save(pdf, file, "3b", repair=False, deterministic_id=True)
    return file.getvalue()
