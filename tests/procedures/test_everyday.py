"""The everyday calibrations, from raw readings to a certificate that such a laboratory would send."""

import io
import tomllib

import pikepdf
import pytest

import dcc
from dcc.procedures.starters import EVERYDAY, summaries


def pages(issued):
    with pikepdf.open(io.BytesIO(issued.pdf)) as pdf:
        return len(pdf.pages)


@pytest.mark.parametrize("name", [name for name in EVERYDAY if name != "hygrometer"])
def test_a_shared_job_is_quiet_strictly_valid_and_short(shared, name):
    """Its numbers are compared by tools/check_cases.py."""
    issued = dcc.issue(shared / "everyday" / name / "job.toml")
    assert (issued.warnings, dcc.validate(issued.xml, strict=True).valid) == ((), True)
    assert pages(issued) <= 4


@pytest.mark.parametrize("name", EVERYDAY)
def test_a_starter_is_strictly_valid_and_short(tmp_path, name):
    job = dcc.new(name, tmp_path)
    issued = dcc.issue(job)
    assert (issued.warnings, dcc.validate(issued.xml, strict=True).valid) == ((), True)
    assert pages(issued) <= 4
    assert tomllib.loads(job.read_text(encoding="utf-8"))["extends"] == "lab.toml"


def test_dcc_new_lists_every_starter_with_a_line(cli):
    listed = dict(line.split(maxsplit=1) for line in cli("new").out.splitlines()[1:])
    assert listed == summaries() and {*EVERYDAY, "comparison", "hole-plate"} < set(listed)
    assert "did you mean 'pt100'" in cli("new", "pt10", "x").err
