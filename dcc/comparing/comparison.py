"""The outcome of a comparison, and its forms for a terminal, a spreadsheet and a program."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from datetime import date
from itertools import groupby
from typing import Any

from dcc.certificate.reading.reader import Certificate
from dcc.comparing.differences import Difference
from dcc.comparing.drift import HORIZON_YEARS, Drift
from dcc.files.sheets import Cell, Header


@dataclass(frozen=True)
class Comparison:
    """`differences` for two certificates; for more, `drifts`, with the certificates in order of time."""

    certificates: Sequence[Certificate]
    differences: Sequence[Difference] = ()
    drifts: Sequence[Drift] = ()
    notes: Sequence[str] = ()

    @property
    def agree(self) -> bool | None:
        """Whether |En| ≤ 1 wherever there is one; None if there is none."""
        ratios = [abs(row.en) for row in self.differences if row.en is not None]
        return max(ratios) <= 1 + 1e-9 if ratios else None

    @property
    def reaches(self) -> date | None:
        """The first date on which the drift takes a point to its tolerance."""
        return min((row.reaches for row in self.drifts if row.reaches), default=None)

    def to_dict(self) -> dict[str, Any]:
        """Plain values for JSON, but for the dates."""
        found: dict[str, Any] = {"certificates": [_facts(certificate) for certificate in self.certificates]}
        if self.drifts:
            drifts = [asdict(row) | {"significant": row.significant} for row in self.drifts]
            found |= {"reaches": self.reaches, "drifts": drifts}
        else:
            found |= {"agree": self.agree, "differences": [asdict(row) for row in self.differences]}
        return found | {"notes": list(self.notes)}


def _facts(certificate: Certificate) -> dict[str, Any]:
    item, laboratory = next(iter(certificate.items), None), certificate.laboratory
    return {
        "id": certificate.id,
        "calibrated": certificate.finished,
        "laboratory": str(laboratory.name) if laboratory else "",
        "item": str(item.name) if item else "",
        "serial": item.serial if item else "",
        "verdict": certificate.verdict,
    }


def _further_columns(entries: Sequence[Drift | Difference]) -> dict[str, list[str]]:
    """The piece and each index, where any entry has it."""
    found = {"item": [row.item for row in entries]} if any(row.item for row in entries) else {}
    names = dict.fromkeys(name for row in entries for name in row.indices)
    return found | {name: [row.indices.get(name, "") for row in entries] for name in names}


def rows(comparison: Comparison) -> list[list[Cell]]:
    if comparison.drifts:
        names = ["quantity", "point", "unit", "latest", "drift per year", "U of drift", "significant"]
        names += ["lower limit", "upper limit", "reaches limit", "at the earliest"]
        body: list[list[Cell]] = [
            [d.quantity, d.point, d.unit, d.values[-1], d.per_year, d.per_year_expanded,
             "yes" if d.significant else "no", d.lower, d.upper, d.reaches, d.earliest]
            for d in comparison.drifts
        ]  # fmt: skip
    else:
        names = ["quantity", "point", "unit", "first", "U of first", "second", "U of second", "difference", "En"]
        body = [
            [d.quantity, d.point, d.unit, d.first, d.first_expanded, d.second, d.second_expanded, d.difference, d.en]
            for d in comparison.differences
        ]
    for name, cells in _further_columns(comparison.drifts or comparison.differences).items():
        names.append(name)
        for row, cell in zip(body, cells, strict=True):
            row.append(cell)
    return [list(map(Header, names)), *body]


def _number(value: float | None, beside: float | None = None, sign: str = "") -> str:
    """To the second digit of an uncertainty, if there is one."""
    if value is None:
        return "–"
    places = 1 - math.floor(math.log10(beside)) if beside else None
    if places is None or not -3 <= places <= 12:
        return f"{value:{sign}.12g}"
    return f"{round(value, places) + 0.0:{sign}.{max(places, 0)}f}"


def _aligned(table: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for row in table:
        yield "  " + "  ".join(cell.rjust(width) for cell, width in zip(row, widths, strict=True) if width).rstrip()


def _difference_cells(row: Difference) -> list[str]:
    finest = min(filter(None, (row.first_expanded, row.second_expanded)), default=None)
    both = ((row.first, row.first_expanded), (row.second, row.second_expanded))
    cells = [_number(number, u) for value, u in both for number in (value, u)]
    ratio, mark = "–" if row.en is None else f"{row.en:+.2f}", "!" * (abs(row.en or 0) > 1 + 1e-9)
    return [row.point, *cells, _number(row.difference, finest, "+"), ratio, mark]


def _drift_cells(row: Drift) -> list[str]:
    limited = row.lower is not None or row.upper is not None
    limits = " to ".join("…" if end is None else f"{end:.12g}" for end in (row.lower, row.upper)) if limited else "–"
    dates = ["already" if day == row.dates[-1] else str(day or "–") for day in (row.reaches, row.earliest)]
    beside = row.per_year_expanded or abs(row.per_year)
    drift = [_number(row.per_year, beside, "+"), _number(row.per_year_expanded, beside)]
    return [
        row.point,
        _number(row.values[-1], row.expanded[-1]),
        *drift,
        "yes" if row.significant else "no",
        limits,
        *dates,
    ]


def _summary(comparison: Comparison) -> str:
    if not comparison.drifts:
        ratios = [abs(row.en) for row in comparison.differences if row.en is not None]
        if not ratios:
            return "There is no En, since no point has an uncertainty in both certificates."
        off = sum(ratio > 1 + 1e-9 for ratio in ratios)
        verdict = f"{off} of {len(ratios)} points disagree" if off else f"All {len(ratios)} points agree"
        return f"{verdict}; the largest |En| is {max(ratios):.2f}."
    if all(row.lower is None and row.upper is None for row in comparison.drifts):
        return "The latest certificate states no tolerance; give --tolerance for the date on which it is reached."
    if comparison.reaches is None:
        return f"At this drift, no tolerance is reached within {HORIZON_YEARS} years."
    row = next(row for row in comparison.drifts if row.reaches == comparison.reaches)
    where = f" at {row.place}" if row.place else ""
    if row.reaches == row.dates[-1]:
        return f"The tolerance was already reached{where} on {row.reaches}."
    doubt = "" if row.significant else " That drift is within its uncertainty, so the date is a rough guide."
    return f"At this drift, the tolerance is first reached on {row.reaches}{where}.{doubt}"


def text(comparison: Comparison) -> str:
    facts = [_facts(certificate) for certificate in comparison.certificates]
    found = [
        f"{number}. " + ", ".join(" ".join(str(value).split()) for value in each.values() if value)
        for number, each in enumerate(facts, 1)
    ]
    entries: Sequence[Drift | Difference] = comparison.drifts or comparison.differences
    head = ["point", "first", "U", "second", "U", "difference", "En", ""]
    if comparison.drifts:
        head = ["point", "latest", "per year", "U", "significant", "limits", "reached", "at the earliest"]
    for (name, unit), group in groupby(entries, lambda row: (row.quantity, row.unit)):
        own = list(group)
        cells = [_drift_cells(row) if isinstance(row, Drift) else _difference_cells(row) for row in own]
        table = [[head[0] if any(row.point for row in own) else "", *head[1:]], *cells]
        for title, column in reversed(_further_columns(own).items()):
            table = [[" ".join(cell.split()), *row] for cell, row in zip([title, *column], table, strict=True)]
        found += ["", " ".join(name.split()) + (f" / {unit}" if unit else ""), *_aligned(table)]
    return "\n".join([*found, "", *(f"note: {note}" for note in comparison.notes), _summary(comparison)])
