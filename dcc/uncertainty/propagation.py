"""Inputs that may be correlated, through any model and at any number of points: to first order, or as draws."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations
from typing import Any

import numpy as np

from dcc.errors import InputError
from dcc.uncertainty.budget import Budget, Contribution, combine
from dcc.uncertainty.inputs import Estimates, unit_draws
from dcc.uncertainty.slopes import WithSlopes, slope_of, value_of
from dcc.units.quantities import Array

# Takes the inputs by name, in SI units, and returns the outputs in order.
Model = Callable[[Mapping[str, Any]], Sequence[Any]]

_NUMBERS_AT_ONCE = 2_000_000  # bounds the memory that the second-order terms take


@dataclass(frozen=True)
class JointInputs:
    """Named estimates at each point, and the correlations between them, one for all points or one for each.

    `simultaneous` names those that were read together.
    """

    estimates: Mapping[str, Estimates]
    correlations: Mapping[frozenset[str], float | Array] = field(default_factory=dict)
    simultaneous: Collection[str] = ()

    def __post_init__(self) -> None:
        for group in self.groups:
            if len(group) > 1 and np.linalg.eigvalsh(self.matrices(group)).min() < -1e-9:
                raise InputError(
                    f"the correlations between {', '.join(group)} contradict one another",
                    hint="check their signs, and give every pair: the matrix must be positive semi-definite",
                )

    @property
    def size(self) -> int:
        """The number of points."""
        return len(next(iter(self.estimates.values())).si_values)

    @cached_property
    def uncertain(self) -> list[str]:
        return [name for name, estimates in self.estimates.items() if estimates.si_u.any()]

    @cached_property
    def groups(self) -> list[list[str]]:
        """The uncertain inputs, split into groups that are independent of one another."""
        order = self.uncertain
        groups = [{name} for name in order]
        for pair, r in self.correlations.items():
            if (np.any(r) or pair <= set(self.simultaneous)) and pair <= set(order):
                joined = set().union(*(group for group in groups if group & pair))
                groups = [group for group in groups if not group & pair] + [joined]
        return sorted((sorted(group, key=order.index) for group in groups), key=lambda group: order.index(group[0]))

    def at(self, point: int) -> JointInputs:
        """The inputs at that point alone."""
        estimates = {name: each.select([point]) for name, each in self.estimates.items()}
        correlations = {pair: float(np.broadcast_to(r, self.size)[point]) for pair, r in self.correlations.items()}
        return JointInputs(estimates, correlations, self.simultaneous)

    def matrices(self, names: Sequence[str]) -> Array:
        """The correlation matrix of these inputs at each point."""
        matrices = np.tile(np.eye(len(names)), (self.size, 1, 1))
        for pair, r in self.correlations.items():
            if pair <= set(names):
                i, j = map(names.index, pair)
                matrices[:, i, j] = matrices[:, j, i] = r
        return matrices

    def dof(self, group: Sequence[str]) -> Array:
        """Welch-Satterthwaite does not hold within a correlated group; its fewest degrees of freedom are safe."""
        return np.asarray(np.min([self.estimates[name].dof for name in group], axis=0))

    def draw(self, generator: np.random.Generator, trials: int) -> dict[str, Array]:
        """Trials at the first point."""
        draws = {name: np.full(trials, each.si_values[0]) for name, each in self.estimates.items()}
        for group in self.groups:
            try:
                for name, column in zip(group, self._unit_draws(group, generator, trials), strict=True):
                    draws[name] += self.estimates[name].si_u[0] * column
            except InputError as error:
                raise InputError(f"{', '.join(group)}: {error.faults[0].message}", hint=error.faults[0].hint) from None
        return draws

    def _unit_draws(self, group: Sequence[str], generator: np.random.Generator, trials: int) -> Array:
        dof = float(self.dof(group)[0])
        if len(group) == 1:
            return unit_draws(self.estimates[group[0]].distribution, dof, generator, trials)[None]
        if any(self.estimates[name].distribution != "normal" for name in group):
            hint = "give them as u or U, or write their common cause as an input of its own"
            raise InputError("a correlation does not fix the joint distribution of inputs with limits", hint=hint)
        matrix = self.matrices(group)[0]
        draws = generator.multivariate_normal(np.zeros(len(group)), matrix, trials, method="eigh").T
        if math.isinf(dof):
            return draws
        # n readings of N quantities give a multivariate t with n − N degrees of freedom (JCGM 102, 5.3.2).
        left = dof + 1 - len(group) if set(group) <= set(self.simultaneous) else dof
        if left <= 2:
            hint = f"give at least {len(group) + 3} sets of readings, or leave out monte_carlo"
            raise InputError("too few degrees of freedom for Monte Carlo to find a covariance", hint=hint)
        return np.asarray(draws * np.sqrt(dof / generator.chisquare(left, trials)))


@dataclass(frozen=True)
class FirstOrder:
    """The outputs at one point by the law of propagation of uncertainty (JCGM 100, 5.2), in SI units."""

    values: Array
    budgets: tuple[Budget, ...]
    covariance: Array


@dataclass(frozen=True)
class Propagation:
    """The same at every point. Arrays are outputs × points, or outputs × uncertain inputs × points."""

    inputs: JointInputs
    values: Array
    slopes: Array
    components: Array  # slope times standard uncertainty
    u: Array
    dof: Array

    def at(self, point: int) -> FirstOrder:
        names = self.inputs.uncertain
        estimates = [self.inputs.estimates[name].at(point) for name in names]
        budgets = []
        for slopes, u, dof in zip(self.slopes[:, :, point], self.u[:, point], self.dof[:, point], strict=True):
            rows = tuple(map(Contribution, names, estimates, slopes.tolist()))
            budgets.append(Budget(rows, float(u), float(dof)))
        components = self.components[:, :, point]
        covariance = components @ self.inputs.at(point).matrices(names)[0] @ components.T
        return FirstOrder(self.values[:, point], tuple(budgets), covariance)

    def covariance_between(self, output: int, common: Collection[str]) -> Array:
        """Of one output at all points, which the inputs that are `common` to them correlate."""
        components, correlations = self._of(output, common)
        covariance: Array = components.T @ correlations @ components
        np.fill_diagonal(covariance, self.u[output] ** 2)
        return covariance

    def common_u(self, output: int, common: Collection[str]) -> Array:
        """The part of u at each point that comes from these inputs."""
        components, correlations = self._of(output, common)
        return np.asarray(np.sqrt(np.maximum(np.sum(components * (correlations @ components), axis=0), 0)))

    def _of(self, output: int, wanted: Collection[str]) -> tuple[Array, Array]:
        names = [name for name in self.inputs.uncertain if name in wanted]
        rows = [self.inputs.uncertain.index(name) for name in names]
        return self.components[output, rows], self.inputs.matrices(names)[0]


def _linearise(model: Model, point: Mapping[str, Array], varied: Sequence[str]) -> tuple[Array, Array]:
    """The outputs, and their exact partial derivatives by the varied inputs."""
    shape = np.broadcast_shapes(*(np.shape(values) for values in point.values()))
    with np.errstate(all="ignore"):
        outputs = model({**point, **{name: WithSlopes.of_input(name, point[name]) for name in varied}})
    values, slopes = np.empty((len(outputs), *shape)), np.empty((len(outputs), len(varied), *shape))
    for row, output in enumerate(outputs):
        values[row] = value_of(output)
        for column, name in enumerate(varied):
            slopes[row, column] = slope_of(output, name)
    return values, slopes


def _times_u(slopes: Array, u: Array) -> Array:
    """An input that is exact at some point adds nothing there, whatever its slope."""
    with np.errstate(all="ignore"):
        return np.where(u > 0, slopes * u, 0.0)


def _standard_uncertainties(inputs: JointInputs) -> Array:
    return np.reshape([inputs.estimates[name].si_u for name in inputs.uncertain], (-1, inputs.size))


def propagate(model: Model, inputs: JointInputs) -> Propagation:
    """Where the model has no value or no slope, the numbers are not finite."""
    names = inputs.uncertain
    values, slopes = _linearise(model, {name: each.si_values for name, each in inputs.estimates.items()}, names)
    components = _times_u(slopes, _standard_uncertainties(inputs))
    sizes: list[Array] = [np.zeros(values.shape)]
    with np.errstate(all="ignore"):
        # Each correlated group is one component (Willink, Metrologia 44 (2007) 340).
        for group in inputs.groups:
            own = components[:, [names.index(name) for name in group]]
            variance = np.einsum("oip,pij,ojp->op", own, inputs.matrices(group), own)
            sizes.append(np.sqrt(np.maximum(variance, 0)))
        u, dof = combine(sizes, [math.inf, *map(inputs.dof, inputs.groups)])
    return Propagation(inputs, values, slopes, components, u, dof)


def second_order_variance(model: Model, first: Propagation) -> Array:
    """What the next terms of the Taylor series add to u², for independent inputs (JCGM 100, note to 5.1.2).

    Each input in turn is moved by ±u, and the exact slopes there give the second and third derivatives.
    """
    inputs, names = first.inputs, first.inputs.uncertain
    centre = first.components[:, :, None]
    u = _standard_uncertainties(inputs)[:, None]
    variance = np.zeros(first.values.shape)
    at_once = max(1, _NUMBERS_AT_ONCE // max(1, first.components.size))
    for start in range(0, len(names), at_once):
        moved = names[start : start + at_once]
        up, down = (_times_u(_linearise(model, _moved(inputs, moved, side), names)[1], u) for side in (1, -1))
        with np.errstate(all="ignore"):
            second, third = (up - down) / 2, up - 2 * centre + down
            variance += (second**2 / 2 + centre * third).sum(axis=(1, 2))
    return variance


def _moved(inputs: JointInputs, names: Sequence[str], side: int) -> dict[str, Array]:
    """A row of points for each of these inputs, in which that input alone is moved by its u."""
    point = {name: each.si_values for name, each in inputs.estimates.items()}
    for row, name in enumerate(names):
        point[name] = np.tile(point[name], (len(names), 1))
        point[name][row] += side * inputs.estimates[name].si_u
    return point


def sample_correlations(readings: Mapping[str, Array]) -> dict[frozenset[str], float]:
    """The correlations of the means of readings that were taken together (JCGM 100, 5.2.3)."""
    varying = [name for name, numbers in readings.items() if np.ptp(numbers)]
    return {frozenset((a, b)): float(np.corrcoef(readings[a], readings[b])[0, 1]) for a, b in combinations(varying, 2)}
