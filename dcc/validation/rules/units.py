"""Units."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import islice

from dcc.certificate.reading.data import Condition, Quantity, Table
from dcc.certificate.reading.nodes import Node, text_of
from dcc.certificate.reading.numbers import Series
from dcc.certificate.reading.parsing import Element
from dcc.certificate.reading.values import Numeric
from dcc.errors import Fault, UnitError
from dcc.units import Grade, Unit, grade, parse_dsi, parse_unit, read_dsi, suggest
from dcc.units.unit import Factor
from dcc.validation.context import RuleContext, stems, title
from dcc.validation.digits import clash
from dcc.validation.registry import Problem, declare, rule

# Kinds of quantity as refTypes, QUDT's types and the names of conditions spell them, with a unit of each.
_KINDS = {
    "temperature": "K", "temperatur": "K", "thermodynamictemperature": "K", "celsiustemperature": "K",
    "humidityrelative": "%", "relativehumidity": "%", "luftfeuchte": "%",
    "pressure": "Pa", "luftdruck": "Pa", "mass": "kg", "conventionalmass": "kg", "volume": "m^3", "density": "kg/m^3",
    "length": "m", "diameter": "m", "immersiondepth": "m", "force": "N", "torque": "N m", "frequency": "Hz",
    "voltage": "V", "current": "A", "electriccurrent": "A", "resistance": "ohm", "capacitance": "F", "inductance": "H",
}  # fmt: skip
_KIND = re.compile(
    r"(?:ambient|air|room|gas|atmospheric|barometric|umgebungs|raum)?(.*?)(?:min|max|minimum|maximum|mean)?"
)
_PLAIN = {"min", "max", "minimum", "maximum", "mean", "value"}
_ELECTRICAL = ("ohm", "volt", "farad", "henry", "siemens", "weber")

_UNMARKED = declare(
    __name__, "unit-unknown", "warning", "A hybrid gives, beside an SI unit, one that is not D-SI nor marked with `|`."
)
_UNDEFINED = declare(
    __name__, "unit-undefined", "error", "A unit is marked with `|` as outside the SI, and no statement defines it."
)
_CLASS = declare(
    __name__,
    "unit-class",
    "warning",
    """A value is given only in a unit outside the SI, or in one that the SI brochure has dropped, such as the bar.

    These are D-SI's classes bronze and improvable. In a hybrid, any unit may stand beside an SI one.""",
)
_SPACED = declare(
    __name__, "unit-spacing", "warning", "A unit has blanks within it, which D-SI allows and PTB's Schematron does not."
)
_EXPONENT = declare(
    __name__,
    "unit-exponent",
    "error",
    "An electrical unit spelt in base units has one exponent of the wrong sign, as A² for A⁻² in the ohm.",
)


def written_units(series: Series) -> Iterator[tuple[str, Element]]:
    """Each different unit of a series, with the first element that has it."""
    for field in (series.fields.get("unit"), series.fields.get("phase_unit")):
        if field is None:
            continue
        for text in dict.fromkeys(field.tokens or [""]):
            element = field.element(field.tokens.index(text) if len(field.elements) > 1 else 0)
            yield text, series.element if element is None else element


def best_class(series: Series) -> Grade:
    """The class of a value: that of its worst unit, or in a hybrid that of the best member."""
    members = series.parent.members if isinstance(series.parent, Numeric) else ()
    if not any(series in member for member in members):
        members = ((series,),)
    return max(min((grade(t) for s in m for t, _ in written_units(s)), default=Grade.IMPROVABLE) for m in members)


@lru_cache(maxsize=1024)
def _misspelt(text: str) -> Fault | None:
    try:
        parse_dsi(text)
    except UnitError as error:
        return error.faults[0]
    return None


def _meant(unit: Unit) -> Unit | None:
    """The named electrical unit that this would be with one sign changed."""
    if len(unit.factors) != 4 or not unit.known or not unit.dimension[3]:
        return None
    named = {(each := Unit((Factor("", name),))).kind: each for name in _ELECTRICAL}
    flipped = (
        Unit(tuple(f._replace(exponent=-f.exponent) if f is g else f for f in unit.factors)) for g in unit.factors
    )
    return None if unit.kind in named else next((named[u.kind] for u in flipped if u.kind in named), None)


