"""Our signatures against xmlsec1 and signxml, theirs against us, and trust, time and revocation on a PKI of our own."""

import asyncio
import base64
import datetime
import pickle
import re
from pathlib import Path

import pytest
from asn1crypto import cms
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed25519, padding, rsa
from cryptography.hazmat.primitives.serialization import pkcs7, pkcs12
from lxml import etree
from pki import CLOCK, LAB, ROOT, RSA, SUB, UNKNOWN, by_pyhanko, day, judged, needs_xmlsec, party, with_evidence, xmlsec
from sample_dcc import certificate, pdf_with

import dcc
from dcc.certificate.signatures.pades import sign_pdf
from dcc.certificate.signatures.signing import sign_xml
from dcc.certificate.signatures.xmldsig import signed_by

XML = certificate()
SIGNED = sign_xml(XML, LAB.signer(SUB), at=day(-100))
DSIG = "http://www.w3.org/2000/09/xmldsig#"

LAYOUTS = {
    "plain": XML,
    "stylesheet and comments": XML.replace(b"?>\n", b'?>\n<?xml-stylesheet href="a.xsl"?><!-- a -->') + b"<!-- b -->",
    "default namespace": XML.replace(b"<dcc:", b"<").replace(b"</dcc:", b"</").replace(b"xmlns:dcc", b"xmlns"),
    "UTF-16 and CRLF": XML.decode().replace("UTF-8", "UTF-16").replace("\n", "\r\n").encode("utf-16"),
    "a prefix of its own": XML.replace(b" xmlns:si", f' xmlns:sig="{DSIG}" xmlns:si'.encode()),
}


@needs_xmlsec
@pytest.mark.parametrize(
    ("layout", "signer"),
    [
        *((layout, LAB) for layout in LAYOUTS),
        ("plain", RSA),
        ("plain", party("P-521", SUB, key=ec.generate_private_key(ec.SECP521R1()))),
    ],
)
def test_xmlsec1_verifies_ours(layout, signer, tmp_path):
    signed = dcc.sign(LAYOUTS[layout], key=signer.signer(SUB))
    verify = "--verify", "--trusted-pem", "root.pem"
    assert xmlsec(tmp_path, *verify, xml=signed).returncode == 0
    assert xmlsec(tmp_path, *verify, xml=signed.replace(b"SN-17", b"SN-18")).returncode != 0
    assert judged(signed) == ({UNKNOWN}, "intact trusted unknown")
    assert dcc.validate(signed, trust=ROOT.pem, strict=True).valid


def test_signxml_takes_ours_as_xades():
    from signxml.xades import XAdESVerifier

    assert len(XAdESVerifier().verify(dcc.sign(XML, key=RSA.signer()), x509_cert=RSA.certificate)) == 3


def foreign(
    folder,
    *,
    xml=XML,
    uri="",
    transform=None,
    method="2001/04/xmldsig-more#rsa-sha256",
    c14n="TR/2001/REC-xml-c14n-20010315",
):
    """Signed by xmlsec1."""
    transform = f'<Transform Algorithm="{DSIG}enveloped-signature"/>' if transform is None else transform
    template = (
        f'<Signature xmlns="{DSIG}"><SignedInfo><CanonicalizationMethod Algorithm="http://www.w3.org/{c14n}"/>'
        f'<SignatureMethod Algorithm="http://www.w3.org/{method}"/><Reference URI="{uri}"><Transforms>{transform}'
        '</Transforms><DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><DigestValue/></Reference>'
        "</SignedInfo><SignatureValue/><KeyInfo><X509Data/></KeyInfo></Signature>\n"
    )
    for name, content in (("key.pem", RSA.key_pem()), ("own.pem", RSA.pem), ("sub.pem", SUB.pem)):
        (folder / name).write_bytes(content)
    at = xml.rindex(b"</")
    made = xmlsec(
        folder, "--sign", "--privkey-pem", "key.pem,own.pem,sub.pem", xml=xml[:at] + template.encode() + xml[at:]
    )
    assert made.returncode == 0, made.stderr
    return made.stdout


