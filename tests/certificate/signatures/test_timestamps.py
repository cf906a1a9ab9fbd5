"""`--timestamp`, against a time authority that each test starts on the loopback address."""

import base64
import datetime
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from asn1crypto import tsp
from lxml import etree
from pki import CLOCK, LAB, ROOT, SUB, by_pyhanko, day, needs_xmlsec, party, xmlsec
from sample_dcc import certificate

import dcc

XML = certificate()
REPLY = "application/timestamp-reply"


def granted(request, clock=CLOCK, time=None, **changes):
    asked = {"imprint": request["message_imprint"], "nonce": request["nonce"].native} | changes
    token = clock.token(time=time or datetime.datetime.now(datetime.UTC), **asked)
    return 200, REPLY, tsp.TimeStampResp({"status": {"status": "granted"}, "time_stamp_token": token}).dump()


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
        status, kind, body = self.server.answer(request)
        self.send_response(status)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def authority(monkeypatch):
    for name in ("no_proxy", "NO_PROXY"):
        monkeypatch.setenv(name, "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.answer, server.url = granted, f"http://127.0.0.1:{server.server_port}/tsa"
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def key(tmp_path):
    (tmp_path / "key.pem").write_bytes(LAB.key_pem() + LAB.pem + SUB.pem)
    return tmp_path / "key.pem"


def test_a_certificate_outlives_its_signers_key(authority):
    signer, later = party("Brief", SUB, days=(-5, 5)).signer(SUB), day(100).date()
    plain, stamped = (dcc.sign(XML, key=signer, timestamp=url) for url in (None, authority.url))
    assert dcc.validate(plain, trust=ROOT.pem, on=later).signatures[0].trust == "unknown"
    report = dcc.validate(stamped, trust=ROOT.pem, on=later, strict=True)
    assert report.valid and report.signatures[0].trust == "trusted"
    assert abs(datetime.datetime.fromisoformat(report.signatures[0].timestamp) - day(0)) < datetime.timedelta(1)


@needs_xmlsec
def test_xmlsec1_takes_the_signature_and_openssl_its_timestamp(authority, tmp_path):
    signed = dcc.sign(XML, key=LAB.signer(SUB), timestamp=authority.url)
    assert xmlsec(tmp_path, "--verify", "--trusted-pem", "root.pem", xml=signed).returncode == 0
    root = etree.fromstring(signed)
    (tmp_path / "token").write_bytes(base64.b64decode(root.findtext(".//{*}EncapsulatedTimeStamp")))
    (tmp_path / "value").write_bytes(etree.tostring(root.find(".//{*}SignatureValue"), method="c14n", exclusive=True))
    command = "openssl ts -verify -data value -in token -token_in -CAfile root.pem"
    assert subprocess.run(command.split(), cwd=tmp_path, capture_output=True).stdout.strip() == b"Verification: OK"


def test_issuing_stamps_the_xml_and_the_pdf(authority, key, cli, tmp_path):
    job = dcc.new("table", tmp_path / "job")
    assert cli("issue", job, "-o", tmp_path / "out", "--sign", key, "--timestamp", authority.url).status == 0
    (pdf,) = (tmp_path / "out").glob("*.pdf")
    report = dcc.validate(pdf, trust=ROOT.pem, strict=True)
    assert report.valid and report.signatures[0].timestamp and report.pdf_signatures[0].timestamp
    status = by_pyhanko(pdf.read_bytes())
    assert status.bottom_line and status.timestamp_validity.trusted


OTHER_DIGEST = {"hash_algorithm": {"algorithm": "sha256"}, "hashed_message": bytes(32)}
FAILURES = {
    "a fault of the server": (lambda _: (500, "text/plain", b"no"), "status 500"),
    "a web page": (lambda _: (200, "text/html", b"<p>Sign in"), "not a time authority"),
    "nonsense": (lambda _: (200, REPLY, b"\x30\x03abc"), "no timestamp from"),
    "a rejection": (lambda _: (200, REPLY, bytes.fromhex("30053003020102")), "no timestamp from"),
    "another digest": (lambda request: granted(request, imprint=OTHER_DIGEST), "not a genuine timestamp"),
    "an old answer": (lambda request: granted(request, nonce=1), "no timestamp from"),
    "no authority": (lambda request: granted(request, clock=LAB), "not a genuine timestamp"),
    "a wrong clock": (lambda request: granted(request, time=day(900)), "by its clock"),
}


@pytest.mark.parametrize("case", FAILURES)
def test_if_the_authority_fails_nothing_is_written(case, authority, tmp_path):
    authority.answer, says = FAILURES[case]
    signer = party("Brief", SUB, days=(-5, 5)).signer(SUB)
    with pytest.raises(dcc.InputError, match=says):
        dcc.sign(XML, tmp_path / "a.xml", key=signer, timestamp=authority.url)
    assert not list(tmp_path.iterdir())


def test_nothing_is_written_if_only_the_pdfs_timestamp_fails(authority, key, cli, tmp_path):
    answers = iter([granted])
    authority.answer = lambda request: next(answers, lambda _: (503, "text/plain", b""))(request)
    job = dcc.new("table", tmp_path / "job")
    ran = cli("issue", job, "-o", tmp_path / "out", "--sign", key, "--timestamp", authority.url)
    assert (ran.status, list(tmp_path.glob("out/*"))) == (2, [])
    assert "status 503" in ran.err


def test_a_timestamp_needs_a_key_and_a_web_address(authority, key, cli):
    assert "goes only with --sign" in cli("issue", "job.toml", "--timestamp", authority.url).err
    with pytest.raises(dcc.InputError, match="not a web address"):
        dcc.sign(XML, key=key, timestamp="tomorrow")
