"""A job merged with the profiles that it extends, and where each of its keys was written."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from dcc.doubts import warn
from dcc.errors import Fault, InputError, Key
from dcc.files.source import MEGABYTE, WESTERN, check_size, decode, read_bytes
from dcc.job.toml_lines import Parsed, parse
from dcc.settings.context import JobContext, Written

MAX_JOB_BYTES = 2 * MEGABYTE
# A remark in a job must not push the laboratory's legal statements off the certificate.
_ADDED_UP = "statements"


@dataclass
class JobFile:
    path: str
    data: dict[str, Any]
    places: dict[Key, tuple[str, int]] = field(default_factory=dict)

    def located(self, fault: Fault) -> Fault:
        """The fault with its file and line. That of a missing key is the line of the table that lacks it."""
        if fault.path is not None:
            return replace(fault, key=())
        starts = (fault.key[:length] for length in range(len(fault.key), 0, -1))
        path, line = next((self.places[key] for key in starts if key in self.places), (self.path, None))
        return replace(fault, path=path, line=line)

    def error(self, faults: Iterable[Fault]) -> InputError:
        found = sorted(
            map(self.located, faults), key=lambda fault: (fault.path != self.path, fault.path, fault.line or 0)
        )
        return InputError.of(found)


def parse_file(path: Path) -> Parsed:
    return _parse_bytes(read_bytes(path, MAX_JOB_BYTES, "job file"), str(path))


def _parse_bytes(data: bytes, name: str) -> Parsed:
    check_size(len(data), MAX_JOB_BYTES, "job file", name)
    text = decode(data, name, legacy=WESTERN)
    if any(c.isalpha() and not c.isascii() for c in set(text) - {"µ"}) and text.encode(
        "cp1252", "replace"
    ) == data.replace(b"\r\n", b"\n"):
        warn(f"{name} is not UTF-8 and was read as Windows-1252; check the accented letters")
    return parse(text, name)


def load(source: Path | bytes | Mapping[str, Any], context: JobContext) -> JobFile:
    if isinstance(source, Path):
        return _extended(parse_file(source), str(source), source.parent, context, (source.resolve(),))
    parsed = _parse_bytes(source, "job") if isinstance(source, bytes) else Parsed(dict(source))
    return _extended(parsed, "job", context.folder, context, ())


def _marked(value: Any, key: Key, parsed: Parsed, folder: Path) -> Any:
    if isinstance(value, Mapping):
        return {name: _marked(entry, (*key, name), parsed, folder) for name, entry in value.items()}
    if isinstance(value, list | tuple):
        return [_marked(entry, (*key, index), parsed, folder) for index, entry in enumerate(value)]
    if not isinstance(value, str | Path):
        return value
    text = Written(value)
    text.folder, text.typed = folder, parsed.typed[key][1:-1] if key in parsed.typed else str(value)
    return text


def _extended(parsed: Parsed, name: str, folder: Path, context: JobContext, chain: tuple[Path, ...]) -> JobFile:
    job = JobFile(name, _marked(parsed.data, (), parsed, folder), {k: (name, n) for k, n in parsed.lines.items()})
    if (profile := job.data.pop("extends", None)) is None:
        return job
    try:
        if not isinstance(profile, str):
            raise InputError("expected the name of one file", hint='write it as in extends = "lab.toml"')
        path = context.resolve(profile)
        if path.resolve() in chain:
            raise InputError(f"'{profile}' extends this file in turn", hint="remove one 'extends'")
    except InputError as error:
        raise job.error(replace(fault, key=("extends",)) for fault in error.faults) from None
    return _merged(_extended(parse_file(path), str(path), path.parent, context, (*chain, path.resolve())), job)


def _merged(profile: JobFile, job: JobFile) -> JobFile:
    """Within each top-level table, a key of the job replaces the profile's as a whole."""
    data, places = dict(profile.data), dict(job.places)
    replaced: set[Key] = set()
    for name, value in job.data.items():
        inherited = data.get(name)
        if isinstance(value, dict) and isinstance(inherited, dict):
            data[name] = inherited | value
            replaced.update((name, inner) for inner in value)
        elif name == _ADDED_UP and isinstance(value, list) and isinstance(inherited, list):
            data[name] = inherited + value
            own = {key: places.pop(key) for key in job.places if key[0] == name and len(key) > 1}
            places |= {(name, int(key[1]) + len(inherited), *key[2:]): place for key, place in own.items()}
        else:
            data[name] = value
            replaced.add((name,))
    kept = {key: place for key, place in profile.places.items() if not {key[:1], key[:2]} & replaced}
    return JobFile(job.path, data, kept | places)
