"""Charts as figures: points, lines, bands, bars and limits in rectangular panels."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from dcc.rendering.charts import Chart, Map, Panel, Polar, Trace
from dcc.rendering.drawing.axes import LEADING, SMALL, AxisScale, Frame, Pen, calendar, drawable, linear, logarithmic
from dcc.rendering.drawing.maps import draw_map, draw_polar
from dcc.rendering.drawing.shapes import Figure, Moved, Path, Point, Shape, Step, Text, box, ellipse, pale, through
from dcc.rendering.fonts import Fonts
from dcc.rendering.theme import Colours

_GAP = 16
_MANY = 60  # points, beyond which markers and error bars would run together
_DASHES = {"dashed": (3, 2), "limit": (5, 2.5), "guard": (1.2, 1.8)}
_LIMITS = ("limit", "guard")
_SAMPLE = Frame(0, -6, 16, 8, AxisScale(0, 1, ()), AxisScale(0, 1, ()))  # where the legend draws a trace


def _marker(x: float, y: float, kind: int, size: float) -> list[Step]:
    """Traces differ in shape too, for a page that is printed in black."""
    reach = size * 1.3
    return [
        ellipse(x, y, size),
        box(x - size * 0.9, y - size * 0.9, size * 1.8, size * 1.8),
        through([(x, y - reach), (x + reach, y), (x, y + reach), (x - reach, y)], closed=True),
        through([(x, y - reach), (x + reach, y + size), (x - reach, y + size)], closed=True),
    ][kind % 4]


def _points(frame: Frame, x: Sequence[float], y: Sequence[float]) -> list[Point]:
    return [(frame.x(a), frame.y(b)) for a, b in zip(x, y, strict=False) if drawable(a, b)]


def _ranges(frame: Frame, trace: Trace) -> list[tuple[float, float, float]]:
    if trace.low is None or trace.high is None:
        return []
    rows = zip(trace.x, trace.low, trace.high, strict=False)
    return [(frame.x(x), frame.y(low), frame.y(high)) for x, low, high in rows if drawable(x, low, high)]


def _behind(frame: Frame, trace: Trace, colour: str) -> Iterator[Shape]:
    """Bands and bars, which must hide no line."""
    if trace.style == "bars":
        points = _points(frame, trace.x, trace.y)
        width = min((b - a for a, b in pairwise(sorted({x for x, _ in points}))), default=frame.width / 2)
        steps = [step for x, y in points for step in box(x - width / 2, y, width, frame.y(0) - y)]
        yield Path(steps, pale(colour, 0.2), pale(colour, 0.7), 0.4)
    elif (trace.style != "points" or len(trace.x) > _MANY) and (ranges := sorted(_ranges(frame, trace))):
        outline = [(x, low) for x, low, _ in ranges] + [(x, high) for x, _, high in reversed(ranges)]
        yield Path(through(outline, closed=True), fill=pale(colour, 0.82))


def _limit(frame: Frame, trace: Trace, colour: str) -> Path:
    points = sorted(_points(frame, trace.x, trace.y))
    if len({y for _, y in points}) == 1:
        steps = through([(frame.left, points[0][1]), (frame.left + frame.width, points[0][1])])
    else:  # a limit is known only at the points
        reach = min(9, frame.width / max(len(points), 1) / 2)
        steps = [step for x, y in points for step in through([(x - reach, y), (x + reach, y)])]
    return Path(steps, colour, width=0.9, dash=_DASHES[trace.style])


def _in_front(frame: Frame, trace: Trace, colour: str, kind: int) -> Iterator[Shape]:
    points = _points(frame, trace.x, trace.y)
    if trace.style in _LIMITS:
        yield _limit(frame, trace, colour)
    elif trace.style in ("line", "dashed"):
        yield Path(
            through(points), colour, width=1.0 if trace.style == "line" else 0.7, dash=_DASHES.get(trace.style, ())
        )
    if trace.style == "points" and len(trace.x) <= _MANY:
        bars = [
            through(ends)
            for x, low, high in _ranges(frame, trace)
            for ends in ([(x, low), (x, high)], [(x - 2, low), (x + 2, low)], [(x - 2, high), (x + 2, high)])
        ]
        yield Path([step for bar in bars for step in bar], colour, width=0.7)
    if trace.style == "points" or (trace.style == "line" and 2 < len(points) <= _MANY / 2):
        size = 2.0 if trace.style == "points" and len(points) <= _MANY else 1.2 if len(points) < 400 else 0.6
        shape = kind if size > 1 else 1
        yield Path([step for x, y in points for step in _marker(x, y, shape, size)], fill=colour)


def _coloured(traces: Sequence[Trace], colours: Colours) -> Iterator[tuple[Trace, str, int]]:
    """A dashed line or a band belongs to the trace before it."""
    kind = -1
    for trace in traces:
        kind += trace.style in ("points", "line", "bars")
        own = {"limit": colours.bad, "guard": colours.doubtful}.get(trace.style)
        yield trace, own or colours.plot[max(kind, 0) % len(colours.plot)], max(kind, 0)


def _legend(entries: Sequence[tuple[Trace, str, int]], pen: Pen, left: float, width: float) -> Figure:
    shapes: list[Shape] = []
    x, y = left, LEADING
    for trace, colour, kind in {(each[0].name, each[0].style, each[1]): each for each in entries}.values():
        lines = pen.lines(trace.name, width - left - 22)
        needed = 22 + max(pen.fonts.width(each, SMALL) for each in lines)
        if x > left and x + needed > width:
            x, y = left, y + LEADING + 1
        places = [0.5] if trace.style in ("points", "bars") else [0.0, 1.0]
        spread = {"low": [0.0] * 2, "high": [1.0] * 2} if trace.low is not None else {}
        sample = replace(trace, x=places, y=[0.9 if trace.style == "bars" else 0.5] * len(places), **spread)  # type: ignore[arg-type]
        shapes.append(Moved(x, y - 0.5, [*_behind(_SAMPLE, sample, colour), *_in_front(_SAMPLE, sample, colour, kind)]))
        shapes += [Text(x + 20, y + row * LEADING, each, SMALL, pen.colours.text) for row, each in enumerate(lines)]
        x, y = (x + needed + 10, y) if len(lines) == 1 else (width, y + (len(lines) - 1) * LEADING)
    return Figure(width, y + 4 if shapes else 0, shapes)


def _across(panel: Panel, pen: Pen, width: float) -> AxisScale:
    places = [x for trace in panel.traces for x in trace.x if drawable(x)]
    if panel.categories:
        every = math.ceil(len(panel.categories) / (width / 30))
        return AxisScale(-0.6, len(panel.categories) - 0.4, list(enumerate(panel.categories))[::every])
    if panel.dates:
        return calendar(places)
    if panel.logarithmic:
        return logarithmic(places, pen.mark)
    bars = max((len(trace.x) for trace in panel.traces if trace.style == "bars"), default=0)
    return linear(places, pen.mark, 10 if width > 300 else 6, 0.04 + (0.5 / max(bars - 1, 1) if bars else 0))


def _upright(panel: Panel, traces: Sequence[Trace], pen: Pen) -> AxisScale:
    heights = [y for trace in traces for part in (trace.y, trace.low, trace.high) if part is not None for y in part]
    if not any(trace.style == "bars" for trace in panel.traces):
        return linear(heights, pen.mark, 7, 0.08)
    scale = linear([0, *heights], pen.mark)
    return scale if any(y < 0 for y in heights) else replace(scale, low=0, ticks=[t for t in scale.ticks if t[0] >= 0])


def _panel(panel: Panel, pen: Pen, width: float, top: float, stretch: float) -> Figure:
    across = _across(panel, pen, width)
    levels = [Trace(level.name, [across.low], [level.y], style="limit") for level in panel.levels]
    traces = list(_coloured([*panel.traces, *levels], pen.colours))
    upright = _upright(panel, [trace for trace, _, _ in traces], pen)
    left = pen.indent(upright)
    frame = Frame(left, top, width - left - 1, stretch * (150 if width > 300 else 96), across, upright)
    shapes = pen.title(panel.y_label, width)[0]
    shapes += [shape for trace, colour, _ in traces if trace.style != "bars" for shape in _behind(frame, trace, colour)]
    shapes += frame.grid(pen)
    shapes += [shape for trace, colour, _ in traces if trace.style == "bars" for shape in _behind(frame, trace, colour)]
    shapes += [shape for trace, colour, kind in traces for shape in _in_front(frame, trace, colour, kind)]
    axes, bottom = frame.axes(pen, panel.x_label, named=bool(panel.categories))
    legend = _legend([each for each in traces if each[0].name], pen, left, width)
    return Figure(width, bottom + legend.height, [*shapes, *axes, Moved(0, bottom, legend.shapes)])


def draw_chart(chart: Chart, width: float, fonts: Fonts, colours: Colours, stretch: float = 1) -> list[Figure]:
    """A figure for each row of panels, so that a page may end between them."""
    pen = Pen(fonts, colours, chart.decimal_mark)
    each = (width - _GAP * (chart.across - 1)) / chart.across
    rows = []
    for start in range(0, len(chart.panels), chart.across):
        panels = chart.panels[start : start + chart.across]
        top = max((pen.title(panel.y_label, each)[1] for panel in panels if isinstance(panel, Panel)), default=0)
        figures = [
            draw_polar(panel, pen, each) if isinstance(panel, Polar)
            else draw_map(panel, pen, each, stretch) if isinstance(panel, Map)
            else _panel(panel, pen, each, top, stretch)
            for panel in panels
        ]  # fmt: skip
        shapes = [Moved(at * (each + _GAP), 0, figure.shapes) for at, figure in enumerate(figures)]
        rows.append(Figure(width, max(figure.height for figure in figures) + 4, shapes))
    return rows


def whole_chart(chart: Chart, fonts: Fonts, colours: Colours, width: float = 480, margin: float = 20) -> Figure:
    """All panels under the chart's title, on white."""
    lines = fonts.wrap(chart.title, width, 11, "bold")
    shapes: list[Shape] = [
        Text(margin, margin + 10 + 14 * at, t, 11, colours.accent, "bold") for at, t in enumerate(lines)
    ]
    y = margin + 14 * len(lines) + 8
    for figure in draw_chart(chart, width, fonts, colours):
        shapes.append(Moved(margin, y, figure.shapes))
        y += figure.height + 6
    size = width + 2 * margin, y + margin / 2
    return Figure(*size, [Path(box(0, 0, *size), fill="#ffffff"), *shapes])
