"""The rules, a module for each theme."""

from dcc.validation.rules.catalogue import RULES

__all__ = ["RULES"]
