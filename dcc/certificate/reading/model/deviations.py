"""A table's errors: indication minus reference, whether stated as such, as a correction, as a share, or not at all."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

from dcc.certificate.reading.model.assigning import could_be_difference, follows, is_small_beside, role_of_difference
from dcc.certificate.reading.model.columns import Column, Evidence, Origin
from dcc.certificate.reading.model.entries import Numbers, Uncertainties, from_expanded
from dcc.meaning.roles import Role, named_role
from dcc.meaning.shares import INDICATION, SPAN, VALUE, decide_share
from dcc.meaning.words import Term, term_of, words_of
from dcc.units import Unit

_DIGITS = 13  # of a difference, counted from the first digit of the values: what follows is binary noise
_OF_EVERY_NAME = frozenset(
    {Term.CORRECTION, Term.ERROR, Term.DEVIATION, Term.NOMINAL, Term.REFERENCE, Term.INDICATION, Term.MEASURED}
    | {Term.RELATIVE, Term.OF, Term.ASIDE, Term.FILLER, Term.UNCERTAINTY}
)


@dataclass(frozen=True, eq=False)
class Deviation:
    """One series of errors, with the columns that it rests on. Numbers are in coherent SI units.

    Where the base is a nominal value, the "indication" may be the measured size of a material measure.
    """

    stated: Column | None  # an error or a correction; None where the error follows from the other two
    indication: Column | None
    base: Column | None  # the reference; failing that the nominal value, or a column of unknown role
    share_of: str = ""  # what a relative error refers to: VALUE, INDICATION or SPAN
    span: float = math.nan
    stated_uncertainty: Uncertainties | None = None  # where it stands in a column of its own
    twin: Deviation | None = None  # the same error, stated once more in another form
    doubts: tuple[str, ...] = ()  # tell whoever uses its numbers
    problem: str = ""  # why it cannot be given as an absolute error

    @property
    def column(self) -> Column:
        """The one that stands for it in messages."""
        column = self.stated or self.indication
        assert column is not None
        return column

    @property
    def other_columns(self) -> list[Column]:
        """Those that are no results of their own beside it: its indication, and its second form."""
        return list(filter(None, (self.indication, self.twin.stated if self.twin else None)))

    @property
    def level(self) -> Column | None:
        """A column of the values that the errors are of."""
        return self.indication or self.base

    @property
    def unit(self) -> Unit:
        """Of the absolute error."""
        return (self.level if self.share_of and self.level else self.column).unit.difference

    @property
    def sign(self) -> int:
        """What turns the stated column into an error."""
        return -1 if self.stated is not None and self.stated.role is Role.CORRECTION else 1

    @cached_property
    def wholes(self) -> Numbers:
        """What each stated number is a share of; 1 for an absolute error."""
        if not self.share_of or self.stated is None:
            return [1.0] * self.column.size
        if self.share_of == SPAN or self.level is None:
            return [self.span] * self.stated.size
        wanted, other = (self.indication, self.base) if self.share_of == INDICATION else (self.base, self.indication)
        if wanted is not None:
            return wanted.numbers(difference=True)
        assert other is not None
        # The indication is the reference times 1 + e, and the reference the indication times 1 + c.
        shares = zip(other.numbers(difference=True), self.stated.numbers(), strict=True)
        return [value / (1 + share) if share != -1 else math.nan for value, share in shares]

    @cached_property
    def errors(self) -> Numbers:
        """Indication minus reference, as absolute differences."""
        stated = [math.nan] * self.column.size
        if self.stated is not None:
            shares = zip(self.stated.numbers(difference=True), self.wholes, strict=True)
            stated = [self.sign * value * whole for value, whole in shares]
        if self.indication is None or self.base is None or not any(map(math.isnan, stated)):
            return stated
        rows = zip(stated, self.indication.numbers(), self.base.numbers(), strict=True)
        return [_difference(shown, true) if math.isnan(error) else error for error, shown, true in rows]

    @cached_property
    def indications(self) -> Numbers | None:
        if self.indication is not None:
            return self.indication.numbers()
        return None if self.base is None else [x + e for x, e in zip(self.base.numbers(), self.errors, strict=True)]

    @cached_property
    def references(self) -> Numbers | None:
        if self.base is not None:
            return self.base.numbers()
        shown = self.indications
        return None if shown is None else [x - e for x, e in zip(shown, self.errors, strict=True)]

    @cached_property
    def uncertain(self) -> tuple[Column, ...]:
        """The columns on which the certificate wrote the error's uncertainty."""
        for form in (self, self.twin):
            if form is not None and form.stated is not None and form.stated.has_uncertainty:
                return (form.stated,)
        return tuple(level for level in (self.indication, self.base) if level is not None and level.has_uncertainty)

    @cached_property
    def uncertainties(self) -> Uncertainties:
        """Of the absolute error: its own; else that of the indication and the reference; else a column of U."""
        for form in (self, self.twin):
            if form is not None and self.uncertain == (form.stated,):
                return self.uncertain[0].uncertainties.times(form.wholes)
        if len(self.uncertain) == 2:
            return self.uncertain[0].uncertainties.combined_with(self.uncertain[1].uncertainties)
        if self.uncertain:
            return self.uncertain[0].uncertainties
        return self.stated_uncertainty or Uncertainties.unknown(self.column.size)


