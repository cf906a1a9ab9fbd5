"""Bytes to an lxml tree: bounded, with no DTD, no entities and no network."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import Literal, TypeAlias

from lxml import etree

from dcc.errors import CertificateError
from dcc.files.source import MEGABYTE, check_size

Element: TypeAlias = "etree._Element"
Reason: TypeAlias = Literal["syntax", "dtd", "foreign", "limit", "pdf"]

MAX_CERTIFICATE_BYTES = 200 * MEGABYTE  # of an XML or PDF file
MAX_TAGS = 6_000_000  # start tags, end tags and attributes; a tree takes some 150 bytes for each
MAX_DEPTH = 100
MAX_LIST_ENTRIES = 10_000_000  # in all lists together; each takes some 100 bytes once it is a number

ROOT_NAME = "digitalCalibrationCertificate"
DCC = "https://ptb.de/dcc"
DCC_2_1_0 = "https://intranet.ptb.de/fileadmin/dokumente/intranet/abteilungen/abteilung_1/Digitaler_Kalibrierschein/DCC"
ROOT_TAGS = frozenset(f"{{{namespace}}}{ROOT_NAME}" for namespace in (DCC, DCC_2_1_0))

_TOO_DEEP = etree.XPath("boolean(" + "/*" * (MAX_DEPTH + 1) + ")", regexp=False)
# The usual beginning, in which the root follows the declaration of UTF-8 at once, needs no probe for a DTD.
_PLAIN_START = re.compile(rb"""(?:\xef\xbb\xbf)?<\?xml version=.1\.0. encoding=.(?i:utf-8).[^<>]{0,30}\?>\s*<[a-z]""")
# By the letter, Shift_JIS has ¥ where every program that writes it means the backslash of a unit.
_SHIFT_JIS = re.compile(rb"<\?xml[^>]{0,40}encoding=.(?i:shift[_-]jis|sjis)")
_PROBE_STEP = 1024
_COUNTING_STEP = 1_000_000
_AGAIN = "ask the laboratory for the original file"

# libxml2's message, then ours and the fix.
_PLAIN_WORDS = (
    (r"Document is empty|Start tag expected", "this is neither XML nor a PDF", "check that this is the right file"),
    (r"xmlParseEntityRef|EntityRef: expecting", "a bare & in text", "write it as &amp;"),
    (r"Entity '(.*)' not defined", "&{0}; means nothing in XML", "write the character itself"),
    (r"tag mismatch: (\S+) line (\d+) and (\S+)", "<{0}> of line {1} is closed by </{2}>", "close it with </{0}>"),
    (r"Premature end of data in tag (\S+)", "the file ends inside <{0}>", f"it is cut short: {_AGAIN}"),
    (r"StartTag: invalid element name", "a bare < in text", "write it as &lt;"),
    (r"Namespace prefix (\S+) .*not defined", "the prefix '{0}' is not declared", "add xmlns:{0} to the root element"),
    (r"declaration allowed only at the start", "something stands before <?xml …?>", "remove what precedes it"),
    (r"Extra content at the end", "something follows the end of the certificate", "keep one certificate in a file"),
    (r"Unsupported encoding:? (\S+)", "the encoding {0} is not known", "save the file as UTF-8, and declare that"),
    (
        r"not proper UTF-8|Invalid bytes in character encoding|labelled UTF-16",
        "the file is not in the encoding that it declares",
        'save it as UTF-8, with encoding="UTF-8" in its first line',
    ),
    (r"invalid Char|invalid xmlChar|out of allowed range", "a control character that XML forbids", "remove it"),
)


class UnreadableError(CertificateError):
    """A file holds no certificate that could be read. `reason` says which kind of fault it has."""

    reason: Reason = "syntax"


def unreadable(reason: Reason, message: str, hint: str, path: str | None, line: int | None = None) -> UnreadableError:
    error = UnreadableError(message, hint=hint, path=path, line=line)
    error.reason = reason
    return error


class _Start(Exception):
    """Ends a probe, with the tag of the root element or the declaration of a document type."""


class _Probe:
    def doctype(self, name: str | None, *_: object) -> None:
        raise _Start(f"!DOCTYPE {name}")

    def start(self, tag: str, _: object) -> None:
        raise _Start(tag)

    def close(self) -> None:
        pass


def first_tag(data: bytes) -> str:
    """The root's `{namespace}name`, `!DOCTYPE name`, or "" if this is no XML. It stops before any entity is read."""
    parser = etree.XMLParser(target=_Probe(), resolve_entities=False, no_network=True)  # type: ignore[arg-type]
    try:
        with suppress(etree.XMLSyntaxError, ValueError):
            for at in range(0, len(data), _PROBE_STEP):
                parser.feed(data[at : at + _PROBE_STEP])
            parser.close()
    except _Start as start:
        return str(start)
    return ""


