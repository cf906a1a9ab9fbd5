import shutil

import pytest

from dcc.api.new import new
from dcc.certificate.reading.reader import read
from dcc.job.running import run


@pytest.fixture(scope="session")
def cases(shared, tmp_path_factory):
    """The jobs with the papers' own inputs, where they may be written to."""
    folder = tmp_path_factory.mktemp("optical")
    for file in (shared / "cases").rglob("*.*"):
        (folder / file.parent.relative_to(shared / "cases")).mkdir(exist_ok=True)
        shutil.copyfile(file, folder / file.relative_to(shared / "cases"))
    return folder


@pytest.fixture(scope="session")
def papers_microscope(cases):
    return read(run(cases / "confocal/job.toml").xml)


@pytest.fixture(scope="session")
def microscope(tmp_path_factory):
    """The starter's certificate. The simulation behind it had c_xy = 0.006, a = 0.0004, θ = −0.0012, c_z = 0.011."""
    return run(new("confocal", tmp_path_factory.mktemp("microscope"))).xml
