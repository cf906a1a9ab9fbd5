"""Panels in which both directions are places: a roundness profile, and a map of errors."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from dcc.rendering.charts import Map, Polar
from dcc.rendering.drawing.axes import SMALL, AxisScale, Frame, Pen, drawable, linear, round_step, tick_label
from dcc.rendering.drawing.shapes import Figure, Path, Point, Shape, Text, box, ellipse, mixed, pale, segment, through
from dcc.rendering.localise import with_unit

_RADIUS = 100
_HUB = 0.4  # the share of the radius at which the scale begins, so that a profile stays a ring
_SIDE = 210  # of a map
_KEY = 80  # the room for its scale
_MOST_NAMES = 40


def draw_polar(panel: Polar, pen: Pen, width: float) -> Figure:
    shapes, top = pen.title(panel.label, width)
    x, y = width / 2, top + _RADIUS + 12
    profile = sorted((a % math.tau, r) for a, r in zip(panel.angles, panel.deviations, strict=False) if drawable(a, r))
    scale = linear([r for _, r in profile], pen.mark, 5, 0.15)

    def radius(deviation: float) -> float:
        return _RADIUS * (_HUB + (1 - _HUB) * scale.share(deviation))

    def at(angle: float, reach: float) -> Point:
        return x + reach * math.cos(angle), y - reach * math.sin(angle)

    faint = pale(pen.colours.rule, 0.3)
    for degrees in range(0, 360, 30):
        shapes.append(segment(x, y, *at(math.radians(degrees), _RADIUS), faint, 0.4))
        angle = math.radians(degrees)
        place = at(angle, _RADIUS + 8 + 4 * abs(math.cos(angle)))
        shapes.append(pen.small(place[0], place[1] + 2.5, f"{degrees}°"))
    shapes += [Path(ellipse(x, y, radius(r)), faint if r else pen.colours.muted, width=0.4) for r, _ in scale.ticks]
    shapes.append(Path(ellipse(x, y, _RADIUS), pen.colours.muted))
    points = [at(angle, radius(r)) for angle, r in profile]
    # A profile of part of a circle is left open at its widest gap.
    gaps = [(profile[i][0] - profile[i - 1][0]) % math.tau for i in range(len(profile))]
    start = gaps.index(max(gaps)) if gaps else 0
    closed = max(gaps, default=0) < 3 * math.tau / max(len(gaps), 1)
    shapes.append(Path(through(points[start:] + points[:start], closed=closed), pen.colours.plot[0], width=1))
    if len(points) <= 120:
        shapes.append(Path([step for point in points for step in ellipse(*point, 1.1)], fill=pen.colours.plot[0]))
    for deviation, label in scale.ticks:  # beside the plot, where they hide nothing
        level = y - radius(deviation)
        shapes.append(Path(through([(x, level), (x + _RADIUS + 26, level)]), faint, width=0.4, dash=(1, 1.5)))
        shapes.append(pen.small(x + _RADIUS + 29, level + 2.5, label, "start"))
    return Figure(width, y + _RADIUS + 16, shapes)


def _colour(share: float, pen: Pen) -> str:
    """From the first colour at −1 through white to the second at 1."""
    first, second = pen.colours.plot[0], pen.colours.plot[1 % len(pen.colours.plot)]
    return mixed("#ffffff", second if share > 0 else first, min(abs(share), 1))


def _dots(frame: Frame, rows: Sequence[Sequence[float]], pitch: float, pen: Pen, unit: str) -> Iterator[Shape]:
    values = [row[2] for row in rows]
    signed = min(values) < 0 < max(values)
    scale = linear([*values, *(-value for value in values if signed)], pen.mark, 6, 0.01)

    def colour(share: float) -> str:
        return _colour(2 * share - 1 if signed else -share, pen)

    size = min(max(pitch * 0.4, 1), 8)
    for x, y, value in rows:
        yield Path(ellipse(frame.x(x), frame.y(y), size), pen.colours.muted, colour(scale.share(value)), 0.3)
    left, height, bands = frame.left + frame.width + 14, max(frame.height, 60), 40
    for band in range(bands):
        top = frame.top + height * (1 - (band + 1) / bands)
        yield Path(box(left, top, 8, height / bands + 0.2 * bool(band)), fill=colour((band + 0.5) / bands))
    yield Path(box(left, frame.top, 8, height), pen.colours.muted, width=0.4)
    for value, label in scale.ticks:
        yield pen.small(left + 12, frame.top + height * (1 - scale.share(value)) + 2.5, with_unit(label, unit), "start")


def _arrow(x: float, y: float, dx: float, dy: float, colour: str) -> Iterator[Shape]:
    length = math.hypot(dx, dy)
    yield segment(x, y, x + dx, y + dy, colour, 0.8)
    if length > 1:
        a, b = (part / length * min(3.6, length * 0.6) for part in (dx, dy))
        head = [
            (x + dx, y + dy),
            (x + dx - a - b * 0.4, y + dy - b + a * 0.4),
            (x + dx - a + b * 0.4, y + dy - b - a * 0.4),
        ]
        yield Path(through(head, closed=True), colour, colour, 0.3)


def _arrows(frame: Frame, rows: Sequence[Sequence[float]], pitch: float, pen: Pen, unit: str) -> Iterator[Shape]:
    longest = max(math.hypot(row[2], row[3]) for row in rows)
    longest = longest if longest > 1e-100 else 1.0
    gain = min(max(pitch * 0.8, 8), 26) / longest
    for x, y, dx, dy in rows:
        yield Path(ellipse(frame.x(x), frame.y(y), 1.2), fill=pen.colours.muted)
        yield from _arrow(frame.x(x), frame.y(y), dx * gain, -dy * gain, pen.colours.plot[0])
    key, left = round_step(longest / 2), frame.left + frame.width + 14
    yield from _arrow(left, frame.top + 6, float(key) * gain, 0, pen.colours.plot[0])
    yield pen.small(left, frame.top + 18, with_unit(tick_label(key, pen.mark), unit), "start")


def _padded(values: Sequence[float], room: float, gain: float, pen: Pen) -> AxisScale:
    ends = [min(values) - room, max(values) + room]
    scale = linear(ends, pen.mark, max(2, round((ends[1] - ends[0]) * gain / 36)), 0)
    return replace(scale, ticks=[tick for tick in scale.ticks if scale.low <= tick[0] <= scale.high])


def draw_map(panel: Map, pen: Pen, width: float, stretch: float) -> Figure:
    shapes, top = pen.title(panel.label, width)
    rows = [row for row in zip(panel.x, panel.y, *panel.values, strict=False) if drawable(*row)]
    if not rows:
        return Figure(width, top, shapes)
    xs, ys = [row[0] for row in rows], [row[1] for row in rows]
    spans = max(xs) - min(xs), max(ys) - min(ys)
    extent = max(spans) if max(spans) > 1e-100 else 1.0
    room = extent * 0.14
    gain = min(
        (width - _KEY - 50) / (spans[0] + 2 * room), stretch * _SIDE / (spans[1] + 2 * room)
    )  # the same in x and y
    across, upright = _padded(xs, room, gain, pen), _padded(ys, room, gain, pen)
    size = (spans[0] + 2 * room) * gain, (spans[1] + 2 * room) * gain
    frame = Frame(max(pen.indent(upright), (width - size[0]) / 2 - 20), top + 11, *size, across, upright)
    pitch = gain * max(math.sqrt(spans[0] * spans[1] / len(rows)), extent / len(rows))
    if len(set(xs)) * len(set(ys)) > 4 * len(rows):  # scattered points come closer than those of a grid
        pitch *= 0.6
    shapes += frame.grid(pen)
    label = next(iter(pen.lines(panel.y_label, width - frame.left)), "")
    shapes.append(Text(frame.left, top + 7, label, SMALL, pen.colours.text))
    shapes += (_arrows if len(panel.values) > 1 else _dots)(frame, rows, pitch, pen, panel.unit)
    if len(panel.names) <= _MOST_NAMES:
        reach = 3 if len(panel.values) > 1 else min(max(pitch * 0.4, 1), 8)
        for name, x, y in zip(panel.names, panel.x, panel.y, strict=False):
            if drawable(x, y) and len(name) < 8:
                shapes.append(
                    Text(frame.x(x) - reach, frame.y(y) + reach + 4, name, 6, pen.colours.muted, anchor="end")
                )
    axes, bottom = frame.axes(pen, panel.x_label)
    return Figure(width, max(bottom, frame.top + 64), [*shapes, *axes])
