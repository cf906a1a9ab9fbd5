"""A surface as it was read, in metres, and what a job may say about its file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

import numpy as np

from dcc.errors import InputError, UnitError
from dcc.files.tables import TableOptions
from dcc.geometry.surfaces.maps import HeightMap, gridded
from dcc.units import Unit, parse_unit
from dcc.units.quantities import Array

_MAX_COORDINATE = 1e4  # metres


@dataclass(frozen=True)
class SurfaceOptions:
    unit: Unit | None = None  # of a text file that names none
    z_unit: Unit | None = None  # where the heights have another
    layer: int | None = None  # counted from 1
    table: TableOptions = field(default_factory=TableOptions)
    planar: bool = False  # two columns are x and y, not a profile's x and z
    no_data: float | None = None  # the height, in metres, that marks a point as not measured


@dataclass(frozen=True)
class Surface:
    """`content` is a map, or points × 3 with NaN for a height that was not measured.

    It is in the instrument's own axes. An X3P file may turn those: then `placement` holds its rotation and offset.
    """

    path: str
    content: HeightMap | Array
    placement: tuple[Array, Array] | None = None
    corrected_by: str | None = None  # the certificate that `dcc correct` has applied to it

    @property
    def heights(self) -> Array:
        return self.content.z if isinstance(self.content, HeightMap) else self.content[:, 2]

    @property
    def unmeasured(self) -> int:
        return int(np.isnan(self.heights).sum())

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Errors in this block are about this file."""
        with about(self.path):
            yield

    def refuse_if_corrected(self) -> None:
        if self.corrected_by:
            hint = "give the file as the instrument saved it, so that no correction is applied twice"
            raise InputError(f"it is corrected already, with {self.corrected_by}", hint=hint, path=self.path)

    def points(self) -> Array:
        """The measured points, as points × 3."""
        content = self.content
        return content.points() if isinstance(content, HeightMap) else content[np.isfinite(content[:, 2])]

    def placed(self, points: Array) -> Array:
        """Points in the instrument's axes, in the coordinates that the file declares."""
        return points if self.placement is None else points @ self.placement[0].T + self.placement[1]

    def height_map(self) -> HeightMap:
        """The map, or the profile as one row."""
        with self.blamed():
            found = self.content if isinstance(self.content, HeightMap) else gridded(self.content)
        return found.transposed() if found.z.shape[1] == 1 else found

    def within(self, axis: int, low: float, high: float) -> Surface:
        """The part between two values of x (axis 0) or y (axis 1), counted from the smallest in the file."""
        content = self.content
        coordinates = (content.x, content.y)[axis] if isinstance(content, HeightMap) else content[:, axis]
        along, slack = coordinates - coordinates.min(), 1e-6 * (high - low)
        inside = np.flatnonzero((along >= low - slack) & (along <= high + slack))
        if len(inside) < 2:
            hint = f"give a range within 0 to {along.max() * 1e6:g} µm, the smaller end first"
            raise InputError("this range holds fewer than 2 points", hint=hint)
        if not isinstance(content, HeightMap):
            return replace(self, content=content[inside]).checked()
        part = slice(inside[0], inside[-1] + 1)
        return replace(self, content=content.part(*((part, slice(None)) if axis else (slice(None), part)))).checked()

    def checked(self) -> Surface:
        content = self.content
        if self.unmeasured == self.heights.size:
            raise InputError("no point was measured", hint="check the measurement and its export", path=self.path)
        lateral = [content.x0, content.y0, *content.size] if isinstance(content, HeightMap) else content[:, :2]
        tallest = max(np.nanmax(self.heights), -np.nanmin(self.heights))
        if not (np.all(np.abs(lateral) < _MAX_COORDINATE) and tallest < _MAX_COORDINATE):
            hint = "check the unit; if a large number marks the points that were not measured, give it as no_data"
            raise InputError("a coordinate is past 10 km, or is not a number", hint=hint, path=self.path)
        return self


@contextmanager
def about(path: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError.of(replace(fault, path=fault.path or path) for fault in error.faults) from None


def regular(z: Array, dx: float, dy: float, x0: float = 0.0, y0: float = 0.0) -> HeightMap:
    """A map from a file's grid, whose steps may be negative. A step of 0 or 1 m is what files without a scale hold."""
    dx, dy = dx if z.shape[1] > 1 else dy, dy if z.shape[0] > 1 else dx
    if not all(1e-13 < abs(step) < 1 for step in (dx, dy)):
        hint = "export it again with its lateral scale"
        raise InputError(f"the map has no unit or scale: its points are {dx:g} m by {dy:g} m apart", hint=hint)
    if dx < 0:
        z, dx, x0 = z[:, ::-1], -dx, x0 + dx * (z.shape[1] - 1)
    if dy < 0:
        z, dy, y0 = z[::-1], -dy, y0 + dy * (z.shape[0] - 1)
    return HeightMap(np.ascontiguousarray(z, dtype=float), dx, dy, x0, y0)


def layer_index(layers: int, wanted: int | None, names: Sequence[str] = ()) -> int:
    if (wanted is None and layers != 1) or (wanted or 1) > layers:
        message = "the file has 1 layer of heights" if layers == 1 else f"the file has {layers} layers of heights"
        if names:
            message += ": " + ", ".join(f"{number} is {name!r}" for number, name in enumerate(names, 1))
        raise InputError(message, hint='say which is meant, as in { file = "…", layer = 1 }')
    return (wanted or 1) - 1


def length_scale(unit: Unit | None, what: str) -> float:
    """The size of a unit of length, in metres."""
    if unit is None or not unit.factors:
        hint = 'add a header such as "x [µm],y [µm],z [µm]", or give the unit: { file = "…", unit = "µm" }, or --unit'
        raise UnitError(f"the map has no unit for {what}", hint=hint)
    if not unit.same_kind(parse_unit("m")):
        raise UnitError(f"'{unit}' is not a unit of length", hint=f"give {what} in a unit such as µm")
    return unit.scale


def damaged(kind: str, reason: object) -> InputError:
    return InputError(f"this {kind} file is damaged or truncated: {str(reason)[:200]}", hint="copy or export it again")
