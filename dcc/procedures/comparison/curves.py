"""A curve through the errors by least squares (JCGM 100, H.3), and the test of its fit."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.procedures.common.contributions import Component, combined
from dcc.procedures.comparison.points import Compared
from dcc.procedures.comparison.settings import CurveKeys
from dcc.settings.base import blame
from dcc.settings.limits import floored
from dcc.text import phrase
from dcc.uncertainty.budget import combine
from dcc.uncertainty.coverage import DEFAULT_PROBABILITY, Coverage, coverage_factor
from dcc.uncertainty.rounding import decimals_for
from dcc.units.quantities import Array, magnitude, quantity

_MOST_CONDITION = 1e5
_SIGNIFICANT = 0.005  # the chance of a false alarm, for each test of the fit
_NOTICEABLE = 0.05  # the same, for an excess of scatter, which only widens U
_FAIR_PART = 1 / 3  # of U: a pattern in the residuals that is smaller does no harm
_COLD = -1.0  # °C. An ice point a little below zero says nothing about the coefficient C.


@dataclass(frozen=True)
class FitProblem:
    """Find c with design·c = observed. Each unit of a row stands for `slope` of error, which is 1 for a polynomial."""

    x: Array
    design: Array  # its first column is the constant
    observed: Array
    slope: Array
    origin: float = 0.0
    through_zero: bool = False  # the constant is not fitted

    @property
    def free(self) -> slice:
        return slice(1 if self.through_zero else 0, None)


@dataclass(frozen=True)
class FittedCurve:
    """Residuals and uncertainties at the points are errors, in the unit of the reference."""

    problem: FitProblem
    coefficients: Array
    parts: Sequence[tuple[Array, float | Array]]  # of the coefficients' covariance, each with its degrees of freedom
    spare: int  # points less coefficients
    repeatability: Component | None = None  # of single readings, as their scatter about the curve shows it
    is_widened: bool = False  # it does not fit, and its uncertainty allows for that

    @property
    def covariance(self) -> Array:
        return np.asarray(np.sum([part for part, _ in self.parts], axis=0))

    @property
    def residuals(self) -> Array:
        return (self.problem.observed - self.problem.design @ self.coefficients) * self.problem.slope

    @property
    def scatter(self) -> float:
        return math.sqrt((self.residuals**2).sum() / self.spare) if self.spare else 0.0

    def uncertainty(self) -> tuple[Array, Array]:
        """u of the curve at each point, and its effective degrees of freedom."""
        design, slope = self.problem.design, np.abs(self.problem.slope)
        sizes = [slope * np.sqrt(np.maximum(((design @ part) * design).sum(axis=1), 0)) for part, _ in self.parts]
        return combine(sizes, [dof for _, dof in self.parts])

    def with_offset(self, variances: Array | float, dof: float = math.inf) -> FittedCurve:
        """With an uncertain constant that adds at least these variances at the points."""
        part = np.zeros(self.covariance.shape)
        part[0, 0] = max(0.0, float(np.max(variances / self.problem.slope**2)))
        return replace(self, parts=[*self.parts, (part, dof)])


def fit(
    keys: CurveKeys,
    compared: Compared,
    reference: Array,
    repeatability: Component | None,
    others: Sequence[Component],
    *,
    is_stated: bool = True,
) -> FittedCurve:
    """Each entry of the budget moves all points together, so no fit averages it away."""
    is_polynomial = keys.equation == "polynomial"
    problem = _polynomial(keys, compared, reference) if is_polynomial else _callendar_van_dusen(compared, reference)
    size = len(reference)
    own = np.zeros(size) if repeatability is None else repeatability.u
    # Few repeats can agree by chance, so no point counts as better than the pooled repeatability.
    pooled = np.maximum(own, math.sqrt(np.mean(own**2)))
    at_points = np.hypot(pooled, combined(others, size)[0])
    if keys.weighted and not np.all(at_points > 0):
        raise InputError("a point without an uncertainty has no weight", hint="complete the 'budget'", key="weighted")
    # The size that a residual is expected to have at each point, but for a common factor.
    expected = at_points / np.abs(problem.slope) if keys.weighted else np.ones(size)
    curve = _least_squares(problem, expected, repeatability, others)
    if repeatability is None and is_polynomial and not keys.weighted:
        scatter = Component(
            phrase("Scatter about the curve"), np.full(size, curve.scatter), curve.spare, is_random=True
        )
        curve, at_points = replace(curve, repeatability=scatter), np.hypot(at_points, curve.scatter)
    random = np.hypot(pooled, combined([part for part in others if part.is_random], size)[0])
    if is_stated and _misfits(curve, expected, random, at_points):
        return _widened(curve, compared)
    return curve if repeatability is None else _with_excess(curve, random, repeatability)


def _polynomial(keys: CurveKeys, compared: Compared, reference: Array) -> FitProblem:
    """error(x) = Σ cᵢ (x − origin)ⁱ, where x is the indication."""
    x, terms = compared.indication.numbers, keys.degree + (not keys.through_zero)
    different = len(np.unique(x[reference != 0] if keys.through_zero else x))
    if different < terms or len(x) <= terms:
        message = f"a curve of degree {keys.degree} needs {terms + 1} different points, and there are {different}"
        raise InputError(message, hint="lower the degree, or measure more points", key="degree")
    span = float(np.ptp(x)) or abs(float(x[0])) or 1.0
    origin = 0.0 if keys.through_zero else round(float(x.min() + x.max()) / 2, decimals_for(span))
    if keys.origin is not None:
        with blame("origin"):
            origin = float(magnitude(keys.origin, compared.unit))
    design = (x - origin)[:, None] ** np.arange(keys.degree + 1)
    return FitProblem(x, design, x - reference, np.ones(len(x)), origin, keys.through_zero)


def _callendar_van_dusen(compared: Compared, reference: Array) -> FitProblem:
    """R(t) = R₀ (1 + A t + B t² + C (t − 100) t³) is linear in R₀, R₀A, R₀B and R₀C. It is fitted in °C and Ω."""
    signal = compared.points.signal
    assert compared.signal is not None
    assert signal is not None
    t = magnitude(quantity(reference, compared.unit), "°C")
    columns = [np.ones(len(t)), t, t**2]
    if np.any(t < _COLD):
        columns.append((t - 100) * t**3 * (t < 0))
    if (different := len(np.unique(np.round(t)))) < len(columns):
        message = f"this equation needs {len(columns)} different temperatures, and there are {different}"
        raise InputError(message, hint="measure more points, or remove 'curve'", key="equation")
    return FitProblem(
        t, np.column_stack(columns), magnitude(signal.values, "Ω"), signal.slope / compared.signal.unit.scale
    )


def _solver(design: Array, expected: Array) -> Array:
    """The matrix that turns observations into coefficients."""
    weighted = design / expected[:, None]
    lengths = np.linalg.norm(weighted, axis=0)
    return np.asarray(np.linalg.pinv(weighted / lengths) / lengths[:, None] / expected)


def _least_squares(
    problem: FitProblem, expected: Array, repeatability: Component | None, others: Sequence[Component]
) -> FittedCurve:
    free = problem.design[:, problem.free]
    if not np.all(free.any(axis=0)) or np.linalg.cond(free / np.linalg.norm(free, axis=0)) > _MOST_CONDITION:
        hint = "choose an origin among the points, or a lower degree"
        raise InputError("these points do not tell the curve's coefficients apart", hint=hint)
    solver = np.zeros(problem.design.T.shape)
    solver[problem.free] = _solver(free, expected)
    coefficients, spare = solver @ problem.observed, len(free) - free.shape[1]
    residuals = problem.observed - problem.design @ coefficients
    own = expected * math.sqrt(((residuals / expected) ** 2).sum() / spare) if spare else np.zeros(len(free))
    dof: float | Array = spare or math.inf
    if repeatability:  # few points can lie on the curve by chance, closer than their repeatability allows
        own = np.maximum(own, repeatability.u / np.abs(problem.slope))
        dof = spare or repeatability.dof
    parts = [((solver * own**2) @ solver.T, dof)]
    left_over = np.zeros(len(free))
    for component in others:
        for effect in component.effects:
            moved = solver @ (effect / problem.slope)
            parts.append((np.outer(moved, moved), component.dof))
            left_over += (effect - problem.design @ moved * problem.slope) ** 2
    curve = FittedCurve(problem, coefficients, parts, spare)
    # A curve through zero cannot take up an offset of the reference, which is there all the same.
    return curve.with_offset(left_over) if problem.through_zero else curve


def _misfits(curve: FittedCurve, expected: Array, random: Array, at_points: Array) -> bool:
    """Whether the residuals are larger than the points' uncertainties, or have a shape that more terms would follow."""
    if not curve.spare:
        return False
    residuals, expanded = curve.residuals, 2 * curve.uncertainty()[0]
    chi_squared = float(np.sum(np.divide(residuals, at_points, out=np.zeros(len(residuals)), where=at_points > 0) ** 2))
    if special.chdtrc(curve.spare, chi_squared) < _SIGNIFICANT and np.any(np.abs(residuals) > expanded):
        return True
    shapes = (_shape_of_residuals(curve, expected, random, more) for more in (1, 2) if more < curve.spare)
    return any(np.any(np.abs(shape) > _FAIR_PART * expanded) for shape in shapes)


