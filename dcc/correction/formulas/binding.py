"""Content MathML tied to the certificate's quantities by their ids, and checked against its sample values."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from dcc.certificate.reading.data import Holder, Measurement, Quantity
from dcc.certificate.reading.model.entries import half_step, real_members, uncertainties_of, values_of
from dcc.certificate.reading.parsing import Element
from dcc.correction.formulas.equations import (
    Characteristic,
    Equation,
    Parameter,
    coefficients_of,
    plain_symbol,
    stated_range,
    symbols_of,
)
from dcc.correction.formulas.mathml import Definition, definition_in, evaluate, is_content, unit_of_result
from dcc.errors import InputError
from dcc.meaning.roles import Role, is_auxiliary, marked_role, named_role, stem_of
from dcc.meaning.temperature import is_temperature
from dcc.units import Unit, parse_unit
from dcc.units.quantities import Array

MAX_FORMULAS = 50  # of one measurement
_REPRODUCED_TO = 1e-6  # of a sample's size, beyond its rounding: its author may have had more digits of a coefficient


@dataclass(frozen=True)
class _Bound:
    """A definition with the quantities that its names stand for."""

    definition: Definition
    holder: Holder
    variable: str
    parameters: dict[str, Parameter]
    inputs: Quantity | None  # samples, which also give the units
    outputs: Quantity | None


def bound_formulas(measurement: Measurement) -> Iterator[Characteristic]:
    """Those that could be the item's characteristic. That of an uncertainty or of a limit is none."""
    elements = [each for each in measurement.element.iter("{*}math") if is_content(each) and not _is_aside(each)]
    if len(elements) > MAX_FORMULAS:
        yield Characteristic(measurement.place, measurement, problem=f"it is past the limit of {MAX_FORMULAS} formulas")
        return
    holders = {holder.element: holder for holder in (*measurement.results, *measurement.tables)}
    for element in elements:
        holder = next((holders[outer] for outer in element.iterancestors() if outer in holders), measurement)
        xml_id = element.get("id", "").strip()
        found = Characteristic(f"{holder.place} › {xml_id or 'formula'}", holder, xml_id=xml_id)
        try:
            bound = _bind(definition_in(element), xml_id, holder, measurement)
            if not _is_about_a_result(bound):
                yield replace(found, equations=_readings_of(bound, measurement))
        except InputError as error:
            yield replace(found, problem=error.faults[0].message)


def _is_aside(element: Element) -> bool:
    ref_types = [ref_type for outer in element.iterancestors() for ref_type in outer.get("refType", "").split()]
    is_in_a_remark = next(element.iterancestors("{*}metaData", "{*}influenceCondition"), None) is not None
    stems = list(map(stem_of, ref_types))
    return is_in_a_remark or "contentOutsideDCC" in stems or any(map(is_auxiliary, stems))


def _is_about_a_result(bound: _Bound) -> bool:
    names = [*bound.holder.name.values(), *(bound.outputs.name.values() if bound.outputs else ())]
    return any(map(is_auxiliary, names)) or bound.definition.name in ("u", "MPE")


def _has(quantity: Quantity, stem: str) -> bool:
    return stem in map(stem_of, quantity.ref_types)


def _bind(definition: Definition, xml_id: str, holder: Holder, measurement: Measurement) -> _Bound:
    root = list(measurement.ancestors())[-1]
    everywhere = root.walk() if isinstance(root, Holder) else measurement.walk()
    by_id = {node.xml_id: node for node in everywhere if isinstance(node, Quantity) and real_members(node)}
    beside = [quantity for quantity in holder.quantities if real_members(quantity)]

    def meant(name: str) -> Quantity | None:
        if name in definition.ids:
            return by_id.get(definition.ids[name])
        called = [quantity for quantity in beside if plain_symbol(name) in symbols_of(quantity)]
        return called[0] if len(called) == 1 else by_id.get(name)

    quantities = {name: meant(name) for name in definition.names}
    variable = _variable(definition, quantities)
    parameters = {}
    for name, quantity in quantities.items():
        if name != variable:
            if quantity is None or (parameter := Parameter.of(quantity)) is None:
                raise InputError(f"its '{name[:40]}' is not a single number of the certificate")
            parameters[name] = replace(parameter, symbols=parameter.symbols | {plain_symbol(name)})
    inputs = quantities[variable]
    outputs = _samples_of(xml_id, measurement, inputs) or by_id.get(definition.ids.get(definition.name, "?"))
    return _Bound(definition, holder, variable, parameters, inputs, outputs)


def _samples_of(xml_id: str, measurement: Measurement, inputs: Quantity | None) -> Quantity | None:
    """The quantity that points to the formula as its result."""
    pointing = (q for q in measurement.quantities if xml_id in q.ref_ids and real_members(q))
    return next((q for q in pointing if not _has(q, "formulaParameter") and q is not inputs), None)


def _variable(definition: Definition, quantities: dict[str, Quantity | None]) -> str:
    """The one that is declared; else the one name that stands for no single number."""

    def is_open(quantity: Quantity | None) -> bool:
        return quantity is None or quantity.size > 1 or _has(quantity, "formulaInputQuantity")

    declared = [name for name in definition.variables if name in quantities]
    names = declared if len(declared) == 1 else [name for name in declared or quantities if is_open(quantities[name])]
    if len(names) != 1:
        raise InputError(f"it has {len(names)} variables, where a reading is one")
    return names[0]


