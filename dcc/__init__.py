"""Issue, validate and apply Digital Calibration Certificates.

What is named here is the public API, with `dcc.extend` for procedures of your own. Each name is imported when it is
first used, so that a command loads only what it needs.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from dcc._version import __version__
from dcc.errors import CertificateError, DccError, InputError, UnitError

if TYPE_CHECKING:
    from dcc.api.compare import Comparison, compare
    from dcc.api.compensate import Compensation, compensate
    from dcc.api.correct import Corrected, correct
    from dcc.api.export import attachments, export
    from dcc.api.issue import Issued, issue, issue_all
    from dcc.api.new import new
    from dcc.api.render import render, show
    from dcc.api.sign import sign
    from dcc.api.upgrade import Upgraded, upgrade
    from dcc.api.validate import validate, validate_all
    from dcc.certificate.reading.reader import Certificate, read
    from dcc.certificate.signatures.keys import load_signer
    from dcc.execution import using
    from dcc.validation.report import Finding, Report

_HOMES = {
    "api.compare": ("Comparison", "compare"),
    "api.compensate": ("Compensation", "compensate"),
    "api.correct": ("Corrected", "correct"),
    "api.export": ("attachments", "export"),
    "api.issue": ("Issued", "issue", "issue_all"),
    "api.new": ("new",),
    "api.render": ("render", "show"),
    "api.sign": ("sign",),
    "api.upgrade": ("Upgraded", "upgrade"),
    "api.validate": ("validate", "validate_all"),
    "certificate.reading.reader": ("Certificate", "read"),
    "certificate.signatures.keys": ("load_signer",),
    "execution": ("using",),
    "validation.report": ("Finding", "Report"),
}

__all__ = [
    "Certificate", "CertificateError", "Comparison", "Compensation", "Corrected", "DccError", "Finding", "InputError",
    "Issued", "Report", "UnitError", "Upgraded", "__version__", "attachments", "compare", "compensate", "correct",
    "export", "issue", "issue_all", "load_signer", "new", "read", "render", "show", "sign", "upgrade", "using",
    "validate", "validate_all",
]  # fmt: skip


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"dcc.{module}"), name)
    raise AttributeError(f"module 'dcc' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
