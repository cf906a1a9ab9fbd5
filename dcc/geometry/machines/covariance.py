"""The covariance of a machine's errors as a small CSV file, which travels inside the certificate.

Each row holds an error's name, the number of its node, and its row of the lower triangular L with L·Lᵀ = covariance,
in whole picometres and picoradians. A rounded factor still gives a valid covariance; a rounded covariance need not.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from dcc.geometry.machines.kinematics import Kinematics
from dcc.units.quantities import Array

_HEADER = "error,node,lower triangular factor L of the covariance (pm or prad)"
_PICO = 1e-12


def _entries(kinematics: Kinematics, errors: Sequence[str]) -> list[tuple[str, int]]:
    """The label of each row, and its place in the vector of errors."""
    slots = {name: kinematics.slots[name] for name in errors}
    return [(f"{name},{i - s.start + 1}", i) for name, s in slots.items() for i in range(s.start, s.stop)]


def triangular_factor(covariance: Array) -> Array:
    """Cholesky's L. A value that follows from earlier ones gets a zero column, which QR would fill by chance."""
    factor = np.zeros_like(covariance)
    for i, variance in enumerate(np.diag(covariance)):
        column = covariance[i:, i] - factor[i:, :i] @ factor[i, :i]
        if column[0] > 1e-9 * variance + (_PICO / 10) ** 2:
            factor[i:, i] = column / np.sqrt(column[0])
    return factor


def pack(kinematics: Kinematics, errors: Sequence[str], covariance: Array) -> bytes:
    """The part of the whole vector's covariance that belongs to these errors."""
    entries = _entries(kinematics, errors)
    stated = [place for _, place in entries]
    whole = np.rint(triangular_factor(covariance[np.ix_(stated, stated)]) / _PICO).astype(np.int64).tolist()
    rows = [",".join([label, *map(str, whole[i][: i + 1])]) for i, (label, _) in enumerate(entries)]
    return "\n".join([_HEADER, *rows, ""]).encode()


def unpack(kinematics: Kinematics, errors: Sequence[str], content: bytes) -> Array:
    """The covariance of the whole vector, in metres and radians. Raises ValueError if it is not of these errors."""
    entries, (header, *rows) = _entries(kinematics, errors), content.decode().splitlines()
    if header != _HEADER or len(rows) != len(entries):
        raise ValueError("its rows are not those of the stated errors")
    factor = np.zeros((kinematics.size, len(rows)))
    for (label, place), row in zip(entries, rows, strict=True):
        if not row.startswith(f"{label},"):
            raise ValueError(f"the row of {label} is missing")
        numbers = [float(int(cell)) for cell in row.split(",")[2:]]
        factor[place, : len(numbers)] = numbers
    return factor @ factor.T * _PICO**2
