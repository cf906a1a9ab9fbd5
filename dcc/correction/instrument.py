"""Which table or formula of a certificate corrects a reading. Where several could, the user is asked."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from dcc.certificate.reading.data import Measurement, Result
from dcc.certificate.reading.model.choosing import OPTIONS, only, series_of
from dcc.certificate.reading.model.naming import tables_of
from dcc.certificate.reading.model.narrowing import narrowed
from dcc.certificate.reading.model.selections import Selection
from dcc.certificate.reading.model.tables import Measurand
from dcc.correction.by_formula import FORWARDS, INVERTED, borne_out, by_itself, turned_round, ways_to_apply
from dcc.correction.by_table import Tabulated, reference_of_signal, tabulated, unit_of_readings
from dcc.correction.calibration import Calibration
from dcc.correction.candidates import candidates, without_raw_readings
from dcc.correction.formulas.equations import Characteristic, Equation
from dcc.correction.formulas.finding import characteristics_of
from dcc.correction.nodes import Indices, are_pieces, piece_at
from dcc.doubts import warn
from dcc.errors import InputError, choose_from
from dcc.meaning.roles import Role
from dcc.units import Unit
from dcc.units.quantities import Array

# What the user may say that the readings are, where the certificate leaves it open.
NOMINAL, INDICATIONS, INPUTS, OUTPUTS = READINGS_ARE = ("nominal", "indications", "inputs", "outputs")
_TO_DO = "correct these readings"


@dataclass(frozen=True, eq=False)
class Instrument:
    """Some measurements of a certificate, with the options of `dcc correct` that choose among their results."""

    measurements: Sequence[Measurement]
    error: str | None = None
    index: str | None = None
    formula: str | None = None
    readings_are: str | None = None
    _made: dict[object, Calibration] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.readings_are not in (None, *READINGS_ARE):
            hint = choose_from(str(self.readings_are), READINGS_ARE)
            raise InputError(f"readings cannot be '{self.readings_are}'", hint=hint)
        if self.error is not None and self._insists_on_a_formula:
            raise InputError("--error chooses a table, and the other options a formula", hint="leave one out")

    @cached_property
    def selections(self) -> list[Selection]:
        return candidates(tables_of(*self.measurements), self.error, self.index)

    @cached_property
    def characteristics(self) -> list[Characteristic]:
        found = [each for m in self.measurements for each in characteristics_of(m)] if self.error is None else []
        if self.formula is None:
            return found
        key = self.formula
        named = [
            each
            for number, each in enumerate(found, 1)
            if key in (str(number), each.xml_id) or each.holder.matches(key)
        ]
        if not named:
            listed = "; ".join(f"{number}: {each.name}" for number, each in enumerate(found, 1))
            hint = f"give its number ({listed})" if found else "leave it out: there is none that can be evaluated"
            raise InputError(f"the certificate has no formula '{key}'", hint=hint)
        return named

    @property
    def _insists_on_a_formula(self) -> bool:
        return self.formula is not None or self.readings_are in (INPUTS, OUTPUTS)

    @cached_property
    def units(self) -> list[Unit]:
        """In which readings could be. Those of the tables come first."""
        found = [unit for each in self.selections if (unit := unit_of_readings(each.measurand)) is not None]
        for equation in (equation for each in self.characteristics for equation in each.equations):
            found += [] if equation.needs_a_table else [equation.output_unit, equation.input_unit]
        if not found:
            self._refuse_everything()
        return [unit for at, unit in enumerate(found) if not any(map(unit.same_kind, found[:at]))]

    def _refuse_everything(self) -> None:
        path = self.measurements[0].path if self.measurements else None
        for each in self.characteristics:
            problem = each.problem or "nothing says in which units it is"
            raise InputError(f"'{each.name}' cannot be evaluated: {problem}", hint="apply it by hand", path=path)
        if any(each.error and each.superseded for table in tables_of(*self.measurements) for each in table.measurands):
            message = "the certificate's errors are all from before an adjustment"
            raise InputError(message, hint="use a certificate with results from after it", path=path)
        hint = "name its column of errors with --error, and that of the readings with --index"
        raise InputError("the certificate marks no table of errors and no fitted curve", hint=hint, path=path)

    def fitting(self, unit: Unit) -> list[Selection]:
        """The tables for readings in this unit."""
        return [each for each in self.selections if (own := unit_of_readings(each.measurand)) and own.same_kind(unit)]

    def calibrations(
        self, readings: Array, unit: Unit, where: Mapping[str, str], item: str | None
    ) -> list[tuple[Calibration, Indices]]:
        """The one for all these readings; or, of a set, each piece with the readings that are its nominal value."""
        rows = np.arange(len(readings))
        if not any(map(unit.same_kind, self.units)):
            found = f"are in {unit}" if unit.symbol else "have no unit"
            wanted = " or ".join(str(each if each.scale != 1 or each.offset else each.coherent) for each in self.units)
            hint = f"write the header as 'reading [{self.units[0]}]', or give --unit"
            raise InputError(f"the readings {found}, and the certificate is for {wanted}", hint=hint)
        fitting = self.fitting(unit)
        if not fitting or (self._insists_on_a_formula and not self._has_a_formula_for(fitting, unit)):
            return [(self._by_formula_alone(unit, where, item), rows)]
        choices = series_of(without_raw_readings(narrowed(fitting, where, item)))
        if not are_pieces(choices):
            return [(self._of_choice(only(choices, _TO_DO, OPTIONS)), rows)]
        pieces = [self._of_choice(parts) for parts in choices]
        which = piece_at(np.array([piece.low for piece in pieces]), readings)
        for reading in readings[which < 0][:1]:
            alike = [
                parts
                for parts, p in zip(choices, pieces, strict=True)
                if not piece_at(np.array([p.low]), reading[None])
            ]
            only(alike or choices, _TO_DO, OPTIONS)
        return [(pieces[piece], rows[which == piece]) for piece in np.unique(which)]

    def _has_a_formula_for(self, fitting: Sequence[Selection], unit: Unit) -> bool:
        """Whether a formula does what these tables do, and can be checked against them."""
        if self.readings_are in (INPUTS, OUTPUTS):
            return False
        gives = [reference.unit if (reference := reference_of_signal(each.measurand)) else unit for each in fitting]
        pairs = [{e.input_unit.kind, e.output_unit.kind} for each in self.characteristics for e in each.equations]
        return any({unit.kind, other.kind} in pairs for other in gives)

    def _of_choice(self, parts: Sequence[Selection]) -> Calibration:
        key = tuple((part.measurand, tuple(part.rows), part.pooled) for part in parts)
        if key not in self._made:
            table = tabulated(parts, is_measure=self._is_measure(parts[0].measurand))
            self._made[key] = self._formula_beside(table, parts) or table.calibration
        return self._made[key]

    def _is_measure(self, measurand: Measurand) -> bool:
        error = measurand.error
        if error is None or error.base is None or error.sign < 0:
            return False
        if measurand.of_material_measure is False and self.readings_are != NOMINAL:
            return False
        if self.readings_are is not None:
            return self.readings_are == NOMINAL and not error.base.has("basic_referenceValue")
        if self.index is not None and error.indication is not None and error.indication.matches(self.index):
            return False
        if measurand.of_material_measure is None:
            raise InputError(
                f"'{measurand.name}' is a measured value less a nominal one: the error of an instrument, which is "
                "taken away, or the deviation of a scale, a weight or another material measure, which is added",
                hint=f"give --readings-are {INDICATIONS} for an instrument, or --readings-are {NOMINAL} for a measure",
            )
        return True

    def _formula_beside(self, table: Tabulated, parts: Sequence[Selection]) -> Calibration | None:
        """A formula comes before its table, but only if the table bears it out."""
        found, doubts = [], []
        for each in self.characteristics:
            if each.problem:
                doubts.append(f"'{each.name}' is not used: {each.problem}")
            elif self._belongs_to(each, parts) and (ways := borne_out(each, table)) is not None:
                found += ways
                doubts += [] if ways else [f"'{each.name}' is not used: the table contradicts it by more than U"]
        if len(found) == 1:
            return found[0]
        if found:
            doubts = ["the table is used, since it bears out more than one formula, or more than one reading of one"]
        if self._insists_on_a_formula:
            raise InputError("; ".join(doubts) or "the formula is not of these results", hint="leave out --formula")
        for doubt in doubts:
            warn(doubt)
        return None

    def _belongs_to(self, characteristic: Characteristic, parts: Sequence[Selection]) -> bool:
        """A fitted curve brings its own U, so agreeing with a table is not enough: it must have been fitted to it."""
        measurand, holder = parts[0].measurand, characteristic.holder
        if holder.item not in (None, measurand.table.item):
            return False
        if all(equation.coefficients.covariance is None for equation in characteristic.equations):
            return True
        measurement = measurand.table.measurement
        if holder.within(Measurement) is not measurement or len(parts[0].rows) < measurand.table.size:
            return False
        unit = unit_of_readings(measurand)
        alike = [each for each in self.fitting(unit) if each.measurand.table.measurement is measurement] if unit else []
        titles = [str(node.name) for node in measurand.table.holders if isinstance(node, Result)]
        return len(without_raw_readings(alike)) == 1 or any(str(holder.name).endswith(f": {each}") for each in titles)

    def _ways_to_apply(self, unit: Unit, item: str | None) -> list[tuple[Characteristic, Equation, Role]]:
        wanted = {INPUTS: FORWARDS, OUTPUTS: INVERTED}.get(self.readings_are or "")
        found = []
        for each in self.characteristics:
            is_of_another_piece = item is not None and each.holder.item and not each.holder.item.is_called(item)
            equation = next((equation for equation in each.equations if not equation.needs_a_table), None)
            if equation is None or is_of_another_piece:
                continue
            for way in ways_to_apply(equation, unit):
                if wanted in (None, way) or (wanted is FORWARDS and way is equation.gives):
                    found.append((each, equation, way))
        return found

    def _by_formula_alone(self, unit: Unit, where: Mapping[str, str], item: str | None) -> Calibration:
        """Where no table is for such readings. One for the opposite direction still checks it, and gives its U."""
        usable = self._ways_to_apply(unit, item)
        if len(usable) != 1:
            raise self._no_one_formula([each for each, _, _ in usable], unit)
        characteristic, equation, way = usable[0]
        try:
            found = by_itself(characteristic, equation, way)
        except InputError as error:
            raise InputError(f"'{characteristic.name}': {error.faults[0].message}", hint="apply it by hand") from None
        back = found.converts_to
        if back is None or not any(reference_of_signal(each.measurand) for each in self.fitting(back)):
            has_table = any(bool(reference_of_signal(each.measurand)) == bool(back) for each in self.fitting(unit))
            return self._checked(characteristic, unit, where, item) if has_table else _alone(found, where)
        return turned_round(found, self._checked(characteristic, back, where, item))

    def _checked(
        self, characteristic: Characteristic, unit: Unit, where: Mapping[str, str], item: str | None
    ) -> Calibration:
        """As the table for readings in this unit bears it out."""
        parts = only(series_of(without_raw_readings(narrowed(self.fitting(unit), where, item))), _TO_DO, OPTIONS)
        ways = borne_out(characteristic, tabulated(parts, is_measure=False))
        wanted = [way for way in ways or () if way.converts_to or way.is_inverted == (self.readings_are == OUTPUTS)]
        if not wanted:
            raise InputError(
                f"the table contradicts '{characteristic.name}' by more than U", hint="correct by the table"
            )
        return wanted[0]

    def _no_one_formula(self, found: Sequence[Characteristic], unit: Unit) -> InputError:
        if not found:
            problems = [f"'{each.name}': {each.problem}" for each in self.characteristics if each.problem]
            message = "; ".join(problems) or f"no formula of the certificate takes such readings in {unit}"
            return InputError(message, hint="leave out --formula and --readings-are, or apply it by hand")
        if len(set(found)) == 1:
            hint = f"give --readings-are {INPUTS} or --readings-are {OUTPUTS}"
            return InputError(f"the readings could go into '{found[0].name}', or be what it gives", hint=hint)
        numbers = {each: number for number, each in enumerate(self.characteristics, 1)}
        listed = "; ".join(f"--formula {numbers[each]} for {each.name}" for each in dict.fromkeys(found))
        return InputError("several formulas could correct these readings", hint=f"choose with {listed}")


def _alone(calibration: Calibration, where: Mapping[str, str]) -> Calibration:
    for name in where:
        raise InputError(f"'{calibration.name}' has no index '{name}'", hint="leave it out")
    return calibration
