from typing import NamedTuple
from uuid import uuid4

import pytest
from hypothesis import HealthCheck, settings
from support import NO_SHARED, SHARED

from dcc.cli import main

pytest_plugins = ["simulators.machine_fixtures", "simulators.microscope_fixtures"]

# Seeded and without a clock, so that a run gives the same verdict on any machine.
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """Where ../shared is present, a test that skips for lack of it has failed."""
    report = yield
    if report.skipped and SHARED.is_dir() and "shared" in str(report.longrepr).lower():
        report.outcome = "failed"
        report.longrepr = f"skipped although ../shared is present: {report.longrepr}"
    return report


class Ran(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture(scope="session")
def shared():
    """The folder of outside material, which is not ours to ship."""
    if not SHARED.is_dir():
        pytest.skip(NO_SHARED)
    return SHARED


@pytest.fixture(autouse=True)
def _isolated(monkeypatch, tmp_path_factory):
    monkeypatch.setenv("DCC_DEBUG", "1")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.getbasetemp() / "cache"))
    # A home for each test, so that schemas which one installs never judge another's files.
    monkeypatch.setenv("DCC_HOME", str(tmp_path_factory.getbasetemp() / f"home-{uuid4().hex}"))


@pytest.fixture
def cli(capsys):
    """Run the dcc command in this process."""

    def run(*arguments):
        capsys.readouterr()
        status = main([str(argument) for argument in arguments])
        return Ran(status, *capsys.readouterr())

    return run
