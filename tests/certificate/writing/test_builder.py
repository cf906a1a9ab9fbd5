"""What we issue, held to PTB's own XSDs and Schematron."""

import sys

import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st
from lxml import etree
from support import PARTICULARS, drafted, write_job
from threadpoolctl import threadpool_limits

import dcc
from dcc.job.running import run
from dcc.procedures.registry import BUILT_IN
from dcc.procedures.starters import EVERYDAY

FULL = """\
[laboratory]
name = "Example Laboratory"
code = "EX-K-00000"
street = "1 Example Road"
postcode = "00000"
city = "Exampleton"
state = "Example State"
country = "DE"
email = "lab@lab.example"
phone = "+49 0 0000"
accreditation = { en = "Accredited for pressure.", de = "Akkreditiert für Druck." }

[[signatories]]
name = "Head of Laboratory"
role = "authorising signatory"
[[signatories]]
name = "Operator"

[certificate]
id = "EX/2 <&>"
languages = ["de", "en"]
received = 2026-03-01
started = 2026-03-02
finished = 2026-03-03
issued = 2026-03-04
recalibration = 2027-03-04
location = "other"
place = "Hall 3, Sampletown"
order = "PO-17"
amends = { id = "EX/1", reason = "The serial number was wrong.", kind = "substituted" }

[customer]
name = "Example Works & Co."
city = "Sampletown"
country = "GB"

[item]
name = { en = "Gauge", de = "Manometer" }
manufacturer = "Example Instruments"
model = "P-1"
serial = "007"
inventory = "I-9"
condition = "Cover scratched."

[conditions]
temperature = { value = "20.1 °C", U = "0.2 K", k = 2 }
humidity = { value = "45 %", half_width = "3 %" }
pressure = "1003.0 hPa"
medium = "Nitrogen"

[[standards]]
name = "Pressure balance"
certificate_id = "EX-0"
issuer = "Example Institute"

[[methods]]
name = "Work instruction 12"
norm = "DKD-R 6-1"

[[software]]
name = "Logger"
release = "2.1"
[[software]]
name = "Sheet"
release = "2026-02 beta"

[[statements]]
text = "Valid for the vertical position."
"""
IN_PSI = """procedure = "comparison"
readings = "r.csv"
as_found = "r.csv"
budget = [{ name = "Balance", U = "0.02 psi + 0.01 %", k = 2 }]
curve = { degree = 1 }
conformity = { tolerance = "0.2 psi", rule = "non-binary", specification = "Class 0.25" }"""
READINGS = {"r.csv": "reference [psi],indication [psi]\n0,0.01\n0,0.02\n50,50.1\n50,50.08\n100,100.19\n100,100.2\n"}


@pytest.fixture(scope="module")
def official(shared):
    sys.path.insert(0, str(shared / "tools"))
    import official

    sys.path.pop(0)
    return lambda xml: official.errors(etree.fromstring(xml))


@pytest.fixture(scope="module")
def schematron():
    from dcclib.validation.schematron import SchematronValidator

    validator = SchematronValidator.for_dcc()

    def errors(xml):
        result = validator.validate_str(xml.decode())
        return [each.text for each in (*result.failed_assertions, *result.successful_reports) if each.role == "error"]

    return errors


@pytest.mark.parametrize("version", ["3.3.0", "3.2.1"])
def test_a_certificate_with_everything_satisfies_ptb(tmp_path, official, schematron, version):
    draft = run(write_job(tmp_path, IN_PSI, READINGS, FULL), version=version)
    assert (official(draft.xml), draft.warnings) == ([], ())
    # PTB's Schematron calls any version but its own an error.
    assert [
        error for error in schematron(draft.xml) if version == "3.3.0" or "schema version" not in error.lower()
    ] == []
    certificate = dcc.read(draft.xml)
    assert (certificate.version, certificate.id, certificate.replaces) == (version, "EX/2 <&>", "EX/1")
    assert (str(certificate.recalibration), certificate.verdict) == ("2027-03-04", "conditionalPass")
    for given_in_job in (
        "Hall 3",
        "PO-17",
        "I-9",
        "Cover scratched",
        "Nitrogen",
        "DKD-R 6-1",
        "2026-02 beta",
        "1003.0",
    ):
        assert given_in_job in draft.xml.decode()
    assert "Messabweichung" in draft.xml.decode()


def test_ptbs_checks_can_fail(tmp_path, official, schematron):
    xml = run(write_job(tmp_path, IN_PSI, READINGS, FULL)).xml
    assert official(xml.replace(b"dcc:issueDate", b"dcc:issued"))
    assert schematron(xml.replace(b"Date>2026-03-02", b"Date>2026-03-09"))


@pytest.mark.parametrize("procedure", [*BUILT_IN, *EVERYDAY])
def test_every_starter_satisfies_ptb_in_four_languages_and_both_versions(tmp_path, official, schematron, procedure):
    job = dcc.new(procedure, tmp_path)
    text = job.read_text(encoding="utf-8")
    assert 'languages = ["en"]' in text
    job.write_text(text.replace('languages = ["en"]', 'languages = ["en", "de", "fr", "es"]'), encoding="utf-8")
    draft, older = run(job), run(job, version="3.2.1")
    assert (official(draft.xml), official(older.xml), schematron(draft.xml)) == ([], [], [])
    assert draft.warnings == older.warnings == ()


_TEXT = st.text(min_size=1, max_size=12).map(lambda text: '"' + "".join(f"\\U{ord(c):08x}" for c in text) + '"')
_UNITS = st.sampled_from(["mm", "°C", "°F", "%", "psi", "dB", "kΩ", "arcsec", "m/s^2", "", "in", "mbar", "ppm"])
_NUMBERS = st.floats(-1e20, 1e20) | st.floats(0, 100)


@settings(max_examples=60)
@given(_TEXT, _UNITS, _NUMBERS, st.floats(1e-12, 1e6), st.integers(1, 200), st.sampled_from(["3.3.0", "3.2.1"]))
def test_any_job_that_is_accepted_gives_a_certificate_that_ptbs_xsd_accepts(
    tmp_path_factory, official, text, unit, value, u, dof, version
):
    particulars = (
        PARTICULARS.replace('"Gauge"', text).replace('"007"', text).replace('"EX-1"', f'{text}\nversion = "{version}"')
    )
    measurement = f'procedure = "model"\noutputs.y = {{ equation = "x", name = {text} }}\n'
    measurement += f'inputs.x = {{ value = "{value!r} {unit}", u = "{u!r} {unit}", dof = {dof} }}'
    try:
        certificate, _ = drafted(tmp_path_factory.mktemp("any"), measurement, None, particulars)
    except dcc.InputError as error:
        assert "would break the schema" not in str(error)
        reject()
    assert official(certificate.xml) == []


def test_the_bytes_do_not_depend_on_the_number_of_threads(tmp_path):
    job, drafts = dcc.new("hole-plate", tmp_path), []
    for threads in (1, 2):
        with threadpool_limits(threads):
            drafts.append(run(job).xml)
    assert drafts[0] == drafts[1]