def _difference(shown: float, true: float) -> float:
    size = max(abs(shown), abs(true))
    return round(shown - true, _DIGITS - math.floor(math.log10(size))) if 0 < size < math.inf else shown - true


def variant_of(column: Column) -> tuple[str, ...]:
    """What its name has beyond its role: ("2",) for "Error 2" and for "Reading 2"."""
    return tuple(word for word in words_of(str(column.title)) if term_of(word) not in _OF_EVERY_NAME)


def deviations_of(columns: Sequence[Column], point: Column | None) -> list[Deviation]:
    numeric = [column for column in columns if not column.is_text]
    stated = [column for column in numeric if column.role.is_difference and not column.is_auxiliary]
    found = _each_once([of_stated(column, numeric, point) for column in stated])
    found += _implied(numeric, found)
    return [_with_a_column_of_uncertainties(each, numeric) for each in found]


def _having(columns: Sequence[Column], *roles: Role) -> list[Column]:
    """Those of the first role that any has."""
    for role in roles:
        if found := [column for column in columns if column.role is role and not column.is_auxiliary]:
            return found
    return []


def _bases_for(level: Column, columns: Sequence[Column]) -> list[Column]:
    alike = [column for column in columns if column.unit.same_kind(level.unit)]
    close = [column for column in alike if level.role is not Role.INDICATION or follows(level, column)]
    return _having(close, Role.REFERENCE, Role.NOMINAL)


def _nearest(column: Column, among: Sequence[Column]) -> Column | None:
    """The one with the same further words in its name; else the last before it, or the first after it."""

    def distance(other: Column) -> tuple[bool, bool, int]:
        is_after = other.position > column.position
        return variant_of(other) != variant_of(column), is_after, abs(other.position - column.position)

    return min(among, key=distance, default=None)


def of_stated(stated: Column, columns: Sequence[Column], point: Column | None) -> Deviation:
    """A stated error or correction, tied to its indication and its reference."""
    levels = _levels_for(stated, columns)
    indications, bases = _having(levels, Role.INDICATION), _having(levels, Role.REFERENCE, Role.NOMINAL)
    variant = variant_of(stated)
    named_alike_first = sorted(product(indications, bases), key=lambda pair: [variant_of(c) != variant for c in pair])
    for pair in named_alike_first:
        if explained := _explained(Deviation(stated, *pair)):
            return explained
    # Of several readings, an error may be that of their mean.
    named_alike = [column for column in indications if variant_of(column) == variant]
    indication = _nearest(stated, indications if len(indications) == 1 else named_alike)
    base = _nearest(stated, _bases_for(indication, levels) if indication else bases)
    if indication is None and base is None and point is not None and _could_be_base(point, stated):
        base = point
    return _unexplained(Deviation(stated, indication, base))


def _levels_for(stated: Column, columns: Sequence[Column]) -> list[Column]:
    """The indications, references and nominal values that it could be an error of."""
    levels = [column for column in columns if column.role in (Role.INDICATION, Role.REFERENCE, Role.NOMINAL)]
    alike = [column for column in levels if column.unit.same_kind(stated.unit)]
    if alike or not stated.unit.is_ratio:
        return alike
    measured = _having(levels, Role.REFERENCE, Role.INDICATION, Role.NOMINAL)
    return [column for column in levels if measured and column.unit.same_kind(measured[0].unit)]


def _could_be_base(point: Column, stated: Column) -> bool:
    """For a point of unknown role. A relative error beside frequencies is no share of them."""
    could_be_a_share = stated.unit.is_ratio and Term.FREQUENCY not in point.terms
    return not point.role and (is_small_beside(stated, point) or could_be_a_share)


