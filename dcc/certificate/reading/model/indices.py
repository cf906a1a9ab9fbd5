"""What tells a table's rows apart: the point, and settings such as the frequency, the range or the channel."""

from __future__ import annotations

import math
import re
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from itertools import pairwise

from dcc.certificate.reading.model.assigning import follows, is_small_beside
from dcc.certificate.reading.model.columns import Column, Origin
from dcc.certificate.reading.model.entries import Numbers
from dcc.certificate.reading.model.points import OF_SIZE, same_points
from dcc.certificate.reading.nodes import Words
from dcc.meaning.roles import Role, direction_of
from dcc.meaning.temperature import is_temperature
from dcc.meaning.words import SETTINGS, Term, term_of, terms_of, words_of
from dcc.units import Unit, parse_dsi, parse_unit

HERTZ = parse_dsi("\\hertz")
# Two values of a setting are the same within this share; they differ for certain beyond a fifth, or beyond 5 K.
SAME_SETTING = 0.005
_DIFFERENT, _DIFFERENT_KELVIN = 0.2, 5.0
_NO_INDEX = frozenset({Term.REMARK, Term.TIME, Term.COUNT})
_FREQUENCY_IN_NAME = re.compile(r"(?<![\d.,])(\d+(?:[.,]\d+)?)\s?([mkMG]?Hz)\b")


class IndexKind(Enum):
    POINT = "point"  # along which results may be interpolated
    SETTING = "setting"  # results at different values have nothing to do with each other
    DIRECTION = "direction"  # "up" or "down": their mean holds for a reading of unknown direction
    LABEL = "label"  # a name for each row
    CONDITION = "condition"  # the same in all rows, and perhaps different in another table


@dataclass(frozen=True, eq=False)
class Index:
    """Numbers in coherent SI units, or text, with an entry for each row."""

    kind: IndexKind
    name: str
    entries: Numbers | list[Words]
    unit: Unit | None = None  # in which it is shown; None for text
    column: Column | None = None  # None where it was read from a name
    term: Term | None = None  # what it is known to be: a frequency, a channel, …

    @cached_property
    def numbers(self) -> Numbers:
        return [entry if isinstance(entry, float) else math.nan for entry in self.entries]

    @cached_property
    def keys(self) -> Sequence[Hashable]:
        """Equal for the rows that it does not tell apart."""
        if self.unit is None:
            return [str(entry).casefold() for entry in self.entries]
        if self.kind is IndexKind.POINT:
            is_exact = self.column is not None and self.column.role is Role.NOMINAL
            return same_points(self.numbers, 0 if is_exact else OF_SIZE)
        is_count = self.unit.is_ratio and all(number.is_integer() for number in self.numbers)
        return same_points(self.numbers, 0 if is_count else SAME_SETTING)

    @cached_property
    def varies(self) -> bool:
        return len(set(self.keys)) > 1

    def shown(self, row: int) -> str:
        """A row's entry for people, and for `--where`."""
        entry = self.entries[row]
        if isinstance(entry, Words) or self.unit is None:
            return str(entry)
        if math.isnan(entry):
            return "none"
        unit = (
            self.column.unit_at(row)
            if self.column and self.kind is not IndexKind.POINT and self._as_read
            else self.unit
        )
        offset = 0 if self.column and self.column.is_difference else unit.offset
        # Taking 273.15 away leaves noise in the last digits.
        number = round(entry - offset, 10) if offset else entry
        return f"{number / unit.scale + 0.0:.9g} {unit.symbol}".strip()

    @property
    def _as_read(self) -> bool:
        return self.column is not None and self.column.size == len(self.entries)

    def taken(self, rows: Sequence[int]) -> Index:
        entries = [self.entries[row] for row in rows]
        return replace(self, entries=entries, column=self.column and self.column.taken(rows))  # type: ignore[arg-type]

    def __repr__(self) -> str:
        return f"<Index {self.name!r}, {self.kind.value}>"


