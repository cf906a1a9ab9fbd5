"""Inputs that may be correlated, through any model: to first order with GTC, or as draws for Monte Carlo."""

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
from dcc.uncertainty.inputs import Estimate, unit_draws
from dcc.units.quantities import Array

# Takes the inputs by name, in SI units, and returns the outputs in order.
Model = Callable[[Mapping[str, Any]], Sequence[Any]]


@dataclass(frozen=True)
class JointInputs:
    """Named estimates and the correlations between them. `simultaneous` names those that were read together."""

    estimates: Mapping[str, Estimate]
    correlations: Mapping[frozenset[str], float] = field(default_factory=dict)
    simultaneous: Collection[str] = ()

    def __post_init__(self) -> None:
        for group in self.groups:
            if np.linalg.eigvalsh(self.matrix(group))[0] < -1e-9:
                raise InputError(
                    f"the correlations between {', '.join(group)} contradict one another",
                    hint="check their signs, and give every pair: the matrix must be positive semi-definite",
                )

    @cached_property
    def groups(self) -> list[list[str]]:
        """The inputs, split into groups that are independent of one another."""
        groups = [{name} for name in self.estimates]
        for pair, r in self.correlations.items():
            if (r or pair <= set(self.simultaneous)) and all(self.estimates[name].si_u for name in pair):
                joined = set().union(*(group for group in groups if group & pair))
                groups = [group for group in groups if not group & pair] + [joined]
        order = list(self.estimates)
        return sorted((sorted(group, key=order.index) for group in groups), key=lambda group: order.index(group[0]))

    def matrix(self, names: Sequence[str]) -> Array:
        return np.array([[self.correlations.get(frozenset((a, b)), float(a == b)) for b in names] for a in names])

    def dof(self, group: Sequence[str]) -> float:
        """Welch-Satterthwaite does not hold within a correlated group; its fewest degrees of freedom are safe."""
        return min(self.estimates[name].dof for name in group)

    def draw(self, generator: np.random.Generator, trials: int) -> dict[str, Array]:
        draws: dict[str, Array] = {}
        for group in self.groups:
            try:
                for name, column in zip(group, self._unit_draws(group, generator, trials), strict=True):
                    draws[name] = self.estimates[name].si_value + self.estimates[name].si_u * column
            except InputError as error:
                raise InputError(f"{', '.join(group)}: {error.faults[0].message}", hint=error.faults[0].hint) from None
        return draws

    def _unit_draws(self, group: Sequence[str], generator: np.random.Generator, trials: int) -> Array:
        first, dof = self.estimates[group[0]], self.dof(group)
        if not first.si_u:
            return np.zeros((1, trials))
        if len(group) == 1:
            return unit_draws(first.distribution, dof, generator, trials)[None]
        if any(self.estimates[name].distribution != "normal" for name in group):
            hint = "give them as u or U, or write their common cause as an input of its own"
            raise InputError("a correlation does not fix the joint distribution of inputs with limits", hint=hint)
        matrix = self.matrix(group)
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
    """The outputs by the law of propagation of uncertainty (JCGM 100, 5.2), in SI units."""

    values: Array
    budgets: tuple[Budget, ...]
    covariance: Array


def _linearise(model: Model, point: Mapping[str, float], varied: Sequence[str]) -> tuple[Array, Array]:
    """The outputs and their exact partial derivatives, outputs × varied inputs."""
    import GTC

    numbers = {name: GTC.ureal(x, 1.0) if name in varied else x for name, x in point.items()}
    outputs = model(numbers)
    slopes = [[GTC.rp.sensitivity(y, numbers[x]) if hasattr(y, "u") else 0.0 for x in varied] for y in outputs]
    return np.array([GTC.value(y) for y in outputs], dtype=float), np.array(slopes).reshape(len(outputs), len(varied))


def propagate(model: Model, inputs: JointInputs) -> FirstOrder:
    estimates = inputs.estimates
    names = [name for name, estimate in estimates.items() if estimate.si_u]
    values, slopes = _linearise(model, {name: estimate.si_value for name, estimate in estimates.items()}, names)
    components = slopes * [estimates[name].si_u for name in names]
    groups = [group for group in inputs.groups if group[0] in names]
    budgets = []
    for row, parts in zip(slopes, components, strict=True):
        within = [parts[[names.index(name) for name in group]] for group in groups]
        # Each correlated group is one component (Willink, Metrologia 44 (2007) 340).
        sizes = [math.sqrt(max(0.0, c @ inputs.matrix(group) @ c)) for c, group in zip(within, groups, strict=True)]
        u, dof = combine([0.0, *sizes], [math.inf, *map(inputs.dof, groups)])
        rows = tuple(Contribution(name, estimates[name], float(c)) for name, c in zip(names, row, strict=True))
        budgets.append(Budget(rows, float(u), float(dof)))
    matrix = inputs.matrix(names).reshape(len(names), len(names))
    return FirstOrder(values, tuple(budgets), components @ matrix @ components.T)


def second_order_u(model: Model, estimates: Mapping[str, Estimate]) -> Array:
    """u with the next terms of the Taylor series, for independent inputs (JCGM 100, note to 5.1.2)."""
    point = {name: estimate.si_value for name, estimate in estimates.items()}
    names = [name for name, estimate in estimates.items() if estimate.si_u]
    u = np.array([estimates[name].si_u for name in names])
    centre = _linearise(model, point, names)[1] * u
    variance = (centre**2).sum(axis=1)
    for name, step in zip(names, u, strict=True):
        up, down = (_linearise(model, {**point, name: point[name] + s}, names)[1] * u for s in (step, -step))
        variance += (((up - down) / 2) ** 2 / 2 + centre * (up - 2 * centre + down)).sum(axis=1)
    return np.asarray(np.sqrt(np.maximum(variance, 0)))


def sample_correlations(readings: Mapping[str, Array]) -> dict[frozenset[str], float]:
    """The correlations of the means of readings that were taken together (JCGM 100, 5.2.3)."""
    varying = [name for name, numbers in readings.items() if np.ptp(numbers)]
    return {frozenset((a, b)): float(np.corrcoef(readings[a], readings[b])[0, 1]) for a, b in combinations(varying, 2)}
