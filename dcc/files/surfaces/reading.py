"""Tell a surface file's format from its content, and keep to the limits on size."""

from __future__ import annotations

from os import PathLike
from pathlib import Path

from dcc.errors import InputError
from dcc.files.source import MEGABYTE, check_size, read_bytes
from dcc.files.surfaces import iso, no_data, plu, sdf_headers, smd, text, vendors
from dcc.files.surfaces.surface import Surface, SurfaceOptions, about, layer_index
from dcc.files.surfaces.vendors import VendorFormat

MAX_SURFACE_BYTES = 1000 * MEGABYTE
MAX_TEXT_BYTES = 400 * MEGABYTE

_TEXT_SUFFIXES = (".xyz", ".txt", ".csv", ".tsv", ".asc", ".smd")
_OTHER_ARCHIVES = (".xlsx", ".xlsm", ".ods", ".plux")
_BY_SUFFIX = {".x3p": "X3P", ".sdf": "SDF", ".smd": "SMD", ".plu": "PLU"}


def surface_format(path: str | PathLike[str], data: bytes) -> str | VendorFormat:
    """X3P, SDF, SMD, PLU, a vendor's format, or text, which includes workbooks. The content counts before the name."""
    suffix = Path(path).suffix.lower()
    if sdf_headers.is_sdf(data):
        return "SDF"
    if smd.is_smd(data):
        return "SMD"
    if data.startswith(b"PK") and suffix not in _OTHER_ARCHIVES and b"main.xml" in data:
        return "X3P"
    if vendor := vendors.by_signature(data):
        return vendor
    if text.is_binary(data) and (vendor := vendors.by_suffix(suffix)):
        return vendor
    return _BY_SUFFIX.get(suffix, "text")


def read_surface(path: str | PathLike[str], options: SurfaceOptions | None = None) -> Surface:
    if Path(path).suffix.lower() in _TEXT_SUFFIXES:
        data = read_bytes(path, MAX_TEXT_BYTES, "surface in text")
    else:
        data = read_bytes(path, MAX_SURFACE_BYTES, "surface")
    return parse_surface(data, str(path), options or SurfaceOptions())


def _as_stored(data: bytes, path: str, options: SurfaceOptions) -> Surface:
    kind = surface_format(path, data)
    if kind != "text" and (options.unit or options.z_unit):
        name = kind.name if isinstance(kind, VendorFormat) else kind
        raise InputError(f"the {name} format fixes its own unit", hint="remove 'unit' and 'z_unit' from the job")
    if isinstance(kind, VendorFormat):
        return Surface(path, vendors.read_vendor_file(data, kind, options.layer))
    if kind == "X3P":
        return iso.read_x3p(data, path, options.layer)
    if kind == "PLU":
        return Surface(path, plu.read_plu(data, options.layer))
    layer_index(1, options.layer)
    if not (kind == "SDF" and sdf_headers.is_binary(data)):
        check_size(len(data), MAX_TEXT_BYTES, "surface in text", None)
    if kind == "SDF":
        return iso.read_sdf(data, path)
    return Surface(path, smd.read_smd(data, path) if kind == "SMD" else text.read_text(data, path, options))


def parse_surface(data: bytes, path: str, options: SurfaceOptions) -> Surface:
    with about(path):
        if not data:
            raise InputError("the file is empty", hint="copy or export it again")
        surface = no_data.without_declared(_as_stored(data, path, options), options.no_data)
        return no_data.without_suspected(surface.checked())
