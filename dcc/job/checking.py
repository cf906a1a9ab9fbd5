"""No certificate leaves unchecked."""

from __future__ import annotations

from dcc.certificate import schemas
from dcc.certificate.reading.reader import read
from dcc.errors import Fault, InputError
from dcc.validation.checking import check
from dcc.validation.context import Options


def approve(xml: bytes) -> list[str]:
    """Refuse a certificate of ours that `dcc validate` would refuse, and return what it would warn of."""
    certificate = read(xml)
    broken = schemas.check_strictly(certificate.root)
    faults = [Fault(f"the certificate would break the schema: {error.message}", error.hint) for error in broken]
    if faults:
        raise InputError.of(faults)
    report = check(certificate, Options())
    if report.errors:
        raise InputError.of(
            Fault(f"the certificate would be wrong: {e.message} ({e.rule})", e.hint) for e in report.errors
        )
    return [f"{warning.message} ({warning.rule})" for warning in report.warnings]
