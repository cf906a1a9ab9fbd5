"""`dcc validate` without Typer, whose import takes longer than all the rest of checking one certificate.

Only a plainly right call is read here. Typer gets every other, and with it all help and all complaints.
"""

from __future__ import annotations

import datetime
import os
import re
from collections.abc import Iterator, Sequence
from typing import Any

from dcc.cli.console import say
from dcc.cli.progress import workers

_VALUES = {
    "format": "text|json|junit",
    "policy": ".+",
    "trust": ".+",
    "on": "[0-9]{4}-[0-9]{2}-[0-9]{2}",
    "jobs": "[1-9][0-9]{0,3}",
}


def parse(arguments: Sequence[str]) -> dict[str, Any] | None:
    """The arguments of `validate`, or None if this call is for Typer."""
    call: dict[str, Any] = {"paths": [], "strict": False, "policy": None, "trust": [], "on": None}
    rest = iter(arguments)
    for argument in rest:
        name, joined, value = argument.removeprefix("--").partition("=")
        if os.name == "nt" and re.search(r"[*?~%]", argument):  # Typer expands what that shell does not
            return None
        if not argument.startswith("-"):
            call["paths"].append(argument)
        elif argument == "--strict":
            call["strict"] = True
        elif name in _VALUES and re.fullmatch(_VALUES[name], value := value if joined else next(rest, "")):
            call[name] = [*call[name], value] if name == "trust" else int(value) if name == "jobs" else value
        else:
            return None
    try:
        call["on"] = call["on"] and datetime.date.fromisoformat(call["on"])
    except ValueError:
        return None
    return call if call["paths"] else None


def validate(
    paths: Sequence[str], format: str = "text", jobs: int | None = None, scheduler: str | None = None, **options: Any
) -> int:
    """Print the reports, and return the exit status."""
    from dcc.api.validate import validate_all
    from dcc.validation.formats import FORMATS
    from dcc.validation.report import Report

    failed = False

    def reports() -> Iterator[Report]:
        nonlocal failed
        for report in validate_all(paths, **options):
            failed = failed or not report.valid
            yield report

    with workers(jobs, scheduler):
        for text in FORMATS[format](reports()):
            say(text)
    return int(failed)
