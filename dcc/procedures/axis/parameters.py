"""The parameters of ISO 230-2. Each is the largest of some terms over all targets, or the sum of two such extremes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from dcc.procedures.axis.runs import Runs
from dcc.units.quantities import Array


class TargetTerm(NamedTuple):
    """up·m↑ + down·m↓ + s_up·s↑ + s_down·s↓ at one target."""

    up: float = 0
    down: float = 0
    s_up: float = 0
    s_down: float = 0


Extreme = list[TargetTerm]

# A range, max(x) − min(x), is written as max(x) + max(−x), and |x| as the larger of x and −x.
DEFINITIONS: dict[str, list[Extreme]] = {
    "A": [
        [TargetTerm(up=1, s_up=2), TargetTerm(down=1, s_down=2)],
        [TargetTerm(up=-1, s_up=2), TargetTerm(down=-1, s_down=2)],
    ],
    "B": [[TargetTerm(up=1, down=-1), TargetTerm(up=-1, down=1)]],
    "E": [[TargetTerm(up=1), TargetTerm(down=1)], [TargetTerm(up=-1), TargetTerm(down=-1)]],
    "M": [[TargetTerm(up=0.5, down=0.5)], [TargetTerm(up=-0.5, down=-0.5)]],
    "R": [
        [
            TargetTerm(1, -1, s_up=2, s_down=2),
            TargetTerm(-1, 1, s_up=2, s_down=2),
            TargetTerm(s_up=4),
            TargetTerm(s_down=4),
        ]
    ],
    "AUp": [[TargetTerm(up=1, s_up=2)], [TargetTerm(up=-1, s_up=2)]],
    "ADown": [[TargetTerm(down=1, s_down=2)], [TargetTerm(down=-1, s_down=2)]],
    "EUp": [[TargetTerm(up=1)], [TargetTerm(up=-1)]],
    "EDown": [[TargetTerm(down=1)], [TargetTerm(down=-1)]],
    "RUp": [[TargetTerm(s_up=4)]],
    "RDown": [[TargetTerm(s_down=4)]],
}
MEAN_REVERSAL = "meanB"


def candidates(extreme: Extreme, mean: Array, s: Array) -> Array:
    """Every term at every target. `mean` and `s` are 2 × targets, and may have a last axis of trials."""
    weights = np.array(extreme, dtype=float)
    terms = np.tensordot(weights[:, :2], mean, axes=1) + np.tensordot(weights[:, 2:], s, axes=1)
    return np.asarray(terms.reshape(-1, *mean.shape[2:]))


@dataclass(frozen=True)
class Sensitivities:
    """A parameter near its value: a weighted sum of the means and standard deviations of the targets that decide it."""

    of_mean: Array
    of_s: Array

    def value(self, runs: Runs) -> float:
        return float(np.sum(self.of_mean * runs.mean + self.of_s * runs.s))


def _at_deciding_targets(extremes: list[Extreme], runs: Runs) -> Sensitivities:
    of_mean, of_s = np.zeros_like(runs.mean), np.zeros_like(runs.s)
    for extreme in extremes:
        largest = int(candidates(extreme, runs.mean, runs.s).argmax())
        place, target = divmod(largest, len(runs.targets))
        term = extreme[place]
        of_mean[:, target] += term.up, term.down
        of_s[:, target] += term.s_up, term.s_down
    return Sensitivities(of_mean, of_s)


def parameters(runs: Runs) -> dict[str, Sensitivities]:
    found = {key: _at_deciding_targets(extremes, runs) for key, extremes in DEFINITIONS.items()}
    share = np.full(len(runs.targets), 1 / len(runs.targets))
    return found | {MEAN_REVERSAL: Sensitivities(np.array([share, -share]), np.zeros_like(runs.s))}
