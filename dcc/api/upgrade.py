"""dcc.upgrade"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path

from dcc.certificate.reading.reader import Source, read
from dcc.certificate.upgrade import upgrading
from dcc.certificate.upgrade.steps import LOCATIONS
from dcc.certificate.upgrade.upgrading import Upgraded
from dcc.errors import InputError, choose_from
from dcc.files.atomic import write_files
from dcc.validation.accepting import doubted

__all__ = ["Upgraded", "upgrade"]


def upgrade(
    certificate: Source,
    output: str | PathLike[str] | None = None,
    *,
    location: str | None = None,
    answers: Mapping[str, str] | None = None,
    force: bool = False,
) -> Upgraded:
    """Rewrite a 2.x or 3.x certificate as 3.3.0. What it needs to be told is raised as the faults of an `InputError`.

    `location` is where the calibration was performed. `answers` fill empty elements, by name or by `name:line`.
    """
    if location not in (None, *LOCATIONS):
        raise InputError(f"unknown location '{location}'", hint=choose_from(location or "", LOCATIONS))
    told = {key: text.strip() for key, text in (answers or {}).items()}
    if not all(text and text.isprintable() for text in told.values()):
        raise InputError("an answer is empty or has a control character", hint='write each as in --set "release=v1.0"')
    result = upgrading.upgrade(read(certificate), told | ({"performanceLocation": location} if location else {}))
    result = replace(result, warnings=(*result.warnings, *doubted(read(result.xml))))
    if output is not None:
        write_files({Path(output): result.xml}, force=force)
    return result
