"""Two certificates, point by point."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from dcc.certificate.reading.reader import Certificate
from dcc.comparing.pairing import Pair, paired
from dcc.comparing.results import ComparedSeries, Wanted, everything_wanted, final, forms_of, place_of
from dcc.doubts import warn
from dcc.errors import InputError
from dcc.uncertainty.verdicts import normalised_error

_LISTED = 10


@dataclass(frozen=True)
class Difference:
    """One point of one result. Numbers are in `unit`, and None where a certificate gives none."""

    quantity: str
    point: str
    unit: str
    first: float
    first_expanded: float | None
    second: float
    second_expanded: float | None
    difference: float  # second minus first
    en: float | None
    item: str = ""  # the piece of a set
    indices: Mapping[str, str] = field(default_factory=dict, hash=False)  # such as the frequency or the direction

    @property
    def place(self) -> str:
        return place_of(self.point, self.item, self.indices)


def known(number: float) -> float | None:
    """Without the noise that a change of units leaves in the last digits."""
    return None if math.isnan(number) else float(f"{number:.14g}") + 0.0


def tell_doubts(*used: ComparedSeries) -> None:
    for each in used:
        for doubt in each.measurand.error.doubts if each.measurand.error else ():
            warn(doubt)


def _rows(first: ComparedSeries, second: ComparedSeries, pairs: Sequence[Pair]) -> Iterator[Difference]:
    tell_doubts(first, second)
    form, (other,) = forms_of(first, [second])
    ours = first.values(form)
    theirs = second.values(other, ours.unit)
    for pair in pairs:
        (a, first_u), (b, second_u) = ours.mean(pair.first_rows), theirs.mean(pair.second_rows)
        x, y = known(a), known(b)
        if x is None or y is None:
            warn(f"a number is missing: {first.name} {first.place(pair.first_rows[0])}".rstrip())
            continue
        change = round(y - x, 13 - math.floor(math.log10(max(abs(x), abs(y)) or 1)))
        en = float(normalised_error(change, first_u, second_u)) if first_u + second_u > 0 else None
        numbers = (x, known(first_u), y, known(second_u), change, en)
        point, indices = first.point(pair.first_rows[0]), first.indices(pair.first_rows)
        yield Difference(first.name, point, ours.unit.symbol, *numbers, first.item or second.item, indices)


def tell_of_the_rest(where: str, own: Sequence[ComparedSeries], used: set[tuple[ComparedSeries, int]]) -> None:
    for each in own:
        alone = [each.place(row) for row in each.rows if (each, row) not in used]
        if len(alone) == len(each.rows):
            warn(f"only in {where}: {each.selection.name if each.item else each.name}")
        elif alone:
            warn(
                f"only in {where}: {each.name} at {'; '.join(alone[:_LISTED])}"
                + ("; …" if len(alone) > _LISTED else "")
            )


def nothing_in_common(wanted: Wanted, open_choices: Sequence[str]) -> InputError:
    named = f" named '{wanted.quantity}'" if wanted.quantity else ""
    usual = "results are paired by what they are, by the kind of their unit, by their piece and by every index"
    return InputError(f"the certificates have no result{named} in common", hint="\n  ".join(open_choices) or usual)


def differences(first: Certificate, second: Certificate, wanted: Wanted) -> list[Difference]:
    """What has no counterpart is warned of."""
    everything = everything_wanted([first, second], wanted)
    firsts, seconds = map(final, everything)
    pairing = paired(firsts, seconds)
    for note in pairing.notes:
        warn(note)
    by_series: dict[tuple[ComparedSeries, ComparedSeries], list[Pair]] = {}
    for series, pairs in groupby(pairing.pairs, lambda pair: (pair.first, pair.second)):
        by_series.setdefault(series, []).extend(pairs)
    rows = [row for series, own in by_series.items() for row in _rows(*series, own)]
    if not rows:
        raise nothing_in_common(wanted, pairing.open_choices)
    tell_of_the_rest("the first", firsts, {(pair.first, row) for pair in pairing.pairs for row in pair.first_rows})
    tell_of_the_rest("the second", seconds, {(pair.second, row) for pair in pairing.pairs for row in pair.second_rows})
    for word, found, used in zip(("first", "second"), everything, (firsts, seconds), strict=True):
        if len(used) < len(found):
            warn(f"the {word} also has results from before an adjustment; those from after it are compared")
    return rows
