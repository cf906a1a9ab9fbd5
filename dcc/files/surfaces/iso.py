"""X3P (ISO 25178-72) through x3pio, and SDF (ISO 25178-71) through sdfio."""

from __future__ import annotations

import io
import math
import re
import zipfile
import zlib
from datetime import UTC, datetime

import numpy as np

from dcc.errors import InputError
from dcc.files.source import MEGABYTE, check_size, check_unpacked_size
from dcc.files.surfaces.sdf_headers import for_sdfio
from dcc.files.surfaces.surface import Surface, damaged, layer_index, regular
from dcc.geometry.surfaces.maps import HeightMap, check_count

MAX_X3P_UNPACKED_BYTES = 1000 * MEGABYTE
MAX_X3P_XML_BYTES = 100 * MEGABYTE  # parsed XML takes about ten times its size
_CORRECTED = "Corrected by dcc with certificate "

# What the two libraries let through from zipfile, struct and numpy, beside their own errors.
_DAMAGE = (ValueError, ArithmeticError, LookupError, EOFError, OSError, RuntimeError, zipfile.BadZipFile, zlib.error)


def _check_packed(data: bytes) -> None:
    check_unpacked_size(data, MAX_X3P_UNPACKED_BYTES, "packed X3P file", None)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        size = sum(member.file_size for member in archive.infolist() if member.filename.lower().endswith("main.xml"))
    check_size(size, MAX_X3P_XML_BYTES, "main.xml in an X3P file", None)


def _corrected_by(comment: str | bytes | None) -> str | None:
    text = comment.decode(errors="replace") if isinstance(comment, bytes) else comment or ""
    return match[1].strip() if (match := re.search(f"{_CORRECTED}(.+)", text)) else None


def read_x3p(data: bytes, path: str, layer: int | None) -> Surface:
    import x3pio

    _check_packed(data)
    try:
        described = x3pio.info(io.BytesIO(data))
        check_count(described.layer_count * math.prod(described.shape))
        with np.errstate(all="ignore"):
            found = x3pio.read(io.BytesIO(data)).layers[layer_index(described.layer_count, layer)]
    except InputError:
        raise
    except (x3pio.X3pError, *_DAMAGE) as error:
        raise damaged("X3P", error) from None
    axes, rotation, offset = found.header, found.placement.rotation, found.placement.offset
    if axes.z.data_type.name.startswith("INT") and axes.z.increment == 1:
        raise InputError("the map has no unit for its heights", hint="export it again with its vertical scale")
    if not np.allclose(rotation @ rotation.T, np.eye(3), atol=1e-5, rtol=0):
        raise damaged("X3P", "its rotation also stretches or shears")
    turned = not np.allclose(rotation, np.eye(3), atol=1e-12, rtol=0)
    shift, placement = (np.zeros(3), (rotation, offset)) if turned else (offset, None)
    corrected_by = _corrected_by(described.metadata.comment if described.metadata else None)
    if found.is_regular_grid and found.z.size:
        z = np.atleast_2d(found.z) + shift[2]
        return Surface(
            path, regular(z, axes.x.increment, axes.y.increment, shift[0], shift[1]), placement, corrected_by
        )
    points = found.points(coordinate_system=x3pio.CoordinateSystem.VIEW).reshape(-1, 3) + shift
    return Surface(path, points[np.isfinite(points[:, :2]).all(axis=1)], placement, corrected_by)


def read_sdf(data: bytes, path: str) -> Surface:
    import sdfio

    data = for_sdfio(data)
    try:
        with np.errstate(all="ignore"):
            found = sdfio.SdfFile.loads(data)
    except (sdfio.SdfError, *_DAMAGE) as error:
        raise damaged("SDF", error) from None
    header = found.header
    check_count(found.data.size)
    if not found.data.size:
        raise damaged("SDF", "it holds no heights")
    if "INT" in header.data_type.name and header.z_scale == 1:
        raise InputError("the map has no unit for its heights", hint="export it again with its Zscale")
    return Surface(path, regular(found.data, header.x_scale, header.y_scale), None, _corrected_by(found.trailer))


def x3p_bytes(surface: Surface) -> bytes:
    import x3pio

    content = surface.content
    rotation, offset = surface.placement or (np.eye(3), np.zeros(3))
    if isinstance(content, HeightMap):
        offset = offset + rotation @ [content.x0, content.y0, 0]
    left, _, right = np.linalg.svd(rotation)  # reading allows a rounded rotation; writing does not
    placement, view = x3pio.Placement(np.clip(left @ right, -1, 1), offset), x3pio.CoordinateSystem.VIEW
    file: x3pio.X3pFile
    if not isinstance(content, HeightMap):
        file = x3pio.PointCloud.from_points(surface.points(), placement=placement, coordinate_system=view)
    elif content.is_profile:
        file = x3pio.Profile.from_array(content.z[0], x_scale=content.dx, placement=placement, coordinate_system=view)
    else:
        file = x3pio.Surface.from_array(
            content.z, x_scale=content.dx, y_scale=content.dy, placement=placement, coordinate_system=view
        )
    return file.with_metadata(comment=surface.corrected_by and _CORRECTED + surface.corrected_by).dumps()


def sdf_bytes(heights: HeightMap, corrected_by: str | None = None) -> bytes:
    import sdfio

    now = datetime.now(UTC)
    about = sdfio.Metadata(manufacturer_id="dcc", create_date=now, mod_date=now, data_type=sdfio.DataType.BINARY64)
    file = sdfio.SdfFile.from_array(heights.z, x_scale=heights.dx, y_scale=heights.dy, metadata=about)
    if corrected_by:
        file.trailer_fields = {"Comment": _CORRECTED + re.sub("[^ -~]", "?", corrected_by)}
    return file.dumps()