def filtered(kind, path):
    inner = f'<XPath xmlns="http://www.w3.org/2002/06/xmldsig-filter2" xmlns:ds="{DSIG}" Filter="{kind}">{path}</XPath>'
    return f'<Transform Algorithm="http://www.w3.org/2002/06/xmldsig-filter2">{inner}</Transform>'


def xpath(path):
    inner = f'<XPath xmlns:ds="{DSIG}">{path}</XPath>'
    return f'<Transform Algorithm="http://www.w3.org/TR/1999/REC-xpath-19991116">{inner}</Transform>'


WITH_ID = XML.replace(b"<dcc:result>", b'<dcc:result id="r">')
# XML Signature 1.1, 6.6.4
W3C_ENVELOPED = """count(ancestor-or-self::ds:Signature | here()/ancestor::ds:Signature[1]) &gt;
    count(ancestor-or-self::ds:Signature)"""
FOREIGN = [
    ("intact", {}),
    ("intact", {"xml": LAYOUTS["stylesheet and comments"], "c14n": "2006/12/xml-c14n11"}),
    ("intact", {"xml": LAYOUTS["default namespace"], "c14n": "2001/10/xml-exc-c14n#WithComments"}),
    ("intact", {"transform": filtered("subtract", "/descendant::ds:Signature")}),
    ("intact", {"transform": filtered("subtract", "here()/ancestor::ds:Signature[1]")}),
    ("intact", {"transform": xpath("not(ancestor-or-self::ds:Signature)")}),
    ("intact", {"transform": xpath(W3C_ENVELOPED)}),
    ("partial", {"xml": WITH_ID, "uri": "#r"}),
    ("partial", {"transform": filtered("subtract", "//ds:Signature | //dcc:results")}),
    ("partial", {"transform": filtered("intersect", "//dcc:administrativeData")}),
    ("partial", {"transform": xpath("not(ancestor-or-self::ds:Signature) and not(ancestor-or-self::dcc:results)")}),
    ("partial", {"transform": xpath("ancestor-or-self::dcc:coreData")}),
    ("unsupported", {"transform": xpath("count(ancestor-or-self::ds:Signature) = 0")}),
    ("unsupported", {"method": "2001/04/xmldsig-more#rsa-md5"}),
]


@needs_xmlsec
@pytest.mark.parametrize(("integrity", "how"), FOREIGN)
def test_what_xmlsec1_signs(integrity, how, tmp_path):
    signed = foreign(tmp_path, **how)
    rules, status = judged(signed)
    expected = {"intact": set(), "partial": {"signature-partial"}, "unsupported": {"signature-unsupported"}}[integrity]
    assert (rules - {UNKNOWN}, status.split()[0]) == (expected, integrity)
    if integrity == "intact":
        assert "signature-altered" in judged(signed.replace(b"0.112", b"0.113"))[0]


@pytest.mark.parametrize(("method", "signer"), [("SHA512_RSA_MGF1", RSA), ("ECDSA_SHA3_256", LAB)])
def test_what_signxml_signs(method, signer):
    from signxml import SignatureMethod, XMLSigner

    made = XMLSigner(signature_algorithm=SignatureMethod[method]).sign(
        etree.fromstring(XML), key=signer.key, cert=[signer.certificate, SUB.certificate]
    )
    assert judged(etree.tostring(made)) == ({UNKNOWN}, "intact trusted unknown")


def test_eddsa():
    key, method = ed25519.Ed25519PrivateKey.generate(), "http://www.w3.org/2021/04/xmldsig-more#eddsa-ed25519"
    assert [signed_by(key.public_key(), method, key.sign(b"a"), content) for content in (b"a", b"b")] == [True, False]


