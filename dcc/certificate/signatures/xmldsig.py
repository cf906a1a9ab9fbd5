"""XML Signature's own mechanics: which bytes a reference stands for, and the algorithms by their URIs.

This is our own, because the libraries give wrong verdicts on real certificates. signxml calls a good signature altered
if it uses XPath Filter 2.0 or the document has a stylesheet line, and xmlsec needs a C library and cannot say whether
a signature covers the whole document. Canonical XML is still lxml's, and the cryptography is cryptography's.
"""

from __future__ import annotations

import base64
import hashlib
import re
from typing import Any, NamedTuple

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, ed448, ed25519, padding, rsa, utils
from lxml import etree

from dcc.certificate.reading.nodes import text_of
from dcc.certificate.reading.parsing import Element, parse_xml

DSIG = "http://www.w3.org/2000/09/xmldsig#"
DSIG_MORE = "http://www.w3.org/2001/04/xmldsig-more#"
DS = f"{{{DSIG}}}"
SIGNATURE = f"{DS}Signature"
ENVELOPED = f"{DSIG}enveloped-signature"
EXCLUSIVE = "http://www.w3.org/2001/10/xml-exc-c14n#"
SHA256 = "http://www.w3.org/2001/04/xmlenc#sha256"

_INCLUSIVE = ("http://www.w3.org/TR/2001/REC-xml-c14n-20010315", "http://www.w3.org/2006/12/xml-c14n11")
_XPATH = "http://www.w3.org/TR/1999/REC-xpath-19991116"
_FILTER = "http://www.w3.org/2002/06/xmldsig-filter2"
_XML = "{http://www.w3.org/XML/1998/namespace}"
_HASH = r"(sha(?:1|224|256|384|512|3-224|3-256|3-384|3-512))"
_NAME = r"(?:[\w.-]+:)?[\w.-]+"
# Only plain paths are evaluated, since any other expression could take hours.
_PLAIN_PATH = re.compile(
    rf"(?:/descendant(?:-or-self)?::|//?)(?:{_NAME}|\*)(?:\[\d+\])?(?:/(?:{_NAME}|\*)(?:\[\d+\])?)*"
)
_OWN_SIGNATURE = re.compile(r"here\(\)/ancestor::(?:[\w.-]+:)?Signature(?:\[1\])?")
_NOT_WITHIN = re.compile(rf"not\(ancestor-or-self::({_NAME})\)")


class UnsupportedError(Exception):
    """The signature uses something that cannot be checked here. That says nothing about whether it is intact."""


class BrokenError(Exception):
    """The signature, or what it signs, is not as it was."""


class Referenced(NamedTuple):
    content: bytes
    whole: bool  # whether this is the document with nothing but signatures left out


def decoded(element: Element | None) -> bytes:
    try:
        return base64.b64decode("".join(text_of(element).split()), validate=True)
    except ValueError:
        raise BrokenError("a part of the signature is not Base64") from None


def algorithm_of(parent: Element, name: str) -> str:
    element = parent.find(DS + name)
    return "" if element is None else element.get("Algorithm", "").strip()


def hash_named(name: str) -> hashes.HashAlgorithm:
    kind = getattr(hashes, name.upper().replace("-", "_"), None) if name.startswith("sha") else None
    if kind is None or name.startswith("shake"):
        raise UnsupportedError(f"the hash function {name[:80]}")
    found: hashes.HashAlgorithm = kind()
    return found


def digest(uri: str, content: bytes) -> bytes:
    match = re.fullmatch(rf"http://www\.w3\.org/\S+#{_HASH}", uri)
    if not match:
        raise UnsupportedError(f"the digest method {uri[:100]}")
    return hashlib.new(match[1].replace("-", "_"), content).digest()


def _canonicalisation(uri: str) -> bool:
    return uri.removesuffix("WithComments").rstrip("#") in (*_INCLUSIVE, EXCLUSIVE.rstrip("#"))


def canonical(node: Any, method: Element | None, *, comments: bool = True) -> bytes:
    """An element or a document in the canonical form that `method` names; without one, in Canonical XML 1.0."""
    uri = _INCLUSIVE[0] if method is None else method.get("Algorithm", "").strip()
    if not _canonicalisation(uri):
        raise UnsupportedError(f"the canonicalisation {uri[:100]}")
    exclusive = uri.startswith(EXCLUSIVE)
    listed = None if method is None else method.find(f"{{{EXCLUSIVE}}}InclusiveNamespaces")
    prefixes = [] if listed is None else listed.get("PrefixList", "").split()
    if etree.iselement(node):
        node = _alone(node, inherit=not exclusive)
    if "#default" in prefixes and node.getroot().nsmap.get(None):
        raise UnsupportedError("#default among the inclusive namespaces")
    try:
        text: bytes = etree.tostring(
            node,
            method="c14n",
            exclusive=exclusive,
            with_comments=comments and uri.endswith("WithComments"),
            inclusive_ns_prefixes=prefixes or None,
        )
    except etree.LxmlError:
        raise UnsupportedError("XML that has no canonical form") from None
    return text


def _alone(element: Element, *, inherit: bool) -> Any:
    """The element as a document. In place, lxml would add xmlns="" below a default namespace."""
    root = parse_xml(etree.tostring(element, with_tail=False))
    for ancestor in element.iterancestors() if inherit else ():
        if ancestor.get(f"{_XML}base") or ancestor.get(f"{_XML}id"):
            raise UnsupportedError("xml:base or xml:id above a signed element")
        for name in (f"{_XML}lang", f"{_XML}space"):
            if name in ancestor.attrib and name not in root.attrib:
                root.set(name, ancestor.get(name, ""))
    return root.getroottree()


