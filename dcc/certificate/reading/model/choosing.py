"""What is left to choose. Where several results remain, the user is told how to choose each."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace

from dcc.certificate.reading.model.indices import IndexKind
from dcc.certificate.reading.model.naming import number_of
from dcc.certificate.reading.model.narrowing import NONE
from dcc.certificate.reading.model.selections import Selection, listed
from dcc.certificate.reading.model.tables import Measurand
from dcc.errors import InputError
from dcc.meaning.roles import direction_of
from dcc.meaning.words import Term, term_of, words_of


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
    names = listed(_without_common_steps([each.name for each in firsts]))
    raise InputError(
        f"several results could {what}: {names}", hint=f"choose with {listed(_ways_to_choose(firsts, spelling))}"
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
        yield [f"--measurement {number_of(each.measurand.table.measurement)}" for each in choices]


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
