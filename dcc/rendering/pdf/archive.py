"""A painted PDF as PDF/A-3b, with the XML attached. Every date in it is the certificate's."""

from __future__ import annotations

import datetime
import io

import pikepdf
from pikepdf import Dictionary, Name, pdfa

from dcc._version import __version__
from dcc.rendering.blocks import Document, Original
from dcc.rendering.pdf.page_digests import CREATOR, seal

_UNDATED = datetime.date(2000, 1, 1)
_LONGEST = 500  # characters of a title or an author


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
    day = document.date if document.date and document.date.year >= 1000 else _UNDATED
    title = f"{document.title[0]} {document.id}"[:_LONGEST].strip()
    with pikepdf.open(io.BytesIO(painted)) as pdf:
        for page in pdf.pages:
            del page.obj["/Trans"]
        del pdf.docinfo
        pdf.Root.Lang = document.localise.languages[0][:35]
        pdf.Root.ViewerPreferences = Dictionary(DisplayDocTitle=True)
        if document.original:
            _attach(pdf, document.original, f"D:{day:%Y%m%d}000000Z", title)
        pdfa.prepare(pdf, "3b")
        with pdf.open_metadata(set_pikepdf_as_editor=False) as metadata:
            metadata["dc:title"] = title
            metadata["dc:creator"] = [document.cover.laboratory[0][:_LONGEST] or CREATOR]
            metadata["xmp:CreatorTool"] = f"{CREATOR} {__version__}"
            metadata["pdf:Producer"] = "reportlab and pikepdf"
            for key in ("xmp:CreateDate", "xmp:ModifyDate", "xmp:MetadataDate"):
                metadata[key] = f"{day.isoformat()}T00:00:00+00:00"
        seal(pdf)
        file = io.BytesIO()
        pdfa.save(pdf, file, "3b", repair=False, deterministic_id=True)
    return file.getvalue()
