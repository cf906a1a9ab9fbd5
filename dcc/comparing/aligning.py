"""Which index of one series is which of another, and which of their values are the same."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass

from dcc.certificate.reading.model.entries import Numbers
from dcc.certificate.reading.model.indices import SAME_SETTING, Index, IndexKind
from dcc.certificate.reading.model.narrowing import same_text
from dcc.certificate.reading.model.points import shared_points, shared_settings
from dcc.certificate.reading.nodes import Words
from dcc.comparing.results import ComparedSeries
from dcc.meaning.temperature import is_temperature
from dcc.meaning.words import NUMBERED, Term


@dataclass(frozen=True)
class Aligned:
    """An index that both have. Rows with equal keys have the same value of it."""

    first: Index
    second: Index
    first_keys: Sequence[Hashable]
    second_keys: Sequence[Hashable]

    @property
    def is_point(self) -> bool:
        return self.first.kind is self.second.kind is IndexKind.POINT


def _names(index: Index) -> set[str]:
    return {name.casefold() for name in (index.column.names if index.column else ())}


def _is_plain(index: Index) -> bool:
    return index.unit is None or not index.unit.symbol


def _of_one_kind(first: Index, second: Index) -> bool:
    return first.unit is not None and second.unit is not None and first.unit.same_kind(second.unit)


def _comparable(first: Index, second: Index) -> bool:
    return first.unit is None or second.unit is None or _of_one_kind(first, second)


def _share_a_value(first: Index, second: Index) -> bool:
    return _is_plain(first) and _is_plain(second) and not set.isdisjoint(*map(set, _text_keys(first, second)))


# From the surest sign to the weakest.
_SIGNS: Sequence[Callable[[Index, Index], bool]] = (
    lambda a, b: _comparable(a, b) and bool(_names(a) & _names(b)),
    lambda a, b: _of_one_kind(a, b) and a.kind is b.kind is IndexKind.POINT,
    lambda a, b: _comparable(a, b) and a.term is not None and a.term is b.term,
    lambda a, b: _of_one_kind(a, b) and not _is_plain(a),
    _share_a_value,
)


def counterparts(firsts: Sequence[Index], seconds: Sequence[Index]) -> dict[Index, Index]:
    found: dict[Index, Index] = {}
    for sign in _SIGNS:
        pairs = [(a, b) for a in firsts if a not in found for b in seconds if b not in found.values() and sign(a, b)]
        found |= {a: b for a, b in pairs if sum(a is c or b is d for c, d in pairs) == 1}
    return found


def aligned(first: ComparedSeries, second: ComparedSeries) -> list[Aligned]:
    """Points and settings. What one table varies, the other may state as a condition."""
    firsts, seconds = (each.of_kind(IndexKind.POINT, IndexKind.SETTING) for each in (first, second))
    found = counterparts(firsts, seconds)
    found |= counterparts([a for a in firsts if a not in found], _stated_once(second))
    found |= counterparts(_stated_once(first), [b for b in seconds if b not in found.values()])
    return [Aligned(a, b, *_keys(a, b, first, second)) for a, b in found.items()]


def _stated_once(each: ComparedSeries) -> list[Index]:
    return [index for index in each.of_kind(IndexKind.CONDITION) if not is_ambient(index)]


def is_ambient(index: Index) -> bool:
    column = index.column
    return column is not None and (Term.AMBIENT in column.terms or column.has("basic_temperature"))


def _keys(
    a: Index, b: Index, first: ComparedSeries, second: ComparedSeries
) -> tuple[Sequence[Hashable], Sequence[Hashable]]:
    if a.unit is None or b.unit is None:
        return _text_keys(a, b)
    if not (a.kind is b.kind is IndexKind.POINT) or a.term or b.term or _are_counts(a, b):
        return shared_settings(a.numbers, b.numbers, 0 if _are_counts(a, b) else SAME_SETTING)
    if a.column and b.column and a.column.role is not b.column.role:
        ours, theirs = _references(first, a), _references(second, b)
        return shared_points(ours, theirs, is_temperature=is_temperature(a.unit))
    return shared_points(a.numbers, b.numbers, a.keys, b.keys, is_temperature=is_temperature(a.unit))


def _are_counts(*indices: Index) -> bool:
    return all(_is_plain(index) and all(number.is_integer() for number in index.numbers) for index in indices)


def _references(each: ComparedSeries, point: Index) -> Numbers:
    """Where one table goes by nominal values and the other does not, these are what both have."""
    error = each.measurand.error
    fits = (
        error is not None
        and error.level is not None
        and point.unit is not None
        and error.level.unit.same_kind(point.unit)
    )
    return (error.references if error and fits else None) or point.numbers


def label_keys(first: ComparedSeries, second: ComparedSeries) -> tuple[Sequence[Hashable], Sequence[Hashable]] | None:
    """By the names of the rows, if both have such and share any."""
    for a in first.of_kind(IndexKind.LABEL):
        for b in second.of_kind(IndexKind.LABEL):
            ours, theirs = _text_keys(a, b)
            if not set(ours).isdisjoint(theirs):
                return ours, theirs
    return None


def _texts(index: Index) -> list[Words]:
    """A channel goes by its number, so that "Ch 2" is "Kanal 2" and 2."""
    if index.unit is None and index.term not in NUMBERED:
        return [entry for entry in index.entries if isinstance(entry, Words)]
    shown = [index.shown(row) for row in range(len(index.entries))]
    numbers = [re.fullmatch(r"(?:[^\W\d]+\.? ?)?(\d+)", text) for text in shown]
    if index.term in (Term.CHANNEL, Term.SERIES) and all(numbers):
        return [Words([("", str(int(number[1])))]) for number in numbers if number]
    return [
        entry if isinstance(entry, Words) else Words([("", text)])
        for entry, text in zip(index.entries, shown, strict=True)
    ]


def _text_keys(first: Index, second: Index) -> tuple[list[Hashable], list[Hashable]]:
    ours, theirs = _texts(first), _texts(second)
    known = {str(words).casefold(): words for words in ours}

    def key(words: Words) -> Hashable:
        return next((text for text, own in known.items() if same_text(own, words)), ("second", str(words)))

    distinct = {str(words).casefold(): words for words in theirs}
    # Searching is for a few names in another language or unit, and not for the labels of thousands of rows.
    keys = {text: text if text in known or len(known) > 200 else key(words) for text, words in distinct.items()}
    return [str(words).casefold() for words in ours], [keys[str(words).casefold()] for words in theirs]
