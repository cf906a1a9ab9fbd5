"""The rules on other people's certificates, as they are and with faults planted in them."""

import datetime
from collections import Counter

import pytest
from lxml import etree
from planting import FAULTS, good_certificates, planted
from support import ROOT, SHARED, needs_shared

from dcc import validate

pytestmark = needs_shared

# Every rule that reports an error on each file. Model-labelled: each finding was checked against the file's text.
ERRORS = {
    "DCC_3_GrundstrukturPyDCC.xml": {"unit-spelling", "interval"},
    "TemperatureParameter.xml": {"schema-value", "unit-spelling"},
    "signed/dcc_gp_temperature_typical_v12_signed.xml": {"schema-signature"},
    "signed/dcc_gp_temperature_typical_v12_v3.2.0_signed_lt_revoked.xml": {"signature-revoked"},
    "singleweight.xml": {"unit-spelling"},
    **{f"example_v{v}.xml": {"unit-spelling"} for v in ("2.1.0", "2.1.1", "2.2.0", "2.3.0", "2.4.0", "3.0.0")},
    **{f"siliziumkugel_v{v}.xml": {"unit-spelling"} for v in ("2.4.0", "3.0.0")},
}


def serious(xml):
    return Counter(finding.rule for finding in validate(xml).findings if finding.severity != "note")


def test_errors_are_those_known():
    folder = SHARED / "certificates"
    reports = {
        path.relative_to(folder).as_posix(): validate(path, on=datetime.date(2026, 6, 1))
        for path in folder.rglob("*.xml")
    }
    assert {
        name: {error.rule for error in report.errors} for name, report in reports.items() if report.errors
    } == ERRORS
    assert {name for name, report in reports.items() if report.schema == "unchecked"} == {
        "example_v2.1.0.xml",
        "example_v2.1.1.xml",
    }


@pytest.mark.parametrize("what", FAULTS)
def test_planted_fault_is_caught(what):
    count = 0
    for path in good_certificates(SHARED):
        xml = path.read_bytes()
        before = serious(xml)
        for faulty in {planted(xml, what, seed) for seed in range(3)} - {None}:
            assert FAULTS[what][0] & set(serious(faulty) - before), path.name
            count += 1
    assert count
    assert f"| {what} | {count} | {count} |" in (ROOT / "docs/validating.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("encoding", ["UTF-16", "ISO-8859-1"])
def test_layout_changes_no_finding(encoding):
    for path in good_certificates(SHARED):
        root = etree.fromstring(path.read_bytes(), etree.XMLParser(remove_blank_text=True, remove_comments=True))
        for value in root.iter("{*}value", "{*}valueXMLList"):
            value.append(etree.Comment("cut"))
            value.text, value[0].tail = value.text[:1], value.text[1:]
        text = (
            etree.tostring(root, encoding="unicode")
            .replace("<dcc:", "<")
            .replace("</dcc:", "</")
            .replace("xmlns:dcc", "xmlns")
        )
        xml = f'<?xml version="1.0" encoding="{encoding}"?>{text}'.encode(encoding, "xmlcharrefreplace")
        assert {f.message for f in validate(xml).findings} == {f.message for f in validate(path).findings}
        assert all(0 < len(finding.source) <= 160 and "<" in finding.source for finding in validate(xml).findings)
