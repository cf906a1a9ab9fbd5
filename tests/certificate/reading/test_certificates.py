"""What a certificate says of itself, in every version."""

import csv
import datetime

import pytest
from made_up import ERRORS, certificate, judged, listed, name, quantity, real, table, words
from support import SHARED, needs_shared

import dcc
from dcc.certificate.reading.nodes import Words

FOLDER = SHARED / "certificates"


@needs_shared
def test_every_public_file_is_read_with_the_version_and_the_numbers_that_it_has():
    with (FOLDER / "index.tsv").open(encoding="utf-8") as index:
        rows = list(csv.DictReader(index, delimiter="\t"))
    assert len(rows) > 30
    for row in rows:
        read = dcc.read(FOLDER / row["file"])
        assert read.version in row["version"] + row["file"]
        assert read.id and read.laboratory.name and read.items
        values = "//*[name() = 'si:value' or name() = 'si:valueXMLList']"
        written = read.root.xpath(values + "[not(ancestor::*[contains(name(), 'ovariance')])]")
        found = [element for series in read.all_series for element in series.field("value").elements]
        assert set(written) <= set(found), row["file"]


@needs_shared
@pytest.mark.parametrize("version", ["2.1.0", "2.1.1", "2.2.0", "2.3.0", "2.4.0", "3.0.0"])
def test_one_certificate_reads_alike_in_six_versions(version):
    read = dcc.read(FOLDER / f"example_v{version}.xml")
    mass = next(each for each in read.result("mass").quantities if each.series)
    assert (mass.values.m_as("g"), mass.expanded.m_as("mg"), mass.k) == pytest.approx((10.000003, 0.004, 2))
    assert (read.items[0].serial, str(read.signatories[0].name)) == ("1040917", "Vorname1 Name1")


@needs_shared
def test_the_status_of_a_table_in_a_condition_is_not_that_of_the_results():
    read = dcc.read(FOLDER / "dcc_gp_temperature_typical_adjustment_v12.xml")
    assert not read.find("basic_measurementError").as_found
    before = next(condition for condition in read.measurements[0].conditions if condition.holds_results)
    assert before.find("basic_measurementError").as_found


def with_status(status, verdict):
    condition = f"{name('State')}<dcc:status>{status}</dcc:status><dcc:data><dcc:text/></dcc:data>"
    condition = f"<dcc:influenceCondition>{condition}</dcc:influenceCondition>"
    after = f"<dcc:influenceConditions>{condition}</dcc:influenceConditions>"
    return table(status, quantity("Error", real("1"), after=judged(verdict, real("-2"), real("2"))), after=after)


def test_the_verdict_is_the_worst_one_as_left():
    assert dcc.read(certificate(ERRORS)).verdict == "fail"
    assert dcc.read(certificate(quantity("x", real("1")))).verdict is None
    found, left = with_status("beforeAdjustment", "fail"), with_status("afterAdjustment", "pass")
    assert dcc.read(certificate(found, left)).verdict == "pass"
    assert dcc.read(certificate(found)).verdict == "fail"


@pytest.mark.parametrize(
    ("stated", "due"),
    [
        ("<dcc:date>2027-05-06</dcc:date>", datetime.date(2027, 5, 6)),
        ("<dcc:period>P1M</dcc:period>", datetime.date(2026, 2, 28)),
        ("<dcc:period>P2Y</dcc:period>", datetime.date(2028, 1, 31)),
        ("<dcc:date>03/04/2027</dcc:date>", None),
        ("<dcc:period>P9999Y</dcc:period>", None),
    ],
)
def test_the_next_calibration(stated, due):
    statement = f'<dcc:statement refType="basic_recalibration">{stated}</dcc:statement>'
    assert dcc.read(certificate(ERRORS, statements=statement)).recalibration == due


def test_a_key_that_fits_nothing_or_several_says_what_there_is():
    read = dcc.read(certificate(ERRORS, quantity("Position", listed("1 2"))))
    with pytest.raises(dcc.CertificateError, match="did you mean 'basic_measurementError'"):
        read.find("basic_measurementEror")
    with pytest.raises(dcc.CertificateError, match="fits 2 entries"):
        read.find("position")


def test_words_fall_back_on_english_and_then_on_what_there_is():
    assert Words([("de", "Maß"), ("en", "Size"), ("en", "More")]).text("fr") == "Size\nMore"
    assert Words([("de", "Maß")]).text("fr") == "Maß"
    assert Words([("", "PTB"), ("de", "Maß")]).text("de") == "PTB\nMaß"


def test_a_formula_is_not_the_text_of_its_description():
    formula = "<dcc:formula><dcc:latex>R_0</dcc:latex></dcc:formula>"
    described = [
        f"<dcc:description>{inner}</dcc:description>{real('1')}" for inner in (formula, words("Ice") + formula)
    ]
    read = dcc.read(certificate(*(quantity("x", each) for each in described)))
    assert [str(each.description) for each in read.quantities] == ["", "Ice"]
