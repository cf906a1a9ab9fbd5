"""The columns U, u and k of a table of results, and the result that each is for."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from dcc.doubts import warn
from dcc.errors import InputError
from dcc.files.tables.sheet import folded
from dcc.meaning.roles import Role, is_auxiliary, named_role
from dcc.meaning.words import SETTINGS, Term, term_of, terms_of, words_of
from dcc.procedures.table.columns import ResultColumn, by_numbers, with_role
from dcc.settings.rows import Rows
from dcc.units import Unit

_SYMBOL = re.compile(r"([Uu]|[kK])(?:\s*\((.+)\)|[ _](.+))?")
_EXPANDED = re.compile(r"expanded|erweitert\w*|elargie|expandida|estesa|95|u")
_STANDARD = re.compile(r"standard\w*|type|tipica|estandar|combin\w*|kombiniert\w*")
_SMALL = 0.1


@dataclass(frozen=True)
class Companion:
    header: str
    symbol: str  # U, u or k
    owner: str | None = None  # the header of the result that its own names


def find_companions(rows: Rows, headers: Sequence[str], results: Collection[str]) -> list[Companion]:
    """`results` are the columns that the job calls results. A first column U is a voltage, if another follows."""
    candidates = [header for header in headers if header not in results]
    found = [companion for header in candidates if (companion := _by_symbol(rows, header, headers))]
    if len(found) > 1 and found[0].header == headers[0] and found[0].owner is None:
        has_other = any(each.symbol in "Uu" for each in found[1:])
        found = found[1:] if has_other and found[0].symbol in "Uu" else found
    if not any(companion.symbol in "Uu" for companion in found):
        found += [companion for header in candidates if (companion := _by_words(rows.title(header), header))]
    return sorted(found, key=lambda companion: headers.index(companion.header))


def _by_symbol(rows: Rows, header: str, headers: Sequence[str]) -> Companion | None:
    match = _SYMBOL.fullmatch(rows.title(header))
    if not match:
        return None
    named = match[2] or match[3]
    owners = [other for other in headers if named and folded(rows.title(other)) == folded(named)]
    return (
        Companion(header, match[1].replace("K", "k"), owners[-1] if owners else None) if owners or not named else None
    )


def _by_words(title: str, header: str) -> Companion | None:
    """Such as "Expanded uncertainty", "Messunsicherheit" or "U95", where the name says no more than that."""
    words = words_of(title)
    others = [word for word in words if term_of(word) not in (Term.UNCERTAINTY, Term.FILLER, Term.OF, Term.RELATIVE)]
    if Term.UNCERTAINTY not in terms_of(title) and title != "U95":
        return None
    if not all(_EXPANDED.fullmatch(word) or _STANDARD.fullmatch(word) for word in others):
        return None
    is_standard = any(map(_STANDARD.fullmatch, words)) and not any(map(_EXPANDED.fullmatch, set(words) - {"u"}))
    return Companion(header, "u" if is_standard else "U")


def attach(
    rows: Rows, headers: Sequence[str], companions: Sequence[Companion], columns: Sequence[ResultColumn]
) -> None:
    """Give each companion to its result. `headers` are all columns, in the sheet's order."""
    sizes = [companion for companion in companions if companion.symbol != "k"]
    owners: dict[str, ResultColumn] = {}
    for companion in sizes:
        place = headers.index(companion.header)
        left = [column for column in columns if headers.index(column.header) < place]
        if companion.owner:
            owner = next(column for column in columns if column.header == companion.owner)
        elif len(sizes) == 1:
            owner = _plainly_for(rows, companion, columns, left)
        else:  # each is for the results since the one before
            start = max((headers.index(o.header) for o in sizes if headers.index(o.header) < place), default=-1)
            since = [column for column in left if headers.index(column.header) > start]
            owner = _plainly_for(rows, companion, since or left or columns, left)
        _give(rows, owner, companion)
        owners[companion.header] = owner
    for companion in companions:
        if companion.symbol == "k":
            for owner in _owners_of_k(companion, headers, owners, columns):
                _give(rows, owner, companion)


