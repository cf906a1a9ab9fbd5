"""`dcc.validate` and `dcc.validate_all`"""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator, Mapping
from os import PathLike
from typing import Any, TypeAlias

from dcc.certificate.reading.reader import Source
from dcc.validation.batch import check_all, check_one
from dcc.validation.context import Options
from dcc.validation.report import Report

_File: TypeAlias = "str | PathLike[str] | bytes"
_Policy: TypeAlias = "_File | Mapping[str, Any] | None"


def _options(strict: bool, policy: _Policy, trust: _File | Iterable[_File], on: datetime.date | None) -> Options:
    options = Options(strict, on=on.date() if isinstance(on, datetime.datetime) else on or datetime.date.today())
    if policy is not None:
        from dcc.validation.policy_file import load_policy

        options = options._replace(policy=load_policy(policy))
    if files := [trust] if isinstance(trust, str | bytes | PathLike) else list(trust):
        from dcc.certificate.signatures.keys import DER, load_certificates

        options = options._replace(trust=tuple(c.public_bytes(DER) for file in files for c in load_certificates(file)))
    return options


def validate(
    certificate: Source,
    *,
    strict: bool = False,
    policy: _Policy = None,
    trust: _File | Iterable[_File] = (),
    on: datetime.date | None = None,
    name: str | None = None,
) -> Report:
    """Check one certificate, as XML or in a PDF. Any content gives a report; only a file not to be had raises.

    `policy` is a TOML file, its bytes or its tables. `trust` are the PEM files of the only roots to trust. `on` is the
    day of the check, by default today. `name` stands for bytes in the report.
    """
    return check_one(certificate, _options(strict, policy, trust, on), name)


def validate_all(
    paths: str | PathLike[str] | Iterable[str | PathLike[str]],
    *,
    strict: bool = False,
    policy: _Policy = None,
    trust: _File | Iterable[_File] = (),
    on: datetime.date | None = None,
) -> Iterator[Report]:
    """Check files and folders on all cores, and against each other. Yields a report per file, in a stable order."""
    return check_all([paths] if isinstance(paths, str | PathLike) else list(paths), _options(strict, policy, trust, on))
