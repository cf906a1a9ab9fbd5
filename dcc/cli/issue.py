"""`dcc issue`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Literal

import typer

from dcc.cli.console import complain, say
from dcc.cli.options import Force, Jobs, Scheduler, workers
from dcc.cli.sign import KEY_HELP, Certificates, TimeAuthority, ask_for_signer
from dcc.errors import DccError, InputError
from dcc.startup import prepare_to_issue


def command(
    paths: Annotated[
        list[Path], typer.Argument(metavar="JOB...", help="Job files or workbooks, or folders that hold them.")
    ],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Where to write.")] = Path(),
    force: Force = False,
    schema_version: Annotated[
        Literal["3.3.0", "3.2.1"] | None, typer.Option(help="The DCC version to write.  [default: the job's]")
    ] = None,
    procedures: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Also look here for the procedure that a workbook extends.")
    ] = None,
    sign: Annotated[str | None, typer.Option(metavar="KEY", help=f"Sign with this key: {KEY_HELP}.")] = None,
    cert: Certificates = None,
    timestamp: TimeAuthority = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
) -> None:
    """Write each job's certificate as XML and PDF, named after its id."""
    prepare_to_issue()
    from dcc.api.issue import issue_all

    if not sign and (cert or timestamp):
        raise InputError(f"{'--cert' if cert else '--timestamp'} goes only with --sign", hint="add --sign KEY")
    signer = ask_for_signer(sign, cert).stamped_by(timestamp) if sign else None
    issued, statuses = 0, []
    with workers(jobs, scheduler):
        answers = issue_all(
            paths, output, force=force, schema_version=schema_version, signer=signer, procedures=procedures
        )
        for job, answer in answers:
            if isinstance(answer, DccError):
                complain(str(answer))
                statuses.append(max(answer.exit_status, InputError.exit_status))
                continue
            issued += 1
            for warning in answer.warnings:
                complain(f"{job}: warning: {warning}")
            say("\n".join(map(str, answer.files)))
    if issued + len(statuses) > 1:
        complain(f"{issued} issued, {len(statuses)} failed")
    raise typer.Exit(max(statuses, default=0))
