"""The series M1 to M6 of a sheet, and the characteristic values that DKD-R 6-1 derives from them."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from dcc.errors import InputError
from dcc.files.tables.readings import Readings
from dcc.settings.rows import Rows
from dcc.units.quantities import Array

SEQUENCES = {2: "C", 3: "B", 4: "A", 6: "A"}  # by the number of series

_SERIES = re.compile(r"M ?([0-9]+)", re.IGNORECASE)
_NEAR_ZERO = 1e-3  # of the references' span


def read_series(rows: Rows) -> list[Readings]:
    """In the order of their numbers, wherever their columns stand."""
    found = [(int(match[1]), name) for name in rows.headers if (match := _SERIES.fullmatch(rows.title(name)))]
    numbers = sorted(number for number, _ in found)
    if len(numbers) not in SEQUENCES or numbers != list(range(1, len(numbers) + 1)):
        listed = ", ".join(f"M{number}" for number in numbers) or "none"
        hint = "name the columns M1 (up), M2 (down) and so on: 2 for sequence C, 3 for B, and 4 or 6 for A"
        raise InputError(f"these series are no sequence of DKD-R 6-1: {listed}", hint=hint, path=rows.sheet.path)
    return [rows.readings(name) for _, name in sorted(found)]


def zero_row(reference: Array) -> int | None:
    """None for a range without zero, such as a barometer's."""
    row = int(np.argmin(np.abs(reference)))
    return row if abs(reference[row]) <= _NEAR_ZERO * np.ptp(reference) else None


@dataclass(frozen=True)
class Cycles:
    """Pressures as series × points. M1, M3 and M5 go up; M2, M4 and M6 come down after them."""

    series: Array

    @property
    def up(self) -> Array:
        return self.series[0::2]

    @property
    def down(self) -> Array:
        return self.series[1::2]

    def from_first_zero(self, zero: int, reference: float) -> Cycles:
        """Each cycle without what the item was off at zero when that cycle began."""
        offsets = self.up[:, zero] - reference
        of_each_series = np.repeat(offsets, 2)[: len(self.series)]
        return Cycles(self.series - of_each_series[:, None])

    @property
    def mean(self) -> Array:
        """Both directions count alike, also where there is one more series upwards."""
        return np.asarray((self.up.mean(axis=0) + self.down.mean(axis=0)) / 2)

    @property
    def hysteresis(self) -> Array:
        """h: the mean over the complete cycles."""
        return np.asarray(self._down_minus_up.mean(axis=0))

    def zero_deviation(self, zero: int) -> float:
        """f₀: the largest over the complete cycles."""
        return float(self._down_minus_up[:, zero].max())

    @property
    def repeatability(self) -> Array | None:
        """b′: the second cycle against the first."""
        return self._against_the_first(self.series[2:4])

    @property
    def reproducibility(self) -> Array | None:
        """b: the cycle after the item was mounted again, against the first."""
        return self._against_the_first(self.series[4:6])

    @property
    def _down_minus_up(self) -> Array:
        return np.abs(self.down - self.up[: len(self.down)])

    def _against_the_first(self, cycle: Array) -> Array | None:
        """The larger of the two directions."""
        return np.abs(cycle - self.series[: len(cycle)]).max(axis=0) if len(cycle) else None
