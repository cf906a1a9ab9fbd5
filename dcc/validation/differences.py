"""Whether a column of a result table is the difference that it claims to be.

The table model gives a column the meaning that its numbers bear out, so that others can use it. Here the certificate's
own claim counts, and the rows that contradict it are what we are after.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import permutations, product
from typing import NamedTuple

from dcc.certificate.reading.model.assigning import follows, is_small_beside
from dcc.certificate.reading.model.columns import Column, Evidence, Origin
from dcc.certificate.reading.model.entries import Numbers
from dcc.meaning.roles import Role, marked_role, named_role
from dcc.meaning.words import A_DIFFERENCE, Term, says
from dcc.validation.context import RuleContext, title
from dcc.validation.digits import NOISE, WrittenNumbers
from dcc.validation.rows import entry

_MOST_TRIED = 8  # columns on either side of the minus sign
_EXCUSED = 2  # times U: the most that the rounding of a number explains, if that number is most likely exact
_COARSE = 10  # times U: a number whose last digit is this large was set, and not rounded
_WITHOUT_U = 10  # units of the finest digit in the row, which then take the place of U
_TELLING = 3  # times its rounding: a difference this large is not hit by chance


def claimed_role(column: Column) -> Role:
    """What its refType or a plain name makes it, whatever its numbers. A "difference" is taken for an error."""
    if role := marked_role(" ".join(column.ref_types)):
        return role
    named = {named_role(name, plain=True) for name in column.names} - {Role.NONE}
    if not named and any(says(A_DIFFERENCE, name) for name in column.names):
        return Role.ERROR
    return named.pop() if len(named) == 1 else Role.NONE


def written_at(context: RuleContext, column: Column, row: int) -> tuple[WrittenNumbers, int]:
    """The list that holds a row's number, and its place in that."""
    place = column.place(row)
    assert place is not None
    return context.cell(place[0])[0], place[1]


def column_title(column: Column) -> str:
    return title(column.first) if column.first.name or not column.title else f"'{column.name[:60]}'"


def by_cell(column: Column, rows: Sequence[int]) -> Iterator[tuple[int, list[int]]]:
    """For each quantity that holds some of these rows: the first of them, and their places in that quantity."""
    cells: dict[object, tuple[int, list[int]]] = {}
    for row in rows:
        if place := column.place(row):
            cells.setdefault(place[0], (row, []))[1].append(place[1])
    return iter(cells.values())


class _Rounding(NamedTuple):
    step: float  # half a unit of the last digit, in coherent SI units
    is_whole: bool


def _rounding(context: RuleContext, column: Column, row: int) -> _Rounding:
    """A member of a hybrid has no more digits than its twin: 293.25 K may be 20.1 °C."""
    cell, at = column.place(row) or (column.first, 0)
    first, *others = context.cell(cell)
    converted = (other for other in others if other.unit.offset != first.unit.offset or other.unit.non_si)
    twins = [other for other in converted if other.size == first.size]
    coarsest = max(first, *twins, key=lambda member: member.half[at]) if twins else first
    return _Rounding(coarsest.half[at], coarsest.field.token(at).lstrip("+-").isdigit())


class Miss(NamedTuple):
    """A row in which the stated number is not the difference."""

    row: int
    expected: float
    beyond_digits: bool  # and not only because a coarse number counts as exact
    by_whole_numbers: bool  # those coarse numbers are all whole, and there is a U to measure the miss by
    beyond_uncertainty: bool


@dataclass(frozen=True, eq=False)
class Subtraction:
    """One way to read a column: as indication minus base, times a sign, perhaps as a share of something."""

    context: RuleContext
    stated: Column
    indications: tuple[Column, ...]  # several stand for their mean
    base: Column
    sign: int = 1
    wholes: Numbers | None = None

    @property
    def indication(self) -> Column:
        return self.indications[0]

    @property
    def opposite(self) -> Subtraction:
        return Subtraction(self.context, self.stated, self.indications, self.base, -self.sign, self.wholes)

    @cached_property
    def _rows(self) -> list[tuple[float, float, float]]:
        """The stated number as an absolute one, the difference, and the noise of binary arithmetic."""
        stated, bases = self.stated.numbers(difference=True), self.base.numbers()
        if self.wholes is not None:
            stated = [share * whole for share, whole in zip(stated, self.wholes, strict=True)]
        readings = zip(*(column.numbers() for column in self.indications), strict=True)
        shown = [sum(row) / len(row) for row in readings]
        return [
            (value, self.sign * (reading - base), 4 * NOISE * max(abs(base), abs(reading)))
            for value, reading, base in zip(stated, shown, bases, strict=True)
        ]

    @cached_property
    def misses(self) -> list[Miss]:
        differing = (row for row, (value, expected, noise) in enumerate(self._rows) if abs(value - expected) > noise)
        return [miss for row in differing if (miss := self._miss(row))]

    @cached_property
    def telling_hits(self) -> int:
        """In how many rows it is right, and not by chance."""
        wrong = {miss.row for miss in self.misses}
        right = [(row, found) for row, found in enumerate(self._rows) if row not in wrong and math.isfinite(sum(found))]
        return sum(abs(found[1]) > _TELLING * sum(each.step for each in self._roundings(row)) for row, found in right)

    def holds_mostly(self, at_least: int) -> bool:
        return self.telling_hits >= max(at_least, len(self.misses) + 1)

    @cached_property
    def _uncertainties(self) -> Numbers:
        """U of the difference, wherever the certificate wrote it."""
        if self.stated.has_uncertainty:
            own = self.stated.uncertainties
            return (own if self.wholes is None else own.times(self.wholes)).expanded
        return (self.indication if self.indication.has_uncertainty else self.base).uncertainties.expanded

    def _roundings(self, row: int) -> list[_Rounding]:
        own, shown, base = (_rounding(self.context, each, row) for each in (self.stated, self.indication, self.base))
        if self.wholes is not None:
            own = _Rounding(own.step * abs(self.wholes[row]), is_whole=False)
        return [own, shown, base]

    def _miss(self, row: int) -> Miss | None:
        value, expected, noise = self._rows[row]
        roundings, expanded = self._roundings(row), self._uncertainties[row]
        has_uncertainty = expanded > 0
        if not has_uncertainty:
            expanded = _WITHOUT_U * 2 * min(each.step for each in roundings)
        gap = abs(value - expected) - noise - self._trailing_zeros(row, expanded)
        by_digits = sum(each.step for each in roundings)
        coarse = [each for each in roundings if each.is_whole or each.step > _COARSE * expanded]
        of_coarse = sum(each.step for each in coarse)
        if gap <= by_digits - of_coarse + min(of_coarse, _EXCUSED * expanded):
            return None
        by_whole_numbers = has_uncertainty and all(each.is_whole for each in coarse)
        return Miss(row, expected, gap > by_digits, by_whole_numbers, not has_uncertainty or gap > expanded)

    def _trailing_zeros(self, row: int, expanded: float) -> float:
        """Beside an uncertainty of 120, the zero of 1230 need not be a digit."""
        stated, at = written_at(self.context, self.stated, row)
        if self.wholes is not None or not self.stated.has_uncertainty or expanded < 100 * stated.unit_at(at).scale:
            return 0.0
        places = (written_at(self.context, column, row) for column in (self.stated, self.indication, self.base))
        return sum(entry(numbers.values, at) % 10 == 0 for numbers, at in places) * expanded / 20


