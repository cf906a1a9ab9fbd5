"""The pages. They work without their script, and carry each certificate themselves, since the server keeps none."""

from __future__ import annotations

import binascii
from base64 import b64decode, b64encode
from typing import Annotated, Any

import jinja2
from fastapi import APIRouter, File, HTTPException, Request, Response, UploadFile
from fastapi.responses import FileResponse, HTMLResponse

from dcc._version import __version__
from dcc.compensation.controllers import FORMATS
from dcc.errors import DccError, InputError
from dcc.files.atomic import safe_name
from dcc.files.source import MEGABYTE
from dcc.job.library import procedures_in
from dcc.resources import TEMPLATES
from dcc.validation.grouping import grouped
from dcc.web import work
from dcc.web.rest import attachment, failed
from dcc.web.workers import TheWorkers, Workers, received

FOLDER = TEMPLATES / "web"
_SHOWN_IN_FULL = 5  # with more files than this, each certificate is a click away
_COMPENSATION_FIELDS = ("axis_names", "zero", "position", "error", "axis", "sign", "where", "item")
# Not left to the system: a Windows registry may call a script plain text, and the browser would then refuse it.
_STATIC_TYPES = {"drop.js": "text/javascript", "style.css": "text/css"}

_templates = jinja2.Environment(
    loader=jinja2.FileSystemLoader(FOLDER), autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True
)
_templates.filters["base64"] = lambda content: b64encode(content).decode()
_templates.filters["pairs"] = lambda options: [(option, option) for option in options]
_templates.filters["grouped"] = grouped
router = APIRouter(include_in_schema=False)
Uploads = Annotated[list[UploadFile], File()]


def page(name: str, status: int = 200, /, **fields: Any) -> HTMLResponse:
    return HTMLResponse(
        _templates.get_template(f"{name}.html").render(version=__version__, controllers=FORMATS, **fields), status
    )


@router.get("/")
def home(workers: TheWorkers) -> HTMLResponse:
    settings = workers.settings
    # Read at each visit, so that a new procedure needs no restart.
    procedures = procedures_in(settings.procedures) if settings.procedures else []
    return page("home", limit=f"{settings.max_upload / MEGABYTE:g} MB", settings=settings, procedures=procedures)


@router.get("/blank/{file:path}")
async def blank(workers: TheWorkers, file: str) -> Response:
    if workers.settings.procedures is None:
        raise HTTPException(404)
    return attachment(await workers.run(work.blank, workers.settings.procedures, file))


@router.get("/static/{name}")
async def static(name: str) -> FileResponse:
    if name not in _STATIC_TYPES:
        raise HTTPException(404)
    return FileResponse(FOLDER / "static" / name, media_type=_STATIC_TYPES[name])


@router.get("/api")
async def description(request: Request) -> HTMLResponse:
    return page("api", api=request.app.openapi(), address=str(request.base_url).rstrip("/"))


async def _inspected(workers: Workers, file: work.UploadedFile, with_page: bool) -> list[work.Inspection]:
    try:
        return await workers.run(work.inspect, file, workers.settings, with_page)
    except DccError as error:
        return [work.Inspection(failed(file, error))]


@router.post("/check")
async def check(workers: TheWorkers, files: Uploads) -> HTMLResponse:
    sent = await received(files)
    found = [each for file in sent for each in await _inspected(workers, file, len(sent) <= _SHOWN_IN_FULL)]
    return page("checked", inspections=found)


@router.post("/issue")
async def issue(workers: TheWorkers, files: Uploads) -> HTMLResponse:
    issued = await workers.issue(await received(files))
    name = safe_name(issued.id)
    (inspection,) = await _inspected(workers, work.UploadedFile(f"{name}.xml", issued.xml), True)
    return page("issued", issued=issued, name=name, inspection=inspection)


@router.post("/download")
async def download(workers: TheWorkers, request: Request) -> Response:
    async with request.form(max_files=0, max_part_size=2 * workers.settings.max_upload) as sent:
        form = {key: str(value) for key, value in sent.items() if value}
    try:
        file = work.UploadedFile("certificate", b64decode(form.get("xml", "")))
    except (binascii.Error, ValueError):
        raise InputError("the page's copy of the certificate is damaged", hint="send the file again") from None
    match form.get("want"):
        case "pdf" | "html" as kind:
            return attachment(await workers.run(work.render, file, kind), inline=kind == "html")
        case "xlsx":
            return attachment(await workers.run(work.export, file, "xlsx"))
    options = {key: form[key] for key in _COMPENSATION_FIELDS if key in form}
    return attachment(await workers.run(work.compensate, file, form.get("format", ""), options))
