"""A standard's DCC as an input. Expected values are worked out by hand."""

import hashlib

import pytest
from pytest import approx
from support import PARTICULARS, drafted

import dcc

TABLE = "reference [°C],indication [°C],error [K],U [K]\n0.000,0.100,0.100,0.020\n100.000,100.300,0.300,0.040\n"
USE = """procedure = "comparison"
readings = "r.csv"
[[measurements.budget]]
name = "Reference"
certificate = "standard.xml"
quantity = "basic_measurementError"
applies_as = "error"
"""
READINGS = "reference [°C],indication [°C]\n50.2,50.5\n50.2,50.5\n"


def standard(folder, measurement='procedure = "table"\nresults = "t.csv"\ncoverage = { k = 2 }', due="2027-01-01"):
    particulars = PARTICULARS.replace("2026-03", "2025-03").replace('"EX-1"', f'"EX-0"\nrecalibration = {due}')
    return drafted(
        folder / "standard", measurement, {"t.csv": TABLE}, particulars.replace('_id = "EX-0"', '_id = "N"')
    )[0].xml


def test_the_standards_error_is_interpolated_and_its_hash_recorded(tmp_path):
    xml = standard(tmp_path)
    certificate, _ = drafted(tmp_path, USE, {"standard.xml": xml, "r.csv": READINGS})
    error = certificate.find("basic_measurementError")
    # The standard shows 50.2 °C halfway along its table, where it reads 0.2 K high; U is the larger neighbour's.
    assert (*error.magnitudes("K"), *error.expanded.magnitude) == approx((0.5, 0.04))
    (listed,) = certificate.measurements[0].equipment
    assert (str(listed.name), listed.serial) == ("Standard", "007")
    assert (listed.certificate.id, listed.certificate.value) == ("EX-0", hashlib.sha256(xml).hexdigest())


def test_ptbs_good_practice_certificate_serves_as_a_standard(shared, tmp_path):
    xml = (shared / "certificates/dcc_gp_temperature_typical_v12.xml").read_bytes()
    job = 'procedure = "model"\noutputs.e = "x"\n'
    job += 'inputs.x = { certificate = "s.xml", quantity = "basic_measurementError", at = "33.17 °C" }'
    found = drafted(tmp_path, job, {"s.xml": xml}, PARTICULARS.replace("2026", "1958"))[0].find("model_e")
    assert (found.values.m_as("K"), found.expanded.m_as("K")) == approx((0.072, 0.061))


def test_two_results_of_one_certificate_stay_correlated(tmp_path):
    source = 'procedure = "model"\ninputs = { a = { value = "1 V", u = "4 mV" }, b = { value = "1 V", u = "3 mV" } }\n'
    xml = standard(tmp_path, source + 'outputs = { first = "a", second = "a + b" }')
    job = 'procedure = "model"\noutputs.b = "q - p"\n'
    job += 'inputs.p = { certificate = "s.xml", quantity = "model_first" }\n'
    job += 'inputs.q = { certificate = "s.xml", quantity = "model_second" }'
    assert drafted(tmp_path, job, {"s.xml": xml})[0].find("model_b").standard.m_as("mV") == approx(3)


@pytest.mark.parametrize(
    ("due", "edit", "readings", "message"),
    [
        ("2026-03-02", (b"", b""), READINGS, "due for recalibration on 2026-03-02"),
        ("2027-01-01", (b">0.100 0.300<", b">0.100 0.800<"), READINGS, "is not valid: line"),
        ("2027-01-01", (b"</dcc:items>", b""), READINGS, r"job.toml:\d+: measurements\[1\].budget\[1\].certificate"),
        ("2027-01-01", (b"", b""), READINGS.replace("50.", "150."), "outside the calibrated range"),
    ],
)
def test_a_certificate_that_cannot_be_relied_on_is_refused(tmp_path, due, edit, readings, message):
    files = {"standard.xml": standard(tmp_path, due=due).replace(*edit), "r.csv": readings}
    with pytest.raises(dcc.InputError, match=message):
        drafted(tmp_path, USE, files)


def test_a_result_that_the_certificate_lacks(tmp_path):
    job = USE.replace("basic_measurementError", "Drift")
    with pytest.raises(dcc.InputError, match="nothing has the refType"):
        drafted(tmp_path, job, {"standard.xml": standard(tmp_path), "r.csv": READINGS})
