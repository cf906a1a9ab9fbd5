"""A PAdES signature on the PDF itself (ETSI EN 319 142-1), which is the kind that a PDF reader shows.

pyHanko knows the PDF's side: where the signature goes, which bytes it covers, and what was appended after it. The key,
the time authority and the judgement of the signer are those of the signature on the XML.
"""

from __future__ import annotations

import datetime
import hashlib
import io
import logging
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from cryptography import x509

from dcc.certificate.reading.embedded import opened
from dcc.certificate.signatures import evidence
from dcc.certificate.signatures.keys import Signer
from dcc.certificate.signatures.libraries import INSTALL, awaited, installed
from dcc.certificate.signatures.schemes import BrokenError, Scheme, UnsupportedError, scheme_named
from dcc.certificate.signatures.standing import MAX_SIGNATURES, SignatureVerdict, Standing
from dcc.certificate.signatures.timestamping import request_token
from dcc.doubts import warn

FIELD = "Laboratory"
_DETACHED = ("/ETSI.CAdES.detached", "/adbe.pkcs7.detached")

# Without a handler, Python prints pyHanko's account of each damaged file beside our report.
logging.getLogger("pyhanko").addHandler(logging.NullHandler())


def _identifier(scheme: Scheme) -> Any:
    from asn1crypto.algos import SignedDigestAlgorithm

    if scheme.kind != "pss":
        return SignedDigestAlgorithm({"algorithm": f"{scheme.hash}_{scheme.kind}"})
    parameters = {
        "hash_algorithm": {"algorithm": scheme.hash},
        "mask_gen_algorithm": {"algorithm": "mgf1", "parameters": {"algorithm": scheme.mask_hash}},
        "salt_length": scheme.salt_bytes,
    }
    return SignedDigestAlgorithm({"algorithm": "rsassa_pss", "parameters": parameters})


def _for_pyhanko(signer: Signer) -> tuple[Any, Any]:
    """Our key and our time authority, behind pyHanko's interfaces."""
    from asn1crypto.x509 import Certificate
    from pyhanko.sign import signers, timestamps
    from pyhanko_certvalidator.registry import SimpleCertificateStore

    chain = [Certificate.load(der) for der in signer.chain]

    class Key(signers.Signer):
        async def async_sign_raw(self, data: bytes, digest_algorithm: str, dry_run: bool = False) -> bytes:
            # A dry run only measures the room that is needed, for which no card need be asked.
            return bytes(chain[0].public_key.byte_size * 2 + 16) if dry_run else signer.sign(data)

    class Authority(timestamps.TimeStamper):
        async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> Any:
            return await request_token(signer, message_digest, md_algorithm)

        async def async_dummy_response(self, md_algorithm: str) -> Any:
            # pyHanko's own fails on a token that carries an attribute certificate.
            return await request_token(signer, hashlib.new(md_algorithm).digest(), md_algorithm)

    authorities = SimpleCertificateStore.from_certs(chain[1:])  # type: ignore[no-untyped-call]
    key = Key(signature_mechanism=_identifier(signer.scheme), signing_cert=chain[0], cert_registry=authorities)
    return key, Authority() if signer.time_authority else None  # type: ignore[no-untyped-call]


def sign_pdf(pdf: bytes, signer: Signer) -> bytes:
    """The PDF with an invisible signature appended, so that the pages and the bytes that were checked stay as is."""
    if not installed("pyhanko.sign"):
        warn(f"the attached XML is signed, but the PDF itself is not: that needs the extra 'signing'; {INSTALL}")
        return pdf
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers

    key, authority = _for_pyhanko(signer)
    form = signers.PdfSignatureMetadata(FIELD, md_algorithm=signer.scheme.hash, subfilter=fields.SigSeedSubFilter.PADES)
    signed = io.BytesIO()
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    awaited(signers.PdfSigner(form, key, timestamper=authority).async_sign_pdf(writer, output=signed))
    return signed.getvalue()


def _is_signed(pdf: bytes) -> bool:
    with opened(pdf) as document:
        return any(str(each.field_type) == "/Sig" and "/V" in each.obj for each in document.acroform.fields)


def verify_pdf(pdf: bytes, trust: Sequence[bytes], now: datetime.datetime) -> list[SignatureVerdict]:
    """A verdict on each signature of the PDF itself. `trust` holds the only roots, in DER."""
    if not _is_signed(pdf):
        return []
    if not installed("pyhanko.sign.validation"):
        return [SignatureVerdict(None, remarks={"unsupported": f"PAdES, which needs the extra 'signing' ({INSTALL})"})]
    from pyhanko.pdf_utils.reader import PdfFileReader

    try:
        reader = PdfFileReader(io.BytesIO(pdf), strict=False)
        signatures = reader.embedded_regular_signatures
    except Exception:  # pyHanko passes on the errors of each of its parsers
        return [SignatureVerdict(None, remarks={"altered": "the signature, or the structure around it, is damaged"})]
    if len(signatures) > MAX_SIGNATURES:
        return [SignatureVerdict(None, remarks={"unsupported": f"more than {MAX_SIGNATURES} signatures"})]
    roots = [x509.load_der_x509_certificate(der) for der in trust]
    return [_verdict(signature, roots, now) for signature in signatures]


