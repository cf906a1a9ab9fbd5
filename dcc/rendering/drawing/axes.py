"""Scales with round ticks, and the frame that a panel's traces are drawn in."""

from __future__ import annotations

import datetime
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from dcc.rendering.drawing.shapes import Path, Shape, Text, box, pale, segment
from dcc.rendering.fonts import Fonts, Weight
from dcc.rendering.localise import number
from dcc.rendering.theme import Colours

SMALL = 7.5  # the size of all text in a chart
LEADING = 9.5
_LARGEST = 1e100
_MOST_LINES = 3  # of a label; the table has it in full


def drawable(*numbers: float) -> bool:
    return all(abs(each) < _LARGEST for each in numbers)  # false for NaN too


@dataclass(frozen=True)
class AxisScale:
    low: float
    high: float
    ticks: Sequence[tuple[float, str]]
    logarithmic: bool = False

    def share(self, value: float) -> float:
        """0 at the low end and 1 at the high end."""
        if self.logarithmic:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)


def round_step(rough: float) -> Decimal:
    """The next of 1, 2, 5, 10, … upwards."""
    power = math.floor(math.log10(rough))
    digit = next(digit for digit in (1, 2, 5, 10) if digit * 10.0**power >= rough * (1 - 1e-9))
    return Decimal(digit).scaleb(power).normalize()


def tick_label(value: Decimal, mark: str) -> str:
    if not value:
        return "0"
    return number(f"{value:f}" if -6 <= value.adjusted() <= 6 else f"{value.normalize():e}", mark)


def _span(values: Iterable[float], margin: float) -> tuple[float, float]:
    finite = [value for value in values if drawable(value)] or [0.0]
    low, high = min(finite), max(finite)
    size = max(abs(low), abs(high))
    room = (high - low) * margin if high - low > max(size * 1e-13, 1 / _LARGEST) else max(size * 0.1, 0) or 1.0
    return (low - room, high + room) if size > 1 / _LARGEST else (-1, 1)


def linear(values: Iterable[float], mark: str, count: int = 6, margin: float = 0.06) -> AxisScale:
    low, high = _span(values, margin)
    step = round_step((high - low) / count)
    multiples = range(math.ceil(low / float(step)), math.floor(high / float(step)) + 1)
    return AxisScale(low, high, [(float(step * each), tick_label(step * each, mark)) for each in multiples])


def logarithmic(values: Iterable[float], mark: str) -> AxisScale:
    low, high = _span((math.log10(value) for value in values if drawable(value) and value > 0), 0.04)
    powers = range(math.ceil(low), math.floor(high) + 1, math.ceil((high - low) / 9))
    return AxisScale(10**low, 10**high, [(10.0**p, tick_label(Decimal(1).scaleb(p), mark)) for p in powers], True)


def calendar(days: Iterable[float], count: int = 7) -> AxisScale:
    low, high = _span([end for day in days for end in (day - 1, day + 1)], 0.04)
    first, last = (datetime.date.fromordinal(int(min(max(day, 1), 3_652_059))) for day in (low, high))
    if high - low < 75:
        ordinals = range(first.toordinal() + 1, last.toordinal() + 1, math.ceil((high - low) / count))
        return AxisScale(low, high, [(day, datetime.date.fromordinal(day).isoformat()) for day in ordinals])
    months = (high - low) / 30.4 / count
    step = next((step for step in (1, 2, 3, 6) if step >= months), 12 * int(round_step(max(months / 12, 1))))
    counted = range(first.year * 12 + first.month, last.year * 12 + last.month)
    dates = [datetime.date(month // 12, month % 12 + 1, 1) for month in counted if month % step == 0]
    return AxisScale(low, high, [(date.toordinal(), date.isoformat()[: 4 if step >= 12 else 7]) for date in dates])


@dataclass(frozen=True)
class Pen:
    """What every part of a chart is drawn with."""

    fonts: Fonts
    colours: Colours
    mark: str

    def lines(self, text: str, width: float, weight: Weight = "regular") -> list[str]:
        lines = self.fonts.wrap(text, width, SMALL, weight) if text else []
        return lines if len(lines) <= _MOST_LINES else [*lines[: _MOST_LINES - 1], lines[_MOST_LINES - 1][:-2] + "…"]

    def title(self, text: str, width: float) -> tuple[list[Shape], float]:
        """A panel's title, and the height that it takes."""
        lines = enumerate(self.lines(text, width, "bold"), 1)
        shapes: list[Shape] = [Text(0, at * LEADING - 2, each, SMALL, self.colours.text, "bold") for at, each in lines]
        return shapes, len(shapes) * LEADING + 4

    def small(self, x: float, y: float, text: str, anchor: str = "middle") -> Text:
        return Text(x, y, text, SMALL, self.colours.muted, "regular", anchor)  # type: ignore[arg-type]

    def indent(self, scale: AxisScale) -> float:
        """The room for the labels of an upright axis."""
        return max([24.0, *(self.fonts.width(label, SMALL) for _, label in scale.ticks)]) + 6


@dataclass(frozen=True)
class Frame:
    left: float
    top: float
    width: float
    height: float
    across: AxisScale
    upright: AxisScale

    def x(self, value: float) -> float:
        return self.left + self.width * self.across.share(value)

    def y(self, value: float) -> float:
        return self.top + self.height * (1 - self.upright.share(value))

    def grid(self, pen: Pen) -> list[Shape]:
        faint, shapes = pale(pen.colours.rule, 0.5), list[Shape]()
        shapes += [
            segment(self.x(at), self.top, self.x(at), self.top + self.height, faint, 0.4) for at, _ in self.across.ticks
        ]
        for at, _ in self.upright.ticks:
            colour = pale(pen.colours.muted, 0.35) if at == 0 else faint
            shapes.append(segment(self.left, self.y(at), self.left + self.width, self.y(at), colour, 0.4))
        return shapes

    def axes(self, pen: Pen, label: str, *, named: bool = False) -> tuple[list[Shape], float]:
        """The border, tick labels and the label below, and where they end. `named` ticks may take several lines."""
        shapes: list[Shape] = [Path(box(self.left, self.top, self.width, self.height), pen.colours.muted)]
        shapes += [pen.small(self.left - 4, self.y(at) + 2.5, text, "end") for at, text in self.upright.ticks]
        y, free, deepest = self.top + self.height, -math.inf, 1
        for at, text in self.across.ticks:
            lines = pen.lines(text, self.width / len(self.across.ticks) - 3) if named else [text]
            half = max((pen.fonts.width(each, SMALL) for each in lines), default=0) / 2
            if self.x(at) - half > free and self.x(at) + half < self.left + self.width + 8:
                shapes += [pen.small(self.x(at), y + row * LEADING, each) for row, each in enumerate(lines, 1)]
                free, deepest = self.x(at) + half + 2, max(deepest, len(lines))
        y += deepest * LEADING + 1
        for each in pen.lines(label, self.width):
            y += LEADING
            shapes.append(Text(self.left + self.width / 2, y, each, SMALL, pen.colours.text, anchor="middle"))
        return shapes, y + 4
