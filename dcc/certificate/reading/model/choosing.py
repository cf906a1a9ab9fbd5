"""Choosing among results: by measurement, by name, by piece and by index. Where several remain, the user is asked."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from dcc.certificate.reading.data import Measurement
from dcc.certificate.reading.model.columns import Column, Origin
from dcc.certificate.reading.model.indices import SAME_SETTING, Index, IndexKind, direction_in
from dcc.certificate.reading.model.tables import Measurand, ResultTable
from dcc.certificate.reading.nodes import Words
from dcc.certificate.reading.reader import Certificate
from dcc.errors import InputError, choose_from
from dcc.meaning.roles import direction_of
from dcc.meaning.words import NUMBERED, SETTINGS, Term, term_of, terms_of, words_of
from dcc.units import Unit, is_unit, parse_unit
from dcc.units.parse import split_number

ANY = "any"  # as a value: the index does not matter, and its rows are averaged
NONE = "none"  # as a value: the results that have no such index, as direct current has no frequency
_LISTED = 12


@dataclass(frozen=True)
class Spelling:
    """How the user writes a choice: on the command line, or in a job."""

    where: str
    item: str
    column: str

    def of_where(self, name: str, value: str) -> str:
        return self.where.format(name=name, value=value)


OPTIONS = Spelling('--where "{name}={value}"', '--item "{}"', '--error "{}"')
KEYS = Spelling('where = {{ "{name}" = "{value}" }}', 'item = "{}"', 'quantity = "{}"')


@dataclass(frozen=True, eq=False)
class Selection:
    """Some rows of a measurand."""

    measurand: Measurand
    rows: Sequence[int]
    pooled: frozenset[Index] = field(default_factory=frozenset)  # the indices that were said not to matter
    along: Index | None = None  # a setting that is to serve as the point

    @classmethod
    def of(cls, measurand: Measurand) -> Selection:
        return cls(measurand, range(measurand.table.size))

    @property
    def indices(self) -> list[Index]:
        return [index for index in self.measurand.indices if index not in self.pooled and index is not self.along]

    def settings(self, *kinds: IndexKind) -> dict[str, str]:
        """The value of each such index in its first row."""
        return {index.name: index.shown(self.rows[0]) for index in self.indices if index.kind in kinds}

    @property
    def name(self) -> str:
        steady = [
            i for i in self.indices if i.kind is IndexKind.SETTING and len({i.keys[row] for row in self.rows}) == 1
        ]
        settings = [f"{index.name} = {index.shown(self.rows[0])}" for index in steady]
        piece = self.measurand.table.item
        of_a_set = [piece.designation] if piece is not None and self.measurand.table.is_of_a_set else []
        return ", ".join([self.measurand.name, *of_a_set, *settings])


def chosen_measurements(certificate: Certificate, key: str | int | None) -> Sequence[Measurement]:
    """All of them, or the one with this number (from 1), name, id or refType."""
    measurements = certificate.measurements
    if key is None:
        return measurements
    found = [m for number, m in enumerate(measurements, 1) if str(key) == str(number) or m.matches(str(key))]
    if len(found) != 1:
        listed = "; ".join(f"{number}: {m.name}" for number, m in enumerate(measurements, 1))
        message = f"'{key}' names {len(found)} of the measurements"
        raise InputError(message, hint=f"give its number ({listed})", path=certificate.path)
    return found


def tables_of(*measurements: Measurement) -> list[ResultTable]:
    certificates = [(each, each.parent) for each in measurements if isinstance(each.parent, Certificate)]
    return [table for each, certificate in certificates for table in certificate.table_model.of(each)]


def named_columns(among: Sequence[ResultTable], key: str) -> list[tuple[ResultTable, Column]]:
    """The columns with this refType, name or id, which may follow that of their table or result and a slash."""
    columns = [(table, c) for table in among for c in table.columns if not c.is_text and c.origin is Origin.DATA]
    found = [(table, column) for table, column in columns if column.matches(key)]
    cuts = [at for at, character in enumerate(key) if character == "/"]
    for outer, inner in ((key[:at].strip(), key[at + 1 :].strip()) for at in cuts):
        found = found or [(table, column) for table, column in columns if column.matches(inner) and table.within(outer)]
    return found


def current_columns(among: Sequence[ResultTable], key: str) -> list[tuple[ResultTable, Column]]:
    """Those of `named_columns` that still describe the item. There is at least one."""
    named = named_columns(among, key)
    if found := [(table, column) for table, column in named if not Measurand(table, column).superseded]:
        return found
    path = among[0].holder.path if among else None
    if named:
        raise InputError(f"'{key}' is from before an adjustment", hint="choose a result from after it", path=path)
    known = dict.fromkeys(word for table in among for c in table.data for word in (c.name, *c.ref_types) if word)
    raise InputError(f"no result has the refType, name or id '{key}'", hint=choose_from(key, known), path=path)


def pick(among: Sequence[ResultTable], key: str) -> tuple[ResultTable, Column]:
    """The one such column."""
    found = current_columns(among, key)
    if len(found) > 1:
        listed = "; ".join(f"{column.first.place} (line {column.first.line})" for _, column in found[:_LISTED])
        hint = "put the name of its table or result and a slash before it, or choose with --measurement"
        raise InputError(f"'{key}' fits {len(found)} quantities: {listed}", hint=hint, path=among[0].holder.path)
    return found[0]


def means_any_error(key: str) -> bool:
    return key.partition("_")[2] == "measurementError"


def measurands_named(among: Sequence[Measurand], key: str) -> list[Measurand]:
    """Failing those that are called so, the refType of an error finds the errors, however they are stated."""
    found = [each for each in among if each.matches(key)]
    if found or not means_any_error(key):
        return found
    return [each for each in among if each.error is not None and each.error.level and not each.table.is_side_test]


# By piece


def of_item(among: Sequence[Selection], item: str) -> list[Selection]:
    """Those of the piece with this id, marking, serial number or name."""
    pieces = list(dict.fromkeys(piece for each in among if (piece := each.measurand.table.item) is not None))
    # A marking counts before an id, which is only the file's own.
    called = [piece for piece in pieces if piece.marking == item] or [p for p in pieces if p.is_called(item)]
    if called:
        return [each for each in among if each.measurand.table.item in called]
    for_text = [(each, index) for each in among for index in each.indices if index.unit is None]
    found = [replace(each, rows=rows) for each, index in for_text if (rows := _rows_at(each, index, item))]
    if not found:
        listed = ", ".join(f"'{piece.designation}'" for piece in pieces[:_LISTED])
        hint = f"use one of: {listed}" if pieces else "the certificate does not say which piece its results are of"
        raise InputError(f"no such result is of the item '{item}'", hint=hint)
    return found


# By index


def parse_where(where: Iterable[str] | Mapping[str, object] | str | None) -> dict[str, object]:
    """ "frequency=50 Hz" and its like, or a mapping, as a dictionary."""
    if where is None or isinstance(where, Mapping):
        return dict(where or {})
    found: dict[str, object] = {}
    for text in [where] if isinstance(where, str) else where:
        name, _, value = (part.strip() for part in str(text).partition("="))
        if not name or not value:
            raise InputError(f"'{text}' is not an index with its value", hint='write it as in "frequency=50 Hz"')
        if found.setdefault(name, value) != value:
            raise InputError(f"'{name}' is given twice", hint="give each index one value")
    return found


def as_text(value: object) -> str:
    """The value of an index, which a program may give as a number or as a pint quantity."""
    if hasattr(value, "units") and hasattr(value, "magnitude"):
        from dcc.units.quantities import as_unit

        return f"{value.magnitude:.12g} {as_unit(value.units).symbol}".strip()
    return NONE if value is None else str(value)


def is_called(index: Index, name: str) -> bool:
    """By any of its own names, or by the word for what it is: "frequency" finds "Prüffrequenz" and a column in Hz."""
    if index.name.casefold() == name.casefold() or (index.column is not None and index.column.matches(name)):
        return True
    words = words_of(name)
    return len(words) == 1 and index.term is not None and term_of(words[0]) is index.term


def _is_partly_called(index: Index, name: str) -> bool:
    own = (index.name, *(index.column.names if index.column else ()))
    return any(set(words_of(name)) <= set(words_of(text)) for text in own) and bool(words_of(name))


def _could_be(index: Index, name: str, value: str) -> bool:
    """For an index in a language that we do not know: whether the value alone points to it."""
    if index.kind in (IndexKind.POINT, IndexKind.LABEL) or (
        index.term and terms_of(name) & set(SETTINGS) - set(NUMBERED)
    ):
        return False
    unit = (_as_quantity(value) or (0, Unit()))[1]
    if unit.symbol:
        return index.unit is not None and index.unit.same_kind(unit) and index.kind is not IndexKind.CONDITION
    if Term.DIRECTION in terms_of(name):
        return index.kind is IndexKind.DIRECTION
    is_plain = index.unit is None or not index.unit.symbol
    is_setting = index.kind is IndexKind.SETTING or (
        index.unit is None and index.column is not None and not index.column.terms
    )
    return is_plain and is_setting and not terms_of(name).isdisjoint(NUMBERED)


def _indices_called(among: Sequence[Selection], name: str, value: str) -> dict[Selection, Index]:
    tests = (
        lambda index: is_called(index, name),
        lambda index: _is_partly_called(index, name),
        lambda index: _could_be(index, name, value),
    )
    for test in tests:
        found = {each: called for each in among if (called := list(filter(test, each.measurand.indices)))}
        for each, called in found.items():
            # The temperature that was varied is meant, rather than that of the room.
            found[each] = [index for index in called if index.kind is not IndexKind.CONDITION] or called
            if len(found[each]) > 1:
                listed = " and ".join(f"'{index.name}'" for index in found[each])
                raise InputError(f"'{name}' could mean {listed}", hint="give the whole name")
        if found:
            return {each: called[0] for each, called in found.items()}
    return {}


def _as_quantity(text: str) -> tuple[float, Unit] | None:
    try:
        number, unit = split_number(text)
    except InputError:
        return None
    return (number, parse_unit(unit, quietly=True)) if is_unit(unit) else None


def same_text(first: Words, second: Words) -> bool:
    """In any language and any case; "200mV" is "0.2 V", and "aufwärts" is "up"."""
    texts = [{" ".join(text.casefold().split()) for _, text in words.entries} for words in (first, second)]
    if texts[0] & texts[1] or not (first or second):
        return True
    one, other = _as_quantity(str(first)), _as_quantity(str(second))
    if one and other and one[1].known and one[1].same_kind(other[1]):
        return math.isclose(one[0] * one[1].scale, other[0] * other[1].scale)
    are_single_words = all(len(words_of(str(words))) == 1 for words in (first, second))
    return are_single_words and direction_in(first) == direction_in(second) != ""


def _distances_of_texts(index: Index, value: str) -> list[float]:
    wanted = Words([] if value == NONE else [("", value)])
    distinct = {str(entry): entry for entry in index.entries if isinstance(entry, Words)}
    matching = {text for text, entry in distinct.items() if same_text(entry, wanted)}
    return [0.0 if str(entry) in matching else math.inf for entry in index.entries]


def _distances(index: Index, value: str) -> list[float]:
    """How far each row's entry is from the value, in parts of what still counts as the same."""
    if index.unit is None:
        return _distances_of_texts(index, value)
    numbers = index.numbers
    if value == NONE:
        return [0.0 if math.isnan(number) or not number else math.inf for number in numbers]
    given = _as_quantity(value)
    if given is None or not given[1].same_kind(index.unit):
        example = index.shown(0)
        raise InputError(f"'{value}' is not a value of '{index.name}'", hint=f"write it with its unit, as in {example}")
    number, unit = given
    wanted_si = number * unit.scale + (0 if index.column and index.column.is_difference else unit.offset)
    allowed = SAME_SETTING * abs(wanted_si) if index.unit.symbol else 1e-9 * abs(wanted_si)
    if not wanted_si:
        allowed = SAME_SETTING * min((abs(x) for x, key in zip(numbers, index.keys, strict=True) if key), default=0)
    return [abs(x - wanted_si) / (allowed or 1e-300) if math.isfinite(x) else math.inf for x in numbers]


