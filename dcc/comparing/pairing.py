"""Which row of one certificate is which of another. A row that two could equally be is left unpaired."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby

from dcc.comparing.matching import BY_ORDER, Match, Rows, matches
from dcc.comparing.results import ComparedSeries


@dataclass(frozen=True)
class Pair:
    """One point. Several rows on a side stand for their mean."""

    first: ComparedSeries
    second: ComparedSeries
    first_rows: Rows
    second_rows: Rows


@dataclass
class Pairing:
    pairs: list[Pair] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    open_choices: list[str] = field(default_factory=list)  # those of the notes that ask the user to choose


def paired(firsts: Sequence[ComparedSeries], seconds: Sequence[ComparedSeries]) -> Pairing:
    """The likeliest matches first. Rows that they have spoken for go to no other, even where a point is missing."""
    pairing, taken = Pairing(), set[tuple[int, ComparedSeries, int]]()
    ranked = sorted(matches(firsts, seconds), key=lambda match: match.score, reverse=True)
    for _, alike in groupby(ranked, lambda match: match.score):
        level = list(alike)
        offers = [
            (match, Pair(match.first, match.second, ours, theirs))
            for match in level
            for ours, theirs in match.rows
            if (0, match.first, ours[0]) not in taken and (1, match.second, theirs[0]) not in taken
        ]
        _settle(offers, pairing)
        for match in level:
            places = {
                (side, each, row)
                for side, each in enumerate((match.first, match.second))
                for row in match.spoken_for[side]
            }
            is_free = all(any(place[0] == side for place in places - taken) for side in (0, 1))
            if is_free and not match.rows:
                pairing.open_choices += match.notes
        taken |= _spoken_for({match for match, _ in offers})
    position = {each: at for at, each in enumerate(firsts)}
    pairing.pairs.sort(key=lambda pair: (position[pair.first], pair.first_rows))
    pairing.open_choices = list(dict.fromkeys(pairing.open_choices))
    pairing.notes = list(dict.fromkeys([*pairing.notes, *pairing.open_choices]))
    return pairing


def _spoken_for(level: set[Match]) -> set[tuple[int, ComparedSeries, int]]:
    ours = {(0, match.first, row) for match in level for row in match.spoken_for[0]}
    return ours | {(1, match.second, row) for match in level for row in match.spoken_for[1]}


def _settle(offers: Sequence[tuple[Match, Pair]], pairing: Pairing) -> None:
    """Equally likely pairs. Rivals are paired by their order only if nothing at all tells them apart."""
    for_first: dict[tuple[ComparedSeries, int], list[Pair]] = {}
    for_second: dict[tuple[ComparedSeries, int], list[Pair]] = {}
    for _, pair in offers:
        for_first.setdefault((pair.first, pair.first_rows[0]), []).append(pair)
        for_second.setdefault((pair.second, pair.second_rows[0]), []).append(pair)
    told = set()
    for match, pair in offers:
        ours, theirs = for_first[pair.first, pair.first_rows[0]], for_second[pair.second, pair.second_rows[0]]
        has_rivals = len(ours) > 1 or len(theirs) > 1
        if has_rivals and (len(ours) != len(theirs) or match.has_open_index):
            rivals = [each.second for each in ours] if len(ours) > 1 else [each.first for each in theirs]
            listed = "; ".join(each.selection.name for each in rivals[:12])
            pairing.open_choices.append(
                f"nothing tells which of these is meant: {listed}; choose with --where, --item or --quantity"
            )
        elif ours.index(pair) == theirs.index(pair):
            pairing.pairs.append(pair)
            pairing.notes += [BY_ORDER] if has_rivals and match not in told else []
            pairing.notes += match.notes if match not in told else []
            told.add(match)
