"""`dcc.export` and `dcc.attachments`"""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from os import PathLike
from pathlib import Path, PureWindowsPath
from typing import Any

from dcc.api.render import format_of
from dcc.certificate.reading.embedded import MAX_ATTACHMENTS
from dcc.certificate.reading.reader import Certificate, Source, read, read_all
from dcc.errors import InputError
from dcc.files.atomic import refuse_existing, safe_name, write_files
from dcc.files.sheets import Cell, Header, csv_bytes, xlsx_bytes
from dcc.rendering.localise import choose_language
from dcc.validation.accepting import errors_in

_FORMATS = ("csv", "xlsx", "json")
_REGISTER = (
    "id", "item", "serial", "laboratory", "customer", "calibrated", "issued", "due", "verdict", "replaces", "version",
)  # fmt: skip
_LISTED = 20  # findings in one cell of the register


def export(
    certificate: Source,
    output: str | PathLike[str] | None = None,
    *,
    format: str | None = None,
    language: str | None = None,
    table: str | None = None,
    force: bool = False,
) -> bytes:
    """A certificate's results as "csv" or "xlsx", or all of it as "json". A folder gives a register of its files.

    `format` defaults to the suffix of `output`, which is written if given. `table` picks one table, by its number,
    refType, name or id, and puts nothing above its header.
    """
    kind = format_of(output, format, _FORMATS)
    folder = isinstance(certificate, str | PathLike) and Path(certificate).is_dir()
    if table is not None and (folder or kind == "json"):
        raise InputError("a table is picked from one certificate, for .csv or .xlsx", hint="leave out --table")
    if output is not None and not force:
        refuse_existing([Path(output)])
    content = _register(Path(certificate), kind) if folder else _one(read(certificate), kind, language, table)  # type: ignore[arg-type]
    if output is not None:
        write_files({Path(output): content}, force=force)
    return content


def _one(certificate: Certificate, kind: str, asked: str | None, table: str | None) -> bytes:
    from dcc.exporting.json import certificate_json
    from dcc.exporting.tables import particulars, result_rows, table_rows

    language = choose_language(asked, certificate)
    if kind == "json":
        return certificate_json(certificate, errors_in(certificate))
    results = result_rows(certificate, language) if table is None else [table_rows(certificate, table, language)]
    if kind == "csv":
        return csv_bytes([row for _, rows in results for row in ([], *rows)][1:])
    first = [("Certificate", particulars(certificate, language, errors_in(certificate)))] if table is None else []
    return xlsx_bytes([*first, *results])


def _entries(folder: Path) -> Iterator[dict[str, Any]]:
    from dcc.api.validate import validate_all

    for report in validate_all([folder]):
        for part in report.parts or [report]:
            # What the batch finds, such as a repeated id, is in the file's report and not in its parts.
            findings = [finding for finding in report.findings if finding.attachment in (None, part.attachment)]
            severities = [finding.severity for finding in findings]
            yield {
                "path": report.path,
                **{name: getattr(part, name) or None for name in _REGISTER},
                "valid": "error" not in severities,
                "errors": severities.count("error"),
                "warnings": severities.count("warning"),
                "findings": findings,
                "sha256": part.sha256 or None,
            }


def _register_row(entry: dict[str, Any]) -> list[Cell]:
    grave = [
        finding for severity in ("error", "warning") for finding in entry["findings"] if finding.severity == severity
    ]
    texts = [f"{finding.severity} {finding.rule}: {finding.message}" for finding in grave[:_LISTED]]
    findings = " | ".join(texts + [f"and {len(grave) - _LISTED} more"] * (len(grave) > _LISTED))
    return list((entry | {"valid": "yes" if entry["valid"] else "no", "findings": findings}).values())


def _register(folder: Path, kind: str) -> bytes:
    if kind == "json":
        entries = [entry | {"findings": [f.to_dict() for f in entry["findings"]]} for entry in _entries(folder)]
        return (json.dumps(entries, indent=1, default=str) + "\n").encode()
    names = ("path", *_REGISTER, "valid", "errors", "warnings", "findings", "sha256")
    rows: list[Any] = [list(map(Header, names)), *map(_register_row, _entries(folder))]
    return csv_bytes(rows) if kind == "csv" else xlsx_bytes({"Register": rows})


def _named(files: Iterable[tuple[str, bytes]]) -> dict[str, bytes]:
    """Names that are safe, and that differ also where case does not count."""
    found: dict[str, bytes] = {}
    taken: set[str] = set()
    for wanted, content in files:
        path = PureWindowsPath(safe_name(PureWindowsPath(wanted).name))
        names = (path.name if count == 1 else f"{path.stem}-{count}{path.suffix}" for count in range(1, len(taken) + 2))
        name = next(name for name in names if name.casefold() not in taken)
        taken.add(name.casefold())
        found[name] = content
    return found


def attachments(
    certificate: Source, output: str | PathLike[str] | None = None, *, force: bool = False
) -> dict[str, bytes]:
    """The files inside a certificate, and of a PDF its certificates too, by safe names. `output` is a folder."""
    certificates = read_all(certificate)
    inner = [file for each in certificates for file in each.attachments]
    if len(inner) > MAX_ATTACHMENTS:
        message = f"{len(inner):,} attachments are past the limit of {MAX_ATTACHMENTS:,}"
        raise InputError(message, hint="check that this is the right file", path=certificates[0].path)
    own = [(each.attachment, each.xml) for each in certificates if each.pdf]
    files = _named([*own, *((file.file_name, file.content) for file in inner)])
    if output is not None:
        write_files({Path(output) / name: content for name, content in files.items()}, force=force)
    return files