def parse_xml(data: bytes, path: str | None = None) -> Element:
    """The root of any XML document. Comments and processing instructions stay, since signatures may cover them."""
    check_size(len(data), MAX_CERTIFICATE_BYTES, "certificate", path)
    if len(data) > MAX_TAGS and data.count(b"<") + data.count(b"=") > MAX_TAGS:
        hint = "write long series as si:realListXMLList"
        raise unreadable("limit", f"the file is past the limit of {MAX_TAGS:,} tags and attributes", hint, path)
    first = "root" if _PLAIN_START.match(data) else first_tag(data)
    if first.startswith("!"):
        raise _has_dtd(path)
    # libxml2's own limits are lifted, for lists of a million values, only once it is known that there is no DTD.
    encoding = "CP932" if _SHIFT_JIS.match(data) else None
    parser = etree.XMLParser(
        encoding=encoding, resolve_entities=False, no_network=True, load_dtd=False, huge_tree=bool(first)
    )
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        raise _syntax_error(error, data, path) from None
    if root.getroottree().docinfo.doctype:  # type: ignore[union-attr]
        raise _has_dtd(path)
    if _TOO_DEEP(root):
        raise _too_deep(path)
    if len(data) > 2 * MAX_LIST_ENTRIES:
        _check_lists(root, path)
    return root


def _check_lists(root: Element, path: str | None) -> None:
    """Count the entries piece by piece, so that too many are refused before they take any memory."""
    entries = 0
    for element in root.iter(etree.Element):
        is_list = element.tag.endswith("XMLList") and element.find("*") is None
        text = "".join(map(str, element.itertext())) if is_list else ""
        for at in range(0, len(text), _COUNTING_STEP):
            cut = at > 0 and not text[at - 1].isspace() and not text[at].isspace()
            entries += len(text[at : at + _COUNTING_STEP].split()) - cut
            if entries > MAX_LIST_ENTRIES:
                message = f"the lists are past the limit of {MAX_LIST_ENTRIES:,} entries"
                raise unreadable("limit", message, "attach raw data as a file", path, line_of(element))


def parse_certificate(data: bytes, path: str | None = None) -> Element:
    """The root of a DCC. Any other document is refused by name."""
    root = parse_xml(data, path)
    if root.tag not in ROOT_TAGS:
        name = etree.QName(root)
        where = f"in the namespace {name.namespace}" if name.namespace else "in no namespace"
        message = f"not a PTB DCC: the root element is <{name.localname}> {where}"
        raise unreadable("foreign", message, f"a DCC begins with <{ROOT_NAME}> in {DCC}", path, line_of(root))
    return root


def line_of(element: Element) -> int | None:
    line: int | None = element.sourceline  # type: ignore[assignment]
    return line


def _has_dtd(path: str | None) -> UnreadableError:
    message = "the file declares a DTD (<!DOCTYPE …>), which a DCC never needs and which is not read"
    return unreadable("dtd", message, "remove the declaration, and write its entities out", path)


def _too_deep(path: str | None) -> UnreadableError:
    return unreadable("limit", f"elements are nested past the limit of {MAX_DEPTH} levels", _AGAIN, path)


def _syntax_error(error: etree.XMLSyntaxError, data: bytes, path: str | None) -> UnreadableError:
    if not data.strip():
        return unreadable("syntax", "the file is empty", _AGAIN, path, 1)
    found = re.sub(r",? line \d+, column \d+$", "", error.msg or "").strip()
    if "Excessive depth" in found:
        return _too_deep(path)
    for pattern, message, hint in _PLAIN_WORDS:
        if match := re.search(pattern, found):
            found, fix = message.format(*match.groups()), hint.format(*match.groups())
            break
    else:
        fix = f"mend the markup there, or {_AGAIN}"
    return unreadable("syntax", f"not well-formed XML: {found}", fix, path, error.lineno or 1)
