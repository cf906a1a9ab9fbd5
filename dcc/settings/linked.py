"""An input that comes from another certificate."""

from __future__ import annotations

from typing import Annotated

import numpy as np
from pydantic import Field

from dcc.errors import InputError
from dcc.settings.base import Settings, blame
from dcc.settings.context import Stated
from dcc.settings.fields import AnyQuantity, CertificateFile, Word
from dcc.uncertainty.inputs import Estimate
from dcc.units.quantities import Array, Quantity, magnitude, quantity, unit_of

# The keys that may go with `certificate`, to say which of its results is meant.
CHOOSING_KEYS = ("at",)
# A certificate's end points are rarely hit exactly; this share of its range beyond them still counts as inside.
_RANGE_SLACK = 0.01


class LinkedKeys(Settings):
    certificate: CertificateFile | None = None
    quantity: Word | None = None
    at: AnyQuantity | None = None
    dof: Annotated[float, Field(strict=True, ge=1, allow_inf_nan=True)] | None = None

    def from_certificate(self, at: Quantity | None) -> Estimate:
        """The certificate's result; from a table, its result at each point of `at`."""
        assert self.certificate is not None
        assert self.quantity is not None
        with blame("quantity"):
            stated = self.certificate.stated(self.quantity)
            if stated.u is None:
                hint = "choose a quantity that has one"
                raise InputError(f"{self.certificate.id} states no uncertainty for '{self.quantity}'", hint=hint)
        value, u = np.ravel(stated.value.magnitude), np.ravel(stated.u.magnitude)
        dof = float(np.min(stated.dof))
        if value.size > 1 or (self.at is not None and stated.index is not None):
            with blame("quantity" if self.at is None else "at"):
                value, u = _interpolate(stated, np.broadcast_to(u, value.shape), at)
        else:
            value, u = value[0], u[0]
        return Estimate(quantity(value, unit_of(stated.value)), quantity(u, unit_of(stated.u)), self.dof or dof)


def _interpolate(stated: Stated, u: Array, at: Quantity | None) -> tuple[Array, Array]:
    """Linear between the certificate's points, with the larger uncertainty of the two neighbours."""
    if at is None or stated.index is None:
        hint = 'choose the point with at = "…", in the unit of the first column of its table'
        raise InputError(f"this is a column of {u.size} values", hint=hint)
    unit = unit_of(stated.index)
    wanted, order = magnitude(at, unit), np.argsort(np.ravel(stated.index.magnitude))
    points, values, u = np.ravel(stated.index.magnitude)[order], np.ravel(stated.value.magnitude)[order], u[order]
    slack = _RANGE_SLACK * (np.ptp(points) or abs(points[0]))
    if np.any(np.diff(points) == 0):
        raise InputError("the certificate has several results for one point", hint="give the value and U by hand")
    for outside in np.ravel(wanted)[np.ravel((wanted < points[0] - slack) | (wanted > points[-1] + slack))]:
        span = f"{points[0]:g} to {points[-1]:g} {unit.symbol}"
        raise InputError(f"{outside:g} is outside the calibrated range, {span}", hint="use a standard that covers it")
    above = np.minimum(np.searchsorted(points, wanted), len(points) - 1)
    below = np.maximum(np.searchsorted(points, wanted, side="right") - 1, 0)
    return np.interp(wanted, points, values), np.maximum(u[below], u[above])
