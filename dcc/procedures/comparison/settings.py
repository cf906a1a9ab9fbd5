"""The keys of a comparison."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from dcc.errors import InputError
from dcc.procedures.common.contributions import BudgetRow
from dcc.procedures.common.rows import RowKeys
from dcc.settings.base import Settings
from dcc.settings.characteristic import CharacteristicField, Platinum
from dcc.settings.fields import AmountOrColumn, AnyQuantity, CoverageField, Kind, TableFile, UnitField
from dcc.settings.limits import ConformityKeys, Sizes
from dcc.settings.rows import FromColumn
from dcc.uncertainty.coverage import Coverage
from dcc.units.quantities import Quantity

MAX_DEGREE = 6


class CurveKeys(Settings):
    equation: Literal["polynomial", "Callendar-Van Dusen"] = "polynomial"
    degree: Annotated[int, Field(strict=True, ge=0, le=MAX_DEGREE)] = 1
    origin: AnyQuantity | None = None
    weighted: bool = False
    through_zero: bool = False

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for key in ("degree", "origin", "through_zero"):
            if self.equation != "polynomial" and key in self.model_fields_set:
                raise InputError(f"'{key}' belongs to a polynomial", hint="remove it", key=key)
        if self.through_zero and not self.degree:
            raise InputError("a constant through zero is no curve", hint="raise the degree", key="degree")
        if self.through_zero and self.origin is not None and self.origin.magnitude:
            raise InputError("a curve through zero has its origin there", hint="remove 'origin'", key="origin")
        return self


class ComparisonKeys(RowKeys):
    readings: TableFile
    as_found: TableFile | None = None
    unit: UnitField | None = None
    difference: bool | None = None  # whether the readings are differences of temperature
    characteristic: CharacteristicField | None = None
    span: Annotated[Quantity, Kind(positive=True, difference=True)] | None = None
    resolution: AmountOrColumn | None = None
    budget: list[BudgetRow] = Field(default=[])
    curve: CurveKeys | None = None
    cmc: Sizes | None = None
    conformity: ConformityKeys | None = None
    coverage: CoverageField = Coverage()

    @property
    def named_columns(self) -> list[str]:
        """Those from which its keys take a value, an uncertainty or a limit."""
        given = [self.resolution, *(self.cmc or ()), *(entry for row in self.budget for _, entry in row)]
        own = [entry.name for entry in given if isinstance(entry, FromColumn)]
        return own + (self.conformity.columns if self.conformity else [])

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.curve and self.items:
            raise InputError("no one curve holds for the pieces of a set", hint="use 'tables' instead", key="items")
        if self.curve and self.curve.equation != "polynomial" and not isinstance(self.characteristic, Platinum):
            hint = 'add characteristic = "Pt100", or whatever the thermometer is'
            raise InputError("this equation is that of a platinum thermometer", hint=hint, key=("curve", "equation"))
        return self
