"""Which of a certificate's results are the machine's errors, where it does not say so or has several."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from dcc.certificate.reading.model.naming import chosen_measurements
from dcc.certificate.reading.model.narrowing import parse_where
from dcc.certificate.reading.reader import Certificate
from dcc.compensation.foreign import NamedColumns, foreign
from dcc.compensation.measured import SIGNS, Measured, Sign, ours
from dcc.doubts import gathering
from dcc.errors import InputError


@dataclass(frozen=True)
class ErrorChoice:
    measurement: str | int | None = None
    position: str | None = None
    error: str | None = None
    reverse_error: str | None = None
    axis: str | None = None
    sign: Sign | None = None
    where: Iterable[str] | Mapping[str, object] | None = None
    item: str | None = None


def measured_errors(certificate: Certificate, chosen: ErrorChoice) -> Measured:
    measurements = chosen_measurements(certificate, chosen.measurement)
    if chosen.sign not in (None, *SIGNS):
        raise InputError(f"unknown sign '{chosen.sign}'", hint=f"use {' or '.join(SIGNS)}")
    if chosen.position and chosen.error:
        where = {name: str(value) for name, value in parse_where(chosen.where).items()}
        named = NamedColumns(chosen.position, chosen.error, chosen.reverse_error, where, chosen.item)
        with gathering() as doubts:
            measured = foreign(measurements, named, chosen.axis, chosen.sign)
        return replace(measured, doubts=doubts)
    if any((chosen.position, chosen.error, chosen.reverse_error, chosen.sign, chosen.where, chosen.item)):
        raise InputError("the columns are not both named", hint="give --position and --error")
    return ours(measurements, chosen.axis)
