"""Which plot a table gets, and its numbers. The refTypes that steer this are listed in docs/rendering.md."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from dcc.certificate.reading.cells import ColumnGroup, DigitColumn, Title
from dcc.certificate.reading.model.tables import TableModel
from dcc.certificate.reading.numbers import parse_number
from dcc.certificate.reading.sheets import Arrangement
from dcc.meaning.roles import Role
from dcc.rendering.blocks import Plot, distinct
from dcc.rendering.charts import Chart, Map, Panel, Polar, Trace
from dcc.rendering.drawing.axes import drawable
from dcc.rendering.localise import LocalisedText, Localiser, unit_symbol
from dcc.text import phrase
from dcc.units import read_dsi

MAX_PANELS = 24
_FEWEST_ROWS = 3
_KINDS = ("none", "panels", "lines", "points", "polar", "histogram", "map")
_SPREADS = {
    "expanded": phrase("with the expanded uncertainty U"),
    "standard": phrase("with the standard uncertainty u"),
    "interval": phrase("with the coverage interval"),
}
_LIMITS = {
    "toleranceLimit": ("limit", phrase("Tolerance limits")),
    "acceptanceLimit": ("guard", phrase("Acceptance limits")),
}


def _numbers(column: DigitColumn, rows: int, unit: str, *, difference: bool) -> list[float]:
    """A column in `unit`. NaN where it has no number, or one that cannot be given in that unit."""
    if len(column.cells) not in (1, rows) or len(column.units) not in (1, rows):
        return [math.nan] * rows  # nobody can tell which entry belongs to which point
    factors = {written: _conversion(written, unit, difference) for written in set(column.units)}
    numbers = []
    for row in range(rows):
        cell, (scale, offset) = column.cell(row), factors[column.unit(row)]
        value = parse_number(cell) if isinstance(cell, str) else None
        numbers.append(value * scale + offset if value is not None and drawable(value * scale) else math.nan)
    return numbers


def _conversion(written: str, wanted: str, difference: bool) -> tuple[float, float]:
    if written == wanted:
        return 1, 0
    source, target = read_dsi(written), read_dsi(wanted)
    if source is None or target is None or not (source.known and target.known and source.same_kind(target)):
        return math.nan, 0
    return source.scale / target.scale, 0 if difference else (source.offset - target.offset) / target.scale


class _Variable(NamedTuple):
    """A numeric quantity of the table, in the unit that the table shows first."""

    group: ColumnGroup
    unit: str
    values: list[float]

    @property
    def is_difference(self) -> bool:
        return self.group.quantities[0].is_difference

    def part(self, part: str, role: str = "", *, difference: bool = False) -> list[float] | None:
        found = [column for column in self.group.columns if (column.part, column.role) == (part, role)]
        if not found:
            return None
        column = next((column for column in found if column.unit(0) == self.unit), found[0])
        return _numbers(column, len(self.values), self.unit, difference=difference or self.is_difference)

    def spread(self) -> tuple[str, list[float], list[float]] | None:
        low, high = self.part("low"), self.part("high")
        if low and high:
            return "interval", low, high
        for part in ("expanded", "standard"):
            if sizes := self.part(part, difference=True):
                pairs = list(zip(self.values, sizes, strict=True))
                return part, [value - size for value, size in pairs], [value + size for value, size in pairs]
        return None

    def limits(self) -> Iterator[tuple[str, list[float]]]:
        for role in dict.fromkeys(column.role for column in self.group.columns):
            for stem in _LIMITS:
                if stem in role and (values := self.part("value", role)):
                    yield stem, values


def _variable(group: ColumnGroup, rows: int) -> _Variable | None:
    columns = group.own("value")
    if not columns or not group.quantities or group.own("imaginary") or group.own("phase"):
        return None
    unit = next(filter(None, columns[0].units), "")
    values = _numbers(columns[0], rows, unit, difference=group.quantities[0].is_difference)
    mixed = any(math.isnan(_conversion(written, unit, True)[0]) for written in set(columns[0].units) if written)
    return _Variable(group, unit, values) if not mixed and any(map(drawable, values)) else None


class _Plotter:
    def __init__(
        self, localise: Localiser, sheet: Arrangement, title: Title | LocalisedText, model: TableModel
    ) -> None:
        self.localise, self.sheet, self.title, self.model = localise, sheet, title, model
        self.variables = [variable for group in sheet.groups if (variable := _variable(group, sheet.rows))]
        self.spreads: set[str] = set()
        self.subjects: list[_Variable] = []

    def text(self, title: Title | LocalisedText) -> str:
        return " · ".join(distinct(self.localise(title))).replace("\n", " ")

    def label(self, title: Title | LocalisedText, unit: str) -> str:
        symbol = unit_symbol(unit)
        over = f"({symbol})" if "·" in symbol and self.text(title) else symbol
        return " / ".join(filter(None, [self.text(title), over]))

    def names(self, group: ColumnGroup) -> list[str]:
        cells = [group.columns[0].cell(row) for row in range(self.sheet.rows)]
        return [self.localise.literal(cell)[0] for cell in cells]

    def is_error(self, group: ColumnGroup) -> bool:
        column = self.model.column_of(group.quantities[0])
        return column is not None and column.role in (Role.ERROR, Role.CORRECTION)

    def is_point(self, group: ColumnGroup) -> bool:
        place = self.model.place_of(group.quantities[0]) if group.quantities else None
        return place is not None and place[0].point is place[1]

    def drawn(self, index: Sequence[ColumnGroup], *, automatic: bool = False) -> list[_Variable]:
        others = [v for v in self.variables if not any(v.group is g for g in index) and not v.group.has("plot_skip")]
        choices = [[variable for variable in others if variable.group.has("plot_y")]]
        if automatic:
            telling = [v for v in others if any(v.limits()) or (v.is_difference and v.spread())]
            errors = [v for v in others if v.is_difference or self.is_error(v.group)]
            choices += [telling, errors, [v for v in others if v.spread()]]
        return next(filter(None, choices), others)

    def traces(self, x: Sequence[float], variables: Sequence[_Variable], style: str) -> Iterator[Trace]:
        self.subjects += variables
        for variable in variables:
            group = variable.group
            own = "dashed" if group.has("plot_dashed") else "points" if group.has("plot_markers") else style
            name = self.text(group.title) if len(variables) > 1 else ""
            trace = Trace(name, x, variable.values, style=own)  # type: ignore[arg-type]
            if spread := variable.spread():
                self.spreads.add(spread[0])
                trace = replace(trace, low=spread[1], high=spread[2])
            yield trace
            for stem, values in variable.limits():
                yield Trace(self.text(_LIMITS[stem][1]), x, values, style=_LIMITS[stem][0])  # type: ignore[arg-type]

    def index(self, automatic: bool) -> ColumnGroup:
        marked = [group for group in self.sheet.groups if group.has("plot_x")]
        points = [group for group in self.sheet.groups if automatic and self.is_point(group)]
        return (marked or points or self.sheet.groups)[0]

    def panels(self, kind: str) -> list[Panel | Polar | Map]:
        index = self.index(not kind)
        x = next((variable for variable in self.variables if variable.group is index), None)
        drawn = self.drawn([index], automatic=not kind)
        if kind == "map":
            return self.map()
        if not drawn or not index.own("value") or (x and len(set(x.values)) == 1):
            return []
        if kind == "polar" and x:
            angles = _numbers(index.own("value")[0], self.sheet.rows, "\\radian", difference=True)
            if any(map(drawable, angles)):
                return [Polar(self.label(drawn[0].group.title, drawn[0].unit), angles, drawn[0].values)]
        places = x.values if x else [float(row) for row in range(self.sheet.rows)]
        blank = Panel(
            self.label(index.title, x.unit if x else ""),
            "",
            (),
            categories=() if x else self.names(index),
            logarithmic=kind != "histogram" and _geometric(places),
        )
        return [self.panel(blank, places, together, kind) for together in _together(drawn, kind)]

    def panel(self, blank: Panel, places: Sequence[float], variables: Sequence[_Variable], kind: str) -> Panel:
        traces = list(self.traces(places, variables, "line" if kind in ("panels", "lines", "histogram") else "points"))
        if kind == "histogram":
            traces[0] = replace(traces[0], style="bars")
        title = variables[0].group.title if len(variables) == 1 else self.title
        return replace(blank, y_label=self.label(title, variables[0].unit), traces=traces)

    def caption(self, kind: str) -> LocalisedText:
        localise = self.localise
        subject = localise.join(variable.group.title for variable in self.subjects[:1])
        is_new = subject[0].lower() not in localise(self.title)[0].lower()
        alone = len(self.subjects) == 1 and kind != "histogram"
        named = localise.join([self.title, subject if alone and is_new else ""], " – ")
        return localise.join([named, *(meaning for part, meaning in _SPREADS.items() if part in self.spreads)])

    def map(self) -> list[Panel | Polar | Map]:
        if len(self.variables) < 3:
            return []
        x, y = self.variables[:2]
        drawn = self.drawn([x.group, y.group])[:2]
        ys = _numbers(y.group.own("value")[0], self.sheet.rows, x.unit, difference=False)
        if not drawn or not any(map(drawable, ys)):
            return []
        values = [_numbers(v.group.own("value")[0], self.sheet.rows, drawn[0].unit, difference=True) for v in drawn]
        first = self.sheet.groups[0]
        title = ", ".join(self.text(variable.group.title) for variable in drawn)
        labels = self.label(x.group.title, x.unit), self.label(y.group.title, x.unit), title
        names = () if first is x.group else self.names(first)
        return [Map(*labels, x.values, ys, values, unit_symbol(drawn[0].unit), names)]


def _geometric(places: Sequence[float]) -> bool:
    """Whether the points crowd at the low end, as those of a pressure gauge or a set of weights do."""
    known = sorted(filter(drawable, places))
    spans_decades = known[0] > 1e-100 and known[-1] > 500 * known[0]
    return spans_decades and known[len(known) // 2] < 0.15 * known[-1]


def _together(variables: Sequence[_Variable], kind: str) -> list[list[_Variable]]:
    """Quantities share a panel if they share a unit, and no limit could be taken for another's."""
    panels: dict[object, list[_Variable]] = {}
    for at, variable in enumerate(variables):
        apart = kind == "panels" or (not kind and (any(variable.limits()) or not variable.is_difference))
        panels.setdefault(at if apart else read_dsi(variable.unit) or variable.unit, []).append(variable)
    return list(panels.values())[:MAX_PANELS]


def plot_of(
    localise: Localiser, sheet: Arrangement, ref_types: Sequence[str], title: Title | LocalisedText, model: TableModel
) -> Plot | None:
    kind = next((kind for kind in _KINDS if f"plot_{kind}" in ref_types), "")
    budget = any(group.quantities and group.quantities[0].in_budget for group in sheet.groups)
    if kind == "none" or sheet.kind != "series" or sheet.rows < (2 if kind else _FEWEST_ROWS) or (budget and not kind):
        return None
    plotter = _Plotter(localise, sheet, title, model)
    panels = plotter.panels(kind)
    if not panels:
        return None
    across = 2 if len(panels) > (1 if kind in ("panels", "") else 2) else 1
    return Plot(Chart(plotter.text(title), panels, across, localise.mark), plotter.caption(kind))
