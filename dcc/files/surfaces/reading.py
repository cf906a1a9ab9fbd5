"""Tell a surface file's format from its content, and keep to the limits on size."""

from __future__ import annotations

import re
from os import PathLike
from pathlib import Path

from dcc.errors import InputError
from dcc.files.source import MEGABYTE, read_bytes
from dcc.files.surfaces import iso, plu, text
from dcc.files.surfaces.surface import Surface, SurfaceOptions, about, layer_index

MAX_SURFACE_BYTES = 1000 * MEGABYTE
MAX_TEXT_BYTES = 400 * MEGABYTE

_SDF = re.compile(rb"(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[abAB](ISO|BCR)-\d")
_TEXT_SUFFIXES = (".xyz", ".txt", ".csv", ".tsv", ".asc", ".dat")


def surface_format(path: str | PathLike[str], data: bytes) -> str:
    """One of X3P, SDF, PLU and text, which includes workbooks. PLU alone has no signature."""
    suffix = Path(path).suffix.lower()
    if _SDF.match(data[:40].replace(b"\0", b"")):
        return "SDF"
    if data.startswith(b"PK") and suffix not in (".xlsx", ".xlsm", ".ods", ".plux") and b"main.xml" in data:
        return "X3P"
    return {".x3p": "X3P", ".sdf": "SDF", ".plu": "PLU"}.get(suffix, "text")


def read_surface(path: str | PathLike[str], options: SurfaceOptions | None = None) -> Surface:
    options, suffix = options or SurfaceOptions(), Path(path).suffix.lower()
    if suffix == ".plux":
        raise InputError("the packed PLUX format is not read", hint="export it as PLU or X3P", path=path)
    if suffix in _TEXT_SUFFIXES:
        return parse_surface(read_bytes(path, MAX_TEXT_BYTES, "surface in text"), str(path), options)
    return parse_surface(read_bytes(path, MAX_SURFACE_BYTES, "surface"), str(path), options)


def parse_surface(data: bytes, path: str, options: SurfaceOptions) -> Surface:
    with about(path):
        if not data:
            raise InputError("the file is empty", hint="copy or export it again")
        kind = surface_format(path, data)
        if kind != "text" and (options.unit or options.z_unit):
            raise InputError(f"the {kind} format fixes its own unit", hint="remove 'unit' and 'z_unit' from the job")
        if kind == "X3P":
            return iso.read_x3p(data, path, options.layer).checked()
        if kind == "PLU":
            return Surface(path, plu.read_plu(data, options.layer)).checked()
        layer_index(1, options.layer)
        if kind == "SDF":
            return iso.read_sdf(data, path, MAX_TEXT_BYTES).checked()
        return Surface(path, text.read_text(data, path, options, MAX_TEXT_BYTES)).checked()
