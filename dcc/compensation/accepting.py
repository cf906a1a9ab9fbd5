"""Only a valid certificate may move a machine or change a reading."""

from __future__ import annotations

from datetime import date

from dcc.certificate.reader import Certificate, Source, read
from dcc.errors import CertificateError
from dcc.validation.checking import check
from dcc.validation.subject import Options

_SHOWN = 5


def accepted(source: Source) -> Certificate:
    certificate = read(source)
    if errors := check(certificate, Options()).errors:
        listed = "".join(f"\n  line {e.line}: {e.rule}: {e.message}" for e in errors[:_SHOWN])
        hint = "ask its issuer for a corrected one; `dcc validate` lists every fault"
        raise CertificateError(f"the certificate is not valid:{listed}", hint=hint, path=certificate.path)
    return certificate


def overdue(certificate: Certificate) -> list[str]:
    due = certificate.recalibration
    return [f"the certificate was due for recalibration on {due}"] if due and due < date.today() else []