def _verdict(signature: Any, roots: list[x509.Certificate], now: datetime.datetime) -> SignatureVerdict:
    verdict = SignatureVerdict(None)
    try:
        signer = evidence.load_certificate(signature.signer_cert.dump())
        _check_value(signature, signer)
        Standing(verdict, signer, _evidence(signature, roots), roots).judge(now)
        _check_bytes(signature, verdict)
    except UnsupportedError as error:
        verdict.remarks["unsupported"] = str(error)
    except BrokenError as error:
        verdict.remarks["altered"] = str(error)
    except Exception:  # as above
        verdict.remarks["altered"] = "the signature, or the structure around it, is damaged"
    return verdict


def _check_value(signature: Any, signer: x509.Certificate) -> None:
    """That the signer's key signed the attributes, among which is the digest of the PDF."""
    info, form = signature.signer_info, str(signature.sig_object.get("/SubFilter"))
    if form not in _DETACHED or not info["signed_attrs"]:
        raise UnsupportedError(f"the form {form[:40]}" if form not in _DETACHED else "CMS without signed attributes")
    scheme = scheme_named(info["signature_algorithm"], signature.md_algorithm)
    if not scheme.verifies(signer.public_key(), info["signature"].native, evidence.signed_attributes(info)):
        raise BrokenError("the signature value is not that of the signer's key over what it signs")
    # As in XAdES, the digest of the signer's certificate is signed, so that none with the same key can take its place.
    for named in _values(info["signed_attrs"], "signing_certificate_v2"):
        first = named["certs"][0]
        digest = hashlib.new(first["hash_algorithm"]["algorithm"].native, signature.signer_cert.dump()).digest()
        if digest != first["cert_hash"].native:
            raise BrokenError("the signer's certificate is not the one that was signed with")


def _check_bytes(signature: Any, verdict: SignatureVerdict) -> None:
    from pyhanko.sign.diff_analysis import ModificationLevel
    from pyhanko.sign.validation import SignatureCoverageLevel

    if signature.md_algorithm in ("sha1", "md5"):
        verdict.remarks["weak"] = f"the signature relies on {signature.md_algorithm.upper()}"
    stated = [digest.native for digest in _values(signature.signer_info["signed_attrs"], "message_digest")]
    if stated != [signature.compute_digest()]:
        raise BrokenError("the file was changed after it was signed")
    signature.compute_integrity_info()
    # Further signatures, timestamps and revocation data may be appended. Anything else is not the signer's word.
    level = getattr(signature.diff_result, "modification_level", ModificationLevel.OTHER)
    if signature.coverage < SignatureCoverageLevel.ENTIRE_REVISION:
        verdict.remarks["partial"] = "the signature does not cover the whole file"
    elif level > ModificationLevel.FORM_FILLING:
        verdict.remarks["partial"] = "something was added after signing, which the signature does not cover"


def _values(attributes: Any, name: str) -> list[Any]:
    return [value for each in attributes or () if each["type"].native == name for value in each["values"]]


def _stored(signature: Any, kind: str) -> list[bytes]:
    """What the PDF keeps for long-term validation: /Certs, /CRLs or /OCSPs."""
    with suppress(KeyError):
        return [each.get_object().data for each in signature.reader.root["/DSS"][kind][: evidence.MAX_EMBEDDED]]
    return []


def _evidence(signature: Any, roots: list[x509.Certificate]) -> evidence.SignatureEvidence:
    info = signature.signer_info
    lists, responses = _stored(signature, "/CRLs"), _stored(signature, "/OCSPs")
    for archive in _values(info["signed_attrs"], "adobe_revocation_info_archival"):
        lists += [each.dump() for each in archive["crl"] or ()]
        responses += [each.dump() for each in archive["ocsp"] or ()]
    carried = [each.dump() for each in (signature.signer_cert, *signature.other_embedded_certs)]
    found = evidence.SignatureEvidence.of([*carried, *_stored(signature, "/Certs")], lists, responses)
    for token in _values(info["unsigned_attrs"], "signature_time_stamp_token")[: evidence.MAX_EMBEDDED]:
        found.add_timestamp(token.dump(), info["signature"].native, roots)
    claimed = signature.self_reported_timestamp
    found.claimed_time = claimed if claimed is None or claimed.tzinfo else claimed.replace(tzinfo=datetime.UTC)
    return found
