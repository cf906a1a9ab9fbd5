"""Propagation of distributions by Monte Carlo (JCGM 101), for one output or several (JCGM 102)."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Literal

import numpy as np

from dcc.errors import InputError
from dcc.execution import progress, run_blocks
from dcc.uncertainty.budget import correlation
from dcc.uncertainty.rounding import decimals_for
from dcc.units.quantities import Array

# Takes a generator and a number of trials, and returns trials × outputs.
Draw = Callable[[np.random.Generator, int], Array]

MAX_TRIALS = 10_000_000
MAX_VALUES = 100_000_000  # trials × outputs; 800 MB
BLOCK = 10_000
_LEAST_BLOCKS = 10  # JCGM 102, 7.8.3: fewer can agree by chance


@dataclass(frozen=True)
class Simulation:
    """The trials of a run, as trials × outputs. Every statistic has one entry per output."""

    samples: Array
    stable: bool = True  # False if an adaptive run reached the limit on trials first

    @property
    def trials(self) -> int:
        return len(self.samples)

    @cached_property
    def mean(self) -> Array:
        return np.asarray(self.samples[0] + (self.samples - self.samples[0]).mean(axis=0))

    @cached_property
    def covariance(self) -> Array:
        centred = self.samples - self.mean
        return np.asarray(centred.T @ centred / (self.trials - 1))

    @property
    def u(self) -> Array:
        return np.sqrt(np.diag(self.covariance))

    @property
    def correlation(self) -> Array:
        return correlation(self.covariance)

    def interval(self, probability: float, *, shortest: bool = True) -> tuple[Array, Array]:
        """The shortest, or else the probabilistically symmetric, coverage interval (JCGM 101, 7.7)."""
        inside = int(probability * self.trials + 0.5)
        if self.trials - inside < 2:
            hint = f"give at least {math.ceil(100 / (1 - probability)):,} trials"
            raise InputError(f"{self.trials} trials are too few for a {probability:.2%} interval", hint=hint)
        ends = []
        for column in self.samples.T:
            ordered = np.sort(column)
            lengths = ordered[inside:] - ordered[:-inside]
            start = int(lengths.argmin()) if shortest else (len(lengths) - 1) // 2
            ends.append((ordered[start], ordered[start + inside]))
        low, high = np.array(ends).T
        return low, high

    def region_factor(self, probability: float) -> float:
        """The k of the ellipsoidal region that holds that share of the trials (JCGM 102, 7.7.2)."""
        scaled = (self.samples - self.mean) / np.where(self.u > 0, self.u, 1.0)
        inverse = np.linalg.pinv(self.correlation, rcond=1e-10, hermitian=True)
        return math.sqrt(np.quantile(((scaled @ inverse) * scaled).sum(axis=1), probability))


def tolerance(u: float, digits: int = 2) -> float:
    """The numerical tolerance δ: half a unit in the last of u's meaningful digits (JCGM 101, 7.9.2)."""
    return 0.5 * 10.0 ** -decimals_for(u, digits)


def _block(draw: Draw, seed: int, task: tuple[int, int]) -> Array:
    """Each block has a stream of its own, so the trials are the same whoever computes them."""
    index, trials = task
    with np.errstate(all="ignore"):
        samples = np.asarray(draw(np.random.default_rng([seed, index]), trials), dtype=float).reshape(trials, -1)
    if failed := int((~np.isfinite(samples)).any(axis=1).sum()):
        raise InputError(
            f"{failed} of {trials} Monte Carlo trials gave no finite result",
            hint="an input's distribution reaches values for which the model is not defined; check its uncertainty",
        )
    return samples


def _summary(block: Simulation, probability: float, shortest: bool) -> Array:
    """What must settle: per output y, u and the interval's ends; then the largest eigenvalue and the region's k."""
    joint = [np.linalg.eigvalsh(block.correlation)[-1], block.region_factor(probability)]
    return np.concatenate([block.mean, block.u, *block.interval(probability, shortest=shortest), joint])


