"""The role and the scale of each column: by its refType, then by its numbers, and only then by its name."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from dcc.certificate.reading.model.columns import Column, Evidence, Origin
from dcc.certificate.reading.model.entries import Numbers, real_members, written
from dcc.meaning.roles import Role, marked_role, named_role, role_by_numbers, scale_named
from dcc.meaning.temperature import Scale, Temperatures, decide_scales, is_temperature

_BASES = (Role.REFERENCE, Role.NOMINAL)
# An indication misses its reference by less than this share of the values, or for a temperature by less than 10 K.
_FOLLOWS, _FOLLOWS_KELVIN = 0.3, 10.0
# In a table of more columns than this, none is tried as the difference of two that have no role.
_MOST_TRIED = 16
_NOISE = 1e-13  # of binary arithmetic, relative to the values


def follows(column: Column, other: Column) -> bool:
    """Whether two columns read alike, row by row, as an indication and its reference do."""
    if not column.unit.same_kind(other.unit):
        return False
    gaps = (abs(a - b) for a, b in zip(column.sample.levels, other.sample.levels, strict=True))
    largest = max((gap for gap in gaps if math.isfinite(gap)), default=math.inf)
    if is_temperature(other.unit):
        return largest <= max(_FOLLOWS * other.sample.span, _FOLLOWS_KELVIN)
    return largest <= _FOLLOWS * max(other.sample.size, other.sample.span)


def is_small_beside(column: Column, level: Column) -> bool:
    """Whether it could be an error, a limit or a scatter of the other."""
    reach = max(level.sample.size, level.sample.span)
    return column.unit.same_kind(level.unit) and column.sample.size <= _FOLLOWS * reach


def rounding_of(difference: Numbers, indication: Column, base: Column) -> Numbers:
    """How far rounding lets a stated difference, whose own slack is given, miss indication minus base."""
    rows = zip(difference, indication.sample.slack, base.sample.slack, base.sample.levels, strict=True)
    return [own + shown + true + _NOISE * abs(level) for own, shown, true, level in rows]


def role_of_difference(column: Column, indication: Column, base: Column, shares_of: Numbers | None = None) -> Role:
    """ERROR or CORRECTION, if the numbers show it to be one. `shares_of` is what a relative one refers to."""
    values, slack = column.sample.steps, column.sample.slack
    if shares_of is not None:
        values = [value * whole for value, whole in zip(values, shares_of, strict=True)]
        slack = [each * abs(whole) for each, whole in zip(slack, shares_of, strict=True)]
    elif not column.unit.same_kind(base.unit):
        return Role.NONE
    return role_by_numbers(values, indication.sample.levels, base.sample.levels, rounding_of(slack, indication, base))


def _by_numbers(column: Column, indication: Column, base: Column) -> Role:
    role = role_of_difference(column, indication, base)
    if not role and column.unit.is_ratio:
        return role_of_difference(column, indication, base, base.sample.steps)
    return role


class _Roles:
    """The roles of one table's columns of numbers, as far as they are known."""

    def __init__(self, columns: Sequence[Column]) -> None:
        self.found: dict[Column, tuple[Role, Evidence]] = {}
        self.columns = [column for column in columns if not column.is_text]
        for column in self.columns:
            if role := _marked(column):
                self.found[column] = role, Evidence.REF_TYPE
        self.open = [c for c in self.columns if c not in self.found and c.origin is Origin.DATA and not c.is_auxiliary]
        if not self.open:
            return
        named = {column: role for column in self.open if (role := _named(column))}
        self.found |= {column: (role, Evidence.NAME) for column, role in named.items()}
        self._differences_of_known_levels()
        if len(self.open) <= _MOST_TRIED:
            self._levels_of_differences()
        self._levels_that_follow()
        self._drop_other_errors()

    def role(self, column: Column) -> Role:
        return self.found.get(column, (Role.NONE, Evidence.NONE))[0]

    def having(self, *roles: Role) -> list[Column]:
        return [column for role in roles for column in self.columns if self.role(column) is role]

    def unknown(self) -> list[Column]:
        return [column for column in self.open if not self.role(column)]

    def _pairs(self, indications: Sequence[Column], bases: Sequence[Column]) -> Iterator[tuple[Column, Column]]:
        for base in bases:
            yield from ((shown, base) for shown in indications if shown is not base and follows(shown, base))

    def _differences_of_known_levels(self) -> None:
        pairs = list(self._pairs(self.having(Role.INDICATION)[:_MOST_TRIED], self.having(*_BASES)[:_MOST_TRIED]))
        is_marked = any(self.found[c][1] is Evidence.REF_TYPE for c in self.having(Role.ERROR, Role.CORRECTION))
        for column in self.open:
            # Beside a marked error, a single number or one with a refType of its own can only fit by chance.
            if is_marked and not self.role(column) and (column.stems or column.size == 1):
                continue
            others = [(shown, base) for shown, base in pairs if column not in (shown, base)]
            roles = {_by_numbers(column, *pair) for pair in others} - {Role.NONE}
            # Of two channels, one's error may be the other's correction by chance: then the name decides.
            if len(roles) == 1 or self.role(column) in roles:
                self.found[column] = (roles.pop() if len(roles) == 1 else self.role(column)), Evidence.NUMBERS

    def _levels_of_differences(self) -> None:
        """Three columns of which one is the difference of the others, where at least one is known."""
        for column in (*self.having(Role.ERROR, Role.CORRECTION), *self.unknown()):
            known = list(self._pairs(self.having(Role.INDICATION), self.having(*_BASES)))
            if not self.unknown() or any(_by_numbers(column, *pair) for pair in known):
                continue
            levels = [other for other in self.unknown() if other is not column]
            # Beside an indication and its reference, further columns are more likely limits than a second channel.
            shown = [c for c in levels if not known or self.role(column) or c.has_uncertainty or column.has_uncertainty]
            bases = self.having(*_BASES) + ([] if known else levels)
            for indication, base in self._pairs([*self.having(Role.INDICATION), *shown], bases):
                if self._settle(column, indication, base):
                    break

    def _settle(self, column: Column, indication: Column, base: Column) -> bool:
        stated, role = self.role(column), _by_numbers(column, indication, base)
        if not role or not (column.unit.is_ratio or is_small_beside(column, base)):
            return False
        if not self.role(indication) and not self.role(base) and role is not stated:
            return False  # the two could be the other way round
        if not stated or self.found[column][1] is Evidence.NAME:
            self.found[column] = role, Evidence.NUMBERS
        self.found.setdefault(indication, (Role.INDICATION, Evidence.NUMBERS))
        self.found.setdefault(base, (_kind_of_base(base), Evidence.NUMBERS))
        return True

    def _levels_that_follow(self) -> None:
        """A column without a telling name that reads as the reference does, or as the indication does."""
        indications, bases = self.having(Role.INDICATION), self.having(*_BASES)
        if not any(column.has_uncertainty for column in (*indications, *self.having(Role.ERROR, Role.CORRECTION))):
            references = self.having(Role.REFERENCE)
            for column, _ in self._pairs([c for c in self.unknown() if c.has_uncertainty], references):
                self.found[column] = Role.INDICATION, Evidence.NUMBERS
        if not bases:
            following = {base for _, base in self._pairs(indications, self.unknown()) if base.size > 1}
            if len(following) == 1:
                base = following.pop()
                self.found[base] = _kind_of_base(base), Evidence.NUMBERS

    def _drop_other_errors(self) -> None:
        """Beside the error of indication, a "linearity error" is something else."""
        differences = self.having(Role.ERROR, Role.CORRECTION)
        is_known = any(self.found[column][1] is not Evidence.NAME for column in differences)
        pairs = list(self._pairs(self.having(Role.INDICATION)[:_MOST_TRIED], self.having(*_BASES)[:_MOST_TRIED]))
        for column in differences:
            if self.found[column][1] is Evidence.NAME and not _named(column, plain=True):
                comparable = [pair for pair in pairs if column.unit.same_kind(pair[0].unit)]
                contradicted = comparable and not any(could_be_difference(column, *pair) for pair in comparable)
                if contradicted or (is_known and not comparable):
                    del self.found[column]