@needs_xmlsec
def test_sha1_is_weak(tmp_path):
    assert "signature-weak" in judged(foreign(tmp_path, method="2000/09/xmldsig#rsa-sha1"))[0]


def test_a_second_signature_leaves_the_first_intact():
    signature = re.search(rb"<ds:Signature .*</ds:Signature>", SIGNED, re.DOTALL)[0]
    report = dcc.validate(SIGNED.replace(signature, signature + re.sub(rb'(Id="|URI="#)', rb"\1x", signature)))
    assert [status.integrity for status in report.signatures] == ["intact", "altered"]


def flipped(tag):
    return re.sub(rb"(<%s>.{9})(.)" % tag, lambda m: m[1] + (b"A" if m[2] != b"A" else b"B"), SIGNED, count=1)


@pytest.mark.parametrize(
    "xml",
    [
        SIGNED.replace(b"0.112", b"0.113"),
        SIGNED.replace(b"?>\n", b'?>\n<?xml-stylesheet href="a.xsl"?>'),
        re.sub(rb"SigningTime>\d{4}", b"SigningTime>2001", SIGNED),
        flipped(b"ds:SignatureValue"),
        flipped(b"ds:DigestValue"),
        SIGNED.replace(b"<dcc:item>", b'<dcc:item id="%s">' % re.search(rb'"(signature-\w+-properties)"', SIGNED)[1]),
    ],
    ids=["value", "stylesheet", "time", "signature", "digest", "id twice"],
)
def test_a_change_is_found(xml):
    rules, status = judged(xml)
    assert "signature-altered" in rules and status.startswith("altered")
    assert not dcc.validate(xml).valid  # also where nobody is trusted


def test_content_inside_the_signature_is_not_covered():
    hidden = b"<ds:Object><dcc:itemQuantity/></ds:Object></ds:Signature>"
    assert "signature-partial" in judged(SIGNED.replace(b"</ds:Signature>", hidden))[0]


def test_trust():
    assert {f.rule for f in dcc.validate(SIGNED).warnings} == {"signature-trust-unknown"}
    assert judged(SIGNED, SUB)[1] == judged(SIGNED, LAB)[1] == "intact trusted unknown"
    assert judged(SIGNED, party("Root", authority=True)) == (
        {"signature-untrusted", UNKNOWN},
        "intact untrusted unknown",
    )
    assert "signature-untrusted" in judged(sign_xml(XML, LAB.signer()))[0]  # the authority between them is missing
    assert "signature-untrusted" in judged(sign_xml(XML, party("Impostor", LAB).signer(LAB, SUB)))[0]


def test_trust_within_an_event_loop():
    async def call():
        return judged(SIGNED)[1]

    assert asyncio.run(call()) == "intact trusted unknown"


def test_an_expired_signer_needs_a_timestamp():
    signed = sign_xml(XML, party("Old", SUB, days=(-200, -50)).signer(SUB), at=day(-100))
    assert judged(signed) == ({"signature-trust-unknown", UNKNOWN}, "intact unknown unknown")
    assert judged(signed.replace(b"0.112", b"0.113"))[1].startswith("altered")
    assert dcc.validate(signed, trust=ROOT.pem, on=day(-60).date()).signatures[0].trust == "trusted"

    def stamped(clock, at, of=signed):
        return judged(with_evidence(signed, timestamp=clock.timestamp(of, at)))

    assert stamped(CLOCK, -100) == ({UNKNOWN}, "intact trusted unknown")
    assert stamped(CLOCK, -10) == ({"signature-untrusted", UNKNOWN}, "intact untrusted unknown")
    stranger, no_clock = party("Stranger", purpose="TIME_STAMPING"), party("No clock", ROOT)
    for set_aside in (stamped(CLOCK, -100, of=SIGNED), stamped(no_clock, -100), stamped(stranger, -100)):
        assert set_aside == ({"signature-timestamp", "signature-trust-unknown", UNKNOWN}, "intact unknown unknown")


