"""Every error that bad input can cause. Each says where, what, and how to fix it."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass
from os import PathLike

Key = tuple[str | int, ...]
TAKES_A_CELL = "<cell>"  # ends the key of a fault that lies in the cell which that key takes


@dataclass(frozen=True)
class Fault:
    """One thing that is wrong with an input."""

    message: str
    hint: str | None = None
    path: str | None = None
    line: int | None = None
    key: Key = ()

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.path, self.line) if part is not None)
        text = ": ".join(part for part in (place, dotted(self.key), self.message) if part)
        return f"{text}\n  fix: {self.hint}" if self.hint else text


def dotted(key: Key) -> str:
    """Spell a key as in `measurements[1].budget[2].U`, counting from 1 as people do."""
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in key).lstrip(".")


class DccError(Exception):
    """The root of this package's errors. `faults` lists everything that was found wrong."""

    exit_status = 2

    def __init__(
        self,
        message: str,
        *,
        hint: str | None = None,
        path: str | PathLike[str] | None = None,
        line: int | None = None,
        key: Key | str = (),
    ) -> None:
        super().__init__(message)
        key = (key,) if isinstance(key, str) else key
        self.faults: tuple[Fault, ...] = (Fault(message, hint, None if path is None else str(path), line, key),)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))

    @staticmethod
    def unexpected(error: Exception, path: str | PathLike[str] | None = None) -> DccError:
        """A fault of ours, in words. With DCC_DEBUG set it is raised as it is."""
        if os.environ.get("DCC_DEBUG"):
            raise error
        hint = "if the input is right, this is a fault in dcc; report it with the output of the call under DCC_DEBUG=1"
        wrapped = DccError(f"dcc failed unexpectedly: {type(error).__name__}: {error}", hint=hint, path=path)
        wrapped.exit_status = 3
        return wrapped


class InputError(DccError, ValueError):
    """A job, a data file or an argument is wrong. A procedure gives `key` relative to its own measurement."""

    @classmethod
    def of(cls, faults: Iterable[Fault]) -> InputError:
        """Report several faults at once."""
        unique = tuple(dict.fromkeys(faults))
        error = cls(unique[0].message)
        error.faults = unique
        return error


class UnitError(InputError):
    """A unit is misspelt, or is of the wrong kind."""


class CertificateError(DccError):
    """A certificate cannot be read, or cannot be used safely."""

    exit_status = 1


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` is most likely a slip for."""
    from difflib import get_close_matches

    by_lower_case = {name.lower(): name for name in known}
    close = get_close_matches(word.lower(), by_lower_case, n=1)
    return by_lower_case[close[0]] if close else None


def choose_from(word: str, known: Iterable[str]) -> str:
    """A hint for an unknown name: the nearest known one, or else all of them."""
    names = list(known)
    close = nearest(word, names)
    return f"did you mean '{close}'?" if close else f"use one of: {', '.join(names)}"
