"""The everyday calibrations, from raw readings to a certificate that such a laboratory would send."""

import io
import tomllib

import pikepdf
import pint
import pytest

import dcc
from dcc.job.running import run
from dcc.procedures import starters

EVERYDAY = (*starters.EVERYDAY, "pressure", "balance")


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


@pytest.mark.parametrize(
    ("name", "reading", "choice", "reference", "within", "by"),
    [
        ("multimeter", (18.947, "V"), {"where": ["range=20 V", "frequency=50 Hz"]}, (19, "V"), 1e-6, "AC voltage"),
        ("pt100", (119.4344, "Ω"), {}, (50.044, "°C"), 0.003, "Callendar-Van Dusen"),
        ("transmitter", (12.007, "mA"), {"where": "direction=up"}, (5, "bar"), 1e-4, "Indication"),
        ("hygrometer", (21.14, "%"), {"where": "temperature=23 °C"}, (20.208, "%"), 0.01, "23 °C"),
        ("calliper", (3.99, "mm"), {"error": "Inside/Error"}, (4, "mm"), 1e-6, "Inside"),
        ("gauge-blocks", (1.005, "mm"), {}, (1.005 + (20 + 26) * 1e-6, "mm"), 1e-6, "A 201"),
        ("weights", (50, "g"), {"item": "50"}, (50 + (0.02 + 0.055) * 1e-3, "g"), 5e-6, "conventional mass"),
        ("pressure", (4.0048, "bar"), {}, (4.0006, "bar"), 5e-4, "Error"),
        ("balance", (100.0001, "g"), {}, (99.99996, "g"), 1e-6, "Error"),
    ],
)
def test_a_starters_reading_is_corrected_to_its_reference(tmp_path, name, reading, choice, reference, within, by):
    """Both are from the starter's own sheet of readings."""
    corrected = dcc.correct(run(dcc.new(name, tmp_path)).xml, pint.Quantity(*reading), **choice)
    assert corrected.values.m_as(reference[1]) == pytest.approx(reference[0], abs=within)
    assert by in corrected.notes[0]


def test_a_pipette_is_a_measure_whose_error_is_added(tmp_path):
    certificate = dcc.read(run(dcc.new("pipette", tmp_path)).xml)
    delivered = dcc.correct(certificate, pint.Quantity([100, 500, 1000], "µL")).values
    assert delivered.m_as("µL") == pytest.approx(certificate.find("Mean volume").values.m_as("µL"), abs=0.051)


@pytest.mark.parametrize("name", EVERYDAY)
def test_a_starter_compares_with_itself_at_every_point(tmp_path, name):
    xml = run(dcc.new(name, tmp_path)).xml
    comparison = dcc.compare(xml, xml)
    assert comparison.agree and {row.difference for row in comparison.differences} == {0}
    assert not [note for note in comparison.notes if note.startswith("only in")]


def test_dcc_new_lists_every_starter_with_a_line(cli):
    listed = dict(line.split(maxsplit=1) for line in cli("new").out.splitlines()[1:])
    assert listed == starters.summaries() and {*EVERYDAY, "comparison", "hole-plate"} < set(listed)
    assert "did you mean 'pt100'" in cli("new", "pt10", "x").err