RESPONDER, STAMP = party("Responder", SUB, purpose="OCSP_SIGNING"), CLOCK.timestamp(SIGNED, -100)
REVOCATIONS = {
    "fresh lists": ("good", {"crls": [SUB.crl(-1), ROOT.crl(-1)]}),
    "stale lists": ("unknown", {"crls": [SUB.crl(-99), ROOT.crl(-99)]}),
    "lists of the time": ("good", {"crls": [SUB.crl(-99), ROOT.crl(-99)], "timestamp": STAMP}),
    "the authority's own is missing": ("unknown", {"crls": [SUB.crl(-1)]}),
    "listed": ("revoked", {"crls": [SUB.crl(-40, lab=(LAB, -50))]}),
    "its authority listed": ("revoked", {"crls": [ROOT.crl(-1, sub=(SUB, -50))]}),
    "listed before the timestamp": ("revoked", {"crls": [SUB.crl(-1, lab=(LAB, -101))], "timestamp": STAMP}),
    "listed after the timestamp": ("good", {"crls": [SUB.crl(-1, lab=(LAB, -50)), ROOT.crl(-1)], "timestamp": STAMP}),
    "listed after a stranger's timestamp": (
        "revoked",
        {
            "crls": [SUB.crl(-1, lab=(LAB, -50))],
            "timestamp": party("X", purpose="TIME_STAMPING").timestamp(SIGNED, -100),
        },
    ),
    "a forged list": ("unknown", {"crls": [party("Sub").crl(-1, lab=(LAB, -50)), b"no list"]}),
    "good by OCSP": ("good", {"responses": [RESPONDER.ocsp(LAB, SUB, -1), ROOT.ocsp(SUB, ROOT, -1)]}),
    "revoked by OCSP": ("revoked", {"responses": [RESPONDER.ocsp(LAB, SUB, -1, revoked=-50)]}),
    "vouching for itself": ("unknown", {"responses": [LAB.ocsp(LAB, SUB, -1), ROOT.ocsp(SUB, ROOT, -1)]}),
}


@pytest.mark.parametrize("case", REVOCATIONS)
def test_revocation(case):
    expected, evidence = REVOCATIONS[case]
    rules, status = judged(with_evidence(SIGNED, **evidence))
    assert status == f"intact trusted {expected}"
    assert ("signature-revoked" in rules) == (expected == "revoked")
    assert ("signature-revocation-claimed" in rules) == (case == "a forged list")


@pytest.mark.parametrize(
    ("ending", "status", "serious"),
    [
        ("v12_signed", "intact unknown unknown", {"signature-trust-unknown", "schema-signature"}),
        ("3.2.0_signed", "intact unknown unknown", {"signature-trust-unknown"}),
        ("signed_lt", "intact unknown unknown", {"signature-timestamp", "signature-trust-unknown"}),
        ("revoked", "intact unknown revoked", {"signature-timestamp", "signature-trust-unknown", "signature-revoked"}),
        ("dcclib_signed", "intact trusted unknown", set()),
    ],
)
def test_public_files(shared, ending, status, serious):
    """The signers have expired, and their time authority is not under these roots."""
    (path,), roots = shared.glob(f"certificates/signed/*{ending}.xml"), list(shared.glob("certificates/signed/*.crt"))
    report = dcc.validate(path, trust=roots, on=datetime.date(2026, 6, 1))
    assert " ".join(report.signatures[0][1:4]) == status
    assert {f.rule for f in report.errors + report.warnings if "signature" in f.rule} == serious
    assert dcc.validate(path.read_bytes().replace(b"Kunde GmbH", b"Kunde AG")).signatures[0].integrity == "altered"


