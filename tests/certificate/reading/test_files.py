"""Certificate files as they arrive: in any encoding and spelling, inside PDFs, damaged, or past a limit."""

import io
import json
import re
import tracemalloc
import zlib

import pikepdf
import pytest
from made_up import ERRORS, EVERY_FORM, certificate, listed, quantity, real

import dcc
from dcc.certificate.reading import embedded, parsing
from dcc.certificate.reading.reader import read_all

TEXT = EVERY_FORM.decode()


def declared(encoding, codec=None, text=TEXT):
    return text.replace('encoding="UTF-8"', f'encoding="{encoding}"').encode(codec or encoding)


def prefixed(dcc_prefix, si_prefix):
    text = re.sub(r"(</?)dcc:", rf"\1{dcc_prefix}{':' * bool(dcc_prefix)}", TEXT)
    text = text.replace("xmlns:dcc=", f"xmlns{':' * bool(dcc_prefix)}{dcc_prefix}=").replace(
        "xmlns:si=", f"xmlns:{si_prefix}="
    )
    return re.sub(r"(</?)si:", rf"\1{si_prefix}:", text).encode()


VARIANTS = {
    "BOM": TEXT.encode("utf-8-sig"),
    "UTF-16": declared("UTF-16"),
    "UTF-16 big-endian": declared("UTF-16", "utf-16-be", "\ufeff" + TEXT),
    "UTF-16 without a mark": declared("UTF-16", "utf-16-le"),
    "UTF-16 by Notepad, which keeps the declaration": TEXT.encode("utf-16"),
    "UTF-32": declared("UTF-32"),
    "Latin-1": declared("ISO-8859-1"),
    "Windows-1252": declared("windows-1252"),
    "Shift_JIS": declared("Shift_JIS", "cp932", TEXT.replace("ü", "&#252;")),
    "no declaration": TEXT.partition("\n")[2].encode(),
    "CRLF": TEXT.replace("\n", "\r\n").encode(),
    "one line": TEXT.replace("\n", "").encode(),
    "other prefixes": prefixed("ns1", "dcc"),
    "default namespace": prefixed("", "d-si"),
    "comments in values": TEXT.replace("-4.2500", "-4.<!-- x -->25<?pi?>00")
    .replace("-1.50 ", "-1.50<!-- 9 --> ")
    .encode(),
    "comments first": re.sub(r"(<(?:si|dcc):\w+>)", r"\1<!-- 1 -->", TEXT).encode(),
    "CDATA": re.sub(r">([^<>\n]+)</", r"><![CDATA[\1]]></", TEXT).encode(),
    "character references": TEXT.replace("ü", "&#252;").replace(">-", ">&#x2D;").encode(),
    "padded values": re.sub(r"(<si:value\w*>)([^<]+)", r"\1\n\t \2\n ", TEXT).replace("10 20", "10\n\t20").encode(),
    "style sheet": TEXT.replace("?>", '?>\n<?xml-stylesheet href="dcc.xsl"?>', 1).encode(),
}


def content(xml):
    return {key: value for key, value in json.loads(dcc.export(xml, format="json")).items() if key != "sha256"}


@pytest.mark.parametrize("variant", VARIANTS)
def test_a_variant_says_the_same(variant):
    read = dcc.read(VARIANTS[variant])
    assert read.xml == VARIANTS[variant] != EVERY_FORM
    assert str(read.customer.name) == "Müller Prüftechnik"
    assert read.find("expanded").values.m_as("kiloohm") == -4.25
    assert content(read) == content(EVERY_FORM)
    assert dcc.show(read) == dcc.show(EVERY_FORM)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "the file is empty"),
        (b"position;error\n1;2\n", "neither XML nor a PDF"),
        (EVERY_FORM[:900], "not well-formed"),
        (EVERY_FORM.replace(b"Gauge", b"R & D"), r":14: .*a bare &"),
        (TEXT.encode("latin-1"), "not in the encoding that it declares"),
        (declared("klingon", "utf-8"), "the encoding klingon is not known"),
        (EVERY_FORM * 2, "not well-formed"),
        (b"<html/>", "not a PTB DCC"),
        (EVERY_FORM.replace(b"https://ptb.de/dcc", b"urn:other"), "in the namespace urn:other"),
        (b"%PDF-1.7\n1 0 obj", "damaged or cut short"),
    ],
)
def test_an_unreadable_file_is_explained(data, message):
    with pytest.raises(dcc.CertificateError, match=message) as raised:
        read_all(data, name="in.xml")
    assert raised.value.faults[0].hint and raised.value.faults[0].path == "in.xml"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-32"])
def test_no_entity_is_read(tmp_path, encoding):
    (tmp_path / "other.txt").write_text("from another file")
    dtd = f'?><!DOCTYPE x [<!ENTITY e SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
    with pytest.raises(dcc.CertificateError, match="declares a DTD"):
        dcc.read(declared(encoding, text=TEXT.replace("?>", dtd, 1).replace("Gauge", "&e;")))


