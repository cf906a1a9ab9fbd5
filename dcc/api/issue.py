"""Issue certificates: from a job to the XML and its PDF."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from dcc.certificate.reading.reader import Certificate, read
from dcc.doubts import gathering
from dcc.errors import DccError, InputError
from dcc.execution import remote, run_each
from dcc.files.atomic import safe_name, write_files
from dcc.job.discover import jobs_in, procedures_folder
from dcc.job.running import Draft, run
from dcc.settings.context import fence_around

if TYPE_CHECKING:
    from dcc.certificate.signatures.keys import Signer


@dataclass(frozen=True)
class Issued:
    """A certificate that was just made. `files` are its XML and PDF, if they were written.

    Where the job keeps the `budgets` off the certificate, they are here as CSV, and in a third file.
    """

    id: str
    xml: bytes = field(repr=False)
    pdf: bytes = field(repr=False)
    warnings: tuple[str, ...] = ()
    files: tuple[Path, ...] = ()
    budgets: bytes | None = field(default=None, repr=False)

    @property
    def certificate(self) -> Certificate:
        return read(self.xml)


def issue(
    job: str | PathLike[str] | bytes | Mapping[str, Any],
    output: str | PathLike[str] | None = None,
    *,
    force: bool = False,
    schema_version: str | None = None,
    signer: Signer | None = None,
    confine_to: str | PathLike[str] | None = None,
    timestamp: str | None = None,
    procedures: str | PathLike[str] | None = None,
) -> Issued:
    """Run a job: a TOML file or a workbook, by path or as bytes, or its tables. With `output`, write into that folder.

    `schema_version` overrides the job's. With `confine_to`, the job may read no file outside that folder.
    A file that the job extends is also looked for in the folder `procedures`, whose files may read that folder.
    A `signer` signs the XML and the PDF, with a timestamp from the authority at the address `timestamp`.
    """
    signer = _stamping(signer, timestamp)
    fence = None if confine_to is None else Path(confine_to)
    source = job if isinstance(job, bytes | Mapping) else Path(job)
    library = procedures_folder(procedures)
    draft = run(source, version=schema_version, confine_to=fence, procedures=library)
    issued = _finish(draft, signer, fence_around(draft.pdf.theme or Path(), fence, library))
    return issued if output is None else _write(issued, Path(output), force)


def issue_all(
    jobs: Iterable[str | PathLike[str]],
    output: str | PathLike[str],
    *,
    force: bool = False,
    schema_version: str | None = None,
    signer: Signer | None = None,
    timestamp: str | None = None,
    procedures: str | PathLike[str] | None = None,
) -> Iterator[tuple[Path, Issued | DccError]]:
    """Issue jobs and folders of jobs on all workers, in a stable order. A job that fails costs no other."""
    signer = _stamping(signer, timestamp)
    paths = jobs_in(map(Path, [jobs] if isinstance(jobs, str | PathLike) else jobs))
    sent = [path.resolve() for path in paths] if remote() and len(paths) > 1 else paths
    # A private key never leaves this process, so with one the workers stop at the draft.
    work = partial(_work, version=schema_version, finish=signer is None, procedures=procedures_folder(procedures))
    named: dict[str, Path] = {}
    for path, answer in zip(paths, run_each(work, sent, on_failure=_failed, description="Issuing"), strict=True):
        try:
            if isinstance(answer, DccError):
                raise answer
            if (first := named.setdefault(safe_name(answer.id).casefold(), path)) != path:
                message = f"the id {answer.id} gives the same file name as that of {first}"
                raise InputError(message, hint="give each certificate an id of its own", path=path)
            issued = _write(_finish(answer, signer) if isinstance(answer, Draft) else answer, Path(output), force)
        except DccError as error:
            yield path, error
        else:
            yield path, issued


def _stamping(signer: Signer | None, timestamp: str | None) -> Signer | None:
    if timestamp is not None and signer is None:
        raise InputError("a timestamp goes only with a signature", hint="give a signer too")
    return signer and signer.stamped_by(timestamp)


def _work(path: Path, *, version: str | None, finish: bool, procedures: Path | None) -> Draft | Issued | DccError:
    draft = run(path, version=version, procedures=procedures)
    return _finish(draft) if finish else draft


def _failed(path: Path, error: Exception) -> DccError:
    return error if isinstance(error, DccError) else DccError.unexpected(error, path)


def _finish(draft: Draft, signer: Signer | None = None, confine_to: Path | None = None) -> Issued:
    from dcc.rendering import outputs
    from dcc.rendering.extent import Extent
    from dcc.rendering.theme import load_theme

    theme = load_theme(draft.pdf.theme, confine_to=confine_to) if draft.pdf.theme else None
    extent = Extent(draft.pdf.all_units, draft.pdf.complete)
    printed = partial(
        outputs.pdf_bytes, languages=draft.pdf.languages, theme=theme, paper=draft.pdf.paper, extent=extent
    )
    xml = outputs.embed_pdf(draft.xml, printed(read(draft.xml), attach=False)) if draft.pdf.embed else draft.xml
    budgets = _as_csv(draft.records) if draft.records else None
    if not signer:
        return Issued(draft.id, xml, printed(read(xml)), draft.warnings, budgets=budgets)
    from dcc.certificate.signatures.pades import sign_pdf
    from dcc.certificate.signatures.signing import sign_xml

    xml = sign_xml(xml, signer)
    with gathering() as of_signing:
        pdf = sign_pdf(printed(read(xml)), signer)
    return Issued(draft.id, xml, pdf, (*draft.warnings, *of_signing), budgets=budgets)


def _as_csv(records: bytes) -> bytes:
    from dcc.api.export import export

    return export(records, format="csv")


def _write(issued: Issued, folder: Path, force: bool) -> Issued:
    xml, pdf = (folder / f"{safe_name(issued.id)}.{suffix}" for suffix in ("xml", "pdf"))
    records = {folder / f"{safe_name(issued.id)}.budgets.csv": issued.budgets} if issued.budgets else {}
    write_files({**records, pdf: issued.pdf, xml: issued.xml}, force=force)  # the XML last: it is never alone
    return replace(issued, files=(xml, pdf, *records))