@pytest.mark.parametrize(("ending", "revocation"), [("signed_lt", "good"), ("revoked", "revoked")])
def test_public_files_with_their_time_authority(shared, ending, revocation):
    """The verdicts are those published with the files."""
    (path,), roots = shared.glob(f"certificates/signed/*{ending}.xml"), list(shared.glob("certificates/signed/*.crt"))
    token = base64.b64decode(etree.parse(path).findtext(".//{*}EncapsulatedTimeStamp"))
    clocks = [each.chosen.dump() for each in cms.ContentInfo.load(token)["content"]["certificates"]]
    (status,) = dcc.validate(path, trust=roots + clocks).signatures
    assert status[1:4] == ("intact", "trusted", revocation) and status.timestamp


@pytest.mark.parametrize(
    ("file", "root", "status", "serious"),
    [
        ("revoked-pss", "root", "intact trusted revoked", {"signature-revoked"}),
        (
            "expired-self-stamped",
            "old-root",
            "intact unknown unknown",
            {"signature-timestamp", "signature-trust-unknown"},
        ),
        ("attribute-certificate", "root", "intact trusted unknown", set()),
    ],
)
def test_evidence_of_unusual_kinds(file, root, status, serious):
    """An OCSP response by PSS; a timestamp of the signer's own making; one that carries an attribute certificate."""
    folder = Path(__file__).with_name("signed")
    report = dcc.validate(folder / f"{file}.xml", trust=folder / f"{root}.pem", on=datetime.date(2027, 1, 1))
    assert " ".join(report.signatures[0][1:4]) == status
    assert {f.rule for f in report.errors + report.warnings if "signature" in f.rule} == serious
    assert bool(report.signatures[0].timestamp) == (root == "root")


def test_policy_on_signatures():
    def found(xml, **policy):
        return [
            f.message for f in dcc.validate(xml, trust=ROOT.pem, policy=policy).errors if f.rule == "policy-signature"
        ]

    assert found(XML, require_signature=True) == ["the certificate is not signed"]
    assert found(SIGNED, require_signature=True) == found(SIGNED, signers=["example laboratory"]) == []
    assert "not among" in found(SIGNED, signers=["Another"])[0]
    assert "intact" in found(SIGNED.replace(b"#ecdsa-sha256", b"#unheard-of"), require_signature=True)[0]


def test_command_with_pkcs12(cli, tmp_path, monkeypatch):
    protection = serialization.BestAvailableEncryption("pässword".encode())
    key, source = tmp_path / "lab.p12", tmp_path / "a.pdf"
    key.write_bytes(
        pkcs12.serialize_key_and_certificates(b"lab", LAB.key, LAB.certificate, [SUB.certificate], protection)
    )
    source.write_bytes(pdf_with(any=XML))
    assert "needs its password" in cli("sign", source, "--key", key).err
    monkeypatch.setenv("DCC_KEY_PASSWORD", "wrong")
    assert "does not open" in cli("sign", source, "--key", key).err
    monkeypatch.setenv("DCC_KEY_PASSWORD", "pässword")
    assert cli("sign", source, "--key", key).out.endswith("a-signed.xml: signed by Example Laboratory\n")
    assert "exists already" in cli("sign", source, "--key", key).err
    assert cli("sign", source, "--key", key, "-o", tmp_path / "b.pdf").status == 0
    (tmp_path / "root.pem").write_bytes(ROOT.pem)
    ran = cli("validate", tmp_path, "--strict", "--trust", tmp_path / "root.pem")
    assert (ran.status, ran.out.count("integrity intact, trust trusted, revocation unknown")) == (0, 3)


