"""The second-order terms of a model: part of u if the job asks for them, and else a warning where they matter."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.procedures.common.equations.terms import Equations
from dcc.procedures.model.settings import Model
from dcc.uncertainty.coverage import Coverage
from dcc.uncertainty.propagation import Propagation, second_order_variance
from dcc.uncertainty.rounding import round_uncertainty
from dcc.units import Unit
from dcc.units.quantities import Array, quantity

_ROUNDING = 0.05  # by which U may be rounded down (EA-4/02, 6.3)
_NOISE = 1e-3  # a smaller change reaches U's last digit only by chance


def with_higher_orders(
    settings: Model, equations: Equations, first: Propagation, units: Sequence[Unit], stated: Sequence[int]
) -> Propagation:
    """`stated` are the outputs that are stated with an uncertainty."""
    variance = second_order_variance(equations, first)
    if not np.all(np.isfinite(variance[list(stated)])):
        message = "the model is not defined one standard uncertainty from its inputs"
        if settings.second_order:
            raise InputError(message, hint="use monte_carlo = {} instead", key="second_order")
        warn(f"{message}; check it with monte_carlo = {{}}")
        return first
    if settings.second_order:
        if any(len(group) > 1 for group in first.inputs.groups):
            hint = "use monte_carlo = {} instead"
            raise InputError("the second-order terms hold for independent inputs only", hint=hint, key="second_order")
        u = np.sqrt(np.maximum(first.u**2 + variance, 0))
        return replace(first, u=u, dof=_dof(first.u, u, first.dof))
    for row in stated:
        # Where inputs are correlated, the terms of independent ones still show how far from linear the model is.
        independent = (first.components[row] ** 2).sum(axis=0)
        share = np.divide(variance[row], independent, out=np.zeros(len(independent)), where=independent > 0)
        u = first.u[row] / units[row].scale
        _warn_if_it_shows(
            list(equations.terms)[row], u, u * np.sqrt(np.maximum(1 + share, 0)), first.dof[row], settings
        )
    return first


def _dof(linear: Array, total: Array, dof: Array) -> Array:
    """By Welch-Satterthwaite, with the added terms as a contribution that is well known."""
    growth = np.divide(total, linear, out=np.full(np.shape(total), np.inf), where=linear > 0)
    return np.asarray(dof * np.maximum(growth, 1) ** 4)


def _warn_if_it_shows(key: str, linear: Array, total: Array, dof: Array, settings: Model) -> None:
    coverage = settings.coverage if settings.coverage.distribution is None else Coverage.fixed(1.8)
    before = coverage.expand(quantity(linear), dof).expanded.magnitude
    after = coverage.expand(quantity(total), _dof(linear, total, dof)).expanded.magnitude
    # With few degrees of freedom U is itself uncertain, by 1/√(2ν) (JCGM 100, E.4.3). A quarter of that is no change.
    unnoticed = np.clip(0.25 / np.sqrt(2 * dof), _NOISE, _ROUNDING)
    for point in sorted(
        np.flatnonzero(np.abs(after - before) > unnoticed * before), key=lambda p: -total[p] / linear[p]
    ):
        if round_uncertainty(before[point]) != round_uncertainty(after[point]):
            change = total[point] / linear[point] - 1
            size = f"{abs(change):.0%}" if abs(change) > 0.02 else f"{abs(change):.1%}"
            warn(
                f"'{key}' is not linear here: higher-order terms {'raise' if change > 0 else 'lower'} u by {size}, "
                "which changes the stated U; add second_order = true, or check it with monte_carlo = {}"
            )
            return
