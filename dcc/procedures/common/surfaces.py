"""A surface file in a job, and the checks that several procedures make of their keys."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from pydantic import AfterValidator, BeforeValidator, Field

from dcc.errors import InputError
from dcc.files.surfaces import Surface, SurfaceOptions, read_surface
from dcc.files.surfaces.reading import parse_surface
from dcc.files.tables import Sheet, TableOptions
from dcc.results import Labels, Table, Value
from dcc.settings.base import Settings, blame
from dcc.settings.fields import Count, Length, NonNegativeLength, TableKeys, Through, UnitField, listed
from dcc.settings.uncertain import UncertainLength
from dcc.text import Text, phrase
from dcc.uncertainty.inputs import Estimate
from dcc.units.quantities import Array, Quantity, from_si, quantity, si

# A table of standards begins with their names, but its index is their certified value.
BY_CERTIFIED = "plot_points basic_1IndexTable"
CERTIFIED_INDEX = "basic_referenceValue plot_x basic_tableIndex0"
# What a certificate of 'step-height' states, and 'texture' takes from it.
HEIGHT_HALF_WIDTH = "stepHeight_halfWidth"
HEIGHT_RANGE = "stepHeight_range"

Range = Annotated[list[NonNegativeLength], Field(min_length=2, max_length=2)]


class SurfaceKeys(TableKeys):
    unit: UnitField | None = None
    z_unit: UnitField | None = None
    layer: Count | None = None
    no_data: Length | None = None
    x_range: Range | None = None
    y_range: Range | None = None

    def surface(self, *, planar: bool = False) -> Surface:
        columns = {name: (column.header, column.unit) for name, column in self.columns.items()}
        table = TableOptions(self.sheet, self.range, self.decimal, self.dates, self.encoding, columns)
        no_data = None if self.no_data is None else si(self.no_data)
        options = SurfaceOptions(self.unit, self.z_unit, self.layer, table, planar, no_data)
        surface = read_surface(self.file, options) if self.file else parse_surface(*self.own_sheet(), options)
        for axis, (key, ends) in enumerate((("x_range", self.x_range), ("y_range", self.y_range))):
            with blame(key):
                surface = surface.within(axis, si(ends[0]), si(ends[1])) if ends else surface
        return surface


def _positive(estimate: Estimate) -> Estimate:
    if estimate.si_value <= 0:
        raise InputError(
            "its value is missing, or is not above zero", hint='give it as { value = "…", U = "…", k = 2 }'
        )
    return estimate


def _certified(estimate: Estimate) -> Estimate:
    if not estimate.si_u:
        raise InputError("a certified value needs its uncertainty", hint='give it as { value = "…", U = "…", k = 2 }')
    return estimate


SurfaceFile = Annotated[Surface, Through(SurfaceKeys, SurfaceKeys.surface, "file")]
UnreadSurface = Annotated[SurfaceKeys, Through(SurfaceKeys, lambda keys: keys, "file")]
SurfaceFiles = Annotated[list[SurfaceFile], Field(min_length=1), BeforeValidator(listed)]
MeasuredLength = Annotated[UncertainLength, AfterValidator(_positive)]
CertifiedLength = Annotated[MeasuredLength, AfterValidator(_certified)]


def one_of(keys: Settings, *names: str) -> None:
    given = [name for name in names if getattr(keys, name) is not None]
    if len(given) != 1:
        found = f"both '{given[0]}' and '{given[1]}' are given" if given else "the readings are missing"
        raise InputError(found, hint=f"give one of: {', '.join(names)}")


def micrometres(metres: Any) -> Quantity:
    return from_si(metres, "µm")


def correlations(
    rows: Sequence[Text], symbols: Sequence[str], matrix: Array, prefix: str, names: Sequence[str]
) -> Table:
    """For people; programs take the covariance. Each column's refType is the `prefix` and one of the `names`."""
    columns = [
        Value(symbol, quantity(column), prefix + name, decimals=3)
        for symbol, name, column in zip(symbols, names, matrix.T, strict=True)
    ]
    labels = Labels(phrase("Parameter"), rows)
    return Table(phrase("Correlation of the parameters"), [labels, *columns], f"{prefix} plot_none", indices=1)


def lengths(sheet: Sheet, name: str, *, zero: bool = False) -> Array:
    """A column of sizes in metres, none of them negative, and none zero unless that is allowed."""
    numbers = sheet.si(name, "µm")
    for row in np.flatnonzero(numbers < 0 if zero else numbers <= 0):
        raise sheet.fault(int(row), name, "this is not above zero", hint="give its size, without a sign")
    return numbers


def _standard_uncertainties(sheet: Sheet) -> Array:
    """From a column u, or from U and k."""
    if sheet.has("u") and sheet.has("U"):
        raise InputError("there are columns for both u and U", hint="remove one of them", path=sheet.path)
    if not sheet.has("U"):
        return lengths(sheet, "u")
    k = sheet.numbers("k")
    for row in np.flatnonzero(k < 1):
        raise sheet.fault(int(row), "k", "a coverage factor is at least 1", hint="copy it from the certificate")
    return lengths(sheet, "U") / k


@dataclass(frozen=True)
class Repeated:
    """Standards that were each measured n times, with an entry per standard, in metres."""

    names: list[Text]
    certified: Array
    u: Array
    dof: Array
    mean: Array
    s: Array
    n: Array

    @classmethod
    def of(
        cls, names: Sequence[Text | None], certified: Sequence[Estimate], readings: Sequence[Sequence[float]]
    ) -> Repeated:
        rows = [
            [known.si_value, known.si_u, known.dof, np.mean(each), np.std(each, ddof=1), len(each)]
            for known, each in zip(certified, readings, strict=True)
        ]
        return cls([name or str(number) for number, name in enumerate(names, 1)], *np.array(rows).T)

    @classmethod
    def from_table(cls, sheet: Sheet, label: str) -> Repeated:
        sheet.require("certified", "mean", "s", "n")
        names = sheet.texts(label) if sheet.has(label) else [str(row + 1) for row in range(len(sheet))]
        counts = sheet.integers("n")
        for row in np.flatnonzero(counts < 2):
            raise sheet.fault(int(row), "n", "a standard deviation needs at least 2 readings", hint="correct the cell")
        certified = lengths(sheet, "certified"), _standard_uncertainties(sheet), np.full(len(sheet), np.inf)
        return cls([*names], *certified, lengths(sheet, "mean"), lengths(sheet, "s", zero=True), counts.astype(float))
