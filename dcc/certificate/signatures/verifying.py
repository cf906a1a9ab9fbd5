"""Check the signatures of a certificate. Integrity comes first and apart, so that no other fault can hide a change."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from contextlib import suppress

from cryptography import x509

from dcc.certificate.reading.nodes import text_of
from dcc.certificate.reading.parsing import Element
from dcc.certificate.reading.reader import Certificate
from dcc.certificate.signatures import xmldsig
from dcc.certificate.signatures.evidence import DAMAGE, MAX_EMBEDDED, SignatureEvidence
from dcc.certificate.signatures.keys import DER
from dcc.certificate.signatures.schemes import BrokenError, UnsupportedError
from dcc.certificate.signatures.standing import MAX_SIGNATURES, SignatureVerdict, Standing
from dcc.certificate.signatures.xmldsig import DS, SIGNATURE

MAX_REFERENCES = 20  # in one signature


def verify(certificate: Certificate, trust: Sequence[bytes], now: datetime.datetime) -> list[SignatureVerdict]:
    """A verdict on each signature. `trust` holds the only roots, in DER."""
    roots, verdicts = [x509.load_der_x509_certificate(der) for der in trust], []
    for position, signature in enumerate(certificate.root.iter(SIGNATURE)):
        if next(signature.iterancestors(SIGNATURE), None) is not None:
            continue  # a countersignature signs a signature, not the certificate
        verdict = SignatureVerdict(signature)
        verdicts.append(verdict)
        if len(verdicts) > MAX_SIGNATURES:
            verdict.remarks["unsupported"] = f"more than {MAX_SIGNATURES} signatures"
            break
        _check_references(verdict, signature, certificate, position)
        evidence = _evidence(signature, roots)
        try:
            signer = _signer_of(signature, evidence.certificates, roots)
        except UnsupportedError as error:
            verdict.remarks.setdefault("unsupported", str(error))
        except BrokenError as error:
            verdict.remarks.setdefault("altered", str(error))
        else:
            if _relies_on_sha1(signature):
                verdict.remarks["weak"] = "the signature relies on SHA-1"
            Standing(verdict, signer, evidence, roots).judge(now)
    return verdicts


def _check_references(verdict: SignatureVerdict, signature: Element, certificate: Certificate, position: int) -> None:
    references, whole = signature.findall(f"{DS}SignedInfo/{DS}Reference"), False
    if len(references) > MAX_REFERENCES:
        verdict.remarks["unsupported"] = f"more than {MAX_REFERENCES} references"
        return
    for reference in references:
        try:
            whole |= _covers_all(certificate, position, reference)
        except UnsupportedError as error:
            verdict.remarks.setdefault("unsupported", str(error))
            whole |= reference.get("URI") in ("", "#xpointer(/)")  # perhaps, so it is not called partial
        except BrokenError as error:
            verdict.remarks.setdefault("altered", str(error))
    content = signature.iter(certificate.root.tag.partition("}")[0] + "}*", "{https://ptb.de/si}*")
    if not whole and "altered" not in verdict.remarks:
        verdict.remarks["partial"] = "the signature does not cover the whole certificate"
    elif next(content, None) is not None:
        verdict.remarks["partial"] = "elements of a certificate stand inside the signature, which does not cover them"


def _covers_all(certificate: Certificate, position: int, reference: Element) -> bool:
    method, stated = (
        xmldsig.algorithm_of(reference, "DigestMethod"),
        xmldsig.decoded(reference.find(f"{DS}DigestValue")),
    )
    # A signature added later changes what an enveloped one covers, but nothing that the certificate says.
    for without_later in (False, True):
        found = xmldsig.referenced(certificate.xml, position, reference, without_later=without_later)
        if found is None:
            return False
        if xmldsig.digest(method, found.content) == stated:
            return found.whole
    what = "the certificate" if found and found.whole else f"the signed part {reference.get('URI', '')[:80]}".rstrip()
    raise BrokenError(f"{what} was changed after it was signed")


def _signer_of(signature: Element, pool: list[x509.Certificate], roots: list[x509.Certificate]) -> x509.Certificate:
    """The certificate whose key made the signature value."""
    infos = signature.findall(f"{DS}SignedInfo")
    if len(infos) != 1:
        raise BrokenError("the signature does not say what it signs")
    content = xmldsig.canonical(infos[0], infos[0].find(f"{DS}CanonicalizationMethod"))
    uri, method = xmldsig.algorithm_of(infos[0], "SignatureMethod"), infos[0].find(f"{DS}SignatureMethod")
    value = xmldsig.decoded(signature.find(f"{DS}SignatureValue"))
    signers = [each for each in (*pool, *roots) if xmldsig.signed_by(each.public_key(), uri, value, content, method)]
    if not signers and not pool:
        raise UnsupportedError("a key that comes without a readable X.509 certificate")
    if not signers:
        raise BrokenError("the signature value is not that of the signer's key over what it signs")
    return _named_in_properties(signature, signers)


def _relies_on_sha1(signature: Element) -> bool:
    """The mask of PSS does not count, since it needs no resistance to collisions."""
    paths = "{*}SignatureMethod", "{*}SignatureMethod/{*}RSAPSSParams/{*}DigestMethod", "{*}Reference/{*}DigestMethod"
    methods = [method for path in paths for method in signature.iterfind(f"{DS}SignedInfo/{path}")]
    return any("sha1" in method.get("Algorithm", "") for method in methods)


def _named_in_properties(signature: Element, signers: list[x509.Certificate]) -> x509.Certificate:
    """XAdES signs the digest of the signer's certificate, so that none with the same key can take its place."""
    digests = signature.findall(f"{DS}Object/*/{{*}}SignedProperties/*/*/{{*}}Cert/{{*}}CertDigest")
    for signer in signers:
        for named in digests:
            own = xmldsig.digest(xmldsig.algorithm_of(named, "DigestMethod"), signer.public_bytes(DER))
            if own == xmldsig.decoded(named.find(f"{DS}DigestValue")):
                return signer
    if digests:
        raise BrokenError("the signer's certificate is not the one that was signed with")
    return signers[0]


def _encoded(signature: Element, *tags: str) -> Iterator[bytes]:
    for element in signature.iter(*tags):
        with suppress(BrokenError):
            yield xmldsig.decoded(element)


def _evidence(signature: Element, roots: list[x509.Certificate]) -> SignatureEvidence:
    found = SignatureEvidence.of(
        _encoded(signature, f"{DS}X509Certificate", "{*}EncapsulatedX509Certificate"),
        _encoded(signature, f"{DS}X509CRL", "{*}EncapsulatedCRLValue"),
        _encoded(signature, "{*}EncapsulatedOCSPValue"),
    )
    for token in signature.findall(".//{*}SignatureTimeStamp/{*}EncapsulatedTimeStamp")[:MAX_EMBEDDED]:
        method = next(token.itersiblings(f"{DS}CanonicalizationMethod", preceding=True), None)
        try:
            stamped = xmldsig.canonical(signature.find(f"{DS}SignatureValue"), method)
            found.add_timestamp(xmldsig.decoded(token), stamped, roots)
        except DAMAGE:
            found.false_stamps += 1
    with suppress(ValueError, OverflowError):
        claimed = datetime.datetime.fromisoformat(text_of(signature.find(".//{*}SigningTime")))
        found.claimed_time = (
            claimed.astimezone(datetime.UTC) if claimed.tzinfo else claimed.replace(tzinfo=datetime.UTC)
        )
    return found
