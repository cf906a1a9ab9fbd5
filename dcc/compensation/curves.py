"""Errors as a controller holds them: tables that are linear between rows and keep their end values.

All values are errors, actual minus commanded, in metres and radians. Only a controller's module changes the sign.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from dcc.geometry.machines.kinematics import AXES, ERRORS, TILTS, carried, hats, levers
from dcc.units.quantities import Array

Way = Literal["forward", "reverse"]
WAYS: tuple[Way, ...] = ("forward", "reverse")
_SAME_PLACE = 1e-7  # m; a controller cannot tell closer rows apart


@dataclass(frozen=True)
class Curve:
    position: Array  # ascending
    forward: Array  # when moving in the positive direction
    reverse: Array

    @classmethod
    def of(cls, position: ArrayLike, forward: ArrayLike, reverse: ArrayLike | None = None) -> Curve:
        columns = (position, forward, forward if reverse is None else reverse)
        return cls(*(np.asarray(column, dtype=float) for column in columns))

    @property
    def mean(self) -> Array:
        return (self.forward + self.reverse) / 2

    @property
    def has_reversal(self) -> bool:
        return bool(np.any(self.forward != self.reverse))

    def at(self, positions: ArrayLike, way: Way | None = None) -> Array:
        return np.asarray(np.interp(positions, self.position, getattr(self, way or "mean")))  # type: ignore[arg-type]

    def one_way(self, direction: int) -> Curve:
        """As a table that acts only in positive (+1) or only in negative (−1) travel; 0 is both."""
        idle = np.zeros_like(self.forward)
        return Curve(self.position, idle if direction < 0 else self.forward, idle if direction > 0 else self.reverse)

    def changed(self, change: Callable[[Array], Array]) -> Curve:
        return Curve(self.position, change(self.forward), change(self.reverse))

    def on(self, positions: Array) -> Curve:
        """Resampled. A row just past an end continues the last slope, so that the end itself stays right."""
        first, last = self.position[[0, -1]]
        margin = np.diff(positions).max()
        wanted = np.where((positions < first - margin + _SAME_PLACE) | (positions > last + margin - _SAME_PLACE),
                          np.clip(positions, first, last), positions)  # fmt: skip
        weights = hats(self.position, wanted)
        return Curve(positions, weights @ self.forward, weights @ self.reverse)

    def __add__(self, other: Curve) -> Curve:
        apart = np.abs(other.position[:, None] - self.position).min(axis=1) > _SAME_PLACE
        rows = np.union1d(self.position, other.position[apart])
        return Curve(rows, *(self.at(rows, way) + other.at(rows, way) for way in WAYS))


def positioning(axis: str) -> str:
    return f"E{axis}{axis}"


@dataclass(frozen=True)
class Errors:
    """Any part of a machine's errors, by their ISO 230-1 names."""

    curves: Mapping[str, Curve] = field(default_factory=dict)
    squareness: Mapping[str, float] = field(default_factory=dict)

    @property
    def names(self) -> list[str]:
        return [*self.curves, *self.squareness]

    @property
    def leadscrews(self) -> dict[str, Curve]:
        """The positioning errors, by axis."""
        return {name[2]: curve for name, curve in self.curves.items() if name == positioning(name[2])}

    def of_axis(self, axis: str) -> dict[str, Curve]:
        return {name: curve for name, curve in self.curves.items() if name[2] == axis}

    def nodes(self, axis: str) -> Array:
        """The rows of all of an axis's tables together."""
        curves = list(self.of_axis(axis).values())
        return sum(curves[1:], curves[0]).position if curves else np.zeros(0)

    def __add__(self, other: Errors) -> Errors:
        curves = {**other.curves, **self.curves}
        curves |= {name: self.curves[name] + other.curves[name] for name in self.curves if name in other.curves}
        angles = {
            n: self.squareness.get(n, 0) + other.squareness.get(n, 0) for n in {**self.squareness, **other.squareness}
        }
        return Errors(dict(sorted(curves.items(), key=lambda item: (item[0][2], "XYZABC".find(item[0][1])))), angles)

    def __neg__(self) -> Errors:
        curves = {name: curve.changed(np.negative) for name, curve in self.curves.items()}
        return Errors(curves, {name: -angle for name, angle in self.squareness.items()})

    def moved(self, zero: Mapping[str, float]) -> Errors:
        """The same tables, with positions that count from `zero`."""
        curves = {n: Curve(c.position - zero.get(n[2], 0), c.forward, c.reverse) for n, c in self.curves.items()}
        return Errors(curves, self.squareness)

    def about(self, chain: str, zero: Mapping[str, float]) -> Errors:
        """The same machine with `zero` as its origin, so that the angular errors turn about another line."""
        origin, moved = np.array([zero.get(axis, 0.0) for axis in AXES]), self.moved(zero)
        total = moved
        for name, curve in moved.curves.items():
            if name[1] in "ABC":
                push = np.cross(np.eye(3)["ABC".index(name[1])], origin * carried(chain, name[2]))
                pushed = {f"E{d}{name[2]}": curve.changed(p.__mul__) for d, p in zip(AXES, push, strict=True) if p}
                total += Errors(pushed)
        for name, angle in self.squareness.items():
            line, sign = TILTS[name]
            if (shift := sign * angle * zero.get(line[2], 0)) and len(nodes := moved.nodes(line[2])):
                total += Errors({line: Curve.of(nodes, np.full(len(nodes), shift))})
        return total

    def folded(self, zero: Mapping[str, float]) -> Errors:
        """With each squareness error as the slope of a straightness error, for tables that know no angles."""
        total = Errors(self.curves)
        for name, angle in self.squareness.items():
            line, sign = TILTS[name]
            if len(nodes := self.nodes(line[2])):
                total += Errors({line: Curve.of(nodes, sign * angle * (nodes + zero.get(line[2], 0)))})
        return total

    def at(self, chain: str, points: Array, stylus: ArrayLike = (0, 0, 0), way: Way | None = None) -> Array:
        """The error of the tool at each row of carriage positions x, y, z."""
        values = np.zeros((len(points), len(ERRORS), 1))
        for place, name in enumerate(ERRORS):
            if name in self.curves:
                values[:, place, 0] = self.curves[name].at(points[:, AXES.index(name[2])], way)
            else:
                values[:, place, 0] = self.squareness.get(name, 0)
        return (levers(chain, points, stylus) @ values)[:, :, 0]
