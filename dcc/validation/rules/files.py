"""Attachments, linked certificates and the PDF."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress

from dcc.certificate.reading.nodes import Attachment
from dcc.certificate.reading.parsing import ROOT_NAME, first_tag
from dcc.certificate.reading.reader import read_all
from dcc.errors import DccError
from dcc.validation.context import RuleContext
from dcc.validation.registry import Problem, declare, rule

# By name: how such a file begins, its media types, and the endings of its names.
_TYPES = {
    "PDF": (rb"[^<]{0,1024}?%PDF-", "application/pdf", "pdf"),
    "PNG": (rb"\x89PNG", "image/png", "png"),
    "JPEG": (rb"\xff\xd8\xff", "image/jpe?g", "jpe?g"),
    "GIF": (rb"GIF8[79]a", "image/gif", "gif"),
    "TIFF": (rb"II[*+]\0|MM\0[*+]", "image/tiff", "tiff?"),
    "gzip": (rb"\x1f\x8b", "application/(x-)?gzip", "t?gz"),
    "zip": (
        rb"PK[\x03\x05]",
        r".*[/+-]zip(-compressed)?|.*(openxmlformats|opendocument).*",
        "zip|(doc|xls|ppt)x|od[stp]",
    ),
    "XML": (rb"[\xef\xbb\xbf\xff\xfe\0\s]*<", r".*[/+]xml", "xml|svg|xsd|xslt?"),
}

_NAME = declare(
    __name__, "attachment-name", "warning", "An attachment's name ends as that of another type of file does."
)
LINK_HASH = declare(
    __name__,
    "link-hash",
    "error",
    """The hash of a linked certificate is not that of the file with its id.

    It is looked for among the attachments, in the same batch, and in the same folder under the name of its id.""",
)
DUPLICATE = declare(
    __name__,
    "duplicate-id",
    "warning",
    """Two different certificates in a batch have the same id and come from the same laboratory.

    Copies of one certificate, signed or not, as XML or in a PDF, are not different.""",
)
REPLACED = declare(
    __name__,
    "replaced",
    "warning",
    "Another certificate in the batch, from the same laboratory, amends or replaces it.",
)


def _content(attachment: Attachment) -> bytes | None:
    try:
        return attachment.content
    except DccError:
        return None


def _type_of(content: bytes) -> str | None:
    return next((kind for kind, (start, _, _) in _TYPES.items() if re.match(start, content[:2048], re.DOTALL)), None)


def _type_claimed_by(media_type: str) -> str | None:
    return next((kind for kind, (_, media, _) in _TYPES.items() if re.fullmatch(media, media_type)), None)


def _type_named_by(file_name: str) -> str | None:
    ending = file_name.lower().rpartition(".")[2] if "." in file_name else ""
    return next((kind for kind, (_, _, endings) in _TYPES.items() if re.fullmatch(endings, ending)), None)


@rule("attachment-type", "error")
def attachment_type(context: RuleContext) -> Iterator[Problem]:
    """An attachment is empty, or is not of the type that it declares."""
    for attachment in context.certificate.attachments:
        content, name = _content(attachment), attachment.file_name[:80]
        declared = attachment.mime_type.partition(";")[0].strip().lower()[:200]
        if not content:
            if content is not None or not context.schema:
                yield Problem(
                    attachment.element, f"the attachment '{name}' is empty or damaged", "attach the file again"
                )
            continue
        actual, claimed, named = _type_of(content), _type_claimed_by(declared), _type_named_by(attachment.file_name)
        found = f"is a {actual} file" if actual not in (None, "XML") else "is not one"
        if claimed != actual and (claimed or (declared.startswith("text/") and actual != "XML")):
            message = f"the attachment '{name}' is declared as {declared}, but {found}"
            yield Problem(attachment.child("mimeType"), message, "correct dcc:mimeType, or attach the right file")
        elif named and named != actual:
            message = f"the attachment '{name}' is named as a {named} file, but {found}"
            yield Problem(attachment.child("fileName"), message, "correct dcc:fileName", _NAME)


@rule("link-format", "warning")
def link_format(context: RuleContext) -> Iterator[Problem]:
    """The hash of a linked certificate is not of the length or form that its hash function gives."""
    attached: dict[str, list[bytes]] = {}
    for content in map(_content, context.certificate.attachments) if context.hashes else ():
        if content and (content.startswith(b"%PDF") or first_tag(content).endswith(ROOT_NAME)):
            with suppress(DccError):
                for other in read_all(content):
                    attached.setdefault(other.id, []).extend([other.xml, content])
    for at, claim in context.hashes.items():
        if claim.digest is None:
            message = f"the value given for '{claim.id[:80]}' is no {claim.algorithm.upper()} hash"
            yield Problem(at, message, "give the hash in hexadecimal, or 'analogue' for paper")
        elif claim.id in attached and not claim.fits(attached[claim.id]):
            yield Problem(at, f"{claim.mismatch} the attached certificate", "link the file that was used", LINK_HASH)


@rule("pdf-differs", "error")
def pdf_differs(context: RuleContext) -> Iterator[Problem]:
    """The pages of a PDF that dcc made do not show the certificate that is attached to it.

    The pages of other PDFs are not compared."""
    if context.certificate.pdf is not None:
        from dcc.rendering.pdf.tamper_check import differences

        for difference in differences(context.certificate):
            yield Problem(None, str(difference), "go by the XML, and ask the laboratory for the original file")
