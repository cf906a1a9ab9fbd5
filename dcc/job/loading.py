"""A job merged with the profiles that it extends, and where each of its keys was written."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from dcc.doubts import warn
from dcc.errors import InputError, Key
from dcc.files.source import MEGABYTE, WESTERN, check_size, decode, read_bytes
from dcc.files.tables.layout import MAX_TABLE_BYTES
from dcc.job.job_file import ADDED_UP, JobFile, Place, marked
from dcc.job.toml_lines import Parsed, parse
from dcc.settings.context import JobContext

MAX_JOB_BYTES = 2 * MEGABYTE
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xltx", ".ods")
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def parse_file(path: Path) -> Parsed:
    return _parse_bytes(read_bytes(path, MAX_JOB_BYTES, "job file"), str(path))


def _parse_bytes(data: bytes, name: str) -> Parsed:
    check_size(len(data), MAX_JOB_BYTES, "job file", name)
    if data.startswith(_ZIP):
        raise InputError("a workbook cannot be extended", hint="extend the procedure's TOML file", path=name)
    if data.startswith(_OLD_EXCEL):
        raise InputError("this is an old or a password-protected Excel file", hint="save it as plain XLSX", path=name)
    text = decode(data, name, legacy=WESTERN)
    if any(c.isalpha() and not c.isascii() for c in set(text) - {"µ"}) and text.encode(
        "cp1252", "replace"
    ) == data.replace(b"\r\n", b"\n"):
        warn(f"{name} is not UTF-8 and was read as Windows-1252; check the accented letters")
    return parse(text, name)


def load(source: Path | bytes | Mapping[str, Any], context: JobContext) -> JobFile:
    if isinstance(source, Mapping):
        return _extended(_job_file(Parsed(dict(source)), "job", context.folder), context, ())
    if isinstance(source, bytes):
        content, name, folder, chain = source, "job", context.folder, list[Path]()
    else:
        limit = MAX_TABLE_BYTES if source.suffix.lower() in WORKBOOK_SUFFIXES else MAX_JOB_BYTES
        content, name, folder, chain = (
            read_bytes(source, limit, "job file"),
            str(source),
            source.parent,
            [source.resolve()],
        )
    if content.startswith(_ZIP):
        return _from_workbook(content, name, folder, context)
    return _extended(_job_file(_parse_bytes(content, name), name, folder), context, tuple(chain))


def _from_workbook(content: bytes, name: str, folder: Path, context: JobContext) -> JobFile:
    from dcc.job.workbook.filling import fill
    from dcc.job.workbook.job_sheet import read_workbook

    sheet, context.workbook = read_workbook(content, name)
    job = JobFile(sheet.label, {})
    if row := sheet.given("extends"):
        job.data["extends"] = marked(row.value, folder, {})
        job.places["extends",] = Place(sheet.label, row.line, "B")
    job = _extended(job, context, ())
    fill(job, sheet, folder)
    return job


def _job_file(parsed: Parsed, name: str, folder: Path) -> JobFile:
    places = {key: Place(name, line) for key, line in parsed.lines.items()}
    return JobFile(name, marked(parsed.data, folder, parsed.typed), places)


def _extended(job: JobFile, context: JobContext, chain: tuple[Path, ...]) -> JobFile:
    if (profile := job.data.pop("extends", None)) is None:
        return job
    try:
        if not isinstance(profile, str):
            raise InputError("expected the name of one file", hint='write it as in extends = "lab.toml"')
        path = context.profile(profile)
        if path.resolve() in chain:
            raise InputError(f"'{profile}' extends this file in turn", hint="remove one 'extends'")
    except InputError as error:
        raise job.error(replace(fault, key=("extends",)) for fault in error.faults) from None
    inherited = _job_file(parse_file(path), str(path), path.parent)
    return _merged(_extended(inherited, context, (*chain, path.resolve())), job)


def _merged(profile: JobFile, job: JobFile) -> JobFile:
    """Within each top-level table, a key of the job replaces the profile's as a whole."""
    data, places = dict(profile.data), dict(job.places)
    replaced: set[Key] = set()
    for name, value in job.data.items():
        inherited = data.get(name)
        if isinstance(value, dict) and isinstance(inherited, dict):
            data[name] = inherited | value
            replaced.update((name, inner) for inner in value)
        elif name == ADDED_UP and isinstance(value, list) and isinstance(inherited, list):
            data[name] = inherited + value
            own = {key: places.pop(key) for key in job.places if key[0] == name and len(key) > 1}
            places |= {(name, int(key[1]) + len(inherited), *key[2:]): place for key, place in own.items()}
        else:
            data[name] = value
            replaced.add((name,))
    kept = {key: place for key, place in profile.places.items() if not {key[:1], key[:2]} & replaced}
    return JobFile(job.path, data, kept | places)
