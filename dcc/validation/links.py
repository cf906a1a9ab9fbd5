"""Links from one certificate to another by its hash."""

from __future__ import annotations

import base64
import hashlib
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import product
from typing import NamedTuple

from lxml import etree

from dcc.certificate.reading.embedded import is_pdf
from dcc.certificate.reading.parsing import parse_xml
from dcc.certificate.reading.parties import Link
from dcc.certificate.schemas.grammar import NAMESPACES


class Hash(NamedTuple):
    """What a certificate claims of the one with this `id`."""

    id: str
    algorithm: str  # as hashlib names it
    digest: bytes | None  # None if the text is no digest of that algorithm
    line: int | None
    canonical: bool = False  # whether it is of the canonical XML, as in a signature, and not of the file's bytes
    source: str | None = None

    def fits(self, contents: Iterable[bytes]) -> bool:
        if self.canonical:
            contents = (form for content in contents for form in _canonical_forms(content))
        return any(
            hashlib.new(self.algorithm, data, usedforsecurity=False).digest() == self.digest for data in contents
        )

    @property
    def mismatch(self) -> str:
        return f"the {self.algorithm.upper()} hash given for '{self.id[:80]}' is not that of"


def _canonical_forms(content: bytes) -> Iterator[bytes]:
    """Inclusive and exclusive, as the file is and without its signatures: a link does not say which it means."""
    if is_pdf(content):
        return
    tree = parse_xml(content).getroottree()
    for _ in ("as it is", "without signatures"):
        for exclusive, with_comments in product((False, True), repeat=2):
            with suppress(etree.LxmlError):
                yield etree.tostring(tree, method="c14n", exclusive=exclusive, with_comments=with_comments)
        etree.strip_elements(tree, f"{{{NAMESPACES['ds']}}}Signature", with_tail=False)


def hash_of(link: Link) -> Hash | None:
    """None if the link names no hash function, as with "analogue" for a certificate on paper."""
    match = re.search(
        r"sha3[-_ ](224|256|384|512)|sha(?:2[-_ ])?[-_ ]?(1|224|256|384|512)\b|md5", link.procedure.lower()
    )
    if not match:
        return None
    algorithm = f"sha3_{match[1]}" if match[1] else f"sha{match[2]}" if match[2] else "md5"
    size, text = hashlib.new(algorithm, usedforsecurity=False).digest_size, re.sub(r"^0x|[\s:]", "", link.value)
    try:
        digest = bytes.fromhex(text) if len(text) == 2 * size else base64.b64decode(text, validate=True)
    except ValueError:
        digest = b""
    canonical = bool(re.search("c14n|canonical", link.procedure.lower()))
    element = link.child("value")
    line = link.line if element is None else element.sourceline
    return Hash(link.id, algorithm, digest if len(digest) == size else None, line, canonical)  # type: ignore[arg-type]
