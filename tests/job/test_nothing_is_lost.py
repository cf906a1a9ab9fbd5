"""Failures while writing, and files past the limits."""

import errno
import io
import os
import tracemalloc
import zipfile
from pathlib import Path

import pytest
from support import write_job

import dcc
from dcc.files.atomic import safe_name, write_files


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize(
    "failure",
    [OSError(errno.ENOSPC, "No space left on device"), PermissionError(errno.EROFS, "Read-only"), KeyboardInterrupt()],
)
@pytest.mark.parametrize(("owner", "step"), [(os, "fsync"), (Path, "replace"), (Path, "open")])
@pytest.mark.parametrize("failing_call", [1, 2])
@pytest.mark.parametrize("earlier", [{}, {"a.pdf": b"old pdf", "a.xml": b"old xml"}])
def test_a_failure_at_any_step_leaves_the_folder_as_it_was(
    tmp_path, monkeypatch, failure, owner, step, failing_call, earlier
):
    write_files({tmp_path / name: content for name, content in earlier.items()})
    real, calls = getattr(owner, step), []

    def failing(*arguments):
        calls.append(arguments)
        if len(calls) == failing_call:
            raise failure
        return real(*arguments)

    with monkeypatch.context() as patch:
        patch.setattr(owner, step, failing)
        with pytest.raises(dcc.InputError if isinstance(failure, OSError) else KeyboardInterrupt):
            write_files({tmp_path / "a.pdf": b"new", tmp_path / "a.xml": b"new"}, force=bool(earlier))
    assert contents(tmp_path) == earlier


def test_a_certificate_is_replaced_only_with_force_and_the_same_job_gives_the_same_bytes(tmp_path, cli):
    job, out = dcc.new("table", tmp_path), tmp_path / "out"
    assert cli("issue", job, "-o", out).status == 0
    first = contents(out)
    assert sorted(first) == ["EX-TABLE-1.pdf", "EX-TABLE-1.xml"]
    (out / "EX-TABLE-1.xml").write_bytes(b"signed since")
    again = cli("issue", job, "-o", out)
    assert (again.status, "--force" in again.err, contents(out)["EX-TABLE-1.xml"]) == (2, True, b"signed since")
    assert cli("issue", job, "-o", out, "--force").status == 0
    assert contents(out) == first


def test_new_replaces_neither_a_job_nor_a_profile(tmp_path, cli):
    (tmp_path / "lab.toml").write_text("ours")
    assert [cli("new", "model", tmp_path, *flags).status for flags in ([], [], ["--force"])] == [0, 2, 0]
    assert (tmp_path / "lab.toml").read_text() == "ours"


@pytest.mark.parametrize(
    ("given", "safe"), [("../a/b", "a_b"), ("NUL", "_NUL"), ("K-1 2026:ü", "K-1_2026_ü"), ("..", "unnamed")]
)
def test_an_id_gives_a_plain_file_name(given, safe):
    assert safe_name(given) == safe


@pytest.mark.parametrize("name", ["job.toml", "r.csv", "standard.xml"])
def test_a_file_of_4_gb_is_refused_without_being_read(tmp_path, name):
    measurement = 'procedure = "comparison"\nreadings = "r.csv"\n[[standards]]\ncertificate = "standard.xml"'
    job = write_job(tmp_path, measurement, {"r.csv": "", "standard.xml": ""})
    with pytest.raises(dcc.InputError):  # loads the modules, so that they do not count below
        dcc.issue(job)
    os.truncate(tmp_path / name, 4 * 10**9)
    tracemalloc.start()
    try:
        with pytest.raises(dcc.InputError, match=f"{name}: 4,000 MB is past the limit of"):
            dcc.issue(job)
        assert tracemalloc.get_traced_memory()[1] < 5 * 10**6
    finally:
        tracemalloc.stop()


def test_a_workbook_that_unpacks_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("dcc.files.tables.workbooks.MAX_UNPACKED_BYTES", 10**6)
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("content.xml", bytes(2 * 10**6))
    job = write_job(tmp_path, 'procedure = "table"\nresults = "r.ods"', {"r.ods": stream.getvalue()})
    with pytest.raises(dcc.InputError, match=r"r\.ods: 2 MB is past the limit of 1 MB for a workbook when unpacked"):
        dcc.issue(job)


@pytest.mark.parametrize(("trials", "outputs"), [(10**9, 1), (10**7, 20)])
def test_too_many_trials_are_refused(tmp_path, trials, outputs):
    measurement = f'procedure = "model"\nmonte_carlo.trials = {trials}\ninputs.x = {{ u = 1 }}\n'
    with pytest.raises(dcc.InputError, match="past the limit"):
        dcc.issue(write_job(tmp_path, measurement + "".join(f'outputs.y{i} = "x"\n' for i in range(outputs))))