def _rows_at(selection: Selection, index: Index, value: str, within: float = 1) -> list[int]:
    distances = _distances(index, value)
    nearest = min(selection.rows, key=distances.__getitem__)
    if distances[nearest] > within:
        return []
    if index.unit is None:
        rows = [row for row in selection.rows if not distances[row]]
    else:
        rows = [row for row in selection.rows if index.keys[row] == index.keys[nearest]]
    return sorted({*rows, *turning_points(selection)}) if index.kind is IndexKind.DIRECTION else rows


def turning_points(selection: Selection) -> list[int]:
    """An end of the range that was met only once belongs to both directions."""
    point = selection.measurand.point
    if point is None:
        return []
    keys = [point.keys[row] for row in selection.rows]
    if len(set(keys)) == len(keys):
        return []
    ends = (extreme(selection.rows, key=point.numbers.__getitem__) for extreme in (min, max))
    return [row for row in ends if keys.count(point.keys[row]) == 1]


def _is_titled(selection: Selection, name: str, value: str) -> bool:
    """Where no index has that name: "channel=2" finds "Error 2", and "function=AC" a table that is called so."""
    measurand, wanted = selection.measurand, words_of(value)
    titles = [*measurand.column.names, *(text for node in measurand.table.holders for text in node.name.values())]
    if any(same_text(Words([("", title)]), Words([("", value)])) for title in titles):
        return True
    if measurand.variant == wanted and not terms_of(name).isdisjoint(NUMBERED):
        return True
    needed = f" {' '.join(wanted)} "
    has_name = [title for title in titles if set(words_of(name)) <= set(words_of(title)) or not value[0].isdigit()]
    return any(needed in f" {' '.join(words_of(title))} " for title in has_name) and bool(wanted)


