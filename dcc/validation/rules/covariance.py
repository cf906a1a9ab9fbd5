"""Covariance."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from dcc.certificate.reading.numbers import Cell, Region, Series, parse_number
from dcc.errors import DccError
from dcc.units import Unit, read_dsi
from dcc.validation.context import RuleContext
from dcc.validation.digits import places
from dcc.validation.registry import REGISTERED, Problem, declare, rule

_LEAST_DIGITS = 0.05  # 1e-6 is taken as 1.0e-6, or no matrix written that way could be at fault

_ASYMMETRIC = declare(__name__, "covariance-symmetry", "error", "A covariance matrix is not symmetric.")
_INDEFINITE = declare(
    __name__,
    "covariance-definite",
    "error",
    """A covariance matrix is not positive semi-definite, by more than its rounding explains.

    Some combination of the values would have a negative variance.""",
)
_DIAGONAL = declare(
    __name__, "covariance-variance", "error", "A variance in the matrix is not the square of the uncertainty stated."
)


@rule("covariance-shape", "error")
def covariance(context: RuleContext) -> Iterator[Problem]:
    """A covariance matrix has not one row and one column for each value, or has an entry that is not finite."""
    for series in context.not_plain:
        for region in series.regions:
            whole = region is series.region
            size = series.size * (2 if series.is_complex else 1) if whole else 2
            lengths = sorted({len(column) for column in region.columns})
            if len(region.columns) != size or lengths != [size]:
                found = f"{len(region.columns)} columns of {' or '.join(map(str, lengths)) or 0} entries"
                yield Problem(region.element, f"the covariance matrix has {found}", f"it must be {size} × {size}")
                continue
            for columns in _matrices(region):
                if problem := _matrix(context, series, columns, whole=whole):
                    yield problem
                    break
            yield from _region_factor(region, size)


def _matrices(region: Region) -> Iterator[list[list[Cell]]]:
    """In a bivariate list, each cell holds an entry for every complex value."""
    if not region.bivariate:
        yield region.columns
        return
    cells = [[(cell.value.split(), cell.unit.split(), cell.element) for cell in column] for column in region.columns]
    rows = max(len(values) for column in cells for values, _, _ in column)

    def pick(entries: list[str], row: int) -> str:
        return entries[0] if len(entries) == 1 else entries[row] if row < len(entries) else "NaN"

    for row in range(rows):
        yield [[Cell(pick(values, row), pick(units, row), at) for values, units, at in column] for column in cells]


def _component_units(series: Series, size: int) -> list[Unit] | None:
    try:
        units = series.component_units()
    except DccError:
        return None
    return units[:size] if len(units) == size or len(set(units)) <= 2 else None


def _matrix(context: RuleContext, series: Series, columns: list[list[Cell]], *, whole: bool) -> Problem | None:
    import numpy as np

    size = len(columns)
    wanted = _component_units(series, size)
    matrix, slack = np.zeros((size, size)), np.zeros((size, size))
    for j, column in enumerate(columns):
        for i, cell in enumerate(column):
            value, unit = parse_number(cell.value), read_dsi(cell.unit)
            if value is None or unit is None or not unit.known:
                return None  # the schema or the rule on spelling says so
            if not math.isfinite(value * unit.scale):
                return Problem(cell.element, f"the covariance {_place(i, j)} is {cell.value[:40]}", "give a number")
            if wanted and unit.dimension != tuple(map(sum, zip(wanted[i].dimension, wanted[j].dimension, strict=True))):
                message, hint = f"the covariance {_place(i, j)} is in {unit}", f"give it in {wanted[i] * wanted[j]}"
                return Problem(cell.element, message, hint, REGISTERED["unit-mismatch"])
            matrix[i, j] = value * unit.scale
            slack[i, j] = min(_half_step(cell.value), _LEAST_DIGITS * abs(value)) * unit.scale
    with np.errstate(all="ignore"):
        return _algebra(columns, matrix, slack) or (
            _variances(context, series, columns, matrix, slack) if whole else None
        )


def _half_step(token: str) -> float:
    """The zeros that end a whole number need not be digits."""
    zeros = len(token) - len(token.rstrip("0")) if token.lstrip("+-").isdigit() else 0
    return 0.5 * 10.0 ** min(300, zeros - places(token))


def _place(i: int, j: int) -> str:
    return f"in row {i + 1}, column {j + 1}"


def _algebra(columns: list[list[Cell]], matrix: Any, slack: Any) -> Problem | None:
    import numpy as np

    for i in np.flatnonzero(np.diag(matrix) < 0)[:1]:
        message = f"the variance {_place(i, i)} is {columns[i][i].value[:40]}"
        return Problem(columns[i][i].element, message, "a variance cannot be negative", _INDEFINITE)
    # As correlations, so that values of very different size weigh the same.
    u = np.sqrt(np.diag(matrix))
    norm = np.outer(*[np.where(u > 0, u, 1e-100)] * 2)
    r, slack = np.nan_to_num(matrix / norm).clip(-1e100, 1e100), np.nan_to_num(slack / norm).clip(0, 1e99) + 1e-12
    for i, j in np.argwhere(abs(r - r.T) > slack + slack.T)[:1]:
        here, there = columns[j][i], columns[i][j]
        message = f"the covariance {_place(i, j)} is {here.value[:40]}, but {_place(j, i)} it is {there.value[:40]}"
        return Problem(here.element, message, "the two must be the same", _ASYMMETRIC)
    eigenvalues, vectors = np.linalg.eigh((r + r.T) / 2)
    worst = abs(vectors[:, 0])
    if eigenvalues[0] + worst @ slack @ worst >= 0:
        return None
    off = abs(r - np.diag(np.diag(r)))
    i, j = np.unravel_index(off.argmax(), off.shape)
    found = f"the correlation {_place(int(i), int(j))} is {r[i, j]:.4g}"
    if off[i, j] <= 1:
        found = f"the correlations have the eigenvalue {eigenvalues[0]:.3g}"
    message = f"the covariance matrix is not positive semi-definite: {found}"
    return Problem(columns[j][i].element, message, "check the entries and their signs", _INDEFINITE)


def _variances(
    context: RuleContext, series: Series, columns: list[list[Cell]], matrix: Any, slack: Any
) -> Problem | None:
    stated = context.written(series, "standard") or context.written(series, "expanded")
    if stated is None or series.is_complex:
        return None
    sizes, halves = stated.si(difference=True), stated.half
    for i in range(series.size):
        k = 1.0 if "standard" in series.fields else parse_number(series.field("k").token(i)) or math.nan
        size, half = sizes[i % len(sizes)] / k, halves[i % len(halves)] / k
        low, high = (math.sqrt(matrix[i, i] + side * slack[i, i]) for side in (-1, 1))
        if size - 2 * half > 1.01 * high or size + half < 0.99 * low:  # k is rounded too
            message = (
                f"the variance {_place(i, i)} is {columns[i][i].value[:40]}, but the uncertainty is {stated.text(i)}"
            )
            return Problem(columns[i][i].element, message, "a variance is the standard uncertainty squared", _DIAGONAL)
    return None


def _within_ellipsoid(k: float, dimensions: int) -> float:
    """The χ² distribution at k², by the series of the incomplete gamma function."""
    a, x = dimensions / 2, k * k / 2
    if x > a + 20 * math.sqrt(a) + 20:
        return 1.0
    terms = range(int(x + 20 * math.sqrt(x)) + 50)
    return sum(math.exp((a + n) * math.log(x) - x - math.lgamma(a + n + 1)) for n in terms)


def _region_factor(region: Region, size: int) -> Iterator[Problem]:
    k, p = parse_number(region.k), parse_number(region.probability)
    if k is None or p is None or not 0 < k < 1e6 or region.distribution.lower() not in ("", "normal", "student-t"):
        return
    covered = _within_ellipsoid(k + 0.05, size if region.shape == "ellipsoidal" else 1)
    if covered < p - 0.005:
        message = f"k = {region.k[:20]} does not fit a coverage probability of {region.probability[:20]}"
        hint = f"for {size} normally distributed values, this region covers at most {100 * covered:.2g} %"
        yield Problem(region.element, message, hint, REGISTERED["coverage-factor-unusual"])
