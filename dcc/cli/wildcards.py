"""Windows' shells leave `*.xml` and `~` for the program to expand."""

from __future__ import annotations

import glob
import os
from collections.abc import Iterable, Iterator

from dcc.files.names import is_hidden


def expanded(arguments: Iterable[str]) -> Iterator[str]:
    """As a Unix shell would give them. A pattern that matches nothing stays, so that the command can name it."""
    for argument in arguments:
        if argument.startswith(("~/", "~\\")):
            argument = os.path.expanduser("~") + argument[1:]  # noqa: PTH111 (keeps the rest as it was typed)
        is_pattern = not argument.startswith("-") and ("*" in argument or "?" in argument)
        yield from (_matches(argument) if is_pattern else []) or [argument]


def _matches(pattern: str) -> list[str]:
    # On Windows, brackets are plain characters of a name.
    found = glob.glob(pattern.replace("[", "[[]"), recursive=True)  # noqa: PTH207 (Path.glob takes no absolute pattern)
    return sorted(path for path in found if not is_hidden(os.path.basename(path)))  # noqa: PTH119
