"""An input that comes from another certificate."""

from __future__ import annotations

from typing import Annotated

import numpy as np
from pydantic import Field

from dcc.doubts import gathering, warn
from dcc.errors import InputError
from dcc.meaning.words import Term, terms_of
from dcc.settings.base import Settings, blame
from dcc.settings.context import Answer, Request
from dcc.settings.fields import CertificateFile, QuantityOrColumn, Word, or_column
from dcc.settings.points import Points, in_rows, values_at
from dcc.settings.rows import FromColumn
from dcc.uncertainty.inputs import Estimate
from dcc.units.quantities import Array, Quantity, quantity, unit_of

# The keys that may go with `certificate`, to say which of its results is meant.
CHOOSING_KEYS = ("at", "where", "item")


def _choice(given: object) -> str:
    if isinstance(given, bool) or not isinstance(given, str | int | float) or not str(given).strip():
        raise InputError(f"expected a name or a value, found {given!r}", hint='write it as in "50 Hz" or "up"')
    return str(given).strip()


_Choice = Annotated[str | FromColumn, or_column(_choice)]


class LinkedKeys(Settings):
    certificate: CertificateFile | None = None
    quantity: Word | None = None
    at: QuantityOrColumn | None = None
    where: dict[str, _Choice] | None = None
    item: _Choice | None = None
    dof: Annotated[float, Field(strict=True, ge=1, allow_inf_nan=True)] | None = None

    def from_certificate(self, references: Quantity | None, points: Points | None) -> Estimate:
        """The certificate's result. From a table, that at `at`, or else at each of the references."""
        found = self.answer(references, points)
        value, u = (each if len(found.sources) > 1 else each[0] for each in (found.value, found.u))
        return Estimate(value, u, self.dof or found.dof)

    @property
    def wants_absolute_errors(self) -> bool:
        return False

    def answer(self, references: Quantity | None, points: Points | None) -> Answer:
        """With one entry for all points, or one for each."""
        assert self.certificate is not None and self.quantity is not None
        with blame("at"):
            at = references if self.at is None else values_at(self.at, points)
        choices = self._choices(points)
        size = max([1, *map(len, choices.values())])
        groups: dict[tuple[str, ...], list[int]] = {}
        for point in range(size):
            groups.setdefault(tuple(each[point % len(each)] for each in choices.values()), []).append(point)
        answers = []
        for values, own in groups.items():
            where = dict(zip(choices, values, strict=True))
            item = where.pop("", None)
            here = at if at is None or size == 1 else quantity(np.broadcast_to(at.magnitude, size)[own], unit_of(at))
            request = Request(self.quantity, where, item, here, self.at is not None, self.wants_absolute_errors)
            with blame("quantity" if self.at is None else "at"):
                found = self.certificate.result(request)
            answers.append(found if size == 1 or at is not None else Answer.joined([found] * len(own)))
        if size == 1:
            return answers[0]
        return Answer.joined(answers).taken(np.argsort([point for own in groups.values() for point in own]).tolist())

    def _choices(self, points: Points | None) -> dict[str, list[str]]:
        """Each index with one value, or one for each point. The item's name is empty."""
        given = {**(self.where or {}), **({} if self.item is None else {"": self.item})}
        found = {}
        for name, value in given.items():
            with blame(*(("where", name) if name else ("item",))):
                found[name] = _cells(in_rows(points), value.name) if isinstance(value, FromColumn) else [value]
        return found | self._own_frequency(points, list(given))

    def _own_frequency(self, points: Points | None, given: list[str]) -> dict[str, list[str]]:
        """The standard works at the frequency of the readings, whereas its range and its channel are its own."""
        assert self.certificate is not None and self.quantity is not None
        if points is None or any(Term.FREQUENCY in terms_of(name) for name in given):
            return {}
        headers = [header for header in points.rows.headers if terms_of(points.rows.title(header)) == {Term.FREQUENCY}]
        if len(headers) != 1 or not self.certificate.has_setting(self.quantity, "frequency"):
            return {}
        return {"frequency": _cells(points, headers[0])}

    def bearing(self, said: str | None, references: Quantity, points: Points | None) -> str:
        """How its value bears on the reference: as the job says, or else as the certificate shows."""
        with gathering():
            shown = self.answer(references, points).bearing
        done = {"error": "subtracted from", "correction": "added to"}
        if said is None and shown == "unclear":
            hint = 'add applies_as = "correction" for a scale or another material measure, or "error" for an instrument'
            raise InputError(f"'{self.quantity}' is a measured value less a nominal one", hint=hint)
        if said in done and shown in done and said != shown:
            warn(
                f"'{self.quantity}' was {done[said]} the reference, but by its certificate it is to be {done[shown]} it"
            )
        return said or shown or "error"

    def correlation_with(self, other: LinkedKeys, points: Points | None) -> float | Array:
        """With an input from the same certificate, at each point."""
        assert self.certificate is not None
        with gathering():
            first, second = (each.answer(None, points).sources for each in (self, other))
        size = max(len(first), len(second))
        found = [
            self.certificate.correlation_of(first[at % len(first)], second[at % len(second)]) for at in range(size)
        ]
        return found[0] if len(set(found)) == 1 else np.array(found)


def _cells(points: Points, name: str) -> list[str]:
    """A column's entry at each point, with its unit."""
    rows, header = points.rows, points.rows.header(name)
    if header in rows.computed:
        return [rows.cells(header)[row] for row in points.firsts]
    rows.used.add(header)
    cells = rows.sheet.texts_with_units(header)
    for row, point in enumerate(points.of_row):
        if rows.marks(header)[row] != rows.marks(header)[points.firsts[point]]:
            raise rows.fault(row, header, "this differs from the first row of its point", hint="add it to 'points'")
    return [cells[row] for row in points.firsts]
