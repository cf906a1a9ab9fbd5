"""The keys of a table of results."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from dcc.files.tables import Sheet
from dcc.procedures.common.rows import PointKeys
from dcc.settings.base import Settings
from dcc.settings.fields import CoverageFactor, Probability, RefType, TableFile, TextField, Through, Word
from dcc.settings.limits import ConformityKeys


class ResultColumnKeys(Settings):
    equation: Word | None = None  # for a column that the sheet does not have
    name: TextField | None = None
    ref_type: RefType | None = None
    text: bool = False
    difference: bool | None = None
    conformity: ConformityKeys | None = None


class StatedCoverage(Settings):
    """Unlike a computed result's, k and the probability may both be given: they are facts about the sheet."""

    k: CoverageFactor | None = None
    probability: Probability | None = None
    distribution: Literal["rectangular", "trapezoidal"] | None = None


class TableResults(PointKeys):
    results: Annotated[TableFile, AfterValidator(Sheet.with_summaries)]
    columns: dict[str, Annotated[ResultColumnKeys, Through(ResultColumnKeys, lambda keys: keys, "equation")]] = Field(
        default={}
    )
    coverage: StatedCoverage = Field(default_factory=StatedCoverage)
    round: bool = False

    @property
    def equations(self) -> dict[str, str]:
        return {name: keys.equation for name, keys in self.columns.items() if keys.equation}
