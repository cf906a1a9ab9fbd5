"""What a request asks for. Each function runs in a worker process, and takes and returns plain data."""

from __future__ import annotations

import contextlib
import io
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import dcc
from dcc.certificate.reading.reader import read_all
from dcc.errors import DccError, InputError
from dcc.files.atomic import safe_name
from dcc.files.names import is_portable
from dcc.units import parse_unit
from dcc.validation.report import Report
from dcc.web.settings import ServerSettings

MEDIA_TYPES = {
    "pdf": "application/pdf",
    "html": "text/html",
    "xml": "application/xml",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv",
    "json": "application/json",
    "zip": "application/zip",
}


class UploadedFile(NamedTuple):
    name: str
    content: bytes


@dataclass(frozen=True)
class Inspection:
    """What the page shows of one certificate. Only the report is there for a file that cannot be read."""

    report: Report
    xml: bytes = b""
    page: str = ""
    machine: bool = False  # it states a machine's errors as our procedures do
    lengths: tuple[str, ...] = ()  # columns that could be positions and errors


def validate(file: UploadedFile, settings: ServerSettings, strict: bool = False) -> Report:
    return dcc.validate(file.content, name=file.name, strict=strict, policy=settings.policy, trust=settings.trust)


def inspect(file: UploadedFile, settings: ServerSettings, with_page: bool) -> list[Inspection]:
    report = validate(file, settings)
    try:
        certificates = read_all(file.content, name=file.name)
    except DccError:
        return [Inspection(report)]
    return [_inspection(*pair, with_page) for pair in zip(report.parts or [report], certificates, strict=True)]


def _inspection(report: Report, certificate: dcc.Certificate, with_page: bool) -> Inspection:
    page, lengths = "", list[str]()
    with contextlib.suppress(DccError):  # the findings say what is wrong with it
        page = dcc.render(certificate, format="html").decode() if with_page else ""
        columns = [column for table in certificate.tables for column in table.columns if column.size > 1]
        lengths = [str(c.name) for c in columns if c.unit and c.unit.same_kind(parse_unit("m")) and str(c.name)]
    ours = any(word.startswith(("cmm_", "axis_")) for found in certificate.quantities for word in found.ref_types)
    return Inspection(report, certificate.xml, page, ours, tuple(dict.fromkeys(lengths)))


def render(file: UploadedFile, form: str, languages: list[str] | None = None) -> UploadedFile:
    certificate = dcc.read(file.content)
    return UploadedFile(
        f"{safe_name(certificate.id)}.{form}", dcc.render(certificate, format=form, languages=languages)
    )


def export(file: UploadedFile, form: str) -> UploadedFile:
    certificate = dcc.read(file.content)
    return UploadedFile(f"{safe_name(certificate.id)}.{form}", dcc.export(certificate, format=form))


def compensate(file: UploadedFile, form: str, options: Mapping[str, Any]) -> UploadedFile:
    certificate = dcc.read(file.content)
    files = dcc.compensate(certificate, format=form, **options).files
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return UploadedFile(f"{safe_name(certificate.id)}-{form}.zip", stream.getvalue())


def _store(name: str, content: bytes) -> None:
    """Names are judged alike on every system, so that an upload means the same to any server."""
    if is_portable(name):
        with contextlib.suppress(OSError, ValueError), Path(name).open("xb") as stream:
            stream.write(content)
            return
    raise InputError(f"'{name}' cannot be the name of a file here", hint="give each file its own short name")


def issue(files: list[UploadedFile], folder: str, procedures: Path | None) -> dcc.Issued:
    """The caller owns `folder`, so that it is removed even if this process is ended."""
    from dcc.job.discover import jobs_in
    from dcc.job.loading import WORKBOOK_SUFFIXES

    # Running it says best what is wrong with it.
    is_one_workbook = len(files) == 1 and files[0].name.lower().endswith((*WORKBOOK_SUFFIXES, ".xls"))
    with contextlib.chdir(folder):  # messages then name the files as the user does
        for name, content in files:
            _store(name, content)
        try:
            (job,) = [Path(files[0].name)] if is_one_workbook else jobs_in([Path()])
        except ValueError:
            hint = "send one workbook, or one job file with its profile and its readings"
            raise InputError("there is not exactly one job among these files", hint=hint) from None
        return dcc.issue(job, confine_to=".", procedures=procedures)


def blank(procedures: Path, file: str) -> UploadedFile:
    from dcc.job.library import blank_workbook

    procedure, content = blank_workbook(procedures, file)
    return UploadedFile(f"{safe_name(procedure.title)}.xlsx", content)
