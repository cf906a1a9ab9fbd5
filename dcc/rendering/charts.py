"""What a chart shows, in plain numbers and text. `drawing.plots` draws it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Trace:
    """`low` and `high` are error bars on points, and a band around a line. NaN leaves a point out."""

    name: str
    x: Sequence[float]
    y: Sequence[float]
    low: Sequence[float] | None = None
    high: Sequence[float] | None = None
    style: Literal["points", "line", "dashed", "band", "bars", "limit", "guard"] = "points"


@dataclass(frozen=True)
class Level:
    """A limit that is the same everywhere."""

    name: str
    y: float


@dataclass(frozen=True)
class Panel:
    """With `dates`, x counts days as `date.toordinal` does. With `categories`, x counts those from 0."""

    x_label: str
    y_label: str
    traces: Sequence[Trace]
    levels: Sequence[Level] = ()
    dates: bool = False
    categories: Sequence[str] = ()
    logarithmic: bool = False  # in x


@dataclass(frozen=True)
class Polar:
    """A radial deviation against the angle in radians."""

    label: str
    angles: Sequence[float]
    deviations: Sequence[float]


@dataclass(frozen=True)
class Map:
    """One value at each place, as a colour, or two, as an arrow."""

    x_label: str
    y_label: str
    label: str
    x: Sequence[float]
    y: Sequence[float]
    values: Sequence[Sequence[float]]
    unit: str = ""
    names: Sequence[str] = ()


@dataclass(frozen=True, eq=False)
class Chart:
    title: str
    panels: Sequence[Panel | Polar | Map]
    across: int = 1  # panels side by side
    decimal_mark: str = "."