@lru_cache(maxsize=1024)
def _beyond_doubt(text: str) -> bool:
    return grade(text) >= Grade.SILVER and len(text.split()) == 1 and not _meant(parse_dsi(text))


def _spelling(text: str, at: Element, fault: Fault) -> Problem:
    if not text:
        return Problem(at, "the unit is missing", "give a D-SI unit; that of a plain number is \\one")
    return Problem(at, f"'{text[:80]}' is not a D-SI unit", fault.hint)


@rule("unit-spelling", "error")
def unit_spelling(context: RuleContext) -> Iterator[Problem]:
    """A unit is missing, or is not spelt as D-SI spells it.

    Programs that read the certificate will refuse the value or guess at it. The hint gives the right spelling."""
    doubtful = [series for text, alike in context.by_unit.items() if not _beyond_doubt(text) for series in alike]
    for series in (*doubtful, *context.not_plain):
        units = series.fields.get("unit")
        if not units and series.size:
            yield Problem(series.element, "the unit is missing", "give a D-SI unit; that of a plain number is \\one")
        for text, at in written_units(series):
            if not _beyond_doubt(text):
                yield from _doubtful(context, series, text, at)
        for region in series.regions:
            cells = {cell.unit: cell.element for column in region.columns for cell in column}
            for text, at in cells.items():
                faults = filter(None, map(_misspelt, set(text.split()) if region.bivariate else [text]))
                yield from (_spelling(text, at, fault) for fault in faults)


def _doubtful(context: RuleContext, series: Series, text: str, at: Element) -> Iterator[Problem]:
    beside_si = best_class(series) >= Grade.SILVER
    if fault := _misspelt(text):
        better = suggest(text)
        if text and beside_si and (better is None or better.startswith("|")):
            hint = f"write {better or '|' + text[:80].lstrip(chr(92))}, and define it in a statement"
            yield Problem(at, f"'{text[:80]}' is not a D-SI unit", hint, _UNMARKED)
        else:
            yield _spelling(text, at, fault)
        return
    unit = parse_dsi(text)
    if len(text.split()) > 1 and not text.startswith("|"):
        yield Problem(at, f"the unit '{text[:80]}' has blanks in it", f"write {unit.dsi}", _SPACED)
    if text.startswith("|") and text[1:] not in {text_of(e).lstrip("|") for e in context.elements("nonSIUnit")}:
        hint = "add a statement with dcc:nonSIDefinition and dcc:nonSIUnit"
        yield Problem(at, f"no statement defines the unit '{text}'", hint, _UNDEFINED)
    if grade(text) < Grade.SILVER and not beside_si:
        hint = "give it in a hybrid, beside " + (unit.coherent.dsi if unit.known else "an SI unit")
        yield Problem(at, f"a value is given only in {text}, of class {grade(text).name.lower()}", hint, _CLASS)
    if (meant := _meant(unit)) and not (isinstance(series.parent, Quantity) and series.parent.in_budget):
        message = f"{unit} is no unit in use; with one sign changed it is {meant}"
        yield Problem(at, message, f"check the exponents, or write {meant.dsi}", _EXPONENT)


@rule("unit-definition", "error")
def unit_definition(context: RuleContext) -> Iterator[Problem]:
    """A statement names a unit outside the SI without its definition, or gives a definition without the unit."""
    for statement in context.statements:
        unit, definition = statement.child("nonSIUnit"), statement.child("nonSIDefinition")
        if unit is not None and not text_of(definition):
            yield Problem(unit, f"the unit '{text_of(unit)[:80]}' has no definition", "add dcc:nonSIDefinition")
        elif definition is not None and not text_of(unit):
            yield Problem(definition, "this definition does not name its unit", "add dcc:nonSIUnit")


@lru_cache(maxsize=1024)
def _kind(word: str) -> str | None:
    match = _KIND.fullmatch(word)
    return match[1] if match and match[1] in _KINDS else None


@lru_cache(maxsize=1024)
def _marked_kind(own: tuple[str, ...]) -> str | None:
    return next(filter(None, map(_kind, own)), None)


def _named_kind(node: Node) -> str | None:
    return next(filter(None, (_kind("".join(name.lower().split())) for _, name in node.name.entries)), None)


