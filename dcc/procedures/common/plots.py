"""Short tables that are drawn as residual maps, histograms and polar plots."""

from __future__ import annotations

import math

import numpy as np

from dcc.results import Table, Value
from dcc.text import Text, phrase
from dcc.uncertainty.rounding import decimals_for
from dcc.units.quantities import Array, UnitLike, from_si, quantity

_CELLS = 96
_BINS = 24
_SECTORS = 120


def plotted(name: Text, numbers: Array, unit: UnitLike, ref_type: str = "", *, digits: int = 3) -> Value:
    """A column of numbers in SI units, all to the decimal place that shows their range."""
    column = from_si(numbers, unit)
    span = float(np.ptp(column.magnitude)) or float(np.abs(column.magnitude).max())
    return Value(name, column, ref_type, decimals=min(12, decimals_for(span, digits)))


def _means(index: Array, *columns: Array) -> list[Array]:
    _, cell, count = np.unique(index, return_inverse=True, return_counts=True)
    return [np.bincount(cell, column) / count for column in columns]


def residual_map(name: Text, x: Array, y: Array, residuals: Array, axes: tuple[Text, Text] = ("x", "y")) -> Table:
    """The mean residual in each of about a hundred cells, or the points themselves if they are fewer."""
    about = None
    if len(x) > _CELLS:
        across = min(_CELLS // 3, max(3, round(math.sqrt(_CELLS * np.ptp(x) / (np.ptp(y) or 1.0)))))
        column, row = (
            (c - c.min()) / (np.ptp(c) or 1.0) * (n - 1e-9) // 1 for c, n in ((x, across), (y, _CELLS // across))
        )
        x, y, residuals = _means(row * across + column, x, y, residuals)
        about = phrase("The map shows the mean residual in each cell of a grid.")
    unit = "µm" if max(np.ptp(x), np.ptp(y)) < 5e-3 else "mm"
    columns = [
        plotted(axes[0], x, unit),
        plotted(axes[1], y, unit),
        plotted(phrase("Residual"), residuals, "µm", digits=2),
    ]
    return Table(name, columns, "plot_map", description=about, indices=2)


def histogram(name: Text, column: Text, samples: Array, unit: UnitLike) -> Table:
    reach = float(np.quantile(np.abs(samples - samples.mean()), 0.9995))
    step = float(from_si(2 * reach / _BINS, unit).magnitude)
    places = decimals_for(step, 2)
    step = round(step, places)  # so that the centres are still evenly spaced as they are printed
    numbers = from_si(samples, unit).magnitude
    centres = round(float(numbers.mean()), places) + step * np.arange(-_BINS // 2, _BINS // 2 + 1)
    counts = np.histogram(numbers, np.append(centres, centres[-1] + step) - step / 2)[0]
    columns = [Value(column, quantity(centres, unit), decimals=places), Value(phrase("Trials"), quantity(counts))]
    return Table(name, columns, "plot_histogram", indices=1)


def roundness(angles: Array, residuals: Array) -> Table:
    """Of more than 120 points, each sector shows the one that departs most, so that the plot keeps its peaks."""
    angles, about = np.round(angles, 4) % round(2 * np.pi, 4), None
    order = np.argsort(angles)
    if len(angles) > _SECTORS:
        worst = np.argsort(-np.abs(residuals))
        order = worst[np.unique(angles[worst] * _SECTORS // (2 * np.pi), return_index=True)[1]]
        about = phrase("The plot shows the largest deviation in each sector of 3°.")
    columns = [
        Value(phrase("Angle"), quantity(np.degrees(angles[order]), "°"), decimals=1),
        plotted(phrase("Deviation"), residuals[order], "µm"),
    ]
    return Table(phrase("Deviation from the circle"), columns, "plot_polar", description=about, indices=1)
