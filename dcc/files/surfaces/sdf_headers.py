"""SDF files as programs write them, reworded to one of the revisions that sdfio reads.

The format is older than its standard, so the same layout comes under many first lines: aBCR-0.0, aNIST-1.0, bISO-1.0
with a data type of ISO-2.0. Only the family BCR means something else: its rows run from the largest y, and it marks a
point that was not measured with the greatest value of its type.
"""

from __future__ import annotations

import re
import struct

from dcc.files.source import WESTERN, decode
from dcc.files.surfaces.surface import damaged
from dcc.geometry.surfaces.maps import check_count

_SIGNATURE = re.compile(rb"(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*(?P<kind>[abAB])(?P<family>ISO|BCR|NIST)-\d")
_FIELD = re.compile(r"\s*([A-Za-z]+)\s*=?\s*(.*?)\s*")
_END_OF_RECORD = re.compile(r"^[ \t]*\*[ \t]*(?:;.*)?$", re.MULTILINE)
_COMMENT = re.compile(r";.*")
# What a header may leave out, since the heights do not depend on it.
_OPTIONAL = {
    "manufacid": "",
    "createdate": "",
    "moddate": "",
    "zresolution": "-1",
    "compression": "0",
    "checktype": "0",
}
_UNSIGNED_TYPES, _INT32 = ("0", "1", "2"), "6"
_SIGNATURE_BYTES, _COUNTS_AT, _HEADER_BYTES = 8, 42, 81


def _signature(data: bytes) -> re.Match[bytes] | None:
    return _SIGNATURE.match(data[:60].replace(b"\0", b""))  # UTF-16 has a zero beside each letter


def is_sdf(data: bytes) -> bool:
    return _signature(data) is not None


def is_binary(data: bytes) -> bool:
    return data[:1] in b"bB"


def _binary(data: bytes, is_bcr: bool) -> bytes:
    """Before ISO-2.0, the two counts had 16 bits each."""
    if len(data) < _HEADER_BYTES:
        raise damaged("SDF", "it ends within its header")
    is_wide = data[1:6] == b"ISO-2"
    points, profiles = struct.unpack_from("<II" if is_wide else "<HH", data, _COUNTS_AT)
    check_count(points * profiles)
    if is_wide:
        return data
    if is_bcr:
        return b"bBCR-1.0" + data[_SIGNATURE_BYTES:]
    counts = struct.pack("<II", points, profiles)
    return b"bISO-2.0" + data[_SIGNATURE_BYTES:_COUNTS_AT] + counts + data[_COUNTS_AT + 4 :]


def _fields(header: str) -> dict[str, str]:
    """By name in lower case. The sign = may be absent."""
    lines = _COMMENT.sub("", header).strip().splitlines()[1:]
    fields = _OPTIONAL | {match[1].lower(): match[2] for line in lines if (match := _FIELD.fullmatch(line))}
    counts = [fields.get(name, "") for name in ("numpoints", "numprofiles")]
    if all(re.fullmatch("[0-9]{1,18}", count) for count in counts):
        check_count(int(counts[0]) * int(counts[1]))
    return fields


def _text(data: bytes, is_bcr: bool) -> bytes:
    header, *records = _END_OF_RECORD.split(decode(data, None, legacy=WESTERN), maxsplit=2)
    if not records or not records[0].endswith("\n"):
        raise damaged("SDF", "it ends before its last height")
    fields = _fields(header)
    if not is_bcr and fields.get("datatype") in _UNSIGNED_TYPES:  # in text, one whole number is as good as another
        fields["datatype"] = _INT32
    lines = ["aBCR-1.0" if is_bcr else "aISO-2.0", *(f"{name} = {value}" for name, value in fields.items())]
    heights, trailer = _COMMENT.sub("", records[0]), "".join(records[1:])
    return "\n".join([*lines, "*", heights, "*", trailer]).encode("ascii", errors="replace")


def for_sdfio(data: bytes) -> bytes:
    """The same heights and scales under a header of BCR-1.0 or ISO-2.0. A file of too many points is refused."""
    signature = _signature(data)
    if not signature:
        raise damaged("SDF", "it does not begin with a signature such as aISO-1.0")
    is_bcr = signature["family"] == b"BCR"
    return _binary(data, is_bcr) if is_binary(data) else _text(data, is_bcr)