def _written_unit(quantity: Quantity) -> Unit:
    return real_members(quantity)[-1][1][0]


def _scales(unit: Unit) -> list[Unit]:
    """A temperature may go into a formula, or come out of it, in °C or in K."""
    return list(dict.fromkeys([unit, parse_unit("°C"), parse_unit("K")])) if is_temperature(unit) else [unit]


def _readings_of(bound: _Bound, measurement: Measurement) -> list[Equation]:
    """Each way to read its units that reproduces the sample values. Where it names no units, a table's may do."""
    columns = [q for q in measurement.quantities if real_members(q) and q.size > 1 and _role(q)]
    of_tables = list(dict.fromkeys(map(_written_unit, columns)))[:6]
    input_units = _scales(_written_unit(bound.inputs)) if bound.inputs else of_tables
    equations = [each for unit in input_units for each in _with_input_in(unit, bound, of_tables)]
    if not equations:
        raise InputError("nothing says in which units it is")
    inputs, outputs = bound.inputs, bound.outputs
    if inputs is None or outputs is None or inputs.size != outputs.size:
        likeliest = equations[:1] if inputs else []
        return [*likeliest, *(replace(each, needs_a_table=True) for each in equations[len(likeliest) :])]
    confirmed = [replace(each, doubt="") for each in equations if _reproduces(each, inputs, outputs)]
    if not confirmed:
        raise InputError("it does not give the sample values that stand beside it")
    return confirmed[:1]


def _with_input_in(unit: Unit, bound: _Bound, of_tables: Sequence[Unit]) -> Iterator[Equation]:
    """First as an equation between quantities, if its units work out; then as one between the numbers as written."""
    units = {name: parameter.unit for name, parameter in bound.parameters.items()} | {bound.variable: unit}
    derived = unit_of_result(bound.definition.body, units)
    stated = _written_unit(bound.outputs) if bound.outputs else None
    if derived is not None and (stated is None or stated.same_kind(derived)):
        like = stated or next((each for each in units.values() if each.same_kind(derived)), derived)
        for output in _scales(like):
            yield _equation(bound, unit, output, in_si=True)
    for output in _scales(stated) if stated else of_tables:
        yield replace(_equation(bound, unit, output, in_si=False), needs_a_table=stated is None)


def _equation(bound: _Bound, unit: Unit, output: Unit, *, in_si: bool) -> Equation:
    parameters = list(bound.parameters.values())
    scales = np.array([1.0 if in_si else each.unit.scale for each in parameters])
    # The t₀ of (t − t₀) counts from the same zero as t.
    origins = _subtracted_from_variable(bound) if in_si and is_temperature(unit) else set()
    shifts = np.array(
        [each.unit.offset - unit.offset if name in origins else 0 for name, each in bound.parameters.items()]
    )
    of_input, of_output = (1.0, output.scale) if in_si else (unit.scale, 1.0)

    def function(inputs: Array, values: Array) -> Array:
        numbers = dict(zip(bound.parameters, values / scales + shifts, strict=True))
        found = evaluate(bound.definition.body, numbers | {bound.variable: (inputs - unit.offset) / of_input})
        return np.asarray(np.broadcast_to(found, np.shape(inputs)) / of_output)

    samples = values_of(bound.inputs, None, difference=False) if bound.inputs else []
    usual = (min(samples), max(samples)) if len(set(samples)) > 1 else None
    doubt = f"nothing in the certificate confirms how its formula is read: {bound.variable} in {unit} gives {output}"
    coefficients, valid = coefficients_of(parameters, bound.holder), stated_range(bound.holder, unit)
    return Equation(unit, output, function, coefficients, valid, usual, _what_it_gives(bound), doubt)


def _subtracted_from_variable(bound: _Bound) -> set[str]:
    differences = (each.operands for each in bound.definition.body.walk() if each.operator == "minus")
    pairs = [{first.name, second.name} for first, second in differences]
    return {name for pair, name in product(pairs, bound.parameters) if pair == {bound.variable, name}}


def _role(quantity: Quantity | None) -> Role:
    if quantity is None:
        return Role.NONE
    return marked_role(" ".join(quantity.ref_types)) or named_role(str(quantity.name), plain=True)


def _what_it_gives(bound: _Bound) -> Role:
    return _role(bound.outputs) or named_role(bound.definition.name, plain=True)


def _reproduces(equation: Equation, inputs: Quantity, outputs: Quantity) -> bool:
    unit = equation.output_unit
    found = equation.function(np.array(values_of(inputs, None, difference=False)), equation.coefficients.values)
    stated = np.array(values_of(outputs, unit, difference=equation.gives.is_difference))
    rounding = 2 * np.array([half_step(outputs, row) for row in range(outputs.size)])
    allowed = (rounding + np.nan_to_num(uncertainties_of(outputs).standard)) / unit.scale
    return bool(np.all(np.abs(found - stated) <= allowed + _REPRODUCED_TO * np.abs(stated).max()))
