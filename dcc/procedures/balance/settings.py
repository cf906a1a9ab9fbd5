"""The keys of a balance's calibration."""

from __future__ import annotations

from typing import Annotated, Any

from pydantic import Field, PlainValidator, TypeAdapter

from dcc.errors import InputError
from dcc.files.tables import Sheet
from dcc.files.tables.readings import CellNumber, Readings
from dcc.procedures.common.contributions import BudgetRow
from dcc.settings.base import Settings, blame
from dcc.settings.fields import AmountOrColumn, CoverageField, Kind, TableFile, TableKeys, UnitField, typed_decimals
from dcc.settings.limits import ConformityKeys, Sizes
from dcc.uncertainty.coverage import Coverage
from dcc.units.quantities import unit_of

_TABLE: TypeAdapter[Sheet] = TypeAdapter(TableFile)


def _weighings(given: Any) -> Readings | None:
    """A list of indications, or a table with a column of them. An empty list says that the test does not apply."""
    if not isinstance(given, list):
        sheet = _TABLE.validate_python(given)
        sheet.quantity("indication", "g")  # names a cell that is no mass
        readings = sheet.readings("indication")
    elif given:
        readings = Readings.of([_entry(position, each) for position, each in enumerate(given)])
    else:
        return None
    if len(readings.numbers) < 2 or not all(readings.numbers > 0):
        raise InputError("this test needs at least 2 indications under load", hint="give each with its unit, no zeros")
    return readings


def _entry(position: int, given: Any) -> CellNumber:
    with blame(position):
        mass = Kind("g").read(given)
    return CellNumber.of(float(mass.magnitude), unit_of(mass), typed_decimals(given) or 0)


Weighings = Annotated[Readings | None, PlainValidator(_weighings, json_schema_input_type=list[str] | str | TableKeys)]


class BalanceKeys(Settings):
    readings: TableFile
    as_found: TableFile | None = None
    weights: TableFile
    resolution: AmountOrColumn
    repeatability: Weighings
    eccentricity: Weighings  # the centre first
    adjusted: bool  # just before the calibration
    drift_factor: Annotated[float, Field(ge=0, le=100)] | None = None
    budget: list[BudgetRow] = Field(default=[])
    unit: UnitField | None = None
    cmc: Sizes | None = None
    conformity: ConformityKeys | None = None
    coverage: CoverageField = Coverage()
