"""What a signature carries beside itself: certificates, revocation lists, OCSP responses and timestamps."""

from __future__ import annotations

import datetime
import hashlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple, TypeVar

from cryptography import x509
from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa
from cryptography.x509 import ocsp
from cryptography.x509.oid import ExtendedKeyUsageOID

from dcc.certificate.reading.parsing import Element
from dcc.certificate.signatures.keys import DER, in_force
from dcc.certificate.signatures.xmldsig import DS, BrokenError, UnsupportedError, canonical, decoded, hash_named

T = TypeVar("T")

MAX_EMBEDDED = 100  # of each kind, in one signature
_MAX_CHAIN = 10
# What the ASN.1 parsers and the verifiers raise on damaged or unusual data.
DAMAGE = (
    ValueError, TypeError, LookupError, AttributeError, OverflowError, BrokenError, UnsupportedError, InvalidSignature,
    UnsupportedAlgorithm, x509.InvalidVersion, x509.DuplicateExtension, x509.UnsupportedGeneralNameType,
)  # fmt: skip


def _loaded(elements: Iterable[Element], load: Callable[[bytes], T]) -> list[T]:
    found = []
    for element in list(elements)[:MAX_EMBEDDED]:
        with suppress(*DAMAGE):  # what cannot be read proves nothing
            found.append(load(decoded(element)))
    return found


def _certificate(der: bytes) -> x509.Certificate:
    certificate = x509.load_der_x509_certificate(der)
    certificate.subject, certificate.issuer, certificate.extensions, certificate.public_key()
    return certificate


def certificates_in(signature: Element) -> list[x509.Certificate]:
    return _loaded(signature.iter(f"{DS}X509Certificate", "{*}EncapsulatedX509Certificate"), _certificate)


def issued_by(certificate: x509.Certificate, issuer: x509.Certificate) -> bool:
    with suppress(*DAMAGE):
        certificate.verify_directly_issued_by(issuer)
        return True
    return False


def chain_of(certificate: x509.Certificate, pool: Sequence[x509.Certificate]) -> list[x509.Certificate]:
    """The certificate and its issuers, as far as they are at hand. Whether they are trusted is another question."""
    chain = [certificate]
    while len(chain) < _MAX_CHAIN and not issued_by(chain[-1], chain[-1]):
        issuer = next((c for c in pool if c not in chain and issued_by(chain[-1], c)), None)
        if issuer is None:
            break
        chain.append(issuer)
    return chain


def has_purpose(certificate: x509.Certificate, purpose: x509.ObjectIdentifier) -> bool:
    with suppress(x509.ExtensionNotFound):
        return purpose in certificate.extensions.get_extension_for_class(x509.ExtendedKeyUsage).value
    return False


def _verifies(certificate: x509.Certificate, value: bytes, content: bytes, function: Any, *, pss: bool = False) -> bool:
    key: Any = certificate.public_key()
    with suppress(*DAMAGE):
        if isinstance(key, rsa.RSAPublicKey):
            scheme = padding.PSS(padding.MGF1(function), padding.PSS.AUTO) if pss else padding.PKCS1v15()
            key.verify(value, content, scheme, function)
        elif isinstance(key, ec.EllipticCurvePublicKey):
            key.verify(value, content, ec.ECDSA(function))
        else:
            key.verify(value, content)
        return True
    return False


class Standing(NamedTuple):
    """What one revocation list or OCSP response says of one certificate."""

    revoked: datetime.datetime | None
    until: datetime.datetime  # up to when it speaks


class Revocations:
    """The revocation data of a signature. Only what a certificate's own issuer vouches for counts."""

    def __init__(self, signature: Element, pool: Sequence[x509.Certificate]) -> None:
        self.pool = pool
        self.lists = _loaded(signature.iter(f"{DS}X509CRL", "{*}EncapsulatedCRLValue"), x509.load_der_x509_crl)
        self.responses = _loaded(signature.iter("{*}EncapsulatedOCSPValue"), ocsp.load_der_ocsp_response)

    def of(self, certificate: x509.Certificate, issuer: x509.Certificate) -> list[Standing]:
        found: list[Standing] = []
        for crl in self.lists:
            with suppress(*DAMAGE):
                found += _listed(crl, certificate, issuer)
        for response in self.responses:
            with suppress(*DAMAGE):
                found += self._answered(response, certificate, issuer)
        return found

    def _answered(
        self, response: ocsp.OCSPResponse, certificate: x509.Certificate, issuer: x509.Certificate
    ) -> Iterator[Standing]:
        for answer in response.responses:
            asked = ocsp.OCSPRequestBuilder().add_certificate(certificate, issuer, answer.hash_algorithm).build()
            if (answer.serial_number, answer.issuer_key_hash) != (asked.serial_number, asked.issuer_key_hash):
                continue
            responders = [issuer] + [
                delegate
                for delegate in (*response.certificates, *self.pool)
                if has_purpose(delegate, ExtendedKeyUsageOID.OCSP_SIGNING)
                if issued_by(delegate, issuer) and in_force(delegate, response.produced_at_utc)
            ]
            pss = response.signature_algorithm_oid == x509.SignatureAlgorithmOID.RSASSA_PSS
            function = hash_named("sha256") if pss else response.signature_hash_algorithm
            genuine = any(
                _verifies(r, response.signature, response.tbs_response_bytes, function, pss=pss) for r in responders
            )
            if genuine and answer.certificate_status != ocsp.OCSPCertStatus.UNKNOWN:
                yield Standing(answer.revocation_time_utc, answer.next_update_utc or answer.this_update_utc)