def could_be_difference(column: Column, indication: Column, base: Column, sign: int = 0) -> bool:
    """Whether it is indication minus base within rounding, times `sign` if that is given. Zeros are, too."""
    slack = rounding_of(column.sample.slack, indication, base)
    rows = list(zip(column.sample.steps, indication.sample.levels, base.sample.levels, slack, strict=True))
    return any(
        not any(abs(each * value - (shown - true)) > allowed for value, shown, true, allowed in rows)
        for each in ([sign] if sign else [1, -1])
    )


def _marked(column: Column) -> Role:
    role = marked_role(" ".join(column.ref_types))
    if column.origin is Origin.DATA:
        return role
    if column.origin is not Origin.BESIDE:  # the room's temperature may be marked as a measured value too
        return Role.NONE
    has_rows = column.first.size > 1 or len(column.cells) > 1
    return role if role in _BASES or has_rows else Role.NONE


def _named(column: Column, *, plain: bool = False) -> Role:
    """A refType of its own says that it is something special, so only a plain name then counts."""
    roles = {named_role(name, plain=plain or bool(column.stems)) for name in column.names} - {Role.NONE}
    return roles.pop() if len(roles) == 1 else Role.NONE


def _kind_of_base(column: Column) -> Role:
    """Round numbers may be nominal values, and so leave open what the other column measures."""
    numbers = [number for number in column.numbers(column.unit, difference=False) if math.isfinite(number)]
    return Role.NOMINAL if all(math.isclose(x, float(f"{x:.3g}")) for x in numbers) else Role.REFERENCE


