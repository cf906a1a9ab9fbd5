"""The rows of one piece, and those at a value of an index: what `--item` and `--where` leave."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from dcc.certificate.reading.model.indices import SAME_SETTING, Index, IndexKind, direction_in
from dcc.certificate.reading.model.selections import MOST_LISTED, Selection, listed
from dcc.certificate.reading.nodes import Words
from dcc.errors import InputError, choose_from
from dcc.meaning.words import NUMBERED, SETTINGS, Term, term_of, terms_of, words_of
from dcc.units import Unit, is_unit, parse_unit
from dcc.units.parse import split_number

ANY = "any"  # as a value: the index does not matter, and its rows are averaged
NONE = "none"  # as a value: the results that have no such index, as direct current has no frequency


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
        shown = ", ".join(f"'{piece.designation}'" for piece in pieces[:MOST_LISTED])
        hint = f"use one of: {shown}" if pieces else "the certificate does not say which piece its results are of"
        raise InputError(f"no such result is of the item '{item}'", hint=hint)
    return found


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
                shown = " and ".join(f"'{index.name}'" for index in found[each])
                raise InputError(f"'{name}' could mean {shown}", hint="give the whole name")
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


def _tidied(value: str) -> str:
    """Our two words may be in any case, and an empty cell is the second."""
    value = value.strip() or NONE
    return value.casefold() if value.casefold() in (ANY, NONE) else value


def _at(indices: Mapping[Selection, Index], value: str, within: float) -> list[Selection]:
    rows = {each: _rows_at(each, index, value, within) for each, index in indices.items()}
    return [replace(each, rows=own) for each, own in rows.items() if own]


def at_value(among: Sequence[Selection], name: str, value: str) -> list[Selection]:
    """The rows at which the index has that value. None is an error that lists the values that there are."""
    value = _tidied(value)
    indices = _indices_called(among, name, value)
    if not indices:
        return _by_title(among, name, value)
    if value == ANY:
        return [replace(each, pooled=each.pooled | {indices[each]}) if each in indices else each for each in among]
    without = [each for each in among if each not in indices] if value == NONE else []
    fitting = {each: index for each, index in indices.items() if _fits(index, value)} or indices
    for within in (1e-6, 1):  # an exact value comes before a near one
        if found := [*_at(fitting, value, within), *without]:
            return found
    values = dict.fromkeys(index.shown(row) for each, index in indices.items() for row in each.rows)
    raise InputError(f"there is no result at {name} = {value}", hint=f"use one of: {listed(values)}")


def _fits(index: Index, value: str) -> bool:
    """The range of a multimeter is in volts in one table, and in ohms in the next."""
    given = _as_quantity(value)
    return index.unit is None or value == NONE or (given is not None and given[1].same_kind(index.unit))


def narrowed(among: Sequence[Selection], where: Mapping[str, str], item: str | None = None) -> list[Selection]:
    found = list(among) if item is None else of_item(among, item)
    for name, value in where.items():
        found = at_value(found, name, value)
    return found
