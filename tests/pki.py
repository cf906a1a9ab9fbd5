"""A small public-key infrastructure, made anew for each run."""

import base64
import datetime
import hashlib
import io
import shutil
import subprocess
from typing import Any, NamedTuple

import pytest
from asn1crypto import cms, tsp
from asn1crypto import x509 as asn1
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.x509 import ocsp
from lxml import etree

import dcc
from dcc.certificate.signatures.keys import load_signer

DER, PEM = serialization.Encoding.DER, serialization.Encoding.PEM
XADES = "{http://uri.etsi.org/01903/v1.3.2#}"
NOW = datetime.datetime.now(datetime.UTC).replace(microsecond=0)


def day(offset):
    return NOW + datetime.timedelta(offset)


class Party(NamedTuple):
    key: Any
    certificate: x509.Certificate

    @property
    def pem(self):
        return self.certificate.public_bytes(PEM)

    def key_pem(self, password=None):
        protection = serialization.BestAvailableEncryption(password) if password else serialization.NoEncryption()
        return self.key.private_bytes(PEM, serialization.PrivateFormat.PKCS8, protection)

    def signer(self, *authorities):
        return load_signer(self.key_pem(), [each.pem for each in (self, *authorities)])

    def crl(self, at, **revoked):
        builder = x509.CertificateRevocationListBuilder().issuer_name(self.certificate.subject)
        for party, when in revoked.values():
            entry = x509.RevokedCertificateBuilder().serial_number(party.certificate.serial_number)
            builder = builder.add_revoked_certificate(entry.revocation_date(day(when)).build())
        return builder.last_update(day(at)).next_update(day(at + 7)).sign(self.key, hashes.SHA256()).public_bytes(DER)

    def for_pss_alone(self, issuer, parameters=None):
        """The same RSA key, certified as one that may sign by PSS only (RFC 4055, 1.2)."""
        certificate = asn1.Certificate.load(self.certificate.public_bytes(DER))
        content = certificate["tbs_certificate"]
        key = content["subject_public_key_info"]["public_key"].parsed
        algorithm = {"algorithm": "rsassa_pss", "parameters": parameters}
        content["subject_public_key_info"] = {"algorithm": algorithm, "public_key": key}
        certificate["signature_value"] = issuer.key.sign(content.dump(force=True), ec.ECDSA(hashes.SHA256()))
        return Party(self.key, x509.load_der_x509_certificate(certificate.dump()))

    def ocsp(self, about, issuer, at, revoked=None):
        status = ocsp.OCSPCertStatus.GOOD if revoked is None else ocsp.OCSPCertStatus.REVOKED
        answer = about.certificate, issuer.certificate, hashes.SHA256(), status, day(at), day(at + 7)
        builder = ocsp.OCSPResponseBuilder().add_response(*answer, revoked and day(revoked), None)
        builder = builder.responder_id(ocsp.OCSPResponderEncoding.HASH, self.certificate).certificates(
            [self.certificate]
        )
        return builder.sign(self.key, hashes.SHA256()).public_bytes(DER)

    def timestamp(self, signed, at):
        """An RFC 3161 token on the signature value."""
        value = etree.tostring(etree.fromstring(signed).find(".//{*}SignatureValue"), method="c14n")
        imprint = {"hash_algorithm": {"algorithm": "sha256"}, "hashed_message": hashlib.sha256(value).digest()}
        return self.token(imprint, day(at)).dump()

    def token(self, imprint, time, nonce=None):
        facts = {"message_imprint": imprint, "gen_time": time, "nonce": nonce}
        info = tsp.TSTInfo({"version": "v1", "policy": "1.2.3", "serial_number": 1, **facts})
        digest, own = hashlib.sha256(info.dump()).digest(), asn1.Certificate.load(self.certificate.public_bytes(DER))
        attributes = cms.CMSAttributes(
            [
                {"type": "content_type", "values": ["tst_info"]},
                {"type": "message_digest", "values": [digest]},
                {"type": "signing_certificate_v2", "values": [{"certs": [{"cert_hash": own.sha256}]}]},
            ]
        )
        signer = {
            "version": "v1",
            "sid": {"issuer_and_serial_number": {"issuer": own.issuer, "serial_number": own.serial_number}},
            "digest_algorithm": {"algorithm": "sha256"},
            "signed_attrs": attributes,
            "signature_algorithm": {"algorithm": "sha256_ecdsa"},
            "signature": self.key.sign(attributes.dump(), ec.ECDSA(hashes.SHA256())),
        }
        content = {
            "version": "v3",
            "digest_algorithms": [{"algorithm": "sha256"}],
            "encap_content_info": {"content_type": "tst_info", "content": info},
            "certificates": [own],
            "signer_infos": [signer],
        }
        return cms.ContentInfo({"content_type": "signed_data", "content": content})