def _temperatures(column: Column, role: Role) -> Temperatures:
    scales = {scale for name in (*column.names, *column.stems) if (scale := scale_named(name))}
    named = scales.pop() if len(scales) == 1 else None
    stated = None
    if role:
        stated = Scale.DIFFERENCE if role.is_difference else Scale.LEVEL
    members = real_members(column.first)
    if len(members) > 1 and members[0][1][0].offset != members[-1][1][0].offset:
        own, twin = (Temperatures(written(series)[:200], units[0]) for series, units in (members[-1], members[0]))
        return Temperatures(own.numbers, own.unit, stated, named, twin)
    numbers = column.numbers(column.unit, difference=False)
    return Temperatures([numbers[row] for row in column.sample.rows], column.unit, stated, named)


def _differences(roles: _Roles) -> set[Column]:
    """A column without a role is a difference if the one rule on temperatures says so."""
    found = set(roles.having(Role.ERROR, Role.CORRECTION))
    temperatures = [c for c in roles.columns if c.origin is Origin.DATA and is_temperature(c.unit)]
    if any(not roles.role(column) for column in temperatures) and len(temperatures) <= 4 * _MOST_TRIED:
        decisions = decide_scales([_temperatures(column, roles.role(column)) for column in temperatures])
        found |= {column for column, decision in zip(temperatures, decisions, strict=True) if decision.is_difference}
    return found


def assigned(columns: Sequence[Column]) -> tuple[Column, ...]:
    """The columns, each with its position, its role and its scale."""
    roles = _Roles(columns)
    differences = _differences(roles)
    in_order = sorted(columns, key=lambda column: column.origin is not Origin.DATA)
    found = []
    for position, column in enumerate(in_order, 1):
        role, evidence = roles.found.get(column, (Role.NONE, Evidence.NONE))
        is_difference = column in differences
        found.append(replace(column, position=position, role=role, evidence=evidence, is_difference=is_difference))
    return tuple(found)
