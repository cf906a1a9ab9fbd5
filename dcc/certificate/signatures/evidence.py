"""What a signature carries beside itself: certificates, revocation lists, OCSP responses and timestamps."""

from __future__ import annotations

import datetime
import hashlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, NamedTuple, TypeVar

from cryptography import x509
from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.x509 import ocsp
from cryptography.x509.oid import ExtendedKeyUsageOID

from dcc.certificate.signatures.keys import DER, in_force
from dcc.certificate.signatures.libraries import awaited
from dcc.certificate.signatures.schemes import BrokenError, UnsupportedError, scheme_named

T = TypeVar("T")

MAX_EMBEDDED = 100  # of each kind, in one signature
_MAX_CHAIN = 10
# What the ASN.1 parsers and the verifiers raise on damaged or unusual data.
DAMAGE = (
    ValueError, TypeError, LookupError, AttributeError, OverflowError, BrokenError, UnsupportedError, InvalidSignature,
    UnsupportedAlgorithm, x509.InvalidVersion, x509.DuplicateExtension, x509.UnsupportedGeneralNameType,
)  # fmt: skip


def _loaded(encoded: Iterable[bytes], load: Callable[[bytes], T]) -> list[T]:
    found = []
    for der in islice(encoded, MAX_EMBEDDED):
        with suppress(*DAMAGE):  # what cannot be read proves nothing
            found.append(load(der))
    return found


def load_certificate(der: bytes) -> x509.Certificate:
    """With all its parts parsed, so that damage shows here and not where it is used."""
    certificate = x509.load_der_x509_certificate(der)
    certificate.subject, certificate.issuer, certificate.extensions, certificate.public_key()
    return certificate


class Timestamp(NamedTuple):
    """A time authority's word that the signature existed at `time` (RFC 3161)."""

    time: datetime.datetime
    authority: x509.Certificate
    certificates: list[x509.Certificate]


@dataclass
class SignatureEvidence:
    """All that one signature carries. None of it is trusted yet."""

    certificates: list[x509.Certificate]
    lists: list[x509.CertificateRevocationList]
    responses: list[ocsp.OCSPResponse]
    stamps: list[Timestamp] = field(default_factory=list)  # those that are genuine, and on this very signature
    false_stamps: int = 0
    claimed_time: datetime.datetime | None = None  # by the signer's own clock

    @classmethod
    def of(cls, certificates: Iterable[bytes], lists: Iterable[bytes], responses: Iterable[bytes]) -> SignatureEvidence:
        return cls(
            _loaded(certificates, load_certificate),
            _loaded(lists, x509.load_der_x509_crl),
            _loaded(responses, ocsp.load_der_ocsp_response),
        )

    def add_timestamp(self, token: bytes, stamped: bytes, roots: Sequence[x509.Certificate]) -> None:
        stamp = None
        with suppress(*DAMAGE):
            stamp = read_timestamp(
                token, lambda name: hashlib.new(name, stamped).digest(), [*self.certificates, *roots]
            )
        if stamp:
            self.stamps.append(stamp)
        else:
            self.false_stamps += 1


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


class Status(NamedTuple):
    """What one revocation list or OCSP response says of one certificate."""

    revoked: datetime.datetime | None
    until: datetime.datetime  # up to when it speaks
    genuine: bool  # whether the certificate's own issuer vouches for it


class Revocations:
    """Looks certificates up in the revocation data of a signature."""

    def __init__(self, evidence: SignatureEvidence, pool: Sequence[x509.Certificate]) -> None:
        self.evidence, self.pool = evidence, pool

    def of(self, certificate: x509.Certificate, issuer: x509.Certificate) -> list[Status]:
        found: list[Status] = []
        for crl in self.evidence.lists:
            with suppress(*DAMAGE):
                found += _listed(crl, certificate, issuer)
        for response in self.evidence.responses:
            with suppress(*DAMAGE):
                found += self._answered(response, certificate, issuer)
        return found

    def _answered(
        self, response: ocsp.OCSPResponse, certificate: x509.Certificate, issuer: x509.Certificate
    ) -> Iterator[Status]:
        for answer in response.responses:
            if answer.serial_number != certificate.serial_number:
                continue
            asked = ocsp.OCSPRequestBuilder().add_certificate(certificate, issuer, answer.hash_algorithm).build()
            known = answer.certificate_status != ocsp.OCSPCertStatus.UNKNOWN
            if known and answer.issuer_key_hash == asked.issuer_key_hash:
                until = answer.next_update_utc or answer.this_update_utc
                yield Status(answer.revocation_time_utc, until, self._is_genuine(response, issuer))

    def _is_genuine(self, response: ocsp.OCSPResponse, issuer: x509.Certificate) -> bool:
        """Whether it is signed by the issuer, or by a responder that the issuer has appointed (RFC 6960, 4.2.2.2)."""
        from asn1crypto.ocsp import OCSPResponse

        with suppress(*DAMAGE):
            delegates = [
                delegate
                for delegate in (*response.certificates, *self.pool)
                if has_purpose(delegate, ExtendedKeyUsageOID.OCSP_SIGNING)
                if issued_by(delegate, issuer) and in_force(delegate, response.produced_at_utc)
            ]
            # cryptography does not give the parameters of PSS.
            basic = OCSPResponse.load(response.public_bytes(DER)).basic_ocsp_response
            scheme = scheme_named(basic["signature_algorithm"])
            signed = response.signature, response.tbs_response_bytes
            return any(scheme.verifies(responder.public_key(), *signed) for responder in (issuer, *delegates))
        return False