def _shape_of_residuals(curve: FittedCurve, expected: Array, random: Array, more: int) -> Array:
    """What that many more powers would take out of the residuals, if the F-test finds it more than chance."""
    problem, residuals = curve.problem, curve.residuals / curve.problem.slope
    free = problem.design[:, problem.free]
    if problem.through_zero:  # which may be what does not fit
        added = [np.ones(len(free)), problem.x ** problem.design.shape[1]][:more]
    else:
        centred = problem.x - problem.x.mean()
        added = [centred ** (free.shape[1] + power) for power in range(more)]
    if not all(column.any() for column in added):
        return np.zeros(len(free))
    design = np.column_stack([free, *added])
    shape = design @ (_solver(design, expected) @ residuals)
    spare = curve.spare - more
    rest = float((((residuals - shape) / expected) ** 2).sum()) / spare
    noise = max(rest, float(np.mean((random / problem.slope / expected) ** 2)), 1e-24 * float(np.max(problem.x**2)))
    ratio = float(((shape / expected) ** 2).sum()) / more / noise
    return np.asarray(shape * problem.slope * (special.fdtrc(more, spare, ratio) < _SIGNIFICANT))


def _widened(curve: FittedCurve, compared: Compared) -> FittedCurve:
    """With a U that reaches every point of the table."""
    worst = int(np.abs(curve.residuals).argmax())
    miss, unit = abs(float(curve.residuals[worst])), compared.unit
    warn(
        f"the curve does not fit: it misses the point at {compared.reference.numbers[worst]:g} {unit} by "
        f"{miss:.2g} {unit.difference}, so its U was widened; raise its degree, or remove 'curve'"
    )
    return replace(curve.with_offset((miss / 2) ** 2, curve.spare), is_widened=True)


