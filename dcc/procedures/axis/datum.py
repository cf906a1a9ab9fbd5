"""The datum: the position at which the laser was set to zero.

Expansion and the laser's errors of scale grow with the distance from it. Another datum would shift all deviations by
one constant, which changes no parameter of ISO 230-2, but does move the machine's zero once they are compensated.
"""

from __future__ import annotations

import numpy as np

from dcc.doubts import warn
from dcc.procedures.axis.runs import Runs
from dcc.units.quantities import from_si

_ZERO_WITHIN = 4.0  # standard deviations of one reading, since the laser is set to zero on a single approach


def _possible(runs: Runs, resolution: float) -> list[float]:
    """The targets at which the readings are zero, in one direction or on average; the likeliest kind only."""
    off_zero = np.abs([*runs.mean, runs.mean.mean(axis=0)]).min(axis=0)
    tolerance = _ZERO_WITHIN * runs.pooled_s + resolution
    zeroed = [float(runs.targets[i]) for i in np.argsort(off_zero, kind="stable") if off_zero[i] <= tolerance]
    # An error curve may pass through zero anywhere, but a laser is set to zero at the start, at 0, or at an end.
    for usual in ([runs.start, 0.0], [runs.targets[0], runs.targets[-1]]):
        if found := [float(position) for position in dict.fromkeys(usual) if position in zeroed]:
            return found
    return zeroed


def find_datum(runs: Runs, resolution: float, slope: float) -> float:
    """The datum that the readings show. `slope` is the most by which a deviation can change with the distance to it."""
    possible = _possible(runs, resolution)
    datum = possible[0] if possible else runs.start
    shift = slope * max(abs(other - datum) for other in possible or runs.targets)
    if shift > 2 * runs.pooled_s + resolution:
        position = f"{from_si(datum, runs.target_unit).magnitude:g} {runs.target_unit}"
        warn(
            f"the readings do not show where the laser was set to zero, so the datum is taken to be {position}; "
            f"another could shift all deviations by {from_si(shift, runs.unit).magnitude:.2g} {runs.unit}: "
            f'say where it was, as in datum = "{position}"'
        )
    return datum
