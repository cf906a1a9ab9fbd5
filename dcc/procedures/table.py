"""Results that were computed elsewhere, taken from a sheet as they are."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Annotated

import numpy as np
from pydantic import AfterValidator, Field

from dcc.errors import InputError, choose_from
from dcc.files.tables import Sheet
from dcc.files.tables.cells import is_number
from dcc.files.tables.sheet import SheetColumn, folded
from dcc.procedures.base import STARTERS, Procedure
from dcc.procedures.common.budgets import gum_method
from dcc.results import Labels, Outcome, Result, Table, Value
from dcc.settings.base import Settings, blame
from dcc.settings.fields import CoverageFactor, Probability, TableFile, TextField
from dcc.settings.limits import ConformityKeys
from dcc.text import Text, phrase
from dcc.uncertainty.conformity import Conformity
from dcc.uncertainty.coverage import DEFAULT_PROBABILITY, Coverage, Uncertainty, coverage_factor
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, magnitude, quantity, unit_of

_KNOWN: dict[str, tuple[Text, str]] = {
    "point": (phrase("Point"), "basic_nominalValue"),
    "nominal": (phrase("Nominal value"), "basic_nominalValue"),
    "reference": (phrase("Reference value"), "basic_referenceValue"),
    "indication": (phrase("Indication"), "basic_measuredValue"),
    "measured": (phrase("Measured value"), "basic_measuredValue"),
    "error": (phrase("Error"), "basic_measurementError"),
    "deviation": (phrase("Deviation"), "basic_measurementError"),
    "correction": (phrase("Correction"), "table_correction"),
}
_DIFFERENCES = ("basic_measurementError", "table_correction")
_DIFFERENCE_WORDS = re.compile("error|deviation|correction|difference|hysteresis|abweichung|korrektion|differenz")
_COMPANION = re.compile(r"([Uu]|[kK])(?:\s*\((.+)\)|[ _](.+))?")


class ResultColumnKeys(Settings):
    name: TextField | None = None
    ref_type: Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9]*_\w+( [A-Za-z][A-Za-z0-9]*_\w+)*$")] | None = None
    text: bool = False
    difference: bool | None = None
    conformity: ConformityKeys | None = None


class StatedCoverage(Settings):
    """Unlike a computed result's, both may be given: they are facts about the sheet."""

    k: CoverageFactor | None = None
    probability: Probability | None = None


class TableResults(Settings):
    results: Annotated[TableFile, AfterValidator(Sheet.with_summaries)]
    columns: dict[str, ResultColumnKeys] = Field(default={})
    coverage: StatedCoverage = Field(default_factory=StatedCoverage)
    round: bool = False


@dataclass
class _Result:
    """A column of results with the U, u and k columns that belong to it."""

    column: SheetColumn
    keys: ResultColumnKeys
    companions: dict[str, SheetColumn] = field(default_factory=dict)

    @property
    def ref_type(self) -> str:
        words = re.findall("[a-z0-9]+", folded(self.column.name))
        own = "table_" + "".join([*words[:1], *map(str.title, words[1:])]) if words else ""
        return self.keys.ref_type or _KNOWN.get(folded(self.column.name), ("", own))[1]

    @property
    def name(self) -> Text:
        return self.keys.name or _KNOWN.get(folded(self.column.name), (self.column.name, ""))[0]

    @property
    def is_difference(self) -> bool:
        named = set(self.ref_type.split()) & set(_DIFFERENCES) or _DIFFERENCE_WORDS.search(folded(self.column.name))
        return bool(named) if self.keys.difference is None else self.keys.difference


def run(settings: TableResults) -> Outcome:
    results = _results(settings)
    if not any(result.companions.keys() & {"U", "u"} for result in results):
        hint = "add a column 'U [unit]' to the right of the results that it belongs to"
        raise InputError("no result has an uncertainty", hint=hint, path=settings.results.path)
    columns = [_column(settings, result, results) for result in results]
    title = phrase("Calibration results")
    return Outcome(title, [Result(title, [Table(phrase("Calibration points"), columns)])], [gum_method()])


def _results(settings: TableResults) -> list[_Result]:
    sheet, results = settings.results, list[_Result]()
    keys = {}
    for name, given in settings.columns.items():
        if not sheet.has(name):
            hint = choose_from(name, [column.name for column in sheet.columns])
            raise InputError(f"the sheet has no column '{name}'", hint=hint, key=("columns", name))
        keys[sheet.column(name)] = given
    for column in sheet.columns:
        match = _COMPANION.fullmatch(column.name) if results and column not in keys else None
        named = [r for r in results if match and folded(match[2] or match[3] or "") == folded(r.column.name)]
        if not match or ((match[2] or match[3]) and not named):
            results.append(_Result(column, keys.get(column, ResultColumnKeys())))
            continue
        owner, role = (named or results)[-1], match[1].replace("K", "k")
        if role in owner.companions or {role, *owner.companions} >= {"U", "u"}:
            message = f"the column '{column.header}' is a second uncertainty of '{owner.column.name}'"
            raise InputError(message, hint="name it as in 'U(error) [mm]', or remove it", path=sheet.path)
        owner.companions[role] = column
    return results


