"""What users stored with an earlier release opens whole. Nothing under released/ is ever edited."""

import zipfile
from pathlib import Path

import numpy as np
import pint
import pytest
from lxml import etree
from pytest import approx

import dcc
from dcc.job.running import run

pytestmark = pytest.mark.parametrize(
    "release", sorted(Path(__file__).with_name("released").iterdir()), ids=lambda p: p.name
)


def written(file, ref_type):
    """The numbers of a result, read without our reader."""
    path = f"//*[local-name()='result']//*[contains(concat(' ', @refType, ' '), ' {ref_type} ')]"
    numbers = list(etree.parse(file).xpath(path)[0].iter("{*}valueXMLList"))
    return np.array(numbers[0].text.split(), dtype=float)


def test_certificates_are_read_and_valid(release):
    reports = list(dcc.validate_all(release, strict=True))
    assert len(reports) == len(list(release.glob("*.xml"))) + len(list(release.glob("*.pdf"))) > 10
    assert [report.findings for report in reports if not report.valid] == []


def test_machines_are_compensated_from_them(release):
    for name, ref_type in (("EX-HOLE-PLATE-1.xml", "cmm_EXX"), ("EX-AXIS-1.xml", "axis_meanUp")):
        table = np.loadtxt(dcc.compensate(release / name, format="linuxcnc").files["x.comp"].decode().splitlines())
        assert table[:, 1] == approx(-written(release / name, ref_type) / 1000, abs=1e-9)


def test_readings_are_corrected_by_them(release):
    file = release / "EX-COMPARISON-1.xml"
    shown = pint.Quantity(written(file, "basic_measuredValue"), "K")
    assert dcc.correct(file, shown).values.m_as("K") == approx(written(file, "basic_referenceValue"), abs=0.0011)


def test_jobs_profile_policy_and_theme_still_work(release, tmp_path):
    zipfile.ZipFile(release / "files.zip").extractall(tmp_path)
    jobs = sorted(tmp_path.glob("*/job.toml"))
    assert sorted(run(job).id for job in jobs) == sorted(file.stem for file in release.glob("*.xml"))
    certificate = release / "EX-TABLE-1.xml"
    assert "policy-" in " ".join(f.rule for f in dcc.validate(certificate, policy=tmp_path / "policy.toml").errors)
    assert b"#173f67" in dcc.render(certificate, format="html", theme=tmp_path / "theme.toml")


def test_workbooks_give_the_numbers_that_they_gave(release, tmp_path):
    zipfile.ZipFile(release / "files.zip").extractall(tmp_path)
    workbooks = sorted(tmp_path.glob("procedures/*.xlsx"))
    assert bool(workbooks) == (release.name != "0.1.0")
    for draft in map(run, workbooks):
        (tmp_path / "now.xml").write_bytes(draft.xml)
        now, then = (
            written(file, "basic_measurementError") for file in (tmp_path / "now.xml", release / f"{draft.id}.xml")
        )
        assert now == approx(then, abs=1e-12)