def party(name, issuer=None, *, key=None, authority=False, days=(-1000, 1000), purpose=None, signs=True):
    key, subject = key or ec.generate_private_key(ec.SECP256R1()), x509.Name.from_rfc4514_string(f"CN={name}")
    above = issuer.certificate.subject if issuer else subject
    builder = x509.CertificateBuilder(above, subject, key.public_key(), x509.random_serial_number())
    builder = builder.not_valid_before(day(days[0])).not_valid_after(day(days[1]))
    builder = builder.add_extension(x509.BasicConstraints(authority, None), True)
    builder = builder.add_extension(
        x509.KeyUsage(signs, False, not signs, False, False, authority, authority, False, False), True
    )
    if purpose:
        builder = builder.add_extension(x509.ExtendedKeyUsage([getattr(x509.ExtendedKeyUsageOID, purpose)]), True)
    return Party(key, builder.sign(issuer.key if issuer else key, hashes.SHA256()))


def with_evidence(signed, *, timestamp=None, crls=(), responses=()):
    """Add XAdES's unsigned properties, as a service for long-term validation does."""
    root = etree.fromstring(signed)

    def add(parent, path, content=None):
        for step in path.split("/"):
            parent = etree.SubElement(parent, XADES + step)
        parent.text = content and base64.b64encode(content)
        return parent

    holder = add(root.find(".//{*}QualifyingProperties"), "UnsignedProperties/UnsignedSignatureProperties")
    for path, contents in (
        ("SignatureTimeStamp/EncapsulatedTimeStamp", [timestamp] if timestamp else []),
        ("RevocationValues/CRLValues/EncapsulatedCRLValue", crls),
        ("RevocationValues/OCSPValues/EncapsulatedOCSPValue", responses),
    ):
        for content in contents:
            add(holder, path, content)
    return etree.tostring(root)


ROOT = party("Root", authority=True)
SUB = party("Sub", ROOT, authority=True)
LAB = party("Example Laboratory", SUB)
RSA = party("RSA Laboratory", SUB, key=rsa.generate_private_key(65537, 2048))
CLOCK = party("Clock", ROOT, purpose="TIME_STAMPING")
UNKNOWN = "signature-revocation-unknown"

needs_xmlsec = pytest.mark.skipif(not shutil.which("xmlsec1"), reason="xmlsec1 is not installed")


def judged(xml, *roots):
    """The rules that fire, and the first signature's integrity, trust and revocation."""
    report = dcc.validate(xml, trust=[root.pem for root in roots or [ROOT]])
    return {f.rule for f in report.findings if f.rule.startswith("signature")}, " ".join(report.signatures[0][1:4])


def xmlsec(folder, *arguments, xml):
    (folder / "in.xml").write_bytes(xml)
    (folder / "root.pem").write_bytes(ROOT.pem)
    ids = ["--id-attr:Id", "SignedProperties", "--id-attr:id", "result"]
    return subprocess.run(["xmlsec1", *arguments, *ids, "in.xml"], cwd=folder, capture_output=True)


def by_pyhanko(pdf):
    """pyHanko's own verdict on the one signature of a PDF."""
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import KeyUsageConstraints, validate_pdf_signature
    from pyhanko_certvalidator import ValidationContext

    (signature,) = PdfFileReader(io.BytesIO(pdf)).embedded_regular_signatures
    context = ValidationContext([asn1.Certificate.load(ROOT.certificate.public_bytes(DER))], allow_fetching=False)
    usage = KeyUsageConstraints(key_usage={"digital_signature"})
    return validate_pdf_signature(signature, context, key_usage_settings=usage)
