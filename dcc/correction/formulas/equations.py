"""An equation with its coefficients, and what a certificate states around it: their covariance, and its range."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from dcc.certificate.reading.data import Holder, Quantity
from dcc.certificate.reading.model.entries import USUAL_K, real_members, uncertainties_of, values_of
from dcc.certificate.reading.nodes import text_of
from dcc.certificate.reading.reader import Certificate
from dcc.meaning.roles import Role, stem_of
from dcc.uncertainty.coverage import DEFAULT_PROBABILITY, coverage_factor
from dcc.units import Unit
from dcc.units.quantities import Array

Range: TypeAlias = tuple[float, float]  # in coherent SI units


@dataclass(frozen=True)
class Coefficients:
    values: Array
    standard: Array  # NaN where none is stated
    covariance: Array | None = None
    k: float = USUAL_K


@dataclass(frozen=True, eq=False)
class Equation:
    """`function` takes the input in coherent SI units, and the coefficients. It gives numbers in `output_unit`."""

    input_unit: Unit
    output_unit: Unit
    function: Callable[[Array, Array], Array]
    coefficients: Coefficients
    stated_range: Range | None = None
    usual_range: Range | None = None  # for want of a stated one and of a table
    gives: Role = Role.NONE  # what its output is, where input and output are of one kind
    doubt: str = ""  # to be told, unless a table bears it out
    needs_a_table: bool = False  # since its units are a guess


@dataclass(frozen=True, eq=False)
class Characteristic:
    """A formula of the certificate, with each way to read it, the likeliest first. There is none with a `problem`."""

    name: str
    holder: Holder
    equations: Sequence[Equation] = ()
    problem: str = ""
    xml_id: str = ""


def plain_symbol(text: str) -> str:
    """ "R_{0}", "R₀" and "$R_0$" as "R0"."""
    bare = re.sub(r"\\(?:mathrm|mathit|text)\b", "", unicodedata.normalize("NFKC", text[:80]))
    return re.sub(r"[\W_]", "", bare.removeprefix("curve_"))


def symbols_of(quantity: Quantity) -> set[str]:
    """Whatever a formula might call it."""
    latex = [text_of(each) for holder in quantity.children("description") for each in holder.iter("{*}latex")]
    labels = quantity.series[0].labels[:1] if quantity.series else []
    names = [*quantity.name.values(), *quantity.description.values(), *map(stem_of, quantity.ref_types)]
    last_words = [name.split()[-1] for name in quantity.name.values()]  # "Coefficient A"
    return {plain_symbol(text) for text in (quantity.xml_id, *latex, *labels, *names, *last_words)} - {""}


@dataclass(frozen=True)
class Parameter:
    """A single number as it is written, with what it is called."""

    symbols: frozenset[str]
    number: float
    unit: Unit
    standard: float  # in coherent SI units

    @classmethod
    def of(cls, quantity: Quantity) -> Parameter | None:
        members = real_members(quantity)
        if quantity.size != 1 or not members:
            return None
        unit = members[-1][1][0]
        number = values_of(quantity, unit, difference=False)[0]
        return cls(frozenset(symbols_of(quantity)), number, unit, uncertainties_of(quantity).standard[0])


def listed_parameters(quantity: Quantity) -> Iterator[Parameter]:
    """The entries of a list in which each has a label, as those of a covariance matrix do."""
    for series, units in real_members(quantity)[:1]:
        if len(series.labels) == series.size > 1:
            standard = uncertainties_of(quantity).standard
            for row, (label, number) in enumerate(zip(series.labels, series.numbers().tolist(), strict=True)):
                yield Parameter(frozenset({plain_symbol(label)}), number, units[row % len(units)], standard[row])


def coefficients_of(parameters: Sequence[Parameter], holder: Holder) -> Coefficients:
    """In coherent SI units, as differences; with their covariance if a matrix in the holder has them all."""
    values = np.array([each.number * each.unit.scale for each in parameters])
    standard = np.array([each.standard for each in parameters])
    for stated in filter(None, (quantity.covariance for quantity in holder.quantities)):
        labels = [plain_symbol(label) for label in stated.labels]
        places = [[at for at, label in enumerate(labels) if label in each.symbols] for each in parameters]
        if places and all(len(found) == 1 for found in places):
            rows = [found[0] for found in places]
            return Coefficients(values, standard, stated.si_matrix[np.ix_(rows, rows)], _coverage_factor(holder))
    return Coefficients(values, standard)


def _coverage_factor(holder: Holder) -> float:
    dof = next((float(q.magnitudes("")[0]) for q in holder.find_all("curve_dof") if q.series), np.inf)
    return float(coverage_factor(DEFAULT_PROBABILITY, dof))


def stated_range(holder: Holder, unit: Unit) -> Range | None:
    """The nearest range of validity in a unit of this kind: in the holder, in what holds it, or in a statement."""
    outer = [node for node in holder.ancestors() if isinstance(node, Holder)]
    places: list[Sequence[Holder]] = [[holder, *holder.walk()], *(node.facts for node in outer)]
    places += [node.statements for node in outer if isinstance(node, Certificate)]
    for place in places:
        quantities = list(dict.fromkeys(quantity for part in place for quantity in part.quantities))
        lows, highs = (_ends(quantities, side, unit) for side in ("Min", "Max"))
        if len(lows) == len(highs) == 1 and lows[0] < highs[0]:
            return lows[0], highs[0]
    return None


def _ends(quantities: Sequence[Quantity], side: str, unit: Unit) -> list[float]:
    def is_end(quantity: Quantity) -> bool:
        return f"curve_range{side}" in quantity.ref_types or f"validityRange{side}" in map(stem_of, quantity.ref_types)

    ends = filter(None, map(Parameter.of, filter(is_end, quantities)))
    return [end.number * end.unit.scale + end.unit.offset for end in ends if end.unit.same_kind(unit)]