def _listed(
    crl: x509.CertificateRevocationList, certificate: x509.Certificate, issuer: x509.Certificate
) -> Iterator[Standing]:
    if crl.issuer != certificate.issuer or not crl.is_signature_valid(issuer.public_key()):  # type: ignore[arg-type]
        return
    until = crl.next_update_utc or crl.last_update_utc
    entry = crl.get_revoked_certificate_by_serial_number(certificate.serial_number)
    if entry is not None:
        if x509.CRLReason(x509.ReasonFlags.remove_from_crl) not in [extension.value for extension in entry.extensions]:
            yield Standing(entry.revocation_date_utc, until)
    elif _is_complete(crl, certificate):
        yield Standing(None, until)


def _is_complete(crl: x509.CertificateRevocationList, certificate: x509.Certificate) -> bool:
    """Absence from a list clears a certificate only if the list would have to name it."""
    own = {type(extension.value): extension.value for extension in certificate.extensions}
    points = [name for point in own.get(x509.CRLDistributionPoints, ()) for name in point.full_name or ()]
    authority = x509.BasicConstraints in own and own[x509.BasicConstraints].ca
    for extension in crl.extensions:
        scope = extension.value
        if isinstance(scope, x509.IssuingDistributionPoint):
            others = scope.only_contains_user_certs if authority else scope.only_contains_ca_certs
            elsewhere = scope.full_name and not set(scope.full_name).intersection(points)
            if others or elsewhere or scope.only_some_reasons or scope.only_contains_attribute_certs:
                return False
        elif extension.critical:  # a delta list, for one
            return False
    return crl.last_update_utc <= certificate.not_valid_after_utc  # expired certificates are dropped from lists


class Timestamp(NamedTuple):
    """A time authority's word that the signature existed at `time` (RFC 3161)."""

    time: datetime.datetime
    authority: x509.Certificate
    certificates: list[x509.Certificate]


def timestamps(signature: Element, pool: Sequence[x509.Certificate]) -> tuple[list[Timestamp], int]:
    """The genuine timestamps on this very signature, and the number of others."""
    tokens = list(signature.iterfind(".//{*}SignatureTimeStamp/{*}EncapsulatedTimeStamp"))[:MAX_EMBEDDED]
    found = []
    for token in tokens:
        with suppress(*DAMAGE):
            method = next(token.itersiblings(f"{DS}CanonicalizationMethod", preceding=True), None)
            if stamp := _timestamp(decoded(token), canonical(signature.find(f"{DS}SignatureValue"), method), pool):
                found.append(stamp)
    return found, len(tokens) - len(found)


def _timestamp(token: bytes, stamped: bytes, pool: Sequence[x509.Certificate]) -> Timestamp | None:
    from asn1crypto import cms, tsp

    signed = cms.ContentInfo.load(token)["content"]
    content = bytes(signed["encap_content_info"]["content"])
    info, (signer,) = tsp.TSTInfo.load(content), signed["signer_infos"]
    imprint, time = info["message_imprint"].native, info["gen_time"].native
    function = signer["digest_algorithm"]["algorithm"].native
    attributes = {each["type"].native: each["values"][0].native for each in signer["signed_attrs"]}
    if (
        hashlib.new(imprint["hash_algorithm"]["algorithm"], stamped).digest() != imprint["hashed_message"]
        or hashlib.new(function, content).digest() != attributes["message_digest"]
        or attributes["content_type"] != "tst_info"
    ):
        return None
    own = [_certificate(each.chosen.dump()) for each in list(signed["certificates"] or ())[:MAX_EMBEDDED]]
    pss = signer["signature_algorithm"]["algorithm"].native == "rsassa_pss"
    covered = b"\x31" + signer["signed_attrs"].dump()[1:]  # signed as a SET, though stored with another tag
    for authority in (*own, *pool):
        entitled = has_purpose(authority, ExtendedKeyUsageOID.TIME_STAMPING) and in_force(authority, time)
        if entitled and _verifies(authority, signer["signature"].native, covered, hash_named(function), pss=pss):
            return Timestamp(time, authority, own)
    return None


def trusted_path(
    certificate: x509.Certificate,
    pool: Sequence[x509.Certificate],
    roots: Sequence[x509.Certificate],
    moment: datetime.datetime,
) -> list[x509.Certificate] | None:
    """The certificate and its issuers up to one of `roots`, if that path is valid at `moment` by RFC 5280."""
    if not roots or not in_force(certificate, moment):  # without roots, the library would take the system's
        return None
    if certificate in roots:
        return [certificate]
    import asyncio
    from concurrent.futures import ThreadPoolExecutor

    from asn1crypto.x509 import Certificate
    from pyhanko_certvalidator import CertificateValidator, ValidationContext, errors

    def converted(certificates: Iterable[x509.Certificate]) -> list[Any]:
        return [Certificate.load(each.public_bytes(DER)) for each in certificates]

    try:
        context = ValidationContext(converted(roots), other_certs=converted(pool), moment=moment, allow_fetching=False)
        validator = CertificateValidator(converted([certificate])[0], validation_context=context)
        with ThreadPoolExecutor(1) as thread:  # the caller may have an event loop of its own
            path = thread.submit(asyncio.run, validator.async_validate_path()).result()
    except (errors.PathError, errors.ValidationError, *DAMAGE):
        return None
    chain = [x509.load_der_x509_certificate(each.dump()) for each in path.iter_certs(include_root=True)][::-1]
    return chain if all(in_force(each, moment) for each in chain) else None
