"""Validate, then refuse or warn: the one gate before a certificate is signed, used or shown."""

from __future__ import annotations

from datetime import date

from dcc.certificate.reading.data import Condition
from dcc.certificate.reading.numbers import Series
from dcc.certificate.reading.reader import Certificate, Source, read
from dcc.doubts import warn
from dcc.errors import CertificateError, UnitError
from dcc.units import parse_dsi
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


def usable(source: Source, on: date | None = None) -> Certificate:
    """As `accepted`; but a plainly misspelt unit of a condition puts no result in doubt, and is warned of."""
    certificate = read(source)
    errors = check(certificate, Options(on=on)).errors
    if any(error.rule != "unit-spelling" for error in errors):
        return accepted(certificate, on)
    if errors and not all(map(_is_beyond_doubt, certificate.all_series)):
        return accepted(certificate, on)
    for error in errors:
        warn(f"{certificate.id} is not valid, but no result is in doubt: line {error.line}: {error.message}")
    return certificate


def _is_beyond_doubt(series: Series) -> bool:
    condition = series.within(Condition)
    if condition is not None and not condition.holds_results and series.unit is not None:
        return True
    cells = [cell for region in series.regions for column in region.columns for cell in column]
    texts = [*(series.field("unit").tokens or [""]), *series.field("phase_unit").tokens]
    try:
        for text in {*texts, *(text for cell in cells for text in cell.unit.split() or [""])}:
            parse_dsi(text)
    except UnitError:
        return False
    return True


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
