"""The judge of a result is PTB's own XSD."""

import re
from collections import Counter

import made_up
import pytest
import sample_dcc
from certificate.schemas.test_differential import official, official_files
from lxml import etree
from support import SHARED, needs_shared
from xsd_samples import Xsd

import dcc
from dcc.certificate.upgrade import upgrading
from dcc.errors import CertificateError, InputError

UNKNOWN = dict.fromkeys(("release", "fileName", "mimeType", "referralID", "procedure", "value"), "unknown")
PUBLIC = sorted((SHARED / "certificates").rglob("*.xml"))
OLD = made_up.certificate(made_up.ERRORS).replace(b'"3.3.0"', b'"3.1.2"')
OLD = re.sub(b"<dcc:issueDate>.*", b"", OLD)


def numbers(xml):
    parts = ("value", "expanded", "standard", "k", "probability", "low", "high", "imaginary", "phase")
    return Counter(tuple(tuple(series.field(part).tokens) for part in parts) for series in dcc.read(xml).all_series)


def words(xml):
    texts = etree.fromstring(xml).xpath(
        "//*[not(ancestor-or-self::*[local-name() = 'Signature']) and local-name() != 'unit']/text() | //@refId"
    )
    return {word.lower() for text in texts for word in text.split()}


@needs_shared
@pytest.mark.parametrize("path", [p for p in PUBLIC if p.name != "TemperatureParameter.xml"], ids=lambda p: p.name)
def test_public_certificates(path):
    original, result = path.read_bytes(), dcc.upgrade(path, location="laboratory", answers=UNKNOWN)
    if result.original_version == "3.3.0":
        assert result.xml == original and not result.changes
        return
    assert official("3.3.0").validate(etree.fromstring(result.xml)), official("3.3.0").error_log
    assert numbers(result.xml) == numbers(original) and words(original) <= words(result.xml)
    assert not dcc.read(result.xml).signed
    assert any("signature does not survive" in text for text in result.warnings) == dcc.read(original).signed


@needs_shared
@pytest.mark.parametrize("version", ["2.2.0", "2.4.0", "3.1.0"])
def test_every_element_of_a_version(version):
    for root, focus in Xsd(official_files(version), version).documents():
        root.set(
            "{http://www.w3.org/2001/XMLSchema-instance}schemaLocation", f"x https://ptb.de/dcc/v{version}/dcc.xsd"
        )
        xml = etree.tostring(root)
        result = upgrading.upgrade(dcc.read(xml), {"performanceLocation": "other"})
        assert official("3.3.0").validate(etree.fromstring(result.xml)), (focus.tag, official("3.3.0").error_log)
        assert numbers(result.xml) == numbers(xml), focus.tag


def test_it_asks_where_the_calibration_was(shared, tmp_path, cli):
    call = ("upgrade", shared / "certificates/example_v2.4.0.xml", "-o", tmp_path / "new.xml")
    ran = cli(*call)
    assert ran.status == 2 and "--location" in ran.err and not (tmp_path / "new.xml").exists()
    ran = cli(*call, "--location", "customer")
    assert ran.status == 0 and "<state> of <influenceCondition> became <status>" in ran.out
    assert dcc.read(tmp_path / "new.xml").core.string("performanceLocation") == "customer"


def test_empty_and_padded_texts():
    old = OLD.replace(b">v1<", b"> <").replace(b">007<", b"> 007\n<").replace(b">Exampleton<", b"><")
    with pytest.raises(InputError, match=r'4: <release> of <software> is empty.*\n.*--set "release:4=TEXT"'):
        dcc.upgrade(old)
    result = dcc.upgrade(old, answers={"release:4": "v2 & <b>", "model": "unused"})
    assert b">v2 &amp; &lt;b&gt;<" in result.xml and b">007<" in result.xml and b"<dcc:city" not in result.xml
    assert "an empty <city> was removed" in [change.text for change in result.changes]
    assert "nothing needed the answer for 'model'" in result.warnings


def with_unit(unit, value="1"):
    return sample_dcc.certificate(more=sample_dcc.quantity("", sample_dcc.real(value, unit)))


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (r"\degreeCelsius", r"\degreecelsius"),
        (r"\degree\Celsius", r"\degreecelsius"),
        (r"\kilogram\meter\tothe(-3)", r"\kilogram\metre\tothe{-3}"),
        (r"\milli \metre", r"\milli\metre"),
        ("/kilogram", r"\kilogram"),
        ("N m", r"\newton\metre"),
        ("%", r"\percent"),
        ("MW", r"\mega\watt"),
    ],
)
def test_a_plain_misspelling_is_mended_in_the_latest_version_too(written, meant):
    result = dcc.upgrade(with_unit(written))
    assert f"<si:unit>{meant}</si:unit>".encode() in result.xml and dcc.validate(result.xml).valid
    assert f"the unit {written} is now spelt {meant}" in [change.text for change in result.changes]
    assert numbers(result.xml) == numbers(with_unit(written)) and not result.warnings


@pytest.mark.parametrize(
    ("written", "value"), [("C", "1"), ("ph", "1"), ("inch", "1"), (r"\degree\Kelvin", "1"), ("N m", "1 2")]
)
def test_a_unit_in_doubt_is_left_to_the_issuer(written, value):
    result = dcc.upgrade(with_unit(written, value))
    assert result.xml == with_unit(written, value) and "see `dcc validate`" in result.warnings[0]


def test_other_encodings_comments_and_instructions():
    text = OLD.decode().replace('UTF-8"?>', 'UTF-16"?><?xml-stylesheet href="a.xsl"?><!-- kept -->')
    result = dcc.upgrade(text.encode("utf-16"))
    assert "Müller".encode() in result.xml and b'<?xml-stylesheet href="a.xsl"?><!-- kept -->' in result.xml
    assert dcc.upgrade(result.xml).xml == result.xml


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b'"3.1.2"', b'"3.4.0"', "is of version 3.4.0"),
        (b' schemaVersion="3.1.2"', b"", "does not say which version"),
        (b"2026-01-30", b"30.01.2026", "would not be valid 3.3.0:\n  line 9"),
    ],
)
def test_refusals(old, new, message):
    with pytest.raises(CertificateError, match=message):
        dcc.upgrade(OLD.replace(old, new))