def kind_of(context: RuleContext, quantity: Numeric) -> str | None:
    """The kind of quantity that its refType claims. In a condition, what holds it or its name may say so instead."""
    own = stems(quantity.element)
    if (kind := _marked_kind(own)) or quantity in context.results or not _PLAIN.issuperset(own):
        return kind
    holder = quantity.parent
    if not isinstance(holder, Condition) and not (isinstance(holder, Table) and holder.within(Condition)):
        return None
    if kind := _named_kind(quantity):
        return kind
    # Beside the temperature, a condition may hold something else, such as how long it lasted.
    ends = {name.lower() for name in quantity.name.values()} & {"from", "to", "von", "bis", "min", "max"}
    if own or ends or len(holder.content) == 1:
        return _marked_kind(stems(holder.element)) or _named_kind(holder)
    return None


@cache
def unit_for(kind: str) -> Unit:
    return parse_unit(_KINDS[kind])


@rule("unit-kind", "error")
def unit_kind(context: RuleContext) -> Iterator[Problem]:
    """A unit does not fit the kind of quantity that the refType or the QUDT type names, as a temperature in metres."""
    for quantity in context.numerics:
        claimed = kind_of(context, quantity)
        for series in quantity.series:
            values = context.written(series) if claimed else None
            is_fitting = not claimed or (values and values.uniform and values.unit.kind == unit_for(claimed).kind)
            if not is_fitting or "kind" in series.fields:
                yield from islice(_of_another_kind(quantity, series, claimed), 1)


def _of_another_kind(quantity: Numeric, series: Series, claimed: str | None) -> Iterator[Problem]:
    units, stated = series.field("unit"), series.field("kind")
    for row in range(max(len(units.tokens), len(stated.tokens))):
        kind = _kind(re.split("[/:#]", stated.token(row))[-1].lower()) or claimed
        unit = read_dsi(units.token(row))
        if kind and unit and unit.known and clash(unit, unit_for(kind)):
            message = f"{title(quantity)} is marked as {kind}, but is given in {unit}"
            yield Problem(units.element(row), message, f"use a unit such as {unit_for(kind).dsi}")


@rule("unit-mismatch", "error")
def unit_mismatch(context: RuleContext) -> Iterator[Problem]:
    """Values that belong together are in units of different kinds.

    This covers the members of a hybrid; the rows of a column; reference, measured value and error; a value and its
    limits; and the two ends of a range. A sensor's output may be of another kind than its reference."""
    for quantity in context.hybrids:
        yield from _members_of_two_kinds(context, quantity)
    for quantity in context.with_odd_values:
        if (values := context.first(quantity)) and not values.uniform:
            yield from _rows_of_two_kinds(context, quantity)


def _members_of_two_kinds(context: RuleContext, quantity: Numeric) -> Iterator[Problem]:
    members = [values for member in quantity.members if (values := context.written(member[0]))]
    for other in members[1:]:
        first = members[0]
        if first.uniform and other.uniform and first.unit.kind == other.unit.kind:
            continue
        rows = range(max(len(first.units), len(other.units)) if first.size == other.size else 1)
        if (row := next((r for r in rows if clash(first.unit_at(r), other.unit_at(r))), None)) is not None:
            message = f"{title(quantity)} is in {first.unit_at(row)} and in {other.unit_at(row)}"
            hint = "a hybrid gives one value in several units of the same kind"
            yield Problem(other.series.field("unit").element(row), message, hint)


def _rows_of_two_kinds(context: RuleContext, quantity: Numeric) -> Iterator[Problem]:
    """A multimeter's table may change its kind from row to row, but then in all columns together."""
    values = context.members(quantity)[0]
    others = (context.first(other) for other in context.beside(quantity) if context.role(other))
    if not context.role(quantity) or not any(other and other.uniform and other.size > 1 for other in others):
        return
    if row := next((r for r, unit in enumerate(values.units) if clash(unit, values.unit)), None):
        message = f"{title(quantity)} is in {values.unit} in row 1, but in {values.units[row]} in row {row + 1}"
        yield Problem(values.series.field("unit").element(row), message, "check the units of this column")


@rule("unit-repeated", "note")
def unit_repeated(context: RuleContext) -> Iterator[Problem]:
    """A list repeats one unit for every value, where once would do."""
    for series in context.lists:
        units = series.field("unit")
        if len(units.tokens) > 1 and len(units.elements) == 1 and len(set(units.tokens)) == 1:
            yield Problem(units.element(), f"{units.tokens[0][:80]} stands {len(units.tokens)} times", "give it once")
