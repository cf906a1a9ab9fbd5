"""What a column is. Its refType counts first, then its numbers, and only then its name."""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import Enum
from functools import lru_cache

from dcc.meaning.temperature import Scale
from dcc.meaning.words import Term, term_of, terms_of, words_of


class Role(Enum):
    REFERENCE = "reference"  # what the standard gave
    NOMINAL = "nominal"  # what was aimed at, or is marked on the piece
    INDICATION = "indication"  # what the item showed, or was measured to be
    ERROR = "error"  # indication minus reference
    CORRECTION = "correction"  # reference minus indication
    NONE = ""

    def __bool__(self) -> bool:
        return self is not Role.NONE

    @property
    def is_difference(self) -> bool:
        return self in (Role.ERROR, Role.CORRECTION)


# In a name with several of these, the first counts: a "reference reading" is the reference.
_ROLES = {
    Term.CORRECTION: Role.CORRECTION,
    Term.ERROR: Role.ERROR,
    Term.DEVIATION: Role.ERROR,
    Term.NOMINAL: Role.NOMINAL,
    Term.REFERENCE: Role.REFERENCE,
    Term.INDICATION: Role.INDICATION,
    Term.MEASURED: Role.INDICATION,
    Term.POINT: Role.NOMINAL,
}
# These say something about a result, and are none themselves: an "error limit" is no error.
_AUXILIARY = frozenset({Term.UNCERTAINTY, Term.LIMIT, Term.EXTREME, Term.SCATTER})
_PLAIN = frozenset({*_ROLES, Term.RELATIVE, Term.UP, Term.DOWN, Term.CHANNEL, Term.OF, Term.ASIDE, Term.FILLER})
_DIFFERENCES = frozenset({Term.CORRECTION, Term.ERROR, Term.DEVIATION, Term.CHANGE, Term.UNCERTAINTY, Term.SCATTER})
_LEVELS = frozenset(
    {Term.NOMINAL, Term.REFERENCE, Term.INDICATION, Term.MEASURED, Term.POINT, Term.LEVEL, Term.AMBIENT, Term.RANGE}
)
# A column is taken for a difference by its numbers if it misses it by less than this share of the difference.
_CLEARLY = 1 / 3


def stem_of(ref_type: str) -> str:
    """A refType without its namespace, since namespaces drift: `gp_`, `basic_`, or an address."""
    return ref_type.rpartition("/")[2].split("_", 1)[-1]


@lru_cache(maxsize=1024)
def marked_role(ref_types: str) -> Role:
    """The role that an element's refType attribute gives it."""
    for stem in map(stem_of, ref_types.split()):
        if stem == "calibrationValue" or stem.startswith("nominal"):
            return Role.NOMINAL
        if stem.startswith("deviationFromNominal"):
            return Role.ERROR
        if stem in ("measurementValue", "centralLength"):
            return Role.INDICATION
        if Term.POINT not in terms_of(stem) and (role := named_role(stem, plain=True)):
            return role
    return Role.NONE


@lru_cache(maxsize=4096)
def named_role(name: str, *, plain: bool = False) -> Role:
    """The role that a name suggests. A `plain` name says nothing else, as "Error 2" does and "Form error" does not."""
    if is_auxiliary(name) or Term.FACTOR in terms_of(name):
        return Role.NONE
    if plain and not all(term_of(word) in _PLAIN or len(word) == 1 or word.isdigit() for word in words_of(name)):
        return Role.NONE
    head, rest = _head_and_rest(name)
    role = next((role for term, role in _ROLES.items() if term in head), Role.NONE)
    if role.is_difference:  # the error of the standard is not the item's
        of_the_standard = Term.REFERENCE in head | rest and Term.INDICATION not in head | rest
        return Role.NONE if of_the_standard else role
    if Term.CHANGE in head:  # the drift of the reference is no reference
        return Role.NONE
    # "Valeur de référence" and "reading of the reference" have their role after the head.
    levels = (role for term, role in _ROLES.items() if term in head | rest and not role.is_difference)
    return next(levels, Role.NONE)


def _head_and_rest(name: str) -> tuple[set[Term | None], set[Term | None]]:
    """The terms before the first "of", and after it. What follows "after", "at" or "from" is left out."""
    terms = [term_of(word) for word in words_of(name)]
    if Term.ASIDE in terms[1:]:
        terms = terms[: terms.index(Term.ASIDE, 1)]
    cut = terms.index(Term.OF, 1) if Term.OF in terms[1:] else len(terms)
    if set(terms[:cut]) <= {Term.FILLER, Term.OF}:  # "value of the correction"
        return set(terms), set()
    return set(terms[:cut]), set(terms[cut:])


@lru_cache(maxsize=4096)
def is_auxiliary(name: str) -> bool:
    """Whether a name is that of an uncertainty, a limit, an extreme or a scatter."""
    words = set(words_of(name))
    is_standard_deviation = Term.DEVIATION in terms_of(name) and bool(
        words & {"standard", "type", "tipica", "estandar"}
    )
    return is_standard_deviation or name.strip() in ("U", "u", "s") or not _AUXILIARY.isdisjoint(terms_of(name))


@lru_cache(maxsize=4096)
def scale_named(name: str) -> Scale | None:
    """What a name's head says: a "temperature drift" is a difference, and a "reading after correction" a level."""
    head, rest = _head_and_rest(name)
    if head & _DIFFERENCES:
        return Scale.DIFFERENCE
    if head & _LEVELS:
        return Scale.LEVEL
    return Scale.DIFFERENCE if rest & _DIFFERENCES else None


def names_a_difference(text: str) -> bool:
    """Whether any word speaks of a change of something, rather than of its level."""
    return not _DIFFERENCES.isdisjoint(terms_of(text))


def direction_of(label: str) -> str:
    """From which side a label or a name says that a point was approached: "up", "down", or "" if it does not say."""
    up, down = Term.UP in terms_of(label), Term.DOWN in terms_of(label)
    if up == down:
        return ""
    return "up" if up else "down"


def role_by_numbers(
    values: Sequence[float], indication: Sequence[float], reference: Sequence[float], slack: Sequence[float]
) -> Role:
    """ERROR if the values are indication minus reference, CORRECTION if they are the opposite, and else NONE.

    All are in one unit. `slack` is how far rounding may have moved each row. A row with a gap does not count, and
    where the differences are lost in rounding the numbers tell nothing.
    """
    rows = [
        (value, shown - true, allowed)
        for value, shown, true, allowed in zip(values, indication, reference, slack, strict=True)
        if math.isfinite(value + shown + true)
    ]
    total = sum(abs(difference) for _, difference, _ in rows)
    for role, sign in ((Role.ERROR, 1), (Role.CORRECTION, -1)):
        misses = [abs(sign * value - difference) for value, difference, _ in rows]
        within_rounding = all(miss <= row[2] for miss, row in zip(misses, rows, strict=True))
        if within_rounding and sum(misses) < _CLEARLY * total:
            return role
    return Role.NONE
