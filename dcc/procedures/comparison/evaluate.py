"""The error of indication at each point, its budget, and a curve through the errors (JCGM 100, H.3)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.procedures.comparison.points import Points
from dcc.procedures.comparison.settings import APPLIES_AS, BudgetRow, CurveKeys
from dcc.settings.base import blame
from dcc.text import Text, phrase, translate
from dcc.uncertainty.budget import combine
from dcc.uncertainty.inputs import Distribution, Estimate
from dcc.uncertainty.rounding import decimals_for
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, magnitude, quantity, unit_of


@dataclass(frozen=True)
class Component:
    """One source of uncertainty, and what it adds to the reference, at each point in the unit of the indication."""

    name: Text
    u: Array
    dof: float | Array
    distribution: Distribution = "normal"
    correction: Array | float = 0.0


@dataclass(frozen=True)
class FittedCurve:
    """error(x) = Σ cᵢ (x − origin)ⁱ, with x and the error in the unit of the indication."""

    origin: float
    coefficients: Array
    covariance: Array
    design: Array  # a row of powers for each point
    scatter: float  # of the points about the curve
    spare: int  # points less coefficients
    dof: Array  # of the fitted error at each point

    @property
    def fitted(self) -> Array:
        return self.design @ self.coefficients

    @property
    def u(self) -> Array:
        return np.asarray(np.sqrt(np.maximum(((self.design @ self.covariance) * self.design).sum(axis=1), 0)))


@dataclass(frozen=True)
class IndicationErrors:
    points: Points
    reference: Array  # with its corrections
    repeatability: Component | None
    others: Sequence[Component]

    @property
    def error(self) -> Array:
        return self.points.indication - self.reference

    @property
    def components(self) -> list[Component]:
        return [*filter(None, [self.repeatability]), *self.others]

    def combined(self) -> tuple[Array, Array]:
        zero = np.zeros(len(self.reference))
        return combine([zero, *(c.u for c in self.components)], [math.inf, *(c.dof for c in self.components)])

    def with_scatter_of(self, curve: FittedCurve) -> IndicationErrors:
        """Single readings have no repeatability of their own, but their scatter about the curve shows it."""
        scatter = Component(phrase("Scatter about the curve"), np.full(len(self.reference), curve.scatter), curve.spare)
        return self if self.repeatability else replace(self, repeatability=scatter)


def evaluate(points: Points, budget: Sequence[BudgetRow]) -> IndicationErrors:
    at = quantity(points.reference, points.unit)
    others = []
    for position, row in enumerate(budget):
        with blame("budget", position):
            others.append(_component(row, at))
    repeatability = None
    if np.any(points.repeats > 1):
        single = points.repeats == 1
        freedom = float((points.repeats - 1).sum())
        # A point that was read once is given the pooled deviation of the others (JCGM 100, 4.2.4).
        pooled = math.sqrt(((points.repeats - 1) * points.scatter**2).sum() / freedom)
        u = np.where(single, pooled, points.scatter) / np.sqrt(points.repeats)
        repeatability = Component(phrase("Repeatability"), u, np.where(single, freedom, points.repeats - 1))
    return IndicationErrors(points, points.reference + sum(c.correction for c in others), repeatability, others)


def _estimate(row: BudgetRow, at: Quantity) -> tuple[Estimate, bool]:
    """The row's input, and whether it has a value of its own."""
    if row.certificate:
        return row.from_certificate(at if row.at is None else row.at), True
    if row.readings or (row.value is not None and row.value.magnitude):
        return row.estimate(), True
    # A relative amount is a share of the reference, unless a sensitivity with a unit makes it another quantity.
    own_kind = row.sensitivity is not None and bool(unit_of(row.sensitivity).factors) and row.amount is not None
    return row.spread(quantity(0, row.amount.unit) if own_kind and row.amount else at), False


def _component(row: BudgetRow, at: Quantity) -> Component:
    estimate, has_value = _estimate(row, at)

    def effect(size: Quantity) -> Array:
        with blame("sensitivity" if row.sensitivity is not None else row.form or "value"):
            return np.array(np.broadcast_to(_effect(size, row.sensitivity, at), np.shape(at.magnitude)))

    applies_as = row.applies_as or ("error" if row.certificate else "none")
    if row.certificate and not row.applies_as:
        name = translate(row.name, "en")
        warn(f"'{name}': the standard's error was subtracted from the reference; {APPLIES_AS}")
    sign = {"error": -1, "correction": 1, "none": 0}[applies_as] * has_value
    correction = sign * effect(estimate.value) if sign else 0.0
    return Component(row.name, np.abs(effect(estimate.u)), estimate.dof, estimate.distribution, correction)


def _effect(size: Quantity, sensitivity: Quantity | None, at: Quantity) -> Array:
    """Sensitivity times size, in the unit of the readings. A ratio, such as α·Δt, is a share of the reference."""
    unit, given = unit_of(at), unit_of(size).difference
    factor, per = (1.0, Unit()) if sensitivity is None else (sensitivity.magnitude, unit_of(sensitivity))
    product = quantity(size.magnitude * factor, given * per)
    if (given.factors or per.factors) and (given * per).same_kind(Unit()) and not unit.same_kind(Unit()):
        return np.asarray(magnitude(product, "") * at.magnitude)
    return np.asarray(magnitude(product, unit, difference=True))


def fit(errors: IndicationErrors, keys: CurveKeys) -> FittedCurve:
    """Ordinary least squares over the points. Each row of the budget shifts all points together."""
    x, terms = errors.points.indication, keys.degree + 1
    if len(np.unique(x)) < terms or len(x) <= terms:
        message = (
            f"a curve of degree {keys.degree} needs {terms + 1} different points, and there are {len(np.unique(x))}"
        )
        raise InputError(message, hint="lower the degree, or measure more points", key="degree")
    span = float(np.ptp(x)) or abs(float(x[0])) or 1.0
    with blame("origin"):
        middle = round(float(x.min() + x.max()) / 2, decimals_for(span))
        origin = middle if keys.origin is None else float(magnitude(keys.origin, errors.points.unit))
    powers = np.arange(terms)
    design, scales = (x - origin)[:, None] ** powers, span**powers
    if np.linalg.cond(design / scales) > 1e5:
        hint = "choose an origin among the points, or a lower degree"
        raise InputError("these points do not tell the curve's coefficients apart", hint=hint)
    solver = np.linalg.pinv(design / scales) / scales[:, None]
    coefficients, spare = solver @ errors.error, len(x) - terms
    scatter = math.sqrt(((errors.error - design @ coefficients) ** 2).sum() / spare)
    # Few points can lie on the curve by chance, closer than their repeatability allows.
    own = np.maximum(scatter, errors.repeatability.u if errors.repeatability else np.zeros(len(x)))
    parts = [(solver * own**2) @ solver.T, *(np.outer(solver @ c.u, solver @ c.u) for c in errors.others)]
    sizes = [np.sqrt(np.maximum(((design @ part) * design).sum(axis=1), 0)) for part in parts]
    dof = combine(sizes, [spare, *(c.dof for c in errors.others)])[1]
    return FittedCurve(origin, coefficients, np.sum(parts, axis=0), design, scatter, spare, dof)
