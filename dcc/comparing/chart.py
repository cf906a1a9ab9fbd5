"""The chart of a comparison: differences with their uncertainty, or the drift with its limits."""

from __future__ import annotations

import math
from collections.abc import Sequence
from datetime import date
from itertools import groupby

from dcc.comparing.comparison import Comparison
from dcc.comparing.differences import Difference
from dcc.comparing.drift import YEAR, Drift
from dcc.rendering.charts import Chart, Level, Panel, Trace

MAX_PANELS = 8  # the most urgent or the most discrepant


def _label(quantity: str, point: str, unit: str) -> str:
    name = quantity.rpartition(" › ")[2]
    return name + (f" at {point}" if point else "") + (f" / {unit}" if unit else "")


def _drift(row: Drift) -> Panel:
    days = [float(day.toordinal()) for day in row.dates]
    span = days[-1] - days[0]
    until = row.reaches.toordinal() if row.reaches else math.inf
    ends = [days[0], until + span / 10 if until < days[-1] + 5 * span else days[-1] + span / 2]
    ends[1] = min(ends[1], date.max.toordinal() - 2 * YEAR)
    low, high = ([v + side * (u or 0) for v, u in zip(row.values, row.expanded, strict=True)] for side in (-1, 1))
    line = [row.fitted + row.per_year * (day - days[-1]) / YEAR for day in ends]
    trend = f"trend, at its limit on {row.reaches}" if row.reaches else "trend"
    traces = [Trace("calibrations", days, row.values, low, high), Trace(trend, ends, line, style="dashed")]
    levels = [Level("limit", limit) for limit in (row.lower, row.upper) if limit is not None]
    return Panel("Date", _label(row.quantity, row.place, row.unit), traces, levels, dates=True)


def _differences(rows: Sequence[Difference]) -> Panel:
    changes = [row.difference for row in rows]
    spreads = [math.hypot(row.first_expanded or 0, row.second_expanded or 0) for row in rows]
    low, high = ([d + side * u for d, u in zip(changes, spreads, strict=True)] for side in (-1, 1))
    trace = Trace("second − first", range(len(rows)), changes, low, high)
    return Panel("", _label(rows[0].quantity, "", rows[0].unit), [trace], categories=[row.place for row in rows])


def comparison_chart(comparison: Comparison) -> Chart:
    if comparison.drifts:
        ranked = sorted(
            comparison.drifts,
            key=lambda d: (d.reaches or date.max, -abs(d.per_year) / (d.per_year_expanded or math.inf)),
        )
        panels, total, title = [_drift(row) for row in ranked[:MAX_PANELS]], len(ranked), "Drift"
    else:
        groups = [list(rows) for _, rows in groupby(comparison.differences, lambda row: (row.quantity, row.unit))]
        groups.sort(key=lambda rows: -max(abs(row.en or 0) for row in rows))
        panels, total, title = [_differences(rows) for rows in groups[:MAX_PANELS]], len(groups), "Differences"
    first, last = comparison.certificates[0], comparison.certificates[-1]
    part = f" (the {len(panels)} most critical of {total})" if total > len(panels) else ""
    return Chart(f"{title}, {first.id} to {last.id}{part}", panels, across=2 if len(panels) > 1 else 1)
