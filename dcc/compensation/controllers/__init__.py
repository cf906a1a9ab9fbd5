"""One module for each controller, with a `CONTROLLER` that writes its files and reads them back."""

from dcc.compensation.controllers.registry import FORMATS, find

__all__ = ["FORMATS", "find"]
