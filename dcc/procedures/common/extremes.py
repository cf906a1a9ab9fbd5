"""The uncertainty of the largest of many noisy values, from simulated noise.

The law of propagation sees only the value that came out largest. But another could really be the largest, and the
largest is too large on average, since noise helped to choose it.
"""

from __future__ import annotations

import math

import numpy as np

from dcc.units.quantities import Array

SIMULATION_NOISE = 1.05  # a simulated U is known to about this factor, so one within it confirms the first order


def noise_reach(count: int) -> float:
    """About the largest of so many standard normal values."""
    return math.sqrt(2 * math.log(max(count, 2)))


def true_extreme(levels: Array, noise: Array, reach: float) -> tuple[Array, Array]:
    """For each trial, a low and a high estimate of the true largest level. Both arrays are candidates × trials.

    The high one takes the noise off every candidate. The low one supposes that all candidates within `reach` standard
    deviations of the largest are really equal, so that the largest owes its lead to the largest noise among them.
    The two are equal if one candidate clearly decides.
    """
    largest = levels.max(axis=0)
    true_gap = np.maximum(largest - levels - reach * noise.std(axis=1, keepdims=True), 0)
    return largest - (noise - true_gap).max(axis=0), (levels - noise).max(axis=0)


def half_width(value: float, low: Array, high: Array, probability: float) -> float:
    """The U for which value ± U holds the probabilistically symmetric coverage interval: its longer side."""
    tail = (1 - probability) / 2
    return float(max(value - np.quantile(low, tail), np.quantile(high, 1 - tail) - value))
