"""The certificates that are attached to a PDF. Names follow no convention, so each attachment's root decides."""

from __future__ import annotations

import base64
import binascii
import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from threading import RLock
from typing import Any

from dcc.certificate.reading.parsing import MAX_CERTIFICATE_BYTES, ROOT_NAME, UnreadableError, first_tag, unreadable
from dcc.files.source import MEGABYTE

MAX_ATTACHMENTS = 1000
MAX_UNPACKED_BYTES = MAX_CERTIFICATE_BYTES  # of all attachments that may be certificates, together
MAX_STRUCTURE_BYTES = 50 * MEGABYTE  # of one packed part of the PDF itself

_LIMITS = RLock()
_HEAD = 65_536  # enough of an attachment to tell that it is something else
_WORST_RATIO = 3000  # no single PDF filter packs better
_ASK = "ask the laboratory for the XML file"


def is_pdf(data: bytes) -> bool:
    """Viewers accept a header anywhere in the first kilobyte; XML that merely mentions one is still XML."""
    at = data.find(b"%PDF-", 0, 1024)
    return at >= 0 and b"<" not in data[:at]


@contextmanager
def opened(pdf: bytes) -> Iterator[Any]:
    """A PDF whose own structure, which may be packed too, unpacks to no more than the limit."""
    import pikepdf

    kinds = ("flate", "png", "run_length", "tiff")
    limits: dict[str, Any] = {f"{kind}_max_memory": MAX_STRUCTURE_BYTES for kind in kinds}
    with _LIMITS:  # qpdf keeps them for the whole process, so they are put back afterwards
        earlier: dict[str, Any] = pikepdf.settings.set_qpdf_limits(**limits)
        try:
            with pikepdf.open(io.BytesIO(pdf)) as document:
                yield document
        finally:
            pikepdf.settings.set_qpdf_limits(**earlier)


def attached_certificates(pdf: bytes, path: str | None = None) -> dict[str, bytes]:
    """The XML of each attached DCC, by the attachment's name. There is at least one."""
    import pikepdf

    found: dict[str, bytes] = {}
    others: list[str] = []
    room = MAX_UNPACKED_BYTES
    try:
        with opened(pdf) as document:
            for count, (name, stream) in enumerate(_attachments(document)):
                if count == MAX_ATTACHMENTS:
                    raise unreadable("limit", f"the PDF is past the limit of {count} attachments", _ASK, path)
                data = _if_certificate(stream, room, name, path)
                room -= len(data or b"")
                if data is None:
                    others.append(name)
                elif data not in found.values():
                    found[name if name not in found else f"{name} ({count + 1})"] = data
    except pikepdf.PasswordError:
        raise unreadable("pdf", "the PDF is locked with a password", _ASK, path) from None
    except UnreadableError:
        raise
    except (pikepdf.PdfError, zlib.error, binascii.Error, RuntimeError, ValueError, TypeError, LookupError):
        raise unreadable(
            "pdf", "the PDF is damaged or cut short, or unpacks past the limits", f"copy it again, or {_ASK}", path
        ) from None
    if not found:
        rest = f" (it holds {', '.join(others[:10])})" if others else ""
        raise unreadable("pdf", f"no DCC is attached to this PDF{rest}", _ASK, path)
    return found


def _attachments(document: Any) -> Iterator[tuple[str, Any]]:
    """Files in the catalogue's name tree, associated files, and those pinned to a page."""
    import pikepdf

    def listed(holder: Any, key: str) -> list[Any]:
        entries = holder.get(key)
        return [e for e in entries if isinstance(e, pikepdf.Dictionary)] if isinstance(entries, pikepdf.Array) else []

    specs = [spec.obj for spec in document.attachments.values()] + listed(document.Root, "/AF")
    specs += [note.get("/FS") for page in document.pages for note in listed(page.obj, "/Annots")]
    seen = set()
    for spec in specs:
        files = spec.get("/EF") if isinstance(spec, pikepdf.Dictionary) else None
        for stream in files.values() if isinstance(files, pikepdf.Dictionary) else ():
            if isinstance(stream, pikepdf.Stream) and stream.objgen not in seen:
                seen.add(stream.objgen)
                yield str(spec.get("/UF", spec.get("/F", "unnamed"))), stream


def _if_certificate(stream: Any, room: int, name: str, path: str | None) -> bytes | None:
    head = unpack(stream, _HEAD)
    if head is None or not _may_be_certificate(head):
        return None
    data = unpack(stream, room)
    if data is None or len(data) > room:
        limit = f"the limit of {MAX_UNPACKED_BYTES // MEGABYTE} MB"
        raise unreadable("limit", f"the attachment {name} is past {limit} when unpacked", _ASK, path)
    return data if first_tag(data).endswith(ROOT_NAME) else None


def _may_be_certificate(head: bytes) -> bool:
    tag = first_tag(head)
    # Without a tag so far, a long comment may stand before the root.
    return tag.endswith(ROOT_NAME) if tag else head.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<")


def unpack(stream: Any, limit: int) -> bytes | None:
    """A PDF stream's content, cut soon after `limit` bytes. None if it cannot be unpacked within a bound."""
    import pikepdf

    named = stream.get("/Filter")
    filters = [str(name) for name in (named if isinstance(named, pikepdf.Array) else [named]) if name is not None]
    data: bytes = stream.read_raw_bytes()
    if "/Predictor" not in repr(stream.get("/DecodeParms")):
        if filters[:1] == ["/ASCII85Decode"]:
            data, filters = base64.a85decode(data.strip(), adobe=True), filters[1:]
        if not filters:
            return data[: limit + 1]
        if filters == ["/FlateDecode"]:
            return zlib.decompressobj().decompress(data, limit + 1)
    if len(filters) > 1 or len(data) * _WORST_RATIO > MAX_UNPACKED_BYTES:
        return None
    try:
        return bytes(stream.read_bytes(pikepdf.StreamDecodeLevel.specialized))
    except pikepdf.PdfError:
        return None
