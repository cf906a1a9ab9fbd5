"""What a certificate makes of a reading, whether by a table or by a formula. All in coherent SI units."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from dcc.units import Unit
from dcc.units.quantities import Array


@dataclass(frozen=True)
class Effect:
    """With an entry for each reading."""

    values: Array  # what to add to it; or, where it becomes another quantity, that quantity
    standard: Array  # NaN where the certificate supports none
    k: Array
    slopes: Array | float = 1.0  # by which an uncertainty of the reading itself carries over


@dataclass(frozen=True, eq=False)
class Calibration:
    name: str
    unit: Unit  # of the readings
    low: float
    high: float
    slack: tuple[float, float]  # below `low` and above `high`, which still counts as inside
    at: Callable[[Array], Effect]
    notes: Sequence[str] = ()
    converts_to: Unit | None = None  # as a resistance becomes a temperature
    is_inverted: bool = False  # a formula that is solved for its input