def _is_text(sheet: Sheet, result: _Result, first: bool) -> bool:
    """A gap or a slip among numbers must not turn them into text; only the first column may mix the two."""
    if result.keys.text or result.column.unit is not None or result.companions:
        return result.keys.text
    cells = sheet.cells(result.column)
    numbers = [is_number(cell) for cell in cells]
    return not any(numbers) or any(re.fullmatch("0[0-9]+", cell) for cell in cells) or (first and not all(numbers))


def _numbers(sheet: Sheet, result: _Result) -> Quantity:
    given = sheet.quantity(result.column)
    return quantity(given.magnitude, unit_of(given).difference) if result.is_difference else given


def _column(settings: TableResults, result: _Result, results: list[_Result]) -> Value | Labels:
    sheet = settings.results
    if _is_text(sheet, result, result is results[0]):
        return Labels(result.name, [cell or "–" for cell in sheet.cells(result.column)], result.keys.ref_type or "")
    numbers = _numbers(sheet, result)
    bases = list(_bases(sheet, results, unit_of(numbers))) if result.is_difference else [numbers]
    uncertainty = _uncertainty(settings, result, numbers, bases)
    as_typed = not (uncertainty and (settings.round or "u" in result.companions))
    with blame("columns", result.column.name, "conformity"):
        verdict = _judged(result, numbers, uncertainty, bases)
    decimals = sheet.decimals(result.column) if as_typed else None
    return Value(result.name, numbers, result.ref_type, uncertainty, decimals=decimals, conformity=verdict)


def _bases(sheet: Sheet, results: list[_Result], unit: Unit) -> Iterator[Quantity]:
    """What a relative U or tolerance of an error is a share of."""
    for wanted in ("basic_referenceValue", "basic_nominalValue", "basic_measuredValue"):
        for result in results:
            fits = wanted in result.ref_type.split() and not _is_text(sheet, result, result is results[0])
            if fits and unit_of(found := sheet.quantity(result.column)).same_kind(unit):
                yield found


def _positive(sheet: Sheet, column: SheetColumn, least: float = 0) -> Quantity:
    found = sheet.quantity(column)
    for row in np.flatnonzero((found.magnitude <= 0) | (found.magnitude < least)):
        raise sheet.fault(int(row), column, f"this is not {'at least 1' if least else 'above zero'}", hint="correct it")
    return found


def _coverage(settings: TableResults, result: _Result) -> tuple[float | Array, float]:
    sheet, given = settings.results, settings.coverage
    if "k" not in result.companions:
        if given.k is None and given.probability is None and "U" in result.companions:
            hint = "add a column 'k', or coverage = { k = 2 }"
            raise InputError("U is given without its coverage factor", hint=hint, key="coverage")
        probability = given.probability or (Coverage.fixed(given.k).probability if given.k else DEFAULT_PROBABILITY)
        return given.k or round(float(coverage_factor(probability)), 2), probability
    k = magnitude(_positive(sheet, result.companions["k"], 1), "")
    if given.k is not None:
        raise InputError("the sheet has a column 'k' too", hint="remove one of the two", key=("coverage", "k"))
    if given.probability is None and np.any(k != 2):
        hint = "add coverage = { probability = 0.9545 }, or whatever the sheet was computed for"
        raise InputError("the coverage probability of these k is not known", hint=hint, key="coverage")
    return k, given.probability or DEFAULT_PROBABILITY


def _uncertainty(
    settings: TableResults, result: _Result, numbers: Quantity, bases: list[Quantity]
) -> Uncertainty | None:
    sheet, unit = settings.results, unit_of(numbers).difference
    if (column := result.companions.get("U") or result.companions.get("u")) is None:
        return None
    given = _positive(sheet, column)
    own, (k, probability) = unit_of(given).difference, _coverage(settings, result)
    if own.same_kind(unit):
        size = magnitude(given, unit, difference=True)
    elif own.factors and own.same_kind(Unit()) and bases:
        size = magnitude(given, "") * np.abs(magnitude(bases[0], unit, difference=True))
        for row in np.flatnonzero(size == 0):
            raise sheet.fault(int(row), column, "a share of zero is no uncertainty", hint=f"give U in {unit}")
    else:
        message = f"'{column.header}' is taken as the uncertainty of '{result.column.header}', but has another unit"
        raise InputError(message, hint="give it the same kind of unit; if it is a result, rename it", path=sheet.path)
    expanded = "U" in result.companions
    decimals = sheet.decimals(column) if expanded and own == unit and not settings.round else None
    return Uncertainty(quantity(size / k if expanded else size, unit), k, probability, decimals=decimals)


def _judged(
    result: _Result, numbers: Quantity, uncertainty: Uncertainty | None, bases: list[Quantity]
) -> Conformity | None:
    if (keys := result.keys.conformity) is None:
        return None
    if uncertainty is None:
        raise InputError("a verdict needs the result's uncertainty", hint="add a column 'U' to its right")
    if result.is_difference and bases:
        return keys.judge_error(numbers, uncertainty, at=bases[0])
    return keys.judge_value(numbers, uncertainty)


PROCEDURE = Procedure("table", TableResults, run, STARTERS / "table")
