"""A quantity's numbers as pint quantities. numpy and pint are imported only when numbers are asked for."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING, Any

from dcc.certificate.reading.nodes import LOCAL, Node, children_of
from dcc.certificate.reading.numbers import SERIES_FORMS, Part, Series, series_in
from dcc.certificate.reading.parsing import Element
from dcc.units import Unit, parse_dsi

if TYPE_CHECKING:
    from dcc.units.quantities import Array, UnitLike
    from dcc.units.quantities import Quantity as PintQuantity

_NUMBERS = SERIES_FORMS | {"hybrid", "list"}


@dataclass(frozen=True)
class Covariance:
    """Correlated values. `matrix[i, j]` is in the unit of value i times the unit of value j."""

    labels: tuple[str, ...]
    values: tuple[PintQuantity, ...]
    matrix: Array
    units: tuple[Unit, ...]

    @property
    def si_matrix(self) -> Array:
        """The matrix in coherent SI units."""
        import numpy as np

        scales = [unit.scale for unit in self.units]
        return self.matrix * np.outer(scales, scales)

    @property
    def correlation(self) -> Array:
        """NaN where a value has no uncertainty."""
        import numpy as np

        with np.errstate(invalid="ignore", divide="ignore"):
            u = np.sqrt(np.diag(self.matrix))
            return np.asarray(self.matrix / np.outer(u, u), dtype=float)


class Numeric(Node):
    """The numbers of a dcc:quantity. A single number comes as a scalar, a list as an array with an entry per row."""

    def __init__(self, element: Element, parent: Node | None = None) -> None:
        super().__init__(element, parent)
        # The series of each member of a hybrid, which say the same in several units. Without a hybrid, one member.
        self.members = self._members()
        # Every series, with its digits as written. Empty where text stands in place of a number.
        self.series = self.members[0] if len(self.members) == 1 else tuple(chain.from_iterable(self.members))
        self.size = sum([series.size for series in self.members[0]]) if self.members else 0  # how many values
        self.relative_uncertainty = self._relative() if "relativeUncertainty" in self._children else None

    def _members(self) -> tuple[tuple[Series, ...], ...]:
        found: list[tuple[Series, ...]] = []
        for name, children in self._children.items():
            if name not in _NUMBERS:
                continue
            for element in chain.from_iterable(map(children_of, children)) if name == "hybrid" else children:
                if LOCAL[element.tag] in SERIES_FORMS:
                    found.append((Series(element, self),))
                elif member := tuple(series_in(element, self)):
                    found.append(member)
        return tuple(found)

    def _relative(self) -> Series | None:
        forms = ("relativeUncertaintyXmlList", "relativeUncertaintySingle", "relativeUncertainty")  # the last in 3.1.0
        return next(filter(None, (self.view(Series, "relativeUncertainty", form) for form in forms)), None)

    @property
    def unit(self) -> Unit | None:
        """The unit of `values` as written; None if there is no one clear unit."""
        return self._member().unit if len(self.series) == len(self.members) > 0 else None

    @cached_property
    def is_difference(self) -> bool:
        return self.same_in_kelvin()

    def same_in_kelvin(self) -> bool:
        """Whether a hybrid gives the same numbers in K and in °C, as only a difference can."""
        numbers = {s.unit.dsi: s.field("value").floats for s in self.series if s.unit} if len(self.series) > 1 else {}
        kelvin = numbers.get("\\kelvin")
        return bool(kelvin) and kelvin == numbers.get("\\degreecelsius")

    @property
    def values(self) -> PintQuantity:
        """The values, from the first member of a hybrid. An error or a correction in °C comes in K."""
        series = self._member()
        unit = series.units()[0].difference if self.is_difference else series.units()[0]
        return _pint(series, self._values(series, unit, self.is_difference), unit)

    def magnitudes(self, unit: UnitLike, *, difference: bool | None = None) -> Array:
        """The values as a plain array in `unit`, from the member of a hybrid that is written in it, if there is one."""
        from dcc.units.quantities import as_unit

        wanted = as_unit(unit)
        series = next((m[0] for m in self.members if len(m) == 1 and m[0].unit == wanted), None) or self._member()
        found: Array = self._values(series, wanted, self.is_difference if difference is None else difference)
        return found

    @property
    def standard(self) -> PintQuantity | None:
        """The standard uncertainty: as stated, or U / k, or from the covariance. A difference: K, never °C."""
        import numpy as np

        series = self._uncertain()
        if series is None:
            return None
        with np.errstate(invalid="ignore", divide="ignore"):
            u = series.numbers("standard")
            u = np.where(np.isnan(u), series.numbers("expanded") / self._coverage_factors(series), u)
            if np.isnan(u).any() and (matrix := series.matrix()) is not None:
                u = np.where(np.isnan(u), np.sqrt(np.diag(matrix)), u)
        return None if np.isnan(u).all() else _difference(series, u)

    @property
    def expanded(self) -> PintQuantity | None:
        """The expanded uncertainty, if one is stated. A difference: K, never °C."""
        series = self._having("expanded")
        return _difference(series, series.numbers("expanded")) if series else None

    @property
    def k(self) -> float | Array | None:
        return self._plain("k")

    @property
    def probability(self) -> float | Array | None:
        return self._plain("probability")

    @property
    def interval(self) -> tuple[PintQuantity, PintQuantity] | None:
        """The coverage interval: as stated, or the value minus and plus U."""
        import numpy as np

        series = self._having("low") or self._having("expanded")
        if series is None:
            return None
        value, expanded = series.numbers(), series.numbers("expanded")
        low, high = series.numbers("low"), series.numbers("high")
        ends = np.where(np.isnan(low), value - expanded, low), np.where(np.isnan(high), value + expanded, high)
        unit = series.units()[0].difference if self.is_difference else series.units()[0]
        first, second = (_pint(series, series.in_unit(end, unit, difference=self.is_difference), unit) for end in ends)
        return first, second

    @property
    def covariance(self) -> Covariance | None:
        """The values with their labels and covariance. A complex value counts as its two components."""
        import numpy as np

        from dcc.units.quantities import quantity

        series = next((series for series in self.series if series.region), None)
        if series is None or (matrix := series.matrix()) is None:
            return None
        numbers, labels = series.numbers(), [series.field("label").token(row) for row in range(series.size)]
        if series.is_complex:
            polar = bool(series.field("phase"))
            numbers = np.column_stack([numbers, series.numbers("phase" if polar else "imaginary")]).ravel()
            parts = ("magnitude", "phase") if polar else ("real", "imaginary")
            labels = [f"{label} {part}".strip() for label in labels for part in parts]
        units = tuple(unit.difference if self.is_difference else unit for unit in series.component_units())
        return Covariance(tuple(labels), tuple(map(quantity, numbers, units)), matrix, units)

    def _member(self) -> Series:
        """The first member whose unit is clear."""
        if not self.members:
            raise self.error(f"'{self.name}' holds no number")
        member = next((m for m in self.members if m[0].unit and m[0].unit.known), self.members[0])
        if len(member) > 1:
            raise self.error(f"'{self.name}' holds {len(member)} lists of numbers", "take them from its `series`")
        if not member[0].size:
            raise self.error(f"'{self.name}' has no value", "ask the laboratory for a corrected certificate")
        return member[0]

    def _uncertain(self) -> Series | None:
        if not any(series.uncertain or series.regions for series in self.series):
            return None
        first = self._member()
        if first.is_complex:
            raise self.error("a complex value has no single uncertainty", "use its `covariance`")
        return next((_filled(series) for series in (first, *self.series) if series.uncertain), None)

    def _having(self, part: Part) -> Series | None:
        if not any(series.field(part) for series in self.series):
            return None
        return _filled(next(series for series in (self._member(), *self.series) if series.field(part)))

    def _plain(self, part: Part) -> float | Array | None:
        series = self._having(part)
        if series is None:
            return None
        numbers = series.numbers(part)
        return float(numbers[0]) if series.scalar and len(numbers) == 1 else numbers

    def _coverage_factors(self, series: Series) -> Array:
        k = series.numbers("k")
        if (k <= 0).any():
            raise self.error("a coverage factor is not above zero", at=series.field("k").element())
        return k

    def _values(self, series: Series, unit: Unit, difference: bool) -> Any:
        import numpy as np

        values = series.in_unit(series.numbers(), unit, difference=difference)
        if series.field("imaginary"):
            return values + 1j * series.in_unit(series.numbers("imaginary"), unit, difference=True)
        if series.field("phase"):
            phase = series.in_unit(series.numbers("phase"), parse_dsi("\\radian"), difference=True, part="phase_unit")
            return values * np.exp(1j * phase)
        return values


def _filled(series: Series) -> Series:
    if not series.size:
        raise series.error("an uncertainty stands without its value", "ask the laboratory for a corrected certificate")
    return series


def _pint(series: Series, numbers: Any, unit: Unit) -> PintQuantity:
    from dcc.units.quantities import registry, to_pint

    return registry().Quantity(numbers[0].item() if series.scalar and len(numbers) == 1 else numbers, to_pint(unit))


def _difference(series: Series, numbers: Array) -> PintQuantity:
    unit = series.units()[0].difference
    return _pint(series, series.in_unit(numbers, unit, difference=True), unit)