def test_a_huge_file_is_refused_without_being_read(tmp_path):
    with (tmp_path / "huge.xml").open("wb") as file:
        file.truncate(4 * 10**9)
    tracemalloc.start()
    with pytest.raises(dcc.DccError, match=r"huge\.xml.*4,000 MB is past the limit of 200 MB"):
        dcc.read(tmp_path / "huge.xml")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 5 * 10**6


def nested(depth):
    return certificate("<dcc:list>" * depth + quantity("x", real("1.25")) + "</dcc:list>" * depth)


@pytest.mark.parametrize("depth", [100, 5000])
def test_nesting_has_a_limit(depth):
    with pytest.raises(dcc.CertificateError, match="limit of 100 levels"):
        dcc.read(nested(depth))


def test_nesting_below_the_limit_is_read_shown_and_exported():
    assert "1.25 m" in dcc.show(nested(90))
    assert all(b"1.25" in dcc.export(nested(90), format=kind) for kind in ("csv", "json"))


def test_the_number_of_tags_has_a_limit(monkeypatch):
    monkeypatch.setattr(parsing, "MAX_TAGS", 100)
    with pytest.raises(dcc.CertificateError, match="limit of 100 tags"):
        dcc.read(EVERY_FORM)


def test_the_length_of_lists_has_a_limit(monkeypatch):
    monkeypatch.setattr(parsing, "MAX_LIST_ENTRIES", 1001)  # the unit is an entry too
    monkeypatch.setattr(parsing, "_COUNTING_STEP", 64)
    assert dcc.read(certificate(quantity("x", listed("1.2345 " * 1000)))).quantities[0].size == 1000
    with pytest.raises(dcc.CertificateError, match="past the limit of 1,001 entries"):
        dcc.read(certificate(quantity("x", listed("1.2345 " * 1001))))


def pdf_with(files, edit=None, **saving):
    pdf, saved = pikepdf.new(), io.BytesIO()
    pdf.add_blank_page()
    for name, data in files.items():
        pdf.attachments[name] = pikepdf.AttachedFileSpec(pdf, data)
    if edit:
        edit(pdf)
    pdf.save(saved, **saving)
    return saved.getvalue()


def test_an_attachment_is_known_by_its_root_and_not_by_its_name():
    xml = VARIANTS["UTF-16"]
    read = dcc.read(pdf_with({"dcc.xml": b"<invoice/>", "logo.png": b"\x89PNG", "data.bin": xml}))
    assert (read.attachment, read.xml) == ("data.bin", xml)


def test_of_two_certificates_in_a_pdf_one_must_be_chosen():
    pdf = pdf_with({"a.xml": certificate(ERRORS, id="A"), "b.xml": certificate(ERRORS, id="B")})
    with pytest.raises(dcc.InputError, match=r"holds 2 certificates: a\.xml, b\.xml"):
        dcc.read(pdf)
    assert (dcc.read(pdf, attachment="b.xml").id, dcc.read(pdf, attachment="A").id) == ("B", "A")
    assert dcc.show(pdf).count("End of the certificate") == 2


def test_a_pdf_without_a_certificate_or_with_a_password_is_explained():
    with pytest.raises(dcc.CertificateError, match=r"no DCC is attached to this PDF \(it holds notes\.txt\)"):
        dcc.read(pdf_with({"notes.txt": b"hello"}))
    with pytest.raises(dcc.CertificateError, match="password"):
        dcc.read(pdf_with({"a.xml": EVERY_FORM}, encryption=pikepdf.Encryption(user="u", owner="o")))


def test_a_packed_attachment_is_unpacked_no_further_than_the_limit(monkeypatch):
    monkeypatch.setattr(embedded, "MAX_UNPACKED_BYTES", 10**6)
    packed = zlib.compress(EVERY_FORM + b" " * 50 * 10**6, 1)

    def pack(pdf):
        pdf.attachments["a.xml"].get_file().obj.write(packed, filter=pikepdf.Name.FlateDecode)

    pdf = pdf_with({"a.xml": b""}, pack)
    tracemalloc.start()
    with pytest.raises(dcc.CertificateError, match=r"a\.xml is past the limit of 1 MB when unpacked"):
        dcc.read(pdf)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10 * 10**6


def test_a_packed_structure_is_unpacked_no_further_than_the_limit(monkeypatch):
    def pad(pdf):
        pdf.Root.Padding = pdf.make_indirect(pikepdf.Array(["x" * 10_000] * 200))

    pdf = pdf_with({"a.xml": EVERY_FORM}, pad, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    before = pikepdf.settings.get_qpdf_limits()
    assert dcc.read(pdf).id == "EX-1"
    monkeypatch.setattr(embedded, "MAX_STRUCTURE_BYTES", 10**6)
    with pytest.raises(dcc.CertificateError, match="unpacks past the limits"):
        dcc.read(pdf)
    assert pikepdf.settings.get_qpdf_limits() == before


def test_the_number_of_attachments_has_a_limit(monkeypatch):
    monkeypatch.setattr(embedded, "MAX_ATTACHMENTS", 3)
    with pytest.raises(dcc.CertificateError, match="limit of 3 attachments"):
        dcc.read(pdf_with({f"{count}.txt": b"%d" % count for count in range(4)}))
