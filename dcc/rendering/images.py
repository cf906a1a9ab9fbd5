"""Pictures from a certificate or a theme, decoded within bounds and written anew, so that only pixels pass."""

from __future__ import annotations

import io
from typing import NamedTuple

from dcc.doubts import quiet_libraries
from dcc.files.source import MEGABYTE

MAX_IMAGE_BYTES = 50 * MEGABYTE
MAX_PIXELS = 50_000_000

_FORMATS = ("PNG", "JPEG", "GIF", "BMP", "WEBP", "TIFF")
_LONGEST_SIDE = 2400  # more than 300 dpi across a page


class Raster(NamedTuple):
    data: bytes
    mime_type: str
    width: int
    height: int

    def fitted(self, width: float, height: float) -> tuple[float, float]:
        """The largest size within a box."""
        scale = min(width / self.width, height / self.height)
        return self.width * scale, self.height * scale


def read_raster(data: bytes) -> Raster | None:
    """The picture as RGB on white. None if it is no picture, is damaged, or is past the limits."""
    from PIL import Image, ImageOps

    if len(data) > MAX_IMAGE_BYTES:
        return None
    try:
        with quiet_libraries(), Image.open(io.BytesIO(data), formats=_FORMATS) as opened:
            if opened.width * opened.height > MAX_PIXELS:
                return None
            kind = "JPEG" if opened.format in ("JPEG", "MPO") else "PNG"
            opened.draft(None, (_LONGEST_SIDE, _LONGEST_SIDE))
            picture = ImageOps.exif_transpose(opened)
            if picture.mode.startswith("I"):  # 16 bits of grey would be clipped to white
                picture = picture.convert("I").point(lambda level: level / 256)
            picture = picture.convert("RGBA")
    except Exception:  # each of Pillow's decoders has errors of its own
        return None
    picture.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    flat = Image.new("RGB", picture.size, "white")
    flat.paste(picture, mask=picture)
    written = io.BytesIO()
    flat.save(written, kind, quality=92)
    return Raster(written.getvalue(), f"image/{kind.lower()}", *flat.size)
