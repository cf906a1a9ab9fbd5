"""Whether a signer is trusted and unrevoked. The same reasoning serves signatures on the XML and on the PDF."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from cryptography import x509

from dcc.certificate.reading.parsing import Element
from dcc.certificate.signatures.evidence import Revocations, SignatureEvidence, Timestamp, chain_of, trusted_path
from dcc.certificate.signatures.keys import in_force, is_weak, may_sign, name_of, names_of, period

MAX_SIGNATURES = 20

Topic = Literal[
    "altered", "partial", "unsupported", "weak", "untrusted", "unknown", "timestamp", "revoked", "unverified",
    "unrevoked",
]  # fmt: skip


@dataclass
class SignatureVerdict:
    """What was found of one signature. `remarks` says why, wherever all is not well."""

    element: Element | None  # None for a signature on the PDF
    signer: str = "an unknown signer"
    names: Sequence[str] = ()
    trust: Literal["trusted", "untrusted", "unknown"] = "unknown"
    revocation: Literal["good", "revoked", "unknown"] = "unknown"
    timestamp: datetime.datetime | None = None  # only one that is genuine and under a trusted root
    remarks: dict[Topic, str] = field(default_factory=dict)

    @property
    def integrity(self) -> Literal["intact", "altered", "partial", "unsupported"]:
        if "altered" in self.remarks:
            return "altered"
        if "partial" in self.remarks:
            return "partial"
        return "unsupported" if "unsupported" in self.remarks else "intact"


class Standing:
    """Judges a signer at the time of a validated timestamp if there is one, and else now.

    Whoever holds an expired or a stolen key can also make a timestamp, so one that is not under a trusted root proves
    nothing.
    """

    def __init__(
        self,
        verdict: SignatureVerdict,
        signer: x509.Certificate,
        evidence: SignatureEvidence,
        roots: Sequence[x509.Certificate],
    ) -> None:
        self.verdict, self.signer, self.evidence, self.roots = verdict, signer, evidence, roots
        self.pool = [*evidence.certificates, *(each for stamp in evidence.stamps for each in stamp.certificates)]
        self.revocations = Revocations(evidence, self.pool)

    def judge(self, now: datetime.datetime) -> None:
        verdict = self.verdict
        verdict.signer, verdict.names = name_of(self.signer), names_of(self.signer)
        if is_weak(self.signer.public_key()):
            verdict.remarks.setdefault("weak", "the signer's key is too short to be safe")
        verdict.timestamp = self._proven_time()
        moment = verdict.timestamp or now
        self._revocation(self._trust(moment) or self._issuers_of(self.signer), moment)

    def _issuers_of(self, certificate: x509.Certificate) -> list[x509.Certificate]:
        return chain_of(certificate, [*self.roots, *self.pool])

    def _proven_time(self) -> datetime.datetime | None:
        stamps = sorted(self.evidence.stamps, key=lambda stamp: stamp.time)
        proven = next((stamp.time for stamp in stamps if self._is_trusted(stamp)), None)
        if self.evidence.false_stamps:
            remark = "a timestamp is damaged or belongs to another signature, and was set aside"
            self.verdict.remarks["timestamp"] = remark
        elif stamps and not proven and self.roots:
            day, authority = f"{stamps[0].time:%Y-%m-%d}", name_of(stamps[0].authority)
            remark = f"the timestamp of {day} proves nothing: '{authority}' is not under a trusted root, or is revoked"
            self.verdict.remarks["timestamp"] = remark
        return proven

    def _is_trusted(self, stamp: Timestamp) -> bool:
        if not trusted_path(stamp.authority, self.pool, self.roots, stamp.time):
            return False
        links = pairwise(self._issuers_of(stamp.authority))
        return not any(said.revoked and said.genuine for link in links for said in self.revocations.of(*link))

    def _trust(self, moment: datetime.datetime) -> list[x509.Certificate] | None:
        """Sets the trust, and returns the path to a trusted root if there is one or once was."""
        verdict, signer, who = self.verdict, self.signer, f"'{self.verdict.signer}'"
        signed = verdict.timestamp or self.evidence.claimed_time
        if not self.roots:
            doubt = f"no roots are trusted, so whether the signer is really {who} cannot be told"
            if self.evidence.stamps:
                doubt += f", nor whether the timestamp of {self.evidence.stamps[0].time:%Y-%m-%d} is true"
            verdict.remarks["unknown"] = doubt
            return None
        if not may_sign(signer):
            why = f"the certificate of {who} does not allow its key to sign"
        elif signed and not in_force(signer, signed):
            why = f"{who} signed on {signed:%Y-%m-%d}, with a certificate that is valid only {period(signer)}"
        elif chain := trusted_path(signer, self.pool, self.roots, moment):
            verdict.trust = "trusted"
            return chain
        elif not verdict.timestamp and (chain := self._earlier_path(signed)):
            lapsed = next((each for each in chain if not in_force(each, moment)), signer)
            message = f"the certificate of '{name_of(lapsed)}' is valid only {period(lapsed)}"
            verdict.remarks["unknown"] = f"{message}, and no trusted timestamp shows that the signature was made then"
            return chain
        else:
            why = f"the certificate of {who} does not lead to a trusted root"
        verdict.trust, verdict.remarks["untrusted"] = "untrusted", why
        return None

    def _earlier_path(self, signed: datetime.datetime | None) -> list[x509.Certificate] | None:
        start = max(each.not_valid_before_utc for each in self._issuers_of(self.signer))
        return trusted_path(self.signer, self.pool, self.roots, signed or start)

    def _revocation(self, path: list[x509.Certificate], moment: datetime.datetime) -> None:
        """What is trusted by name needs no clearing. But if the file shows it to be revoked, that counts."""
        verdict, cleared = self.verdict, set()
        for certificate, issuer in pairwise([*path[:-1], *self._issuers_of(path[-1])]):
            for said in self.revocations.of(certificate, issuer):
                if said.revoked and said.revoked <= moment:
                    self._note_revoked(certificate, said.revoked, genuine=said.genuine)
                elif said.genuine and said.until >= moment:
                    cleared.add(certificate)
        uncleared = [certificate for certificate in path[:-1] or path if certificate not in cleared]
        if "revoked" in verdict.remarks:
            verdict.revocation = "revoked"
            verdict.remarks.pop("unverified", None)
        elif "unverified" in verdict.remarks:
            verdict.revocation = "unknown"
        elif uncleared:
            name = name_of(uncleared[0])
            verdict.remarks["unrevoked"] = f"nothing in the file shows whether the key of '{name}' was revoked by then"
        else:
            verdict.revocation = "good"

    def _note_revoked(self, certificate: x509.Certificate, when: datetime.datetime, *, genuine: bool) -> None:
        fact = f"the key of '{name_of(certificate)}' was revoked on {when:%Y-%m-%d}"
        if not genuine:
            self.verdict.remarks.setdefault("unverified", f"data in the file say that {fact}, but cannot be verified")
        elif self.verdict.timestamp:
            self.verdict.remarks.setdefault("revoked", f"{fact}, before the timestamp")
        else:
            self.verdict.remarks.setdefault(
                "revoked", f"{fact}, and no trusted timestamp shows the signature to be older"
            )
