"""From a job to the XML of its certificate."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np

from dcc.certificate.writing import MeasurementEntry, build, serialise
from dcc.doubts import gathering, warn
from dcc.errors import DccError, Fault, InputError, Key
from dcc.job.checking import approve
from dcc.job.job_file import JobFile
from dcc.job.linking import Linked, Links, standards
from dcc.job.loading import load
from dcc.job.records import without_budgets
from dcc.job.settings import Job, MeasurementKeys, PdfKeys
from dcc.procedures import registry
from dcc.results import Outcome
from dcc.settings.administrative import as_date
from dcc.settings.base import blame
from dcc.settings.context import JobContext, current, within
from dcc.text import languages


@dataclass(frozen=True)
class Draft:
    """A valid certificate that is not yet signed or printed."""

    id: str
    xml: bytes
    warnings: tuple[str, ...]
    pdf: PdfKeys
    records: bytes | None = None  # the budgets that the certificate leaves out, as XML of the same form


@contextmanager
def _collecting(faults: list[Fault], key: Key = ()) -> Iterator[None]:
    try:
        yield
    except DccError as error:
        faults += [replace(fault, key=key + fault.key) for fault in error.faults]


def run(
    source: Path | bytes | Mapping[str, Any],
    *,
    version: str | None = None,
    confine_to: Path | None = None,
    procedures: Path | None = None,
) -> Draft:
    context = JobContext(source.parent if isinstance(source, Path) else Path(), confine_to, procedures=procedures)
    with within(context), gathering() as of_the_file:
        file = load(source, context)
    core = file.data.get("certificate")
    core = core if isinstance(core, dict) else {}
    if version:
        core["version"] = version
    links = Links(_finished(core))
    context.link, context.languages = links.link, _languages(core)
    with within(context), gathering() as of_the_work:
        job, measurements = _measure(file, links)
        _warn_of_gaps(job, measurements)
    stated, kept = (measurements, []) if job.certificate.budgets else without_budgets(measurements)
    try:
        xml = serialise(build(job, stated))
        records = serialise(build(job, kept)) if kept else None
        remarks = approve(xml)
    except InputError as error:
        # A doubt about a cell may well be the cause.
        raise file.error([*error.faults, *(Fault(f"warning: {doubt}") for doubt in of_the_work)]) from None
    warnings = tuple(dict.fromkeys([*of_the_file, *of_the_work, *remarks]))
    return Draft(job.certificate.id, xml, warnings, job.pdf, records)


def _finished(core: Mapping[str, Any]) -> date | None:
    with suppress(InputError):  # reported with the job's other faults
        return as_date(core.get("finished"))
    return None


def _languages(core: Mapping[str, Any]) -> tuple[str, ...]:
    given = core.get("languages", ["en"])
    return tuple(code.lower() for code in given if isinstance(code, str)) if isinstance(given, list) else ()


def _measure(file: JobFile, links: Links) -> tuple[Job, list[MeasurementEntry]]:
    """Every measurement that can run does, so that all the faults of a job are reported at once."""
    faults: list[Fault] = []
    job = None
    with _collecting(faults):
        job = Job.parse(file.data)
    for_all = links.take()
    done: list[tuple[MeasurementKeys, Outcome, list[Linked]]] = []
    tables = file.data.get("measurements")
    entries = {
        at: table for at, table in enumerate(tables if isinstance(tables, list) else []) if isinstance(table, dict)
    }
    for position, table in entries.items():
        with _collecting(faults, ("measurements", position)):
            done.append((*_measured(table), links.take()))
    if "conditions" not in file.data and not (entries and all("conditions" in table for table in entries.values())):
        faults.append(Fault("this is missing", "add 'conditions'", key=("conditions",)))
    if faults or job is None:
        raise file.error(faults)
    return job, [
        MeasurementEntry(
            outcome, standards(job.standards, for_all + linked), keys.description, job.conditions | keys.conditions
        )
        for keys, outcome, linked in done
    ]


def _measured(table: Mapping[str, Any]) -> tuple[MeasurementKeys, Outcome]:
    faults: list[Fault] = []
    common = {key: value for key, value in table.items() if key in MeasurementKeys.model_fields}
    with _collecting(faults):
        keys = MeasurementKeys.parse(common)
    if isinstance(name := table.get("procedure"), str):
        with _collecting(faults):
            with blame("procedure"):
                procedure = registry.find(name)
            settings = procedure.settings.parse({key: value for key, value in table.items() if key not in common})
    if faults:
        raise InputError.of(faults)
    with np.errstate(all="ignore"):  # the builder refuses what is not finite, and names it
        outcome = procedure.run(settings)
    for warning in outcome.warnings:
        warn(warning)
    return keys, replace(outcome, name=keys.name or outcome.name)


def _warn_of_gaps(job: Job, measurements: Sequence[MeasurementEntry]) -> None:
    if workbook := current().workbook:
        workbook.warn_of_what_was_not_read()
    for language in job.certificate.languages:
        if language not in languages():
            warn(f"dcc has no words of its own in '{language}', so they appear in English")
    traced = any(standard.certificate_id for measurement in measurements for standard in measurement.standards)
    if not (traced or job.certificate.traceability):
        warn("nothing shows that the results are traceable: list [[standards]] with their certificate_id")
