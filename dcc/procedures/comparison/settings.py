"""The keys of a comparison."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from dcc.errors import InputError
from dcc.settings.base import Settings
from dcc.settings.fields import AnyQuantity, CoverageField, Kind, TableFile, TextField, UnitField
from dcc.settings.limits import ConformityKeys, Sizes
from dcc.settings.uncertain import UncertainKeys
from dcc.uncertainty.coverage import Coverage
from dcc.units.quantities import Quantity

MAX_DEGREE = 6
APPLIES_AS = (
    'add applies_as = "error" to subtract it from the reference, "correction" to add it, '
    'or "none" if the readings already allow for it'
)


class BudgetRow(UncertainKeys):
    name: TextField
    sensitivity: Annotated[Quantity, Kind(difference=True)] | None = None
    applies_as: Literal["error", "correction", "none"] | None = None

    @model_validator(mode="after")
    def _sign_is_clear(self) -> Self:
        has_value = self.value is not None and bool(self.value.magnitude)
        from_file = self.certificate is not None and self.quantity != "basic_measurementError"
        if (has_value or from_file) and self.applies_as is None:
            raise InputError("it is not clear how this value bears on the reference", hint=APPLIES_AS)
        return self


class CurveKeys(Settings):
    degree: Annotated[int, Field(strict=True, ge=0, le=MAX_DEGREE)] = 1
    origin: AnyQuantity | None = None


class ComparisonKeys(Settings):
    readings: TableFile
    as_found: TableFile | None = None
    unit: UnitField | None = None
    budget: list[BudgetRow] = Field(default=[])
    curve: CurveKeys | None = None
    cmc: Sizes | None = None
    conformity: ConformityKeys | None = None
    coverage: CoverageField = Coverage()
