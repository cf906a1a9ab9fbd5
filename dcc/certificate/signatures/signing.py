"""Make an enveloped XAdES signature of the baseline B level (ETSI EN 319 132-1)."""

from __future__ import annotations

import base64
import datetime
import hashlib

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa, utils
from lxml import etree

from dcc.certificate.reading.parsing import Element
from dcc.certificate.reading.reader import Certificate
from dcc.certificate.schemas.grammar import ordinal
from dcc.certificate.schemas.store import FIRST_SIGNED, VERSION
from dcc.certificate.signatures import xmldsig
from dcc.certificate.signatures.keys import Signer, in_force, period
from dcc.certificate.signatures.xmldsig import DS, DSIG, DSIG_MORE, ENVELOPED, EXCLUSIVE, SHA256
from dcc.errors import InputError

_XADES = "http://uri.etsi.org/01903/v1.3.2#"
_SIGNED_PROPERTIES = "http://uri.etsi.org/01903#SignedProperties"


def _add(parent: Element, path: str, text: str | bytes | None = None, **attributes: str) -> Element:
    """A chain of new elements, as in "ds:Transforms/ds:Transform". The last gets the text and the attributes."""
    for step in path.split("/"):
        prefix, name = step.split(":")
        parent = etree.SubElement(parent, f"{{{DSIG if prefix == 'ds' else _XADES}}}{name}")
    for key, value in attributes.items():
        parent.set(key, value)
    parent.text = base64.b64encode(text).decode() if isinstance(text, bytes) else text
    return parent


def _add_digest(parent: Element, content: bytes) -> None:
    _add(parent, "ds:DigestMethod", Algorithm=SHA256)
    _add(parent, "ds:DigestValue", xmldsig.digest(SHA256, content))


def _reference(info: Element, content: bytes, *transforms: str, **attributes: str) -> None:
    reference = _add(info, "ds:Reference", None, **attributes)
    holder = _add(reference, "ds:Transforms")
    for transform in (*transforms, EXCLUSIVE):
        _add(holder, "ds:Transform", Algorithm=transform)
    _add_digest(reference, content)


def _properties(signature: Element, name: str, signer: Signer, moment: datetime.datetime) -> Element:
    holder = etree.SubElement(
        _add(signature, "ds:Object"), f"{{{_XADES}}}QualifyingProperties", {"Target": f"#{name}"}, {"xades": _XADES}
    )
    signed = _add(holder, "xades:SignedProperties", Id=f"{name}-properties")
    own = _add(signed, "xades:SignedSignatureProperties")
    _add(own, "xades:SigningTime", f"{moment.astimezone(datetime.UTC):%Y-%m-%dT%H:%M:%SZ}")
    _add_digest(_add(own, "xades:SigningCertificateV2/xades:Cert/xades:CertDigest"), signer.chain[0])
    form = _add(signed, "xades:SignedDataObjectProperties/xades:DataObjectFormat", ObjectReference=f"#{name}-document")
    _add(form, "xades:MimeType", "text/xml")
    return signed


def _value(
    key: rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey, function: hashes.HashAlgorithm, content: bytes
) -> bytes:
    if isinstance(key, rsa.RSAPrivateKey):
        return key.sign(content, padding.PKCS1v15(), function)
    halves = utils.decode_dss_signature(key.sign(content, ec.ECDSA(function)))
    return b"".join(half.to_bytes((key.key_size + 7) // 8) for half in halves)


def _refuse_unsignable(certificate: Certificate, signer: Signer, moment: datetime.datetime) -> None:
    version, own = certificate.version, x509.load_der_x509_certificate(signer.chain[0])
    if not VERSION.fullmatch(version) or ordinal(version) < ordinal(FIRST_SIGNED):
        message = f"version {version or 'unknown'} allows no signature; they came with {FIRST_SIGNED}"
        raise InputError(message, hint="convert it with `dcc upgrade`, then sign it", path=certificate.path)
    if next(certificate.root.iter(xmldsig.SIGNATURE), None) is not None:
        hint = "sign the unsigned file; a second signature would break the first"
        raise InputError("this certificate is signed already", hint=hint, path=certificate.path)
    if not in_force(own, moment):
        raise InputError(f"the certificate of '{signer.name}' is valid only {period(own)}", hint="have it renewed")


def sign_xml(xml: bytes, signer: Signer, *, name: str | None = None, at: datetime.datetime | None = None) -> bytes:
    """The certificate with a signature over all of it, in UTF-8. `name` stands for it in messages."""
    certificate, moment = Certificate(xml, name), at or datetime.datetime.now(datetime.UTC)
    _refuse_unsignable(certificate, signer, moment)
    key = serialization.load_der_private_key(signer.key, None, unsafe_skip_rsa_key_validation=True)  # done on loading
    if not isinstance(key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey):
        raise InputError("this kind of key cannot sign a certificate", hint="use an RSA or ECDSA key")
    kind = "rsa" if isinstance(key, rsa.RSAPrivateKey) else "ecdsa"
    bits = 256 if kind == "rsa" or key.key_size <= 256 else 384 if key.key_size <= 384 else 512

    tree, method = certificate.root.getroottree(), etree.Element("method", Algorithm=EXCLUSIVE)
    try:
        document = xmldsig.canonical(tree, method)
    except xmldsig.UnsupportedError:
        hint = "give every namespace a whole address, with its scheme"
        raise InputError("this XML has no canonical form, so it cannot be signed", hint=hint, path=name) from None
    own = f"signature-{hashlib.sha256(document).hexdigest()[:16]}"
    signature = etree.SubElement(certificate.root, f"{DS}Signature", {"Id": own}, {"ds": DSIG})
    info, value = _add(signature, "ds:SignedInfo"), _add(signature, "ds:SignatureValue")
    key_info = _add(signature, "ds:KeyInfo", Id=f"{own}-key")
    data = _add(key_info, "ds:X509Data")
    for der in signer.chain:
        _add(data, "ds:X509Certificate", der)
    properties = xmldsig.canonical(_properties(signature, own, signer, moment), method)

    _add(info, "ds:CanonicalizationMethod", Algorithm=EXCLUSIVE)
    _add(info, "ds:SignatureMethod", Algorithm=f"{DSIG_MORE}{kind}-sha{bits}")
    _reference(info, document, ENVELOPED, Id=f"{own}-document", URI="")
    _reference(info, properties, Type=_SIGNED_PROPERTIES, URI=f"#{own}-properties")
    _reference(info, xmldsig.canonical(key_info, method), URI=f"#{own}-key")
    value.text = base64.b64encode(
        _value(key, xmldsig.hash_named(f"sha{bits}"), xmldsig.canonical(info, method))
    ).decode()
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(tree, encoding="UTF-8") + b"\n"
