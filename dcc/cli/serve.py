"""`dcc serve`."""

from __future__ import annotations

import os
import socket
import sys
from pathlib import Path
from typing import Annotated

import typer

from dcc.cli.console import complain, say
from dcc.cli.options import Jobs
from dcc.errors import InputError
from dcc.files.source import MEGABYTE, read_bytes
from dcc.web.settings import LOOPBACK, MAX_SECONDS, MAX_UPLOAD_BYTES, ServerSettings


def _listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise InputError(
            f"cannot listen on {host}, port {port}: {error.strerror}", hint="choose another --port or --host"
        ) from None


def _procedures(folder: Path) -> Path | None:
    from dcc.job.discover import procedures_folder
    from dcc.job.library import procedures_in

    whole_path = procedures_folder(folder)
    listed = procedures_in(folder)
    if not listed:
        hint = "a procedure is a job file without a certificate id; `dcc new NAME DIR --workbook` writes one"
        complain(f"warning: there is no procedure in {folder} yet\n  fix: {hint}")
    for procedure in listed:
        if procedure.fault:
            complain(f"warning: {procedure.fault}")
    return whole_path


def command(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000,
    allow_host: Annotated[list[str] | None, typer.Option(metavar="NAME", help="A further name to answer to.")] = None,
    policy: Annotated[Path | None, typer.Option(metavar="FILE", help="Judge certificates by this policy.")] = None,
    trust: Annotated[list[Path] | None, typer.Option(metavar="PEM", help="A root to trust for signatures.")] = None,
    max_upload: Annotated[float, typer.Option(metavar="MB", min=0.001, help="Limit per request.")] = MAX_UPLOAD_BYTES
    / MEGABYTE,
    timeout: Annotated[float, typer.Option(metavar="SECONDS", min=1, help="Limit per file or job.")] = MAX_SECONDS,
    jobs: Jobs = None,
    procedures: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Offer the procedures in this folder, each with a blank workbook."),
    ] = None,
) -> None:
    """Serve a web page and a REST API, on this machine only unless told otherwise."""
    try:
        import uvicorn

        from dcc.web.app import application
    except ImportError as error:
        raise InputError(f"dcc serve needs {error.name}", hint="install dcc with its 'web' extra") from None
    from dcc.api.validate import validate

    validate(b"", policy=policy, trust=trust or ())  # a wrong policy or root is refused now, not at each upload
    settings = ServerSettings(
        hosts=tuple(name.lower() for name in (*LOOPBACK, host, *(allow_host or ()))),
        any_address=host not in LOOPBACK,
        max_upload=int(max_upload * MEGABYTE),
        max_seconds=timeout,
        workers=jobs or os.cpu_count() or 1,
        policy=read_bytes(policy, MAX_UPLOAD_BYTES) if policy else None,
        trust=tuple(read_bytes(root, MAX_UPLOAD_BYTES) for root in trust or ()),
        procedures=_procedures(procedures) if procedures else None,
    )
    with _listen(host, port) as listening:
        if settings.any_address:
            complain("warning: there is no login and no TLS, so anyone who can reach this address can use it")
        name = f"[{host}]" if ":" in host else host
        say(f"Open http://{name}:{listening.getsockname()[1]}/ (Ctrl+C stops the server)")
        sys.stdout.flush()
        config = uvicorn.Config(
            application(settings), log_level="warning", server_header=False, ws="none", timeout_graceful_shutdown=5
        )
        uvicorn.Server(config).run([listening])