def _listed(
    crl: x509.CertificateRevocationList, certificate: x509.Certificate, issuer: x509.Certificate
) -> Iterator[Status]:
    if crl.issuer != certificate.issuer:
        return
    genuine = False
    with suppress(*DAMAGE):
        genuine = crl.is_signature_valid(issuer.public_key())  # type: ignore[arg-type]
    until = crl.next_update_utc or crl.last_update_utc
    entry = crl.get_revoked_certificate_by_serial_number(certificate.serial_number)
    if entry is None:
        if _is_complete(crl, certificate):
            yield Status(None, until, genuine)
        return
    details = [extension.value for extension in entry.extensions]
    if x509.CRLReason(x509.ReasonFlags.remove_from_crl) not in details:
        # A key may have been stolen some time before anybody noticed (RFC 5280, 5.3.2).
        stolen = [detail.invalidity_date_utc for detail in details if isinstance(detail, x509.InvalidityDate)]
        yield Status(min([entry.revocation_date_utc, *stolen]), until, genuine)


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


def signed_attributes(signer_info: Any) -> bytes:
    """The bytes that a CMS signature signs: a SET, though they are stored with another tag."""
    stored: bytes = signer_info["signed_attrs"].dump()
    return b"\x31" + stored[1:]


def read_timestamp(
    token: bytes, digest_by: Callable[[str], bytes], pool: Sequence[x509.Certificate]
) -> Timestamp | None:
    """None unless a time authority made this token for our digest. `digest_by` gives that by the hash's name."""
    from asn1crypto import cms, tsp

    signed = cms.ContentInfo.load(token)["content"]
    content = bytes(signed["encap_content_info"]["content"])
    info, (signer,) = tsp.TSTInfo.load(content), signed["signer_infos"]
    imprint, time = info["message_imprint"].native, info["gen_time"].native
    function = signer["digest_algorithm"]["algorithm"].native
    attributes = {each["type"].native: each["values"][0] for each in signer["signed_attrs"]}
    if (
        digest_by(imprint["hash_algorithm"]["algorithm"]) != imprint["hashed_message"]
        or hashlib.new(function, content).digest() != attributes["message_digest"].native
        or attributes["content_type"].native != "tst_info"
    ):
        return None
    # The set may hold attribute certificates and other kinds too (RFC 5652, 10.2.2), which are not needed.
    carried = (each.chosen.dump() for each in signed["certificates"] or () if each.name == "certificate")
    own = _loaded(carried, load_certificate)
    scheme = scheme_named(signer["signature_algorithm"], function)
    for authority in (*own, *pool):
        entitled = has_purpose(authority, ExtendedKeyUsageOID.TIME_STAMPING) and in_force(authority, time)
        if entitled and scheme.verifies(authority.public_key(), signer["signature"].native, signed_attributes(signer)):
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
    from asn1crypto.x509 import Certificate
    from pyhanko_certvalidator import CertificateValidator, ValidationContext, errors

    def converted(certificates: Iterable[x509.Certificate]) -> list[Any]:
        return [Certificate.load(each.public_bytes(DER)) for each in certificates]

    try:
        context = ValidationContext(converted(roots), other_certs=converted(pool), moment=moment, allow_fetching=False)
        validator = CertificateValidator(converted([certificate])[0], validation_context=context)
        path = awaited(validator.async_validate_path())
    except (errors.PathError, errors.ValidationError, *DAMAGE):
        return None
    chain = [x509.load_der_x509_certificate(each.dump()) for each in path.iter_certs(include_root=True)][::-1]
    return chain if all(in_force(each, moment) for each in chain) else None