@pytest.mark.parametrize("form", ["DER", "PEM", "labelled as a certificate"])
def test_an_encrypted_der_key_with_a_p7b_chain(form):
    protection = serialization.BestAvailableEncryption(b"secret")
    key = LAB.key.private_bytes(serialization.Encoding.DER, serialization.PrivateFormat.PKCS8, protection)
    encoding = serialization.Encoding.DER if form == "DER" else serialization.Encoding.PEM
    chain = pkcs7.serialize_certificates([SUB.certificate, LAB.certificate], encoding)
    chain = chain if form in ("DER", "PEM") else chain.replace(b"PKCS7", b"CERTIFICATE")
    signed = dcc.sign(XML, key=key, certificates=[chain], password="secret")
    roots = pkcs7.serialize_certificates([ROOT.certificate], encoding)
    assert dcc.validate(signed, trust=roots).signatures[0].trust == "trusted"
    for password, says in ((None, "needs its password"), ("wrong", "does not open")):
        with pytest.raises(dcc.InputError, match=says):
            dcc.load_signer(key, [chain], password)


def pss_parameters(function, mask, salt):
    mgf = {"algorithm": "mgf1", "parameters": {"algorithm": mask}}
    return {"hash_algorithm": {"algorithm": function}, "mask_gen_algorithm": mgf, "salt_length": salt}


@pytest.mark.parametrize(
    ("parameters", "method", "function", "mask", "salt"),
    [
        (None, "sha256-rsa-MGF1", hashes.SHA256, hashes.SHA256, 32),
        (pss_parameters("sha384", "sha384", 48), "sha384-rsa-MGF1", hashes.SHA384, hashes.SHA384, 48),
        (pss_parameters("sha512", "sha256", 70), "rsa-pss", hashes.SHA512, hashes.SHA256, 70),
    ],
)
def test_a_key_that_demands_pss(parameters, method, function, mask, salt):
    laboratory = RSA.for_pss_alone(SUB, parameters)
    signed = dcc.sign(XML, key=laboratory.signer(SUB))
    assert judged(signed) == ({UNKNOWN}, "intact trusted unknown")
    info, value = etree.fromstring(signed).find(".//{*}Signature")[:2]
    assert info.find("{*}SignatureMethod").get("Algorithm").endswith(f"#{method}")
    content, exact = etree.tostring(info, method="c14n", exclusive=True), padding.PSS(padding.MGF1(mask()), salt)
    RSA.key.public_key().verify(base64.b64decode(value.text), content, exact, function())  # raises if it is another
    assert by_pyhanko(sign_pdf(pdf_with(any=signed), laboratory.signer(SUB))).bottom_line


def test_signxml_takes_our_pss():
    from signxml.xades import XAdESVerifier

    laboratory = RSA.for_pss_alone(SUB)
    assert len(XAdESVerifier().verify(dcc.sign(XML, key=laboratory.signer()), x509_cert=laboratory.certificate)) == 3


def test_pem_keys():
    signer = dcc.load_signer(SUB.pem + LAB.key_pem(b"secret") + LAB.pem, password="secret")
    assert judged(dcc.sign(XML, key=pickle.loads(pickle.dumps(signer))))[1] == "intact trusted unknown"
    assert repr(signer) == "Signer()"


@pytest.mark.parametrize(
    ("xml", "key", "says"),
    [
        (XML, LAB.key_pem(), "without its certificate"),
        (XML, LAB.key_pem() + SUB.pem, "none of the certificates"),
        (XML, LAB.pem, "no private key"),
        (XML, b"", "no private key"),
        (XML, party("Edwards", SUB, key=ed25519.Ed25519PrivateKey.generate()), "kind or size"),
        (XML, party("Short", SUB, key=rsa.generate_private_key(65537, 1024)), "kind or size"),
        (XML, party("Cipher", SUB, signs=False), "does not allow"),
        (XML, party("Old", SUB, days=(-9, -1)), "valid only from"),
        (SIGNED, LAB, "signed already"),
        (certificate('"3.3.0"', '"3.1.2"'), LAB, "dcc upgrade"),
        (certificate("0.112", "0.119"), LAB, "323.26 K"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(xml, key, says, tmp_path):
    with pytest.raises(dcc.DccError, match=says):
        dcc.sign(xml, tmp_path / "a.xml", key=key if isinstance(key, bytes) else key.key_pem() + key.pem)
    assert not list(tmp_path.iterdir())
