"""A model's outputs at each point: to first or second order (JCGM 100), or by Monte Carlo (JCGM 101 and 102)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from dcc.doubts import warn
from dcc.errors import Fault, InputError
from dcc.meaning.roles import marked_role
from dcc.meaning.shares import is_ratio
from dcc.procedures.common.equations.checking import Operand, check
from dcc.procedures.common.equations.dimensions import angles_in
from dcc.procedures.common.equations.terms import STATISTICS, Equations, parse
from dcc.procedures.model.inputs import as_difference, estimates_at, joint, statistics
from dcc.procedures.model.orders import with_higher_orders
from dcc.procedures.model.settings import Model, Output
from dcc.procedures.model.simulation import Trials, simulate
from dcc.procedures.model.validity import question_densities
from dcc.settings.base import blame
from dcc.settings.limits import floored
from dcc.settings.points import Beside, Points, values_at
from dcc.text import Text, translate
from dcc.uncertainty.conformity import Conformity
from dcc.uncertainty.coverage import Uncertainty
from dcc.uncertainty.propagation import JointInputs, Propagation, propagate
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, convert, from_si, quantity, unit_of

# A factor by which people convert by hand, and the unit that shows that they may have.
_CONVERSIONS = {"%": 100.0, "ppm": 1e6, "°": 180.0}


@dataclass(frozen=True)
class CheckedModel:
    """Equations that fit their inputs, and the unit of each output."""

    equations: Equations
    inputs: JointInputs
    units: Mapping[str, Unit]


@dataclass(frozen=True)
class StatedOutput:
    """An output at each point. A side result has no uncertainty."""

    key: str
    keys: Output
    row: int  # among all outputs
    unit: Unit
    values: Quantity
    uncertainty: Uncertainty | None
    nominal: Quantity | None = None
    conformity: Conformity | None = None
    raised: bool = False  # to the CMC, at some point

    @property
    def name(self) -> Text:
        return self.keys.name or self.key


@dataclass(frozen=True)
class Evaluation:
    points: Points
    problem: CheckedModel
    first: Propagation | None  # Monte Carlo needs no derivative, so with it a model may lack one
    total: Propagation | None  # the same, with the second-order terms in u if the job asks for them
    trials: Trials | None
    outputs: Sequence[StatedOutput]


def evaluate(settings: Model, points: Points) -> Evaluation:
    problem = set_up(settings, points)
    equations, inputs = problem.equations, problem.inputs
    uncertain = [row for row, keys in enumerate(settings.outputs.values()) if keys.stated and keys.uncertainty]
    linear = propagate(equations, inputs)
    first = _if_finite(linear, settings, points)
    question_densities(equations, inputs)
    trials, total = None, first
    if settings.monte_carlo:
        trials = simulate(settings, equations, inputs, list(problem.units.values()), uncertain, first)
    else:
        total = with_higher_orders(settings, equations, linear, list(problem.units.values()), uncertain)
    outputs = []
    for row, (key, keys) in enumerate(settings.outputs.items()):
        if not keys.stated:
            continue
        output = StatedOutput(key, keys, row, problem.units[key], from_si(linear.values[row], problem.units[key]), None)
        with blame("outputs", key):
            if row in uncertain:
                output = _with_uncertainty(settings, output, total, trials, points)
            _question_whole_turns(output, equations)
            outputs.append(_judged(output, points))
    return Evaluation(points, problem, first, total, trials, outputs)


def set_up(settings: Model, points: Points) -> CheckedModel:
    estimates = estimates_at(settings, points)
    equations = _parsed(settings)
    operands = {}
    for name, keys in settings.inputs.items():
        difference = True if keys.value is None and keys.size else keys.difference  # zero, give or take
        names = (*([translate(keys.name, "en")] if keys.name else []), *_value_columns(keys.columns))
        operands[name] = Operand(estimates[name].values, difference, names)
    checked = check(equations, operands, {key: keys.unit for key, keys in settings.outputs.items()}, "outputs")
    estimates = {name: as_difference(each) if checked.is_difference(name) else each for name, each in estimates.items()}
    estimates |= statistics(settings, equations, estimates, points)
    _warn_of_slips(settings, equations, checked.units)
    return CheckedModel(equations, joint(settings, estimates, points), checked.units)


def _value_columns(columns: Mapping[str, str]) -> list[str]:
    return [name for key, name in columns.items() if key in ("value", "readings")]


def _parsed(settings: Model) -> Equations:
    terms, faults = {}, list[Fault]()
    for position, (key, keys) in enumerate(settings.outputs.items()):
        try:
            with blame("outputs", key):
                terms[key] = parse(keys.equation, [*settings.inputs, *list(settings.outputs)[:position]])
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError.of(faults)
    equations = Equations(terms)
    for key, keys in settings.outputs.items():
        if keys.stated and keys.uncertainty and any(part.kind in STATISTICS for part in equations.parts_of(key)):
            hint = "add uncertainty = false, which states it as a side result"
            raise InputError("the uncertainty of a stdev or a range is not evaluated", hint=hint, key=("outputs", key))
    return equations


def _warn_of_slips(settings: Model, equations: Equations, units: Mapping[str, Unit]) -> None:
    used = {name for term in equations.terms.values() for name in term.names}
    # An exact input may be there only for an amount to be a share of.
    shared_out = {part.of for keys in settings.inputs.values() if keys.amount for part in keys.amount.parts}
    if unused := [
        name for name, keys in settings.inputs.items() if name not in used and (keys.form or name not in shared_out)
    ]:
        warn(f"no equation uses these inputs, so they add no uncertainty: {', '.join(unused)}")
    for key, unit in units.items():
        numbers = [float(term.text) for term in equations.terms[key].walk() if term.kind == "number"]
        if (factor := _CONVERSIONS.get(unit.symbol)) in numbers:
            warn(f"'{key}' is converted to {unit} for you; check that its factor {factor:g} is meant")
        if settings.outputs[key].unit not in (None, unit):
            warn(f"'{key}' is a difference of temperatures, so it is stated in {unit}")


def _at_point(points: Points, point: int, message: str, hint: str) -> InputError:
    """An error that names the point's first row, if there is a table."""
    if not points.rows.sheet.columns:
        return InputError(message, hint=hint)
    return points.rows.sheet.fault(points.firsts[point], None, f"{message}, at the point of this row", hint=hint)


