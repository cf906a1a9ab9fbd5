"""We have neither system, so each test forces the branch, or imitates what the system does."""

import errno
import io
import os
import shutil
import subprocess
import sys
import unicodedata
from concurrent import futures
from pathlib import Path

import pytest
from support import PARTICULARS, ROOT, drafted, write_job

import dcc
from dcc.cli import main
from dcc.cli.console import prepare_streams, say
from dcc.cli.wildcards import expanded
from dcc.execution import run_each
from dcc.files.atomic import write_files
from dcc.job.discover import jobs_in

GOOD = ROOT / "examples/chain/reference.xml"
TABLE = 'procedure = "table"\nresults = "{}"\ncoverage = {{ k = 2 }}'
RESULTS = "reference [V],error [V],U [V]\n1.0,-0.2,0.1\n2.0,-0.3,0.1\n"
APPLE_DOUBLE = b"\x00\x05\x16\x07\x00\x02\x00\x00Mac OS X"


@pytest.fixture
def windows(monkeypatch, cli):
    cli("validate", GOOD)  # libraries that are loaded later would take themselves to be on Windows
    monkeypatch.setattr(sys, "platform", "win32")


def test_wildcards_are_expanded_on_windows_only(tmp_path, monkeypatch, cli, request):
    monkeypatch.chdir(tmp_path)
    (folder := Path("in [2026]")).mkdir()
    shutil.copy(GOOD, folder / "a.xml")
    (folder / "._a.xml").write_bytes(APPLE_DOUBLE)
    assert cli("validate", folder / "*.xml").status == 2
    request.getfixturevalue("windows")
    ran = cli("validate", folder / "*.xml")
    assert (ran.status, "a.xml" in ran.out, "._a" in ran.out) == (0, True, False)
    assert "*.pdf: no such file" in cli("validate", "*.pdf").err


def test_only_patterns_that_name_files_are_expanded(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", "/home/x")
    for name in ("b.xlsx", "a.xlsx", "~$a.xlsx"):
        Path(name).touch()
    kept = ["pkcs11:id=1?module-path=x", "--set=*", "%TEMP%", "~a"]
    assert list(expanded(["*.xlsx", "~/c", *kept])) == ["a.xlsx", "b.xlsx", "/home/x/c", *kept]


def test_no_more_than_61_processes_are_asked_of_windows(windows, monkeypatch):
    asked = []

    def pool(workers, initializer):
        asked.append(workers)
        return futures.ThreadPoolExecutor(1)

    monkeypatch.setattr(futures, "ProcessPoolExecutor", pool)
    with dcc.using(workers=128):
        assert list(run_each(abs, [-1, -2], on_failure=None)) == [1, 2]
    assert asked == [61]


def redirected(monkeypatch):
    monkeypatch.setattr(sys, "stdout", stream := io.TextIOWrapper(io.BytesIO(), "cp1252", write_through=True))
    return stream.buffer


def test_redirected_output_on_windows_is_utf_8(windows, monkeypatch):
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    written = redirected(monkeypatch)
    prepare_streams()
    say("−0.2 kΩ")
    assert written.getvalue().decode() == "−0.2 kΩ\n"


def test_a_code_page_that_was_asked_for_gets_plain_spellings(windows, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    written = redirected(monkeypatch)
    prepare_streams()
    say("−0.2 kΩ ≤ 1 × 10⁻¹⁵ µm², λc, f₀, 計")
    assert written.getvalue().decode("cp1252") == "-0.2 kOhm <= 1 × 10^-15 µm², lambdac, f0, \\u8a08\n"


def test_show_prints_no_escapes_in_cp1252(monkeypatch):
    written = redirected(monkeypatch)
    assert main(["show", str(ROOT / "tests/project/released/0.1.0/EX-COMPARISON-1.xml")]) == 0
    assert b"-19.99" in written.getvalue()
    assert b"\\u" not in written.getvalue()


@pytest.mark.parametrize("held", ["a.pdf", "a.xml"])
def test_a_file_that_a_viewer_holds_is_named_and_nothing_is_left(tmp_path, windows, monkeypatch, held):
    earlier = {"a.pdf": b"old pdf", "a.xml": b"old xml"}
    write_files({tmp_path / name: content for name, content in earlier.items()})
    open_file = (tmp_path / held).stat().st_ino

    def as_windows(real):
        """An open file cannot be renamed, replaced or removed, under any of its names."""

        def call(*paths, **options):
            if any(path.exists() and path.stat().st_ino == open_file for path in paths):
                raise PermissionError(errno.EACCES, "Access is denied")
            return real(*paths, **options)

        return call

    for step in ("replace", "unlink"):
        monkeypatch.setattr(Path, step, as_windows(getattr(Path, step)))
    with pytest.raises(dcc.InputError, match=rf"(?s){held}: cannot be written.*close it in the viewer"):
        write_files({tmp_path / name: b"new" for name in earlier}, force=True)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == earlier


@pytest.mark.parametrize(("in_job", "on_disk"), [("NFC", "NFD"), ("NFD", "NFC")])
def test_a_name_is_found_however_its_accents_are_composed(tmp_path, in_job, on_disk):
    named, stored = (unicodedata.normalize(form, "Prüfung/Meßgerät.csv") for form in (in_job, on_disk))
    (tmp_path / stored).parent.mkdir()
    certificate, _ = drafted(tmp_path, TABLE.format(named), {stored: RESULTS})
    assert list(certificate.find("basic_measurementError").values.m_as("V")) == [-0.2, -0.3]


def test_the_twins_that_macos_leaves_in_folders_are_passed_over(tmp_path):
    job = write_job(tmp_path, "", {"._job.toml": APPLE_DOUBLE, "._a.xml": APPLE_DOUBLE, "a.xml": GOOD.read_bytes()})
    assert jobs_in([tmp_path]) == [job]
    assert [Path(report.path).name for report in dcc.validate_all(tmp_path)] == ["a.xml"]


def test_python_m_dcc_runs_a_batch_in_spawned_workers(tmp_path):
    """Windows and macOS start workers afresh, so all that they get must pickle."""
    (tmp_path / "sitecustomize.py").write_text("import multiprocessing; multiprocessing.set_start_method('spawn')")
    for name in "AB":
        write_job(tmp_path / name, TABLE.format("r.csv"), {"r.csv": RESULTS}, PARTICULARS.replace("EX-1", name))
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(tmp_path), str(ROOT)])}
    command = [sys.executable, "-m", "dcc", "issue", "A", "B", "-j", "2"]
    printed = subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)
    assert printed.split() == ["A.xml", "A.pdf", "B.xml", "B.pdf"]


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is not a clone")
def test_git_on_windows_changes_no_line_end_that_matters(tmp_path):
    files = ["scripts/setup", "scripts/setup.cmd", "examples/chain/reference.xml", "examples/texture/surface.x3p"]
    command = ["git", "-c", "core.autocrlf=true", "checkout-index", f"--prefix={tmp_path}/", *files]
    subprocess.run(command, cwd=ROOT, check=True)
    assert [(tmp_path / name).read_bytes() == (ROOT / name).read_bytes() for name in files] == [True] * 4
    assert b"\r\n" in (tmp_path / "scripts/setup.cmd").read_bytes()