class Levels:
    """The columns of one table that may stand on either side of the minus sign."""

    def __init__(self, context: RuleContext, columns: Sequence[Column]) -> None:
        self.context = context
        self.numeric = [c for c in columns if not c.is_text and c.origin is not Origin.CONDITION and not c.is_auxiliary]
        self.indications = self._having(Role.INDICATION)
        self.references, self.nominals = self._having(Role.REFERENCE), self._having(Role.NOMINAL)
        self.unknown = [
            c for c in self._having(Role.NONE, most=None) if c.origin is Origin.DATA and not claimed_role(c)
        ]

    def _having(self, role: Role, most: int | None = _MOST_TRIED) -> list[Column]:
        return [column for column in self.numeric if column.role is role][:most]

    def known_pairs(self) -> list[tuple[Column, Column]]:
        """Indication and base, the likeliest first. A material measure indicates its nominal value."""
        pairs = list(product(self.indications, self.references + self.nominals))
        if not self.indications:
            pairs += [*product(self.references, self.nominals), *product(self.nominals, self.references)]
        elif not self.references:
            pairs += product(filter(is_declared, self.nominals), self.indications)
        return pairs

    def guessed_pairs(self, stated: Column) -> Iterator[tuple[Column, Column]]:
        """Columns that read alike, of which at least one has no role, so that either may come first."""
        unknown = [column for column in self.unknown if column is not stated and column.unit.same_kind(stated.unit)]
        if len(unknown) > _MOST_TRIED:
            return
        for shown, base in permutations([*self.indications, *self.references, *self.nominals, *unknown], 2):
            fits_the_roles = shown.role in (Role.INDICATION, Role.NONE) and base.role is not Role.INDICATION
            is_guess = shown in unknown or base in unknown
            if is_guess and fits_the_roles and follows(shown, base) and is_small_beside(stated, base):
                yield shown, base

    def subtractions(self, stated: Column, pairs: Sequence[tuple[Column, Column]], sign: int) -> Iterator[Subtraction]:
        """Every reading of `stated` that the units allow: absolute, of the mean of several readings, or as a share."""
        alike = [
            (shown, base) for shown, base in pairs if shown.unit.same_kind(base.unit) and stated not in (shown, base)
        ]
        sides: list[tuple[tuple[Column, ...], Column]] = [((shown,), base) for shown, base in alike]
        for base in dict.fromkeys(base for _, base in alike):
            if len(readings := tuple(shown for shown, other in alike if other is base)) > 1:
                sides.append((readings, base))
        for readings, base in sides:
            if stated.unit.same_kind(base.unit):
                yield Subtraction(self.context, stated, readings, base, sign)
        for readings, base in sides if stated.unit.is_ratio else ():
            for wholes in _wholes(readings[0], base):
                yield Subtraction(self.context, stated, readings, base, sign, wholes)


def _wholes(indication: Column, base: Column) -> Iterator[Numbers]:
    """What a relative error may be a share of."""
    values = base.numbers(difference=True)
    yield values
    yield [abs(value) for value in values]
    yield base.numbers()
    yield indication.numbers(difference=True)
    yield [base.sample.span] * base.size
    yield [base.sample.size] * base.size


def is_declared(column: Column) -> bool:
    """Whether its role rests on what the certificate says outright, and not on a guess from numbers."""
    return column.evidence is Evidence.REF_TYPE or claimed_role(column) is column.role is not Role.NONE


def gives_its_own_order(column: Column) -> bool:
    """Whether its name says what is taken from what, as "Reference minus reading" does."""
    return bool(column.terms & {Term.REFERENCE, Term.NOMINAL} and column.terms & {Term.INDICATION, Term.MEASURED})