def _with_excess(curve: FittedCurve, random: Array, repeatability: Component) -> FittedCurve:
    """Scatter beyond what the readings explain may be the item's own, which a reading between the points has too."""
    explained = float(np.mean(random**2))
    if not curve.spare or not explained:
        return curve
    if special.fdtrc(curve.spare, float(np.sum(repeatability.dof)), curve.scatter**2 / explained) > _NOTICEABLE:
        return curve
    return curve.with_offset(curve.scatter**2 - explained, curve.spare)


def at_least(curve: FittedCurve, cmc: Array, coverage: Coverage) -> FittedCurve:
    """A fit averages, so it could claim less than the laboratory may. A common offset makes up the rest."""
    u, dof = curve.uncertainty()
    least = floored(student(coverage).expand(quantity(u), dof), quantity(cmc))[0].standard.magnitude
    return curve.with_offset(least**2 - u**2, float(dof.min()))


def student(coverage: Coverage) -> Coverage:
    """A fit mixes the points' contributions, so no rectangular one dominates."""
    return replace(coverage, distribution=None)


def for_one_dof(curve: FittedCurve) -> tuple[Array, float]:
    """The covariance and the one number of degrees of freedom that a certificate states for the whole curve.

    They are those of the point with the largest u. Where others have fewer, the covariance makes up for their k.
    """
    u, dof = curve.uncertainty()
    stated = float(dof[u.argmax()])
    needed = u * coverage_factor(DEFAULT_PROBABILITY, dof) / coverage_factor(DEFAULT_PROBABILITY, stated)
    return curve.with_offset(needed**2 - u**2).covariance, stated
