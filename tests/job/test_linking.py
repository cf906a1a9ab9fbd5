"""A standard's DCC as an input. Expected values are worked out by hand."""

import hashlib

import pytest
from pytest import approx
from support import PARTICULARS, TABLES, drafted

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


def linked_job(folder, measurement, name, readings=None):
    files = {"s.xml": (TABLES / f"{name}.xml").read_bytes(), "r.csv": readings or ""}
    return drafted(folder, measurement, files, PARTICULARS.replace("2026-03", "2026-04"))


def against(keys):
    row = f'name = "Standard", certificate = "s.xml", quantity = "basic_measurementError", {keys}'
    return f'procedure = "comparison"\nreadings = "r.csv"\ncoverage = {{ k = 2 }}\nbudget = [{{ {row} }}]\n'


AS_ERROR = 'applies_as = "error"'


def test_a_standards_hysteresis_goes_into_the_uncertainty(tmp_path):
    readings = "reference [kPa],indication [kPa]\n210,210.00\n390,390.00\n401.1,401.10\n"
    error = linked_job(tmp_path, against(AS_ERROR), "up-and-down", readings)[0].find("basic_measurementError")
    assert error.magnitudes("kPa") == approx(0.5) and error.expanded.m_as("kPa") == approx(0.58)


def test_a_standard_is_used_only_where_it_was_calibrated(tmp_path):
    with pytest.raises(dcc.InputError, match=r"400 is outside the calibrated range, only 0.0"):
        linked_job(tmp_path, against(AS_ERROR), "one-point", "reference [°C],indication [°C]\n0,0.001\n400,400.001\n")


def test_a_standard_works_at_the_frequency_of_the_readings(tmp_path):
    with pytest.raises(dcc.InputError, match=r'where = \{ "Frequency" = "50 Hz" \}'):
        linked_job(tmp_path, against(AS_ERROR), "long-table", "reference [V],indication [V]\n10,10.000\n")
    readings = "frequency [Hz],reference [V],indication [V]\n50,10.001,10.0000\n100000,10.09,10.0000\n"
    job = against(AS_ERROR) + 'points = ["frequency", "reference"]'
    assert linked_job(tmp_path, job, "long-table", readings)[0].find("Error").magnitudes("V") == approx(0, abs=1e-9)
    job = against(f'{AS_ERROR}, where = {{ frequency = "1 kHz" }}')
    found = linked_job(tmp_path, job, "long-table", "reference [V],indication [V]\n10.002,10.0000\n")[0]
    assert found.find("Error").magnitudes("V") == approx(0, abs=1e-9)


def test_a_table_of_two_indices_is_read_along_either(tmp_path):
    def found(keys):
        job = (
            f'procedure = "model"\noutputs.e = "x"\ninputs.x = {{ certificate = "s.xml", quantity = "Error", {keys} }}'
        )
        return linked_job(tmp_path, job, "flat-table")[0].find("model_e").values.m_as("V")

    assert found('at = "525 Hz", where = { Voltage = "10 V" }') == approx(0.0015)
    assert found('at = "5.5 V", where = { frequency = "100 kHz" }') == approx(0.0495)
    with pytest.raises(dcc.InputError, match="several values of 'Voltage'"):
        found('at = "525 Hz"')


def test_one_piece_of_a_set_is_a_standard(tmp_path):
    def job(**inputs):
        listed = (f'inputs.{name} = {{ certificate = "s.xml", {keys} }}' for name, keys in inputs.items())
        return f'procedure = "model"\noutputs.m = "{" + ".join(inputs)}"\n' + "\n".join(listed)

    mass = 'quantity = "basic_measuredValue"'
    with pytest.raises(dcc.InputError, match='item = "dotted"; item = "plain"'):
        linked_job(tmp_path, job(a=mass), "weights")
    both, warnings = linked_job(tmp_path, job(a=f'{mass}, item = "plain"', b=f'{mass}, item = "dotted"'), "weights")
    assert both.find("model_m").values.m_as("g") == approx(400.00007, abs=1e-9)
    assert any("taken as independent" in warning for warning in warnings)
    twice = linked_job(tmp_path, job(a=f'{mass}, item = "plain"', b=f'{mass}, item = "plain"'), "weights")[0]
    assert twice.find("model_m").standard.m_as("mg") == approx(0.1)
    block = linked_job(tmp_path, job(a='quantity = "length_centralLength", item = "M50"'), "gauges")[0]
    assert block.find("model_m").values.m_as("mm") == approx(49.99993, abs=1e-9)


def test_the_nominal_value_chooses_the_block_and_its_deviation_is_added(tmp_path):
    readings = "reference [mm],indication [mm]\n50,50.00000\n20,20.00000\n"
    found, _ = linked_job(tmp_path, against("dof = inf"), "gauges", readings)
    assert sorted(found.find("Error").magnitudes("nm")) == approx([-110, 70])
    _, warnings = linked_job(tmp_path, against(AS_ERROR), "gauges", readings)
    assert any("by its certificate it is to be added" in warning for warning in warnings)


def test_a_copy_is_the_same_standard(tmp_path):
    xml = (TABLES / "two-masses.xml").read_bytes()
    job = 'procedure = "model"\ncoverage = { k = 2 }\noutputs.s = { equation = "A + B", unit = "g" }\n'
    job += 'inputs.A = { certificate = "a.xml", quantity = "model_A" }\n'
    job += 'inputs.B = { certificate = "b.xml", quantity = "model_B" }'
    for copy in (xml, xml.replace(b"\n", b"\r\n")):
        found = drafted(tmp_path, job, {"a.xml": xml, "b.xml": copy}, PARTICULARS.replace("2026-03", "2026-04"))[0]
        assert found.find("model_s").expanded.m_as("mg") == approx(5.0, abs=0.05)
