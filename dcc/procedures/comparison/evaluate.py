"""The error of indication at each point, with its uncertainty and its verdict."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.meaning.amounts import DIGIT
from dcc.meaning.shares import INDICATION, RANGE, SPAN
from dcc.procedures.common.contributions import Component, components
from dcc.procedures.common.judging import Judged, full_width, judged
from dcc.procedures.comparison.curves import FittedCurve, at_least, fit
from dcc.procedures.comparison.points import Compared, tables_of_points
from dcc.procedures.comparison.settings import ComparisonKeys
from dcc.settings.base import blame
from dcc.settings.points import Beside, Points
from dcc.text import phrase
from dcc.uncertainty.inputs import repeatability
from dcc.units import Unit
from dcc.units.quantities import Array, Quantity, convert, quantity, si, unit_of

_NEARLY_EQUAL = 1e-3  # of the table's range: references that look like repeats


@dataclass(frozen=True)
class IndicationErrors:
    """One table of readings, evaluated."""

    compared: Compared
    reference: Array  # with its corrections
    judged: Judged
    curve: FittedCurve | None
    span: Quantity | None  # if an amount is a share of it

    @property
    def error(self) -> Array:
        return self.compared.indication.numbers - self.reference

    @property
    def unit(self) -> Unit:
        """In which the errors are stated."""
        return unit_of(self.judged.error)

    def level(self, numbers: Array | float) -> Quantity:
        return quantity(numbers, self.compared.unit)

    def step(self, numbers: Array | float) -> Quantity:
        return convert(self.level(numbers), self.unit, difference=True)


@dataclass
class _Span:
    """Worked out only when an amount asks for it, since the certificate then states it."""

    settings: ComparisonKeys
    compared: Compared
    known: Quantity | None
    used: Quantity | None = field(default=None, init=False)

    def __call__(self) -> Quantity | None:
        own = None if self.settings.characteristic is None else self.settings.characteristic.span
        given = self.settings.span
        if own is not None and given is not None and not math.isclose(si(own), si(given)):
            raise InputError("the characteristic has another span than the key 'span'", hint="remove that key")
        self.used = next((span for span in (own, given) if span is not None), None)
        if self.used is None and not self.compared.points.rows.has(SPAN):
            self.used = self._of_the_references() if self.known is None else self.known
        return self.used

    def _of_the_references(self) -> Quantity | None:
        if self.compared.points.rows.has(RANGE):
            warn("a share of the span or of FS is one of the references' span; for each row's range write 'of range'")
        span = float(np.ptp(self.compared.reference.numbers))
        return quantity(span, self.compared.unit.difference) if span else None


def as_left(settings: ComparisonKeys) -> list[IndicationErrors]:
    return [
        _evaluate(settings, compared, {}, is_final=True) for compared in tables_of_points(settings, settings.readings)
    ]


def as_found(settings: ComparisonKeys, left: Sequence[IndicationErrors]) -> list[IndicationErrors]:
    """They are judged by the same span as the results after the adjustment."""
    if settings.as_found is None:
        return []
    spans = {errors.compared.points.title: errors.span for errors in left}
    return [_evaluate(settings, each, spans, is_final=False) for each in tables_of_points(settings, settings.as_found)]


def _evaluate(
    settings: ComparisonKeys, compared: Compared, spans: Mapping[str | None, Quantity | None], *, is_final: bool
) -> IndicationErrors:
    span = _Span(settings, compared, spans.get(compared.points.title))
    points, read = _with_bases(settings, compared, span), compared.reference.quantity
    others = [*components(settings.budget, Beside(read, points)), *_resolution(settings, Beside(read, points))]
    reference = quantity(read.magnitude + sum(part.correction for part in others), compared.unit)
    own, curve = _repeatability(compared), None
    if settings.curve and (is_final or own is None):
        with blame("curve"):
            curve = fit(settings.curve, compared, reference.magnitude, own, others, is_stated=is_final)
        own = own or curve.repeatability
    beside = Beside(reference, points.knowing(reference=lambda: reference))
    errors = judged(settings, compared.indication.numbers, beside, [*filter(None, [own]), *others], settings.unit)
    if curve and settings.cmc:
        curve = at_least(curve, beside.size(*settings.cmc).magnitude, settings.coverage)
    _question_budget(settings, compared, own, curve)
    return IndicationErrors(compared, reference.magnitude, errors, curve, span.used)


def _with_bases(settings: ComparisonKeys, compared: Compared, span: _Span) -> Points:
    """What "of reading", "of reference", "of span" and "digits" refer to."""
    points = compared.points
    bases = {INDICATION: lambda: compared.indication.quantity, "reference": lambda: compared.reference.quantity}
    resolutions = [row.resolution for row in settings.budget if row.resolution and row.sensitivity is None]
    if settings.resolution or (len(resolutions) == 1 and not points.rows.has(DIGIT)):
        return points.knowing(
            **bases, span=span, resolution=partial(points.one_step, settings.resolution or resolutions[0])
        )
    return points.knowing(**bases, span=span)


def _resolution(settings: ComparisonKeys, reference: Beside) -> list[Component]:
    """The key `resolution` enters the budget, unless an entry of it gives the same."""
    if settings.resolution is None or any(row.resolution == settings.resolution for row in settings.budget):
        return []
    with blame("resolution"):
        step = full_width(phrase("Resolution"), reference.size(settings.resolution).magnitude)
    return [replace(step, effects=[step.u], is_random=True)]


def _repeatability(compared: Compared) -> Component | None:
    if np.all(compared.repeats == 1):
        return None
    return Component(phrase("Repeatability"), *repeatability(compared.scatter, compared.repeats), is_random=True)


def _question_budget(
    settings: ComparisonKeys, compared: Compared, own: Component | None, curve: FittedCurve | None
) -> None:
    if not settings.budget:
        warn("there is no 'budget', so the uncertainty is the scatter alone and leaves out that of the reference")
    has_resolution = settings.resolution or any(row.resolution for row in settings.budget)
    if own is None and not any(row.form in ("s", "readings") for row in settings.budget):
        # A display that stands still is read once, and a curve's residuals show a scatter.
        is_usual = has_resolution or (curve is not None and curve.spare > 0)
        if not is_usual or _look_like_repeats(compared):
            warn(
                "each point was read once, so U has no repeatability; repeats need the same 'point' or reference value"
            )
    elif np.any((compared.repeats > 1) & (compared.scatter == 0)) and not has_resolution:
        warn("the readings at a point do not vary, and the budget has no 'resolution'")


def _look_like_repeats(compared: Compared) -> bool:
    """References that drift, in a sheet that has nothing else to gather them by."""
    numbers = np.sort(compared.reference.numbers)
    if list(compared.points.indices) != [compared.headers.reference]:
        return False
    near_zero = np.abs(numbers[1:]) < 1e-6 * np.ptp(numbers)
    return bool(np.any((np.diff(numbers) < _NEARLY_EQUAL * np.abs(numbers[1:])) & ~near_zero))
