"""Make an enveloped XAdES signature (ETSI EN 319 132-1): baseline B, or with a timestamp baseline T."""

from __future__ import annotations

import base64
import datetime
import hashlib

from cryptography.hazmat.primitives.asymmetric import ec
from lxml import etree

from dcc.certificate.reading.parsing import Element
from dcc.certificate.reading.reader import Certificate
from dcc.certificate.schemas.grammar import ordinal
from dcc.certificate.schemas.store import FIRST_SIGNED, VERSION
from dcc.certificate.signatures import xmldsig
from dcc.certificate.signatures.keys import Signer, in_force, period
from dcc.certificate.signatures.schemes import Scheme, UnsupportedError, halves_from_der, hash_named
from dcc.certificate.signatures.timestamping import token_over
from dcc.certificate.signatures.xmldsig import DS, DSIG, DSIG_MORE, DSIG_PSS, ENVELOPED, EXCLUSIVE, SHA256
from dcc.errors import InputError

_XADES = "http://uri.etsi.org/01903/v1.3.2#"
_NAMESPACES = {"ds": DSIG, "xades": _XADES, "pss": DSIG_PSS}
_SIGNED_PROPERTIES = "http://uri.etsi.org/01903#SignedProperties"


def _add(parent: Element, path: str, text: str | bytes | None = None, **attributes: str) -> Element:
    """A chain of new elements, as in "ds:Transforms/ds:Transform". The last gets the text and the attributes."""
    for step in path.split("/"):
        prefix, name = step.split(":")
        parent = etree.SubElement(parent, f"{{{_NAMESPACES[prefix]}}}{name}")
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


def _add_method(info: Element, scheme: Scheme) -> None:
    if scheme.kind != "pss":
        _add(info, "ds:SignatureMethod", Algorithm=f"{DSIG_MORE}{scheme.kind}-{scheme.hash}")
    elif scheme.mask_hash == scheme.hash and scheme.salt_bytes == hash_named(scheme.hash).digest_size:
        _add(info, "ds:SignatureMethod", Algorithm=f"{DSIG_PSS}{scheme.hash}-rsa-MGF1")
    else:  # unusual parameters have no name of their own (RFC 6931, 2.3.9)
        method = _add(info, "ds:SignatureMethod", Algorithm=f"{DSIG_PSS}rsa-pss")
        parameters = etree.SubElement(method, f"{{{DSIG_PSS}}}RSAPSSParams", nsmap={"pss": DSIG_PSS})
        _add(parameters, "ds:DigestMethod", Algorithm=xmldsig.digest_uri(scheme.hash))
        mask = _add(parameters, "pss:MaskGenerationFunction", Algorithm=f"{DSIG_PSS}MGF1")
        _add(mask, "ds:DigestMethod", Algorithm=xmldsig.digest_uri(scheme.mask_hash))
        _add(parameters, "pss:SaltLength", str(scheme.salt_bytes))


def _value(signer: Signer, content: bytes) -> bytes:
    value, key = signer.sign(content), signer.certificate.public_key()
    return halves_from_der(value, key.key_size) if isinstance(key, ec.EllipticCurvePublicKey) else value


def _add_timestamp(signed_properties: Element, token: bytes) -> None:
    holder = next(signed_properties.iterancestors())
    stamp = _add(holder, "xades:UnsignedProperties/xades:UnsignedSignatureProperties/xades:SignatureTimeStamp")
    _add(stamp, "ds:CanonicalizationMethod", Algorithm=EXCLUSIVE)
    _add(stamp, "xades:EncapsulatedTimeStamp", token)


def refuse_unsignable(certificate: Certificate) -> None:
    version = certificate.version
    if not VERSION.fullmatch(version) or ordinal(version) < ordinal(FIRST_SIGNED):
        message = f"version {version or 'unknown'} allows no signature; they came with {FIRST_SIGNED}"
        raise InputError(message, hint="convert it with `dcc upgrade`, then sign it", path=certificate.path)
    if next(certificate.root.iter(xmldsig.SIGNATURE), None) is not None:
        hint = "sign the unsigned file; a second signature would break the first"
        raise InputError("this certificate is signed already", hint=hint, path=certificate.path)


def sign_xml(xml: bytes, signer: Signer, *, name: str | None = None, at: datetime.datetime | None = None) -> bytes:
    """The certificate with a signature over all of it, in UTF-8. `name` stands for it in messages."""
    certificate, moment = Certificate(xml, name), at or datetime.datetime.now(datetime.UTC)
    refuse_unsignable(certificate)
    if not in_force(signer.certificate, moment):
        message = f"the certificate of '{signer.name}' is valid only {period(signer.certificate)}"
        raise InputError(message, hint="have it renewed")
    tree, method = certificate.root.getroottree(), etree.Element("method", Algorithm=EXCLUSIVE)
    try:
        document = xmldsig.canonical(tree, method)
    except UnsupportedError:
        hint = "give every namespace a whole address, with its scheme"
        raise InputError("this XML has no canonical form, so it cannot be signed", hint=hint, path=name) from None

    own = f"signature-{hashlib.sha256(document).hexdigest()[:16]}"
    signature = etree.SubElement(certificate.root, f"{DS}Signature", {"Id": own}, {"ds": DSIG})
    info, value = _add(signature, "ds:SignedInfo"), _add(signature, "ds:SignatureValue")
    key_info = _add(signature, "ds:KeyInfo", Id=f"{own}-key")
    data = _add(key_info, "ds:X509Data")
    for der in signer.chain:
        _add(data, "ds:X509Certificate", der)
    properties = _properties(signature, own, signer, moment)

    _add(info, "ds:CanonicalizationMethod", Algorithm=EXCLUSIVE)
    _add_method(info, signer.scheme)
    _reference(info, document, ENVELOPED, Id=f"{own}-document", URI="")
    _reference(info, xmldsig.canonical(properties, method), Type=_SIGNED_PROPERTIES, URI=f"#{own}-properties")
    _reference(info, xmldsig.canonical(key_info, method), URI=f"#{own}-key")
    value.text = base64.b64encode(_value(signer, xmldsig.canonical(info, method))).decode()
    if signer.time_authority:
        _add_timestamp(properties, token_over(signer, xmldsig.canonical(value, method)))
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(tree, encoding="UTF-8") + b"\n"
