"""The PDF inside the XML, for those who send one XML file."""

from __future__ import annotations

import base64

from lxml import etree

from dcc.certificate.reading.reader import Certificate
from dcc.errors import InputError
from dcc.files.atomic import safe_name
from dcc.text import phrase, translate


def with_document(xml: bytes, pdf: bytes) -> bytes:
    """The XML with the PDF as its dcc:document, in place of any earlier one."""
    certificate = Certificate(xml)
    if certificate.signed:
        hint = "put the PDF in before signing, or attach the signed XML to a PDF"
        raise InputError("this certificate is signed, and adding a PDF would break its signature", hint=hint)
    root = certificate.root
    for earlier in certificate.children("document"):
        root.remove(earlier)

    def add(parent: etree._Element, name: str, text: str | None = None) -> etree._Element:
        child = etree.SubElement(parent, etree.QName(etree.QName(root).namespace, name))
        child.text = text
        return child

    indent = root.text
    if len(root):
        root[-1].tail = indent
    document = add(root, "document")
    older = certificate.version.startswith("2.")
    for name in ("name", "description") if older else ("name",):
        holder = add(document, name)
        for language in certificate.languages or ["en"]:
            add(holder, "content", translate(phrase("Calibration certificate"), language)).set("lang", language)
    add(document, "fileName", f"{safe_name(certificate.id)}.pdf")
    add(document, "mimeType", "application/pdf")
    add(document, "data" if older else "dataBase64", base64.b64encode(pdf).decode())
    if indent:
        etree.indent(document, level=1)
        document.tail = "\n"
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(root.getroottree(), encoding="UTF-8") + b"\n"