def _term(column: Column) -> Term | None:
    """Which setting it is. "Gain of channel 2" and "Frequency drift" only mention one."""
    named = next((term for term in SETTINGS if term in column.terms), None)
    if column.is_text:
        return named
    if column.unit.same_kind(HERTZ) and Term.CHANGE not in column.terms:
        # 1/min and the becquerel have the base units of a frequency too.
        in_hertz = any(factor.name == "hertz" for factor in column.unit.factors)
        if named is Term.FREQUENCY or (in_hertz and named is None):
            return Term.FREQUENCY
    if column.has_uncertainty or named is Term.FREQUENCY or any(map(channel_in, column.names)):
        return None
    return named if named is Term.RANGE or column.unit.is_ratio else None


def _of_numbers(column: Column, kind: IndexKind) -> Index:
    return Index(kind, column.name, column.numbers(), column.unit, column, _term(column))


def point_of(columns: Sequence[Column], results: Sequence[Column]) -> Column | None:
    """The nominal value, or else the reference, or the indication beside an error; or else the first index."""
    numeric = [column for column in columns if not column.is_text]
    has_error = any(column.role.is_difference for column in numeric)
    candidates = [column for column in numeric if column.role in (Role.NOMINAL, Role.REFERENCE)]
    if has_error:
        candidates += [column for column in numeric if column.role is Role.INDICATION]
    if candidates:
        return min(candidates, key=lambda column: _rank_as_point(column, numeric))
    data = [column for column in numeric if column.origin is Origin.DATA]
    if any(column.marked_index is not None for column in columns):
        return _marked_point(data, results)
    if len(data) < 2 or (data[0].size == 1 and not has_error):
        return None
    return _unmarked_point(data, results)


def _rank_as_point(column: Column, numeric: Sequence[Column]) -> tuple[bool, ...]:
    """The lowest is the best. Each entry is a reason against the column, the weightiest first."""
    measured = [each for each in numeric if each.role in (Role.REFERENCE, Role.INDICATION)]
    measured += [each for each in numeric if each.role.is_difference and not each.unit.is_ratio]
    # A nominal frequency beside a reference voltage is a setting.
    is_foreign = bool(measured) and not any(column.unit.same_kind(other.unit) for other in measured)
    is_one_point = any(follows(shown, column) for shown in numeric if shown.role is Role.INDICATION)
    return (
        is_foreign,
        not column.sample.span and not is_one_point,
        column.role is Role.INDICATION,
        not column.sample.span,
        column.origin is not Origin.DATA,
        column.role is not Role.NOMINAL,
    )


def _marked_point(data: Sequence[Column], results: Sequence[Column]) -> Column | None:
    """None if all the marked indices are text."""
    marked = [column for column in data if column.marked_index is not None]
    fitting = [column for column in marked if any(is_small_beside(result, column) for result in results)]
    return min(fitting or marked, key=lambda column: (bool(_term(column)), column.marked_index), default=None)


def _unmarked_point(data: Sequence[Column], results: Sequence[Column]) -> Column | None:
    plain = [c for c in data if not (c.role or c.has_uncertainty or c.is_auxiliary or c.is_difference)]
    if not results:
        return data[0] if data[0] in plain else None
    # An error stands beside the values that it is of; a count or the room's temperature is the last choice.
    errors = [result for result in results if result.role.is_difference]
    of_errors = [column for column in plain if any(is_small_beside(error, column) for error in errors)]

    def rank(column: Column) -> tuple[bool, bool, bool, int]:
        is_aside = bool(column.terms & (_NO_INDEX | {Term.AMBIENT}))
        return not column.sample.span, is_aside, not _term(column), column.position

    return min(of_errors or plain, key=rank, default=None)


