"""The keys of a `hole-plate` measurement."""

from __future__ import annotations

from typing import Annotated, Any, Self

import numpy as np
from pydantic import BeforeValidator, Field, PlainValidator, model_validator

from dcc.errors import InputError, choose_from
from dcc.geometry.machines.kinematics import CHAINS, ERRORS, MAX_NODES
from dcc.procedures.common.machines import CompensationState, Spread
from dcc.settings.base import Settings
from dcc.settings.fields import (
    AnyQuantity,
    CertificateFile,
    CoverageField,
    Kind,
    Length,
    NonNegativeLength,
    PositiveLength,
    TableFile,
    TextField,
    Through,
    Word,
)
from dcc.settings.uncertain import uncertain
from dcc.uncertainty.coverage import Coverage
from dcc.uncertainty.inputs import Estimate
from dcc.units.quantities import Array, Quantity, si


def _error_name(given: object) -> str:
    name = str(given).upper().replace("O", "0")  # the zero of a squareness error is often typed as a letter
    if name not in ERRORS:
        raise InputError(f"'{given}' is not one of the 21 errors", hint=choose_from(name, ERRORS))
    return name


def _chain(given: object) -> str:
    if str(given).upper() not in CHAINS:
        hint = f"give the axes in order from the workpiece to the stylus: {', '.join(CHAINS)}"
        raise InputError(f"'{given}' is not a chain of three axes", hint=hint)
    return str(given).upper()


ErrorName = Annotated[str, PlainValidator(_error_name, json_schema_input_type=str)]
Point = Annotated[list[Length], Field(min_length=3, max_length=3)]
Expansion = Annotated[Estimate, uncertain("1/K")]


def point(lengths: list[Quantity] | None) -> Array:
    return np.array([si(length) for length in lengths]) if lengths else np.zeros(3)


class AxisNodes(Settings):
    start: Length | None = None
    stop: Length | None = None
    step: PositiveLength | None = None
    at: Annotated[list[Length], Field(min_length=3, max_length=MAX_NODES)] | None = None

    def positions(self) -> Array:
        even = (self.start, self.stop, self.step)
        if self.at and all(key is None for key in even):
            nodes = np.array([si(position) for position in self.at])
            if np.any(np.diff(nodes) <= 0):
                raise InputError("the nodes do not ascend", hint="list them from the lowest", key="at")
            return nodes
        if self.at or any(key is None for key in even):
            raise InputError("the nodes are not clear", hint="give 'start', 'stop' and 'step', or a list 'at'")
        start, stop, step = (float(si(key)) for key in even if key is not None)
        steps = (stop - start) / step
        if not 1.999 < steps < MAX_NODES - 0.5:
            hint = "let 'stop' be above 'start', and choose another step"
            raise InputError(f"this gives {steps + 1:.0f} nodes, not 3 to {MAX_NODES}", hint=hint, key="step")
        if abs(steps - round(steps)) > 1e-6:
            raise InputError("the steps do not end at 'stop'", hint="change one, or give a list 'at'", key="step")
        return np.round(np.linspace(start, stop, round(steps) + 1), 12)


_Nodes = Annotated[Array, Through(AxisNodes, AxisNodes.positions)]


class NodeKeys(AxisNodes):
    """For all axes, except those that have their own."""

    x: _Nodes | None = None
    y: _Nodes | None = None
    z: _Nodes | None = None

    def each(self) -> tuple[Array, ...]:
        return tuple(self.positions() if own is None else own for own in (self.x, self.y, self.z))


class PlateColumns(Settings):
    hole: Word = "hole"
    u: Word = "u"
    v: Word = "v"


class PlateKeys(Settings):
    holes: TableFile | None = None
    certificate: CertificateFile | None = None
    quantities: PlateColumns = PlateColumns()
    uncertainty: Spread | None = None  # of a distance between two holes
    expansion: Expansion
    alignment: NonNegativeLength | None = None

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if (self.holes is None) == (self.certificate is None):
            raise InputError("the plate's calibration is not clear", hint="give either 'holes' or 'certificate'")
        if self.holes is not None and self.uncertainty is None:
            hint = 'add that of a distance between two holes, as in uncertainty = { U = "0.7 µm", k = 2 }'
            raise InputError("the plate has no uncertainty", hint=hint)
        return self


class MachineKeys(Settings):
    chain: Annotated[str, PlainValidator(_chain, json_schema_input_type=str)]
    resolution: PositiveLength
    expansion: Expansion
    compensation: CompensationState = "off"


class Setup(Settings):
    stylus: Point
    temperature: Annotated[Quantity, Kind("°C")] | None = None


class OtherInstrument(Settings):
    """One error as another instrument measured it."""

    instrument: TextField
    error: ErrorName
    results: TableFile | None = None
    value: AnyQuantity | None = None
    uncertainty: Spread
    through: Point | None = None  # a carriage position on the line of measurement
    stylus: Point | None = None


def _listed(given: Any) -> Any:
    return [given] if isinstance(given, str) else given


class HolePlate(Settings):
    readings: TableFile
    nodes: Annotated[tuple[Array, ...], Through(NodeKeys, NodeKeys.each)]
    temperature: Annotated[Estimate, uncertain("°C")]
    plate: PlateKeys
    machine: MachineKeys
    setups: Annotated[dict[str, Setup], Field(min_length=1)]
    assume_zero: Annotated[list[ErrorName], BeforeValidator(_listed)] = Field(default=[])
    comparisons: list[OtherInstrument] = Field(default=[])
    coverage: CoverageField = Coverage()
