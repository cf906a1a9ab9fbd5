"""Validate, then refuse or warn: the one gate before a certificate is signed, used or shown."""

from __future__ import annotations

from datetime import date

from dcc.certificate.reading.reader import Certificate, Source, read
from dcc.errors import CertificateError
from dcc.validation.checking import check
from dcc.validation.context import Options

_SHOWN = 5


def errors_in(certificate: Certificate, on: date | None = None) -> list[str]:
    """A line for each error that validation finds."""
    errors = check(certificate, Options(on=on)).errors
    return [f"line {error.line}: {error.message}" if error.line else error.message for error in errors]


def accepted(source: Source, on: date | None = None) -> Certificate:
    """The certificate, if it is valid. No other may be signed, move a machine or change a reading."""
    certificate = read(source)
    if errors := errors_in(certificate, on):
        listed = "\n  ".join(errors[:_SHOWN])
        hint = "its issuer must correct it; `dcc validate` lists every fault"
        raise CertificateError(f"the certificate is not valid: {listed}", hint=hint, path=certificate.path)
    return certificate


def doubted(certificate: Certificate) -> list[str]:
    """A warning if the certificate has errors, for work that can go on all the same."""
    count = len(errors_in(certificate))
    if not count:
        return []
    errors = "1 error" if count == 1 else f"{count} errors"
    return [f"this certificate has {errors}; see `dcc validate`"]


def overdue(certificate: Certificate) -> list[str]:
    due = certificate.recalibration
    return [f"the certificate was due for recalibration on {due}"] if due and due < date.today() else []
