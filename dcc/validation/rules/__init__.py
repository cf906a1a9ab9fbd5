"""Every rule. Importing this package registers them."""

from dcc.validation.registry import RULES
from dcc.validation.rules import document

__all__ = ["RULES", "document"]
