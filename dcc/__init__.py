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
    from dcc.api.issue import Issued, issue, issue_all
    from dcc.api.new import new
    from dcc.api.validate import validate, validate_all
    from dcc.certificate.reader import Certificate, read

_HOMES = {
    "api.issue": ("Issued", "issue", "issue_all"),
    "api.new": ("new",),
    "api.validate": ("validate", "validate_all"),
    "certificate.reader": ("Certificate", "read"),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"dcc.{module}"), name)
    raise AttributeError(f"module 'dcc' has no attribute '{name}'")
