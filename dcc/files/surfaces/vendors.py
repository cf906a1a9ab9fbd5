"""Instruments' own files, through SurfaceTopography, which the extra `surfaces` installs.

That library reads more formats than these. Each is named here, so that a file never goes to a reader by guesswork.
"""

from __future__ import annotations

import io
import math
from dataclasses import dataclass
from importlib import import_module
from typing import Any

import numpy as np

from dcc.doubts import quiet_libraries
from dcc.errors import InputError
from dcc.files.source import MEGABYTE, check_unpacked_size
from dcc.files.surfaces.surface import damaged, layer_index, length_scale, regular
from dcc.geometry.surfaces.maps import HeightMap, check_count
from dcc.units import parse_unit
from dcc.units.quantities import Array

MAX_UNPACKED_BYTES = 1000 * MEGABYTE
_ZIP = b"PK\x03\x04"


@dataclass(frozen=True)
class VendorFormat:
    name: str
    reader: str | None  # SurfaceTopography's name for it; None if it is known, but not read
    suffixes: tuple[str, ...]
    signatures: tuple[bytes, ...] = ()  # how its files begin, where that tells them from all others
    packed: bool = False  # a ZIP archive, perhaps after a few bytes of its own


FORMATS = (
    VendorFormat("Sensofar PLUX", "plux", (".plux",), packed=True),
    VendorFormat("Digital Surf", "sur", (".sur", ".pro"), (b"DIGITAL SURF",)),
    VendorFormat("compressed Digital Surf", None, (), (b"DSCOMPRESSED",)),
    VendorFormat("Bruker OPDx", "opdx", (".opdx",), (b"VCA DATA\x01\x00\x00\x55",)),
    VendorFormat("Bruker OPD", "opd", (".opd",), (b"\x01\x00Directory",)),
    VendorFormat("Bruker Nanoscope", "di", (".spm",), (b"\\*File list",)),
    VendorFormat("Zygo MetroPro", "metropro", (), (b"\x88\x1b\x03\x6f", b"\x88\x1b\x03\x70", b"\x88\x1b\x03\x71")),
    VendorFormat("Zygo DATX", "datx", (".datx",)),
    VendorFormat("Alicona AL3D", "al3d", (".al3d",), (b"AliconaImaging\x00",)),
    VendorFormat("Keyence VK", "vk", (".vk3", ".vk4"), (b"VK3_", b"VK4_")),
    VendorFormat("Keyence VK", "vk", (".vk6", ".vk7"), (b"VK6", b"VK7"), packed=True),
    VendorFormat("Keyence ZON", "zon", (".zon",), (b"KPK0", b"KPK1"), packed=True),
    VendorFormat("Gwyddion", "gwy", (".gwy",), (b"GWYP",)),
    VendorFormat("NanoFocus NMS", None, (".nms",)),  # the library gives it a spacing that is 10⁶ times too large
)


def by_signature(data: bytes) -> VendorFormat | None:
    """All are binary, which tells them from a text whose title happens to begin alike."""
    if b"\0" not in data[:100_000]:
        return None
    return next((each for each in FORMATS if each.signatures and data.startswith(each.signatures)), None)


def by_suffix(suffix: str) -> VendorFormat | None:
    return next((each for each in FORMATS if suffix in each.suffixes), None)


def _library(kind: VendorFormat) -> Any:
    try:
        return import_module("SurfaceTopography")
    except ImportError:
        hint = "install it with: pip install 'dcc-metrology[surfaces]'; or export the surface as X3P"
        raise InputError(f"a file in the {kind.name} format needs the extra 'surfaces'", hint=hint) from None


def _height_channel(reader: Any, layer: int | None) -> Any:
    """A file may also hold images of intensity or of phase, which do not count as layers."""
    channels = reader.height_channels
    if not channels:
        raise InputError("the file holds no heights", hint="save the topography too, or export it as X3P")
    channel = channels[layer_index(len(channels), layer, [each.name for each in channels])]
    if channel.physical_sizes is None or channel.unit is None or channel.height_scale_factor == 0:
        raise InputError("the map has no unit or scale", hint="export it again with its lateral and vertical scale")
    check_count(math.prod(map(int, channel.nb_grid_pts)))
    return channel


def _in_metres(topography: Any) -> HeightMap | Array:
    """The library indexes a map by x first, and gives its heights the unit of its sides."""
    scale = length_scale(parse_unit(topography.unit), "the map")
    z = np.ma.filled(np.ma.masked_invalid(topography.heights()).astype(float), np.nan) * scale
    if not topography.is_uniform:
        return np.column_stack([topography.positions() * scale, np.zeros(len(z)), z])
    steps = [float(step) * scale for step in topography.pixel_size]
    return regular(np.atleast_2d(z.T), steps[0], steps[-1])


def read_vendor_file(data: bytes, kind: VendorFormat, layer: int | None) -> HeightMap | Array:
    if kind.reader is None:
        raise InputError(f"the {kind.name} format is not read", hint="export the surface as X3P or SDF")
    library = _library(kind)
    if kind.packed and _ZIP in data:
        check_unpacked_size(data, MAX_UNPACKED_BYTES, f"{kind.name} file", None)
    try:
        with quiet_libraries(), np.errstate(all="ignore"):
            reader = library.open_topography(io.BytesIO(data), format=kind.reader)
            return _in_metres(_height_channel(reader, layer).topography())
    except InputError:
        raise
    except Exception as error:  # its readers let through whatever a bad byte causes
        raise damaged(kind.name, str(error) or type(error).__name__) from None