def _explained(tried: Deviation) -> Deviation | None:
    """The deviation, with what it is a share of, if the numbers bear it out."""
    stated, indication, base = tried.stated, tried.indication, tried.base
    assert stated is not None and indication is not None and base is not None
    doubts = []
    if stated.evidence is Evidence.NUMBERS and any(_opposed(named_role(name), stated.role) for name in stated.names):
        doubts.append(f"'{stated.name}' is taken as {_MEANING[stated.role]}, as its numbers show, despite its name")
    tried = replace(tried, doubts=tuple(doubts))
    if role_of_difference(stated, indication, base) is stated.role:
        return tried
    if stated.unit.is_ratio:
        for share_of, level in ((VALUE, base), (INDICATION, indication)):
            if role_of_difference(stated, indication, base, level.sample.steps) is stated.role:
                return replace(tried, share_of=share_of)
        for span in (base.sample.span, base.sample.size):
            if role_of_difference(stated, indication, base, [span] * len(base.sample.rows)) is stated.role:
                return replace(tried, share_of=SPAN, span=span)
    is_lost_in_rounding = stated.unit.same_kind(base.unit) and not _named_relative(stated)
    return tried if is_lost_in_rounding and could_be_difference(stated, indication, base, tried.sign) else None


_MEANING = {Role.ERROR: "indication minus reference", Role.CORRECTION: "reference minus indication"}


def _opposed(first: Role, second: Role) -> bool:
    return {first, second} == set(_MEANING)


def _named_relative(column: Column) -> bool:
    return bool(column.terms & {Term.RELATIVE, Term.SPAN})


def _unexplained(tried: Deviation) -> Deviation:
    """A stated error that no other columns confirm."""
    stated, level = tried.column, tried.level
    if level is None:
        return tried
    if stated.unit.is_ratio:
        decision = decide_share(stated.unit, level.unit, size=level.sample.size)
        is_plain = level.unit.is_ratio and (stated.unit == level.unit or not stated.unit.symbol)
        if _named_relative(stated) or (decision.relative and not is_plain):
            return _relative(tried)
    if tried.indication is None or tried.base is None:
        return tried
    if _opposed(role_of_difference(stated, tried.indication, tried.base), stated.role):
        doubt = f"'{stated.name}' has the opposite sign to what it is marked as; indication minus reference is used"
        role = Role.ERROR if stated.role is Role.CORRECTION else Role.CORRECTION
        return replace(tried, stated=replace(stated, role=role), doubts=(doubt,))
    if tried.base.role is not Role.REFERENCE:  # the reference itself is not stated
        return replace(tried, base=None)
    if _within_uncertainty(tried):
        return tried
    return replace(tried, doubts=(f"'{stated.name}' is not {_MEANING[stated.role]}, and is used as it stands",))


def _within_uncertainty(tried: Deviation) -> bool:
    assert tried.indication is not None and tried.base is not None
    rows = zip(
        tried.errors, tried.indication.numbers(), tried.base.numbers(), tried.uncertainties.standard, strict=True
    )
    return all(abs(error - (shown - true)) <= u for error, shown, true, u in rows)


def _relative(tried: Deviation) -> Deviation:
    stated = tried.column
    if stated.terms & {Term.SPAN, Term.RANGE}:
        return replace(tried, share_of=SPAN, problem=f"cannot tell what '{stated.name}' is a share of")
    share_of = VALUE if tried.sign > 0 else INDICATION
    found = replace(tried, share_of=share_of)
    if tried.indication is not None and tried.base is not None and tried.base.role is Role.REFERENCE:
        assert found.indications is not None and found.references is not None
        rows = zip(found.errors, found.indications, found.references, found.uncertainties.standard, strict=True)
        slack = zip(tried.indication.sample.slack, tried.base.sample.slack, strict=True)
        rounding = max(shown + true for shown, true in slack)
        for error, shown, true, u in rows:
            if abs(error - (shown - true)) > 0.1 * abs(error) + rounding + (0 if math.isnan(u) else u):
                return replace(found, problem=f"'{stated.name}' is no share of the reference value")
        return found
    if Term.RELATIVE in stated.terms:
        return found
    whole = "reference value" if share_of == VALUE else "indication"
    return replace(found, doubts=(f"'{stated.name}' is taken as a share of the {whole}, and not of the span",))


def _each_once(found: Sequence[Deviation]) -> list[Deviation]:
    """An error that is stated also as a share, or also as a correction, is one error."""
    kept: list[Deviation] = []
    for each in sorted(found, key=lambda each: (bool(each.problem), bool(each.share_of), -each.sign)):
        same = next((at for at, other in enumerate(kept) if _are_one(other, each)), None)
        if same is None:
            kept.append(each)
        elif kept[same].twin is None and not each.problem:
            kept[same] = replace(kept[same], twin=each)
    return sorted(kept, key=lambda each: each.column.position)


