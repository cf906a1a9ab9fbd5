"""Every rule. Importing this package registers them, in the order of the manual."""

from importlib import import_module

from dcc.validation.registry import RULES

GROUPS = (
    "document", "units", "shape", "arithmetic", "uncertainty", "covariance", "conformity", "physics",
    "administration", "languages", "iso17025", "files", "signatures", "policy",
)  # fmt: skip

for _group in GROUPS:
    import_module(f"{__name__}.{_group}")

__all__ = ["GROUPS", "RULES"]
