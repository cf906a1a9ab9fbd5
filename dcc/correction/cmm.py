"""Points of a coordinate measuring machine, corrected by the 21 errors of its certificate."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from dcc.certificate.reading.data import Measurement
from dcc.certificate.reading.model.entries import USUAL_K
from dcc.certificate.reading.nodes import Attachment
from dcc.compensation.measured import Measured, error_columns, volumetric
from dcc.errors import InputError
from dcc.geometry.machines.covariance import unpack
from dcc.geometry.machines.kinematics import AXES, ERRORS, MAX_NODES, Kinematics, levers
from dcc.units.quantities import Array

_SLACK = 2e-3  # of the travel: the holes at its ends are not exactly on the nodes either


@dataclass(frozen=True)
class Machine:
    measured: Measured
    kinematics: Kinematics
    values: Array
    covariance: Array
    k: float  # the largest of its errors

    def check_complete(self, stylus: Array) -> None:
        """An error that was not determined matters, unless it has no lever with this stylus."""
        moves = np.abs(levers(self.kinematics.chain, np.array([[1.0, 1, 1], [2, 3, 5]]), stylus)).max(axis=(0, 1)) > 0
        if missing := [name for name in self.measured.undetermined if moves[ERRORS.index(name)]]:
            message = f"the certificate does not determine {', '.join(missing)}, so no point can be corrected"
            raise InputError(message, hint="calibrate the machine with more placements")

    def limits(self, stylus: Array) -> tuple[Array, Array]:
        """Of the readings. An axis of which nothing is stated has no error anywhere."""
        known = [bool(self.measured.errors.of_axis(axis)) for axis in AXES]
        low, high = (np.array([nodes[end] for nodes in self.kinematics.nodes]) for end in (0, -1))
        return np.where(known, low + stylus, -np.inf), np.where(known, high + stylus, np.inf)

    def slack(self) -> Array:
        return _SLACK * np.array([np.ptp(nodes) for nodes in self.kinematics.nodes])

    def at(self, points: Array, stylus: Array) -> tuple[Array, Array]:
        """What to add to each reading, and its standard uncertainty."""
        carriage = points - stylus
        of_nodes = self.kinematics.uncertainty(self.covariance, carriage, stylus)
        between_nodes = self.kinematics.interpolation_uncertainty(self.values, carriage, stylus)
        return self.kinematics.error(self.values, carriage, stylus), np.sqrt(of_nodes**2 + between_nodes**2)


def _covariance(measurement: Measurement, kinematics: Kinematics, stated: list[str]) -> Array:
    content = (node for result in measurement.results for node in result.content)
    file = next((n for n in content if isinstance(n, Attachment) and "cmm_covariance" in n.ref_types), None)
    hint = "ask the laboratory for the certificate as it was issued"
    if file is None:
        raise measurement.error("the covariance of the errors is missing", hint)
    try:
        return unpack(kinematics, stated, file.content)
    except (ValueError, OverflowError) as error:
        raise file.error(f"the covariance cannot be read: {error}", hint) from None


def machine(measurement: Measurement) -> Machine:
    measured = volumetric(measurement)
    errors = measured.errors
    nodes = tuple(own if len(own := errors.nodes(axis)) else np.array([0.0, 1.0]) for axis in AXES)
    kinematics = Kinematics(measured.chain or AXES, nodes)
    if any(len(curve.position) != len(kinematics.nodes_of(name)) for name, curve in errors.curves.items()):
        raise measurement.error("the errors of one axis are not at the same positions")
    if max(map(len, nodes)) > MAX_NODES:
        raise measurement.error(f"an axis is past the limit of {MAX_NODES} nodes")
    values = kinematics.vector({name: curve.forward for name, curve in errors.curves.items()} | dict(errors.squareness))
    covariance = _covariance(measurement, kinematics, [name for name in ERRORS if name in errors.names])
    factors = np.concatenate([[1.0], *(column.uncertainties.k for _, column in error_columns(measurement).values())])
    return Machine(measured, kinematics, values, covariance, float(np.nan_to_num(factors, nan=USUAL_K).max()))
