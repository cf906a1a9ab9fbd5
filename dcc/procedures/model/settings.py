"""The keys of a model, and its inputs with their correlations."""

from __future__ import annotations

import re
from itertools import combinations
from typing import Annotated, Self

from pydantic import Field, model_validator

from dcc.errors import Fault, InputError, choose_from
from dcc.procedures.model.equations import NAME
from dcc.settings.base import Settings, blame
from dcc.settings.fields import AnyQuantity, CoverageField, MonteCarloField, TextField, Through, UnitField, Word
from dcc.settings.limits import ConformityKeys, Sizes
from dcc.settings.uncertain import UncertainKeys
from dcc.uncertainty.coverage import Coverage
from dcc.uncertainty.propagation import JointInputs, sample_correlations

MAX_INPUTS = 200
MAX_OUTPUTS = 50


class Input(UncertainKeys):
    name: TextField | None = None


class Output(Settings):
    equation: Word
    unit: UnitField | None = None
    name: TextField | None = None
    description: TextField | None = None
    nominal: AnyQuantity | None = None
    conformity: ConformityKeys | None = None
    cmc: Sizes | None = None


class Correlation(Settings):
    between: Annotated[list[Word], Field(min_length=2)]
    r: Annotated[float, Field(strict=True, ge=-1, le=1)]


class Model(Settings):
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
    monte_carlo: MonteCarloField | None = None

    @model_validator(mode="after")
    def _names(self) -> Self:
        hint = "use letters, digits and _, and begin with a letter"
        faults = [Fault("this cannot be a name", hint, key=("inputs", n)) for n in self.inputs if not NAME.fullmatch(n)]
        for name in self.outputs:
            if not re.fullmatch("[A-Za-z][A-Za-z0-9_]*", name):
                faults.append(Fault("this cannot be part of a refType", f"{hint} of a to z", key=("outputs", name)))
            elif name in self.inputs:
                faults.append(Fault("an input has this name too", "rename one of them", key=("outputs", name)))
        named = [(("correlations", i, "between"), c.between) for i, c in enumerate(self.correlations)]
        for key, names in [*named, (("simultaneous",), self.simultaneous)]:
            unknown = [name for name in names if name not in self.inputs]
            faults += [Fault(f"'{name}' is not an input", choose_from(name, self.inputs), key=key) for name in unknown]
            if len(set(names)) < len(names):
                faults.append(Fault("an input is named twice", "name each once", key=key))
        if faults:
            raise InputError.of(faults)
        return self

    def joint(self) -> JointInputs:
        estimates, faults = {}, list[Fault]()
        for name, keys in self.inputs.items():
            try:
                with blame("inputs", name):
                    estimates[name] = keys.estimate()
            except InputError as error:
                faults += error.faults
        if faults:
            raise InputError.of(faults)
        with blame("simultaneous"):
            found = self._from_certificates() | self._from_readings()
        given: dict[frozenset[str], float] = {}
        for position, correlation in enumerate(self.correlations):
            for pair in map(frozenset, combinations(correlation.between, 2)):
                if pair in given or pair <= set(self.simultaneous):
                    message = f"the correlation of {' and '.join(sorted(pair))} is given twice"
                    raise InputError(message, hint="remove one", key=("correlations", position))
                given[pair] = correlation.r
        with blame("correlations"):
            return JointInputs(estimates, found | given, self.simultaneous)

    def _from_readings(self) -> dict[frozenset[str], float]:
        counts = {len(self.inputs[name].readings or ()) for name in self.simultaneous}
        if len(counts) > 1 or 0 in counts:
            hint = "give each of them 'readings', equally many and in the same order"
            raise InputError("these inputs are not sets of readings taken together", hint=hint)
        return sample_correlations(
            {name: self.inputs[name].readings_together().magnitude for name in self.simultaneous}
        )

    def _from_certificates(self) -> dict[frozenset[str], float]:
        """Two results of one certificate are as correlated as it says; the same result twice is fully correlated."""
        found = {}
        for (a, first), (b, second) in combinations(self.inputs.items(), 2):
            if first.certificate and first.certificate == second.certificate and first.quantity and second.quantity:
                found[frozenset((a, b))] = first.certificate.correlation(first.quantity, second.quantity)
        return found