def _if_finite(linear: Propagation, settings: Model, points: Points) -> Propagation | None:
    hint = "look for a division by zero, or a root or logarithm of zero or less; at a kink, use monte_carlo = {}"
    for row, (key, keys) in enumerate(settings.outputs.items()):
        needs_slopes = keys.stated and keys.uncertainty
        finite = np.isfinite(linear.values[row]) & (np.isfinite(linear.u[row]) | (not needs_slopes))
        if not finite.all():
            if settings.monte_carlo:
                return None
            with blame("outputs", key):
                raise _at_point(
                    points, int(finite.argmin()), "the equation has no value or no slope at these inputs", hint
                )
    return linear


def expanded(settings: Model, propagation: Propagation, row: int, unit: Unit) -> Uncertainty:
    inputs = propagation.inputs
    rectangular = [
        component / unit.scale
        for name, component in zip(inputs.uncertain, propagation.components[row], strict=True)
        if inputs.estimates[name].distribution == "rectangular"
    ]
    u = from_si(propagation.u[row], unit, difference=True)
    return settings.coverage.expand(u, propagation.dof[row], rectangular)


def _with_uncertainty(
    settings: Model, output: StatedOutput, total: Propagation | None, trials: Trials | None, points: Points
) -> StatedOutput:
    hint = "give its inputs their uncertainties"
    if trials is not None:
        uncertainty = trials.uncertainties[output.row]
        _refuse_zero(uncertainty.standard.magnitude, points, hint)
        return replace(output, values=trials.values[output.row], uncertainty=uncertainty)
    assert total is not None
    _refuse_zero(total.u[output.row], points, f"{hint}; if its slopes are zero here, use monte_carlo = {{}}")
    return replace(output, uncertainty=expanded(settings, total, output.row, output.unit))


def _refuse_zero(u: Array, points: Points, hint: str) -> None:
    for point in np.flatnonzero(~(u > 0)):
        raise _at_point(points, int(point), "its uncertainty would be zero", hint)


def _question_whole_turns(output: StatedOutput, equations: Equations) -> None:
    """359.998° − 0° is an error of −0.002°, unless whole turns count. Only the job's author knows."""
    if angles_in(output.unit) != 1 or any(output.unit.dimension):
        return
    subtracts = any(
        part.kind == "-" and all(each.names for each in part.operands) for part in equations.parts_of(output.key)
    )
    turns = np.abs(output.values.magnitude) * output.unit.scale / math.tau
    if subtracts and np.any(np.abs(turns - 1) < 0.005):
        warn(
            f"'{output.key}' is a difference of angles that comes to nearly a whole turn; "
            "if it is an error, give a reading such as 359.998° as -0.002°"
        )


def _judged(output: StatedOutput, points: Points) -> StatedOutput:
    """With its nominal value, its floor and its verdict."""
    keys, uncertainty, raised, nominal = output.keys, output.uncertainty, False, None
    is_error = marked_role(keys.ref_type or "").is_difference
    if keys.nominal is not None:
        with blame("nominal"):
            nominal = _nominal(values_at(keys.nominal, points), output.unit, len(points), own_unit=is_error)
        points = points.knowing(nominal=lambda: nominal)
    # A share in the limit or the CMC of an error is one of the nominal value.
    beside = Beside(output.values, points)
    if is_error and nominal is None:
        beside = Beside(0 * output.values, points, has_value=False, is_share=is_ratio(output.unit))
    elif is_error and nominal is not None:
        beside = Beside(nominal, points)
    if keys.cmc and uncertainty:
        with blame("cmc"):
            uncertainty, raised = floored(uncertainty, beside.size(*keys.cmc))
    verdict = None
    with blame("conformity"):
        if keys.conformity and is_error:
            verdict = keys.conformity.judge_error(output.values, uncertainty, at=beside)
        elif keys.conformity:
            verdict = keys.conformity.judge_value(output.values, uncertainty, nominal=nominal, points=points)
    return replace(output, uncertainty=uncertainty, nominal=nominal, conformity=verdict, raised=raised)


def _nominal(given: Quantity, unit: Unit, size: int, *, own_unit: bool) -> Quantity:
    """That of an error stays in its own unit: 50 mm beside nanometres, and 20 °C beside kelvins."""
    converted = convert(given, unit)
    nominal = given if own_unit else converted
    return quantity(np.broadcast_to(nominal.magnitude, size), unit_of(nominal))
