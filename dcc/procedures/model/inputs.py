"""A model's points, and its inputs at each of them with their correlations."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations

import numpy as np

from dcc.errors import Fault, InputError
from dcc.meaning.amounts import DIGIT
from dcc.meaning.shares import known_base
from dcc.procedures.common.equations.terms import STATISTICS, Equations
from dcc.procedures.common.rows import equal_in, is_bookkeeping
from dcc.procedures.model.settings import Input, Model
from dcc.settings.base import blame
from dcc.settings.points import Points, values_at
from dcc.settings.rows import FromColumn, Rows
from dcc.uncertainty.inputs import Estimates
from dcc.uncertainty.propagation import JointInputs, sample_correlations
from dcc.units.quantities import Array, Quantity, quantity, unit_of

Correlations = dict[frozenset[str], float | Array]


def tables_of_points(settings: Model) -> list[Points]:
    if settings.rows is None:
        return [_with_inputs_as_bases(settings, Points.single())]
    tables = []
    for title, rows in settings.split(settings.rows):
        indices = settings.indices(rows)
        has_repeats = any("readings" in keys.columns for keys in settings.inputs.values())
        if not settings.points:
            indices += [header for header in _own_indices(settings, rows) if header not in indices]
        if settings.points or has_repeats:
            groups = equal_in(rows, indices, settings.items)
        else:
            groups = [[row] for row in range(len(rows))]
        tables.append(_with_inputs_as_bases(settings, Points(rows, groups, indices, title)))
    return tables


def _own_indices(settings: Model, rows: Rows) -> Iterator[str]:
    """Without `points`, every column names the point, except those of readings, uncertainties and limits."""
    others = [settings.tables] if settings.tables else []
    for keys in settings.inputs.values():
        others += [name for key, name in keys.columns.items() if key != "value"]
    for output in settings.outputs.values():
        others += output.conformity.columns if output.conformity else []
        others += [given.name for given in [output.nominal, *(output.cmc or ())] if isinstance(given, FromColumn)]
    taken = {rows.header(name) for name in others if rows.has(name)} | settings.operands(rows)
    return (header for header in rows.headers if header not in taken and not is_bookkeeping(rows, header))


def _with_inputs_as_bases(settings: Model, points: Points) -> Points:
    """So that an amount may be "10 ppm of x", and a digit that of the one input that is a resolution."""
    bases: dict[str, Callable[[], Quantity | None]] = {}
    resolutions = [keys.resolution for keys in settings.inputs.values() if keys.resolution]
    if len(resolutions) == 1 and not points.rows.has(DIGIT):
        bases[DIGIT] = partial(points.one_step, resolutions[0])
    for name, keys in settings.inputs.items():
        bases[known_base(name) or name] = partial(_value_of, keys, points)
    return points.knowing(**bases)


def _value_of(keys: Input, points: Points) -> Quantity | None:
    if keys.readings or keys.certificate:
        return keys.estimates(points).values
    return None if keys.value is None else values_at(keys.value, points)


def estimates_at(settings: Model, points: Points) -> dict[str, Estimates]:
    estimates, faults = {}, list[Fault]()
    for name, keys in settings.inputs.items():
        try:
            with blame("inputs", name):
                estimates[name] = keys.estimates(points)
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError.of(faults)
    return estimates


def as_difference(estimates: Estimates) -> Estimates:
    """0.02 °C as 0.02 K."""
    return replace(estimates, values=quantity(estimates.values.magnitude, unit_of(estimates.values).difference))


def _repeats(keys: Input, points: Points) -> list[Array]:
    """The readings at each point, in the input's unit."""
    if isinstance(keys.readings, FromColumn):
        numbers = points.rows.readings(keys.readings.name).numbers
        return [numbers[list(group)] for group in points.groups]
    return [keys.readings_together().magnitude] * len(points)


def statistics(
    settings: Model, equations: Equations, estimates: Mapping[str, Estimates], points: Points
) -> dict[str, Estimates]:
    """Each stdev(x) and range(x) in the equations, as an exact input of that name."""
    found = {}
    for output, term in equations.terms.items():
        for part in term.walk():
            if part.kind in STATISTICS:
                name = part.operands[0].text
                with blame("outputs", output):
                    sizes = _statistic(part.kind, name, settings.inputs.get(name), points)
                unit = unit_of(estimates[name].u)
                exact = quantity(np.zeros(len(points)), unit)
                found[part.text] = Estimates(quantity(sizes, unit), exact, np.full(len(points), np.inf))
    return found


def _statistic(kind: str, name: str, keys: Input | None, points: Points) -> Array:
    if keys is None or not keys.readings:
        raise InputError(f"'{name}' has no readings for {kind} to describe", hint="name an input that has 'readings'")
    repeats = _repeats(keys, points)
    for point, readings in enumerate(repeats):
        if len(readings) < 2:
            error = InputError(f"{kind}({name}) needs two readings or more at this point", hint="add its repeats")
            raise points.fault(point, keys.columns["readings"], error)
    return np.array([np.std(each - each[0], ddof=1) if kind == "stdev" else np.ptp(each) for each in repeats])


def joint(settings: Model, estimates: Mapping[str, Estimates], points: Points) -> JointInputs:
    with blame("simultaneous"):
        found = _from_certificates(settings, points) | _from_readings(settings, points)
    given: Correlations = {}
    for position, correlation in enumerate(settings.correlations):
        for pair in map(frozenset, combinations(correlation.between, 2)):
            if pair in given or pair <= set(settings.simultaneous):
                message = f"the correlation of {' and '.join(sorted(pair))} is given twice"
                raise InputError(message, hint="remove one", key=("correlations", position))
            given[pair] = correlation.r
    with blame("correlations"):
        return JointInputs(estimates, found | given, settings.simultaneous)


def _from_readings(settings: Model, points: Points) -> Correlations:
    names: Sequence[str] = settings.simultaneous
    if not names:
        return {}
    unequal = InputError(
        "these inputs are not sets of readings taken together",
        hint="give each of them 'readings', equally many and in the same order",
    )
    if not all(settings.inputs[name].readings for name in names):
        raise unequal
    repeats = {name: _repeats(settings.inputs[name], points) for name in names}
    found: dict[frozenset[str], Array] = {}
    for point in range(len(points)):
        readings = {name: repeats[name][point] for name in names}
        if len({len(each) for each in readings.values()}) > 1 or len(readings[names[0]]) < 2:
            raise unequal
        for pair, r in sample_correlations(readings).items():
            found.setdefault(pair, np.zeros(len(points)))[point] = r
    return dict(found)


def _from_certificates(settings: Model, points: Points) -> Correlations:
    """Two results of one certificate are as correlated as it says; the same result twice is fully correlated."""
    found: Correlations = {}
    for (a, first), (b, second) in combinations(settings.inputs.items(), 2):
        is_given = any({a, b} <= set(correlation.between) for correlation in settings.correlations)
        if first.certificate and first.certificate == second.certificate and not is_given:
            found[frozenset((a, b))] = first.correlation_with(second, points)
    return found
