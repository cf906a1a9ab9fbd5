"""The signature on the PDF itself, against pyHanko and poppler."""

import io
import re
import shutil
import subprocess

import pikepdf
import pytest
from pikepdf import pdfa
from pki import LAB, ROOT, RSA, SUB, by_pyhanko, party
from sample_dcc import certificate, pdf_with

import dcc
from dcc.certificate.signatures import pades

PLAIN = pdf_with(any=certificate())


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("signed")
    dcc.issue(dcc.new("table", folder / "job"), folder / "out", signer=RSA.signer(SUB))
    return next(folder.glob("out/*.pdf"))


def on_pdf(pdf, **options):
    report = dcc.validate(pdf, trust=ROOT.pem, **options)
    return {f.rule for f in report.errors}, [" ".join(status[1:3]) for status in report.pdf_signatures]


def test_an_issued_pdf_is_signed_and_still_pdf_a(issued, cli, tmp_path):
    status = by_pyhanko(issued.read_bytes())
    assert status.bottom_line and status.coverage.name == "ENTIRE_FILE"
    assert b"/ETSI.CAdES.detached" in issued.read_bytes()
    # The checker does not judge attachments and signatures, but it does judge the file that they are in.
    assert {finding.kind for finding in pdfa.validate_written(issued, "3b").findings} == {"unsupported"}
    (tmp_path / "root.pem").write_bytes(ROOT.pem)
    ran = cli("validate", issued, "--strict", "--trust", tmp_path / "root.pem")
    assert ran.status == 0 and "PDF signed by RSA Laboratory: integrity intact, trust trusted" in ran.out
    assert dcc.validate(issued).to_dict()["pdf_signatures"][0]["trust"] == "unknown"


@pytest.mark.skipif(not shutil.which("pdfsig"), reason="poppler is not installed")
def test_a_pdf_reader_shows_it(issued):
    shown = subprocess.run(["pdfsig", "-nocert", issued], capture_output=True, text=True).stdout
    assert "RSA Laboratory" in shown and "Signature is Valid" in shown and "Total document signed" in shown


def test_a_changed_byte_is_found():
    signed = pades.sign_pdf(PLAIN, LAB.signer(SUB))
    assert on_pdf(signed) == (set(), ["intact trusted"])
    changed = re.sub(rb"^%PDF-1\.\d", b"%PDF-1.1", signed)
    assert on_pdf(changed) == ({"signature-altered"}, ["altered trusted"])


def test_a_pdf_that_was_saved_anew_is_altered():
    saved = io.BytesIO()
    pikepdf.open(io.BytesIO(pades.sign_pdf(PLAIN, LAB.signer(SUB)))).save(saved)
    assert on_pdf(saved.getvalue())[0] == {"signature-altered"}


def test_an_attachment_that_is_replaced_by_an_appended_revision():
    from pyhanko.pdf_utils import generic
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    writer, changed = IncrementalPdfFileWriter(io.BytesIO(pades.sign_pdf(PLAIN, LAB.signer(SUB)))), io.BytesIO()
    files = writer.root["/Names"]["/EmbeddedFiles"]["/Names"][1]["/EF"]
    stream = generic.StreamObject(stream_data=certificate("SN-17", "SN-18"))
    files["/F"] = files["/UF"] = writer.add_object(stream)
    writer.update_container(files)
    writer.write(changed)
    assert dcc.read(changed.getvalue()).items[0].serial == "SN-18"
    assert on_pdf(changed.getvalue()) == ({"signature-partial"}, ["partial trusted"])


def test_a_policy_takes_the_pdfs_signature_for_the_xml_within():
    policy = {"signers": ["Example Laboratory"]}
    assert on_pdf(pades.sign_pdf(PLAIN, LAB.signer(SUB)), policy=policy)[0] == set()
    stranger = pades.sign_pdf(PLAIN, party("Example Laboratory").signer())
    assert on_pdf(stranger, policy=policy) == ({"signature-untrusted", "policy-signature"}, ["intact untrusted"])


def test_without_the_extra_it_is_said(monkeypatch, tmp_path, cli):
    signed = pades.sign_pdf(PLAIN, LAB.signer(SUB))
    monkeypatch.setattr(pades, "installed", lambda _: False)
    assert on_pdf(signed)[1] == ["unsupported unknown"]
    (tmp_path / "a.pdf").write_bytes(PLAIN)
    (tmp_path / "key.pem").write_bytes(LAB.key_pem() + LAB.pem)
    ran = cli("sign", tmp_path / "a.pdf", "--key", tmp_path / "key.pem", "-o", tmp_path / "b.pdf")
    assert ran.status == 0 and "the PDF itself is not" in ran.err
