"""Evaluate a model to first order, and by Monte Carlo if the job asks, and state its results."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from dcc.errors import Fault, InputError
from dcc.procedures.common.budgets import budget_items, cmc_fact, gum_method, monte_carlo_method
from dcc.procedures.model.dimensions import Dimension, dimension, powers_of, result_unit
from dcc.procedures.model.equations import Equations, Term, on_arrays, on_uncertain_numbers, parse
from dcc.procedures.model.settings import Model, Output
from dcc.procedures.model.typesetting import latex, symbol
from dcc.results import Covariance, Fact, Item, Labels, Method, Outcome, Result, Table, Value
from dcc.settings.base import blame
from dcc.settings.limits import floored, per_point
from dcc.text import Text, joined, phrase
from dcc.uncertainty.coverage import Uncertainty
from dcc.uncertainty.montecarlo import MonteCarlo, Simulation, tolerance, validate_first_order
from dcc.uncertainty.propagation import FirstOrder, JointInputs, propagate, second_order_u
from dcc.units import Unit
from dcc.units.quantities import Array, from_si, magnitude, quantity, si, unit_of

# Higher-order terms that raise u by more than this share are worth a warning.
_NONLINEAR = 0.1
# A factor by which people convert by hand, and the unit that shows that they may have.
_CONVERSIONS = {"%": 100.0, "ppm": 1e6, "°": 180.0}
_VALIDATION = {
    "validated": phrase("Monte Carlo validates the first-order result (JCGM 101, section 8)."),
    "not-validated": phrase("Monte Carlo does not validate the first-order result (JCGM 101, section 8)."),
    "undecided": phrase("The trials are too few to tell whether the first-order result is valid."),
}
_RANKING = ("validated", "undecided", "not-validated")


@dataclass(frozen=True)
class _Output:
    key: str
    keys: Output
    term: Term
    unit: Unit

    @property
    def name(self) -> Text:
        return self.keys.name or self.key


def run(settings: Model) -> Outcome:
    inputs = settings.joint()
    outputs = _outputs(settings, inputs)
    terms = {output.key: output.term for output in outputs}
    warnings = list(_slips(settings, outputs))
    first = _first_order(outputs, inputs, required=settings.monte_carlo is None)
    methods = [_method(outputs)]
    facts: list[Fact] = []
    results: list[Result] = []
    if settings.monte_carlo:
        simulation = _simulate(settings, settings.monte_carlo, outputs, inputs)
        values, joint = _from_trials(settings, settings.monte_carlo, outputs, simulation)
        methods.append(monte_carlo_method(settings.monte_carlo, simulation.trials, several=len(outputs) > 1))
        facts.append(_validation(settings, settings.monte_carlo, outputs, first, simulation))
        if not simulation.stable:
            warnings.append(f"the results were still not stable after {simulation.trials:,} trials")
            facts.append(Fact(phrase("Monte Carlo"), phrase("The last digit of the results is not stable.")))
    else:
        assert first is not None
        values = [_linear(settings, output, first, row) for row, output in enumerate(outputs)]
        joint = _covariance(settings, outputs, values, first.covariance, dof=min(b.dof for b in first.budgets))
        methods.append(gum_method())
        warnings += _nonlinear(Equations(terms, on_uncertain_numbers), outputs, inputs, first)
    items: list[Item] = []
    for output, value in zip(outputs, values, strict=True):
        with blame("outputs", output.key):
            stated, raised = _judged(output, value)
        items += stated
        facts += [cmc_fact()] if raised and cmc_fact() not in facts else []
    results.append(Result(phrase("Results"), [*items, *([joint] if len(outputs) > 1 else [])]))
    results += _budgets(settings, outputs, inputs, first)
    return Outcome(phrase("Measurement by a model"), results, methods, facts=facts, warnings=warnings)


def _outputs(settings: Model, inputs: JointInputs) -> list[_Output]:
    known = {name: Dimension.of(estimate.value) for name, estimate in inputs.estimates.items()}
    units = [unit_of(estimate.value) for estimate in inputs.estimates.values()]
    outputs, faults = [], list[Fault]()
    for position, (key, keys) in enumerate(settings.outputs.items()):
        try:
            with blame("outputs", key):
                term = parse(keys.equation, [*settings.inputs, *list(settings.outputs)[:position]])
                if all(name in known for name in term.names):  # else an earlier output's fault says it all
                    found = dimension(term, known)
                    outputs.append(_Output(key, keys, term, result_unit(found, keys.unit or _usual(found, units))))
                    known[key] = found
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError.of(faults)
    return outputs


def _usual(found: Dimension, units: Sequence[Unit]) -> Unit:
    """The unit of the first input of the same kind."""
    alike = (unit for unit in units if any(found.powers) and powers_of(unit) == found.powers)
    unit = next(alike, found.unit)
    if any(power * 2 % 1 for power in found.powers):
        raise InputError("the result has a power of a unit that is neither whole nor a half", hint="check the equation")
    return unit if found.on_celsius_scale else unit.difference


def _slips(settings: Model, outputs: Sequence[_Output]) -> Iterator[str]:
    used = {name for output in outputs for name in output.term.names}
    if unused := [name for name in settings.inputs if name not in used]:
        yield f"no equation uses these inputs, so they add no uncertainty: {', '.join(unused)}"
    for output in outputs:
        numbers = [float(term.text) for term in output.term.walk() if term.kind == "number"]
        if (factor := _CONVERSIONS.get(output.unit.symbol)) in numbers:
            yield f"'{output.key}' is converted to {output.unit} for you; check that its factor {factor:g} is meant"
        if output.keys.unit and output.keys.unit != output.unit:
            yield f"'{output.key}' is a difference of temperatures, so it is stated in {output.unit}"


def _first_order(outputs: Sequence[_Output], inputs: JointInputs, *, required: bool) -> FirstOrder | None:
    """Monte Carlo needs no derivative, so with it a model may lack one."""
    terms = {output.key: output.term for output in outputs}
    with suppress(ArithmeticError, ValueError, RuntimeError):
        first = propagate(Equations(terms, on_uncertain_numbers), inputs)
        if np.all(np.isfinite(first.values)) and np.all(np.isfinite(first.covariance)):
            return first
    if not required:
        return None
    if len(outputs) > 1:
        _first_order(outputs[:-1], inputs, required=True)  # names an earlier output, if the fault is there
    hint = "look for a division by zero, or a root or logarithm of zero or less; at a kink, use monte_carlo = {}"
    raise InputError(
        "the equation has no value or no slope at these inputs", hint=hint, key=("outputs", outputs[-1].key)
    )


def _linear(settings: Model, output: _Output, first: FirstOrder, row: int) -> Value:
    budget = first.budgets[row]
    if not budget.u > 0:
        hint = "give its inputs their uncertainties; if its slopes are zero here, use monte_carlo = {}"
        raise InputError("its uncertainty would be zero", hint=hint, key=("outputs", output.key))
    uncertainty = settings.coverage.expand(from_si(budget.u, output.unit, difference=True), budget.dof)
    return _value(output, first.values[row], uncertainty)


def _value(output: _Output, number: float, uncertainty: Uncertainty) -> Value:
    about = output.keys.description
    return Value(output.name, from_si(number, output.unit), f"model_{output.key}", uncertainty, description=about)


def _nonlinear(model: Equations, outputs: Sequence[_Output], inputs: JointInputs, first: FirstOrder) -> list[str]:
    hint = "check it with monte_carlo = {}"
    try:
        higher = second_order_u(model, inputs.estimates)
    except (ArithmeticError, ValueError, RuntimeError):
        return [f"the model is not defined one standard uncertainty from its inputs; {hint}"]
    independent = [np.sqrt(sum(c.component**2 for c in budget.contributions)) for budget in first.budgets]
    return [
        f"'{output.key}' is not linear here: higher-order terms raise u by {u2 / u1 - 1:.0%}; {hint}"
        for output, u1, u2 in zip(outputs, independent, higher, strict=True)
        if u2 > (1 + _NONLINEAR) * u1
    ]


def _draw(model: Equations, inputs: JointInputs, generator: np.random.Generator, trials: int) -> Array:
    return np.column_stack([np.broadcast_to(column, trials) for column in model(inputs.draw(generator, trials))])


def _simulate(settings: Model, how: MonteCarlo, outputs: Sequence[_Output], inputs: JointInputs) -> Simulation:
    draw = partial(_draw, Equations({output.key: output.term for output in outputs}, on_arrays), inputs)
    with blame("monte_carlo"):
        scales = np.array([output.unit.scale for output in outputs])
        return how.simulate(draw, probability=settings.coverage.probability, scales=scales)


def _from_trials(
    settings: Model, how: MonteCarlo, outputs: Sequence[_Output], simulation: Simulation
) -> tuple[list[Value], Covariance]:
    probability, values = settings.coverage.probability, []
    with blame("monte_carlo"):
        ends = simulation.interval(probability, shortest=how.shortest)
    for output, mean, u, low, high in zip(outputs, simulation.mean, simulation.u, *ends, strict=True):
        if not u > 0:
            hint = "give its inputs their uncertainties"
            raise InputError("its uncertainty would be zero", hint=hint, key=("outputs", output.key))
        unit = output.unit
        spread = Uncertainty.from_interval(
            from_si(u, unit, difference=True), from_si(low, unit), from_si(high, unit), probability
        )
        values.append(_value(output, mean, spread))
    return values, _covariance(
        settings, outputs, values, simulation.covariance, k=simulation.region_factor(probability)
    )


def _covariance(
    settings: Model,
    outputs: Sequence[_Output],
    values: Sequence[Value],
    matrix: Array,
    *,
    dof: float = np.inf,
    k: float | None = None,
) -> Covariance:
    scales = [output.unit.scale for output in outputs]
    return Covariance(
        phrase("Covariance of the results"),
        values,
        matrix / np.outer(scales, scales),
        "uncertainty_covariance",
        probability=settings.coverage.probability,
        dof=dof,
        k=k,
    )


def _validation(
    settings: Model, how: MonteCarlo, outputs: Sequence[_Output], first: FirstOrder | None, simulation: Simulation
) -> Fact:
    verdicts = ["not-validated"] if first is None else []
    for row, output in enumerate(outputs if first else ()):
        assert first is not None
        budget, scale = first.budgets[row], output.unit.scale
        linear = settings.coverage.expand(quantity(budget.u), budget.dof)
        delta = tolerance((budget.u or simulation.u[row]) / scale, how.digits) * scale
        trials, probability = simulation.samples[:, row], float(linear.probability)
        verdicts.append(
            validate_first_order(
                first.values[row], linear.expanded.magnitude, trials, probability, delta, shortest=how.shortest
            )
        )
    worst = max(verdicts, key=_RANKING.index)
    return Fact(phrase("First-order result"), _VALIDATION[worst], "uncertainty_firstOrderValidation", worst)


def _judged(output: _Output, value: Value) -> tuple[list[Value], bool]:
    """The result with its floor and its verdict, after its nominal value if it has one."""
    keys, uncertainty, raised = output.keys, value.uncertainty, False
    assert uncertainty is not None
    if keys.cmc:
        with blame("cmc"):
            uncertainty, raised = floored(uncertainty, per_point(keys.cmc, value.quantity))
    nominal = []
    if keys.nominal is not None:
        with blame("nominal"):
            name = joined(output.name, phrase("nominal value"), separator=", ")
            nominal.append(
                Value(name, quantity(magnitude(keys.nominal, output.unit), output.unit), "basic_nominalValue")
            )
    with blame("conformity"):
        limits = keys.conformity
        verdict = limits.judge_value(value.quantity, uncertainty, nominal=keys.nominal) if limits else None
    return [*nominal, replace(value, uncertainty=uncertainty, conformity=verdict)], raised


def _method(outputs: Sequence[_Output]) -> Method:
    formulas = [f"{symbol(output.key)} = {latex(output.term)}" for output in outputs]
    about = phrase("The results follow from the input quantities by these equations.")
    return Method(phrase("Measurement model"), about, "model_equations", formulas=formulas)


def _budgets(
    settings: Model, outputs: Sequence[_Output], inputs: JointInputs, first: FirstOrder | None
) -> Iterator[Result]:
    names = {key: joined(key, keys.name, separator=": ") if keys.name else key for key, keys in settings.inputs.items()}
    depends: dict[str, set[str]] = {}
    for row, output in enumerate(outputs if first else ()):
        assert first is not None
        depends[output.key] = set().union(*(depends.get(name, {name}) for name in output.term.names))
        budget = first.budgets[row]
        rows = tuple(replace(c, name=names[str(c.name)]) for c in budget.contributions if c.name in depends[output.key])
        items: list[Item] = [
            *budget_items(replace(budget, contributions=rows), output.unit, phrase("Input quantities"))
        ]
        if settings.monte_carlo and budget.u > 0:
            linear = _linear(settings, output, first, row)
            items.append(
                replace(linear, name=phrase("First-order result"), ref_type="uncertainty_firstOrder", description=None)
            )
        yield Result(joined(phrase("Uncertainty budget"), output.name, separator=": "), items)
    used = {name for output in outputs for name in output.term.names}
    exact = [
        Value(names[key], estimate.value)
        for key, estimate in inputs.estimates.items()
        if key in used and not si(estimate.u)
    ]
    given: list[Item] = [*exact, *_correlations(inputs.correlations, list(names))]
    if given:
        yield Result(phrase("Exact inputs and correlations"), given)


def _correlations(correlations: Mapping[frozenset[str], float], order: list[str]) -> list[Table]:
    pairs = {" / ".join(sorted(pair, key=order.index)): r for pair, r in correlations.items() if r}
    columns: list[Labels | Value] = [
        Labels(phrase("Input quantities"), list(pairs)),
        Value(phrase("Correlation coefficient"), quantity(list(pairs.values())), "uncertainty_correlation", decimals=3),
    ]
    return [Table(phrase("Correlations"), columns, "plot_none")] if pairs else []