def _by_title(among: Sequence[Selection], name: str, value: str) -> list[Selection]:
    if found := [each for each in among if value == NONE or _is_titled(each, name, value)]:
        return found
    known = dict.fromkeys(
        index.name for each in among for index in each.indices if index.kind is not IndexKind.CONDITION
    )
    hint = choose_from(name, known) if known else "leave it out: nothing tells these results apart"
    raise InputError(f"these results have no index '{name}'", hint=hint)


def at_value(among: Sequence[Selection], name: str, value: str) -> list[Selection]:
    """The rows at which the index has that value. None is an error that lists the values that there are."""
    value = value.strip()
    value = value.casefold() if value.casefold() in (ANY, NONE) else value or NONE
    indices = _indices_called(among, name, value)
    if not indices:
        return _by_title(among, name, value)
    if value == ANY:
        return [replace(each, pooled=each.pooled | {indices[each]}) if each in indices else each for each in among]
    without = [each for each in among if each not in indices and value == NONE]
    fitting = {each: index for each, index in indices.items() if _fits(index, value)} or indices
    for within in (1e-6, 1):  # an exact value comes before a near one
        rows = {each: _rows_at(each, index, value, within) for each, index in fitting.items()}
        if found := [*(replace(each, rows=own) for each, own in rows.items() if own), *without]:
            return found
    values = dict.fromkeys(index.shown(row) for each, index in indices.items() for row in each.rows)
    raise InputError(f"there is no result at {name} = {value}", hint=f"use one of: {_listed(values)}")


