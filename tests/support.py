"""Paths that tests need while they are collected, and a minimal job."""

import tomllib
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
TABLES = ROOT / "tests/inputs/tables"  # made-up certificates in the layouts that laboratories use

NO_SHARED = "../shared, with the outside material, is absent"

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason=NO_SHARED)


def shared_files(pattern):
    """Parameters for a test of each outside file. Without ../shared there is one, so that the test shows as skipped."""
    if not SHARED.is_dir():
        return [pytest.param(None, id=pattern, marks=needs_shared)]
    files = sorted(SHARED.glob(pattern))
    assert files, f"../shared has no {pattern}"
    return [pytest.param(file, id=file.name) for file in files]


PARTICULARS = """\
[laboratory]
name = "Example Laboratory"
city = "Exampleton"
country = "DE"

[[signatories]]
name = "Head of Laboratory"

[certificate]
id = "EX-1"
started = 2026-03-02
finished = 2026-03-03
issued = 2026-03-04
location = "laboratory"

[customer]
name = "Example Works"
city = "Sampletown"
country = "GB"

[item]
name = "Gauge"
serial = "007"

[conditions]
temperature = { min = "19.0 °C", max = "21.0 °C" }

[[standards]]
name = "Standard"
certificate_id = "EX-0"
"""


def write_job(folder, measurement, files=None, particulars=PARTICULARS):
    """A job with one measurement, given as the TOML below its [[measurements]] line."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in (files or {}).items():
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    (folder / "job.toml").write_text(f"{particulars}\n[[measurements]]\n{measurement}\n", encoding="utf-8")
    return folder / "job.toml"


def drafted(folder, measurement, files=None, particulars=PARTICULARS):
    """The job's certificate, read back from its XML, and its warnings. No PDF is made."""
    from dcc.certificate.reading.reader import read
    from dcc.job.running import run

    draft = run(write_job(folder, measurement, files, particulars))
    return read(draft.xml), draft.warnings


def evaluated(folder, measurement, files=None):
    """What the procedure returns for one measurement, before anything is rounded."""
    from dcc.procedures import registry
    from dcc.settings.context import JobContext, within

    write_job(folder, measurement, files)
    keys = tomllib.loads(measurement)
    procedure = registry.find(keys.pop("procedure"))
    with within(JobContext(folder, None)):
        return procedure.run(procedure.settings.parse(keys))
