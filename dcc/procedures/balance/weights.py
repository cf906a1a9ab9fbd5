"""The laboratory's weights, and the test loads that are made of them. Masses are in kg."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError, choose_from
from dcc.files.tables import Sheet
from dcc.settings.rows import Rows
from dcc.units.quantities import Array

_NO_LOAD = ("none", "0", "-", "–")
_CERTIFIED = "conventional mass"


@dataclass(frozen=True)
class Masses:
    """With an entry for each weight, or for each load."""

    nominal: Array
    conventional: Array
    u: Array
    drift: Array  # its limit
    mpe: Array

    def combined(self, counts: Array) -> Masses:
        """`counts` is loads × weights. Weights have common standards, so their uncertainties add (cg-18, 7.1.2.1)."""
        return Masses(*(counts @ each for each in (self.nominal, self.conventional, self.u, self.drift, self.mpe)))


def masses_of(weights: Sheet, drift_factor: float | None) -> Masses:
    weights.require("weight", "nominal", "mpe")
    nominal, mpe = _positive(weights, "nominal"), _positive(weights, "mpe")
    if not weights.has(_CERTIFIED):
        if weights.has("U") or drift_factor is not None:
            hint = f"add a column '{_CERTIFIED}', or remove U and 'drift_factor' to use the weights by their class"
            raise InputError("U belongs to the weights' certified masses", hint=hint, path=weights.path)
        # Of a weight that is known only by its class, the mpe limits both its error and its drift.
        return Masses(nominal, nominal, mpe / math.sqrt(3), mpe, mpe)
    if drift_factor is None:
        hint = "add drift_factor: the limit of the weights' drift as a multiple of their U, usually 1 to 3"
        raise InputError("the drift of the weights is not given", hint=hint, key="weights")
    conventional, expanded = _positive(weights, _CERTIFIED), _positive(weights, "U")
    k = weights.numbers("k") if weights.has("k") else np.full(len(weights), 2.0)
    for row in np.flatnonzero(k < 1):
        raise weights.fault(int(row), "k", "a coverage factor is at least 1", hint="copy it from the certificate")
    for row in np.flatnonzero((np.abs(conventional - nominal) > mpe * (1 + 1e-6)) | (expanded > mpe))[:1]:
        name = weights.texts("weight")[row]
        warn(f"{weights.path}: the mass or the U of '{name}' is beyond its mpe; check the numbers and their units")
    return Masses(nominal, conventional, expanded / k, drift_factor * expanded, mpe)


def _positive(weights: Sheet, name: str) -> Array:
    masses = weights.si(name, "g")
    for row in np.flatnonzero(masses <= 0):
        raise weights.fault(int(row), name, "this is not above zero", hint="give its size, without a sign")
    return masses


def counts_in(rows: Rows, weights: Sheet) -> Array:
    """Loads × weights: 1 where a load such as "W200 + W20" has that weight."""
    names = weights.texts("weight")
    known = [name.casefold() for name in names]
    for row, name in enumerate(known):
        if known.index(name) < row:
            raise weights.fault(row, "weight", "another weight has this name", hint="tell them apart, as W20 and W20*")
    counts = np.zeros((len(rows), len(names)))
    for row, cell in enumerate(rows.cells("weights")):
        if not cell:
            raise rows.fault(row, "weights", "the cell is empty", hint="name the weights, or write none")
        is_empty = cell.casefold() in _NO_LOAD and cell.casefold() not in known
        for name in [] if is_empty else [part.strip() for part in cell.split("+")]:
            if name.casefold() not in known:
                raise rows.fault(row, "weights", f"there is no weight '{name}'", hint=choose_from(name, names))
            if counts[row, known.index(name.casefold())]:
                raise rows.fault(row, "weights", f"'{name}' is on the pan twice", hint="name the second weight")
            counts[row, known.index(name.casefold())] = 1
    return counts
