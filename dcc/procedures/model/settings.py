"""The keys of a model."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import Field, model_validator

from dcc.errors import Fault, InputError, choose_from
from dcc.procedures.common.equations.terms import NAME
from dcc.procedures.common.rows import RowKeys
from dcc.settings.base import Settings
from dcc.settings.fields import (
    CoverageField,
    MonteCarloField,
    QuantityOrColumn,
    RefType,
    TableFile,
    TextField,
    Through,
    UnitField,
    Word,
)
from dcc.settings.limits import ConformityKeys, Sizes
from dcc.settings.uncertain import UncertainKeys
from dcc.uncertainty.coverage import Coverage

MAX_INPUTS = 200
MAX_OUTPUTS = 50


class Input(UncertainKeys):
    name: TextField | None = None
    difference: bool | None = None  # of temperatures


class Output(Settings):
    equation: Word
    unit: UnitField | None = None
    name: TextField | None = None
    description: TextField | None = None
    ref_type: RefType | None = None
    stated: bool = True
    uncertainty: bool = True
    nominal: QuantityOrColumn | None = None
    conformity: ConformityKeys | None = None
    cmc: Sizes | None = None

    @model_validator(mode="after")
    def _nothing_is_lost(self) -> Self:
        if self.conformity and not self.stated:
            raise InputError("a verdict needs a result that is stated", hint="remove 'stated'", key="conformity")
        if self.cmc and not (self.stated and self.uncertainty):
            raise InputError("this result states no uncertainty", hint="remove 'cmc'", key="cmc")
        return self


class Correlation(Settings):
    between: Annotated[list[Word], Field(min_length=2)]
    r: Annotated[float, Field(strict=True, ge=-1, le=1)]


class Model(RowKeys):
    rows: TableFile | None = None
    inputs: Annotated[
        dict[str, Annotated[Input, Through(Input, lambda keys: keys, "value")]],
        Field(min_length=1, max_length=MAX_INPUTS),
    ]
    outputs: Annotated[
        dict[str, Annotated[Output, Through(Output, lambda keys: keys, "equation")]],
        Field(min_length=1, max_length=MAX_OUTPUTS),
    ]
    correlations: list[Correlation] = Field(default=[])
    simultaneous: list[Word] = Field(default=[])
    coverage: CoverageField = Coverage()
    second_order: bool = False
    monte_carlo: MonteCarloField | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if faults := [*self._bad_names(), *self._unknown_inputs(), *self._clashes()]:
            raise InputError.of(faults)
        return self

    def _bad_names(self) -> Iterator[Fault]:
        hint = "use letters, digits and _, and begin with a letter"
        for name in self.inputs:
            if not NAME.fullmatch(name):
                yield Fault("this cannot be a name", hint, key=("inputs", name))
        for name in self.outputs:
            if not re.fullmatch("[A-Za-z][A-Za-z0-9_]*", name):
                yield Fault("this cannot be part of a refType", f"{hint} of a to z", key=("outputs", name))
            elif name in self.inputs:
                yield Fault("an input has this name too", "rename one of them", key=("outputs", name))

    def _unknown_inputs(self) -> Iterator[Fault]:
        named = [(("correlations", i, "between"), c.between) for i, c in enumerate(self.correlations)]
        for key, names in [*named, (("simultaneous",), self.simultaneous)]:
            for name in names:
                if name not in self.inputs:
                    yield Fault(f"'{name}' is not an input", choose_from(name, self.inputs), key=key)
            if len(set(names)) < len(names):
                yield Fault("an input is named twice", "name each once", key=key)

    def _clashes(self) -> Iterator[Fault]:
        for key in RowKeys.model_fields:
            if getattr(self, key) and self.rows is None:
                yield Fault(f"'{key}' needs a table", 'add rows = "readings.csv"', key=(key,))
        if self.monte_carlo and self.second_order:
            yield Fault("Monte Carlo includes all higher orders", "remove one of the two", key=("second_order",))
        if self.monte_carlo and self.coverage.distribution:
            yield Fault("Monte Carlo finds the distribution itself", "remove 'distribution'", key=("coverage",))
        if not any(output.stated and output.uncertainty for output in self.outputs.values()):
            hint = "leave 'stated' and 'uncertainty' out of the output that is the result"
            yield Fault("no result is stated with an uncertainty", hint, key=("outputs",))
