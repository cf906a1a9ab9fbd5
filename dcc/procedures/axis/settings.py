"""The keys of an `axis` measurement."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from dcc.errors import InputError
from dcc.procedures.common.machines import CompensationState, Spread
from dcc.settings.base import Settings
from dcc.settings.fields import AnyQuantity, CoverageField, Kind, TableFile, TextField, Word
from dcc.settings.limits import ConformityKeys
from dcc.settings.uncertain import uncertain
from dcc.uncertainty.coverage import Coverage
from dcc.uncertainty.inputs import Estimate
from dcc.units.quantities import Quantity


class BudgetTerm(Spread):
    """An uncertainty of a measured distance. A relative part is a share of that distance."""

    name: TextField


class Axis(Settings):
    readings: TableFile
    axis: Word = "X"
    compensation: CompensationState = "off"
    forward: Literal["+", "-"] | None = None  # which way the runs went that the table marks as forward
    datum: AnyQuantity | None = None  # where the laser was set to zero
    resolution: Annotated[Quantity, Kind(positive=True)] | None = None
    temperature: Annotated[Estimate, uncertain("°C")] | None = None
    expansion: Annotated[Estimate, uncertain("1/K")] | None = None
    budget: list[BudgetTerm] = Field(default=[])
    conformity: dict[Literal["A", "B", "E", "M", "R"], ConformityKeys] = Field(default={})
    coverage: CoverageField = Coverage()

    @model_validator(mode="after")
    def _thermal_pair(self) -> Self:
        if (self.temperature is None) != (self.expansion is None):
            hint = "give both, or neither if the laser has reduced the readings to 20 °C"
            raise InputError("'temperature' and 'expansion' go together", hint=hint)
        return self
