"""The keys of a pressure calibration."""

from __future__ import annotations

from typing import Annotated

from pydantic import Field

from dcc.procedures.common.contributions import BudgetRow
from dcc.settings.base import Settings
from dcc.settings.characteristic import CharacteristicField
from dcc.settings.fields import AmountOrColumn, CoverageField, Kind, TableFile, UnitField
from dcc.settings.limits import ConformityKeys, Sizes
from dcc.uncertainty.coverage import Coverage
from dcc.units.quantities import Quantity


class PressureKeys(Settings):
    readings: TableFile
    as_found: TableFile | None = None
    resolution: AmountOrColumn | None = None
    budget: list[BudgetRow] = Field(default=[])
    characteristic: CharacteristicField | None = None
    zeroed: bool | None = None  # whether each cycle counts from its first zero, as it does by default
    span: Annotated[Quantity, Kind("Pa", positive=True)] | None = None
    unit: UnitField | None = None
    cmc: Sizes | None = None
    conformity: ConformityKeys | None = None
    coverage: CoverageField = Coverage()