def indices_of(columns: Sequence[Column], results: Sequence[Column]) -> list[Index]:
    """The point first, if there is one. `results` are the columns that are surely results."""
    point = point_of(columns, results)
    if columns[0].size == 1 and not results:  # single values with no result among them are no settings of one
        columns = [column for column in columns if column.origin is not Origin.DATA]
    columns = [column for column in columns if column is not point and _may_be_index(column)]
    sure, unsure = _numeric_indices(columns, point, results)
    of_texts, labels = _text_indices(columns)

    found = [_of_numbers(point, IndexKind.POINT)] if point else []
    found += [*sure, *of_texts]
    for index in unsure:
        if _is_stepped(index) or _splits(index, found):
            found.append(index)
    for index in labels:
        found.append(replace(index, kind=IndexKind.SETTING) if point and _words_split(index, found) else index)
    return found


def _numeric_indices(
    columns: Sequence[Column], point: Column | None, results: Sequence[Column]
) -> tuple[list[Index], list[Index]]:
    """Those that surely are settings or conditions; and those that are settings only if their numbers show it."""
    sure, unsure = [], []
    for column in columns:
        if column.is_text or _repeats_the_point(column, point):
            continue
        index = _of_numbers(column, IndexKind.SETTING)
        is_only_result = list(results) == [column]
        is_named_setting = index.term and not is_only_result and not _is_scatter(index, point)
        if column.marked_index is not None or column.role or is_named_setting:
            sure.append(index)
        elif column.origin is not Origin.DATA and not column.sample.span:
            sure.append(replace(index, kind=IndexKind.CONDITION))
        elif not (is_only_result or column.is_difference or (point and is_small_beside(column, point))):
            unsure.append(index)
    return sure, unsure


def _text_indices(columns: Sequence[Column]) -> tuple[list[Index], list[Index]]:
    """Settings, directions and conditions; and the labels, which may turn out to be settings too."""
    found = [index for column in columns if column.is_text for index in _of_text(column)]
    labels = [index for index in found if index.kind is IndexKind.LABEL]
    return [index for index in found if index not in labels], labels


def _is_scatter(index: Index, point: Column | None) -> bool:
    """A "range" far below the values is that of the readings, and not the instrument's."""
    if index.term is not Term.RANGE or index.column is None or point is None:
        return False
    return index.column.sample.size < 0.05 * point.sample.size


def _may_be_index(column: Column) -> bool:
    if column.marked_index is not None and not column.role.is_difference:
        return True
    if column.role in (Role.INDICATION, Role.ERROR, Role.CORRECTION) or column.is_auxiliary:
        return False
    return not column.terms & _NO_INDEX or _term(column) is not None


def _repeats_the_point(column: Column, point: Column | None) -> bool:
    if point is None or not column.role:
        return False
    return follows(column, point) or column.role is not Role.NOMINAL


def clearly_differ(numbers: Sequence[float], unit: Unit) -> bool:
    known = [number for number in numbers if math.isfinite(number)]
    width = max(known, default=0.0) - min(known, default=0.0)
    if is_temperature(unit):
        return width > _DIFFERENT_KELVIN
    return width > _DIFFERENT * max(map(abs, known), default=0.0)


def _is_stepped(index: Index) -> bool:
    """Whether it takes a few clearly different values, each in several rows, as something that was set does."""
    assert index.unit is not None and index.column is not None
    if index.unit.is_ratio or index.column.has_uncertainty:
        return False
    return 2 * len(set(index.keys)) <= len(index.keys) and clearly_differ(index.numbers, index.unit)


def _alike_rows(indices: Sequence[Index], size: int) -> list[list[int]]:
    """The groups of several rows that the indices do not tell apart."""
    groups: dict[Hashable, list[int]] = {}
    for row in range(size):
        groups.setdefault(tuple(index.keys[row] for index in indices), []).append(row)
    return [rows for rows in groups.values() if len(rows) > 1]


def _splits(index: Index, others: Sequence[Index]) -> bool:
    """Whether it clearly differs between rows that are otherwise the same point."""
    assert index.unit is not None and index.column is not None
    if not others or (index.column.has_uncertainty and 2 * len(set(index.keys)) > len(index.keys)):
        return False
    numbers = index.numbers
    return any(clearly_differ([numbers[row] for row in rows], index.unit) for rows in _alike_rows(others, len(numbers)))


