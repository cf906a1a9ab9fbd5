"""Each value, unit, uncertainty and text is on the pages. What to expect is taken from the XML by lxml alone."""

import html
import re
import unicodedata
from decimal import Decimal
from itertools import count

import pytest
from lxml import etree
from made_up import EVERY_FORM
from pages import off_the_page, page_texts, squeezed
from support import ROOT, SHARED, needs_shared, shared_files

import dcc
from dcc.rendering import outputs
from dcc.rendering.extent import Extent
from dcc.rendering.pdf.tamper_check import differences
from dcc.units import symbol

ISSUED = sorted((ROOT / "tests/project/released").rglob("*.xml"))  # one from each example
COMPLETE = Extent(complete=True)

NUMBERS = re.compile(
    r"(value(Real|Imag|Magnitude|Phase|ExpandedMU|StandardMU)?|uncertainty|standardUnc|interval(Min|Max)|coverageFactor)(XMLList)?"
)
# Words of the schema, which the pages put in plain language, and what is for programs alone.
NOT_AS_WRITTEN = re.compile(
    r"usedLangCode.*|issuer|performanceLocation|typeOfChange|mainSigner|crypt.*|traceable|valid(XMLList)?|status|state|"
    r"inValidityRange|conformity(XMLList)?|distribution(XMLList)?|dataBase64|data|latex|siunitx|refId|nonSIUnit"
)
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def printed(token, mark):
    digits, _, exponent = token.lower().partition("e")
    power = f"×10{str(int(exponent)).translate(SUPERSCRIPTS)}" if exponent and int(exponent) else ""
    return digits.rstrip(".").replace("-", "−").replace(".", mark) + power


def in_language(element, language):
    languages = {other.get("lang") for other in element.getparent() if other.tag == element.tag and other.text}
    return element.get("lang") in (language, None) or (len(languages) == 1)


def expected(xml, language):
    """Pairs of a kind and a text."""
    mark = "." if language == "en" else ","
    for element in etree.fromstring(xml).iter("{*}*"):
        name, text = etree.QName(element).localname, "".join(element.itertext()).strip()
        hidden = any(etree.QName(above).localname in ("Signature", "mathml") for above in element.iterancestors())
        if hidden or text in ("", "analogue") or element.find("{*}*") is not None or NOT_AS_WRITTEN.fullmatch(name):
            continue
        is_si = element.prefix == "si"
        for token in text.split() if name.endswith("XMLList") else [text]:
            is_number = re.fullmatch(r"[+-]?[0-9]+\.?[0-9]*([eE][+-]?[0-9]+)?", token)
            if is_si and is_number and NUMBERS.fullmatch(name):
                yield "number", printed(token, mark)
            elif is_si and is_number and name.startswith("coverageProbability"):
                yield "text", f"{Decimal(token).scaleb(2):f}%".replace(".", mark)
            elif is_si and "unit" in name.lower():
                yield "text", symbol(token)
            elif name.startswith("dateTime"):
                yield from (("text", part) for part in token.split("T"))
            elif name != "content" or in_language(element, language):
                lines = token.splitlines() if etree.QName(element.getparent()).localname == "noQuantity" else [token]
                yield from (("text", line.strip().rstrip(":")) for line in lines)


def plain(text):
    """As read from a page, where alpha_S is a Greek letter with a subscript."""
    text = squeezed(unicodedata.normalize("NFC", text)).replace("_", "")
    return text.replace("alpha", "α").replace("theta", "θ").replace("phi", "φ")


def lost(xml, language, text):
    numbers = set(re.findall(r"[−+]?[0-9]+(?:[.,][0-9]+)?(?:×10[⁻⁰¹²³⁴-⁹]+)?", re.sub(r"\s×\s", "×", text)))
    whole = plain(text)
    wanted = [(kind, plain(each)) for kind, each in dict.fromkeys(expected(xml, language))]
    assert len(wanted) > 10
    return [each for kind, each in wanted if each not in (numbers if kind == "number" else whole)]


def assert_complete(xml, language):
    certificate = dcc.read(xml)
    pdf = outputs.pdf_bytes(certificate, languages=[language], extent=COMPLETE)
    assert lost(xml, language, "\n".join(page_texts(pdf, margins=False))) == []
    assert off_the_page(pdf) == []
    assert dcc.read(pdf).xml == xml
    assert differences(dcc.read(pdf)) == []
    page = outputs.html_text(certificate, languages=[language], extent=COMPLETE).partition("<body>")[2]
    assert lost(xml, language, html.unescape(re.sub(r"<[^>]*>", " ", page))) == []


@pytest.mark.parametrize("path", shared_files("certificates/**/*.xml"))
def test_a_public_certificate_is_complete(path):
    xml = path.read_bytes()
    for language in ["en", *(["de"] if re.search(r"humidity|2\.1\.0|singleweight|sample|formula", path.name) else [])]:
        assert_complete(xml, language)


@pytest.mark.parametrize("path", ISSUED, ids=lambda path: path.name)
def test_an_example_is_complete(path):
    assert_complete(path.read_bytes(), "en")


def test_every_form_of_number_is_printed():
    assert_complete(EVERY_FORM, "en")


def test_the_check_notices_a_loss():
    text = "\n".join(page_texts(outputs.pdf_bytes(dcc.read(EVERY_FORM), languages=["en"], extent=COMPLETE)))
    assert lost(EVERY_FORM, "en", text.replace("−4.2500", "4.2500").replace("Two masses", "")) == [
        "−4.2500",
        "Twomasses",
    ]


@needs_shared
@pytest.mark.parametrize("version", ["2.2.0", "3.3.0"])
def test_every_element_of_the_schema_is_said(version):
    """For each element that PTB's XSD allows anywhere, a document in which every free text is a word of its own."""
    from xsd_samples import Xsd

    from dcc.certificate.schemas import VERSIONS

    folder = SHARED / "ptb-schemas"
    files = [folder / f"dcc/v{version}/dcc.xsd", *(folder / f"si/v{VERSIONS[version]}").rglob("*.xsd")]
    files.append(folder / "dcc/d-sig/xmldsig-core-schema.xsd")
    missing, marked = set(), 0
    for root, *_ in Xsd([file.read_bytes() for file in files], version).documents():
        marks = {}
        for element, number in zip(root.iter("{https://ptb.de/dcc}*", "{https://ptb.de/si}*"), count(70001)):
            name = etree.QName(element).localname
            if not len(element) and element.text and not NOT_AS_WRITTEN.fullmatch(name) and "Probability" not in name:
                element.text = str(number)
                element.attrib.pop("lang", None)
                marks[element.text] = (
                    "/".join(etree.QName(e).localname for e in [*element.iterancestors()][2::-1]) + "/" + name
                )
        text = outputs.terminal_text(dcc.read(etree.tostring(root)), languages=["en"], width=200, extent=COMPLETE)
        missing |= {path for mark, path in marks.items() if mark not in text}
        marked += len(marks)
    assert marked > 1000
    # The schema allows a unit of phase without a phase, and a constant's one uncertainty under two names.
    assert sorted(path for path in missing if not path.endswith(("/listUnitPhase", "/constant/uncertainty"))) == []