def _are_one(first: Deviation, second: Deviation) -> bool:
    if (first.share_of, first.sign) == (second.share_of, second.sign) or first.level is None:
        return False
    if (first.indication, first.base) != (second.indication, second.base):
        return False
    if second.problem or (first.indication is not None and first.base is not None and not second.doubts):
        return True
    rows = first.column.sample.rows
    slack = zip(first.column.sample.slack, second.column.sample.slack, rows, strict=True)
    return not any(
        abs(first.errors[row] - second.errors[row]) > a * abs(first.wholes[row]) + b * abs(second.wholes[row])
        for a, b, row in slack
    )


def _implied(columns: Sequence[Column], stated: Sequence[Deviation]) -> Iterator[Deviation]:
    """The errors of the indications for which none is stated."""
    usable = [each for each in stated if not each.problem]
    indications = [c for c in _having(columns, Role.INDICATION) if all(c is not each.indication for each in usable)]
    has_points = any(column.role is Role.REFERENCE and column.sample.span for column in columns)
    for indication in indications:
        if _is_one_of_a_mean(indication, columns, usable):
            continue
        bases = _bases_for(indication, columns) or _zero_references(indication, columns)
        # The 100 Ω of a resistance thermometer is no reference for its readings.
        bases = [base for base in bases if base.origin is Origin.DATA or base.sample.span or not has_points]
        if base := _nearest(indication, bases):
            yield Deviation(None, indication, base)


def _is_one_of_a_mean(indication: Column, columns: Sequence[Column], stated: Sequence[Deviation]) -> bool:
    """Whether it is a raw reading, beside the mean that has the error or the uncertainty."""
    if indication.has_uncertainty or Term.CHANNEL in indication.terms:
        return False
    errors = [each for each in stated if each.level and each.level.unit.same_kind(indication.unit)]
    others = [column for column in _having(columns, Role.INDICATION) if column.unit.same_kind(indication.unit)]
    return any(not variant_of(each.column) for each in errors) or any(column.has_uncertainty for column in others)


def _zero_references(indication: Column, columns: Sequence[Column]) -> list[Column]:
    alike = [column for column in columns if column.unit.same_kind(indication.unit) and not column.sample.size]
    return _having(alike, Role.REFERENCE)


def _with_a_column_of_uncertainties(deviation: Deviation, columns: Sequence[Column]) -> Deviation:
    """Some laboratories write U as a quantity of its own."""
    if deviation.uncertain:
        return deviation
    named = list(filter(_is_an_uncertainty, columns))
    fitting = [c for c in named if c.unit.same_kind(deviation.unit)]
    factors = [1.0] * deviation.column.size
    if not fitting and deviation.share_of:
        fitting, factors = [c for c in named if c.unit.is_ratio], deviation.wholes
    fitting = [c for c in fitting if not _as_standard(c)] or fitting
    if len(fitting) > 1:
        fitting = [c for c in fitting if variant_of(c)[-1:] == variant_of(deviation.column)[-1:]]
    if len(fitting) != 1:
        return deviation
    sizes = fitting[0].numbers(difference=True)
    k = _coverage_factors(columns)
    found = from_expanded([2 * u for u in sizes]) if _as_standard(fitting[0]) else from_expanded(sizes, k)
    doubt = f"U is taken from the column '{fitting[0].name}'" + ("" if k else ", with k = 2")
    return replace(deviation, stated_uncertainty=found.times(factors), doubts=(*deviation.doubts, doubt))


def _is_an_uncertainty(column: Column) -> bool:
    """Of the result: not of a condition, or of the reference."""
    is_named = Term.UNCERTAINTY in column.terms or "U" in (*column.names, column.symbol)
    is_of_the_reference = Term.REFERENCE in column.terms - _as_standard(column)
    return is_named and column.origin is not Origin.CONDITION and not is_of_the_reference


def _coverage_factors(columns: Sequence[Column]) -> Numbers | None:
    called_k = (c for c in columns if "k" in (*c.names, c.symbol) or "coverageFactor" in c.stems)
    return next((column.numbers() for column in called_k), None)


def _as_standard(column: Column) -> set[Term]:
    """The term of "standard", if the column is a standard uncertainty, where that word names no reference."""
    is_standard = any(word.startswith(("standard", "combin")) for name in column.names for word in words_of(name)[:2])
    return {Term.REFERENCE} if is_standard else set()