def _remove(element: Element) -> None:
    """Without the text that follows it, which lxml counts as part of the element."""
    parent, previous = element.getparent(), element.getprevious()
    if parent is None:
        element.clear()
        return
    if previous is None:
        parent.text = (parent.text or "") + (element.tail or "")
    else:
        previous.tail = (previous.tail or "") + (element.tail or "")
    parent.remove(element)


def _select(root: Element, path: str, holder: Element) -> list[Element]:
    try:
        return list(root.xpath(path, namespaces={prefix: uri for prefix, uri in holder.nsmap.items() if prefix}))  # type: ignore[arg-type]
    except etree.XPathError:
        raise UnsupportedError(f"the XPath {path[:100]}") from None


def _left_out(transform: Element, root: Element, own: Element) -> list[Element] | None:
    """The elements that a transform takes out of the document; None if it keeps only some."""
    uri, found = transform.get("Algorithm", "").strip(), []
    if uri == ENVELOPED:
        return [own]
    if uri not in (_XPATH, _FILTER):
        raise UnsupportedError(f"the transform {uri[:100]}")
    for step in transform.iterfind("{*}XPath"):
        path, kind = "".join(text_of(step).split()), step.get("Filter")
        if uri == _XPATH and all(names := [_NOT_WITHIN.fullmatch(part) for part in re.split(r"(?<=\))and", path)]):
            found += [element for name in names if name for element in _select(root, f"//{name[1]}", step)]
        elif uri == _XPATH and re.fullmatch(f"ancestor-or-self::{_NAME}", path) and "digitalCalibrationC" not in path:
            return None
        elif kind == "subtract" and _OWN_SIGNATURE.fullmatch(path):
            found.append(own)
        elif kind == "subtract" and all(map(_PLAIN_PATH.fullmatch, path.split("|"))):
            found += _select(root, path, step)
        elif kind == "intersect" and _PLAIN_PATH.fullmatch(path) and root not in _select(root, path, step):
            return None
        elif (kind, path) != ("intersect", "/"):
            raise UnsupportedError(f"the XPath {path[:100]}")
    return found


def _target(root: Element, uri: str | None) -> Element:
    if uri in ("", "#xpointer(/)"):
        return root
    match = re.fullmatch(r"""#xpointer\(id\(['"](.*)['"]\)\)|#([^(]*)""", uri or "")
    if not match:
        raise UnsupportedError("a reference to something outside the file, which is never fetched")
    name = match[1] or match[2]
    found: list[Element] = root.xpath("//*[@Id=$n or @ID=$n or @id=$n or @xml:id=$n]", n=name)  # type: ignore[assignment]
    if len(found) != 1:
        raise BrokenError(f"{len(found)} elements have the signed id '{name[:80]}'")
    return found[0]


def referenced(xml: bytes, position: int, reference: Element, *, without_later: bool = False) -> Referenced | None:
    """What a reference of the document's `position`th signature signs. None if it picks single parts by XPath."""
    root = parse_xml(xml)
    signatures = list(root.iter(SIGNATURE))
    uri = reference.get("URI")
    target = _target(root, uri)
    removed = signatures[position + 1 :] if without_later else []
    transforms = reference.findall(f"{DS}Transforms/{DS}Transform")
    method = transforms.pop() if transforms and _canonicalisation(transforms[-1].get("Algorithm", "").strip()) else None
    for transform in transforms:
        elements = _left_out(transform, root, signatures[position])
        if elements is None:
            return None
        removed += elements
    whole = target is root and all(element.tag == SIGNATURE for element in removed)
    for element in dict.fromkeys(removed):
        _remove(element)
    node = root.getroottree() if uri in ("", "#xpointer(/)") else target
    return Referenced(canonical(node, method, comments=(uri or "").startswith("#xpointer")), whole)


def signed_by(key: Any, uri: str, value: bytes, content: bytes) -> bool:
    """Whether `value` is this public key's signature of `content`, by the SignatureMethod `uri`."""
    match = re.fullmatch(
        rf"http://www\.w3\.org/\S+#(?:(rsa|ecdsa)-{_HASH}|{_HASH}-rsa-MGF1|eddsa-ed(?:25519|448))", uri
    )
    if not match:
        raise UnsupportedError(f"the signature method {uri[:100]}")
    try:
        if match[1] == "ecdsa" and isinstance(key, ec.EllipticCurvePublicKey):
            r, s = (int.from_bytes(half) for half in (value[: len(value) // 2], value[len(value) // 2 :]))
            key.verify(utils.encode_dss_signature(r, s), content, ec.ECDSA(hash_named(match[2])))
        elif match[1] == "rsa" and isinstance(key, rsa.RSAPublicKey):
            key.verify(value, content, padding.PKCS1v15(), hash_named(match[2]))
        elif match[3] and isinstance(key, rsa.RSAPublicKey):
            function = hash_named(match[3])
            key.verify(value, content, padding.PSS(padding.MGF1(function), padding.PSS.AUTO), function)
        elif "eddsa" in uri and isinstance(key, ed25519.Ed25519PublicKey | ed448.Ed448PublicKey):
            key.verify(value, content)
        else:
            return False
    except InvalidSignature:
        return False
    return True
