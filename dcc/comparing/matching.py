"""Whether two series could be of the same thing, and which of their rows are then the same point."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import TypeAlias

from dcc.certificate.reading.model.indices import Index, IndexKind, clearly_differ
from dcc.certificate.reading.model.narrowing import turning_points
from dcc.certificate.reading.parties import Equipment
from dcc.comparing.aligning import Aligned, aligned, counterparts, is_ambient, label_keys
from dcc.comparing.results import ComparedSeries, Form, are_opposed, forms_of, words
from dcc.meaning.words import words_of

Rows: TypeAlias = tuple[int, ...]

BY_ORDER = "some results have the same names and points, and were paired by their order"
BY_MEAN = "where a point occurs several times and nothing pairs its rows, their means are compared"


@dataclass(eq=False)
class Match:
    first: ComparedSeries
    second: ComparedSeries
    score: tuple[float, ...] = ()  # the higher, the likelier
    rows: list[tuple[Rows, Rows]] = field(default_factory=list)
    spoken_for: tuple[Rows, Rows] = ((), ())  # the rows at settings that both have, whether or not at the same points
    notes: list[str] = field(default_factory=list)  # to be told if it is used
    has_open_index: bool = False  # that only one of the two has


def _own_words(each: ComparedSeries, form: Form) -> set[str]:
    """A quantity with no name goes by that of its table, and by its place there."""
    column, holder = each.column(form), each.measurand.table.holder
    return words(column) or {f"{name.casefold()}#{column.position}" for name in holder.name.values() or [""]}


def _context(each: ComparedSeries) -> set[str]:
    holders = each.measurand.table.holders
    names = {word for node in holders for name in node.name.values() for word in words_of(name)}
    return names | {f"@{ref_type}" for node in holders for ref_type in node.ref_types}


def _likeness(first: ComparedSeries, second: ComparedSeries) -> int:
    """0 if they are of different things."""
    if first.measurand.table.is_side_test != second.measurand.table.is_side_test:
        return 0
    form, (other,) = forms_of(first, [second])
    if not first.unit(form).same_kind(second.unit(other)):
        return 0
    ours, theirs = _own_words(first, form), _own_words(second, other)
    own_types = [{word for word in each if word[0] == "@" and "@basic_" not in word} for each in (ours, theirs)]
    spaces = [{word.partition("_")[0] for word in types} for types in own_types]
    are_errors = first.is_error and second.is_error
    # One vocabulary that gives them different refTypes tells them apart, whatever their names.
    if spaces[0] & spaces[1] and not own_types[0] & own_types[1] and not (are_errors and form is Form.ERROR):
        return 0
    return len(ours & theirs) + are_errors


def same_piece(first: Equipment, second: Equipment) -> bool:
    """By marking, or else by serial number, by another identification, or by name. An id is only the file's own."""
    for ours, theirs in zip(_designations(first), _designations(second), strict=True):
        if ours and theirs:
            return not ours.isdisjoint(theirs)
    return first.xml_id == second.xml_id


def _designations(piece: Equipment) -> list[set[str]]:
    marks = ([piece.marking], [piece.serial], [each.value for each in piece.identifications], piece.name.values())
    return [{"".join(text.casefold().split()) for text in texts if text} for texts in marks]


def matches(firsts: Sequence[ComparedSeries], seconds: Sequence[ComparedSeries]) -> Iterator[Match]:
    is_same = cache(same_piece)
    pieces = [{each.measurand.table.item for each in side} - {None} for side in (firsts, seconds)]
    # Another laboratory may call every piece differently. Then only their nominal values can tell them apart.
    by_piece = any(is_same(a, b) for a in pieces[0] for b in pieces[1])
    for first in firsts:
        for second in seconds:
            a, b = first.measurand.table.item, second.measurand.table.item
            of_a_set = bool(first.item or second.item)
            is_known = by_piece and a is not None and b is not None
            if of_a_set and is_known and not is_same(a, b):
                continue
            if (likeness := _likeness(first, second)) and (match := _match(first, second, likeness)):
                if of_a_set and not is_known:
                    match.has_open_index = True
                    match.notes.append("the pieces are not marked alike, and are paired by their nominal values alone")
                yield match


def _match(first: ComparedSeries, second: ComparedSeries, likeness: int) -> Match | None:
    both = aligned(first, second)
    used = {index for each in both for index in (each.first, each.second)}
    alone = [[i for i in side.of_kind(IndexKind.POINT, IndexKind.SETTING) if i not in used] for side in (first, second)]
    if all(any(index.kind is IndexKind.POINT for index in own) for own in alone):
        return None
    match = Match(first, second, has_open_index=any(alone))
    settings = _grouped(match, [each for each in both if not each.is_point])
    match.spoken_for = _rows_of_each(settings)
    pairing = _RowPairing(match, both, alone)
    match.rows = sorted(pair for ours, theirs in _grouped(match, both) for pair in pairing.pairs(ours, theirs))
    if not match.rows and not match.notes:
        return None
    same, different = _conditions(first, second, used)
    ours, theirs = _context(first), _context(second)
    match.score = (likeness, -sum(map(len, alone)), len(ours & theirs) / (len(ours | theirs) or 1), same)
    match.notes += [*_on_names(first, second), *different, *_on_lone_indices(match, alone)] if match.rows else []
    return match


def _rows_of_each(groups: Sequence[tuple[Rows, Rows]]) -> tuple[Rows, Rows]:
    ours = tuple(row for rows, _ in groups for row in rows)
    theirs = tuple(row for _, rows in groups for row in rows)
    return ours, theirs


