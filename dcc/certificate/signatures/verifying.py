"""Check the signatures of a certificate. Integrity comes first and apart, so that no other fault can hide a change."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from cryptography import x509

from dcc.certificate.reading.nodes import text_of
from dcc.certificate.reading.parsing import Element
from dcc.certificate.reading.reader import Certificate
from dcc.certificate.signatures import evidence, xmldsig
from dcc.certificate.signatures.keys import DER, in_force, is_weak, may_sign, name_of, names_of, period
from dcc.certificate.signatures.xmldsig import DS, SIGNATURE, BrokenError, UnsupportedError

MAX_SIGNATURES = 20
MAX_REFERENCES = 20  # in one signature

Topic = Literal[
    "altered", "partial", "unsupported", "weak", "untrusted", "unknown", "timestamp", "revoked", "unrevoked"
]


@dataclass
class SignatureVerdict:
    """What was found of one signature. `remarks` says why, wherever all is not well."""

    element: Element
    signer: str = "an unknown signer"
    names: Sequence[str] = ()
    integrity: Literal["intact", "altered", "partial", "unsupported"] = "intact"
    trust: Literal["trusted", "untrusted", "unknown"] = "unknown"
    revocation: Literal["good", "revoked", "unknown"] = "unknown"
    timestamp: datetime.datetime | None = None
    remarks: dict[Topic, str] = field(default_factory=dict)


def verify(certificate: Certificate, trust: Sequence[bytes], now: datetime.datetime) -> list[SignatureVerdict]:
    """A verdict on each signature. `trust` holds the only roots, in DER."""
    roots, verdicts = [x509.load_der_x509_certificate(der) for der in trust], []
    for position, signature in enumerate(certificate.root.iter(SIGNATURE)):
        if next(signature.iterancestors(SIGNATURE), None) is not None:
            continue  # a countersignature signs a signature, not the certificate
        verdict = SignatureVerdict(signature)
        verdicts.append(verdict)
        if len(verdicts) > MAX_SIGNATURES:
            verdict.integrity, verdict.remarks["unsupported"] = "unsupported", f"more than {MAX_SIGNATURES} signatures"
            break
        pool = evidence.certificates_in(signature)
        _check_references(verdict, certificate, position)
        if signer := _find_signer(verdict, pool, roots):
            verdict.signer, verdict.names = name_of(signer), names_of(signer)
            _Standing(verdict, signer, pool, roots, now).judge()
        for fault in ("unsupported", "partial", "altered"):
            if fault in verdict.remarks:
                verdict.integrity = fault
    return verdicts


def _check_references(verdict: SignatureVerdict, certificate: Certificate, position: int) -> None:
    references, whole = verdict.element.findall(f"{DS}SignedInfo/{DS}Reference"), False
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
    if not whole and "altered" not in verdict.remarks:
        verdict.remarks["partial"] = "the signature does not cover the whole certificate"
    elif (
        next(verdict.element.iter(certificate.root.tag.partition("}")[0] + "}*", "{https://ptb.de/si}*"), None)
        is not None
    ):
        verdict.remarks["partial"] = (
            "elements of a certificate stand inside the signature, where it does not cover them"
        )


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


def _find_signer(
    verdict: SignatureVerdict, pool: list[x509.Certificate], roots: list[x509.Certificate]
) -> x509.Certificate | None:
    """The certificate whose key made the signature value."""
    signature = verdict.element
    try:
        if len(infos := signature.findall(f"{DS}SignedInfo")) != 1:
            raise BrokenError("the signature does not say what it signs")
        content = xmldsig.canonical(infos[0], infos[0].find(f"{DS}CanonicalizationMethod"))
        method, value = xmldsig.algorithm_of(infos[0], "SignatureMethod"), signature.find(f"{DS}SignatureValue")
        signers = [
            c for c in (*pool, *roots) if xmldsig.signed_by(c.public_key(), method, xmldsig.decoded(value), content)
        ]
        if not signers and not pool:
            raise UnsupportedError("a key that comes without a readable X.509 certificate")
        if not signers:
            raise BrokenError("the signature value is not that of the signer's key over what it signs")
        signer = _named_in_properties(signature, signers)
    except UnsupportedError as error:
        verdict.remarks.setdefault("unsupported", str(error))
        return None
    except BrokenError as error:
        verdict.remarks.setdefault("altered", str(error))
        return None
    if any(
        str(e.get("Algorithm")).endswith("sha1") for e in infos[0].iter(f"{DS}SignatureMethod", f"{DS}DigestMethod")
    ):
        verdict.remarks["weak"] = "the signature relies on SHA-1"
    elif is_weak(signer.public_key()):
        verdict.remarks["weak"] = "the signer's key is too short to be safe"
    return signer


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


class _Standing:
    """Whether the signer is trusted and unrevoked: at the time of a timestamp if there is one, and else now."""

    def __init__(
        self,
        verdict: SignatureVerdict,
        signer: x509.Certificate,
        pool: list[x509.Certificate],
        roots: list[x509.Certificate],
        now: datetime.datetime,
    ) -> None:
        self.verdict, self.signer, self.roots, self.now = verdict, signer, roots, now
        self.stamps, self.false_stamps = evidence.timestamps(verdict.element, [*pool, *roots])
        self.pool = [*pool, *(certificate for stamp in self.stamps for certificate in stamp.certificates)]
        self.revocations = evidence.Revocations(verdict.element, self.pool)

    def judge(self) -> None:
        verdict = self.verdict
        trusted = [stamp for stamp in self.stamps if self._is_trusted(stamp)]
        stamp = min(trusted or self.stamps, key=lambda each: each.time, default=None)
        if self.false_stamps:
            verdict.remarks["timestamp"] = "a timestamp is damaged or belongs to another signature, and was set aside"
        elif stamp and not trusted and self.roots:
            authority = name_of(stamp.authority)
            verdict.remarks["timestamp"] = (
                f"the time of signing rests on '{authority}', which is not under a trusted root"
            )
        verdict.timestamp = stamp.time if stamp else None
        moment = verdict.timestamp or self.now
        chain = self._trust(moment) or evidence.chain_of(self.signer, [*self.roots, *self.pool])
        # Whoever has stolen a key can also make a timestamp, so only a trusted one outweighs a revocation.
        self._revocation(chain, moment, moment if trusted else max(moment, self.now))

    def _is_trusted(self, stamp: evidence.Timestamp) -> bool:
        chain = evidence.trusted_path(stamp.authority, self.pool, self.roots, stamp.time)
        pairs = pairwise(chain) if chain else ()
        return bool(chain) and not any(said.revoked for pair in pairs for said in self.revocations.of(*pair))

    def _claimed_time(self) -> datetime.datetime | None:
        with suppress(ValueError, OverflowError):
            claimed = datetime.datetime.fromisoformat(text_of(self.verdict.element.find(".//{*}SigningTime")))
            return claimed.astimezone(datetime.UTC) if claimed.tzinfo else claimed.replace(tzinfo=datetime.UTC)
        return None

    def _trust(self, moment: datetime.datetime) -> list[x509.Certificate] | None:
        verdict, signer, who = self.verdict, self.signer, f"'{self.verdict.signer}'"
        signed = verdict.timestamp or self._claimed_time()
        if not self.roots:
            verdict.remarks["unknown"] = f"no roots are trusted, so whether the signer is really {who} cannot be told"
            return None
        if not may_sign(signer):
            why = f"the certificate of {who} does not allow its key to sign"
        elif signed and not in_force(signer, signed):
            why = f"{who} signed on {signed:%Y-%m-%d}, with a certificate that is valid only {period(signer)}"
        elif chain := evidence.trusted_path(signer, self.pool, self.roots, moment):
            verdict.trust = "trusted"
            return chain
        elif not verdict.timestamp and (chain := self._earlier_path(signed)):
            lapsed = next((each for each in chain if not in_force(each, moment)), signer)
            message = f"the certificate of '{name_of(lapsed)}' is valid only {period(lapsed)}"
            verdict.remarks["unknown"] = f"{message}, and no timestamp shows that the signature was made then"
            return chain
        else:
            why = f"the certificate of {who} does not lead to a trusted root"
        verdict.trust, verdict.remarks["untrusted"] = "untrusted", why
        return None

    def _earlier_path(self, signed: datetime.datetime | None) -> list[x509.Certificate] | None:
        start = max(each.not_valid_before_utc for each in evidence.chain_of(self.signer, [*self.roots, *self.pool]))
        return evidence.trusted_path(self.signer, self.pool, self.roots, signed or start)

    def _revocation(self, chain: list[x509.Certificate], moment: datetime.datetime, proven: datetime.datetime) -> None:
        verdict, unknown = self.verdict, [] if len(chain) > 1 else [self.signer]
        for certificate, issuer in pairwise(chain):
            said = self.revocations.of(certificate, issuer)
            if revoked := min((each.revoked for each in said if each.revoked and each.revoked <= proven), default=None):
                early = verdict.timestamp and revoked <= verdict.timestamp
                when = "before the timestamp" if early else "and no trusted timestamp shows the signature to be older"
                verdict.revocation = "revoked"
                verdict.remarks["revoked"] = (
                    f"the key of '{name_of(certificate)}' was revoked on {revoked:%Y-%m-%d}, {when}"
                )
                return
            if not any(each.until >= moment for each in said):
                unknown.append(certificate)
        if unknown:
            verdict.remarks["unrevoked"] = (
                f"nothing in the file says whether the key of '{name_of(unknown[0])}' was revoked"
            )
        else:
            verdict.revocation = "good"
