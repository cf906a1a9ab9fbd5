"""Signatures."""

from __future__ import annotations

from collections.abc import Iterator

from dcc.validation.context import RuleContext
from dcc.validation.registry import Problem, declare, rule

_ORIGINAL = "do not rely on this file; ask the laboratory for the original"
_AGAIN = "ask the laboratory to sign it again"

_TOPICS = {
    "partial": (
        declare(
            __name__,
            "signature-partial",
            "error",
            "A signature covers only a part of the document, or another element than the certificate that is read.",
        ),
        _ORIGINAL,
    ),
    "unsupported": (
        declare(
            __name__,
            "signature-unsupported",
            "warning",
            "A signature uses an algorithm or a transform that dcc cannot check. It may be intact or not.",
        ),
        "check it with the laboratory's own tool",
    ),
    "weak": (
        declare(__name__, "signature-weak", "warning", "A signature uses SHA-1, or a key that is too short."),
        _AGAIN,
    ),
    "untrusted": (
        declare(
            __name__,
            "signature-untrusted",
            "error",
            "The signer's certificate does not lead to a root given with `--trust`, or was not valid for signing.",
        ),
        "if you trust its authority, give that certificate with --trust",
    ),
    "unknown": (
        declare(
            __name__,
            "signature-trust-unknown",
            "warning",
            "Trust cannot be told: no roots were given, or the signer has expired and there is no trusted timestamp.",
        ),
        "give the authority's certificate with --trust; for an expired signer, ask for a timestamped file",
    ),
    "timestamp": (
        declare(
            __name__,
            "signature-timestamp",
            "warning",
            "A timestamp is not genuine, or its time authority is not under a trusted root.",
        ),
        "if you trust the time authority, give its root with --trust",
    ),
    "revoked": (
        declare(
            __name__,
            "signature-revoked",
            "error",
            "By the revocation data in the file, the key of the signer or of an authority above it was revoked.",
        ),
        _AGAIN,
    ),
    "unverified": (
        declare(
            __name__,
            "signature-revocation-claimed",
            "warning",
            "Revocation data in the file call a key revoked, but it cannot be verified that they are its authority's.",
        ),
        "ask the signer's authority before you rely on this file",
    ),
    "unrevoked": (
        declare(
            __name__,
            "signature-revocation-unknown",
            "note",
            "The file has no revocation data for the time of the signature. None is ever fetched.",
        ),
        "ask the signer's authority, if it matters",
    ),
}


@rule("signature-altered", "error")
def signatures(context: RuleContext) -> Iterator[Problem]:
    """The certificate, the signed PDF or a signature was changed after signing."""
    said = set()
    for verdict in context.signatures:
        for topic, remark in verdict.remarks.items():
            found, hint = _TOPICS.get(topic, (None, _ORIGINAL))
            message = f"the signature cannot be checked, since it uses {remark}" if topic == "unsupported" else remark
            if verdict.element is not None:
                said.add(remark)
                yield Problem(verdict.element, message, hint, found)
            elif remark not in said or topic in ("altered", "partial"):  # XML and PDF mostly have the same signer
                yield Problem(None, f"the PDF's own signature: {message}", hint, found)