def _owners_of_k(
    k: Companion,
    headers: Sequence[str],
    owners: dict[str, ResultColumn],
    columns: Sequence[ResultColumn],
) -> list[ResultColumn]:
    """A k goes with the nearest U, and at equal distances with that on its left."""
    if k.owner:
        return [column for column in columns if column.header == k.owner]
    distances = {header: headers.index(k.header) - headers.index(header) for header in owners}
    nearest = sorted(distances, key=lambda header: (abs(distances[header]), distances[header] < 0))
    return [owners[header] for header in nearest[:1]]


def _give(rows: Rows, owner: ResultColumn, companion: Companion) -> None:
    if companion.symbol in owner.companions or {companion.symbol, *owner.companions} >= {"U", "u"}:
        message = f"the column '{companion.header}' is a second uncertainty of '{owner.title}'"
        raise InputError(message, hint="name it as in 'U(error) [mm]', or remove it", path=rows.sheet.path)
    if owner.readings is None:
        owner.readings = rows.readings(owner.header)  # which names the cell that is no number
    owner.companions[companion.symbol] = companion.header


def _rank(column: ResultColumn) -> int:
    """How plainly a column is a result: an error most, and what the standard gave least."""
    role = column.role or named_role(column.title, plain=True)
    if role.is_difference:
        return 3
    if role in (Role.REFERENCE, Role.NOMINAL) or terms_of(column.title) & {*SETTINGS, Term.AMBIENT}:
        return 0
    return 1 if is_auxiliary(column.title) else 2


def _is_side_result(column: ResultColumn, among: Sequence[ResultColumn]) -> bool:
    """A chamber's stability, beside its set point and its temperature: small, but not their difference."""
    base = with_role(among, Role.REFERENCE, Role.NOMINAL)
    if column.role or base is None or not _is_small_beside(column, base):
        return False
    measured = [each for each in among if _rank(each) == 2 and each.readings and not _is_small_beside(each, base)]
    return any(by_numbers(column, each, base) is Role.NONE for each in measured)


def _is_small_beside(column: ResultColumn, level: ResultColumn) -> bool:
    assert column.readings is not None and level.readings is not None
    sizes = [np.abs(each.numbers).max() * each.unit.scale for each in (column.readings, level.readings)]
    return column.readings.unit.same_kind(level.readings.unit) and bool(sizes[0] < _SMALL * sizes[1])


def _plainly_for(
    rows: Rows, companion: Companion, among: Sequence[ResultColumn], left: Sequence[ResultColumn]
) -> ResultColumn:
    """Of the results that its unit fits, the plainest; of equals, one in the same kind of unit, then the nearest."""
    unit = rows.amounts(companion.header)[0].unit
    fitting = [column for column in among if column.readings and _fits(unit, column.readings.unit)]
    if not fitting:
        owner = (left or among)[-1]
        if owner.readings is None:
            return owner
        message = f"'{companion.header}' is taken as the uncertainty of '{owner.header}', but has another unit"
        hint = "give it the same kind of unit; if it is a result, rename it"
        raise InputError(message, hint=hint, path=rows.sheet.path)

    def preference(column: ResultColumn) -> tuple[int, bool, int]:
        assert column.readings is not None
        nearness = left.index(column) if column in left else -among.index(column) - 1
        rank = min(_rank(column), 1) if _is_side_result(column, among) else _rank(column)
        return rank, column.readings.unit.same_kind(unit), nearness

    owner = max(fitting, key=preference)
    neighbour = left[-1] if left and left[-1] in fitting else owner
    # U beside the indication is that of the error too, and beside a hysteresis or a limit it is plainly not theirs.
    if neighbour is not owner and neighbour.role is not Role.INDICATION and _rank(neighbour) in (0, 2):
        assert neighbour.readings is not None
        if neighbour.readings.unit.same_kind(unit) or neighbour.role is Role.REFERENCE:
            warn(
                f"{rows.sheet.path}: '{companion.header}' stands beside '{neighbour.title}', and is taken as the "
                f"uncertainty of '{owner.title}'; to say which, name it as in '{companion.symbol}({owner.title})'"
            )
    return owner


def _fits(given: Unit, result: Unit) -> bool:
    return given.same_kind(result) or (bool(given.factors) and given.is_ratio)