def _words_split(index: Index, others: Sequence[Index]) -> bool:
    """Whether labels differ in more than a number between rows that are otherwise the same point."""
    stems = [_without_numbers(str(entry)) for entry in index.entries]
    return any(len({stems[row] for row in rows}) > 1 for rows in _alike_rows(others, len(stems)))


def _without_numbers(text: str) -> str:
    """ "DC 100 mV" as "DC". The number of a channel stays."""
    if Term.CHANNEL in terms_of(text):
        return f"channel {channel_in(text)}"
    return " ".join(re.sub(r"[-+−]?\d[\d.,]*\s?\S*", " ", text).split())


def _of_text(column: Column) -> Iterator[Index]:
    entries, term = column.texts(), _term(column)
    directions = [direction_in(entry) for entry in entries]
    # The turning point is neither up nor down.
    if len(set(directions) - {""}) == 2 or (all(directions) and term is not Term.CHANNEL):
        yield Index(IndexKind.DIRECTION, column.name, _plain(directions), None, column, Term.DIRECTION)
        yield from _beside_the_direction(column, directions)
        return
    distinct = len({str(entry) for entry in entries})
    if column.origin is Origin.LABELS:
        stems = [_without_numbers(str(entry)) for entry in entries]
        if 1 < len(set(stems)) < distinct == len(entries):
            yield Index(IndexKind.SETTING, column.name, _plain(stems), None, None, term)
    if column.marked_index is not None or term or 1 < distinct < len(entries):
        yield Index(IndexKind.SETTING, column.name, entries, None, column, term)
    else:
        yield Index(IndexKind.LABEL if distinct > 1 else IndexKind.CONDITION, column.name, entries, None, column)


def _beside_the_direction(column: Column, directions: Sequence[str]) -> Iterator[Index]:
    """ "Channel 1 up" holds a second index, and "Run 1 up" does not."""
    rests = [_without_direction(str(entry)) for entry in column.texts()]
    going_up = {rest for rest, way in zip(rests, directions, strict=True) if way == "up"}
    going_down = {rest for rest, way in zip(rests, directions, strict=True) if way == "down"}
    only_count = all(re.fullmatch(r"\D{0,9}[\d ]+", rest) and "ch" not in rest for rest in rests)
    if len(going_up & going_down) > 1 and not only_count:
        yield from _of_text(replace(column, words=_plain(rests), order=None))


def _without_direction(text: str) -> str:
    return " ".join(word for word in words_of(text) if term_of(word) not in (Term.UP, Term.DOWN))


def _plain(texts: Sequence[str]) -> list[Words]:
    made = {text: Words([("", text)]) for text in set(texts)}
    return [made[text] for text in texts]


def direction_in(words: Words) -> str:
    return next(filter(None, (direction_of(text) for _, text in words.entries)), "")


def channel_in(name: str) -> str:
    """What follows the word for a channel: "2" in "Error, channel 2"."""
    words = words_of(name)
    return next((after for word, after in pairwise(words) if term_of(word) is Term.CHANNEL), "")


def channel_index(channel: str, size: int) -> Index:
    return Index(IndexKind.SETTING, "channel", _plain([channel] * size), term=Term.CHANNEL)


def indices_in_names(names: Sequence[str], size: int) -> Iterator[Index]:
    """What the names of a column and of what holds it say, the nearest first: "Channel 2", "at 50 Hz", "rising"."""
    if direction := next(filter(None, map(direction_of, names)), ""):
        yield Index(IndexKind.DIRECTION, "direction", _plain([direction] * size), term=Term.DIRECTION)
    if channel := next(filter(None, map(channel_in, names)), ""):
        yield channel_index(channel, size)
    # A name with two frequencies gives a band.
    stated = (found[0] for name in names if len(found := _FREQUENCY_IN_NAME.findall(name)) == 1)
    if frequency := next(stated, None):
        unit = parse_unit(frequency[1])
        hertz = float(frequency[0].replace(",", ".")) * unit.scale
        yield Index(IndexKind.SETTING, "frequency", [hertz] * size, unit, term=Term.FREQUENCY)