def _by_keys(
    ours: Sequence[int], theirs: Sequence[int], keys: Sequence[tuple[Sequence[Hashable], Sequence[Hashable]]]
) -> list[tuple[Rows, Rows]]:
    groups: dict[Hashable, tuple[list[int], list[int]]] = {}
    for side, rows in enumerate((ours, theirs)):
        for row in rows:
            groups.setdefault(tuple(each[side][row] for each in keys), ([], []))[side].append(row)
    return [(tuple(a), tuple(b)) for a, b in groups.values() if a and b]


def _grouped(match: Match, by: Sequence[Aligned]) -> list[tuple[Rows, Rows]]:
    return _by_keys(match.first.rows, match.second.rows, [(each.first_keys, each.second_keys) for each in by])


class _RowPairing:
    """Among the rows that agree in every index which both series have."""

    def __init__(self, match: Match, both: Sequence[Aligned], alone: Sequence[Sequence[Index]]) -> None:
        self.match, self.alone = match, alone
        sides = (match.first, match.second)
        self.directions = [each.of_kind(IndexKind.DIRECTION)[:1] for each in sides]
        self.turning = [set(turning_points(each.selection)) for each in sides] if all(self.directions) else []
        self.has_points = any(each.first.varies or each.second.varies for each in both)
        self.labels = label_keys(*sides)
        self.points = [(each.first.numbers, each.second.numbers) for each in both if each.is_point]
        in_order = (
            [each.first_keys[row] for row in match.first.rows] == [each.second_keys[row] for row in match.second.rows]
            for each in both
        )
        self.have_one_order = len(match.first.rows) == len(match.second.rows) and all(in_order)

    def pairs(self, ours: Rows, theirs: Rows) -> Iterator[tuple[Rows, Rows]]:
        for word, rows, indices in zip(("first", "second"), (ours, theirs), self.alone, strict=True):
            for index in indices:
                if len({index.keys[row] for row in rows}) > 1:
                    choice = f'--where "{index.name}={index.shown(rows[0])}"'
                    self._note(f"only the {word} has several values of '{index.name}'; choose one, as with {choice}")
                    return
        for own, others in self._by_direction(ours, theirs):
            yield from self._repeats(own, others)

    def _by_direction(self, ours: Rows, theirs: Rows) -> list[tuple[Rows, Rows]]:
        if not all(self.directions) or ours[0] in self.turning[0] or theirs[0] in self.turning[1]:
            return [(ours, theirs)]
        return _by_keys(ours, theirs, [(self.directions[0][0].keys, self.directions[1][0].keys)])

    def _repeats(self, ours: Rows, theirs: Rows) -> list[tuple[Rows, Rows]]:
        if self.labels and not self.has_points:
            return _by_keys(ours, theirs, [self.labels])
        if len(ours) == len(theirs) == 1:
            return [(ours, theirs)]
        if any(self.directions) and not all(self.directions):
            self._note(BY_MEAN)
            return [(ours, theirs)]
        if self.labels and len(found := _by_keys(ours, theirs, [self.labels])) == len(ours) == len(theirs):
            return found
        if self.have_one_order and len(ours) == len(theirs):
            self._note(BY_ORDER)
            return [((a,), (b,)) for a, b in zip(ours, theirs, strict=True)]
        if self.points and len(found := _by_keys(ours, theirs, self.points)) == len(ours) == len(theirs):
            return found
        if not self.points:
            return []
        self._note(BY_MEAN)
        return [(ours, theirs)]

    def _note(self, note: str) -> None:
        if not any(each.partition(";")[0] == note.partition(";")[0] for each in self.match.notes):
            self.match.notes.append(note)


def _conditions(first: ComparedSeries, second: ComparedSeries, used: set[Index]) -> tuple[int, list[str]]:
    """How many are the same, and a note for each that clearly is not. The room differs from year to year."""
    own = [
        [i for i in each.of_kind(IndexKind.CONDITION) if i not in used and not is_ambient(i)]
        for each in (first, second)
    ]
    same, notes = 0, []
    for a, b in counterparts(*own).items():
        if a.unit is None or b.unit is None:
            same += a.keys[0] == b.keys[0]
        elif clearly_differ([a.numbers[0], b.numbers[0]], a.unit):
            notes.append(f"'{a.name}' is {a.shown(0)} in one certificate, and {b.shown(0)} in the other")
        else:
            same += 1
    return same, notes


def _on_names(first: ComparedSeries, second: ComparedSeries) -> Iterator[str]:
    ours, theirs = ([node.name for node in each.measurand.table.holders if node.name] for each in (first, second))
    titles = [{text.casefold() for name in names for text in name.values()} for names in (ours, theirs)]
    all_found = [
        all(any(text.casefold() in other for text in name.values()) for name in names)
        for names, other in ((ours, titles[1]), (theirs, titles[0]))
    ]
    if not any(all_found) or (
        first.measurand.variant != second.measurand.variant
        and not words(first.measurand.column) & words(second.measurand.column)
    ):
        yield f"'{first.name}' is compared with '{second.name}'"
    if are_opposed(first, second):
        yield f"'{first.name}' and its counterpart are defined with opposite signs; that of the former is used"


def _on_lone_indices(match: Match, alone: Sequence[Sequence[Index]]) -> Iterator[str]:
    for side, indices in enumerate(alone):
        for index in indices:
            value = index.shown(match.rows[0][side][0])
            yield f"only one certificate says that '{match.first.name}' is for {index.name} = {value}"
