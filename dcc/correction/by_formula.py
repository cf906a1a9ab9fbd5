"""An equation as a calibration, forwards or inverted, with the uncertainty that the certificate supports."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy import special

from dcc.correction.by_table import Tabulated
from dcc.correction.calibration import Calibration, Effect
from dcc.correction.formulas.equations import Characteristic, Equation, Range
from dcc.correction.inverting import inverse_of, slope_of
from dcc.correction.nodes import TableRows, slack_of
from dcc.errors import InputError
from dcc.meaning.roles import Role
from dcc.uncertainty.verdicts import normalised_error
from dcc.units import Unit
from dcc.units.quantities import Array

# What an equation gives, seen from the reading: the true value (forwards), the reading itself (to be inverted),
# or the difference between the two.
FORWARDS, INVERTED = Role.REFERENCE, Role.INDICATION
_WITHOUT_U = 0.1  # of its largest error, by which a formula may miss a table that states no U
_WITHOUT_U_OF_RANGE = 1e-3  # the same for a transducer
_LEAST_POINTS = 8  # with fewer, scatter cannot be told from a wrong shape
_BY_CHANCE = 0.01


def ways_to_apply(equation: Equation, unit: Unit) -> list[Role]:
    """To readings in this unit."""
    is_input, is_output = equation.input_unit.same_kind(unit), equation.output_unit.same_kind(unit)
    if not (is_input and is_output):
        return [FORWARDS] if is_input else [INVERTED] if is_output else []
    if equation.gives in (Role.ERROR, Role.CORRECTION, FORWARDS):
        return [equation.gives]
    return [FORWARDS, INVERTED, Role.ERROR, Role.CORRECTION]


def applied(name: str, equation: Equation, way: Role, span: Range) -> Calibration:
    """`span` is the range of the equation's input. U is that which follows from its coefficients."""
    low, high = span
    stated, unit = equation.coefficients, equation.output_unit
    offset = 0.0 if way.is_difference else unit.offset
    is_conversion = not equation.input_unit.same_kind(unit)

    def output(inputs: Array, values: Array = stated.values) -> Array:
        return equation.function(inputs, values) * unit.scale + offset

    input_of = inverse_of(output, low, high) if way is INVERTED else None

    def at(readings: Array) -> Effect:
        inputs = input_of(readings) if input_of else readings
        standard, k = _from_coefficients(equation, inputs) * unit.scale, np.full(len(inputs), stated.k)
        if way.is_difference:
            return Effect(output(inputs) * (-1 if way is Role.ERROR else 1), standard, k)
        slopes = slope_of(output, inputs, high - low if np.isfinite(high - low) else np.abs(inputs).max() or 1.0)
        if way is INVERTED:
            return Effect(inputs if is_conversion else inputs - readings, standard / np.abs(slopes), k, 1 / slopes)
        return Effect(output(inputs) if is_conversion else output(inputs) - readings, standard, k, slopes)

    ends = np.sort(output(np.array(span))) if way is INVERTED else np.array(span)
    own, other = (unit, equation.input_unit) if way is INVERTED else (equation.input_unit, unit)
    slack = slack_of(ends) if np.isfinite(ends).all() else (0.0, 0.0)
    notes, converts_to = _on_uncertainty(equation), other if is_conversion else None
    return Calibration(name, own, ends[0], ends[1], slack, at, notes, converts_to, is_inverted=way is INVERTED)


def _from_coefficients(equation: Equation, inputs: Array) -> Array:
    stated = equation.coefficients
    steps = np.nan_to_num(stated.standard) if stated.covariance is None else np.sqrt(np.abs(np.diag(stated.covariance)))
    if stated.covariance is None and not steps.any():
        return np.full(len(inputs), np.nan)
    # What one standard uncertainty of each coefficient does to the output.
    effects = np.array(
        [
            (equation.function(inputs, stated.values + step) - equation.function(inputs, stated.values - step)) / 2
            for step in np.diag(steps)
        ]
    )
    if stated.covariance is None:
        return np.asarray(np.abs(effects).sum(axis=0))
    sizes = np.where(steps > 0, steps, 1)
    correlation = stated.covariance / np.outer(sizes, sizes)
    return np.asarray(np.sqrt(np.maximum(np.sum(correlation @ effects * effects, axis=0), 0)))


def _on_uncertainty(equation: Equation) -> list[str]:
    if equation.coefficients.covariance is not None:
        return ["U follows from the covariance of the fitted curve"]
    if np.nan_to_num(equation.coefficients.standard).any():
        return ["the coefficients have no covariance, so U is the sum of their parts, which no correlation exceeds"]
    return []


def by_itself(characteristic: Characteristic, equation: Equation, way: Role) -> Calibration:
    """Where the certificate has no table to go with it."""
    span = equation.stated_range or equation.usual_range
    if span is None and way is INVERTED:
        raise InputError("the certificate gives no range in which it could be inverted")
    found = applied(characteristic.name, equation, way, span or (-np.inf, np.inf))
    notes = [*found.notes, *filter(None, [equation.doubt])]
    notes += [] if equation.stated_range else ["the certificate does not say in which range its formula holds"]
    return replace(found, notes=notes)


