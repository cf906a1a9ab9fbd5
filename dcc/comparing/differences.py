"""Two certificates, point by point."""

from __future__ import annotations

import math
from dataclasses import dataclass

from dcc.certificate.reading.reader import Certificate
from dcc.comparing.matching import Measurand, measurands, paired, paired_points
from dcc.uncertainty.verdicts import normalised_error

BY_ORDER = "some results have the same names and points, and were paired by their order"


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


def known(number: float) -> float | None:
    """Without the noise that a change of units leaves in the last digits."""
    return None if math.isnan(number) else float(f"{number:.14g}")


def _rows(first: Measurand, second: Measurand) -> list[Difference]:
    unit, rows = first.unit, []
    a, b, ua, ub = first.values(unit), second.values(unit), first.expanded(unit), second.expanded(unit)
    for i, j in paired_points(first, second).items():
        x, y, combined = known(a[i]), known(b[j]), math.hypot(ua[i], ub[j])
        if x is not None and y is not None:
            change = round(y - x, 13 - math.floor(math.log10(max(abs(x), abs(y)) or 1)))
            en = float(normalised_error(change, ua[i], ub[j])) if combined > 0 else None
            rows.append(
                Difference(first.name, first.points[i], unit.symbol, x, known(ua[i]), y, known(ub[j]), change, en)
            )
    return rows


def final(found: list[Measurand]) -> list[Measurand]:
    """The results that describe the item as it left the laboratory; failing those, all."""
    return [each for each in found if not each.column.first.as_found] or found


def differences(first: Certificate, second: Certificate, key: str | None) -> tuple[list[Difference], list[str]]:
    """The differences, and notes on what has no counterpart."""
    everything = [measurands(certificate, key) for certificate in (first, second)]
    firsts, seconds = map(final, everything)
    pairs, by_order = paired(firsts, seconds)
    rows, notes = [row for a, b in pairs.items() for row in _rows(a, b)], [BY_ORDER] * by_order
    back = {b: a for a, b in pairs.items()}
    for word, own, partners in (("first", firsts, pairs), ("second", seconds, back)):
        for each in own:
            if each not in partners:
                notes.append(f"only in the {word}: {each.name}")
                continue
            used = (
                paired_points(each, partners[each]) if word == "first" else paired_points(partners[each], each).values()
            )
            if alone := [each.points[row] for row in sorted(set(range(each.column.size)) - set(used))]:
                notes.append(f"only in the {word}: {each.name} at {', '.join(alone[:10])}{', …' * (len(alone) > 10)}")
    for word, found, used_here in zip(("first", "second"), everything, (firsts, seconds), strict=True):
        if len(used_here) < len(found):
            notes.append(f"the {word} also has results from before an adjustment; those from after it are compared")
    return rows, notes
