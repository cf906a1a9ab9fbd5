"""Sensofar PLU: a header of 500 bytes, then layers of 32-bit heights in µm. All is little-endian."""

from __future__ import annotations

import struct

import numpy as np

from dcc.errors import InputError
from dcc.files.surfaces.surface import damaged, layer_index, regular
from dcc.geometry.surfaces.maps import HeightMap, check_count

_HEADER = 500
_SCALES_AT, _KIND_AT, _LAYERS_AT = 404, 428, 489
_TOPOGRAPHY = 3
_NOT_MEASURED = 1_000_001
_MICROMETRE = 1e-6


def read_plu(data: bytes, layer: int | None) -> HeightMap:
    if len(data) < _HEADER:
        raise damaged("PLU", f"it ends after {len(data)} bytes, within its header")
    (kind,) = struct.unpack_from("<I", data, _KIND_AT)
    if kind != _TOPOGRAPHY:
        hint = "export a profile or a series as X3P or as text"
        raise InputError(f"this is not a PLU file of a topography: its type of measurement is {kind}", hint=hint)
    end = _HEADER
    # Each layer is its own two sizes, its heights, and their least and greatest.
    for _ in range(layer_index(max(1, data[_LAYERS_AT]), layer) + 1):
        start = end + 8
        if len(data) < start:
            raise damaged("PLU", "it ends before its heights")
        rows, columns = struct.unpack_from("<II", data, end)
        end = start + 4 * rows * columns + 8
        if not rows * columns or len(data) < end - 8:
            raise damaged("PLU", f"{columns} × {rows} heights do not fit its {len(data):,} bytes")
    check_count(rows * columns)
    stored = np.frombuffer(data, "<f4", rows * columns, start).reshape(rows, columns)
    measured = np.isfinite(stored) & (stored != _NOT_MEASURED)
    z = np.where(measured, stored, np.float32(np.nan)).astype(float) * _MICROMETRE
    dx, dy, x0, y0 = (_MICROMETRE * number for number in struct.unpack_from("<4f", data, _SCALES_AT))
    return regular(z, dx, dy, x0, y0)
