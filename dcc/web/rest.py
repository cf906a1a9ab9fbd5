"""The REST API."""

from __future__ import annotations

from base64 import b64encode
from typing import Annotated, Any, Literal
from urllib.parse import quote

from fastapi import APIRouter, File, Form, Response, UploadFile
from pydantic import BaseModel, Field

from dcc.errors import DccError
from dcc.validation.report import Finding as Found
from dcc.validation.report import Report as Checked
from dcc.web import work
from dcc.web.workers import TheWorkers, Workers, received

Certificate = Annotated[UploadFile, File(description="A certificate: XML, or a PDF with the XML attached.")]


class Fault(BaseModel):
    message: str
    hint: str | None = None
    path: str | None = None
    line: int | None = None
    key: str | None = Field(None, description="The key in the job file.")


class Refusal(BaseModel):
    faults: list[Fault]


class Finding(BaseModel):
    rule: str
    severity: Literal["error", "warning", "note"]
    line: int | None
    message: str
    hint: str | None
    source: str | None = Field(description="The text of that line.")
    attachment: str | None = Field(None, description="Which certificate, if a PDF holds several.")


class Report(BaseModel):
    """As `dcc validate --format json` prints it."""

    path: str
    valid: bool
    version: str | None
    judged_by: str = Field(alias="schema")
    signatures: list[dict[str, str | None]] = []
    findings: list[Finding]


class Issued(BaseModel):
    id: str
    warnings: list[str]
    xml: str = Field(description="In base64.")
    pdf: str = Field(description="In base64.")
    budgets: str | None = Field(None, description="As CSV in base64, if the job keeps them off the certificate.")


router = APIRouter(
    prefix="/api",
    responses={
        413: {"model": Refusal, "description": "The upload is too large."},
        422: {"model": Refusal, "description": "The input is wrong, or took too long."},
    },
)


def _file_of(*forms: str) -> dict[str, Any]:
    content: dict[str, Any] = {work.MEDIA_TYPES[form]: {} for form in forms}
    return {"response_class": Response, "responses": {200: {"description": "The file.", "content": content}}}


def attachment(file: work.UploadedFile, *, inline: bool = False) -> Response:
    disposition = f"{'inline' if inline else 'attachment'}; filename*=UTF-8''{quote(file.name, safe='')}"
    media_type = work.MEDIA_TYPES[file.name.rpartition(".")[2]]
    return Response(file.content, media_type=media_type, headers={"content-disposition": disposition})


def failed(file: work.UploadedFile, error: DccError) -> Checked:
    """One file that cannot be checked costs no other."""
    return Checked(file.name, (Found("file-unchecked", "error", None, error.faults[0].message, error.faults[0].hint),))


async def _report(workers: Workers, file: work.UploadedFile, strict: bool) -> Checked:
    try:
        return await workers.run(work.validate, file, workers.settings, strict)
    except DccError as error:
        return failed(file, error)


@router.post("/validate", response_model=list[Report], response_model_exclude_unset=True)
async def validate(
    workers: TheWorkers,
    files: Annotated[list[UploadFile], File(description="Certificates, as XML or PDF.")],
    strict: Annotated[bool, Form(description="Count warnings as errors.")] = False,
) -> list[dict[str, Any]]:
    """Check certificates, and get a report for each in the order sent."""
    return [(await _report(workers, file, strict)).to_dict() for file in await received(files)]


@router.post("/render", **_file_of("pdf", "html"))
async def render(
    workers: TheWorkers,
    file: Certificate,
    format: Annotated[Literal["pdf", "html"], Form()] = "pdf",
    lang: Annotated[str, Form(description="One language, or two as in en,de.")] = "",
) -> Response:
    """Get a certificate as a PDF or a page."""
    languages = lang.replace(",", " ").split() or None
    return attachment(await workers.run(work.render, *await received([file]), format, languages))


@router.post("/export", **_file_of("xlsx", "csv", "json"))
async def export(
    workers: TheWorkers, file: Certificate, format: Annotated[Literal["xlsx", "csv", "json"], Form()] = "xlsx"
) -> Response:
    """Get a certificate's numbers as a spreadsheet, or all of it as JSON."""
    return attachment(await workers.run(work.export, *await received([file]), format))


class CompensationForm(BaseModel):
    """The options of `dcc compensate`, with its spelling of their values."""

    model_config = {"extra": "forbid"}

    file: UploadFile = Field(description="A machine's certificate: XML, or a PDF with the XML attached.")
    format: str = Field(description="linuxcnc, sinumerik, twincat, fanuc, csv or json.")
    axis_names: str | None = None
    axis_numbers: str | None = None
    zero: str | None = None
    reference: str | None = None
    inches: bool = False
    step: str | None = None
    residuals: bool = False
    max_correction: str | None = None
    max_points: int | None = None
    grid: bool = False
    stylus: str | None = None
    series: str | None = None
    detection_unit: str | None = None
    multiplier: int | None = None
    measurement: str | None = None
    position: str | None = None
    error: str | None = None
    reverse_error: str | None = None
    axis: str | None = None
    sign: str | None = None
    where: list[str] | None = Field(None, description="Only these rows, as INDEX=VALUE. May be repeated.")
    item: str | None = Field(None, description="Only the results of this piece.")


@router.post("/compensate", **_file_of("zip"))
async def compensate(
    workers: TheWorkers, form: Annotated[CompensationForm, Form(media_type="multipart/form-data")]
) -> Response:
    """Get a controller's compensation files as a zip. Read its README.txt before loading them."""
    options = {key: value for key, value in form if key not in ("file", "format") and value not in (None, "", [""])}
    return attachment(await workers.run(work.compensate, *await received([form.file]), form.format, options))


@router.post("/issue", response_model_exclude_none=True)
async def issue(
    workers: TheWorkers,
    files: Annotated[list[UploadFile], File(description="One workbook or job file, and every file that it names.")],
) -> Issued:
    """Run a job, and get its certificate."""
    issued = await workers.issue(await received(files))
    xml, pdf = (b64encode(content).decode() for content in (issued.xml, issued.pdf))
    budgets = b64encode(issued.budgets).decode() if issued.budgets else None
    return Issued(id=issued.id, warnings=list(issued.warnings), xml=xml, pdf=pdf, budgets=budgets)