def _fits(index: Index, value: str) -> bool:
    """The range of a multimeter is in volts in one table, and in ohms in the next."""
    given = _as_quantity(value)
    return index.unit is None or value == NONE or (given is not None and given[1].same_kind(index.unit))


def narrowed(among: Sequence[Selection], where: Mapping[str, str], item: str | None = None) -> list[Selection]:
    found = list(among) if item is None else of_item(among, item)
    for name, value in where.items():
        found = at_value(found, name, value)
    return found


# What is left to choose


def split(selection: Selection) -> list[Selection]:
    """A part for each combination of its settings."""
    settings = [index for index in selection.indices if index.kind is IndexKind.SETTING and index.varies]
    rows: dict[Hashable, list[int]] = {}
    for row in selection.rows if settings else ():
        rows.setdefault(tuple(index.keys[row] for index in settings), []).append(row)
    return [replace(selection, rows=own) for own in rows.values()] or [selection]


def series_of(among: Sequence[Selection]) -> list[list[Selection]]:
    """The choices. One choice has several parts where an upward and a downward series stand apart."""
    found: dict[Hashable, list[Selection]] = {}
    for part in (part for selection in among for part in split(selection)):
        stands_apart = any(
            not index.varies and (index.kind is IndexKind.DIRECTION or index in part.pooled)
            for index in part.measurand.indices
        )
        found.setdefault(_likeness(part) if stands_apart else part, []).append(part)
    return list(found.values())