def _settled(summaries: list[Array], digits: int, scales: Array | float) -> bool:
    if len(summaries) < _LEAST_BLOCKS:
        return False
    table = np.array(summaries)
    typical = table.mean(axis=0)
    outputs = (len(typical) - 2) // 4
    scale = np.broadcast_to(scales, outputs)
    each = [tolerance(u / s, digits) * s for u, s in zip(typical[outputs : 2 * outputs], scale, strict=True)]
    limits = [*each * 4, *(tolerance(joint, digits) for joint in typical[-2:])]
    return bool(np.all(2 * table.std(axis=0, ddof=1) / math.sqrt(len(table)) <= limits))


@dataclass(frozen=True)
class MonteCarlo:
    """How to run. Without `trials`, blocks are added until `digits` digits of u are stable (JCGM 101, 7.9)."""

    trials: int | None = None
    seed: int = 1
    digits: int = 2
    shortest: bool = True

    def simulate(
        self, draw: Draw, *, probability: float = 0.95, block: int | None = None, scales: Array | float = 1.0
    ) -> Simulation:
        """Run `draw` in blocks of `block` trials, on all workers.

        `scales` are the sizes of the units in which the outputs will be printed, where those are no powers of ten.
        """
        total = self.trials or MAX_TRIALS
        if total > MAX_TRIALS:
            raise InputError(f"{total:,} trials are past the limit of {MAX_TRIALS:,}", hint="ask for fewer")
        size = block or (BLOCK if self.trials else max(BLOCK, math.ceil(100 / (1 - probability))))
        tasks = ((i, min(size, total - start)) for i, start in enumerate(range(0, total, size)))
        blocks: list[Array] = []
        summaries: list[Array] = []
        with progress("Monte Carlo", self.trials) as advance:
            for samples in run_blocks(partial(_block, draw, self.seed), tasks):
                blocks.append(samples)
                advance(len(samples))
                if self.trials:
                    _check_room(self.trials, samples.shape[1])
                    continue
                if len(samples) == size:
                    summaries.append(_summary(Simulation(samples), probability, self.shortest))
                if _settled(summaries, self.digits, scales):
                    return Simulation(np.concatenate(blocks))
                if (len(blocks) + 1) * samples.size > MAX_VALUES:
                    break
        return Simulation(np.concatenate(blocks), stable=self.trials is not None)


def _check_room(trials: int, outputs: int) -> None:
    if trials * outputs > MAX_VALUES:
        raise InputError(
            f"{trials:,} trials of {outputs} outputs are past the limit of {MAX_VALUES:,} values",
            hint=f"ask for at most {MAX_VALUES // outputs:,} trials",
        )


def validate_first_order(
    value: float, expanded: float, samples: Array, probability: float, delta: float, *, shortest: bool = True
) -> Literal["validated", "not-validated", "undecided"]:
    """Whether both ends of value ± U lie within δ of Monte Carlo's (JCGM 101, 8.2).

    A miss that the scatter of the trials could explain is undecided: it speaks of the trials, not of the model.
    """

    def ends(trials: Array) -> Array:
        return np.ravel(Simulation(trials[:, None]).interval(probability, shortest=shortest))

    miss = np.abs(ends(samples) - [value - expanded, value + expanded])
    if np.all(miss <= delta):
        return "validated"
    if len(samples) * (1 - probability) < 3 * _LEAST_BLOCKS:
        return "undecided"
    scatter = np.std([ends(part) for part in np.array_split(samples, _LEAST_BLOCKS)], axis=0, ddof=1)
    # The ends of a shortest interval settle only with the cube root of the trials.
    error = scatter / _LEAST_BLOCKS ** (1 / 3 if shortest else 1 / 2)
    return "not-validated" if np.any(miss - 2 * error > delta) else "undecided"
