"""The application, and the one place where its errors become answers."""

from __future__ import annotations

from collections.abc import Sequence

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException

from dcc._version import __version__
from dcc.errors import DccError, Fault, dotted
from dcc.web import pages, rest
from dcc.web.guards import Guard
from dcc.web.settings import ServerSettings
from dcc.web.workers import Workers


def _refusal(request: Request, status: int, faults: Sequence[Fault]) -> Response:
    listed = [
        rest.Fault(message=f.message, hint=f.hint, path=f.path, line=f.line, key=dotted(f.key) or None) for f in faults
    ]
    if request.url.path.startswith("/api/"):
        return JSONResponse(rest.Refusal(faults=listed).model_dump(), status)
    return pages.page("refused", status, faults=listed)


async def _answer(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        return _refusal(request, error.status_code, [Fault(error.detail)])
    if isinstance(error, RequestValidationError):
        hint = "see /api for the fields of each call"
        return _refusal(request, 422, [Fault(f"{each['loc'][-1]}: {each['msg']}", hint) for each in error.errors()])
    assert isinstance(error, DccError)
    return _refusal(request, 422 if error.exit_status <= DccError.exit_status else 500, error.faults)


def application(settings: ServerSettings) -> FastAPI:
    # FastAPI's own documentation pages load their scripts from other sites.
    summary = "Validate, render, export, compensate from and issue Digital Calibration Certificates."
    app = FastAPI(title="dcc", version=__version__, summary=summary, docs_url=None, redoc_url=None)
    app.state.workers = Workers(settings)
    app.include_router(rest.router)
    app.include_router(pages.router)
    for kind in (DccError, HTTPException, RequestValidationError):
        app.add_exception_handler(kind, _answer)
    app.add_middleware(Guard, settings=settings)
    return app
