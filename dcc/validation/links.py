"""Links from one certificate to another by its hash."""

from __future__ import annotations

import base64
import hashlib
import re
from collections.abc import Iterable
from typing import NamedTuple

from dcc.certificate.reading.parties import Link


class Hash(NamedTuple):
    """What a certificate claims of the one with this `id`."""

    id: str
    algorithm: str  # as hashlib names it
    digest: bytes | None  # None if the text is no digest of that algorithm
    line: int | None
    source: str | None = None

    def fits(self, contents: Iterable[bytes]) -> bool:
        return any(
            hashlib.new(self.algorithm, data, usedforsecurity=False).digest() == self.digest for data in contents
        )

    @property
    def mismatch(self) -> str:
        return f"the {self.algorithm.upper()} hash given for '{self.id[:80]}' is not that of"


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
    element = link.child("value")
    line = link.line if element is None else element.sourceline
    return Hash(link.id, algorithm, digest if len(digest) == size else None, line)  # type: ignore[arg-type]