def borne_out(characteristic: Characteristic, table: Tabulated) -> list[Calibration] | None:
    """Each way to apply it that agrees with the table. None if it is about other quantities."""
    tried = list(_beside(characteristic, table))
    if not tried:
        return None
    found: dict[Role, Calibration] = {}
    for way, equation, calibration in tried:
        if way not in found and (checked := _checked(calibration, equation, table)):
            found[way] = checked
    return list(found.values())


def _beside(characteristic: Characteristic, table: Tabulated) -> Iterator[tuple[Role, Equation, Calibration]]:
    own, rows = table.calibration, table.rows
    trues = rows.values if own.converts_to else rows.x + rows.values
    for equation in characteristic.equations:
        for way in ways_to_apply(equation, own.unit):
            gives = equation.input_unit if way is INVERTED else equation.output_unit
            inputs = trues if way is INVERTED else rows.x
            if gives.same_kind(own.converts_to or own.unit) and np.ptp(inputs):
                span = equation.stated_range or (inputs.min(), inputs.max())
                try:
                    yield way, equation, applied(characteristic.name, equation, way, span)
                except InputError:  # it cannot be inverted, and so is not what the table shows
                    yield way, equation, replace(own, low=np.nan)


def _checked(formula: Calibration, equation: Equation, table: Tabulated) -> Calibration | None:
    rows = table.rows
    rows = rows.taken((rows.x >= formula.low - formula.slack[0]) & (rows.x <= formula.high + formula.slack[1]))
    if len(rows.x) < 2:
        return None
    effect = formula.at(rows.x)
    residuals, has_covariance = rows.values - effect.values, equation.coefficients.covariance is not None
    fallback = (
        _WITHOUT_U_OF_RANGE * np.ptp(rows.values) if formula.converts_to else _WITHOUT_U * np.abs(rows.values).max()
    )
    of_table = np.where(np.isnan(rows.standard), fallback, rows.standard * rows.k)
    with np.errstate(all="ignore"):
        en = normalised_error(residuals, of_table, effect.standard * effect.k if has_covariance else 0.0)
    if np.all((np.abs(en) <= 1) | (residuals == 0)):
        return formula if has_covariance else _with_uncertainty_of(table.calibration, rows, formula, residuals)
    if has_covariance and _is_scatter(rows, residuals, len(equation.coefficients.values)):
        unit = (formula.converts_to or formula.unit).difference
        scatter = f"{np.sqrt(np.mean(residuals**2)) / unit.scale:.2g} {unit.symbol}".strip()
        note = f"the table's points scatter about the curve by {scatter}, which U does not cover for a single reading"
        return replace(formula, notes=[*formula.notes, note])
    return None


def _with_uncertainty_of(own: Calibration, rows: TableRows, formula: Calibration, residuals: Array) -> Calibration:
    """That of the calibration points, with what the formula misses each by as the half-width of a rectangle."""
    order = np.argsort(rows.x)
    x, standard, k = rows.x[order], np.hypot(rows.standard, residuals / np.sqrt(3))[order], rows.k[order]
    if np.isnan(standard).all():
        return formula

    def at(readings: Array) -> Effect:
        is_covered = (readings >= own.low - own.slack[0]) & (readings <= own.high + own.slack[1])
        of_points = np.where(is_covered, np.interp(readings, x, standard), np.nan)
        return replace(formula.at(readings), standard=of_points, k=np.interp(readings, x, k))

    return replace(formula, at=at, notes=["U is that of the calibration points, with the formula's misfit at them"])


def _is_scatter(rows: TableRows, residuals: Array, fitted: int) -> bool:
    """Whether the residuals are noise, as in JCGM 100, H.3: no direction, further power or one point stands out."""
    count, squares = len(residuals), float(residuals @ residuals)
    if count < max(_LEAST_POINTS, fitted + 5) or len(set(rows.point.tolist())) < count or not np.isfinite(squares):
        return False
    if abs(residuals.mean()) > residuals.std() or len(set(rows.branch.tolist())) > 1:
        return False
    x = 2 * (rows.x - rows.x.min()) / np.ptp(rows.x) - 1
    powers = np.polynomial.legendre.legvander(x, fitted + 2)
    largest = np.arange(count) == np.abs(residuals).argmax()
    # F tests of what one, two or three further powers explain, and of what the largest residual does alone.
    trials = [(powers[:, : fitted + more], more, 1) for more in (1, 2, 3)]
    trials.append((np.column_stack([powers[:, :fitted], largest]), 1, count))
    return all(_chance(design, residuals, more) * times > _BY_CHANCE for design, more, times in trials)


def _chance(design: Array, residuals: Array, more: int) -> float:
    left = residuals - design @ np.linalg.lstsq(design, residuals, rcond=None)[0]
    spare = len(residuals) - design.shape[1]
    explained, unexplained = (residuals @ residuals - left @ left) / more, (left @ left) / spare
    return float(special.fdtrc(more, spare, explained / unexplained)) if unexplained > 0 else 0.0


def turned_round(calibration: Calibration, back: Calibration) -> Calibration:
    """A formula used the other way from its table, with the U and the range of `back`, which turns its results back."""

    def at(readings: Array) -> Effect:
        effect = calibration.at(readings)
        reverse = back.at(effect.values)
        return replace(effect, standard=reverse.standard * np.abs(effect.slopes), k=reverse.k)

    ends = np.sort(back.at(np.array([back.low, back.high])).values)
    return replace(calibration, low=ends[0], high=ends[1], slack=slack_of(ends), at=at, notes=back.notes)
