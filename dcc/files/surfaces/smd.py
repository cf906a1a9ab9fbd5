"""SMD, the format of the software measurement standards of ISO 5436-2.

It is text in four records, each ended by the character ETX: the header with a line for each axis, remarks, the
numbers, and a checksum. An incremental axis has only its step. The others have their numbers, one axis after the other.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.source import WESTERN, decode
from dcc.files.surfaces.surface import damaged, length_scale, regular
from dcc.geometry.surfaces.maps import HeightMap, check_count
from dcc.units import parse_unit
from dcc.units.quantities import Array

_SIGNATURE = re.compile(rb"(?:\xef\xbb\xbf)?\s*ISO[ _]?5436[^\n]*\n\s*(?:PRF|SUR)")
_ETX = "\x03"
_CHECKSUM = re.compile(rb"(?s)(.*?\x03.*?\x03.*?\x03\r?\n)\s*([0-9]{1,5})\s*\x03")
_CHECKSUM_MODULUS = 65535


@dataclass(frozen=True)
class _SmdAxis:
    kind: str  # I for incremental, A for absolute, R for each number relative to the one before
    count: int
    scale: float  # from its numbers to metres
    step: float  # of an incremental axis, in metres


def is_smd(data: bytes) -> bool:
    return _SIGNATURE.match(data[:400]) is not None


def _axis(line: str) -> _SmdAxis:
    """From a line such as `CX I 8000 um 1.0e0 D 0.5`: name, kind, count, unit, factor, data type and step."""
    try:
        name, kind, count, unit, factor, _, *rest = line.split()
        scale = length_scale(parse_unit(unit), f"the axis {name}") * float(factor)
        axis = _SmdAxis(kind, int(count), scale, float(rest[0]) * scale if kind == "I" else 0.0)
    except InputError:
        raise
    except (ValueError, IndexError):
        raise damaged("SMD", f"'{line}' does not describe an axis") from None
    if kind not in ("I", "A", "R") or axis.count < 1 or not 0 < abs(scale) < np.inf:
        raise damaged("SMD", f"'{line}' does not describe an axis")
    check_count(axis.count)
    if kind == "I" and float(factor) != 1:
        warn(f"the step of the SMD axis {name} was multiplied by its factor {factor}, to {axis.step * 1e6:g} µm")
    return axis


def _axes(header: str) -> dict[str, _SmdAxis]:
    lines = [line.strip() for line in header.replace("\0", " ").strip().splitlines()[2:] if line.strip()]
    axes = {line.split()[0]: _axis(line) for line in lines}
    if sorted(axes) not in (["CX", "CZ"], ["CX", "CY", "CZ"]) or axes["CZ"].kind == "I":
        message = f"this SMD file has the axes {', '.join(axes) or 'none'}"
        raise InputError(message, hint="give one with heights in CZ, over CX or over CX and CY")
    return axes


def _numbers(record: str, first_line: int) -> Array:
    try:
        return np.array(record.split(), dtype=float)
    except ValueError:
        for number, line in enumerate(record.split("\n"), first_line):
            try:
                np.array(line.split(), dtype=float)
            except ValueError:
                raise InputError(f"'{line.strip()[:40]}' is not a number", hint="correct it", line=number) from None
        raise


def _coordinates(axes: dict[str, _SmdAxis], numbers: Array) -> dict[str, Array]:
    """Of the axes that are not incremental, in metres."""
    listed = {name: axis for name, axis in axes.items() if axis.kind != "I"}
    if (wanted := sum(axis.count for axis in listed.values())) != len(numbers):
        raise damaged("SMD", f"its header announces {wanted} numbers, and it holds {len(numbers)}")
    coordinates, start = {}, 0
    for name, axis in listed.items():
        block = numbers[start : start + axis.count] * axis.scale
        coordinates[name] = np.cumsum(block) if axis.kind == "R" else block
        start += axis.count
    return coordinates


def _check_sum(data: bytes, path: str) -> None:
    """The sum of the bytes of the first three records, whose lines end in CR LF. Zero stands for none."""
    if not (match := _CHECKSUM.match(data)) or not (stated := int(match[2])):
        return
    as_written = re.sub(rb"\r?\n", b"\r\n", match[1].removeprefix(b"\xef\xbb\xbf"))
    if stated not in (sum(match[1]) % _CHECKSUM_MODULUS, sum(as_written) % _CHECKSUM_MODULUS):
        warn(f"{path}: the checksum does not match, so the file was changed after it was written")


def read_smd(data: bytes, path: str) -> HeightMap | Array:
    """A map or a profile; or points × 3, if a lateral axis lists its positions."""
    records = decode(data, None, legacy=WESTERN).split(_ETX)
    if len(records) < 4:
        raise damaged("SMD", "it ends before its last height")
    axes = _axes(records[0])
    first_line = 1 + records[0].count("\n") + records[1].count("\n")
    coordinates = _coordinates(axes, _numbers(records[2], first_line))
    _check_sum(data, path)
    z, along_x, along_y = coordinates.pop("CZ"), axes["CX"], axes.get("CY")
    if not coordinates:
        rows = along_y.count if along_y else 1
        if rows * along_x.count != len(z):
            raise damaged("SMD", f"{len(z)} heights do not fill {along_x.count} × {rows} points")
        return regular(z.reshape(rows, -1), along_x.step, (along_y or along_x).step)
    if len(coordinates) != len(axes) - 1 or any(len(each) != len(z) for each in coordinates.values()):
        raise damaged("SMD", "its axes do not give each height one position")
    return np.column_stack([coordinates["CX"], coordinates.get("CY", np.zeros(len(z))), z])
