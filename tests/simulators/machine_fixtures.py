import numpy as np
import pytest
from simulators.machine import Calibration, Machine

from dcc.job.running import run


@pytest.fixture(scope="session")
def machine():
    return Machine.random(np.random.default_rng(21), size=3)


@pytest.fixture(scope="session")
def plate_xml(machine, tmp_path_factory):
    """The certificate of `machine`."""
    return run(Calibration(machine, np.random.default_rng(1)).write(tmp_path_factory.mktemp("plate"))).xml
