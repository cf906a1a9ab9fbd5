"""Split a starter into the procedure, which the laboratory writes once, and the workbook of one calibration."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Mapping
from pathlib import PurePosixPath
from typing import Any

import tomlkit

from dcc.errors import InputError, Key, dotted
from dcc.files.tables.layout import parse_table
from dcc.job.job_file import leaves, value_at
from dcc.job.workbook.questions import ASKED, USUAL
from dcc.job.workbook.tables import columns_of, table_files
from dcc.job.workbook.writing import WorkbookForm, workbook_bytes

# The keys of conditions and measurements that are read anew at each calibration. A sample must not stay in them.
_MEASURED = re.compile(
    r"""
    conditions\.\w+ (\.(min|max|value))?
    | (\w+\.)* (readings|repeatability|eccentricity) \[[0-9]+\]
    | (\w+\.)* \w*temperature (\.value)?
    | inputs\.(t|t_[a-z]+|p|h)\.value
    | (comparisons\[[0-9]+\]|contact\.diameter)\.value
    | (machine\.)?compensation | adjusted | axis
    """,
    re.VERBOSE,
)
_PREFACE = """\
# A procedure: what all calibrations of this kind share. Each fills in a copy of {name}.xltx, which extends this file.
# A "?" is a value that the workbook must give. Put in your own standards and uncertainties.
"""


def as_workbook_set(name: str, starter: Mapping[str, bytes]) -> dict[str, bytes]:
    """From a starter's files to the procedure, a workbook with the samples, a blank, and the files that remain."""
    files = dict(starter)
    if surface := next((file for file in files if file.endswith(".x3p")), None):
        message = f"the readings of '{name}' are height maps such as {surface}, which no sheet can hold"
        raise InputError(message, hint="leave out --workbook")
    text = files.pop("job.toml").decode()
    job, procedure = tomllib.loads(text), tomlkit.parse(text)
    samples = {key: value for key, value in leaves(job) if _is_per_certificate(key) or _is_measured(key)}
    for key in samples:
        if _is_measured(key):
            value_at(procedure, key[:-1])[key[-1]] = ASKED
        elif key[0] == "certificate":
            value_at(procedure, key[:1]).pop(key[1], None)
        else:
            procedure.pop(str(key[0]), None)
    tables = {}
    for key, file in table_files(job):
        stem = PurePosixPath(file).stem
        sheet = "earlier results" if stem == "history" else stem  # Excel keeps that name for itself
        tables[sheet] = columns_of(parse_table(starter[file], file), value_at(job, key[:2]))
        _point_at_sheet(procedure, key, sheet)
        files.pop(file, None)
    form = WorkbookForm(f"{name}.toml", procedure.unwrap(), tables, samples)
    return files | {
        f"{name}.toml": (_PREFACE.format(name=name) + tomlkit.dumps(procedure)).encode(),
        f"{name}.xlsx": workbook_bytes(form, blank=False),
        f"{name}.xltx": workbook_bytes(form, blank=True, template=True),
    }


def _is_per_certificate(key: Key) -> bool:
    return key[0] in ("customer", "item") or any(key[:2] == usual[:2] for usual in USUAL)


def _is_measured(key: Key) -> bool:
    if key[0] == "measurements":
        return bool(_MEASURED.fullmatch(dotted(key[2:])))
    return key[0] == "conditions" and bool(_MEASURED.fullmatch(dotted(key)))


def _point_at_sheet(procedure: Any, key: Key, sheet: str) -> None:
    given = value_at(procedure, key)
    keys: Any = tomlkit.value(f'{{ sheet = "{sheet}" }}')
    if isinstance(given, dict):
        keys.update({name: value for name, value in given.items() if name != "file"})
    value_at(procedure, key[:-1])[key[-1]] = keys
