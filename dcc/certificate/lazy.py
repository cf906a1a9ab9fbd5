"""`functools.cached_property` without the lock that it takes in Python 3.11, which is a tenth of reading a file."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from functools import cached_property
else:

    class cached_property:
        def __init__(self, function):
            self.function, self.name, self.__doc__ = function, function.__name__, function.__doc__

        def __get__(self, instance, owner=None):
            if instance is None:
                return self
            value = self.function(instance)
            setattr(instance, self.name, value)
            return value


__all__ = ["cached_property"]
