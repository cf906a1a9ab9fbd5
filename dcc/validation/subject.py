"""A certificate under examination, with what several rules need found once."""

from __future__ import annotations

import datetime
from typing import TYPE_CHECKING, Any, NamedTuple

from dcc.certificate import schemas
from dcc.certificate.reader import Certificate


class Options(NamedTuple):
    """How to judge. It travels to the workers, so it holds contents and no paths."""

    strict: bool = False
    policy: Any = None
    trust: tuple[bytes, ...] = ()  # certificates, in DER
    on: datetime.date | None = None  # the day of the check; by default now


class Subject:
    def __init__(self, certificate: Certificate, options: Options) -> None:
        self.certificate, self.options = certificate, options
        self.root = certificate.root
        self.schema = schemas.find(certificate.version)
        self.signatures: list[Any] = []