def _likeness(part: Selection) -> Hashable:
    """All that tells it from another, but for its direction and what was said not to matter."""
    measurand = part.measurand
    names = [str(node.name) for node in measurand.table.holders]
    words = [word for word in (*words_of(" ".join(names)), *measurand.variant) if not direction_of(word)]
    # M1 goes up and M2 comes down.
    if part.pooled or any(index.kind is IndexKind.DIRECTION for index in measurand.indices):
        words = _without_series_numbers(words, any_number=bool(part.pooled))
    settings = tuple(part.settings(IndexKind.SETTING).items())
    return measurand.table.item, measurand.column.unit.kind, tuple(words), settings


def _without_series_numbers(words: Sequence[str], *, any_number: bool) -> list[str]:
    before = ["", *words]
    return [
        word
        for word, previous in zip(words, before, strict=False)
        if not (word.isdigit() and (any_number or previous == "m" or term_of(previous) in (Term.SERIES, Term.COUNT)))
    ]


def only(choices: Sequence[Sequence[Selection]], what: str, spelling: Spelling) -> Sequence[Selection]:
    """The one choice; or an error that says how each is chosen."""
    if len(choices) == 1:
        return choices[0]
    firsts = [choice[0] for choice in choices]
    names = _listed(_without_common_steps([each.name for each in firsts]))
    raise InputError(
        f"several results could {what}: {names}", hint=f"choose with {_listed(_ways_to_choose(firsts, spelling))}"
    )


def _without_common_steps(names: Sequence[str]) -> list[str]:
    """Of "measurement › result › table › column", what differs and the last step."""
    paths = [name.split(" › ") for name in names]
    common = set.intersection(*(set(path[:-1]) for path in paths))
    return [" › ".join([*(step for step in path[:-1] if step not in common), path[-1]]) for path in paths]


def _ways_to_choose(choices: Sequence[Selection], spelling: Spelling) -> list[str]:
    """For each choice, the fewest options that tell it from the others."""
    ways: list[tuple[str, ...]] = [() for _ in choices]
    for options in _possible_options(choices, spelling):
        longer = [(*way, option) if option else way for way, option in zip(ways, options, strict=True)]
        if len(set(longer)) > len(set(ways)):
            ways = longer
    return list(dict.fromkeys(" ".join(way) or "a certificate that tells them apart" for way in ways))


def _possible_options(choices: Sequence[Selection], spelling: Spelling) -> Iterator[list[str]]:
    """One option at a time, the most natural first, with its text for each choice."""
    pieces = [each.measurand.table.item for each in choices]
    yield [spelling.item.format(piece.designation) if piece else "" for piece in pieces]
    yield [spelling.item.format(piece.xml_id) if piece and piece.xml_id else "" for piece in pieces]
    for kind in (IndexKind.SETTING, IndexKind.CONDITION):
        settings = [each.settings(kind) for each in choices]
        for name in dict.fromkeys(name for own in settings for name in own):
            yield [spelling.of_where(name, own.get(name, NONE)) for own in settings]
    yield [spelling.column.format(_key(each.measurand, choices)) for each in choices]
    if spelling is OPTIONS:
        yield [f"--measurement {_number_of(each.measurand.table.measurement)}" for each in choices]


def _key(measurand: Measurand, choices: Sequence[Selection]) -> str:
    """What names its column and, if possible, no other."""
    others = [each.measurand for each in choices if each.measurand is not measurand]
    column = measurand.column
    for key in (column.name, f"column {column.position}"):
        alike = [other for other in others if other.column.matches(key)]
        if not alike:
            return key
        for outer in filter(None, (str(node.name) for node in measurand.table.holders)):
            if not any(other.table.within(outer) for other in alike):
                return f"{outer}/{key}"
    return column.name


def _number_of(measurement: Measurement) -> int:
    assert isinstance(measurement.parent, Certificate)
    return measurement.parent.measurements.index(measurement) + 1


def _listed(texts: Iterable[str], separator: str = "; ") -> str:
    found = list(texts)
    return separator.join(found[:_LISTED]) + (f"{separator}…" if len(found) > _LISTED else "")
