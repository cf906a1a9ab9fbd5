"""From an instrument's indications and their budget to its errors, with U and verdicts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from dcc.procedures.common.contributions import Component, expanded
from dcc.results import Value
from dcc.settings.base import blame
from dcc.settings.limits import ConformityKeys, Sizes, floored
from dcc.settings.points import Beside
from dcc.text import Text, phrase
from dcc.uncertainty.conformity import Conformity
from dcc.uncertainty.coverage import Coverage, Uncertainty
from dcc.uncertainty.rounding import decimals_for
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, convert, magnitude, quantity


class JudgingKeys(Protocol):
    @property
    def coverage(self) -> Coverage: ...

    @property
    def cmc(self) -> Sizes | None: ...

    @property
    def conformity(self) -> ConformityKeys | None: ...


@dataclass(frozen=True)
class Judged:
    """Indication minus reference at each point."""

    error: Quantity  # in the unit in which it is stated
    own_unit: Unit  # that of the readings and the components
    components: Sequence[Component]
    uncertainty: Uncertainty
    raised: bool  # to the CMC, at some point
    conformity: Conformity | None

    @property
    def expanded(self) -> Array:
        """U in the unit of the readings."""
        return magnitude(self.uncertainty.expanded, self.own_unit.difference, difference=True)  # type: ignore[no-any-return]

    @property
    def places(self) -> list[int]:
        """The decimal places that go with U, in the unit of the readings."""
        return [max(0, decimals_for(size)) for size in self.expanded]

    @property
    def column(self) -> Value:
        return Value(
            phrase("Error"), self.error, "basic_measurementError", self.uncertainty, conformity=self.conformity
        )


def full_width(name: Text, width: Array) -> Component:
    """A rectangular distribution of this full width, such as one step of a display."""
    return Component(name, width / math.sqrt(12), distribution="rectangular")


def half_width(name: Text, limit: Array) -> Component:
    return full_width(name, 2 * limit)


def judged(
    keys: JudgingKeys, indication: Array, reference: Beside, parts: Sequence[Component], unit: Unit | None
) -> Judged:
    """`indication` and `parts` are in the unit of the reference. The errors are stated in `unit`, or else in that."""
    own = reference.unit
    stated = (unit or own).difference
    uncertainty, raised = expanded(parts, keys.coverage, reference.values, stated), False
    if keys.cmc:
        with blame("cmc"):
            uncertainty, raised = floored(uncertainty, reference.size(*keys.cmc))
    error = convert(quantity(indication - reference.values.magnitude, own), stated, difference=True)
    verdicts = None
    if keys.conformity:
        with blame("conformity"):
            verdicts = keys.conformity.judge_error(error, uncertainty, at=reference)
    return Judged(error, own, parts, uncertainty, raised, verdicts)
