"""Traceability by file: the DCC of a standard or an instrument, as a source of values and as a link in the chain."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

import numpy as np
from lxml import etree

from dcc.certificate.reading.data import Measurement, Quantity
from dcc.certificate.reading.model.indices import IndexKind
from dcc.certificate.reading.model.narrowing import is_called
from dcc.certificate.reading.nodes import Words
from dcc.certificate.reading.reader import Certificate
from dcc.doubts import warn
from dcc.errors import DccError, InputError
from dcc.job.linked_results import TakenRows, answer, columns_named
from dcc.job.settings import StandardKeys
from dcc.meaning.roles import Role
from dcc.settings.administrative import Standard
from dcc.settings.context import Answer, Correlated, Request, Stated, current
from dcc.text import Text
from dcc.uncertainty.coverage import implied_dof
from dcc.units.quantities import Quantity as PintQuantity
from dcc.units.quantities import quantity, si, unit_of
from dcc.validation.accepting import usable


@contextmanager
def _as_fault_of_the_job() -> Iterator[None]:
    """The job's line says which key led there, so the certificate's own place goes into the message."""
    try:
        yield
    except DccError as error:
        fault = error.faults[0]
        raise InputError(str(replace(fault, hint=None)), hint=fault.hint) from None


@dataclass(frozen=True)
class Linked:
    """Implements `LinkedCertificate` over the reader."""

    certificate: Certificate

    @property
    def id(self) -> str:
        return self.certificate.id

    def has(self, selector: str) -> bool:
        return bool(self.certificate.find_all(selector))

    def stated(self, selector: str) -> Stated:
        with _as_fault_of_the_job():
            found = self.certificate.find(selector)
            if found.superseded:
                raise found.error(f"'{selector}' is from before an adjustment", "choose a result from after it")
            values = found.values
            if np.iscomplexobj(values.magnitude) or not np.all(np.isfinite(values.magnitude)):
                raise found.error(f"'{selector}' is not a real number", "give the value and U by hand")
            u = found.standard
            if u is not None and not np.all(np.isfinite(u.magnitude) & (u.magnitude >= 0)):
                raise found.error(f"'{selector}' lacks an uncertainty for some values", "give the value and U by hand")
            known = found.k is not None and found.probability is not None
            dof = implied_dof(np.asarray(found.k), np.asarray(found.probability)) if known else np.inf
            return Stated(values, u, np.where(np.isnan(dof), np.inf, dof)[()], self._index(found))

    def _index(self, found: Quantity) -> PintQuantity | None:
        """What the standard showed, since that is all that its user knows; else the point of its table."""
        place = self.certificate.table_model.place_of(found)
        if place is None:
            return None
        shown = [
            each for each in (*place[0].with_role(Role.INDICATION), place[0].point) if each and each is not place[1]
        ]
        return shown[0].first.values if shown and shown[0].first.size == found.size else None

    def result(self, request: Request) -> Answer:
        with _as_fault_of_the_job():
            if columns := columns_named(self.certificate, request.quantity):
                return answer(columns, request)
        return self._outside_the_tables(request)

    def _outside_the_tables(self, request: Request) -> Answer:
        """A single value that stands in a condition or in metaData."""
        stated, size = self.stated(request.quantity), 1 if request.at is None else np.size(request.at.magnitude)
        if stated.u is None:
            hint = "choose a quantity that has one"
            raise InputError(f"{self.id} states no uncertainty for '{request.quantity}'", hint=hint)
        if np.size(stated.value.magnitude) > 1 or request.where or request.item:
            raise InputError(f"'{request.quantity}' is in no table of results", hint="give the value and U by hand")
        value, u = (quantity(np.resize(each.magnitude, size), unit_of(each)) for each in (stated.value, stated.u))
        return Answer(value, u, float(np.min(stated.dof)), None, [self.certificate.find(request.quantity)] * size)

    def has_setting(self, selector: str, name: str) -> bool:
        with _as_fault_of_the_job():
            indices = (index for each in columns_named(self.certificate, selector) for index in each.indices)
            return any(index.kind is IndexKind.SETTING and is_called(index, name) for index in indices)

    def correlation_of(self, first: object, second: object) -> float:
        """Two points of one table share their reference, and count as fully correlated."""
        if not isinstance(first, TakenRows) or not isinstance(second, TakenRows):
            return float(first is second)
        is_one_series = first.measurand.column is second.measurand.column
        if is_one_series and not first.rows.isdisjoint(second.rows):
            return 1.0
        if (
            stated := self._stated_correlation(first.column.first, second.column.first)
        ) is not None and not is_one_series:
            return stated
        if is_one_series or first.measurand.table.item is not second.measurand.table.item:
            warn(
                f"{self.id} does not say how its results for different pieces or settings are correlated, so they are "
                "taken as independent; if they share their reference, add r = 1 to 'correlations'"
            )
        return 0.0

    def correlated(self, selector: str) -> Correlated:
        with _as_fault_of_the_job():
            found = self.certificate.find(selector)
            if (covariance := found.covariance) is None:
                raise found.error(f"'{selector}' has no covariance matrix", "use a certificate that states one")
            return Correlated(covariance.labels, np.array([si(v) for v in covariance.values]), covariance.si_matrix)

    def correlation(self, first: str, second: str) -> float:
        with _as_fault_of_the_job():
            one, other = (self.certificate.find(selector) for selector in (first, second))
            stated = self._stated_correlation(one, other)
            return float(one is other) if stated is None else stated

    def _stated_correlation(self, first: Quantity, second: Quantity) -> float | None:
        names = [{*found.ref_types, *found.name.values()} for found in (first, second)]
        for holder in (first.within(Measurement), self.certificate):
            for covariance in filter(None, (each.covariance for each in (holder.quantities if holder else ()))):
                rows = [[i for i, label in enumerate(covariance.labels) if label in own] for own in names]
                if all(len(found) == 1 for found in rows) and rows[0] != rows[1] and first.item is second.item:
                    return float(np.clip(np.nan_to_num(covariance.correlation[rows[0][0], rows[1][0]]), -1, 1))
        return None

    def fact(self, ref_type: str) -> str | None:
        stated = (holder.fact(ref_type) for holder in (*self.certificate.measurements, self.certificate))
        return next((fact.value for fact in stated if fact), None)

    @property
    def standard(self) -> Standard:
        item, laboratory = next(iter(self.certificate.items), None), self.certificate.laboratory
        return Standard(
            name=(_text(item.name) if item else None) or self.id,
            manufacturer=_text(item.manufacturer.name) if item and item.manufacturer else None,
            model=(item.model or None) if item else None,
            serial=(item.serial or None) if item else None,
            certificate_id=self.id,
            issuer=_text(laboratory.name) if laboratory else None,
            sha256=self.certificate.sha256,
        )


def _text(words: Words) -> Text | None:
    texts = {language: words.text(language) for language in current().languages or ("en",)}
    return texts if len(set(texts.values())) > 1 else next(iter(texts.values())) or None


def _identity(certificate: Certificate) -> tuple[str, str, str]:
    """The same for a copy of it that is signed, indented anew, or has other line ends."""
    laboratory = str(certificate.laboratory.name) if certificate.laboratory else ""
    results = "".join(
        etree.tostring(each.element, method="text", encoding="unicode") for each in certificate.measurements
    )
    return certificate.id, laboratory, "".join(results.split())


@dataclass
class Links:
    """The certificates that one job has opened."""

    finished: date | None
    opened: dict[Path, Linked] = field(default_factory=dict)
    distinct: dict[tuple[str, str, str], Linked] = field(default_factory=dict)  # by `_identity`
    used: dict[str, Linked] = field(default_factory=dict)  # by hash, since the last `take`

    def link(self, path: Path) -> Linked:
        if path.resolve() not in self.opened:
            with _as_fault_of_the_job():
                certificate = usable(path, on=self.finished)
            self._accept(certificate, path.name)
            self.opened[path.resolve()] = self.distinct.setdefault(_identity(certificate), Linked(certificate))
        linked = self.opened[path.resolve()]
        self.used[linked.certificate.sha256] = linked
        return linked

    def take(self) -> list[Linked]:
        used, self.used = list(self.used.values()), {}
        return used

    def _accept(self, certificate: Certificate, name: str) -> None:
        due, calibrated = certificate.recalibration, certificate.finished
        if self.finished and due and due < self.finished:
            message = (
                f"the certificate {name} was due for recalibration on {due}, before this work ended on {self.finished}"
            )
            raise InputError(message, hint="use a current certificate")
        if self.finished and calibrated and calibrated > self.finished:
            warn(f"the certificate {name} dates from {calibrated}, after this work ended")
        if certificate.verdict in ("fail", "noPass", "conditionalFail"):
            warn(f"the certificate {name} states the verdict '{certificate.verdict}'")


def standards(declared: Sequence[StandardKeys], linked: Sequence[Linked]) -> list[Standard]:
    """Those that the job lists, completed from their certificates, and any other whose certificate was used."""
    unlisted, found = {link.certificate.sha256: link for link in linked}, []
    for keys in declared:
        link = keys.certificate or next((link for link in linked if link.id == keys.certificate_id), None)
        known = link.standard if isinstance(link, Linked) else Standard("")
        unlisted.pop(known.sha256 or "", None)
        if keys.serial and known.serial and keys.serial != known.serial:
            warn(f"certificate {known.certificate_id} is for serial {known.serial}, not {keys.serial}")
        given = {key: value for key, value in keys if value is not None and key != "certificate"}
        found.append(replace(known, **given))
    return found + [link.standard for link in unlisted.values()]
